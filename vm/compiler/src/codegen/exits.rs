//! `try` statements, and the jumps and returns that must run `finally` blocks on their way.
//! Each way out of a `try` gets a copy of its `finally` block.

use brvm_bytecode::{Insn, Kind, Leave, Reg};

use super::Generator;
use super::assembly::{Initialised, Mark, RegionId};
use super::frame::Level;
use super::sites::Skippable;
use crate::hir::{Expr, ExprKind, Label, Stmt, StmtKind, Try};

/// The same for all copies of one block. It is only compared.
pub(super) type FinallyId = *const Stmt;

pub(super) enum Control<'a> {
    Target(Target),
    Finally(Finally<'a>),
    Statement(Skippable<'a>),
}

#[derive(Clone, Copy)]
pub(super) struct Target {
    pub label: Label,
    pub end: Mark,
    /// Where `continue` goes.
    pub next: Option<Mark>,
    /// Where `yield` puts its value.
    pub result: Option<Reg>,
}

impl Target {
    pub fn new(label: Label, end: Mark) -> Target {
        Target { label, end, next: None, result: None }
    }
}

/// What holds at the start of a statement, and so for code that runs on the way out of it.
#[derive(Clone, Copy)]
pub(super) struct Surroundings {
    /// The number of enclosing controls.
    pub depth: usize,
    pub level: Level,
    pub region: RegionId,
    pub initialised: Initialised,
}

#[derive(Clone, Copy)]
pub(super) struct Finally<'a> {
    pub block: &'a Stmt,
    pub around: Surroundings,
    /// The landings that run this block first, once they have been made.
    pub skip: Option<Mark>,
    pub leave: Option<Leave>,
}

impl<'a> Generator<'a> {
    pub(super) fn surroundings(&self) -> Surroundings {
        let (region, initialised) = (self.out.region, self.out.initialised);
        Surroundings { depth: self.controls.len(), level: self.frame.level(), region, initialised }
    }

    /// Generates code as if it stood outside an enclosing statement, but keeps every register that is in use.
    pub(super) fn outside<T>(&mut self, around: Surroundings, generate: impl FnOnce(&mut Self) -> T) -> T {
        let controls = self.controls.split_off(around.depth);
        let hidden = self.frame.hide(around.level);
        let (region, at) = (std::mem::replace(&mut self.out.region, around.region), self.out.at);
        let result = self.scoped(generate);
        (self.out.region, self.out.at) = (region, at);
        self.frame.reveal(hidden);
        self.controls.extend(controls);
        result
    }

    pub(super) fn with_target(&mut self, target: Target, generate: impl FnOnce(&mut Self)) {
        self.controls.push(Control::Target(target));
        generate(self);
        self.controls.pop();
        self.out.place(target.end);
    }

    /// The pending `finally` blocks inside the first `depth` controls, innermost first.
    pub(super) fn finally_blocks(&self, depth: usize) -> impl Iterator<Item = Finally<'a>> {
        self.controls[depth..].iter().rev().filter_map(|control| match control {
            Control::Finally(finally) => Some(*finally),
            _ => None,
        })
    }

    pub(super) fn finally_copy(&mut self, block: &'a Stmt) {
        self.open_finally.push(block);
        self.nested(block);
        self.open_finally.pop();
    }

    fn run_finally_blocks(&mut self, depth: usize) {
        for finally in self.finally_blocks(depth).collect::<Vec<_>>() {
            self.outside(finally.around, |this| this.finally_copy(finally.block));
        }
    }

    /// For a `break`, `continue` or `yield`: its target, the depth of that, and where it goes.
    fn destination(&self, stmt: &Stmt) -> Option<(Target, usize, Mark)> {
        let (StmtKind::Break(label) | StmtKind::Continue(label) | StmtKind::Yield(label, _)) = stmt.kind else {
            return None;
        };
        self.controls.iter().enumerate().rev().find_map(|(depth, control)| match *control {
            Control::Target(target) if target.label == label => {
                let next = target.next.filter(|_| matches!(stmt.kind, StmtKind::Continue(_)));
                Some((target, depth, next.unwrap_or(target.end)))
            }
            _ => None,
        })
    }

    /// Where a statement goes, if going there is all that it does.
    pub(super) fn plain_jump(&self, stmt: &Stmt) -> Option<Mark> {
        match &stmt.kind {
            StmtKind::Block(stmts) if stmts.len() == 1 => self.plain_jump(&stmts[0]),
            StmtKind::Yield(..) => None,
            _ => {
                let (_, depth, mark) = self.destination(stmt)?;
                self.finally_blocks(depth).next().is_none().then_some(mark)
            }
        }
    }

    pub(super) fn jump_statement(&mut self, stmt: &'a Stmt) {
        let (target, depth, mark) = self.destination(stmt).expect("the checker resolves jumps to enclosing labels");
        match (&stmt.kind, target.result) {
            // A `finally` block may start a `yield` of its own and then abandon it.
            (StmtKind::Yield(_, value), Some(result)) if self.finally_blocks(depth).next().is_some() => {
                self.scoped(|this| {
                    let kept = this.push_value(value);
                    this.run_finally_blocks(depth);
                    this.out.copy(result, kept);
                });
            }
            (StmtKind::Yield(_, value), Some(result)) => self.store_in(value, result),
            _ => {
                if let StmtKind::Yield(_, value) = &stmt.kind {
                    self.effect(value);
                }
                self.run_finally_blocks(depth);
            }
        }
        self.out.jump(mark);
    }

    pub(super) fn return_value(&mut self, value: Option<&'a Expr>) {
        let is_delayed = self.finally_blocks(0).next().is_some();
        if let Some(ExprKind::Conditional(condition, then, otherwise)) = value.map(|value| &value.kind)
            && !is_delayed
        {
            let other_way = self.out.label();
            self.branch(condition, false, other_way);
            self.out.at = then.span.start;
            self.return_value(Some(then));
            self.out.place(other_way);
            self.out.at = otherwise.span.start;
            return self.return_value(Some(otherwise));
        }
        self.scoped(|this| {
            let result = match value {
                _ if this.body.result == Kind::Void => {
                    value.into_iter().for_each(|value| this.effect(value));
                    None
                }
                // A `finally` block may assign the variable that is returned.
                Some(value) if is_delayed => Some(this.push_value(value)),
                Some(value) => Some(this.operand(value, None)),
                None => {
                    let register = this.frame.push();
                    this.load_default(this.body.result, register);
                    Some(register)
                }
            };
            this.run_finally_blocks(0);
            this.emit_return(result);
        });
    }

    pub(super) fn emit_return(&mut self, result: Option<Reg>) {
        self.out.emit(result.map_or(Insn::ReturnVoid, |src| Insn::Return { src }));
    }

    pub(super) fn attempt(&mut self, attempt: &'a Try) {
        let Some(block) = &attempt.finally else { return self.body_and_catches(attempt) };
        let (handler, completed) = (self.out.label(), self.out.label());
        self.controls.push(Control::Finally(Finally { block, around: self.surroundings(), skip: None, leave: None }));
        self.out.enter_region(vec![(None, handler, self.frame.top())], None);
        self.body_and_catches(attempt);
        self.out.leave_region();
        self.controls.pop();
        self.out.jump(completed);
        self.out.place(handler);
        self.scoped(|this| {
            let src = this.frame.push();
            this.finally_copy(block);
            this.out.emit(Insn::Throw { src });
        });
        self.out.place(completed);
        self.finally_copy(block);
    }

    fn body_and_catches(&mut self, attempt: &'a Try) {
        let starts: Vec<Mark> = attempt.catches.iter().map(|_| self.out.label()).collect();
        let (thrown, end) = (self.frame.top(), self.out.label());
        let mut handlers = Vec::new();
        for (catch, &start) in attempt.catches.iter().zip(&starts) {
            match &catch.classes {
                Some(classes) => handlers.extend(classes.iter().map(|&class| (Some(class), start, thrown))),
                None => handlers.push((None, start, thrown)),
            }
        }
        self.out.enter_region(handlers, None);
        self.nested(&attempt.body);
        self.out.leave_region();
        for (catch, start) in attempt.catches.iter().zip(starts) {
            self.out.jump(end);
            self.out.place(start);
            self.scoped(|this| {
                let register = this.frame.push();
                this.frame.bind(catch.local, register);
                this.statement(&catch.body);
            });
        }
        self.out.place(end);
    }
}
