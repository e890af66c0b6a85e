//! The heap, the interpreter, natives and checkpoints. Knows nothing of source text or of bandits: it stops at a
//! decision point, says what is there, applies the action that it is given and goes on.

mod calls;
mod checkpoint;
mod classes;
mod collect;
mod config;
mod event;
mod exceptions;
mod frames;
mod heap;
mod interpret;
mod link;
mod natives;
mod objects;
mod slow;
mod stops;
mod strings;
mod traces;
mod verify;
mod vm;
mod world;

pub use checkpoint::Checkpoint;
pub use config::Config;
pub use event::*;
pub use heap::{Element, Ref};
pub use objects::Word;
pub use traces::{Frame, Throwable};
pub use vm::Vm;
pub use world::{Console, Stream};
