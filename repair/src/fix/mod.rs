//! From patches to source diffs that are verified, free of duplicates and ranked.

mod apply;
mod diff;
mod edit;
mod oracle;
mod rank;
mod reach;
mod search;
mod verify;
mod write;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use diff::FileEdit;

use crate::words::words;
use crate::{Decision, Entry, EntryResult, Error, Options, Result, Status, Workspace};
use search::Search;
use verify::Verifier;
use write::Writer;

/// The sequences tried at first. Short ones come first, and those make the best diffs.
const FIRST_SEQUENCES: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct FixOptions {
    /// How many diffs to look for.
    pub diffs: usize,
    /// The most patches to write out and verify.
    pub max_patches: usize,
}

words! {
    /// Why a patch gave no diff.
    Reason, "reason" {
        /// Java has no plain way to say it at that place.
        NoEdit = "no-edit",
        DoesNotCompile = "does-not-compile",
        /// The edited source mends no failing entry.
        StillFails = "still-fails",
        /// A test or a lap that passed before does not pass with it.
        BreaksTest = "breaks-test",
        /// A better patch gave the same text.
        Duplicate = "duplicate",
    }
}

/// The patches that were dropped for one reason.
#[derive(Clone, Debug)]
pub struct Dropped {
    pub patches: usize,
    /// Of the first of them: the point, the compiler's message or the test.
    pub example: String,
}

/// An edit that has been verified.
#[derive(Clone, Debug)]
pub struct Diff {
    pub decisions: Vec<Arc<Decision>>,
    pub files: Vec<FileEdit>,
    /// For each entry, how many of its failing laps pass.
    pub mended: Vec<usize>,
    /// The tests besides the failing entries that reach the edited methods, and pass.
    pub tests_passed: usize,
}

/// An entry, with its patches.
#[derive(Clone, Debug)]
pub struct Target {
    pub result: EntryResult,
    /// 1 if it fails and its laps are identical.
    pub failing_laps: usize,
    /// It passes whenever nothing is thrown.
    pub asserts_nothing: bool,
}

/// What `fix` found.
#[derive(Clone, Debug)]
pub struct Fixes {
    pub targets: Vec<Target>,
    /// The best first.
    pub diffs: Vec<Diff>,
    /// The distinct patches of all entries.
    pub patches: usize,
    pub dropped: BTreeMap<Reason, Dropped>,
    /// The patches that were not verified, because enough diffs were found or `max_patches` was reached.
    pub untried: usize,
    /// The tests that may reach the edited code, but that run out of budget or need something that brvm lacks.
    pub tests_unchecked: Vec<String>,
    pub interrupted: bool,
}

impl Fixes {
    /// What becomes of each entry with a diff, or with none.
    pub fn statuses(&self, diff: Option<&Diff>) -> Vec<Status> {
        let status = |(index, target): (usize, &Target)| match target.result.status {
            _ if target.failing_laps > 0 && diff.is_some_and(|diff| diff.mended[index] == target.failing_laps) => {
                Status::Repaired
            }
            Status::Repaired => Status::Unrepaired,
            other => other,
        };
        self.targets.iter().enumerate().map(status).collect()
    }
}

impl Workspace {
    /// Finds the entries' patches and turns the best of them into diffs. No file is written.
    pub fn fix(&mut self, entries: &[Entry], wanted: FixOptions) -> Result<Fixes> {
        if wanted.max_patches == 0 {
            return Err(Error::new("--max-patches must be at least 1"));
        }
        let options = self.setup.options.clone();
        let fixes = self.fix_with(entries, wanted, &options);
        self.set_options(options)?;
        fixes
    }

    /// Explores further only while that may mend an entry.
    fn fix_with(&mut self, entries: &[Entry], wanted: FixOptions, options: &Options) -> Result<Fixes> {
        let mut limit =
            if wanted.diffs > 1 { options.max_sequences } else { FIRST_SEQUENCES.min(options.max_sequences) };
        let mut results = self.patches(entries, options, limit)?;
        // An interrupt leaves out the entries that were not reached.
        let entries = &entries[..results.len()];
        let mut writer = Writer::new(&self.setup);
        let mut verifier = Verifier::new(&self.setup, entries, &results)?;
        loop {
            let target = |(index, result): (usize, &EntryResult)| Target {
                result: result.clone(),
                failing_laps: verifier.failing_laps(index),
                asserts_nothing: options.oracle.is_none()
                    && oracle::asserts_nothing(&self.setup.project, &entries[index]),
            };
            let targets = results.iter().enumerate().map(target).collect();
            let fixes = Search::new(&mut writer, &mut verifier, wanted).run(targets)?;
            let statuses = fixes.statuses(fixes.diffs.first());
            let open: Vec<usize> = (0..results.len())
                .filter(|&index| statuses[index] != Status::Repaired && !results[index].complete)
                .collect();
            if open.is_empty() || limit == options.max_sequences || fixes.interrupted {
                return Ok(fixes);
            }
            limit = limit.saturating_mul(10).min(options.max_sequences);
            let again: Vec<Entry> = open.iter().map(|&index| entries[index].clone()).collect();
            let deeper = self.patches(&again, options, limit)?;
            if self.setup.monitor.interrupted() {
                return Ok(Fixes { interrupted: true, ..fixes });
            }
            open.into_iter().zip(deeper).for_each(|(index, result)| results[index] = result);
        }
    }

    /// Exploring sees only an entry's first failing lap. The patches of its other laps, and a portfolio's, take a run.
    fn patches(&mut self, entries: &[Entry], options: &Options, max_sequences: usize) -> Result<Vec<EntryResult>> {
        self.set_options(Options { max_sequences, portfolio: None, ..options.clone() })?;
        let mut results = self.explore(entries)?.entries;
        self.set_options(Options { zeta: 0.0, keep_trace: false, ..options.clone() })?;
        for (entry, result) in
            entries.iter().zip(&mut results).filter(|(_, result)| result.laps_differ || options.portfolio.is_some())
        {
            for run in self.run(std::slice::from_ref(entry))?.entries {
                result.sequences.extend(run.sequences.into_iter().filter(|sequence| !sequence.stale));
            }
        }
        Ok(results)
    }
}
