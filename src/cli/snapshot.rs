//! `--snapshot`: holds a trace against a file, or writes it there.

use std::fmt::Display;
use std::fs;
use std::io::ErrorKind;
use std::path::Path;
use std::time::Duration;

use brvm_repair::{Error, Result};
use similar::TextDiff;

use super::args::Snapshot;
use super::{INTERRUPTED, REFUSED, terminal, write_file};
use crate::view::{Line, Tone};

/// After this long, the diff settles for more lines than it needs.
const DIFF_PATIENCE: Duration = Duration::from_secs(2);

impl Snapshot {
    /// Reports a missing file before the work is done.
    pub fn check_present(&self) -> Result<()> {
        self.file.as_deref().filter(|_| !self.update).map_or(Ok(()), |file| read(file).map(drop))
    }

    /// The command's exit status. With a snapshot, the comparison alone decides between 0 and 1.
    pub fn settle(&self, status: u8, interrupted: bool, trace: impl FnOnce() -> String) -> Result<u8> {
        if interrupted {
            terminal::say(&[Line::new("Interrupted: these are the results so far.")]);
            return Ok(INTERRUPTED);
        }
        let Some(file) = self.file.as_deref().filter(|_| status != REFUSED) else { return Ok(status) };
        let trace = trace();
        if self.update {
            write_file(file, &trace)?;
            return Ok(0);
        }
        let saved = read(file)?;
        if saved.trim_end() == trace.trim_end() {
            return Ok(0);
        }
        terminal::say(&difference(file, &saved, &trace));
        Ok(1)
    }
}

/// The snapshot as it was written, whatever an editor or a checkout did to its encoding and line ends.
fn read(file: &Path) -> Result<String> {
    let unreadable = |why: &dyn Display| Error::new(format!("cannot read the snapshot {}: {why}", file.display()));
    let bytes = fs::read(file).map_err(|error| match error.kind() {
        ErrorKind::NotFound => {
            Error::with_hint(format!("there is no snapshot {}", file.display()), "add --update to write it")
        }
        _ => unreadable(&error),
    })?;
    let text = brvm_grammar::unicode_text(bytes).ok_or_else(|| unreadable(&"it is not UTF-8 text"))?;
    Ok(text.replace("\r\n", "\n").split_terminator(['\r', '\n']).flat_map(|line| [line.trim_end(), "\n"]).collect())
}

fn difference(file: &Path, saved: &str, trace: &str) -> Vec<Line> {
    let diff = TextDiff::configure().timeout(DIFF_PATIENCE).diff_lines(saved, trace);
    let text = diff.unified_diff().header(&file.display().to_string(), "this run").to_string();
    let tone = |line: &str| match line.chars().next() {
        Some('+') => Tone::Good,
        Some('-') => Tone::Bad,
        Some('@') => Tone::Faint,
        _ => Tone::Plain,
    };
    let mut lines: Vec<Line> = text.lines().map(|line| Line::toned(tone(line), line)).collect();
    lines.push(Line::toned(Tone::Bad, "The trace differs from the snapshot.").plain(" Add --update to accept it."));
    lines
}
