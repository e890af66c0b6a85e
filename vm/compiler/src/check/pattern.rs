//! Type and record patterns (JLS 14.30).

use std::rc::Rc;

use brvm_bytecode::{ClassId, Kind};
use brvm_grammar::Span;
use brvm_grammar::ast::{self, ClassKind};

use super::exhaustive::Coverage;
use super::{Bindings, Check, Checker, Value, tree};
use crate::hir::{self, CallMode, StmtKind};
use crate::symbols::Variable;
use crate::types::Type;

impl<'c> Checker<'c> {
    pub(super) fn pattern_test(
        &mut self,
        operand: &'c ast::Expr,
        pattern: &'c ast::Pattern,
        span: Span,
    ) -> Check<Value> {
        let value = self.operand(operand)?;
        let (held, subject) = self.temporary(&value.ty, span);
        let mut when_true = Vec::new();
        let (test, _) = self.pattern(pattern, Value { known: value.known, ..subject }, false, &mut when_true)?;
        let bindings = Some(Box::new(Bindings { when_true, when_false: Vec::new() }));
        Ok(Value { span, bindings, ..Value::of(tree::bind(held, value.expr, test), Type::BOOLEAN) })
    }

    /// The test of a pattern against a temporary, which assigns its variables when it holds.
    /// Only a nested pattern can match `null`.
    pub(super) fn pattern(
        &mut self,
        pattern: &'c ast::Pattern,
        subject: Value,
        nested: bool,
        bound: &mut Vec<Rc<Variable>>,
    ) -> Check<(hir::Expr, Coverage)> {
        let compiler = self.compiler;
        let param = match pattern {
            ast::Pattern::Binding(param) => param,
            ast::Pattern::Record { ty, parts, span } => return self.record_pattern(ty, parts, subject, bound, *span),
        };
        let span = param.ty.span.to(param.name.span);
        let ty = match param.ty.kind {
            ast::TypeKind::Var if nested => compiler.uncapture(&subject.ty),
            _ => self.needed_type(&param.ty)?,
        };
        let class = compiler.class_of(&ty);
        let unconditional = nested && compiler.inherits(compiler.class_of(&subject.ty), class);
        if !unconditional {
            self.may_be(&subject.ty, &ty, span)?;
        }
        let variable = self.new_variable(param.name, ty.clone(), &param.modifiers, false);
        self.hoisted.push(tree::derived(StmtKind::Let(variable.local, None), span));
        let is_instance = tree::instance_of(subject.expr.clone(), class);
        let assign = tree::assign(tree::local(variable.local, ty.kind(), span), self.coerce(subject, &ty));
        let matched = tree::then(assign, tree::boolean(true, span));
        bound.push(variable);
        Ok((if unconditional { matched } else { tree::and(is_instance, matched) }, Coverage::Class(class)))
    }

    fn record_pattern(
        &mut self,
        written: &ast::Type,
        parts: &'c [ast::Pattern],
        subject: Value,
        bound: &mut Vec<Rc<Variable>>,
        span: Span,
    ) -> Check<(hir::Expr, Coverage)> {
        let compiler = self.compiler;
        let ty = self.needed_type(written)?;
        let class = compiler.class_of(&ty);
        let fields = compiler.component_fields(class);
        if compiler.class_kind(class) != ClassKind::Record {
            return Err(self.error_with(
                written.span,
                format!("`{}` is not a record", self.show(&ty)),
                "only a record can be taken apart in a pattern",
            ));
        }
        if fields.len() != parts.len() {
            let message = format!("`{}` has {} components, not {}", self.show(&ty), fields.len(), parts.len());
            return Err(self.error_with(span, message, "write a pattern for each; `_` matches anything"));
        }
        self.may_be(&subject.ty, &ty, written.span)?;
        let ty =
            compiler.capture(&if compiler.is_raw(&ty) { self.narrowed(&subject.ty, class).unwrap_or(ty) } else { ty });
        let (held, record) = self.temporary(&ty, span);
        let (mut tests, mut covered) = (Vec::new(), Vec::new());
        for (&field, part) in fields.iter().zip(parts) {
            let declared = compiler.field_type(field);
            let accessors = compiler.declared_methods(class, compiler.field(field).name).iter();
            let read = match accessors
                .copied()
                .find(|&method| self.takes(method, 0, false) && compiler.method(method).decl().is_some())
            {
                Some(accessor) => {
                    let call = tree::call(accessor, CallMode::Direct, vec![record.expr.clone()], declared.kind(), span);
                    self.or_match_exception(call)
                }
                None => tree::field(record.expr.clone(), field, declared.kind()),
            };
            let (component, value) =
                self.temporary(&compiler.capture(&compiler.member_type(&ty, class, declared)), span);
            let (test, coverage) =
                self.pattern(part, Value { known: Some(compiler.class_of(declared)), ..value }, true, bound)?;
            tests.push(tree::bind(component, read, test));
            covered.push(coverage);
        }
        let all = tests.into_iter().reduce(tree::and).unwrap_or_else(|| tree::boolean(true, span));
        let is_instance = tree::instance_of(subject.expr.clone(), class);
        Ok((
            tree::and(is_instance, tree::bind(held, self.cast_to(subject, class), all)),
            Coverage::Record(class, covered),
        ))
    }

    /// What an accessor throws becomes the cause of a `MatchException` (JLS 14.30.2).
    fn or_match_exception(&mut self, call: hir::Expr) -> hir::Expr {
        let (compiler, label, kind, span) = (self.compiler, self.new_label(), call.ty, call.span);
        let throwable = compiler.library_class("java.lang.Throwable");
        let (local, cause) = self.temporary(&Type::raw(throwable), span);
        let args = vec![self.stringify(cause.clone()), cause.expr];
        let wrapped = self.new_library_object("java.lang.MatchException", "<init>(String,Throwable)", args, span);
        let catch = hir::Catch {
            classes: Some(vec![throwable]),
            local,
            precise_rethrow: false,
            span,
            body: tree::throw(wrapped),
        };
        let attempt =
            hir::Try { body: tree::derived(StmtKind::Yield(label, call), span), catches: vec![catch], finally: None };
        let attempt = tree::derived(StmtKind::Try(Box::new(attempt)), span);
        tree::expr(hir::ExprKind::Block(label, Box::new(attempt)), kind, span)
    }

    /// The type of a value of type `subject` that turns out to be of this class; `None` if it cannot be (JLS 18.5.5).
    pub(super) fn narrowed(&self, subject: &Type, class: ClassId) -> Option<Type> {
        let compiler = self.compiler;
        let variables = compiler.fresh_variables(compiler.type_params(class), Type::clone);
        let open = Type::Class(class, variables.iter().cloned().collect());
        for known in compiler.components(subject).iter().filter(|known| known.kind() == Kind::Ref) {
            let Some(parent) = compiler.as_super(&open, compiler.class_of(known)) else { continue };
            for (own, given) in parent.args().iter().zip(known.args()) {
                let is_variable = given.mentions(&mut |part| matches!(part, Type::Var(_)));
                if !compiler.attempt(|| compiler.is_same(own, given)) && !is_variable {
                    return None;
                }
            }
        }
        let settled =
            |variable: &Type| Some(compiler.shallow(variable)).filter(|ty| compiler.is_proper(ty)).unwrap_or(Type::Any);
        Some(Type::Class(class, variables.iter().map(settled).collect()))
    }
}
