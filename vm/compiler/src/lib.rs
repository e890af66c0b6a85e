//! The lazy compiler from Java source to register bytecode. Knows nothing of a running program.

pub mod codegen;
pub mod flow;
pub mod hir;
pub mod project;
