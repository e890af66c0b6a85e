//! Loops (JLS 14.12 to 14.14). A header is part of its loop, so a skip there abandons the whole loop.

use brvm_bytecode::Kind;
use brvm_grammar::ast;

use super::poly::Arg;
use super::sites::Use;
use super::{Bindings, Check, Checker, JumpKind, Value, tree};
use crate::hir::{self, CallMode, Comparison, ExprKind, Label, Operator, Origin, StmtKind};
use crate::types::Type;

/// How a for-each goes through its elements.
struct Walk {
    setup: Vec<hir::Stmt>,
    condition: hir::Expr,
    update: Vec<hir::Expr>,
    element: Value,
}

impl<'c> Checker<'c> {
    pub(super) fn loop_statement(&mut self, stmt: &'c ast::Stmt, label: Label) -> Check<StmtKind> {
        let (mut kind, bindings) = self.scoped(|checker| match &stmt.kind {
            ast::StmtKind::While { condition, body } => checker.plain_loop(label, Some(condition), &[], body, true),
            ast::StmtKind::DoWhile { body, condition } => checker.plain_loop(label, Some(condition), &[], body, false),
            ast::StmtKind::For { init, condition, update, body } => {
                let header =
                    |stmt: &'c ast::Stmt| checker.statement_kind(stmt).map(|kind| tree::derived(kind, stmt.span));
                let mut stmts = init.iter().map(header).collect::<Check<Vec<hir::Stmt>>>()?;
                let (kind, bindings) = checker.plain_loop(label, condition.as_ref(), update, body, true)?;
                stmts.push(tree::derived(kind, stmt.span));
                Ok((StmtKind::Block(stmts), bindings))
            }
            ast::StmtKind::ForEach { variable, iterable, body } => {
                Ok((checker.for_each(label, variable, iterable, body)?, Bindings::default()))
            }
            _ => Ok((checker.statement_kind(stmt)?, Bindings::default())),
        })?;
        if !bindings.when_false.is_empty() {
            let mut whole = tree::derived(kind, stmt.span);
            let breaks = tree::breaks_to(&mut whole, label);
            self.bring_into_scope(bindings.when_false.iter().filter(|_| !breaks));
            kind = whole.kind;
        }
        Ok(kind)
    }

    fn plain_loop(
        &mut self,
        label: Label,
        condition: Option<&'c ast::Expr>,
        update: &'c [ast::Expr],
        body: &'c ast::Stmt,
        test_first: bool,
    ) -> Check<(StmtKind, Bindings)> {
        let (condition, bindings) = condition.map(|condition| self.condition(condition)).transpose()?.unzip();
        let bindings = bindings.unwrap_or_default();
        self.bring_into_scope(bindings.when_true.iter().filter(|_| test_first));
        let update = update.iter().map(|expr| Ok(self.value(expr)?.expr)).collect::<Check<_>>()?;
        let body = Box::new(self.loop_body(label, body));
        Ok((StmtKind::Loop { label, condition, update, body, test_first }, bindings))
    }

    fn loop_body(&mut self, label: Label, body: &'c ast::Stmt) -> hir::Stmt {
        self.within(label, JumpKind::Loop, |checker| checker.substatement(body, &[])).0
    }

    fn for_each(
        &mut self,
        label: Label,
        param: &'c ast::Param,
        iterable: &'c ast::Expr,
        body: &'c ast::Stmt,
    ) -> Check<StmtKind> {
        let compiler = self.compiler;
        let iterable = self.operand(iterable)?;
        let span = iterable.span;
        let Walk { mut setup, condition, update, element } = match compiler.element_type(&iterable.ty) {
            Some(element) => self.walk_array(iterable, element),
            None => self.walk_iterable(iterable)?,
        };
        let ty = match param.ty.kind {
            ast::TypeKind::Var => compiler.uncapture(&element.ty),
            _ => self.written_type(&param.ty)?,
        };
        // Where an element is unboxed, the null expression is the loop variable's name.
        let element = Value { span: param.name.span, ty: compiler.capture(&element.ty), ..element };
        let element = self.convert(Arg::Value(element), &ty, compiler.class_of(&ty))?;
        let variable = self.declare(param.name, ty, &param.modifiers, false);
        let round = StmtKind::Block(vec![tree::define(variable.local, element), self.loop_body(label, body)]);
        let body = Box::new(tree::stmt(round, Origin::Written, body.span));
        setup.push(tree::derived(
            StmtKind::Loop { label, condition: Some(condition), update, body, test_first: true },
            span,
        ));
        Ok(StmtKind::Block(setup))
    }

    fn walk_array(&mut self, array: Value, element: Type) -> Walk {
        let span = array.span;
        let (held, read) = self.temporary(&array.ty, span);
        let (count, length) = self.temporary(&Type::INT, span);
        let (counter, index) = self.temporary(&Type::INT, span);
        let next = self.arithmetic(Operator::Add, index.expr.clone(), tree::int(1, span), span);
        Walk {
            setup: vec![
                tree::define(held, self.non_null(array, Use::Length).expr),
                tree::define(count, tree::expr(ExprKind::Length(Box::new(read.expr.clone()), None), Kind::Int, span)),
                tree::define(counter, tree::int(0, span)),
            ],
            condition: tree::compare(Comparison::Lt, index.expr.clone(), length.expr),
            update: vec![tree::assign(index.expr.clone(), next.expr)],
            element: Value::of(tree::element(read.expr, index.expr, element.kind()), element),
        }
    }

    fn walk_iterable(&mut self, source: Value) -> Check<Walk> {
        let (compiler, span) = (self.compiler, source.span);
        let (iterable, iterator) =
            (compiler.library_class("java.lang.Iterable"), compiler.library_class("java.util.Iterator"));
        let Some(ty) = compiler.as_super(&compiler.capture(&source.ty), iterable) else {
            let hint = match self.is_string(&source.ty) {
                true => "go through `toCharArray()`",
                false => {
                    "it needs an array or an `Iterable`; for a map, go through `entrySet()`, `keySet()` or `values()`"
                }
            };
            let message = format!("a for-each loop cannot go through `{}`", self.show(&source.ty));
            return Err(self.blame(&[&source.ty], span, || self.error_with(span, message, hint)));
        };
        let element = ty.args().first().cloned().unwrap_or_else(|| compiler.object_type());
        let method = compiler.library_method(iterable, "iterator()");
        let purpose = Use::Invoke(method, compiler.class_of(&source.ty));
        let (object, site) = self.dereference(source, iterable, purpose);
        let start = hir::Call { method, mode: CallMode::Virtual, args: vec![object], site, throws: Vec::new() };
        let (held, read) = self.temporary(&Type::raw(iterator), span);
        let call = |signature, kind| {
            tree::call(
                compiler.library_method(iterator, signature),
                CallMode::Virtual,
                vec![read.expr.clone()],
                kind,
                span,
            )
        };
        Ok(Walk {
            setup: vec![tree::define(held, tree::expr(ExprKind::Call(Box::new(start)), Kind::Ref, span))],
            condition: call("hasNext()", Kind::Boolean),
            update: Vec::new(),
            element: Value { known: Some(compiler.object()), ..Value::of(call("next()", Kind::Ref), element) },
        })
    }
}
