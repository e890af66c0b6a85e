//! What a caller can set. The defaults are the paper's.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::ending::Detail;
use crate::words::words;
use crate::{Error, Model, Result, Strategy};

words! {
    /// How decisions are chosen.
    PolicyKind, "policy" {
        /// The paper's: exploit with probability zeta, else explore at random.
        Epsilon = "epsilon",
        /// Explores only sequences not yet tried, the most promising first.
        Frontier = "frontier",
        /// `epsilon`, with zeta rising to 1 at the last lap.
        Anneal = "anneal",
        /// Takes the decision with the highest upper confidence bound.
        Ucb = "ucb",
        /// Takes the decision with the highest draw from what is believed of its success rate.
        Thompson = "thompson",
        /// `epsilon`, with separate knowledge for each context.
        Contextual = "contextual",
    }
}

words! {
    /// What a lap starts from.
    State, "state" {
        /// The same state each time.
        Fresh = "fresh",
        /// The state that the last passing lap left.
        Keep = "keep",
    }
}

/// The step budget of a lap under repair, where none is given.
pub const DEFAULT_MAX_STEPS: u64 = 100_000_000;
/// A sweep holds the figures of all its runs at once.
const MOST_RUNS: usize = 5_000_000;

#[derive(Clone, Debug)]
pub struct Options {
    pub policy: PolicyKind,
    /// The exploitation coefficient, from 0 to 1.
    pub zeta: f64,
    pub laps: u64,
    /// For `sweep`, the first of its seeds.
    pub seed: u64,
    /// How many other sequences a lap may try after a failed attempt.
    pub retries: u64,
    pub models: Vec<Model>,
    pub state: State,
    /// Only these are offered.
    pub strategies: Vec<Strategy>,
    /// `Class.method`: a static boolean method that must return true after each lap.
    pub oracle: Option<String>,
    /// `None` is [`DEFAULT_MAX_STEPS`] under repair, and no limit for `exec` and `test`.
    pub max_steps: Option<u64>,
    /// In bytes. `None` is the runtime's default.
    pub max_heap: Option<u64>,
    /// The most decisions in one sequence.
    pub max_decisions: usize,
    /// The most sequences that `explore` tries for one entry, in one shard.
    pub max_sequences: usize,
    /// The number of threads; 0 is one for each core.
    pub jobs: usize,
    pub shard: Option<Shard>,
    /// The file that `run` starts from and saves to.
    pub portfolio: Option<PathBuf>,
    /// Whether `run` records each lap in [`Run::trace`](crate::Run::trace). Without it, memory does not grow with laps.
    pub keep_trace: bool,
    /// Whether each sequence's ending keeps what its lap printed.
    pub keep_output: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            policy: PolicyKind::Epsilon,
            zeta: 0.5,
            laps: 200,
            seed: 0,
            retries: 0,
            models: vec![Model::Null],
            state: State::Fresh,
            strategies: Strategy::ALL.to_vec(),
            oracle: None,
            max_steps: None,
            max_heap: None,
            max_decisions: 1000,
            max_sequences: 1_000_000,
            jobs: 0,
            shard: None,
            portfolio: None,
            keep_trace: true,
            keep_output: false,
        }
    }
}

impl Options {
    /// How much is kept of the ending of a lap with decisions.
    pub(crate) fn detail(&self) -> Detail {
        if self.keep_output { Detail::WithOutput } else { Detail::Brief }
    }

    /// Refuses values that make no sense, naming the flag.
    pub fn validate(&self) -> Result<()> {
        check_zeta("--zeta", self.zeta)?;
        check_positive("--laps", self.laps)?;
        check_positive("--max-sequences", self.max_sequences as u64)?;
        check_positive("--max-decisions", self.max_decisions as u64)?;
        check_positive("--max-steps", self.max_steps.unwrap_or(1))?;
        check_positive("--max-heap", self.max_heap.unwrap_or(1))?;
        self.shard.map_or(Ok(()), |shard| shard.validate().map(drop).map_err(Error::new))
    }
}

/// A sweep holds the figures of every run until it takes their medians.
const MOST_SEEDS: u32 = 100_000;

/// What `sweep` varies. It has a row for each policy and zeta.
#[derive(Clone, Debug)]
pub struct SweepOptions {
    pub policies: Vec<PolicyKind>,
    pub zetas: Vec<f64>,
    /// How many seeds each row takes its medians over.
    pub seeds: u32,
}

impl Default for SweepOptions {
    fn default() -> SweepOptions {
        let zetas = (0..=10).map(|tenths| f64::from(tenths) / 10.0).collect();
        SweepOptions { policies: vec![PolicyKind::Epsilon], zetas, seeds: 31 }
    }
}

impl SweepOptions {
    pub fn validate(&self) -> Result<()> {
        if !(1..=MOST_SEEDS).contains(&self.seeds) {
            return Err(Error::new(format!("--seeds must be from 1 to {MOST_SEEDS}, not {}", self.seeds)));
        }
        if self.policies.is_empty() || self.zetas.is_empty() {
            return Err(Error::new("a sweep needs at least one policy and one zeta"));
        }
        if (self.policies.len() * self.zetas.len()).saturating_mul(self.seeds as usize) > MOST_RUNS {
            return Err(Error::new(format!(
                "--seeds: a sweep may have at most {MOST_RUNS} runs, for all its policies and zetas together"
            )));
        }
        self.zetas.iter().try_for_each(|&zeta| check_zeta("--zetas", zeta))
    }
}

fn check_zeta(flag: &str, zeta: f64) -> Result<()> {
    if (0.0..=1.0).contains(&zeta) {
        Ok(())
    } else {
        Err(Error::new(format!("{flag} must be from 0 to 1, not {zeta}")))
    }
}

fn check_positive(flag: &str, value: u64) -> Result<()> {
    if value > 0 { Ok(()) } else { Err(Error::new(format!("{flag} must be at least 1"))) }
}

/// Part `index` of `count`, counted from 1. Spelled `I/N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    pub(crate) fn validate(self) -> Result<Shard, String> {
        if (1..=self.count).contains(&self.index) {
            Ok(self)
        } else {
            Err(format!("there is no shard {self}: in I/N, I runs from 1 to N"))
        }
    }

    /// Whether this shard does the piece of work at that position.
    pub(crate) fn owns(self, position: usize) -> bool {
        position % self.count as usize == self.index as usize - 1
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Shard, String> {
        let numbers = text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
        let (index, count) = numbers.ok_or_else(|| format!("`{text}` is no shard; write I/N, such as 1/4"))?;
        Shard { index, count }.validate()
    }
}

/// Which entries to run. With neither field: the failing tests if there are tests, else the only `main`.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// `Class.method`.
    pub entries: Vec<String>,
    /// `Class` or `Class#method`.
    pub tests: Vec<String>,
}
