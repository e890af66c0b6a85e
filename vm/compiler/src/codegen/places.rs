//! Reading and writing variables, fields and elements, and the references that lead to them.

use std::slice::from_ref;

use brvm_bytecode::{ClassId, Fault, Insn, Kind, LocalId, Reg, SiteId, StaticId, Variable};
use smallvec::SmallVec;

use super::Generator;
use super::expressions::Later;
use crate::hir::{Constant, Expr, ExprKind, NullSite};

/// A value that is about to be dereferenced.
#[derive(Clone, Copy)]
pub(super) struct Reference {
    pub register: Reg,
    pub site: Option<NullSite>,
    /// Where a decision can store a replacement.
    pub variable: Option<Variable>,
}

/// A variable whose object, or array and index, have been evaluated.
pub(super) struct Place {
    address: Address,
    kind: Kind,
}

enum Address {
    Local(Reg),
    Field { object: Reference, offset: u16 },
    Static { slot: StaticId, init: Option<ClassId> },
    Element { array: Reference, index: Reg, bounds: Option<SiteId> },
}

impl Place {
    fn variable(&self) -> Variable {
        match self.address {
            Address::Local(register) => Variable::Local(register),
            Address::Field { object, offset } => Variable::Field { object: object.register, offset },
            Address::Static { slot, .. } => Variable::Static(slot),
            Address::Element { array, index, .. } => Variable::Element { array: array.register, index },
        }
    }
}

impl<'a> Generator<'a> {
    pub(super) fn holds_variable(&self, register: Reg) -> bool {
        self.frame.owner(register).is_some_and(|local| self.body.locals[local.index()].name.is_some())
    }

    pub(super) fn holds_this(&self, register: Reg) -> bool {
        self.frame.owner(register).and_then(|local| self.body.locals[local.index()].name).is_some_and(|it| it == "this")
    }

    pub(super) fn reference(
        &mut self,
        expr: &'a Expr,
        site: Option<NullSite>,
        later: Later<'_, 'a>,
        spare: Option<Reg>,
    ) -> Reference {
        if site.is_some_and(|site| site.repairable && site.storable) {
            let (register, variable) = self.read_storable(expr, later, spare);
            let register = if self.is_changed_by(register, later) { self.copy_of(register, spare) } else { register };
            return Reference { register, site, variable };
        }
        Reference { register: self.early_operand(expr, later, spare), site, variable: None }
    }

    /// Reads a variable, and keeps what leads to it in registers of their own.
    fn read_storable(&mut self, expr: &'a Expr, later: Later<'_, 'a>, spare: Option<Reg>) -> (Reg, Option<Variable>) {
        match &expr.kind {
            ExprKind::Cast(value, class) => {
                let (register, variable) = self.read_storable(value, later, spare);
                self.check_cast(register, *class);
                (register, variable)
            }
            ExprKind::Local(_) => {
                let register = self.operand(expr, spare);
                (register, Some(Variable::Local(register)))
            }
            ExprKind::Field { .. } | ExprKind::Static { .. } | ExprKind::Element { .. } => {
                let place = self.place(expr, later, true, None);
                let register = self.frame.scratch(spare);
                self.load(&place, register);
                (register, Some(place.variable()))
            }
            _ => (self.operand(expr, spare), None),
        }
    }

    /// Makes a replacement for the null outlast one instruction, without changing the variable that it came from.
    fn make_lasting(&mut self, reference: &mut Reference, spare: Option<Reg>) {
        let is_point = reference.site.is_some_and(|site| site.repairable);
        if is_point && self.holds_variable(reference.register) && !self.holds_this(reference.register) {
            reference.register = self.copy_of(reference.register, spare);
        }
    }

    /// Checks a value for null. With `is_used`, the register has the replacement if a decision makes one.
    pub(super) fn non_null(
        &mut self,
        value: &'a Expr,
        site: Option<NullSite>,
        is_used: bool,
        spare: Option<Reg>,
    ) -> Reg {
        let mut reference = self.reference(value, site, &[], spare);
        let is_fresh = matches!(
            value.kind,
            ExprKind::New(_)
                | ExprKind::NewArray(..)
                | ExprKind::ArrayOf(..)
                | ExprKind::Concat(_)
                | ExprKind::Constant(Constant::String(_) | Constant::Class(_))
        );
        if !is_fresh && !self.holds_this(reference.register) {
            if is_used {
                self.make_lasting(&mut reference, spare);
            }
            self.null_site(&reference);
            self.out.emit(Insn::NullCheck { object: reference.register });
        }
        reference.register
    }

    /// `is_reused` says that the place is needed again after its first access.
    pub(super) fn place(&mut self, expr: &'a Expr, later: Later<'_, 'a>, is_reused: bool, spare: Option<Reg>) -> Place {
        let mut address = match &expr.kind {
            ExprKind::Field { object, field, site, .. } => Address::Field {
                object: self.reference(object, *site, later, spare),
                offset: self.classes.field_offset(*field),
            },
            &ExprKind::Static { slot, init, .. } => Address::Static { slot, init },
            ExprKind::Element { array, index, site, bounds } => {
                let after_array: SmallVec<[&[Expr]; 4]> = later.iter().copied().chain([from_ref(&**index)]).collect();
                let array = self.reference(array, *site, &after_array, spare);
                Address::Element { array, index: self.early_operand(index, later, None), bounds: *bounds }
            }
            _ => Address::Local(self.operand(expr, None)),
        };
        if is_reused
            && let Address::Field { object: holder, .. } | Address::Element { array: holder, .. } = &mut address
        {
            self.make_lasting(holder, None);
        }
        Place { address, kind: expr.ty }
    }

    /// What comes before the instruction that accesses a place.
    fn prepare_access(&mut self, place: &Place) {
        match place.address {
            Address::Local(_) => {}
            Address::Field { object, .. } => self.null_site(&object),
            Address::Static { init, .. } => self.out.initialise(init),
            Address::Element { array, bounds, .. } => {
                self.null_site(&array);
                bounds.into_iter().for_each(|id| _ = self.site(id, Fault::Bounds, true));
            }
        }
    }

    pub(super) fn load(&mut self, place: &Place, dst: Reg) {
        self.prepare_access(place);
        let insn = match (place.variable(), place.kind) {
            (Variable::Local(src), _) => Insn::Move { dst, src },
            (Variable::Field { object, offset }, Kind::Ref) => Insn::GetFieldRef { dst, object, offset },
            (Variable::Field { object, offset }, _) => Insn::GetField { dst, object, offset },
            (Variable::Static(slot), Kind::Ref) => Insn::GetStaticRef { dst, slot },
            (Variable::Static(slot), _) => Insn::GetStatic { dst, slot },
            (Variable::Element { array, index }, kind) => Insn::load(kind, dst, array, index),
        };
        self.out.emit(insn);
    }

    /// Evaluates and stores a value, and returns a register that holds it.
    fn store(&mut self, place: &Place, value: &'a Expr, spare: Option<Reg>) -> Reg {
        if let Address::Local(home) = place.address {
            self.store_in(value, home);
            return home;
        }
        let src = self.operand(value, spare);
        self.prepare_access(place);
        self.out.emit(write(place.variable(), place.kind, src));
        src
    }

    pub(super) fn assign(&mut self, place: &'a Expr, value: &'a Expr, spare: Option<Reg>) -> Reg {
        let place = self.place(place, &[from_ref(value)], false, None);
        self.store(&place, value, spare)
    }

    /// Returns a register with the old value if `postfix`, or else with the new one.
    pub(super) fn update(
        &mut self,
        place: &'a Expr,
        old: LocalId,
        value: &'a Expr,
        postfix: bool,
        spare: Option<Reg>,
    ) -> Reg {
        let place = self.place(place, &[from_ref(value)], true, None);
        let before = match place.address {
            Address::Local(home) if !postfix && self.can_share(home, place.kind, value) => home,
            _ => {
                let register = self.frame.scratch(spare.filter(|_| postfix));
                self.load(&place, register);
                register
            }
        };
        self.frame.alias(old, before);
        let after = self.store(&place, value, spare.filter(|_| !postfix));
        if postfix { before } else { after }
    }
}

pub(super) fn write(variable: Variable, kind: Kind, src: Reg) -> Insn {
    match (variable, kind) {
        (Variable::Local(dst), _) => Insn::Move { dst, src },
        (Variable::Field { object, offset }, Kind::Ref) => Insn::PutFieldRef { object, offset, src },
        (Variable::Field { object, offset }, _) => Insn::PutField { object, offset, src },
        (Variable::Static(slot), Kind::Ref) => Insn::PutStaticRef { src, slot },
        (Variable::Static(slot), _) => Insn::PutStatic { src, slot },
        (Variable::Element { array, index }, kind) => Insn::store(kind, array, index, src),
    }
}
