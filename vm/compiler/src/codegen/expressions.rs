//! The three ways to evaluate an expression: for its effect, into a given register, or into any register.

use brvm_bytecode::{ClassId, Insn, Kind, LocalId, Reg};

use super::Generator;
use super::assembly::{Item, OUTERMOST};
use super::exits::Target;
use super::operators::{is_free_conversion, primitive_bits};
use crate::flow::walk::Node;
use crate::hir::{Constant, Expr, ExprKind, Label, Stmt};

/// What is evaluated between an operand and the instruction that uses it.
pub(super) type Later<'l, 'a> = &'l [&'a [Expr]];

impl<'a> Generator<'a> {
    pub(super) fn effect(&mut self, expr: &'a Expr) {
        self.scoped(|this| match &expr.kind {
            ExprKind::Constant(_) => {}
            ExprKind::Initialise(class) => this.out.initialise(Some(*class)),
            ExprKind::Call(call) => this.call(call, expr, None),
            ExprKind::Update { place, old, value, .. } => _ = this.update(place, *old, value, false, None),
            ExprKind::NonNull(value, site) => _ = this.non_null(value, *site, false, None),
            ExprKind::Let(..) | ExprKind::Then(..) => {
                let rest = this.prelude(expr);
                this.effect(rest);
            }
            ExprKind::Conditional(condition, then, otherwise) => this.either(condition, then, otherwise, Self::effect),
            ExprKind::Block(label, body) => this.block(*label, body, expr.ty, None),
            _ => _ = this.operand(expr, None),
        });
    }

    /// The register that holds the value: a variable's own, `spare`, or a new one that the caller's scope frees.
    pub(super) fn operand(&mut self, expr: &'a Expr, spare: Option<Reg>) -> Reg {
        let in_place = match &expr.kind {
            ExprKind::Local(local) | ExprKind::LocalIfAssigned(local) => self.frame.home(*local),
            ExprKind::Constant(_) => primitive_bits(expr).and_then(|bits| self.frame.constant(bits)),
            ExprKind::Convert(value) if is_free_conversion(value.ty, expr.ty) => Some(self.operand(value, spare)),
            ExprKind::Cast(value, class) => {
                let register = self.operand(value, spare);
                self.check_cast(register, *class);
                Some(register)
            }
            ExprKind::NonNull(value, site) => Some(self.non_null(value, *site, true, spare)),
            ExprKind::Assign(place, value) => Some(self.assign(place, value, spare)),
            ExprKind::Update { place, old, value, postfix } => Some(self.update(place, *old, value, *postfix, spare)),
            ExprKind::Then(..) => {
                let rest = self.prelude(expr);
                Some(self.operand(rest, spare))
            }
            _ => None,
        };
        in_place.unwrap_or_else(|| {
            let register = self.frame.scratch(spare);
            self.store_in(expr, register);
            register
        })
    }

    /// An operand that keeps its value while the later ones are evaluated.
    pub(super) fn early_operand(&mut self, expr: &'a Expr, later: Later, spare: Option<Reg>) -> Reg {
        let register = self.operand(expr, spare);
        if self.is_changed_by(register, later) { self.copy_of(register, spare) } else { register }
    }

    pub(super) fn is_changed_by(&self, register: Reg, later: Later) -> bool {
        let Some(local) = self.frame.owner(register) else { return false };
        later.iter().copied().flatten().any(|expr| self.survey.assigns(Node::Expr(expr), local))
    }

    pub(super) fn copy_of(&mut self, register: Reg, spare: Option<Reg>) -> Reg {
        let copy = self.frame.scratch(spare);
        self.out.copy(copy, register);
        copy
    }

    /// Evaluates into the next free register.
    pub(super) fn push_value(&mut self, expr: &'a Expr) -> Reg {
        let register = self.frame.push();
        self.store_in(expr, register);
        register
    }

    /// Evaluates into `dst`. If a variable lives there, it keeps its value until nothing can go wrong any more.
    pub(super) fn store_in(&mut self, expr: &'a Expr, dst: Reg) {
        self.scoped(|this| this.compute(expr, dst));
    }

    fn compute(&mut self, expr: &'a Expr, dst: Reg) {
        let spare = Some(dst);
        match &expr.kind {
            ExprKind::Constant(constant) => self.out.emit(match (*constant, primitive_bits(expr)) {
                (_, Some(bits)) => Insn::constant(dst, bits),
                (Constant::String(string), _) => Insn::String { dst, string },
                (Constant::Class(class), _) => Insn::Class { dst, class },
                _ => Insn::Null { dst },
            }),
            ExprKind::Local(local) | ExprKind::LocalIfAssigned(local) => match self.frame.home(*local) {
                Some(home) => self.out.copy(dst, home),
                // Its declaration did not compile, or is not done yet.
                None => self.load_default(expr.ty, dst),
            },
            ExprKind::Field { .. } | ExprKind::Static { .. } | ExprKind::Element { .. } => {
                let place = self.place(expr, &[], false, spare);
                self.load(&place, dst);
            }
            ExprKind::Length(array, site) => {
                let array = self.reference(array, *site, &[], spare);
                self.null_site(&array);
                self.out.emit(Insn::Length { dst, array: array.register });
            }
            // With no handler and no site around, nothing can see the variable after a failed cast.
            ExprKind::Cast(value, class) if self.out.region == OUTERMOST => {
                self.store_in(value, dst);
                self.check_cast(dst, *class);
            }
            ExprKind::Cast(..) | ExprKind::NonNull(..) | ExprKind::Assign(..) | ExprKind::Update { .. } => {
                let value = self.operand(expr, spare);
                self.out.copy(dst, value);
            }
            ExprKind::Negate(value) => self.negate(value, expr.ty, dst),
            ExprKind::Arithmetic(operator, left, right, site) => {
                self.arithmetic(expr, *operator, left, right, *site, dst)
            }
            ExprKind::Convert(value) => self.convert(value, expr.ty, dst),
            ExprKind::Not(_) | ExprKind::Compare(..) | ExprKind::AndThen(..) | ExprKind::OrElse(..) => {
                self.truth_value(expr, dst);
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                self.either(condition, then, otherwise, |this, value| this.store_in(value, dst));
            }
            ExprKind::InstanceOf(value, class) => {
                let src = self.operand(value, spare);
                self.out.emit(Insn::InstanceOf { dst, src, class: *class });
            }
            ExprKind::Concat(parts) => self.concat(parts, dst),
            ExprKind::Call(call) => self.call(call, expr, spare),
            ExprKind::New(new) => self.build(dst, |this, object| this.new_object(new, object)),
            ExprKind::NewArray(class, lengths) => self.new_array(*class, lengths, dst),
            ExprKind::ArrayOf(class, kind, elements) => {
                self.build(dst, |this, array| this.array_of(*class, *kind, elements, array));
            }
            ExprKind::Let(..) | ExprKind::Then(..) => {
                let rest = self.prelude(expr);
                self.compute(rest, dst);
            }
            ExprKind::Initialise(_) => self.effect(expr),
            ExprKind::Block(label, body) => {
                self.build(dst, |this, result| this.block(*label, body, expr.ty, Some(result)))
            }
        }
    }

    /// For a value that is in its register before it is finished.
    fn build(&mut self, dst: Reg, generate: impl FnOnce(&mut Self, Reg)) {
        let register = self.frame.scratch(Some(dst));
        generate(self, register);
        self.out.copy(dst, register);
    }

    pub(super) fn check_cast(&mut self, src: Reg, class: ClassId) {
        self.out.emit(Insn::CheckCast { src, class });
    }

    /// Runs the first halves of any `Let`s and `Then`s, and returns the expression that gives the value.
    pub(super) fn prelude(&mut self, mut expr: &'a Expr) -> &'a Expr {
        loop {
            expr = match &expr.kind {
                ExprKind::Let(local, value, rest) => {
                    self.bind_temporary(*local, value, rest);
                    rest
                }
                ExprKind::Then(first, rest) => {
                    self.effect(first);
                    rest
                }
                _ => return expr,
            };
        }
    }

    fn bind_temporary(&mut self, local: LocalId, value: &'a Expr, rest: &'a Expr) {
        if let Some(home) = self.frame.home(local).filter(|_| self.body.locals[local.index()].name.is_some()) {
            return self.store_in(value, home);
        }
        if let ExprKind::Local(source) = value.kind
            && let Some(home) = self.frame.home(source)
            && self.can_share(home, value.ty, rest)
            && !self.survey.assigns(Node::Expr(rest), local)
        {
            return self.frame.alias(local, home);
        }
        let register = self.push_value(value);
        self.frame.bind(local, register);
    }

    /// Whether a temporary copy of a variable can be the variable's own register while `user` is evaluated.
    /// A decision may replace a null temporary, which must leave the variable as it is.
    pub(super) fn can_share(&self, home: Reg, kind: Kind, user: &Expr) -> bool {
        !(kind == Kind::Ref && self.survey.has_points || self.is_changed_by(home, &[std::slice::from_ref(user)]))
    }

    pub(super) fn either(
        &mut self,
        condition: &'a Expr,
        then: &'a Expr,
        otherwise: &'a Expr,
        generate: impl Fn(&mut Self, &'a Expr),
    ) {
        let (other_way, end) = (self.out.label(), self.out.label());
        self.branch(condition, false, other_way);
        self.out.at = then.span.start;
        generate(self, then);
        self.out.jump(end);
        self.out.place(other_way);
        self.out.at = otherwise.span.start;
        generate(self, otherwise);
        self.out.place(end);
    }

    fn block(&mut self, label: Label, body: &'a Stmt, kind: Kind, result: Option<Reg>) {
        let target = Target { result, ..Target::new(label, self.out.label()) };
        self.with_target(target, |this| {
            this.nested(body);
            if kind != Kind::Void {
                let register = this.frame.scratch(result);
                this.out.mark(Item::NoValue);
                this.load_default(kind, register);
            }
        });
    }
}
