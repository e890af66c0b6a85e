//! Turns an assembly into code: withdraws forbidden landings, threads jumps, drops dead code, builds the tables.

use brvm_bytecode::{Code, Fault, Handler, Insn, Pc, Site, SwitchTable};
use brvm_grammar::SourceFile;

use super::assembly::{Assembly, Asserts, Item, OUTERMOST, Op, PendingSite, Region, RegionId};

/// A chain of jumps is followed only so far, for it may be a cycle.
const MAX_THREADED_JUMPS: usize = 8;

/// What control can meet from an instruction on.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Ahead {
    no_value: bool,
    asserts: Asserts,
}

/// Here every `Pc` is an index into `ops`.
struct Layout {
    ops: Vec<Op>,
    regions: Vec<Region>,
    switches: Vec<SwitchTable>,
    sites: Vec<PendingSite>,
    /// Each site's first instruction, and the site, in the order of the instructions.
    site_starts: Vec<(usize, usize)>,
}

pub(super) fn finish(assembly: Assembly, registers: u16, file: &SourceFile) -> Code {
    let Assembly { items, cold, labels, regions, sites, switches, data, .. } = assembly;
    let ops = Vec::with_capacity(items.len() + cold.len());
    let mut layout = Layout { ops, regions, switches, sites, site_starts: Vec::new() };
    let mut places = vec![0; labels.len()];
    let mut marks = Vec::new();
    for item in items.into_iter().chain(cold) {
        let next = layout.ops.len();
        match item {
            Item::Op(op) => layout.ops.push(op),
            Item::Label(label) => places[label as usize] = next as Pc,
            Item::Site(site) => layout.site_starts.push((next, site)),
            Item::Assert(asserts) => marks.push((next, Ahead { no_value: false, asserts })),
            Item::NoValue => marks.push((next, Ahead { no_value: true, asserts: 0 })),
        }
    }
    layout.retarget(&places);
    if !marks.is_empty() && layout.sites.iter().any(|site| site.repair.is_some()) {
        layout.withdraw_landings(&marks);
    }
    layout.thread_jumps();
    let kept = layout.live_ops();
    layout.compact(&kept);
    let mut code = Code { registers, data, lines: layout.lines(file), ..Code::default() };
    layout.fill_tables(&mut code);
    code.insns = layout.ops.iter().map(|op| op.insn).collect();
    code.switches = layout.switches;
    code
}

impl Layout {
    /// Replaces each target `t` by `places[t]`.
    fn retarget(&mut self, places: &[Pc]) {
        let moved = |target: &mut Pc| *target = places[*target as usize];
        self.ops.iter_mut().filter_map(|op| op.insn.target_mut()).for_each(moved);
        for table in &mut self.switches {
            table.cases.iter_mut().map(|(_, target)| target).chain([&mut table.default]).for_each(moved);
        }
        self.regions.iter_mut().flat_map(|region| &mut region.catches).for_each(|(_, target, _)| moved(target));
        for repair in self.sites.iter_mut().filter_map(|site| site.repair.as_mut()) {
            repair.skip.iter_mut().chain(repair.leave.as_mut().map(|leave| &mut leave.target)).for_each(moved);
        }
    }

    fn each_successor(&self, index: usize, mut visit: impl FnMut(usize)) {
        let insn = self.ops[index].insn;
        if let Insn::Switch { table, .. } = insn {
            let table = &self.switches[table as usize];
            table.cases.iter().for_each(|&(_, target)| visit(target as usize));
            visit(table.default as usize);
        }
        if let Some(target) = insn.target() {
            visit(target as usize);
        }
        if insn.falls_through() {
            visit(index + 1);
        }
    }

    /// A region and those around it, innermost first, without the outermost.
    fn enclosing(&self, region: RegionId) -> impl Iterator<Item = RegionId> {
        std::iter::successors(Some(region), |&region| Some(self.regions[region].parent))
            .take_while(|&region| region != OUTERMOST)
    }

    /// No skip may lead to an end without a value, and no early return may jump over an assertion.
    fn withdraw_landings(&mut self, marks: &[(usize, Ahead)]) {
        let mut ahead = vec![Ahead::default(); self.ops.len()];
        for &(index, mark) in marks {
            ahead[index].no_value |= mark.no_value;
            ahead[index].asserts |= mark.asserts;
        }
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for index in (0..self.ops.len()).rev() {
                let mut found = ahead[index];
                self.each_successor(index, |next| {
                    found.no_value |= ahead[next].no_value;
                    found.asserts |= ahead[next].asserts;
                });
                let catches = self.enclosing(self.ops[index].region).flat_map(|region| &self.regions[region].catches);
                catches.for_each(|&(_, handler, _)| found.asserts |= ahead[handler as usize].asserts);
                changed |= std::mem::replace(&mut ahead[index], found) != found;
            }
        }
        for &(start, site) in &self.site_starts {
            let site = &mut self.sites[site];
            if let Some(repair) = &mut site.repair {
                repair.skip.take_if(|skip| ahead[*skip as usize].no_value);
                repair.leave.take_if(|_| ahead[start].asserts & !site.still_run != 0);
            }
        }
    }

    fn thread_jumps(&mut self) {
        for index in 0..self.ops.len() {
            let Some(mut target) = self.ops[index].insn.target() else { continue };
            for _ in 0..MAX_THREADED_JUMPS {
                let Insn::Jump { target: further } = self.ops[target as usize].insn else { break };
                target = further;
            }
            let arrival = self.ops[target as usize].insn;
            match (&mut self.ops[index].insn, arrival) {
                (jump @ Insn::Jump { .. }, Insn::Return { .. } | Insn::ReturnVoid) => *jump = arrival,
                (branch, _) => branch.target_mut().into_iter().for_each(|old| *old = target),
            }
        }
    }

    /// Which instructions can run and do something.
    fn live_ops(&self) -> Vec<bool> {
        let mut live = vec![false; self.ops.len()];
        let mut entered = vec![false; self.regions.len()];
        let mut pending = vec![0];
        while let Some(index) = pending.pop() {
            if std::mem::replace(&mut live[index], true) {
                continue;
            }
            self.each_successor(index, |next| pending.push(next));
            for region in self.enclosing(self.ops[index].region) {
                if std::mem::replace(&mut entered[region], true) {
                    break;
                }
                let region = &self.regions[region];
                pending.extend(region.catches.iter().map(|&(_, handler, _)| handler as usize));
                pending.extend(region.site.into_iter().flat_map(|site| self.landings(site)));
            }
            pending.extend(self.sites_at(index).flat_map(|site| self.landings(site)));
        }
        let mut next_live = self.ops.len();
        for index in (0..self.ops.len()).rev() {
            let skipped = index + 1..=next_live;
            if matches!(self.ops[index].insn, Insn::Jump { target } if skipped.contains(&(target as usize))) {
                live[index] = false;
            } else if live[index] {
                next_live = index;
            }
        }
        live
    }

    /// The sites of one instruction, as opposed to those of whole statements.
    fn sites_at(&self, index: usize) -> impl Iterator<Item = usize> {
        let first = self.site_starts.partition_point(|&(start, _)| start < index);
        let here = self.site_starts[first..].iter().take_while(move |&&(start, _)| start == index);
        here.map(|&(_, site)| site).filter(|&site| !matches!(self.sites[site].fault, Fault::Exception))
    }

    fn landings(&self, site: usize) -> impl Iterator<Item = usize> {
        let repair = self.sites[site].repair.iter();
        repair.flat_map(|repair| [repair.skip, repair.leave.map(|leave| leave.target)]).flatten().map(|pc| pc as usize)
    }

    fn compact(&mut self, kept: &[bool]) {
        let count = |next: &mut Pc, &is_kept: &bool| Some(std::mem::replace(next, *next + Pc::from(is_kept)));
        let places: Vec<Pc> = kept.iter().scan(0, count).collect();
        let mut is_kept = kept.iter();
        self.ops.retain(|_| is_kept.next() == Some(&true));
        self.retarget(&places);
        self.site_starts.retain(|&(start, _)| kept[start]);
        self.site_starts.iter_mut().for_each(|(start, _)| *start = places[*start] as usize);
        let tables = std::mem::take(&mut self.switches);
        for op in &mut self.ops {
            if let Insn::Switch { table, .. } = &mut op.insn {
                self.switches.push(tables[*table as usize].clone());
                *table = self.switches.len() as u32 - 1;
            }
        }
    }

    fn lines(&self, file: &SourceFile) -> Vec<(Pc, u32)> {
        let mut lines: Vec<(Pc, u32)> = self.ops.iter().zip(0..).map(|(op, pc)| (pc, op.at)).collect();
        lines.dedup_by_key(|&mut (_, at)| at);
        lines.iter_mut().for_each(|(_, at)| *at = file.line_of(*at));
        lines.dedup_by_key(|&mut (_, line)| line);
        lines
    }

    fn site(&self, site: usize, start: Pc, end: Pc) -> Site {
        let PendingSite { id, fault, ref repair, .. } = self.sites[site];
        Site { id, pcs: start..end, fault, repair: repair.clone() }
    }

    /// Lists each run of a region when it ends, which puts inner ones first.
    fn fill_tables(&self, code: &mut Code) {
        for &(start, site) in &self.site_starts {
            if !matches!(self.sites[site].fault, Fault::Exception) {
                code.sites.push(self.site(site, start as Pc, start as Pc + 1));
            }
        }
        let mut open: Vec<(RegionId, Pc)> = Vec::new();
        for (region, pc) in self.ops.iter().map(|op| op.region).chain([OUTERMOST]).zip(0..) {
            if open.last().map_or(OUTERMOST, |&(innermost, _)| innermost) == region {
                continue;
            }
            let mut path: Vec<RegionId> = self.enclosing(region).collect();
            path.reverse();
            let shared = open.iter().zip(&path).take_while(|((open, _), wanted)| open == *wanted).count();
            for (ended, start) in open.drain(shared..).rev() {
                let Region { catches, site, .. } = &self.regions[ended];
                let handler = |&(class, target, register)| Handler { start, end: pc, target, register, class };
                code.handlers.extend(catches.iter().map(handler));
                code.sites.extend(site.map(|site| self.site(site, start, pc)));
            }
            open.extend(path[shared..].iter().map(|&region| (region, pc)));
        }
    }
}
