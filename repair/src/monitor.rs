//! How a caller watches long work, and stops it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// What [`Progress`] counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Laps,
    Sequences,
    /// Runs of a sweep: one for each policy, zeta and seed.
    Runs,
    Tests,
}

#[derive(Clone, Copy, Debug)]
pub struct Progress<'a> {
    /// The entry being worked on; empty for tests.
    pub entry: &'a str,
    pub unit: Unit,
    pub done: u64,
    /// `None` while exploring, as the size of the tree is not known.
    pub total: Option<u64>,
}

/// Called often and from any thread, so it should be cheap.
pub type OnProgress = Arc<dyn Fn(Progress) + Send + Sync>;

/// The work was cut short by [`Monitor::interrupt`], so it has no verdict.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interrupted;

#[derive(Clone, Default)]
pub struct Monitor {
    /// Set this, from a signal handler for instance, and the command soon returns its results so far.
    pub interrupt: Arc<AtomicBool>,
    pub on_progress: Option<OnProgress>,
}

impl Monitor {
    pub fn interrupted(&self) -> bool {
        self.interrupt.load(Ordering::Relaxed)
    }

    pub(crate) fn report(&self, entry: &str, unit: Unit, done: u64, total: Option<u64>) {
        if let Some(on_progress) = &self.on_progress {
            on_progress(Progress { entry, unit, done, total });
        }
    }
}
