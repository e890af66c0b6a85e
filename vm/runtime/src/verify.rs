//! The checks that a method must pass before it runs, and the data flow that finds its references.
//!
//! They prove that every register lies in the frame, that control stays within the method, that calls fit their
//! callees, and that whatever is used as a reference is one that the collector knows of. That an object is of the
//! class that an instruction expects is proved by the compiler's type checker, and not again here.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use brvm_bytecode::{Code, Fault, Insn, Kind, Loader, Operand, Pc, Reg, Variable};
use hashbrown::HashMap;
use smallvec::{SmallVec, smallvec};

type Checked<T> = Result<T, String>;

fn require(condition: bool, fault: &str) -> Checked<()> {
    if condition { Ok(()) } else { Err(fault.to_owned()) }
}

/// The registers that hold references.
#[derive(Clone)]
struct Registers(SmallVec<[u64; 2]>);

impl Registers {
    fn has(&self, register: Reg) -> bool {
        self.0[usize::from(register / 64)] >> (register % 64) & 1 != 0
    }

    fn set(&mut self, register: Reg, is_ref: bool) {
        let word = &mut self.0[usize::from(register / 64)];
        *word = *word & !(1 << (register % 64)) | u64::from(is_ref) << (register % 64);
    }

    fn require(&self, register: Reg) -> Checked<()> {
        if self.has(register) { Ok(()) } else { Err(format!("r{register} may not hold a reference")) }
    }

    fn clear_from(&mut self, register: Reg) {
        let word = usize::from(register / 64);
        self.0[word] &= (1 << (register % 64)) - 1;
        self.0[word + 1..].fill(0);
    }

    /// Keeps what both have, and says whether that lost any.
    fn intersect(&mut self, other: &Registers) -> bool {
        let mut changed = false;
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            changed |= *word & !other != 0;
            *word &= other;
        }
        changed
    }

    /// Checks an instruction's operands, and moves past it.
    fn step(&mut self, insn: Insn, code: &Code, result: Kind, loader: &dyn Loader) -> Checked<()> {
        let fits = |first: Reg, count: usize| usize::from(first) + count <= usize::from(code.registers);
        let operands = insn.operands();
        for operand in &operands {
            if let Operand::InRef(register) = *operand {
                self.require(register)?;
            }
        }
        match insn {
            Insn::Move { dst, src } => self.set(dst, self.has(src)),
            Insn::CallStatic { dst, window, first, method }
            | Insn::CallDirect { dst, window, first, method }
            | Insn::CallVirtual { dst, window, first, method } => {
                let callee = loader.method(method);
                require(fits(window, 1 + callee.params.len()), "the arguments lie outside the frame")?;
                for (index, _) in (0..).zip(&callee.params).filter(|(_, kind)| **kind == Kind::Ref) {
                    self.require(if index == 0 { first } else { window + 1 + index })?;
                }
                self.clear_from(window);
                if callee.result != Kind::Void {
                    self.set(dst, callee.result == Kind::Ref);
                }
            }
            Insn::Return { src } if result == Kind::Ref => self.require(src)?,
            Insn::Return { .. } => require(result != Kind::Void, "a void method returns a value")?,
            Insn::ReturnVoid => require(result == Kind::Void, "the result is missing")?,
            Insn::Concat { first, count, .. } => {
                require(fits(first, count.into()), "the parts lie outside the frame")?;
                (first..first + count).try_for_each(|part| self.require(part))?;
            }
            Insn::NewMultiArray { first, count, .. } => {
                require(count > 0 && fits(first, count.into()), "the lengths lie outside the frame")?;
            }
            Insn::Native { .. } => self.set(0, result == Kind::Ref),
            _ => {}
        }
        match operands.first() {
            Some(&Operand::Out(dst)) => self.set(dst, false),
            Some(&Operand::OutRef(dst)) => self.set(dst, true),
            _ => {}
        }
        if let Insn::LoopLt { counter, .. } | Insn::LoopLe { counter, .. } | Insn::LoopLtImm { counter, .. } = insn {
            self.set(counter, false);
        }
        Ok(())
    }
}

/// A way out of an instruction that the runtime takes: to a handler, or to a skip or a return.
#[derive(Clone, Copy)]
struct Landing {
    target: Pc,
    /// The register that the runtime fills, and whether with a reference.
    value: Option<(Reg, bool)>,
}

/// The landings of each instruction; empty if the method has none.
fn landings(code: &Code, result: Kind) -> Checked<Vec<SmallVec<[Landing; 2]>>> {
    let mut by_pc = Vec::new();
    let mut add = |pcs: std::ops::Range<Pc>, landing: Landing| {
        let inside = pcs.end as usize <= code.insns.len() && (landing.target as usize) < code.insns.len();
        let in_frame = landing.value.is_none_or(|(register, _)| register < code.registers);
        require(inside && in_frame, "a handler or a site lies outside the method")?;
        by_pc.resize(code.insns.len(), SmallVec::new());
        pcs.for_each(|pc| by_pc[pc as usize].push(landing));
        Checked::Ok(())
    };
    for handler in &code.handlers {
        add(handler.start..handler.end, Landing { target: handler.target, value: Some((handler.register, true)) })?;
    }
    for site in &code.sites {
        let Some(repair) = &site.repair else { continue };
        if let Some(target) = repair.skip {
            add(site.pcs.clone(), Landing { target, value: None })?;
        }
        if let Some(leave) = repair.leave {
            let value = leave.value.map(|register| (register, result == Kind::Ref));
            add(site.pcs.clone(), Landing { target: leave.target, value })?;
        }
    }
    Ok(by_pc)
}

fn targets(insn: Insn, code: &Code) -> impl Iterator<Item = Pc> {
    let table = if let Insn::Switch { table, .. } = insn { code.switches.get(table as usize) } else { None };
    let cases = table.into_iter().flat_map(|table| table.cases.iter().map(|case| case.1).chain([table.default]));
    cases.chain(insn.target())
}

/// The checks that need no data flow.
fn check_operands(insn: Insn, code: &Code) -> Checked<()> {
    for operand in insn.operands() {
        if let Operand::In(r) | Operand::InRef(r) | Operand::Out(r) | Operand::OutRef(r) | Operand::Reg(r) = operand {
            require(r < code.registers, "a register lies outside the frame")?;
        }
    }
    require(targets(insn, code).all(|target| (target as usize) < code.insns.len()), "a jump leaves the method")?;
    match insn {
        Insn::Switch { table, .. } => require((table as usize) < code.switches.len(), "the table is missing"),
        Insn::FillArray { data, .. } => require((data as usize) < code.data.len(), "the data is missing"),
        Insn::DivIntImm { imm, .. } | Insn::RemIntImm { imm, .. } => require(imm > 0, "the divisor is not positive"),
        Insn::Box { kind, .. } => require((Kind::Byte..=Kind::Double).contains(&kind), "there is no such box"),
        Insn::Resume => Err("the instruction is the runtime's own".to_owned()),
        _ => Ok(()),
    }
}

fn check_sites(code: &Code) -> Checked<()> {
    for site in &code.sites {
        let mut registers: SmallVec<[Reg; 16]> =
            site.repair.iter().flat_map(|repair| repair.locals.iter().map(|local| local.1)).collect();
        if let Fault::Null { operand, variable, .. } = site.fault {
            registers.push(operand);
            match variable {
                Some(Variable::Local(register) | Variable::Field { object: register, .. }) => registers.push(register),
                Some(Variable::Element { array, index }) => registers.extend([array, index]),
                Some(Variable::Static(_)) | None => {}
            }
        }
        require(registers.iter().all(|&register| register < code.registers), "a site's register is not in the frame")?;
    }
    Ok(())
}

/// Which registers hold references where.
pub(crate) struct References {
    result: Kind,
    /// Where control can arrive other than from the instruction before, in order.
    blocks: Vec<Pc>,
    /// For each block that can be reached, its registers on entry.
    entries: Vec<Option<Registers>>,
    maps: RefCell<HashMap<Pc, Rc<[Reg]>>>,
}

impl References {
    /// For code that never has a frame.
    pub fn none() -> References {
        References { result: Kind::Void, blocks: Vec::new(), entries: Vec::new(), maps: RefCell::default() }
    }

    /// The registers that hold references before an instruction, in order.
    pub fn at(&self, code: &Code, pc: Pc, loader: &dyn Loader) -> Rc<[Reg]> {
        let mut maps = self.maps.borrow_mut();
        let map = maps.entry(pc).or_insert_with(|| {
            let block = self.blocks.partition_point(|&start| start <= pc).checked_sub(1);
            let Some(block) = block else { return Rc::default() };
            let mut registers = self.entries[block].clone().expect("a frame stands in code that can be reached");
            for &insn in &code.insns[self.blocks[block] as usize..pc as usize] {
                registers.step(insn, code, self.result, loader).expect("the method was verified");
            }
            (0..code.registers).filter(|&register| registers.has(register)).collect()
        });
        map.clone()
    }

    fn flow_to(&mut self, target: Pc, registers: &Registers, work: &mut BTreeSet<usize>) {
        let block = self.blocks.partition_point(|&start| start < target);
        let changed = match &mut self.entries[block] {
            Some(entry) => entry.intersect(registers),
            unreached => unreached.replace(registers.clone()).is_none(),
        };
        if changed {
            work.insert(block);
        }
    }
}

pub(crate) fn verify(code: &Code, params: &[Kind], result: Kind, loader: &dyn Loader) -> Checked<References> {
    let place = |pc: usize| move |fault: String| format!("{fault} at {pc} ({:?})", code.insns[pc]);
    require(code.insns.last().is_some_and(|last| !last.falls_through()), "control runs off the end")?;
    require(params.len() <= usize::from(code.registers), "the parameters lie outside the frame")?;
    check_sites(code)?;
    let landings = landings(code, result)?;
    let mut blocks = vec![0];
    for (pc, &insn) in code.insns.iter().enumerate() {
        check_operands(insn, code).map_err(place(pc))?;
        blocks.extend(targets(insn, code));
    }
    blocks.extend(landings.iter().flatten().map(|landing| landing.target));
    blocks.sort_unstable();
    blocks.dedup();

    let mut arguments = Registers(smallvec![0; usize::from(code.registers) / 64 + 1]);
    (0..).zip(params).for_each(|(register, &kind)| arguments.set(register, kind == Kind::Ref));
    let mut found = References { result, entries: vec![None; blocks.len()], blocks, maps: RefCell::default() };
    let mut work = BTreeSet::new();
    found.flow_to(0, &arguments, &mut work);

    // A register only ever stops being a reference, so a fault seen on the way is a fault at the fixed point too.
    while let Some(block) = work.pop_first() {
        let mut registers = found.entries[block].clone().expect("only a reached block is queued");
        let end = found.blocks.get(block + 1).map_or(code.insns.len(), |&next| next as usize);
        for pc in found.blocks[block] as usize..end {
            let insn = code.insns[pc];
            for landing in landings.get(pc).into_iter().flatten() {
                let mut landed = registers.clone();
                if let Some(window) = crate::frames::window_of(insn) {
                    landed.clear_from(window);
                }
                if let Some((register, is_ref)) = landing.value {
                    landed.set(register, is_ref);
                }
                found.flow_to(landing.target, &landed, &mut work);
            }
            registers.step(insn, code, result, loader).map_err(place(pc))?;
            targets(insn, code).for_each(|target| found.flow_to(target, &registers, &mut work));
            if !insn.falls_through() {
                break;
            }
            if pc + 1 == end {
                found.flow_to(end as Pc, &registers, &mut work);
            }
        }
    }
    Ok(found)
}
