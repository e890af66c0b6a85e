//! `try`, with and without resources (JLS 14.20).

use brvm_bytecode::{ClassId, Kind};
use brvm_grammar::ast::{self, flags};
use brvm_grammar::{Name, Span};

use super::call::Receiver;
use super::overload::Offered;
use super::sites::Sites;
use super::{Check, Checker, Value, tree};
use crate::hir::{self, CallMode, StmtKind};
use crate::types::Type;

impl<'c> Checker<'c> {
    pub(super) fn try_statement(&mut self, attempt: &'c ast::Try, span: Span) -> Check<StmtKind> {
        let earlier = std::mem::take(&mut self.thrown);
        let body = self.scoped(|checker| checker.with_resources(&attempt.resources, &attempt.block));
        let mut escaping = std::mem::replace(&mut self.thrown, earlier);
        let body = body?;
        let catches = attempt
            .catches
            .iter()
            .map(|catch| self.scoped(|checker| checker.catch_clause(catch)))
            .collect::<Check<Vec<_>>>()?;
        let caught = catches.iter().flat_map(|catch| catch.classes.iter().flatten());
        escaping.retain(|&class| !caught.clone().any(|&handler| self.compiler.inherits(class, handler)));
        self.thrown.append(&mut escaping);
        let finally = attempt.finally.as_ref().map(|block| self.block(block));
        if catches.is_empty() && finally.is_none() {
            return Ok(tree::block(vec![body], span).kind);
        }
        Ok(StmtKind::Try(Box::new(hir::Try { body, catches, finally })))
    }

    fn catch_clause(&mut self, catch: &'c ast::Catch) -> Check<hir::Catch> {
        let compiler = self.compiler;
        let throwable = Type::raw(compiler.library_class("java.lang.Throwable"));
        let mut types = Vec::new();
        for written in &catch.types {
            let ty = self.written_type(written)?;
            self.is_reified(&ty, written.span)?;
            let unknown = ty.class().is_none_or(|class| compiler.absent_ancestor(class).is_some());
            if !(compiler.is_subtype(&ty, &throwable) || unknown && ty.kind() == Kind::Ref) {
                let message = format!("`{}` is not an exception", self.show(&ty));
                return Err(self.error_with(
                    written.span,
                    message,
                    "only `Throwable` and its subclasses can be caught",
                ));
            }
            let related = |other: &&Type| {
                other.class().zip(ty.class()).is_some_and(|(a, b)| compiler.inherits(a, b) || compiler.inherits(b, a))
            };
            if let Some(other) = types.iter().find(related) {
                let message = format!("one of `{}` and `{}` includes the other", self.show(other), self.show(&ty));
                self.object_to(written.span, message, "name only the wider one");
            }
            types.push(ty);
        }
        let present: Vec<Type> = types.iter().filter(|ty| ty.class().is_some()).cloned().collect();
        let classes: Vec<ClassId> = present.iter().filter_map(Type::class).collect();
        let ty = if present.is_empty() { types[0].clone() } else { compiler.lub(&present) };
        let modifiers = ast::Modifiers {
            flags: catch.modifiers.flags | if types.len() > 1 { flags::FINAL } else { 0 },
            ..Default::default()
        };
        let variable = self.declare(catch.name, ty, &modifiers, false);
        let body = self.block(&catch.block);
        let span = catch.types[0].span.to(catch.types[types.len() - 1].span);
        Ok(hir::Catch {
            classes: Some(classes),
            local: variable.local,
            precise_rethrow: !variable.assigned.get(),
            span,
            body,
        })
    }

    fn with_resources(&mut self, resources: &'c [ast::Resource], block: &'c ast::Block) -> Check<hir::Stmt> {
        let Some((first, rest)) = resources.split_first() else { return Ok(self.block(block)) };
        let (mut stmts, resource) = match first {
            ast::Resource::Declared(variables) => {
                let stmts = self.local_variables(variables, true);
                let variable =
                    self.declared.iter().rfind(|variable| variable.span == variables.declarators[0].name.span).cloned();
                let variable = variable.ok_or_else(|| self.error(variables.span, "this resource has no variable"))?;
                (stmts, self.variable(&variable, variables.span)?)
            }
            ast::Resource::Existing(expr) => {
                let value = self.operand(expr)?;
                self.review_resource(expr, &value);
                let (held, read) = self.temporary(&value.ty, expr.span);
                (vec![tree::define(held, self.coerce(value, &read.ty))], read)
            }
        };
        let body = self.with_resources(rest, block)?;
        let sites = std::mem::replace(&mut self.sites, Sites::None);
        let closed = self.closing(resource, body);
        self.sites = sites;
        stmts.extend(closed?);
        Ok(tree::block(stmts, block.span))
    }

    /// The translation of JLS 14.20.3.1.
    fn closing(&mut self, resource: Value, body: hir::Stmt) -> Check<[hir::Stmt; 2]> {
        let (compiler, span) = (self.compiler, resource.span);
        if !compiler.is_subtype(&resource.ty, &Type::raw(compiler.library_class("java.lang.AutoCloseable"))) {
            let message = format!("`{}` is not a resource", self.show(&resource.ty));
            return Err(self
                .blame(&[&resource.ty], span, || self.error_with(span, message, "it must implement `AutoCloseable`")));
        }
        let name = ast::Ident { name: Name::new("close"), span };
        let instance =
            self.select_overload(&self.methods_of(&resource.ty, name)?, Offered { name, type_args: &[], args: &[] })?;
        let close = self.invoke(Receiver::Value(resource.clone()), instance, Vec::new(), name, span)?;
        let close = self.standalone(close)?.expr;

        let throwable = compiler.library_class("java.lang.Throwable");
        let [(primary, pending), (thrown, failure), (later, suppressed)] =
            [(); 3].map(|()| self.temporary(&Type::raw(throwable), span));
        let catch = |classes, local, stmts| hir::Catch {
            classes,
            local,
            precise_rethrow: false,
            span,
            body: tree::block(stmts, span),
        };
        let guarded = |body, catch, finally| {
            tree::derived(StmtKind::Try(Box::new(hir::Try { body, catches: vec![catch], finally })), span)
        };
        let add = compiler.library_method(throwable, "addSuppressed(Throwable)");
        let suppress = tree::call(add, CallMode::Direct, vec![pending.expr.clone(), suppressed.expr], Kind::Void, span);
        let close_quietly = guarded(
            tree::effect(close.clone()),
            catch(Some(vec![throwable]), later, vec![tree::effect(suppress)]),
            None,
        );
        let close = tree::when(tree::not_null(pending.expr.clone()), close_quietly, Some(tree::effect(close)));
        let note = vec![tree::effect(tree::assign(pending.expr, failure.expr.clone())), tree::throw(failure.expr)];
        let finally = tree::when(tree::not_null(resource.expr), close, None);
        Ok([tree::define(primary, tree::null(span)), guarded(body, catch(None, thrown, note), Some(finally))])
    }
}
