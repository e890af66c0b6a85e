//! Arithmetic and numeric conversions.

use brvm_bytecode::{Fault, Insn, Kind, Reg, SiteId};

use super::Generator;
use crate::hir::{Constant, Expr, ExprKind, Operator};

type Unary = fn(Reg, Reg) -> Insn;
type WithImmediate = fn(Reg, Reg, i32) -> Insn;

macro_rules! unary {
    ($name:ident) => {
        (|dst, a| Insn::$name { dst, a }) as Unary
    };
}

macro_rules! with_immediate {
    ($name:ident) => {
        (|dst, a, imm| Insn::$name { dst, a, imm }) as WithImmediate
    };
}

/// A primitive constant, as a register holds it.
pub(super) fn primitive_bits(expr: &Expr) -> Option<i64> {
    match expr.kind {
        ExprKind::Constant(Constant::Int(value)) => Some(value.into()),
        ExprKind::Constant(Constant::Long(value)) => Some(value),
        ExprKind::Constant(Constant::Float(value)) => Some(value.to_bits().cast_signed().into()),
        ExprKind::Constant(Constant::Double(value)) => Some(value.to_bits().cast_signed()),
        _ => None,
    }
}

/// A constant that fits an immediate operand. Null is zero.
pub(super) fn small_constant(expr: &Expr) -> Option<i32> {
    match expr.kind {
        ExprKind::Constant(Constant::Null) => Some(0),
        ExprKind::Constant(Constant::Int(value)) => Some(value),
        ExprKind::Constant(Constant::Long(value)) => value.try_into().ok(),
        _ => None,
    }
}

/// Whether a conversion leaves the register as it is.
pub(super) fn is_free_conversion(from: Kind, to: Kind) -> bool {
    use Kind::{Byte, Char, Int, Long, Short};
    from == to || matches!((from, to), (Byte, Short) | (Byte | Short | Char, Int) | (Byte | Short | Char | Int, Long))
}

/// The instruction that takes one side as an immediate, the other side, and the immediate.
pub(super) fn immediate_form<'e>(
    operator: Operator,
    kind: Kind,
    left: &'e Expr,
    right: &'e Expr,
) -> Option<(WithImmediate, &'e Expr, i32)> {
    use Operator::*;
    let (other, imm) = match small_constant(right) {
        Some(imm) => (left, imm),
        None if matches!(operator, Add | Mul | And | Or | Xor) => (right, small_constant(left)?),
        None => return None,
    };
    let make = match (operator, kind) {
        (_, Kind::Float | Kind::Double) | (Div | Rem, Kind::Long) => return None,
        (Div | Rem, _) if imm <= 0 => return None,
        (And, _) => with_immediate!(AndImm),
        (Or, _) => with_immediate!(OrImm),
        (Xor, _) => with_immediate!(XorImm),
        (Add | Sub, Kind::Long) => with_immediate!(AddLongImm),
        (Mul, Kind::Long) => with_immediate!(MulLongImm),
        (Shl, Kind::Long) => with_immediate!(ShlLongImm),
        (Shr, Kind::Long) => with_immediate!(ShrLongImm),
        (Ushr, Kind::Long) => with_immediate!(UshrLongImm),
        (Add | Sub, _) => with_immediate!(AddIntImm),
        (Mul, _) => with_immediate!(MulIntImm),
        (Div, _) => with_immediate!(DivIntImm),
        (Rem, _) => with_immediate!(RemIntImm),
        (Shl, _) => with_immediate!(ShlIntImm),
        (Shr, _) => with_immediate!(ShrIntImm),
        (Ushr, _) => with_immediate!(UshrIntImm),
    };
    Some((make, other, if operator == Sub { imm.checked_neg()? } else { imm }))
}

fn binary(operator: Operator, kind: Kind, dst: Reg, a: Reg, b: Reg) -> Insn {
    use Operator::*;
    match (operator, kind) {
        (And, _) => Insn::And { dst, a, b },
        (Or, _) => Insn::Or { dst, a, b },
        (Xor, _) => Insn::Xor { dst, a, b },
        (Add, Kind::Double) => Insn::AddDouble { dst, a, b },
        (Sub, Kind::Double) => Insn::SubDouble { dst, a, b },
        (Mul, Kind::Double) => Insn::MulDouble { dst, a, b },
        (Div, Kind::Double) => Insn::DivDouble { dst, a, b },
        (Rem, Kind::Double) => Insn::RemDouble { dst, a, b },
        (Add, Kind::Float) => Insn::AddFloat { dst, a, b },
        (Sub, Kind::Float) => Insn::SubFloat { dst, a, b },
        (Mul, Kind::Float) => Insn::MulFloat { dst, a, b },
        (Div, Kind::Float) => Insn::DivFloat { dst, a, b },
        (Rem, Kind::Float) => Insn::RemFloat { dst, a, b },
        (Add, Kind::Long) => Insn::AddLong { dst, a, b },
        (Sub, Kind::Long) => Insn::SubLong { dst, a, b },
        (Mul, Kind::Long) => Insn::MulLong { dst, a, b },
        (Div, Kind::Long) => Insn::DivLong { dst, a, b },
        (Rem, Kind::Long) => Insn::RemLong { dst, a, b },
        (Shl, Kind::Long) => Insn::ShlLong { dst, a, b },
        (Shr, Kind::Long) => Insn::ShrLong { dst, a, b },
        (Ushr, Kind::Long) => Insn::UshrLong { dst, a, b },
        (Add, _) => Insn::AddInt { dst, a, b },
        (Sub, _) => Insn::SubInt { dst, a, b },
        (Mul, _) => Insn::MulInt { dst, a, b },
        (Div, _) => Insn::DivInt { dst, a, b },
        (Rem, _) => Insn::RemInt { dst, a, b },
        (Shl, _) => Insn::ShlInt { dst, a, b },
        (Shr, _) => Insn::ShrInt { dst, a, b },
        (Ushr, _) => Insn::UshrInt { dst, a, b },
    }
}

impl<'a> Generator<'a> {
    pub(super) fn arithmetic(
        &mut self,
        expr: &Expr,
        operator: Operator,
        left: &'a Expr,
        right: &'a Expr,
        site: Option<SiteId>,
        dst: Reg,
    ) {
        if let Some((make, other, imm)) = immediate_form(operator, expr.ty, left, right) {
            let a = self.operand(other, Some(dst));
            return self.out.emit(make(dst, a, imm));
        }
        let a = self.early_operand(left, &[std::slice::from_ref(right)], Some(dst));
        let b = self.operand(right, None);
        if let Some(id) = site {
            self.site(id, Fault::Arith, true);
        }
        self.out.emit(binary(operator, expr.ty, dst, a, b));
    }

    pub(super) fn negate(&mut self, value: &'a Expr, kind: Kind, dst: Reg) {
        let a = self.operand(value, Some(dst));
        self.out.emit(match kind {
            Kind::Long => Insn::NegLong { dst, a },
            Kind::Float => Insn::NegFloat { dst, a },
            Kind::Double => Insn::NegDouble { dst, a },
            _ => Insn::NegInt { dst, a },
        });
    }

    pub(super) fn convert(&mut self, value: &'a Expr, to: Kind, dst: Reg) {
        if is_free_conversion(value.ty, to) {
            return self.store_in(value, dst);
        }
        let (mut from, mut a) = (value.ty, self.operand(value, Some(dst)));
        // JLS 5.1.3: a floating-point number narrows by way of `int`.
        while !is_free_conversion(from, to) {
            let (make, reached) = match (from, to) {
                (Kind::Float, Kind::Double) => (unary!(FloatToDouble), to),
                (Kind::Float, Kind::Long) => (unary!(FloatToLong), to),
                (Kind::Float, _) => (unary!(FloatToInt), Kind::Int),
                (Kind::Double, Kind::Float) => (unary!(DoubleToFloat), to),
                (Kind::Double, Kind::Long) => (unary!(DoubleToLong), to),
                (Kind::Double, _) => (unary!(DoubleToInt), Kind::Int),
                (_, Kind::Byte) => (unary!(ToByte), to),
                (_, Kind::Short) => (unary!(ToShort), to),
                (_, Kind::Char) => (unary!(ToChar), to),
                (_, Kind::Float) => (unary!(ToFloat), to),
                (_, Kind::Double) => (unary!(ToDouble), to),
                _ => (unary!(ToInt), to),
            };
            self.out.emit(make(dst, a));
            (from, a) = (reached, dst);
        }
    }
}
