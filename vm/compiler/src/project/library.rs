//! The built-in class library: a sorted table of texts, each parsed on first need.

use std::path::Path;
use std::sync::{Arc, OnceLock};
use std::{fs, io};

use brvm_grammar::{Diagnostic, SourceFile};

use super::file::cannot_read;
use super::{Library, Parsed};

pub(super) struct Builtins {
    table: Library,
    parsed: Vec<OnceLock<Box<Parsed>>>,
}

impl Builtins {
    pub fn new(table: Library) -> Builtins {
        Builtins { table, parsed: table.iter().map(|_| OnceLock::new()).collect() }
    }

    pub fn find(&self, qualified: &str) -> Option<usize> {
        self.table.binary_search_by_key(&qualified, |class| class.0).ok()
    }

    /// Qualified names, sorted.
    pub fn starting_with(&self, prefix: &str) -> impl Iterator<Item = &'static str> {
        let first = self.table.partition_point(|class| class.0 < prefix);
        self.table[first..].iter().map(|class| class.0).take_while(move |name| name.starts_with(prefix))
    }

    pub fn parsed(&self, index: usize) -> &Parsed {
        self.parsed[index].get_or_init(|| {
            let (class, text) = self.table[index];
            let source = Arc::new(SourceFile::new(&format!("{}.java", class.replace('.', "/")), text));
            Box::new(Parsed { unit: brvm_grammar::parse(&source), source })
        })
    }
}

/// Makes the table from a folder in which each class lies at its package's path.
pub fn read(folder: &Path) -> Result<Library, Diagnostic> {
    let mut table = Vec::new();
    read_package(folder, "", &mut table).map_err(|error| {
        Diagnostic::general(cannot_read(folder, &error)).with_hint("BRVM_STDLIB names this folder as the class library")
    })?;
    table.sort_unstable();
    Ok(table.leak())
}

fn read_package(folder: &Path, prefix: &str, table: &mut Vec<(&'static str, &'static str)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            read_package(&entry.path(), &format!("{name}."), table)?;
        } else if let Some(class) = name.strip_suffix(".java") {
            table.push((class.to_owned().leak(), fs::read_to_string(entry.path())?.leak()));
        }
    }
    Ok(())
}
