//! Conditions, as jumps. They follow JLS 16, so no path reads a variable that it has not assigned.

use brvm_bytecode::{Insn, Kind, Reg};

use super::Generator;
use super::assembly::Mark;
use super::operators::small_constant;
use crate::flow::walk::truth;
use crate::hir::Comparison::{self, Eq, Ge, Gt, Le, Lt, Ne};
use crate::hir::{Expr, ExprKind};

impl<'a> Generator<'a> {
    /// Jumps to `target` if the condition's value is `when`, and otherwise goes on.
    pub(super) fn branch(&mut self, condition: &'a Expr, when: bool, target: Mark) {
        self.scoped(|this| {
            let condition = this.prelude(condition);
            match &condition.kind {
                ExprKind::Constant(_) if truth(condition) == Some(when) => this.out.jump(target),
                ExprKind::Constant(_) => {}
                ExprKind::Not(operand) => this.branch(operand, !when, target),
                ExprKind::AndThen(left, right) | ExprKind::OrElse(left, right) => {
                    let decisive = matches!(condition.kind, ExprKind::OrElse(..));
                    let end = this.out.label();
                    this.branch(left, decisive, if decisive == when { target } else { end });
                    this.branch(right, when, target);
                    this.out.place(end);
                }
                ExprKind::Conditional(test, then, otherwise) => {
                    this.either(test, then, otherwise, |this, value| this.branch(value, when, target));
                }
                ExprKind::Compare(comparison, left, right) => this.compare(*comparison, left, right, when, target),
                _ => {
                    let a = this.operand(condition, None);
                    this.out.emit(with_immediate(if when { Ne } else { Eq }, a, 0, target));
                }
            }
        });
    }

    pub(super) fn truth_value(&mut self, condition: &'a Expr, dst: Reg) {
        if let ExprKind::Not(operand) = &condition.kind
            && matches!(
                operand.kind,
                ExprKind::Local(_) | ExprKind::Field { .. } | ExprKind::Element { .. } | ExprKind::Call(_)
            )
        {
            let a = self.operand(operand, Some(dst));
            return self.out.emit(Insn::XorImm { dst, a, imm: 1 });
        }
        let (is_false, end) = (self.out.label(), self.out.label());
        self.branch(condition, false, is_false);
        self.out.emit(Insn::Const { dst, value: 1 });
        self.out.jump(end);
        self.out.place(is_false);
        self.out.emit(Insn::Const { dst, value: 0 });
        self.out.place(end);
    }

    fn compare(&mut self, comparison: Comparison, left: &'a Expr, right: &'a Expr, when: bool, target: Mark) {
        let is_floating = matches!(left.ty, Kind::Float | Kind::Double);
        let wanted = if when { comparison } else { negated(comparison) };
        let insn = match (small_constant(left), small_constant(right)) {
            (_, Some(imm)) => with_immediate(wanted, self.operand(left, None), imm, target),
            (Some(imm), _) => with_immediate(mirrored(wanted), self.operand(right, None), imm, target),
            (None, None) => {
                let a = self.early_operand(left, &[std::slice::from_ref(right)], None);
                let b = self.operand(right, None);
                if is_floating {
                    floating(comparison, left.ty, when, a, b, target)
                } else {
                    exact(wanted, a, b, target)
                }
            }
        };
        self.out.emit(insn);
    }
}

/// The opposite, where no operand is a NaN.
fn negated(comparison: Comparison) -> Comparison {
    match comparison {
        Eq => Ne,
        Ne => Eq,
        Lt => Ge,
        Le => Gt,
        Gt => Le,
        Ge => Lt,
    }
}

/// The same, with the operands swapped.
fn mirrored(comparison: Comparison) -> Comparison {
    match comparison {
        Eq | Ne => comparison,
        Lt => Gt,
        Le => Ge,
        Gt => Lt,
        Ge => Le,
    }
}

fn with_immediate(comparison: Comparison, a: Reg, imm: i32, target: Mark) -> Insn {
    match comparison {
        Eq => Insn::IfEqImm { a, imm, target },
        Ne => Insn::IfNeImm { a, imm, target },
        Lt => Insn::IfLtImm { a, imm, target },
        Le => Insn::IfLeImm { a, imm, target },
        Gt => Insn::IfGtImm { a, imm, target },
        Ge => Insn::IfGeImm { a, imm, target },
    }
}

fn exact(comparison: Comparison, a: Reg, b: Reg, target: Mark) -> Insn {
    match comparison {
        Eq => Insn::IfEq { a, b, target },
        Ne => Insn::IfNe { a, b, target },
        Lt => Insn::IfLt { a, b, target },
        Le => Insn::IfLe { a, b, target },
        Gt | Ge => exact(mirrored(comparison), b, a, target),
    }
}

fn floating(comparison: Comparison, kind: Kind, when: bool, a: Reg, b: Reg, target: Mark) -> Insn {
    match (comparison, when, kind) {
        (Gt | Ge, ..) => floating(mirrored(comparison), kind, when, b, a, target),
        (Ne, ..) => floating(Eq, kind, !when, a, b, target),
        (Eq, true, Kind::Float) => Insn::IfEqFloat { a, b, target },
        (Eq, false, Kind::Float) => Insn::IfNeFloat { a, b, target },
        (Lt, true, Kind::Float) => Insn::IfLtFloat { a, b, target },
        (Lt, false, Kind::Float) => Insn::IfNotLtFloat { a, b, target },
        (Le, true, Kind::Float) => Insn::IfLeFloat { a, b, target },
        (Le, false, Kind::Float) => Insn::IfNotLeFloat { a, b, target },
        (Eq, true, _) => Insn::IfEqDouble { a, b, target },
        (Eq, false, _) => Insn::IfNeDouble { a, b, target },
        (Lt, true, _) => Insn::IfLtDouble { a, b, target },
        (Lt, false, _) => Insn::IfNotLtDouble { a, b, target },
        (Le, true, _) => Insn::IfLeDouble { a, b, target },
        (Le, false, _) => Insn::IfNotLeDouble { a, b, target },
    }
}
