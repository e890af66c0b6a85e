//! What the compiler hands to the runtime: instructions, class and method tables, and site tables.
//! Knows nothing of source text or of a running program.

mod class;
mod code;
mod disasm;
mod ids;
mod insn;
mod loader;
mod members;
mod site;

pub use class::*;
pub use code::*;
pub use disasm::*;
pub use ids::*;
pub use insn::*;
pub use loader::*;
pub use members::*;
pub use site::*;
