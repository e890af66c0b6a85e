//! One file of the user's or of a library of theirs, which is read, outlined and parsed only as far as needed.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use brvm_grammar::{Diagnostic, Encoding, MAX_FILE_SIZE, SourceFile, outline};

use super::{Origin, Parsed};

/// Enough for a licence and the `package` line.
const HEAD_SIZE: usize = 2048;

pub(super) struct File {
    pub path: PathBuf,
    pub name: String,
    pub origin: Origin,
    pub package: String,
    /// It was given by itself, not found in a folder.
    pub was_named: bool,
    encoding: Option<Encoding>,
    source: OnceLock<Result<Arc<SourceFile>, Diagnostic>>,
    classes: OnceLock<Vec<String>>,
    parsed: OnceLock<Parsed>,
}

impl File {
    fn unread(path: PathBuf, name: String, origin: Origin, encoding: Option<Encoding>) -> File {
        File {
            path,
            name,
            origin,
            package: String::new(),
            was_named: false,
            encoding,
            source: OnceLock::new(),
            classes: OnceLock::new(),
            parsed: OnceLock::new(),
        }
    }

    /// A file found in a folder. As a rule, only its head is read.
    pub fn found(path: &Path, name: &str, origin: Origin, encoding: Option<Encoding>) -> io::Result<File> {
        let mut head = [0; HEAD_SIZE];
        let length = fs::File::open(path)?.read(&mut head)?;
        let file = File::unread(path.into(), name.into(), origin, encoding);
        let package = outline::package_in_head(&head[..length])
            .unwrap_or_else(|| file.source().map(|source| outline::package(source)).unwrap_or_default());
        Ok(File { package, ..file })
    }

    /// A file given by itself. It is read once and whole, as it may be a pipe.
    pub fn named(path: &Path, origin: Origin, encoding: Option<Encoding>) -> Result<File, Diagnostic> {
        let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
        Ok(File::holding(read(path, &name, encoding)?, origin))
    }

    pub fn holding(source: SourceFile, origin: Origin) -> File {
        let file = File::unread(source.path.clone(), source.name.clone(), origin, None);
        File { package: outline::package(&source), was_named: true, source: Ok(Arc::new(source)).into(), ..file }
    }

    pub fn with_text(&self, text: String) -> File {
        File::holding(self.parsed().source.with_text(text), self.origin)
    }

    pub fn source(&self) -> Result<&Arc<SourceFile>, &Diagnostic> {
        self.source.get_or_init(|| read(&self.path, &self.name, self.encoding).map(Arc::new)).as_ref()
    }

    /// A file that cannot be read stands for the class that it is named after, so that a use of it gets the reason.
    pub fn classes(&self) -> &[String] {
        self.classes.get_or_init(|| match self.source() {
            Ok(source) => outline::classes(source),
            Err(_) => vec![self.without_text().implicit_class_name()],
        })
    }

    pub fn is_outlined(&self) -> bool {
        self.classes.get().is_some()
    }

    pub fn mentions(&self, word: &str) -> bool {
        self.source().is_ok_and(|source| outline::mentions(source, word))
    }

    pub fn parsed(&self) -> &Parsed {
        self.parsed.get_or_init(|| match self.source() {
            Ok(source) => Parsed { source: source.clone(), unit: brvm_grammar::parse(source) },
            Err(error) => Parsed { source: Arc::new(self.without_text()), unit: Err(error.clone()) },
        })
    }

    pub fn if_parsed(&self) -> Option<&Parsed> {
        self.parsed.get()
    }

    /// The qualified name of a top-level class of this file.
    pub fn qualify(&self, class: &str) -> String {
        if self.package.is_empty() { class.into() } else { format!("{}.{class}", self.package) }
    }

    fn without_text(&self) -> SourceFile {
        let mut source = SourceFile::new(&self.name, "");
        source.path.clone_from(&self.path);
        source
    }
}

fn read(path: &Path, name: &str, encoding: Option<Encoding>) -> Result<SourceFile, Diagnostic> {
    let bytes = read_up_to(path, MAX_FILE_SIZE + 1).map_err(|error| Diagnostic::general(cannot_read(path, &error)))?;
    SourceFile::decode(path.into(), name, bytes, encoding)
}

pub(super) fn read_up_to(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let file = fs::File::open(path)?;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(limit as u64) as usize + 1);
    file.take(limit as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(super) fn cannot_read(path: &Path, error: &io::Error) -> String {
    let text = error.to_string().to_lowercase();
    format!("cannot read {}: {}", path.display(), text.split(" (os error").next().unwrap_or_default())
}
