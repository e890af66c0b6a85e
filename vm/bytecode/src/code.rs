//! A compiled method.

use crate::{Handler, Insn, Pc, Site};

#[derive(Debug, Default)]
pub struct Code {
    /// The last one must not fall through.
    pub insns: Vec<Insn>,
    /// The size of the frame. The arguments arrive in its first registers, one each.
    pub registers: u16,
    pub handlers: Vec<Handler>,
    pub switches: Vec<SwitchTable>,
    /// The elements of constant arrays, each as a register holds it.
    pub data: Vec<Vec<i64>>,
    /// The source line of each run of instructions, by its first pc.
    pub lines: Vec<(Pc, u32)>,
    /// Read only once something has failed. Where ranges nest, the inner site comes first.
    pub sites: Vec<Site>,
}

/// The runtime turns a dense table into an array, and searches a sparse one.
#[derive(Clone, Debug, Default)]
pub struct SwitchTable {
    /// In any order, with no value twice.
    pub cases: Vec<(i32, Pc)>,
    pub default: Pc,
}

impl Code {
    /// The source line of an instruction, or 0 if it has none.
    pub fn line_at(&self, pc: Pc) -> u32 {
        let after = self.lines.partition_point(|&(start, _)| start <= pc);
        after.checked_sub(1).map_or(0, |run| self.lines[run].1)
    }
}
