//! Guards that leave: an early `return`, or a `continue`, `break` or `yield`.

use brvm_grammar::ast::{CaseBody, CaseLabel, Expr, ExprKind, Stmt, StmtKind, Switch};

use super::check::Check;
use super::draft::{Change, span};
use super::layout::space_before;
use super::order::Approach;
use super::site::{Host, Node, Site};
use super::syntax::{self, BOXES, Code, bare};
use super::{Action, Move};

impl<'a> Site<'a> {
    pub fn leave(&self, action: &Action) -> Vec<Move> {
        let Some(jump) = action.jump() else { return Vec::new() };
        if let Some(moves) = self.out_of_switch_expression(action) {
            return moves;
        }
        let mut moves = Vec::new();
        if let Approach::Clear(check) = self.approach() {
            let is_arm = matches!(self.holder(), Node::Expr(Expr { kind: ExprKind::Switch(_), .. }));
            let value = match (self.host, action) {
                (Host::Lambda(_), Action::Return(value)) => value.as_ref(),
                (Host::Statement(Stmt { kind: StmtKind::Expr(_), .. }), Action::Yield(value))
                    if is_arm && self.list().is_none() =>
                {
                    Some(value)
                }
                _ => None,
            };
            if let Some(value) = value.filter(|value| *value == "null" || self.keeps_its_type()) {
                moves.push(Move::Done(self.choose(0, &check, value)));
            } else if self.is_else_if() {
                let start = self.anchor().start;
                let branch = self.when(&check.fails.text, &jump) + &self.layout.joint(self.indent(start)) + "else ";
                return vec![Move::Done(Change::default().insert(start, branch))];
            }
        }
        moves.extend(self.with_check(action, |check| self.or_with_open_fields(vec![self.guard(&check.fails, &jump)])));
        moves
    }

    /// Whether the host's value stays as it is beside another value of the result type. A conditional would unbox it,
    /// or widen it to the other's type (JLS 15.25).
    fn keeps_its_type(&self) -> bool {
        let (own, result) = (self.type_of(self.path[0]), self.step.result.as_deref().unwrap_or_default());
        match BOXES.iter().find(|pair| own == pair.0 || own == pair.1) {
            Some(&(primitive, boxed)) => result == primitive || own == primitive && result == boxed,
            None => true,
        }
    }

    /// Turns `path[index]` into `holds ? it : value`, leaving its own text in place.
    pub fn choose(&self, index: usize, check: &Check, value: &str) -> Change {
        let expr = self.path[index];
        let (open, close) = if syntax::level(expr) < syntax::Level::Or { ("(", ")") } else { ("", "") };
        Change::default()
            .insert(expr.span.start, format!("{} ? {open}", check.holds.at(syntax::Level::Or)))
            .insert(expr.span.end, format!("{close} : {value}"))
    }

    /// The condition and the statements of an `if` that an earlier decision wrote.
    pub fn own_guard(&self, stmt: &'a Stmt) -> Option<(&'a Expr, &'a [Stmt])> {
        match &stmt.kind {
            StmtKind::If { condition, then, otherwise: None } if self.draft.wrote_guard(self.text(condition.span)) => {
                if let StmtKind::Block(block) = &then.kind {
                    Some((condition, &block.stmts))
                } else {
                    None
                }
            }
            _ => None,
        }
    }

    /// The statement before the anchor.
    pub fn previous(&self) -> Option<&'a Stmt> {
        let (list, index) = self.list()?;
        list.stmts.get(index.checked_sub(1)?)
    }

    /// `if (fails) { jump }` before the anchor, joined to a guard with the same jump that is already there.
    pub fn guard(&self, fails: &Code, jump: &str) -> Change {
        match self.previous().and_then(|previous| self.own_guard(previous)) {
            Some((condition, [only])) if self.text(only.span) == jump => {
                let earlier = self.code(condition);
                let joined = if earlier.text == fails.text { earlier } else { earlier.or(fails) };
                Change::default().replace(condition.span, &joined.text).guarding(&joined.text)
            }
            _ => self.prepend(&self.when(&fails.text, jump)).guarding(&fails.text),
        }
    }

    /// Java has no `return` out of a switch expression. `None` if the action is none such.
    pub fn out_of_switch_expression(&self, action: &Action) -> Option<Vec<Move>> {
        let Action::Return(value) = action else { return None };
        let inside = |node: &&Node| {
            matches!(node, Node::Stmt(_))
                || matches!(node, Node::Expr(expr) if !matches!(expr.kind, ExprKind::Lambda(_)))
        };
        let count = self.nodes[..=self.depth].iter().rev().take_while(inside).count();
        let index = (self.depth + 1 - count..self.depth)
            .find(|&index| matches!(self.nodes[index], Node::Expr(_)) && self.nodes[index].switch().is_some())?;
        let (whole, switch) = (self.nodes[index].span(), self.nodes[index].switch()?);
        let is_returned = match self.nodes[index - 1] {
            Node::Stmt(stmt) => matches!(stmt.kind, StmtKind::Return(_)),
            Node::Expr(expr) => matches!(expr.kind, ExprKind::Lambda(_)),
            _ => false,
        };
        let is_innermost = !self.nodes[index + 1..self.depth].iter().any(|node| matches!(node, Node::Expr(_)));
        Some(match value {
            Some(value) if is_returned && is_innermost => {
                vec![Move::Then(Change::default(), Action::Yield(value.clone()))]
            }
            _ => {
                let outer = Site::find(self.draft, self.unit, whole, self.step, self.manner)?;
                outer.with_room(action, || {
                    outer
                        .switch_statement(switch)
                        .map(|change| Move::Then(change, action.clone()))
                        .into_iter()
                        .collect()
                })
            }
        })
    }

    /// At a switch expression: a step towards a switch statement that assigns the value.
    fn switch_statement(&self, switch: &Switch) -> Option<Change> {
        let (stmt, point) = (self.statement()?, self.point()?);
        let line = self.layout.line(self.indent(stmt.span.start));
        let (head, target) = match &stmt.kind {
            StmtKind::Variables(variables) if self.path.len() == 1 => {
                return Some(self.detach_value(variables, &format!(";{line}")));
            }
            StmtKind::Expr(Expr { kind: ExprKind::Assign(None, target, value), .. })
                if value.span == point.span && matches!(bare(target).kind, ExprKind::Name(_)) =>
            {
                (span(stmt.span.start, point.span.start), self.text(target.span))
            }
            _ => {
                let is_first = matches!(self.path[..], [_] | [_, _]) && !self.is_in_loop_control();
                let has_turn = matches!(
                    syntax::level(self.path[0]),
                    syntax::Level::Conditional | syntax::Level::Or | syntax::Level::And
                );
                let is_quiet = |operand: &&Expr| {
                    operand.span.start >= point.span.start
                        || super::order::effect(operand) == super::order::Effect::None
                };
                return (is_first && !has_turn && syntax::operands(self.path[0]).iter().all(is_quiet))
                    .then(|| self.hold(point, &[]))?;
            }
        };
        let mut change = Change::default().replace(head, "").replace(span(point.span.end, stmt.span.end), "");
        for case in &switch.cases {
            let (arm, last) = match &case.body {
                CaseBody::Arrow(arm) => (
                    std::slice::from_ref(&**arm),
                    if let StmtKind::Block(block) = &arm.kind { block.stmts.last() } else { None },
                ),
                CaseBody::Statements(stmts) => (&stmts[..], None),
            };
            if let (CaseBody::Arrow(_), [Stmt { kind: StmtKind::Expr(value), .. }]) = (&case.body, arm) {
                change = change.insert(value.span.start, format!("{target} = "));
            }
            let all: Vec<&Stmt> = arm.iter().flat_map(syntax::statements).collect();
            for stmt in &all {
                let StmtKind::Yield(value) = &stmt.kind else { continue };
                let keyword = span(stmt.span.start, value.span.start);
                let is_caught = |outer: &&Stmt| {
                    (syntax::loop_body(outer).is_some() || Node::Stmt(outer).switch().is_some())
                        && outer.span.contains(stmt.span)
                };
                let is_listed = arm.iter().any(|top| top.span == stmt.span)
                    || all
                        .iter()
                        .flat_map(|outer| Node::Stmt(outer).lists())
                        .any(|list| list.stmts.iter().any(|listed| listed.span == stmt.span));
                change = match () {
                    () if all.iter().any(is_caught) => return None,
                    () if last.is_some_and(|last| last.span == stmt.span) => {
                        change.replace(keyword, format!("{target} = "))
                    }
                    () if is_listed => change
                        .replace(keyword, format!("{target} = "))
                        .insert(stmt.span.end, self.layout.line(self.indent(stmt.span.start)) + "break;"),
                    () => change.replace(keyword, format!("{{ {target} = ")).insert(stmt.span.end, " break; }"),
                };
            }
        }
        // A statement over an enum is not known to cover it, as the expression was.
        let is_open = |label: &CaseLabel| matches!(label, CaseLabel::Expr(_));
        if let Some(last) =
            switch.cases.last().filter(|_| switch.cases.iter().flat_map(|case| &case.labels).all(is_open))
        {
            let label = if matches!(last.body, CaseBody::Arrow(_)) { "default ->" } else { "default:" };
            let line = self.layout.line(self.indent(last.span.start));
            change = change.insert(
                space_before(self.source, point.span.end - 1).start,
                format!("{line}{label} throw new IllegalStateException();"),
            );
        }
        Some(change)
    }
}
