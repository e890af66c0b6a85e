//! Assignments, compound assignments and increments (JLS 15.14, 15.26).

use brvm_bytecode::FieldId;
use brvm_grammar::Span;
use brvm_grammar::ast::{self, BinaryOp, flags};

use super::convert::numeric;
use super::names::Named;
use super::{Check, Checker, Holder, Value, tree};
use crate::hir::{self, ExprKind};
use crate::symbols::FieldSource;
use crate::types::{Type, is_numeric};

impl<'c> Checker<'c> {
    pub(super) fn assignment(
        &mut self,
        operator: Option<BinaryOp>,
        target: &'c ast::Expr,
        value: &'c ast::Expr,
        span: Span,
    ) -> Check<Value> {
        let place = self.place(target, operator.is_some())?;
        if let Some(operator) = operator {
            let operand = self.operand(value)?;
            self.review_compound(&place.ty, operator, &operand.ty, span);
            return self.update(place, operator, operand, false, span);
        }
        let arg = self.argument(value)?;
        let class = place.known.unwrap_or_else(|| self.compiler.class_of(&place.ty));
        let stored = self.convert(arg, &place.ty, class)?;
        let assignment = before_place(place.expr, |place| tree::assign(place, stored));
        Ok(Value { span, known: place.known, ..Value::of(assignment, self.compiler.capture(&place.ty)) })
    }

    pub(super) fn increment(&mut self, target: &'c ast::Expr, down: bool, postfix: bool, span: Span) -> Check<Value> {
        let place = self.place(target, true)?;
        if !self.compiler.unboxed(&place.ty).is_some_and(is_numeric) {
            let message =
                format!("`{}` cannot be applied to `{}`", if down { "--" } else { "++" }, self.show(&place.ty));
            return Err(self.error_with(span, message, "it needs a numeric variable"));
        }
        let operator = if down { BinaryOp::Sub } else { BinaryOp::Add };
        self.update(place, operator, Value::of(tree::int(1, span), Type::INT), postfix, span)
    }

    fn update(&mut self, place: Value, operator: BinaryOp, operand: Value, postfix: bool, span: Span) -> Check<Value> {
        let (old, read) = self.temporary(&place.ty, place.span);
        // A decision that stores into a null box need only reach the temporary: the result overwrites the place.
        let read = Value { known: place.known, holder: Holder::FieldOrElement, ..read };
        let result = self.apply(operator, read, operand, span)?;
        let value = match (result.ty.primitive(), self.compiler.unboxed(&place.ty)) {
            (Some(_), Some(kind)) => self.coerce(Value::of(numeric(result.expr, kind), Type::Prim(kind)), &place.ty),
            _ => self.cast(result, &place.ty, span)?.expr,
        };
        let update = before_place(place.expr, |place| {
            let kind = place.ty;
            tree::expr(ExprKind::Update { place: Box::new(place), old, value: Box::new(value), postfix }, kind, span)
        });
        Ok(Value { span, known: place.known, ..Value::of(update, place.ty) })
    }

    /// The variable that an expression names. `reading` is for an update, which reads it first.
    fn place(&mut self, target: &'c ast::Expr, reading: bool) -> Check<Value> {
        let span = target.span;
        let (value, field) = match &target.kind {
            ast::ExprKind::Parenthesized(inner) => return self.place(inner, reading),
            ast::ExprKind::Index(array, index) => return self.element(array, index, span, !reading),
            ast::ExprKind::Name(name) => match self.find_name(*name) {
                None => return Err(self.unknown_name(ast::Ident { name: *name, span })),
                Some(named @ Named::Field(field, _)) => (self.named_value(named, span, !reading)?, Some(field)),
                Some(Named::Variable(variable)) => {
                    if variable.is_final && !variable.blank {
                        let message = format!("`{name}` is final, so it cannot be assigned again");
                        return Err(self.error_with(span, message, "remove `final`, or use a new variable"));
                    }
                    if variable.method != self.frame.method {
                        return Err(self.not_effectively_final(&variable, span));
                    }
                    variable.assigned.set(variable.assigned.get() || reading || !variable.blank);
                    return Ok(Value::new(ExprKind::Local(variable.local), variable.ty.clone(), span));
                }
            },
            ast::ExprKind::Select(object, name) => {
                // Java 25 lets a constructor set its own fields before it calls `super(...)`.
                let early = matches!(object.kind, ast::ExprKind::This(None)) && !reading;
                let prologue = self.prologue;
                self.prologue = prologue && !early;
                let qualifier = self.qualifier(object);
                self.prologue = prologue;
                self.select(qualifier?, *name, span, !reading)?
            }
            _ => {
                let hint = "only a variable, a field or an array element can be assigned; `==` compares";
                return Err(self.error_with(span, "this cannot be assigned", hint));
            }
        };
        match field {
            Some(field) if self.may_assign(field, &value.expr) => {
                self.review_early_assignment(field, &value);
                // A static field takes any value of its declared type, not only of the capture that a read gives.
                let is_static = self.compiler.field(field).has(flags::STATIC);
                Ok(if is_static { Value { ty: self.compiler.field_type(field).clone(), ..value } } else { value })
            }
            Some(field) => {
                let message = format!("`{}` is final, so it cannot be assigned here", self.compiler.field(field).name);
                Err(self.error_with(
                    span,
                    message,
                    "a final field is set once, where it is declared or in a constructor",
                ))
            }
            None => {
                Err(self.error_with(span, "an array's length cannot change", "`Arrays.copyOf` makes a longer copy"))
            }
        }
    }

    fn may_assign(&self, field: FieldId, place: &hir::Expr) -> bool {
        let symbol = self.compiler.field(field);
        let direct = match place.kind {
            ExprKind::Field { own, .. } => own,
            ExprKind::Static { .. } => self.frame.is_static,
            _ => false,
        };
        let blank = symbol.class == self.frame.class
            && symbol.initialiser().is_none()
            && !matches!(symbol.source, FieldSource::Constant(..));
        !symbol.has(flags::FINAL) || self.assigns_finals && direct && blank
    }
}

/// `object().staticField` evaluates the object first; the place is what follows it.
fn before_place(place: hir::Expr, assign: impl FnOnce(hir::Expr) -> hir::Expr) -> hir::Expr {
    match place.kind {
        ExprKind::Then(first, place) => tree::then(*first, assign(*place)),
        _ => assign(place),
    }
}
