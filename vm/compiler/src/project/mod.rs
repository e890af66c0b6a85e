//! The source files of a program and of the class library, indexed by package and read on first need.

mod file;
mod library;
mod resources;
#[cfg(test)]
mod tests;
mod walk;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use brvm_grammar::{Diagnostic, Encoding, Severity, SourceFile, ast};

use file::File;
use library::Builtins;
pub use library::read as read_library;

/// The built-in classes, one a file, sorted by qualified name: `("java.lang.String", text)`.
pub type Library = &'static [(&'static str, &'static str)];

#[derive(Clone, Debug, Default)]
pub struct ProjectOptions {
    /// The program's files and folders.
    pub paths: Vec<PathBuf>,
    /// Files and folders of library code.
    pub libs: Vec<PathBuf>,
    /// For files that do not tell their encoding.
    pub encoding: Option<String>,
    /// Files of the program that exist only in memory: name and text.
    pub texts: Vec<(String, String)>,
}

/// The user's files come first, sorted by name; then those of `libs`; then the built-in ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    Builtin,
    Lib,
    /// Under a `test` folder below a given path.
    TestFolder,
    Given,
}

#[derive(Debug)]
pub struct Parsed {
    pub source: Arc<SourceFile>,
    /// Method bodies are parsed lazily.
    pub unit: Result<ast::Unit, Diagnostic>,
}

/// Shared by all threads.
pub struct Project {
    files: Vec<Arc<File>>,
    packages: BTreeMap<String, Package>,
    builtins: Arc<Builtins>,
    /// The given folders, with links resolved: no resource lies outside them.
    folders: Vec<PathBuf>,
    resource_roots: OnceLock<Vec<PathBuf>>,
    is_single_file: bool,
    warnings: Vec<Diagnostic>,
    late_warnings: Mutex<Vec<Diagnostic>>,
}

#[derive(Default)]
struct Package {
    files: Vec<FileId>,
    /// Any file may declare any class, so this takes a look through all of the package's files.
    classes: OnceLock<BTreeMap<String, FileId>>,
}

impl Project {
    /// With the environment variable `BRVM_STDLIB`, the built-in classes come from that folder, not from `library`.
    pub fn open(options: &ProjectOptions, library: Library) -> Result<Project, Vec<Diagnostic>> {
        let library = match std::env::var_os("BRVM_STDLIB").filter(|folder| !folder.is_empty()) {
            Some(folder) => library::read(folder.as_ref()).map_err(|error| vec![error])?,
            None => library,
        };
        let encoding = options.encoding.as_deref().map(Encoding::named).transpose().map_err(|error| vec![error])?;
        let found = walk::find_sources(options, encoding)?;
        let files: Vec<_> = found.files.into_iter().map(Arc::new).collect();
        let mut project = Project {
            packages: packages_of(&files),
            files,
            builtins: Arc::new(Builtins::new(library)),
            folders: found.folders,
            resource_roots: OnceLock::new(),
            is_single_file: found.only_files,
            warnings: found.warnings,
            late_warnings: Mutex::default(),
        };
        project.gather_early_warnings();
        Ok(project)
    }

    /// Looks at once into files that were named one by one, and into packages with two files of one name.
    fn gather_early_warnings(&mut self) {
        for package in self.packages.values() {
            let mut files = package.files.iter().map(|&id| self.file(id));
            let mut stems = hashbrown::HashSet::new();
            if files.any(|file| file.was_named || !stems.insert(file.path.file_stem())) {
                self.classes_of(package);
            }
        }
        let named = self.files.iter().filter(|file| file.was_named);
        self.warnings.extend(named.filter_map(|file| file.source().ok()?.encoding_warning()));
        self.warnings.append(self.late_warnings.get_mut().unwrap_or_else(PoisonError::into_inner));
    }

    /// What was noticed while the project was opened.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// What was noticed since, in the files that turned out to be needed. To be shown when the work is done.
    pub fn late_warnings(&self) -> Vec<Diagnostic> {
        let mut warnings = self.late_warnings.lock().unwrap_or_else(PoisonError::into_inner).clone();
        warnings.sort_by(|a, b| a.message.cmp(&b.message));
        let parsed = self.files.iter().filter(|file| !file.was_named).filter_map(|file| file.if_parsed());
        warnings.extend(parsed.filter_map(|parsed| parsed.source.encoding_warning()));
        warnings
    }

    /// The user's classes win over those of `libs`, and those over built-in ones, except in `java.*`.
    pub fn file_of(&self, qualified_top_level: &str) -> Option<FileId> {
        let builtin = || self.builtins.find(qualified_top_level).map(|index| FileId((self.files.len() + index) as u32));
        let own = || {
            let (package, simple) = split(qualified_top_level);
            self.classes_of(self.packages.get(package)?).get(simple).copied()
        };
        // `brvm check stdlib` must see the library's own sources as the library.
        let is_protected = qualified_top_level.starts_with("java.") && !self.packages.contains_key("brvm.vm");
        if is_protected { builtin().or_else(own) } else { own().or_else(builtin) }
    }

    /// Also true for a prefix of a package, such as `java`.
    pub fn has_package(&self, package: &str) -> bool {
        let prefix = format!("{package}.");
        self.packages.contains_key(package)
            || self.builtins.starting_with(&prefix).next().is_some()
            || self.packages.range(prefix.clone()..).next().is_some_and(|(name, _)| name.starts_with(&prefix))
    }

    /// The simple names of a package's top-level classes, sorted.
    pub fn classes_in(&self, package: &str) -> Vec<&str> {
        let own = self.packages.get(package).into_iter().flat_map(|package| self.classes_of(package).keys());
        let builtin = self.builtins.starting_with(package).map(split).filter(|name| name.0 == package);
        let mut names: Vec<&str> = own.map(String::as_str).chain(builtin.map(|name| name.1)).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// The qualified names of all top-level classes with a simple name, sorted.
    pub fn classes_named(&self, simple: &str) -> Vec<String> {
        let unread: Vec<_> = self.files.iter().filter(|file| !file.is_outlined()).collect();
        in_parallel(&unread, |file| file.classes().len());
        let own = self.files.iter().filter(|file| file.classes().iter().any(|class| class == simple));
        let builtin = self.builtins.starting_with("").filter(|name| split(name).1 == simple);
        let mut names: Vec<_> = own.map(|file| file.qualify(simple)).chain(builtin.map(String::from)).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// The files whose origin is `Given` or `TestFolder`, sorted by name.
    pub fn user_files(&self) -> impl Iterator<Item = FileId> + use<> {
        (0..self.files.partition_point(|file| file.origin != Origin::Lib) as u32).map(FileId)
    }

    /// The names of the files whose origin is `Lib`.
    pub fn lib_names(&self) -> Vec<String> {
        self.files.iter().filter(|file| file.origin == Origin::Lib).map(|file| file.name.clone()).collect()
    }

    /// The user's files whose text holds an identifier. Nothing is parsed.
    pub fn files_mentioning(&self, word: &str) -> Vec<FileId> {
        let files: Vec<_> = self.user_files().collect();
        in_parallel(&files, |&id| self.file(id).mentions(word).then_some(id)).into_iter().flatten().collect()
    }

    /// The qualified name of a user file's first class, even if the file does not parse.
    pub fn first_class_of(&self, file: FileId) -> Option<String> {
        self.file(file).classes().first().map(|class| self.file(file).qualify(class))
    }

    pub fn origin(&self, file: FileId) -> Origin {
        self.files.get(file.0 as usize).map_or(Origin::Builtin, |file| file.origin)
    }

    /// Reads and parses a file on first need.
    pub fn parsed(&self, file: FileId) -> &Parsed {
        let index = file.0 as usize;
        self.files.get(index).map_or_else(|| self.builtins.parsed(index - self.files.len()), |file| file.parsed())
    }

    /// Whether the program was given file by file, without a folder.
    pub fn is_single_file(&self) -> bool {
        self.is_single_file
    }

    /// A copy in which one file, not a built-in one, has another text. It shares the parses of the others.
    #[must_use]
    pub fn with_text(&self, file: FileId, text: String) -> Project {
        let mut files = self.files.clone();
        files[file.0 as usize] = Arc::new(self.file(file).with_text(text));
        Project {
            packages: packages_of(&files),
            files,
            builtins: self.builtins.clone(),
            folders: self.folders.clone(),
            resource_roots: self.resource_roots.clone(),
            is_single_file: self.is_single_file,
            warnings: self.warnings.clone(),
            late_warnings: Mutex::default(),
        }
    }

    fn file(&self, id: FileId) -> &File {
        &self.files[id.0 as usize]
    }

    fn classes_of<'a>(&'a self, package: &'a Package) -> &'a BTreeMap<String, FileId> {
        package.classes.get_or_init(|| {
            let mut declared: BTreeMap<&str, Vec<FileId>> = BTreeMap::new();
            for &id in &package.files {
                self.file(id).classes().iter().for_each(|class| declared.entry(class).or_default().push(id));
            }
            declared.into_iter().map(|(class, files)| (class.into(), self.choose(class, files))).collect()
        })
    }

    /// Of the files that declare a class, the first that is named after it wins; else the first.
    fn choose(&self, class: &str, mut files: Vec<FileId>) -> FileId {
        files.dedup();
        let is_lib = |id: FileId| self.origin(id) == Origin::Lib;
        files.sort_by_key(|&id| (is_lib(id), self.file(id).path.file_stem() != Some(class.as_ref())));
        if let [used, other, ..] = files[..]
            && is_lib(used) == is_lib(other)
        {
            let (used, other) = (self.file(used), self.file(other));
            let message = format!(
                "class `{}` is declared both in {} and in {}; the first is used",
                used.qualify(class),
                used.path.display(),
                other.path.display()
            );
            let warning = warning(message).with_hint("if these are separate programs, give the path of only one");
            self.late_warnings.lock().unwrap_or_else(PoisonError::into_inner).push(warning);
        }
        files[0]
    }
}

fn packages_of(files: &[Arc<File>]) -> BTreeMap<String, Package> {
    let mut packages: BTreeMap<String, Package> = BTreeMap::new();
    for (index, file) in files.iter().enumerate() {
        packages.entry(file.package.clone()).or_default().files.push(FileId(index as u32));
    }
    packages
}

/// The package and the simple name.
fn split(qualified: &str) -> (&str, &str) {
    qualified.rsplit_once('.').unwrap_or(("", qualified))
}

fn warning(message: String) -> Diagnostic {
    Diagnostic { severity: Severity::Warning, ..Diagnostic::general(message) }
}

/// Maps over files, on several threads if there are enough to pay for them. A thread pool is no option:
/// one that waits here could take up work that needs the `OnceLock` which it is filling.
fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    const LEAST_FOR_A_THREAD: usize = 100;
    let run = |chunk: &[T]| chunk.iter().map(&work).collect::<Vec<R>>();
    if items.len() < 2 * LEAST_FOR_A_THREAD {
        return run(items);
    }
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    let size = items.len().div_ceil(threads).max(LEAST_FOR_A_THREAD);
    std::thread::scope(|scope| {
        let spawn = |chunk| (chunk, std::thread::Builder::new().spawn_scoped(scope, move || run(chunk)));
        let others: Vec<_> = items.chunks(size).skip(1).map(spawn).collect();
        let mut results = run(&items[..size]);
        for (chunk, thread) in others {
            results.extend(match thread {
                Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                Err(_) => run(chunk),
            });
        }
        results
    })
}
