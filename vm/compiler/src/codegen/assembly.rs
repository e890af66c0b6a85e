//! Instructions on their way to becoming code. Until layout, every `Pc` in here is a label.

use brvm_bytecode::{ClassId, Fault, Insn, Pc, Reg, Repair, SiteId, SwitchTable};
use brvm_grammar::Span;

use super::exits::FinallyId;

const MAX_INSTRUCTIONS: usize = 4_000_000;

pub(super) type Mark = Pc;

/// An index into [`Assembly::regions`].
pub(super) type RegionId = usize;

/// The whole body, which has no handler and no site.
pub(super) const OUTERMOST: RegionId = 0;

/// A set of the first 64 classes that the body initialises.
pub(super) type Initialised = u64;

/// A set of the groups in [`Assembly::assert_groups`].
pub(super) type Asserts = u32;

#[derive(Clone, Copy)]
pub(super) struct Op {
    pub insn: Insn,
    /// The offset in the source that gives its line.
    pub at: u32,
    pub region: RegionId,
}

/// All but `Op` say something of the instruction that follows.
#[derive(Clone, Copy)]
pub(super) enum Item {
    Op(Op),
    Label(Mark),
    Site(usize),
    Assert(Asserts),
    /// A method or a switch expression ends here without its value.
    NoValue,
}

/// Code with the same handlers or the same statement's site. It need not be contiguous.
#[derive(Default)]
pub(super) struct Region {
    pub parent: RegionId,
    pub catches: Vec<(Option<ClassId>, Mark, Reg)>,
    pub site: Option<usize>,
}

pub(super) struct PendingSite {
    pub id: SiteId,
    pub fault: Fault,
    /// Layout withdraws the landings that control flow forbids.
    pub repair: Option<Repair>,
    /// The assertions that an early return from here still runs.
    pub still_run: Asserts,
}

pub(super) struct Assembly {
    /// The run of code that is being written.
    pub items: Vec<Item>,
    /// Finished runs that only decisions reach.
    pub cold: Vec<Item>,
    /// For each label, what every jump to it has initialised; `None` if nothing jumps there.
    pub labels: Vec<Option<Initialised>>,
    pub regions: Vec<Region>,
    pub sites: Vec<PendingSite>,
    pub switches: Vec<SwitchTable>,
    pub data: Vec<Vec<i64>>,
    /// Assertions, grouped by the `finally` blocks around them.
    assert_groups: Vec<Vec<FinallyId>>,
    classes: Vec<ClassId>,
    /// The classes that every path to here has initialised.
    pub initialised: Initialised,
    pub region: RegionId,
    pub at: u32,
    count: usize,
}

impl Assembly {
    pub fn new(head: Span) -> Assembly {
        Assembly {
            items: Vec::with_capacity(64),
            cold: Vec::new(),
            labels: Vec::new(),
            regions: vec![Region::default()],
            sites: Vec::new(),
            switches: Vec::new(),
            data: Vec::new(),
            assert_groups: Vec::new(),
            classes: Vec::new(),
            initialised: 0,
            region: OUTERMOST,
            at: head.start,
            count: 0,
        }
    }

    pub fn has_overflowed(&self) -> bool {
        self.count + self.labels.len() > MAX_INSTRUCTIONS
    }

    pub fn emit(&mut self, insn: Insn) {
        if let Some(target) = insn.target() {
            self.refer(target);
        }
        if !insn.falls_through() {
            self.initialised = Initialised::MAX;
        }
        self.count += 1;
        self.items.push(Item::Op(Op { insn, at: self.at, region: self.region }));
    }

    /// Emits a call or a throw. As with javac, whatever else fails has the line of the last of these, or else that of
    /// its statement or its branch of a conditional.
    pub fn emit_at(&mut self, span: Span, insn: Insn) {
        self.at = span.start;
        self.emit(insn);
    }

    pub fn copy(&mut self, dst: Reg, src: Reg) {
        if dst != src {
            self.emit(Insn::Move { dst, src });
        }
    }

    pub fn jump(&mut self, target: Mark) {
        self.emit(Insn::Jump { target });
    }

    pub fn mark(&mut self, item: Item) {
        self.items.push(item);
    }

    pub fn label(&mut self) -> Mark {
        self.labels.push(None);
        self.labels.len() as Mark - 1
    }

    /// Notes that control can go from here to the label.
    pub fn refer(&mut self, label: Mark) {
        *self.labels[label as usize].get_or_insert(Initialised::MAX) &= self.initialised;
    }

    /// Places a label that only earlier code can refer to.
    pub fn place(&mut self, label: Mark) {
        if let Some(initialised) = self.labels[label as usize] {
            self.initialised &= initialised;
            self.mark(Item::Label(label));
        }
    }

    /// A label here, for later code to refer to.
    pub fn here(&mut self) -> Mark {
        let label = self.label();
        self.mark(Item::Label(label));
        label
    }

    pub fn enter_region(&mut self, catches: Vec<(Option<ClassId>, Mark, Reg)>, site: Option<usize>) {
        catches.iter().for_each(|&(_, handler, _)| self.refer(handler));
        self.regions.push(Region { parent: self.region, catches, site });
        self.region = self.regions.len() - 1;
    }

    pub fn leave_region(&mut self) {
        self.region = self.regions[self.region].parent;
    }

    /// Initialises a class, unless every path to here has done so.
    pub fn initialise(&mut self, class: Option<ClassId>) {
        let Some(class) = class else { return };
        let bit = Initialised::checked_shl(1, position_or_push(&mut self.classes, &class)).unwrap_or(0);
        if self.initialised & bit == 0 {
            self.emit(Insn::Initialise { class });
            self.initialised |= bit;
        }
    }

    /// Notes that an assertion starts here. Groups past the last bit share it.
    pub fn start_assert(&mut self, inside: &Vec<FinallyId>) {
        let group = position_or_push(&mut self.assert_groups, inside).min(Asserts::BITS - 1);
        self.mark(Item::Assert(1 << group));
        // The mark needs an instruction of its own, even for `assert true`. Layout drops this one.
        let next = self.label();
        self.jump(next);
        self.place(next);
    }

    /// The groups so far whose assertions lie in one of the given `finally` blocks.
    pub fn asserts_inside(&self, blocks: &[FinallyId]) -> Asserts {
        let groups = self.assert_groups.iter().zip(0..Asserts::BITS - 1);
        groups.filter(|(around, _)| around.iter().any(|block| blocks.contains(block))).map(|(_, bit)| 1 << bit).sum()
    }
}

fn position_or_push<T: PartialEq + Clone>(list: &mut Vec<T>, wanted: &T) -> u32 {
    list.iter().position(|known| known == wanted).unwrap_or_else(|| {
        list.push(wanted.clone());
        list.len() - 1
    }) as u32
}
