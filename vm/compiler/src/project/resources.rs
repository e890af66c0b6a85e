//! Finds the files that a program reads as class-path resources. None lies outside the given folders.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::Project;
use super::file::{File, read_up_to};

/// The largest resource, in bytes; a larger file is not found.
const MAX_RESOURCE_SIZE: usize = 256 << 20;

impl Project {
    /// The bytes of a resource such as `org/example/messages.properties`.
    ///
    /// A name that ends in a slash stands for a folder, and gives its entries in order, parted by slashes.
    pub fn resource(&self, name: &str) -> Option<Vec<u8>> {
        let is_folder = name.ends_with('/');
        let name = Some(name.trim_start_matches('/')).filter(|name| stays_below_root(name))?;
        let below_roots = self.resource_roots.get_or_init(|| self.find_roots()).iter().map(|root| root.join(name));
        if is_folder {
            let mut candidates = self.folders.iter().map(|folder| folder.join(name)).chain(below_roots);
            return candidates.find_map(|path| self.list_inside(&path));
        }
        // A package's folder need not be named after it.
        let (package, base) = name.rsplit_once('/').unwrap_or(("", name));
        let sources = self.packages.get(&package.replace('/', ".")).into_iter().flat_map(|package| &package.files);
        let folders: BTreeSet<_> = sources.filter_map(|&id| self.file(id).path.parent()).collect();
        below_roots.chain(folders.into_iter().map(|folder| folder.join(base))).find_map(|path| self.read_inside(&path))
    }

    fn resolve_inside(&self, path: &Path) -> Option<PathBuf> {
        path.canonicalize().ok().filter(|real| self.folders.iter().any(|folder| real.starts_with(folder)))
    }

    /// Leaves out links to folders, so that a walk ends.
    fn list_inside(&self, path: &Path) -> Option<Vec<u8>> {
        let paths = self.resolve_inside(path)?.read_dir().ok()?.filter_map(|entry| Some(entry.ok()?.path()));
        let shown = paths.filter(|path| !path.is_symlink() || self.resolve_inside(path).is_some_and(|to| to.is_file()));
        let names: BTreeSet<_> = shown.filter_map(|path| Some(path.file_name()?.to_str()?.to_owned())).collect();
        Some(Vec::from_iter(names).join("/").into_bytes())
    }

    fn read_inside(&self, path: &Path) -> Option<Vec<u8>> {
        let real = self.resolve_inside(path).filter(|real| real.is_file())?;
        read_up_to(&real, MAX_RESOURCE_SIZE + 1).ok().filter(|bytes| bytes.len() <= MAX_RESOURCE_SIZE)
    }

    /// The tests' resources come first, as on a build tool's class path.
    fn find_roots(&self) -> Vec<PathBuf> {
        let mut roots = BTreeSet::new();
        let source_roots: BTreeSet<_> = self.files.iter().filter_map(|file| source_root(file)).collect();
        for source_root in source_roots {
            let src = source_root.ancestors().find(|folder| folder.ends_with("src"));
            roots.extend(src.into_iter().flat_map(|src| ["test/resources", "main/resources"].map(|to| src.join(to))));
            roots.extend([source_root.with_file_name("resources"), source_root.join("resources"), source_root.into()]);
        }
        let mut roots: Vec<_> = roots.into_iter().filter(|root| root.is_dir()).collect();
        roots.sort_by_key(|root| !root.iter().rev().take(2).any(|part| part == "test"));
        roots.extend(self.folders.iter().cloned());
        roots
    }
}

/// On a class path, `..` cannot lead from one root into another.
fn stays_below_root(name: &str) -> bool {
    let step = |depth: usize, part| match part {
        ".." => depth.checked_sub(1),
        "" | "." => Some(depth),
        _ => Some(depth + 1),
    };
    name.split('/').try_fold(0, step).is_some()
}

/// The folder in which the file's package starts.
fn source_root(file: &File) -> Option<&Path> {
    let folder = file.path.parent()?;
    let depth = file.package.split_terminator('.').count();
    let outermost = file.package.split('.').next().filter(|name| !name.is_empty());
    if folder.ends_with(file.package.replace('.', "/")) {
        return folder.ancestors().nth(depth);
    }
    outermost.and_then(|name| folder.ancestors().find(|above| above.ends_with(name))?.parent()).or(Some(folder))
}
