//! Searches the given paths for source files.

use std::collections::VecDeque;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{fs, io};

use brvm_grammar::{Diagnostic, Encoding, SourceFile};
use hashbrown::HashSet;

use super::file::{File, cannot_read};
use super::{Origin, ProjectOptions, in_parallel, warning};

const OUTPUT_FOLDERS: [&str; 5] = ["target", "build", "out", "bin", "node_modules"];
const BUILD_FILES: [&str; 4] = ["pom.xml", "build.gradle", "build.gradle.kts", "build.xml"];

#[derive(Default)]
pub(super) struct Found {
    /// In the order of their ids.
    pub files: Vec<File>,
    /// The given folders, with links resolved.
    pub folders: Vec<PathBuf>,
    /// No path of the program is a folder.
    pub only_files: bool,
    pub warnings: Vec<Diagnostic>,
}

pub(super) fn find_sources(options: &ProjectOptions, encoding: Option<Encoding>) -> Result<Found, Vec<Diagnostic>> {
    let mut search = Search { encoding, ..Search::default() };
    let texts = options.texts.iter().map(|(name, text)| SourceFile::new(name, text.clone()));
    search.found.files.extend(texts.map(|source| File::holding(source, Origin::Given)));
    // A library inside the program's folder is to be a library, so it gets there first.
    let libs = options.libs.iter().map(|path| (path, Origin::Lib));
    let paths = libs.chain(options.paths.iter().map(|path| (path, Origin::Given)));
    search.given = options.paths.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let errors: Vec<_> = paths.filter_map(|(path, origin)| search.add(path, origin).err()).collect();
    if !errors.is_empty() {
        return Err(search.found.warnings.into_iter().chain(errors).collect());
    }
    let mut found = search.found;
    found.only_files = !options.paths.iter().any(|path| path.is_dir());
    found.files.sort_by(|a, b| (a.origin == Origin::Lib, &a.name).cmp(&(b.origin == Origin::Lib, &b.name)));
    Ok(found)
}

/// A file or a folder below a given path.
struct Entry {
    path: PathBuf,
    /// With links resolved.
    real: PathBuf,
    /// Below the given path, with `/` between its parts.
    name: String,
}

#[derive(Default)]
struct Search {
    encoding: Option<Encoding>,
    found: Found,
    /// The real paths of the program, which a search for library code leaves alone.
    given: Vec<PathBuf>,
    /// Real paths, so that neither links nor overlapping paths bring a file twice.
    seen: HashSet<PathBuf>,
}

/// What the search of one given folder has come across.
#[derive(Default)]
struct Listing {
    sources: Vec<Entry>,
    /// Followed last, so that a file is known by its own path if it has one here.
    links: VecDeque<Entry>,
    has_compiled_code: bool,
    overlaps: bool,
}

impl Search {
    fn add(&mut self, path: &Path, origin: Origin) -> Result<(), Diagnostic> {
        let unreadable = |error: io::Error| Diagnostic::general(cannot_read(path, &error));
        let is_folder = fs::metadata(path).map_err(unreadable)?.is_dir();
        // A pipe has no real path.
        let real = path.canonicalize().unwrap_or_else(|_| path.into());
        if is_folder {
            fs::read_dir(path).map_err(unreadable)?;
            self.found.folders.push(real.clone());
            return self.add_folder(Entry { path: path.into(), real, name: String::new() }, origin);
        }
        if is_compiled(path) {
            return Err(needs_sources(format!("{} is compiled code, not Java source", path.display())));
        }
        if self.claim(&real, origin) {
            self.found.files.push(File::named(path, origin, self.encoding)?);
        }
        Ok(())
    }

    fn claim(&mut self, real: &Path, origin: Origin) -> bool {
        !(origin == Origin::Lib && self.given.iter().any(|given| given == real)) && self.seen.insert(real.into())
    }

    fn add_folder(&mut self, root: Entry, origin: Origin) -> Result<(), Diagnostic> {
        let path = root.path.clone();
        let overlaps =
            self.seen.iter().chain(&self.given).any(|other| other.starts_with(&root.real) && *other != root.real);
        let mut listing = Listing { overlaps: overlaps || !self.claim(&root.real, origin), ..Listing::default() };
        self.list(&root, origin, &mut listing);
        while let Some(link) = listing.links.pop_front() {
            self.follow(link, &root, origin, &mut listing);
        }
        let files = in_parallel(&listing.sources, |source| {
            let is_test = origin == Origin::Given && source.name.split('/').rev().skip(1).any(|part| part == "test");
            File::found(&source.path, &source.name, if is_test { Origin::TestFolder } else { origin }, self.encoding)
        });
        let before = self.found.files.len();
        for (source, file) in listing.sources.iter().zip(files) {
            match file {
                Ok(file) if is_build_output(&file) => {}
                Ok(file) => self.found.files.push(file),
                Err(error) => self.leave_out(&source.path, &error),
            }
        }
        if self.found.files.len() > before || listing.overlaps {
            Ok(())
        } else if listing.has_compiled_code {
            Err(needs_sources(format!("{} holds only compiled code (.class or .jar files)", path.display())))
        } else {
            Err(Diagnostic::general(format!("{} holds no Java source files", path.display()))
                .with_hint("a source file's name ends in .java or .jl; hidden and build-output folders are left out"))
        }
    }

    fn list(&mut self, folder: &Entry, origin: Origin, listing: &mut Listing) {
        let children = fs::read_dir(&folder.path).and_then(|children| {
            children.map(|child| child.and_then(|child| Ok((child.file_name(), child.file_type()?)))).collect()
        });
        let mut children: Vec<_> = match children {
            Ok(children) => children,
            Err(error) => return self.leave_out(&folder.path, &error),
        };
        children.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        let is_module = children.iter().any(|child| BUILD_FILES.iter().any(|name| child.0 == *name));
        let is_source_set = folder.path.ends_with("src/main") || folder.path.ends_with("src/test");
        let has_java_folder = children.iter().any(|child| child.0 == "java");
        for (name, kind) in children {
            let text = name.to_string_lossy();
            listing.has_compiled_code |= is_compiled(name.as_ref());
            let is_output = is_module && OUTPUT_FOLDERS.contains(&&*text);
            let is_data = is_source_set && has_java_folder && text == "resources";
            if text.starts_with('.') || is_output || is_data || kind.is_file() && !is_source(&name) {
                continue;
            }
            let below = if folder.name.is_empty() { text.into() } else { format!("{}/{text}", folder.name) };
            let entry = Entry { path: folder.path.join(&name), real: folder.real.join(&name), name: below };
            if kind.is_symlink() {
                listing.links.push_back(entry);
            } else {
                self.enter(entry, kind, origin, listing);
            }
        }
    }

    fn enter(&mut self, entry: Entry, kind: fs::FileType, origin: Origin, listing: &mut Listing) {
        if kind.is_dir() && self.claim(&entry.real, origin) {
            self.list(&entry, origin, listing);
        } else if kind.is_file() && is_source(entry.path.as_os_str()) && self.claim(&entry.real, origin) {
            listing.sources.push(entry);
        }
    }

    fn follow(&mut self, link: Entry, root: &Entry, origin: Origin, listing: &mut Listing) {
        match link.path.canonicalize().and_then(|real| Ok((real.metadata()?.file_type(), real))) {
            // A link to a folder above is a loop too, and would bring in all of the project's neighbours.
            Ok((_, real)) if root.real.starts_with(&real) => {}
            Ok((kind, real)) => self.enter(Entry { real, ..link }, kind, origin, listing),
            Err(error) if is_source(link.path.as_os_str()) => self.leave_out(&link.path, &error),
            Err(_) => {}
        }
    }

    fn leave_out(&mut self, path: &Path, error: &io::Error) {
        self.found.warnings.push(warning(format!("{}; it is left out", cannot_read(path, error))));
    }
}

fn has_extension(path: &Path, extensions: [&str; 2]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|extension| found.eq_ignore_ascii_case(extension)))
}

fn is_source(name: &OsStr) -> bool {
    has_extension(name.as_ref(), ["java", "jl"])
}

fn is_compiled(path: &Path) -> bool {
    has_extension(path, ["class", "jar"])
}

/// A folder with the name of a build's output holds sources only inside `src`, or as a part of their package.
fn is_build_output(file: &File) -> bool {
    let folders = file.name.split('/').take_while(|&folder| folder != "src");
    OUTPUT_FOLDERS.iter().any(|&output| {
        let count = folders.clone().filter(|&folder| folder == output).count();
        count > 0 && count > file.package.split('.').filter(|&part| part == output).count()
    })
}

fn needs_sources(message: String) -> Diagnostic {
    Diagnostic::general(message)
        .with_hint("brvm runs source code: give it the .java files, or the folder that holds them")
}
