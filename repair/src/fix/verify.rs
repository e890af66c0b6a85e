//! Runs edited source with repair off: the entries, and the tests that reach the edited methods.

use std::cell::LazyCell;
use std::sync::Arc;

use brvm_compiler::project::Project;
use hashbrown::{HashMap, HashSet};

use super::rank::Patch;
use super::reach::{self, Watched};
use super::search::Refusal;
use super::write::file_of;
use super::{FileEdit, Reason, Target};
use crate::junit::{self, Test};
use crate::machine::{Mode, Setup};
use crate::{
    DEFAULT_MAX_STEPS, Entry, EntryResult, Options, Outcome, Result, Status, TestResult, TestStatus, Verdict, Workspace,
};

pub(super) struct Verifier<'e> {
    original: Workspace,
    subjects: Vec<Subject<'e>>,
    watched: Watched,
    /// The tests that reach a watched method and are not known to have failed before. `None` until they are needed.
    tests: Option<Vec<Test>>,
    /// How many at the front of `tests` have caught an edit out. They run first.
    telling: usize,
    unchecked: Vec<String>,
    verdicts: HashMap<Vec<FileEdit>, Result<usize, Refusal>>,
}

struct Subject<'e> {
    entry: &'e Entry,
    /// Whether each lap passes before any edit.
    passes: Vec<bool>,
    /// The ids of the points at which its laps first fail.
    failure_points: HashSet<String>,
    has_patch: bool,
}

impl Subject<'_> {
    fn failing_laps(&self) -> usize {
        self.passes.iter().filter(|passes| !**passes).count()
    }

    fn may_be_mended(&self, patch: &Patch) -> bool {
        patch.decisions.iter().any(|decision| self.failure_points.contains(&decision.point.id))
    }
}

/// Whether each lap of an entry passes. With no strategy to offer, a run repairs nothing.
fn laps(workspace: &mut Workspace, entry: &Entry) -> Result<Vec<bool>> {
    let runs = workspace.run(std::slice::from_ref(entry))?.entries.into_iter().filter_map(|result| result.run);
    Ok(runs.flat_map(|run| run.trace).map(|lap| lap.verdict == Verdict::Healthy).collect())
}

fn run(workspace: &mut Workspace, tests: &[Test]) -> Vec<Option<TestResult>> {
    junit::run(&workspace.setup, &mut workspace.crew, Mode::Test, tests)
}

fn passed(result: &Option<TestResult>) -> bool {
    result.as_ref().is_some_and(|result| result.status == TestStatus::Passed)
}

/// Whether a test was stopped before it could pass or fail.
fn was_cut_short(result: &Option<TestResult>) -> bool {
    result
        .as_ref()
        .and_then(|result| result.failure.as_ref())
        .is_some_and(|ending| matches!(ending.outcome, Outcome::Budget | Outcome::Unsupported))
}

impl<'e> Verifier<'e> {
    pub fn new(setup: &Setup, entries: &'e [Entry], results: &[EntryResult]) -> Result<Verifier<'e>> {
        let options = Options {
            strategies: Vec::new(),
            portfolio: None,
            keep_trace: true,
            max_steps: setup.options.max_steps.or(Some(DEFAULT_MAX_STEPS)),
            ..setup.options.clone()
        };
        let mut original = Workspace::of(setup.project.clone(), options, setup.monitor.clone());
        let mut subjects = Vec::new();
        for (entry, result) in entries.iter().zip(results) {
            let passes =
                if result.laps_differ { laps(&mut original, entry)? } else { vec![result.status == Status::Healthy] };
            subjects.push(Subject { entry, passes, failure_points: HashSet::new(), has_patch: false });
        }
        Ok(Verifier {
            original,
            subjects,
            watched: Watched::default(),
            tests: None,
            telling: 0,
            unchecked: Vec::new(),
            verdicts: HashMap::new(),
        })
    }

    /// Takes note of the places that the patches edit.
    pub fn watch(&mut self, targets: &[Target], patches: &[Patch]) {
        for (subject, target) in self.subjects.iter_mut().zip(targets) {
            subject.has_patch = !target.result.portfolio().is_empty();
            let firsts = target.result.sequences.iter().filter_map(|sequence| sequence.decisions.first());
            firsts.for_each(|first| _ = subject.failure_points.get_or_insert_with(&first.point.id, String::clone));
        }
        let watched = Watched::of(&self.original.setup.project, patches);
        if watched != self.watched {
            (self.watched, self.tests, self.telling) = (watched, None, 0);
        }
    }

    pub fn name(&self, entry: usize) -> &str {
        &self.subjects[entry].entry.name
    }

    pub fn failing_laps(&self, entry: usize) -> usize {
        self.subjects[entry].failing_laps()
    }

    pub fn most_mended(&self, patch: &Patch) -> usize {
        self.subjects
            .iter()
            .filter(|subject| subject.has_patch && subject.may_be_mended(patch))
            .map(Subject::failing_laps)
            .sum()
    }

    pub fn unchecked(&self) -> Vec<String> {
        self.unchecked.clone()
    }

    pub fn interrupted(&self) -> bool {
        self.original.setup.monitor.interrupted()
    }

    fn workspace<'t>(&self, texts: impl Iterator<Item = &'t FileEdit>) -> Workspace {
        let Setup { project, options, monitor, .. } = &self.original.setup;
        let edited =
            |project: Arc<Project>, edit: &FileEdit| Arc::new(project.with_text(edit.file, edit.text().into()));
        Workspace::of(texts.fold(project.clone(), edited), options.clone(), monitor.clone())
    }

    /// How many failing laps of each entry pass with the edit.
    pub fn mended(&self, files: &[FileEdit], patch: &Patch) -> Result<Result<Vec<usize>, Refusal>> {
        let mut edited = self.workspace(files.iter());
        let mut mended = Vec::new();
        for subject in &self.subjects {
            // A healthy test is checked with the other tests, if it reaches the edit.
            let is_guarded = subject.passes.contains(&true)
                && (!subject.entry.name.contains('#') || edited.setup.options.oracle.is_some());
            let now = if is_guarded || subject.may_be_mended(patch) {
                laps(&mut edited, subject.entry)?
            } else {
                subject.passes.clone()
            };
            let mut pairs =
                subject.passes.iter().enumerate().map(|(lap, &before)| (before, now.get(lap) == Some(&true)));
            mended.push(pairs.clone().filter(|&pair| pair == (false, true)).count());
            if let Some(lap) = pairs.position(|pair| pair == (true, false)) {
                return Ok(Err((Reason::BreaksTest, format!("lap {} of {}", lap + 1, subject.entry.name))));
            }
        }
        Ok(Ok(mended))
    }

    /// How many tests pass with the edit, unless one that passed before does not.
    pub fn passing_tests(&mut self, files: &[FileEdit]) -> Result<Result<usize, Refusal>> {
        if let Some(known) = self.verdicts.get(files) {
            return Ok(known.clone());
        }
        let mut tests = match self.tests.take() {
            Some(tests) => tests,
            None => self.reaching_tests()?,
        };
        let verdict = self.judge(files, &mut tests);
        self.tests = Some(tests);
        self.verdicts.insert(files.to_vec(), verdict.clone());
        Ok(verdict)
    }

    /// The original runs a test only when that has failed on an edit.
    fn judge(&mut self, files: &[FileEdit], tests: &mut Vec<Test>) -> Result<usize, Refusal> {
        let mut edited = self.workspace(files.iter());
        let mut failed_before = HashSet::new();
        let mut verdict = Ok(());
        'batches: for batch in [0..self.telling, self.telling..tests.len()] {
            let results = run(&mut edited, &tests[batch.clone()]);
            for (index, _) in batch.zip(&results).filter(|(_, result)| !passed(result)) {
                let (name, before) =
                    (tests[index].entry.name.clone(), run(&mut self.original, &tests[index..=index]).remove(0));
                if passed(&before) {
                    if index >= self.telling {
                        tests.swap(index, self.telling);
                        self.telling += 1;
                    }
                    verdict = Err((Reason::BreaksTest, name));
                    break 'batches;
                }
                self.unchecked.extend(was_cut_short(&before).then(|| name.clone()));
                failed_before.insert(name);
            }
        }
        tests.retain(|test| !failed_before.contains(&test.entry.name));
        verdict.map(|()| tests.len())
    }

    /// A test that does not enter an edited method runs as it did before.
    fn reaching_tests(&mut self) -> Result<Vec<Test>> {
        self.unchecked.clear();
        let Workspace { setup, crew, .. } = &mut self.original;
        let users = LazyCell::new(|| self.watched.users(&setup.project));
        let may_reach = |class: &String| file_of(&setup.project, class).is_none_or(|file| users.contains(&file));
        let mut tests = junit::list_among(setup, crew, Mode::Test, &[], may_reach)?;
        let failing = self.subjects.iter().filter(|subject| !subject.passes.contains(&true));
        let failing: HashSet<&str> = failing.map(|subject| subject.entry.name.as_str()).collect();
        tests.retain(|test| !test.disabled && !failing.contains(test.entry.name.as_str()));
        let Some(probes) = self.watched.probes(&self.original.setup.project).filter(|_| !tests.is_empty()) else {
            return Ok(tests);
        };
        let mut results = run(&mut self.workspace(probes.iter()), &tests).into_iter();
        tests.retain(|test| {
            let result = results.next().flatten();
            let reaches = result
                .as_ref()
                .and_then(|result| result.failure.as_ref())
                .is_some_and(|ending| reach::is_probe(ending));
            self.unchecked.extend((!reaches && was_cut_short(&result)).then(|| test.entry.name.clone()));
            reaches
        });
        Ok(tests)
    }
}
