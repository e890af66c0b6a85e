//! Blocks, declarations and the simple statements (JLS 14).

use brvm_grammar::{Span, ast};

use super::poly::Arg;
use super::sites::{Model, Sites, Use};
use super::{Check, Checker, JumpKind, operators, tree};
use crate::hir::{self, Origin, Role, StmtKind};
use crate::types::{Absent, Type};

impl<'c> Checker<'c> {
    pub(super) fn block(&mut self, block: &'c ast::Block) -> hir::Stmt {
        tree::block(self.scoped(|checker| checker.statements(&block.stmts)), block.span)
    }

    pub(super) fn statements(&mut self, stmts: &'c [ast::Stmt]) -> Vec<hir::Stmt> {
        stmts.iter().map(|stmt| self.statement(stmt)).collect()
    }

    pub(super) fn statement(&mut self, stmt: &'c ast::Stmt) -> hir::Stmt {
        self.guarded(Origin::Written, stmt.span, |checker| checker.statement_kind(stmt))
    }

    /// The body of an `if` or a loop, with the pattern variables that are in scope there.
    pub(super) fn substatement(
        &mut self,
        stmt: &'c ast::Stmt,
        bindings: &[std::rc::Rc<crate::symbols::Variable>],
    ) -> hir::Stmt {
        let checked = self.scoped(|checker| {
            checker.bring_into_scope(bindings);
            checker.statement(stmt)
        });
        if matches!(checked.kind, StmtKind::Group(_)) { tree::block(vec![checked], stmt.span) } else { checked }
    }

    /// A statement, or a trap in its place, after the declarations of its pattern variables.
    pub(super) fn guarded(
        &mut self,
        origin: Origin,
        span: Span,
        check: impl FnOnce(&mut Self) -> Check<StmtKind>,
    ) -> hir::Stmt {
        let outer = std::mem::take(&mut self.hoisted);
        let scope = self.scope.clone();
        let stmt = match check(self) {
            Ok(kind) => {
                let inert = matches!(kind, StmtKind::Assert { .. } | StmtKind::Break(_) | StmtKind::Continue(_))
                    || origin == Origin::Derived
                    || self.source.slice(span).starts_with(['{', ';']);
                let after = std::mem::replace(&mut self.scope, scope);
                let site = if inert { None } else { self.model_site(Model::Exception, span, None) };
                self.scope = after;
                hir::Stmt { kind, span, origin, site }
            }
            Err(why) => {
                self.scope = scope;
                self.trap(&why, span)
            }
        };
        let mut hoisted = std::mem::replace(&mut self.hoisted, outer);
        if hoisted.is_empty() {
            return stmt;
        }
        hoisted.push(stmt);
        tree::derived(StmtKind::Group(hoisted), span)
    }

    pub(super) fn statement_kind(&mut self, stmt: &'c ast::Stmt) -> Check<StmtKind> {
        let span = stmt.span;
        Ok(match &stmt.kind {
            ast::StmtKind::Empty => StmtKind::Block(Vec::new()),
            ast::StmtKind::Block(block) => self.block(block).kind,
            ast::StmtKind::Variables(variables) => StmtKind::Group(self.local_variables(variables, false)),
            ast::StmtKind::Class(decl) => {
                self.review_local_class(decl.name);
                self.declare_local_class(decl);
                StmtKind::Block(Vec::new())
            }
            ast::StmtKind::Expr(expr) => StmtKind::Expr(self.value(expr)?.expr),
            ast::StmtKind::If { condition, then, otherwise } => {
                self.if_statement(condition, then, otherwise.as_deref())?
            }
            ast::StmtKind::While { .. }
            | ast::StmtKind::DoWhile { .. }
            | ast::StmtKind::For { .. }
            | ast::StmtKind::ForEach { .. } => {
                let label = self.new_label();
                self.loop_statement(stmt, label)?
            }
            ast::StmtKind::Labeled(name, body) => self.labeled(*name, body)?,
            ast::StmtKind::Break(name) => self.jump(*name, false, span)?,
            ast::StmtKind::Continue(name) => self.jump(*name, true, span)?,
            ast::StmtKind::Return(value) => self.return_statement(value.as_ref(), span)?,
            ast::StmtKind::Yield(value) => self.yield_statement(value, span)?,
            ast::StmtKind::Throw(value) => self.throw_statement(value)?,
            ast::StmtKind::Assert { condition, message } => {
                // A dereference inside an `assert` is part of the oracle, never a decision point.
                let sites = self.sites;
                self.sites = if sites == Sites::Decisions { Sites::Messages } else { sites };
                let checked = self.assert_statement(condition, message.as_ref(), span);
                self.sites = sites;
                checked?
            }
            ast::StmtKind::Synchronized(lock, block) => {
                let lock = self.operand(lock)?;
                if lock.ty.primitive().is_some() || lock.ty == Type::Null {
                    return Err(self.error_with(
                        lock.span,
                        "only an object can be locked",
                        "lock on `this` or on an `Object` field",
                    ));
                }
                StmtKind::Block(vec![tree::effect(self.non_null(lock, Use::Synchronize).expr), self.block(block)])
            }
            ast::StmtKind::Switch(switch) => self.switch(switch, false, span)?,
            ast::StmtKind::Try(attempt) => self.try_statement(attempt, span)?,
            ast::StmtKind::ConstructorCall(_) => {
                let hint = "it may stand only once, directly in a constructor's body";
                return Err(self.error_with(span, "a constructor cannot be called here", hint));
            }
        })
    }

    /// A variable whose declaration fails is declared all the same, so that its uses draw no further errors.
    pub(super) fn local_variables(&mut self, variables: &'c ast::Variables, is_resource: bool) -> Vec<hir::Stmt> {
        let flags = variables.modifiers.flags | if is_resource { ast::flags::FINAL } else { 0 };
        let modifiers = ast::Modifiers { flags, ..Default::default() };
        let mut stmts = Vec::new();
        for declarator in &variables.declarators {
            let (name, init) = (declarator.name, declarator.init.as_ref());
            let (inferred, ty) = match (&declarator.ty.kind, init) {
                (ast::TypeKind::Var, _) => match self.inferred_local(init, name.span) {
                    Ok((value, ty)) => (Some(value), Ok(ty)),
                    Err(why) => (None, Err(why)),
                },
                _ => (None, self.written_type(&declarator.ty)),
            };
            let declared = ty.clone().unwrap_or_else(|why| Type::Absent(Absent { name: name.name, why }));
            let variable = self.declare(name, declared, &modifiers, init.is_none());
            variable.ready.set(false);
            let value =
                ty.and_then(|ty| inferred.map(Ok).or_else(|| init.map(|init| self.assigned(init, &ty))).transpose());
            variable.ready.set(true);
            match value {
                Ok(value) => {
                    let constant = value.as_ref().filter(|_| variable.is_final).and_then(operators::constant);
                    variable
                        .constant
                        .set(constant.filter(|constant| self.compiler.can_be_constant(&variable.ty, *constant)));
                    stmts.push(tree::derived(StmtKind::Let(variable.local, value), variables.span));
                }
                Err(why) => {
                    stmts.push(tree::derived(StmtKind::Let(variable.local, None), variables.span));
                    stmts.push(self.trap(&why, variables.span));
                }
            }
        }
        stmts
    }

    fn inferred_local(&mut self, init: Option<&'c ast::Expr>, span: Span) -> Check<(hir::Expr, Type)> {
        let value = init.map(|init| self.operand(init)).transpose()?.filter(|value| value.ty != Type::Null);
        let value = value
            .ok_or_else(|| self.error_with(span, "`var` has no value here to take its type from", "write the type"))?;
        let ty = self.compiler.uncapture(&value.ty);
        Ok((self.coerce(value, &ty), ty))
    }

    fn if_statement(
        &mut self,
        condition: &'c ast::Expr,
        then: &'c ast::Stmt,
        otherwise: Option<&'c ast::Stmt>,
    ) -> Check<StmtKind> {
        let (condition, bindings) = self.condition(condition)?;
        let then = self.substatement(then, &bindings.when_true);
        let otherwise = otherwise.map(|otherwise| self.substatement(otherwise, &bindings.when_false));
        if !bindings.when_true.is_empty() || !bindings.when_false.is_empty() {
            match (crate::flow::can_complete(&then), otherwise.as_ref().is_none_or(crate::flow::can_complete)) {
                (true, false) => self.bring_into_scope(&bindings.when_true),
                (false, true) => self.bring_into_scope(&bindings.when_false),
                _ => {}
            }
        }
        Ok(StmtKind::If(condition, Box::new(then), otherwise.map(Box::new)))
    }

    fn labeled(&mut self, ast::Ident { name, span }: ast::Ident, body: &'c ast::Stmt) -> Check<StmtKind> {
        use ast::StmtKind::{DoWhile, For, ForEach, While};
        if self.jumps.iter().any(|jump| matches!(jump.kind, JumpKind::Named(outer, _) if outer == name)) {
            self.object_to(span, format!("a statement around this is labelled `{name}` too"), "choose another label");
        }
        let label = self.new_label();
        let looping =
            matches!(body.kind, While { .. } | DoWhile { .. } | For { .. } | ForEach { .. }).then(|| self.new_label());
        let scope = self.scope.clone();
        let (mut body, _) = self.within(label, JumpKind::Named(name, looping), |checker| match looping {
            Some(looping) => {
                checker.guarded(Origin::Written, body.span, |checker| checker.loop_statement(body, looping))
            }
            None => checker.statement(body),
        });
        // The statement's pattern variables stay in scope, unless a `break` can get past them (JLS 6.3.2.7).
        if tree::breaks_to(&mut body, label) {
            self.scope = scope;
        }
        Ok(StmtKind::Labeled(label, Box::new(body)))
    }

    fn jump(&mut self, name: Option<ast::Ident>, is_continue: bool, span: Span) -> Check<StmtKind> {
        let keyword = if is_continue { "continue" } else { "break" };
        for jump in self.jumps.iter().rev() {
            let target = match (&jump.kind, name) {
                (JumpKind::Yield(_), _) => {
                    return Err(self.error_with(
                        span,
                        format!("`{keyword}` cannot leave a switch expression"),
                        "use `yield` with a value",
                    ));
                }
                (JumpKind::Loop, None) => jump.label,
                (JumpKind::Switch, None) if !is_continue => jump.label,
                (JumpKind::Named(own, looping), Some(name)) if *own == name.name => match is_continue {
                    true => looping.ok_or_else(|| self.error(name.span, format!("`{own}` does not label a loop")))?,
                    false => jump.label,
                },
                _ => continue,
            };
            return Ok(if is_continue { StmtKind::Continue(target) } else { StmtKind::Break(target) });
        }
        Err(match name {
            Some(name) => self.error_with(
                name.span,
                format!("no statement around this is labelled `{}`", name.name),
                format!("write `{}:` before the loop", name.name),
            ),
            None => self.error_with(
                span,
                format!("`{keyword}` stands outside any loop"),
                "to leave the method, use `return`",
            ),
        })
    }

    pub(super) fn return_statement(&mut self, value: Option<&'c ast::Expr>, span: Span) -> Check<StmtKind> {
        if self.jumps.iter().any(|jump| matches!(jump.kind, JumpKind::Yield(_))) {
            return Err(self.error_with(span, "`return` cannot leave a switch expression", "use `yield`"));
        }
        let result = self.result.clone();
        match (value, result == Type::VOID) {
            _ if self.role != Role::Lambda && self.owner.is_initialiser() => {
                Err(self.error_with(span, "an initialiser cannot `return`", "put the rest of it under an `if`"))
            }
            _ if self.role == Role::Constructor && self.prologue => {
                let message = "a constructor cannot return before it calls `this(...)` or `super(...)`";
                Err(self.error_with(span, message, "move the `return` after that call"))
            }
            (None, true) => Ok(StmtKind::Return(None)),
            (Some(value), false) => {
                let arg = self.argument(value)?;
                Ok(StmtKind::Return(Some(self.convert(arg, &result, self.result_class)?)))
            }
            (None, false) => Err(self.error_with(
                span,
                format!("this `return` needs a value of type `{}`", self.show(&result)),
                "write the value after `return`",
            )),
            (Some(value), true) => Err(self.error_with(
                value.span,
                "no value can be returned here",
                "remove the value, or give the method a return type in place of `void`",
            )),
        }
    }

    fn throw_statement(&mut self, value: &'c ast::Expr) -> Check<StmtKind> {
        let compiler = self.compiler;
        let throwable = compiler.library_class("java.lang.Throwable");
        let value = self.operand(value)?;
        if !compiler.is_subtype(&value.ty, &Type::raw(throwable)) {
            let message = format!("`{}` cannot be thrown", self.show(&value.ty));
            let hint = "throw an exception, such as `new IllegalStateException(message)`";
            return Err(self.blame(&[&value.ty], value.span, || self.error_with(value.span, message, hint)));
        }
        let classes = if value.ty == Type::Null { Vec::new() } else { vec![self.thrown_class(&value.ty)] };
        self.thrown.extend(&classes);
        let (value, site) = self.dereference(value, throwable, Use::Throw);
        Ok(StmtKind::Throw { value, site, classes })
    }

    fn assert_statement(
        &mut self,
        condition: &'c ast::Expr,
        message: Option<&'c ast::Expr>,
        span: Span,
    ) -> Check<StmtKind> {
        let (condition, _) = self.condition(condition)?;
        let ty = Type::raw(self.compiler.library_class("java.lang.AssertionError"));
        let created = super::create::Created { ty, diamond: false, presets: Vec::new(), body: None, name: span };
        let args = message.map(|message| self.operand(message).map(Arg::Value)).into_iter().collect::<Check<_>>()?;
        let error = self.construct(created, &[], args, span)?;
        Ok(StmtKind::Assert { condition, error: self.standalone(error)?.expr })
    }
}
