//! Expressions with several results: conditionals and switch expressions (JLS 15.25, 15.28).

use brvm_bytecode::{ClassId, Kind};
use brvm_grammar::{Span, ast};

use super::operators::constant;
use super::poly::Arg;
use super::{Check, Checker, JumpKind, Value, tree};
use crate::hir::{self, Constant, ExprKind, Label, StmtKind};
use crate::types::{Type, is_numeric, promote, widens};

pub(super) struct Choice<'c> {
    form: Form,
    pub results: Vec<Arg<'c>>,
    pub span: Span,
}

enum Form {
    Conditional(hir::Expr),
    /// Each `Yield` to the label holds the index of its result until the target type is known.
    Switch(Label, hir::Stmt),
}

impl Choice<'_> {
    pub fn is_conditional(&self) -> bool {
        matches!(self.form, Form::Conditional(_))
    }
}

impl<'c> Checker<'c> {
    pub(super) fn conditional(
        &mut self,
        test: &'c ast::Expr,
        yes: &'c ast::Expr,
        no: &'c ast::Expr,
        span: Span,
    ) -> Check<Arg<'c>> {
        let (test, bindings) = self.condition(test)?;
        let mut results = Vec::new();
        for (result, bindings) in [(yes, &bindings.when_true), (no, &bindings.when_false)] {
            results.push(self.scoped(|checker| {
                checker.bring_into_scope(bindings);
                checker.argument(result)
            })?);
        }
        let is_constant = |result: &Arg| matches!(result, Arg::Value(value) if self.constant_of(value).is_some());
        let strings = results
            .iter()
            .all(|result| is_constant(result) && self.type_of_arg(result).is_some_and(|ty| self.is_string(&ty)));
        // javac counts `null` among the numbers here, so `test ? null : 0` is an `Integer` wherever it stands.
        let is_null_or_number = |result: &Arg| matches!(result, Arg::Value(value) if value.ty == Type::Null || self.compiler.unboxed(&value.ty).is_some());
        let has_own_type = strings || results.iter().all(is_null_or_number);
        let choice = Choice { form: Form::Conditional(test), results, span };
        if has_own_type { self.standalone_choice(choice).map(Arg::Value) } else { Ok(Arg::Choice(Box::new(choice))) }
    }

    pub(super) fn switch_expression(&mut self, switch: &'c ast::Switch, span: Span) -> Check<Arg<'c>> {
        let label = self.new_label();
        let reported = self.diagnostics.len();
        let (stmt, jump) =
            self.within(label, JumpKind::Yield(Vec::new()), |checker| checker.switch(switch, true, span));
        let stmt = tree::derived(stmt?, span);
        match jump {
            JumpKind::Yield(results) if !results.is_empty() => {
                Ok(Arg::Choice(Box::new(Choice { form: Form::Switch(label, stmt), results, span })))
            }
            _ if self.diagnostics.len() > reported => Err(self.diagnostics[reported].clone().into()),
            _ => Err(self.error_with(
                span,
                "this switch expression has no result",
                "give a case a value after `->`, or with `yield`",
            )),
        }
    }

    pub(super) fn yield_statement(&mut self, value: &'c ast::Expr, span: Span) -> Check<StmtKind> {
        let result = self.argument(value)?;
        for jump in self.jumps.iter_mut().rev() {
            if let JumpKind::Yield(results) = &mut jump.kind {
                results.push(result);
                return Ok(StmtKind::Yield(jump.label, tree::int(results.len() as i32 - 1, span)));
            }
        }
        Err(self.error_with(span, "`yield` stands outside a switch expression", "use `return` or `break`"))
    }

    /// The type of results that are all booleans or all numbers (JLS 5.6).
    fn primitive_result(&self, results: &[Arg<'c>]) -> Option<Type> {
        let values = results.iter().map(|result| if let Arg::Value(value) = result { Some(value) } else { None });
        let values = values.collect::<Option<Vec<&Value>>>()?;
        let kinds = values.iter().map(|value| self.compiler.unboxed(&value.ty)).collect::<Option<Vec<Kind>>>()?;
        if values.iter().all(|value| value.ty == values[0].ty) {
            return Some(values[0].ty.clone());
        }
        let holds_all = |kind: Kind| {
            let fits = |(value, own): (&&Value, &Kind)| {
                widens(*own, kind) || *own == Kind::Int && self.narrows(value, &Type::Prim(kind))
            };
            kinds.contains(&kind) && values.iter().zip(&kinds).all(fits)
        };
        let narrow = [Kind::Boolean, Kind::Byte, Kind::Short, Kind::Char].into_iter().find(|&kind| holds_all(kind));
        let promoted =
            || kinds.iter().all(|&kind| is_numeric(kind)).then(|| kinds.iter().copied().fold(Kind::Int, promote));
        narrow.or_else(promoted).map(Type::Prim)
    }

    pub(super) fn standalone_choice(&mut self, mut choice: Choice<'c>) -> Check<Value> {
        let compiler = self.compiler;
        let mut types = Vec::new();
        for result in std::mem::take(&mut choice.results) {
            let value = self.standalone(result)?;
            if value.ty == Type::VOID {
                return Err(self.error_with(value.span, "a value is needed here", "a `void` method gives no value"));
            }
            types.push(compiler.boxed(&value.ty));
            choice.results.push(Arg::Value(value));
        }
        let ty = self.primitive_result(&choice.results).unwrap_or_else(|| compiler.lub(&types));
        let expr = self.build_choice(choice, &ty, compiler.class_of(&ty))?;
        Ok(Value::of(expr, compiler.capture(&ty)))
    }

    pub(super) fn build_choice(&mut self, choice: Choice<'c>, target: &Type, class: ClassId) -> Check<hir::Expr> {
        let built = choice.results.into_iter().map(|result| self.build(result, target, class));
        let mut results = built.collect::<Check<Vec<hir::Expr>>>()?;
        let kind = match choice.form {
            Form::Conditional(test) => {
                let all_constant = results.iter().all(|result| constant(result).is_some());
                let (no, yes) = (results.remove(1), results.remove(0));
                match constant(&test).filter(|_| all_constant) {
                    Some(Constant::Int(0)) => no.kind,
                    Some(_) => yes.kind,
                    None => ExprKind::Conditional(Box::new(test), Box::new(yes), Box::new(no)),
                }
            }
            Form::Switch(label, mut stmt) => {
                tree::each_stmt(&mut stmt, &mut |stmt| {
                    if let StmtKind::Yield(to, result) = &mut stmt.kind
                        && let (true, Some(Constant::Int(index))) = (*to == label, constant(result))
                    {
                        std::mem::swap(result, &mut results[index as usize]);
                    }
                });
                ExprKind::Block(label, Box::new(stmt))
            }
        };
        Ok(tree::expr(kind, target.kind(), choice.span))
    }
}
