//! The instruction set.

#[derive(Clone, Copy, Debug)]
pub enum Insn {}
