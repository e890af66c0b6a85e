//! BanditRepair on brvm: laps, oracles, decisions, policies, exploration and portfolios. Prints nothing.
//!
//! Open a [`Workspace`], pick its [`Entry`] values, and `run`, `explore` or `sweep` them to get [`Results`].

mod catalog;
mod crew;
mod decision;
mod ending;
mod entry;
mod error;
mod explore;
mod fix;
mod harmless;
mod json;
mod junit;
mod knowledge;
mod learner;
mod listing;
mod machine;
mod merge;
mod model;
mod monitor;
mod options;
mod player;
mod policy;
mod portfolio;
mod results;
mod run;
mod script;
mod session;
mod site;
mod stage;
mod sweep;
mod tree;
mod words;
mod workspace;

pub use brvm_compiler::STACK_SIZE;
pub use brvm_compiler::project::{Library, ProjectOptions};
pub use brvm_runtime::Console;
pub use decision::{Case, Decision, Ending, Frame, Model, Outcome, Place, Point, Strategy};
pub use entry::Entry;
pub use error::{Error, Result};
pub use fix::{Diff, Dropped, FileEdit, FixOptions, Fixes, Reason, Target};
pub use listing::Listing;
pub use merge::{Merged, merge};
pub use monitor::{Monitor, OnProgress, Progress, Unit};
pub use options::{DEFAULT_MAX_STEPS, Options, PolicyKind, Selection, Shard, State, SweepOptions};
pub use portfolio::Portfolio;
pub use results::{
    Attempt, Command, EntryResult, Lap, PatchSize, Results, Row, Run, SearchSpace, Sequence, Status, Sweep, TestResult,
    TestResults, TestStatus, Verdict,
};
pub use session::{Hint, Pause, Position, Session, Variable};
pub use sweep::sweep_saved;
pub use workspace::{Checked, Exit, Workspace};
