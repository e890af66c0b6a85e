//! The runtime, driven through its public interface with Java that the compiler translates.

mod budgets;
mod calls;
mod checkpoints;
mod collector;
mod program;
mod stops;
mod verifier;
