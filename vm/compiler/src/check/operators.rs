//! Unary and binary operators (JLS 15.15 to 15.24).

use std::rc::Rc;

use brvm_bytecode::Kind;
use brvm_grammar::ast::{self, BinaryOp, UnaryOp};
use brvm_grammar::{Diagnostic, Span};

use super::convert::numeric;
use super::sites::Model;
use super::{Bindings, Check, Checker, Value, fold, tree};
use crate::hir::{self, Comparison, Constant, ExprKind, Operator};
use crate::types::{Type, is_integral, is_numeric, promote};

enum Meaning {
    Arithmetic(Operator),
    Compare(Comparison),
    Logical,
}

fn meaning(operator: BinaryOp) -> (&'static str, Meaning) {
    use Meaning::{Arithmetic, Compare, Logical};
    match operator {
        BinaryOp::Add => ("+", Arithmetic(Operator::Add)),
        BinaryOp::Sub => ("-", Arithmetic(Operator::Sub)),
        BinaryOp::Mul => ("*", Arithmetic(Operator::Mul)),
        BinaryOp::Div => ("/", Arithmetic(Operator::Div)),
        BinaryOp::Rem => ("%", Arithmetic(Operator::Rem)),
        BinaryOp::Shl => ("<<", Arithmetic(Operator::Shl)),
        BinaryOp::Shr => (">>", Arithmetic(Operator::Shr)),
        BinaryOp::Ushr => (">>>", Arithmetic(Operator::Ushr)),
        BinaryOp::BitAnd => ("&", Arithmetic(Operator::And)),
        BinaryOp::BitOr => ("|", Arithmetic(Operator::Or)),
        BinaryOp::BitXor => ("^", Arithmetic(Operator::Xor)),
        BinaryOp::And => ("&&", Logical),
        BinaryOp::Or => ("||", Logical),
        BinaryOp::Eq => ("==", Compare(Comparison::Eq)),
        BinaryOp::Ne => ("!=", Compare(Comparison::Ne)),
        BinaryOp::Lt => ("<", Compare(Comparison::Lt)),
        BinaryOp::Le => ("<=", Compare(Comparison::Le)),
        BinaryOp::Gt => (">", Compare(Comparison::Gt)),
        BinaryOp::Ge => (">=", Compare(Comparison::Ge)),
    }
}

pub(super) fn constant(expr: &hir::Expr) -> Option<Constant> {
    if let ExprKind::Constant(constant) = expr.kind { Some(constant) } else { None }
}

impl<'c> Checker<'c> {
    pub(super) fn unary(&mut self, operator: UnaryOp, operand: &'c ast::Expr, span: Span) -> Check<Value> {
        if operator == UnaryOp::Not {
            let (test, Bindings { when_true, when_false }) = self.condition(operand)?;
            let not = match constant(&test) {
                Some(value) => ExprKind::Constant(Constant::Int((value == Constant::Int(0)).into())),
                None => ExprKind::Not(Box::new(test)),
            };
            let bindings = Some(Box::new(Bindings { when_true: when_false, when_false: when_true }));
            return Ok(Value { bindings, ..Value::new(not, Type::BOOLEAN, span) });
        }
        let value = self.operand(operand)?;
        let allowed = if operator == UnaryOp::Complement { is_integral } else { is_numeric };
        let Some(kind) = self.compiler.unboxed(&value.ty).filter(|&kind| allowed(kind)) else {
            let message =
                format!("`{}` cannot be applied to `{}`", &self.source.slice(span)[..1], self.show(&value.ty));
            return Err(self.blame(&[&value.ty], span, || self.error_with(span, message, "it needs a number")));
        };
        let ty = Type::Prim(promote(kind, Kind::Int));
        let number = self.coerce(value, &ty);
        Ok(match (operator, constant(&number)) {
            (UnaryOp::Minus, Some(value)) => Value::new(ExprKind::Constant(fold::negate(value)), ty, span),
            (UnaryOp::Minus, None) => Value::new(ExprKind::Negate(Box::new(number)), ty, span),
            (UnaryOp::Complement, _) => {
                self.arithmetic(Operator::Xor, number, numeric(tree::int(-1, span), ty.kind()), span)
            }
            _ => Value { span, ..Value::of(number, ty) },
        })
    }

    pub(super) fn binary(
        &mut self,
        operator: BinaryOp,
        left: &'c ast::Expr,
        right: &'c ast::Expr,
        span: Span,
    ) -> Check<Value> {
        if let Meaning::Logical = meaning(operator).1 {
            return self.logical(operator == BinaryOp::And, left, right, span);
        }
        let left = self.operand(left)?;
        let right = self.operand(right)?;
        self.apply(operator, left, right, span)
    }

    fn logical(&mut self, is_and: bool, left: &'c ast::Expr, right: &'c ast::Expr, span: Span) -> Check<Value> {
        let passed = |bindings: Bindings| if is_and { bindings.when_true } else { bindings.when_false };
        let (left, bindings) = self.condition(left)?;
        let others = if is_and { bindings.when_false.clone() } else { bindings.when_true.clone() };
        let mut introduced = passed(bindings);
        let (right, bindings) = self.scoped(|checker| {
            checker.bring_into_scope(&introduced);
            checker.condition(right)
        })?;
        let skipped = if is_and { &bindings.when_false } else { &bindings.when_true };
        for twin in skipped.iter().filter(|it| it.name != "_" && others.iter().any(|other| other.name == it.name)) {
            self.object_to(twin.span, format!("two patterns declare `{}`", twin.name), "choose another name");
        }
        introduced.extend(passed(bindings));
        let folded = constant(&left).zip(constant(&right));
        let (operator, join, bindings): (_, fn(_, _) -> _, _) = match is_and {
            true => (Operator::And, ExprKind::AndThen, Bindings { when_true: introduced, ..Bindings::default() }),
            false => (Operator::Or, ExprKind::OrElse, Bindings { when_false: introduced, ..Bindings::default() }),
        };
        let folded = folded.and_then(|(left, right)| fold::arithmetic(operator, left, right));
        let kind = folded.map_or_else(|| join(Box::new(left), Box::new(right)), ExprKind::Constant);
        Ok(Value { bindings: Some(Box::new(bindings)), ..Value::new(kind, Type::BOOLEAN, span) })
    }

    /// An operator that evaluates both its operands.
    pub(super) fn apply(&mut self, operator: BinaryOp, left: Value, right: Value, span: Span) -> Check<Value> {
        if operator == BinaryOp::Add && (self.is_string(&left.ty) || self.is_string(&right.ty)) {
            return Ok(self.concatenate(left, right, span));
        }
        let kinds = self.compiler.unboxed(&left.ty).zip(self.compiler.unboxed(&right.ty));
        let both = |test: fn(Kind) -> bool| kinds.filter(|&(left, right)| test(left) && test(right));
        let promoted = |test| both(test).map(|(left, right)| promote(left, right));
        let boolean = both(|kind| kind == Kind::Boolean).map(|_| Kind::Boolean);
        let references = left.ty.kind() == Kind::Ref && right.ty.kind() == Kind::Ref;
        match meaning(operator).1 {
            Meaning::Arithmetic(shift @ (Operator::Shl | Operator::Shr | Operator::Ushr))
                if let Some((kind, count)) = both(is_integral) =>
            {
                let left = self.coerce(left, &Type::Prim(promote(kind, Kind::Int)));
                let right = numeric(self.coerce(right, &Type::Prim(count)), Kind::Int);
                Ok(self.arithmetic(shift, left, right, span))
            }
            Meaning::Arithmetic(arithmetic) => {
                let kind = match arithmetic {
                    Operator::And | Operator::Or | Operator::Xor => promoted(is_integral).or(boolean),
                    Operator::Shl | Operator::Shr | Operator::Ushr => None,
                    _ => promoted(is_numeric),
                };
                let ty = Type::Prim(kind.ok_or_else(|| self.misapplied(operator, &left.ty, &right.ty, span))?);
                let (left, right) = (self.coerce(left, &ty), self.coerce(right, &ty));
                Ok(self.arithmetic(arithmetic, left, right, span))
            }
            Meaning::Compare(comparison) => {
                let equality = matches!(comparison, Comparison::Eq | Comparison::Ne);
                let constants = self.constant_of(&left).is_some() && self.constant_of(&right).is_some();
                let ty = match promoted(is_numeric).or(boolean.filter(|_| equality)) {
                    _ if equality && references && self.compiler.is_castable(&left.ty, &right.ty) => {
                        self.review_arguments(&left.ty, &right.ty, span);
                        self.compiler.object_type()
                    }
                    Some(kind) if !(equality && references) => Type::Prim(kind),
                    // `object == 1` casts the object to the primitive's box.
                    None if equality && let Some(primitive) = self.unboxing_operand(&left.ty, &right.ty) => primitive,
                    _ => return Err(self.misapplied(operator, &left.ty, &right.ty, span)),
                };
                let (left, right) = (self.coerce(left, &ty), self.coerce(right, &ty));
                let test = match constant(&left).zip(constant(&right)).filter(|_| constants) {
                    Some((left, right)) => tree::boolean(fold::compare(comparison, left, right), span),
                    None => tree::compare(comparison, left, right),
                };
                Ok(Value { span, ..Value::of(test, Type::BOOLEAN) })
            }
            Meaning::Logical => Err(self.misapplied(operator, &left.ty, &right.ty, span)),
        }
    }

    fn unboxing_operand(&self, left: &Type, right: &Type) -> Option<Type> {
        let (primitive, other) = if left.kind() == Kind::Ref { (right, left) } else { (left, right) };
        let fits = other.kind() == Kind::Ref && *other != Type::Null && primitive.kind() != Kind::Ref;
        (fits && self.compiler.is_castable(other, &self.compiler.boxed(primitive))).then(|| primitive.clone())
    }

    pub(super) fn misapplied(&self, operator: BinaryOp, left: &Type, right: &Type, span: Span) -> Rc<Diagnostic> {
        let (symbol, meaning) = meaning(operator);
        let hint = match meaning {
            Meaning::Compare(_) if [left, right].contains(&&Type::Null) => "a primitive is never `null`",
            Meaning::Compare(Comparison::Eq | Comparison::Ne) => {
                "values of these types are never the same; convert one of them"
            }
            Meaning::Compare(_) if left.kind() == Kind::Ref => "objects are ordered with `compareTo`",
            Meaning::Compare(_) if *left == Type::BOOLEAN => "write `a < b && b < c` for a range",
            Meaning::Arithmetic(Operator::Add) => "it needs two numbers, or a string",
            Meaning::Arithmetic(Operator::Sub | Operator::Mul | Operator::Div | Operator::Rem)
            | Meaning::Compare(_) => "it needs two numbers",
            _ => "it needs two whole numbers",
        };
        let message = format!("`{symbol}` cannot be applied to `{}` and `{}`", self.show(left), self.show(right));
        self.blame(&[left, right], span, || self.error_with(span, message, hint))
    }

    pub fn arithmetic(&mut self, operator: Operator, left: hir::Expr, right: hir::Expr, span: Span) -> Value {
        let ty = Type::Prim(left.ty);
        let folded =
            constant(&left).zip(constant(&right)).and_then(|(left, right)| fold::arithmetic(operator, left, right));
        if let Some(result) = folded {
            return Value::new(ExprKind::Constant(result), ty, span);
        }
        let may_fail = matches!(operator, Operator::Div | Operator::Rem)
            && is_integral(left.ty)
            && matches!(constant(&right), None | Some(Constant::Int(0) | Constant::Long(0)));
        let site = if may_fail { self.model_site(Model::Arith, span, Some(ty.clone())) } else { None };
        Value::new(ExprKind::Arithmetic(operator, Box::new(left), Box::new(right), site), ty, span)
    }

    fn concatenate(&mut self, left: Value, right: Value, span: Span) -> Value {
        let constants = self.constant_of(&left).is_some() && self.constant_of(&right).is_some();
        let (left, right) = (self.stringify(left), self.stringify(right));
        let length = |text| self.compiler.string_text(text).len();
        let kind = match (left.kind, constant(&right)) {
            // javac refuses a longer constant. Joined at run time, it is held to the heap's limit.
            (ExprKind::Constant(Constant::String(first)), Some(Constant::String(second)))
                if constants && length(first) + length(second) <= usize::from(u16::MAX) =>
            {
                let joined = [self.compiler.string_text(first), self.compiler.string_text(second)].concat();
                ExprKind::Constant(Constant::String(self.compiler.intern(&joined)))
            }
            (ExprKind::Concat(mut parts), _) => {
                parts.push(right);
                ExprKind::Concat(parts)
            }
            (kind, _) => ExprKind::Concat(vec![hir::Expr { kind, ..left }, right]),
        };
        Value::new(kind, self.compiler.string_type(), span)
    }
}
