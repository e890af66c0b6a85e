//! Finds the best diffs while verifying as few patches as it can.
//!
//! A patch waits in a queue under the most that it could mend. At the head, it is written out and the failing entries
//! are run, and it goes back under what it does mend. Only at the head again are the other tests run on it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use hashbrown::HashSet;

use super::rank::{self, Patch};
use super::verify::Verifier;
use super::write::{STYLES, Writer};
use super::{Diff, Dropped, FileEdit, FixOptions, Fixes, Reason, Target};
use crate::Result;

/// Why an edit is dropped, with the particulars.
pub(super) type Refusal = (Reason, String);

pub(super) struct Search<'s, 'e> {
    writer: &'s mut Writer,
    verifier: &'s mut Verifier<'e>,
    wanted: FixOptions,
}

/// How far a patch has come.
#[derive(Default)]
struct Trial {
    /// The next of [`STYLES`] to write it in.
    style: usize,
    /// An edit that mends something, and how much of each entry.
    mending: Option<(Vec<FileEdit>, Vec<usize>)>,
    /// Of the edit that came furthest.
    refusal: Option<Refusal>,
    written: Vec<Vec<FileEdit>>,
}

#[derive(Default)]
struct Found {
    diffs: Vec<Diff>,
    refusals: Vec<Refusal>,
    /// The indices of the patches that gave a diff or a refusal, the latest last.
    settled: Vec<usize>,
}

impl<'s, 'e> Search<'s, 'e> {
    pub fn new(writer: &'s mut Writer, verifier: &'s mut Verifier<'e>, wanted: FixOptions) -> Search<'s, 'e> {
        Search { writer, verifier, wanted }
    }

    pub fn run(mut self, targets: Vec<Target>) -> Result<Fixes> {
        let patches = rank::patches(&targets);
        self.writer.learn(&targets);
        self.verifier.watch(&targets, &patches);
        let Found { mut diffs, refusals, mut settled } = self.best(&patches, 0, self.wanted.diffs)?;

        // Failures with different causes need one patch each.
        let mut joint: Option<Diff> = None;
        while let Some(base) = joint.as_ref().or(diffs.first()) {
            let is_open = |&entry: &usize| base.mended[entry] < targets[entry].failing_laps;
            let helpful = patches.iter().enumerate().filter(|(_, patch)| patch.entries.iter().any(is_open));
            let (origins, joined): (Vec<usize>, Vec<Patch>) =
                helpful.filter_map(|(index, patch)| Some((index, patch.joined(&base.decisions)?))).unzip();
            let mut found = self.best(&joined, base.mended.iter().sum(), 1)?;
            let Some(better) = found.diffs.pop() else { break };
            settled.extend(found.settled.pop().map(|index| origins[index]));
            joint = Some(better);
        }
        diffs.splice(..0, joint);
        diffs.sort_by_key(|diff| (Reverse(diff.mended.iter().sum::<usize>()), rank::cost(&diff.decisions)));
        let mut seen = HashSet::new();
        diffs.retain(|diff| seen.insert(diff.files.clone()));
        let mut dropped = BTreeMap::new();
        for (reason, example) in refusals {
            dropped.entry(reason).or_insert(Dropped { patches: 0, example }).patches += 1;
        }
        let untried = patches.len() - settled.into_iter().collect::<HashSet<_>>().len();
        let (tests_unchecked, interrupted) = (self.verifier.unchecked(), self.verifier.interrupted());
        Ok(Fixes { targets, diffs, patches: patches.len(), dropped, untried, tests_unchecked, interrupted })
    }

    /// Up to `count` diffs that mend more than `floor` failures, the best first.
    fn best(&mut self, patches: &[Patch], floor: usize, count: usize) -> Result<Found> {
        let place =
            |index: usize, mends: usize| (mends, Reverse(rank::cost(&patches[index].decisions)), Reverse(index));
        let mut queue: BinaryHeap<_> =
            (0..patches.len()).map(|index| place(index, self.verifier.most_mended(&patches[index]))).collect();
        let (mut found, mut trials, mut offered) = (Found::default(), BTreeMap::<usize, Trial>::new(), HashSet::new());
        while let Some((_, _, Reverse(index))) = queue.pop().filter(|_| found.diffs.len() < count) {
            if trials.len() >= self.wanted.max_patches && !trials.contains_key(&index) {
                continue;
            }
            let (patch, trial) = (&patches[index], trials.entry(index).or_default());
            if let Some((files, mended)) = trial.mending.take() {
                let verdict = if offered.contains(&files) {
                    Err((Reason::Duplicate, String::new()))
                } else {
                    self.verifier.passing_tests(&files)?
                };
                match verdict {
                    _ if self.verifier.interrupted() => break,
                    Ok(tests_passed) => {
                        offered.insert(files.clone());
                        found.settled.push(index);
                        found.diffs.push(Diff { decisions: patch.decisions.clone(), files, mended, tests_passed });
                        continue;
                    }
                    Err(refusal @ (Reason::Duplicate, _)) => {
                        found.refuse(index, Some(refusal));
                        continue;
                    }
                    Err(refusal) => trial.refuse(refusal),
                }
            }
            self.advance(patch, trial, floor)?;
            match &trial.mending {
                _ if self.verifier.interrupted() => break,
                Some((_, mended)) => queue.push(place(index, mended.iter().sum())),
                None => found.refuse(index, trial.refusal.take()),
            }
        }
        Ok(found)
    }

    /// Writes a patch in one style after another, until it mends each entry that it was found for, and keeps the edit
    /// that mends most. That must be more than `floor` failures.
    fn advance(&mut self, patch: &Patch, trial: &mut Trial, floor: usize) -> Result<()> {
        let is_done = |trial: &Trial| {
            trial.mending.as_ref().is_some_and(|(_, mended)| patch.entries.iter().all(|&entry| mended[entry] > 0))
        };
        while let Some(&style) = STYLES.get(trial.style).filter(|_| !is_done(trial) && !self.verifier.interrupted()) {
            let floor = trial.mending.as_ref().map_or(floor, |(_, mended)| mended.iter().sum());
            trial.style += 1;
            match self.writer.write(&patch.decisions, style) {
                Ok(files) if trial.written.contains(&files) => {}
                Ok(files) => {
                    trial.written.push(files.clone());
                    match self.verifier.mended(&files, patch)? {
                        Ok(mended) if mended.iter().sum::<usize>() > floor => trial.mending = Some((files, mended)),
                        Ok(_) => trial.refuse((Reason::StillFails, self.verifier.name(patch.entries[0]).into())),
                        Err(refusal) => trial.refuse(refusal),
                    }
                }
                Err(refusal) => trial.refuse(refusal),
            }
        }
        Ok(())
    }
}

impl Found {
    fn refuse(&mut self, patch: usize, refusal: Option<Refusal>) {
        self.refusals.extend(refusal);
        self.settled.push(patch);
    }
}

impl Trial {
    fn refuse(&mut self, refusal: Refusal) {
        if self.refusal.as_ref().is_none_or(|earlier| earlier.0 < refusal.0) {
            self.refusal = Some(refusal);
        }
    }
}
