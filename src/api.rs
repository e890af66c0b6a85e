//! The public API: a builder, a trace and an error. No type of the inner crates shows through.

use std::fmt;
use std::path::PathBuf;

use brvm_repair::{Entry, Monitor, Options, ProjectOptions, Results, Selection, State, Workspace};

use crate::{LIBRARY, on_large_stack, view};

/// What to repair, and how. Each setting is the command line's flag of that name, with the same default.
///
/// Nothing is read or checked until [`run`](Repair::run) or [`explore`](Repair::explore).
#[derive(Clone, Debug)]
#[must_use]
pub struct Repair {
    sources: ProjectOptions,
    selection: Selection,
    options: Options,
    policy: Option<String>,
    models: Option<Vec<String>>,
}

impl Repair {
    /// Repairs a source file, or the sources below a folder.
    pub fn new(path: impl Into<PathBuf>) -> Repair {
        Repair::of(ProjectOptions { paths: vec![path.into()], ..ProjectOptions::default() })
    }

    /// Repairs Java source that is held in memory. The trace gives `name` as its file.
    pub fn from_source(name: impl Into<String>, text: impl Into<String>) -> Repair {
        Repair::of(ProjectOptions { texts: vec![(name.into(), text.into())], ..ProjectOptions::default() })
    }

    fn of(sources: ProjectOptions) -> Repair {
        Repair { sources, selection: Selection::default(), options: Options::default(), policy: None, models: None }
    }

    /// Adds sources that run as library code and are never repaired.
    pub fn lib(mut self, path: impl Into<PathBuf>) -> Repair {
        self.sources.libs.push(path.into());
        self
    }

    /// Adds an entry, `Class.method`. With no entry or test: the failing tests, or else the only `main`.
    pub fn entry(mut self, method: impl Into<String>) -> Repair {
        self.selection.entries.push(method.into());
        self
    }

    /// Adds JUnit tests as entries: `Class` or `Class#method`.
    pub fn test(mut self, test: impl Into<String>) -> Repair {
        self.selection.tests.push(test.into());
        self
    }

    /// Names a static boolean method, `Class.method`, that must return true after each lap.
    pub fn oracle(mut self, method: impl Into<String>) -> Repair {
        self.options.oracle = Some(method.into());
        self
    }

    /// Names the policy. The default is `epsilon`.
    pub fn policy(mut self, name: impl Into<String>) -> Repair {
        self.policy = Some(name.into());
        self
    }

    /// Names the failure models. The default is `["null"]`.
    pub fn models(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Repair {
        self.models = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// Sets how often a known patch is exploited, from 0 to 1. The default is 0.5.
    pub fn zeta(mut self, zeta: f64) -> Repair {
        self.options.zeta = zeta;
        self
    }

    /// Sets the number of laps. The default is 200.
    pub fn laps(mut self, laps: u64) -> Repair {
        self.options.laps = laps;
        self
    }

    /// Seeds the policy's random draws. The default is 0.
    pub fn seed(mut self, seed: u64) -> Repair {
        self.options.seed = seed;
        self
    }

    /// Sets how many other sequences a lap may try after a failed attempt. The default is 0.
    pub fn retries(mut self, retries: u64) -> Repair {
        self.options.retries = retries;
        self
    }

    /// Sets whether laps share their state, as with `--state keep`. By default they do not.
    pub fn keep_state(mut self, keep: bool) -> Repair {
        self.options.state = if keep { State::Keep } else { State::Fresh };
        self
    }

    /// Runs laps under the policy, as `brvm run` does.
    ///
    /// # Errors
    /// A setting is invalid, the sources cannot be read or compiled, or an entry needs something that brvm lacks.
    /// A failure without a patch is no error: see [`Trace::is_success`].
    pub fn run(&self) -> Result<Trace, Error> {
        self.trace(Workspace::run)
    }

    /// Tries every decision sequence, as `brvm explore` does.
    ///
    /// # Errors
    /// As for [`run`](Repair::run).
    pub fn explore(&self) -> Result<Trace, Error> {
        self.trace(Workspace::explore)
    }

    fn trace(&self, command: fn(&mut Workspace, &[Entry]) -> brvm_repair::Result<Results>) -> Result<Trace, Error> {
        let mut options = self.options.clone();
        if let Some(name) = &self.policy {
            options.policy = name.parse().map_err(Error)?;
        }
        if let Some(names) = &self.models {
            options.models = names.iter().map(|name| name.parse()).collect::<Result<_, _>>().map_err(Error)?;
        }
        let traced = on_large_stack(|| {
            options.validate()?;
            let mut workspace = Workspace::open(&self.sources, LIBRARY, options, Monitor::default())?;
            let entries = workspace.entries(&self.selection)?;
            let results = command(&mut workspace, &entries)?;
            if results.exit_status() > 1 {
                return Err(view::unsupported(&results).into());
            }
            let patches = results.entries.iter().map(|entry| entry.portfolio().len()).sum();
            Ok(Trace { text: view::trace::results(&results), patches, success: results.exit_status() == 0 })
        });
        traced.map_err(|error| Error(error.to_string()))
    }
}

/// What a repair did. It displays as a line for each decision and each verdict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace {
    text: String,
    patches: usize,
    success: bool,
}

impl Trace {
    /// Whether every entry is healthy or has a patch.
    #[must_use]
    pub fn is_success(&self) -> bool {
        self.success
    }

    /// How many patches were found, over all entries.
    #[must_use]
    pub fn patch_count(&self) -> usize {
        self.patches
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Why there is no trace. It displays the cause and, where there is one, the place.
#[derive(Clone, Debug)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&brvm_grammar::harmless(&self.0))
    }
}

impl std::error::Error for Error {}
