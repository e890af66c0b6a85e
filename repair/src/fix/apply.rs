//! Writes a diff to its files: to all of them or to none.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::{Diff, FileEdit};
use crate::{Error, Result};

/// A complete new file beside the one that it will replace.
fn stage(target: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let metadata = fs::metadata(target)?;
    if !metadata.is_file() || metadata.permissions().readonly() {
        return Err(io::Error::other(if metadata.is_file() { "it is read-only" } else { "it is not a regular file" }));
    }
    let mut staged = tempfile::Builder::new().prefix(".brvm-").tempfile_in(target.parent().unwrap_or(target))?;
    staged.write_all(bytes)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only a privileged user may give a file away, and anyone else is its owner as a rule.
        let _ = fchown(staged.as_file(), Some(metadata.uid()), Some(metadata.gid()));
    }
    staged.as_file().set_permissions(metadata.permissions())?;
    staged.as_file().sync_all()?;
    Ok(staged)
}

fn cannot_write(edit: &FileEdit, error: &io::Error) -> Error {
    Error::new(format!("cannot write {}: {error}", edit.source.path.display()))
}

impl Diff {
    /// Each file is replaced in one step. A link stays a link, and the file that it leads to changes.
    pub fn apply(&self) -> Result<()> {
        let mut ready: Vec<(&FileEdit, PathBuf, NamedTempFile)> = Vec::new();
        for edit in &self.files {
            let staged =
                edit.source.path.canonicalize().and_then(|target| Ok((stage(&target, &edit.bytes()[1])?, target)));
            let (staged, target) = staged.map_err(|error| cannot_write(edit, &error))?;
            ready.push((edit, target, staged));
        }
        for (edit, target, _) in &ready {
            if fs::read(target).map_err(|error| cannot_write(edit, &error))? != edit.bytes()[0] {
                let message =
                    format!("{} has changed since it was read, so nothing was written", edit.source.path.display());
                return Err(Error::with_hint(message, "run `brvm fix` again"));
            }
        }
        let mut replaced: Vec<(&FileEdit, PathBuf)> = Vec::new();
        for (edit, target, staged) in ready {
            if let Err(failure) = staged.persist(&target) {
                let mut error = cannot_write(edit, &failure.error);
                for (edit, target) in replaced {
                    if stage(&target, &edit.bytes()[0]).and_then(|original| Ok(original.persist(&target)?)).is_err() {
                        error
                            .diagnostics
                            .extend(Error::new(format!("{} is left edited", edit.source.path.display())).diagnostics);
                    }
                }
                return Err(error);
            }
            replaced.push((edit, target));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use brvm_compiler::project::FileId;
    use brvm_grammar::SourceFile;

    use super::*;

    #[test]
    fn one_changed_file_keeps_all_from_being_written() {
        let folder = tempfile::tempdir().unwrap();
        let paths = ["A.java", "B.java"].map(|name| folder.path().join(name));
        let edit = |path: &PathBuf| {
            fs::write(path, "old").unwrap();
            let source = SourceFile::decode(path.clone(), "name", "old".into(), None).unwrap();
            FileEdit::new(FileId(0), Arc::new(source), "new".into())
        };
        let diff = Diff {
            decisions: Vec::new(),
            files: paths.iter().map(edit).collect(),
            mended: Vec::new(),
            tests_passed: 0,
        };
        let stored = || paths.each_ref().map(|path| fs::read_to_string(path).unwrap());

        fs::write(&paths[1], "own").unwrap();
        assert!(diff.apply().unwrap_err().to_string().contains("B.java has changed since it was read"));
        assert_eq!(stored(), ["old", "own"]);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);

        fs::write(&paths[1], "old").unwrap();
        diff.apply().unwrap();
        assert_eq!(stored(), ["new", "new"]);
    }
}
