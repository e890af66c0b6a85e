//! What runs before a point, and whether its check may go ahead of that.
//!
//! A check must neither repeat an effect nor change what happens when nothing fails. Without the callees' code,
//! the effect of a call is judged by its name; but no call is ever repeated.

use brvm_grammar::Name;
use brvm_grammar::ast::{BinaryOp, Expr, ExprKind, Member, Stmt, StmtKind};

use super::check::Check;
use super::names::{after_verb, identifiers};
use super::site::{Node, Site};
use super::syntax::{self, Code, assigned, bare, operands, parts, variable_name};
use super::{Action, Manner};
use crate::Model;

const QUERIES: [&str; 22] = [
    "get",
    "is",
    "has",
    "to",
    "as",
    "size",
    "length",
    "equals",
    "contains",
    "starts",
    "ends",
    "index",
    "char",
    "value",
    "of",
    "compare",
    "peek",
    "name",
    "trim",
    "substring",
    "min",
    "max",
];
const ADVANCES: [&str; 9] = ["next", "poll", "pop", "read", "remove", "take", "increment", "decrement", "getAnd"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Effect {
    /// It can be evaluated twice.
    None,
    /// It seems only to ask or to make something, or is too long to repeat.
    Query,
    Unknown,
    /// It assigns, or moves on through some input.
    Evident,
}

pub(super) fn effect(expr: &Expr) -> Effect {
    let own = |part: &Expr| match &part.kind {
        ExprKind::Assign(..) | ExprKind::Increment { .. } => Effect::Evident,
        ExprKind::Call(call) => {
            let starts = |verbs: &[&str]| verbs.iter().any(|verb| after_verb(&call.name.name, verb).is_some());
            match () {
                () if starts(&ADVANCES) => Effect::Evident,
                () if starts(&QUERIES) => Effect::Query,
                () => Effect::Unknown,
            }
        }
        ExprKind::New(_) | ExprKind::NewArray(_) | ExprKind::Switch(_) | ExprKind::Conditional(..) => Effect::Query,
        _ => Effect::None,
    };
    parts(expr).into_iter().map(own).max().unwrap_or(Effect::None)
}

/// A condition on the way to a point, and the value that leads there.
pub(super) type Turn<'a> = (&'a Expr, bool);

/// What it takes to put the check ahead of an expression.
pub(super) enum Approach<'a> {
    /// Nothing. The check holds wherever the point is not reached.
    Clear(Check),
    /// This, which runs after these turns, must first be held in a variable.
    Hold(&'a Expr, Vec<Turn<'a>>),
    Blocked,
}

enum Earlier<'a> {
    Value(&'a Expr),
    Turn(Turn<'a>),
}

/// What is evaluated for an operand: of an assignment's target, only its parts.
fn evaluated<'a>(parent: &'a Expr, operand: &'a Expr) -> Vec<&'a Expr> {
    if assigned(parent).is_some_and(|target| target.span == bare(operand).span) {
        operands(bare(operand))
    } else {
        vec![operand]
    }
}

impl<'a> Site<'a> {
    /// From the start of the host, or of its loop's condition or update.
    pub fn approach(&self) -> Approach<'a> {
        let Some(root) = self.path.first() else { return Approach::Blocked };
        let earlier = match self.statement() {
            Some(stmt) if !self.is_in_loop_control() => syntax::roots(stmt),
            _ => Vec::new(),
        };
        self.approach_after(
            earlier.into_iter().filter(|other| other.span.end <= root.span.start).map(Earlier::Value).collect(),
            0,
        )
    }

    /// From the start of `path[from]`.
    pub fn approach_from(&self, from: usize) -> Approach<'a> {
        self.approach_after(Vec::new(), from)
    }

    fn approach_after(&self, mut earlier: Vec<Earlier<'a>>, from: usize) -> Approach<'a> {
        let subjects = self.subjects();
        let (Some(first), Some(mut check)) = (subjects.first(), self.check()) else { return Approach::Blocked };
        let mut path = self.path[from..].to_vec();
        path.extend((self.step.model != Model::Null).then_some(*first));
        for pair in path.windows(2) {
            let (parent, child) = (pair[0], pair[1]);
            let is_later = |operand: &Expr| operand.span.end <= child.span.start;
            match &parent.kind {
                ExprKind::Binary(operator @ (BinaryOp::And | BinaryOp::Or), left, _) if is_later(left) => {
                    earlier.push(Earlier::Turn((left, *operator == BinaryOp::And)));
                }
                ExprKind::Conditional(test, yes, _) if is_later(test) => {
                    earlier.push(Earlier::Turn((test, !is_later(yes))))
                }
                ExprKind::Switch(switch) if is_later(&switch.selector) => return Approach::Blocked,
                _ => {
                    let before = operands(parent).into_iter().filter(|operand| is_later(operand));
                    earlier.extend(before.flat_map(|operand| evaluated(parent, operand)).map(Earlier::Value));
                }
            }
        }
        // What the check, or a variable declared for it, evaluates ahead of its time.
        let mut early: Vec<&Expr> = subjects.clone();
        let kept = self.late_operands().into_iter().filter(|late| self.is_kept(late));
        let late: Vec<&Expr> = kept.collect();
        early.extend(&late);
        let mut turns = Vec::new();
        for (index, step) in earlier.iter().enumerate() {
            let later_turns = earlier[index + 1..]
                .iter()
                .filter_map(|later| if let Earlier::Turn(turn) = later { Some(turn.0) } else { None });
            match *step {
                Earlier::Turn(turn) if effect(turn.0) == Effect::None => turns.push(turn),
                Earlier::Turn((expr, _)) => return Approach::Hold(expr, turns),
                Earlier::Value(expr) => {
                    let kept_later = earlier[index + 1..]
                        .iter()
                        .filter_map(|later| if let Earlier::Value(value) = later { Some(*value) } else { None })
                        .filter(|value| self.is_kept(value));
                    if self.is_kept(expr)
                        || early
                            .iter()
                            .copied()
                            .chain(later_turns)
                            .chain(kept_later)
                            .any(|moved| self.clash(expr, moved))
                    {
                        return Approach::Hold(expr, turns);
                    }
                }
            }
        }
        let is_disturbed = |index: usize| {
            early[index + 1..].iter().any(|later| effect(later) > Effect::None && self.clash(early[index], later))
        };
        if let Some(index) = (0..early.len()).find(|&index| effect(early[index]) > Effect::None || is_disturbed(index))
        {
            return Approach::Hold(early[index], turns);
        }
        for &(turn, value) in turns.iter().rev() {
            let fails = Code::is(self.source, turn, value).and(&check.fails);
            check = Check { fails, holds: Code::is(self.source, turn, !value).or(&check.holds) };
        }
        Approach::Clear(check)
    }

    /// What Java evaluates after the subjects but before it fails: arguments, an index, the value to store
    /// (JLS 15.12.4, 15.10.4, 15.26.1).
    fn late_operands(&self) -> Vec<&'a Expr> {
        let mut outward = self.path.iter().rev().filter(|expr| !matches!(expr.kind, ExprKind::Parenthesized(_)));
        let Some(access) = outward.nth(usize::from(self.step.model == Model::Null)) else { return Vec::new() };
        let mut late: Vec<&Expr> = match &access.kind {
            _ if self.step.model != Model::Null => Vec::new(),
            ExprKind::Call(call) if call.name.span.start >= self.span.end => return call.args.iter().collect(),
            ExprKind::Index(_, index) if index.span.start >= self.span.end => vec![index],
            _ => Vec::new(),
        };
        if let Some(ExprKind::Assign(None, target, value)) = outward.next().map(|outer| &outer.kind) {
            late.extend((bare(target).span == access.span).then_some(&**value));
        }
        late
    }

    /// Whether an effect from before the failure must happen even when the check fails.
    fn is_kept(&self, expr: &Expr) -> bool {
        effect(expr) >= if self.manner == Manner::Literal { Effect::Unknown } else { Effect::Evident }
    }

    /// Whether it could matter which of two expressions is evaluated first.
    fn clash(&self, first: &Expr, second: &Expr) -> bool {
        let (one, other) = (effect(first), effect(second));
        one.min(other) >= Effect::Query && one.max(other) >= Effect::Unknown
            || self.disturbs(&parts(first), second)
            || self.disturbs(&parts(second), first)
    }

    /// Whether some code may assign a variable that `reader` reads.
    pub fn disturbs(&self, code: &[&Expr], reader: &Expr) -> bool {
        let written = self.written_by(code);
        let reads = |part: &Expr| variable_name(part).is_some_and(|name| written.contains(&name));
        let stores_element =
            code.iter().filter_map(|part| assigned(part)).any(|target| matches!(target.kind, ExprKind::Index(..)));
        parts(reader).into_iter().any(|part| reads(part) || stores_element && matches!(part.kind, ExprKind::Index(..)))
    }

    /// The variables that some code assigns, with the fields that the methods of this class which it calls do.
    fn written_by(&self, code: &[&Expr]) -> Vec<Name> {
        let targets =
            |code: &[&Expr]| code.iter().filter_map(|part| variable_name(assigned(part)?)).collect::<Vec<_>>();
        let calls = |code: &[&Expr]| {
            code.iter()
                .filter_map(|part| if let ExprKind::Call(call) = &part.kind { Some(call.name.name) } else { None })
                .collect::<Vec<_>>()
        };
        let (mut written, mut called, mut next) = (targets(code), calls(code), 0);
        let members: Vec<&Member> = self
            .nodes
            .iter()
            .flat_map(|node| if let Node::Class(class) = node { &class.members[..] } else { &[] })
            .collect();
        while let Some(&name) = called.get(next) {
            next += 1;
            let bodies = members.iter().filter_map(|member| match member {
                Member::Method(method) if method.name.name == name => {
                    method.body.as_ref()?.block(&self.draft.source).ok()
                }
                _ => None,
            });
            let inner: Vec<&Expr> = bodies.flat_map(|body| &body.stmts).flat_map(syntax::parts_of_statement).collect();
            written.extend(targets(&inner).into_iter().filter(|&name| !self.is_local(name)));
            for callee in calls(&inner) {
                called.extend((!called.contains(&callee)).then_some(callee));
            }
        }
        written
    }

    /// Whether the point is in a part of a loop's header that runs in every round.
    pub fn is_in_loop_control(&self) -> bool {
        match self.statement().map(|stmt| &stmt.kind) {
            Some(StmtKind::While { .. } | StmtKind::DoWhile { .. }) => true,
            Some(StmtKind::For { init, .. }) => !init.iter().any(|start| start.span.contains(self.span)),
            _ => false,
        }
    }

    /// Whether a check before a loop answers for every test of its condition.
    pub fn is_invariant(&self, stmt: &Stmt) -> bool {
        let is_tested_first = match &stmt.kind {
            StmtKind::While { .. } => true,
            StmtKind::For { init, condition: Some(condition), .. } => {
                let value = match &self.step.action {
                    Action::Store(value) | Action::Return(Some(value)) => value.rsplit(' ').next(),
                    _ => None,
                };
                let mut names = init.iter().flat_map(|start| identifiers(self.text(start.span)));
                let is_set_here = value.is_some_and(|value| {
                    value.starts_with(char::is_alphabetic) && names.any(|name| name.text == value)
                });
                condition.span.contains(self.span) && !is_set_here
            }
            _ => false,
        };
        let is_unconditional = matches!((self.approach(), self.check()), (Approach::Clear(whole), Some(own)) if whole.fails.text == own.fails.text);
        let code = syntax::parts_of_statement(stmt);
        let is_steady = |part: &Expr| match &part.kind {
            ExprKind::Name(name) => match self.declaration(*name) {
                Some(declared) if !declared.is_field => !stmt.span.contains(declared.name),
                _ => self.manner == Manner::Natural,
            },
            ExprKind::Select(..) | ExprKind::Index(..) => self.manner == Manner::Natural,
            _ => true,
        };
        is_tested_first
            && is_unconditional
            && self
                .subjects()
                .into_iter()
                .all(|subject| !self.disturbs(&code, subject) && parts(subject).into_iter().all(is_steady))
    }
}
