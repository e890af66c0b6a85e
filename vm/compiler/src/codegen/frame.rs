//! The stack of registers, and which variable or constant each one holds.

use brvm_bytecode::{LocalId, Reg};

use crate::hir::Body;

const MAX_REGISTERS: usize = 60_000;

/// How much of the frame was in use at some moment.
#[derive(Clone, Copy)]
pub(super) struct Level {
    registers: usize,
    scope: usize,
    reserved: usize,
    constants: usize,
}

struct Binding {
    local: LocalId,
    /// The local's register before, if a copy of its declaration is in scope too.
    shadowed: Option<Reg>,
}

/// What is out of sight while a `finally` block is copied into the code that it guards.
pub(super) struct Hidden(Vec<Binding>, Vec<(i64, Reg)>);

pub(super) struct Frame {
    /// For each register in use, the variable that lives there.
    owners: Vec<Option<LocalId>>,
    /// For each local in scope, its register.
    homes: Vec<Option<Reg>>,
    scope: Vec<Binding>,
    /// Registers set aside for declarations that control may jump past.
    reserved: Vec<(LocalId, Reg)>,
    /// Primitives loaded ahead of a loop, by their bits.
    constants: Vec<(i64, Reg)>,
    size: usize,
}

impl Frame {
    pub fn new(body: &Body) -> Frame {
        let mut frame = Frame {
            owners: Vec::new(),
            homes: vec![None; body.locals.len()],
            scope: Vec::new(),
            reserved: Vec::new(),
            constants: Vec::new(),
            size: 0,
        };
        for &param in &body.params {
            let register = frame.push();
            frame.bind(param, register);
        }
        frame
    }

    pub fn size(&self) -> u16 {
        self.size as u16
    }

    pub fn has_overflowed(&self) -> bool {
        self.size > MAX_REGISTERS
    }

    /// The register that `push` gives next.
    pub fn top(&self) -> Reg {
        self.owners.len().min(MAX_REGISTERS) as Reg
    }

    pub fn push(&mut self) -> Reg {
        let register = self.top();
        self.owners.push(None);
        self.size = self.size.max(self.owners.len());
        register
    }

    pub fn level(&self) -> Level {
        Level {
            registers: self.owners.len(),
            scope: self.scope.len(),
            reserved: self.reserved.len(),
            constants: self.constants.len(),
        }
    }

    pub fn release(&mut self, level: Level) {
        for binding in self.scope.drain(level.scope..).rev() {
            self.homes[binding.local.index()] = binding.shadowed;
        }
        self.owners.truncate(level.registers);
        self.reserved.truncate(level.reserved);
        self.constants.truncate(level.constants);
    }

    /// Takes what was declared since `level` out of sight, but leaves its registers in use.
    pub fn hide(&mut self, level: Level) -> Hidden {
        Hidden(self.scope.split_off(level.scope), self.constants.split_off(level.constants))
    }

    pub fn reveal(&mut self, Hidden(scope, constants): Hidden) {
        self.scope.extend(scope);
        self.constants.extend(constants);
    }

    /// Brings a local into scope, in a register of its own.
    pub fn bind(&mut self, local: LocalId, register: Reg) {
        self.protect(local, register);
        self.alias(local, register);
    }

    /// Brings a local into scope as a second name for a register.
    pub fn alias(&mut self, local: LocalId, register: Reg) {
        let shadowed = self.homes[local.index()].replace(register);
        self.scope.push(Binding { local, shadowed });
    }

    /// Keeps intermediate values out of a register.
    pub fn protect(&mut self, local: LocalId, register: Reg) {
        self.owners[usize::from(register)] = Some(local);
    }

    /// The register in which a local is going to be declared.
    pub fn reserve(&mut self, local: LocalId) -> Reg {
        self.reservation(local).unwrap_or_else(|| {
            let register = self.push();
            self.reserved.push((local, register));
            register
        })
    }

    pub fn reservation(&self, local: LocalId) -> Option<Reg> {
        self.reserved.iter().rfind(|&&(reserved, _)| reserved == local).map(|&(_, register)| register)
    }

    pub fn home(&self, local: LocalId) -> Option<Reg> {
        self.homes[local.index()]
    }

    pub fn owner(&self, register: Reg) -> Option<LocalId> {
        self.owners.get(usize::from(register)).copied().flatten()
    }

    /// Whether a destination may hold intermediate values: no variable lives there.
    pub fn is_scratch(&self, register: Reg) -> bool {
        self.owner(register).is_none()
    }

    /// `spare` if it may hold intermediate values, or else a new register.
    pub fn scratch(&mut self, spare: Option<Reg>) -> Reg {
        spare.filter(|&register| self.is_scratch(register)).unwrap_or_else(|| self.push())
    }

    pub fn in_scope(&self) -> impl Iterator<Item = (LocalId, Reg)> {
        self.scope.iter().filter_map(|binding| Some((binding.local, self.home(binding.local)?)))
    }

    pub fn constant(&self, bits: i64) -> Option<Reg> {
        self.constants.iter().find(|&&(held, _)| held == bits).map(|&(_, register)| register)
    }

    pub fn push_constant(&mut self, bits: i64) -> Reg {
        let register = self.push();
        self.constants.push((bits, register));
        register
    }
}
