//! Loading methods into one array of linked instructions. None of it is state: it survives a rollback.
//!
//! A linked instruction keeps its place and its registers, but some operands change their meaning:
//! - a jump's target is a distance in bytes from the next instruction;
//! - a virtual call's method is a selector, which indexes each class's table;
//! - a static field, a literal and the class of `Class` and `Initialise` are addresses of globals;
//! - `Null` is a `Const`;
//! - a switch's table indexes [`Program::switches`].

use std::rc::Rc;

use brvm_bytecode::{ClassId, Code, Insn, Kind, Method, MethodId, Pc, SwitchTable};
use hashbrown::{HashMap, HashSet};

use crate::classes::Global;
use crate::interpret::{Callee, Handler, Op, Opcode, handler};
use crate::natives::{self, Body};
use crate::verify::{References, verify};
use crate::{Outcome, Vm, unsupported};

/// An index into [`Program::ops`].
pub(crate) type Ip = u32;

pub(crate) const RESUME: Ip = 0;
pub(crate) const OP_BYTES: u32 = size_of::<Op>() as u32;
/// Keeps every byte offset within an `i32`.
const MAX_INSNS: usize = 1 << 25;

pub(crate) struct Function {
    /// `None` for code that the runtime made.
    pub method: Option<(MethodId, Rc<Method>)>,
    pub start: Ip,
    pub code: Rc<Code>,
    pub references: References,
}

pub(crate) struct Switch {
    low: i32,
    /// In order; empty if `distances` has an entry for every value from `low` on.
    values: Box<[i32]>,
    distances: Box<[i32]>,
    default: i32,
}

fn distance(from: Pc, to: Pc) -> i32 {
    (to as i32 - from as i32 - 1) * OP_BYTES as i32
}

impl Switch {
    fn new(table: &SwitchTable, pc: Pc) -> Switch {
        let mut cases = table.cases.clone();
        cases.sort_unstable();
        let (low, high) = (cases.first().map_or(0, |case| case.0), cases.last().map_or(0, |case| case.0));
        let default = distance(pc, table.default);
        let span = high.abs_diff(low) as usize + 1;
        if span > 128 + 4 * cases.len() {
            let values = cases.iter().map(|case| case.0).collect();
            return Switch { low, values, distances: cases.iter().map(|case| distance(pc, case.1)).collect(), default };
        }
        let mut distances = vec![default; span];
        for (value, target) in cases {
            distances[value.abs_diff(low) as usize] = distance(pc, target);
        }
        Switch { low, values: Box::default(), distances: distances.into(), default }
    }

    #[inline(always)]
    pub fn distance(&self, value: i32) -> i32 {
        let index =
            if self.values.is_empty() { value.wrapping_sub(self.low) as u32 as usize } else { self.find(value) };
        self.distances.get(index).copied().unwrap_or(self.default)
    }

    /// Out of line, because a handler that lends out a local cannot end in a jump.
    #[inline(never)]
    fn find(&self, value: i32) -> usize {
        self.values.binary_search(&value).unwrap_or(usize::MAX)
    }
}

pub(crate) struct Program {
    pub ops: Vec<Op>,
    /// What each instruction does on the fast path, apart from any fusion.
    opcodes: Vec<Opcode>,
    pub switches: Vec<Switch>,
    pub natives: Vec<Body>,
    /// The classes that any loaded handler names.
    pub caught: HashSet<ClassId>,
    functions: Vec<Rc<Function>>,
    /// The function of each instruction. Every failure and every frame of a stack walk needs it.
    owners: Vec<u32>,
    entries: HashMap<MethodId, Ip>,
    initialisers: HashMap<ClassId, Ip>,
    selectors: HashMap<MethodId, u32>,
    pub selected: Vec<MethodId>,
}

impl Program {
    pub fn new() -> Program {
        let stubs = Function { method: None, start: RESUME, code: Rc::default(), references: References::none() };
        let mut program = Program {
            ops: Vec::new(),
            opcodes: Vec::new(),
            switches: Vec::new(),
            natives: Vec::new(),
            caught: HashSet::new(),
            functions: Vec::new(),
            owners: Vec::new(),
            entries: HashMap::new(),
            initialisers: HashMap::new(),
            selectors: HashMap::new(),
            selected: Vec::new(),
        };
        program.append(stubs, &[Insn::Resume]);
        program
    }

    /// The last instruction of a method never falls through, so nothing is fused across methods.
    fn append(&mut self, function: Function, insns: &[Insn]) {
        let start = self.ops.len();
        self.owners.resize(start + insns.len(), self.functions.len() as u32);
        self.functions.push(Rc::new(function));
        self.opcodes.extend(insns.iter().map(Opcode::of));
        for (at, &insn) in (start..).zip(insns) {
            self.ops.push(Op { handler: self.handler_at(at), insn, callee: Callee::default() });
        }
    }

    fn handler_at(&self, at: usize) -> Handler {
        handler(self.opcodes[at], self.opcodes.get(at + 1).copied().unwrap_or(Opcode::Slow))
    }

    pub fn opcode(&self, ip: Ip) -> Opcode {
        self.opcodes[ip as usize]
    }

    /// Gives a call its operation, and fuses that with its neighbours.
    pub fn specialise(&mut self, call: Ip, opcode: Opcode, callee: Callee) {
        let call = call as usize;
        (self.opcodes[call], self.ops[call].callee) = (opcode, callee);
        for at in [call - 1, call] {
            self.ops[at].handler = self.handler_at(at);
        }
    }

    /// The function that holds an instruction, and its place there.
    #[inline]
    pub fn locate(&self, ip: Ip) -> (&Rc<Function>, Pc) {
        let function = &self.functions[self.owners[ip as usize] as usize];
        (function, ip - function.start)
    }
}

fn box_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Byte => "java.lang.Byte",
        Kind::Short => "java.lang.Short",
        Kind::Char => "java.lang.Character",
        Kind::Int => "java.lang.Integer",
        Kind::Long => "java.lang.Long",
        Kind::Float => "java.lang.Float",
        _ => "java.lang.Double",
    }
}

impl Vm {
    /// Where a method's code starts, loading it on first need.
    pub(crate) fn entry(&mut self, id: MethodId) -> Outcome<Ip> {
        if let Some(&entry) = self.program.entries.get(&id) {
            return Ok(entry);
        }
        let method = self.loader.method(id);
        let code = match &method.native {
            Some(key) => Rc::new(self.native_code(key, &method)?),
            None => self.loader.code(id),
        };
        let entry = self.install(code, Some((id, method)))?;
        self.program.entries.insert(id, entry);
        Ok(entry)
    }

    fn native_code(&mut self, key: &str, method: &Method) -> Outcome<Code> {
        let body = match Insn::intrinsic(key, 0, 0, 1) {
            Some(insn) => insn,
            None => {
                self.program.natives.push(natives::bind(key, method)?);
                Insn::Native { index: self.program.natives.len() as u32 - 1 }
            }
        };
        let end = if method.result == Kind::Void { Insn::ReturnVoid } else { Insn::Return { src: 0 } };
        Ok(Code { insns: vec![body, end], registers: method.params.len().max(1) as u16, ..Code::default() })
    }

    /// Code that initialises a class's supertypes and then the class; `None` if there is nothing to run.
    pub(crate) fn initialiser(&mut self, id: ClassId) -> Outcome<Option<Ip>> {
        let class = self.class(id);
        if class.initialise_first.is_empty() && class.initialiser.is_none() {
            return Ok(None);
        }
        if let Some(&entry) = self.program.initialisers.get(&id) {
            return Ok(Some(entry));
        }
        let supertypes = class.initialise_first.iter().map(|&class| Insn::Initialise { class });
        let own = class.initialiser.map(|method| Insn::CallStatic { dst: 0, window: 0, first: 0, method });
        let insns = supertypes.chain(own).chain([Insn::ReturnVoid]).collect();
        let entry = self.install(Rc::new(Code { insns, registers: 1, ..Code::default() }), None)?;
        self.program.initialisers.insert(id, entry);
        Ok(Some(entry))
    }

    fn install(&mut self, code: Rc<Code>, method: Option<(MethodId, Rc<Method>)>) -> Outcome<Ip> {
        let info = method.as_ref().map(|(_, info)| &**info);
        let (params, result) = info.map_or((&[][..], Kind::Void), |info| (&info.params[..], info.result));
        let references = verify(&code, params, result, &*self.loader).map_err(|fault| {
            let name = info.map(|info| format!("{}.{}", self.loader.class(info.class).name, info.name));
            unsupported(format!("invalid bytecode in {}: {fault}", name.unwrap_or_default()))
        })?;
        if self.program.ops.len() + code.insns.len() > MAX_INSNS {
            return Err(unsupported(format!("more than {MAX_INSNS} instructions")));
        }
        let linked = (0..).zip(&code.insns).map(|(pc, &insn)| self.link(insn, pc, &code));
        let linked = linked.collect::<Outcome<Vec<Insn>>>()?;
        let program = &mut self.program;
        let start = program.ops.len() as Ip;
        program.caught.extend(code.handlers.iter().filter_map(|handler| handler.class));
        program.append(Function { method, start, code, references }, &linked);
        Ok(start)
    }

    fn link(&mut self, mut insn: Insn, pc: Pc, code: &Code) -> Outcome<Insn> {
        if let Some(target) = insn.target_mut() {
            *target = distance(pc, *target) as u32;
        }
        let globals = &mut self.globals;
        match &mut insn {
            Insn::Null { dst } => insn = Insn::Const { dst: *dst, value: 0 },
            Insn::CallVirtual { method, .. } => {
                let Program { selectors, selected, .. } = &mut self.program;
                method.0 = *selectors.entry(*method).or_insert_with(|| {
                    selected.push(*method);
                    selected.len() as u32 - 1
                });
            }
            Insn::GetStatic { slot, .. } | Insn::PutStatic { slot, .. } => {
                slot.0 = globals.address(Global::Static(*slot))?;
            }
            Insn::GetStaticRef { slot, .. } | Insn::PutStaticRef { slot, .. } => {
                slot.0 = globals.address(Global::StaticRef(*slot))?;
            }
            Insn::String { string, .. } => string.0 = globals.address(Global::Literal(*string))?,
            Insn::Class { class, .. } => class.0 = globals.address(Global::ClassObject(*class))?,
            Insn::Initialise { class } => class.0 = globals.address(Global::Initialisation(*class))?,
            Insn::New { class, .. } | Insn::NewArray { class, .. } => self.classes.cover(*class),
            Insn::Box { kind, .. } => {
                let class = self.class_named(box_name(*kind))?;
                if self.class_info(class).size != 2 {
                    return Err(unsupported(format!("a {} with other than one field", box_name(*kind))));
                }
                self.classes.boxes[*kind as usize] = class.0;
            }
            Insn::Switch { table, .. } => {
                self.program.switches.push(Switch::new(&code.switches[*table as usize], pc));
                *table = self.program.switches.len() as u32 - 1;
            }
            _ => {}
        }
        Ok(insn)
    }
}
