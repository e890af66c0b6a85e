//! Runs Java source, repairs its failures while it runs, and gives a stable trace of what was decided.
//!
//! The trace is the text of `brvm run --format trace`. It is the same on every machine, so it suits a snapshot test:
//!
//! ```no_run
//! let trace = brvm::Repair::new("programs/session.jl").zeta(0.5).laps(20).seed(7).run()?;
//! assert!(trace.is_success());
//! insta::assert_snapshot!(trace);
//! # Ok::<(), brvm::Error>(())
//! ```
#![warn(missing_docs)]

mod api;
mod cli;
mod report;
mod view;

pub use api::{Error, Repair, Trace};
#[doc(hidden)]
pub use cli::command_line;

/// The class library that programs run against.
static LIBRARY: brvm_repair::Library = include!(concat!(env!("OUT_DIR"), "/stdlib.rs"));

/// Does work that compiles Java, which recurses deeper than an ordinary thread's stack allows.
fn on_large_stack<T: Send>(work: impl FnOnce() -> brvm_repair::Result<T> + Send) -> brvm_repair::Result<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().name("brvm".into()).stack_size(brvm_repair::STACK_SIZE);
        let worker = thread
            .spawn_scoped(scope, work)
            .map_err(|error| brvm_repair::Error::new(format!("cannot start a thread: {error}")))?;
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
