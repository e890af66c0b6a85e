//! BanditRepair on brvm: laps, oracles, decisions, policies, exploration and portfolios. Prints nothing.
//!
//! Open a [`Workspace`], pick its [`Entry`] values, and `run`, `explore` or `sweep` them to get [`Results`].
#![allow(dead_code)]

mod catalog;
mod crew;
mod decision;
mod ending;
mod entry;
mod error;
mod json;
mod junit;
mod listing;
mod machine;
mod model;
mod monitor;
mod options;
mod player;
mod results;
mod session;
mod site;
mod words;
mod workspace;

pub use brvm_compiler::STACK_SIZE;
pub use brvm_compiler::project::{Library, ProjectOptions};
pub use brvm_runtime::Console;
pub use decision::{Case, Decision, Ending, Frame, Model, Outcome, Place, Point, Strategy};
pub use entry::Entry;
pub use error::{Error, Result};
pub use json::{Merged, Portfolio, merge};
pub use listing::Listing;
pub use monitor::{Monitor, OnProgress, Progress, Unit};
pub use options::{DEFAULT_MAX_STEPS, Options, PolicyKind, Selection, Shard, State, SweepOptions};
pub use results::{
    Attempt, Command, EntryResult, Lap, PatchSize, Results, Row, Run, SearchSpace, Sequence, Status, Sweep, TestResult,
    TestResults, TestStatus, Verdict,
};
pub use session::{Hint, Pause, Position, Session, Variable};
pub use workspace::{Checked, Exit, Workspace, sweep_saved};
