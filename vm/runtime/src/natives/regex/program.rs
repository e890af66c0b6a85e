//! Lays a parsed pattern out as the `int[]` that a `Pattern` keeps, so that no state stays on the Rust side.
//!
//! A set is four words of ASCII bits, a count, and that many pairs of bounds. It ends its instruction.
//! Registers 2g and 2g + 1 are the bounds of group g; the rest belong to single instructions.

use super::parse::{Node, Parsed};
use super::sets::Set;

pub(super) const UNBOUNDED: i32 = i32::MAX;

/// The words before the code. `Pattern.java` reads the first three.
pub(super) mod header {
    /// The number of groups, or -1 for a syntax error.
    pub const GROUPS: usize = 0;
    /// The flags, or the index of the error.
    pub const FLAGS: usize = 1;
    /// Where the closing text starts: the groups' names, each before a comma, or the error's description.
    pub const TEXT: usize = 2;
    pub const REGISTERS: usize = 3;
    /// Whether a search steps over surrogate pairs whole.
    pub const PAIRS: usize = 4;
    pub const SIZE: usize = 5;
}

/// Each with its operands.
pub(super) mod op {
    /// unit
    pub const UNIT: i32 = 0;
    /// set
    pub const SET: i32 = 1;
    /// min, max, greed, set
    pub const RUN: i32 = 2;
    /// where to go on if what follows fails
    pub const FORK: i32 = 3;
    /// target
    pub const JUMP: i32 = 4;
    /// register: keeps the position
    pub const OPEN: i32 = 5;
    /// register, group
    pub const CLOSE: i32 = 6;
    /// register: starts the count of the `LOOP` that follows. The next register holds where a round began.
    pub const ENTER: i32 = 7;
    /// register, min, max, greed, exit, whether to remember failures; the body follows, and jumps back
    pub const LOOP: i32 = 8;
    /// register: counts a round
    pub const ROUND: i32 = 9;
    /// next; the body follows, up to `RETURN`
    pub const ATOMIC: i32 = 10;
    /// next, wanted
    pub const AHEAD: i32 = 11;
    /// next, wanted, min, max
    pub const BEHIND: i32 = 12;
    pub const RETURN: i32 = 13;
    /// anchor
    pub const ANCHOR: i32 = 14;
    /// wanted, set
    pub const BOUNDARY: i32 = 15;
    /// group, 0 for exact case, 1 for ASCII cases or 2 for all cases
    pub const AGAIN: i32 = 16;
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Greed {
    Greedy,
    Reluctant,
    Possessive,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Anchor {
    Start,
    End,
    LastMatch,
    LineStart,
    UnixLineStart,
    LineEnd,
    UnixLineEnd,
    LastLineEnd,
    UnixLastLineEnd,
}

impl Anchor {
    pub fn from_word(word: i32) -> Anchor {
        use Anchor::*;
        [Start, End, LastMatch, LineStart, UnixLineStart, LineEnd, UnixLineEnd, LastLineEnd, UnixLastLineEnd]
            [word as usize]
    }
}

pub(super) fn compile(parsed: &Parsed) -> Vec<i32> {
    let groups = parsed.names.len();
    let mut writer = Writer { code: vec![0; header::SIZE], registers: 2 * (groups as i32 + 1), groups };
    writer.node(&parsed.root, !parsed.refers_back);
    writer.code.push(op::RETURN);
    writer.code[header::GROUPS] = groups as i32;
    writer.code[header::FLAGS] = parsed.flags;
    writer.code[header::REGISTERS] = writer.registers;
    with_text(writer.code, &parsed.names.iter().flat_map(|name| [name, ","]).collect::<String>())
}

pub(super) fn syntax_error(description: &str, index: i32) -> Vec<i32> {
    with_text(vec![-1, index, 0], description)
}

fn with_text(mut code: Vec<i32>, text: &str) -> Vec<i32> {
    code[header::TEXT] = code.len() as i32;
    code.extend(text.chars().map(|c| c as i32));
    code
}

struct Writer {
    code: Vec<i32>,
    registers: i32,
    groups: usize,
}

impl Writer {
    /// Gives the place of the instruction.
    fn emit(&mut self, words: &[i32]) -> usize {
        self.code.extend_from_slice(words);
        self.code.len() - words.len()
    }

    fn point_here(&mut self, operand: usize) {
        self.code[operand] = self.code.len() as i32;
    }

    fn take_registers(&mut self, count: i32) -> i32 {
        self.registers += count;
        self.registers - count
    }

    fn with_set(&mut self, words: &[i32], set: &Set) {
        self.emit(words);
        let below = |end: u32| 1u128.checked_shl(end).unwrap_or(0).wrapping_sub(1);
        let bits = set.ranges().iter().fold(0, |bits, range| bits | below(range.1 + 1) & !below(range.0));
        self.code.extend([0, 32, 64, 96].map(|shift| (bits >> shift) as i32));
        self.code.push(set.ranges().len() as i32);
        self.code.extend(set.ranges().iter().flat_map(|range| [range.0 as i32, range.1 as i32]));
        self.code[header::PAIRS] |= i32::from(set.ranges().last().is_some_and(|range| range.1 >= 0xd800));
    }

    /// `forgetful` says that whether the rest matches depends only on the position, and on no register.
    fn node(&mut self, node: &Node, forgetful: bool) {
        match node {
            Node::One(set) => match *set.ranges() {
                [(first, last)] if first == last && first < 0xd800 => drop(self.emit(&[op::UNIT, first as i32])),
                _ => self.with_set(&[op::SET], set),
            },
            Node::Sequence(nodes) => nodes.iter().for_each(|node| self.node(node, forgetful)),
            Node::Either(branches) => self.either(branches, forgetful),
            Node::Capture(group, body) => {
                let register = self.take_registers(1);
                self.emit(&[op::OPEN, register]);
                self.node(body, forgetful);
                self.emit(&[op::CLOSE, register, *group as i32]);
            }
            Node::Repeat { body, min, max, greed } => self.repeat(body, *min, *max, *greed, forgetful),
            Node::Atomic(body) => self.enclosed(&[op::ATOMIC, 0], |writer| writer.node(body, false)),
            Node::Ahead { body, wanted } => {
                self.enclosed(&[op::AHEAD, 0, i32::from(*wanted)], |writer| writer.node(body, false));
            }
            Node::Behind { body, wanted, min, max } => {
                self.enclosed(&[op::BEHIND, 0, i32::from(*wanted), *min, *max], |writer| writer.node(body, false));
            }
            Node::Anchor(anchor) => drop(self.emit(&[op::ANCHOR, *anchor as i32])),
            Node::Boundary { word, wanted } => self.with_set(&[op::BOUNDARY, i32::from(*wanted)], word),
            Node::Again { group, .. } if *group > self.groups => self.with_set(&[op::SET], &Set::default()),
            Node::Again { group, ascii_cases, unicode_cases } => {
                self.emit(&[op::AGAIN, *group as i32, i32::from(*ascii_cases) + i32::from(*unicode_cases)]);
            }
        }
    }

    fn enclosed(&mut self, words: &[i32], body: impl FnOnce(&mut Writer)) {
        let start = self.emit(words);
        body(self);
        self.code.push(op::RETURN);
        self.point_here(start + 1);
    }

    fn either(&mut self, branches: &[Node], forgetful: bool) {
        let Some((last, others)) = branches.split_last() else { return };
        let mut exits = Vec::new();
        for branch in others {
            let fork = self.emit(&[op::FORK, 0]);
            self.node(branch, forgetful);
            exits.push(self.emit(&[op::JUMP, 0]));
            self.point_here(fork + 1);
        }
        self.node(last, forgetful);
        exits.into_iter().for_each(|exit| self.point_here(exit + 1));
    }

    fn repeat(&mut self, body: &Node, min: i32, max: i32, greed: Greed, forgetful: bool) {
        if let Node::One(set) = body {
            return self.with_set(&[op::RUN, min, max, greed as i32], set);
        }
        if greed != Greed::Possessive {
            let remembers = forgetful && max == UNBOUNDED && greed == Greed::Greedy;
            return self.looped([min, max, greed as i32], remembers, |writer| writer.node(body, forgetful && max == 1));
        }
        // The JDK gives back neither a round nor a part of one.
        self.enclosed(&[op::ATOMIC, 0], |writer| {
            writer.looped([min, max, Greed::Greedy as i32], false, |writer| {
                writer.enclosed(&[op::ATOMIC, 0], |writer| writer.node(body, false));
            });
        });
    }

    fn looped(&mut self, [min, max, greed]: [i32; 3], remembers: bool, body: impl FnOnce(&mut Writer)) {
        let register = self.take_registers(2);
        self.emit(&[op::ENTER, register]);
        let head = self.emit(&[op::LOOP, register, min, max, greed, 0, i32::from(remembers), op::ROUND, register]);
        body(self);
        self.emit(&[op::JUMP, head as i32]);
        self.point_here(head + 5);
    }
}
