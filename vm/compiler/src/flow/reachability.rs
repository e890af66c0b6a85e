//! Unreachable statements, and bodies that can end without their value (JLS 14.22).

use brvm_bytecode::Kind;
use brvm_grammar::{Diagnostic, Span};

use super::walk::{Node, truth};
use crate::hir::{Body, Dispatch, Expr, ExprKind, Label, Origin, Role, Stmt, StmtKind, Switch, Try};

/// Whether control gets to a place. Where paths join, the greatest wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    No,
    /// Depends on code that has an error, so neither answer may be held against the program.
    Unknown,
    Yes,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Jump {
    Leave(Label),
    Continue(Label),
    /// By a statement that did not compile.
    Anywhere,
}

struct Walker {
    reach: Reach,
    /// The jumps whose targets have not ended yet.
    jumps: Vec<(Jump, Reach)>,
    /// The place, message and hint of each.
    errors: Vec<(Span, String, &'static str)>,
}

pub(super) fn check(body: &Body) -> Vec<Diagnostic> {
    let mut walker = Walker::over(&body.stmt);
    if walker.reach == Reach::Yes && body.result != Kind::Void {
        let what = match body.role {
            Role::Lambda => "this lambda".to_owned(),
            _ => format!("`{}`", body.file.slice(body.head)),
        };
        walker.report(
            body.head,
            format!("missing return statement: {what} can end without returning a value"),
            "every path must end in `return` with a value, or in `throw`",
        );
    }
    let diagnostic = |(span, message, hint)| Diagnostic::error(&body.file, span, message).with_hint(hint);
    walker.errors.into_iter().map(diagnostic).collect()
}

/// Whether a statement is sure to be able to complete normally. One that did not compile is not.
pub fn can_complete(stmt: &Stmt) -> bool {
    Walker::over(stmt).reach == Reach::Yes
}

impl Walker {
    fn over(stmt: &Stmt) -> Walker {
        let mut walker = Walker { reach: Reach::Yes, jumps: Vec::new(), errors: Vec::new() };
        walker.statement(stmt);
        walker
    }

    /// Reports an error, and keeps it from causing others.
    fn report(&mut self, span: Span, message: impl Into<String>, hint: &'static str) {
        self.errors.push((span, message.into(), hint));
        self.reach = Reach::Unknown;
    }

    fn jump(&mut self, jump: Jump) {
        self.jumps.push((jump, self.reach));
        self.reach = Reach::No;
    }

    /// Joins the jumps to this place that were made since there were `mark` of them.
    fn land(&mut self, mark: usize, here: Jump) {
        let arrivals = self.jumps[mark..].iter().filter(|(jump, _)| *jump == here || *jump == Jump::Anywhere);
        self.reach = arrivals.fold(self.reach, |reach, arrival| reach.max(arrival.1));
        self.jumps.retain(|(jump, _)| *jump != here);
    }

    fn node(&mut self, node: Node) {
        match node {
            Node::Stmt(stmt) => self.statement(stmt),
            Node::Expr(expr) => self.expression(expr),
        }
    }

    fn statement(&mut self, stmt: &Stmt) {
        if self.reach == Reach::No && stmt.origin == Origin::Written && !matches!(stmt.kind, StmtKind::Trap(_)) {
            let hint = "the code before it always returns, throws, jumps away or loops for ever; move or remove it";
            self.report(stmt.span, "unreachable statement", hint);
        }
        let (before, mark) = (self.reach, self.jumps.len());
        match &stmt.kind {
            StmtKind::If(condition, then, otherwise) => {
                self.expression(condition);
                let tested = self.reach;
                self.statement(then);
                let after_then = std::mem::replace(&mut self.reach, tested);
                if let Some(otherwise) = otherwise {
                    self.statement(otherwise);
                }
                self.reach = self.reach.max(after_then);
            }
            StmtKind::Loop { label, condition, update, body, test_first } => {
                self.repetition(*label, condition.as_ref(), update, body, *test_first);
            }
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Try(attempt) => self.attempt(attempt),
            _ => Node::Stmt(stmt).each_child(&mut |child| self.node(child)),
        }
        match &stmt.kind {
            StmtKind::Loop { label, .. } | StmtKind::Labeled(label, _) => self.land(mark, Jump::Leave(*label)),
            StmtKind::Switch(switch) => self.land(mark, Jump::Leave(switch.label)),
            StmtKind::Break(label) | StmtKind::Yield(label, _) => self.jump(Jump::Leave(*label)),
            StmtKind::Continue(label) => self.jump(Jump::Continue(*label)),
            StmtKind::Return(_) | StmtKind::Throw { .. } | StmtKind::Decline => self.reach = Reach::No,
            StmtKind::Trap(_) => {
                self.jumps.push((Jump::Anywhere, Reach::Unknown));
                self.reach = Reach::Unknown;
            }
            _ => {}
        }
        if stmt.origin == Origin::Initialiser && before != Reach::No && self.reach == Reach::No {
            let hint = "it always throws or loops for ever; do that only under a condition";
            self.report(stmt.span, "an initialiser must be able to complete normally", hint);
        }
    }

    fn repetition(&mut self, label: Label, condition: Option<&Expr>, update: &[Expr], body: &Stmt, test_first: bool) {
        let mark = self.jumps.len();
        let constant = condition.map_or(Some(true), truth);
        if let Some(condition) = condition.filter(|_| test_first) {
            self.expression(condition);
        }
        let entered = self.reach;
        if test_first && constant == Some(false) && entered != Reach::No {
            self.report(body.span, "unreachable statement", "the loop's condition is always false");
        }
        self.statement(body);
        self.land(mark, Jump::Continue(label));
        update.iter().chain(condition.filter(|_| !test_first)).for_each(|expr| self.expression(expr));
        if constant == Some(true) {
            self.reach = Reach::No;
        } else if test_first {
            self.reach = entered;
        }
    }

    fn switch(&mut self, switch: &Switch) {
        match &switch.dispatch {
            Dispatch::Table(value, _) => self.expression(value),
            Dispatch::Tests(tests) => tests.iter().for_each(|(test, _)| self.expression(test)),
        }
        let entered = self.reach;
        for arm in &switch.arms {
            self.reach = self.reach.max(entered);
            arm.iter().for_each(|stmt| self.statement(stmt));
        }
        if switch.default.is_none() {
            self.reach = self.reach.max(entered);
        }
    }

    fn attempt(&mut self, attempt: &Try) {
        let (entered, mark) = (self.reach, self.jumps.len());
        self.statement(&attempt.body);
        let mut after = self.reach;
        for catch in &attempt.catches {
            self.reach = entered;
            self.statement(&catch.body);
            after = after.max(self.reach);
        }
        if let Some(finally) = &attempt.finally {
            let crossing = mark..self.jumps.len();
            self.reach = entered;
            self.statement(finally);
            after = after.min(self.reach);
            for (_, reach) in &mut self.jumps[crossing] {
                *reach = self.reach.min(*reach);
            }
        }
        self.reach = after;
    }

    fn expression(&mut self, expr: &Expr) {
        let ExprKind::Block(label, body) = &expr.kind else {
            return Node::Expr(expr).each_child(&mut |child| self.node(child));
        };
        let (before, mark) = (self.reach, self.jumps.len());
        // An expression is never unreachable itself, even in the update of a loop whose body cannot complete.
        self.reach = before.max(Reach::Unknown);
        self.statement(body);
        if self.reach == Reach::Yes && expr.ty != Kind::Void {
            let hint = "end every case with `yield` and a value, or with `throw`";
            self.report(expr.span, "this switch expression can end without a value", hint);
        }
        self.land(mark, Jump::Leave(*label));
        self.jumps.truncate(mark);
        self.reach = before.min(self.reach.max(Reach::Unknown));
    }
}
