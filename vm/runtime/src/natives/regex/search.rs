//! Runs a compiled pattern by backtracking, with its choices on the heap and a bound on its work.

use hashbrown::HashSet;

use super::program::{Anchor, Greed, header, op};

/// Past this many open choices or saved registers, a match ends in the `StackOverflowError` that the JDK has long had.
const MAX_OPEN: usize = 1 << 22;

pub(super) enum Halt {
    OutOfWork,
    TooDeep,
}

/// The bounds of a search, as `Matcher` defines them.
pub(super) struct Bounds {
    pub from: usize,
    pub to: usize,
    pub last_match: usize,
    pub transparent: bool,
    pub anchoring: bool,
}

#[derive(Clone, Copy)]
enum Retry {
    Once,
    /// Gives back one code point at a time, down to this position.
    Shorter(usize),
    /// Takes one more code point for the `RUN` at the choice, up to this many.
    Longer(i32),
    /// Notes that a round of this loop failed here.
    Remember(usize),
}

struct Choice {
    pc: usize,
    at: usize,
    trail: usize,
    retry: Retry,
}

pub(super) struct Search<'a> {
    code: &'a [i32],
    text: &'a [u16],
    bounds: Bounds,
    choices: Vec<Choice>,
    /// Registers and their earlier values.
    trail: Vec<(usize, i32)>,
    /// Keeps patterns such as `(a+)+b` from taking exponential time.
    failed_rounds: HashSet<(usize, usize)>,
    pub registers: Vec<i32>,
    pub work_left: u64,
    pub hit_end: bool,
    pub requires_end: bool,
}

impl<'a> Search<'a> {
    pub fn new(code: &'a [i32], text: &'a [u16], bounds: Bounds, work_left: u64) -> Search<'a> {
        Search {
            code,
            text,
            bounds,
            choices: Vec::new(),
            trail: Vec::new(),
            failed_rounds: HashSet::new(),
            registers: vec![-1; code[header::REGISTERS] as usize],
            work_left,
            hit_end: false,
            requires_end: false,
        }
    }

    /// Looks for a match that starts here and, if `whole`, ends with the region.
    pub fn match_at(&mut self, start: usize, whole: bool) -> Result<bool, Halt> {
        let end = self.run(header::SIZE, start, whole.then_some(self.bounds.to))?;
        if let Some(end) = end {
            self.registers[..2].copy_from_slice(&[start as i32, end as i32]);
        }
        Ok(end.is_some())
    }

    pub fn find(&mut self, mut start: usize) -> Result<bool, Halt> {
        if self.code[header::SIZE..].starts_with(&[op::ANCHOR, Anchor::Start as i32]) {
            return self.match_at(start, false);
        }
        while start <= self.bounds.to {
            if self.match_at(start, false)? {
                return Ok(true);
            }
            start += if self.code[header::PAIRS] != 0 && self.splits_pair(start + 1) { 2 } else { 1 };
        }
        self.hit_end = true;
        Ok(false)
    }

    fn spend(&mut self, work: usize) -> Result<(), Halt> {
        self.work_left = self.work_left.checked_sub(work as u64).ok_or(Halt::OutOfWork)?;
        Ok(())
    }

    fn set(&mut self, register: usize, value: i32) {
        self.trail.push((register, self.registers[register]));
        self.registers[register] = value;
    }

    fn undo(&mut self, length: usize) {
        for (register, value) in self.trail.drain(length..).rev() {
            self.registers[register] = value;
        }
    }

    fn choose(&mut self, pc: usize, at: usize, retry: Retry) {
        self.choices.push(Choice { pc, at, trail: self.trail.len(), retry });
    }

    /// Runs up to a `RETURN`, at the position `goal` if there is one. Recurses only as deep as the pattern nests.
    fn run(&mut self, mut pc: usize, mut at: usize, goal: Option<usize>) -> Result<Option<usize>, Halt> {
        let (choices, trail) = (self.choices.len(), self.trail.len());
        loop {
            self.spend(1)?;
            if self.choices.len() + self.trail.len() > MAX_OPEN {
                return Err(Halt::TooDeep);
            }
            let next = if self.code[pc] != op::RETURN {
                self.step(pc, at)?
            } else if goal.is_none_or(|goal| goal == at) {
                // As in the JDK, what a finished look-around or atomic group has captured stays captured.
                self.choices.truncate(choices);
                self.trail.truncate(trail);
                return Ok(Some(at));
            } else {
                None
            };
            match next.or_else(|| self.backtrack(choices)) {
                Some(next) => (pc, at) = next,
                None => {
                    self.undo(trail);
                    return Ok(None);
                }
            }
        }
    }

    fn backtrack(&mut self, floor: usize) -> Option<(usize, usize)> {
        while self.choices.len() > floor {
            let Choice { pc, at, trail, retry } = self.choices.pop()?;
            self.undo(trail);
            match retry {
                Retry::Once => return Some((pc, at)),
                Retry::Remember(head) => {
                    self.failed_rounds.insert((head, at));
                    return Some((pc, at));
                }
                Retry::Shorter(least) => {
                    let at = least.max(at - if self.splits_pair(at - 1) { 2 } else { 1 });
                    if at > least {
                        self.choose(pc, at, retry);
                    }
                    return Some((pc, at));
                }
                Retry::Longer(left) => {
                    if let Some(at) = self.take(pc + 4, at) {
                        if left > 1 {
                            self.choose(pc, at, Retry::Longer(left - 1));
                        }
                        return Some((self.after_set(pc + 4), at));
                    }
                }
            }
        }
        None
    }

    /// The next instruction and position, or nothing if this one fails.
    fn step(&mut self, pc: usize, at: usize) -> Result<Option<(usize, usize)>, Halt> {
        let code = self.code;
        let operand = |index: usize| code[pc + index] as usize;
        let stay = |next: usize| Some((next, at));
        Ok(match code[pc] {
            op::UNIT => {
                self.hit_end |= at >= self.bounds.to;
                (at < self.bounds.to && usize::from(self.text[at]) == operand(1)).then_some((pc + 2, at + 1))
            }
            op::SET => self.take(pc + 1, at).map(|at| (self.after_set(pc + 1), at)),
            op::RUN => self.take_run(pc, at)?.map(|at| (self.after_set(pc + 4), at)),
            op::FORK => {
                self.choose(operand(1), at, Retry::Once);
                stay(pc + 2)
            }
            op::JUMP => stay(operand(1)),
            op::OPEN => {
                self.set(operand(1), at as i32);
                stay(pc + 2)
            }
            op::CLOSE => {
                self.set(2 * operand(2), self.registers[operand(1)]);
                self.set(2 * operand(2) + 1, at as i32);
                stay(pc + 3)
            }
            op::ENTER => {
                self.set(operand(1), 0);
                self.set(operand(1) + 1, -1);
                stay(pc + 2)
            }
            op::LOOP => stay(self.turn(pc, at)),
            op::ROUND => {
                self.set(operand(1), self.registers[operand(1)] + 1);
                self.set(operand(1) + 1, at as i32);
                stay(pc + 2)
            }
            op::ATOMIC => self.run(pc + 2, at, None)?.map(|at| (operand(1), at)),
            op::AHEAD => {
                self.requires_end |= operand(2) == 0 && at >= self.sight().1;
                (self.look(pc + 3, at, None)? == (operand(2) != 0)).then_some((operand(1), at))
            }
            op::BEHIND => (self.look_behind(pc, at)? == (operand(2) != 0)).then_some((operand(1), at)),
            op::ANCHOR => self.is_at(Anchor::from_word(code[pc + 1]), at).then_some((pc + 2, at)),
            op::BOUNDARY => (self.is_boundary(pc + 2, at)? == (operand(1) != 0)).then(|| (self.after_set(pc + 2), at)),
            _ => self.take_again(operand(1), operand(2), at)?.map(|at| (pc + 3, at)),
        })
    }

    /// Whether the loop at `pc` takes another round or leaves. A round that matched nothing ends it.
    fn turn(&mut self, pc: usize, at: usize) -> usize {
        let [register, min, max, greed, exit, remembers] = std::array::from_fn(|index| self.code[pc + 1 + index]);
        let (count, began) = (self.registers[register as usize], self.registers[register as usize + 1]);
        let (round, exit) = (pc + 7, exit as usize);
        if began == at as i32 || count >= max {
            exit
        } else if count < min {
            round
        } else if greed == Greed::Reluctant as i32 {
            self.choose(round, at, Retry::Once);
            exit
        } else if remembers != 0 && self.failed_rounds.contains(&(pc, at)) {
            exit
        } else {
            self.choose(exit, at, if remembers != 0 { Retry::Remember(pc) } else { Retry::Once });
            round
        }
    }

    fn take_run(&mut self, pc: usize, start: usize) -> Result<Option<usize>, Halt> {
        let [min, max, greed] = std::array::from_fn(|index| self.code[pc + 1 + index]);
        let reluctant = greed == Greed::Reluctant as i32;
        let (mut at, mut least, mut count) = (start, start, 0);
        while count < if reluctant { min } else { max } {
            let Some(next) = self.take(pc + 4, at) else { break };
            (at, count) = (next, count + 1);
            if count == min {
                least = at;
            }
        }
        self.spend(at - start)?;
        if count < min {
            return Ok(None);
        }
        if reluctant && max > min {
            self.choose(pc, at, Retry::Longer(max - min));
        } else if greed == Greed::Greedy as i32 && at > least {
            self.choose(self.after_set(pc + 4), at, Retry::Shorter(least));
        }
        Ok(Some(at))
    }

    fn take_again(&mut self, group: usize, cases: usize, at: usize) -> Result<Option<usize>, Halt> {
        let Ok(start) = usize::try_from(self.registers[2 * group]) else { return Ok(None) };
        let earlier = &self.text[start..self.registers[2 * group + 1] as usize];
        let end = at + earlier.len();
        if end > self.bounds.to {
            self.hit_end = true;
            return Ok(None);
        }
        self.spend(earlier.len())?;
        let fold = |unit: &u16| match char::from_u32((*unit).into()) {
            Some(c) if cases == 2 || cases == 1 && c.is_ascii() => c.to_lowercase().next().unwrap_or(c).into(),
            _ => u32::from(*unit),
        };
        Ok(earlier.iter().map(fold).eq(self.text[at..end].iter().map(fold)).then_some(end))
    }

    /// How far look-arounds and word boundaries can see.
    fn sight(&self) -> (usize, usize) {
        if self.bounds.transparent { (0, self.text.len()) } else { (self.bounds.from, self.bounds.to) }
    }

    fn look(&mut self, pc: usize, at: usize, goal: Option<usize>) -> Result<bool, Halt> {
        let (region, sight) = ((self.bounds.from, self.bounds.to), self.sight());
        if goal.is_some() {
            self.bounds.from = sight.0
        } else {
            self.bounds.to = sight.1
        }
        let end = self.run(pc, at, goal);
        (self.bounds.from, self.bounds.to) = region;
        Ok(end?.is_some())
    }

    fn look_behind(&mut self, pc: usize, at: usize) -> Result<bool, Halt> {
        let Some(nearest) = at.checked_sub(self.code[pc + 3] as usize) else { return Ok(false) };
        for start in (at.saturating_sub(self.code[pc + 4] as usize).max(self.sight().0)..=nearest).rev() {
            if (start == at || !self.splits_pair(start)) && self.look(pc + 5, start, Some(at))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn splits_pair(&self, at: usize) -> bool {
        at > 0 && at < self.text.len() && self.text[at] >> 10 == 0x37 && self.text[at - 1] >> 10 == 0x36
    }

    /// The code point at a position, and the position after it.
    fn point(&self, at: usize) -> (i32, usize) {
        let unit = i32::from(self.text[at]);
        if unit >= 0xd800 && self.splits_pair(at + 1) {
            (0x10000 + ((unit & 0x3ff) << 10) + i32::from(self.text[at + 1] & 0x3ff), at + 2)
        } else {
            (unit, at + 1)
        }
    }

    fn after_set(&self, set: usize) -> usize {
        set + 5 + 2 * self.code[set + 4] as usize
    }

    fn holds(&self, set: usize, point: i32) -> bool {
        if point < 128 {
            return self.code[set + (point >> 5) as usize] >> (point & 31) & 1 != 0;
        }
        let (ranges, _) = self.code[set + 5..self.after_set(set)].as_chunks::<2>();
        ranges.get(ranges.partition_point(|range| range[1] < point)).is_some_and(|range| range[0] <= point)
    }

    fn take(&mut self, set: usize, at: usize) -> Option<usize> {
        match (at < self.bounds.to).then(|| self.point(at)) {
            Some((point, next)) if next <= self.bounds.to => self.holds(set, point).then_some(next),
            _ => {
                self.hit_end = true;
                None
            }
        }
    }

    fn touch_end(&mut self) {
        (self.hit_end, self.requires_end) = (true, true);
    }

    fn is_boundary(&mut self, word: usize, at: usize) -> Result<bool, Halt> {
        let (from, to) = self.sight();
        let before = at > from && self.is_in_word(word, at - if self.splits_pair(at - 1) { 2 } else { 1 })?;
        if at >= to {
            self.touch_end();
        }
        Ok(before != (at < to && self.is_in_word(word, at)?))
    }

    /// An accent belongs to a word if it sits on a letter or a digit.
    fn is_in_word(&mut self, word: usize, at: usize) -> Result<bool, Halt> {
        let is_accent =
            |unit: &u16| char::from_u32((*unit).into()).is_some_and(unicode_normalization::char::is_combining_mark);
        if self.holds(word, self.point(at).0) {
            return Ok(true);
        }
        let before = &self.text[self.sight().0.min(at)..=at];
        let accents = before.iter().rev().take_while(|unit| is_accent(unit)).count();
        self.spend(accents)?;
        let base = before.iter().rev().nth(accents).and_then(|unit| char::from_u32((*unit).into()));
        Ok(accents > 0 && base.is_some_and(char::is_alphanumeric))
    }

    fn is_at(&mut self, anchor: Anchor, at: usize) -> bool {
        use Anchor::*;
        let (from, to) = if self.bounds.anchoring { (self.bounds.from, self.bounds.to) } else { (0, self.text.len()) };
        let unix = matches!(anchor, UnixLineStart | UnixLineEnd | UnixLastLineEnd);
        let text = self.text;
        let is_break = |at: usize| text[at] == 10 || !unix && matches!(text[at], 13 | 0x85 | 0x2028 | 0x2029);
        let splits_break = |at: usize| !unix && at > 0 && text.get(at - 1..=at) == Some(&[13, 10]);
        match anchor {
            Start => at == from,
            LastMatch => at == self.bounds.last_match,
            End => {
                self.hit_end |= at == to;
                at == to
            }
            LineStart | UnixLineStart => {
                self.hit_end |= at == to;
                at != to && (at <= from || is_break(at - 1) && !splits_break(at))
            }
            LineEnd | UnixLineEnd if at < to => is_break(at) && !splits_break(at),
            _ => {
                let found = at >= to
                    || at + 1 == to && is_break(at) && !splits_break(at)
                    || at + 2 == to && splits_break(at + 1);
                if found {
                    self.touch_end();
                }
                found
            }
        }
    }
}
