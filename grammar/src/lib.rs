//! Java source files, their syntax trees, and diagnostics about them. Knows nothing of types.

pub mod ast;
mod builder;
mod diagnostic;
mod encoding;
mod escapes;
mod explain;
mod lexer;
mod literal;
mod marks;
mod name;
pub mod outline;
mod parser;
mod render;
mod skip;
mod source;
mod token;
pub mod visit;

pub use diagnostic::{Diagnostic, Severity};
pub use encoding::{Encoding, unicode_text};
pub use name::Name;
pub use parser::{parse, parse_whole};
pub use render::harmless;
pub use source::{SourceFile, Span};

/// The largest source file, in bytes.
pub const MAX_FILE_SIZE: usize = 8 << 20;

/// The most levels of expressions, statements, types and classes in one parsed tree. `a + b + c` has three.
pub const MAX_DEPTH: u32 = 10_000;
