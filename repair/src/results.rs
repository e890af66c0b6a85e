//! What `run`, `explore`, `sweep` and `test` find.

use std::cmp::Ordering;
use std::sync::Arc;

use brvm_grammar::Diagnostic;
use hashbrown::HashSet;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::words::words;
use crate::{Case, Decision, Ending, Options, Outcome, Point, PolicyKind, Shard};

words! {
    Command, "command" {
        Run = "run",
        Explore = "explore",
        Sweep = "sweep",
    }
}

words! {
    /// The verdict on an entry.
    Status, "status" {
        /// It passes with repair off.
        Healthy = "healthy",
        /// It fails, and has a patch.
        Repaired = "repaired",
        Unrepaired = "unrepaired",
        /// It fails, but not in a way that the chosen models can repair.
        NoDecisionPoint = "no-decision-point",
        /// It needs something that brvm lacks: with repair off, or in a sequence when no other is a patch.
        Unsupported = "unsupported",
    }
}

impl Status {
    /// The status of an entry that fails at a decision point.
    pub(crate) fn of(sequences: &[Sequence]) -> Status {
        let mut current = sequences.iter().filter(|sequence| !sequence.stale);
        if current.clone().any(|sequence| sequence.valid() && !sequence.lapsed) {
            Status::Repaired
        } else if current.any(|sequence| sequence.ending.outcome == Outcome::Unsupported) {
            Status::Unsupported
        } else {
            Status::Unrepaired
        }
    }

    /// The status of an entry of which two parts have been searched.
    pub(crate) fn join(self, other: Status) -> Status {
        let weighty =
            [Status::Repaired, Status::Unsupported].into_iter().find(|&status| self == status || other == status);
        weighty.unwrap_or(other)
    }

    pub fn exit_status(self) -> u8 {
        match self {
            Status::Healthy | Status::Repaired => 0,
            Status::Unrepaired | Status::NoDecisionPoint => 1,
            Status::Unsupported => 2,
        }
    }
}

/// The results of one command, or of one shard of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Results {
    pub command: Command,
    pub shard: Option<Shard>,
    /// The work was interrupted, and these are the results so far.
    pub interrupted: bool,
    /// The portfolio file could not be saved.
    pub unsaved: bool,
    /// The names of the source files that `--lib` added.
    pub libraries: Vec<String>,
    pub entries: Vec<EntryResult>,
}

impl Results {
    /// 0 if every entry is healthy or has a patch, 2 if one is unsupported or the portfolio is unsaved, else 1.
    pub fn exit_status(&self) -> u8 {
        if self.unsaved {
            return 2;
        }
        self.entries.iter().map(|entry| entry.status.exit_status()).max().unwrap_or(0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct EntryResult {
    /// `pkg.Class.method`, or `pkg.Class#method` for a test.
    pub entry: String,
    pub status: Status,
    /// How the first failing lap ends with repair off. `None` for a healthy entry, and where a saved result does not say.
    pub failure: Option<Arc<Ending>>,
    /// For `explore` and `sweep`, all the work was done; for `run`, every sequence there is was tried.
    pub complete: bool,
    /// The entry takes the lap number or keeps its state. `explore` then gives the tree of its first failing lap.
    pub laps_differ: bool,
    /// From `explore` in the order of the tree, from `run` in the order first tried, and none from `sweep`.
    pub sequences: Vec<Sequence>,
    pub run: Option<Run>,
    pub sweep: Option<Sweep>,
    /// In a shard, the place of each sequence in the whole tree, or of each row among all, for merging.
    pub(crate) paths: Vec<Box<[u32]>>,
}

impl EntryResult {
    pub(crate) fn new(entry: &str, status: Status) -> EntryResult {
        EntryResult {
            entry: entry.into(),
            status,
            failure: None,
            complete: true,
            laps_differ: false,
            sequences: Vec::new(),
            run: None,
            sweep: None,
            paths: Vec::new(),
        }
    }

    /// The patches that are not stale, best first: by success rate, then fewest decisions, then found first.
    /// Those that have lapsed come last.
    pub fn portfolio(&self) -> Vec<&Sequence> {
        let mut patches: Vec<_> =
            self.sequences.iter().filter(|sequence| sequence.valid() && !sequence.stale).collect();
        patches.sort_by(|a, b| {
            let by_rate = a.lapsed.cmp(&b.lapsed).then(b.tally().by_rate(a.tally()));
            by_rate.then(a.decisions.len().cmp(&b.decisions.len()))
        });
        patches
    }

    /// The distinct points of the sequences that are not stale, in the order met. The first is the failure point.
    pub fn points(&self) -> Vec<&Arc<Point>> {
        let mut seen = HashSet::new();
        let decisions = self.sequences.iter().filter(|sequence| !sequence.stale).flat_map(|s| &s.decisions);
        decisions.map(|decision| &decision.point).filter(|point| seen.insert(point.id.as_str())).collect()
    }

    /// What makes this entry unsupported, or else the first of its sequences that is.
    pub fn unsupported(&self) -> Option<&Arc<Ending>> {
        let mut endings = self.failure.iter().chain(self.sequences.iter().map(|sequence| &sequence.ending));
        endings.find(|ending| ending.outcome == Outcome::Unsupported)
    }

    /// The columns of the paper's Table 3.
    pub fn search_space(&self) -> SearchSpace {
        SearchSpace::total([self])
    }
}

/// The size of a search space, as in the paper's Table 3.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct SearchSpace {
    pub points: usize,
    pub sequences: usize,
    pub patches: usize,
    /// `None` without a patch.
    pub patch_size: Option<PatchSize>,
}

/// The number of decisions in a patch.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct PatchSize {
    pub min: usize,
    pub median: f64,
    pub max: usize,
}

impl SearchSpace {
    /// The sums over several entries, and the sizes of all their patches together.
    pub fn total<'a>(entries: impl IntoIterator<Item = &'a EntryResult>) -> SearchSpace {
        let (mut points, mut sequences, mut sizes) = (0, 0, Vec::new());
        for entry in entries {
            points += entry.points().len();
            for sequence in entry.sequences.iter().filter(|sequence| !sequence.stale) {
                sequences += 1;
                sizes.extend(sequence.valid().then_some(sequence.decisions.len()));
            }
        }
        let patch_size = sizes.iter().min().zip(sizes.iter().max()).map(|(&min, &max)| PatchSize {
            min,
            median: median(sizes.iter().map(|&size| size as f64)),
            max,
        });
        SearchSpace { points, sequences, patches: sizes.len(), patch_size }
    }
}

/// The middle value, or the mean of the two in the middle. 0 for no values.
pub(crate) fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    match values.len() {
        0 => 0.0,
        count => f64::midpoint(values[(count - 1) / 2], values[count / 2]),
    }
}

/// A lap's decisions in the order taken, and how it fared.
#[derive(Clone, Debug, PartialEq)]
pub struct Sequence {
    pub decisions: Box<[Arc<Decision>]>,
    /// Where laps differ: its latest pass, or its latest ending if it never passed.
    pub ending: Arc<Ending>,
    /// The attempts that took it, those of a portfolio file included. 1 from `explore`.
    pub uses: u64,
    pub successes: u64,
    /// It comes from a portfolio file and its code has changed since, so it is not applied.
    pub stale: bool,
    /// It was a patch and has stopped working, so it has lost its rank.
    pub lapsed: bool,
}

impl Sequence {
    /// A leaf of a tree.
    pub(crate) fn once(decisions: Box<[Arc<Decision>]>, ending: Arc<Ending>) -> Sequence {
        Sequence { decisions, uses: 1, successes: ending.passed().into(), ending, stale: false, lapsed: false }
    }

    /// Whether it has passed the oracle, which makes it a patch.
    pub fn valid(&self) -> bool {
        self.successes > 0
    }

    pub(crate) fn tally(&self) -> Tally {
        Tally { uses: self.uses, successes: self.successes }
    }
}

/// How often something was tried, and how often the oracle then passed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Tally {
    pub uses: u64,
    pub successes: u64,
}

impl Tally {
    pub fn once(passed: bool) -> Tally {
        Tally { uses: 1, successes: passed.into() }
    }

    pub fn add(&mut self, other: Tally) {
        self.uses = self.uses.saturating_add(other.uses);
        self.successes = self.successes.saturating_add(other.successes);
    }

    pub fn remove(&mut self, other: Tally) {
        self.uses = self.uses.saturating_sub(other.uses);
        self.successes = self.successes.saturating_sub(other.successes);
    }

    /// The success rate, drawn towards `prior` as if by that many further uses.
    pub fn estimate(self, prior: f64, weight: f64) -> f64 {
        (self.successes as f64 + prior * weight) / (self.uses as f64 + weight)
    }

    /// Compares success rates exactly.
    pub fn by_rate(self, other: Tally) -> Ordering {
        let cross = |a: Tally, b: Tally| u128::from(a.successes) * u128::from(b.uses.max(1));
        cross(self, other).cmp(&cross(other, self))
    }
}

/// What `run` adds to an entry.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub policy: PolicyKind,
    pub zeta: f64,
    pub seed: u64,
    /// The laps done: fewer than asked for when identical laps are healthy or meet no point, or on an interrupt.
    pub laps: u64,
    pub failures: u64,
    pub handled: u64,
    /// The sequences taken in all laps, retries included.
    pub attempts: u64,
    /// The attempts that were executed. One that is known to run out of budget is not.
    pub executed: u64,
    /// The attempts of the first failing lap.
    pub first_lap_attempts: u64,
    /// The last lap that tried a sequence not tried before; 0 if none did.
    pub last_new_lap: u64,
    /// One item for each lap, under [`Options::keep_trace`](crate::Options::keep_trace).
    pub trace: Vec<Lap>,
}

impl Run {
    /// Before its first lap.
    pub(crate) fn new(options: &Options) -> Run {
        let Options { policy, zeta, seed, .. } = *options;
        let [laps, failures, handled, attempts, executed, first_lap_attempts, last_new_lap] = [0; 7];
        Run {
            policy,
            zeta,
            seed,
            laps,
            failures,
            handled,
            attempts,
            executed,
            first_lap_attempts,
            last_new_lap,
            trace: Vec::new(),
        }
    }

    /// The share of failures that were handled; 100 without failures.
    pub fn handled_percent(&self) -> f64 {
        if self.failures == 0 { 100.0 } else { 100.0 * self.handled as f64 / self.failures as f64 }
    }
}

words! {
    /// What became of one lap.
    Verdict, "verdict" {
        Healthy = "healthy",
        Handled = "handled",
        Failed = "failed",
        Unsupported = "unsupported",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Lap {
    /// Counted from 1.
    pub number: u64,
    pub verdict: Verdict,
    /// How its last attempt ended, or how it ends with repair off if it made none.
    pub outcome: Outcome,
    /// More than one only with retries. None if the lap was healthy, met no point, or had nothing left to try.
    pub attempts: SmallVec<[Attempt; 1]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    /// An index into [`EntryResult::sequences`].
    pub sequence: usize,
    /// Why each of the sequence's decisions was taken.
    pub cases: SmallVec<[Case; 8]>,
    pub outcome: Outcome,
    /// The sequence had not been tried before.
    pub new: bool,
}

/// What `sweep` adds to an entry.
#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    /// The laps of each run.
    pub laps: u64,
    pub seeds: u32,
    /// The laps with decisions that were really run: none on a saved tree.
    pub executed: u64,
    /// By policy, then by zeta, as given. None for an entry whose laps are identical and meet no decision point.
    pub rows: Vec<Row>,
    /// In a shard with identical laps, a digest of each executed sequence, so that merging counts it once.
    pub(crate) digests: Vec<u64>,
}

/// Medians over seeds, as in the paper's Table 4.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub policy: PolicyKind,
    pub zeta: f64,
    #[serde(serialize_with = "crate::json::number")]
    pub points: f64,
    #[serde(serialize_with = "crate::json::number")]
    pub sequences: f64,
    #[serde(serialize_with = "crate::json::number")]
    pub patches: f64,
    #[serde(serialize_with = "crate::json::number")]
    pub handled_percent: f64,
    #[serde(serialize_with = "crate::json::number")]
    pub last_new_lap: f64,
}

words! {
    TestStatus, "test status" {
        Passed = "passed",
        Failed = "failed",
        Skipped = "skipped",
        Unsupported = "unsupported",
    }
}

/// One test or parameter set, run with repair off.
#[derive(Clone, Debug)]
pub struct TestResult {
    /// `pkg.Class#method`, or `pkg.Class#method[3]` for a parameter set.
    pub entry: String,
    pub status: TestStatus,
    /// `None` if it passed or was skipped.
    pub failure: Option<Arc<Ending>>,
}

#[derive(Clone, Debug)]
pub struct TestResults {
    pub interrupted: bool,
    /// By class, then in JUnit's order.
    pub tests: Vec<TestResult>,
    /// The syntax errors of files that look like tests, whose tests could not even be listed.
    pub unparsed: Vec<Diagnostic>,
}

impl TestResults {
    pub fn count(&self, status: TestStatus) -> usize {
        self.tests.iter().filter(|test| test.status == status).count()
    }

    /// 2 if a test is unsupported or does not compile, else 1 if one failed, else 0.
    pub fn exit_status(&self) -> u8 {
        if self.count(TestStatus::Unsupported) > 0 || !self.unparsed.is_empty() {
            2
        } else {
            (self.count(TestStatus::Failed) > 0).into()
        }
    }
}
