//! Statements and declarations, apart from loops and `try`.

use brvm_bytecode::{Insn, Kind, LocalId, Reg, SwitchTable};

use super::Generator;
use super::assembly::Mark;
use super::exits::Target;
use crate::flow::walk::{Node, declarations};
use crate::hir::{Dispatch, Expr, Origin, Stmt, StmtKind, Switch};

/// Up to this many cases are tested one by one.
const MAX_TESTED_CASES: usize = 2;

impl<'a> Generator<'a> {
    pub(super) fn statement(&mut self, stmt: &'a Stmt) {
        if self.is_too_large() {
            return;
        }
        self.out.at = stmt.span.start;
        if self.survey.has_points && (stmt.origin != Origin::Derived || stmt.site.is_some()) {
            self.repairable_statement(stmt);
        } else {
            self.plain_statement(stmt);
        }
    }

    /// Runs `generate`, then frees the registers and ends the scopes that it has opened.
    pub(super) fn scoped<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> T {
        let level = self.frame.level();
        let result = generate(self);
        self.frame.release(level);
        result
    }

    pub(super) fn nested(&mut self, stmt: &'a Stmt) {
        self.scoped(|this| this.statement(stmt));
    }

    pub(super) fn plain_statement(&mut self, stmt: &'a Stmt) {
        match &stmt.kind {
            StmtKind::Block(stmts) => self.scoped(|this| stmts.iter().for_each(|stmt| this.statement(stmt))),
            StmtKind::Group(stmts) => stmts.iter().for_each(|stmt| self.statement(stmt)),
            StmtKind::Let(local, value) => self.declare(*local, value.as_ref()),
            StmtKind::Expr(expr) => self.effect(expr),
            StmtKind::If(condition, then, otherwise) => self.choice(condition, then, otherwise.as_deref()),
            StmtKind::Loop { label, condition, update, body, test_first } => self.scoped(|this| {
                this.hoist_constants(stmt);
                this.repetition(*label, condition.as_ref(), update, body, *test_first);
            }),
            StmtKind::Labeled(label, body) => {
                let target = Target::new(*label, self.out.label());
                self.with_target(target, |this| this.statement(body));
            }
            StmtKind::Break(_) | StmtKind::Continue(_) | StmtKind::Yield(..) => self.jump_statement(stmt),
            StmtKind::Return(value) => self.return_value(value.as_ref()),
            StmtKind::Throw { value, site, .. } => self.scoped(|this| {
                let thrown = this.reference(value, *site, &[], None);
                this.null_site(&thrown);
                this.out.emit_at(stmt.span, Insn::Throw { src: thrown.register });
            }),
            StmtKind::Assert { condition, error } => self.scoped(|this| {
                let holds = this.out.label();
                this.out.start_assert(&this.open_finally);
                this.branch(condition, true, holds);
                let src = this.operand(error, None);
                this.out.emit_at(stmt.span, Insn::Throw { src });
                this.out.place(holds);
            }),
            StmtKind::Switch(switch) => self.scoped(|this| this.switch(switch)),
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Trap(trap) => self.out.emit(Insn::Trap { trap: *trap }),
            StmtKind::Decline => self.out.emit(Insn::Decline),
        }
    }

    pub(super) fn load_default(&mut self, kind: Kind, dst: Reg) {
        self.out.emit(if kind == Kind::Ref { Insn::Null { dst } } else { Insn::Const { dst, value: 0 } });
    }

    /// Gives a local its default, unless definite assignment shows that nothing can read it.
    pub(super) fn clear(&mut self, local: LocalId, register: Reg) {
        let local = &self.body.locals[local.index()];
        if self.survey.needs_defaults || local.name.is_none() {
            self.load_default(local.kind, register);
        }
    }

    fn declare(&mut self, local: LocalId, value: Option<&'a Expr>) {
        let register = self.frame.reservation(local).unwrap_or_else(|| self.frame.push());
        match value {
            Some(value) if !self.survey.assigns(Node::Expr(value), local) => {
                self.store_in(value, register);
                self.frame.bind(local, register);
            }
            _ => {
                self.clear(local, register);
                self.frame.bind(local, register);
                value.into_iter().for_each(|value| self.store_in(value, register));
            }
        }
    }

    fn choice(&mut self, condition: &'a Expr, then: &'a Stmt, otherwise: Option<&'a Stmt>) {
        if let Some(target) = self.plain_jump(then) {
            self.branch(condition, true, target);
            return otherwise.into_iter().for_each(|otherwise| self.nested(otherwise));
        }
        let (other_way, end) = (self.out.label(), self.out.label());
        self.branch(condition, false, other_way);
        self.nested(then);
        if otherwise.is_some() {
            self.out.jump(end);
        }
        self.out.place(other_way);
        otherwise.into_iter().for_each(|otherwise| self.nested(otherwise));
        self.out.place(end);
    }

    fn switch(&mut self, switch: &'a Switch) {
        // A later arm is in the scope of declarations that the dispatch jumps past.
        let mut declared = Vec::new();
        switch.arms.iter().rev().skip(1).flatten().for_each(|stmt| declarations(stmt, &mut declared));
        for local in declared {
            let register = self.frame.reserve(local);
            self.clear(local, register);
        }
        let arms: Vec<Mark> = switch.arms.iter().map(|_| self.out.label()).collect();
        let end = self.out.label();
        self.scoped(|this| this.dispatch(&switch.dispatch, &arms, switch.default.map_or(end, |arm| arms[arm])));
        self.with_target(Target::new(switch.label, end), |this| {
            for (stmts, start) in switch.arms.iter().zip(arms) {
                this.out.place(start);
                stmts.iter().for_each(|stmt| this.statement(stmt));
            }
        });
    }

    fn dispatch(&mut self, dispatch: &'a Dispatch, arms: &[Mark], default: Mark) {
        match dispatch {
            Dispatch::Table(value, cases) if cases.len() > MAX_TESTED_CASES => {
                let value = self.operand(value, None);
                let cases: Vec<_> = cases.iter().map(|&(constant, arm)| (constant, arms[arm])).collect();
                cases.iter().map(|&(_, arm)| arm).chain([default]).for_each(|arm| self.out.refer(arm));
                self.out.emit(Insn::Switch { value, table: self.out.switches.len() as u32 });
                return self.out.switches.push(SwitchTable { cases, default });
            }
            Dispatch::Table(value, cases) => {
                let a = self.operand(value, None);
                cases.iter().for_each(|&(imm, arm)| self.out.emit(Insn::IfEqImm { a, imm, target: arms[arm] }));
            }
            Dispatch::Tests(tests) => tests.iter().for_each(|(test, arm)| self.branch(test, true, arms[*arm])),
        }
        self.out.jump(default);
    }
}
