//! A portfolio on disk. Writers take turns, and the file is only ever replaced by a whole new one, so a reader needs
//! no lock and a crash loses nothing that was saved.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind};
use std::path::{Path, PathBuf};

use super::Portfolio;
use crate::json::read::text_of;
use crate::{Error, Result};

/// A file that does not exist yet holds nothing.
pub(super) fn load(path: &Path) -> Result<Portfolio> {
    match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Portfolio::default()),
        Ok(found) if !found.is_file() => return Err(Error::new("a portfolio must be an ordinary file").in_file(path)),
        _ => {}
    }
    Portfolio::from_json(&text_of(path)?).map_err(|mut error| {
        for diagnostic in &mut error.diagnostics {
            diagnostic.hint.get_or_insert_with(|| "it has been left as it is; restore it, or name another file".into());
        }
        error.in_file(path)
    })
}

/// Reads, changes and replaces the file, while no other process does.
pub(super) fn update(path: &Path, change: impl FnOnce(&mut Portfolio)) -> Result<()> {
    let failed = |error: io::Error| Error::new(format!("cannot save the portfolio {}: {error}", path.display()));
    // A link stays a link, and all names of one file share one lock.
    let real = path.canonicalize().unwrap_or_else(|_| path.into());
    real.parent().map_or(Ok(()), fs::create_dir_all).map_err(failed)?;
    // The portfolio itself cannot hold the lock, as each save makes it another file.
    let lock = File::options().create(true).append(true).open(beside(&real, "lock")).map_err(failed)?;
    lock.lock().map_err(failed)?;
    let mut portfolio = load(path)?;
    change(&mut portfolio);
    let draft = beside(&real, "new");
    let replaced = write_draft(&portfolio, &draft, &real).and_then(|()| fs::rename(&draft, &real));
    if replaced.is_err() {
        let _ = fs::remove_file(&draft);
    }
    replaced.map_err(failed)
}

fn write_draft(portfolio: &Portfolio, draft: &Path, replaces: &Path) -> io::Result<()> {
    // A writer that was killed may have left one.
    let _ = fs::remove_file(draft);
    let mut out = BufWriter::new(File::create_new(draft)?);
    portfolio.write_json(&mut out)?;
    let file = out.into_inner()?;
    if let Ok(old) = fs::metadata(replaces) {
        file.set_permissions(old.permissions())?;
    }
    file.sync_all()
}

/// A hidden file in the same folder.
fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = OsString::from(".");
    name.extend([path.file_name().unwrap_or_default(), ".".as_ref(), suffix.as_ref()]);
    path.with_file_name(name)
}
