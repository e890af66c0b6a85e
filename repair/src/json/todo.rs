use crate::{Result, Results};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
impl Results {
    pub fn read(_path: &Path) -> Result<Results> {
        todo!()
    }
}
/// What merging files gives.
pub enum Merged {
    Results(Results),
    Portfolio(Portfolio),
}

/// Joins portfolio files, or all the shards of one `explore` or `sweep`.
pub fn merge(_paths: &[PathBuf]) -> Result<Merged> {
    todo!()
}

/// The contents of a portfolio file.
pub struct Portfolio {}

impl Portfolio {
    pub fn write_json(&self, _out: &mut dyn Write) -> io::Result<()> {
        todo!()
    }

    /// Replaces the file atomically. Refuses to replace one that is no readable portfolio.
    pub fn save(&self, _path: &Path) -> Result<()> {
        todo!()
    }

    /// The number of patches, stale ones included.
    pub fn patches(&self) -> usize {
        todo!()
    }
}
