//! Java source files, their syntax trees, and diagnostics about them. Knows nothing of types.

pub mod ast;
mod diagnostic;
mod name;
mod source;

pub use diagnostic::{Diagnostic, Severity};
pub use name::Name;
pub use source::{SourceFile, Span};
