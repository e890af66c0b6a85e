//! A compiled method.

use crate::{Handler, Insn, Pc, Site};

#[derive(Debug, Default)]
pub struct Code {
    pub insns: Vec<Insn>,
    /// The size of the frame. The arguments arrive in its first registers, one each.
    pub registers: u16,
    pub handlers: Vec<Handler>,
    /// The source line of each run of instructions, by its first pc.
    pub lines: Vec<(Pc, u32)>,
    /// Read only once something has failed. Where ranges nest, the inner site comes first.
    pub sites: Vec<Site>,
}
