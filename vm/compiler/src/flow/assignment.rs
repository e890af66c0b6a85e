//! Definite assignment and unassignment (JLS 16).

use brvm_bytecode::{FieldId, Kind, LocalId, SiteId};
use brvm_grammar::{Diagnostic, Span};
use hashbrown::HashMap;

use super::Bits;
use super::walk::{Node, decision_points, declarations, truth};
use crate::hir::{Body, Classes, Dispatch, Expr, ExprKind, Label, Once, Origin, Role, Stmt, StmtKind, Switch, Try};

/// A local's index, or past the locals, a blank final field's.
type Variable = usize;

#[derive(Clone)]
struct State {
    /// Definitely assigned.
    assigned: Bits,
    /// The blank finals that are not definitely unassigned.
    touched: Bits,
}

impl State {
    fn join(&mut self, other: &State) {
        self.assigned.intersect(&other.assigned);
        self.touched.unite(&other.touched);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Jump {
    Break(Label),
    Continue(Label),
    /// With the value that it gives to a `boolean` switch expression; any other kind counts as true.
    Yield(Label, bool),
    Return(Span),
}

struct Walker<'a> {
    body: &'a Body,
    classes: &'a dyn Classes,
    variables: usize,
    state: State,
    /// The blank finals assigned anywhere in the innermost `try` statement so far.
    touched_in_try: Bits,
    /// The jumps whose targets have not ended yet.
    jumps: Vec<(Jump, State)>,
    /// Whether a loop is being walked again, with what its last round may have assigned.
    repeating: bool,
    /// Each variable draws that error once.
    read_too_early: Bits,
    errors: Vec<Diagnostic>,
    sites: Option<HashMap<SiteId, Bits>>,
}

pub(super) fn check(body: &Body, classes: &dyn Classes) -> Vec<Diagnostic> {
    let mut walker = Walker::new(body, classes);
    walker.statement(&body.stmt);
    walker.require_fields(body.head);
    for (jump, state) in std::mem::take(&mut walker.jumps) {
        if let Jump::Return(span) = jump {
            walker.state = state;
            walker.require_fields(span);
        }
    }
    walker.errors
}

/// The locals that are definitely assigned at each site where a decision can be taken.
pub(crate) fn assigned_at_sites(body: &Body, classes: &dyn Classes) -> HashMap<SiteId, Bits> {
    let mut walker = Walker { sites: Some(HashMap::new()), ..Walker::new(body, classes) };
    walker.statement(&body.stmt);
    walker.sites.unwrap_or_default()
}

impl<'a> Walker<'a> {
    fn new(body: &'a Body, classes: &'a dyn Classes) -> Walker<'a> {
        let variables = body.locals.len() + body.blank_finals.len();
        // A local counts as assigned until its declaration, which may be in a statement that did not compile.
        let mut state = State { assigned: Bits::all(variables), touched: Bits::none(variables) };
        (body.locals.len()..variables).for_each(|field| state.assigned.remove(field));
        Walker {
            body,
            classes,
            variables,
            state,
            touched_in_try: Bits::none(variables),
            jumps: Vec::new(),
            repeating: false,
            read_too_early: Bits::none(variables),
            errors: Vec::new(),
            sites: None,
        }
    }

    /// The state where control never gets: everything holds there.
    fn vacuous(&self) -> State {
        State { assigned: Bits::all(self.variables), touched: Bits::none(self.variables) }
    }

    /// Ends the current path and returns its state.
    fn take(&mut self) -> State {
        let vacuous = self.vacuous();
        std::mem::replace(&mut self.state, vacuous)
    }

    fn jump(&mut self, jump: Jump) {
        let state = self.take();
        self.jumps.push((jump, state));
    }

    fn land(&mut self, here: Jump) {
        for (_, state) in self.jumps.extract_if(.., |(jump, _)| *jump == here) {
            self.state.join(&state);
        }
    }

    fn note(&mut self, site: Option<SiteId>) {
        if let (Some(sites), Some(site)) = (&mut self.sites, site) {
            sites.insert(site, self.state.assigned.clone());
        }
    }

    fn report(&mut self, span: Span, message: String, hint: impl Into<String>) {
        let is_known = |error: &Diagnostic| error.place.as_ref().is_some_and(|place| place.1 == span);
        if !(self.repeating && self.errors.iter().any(is_known)) {
            self.errors.push(Diagnostic::error(&self.body.file, span, message).with_hint(hint));
        }
    }

    /// How a message names a variable; `None` for a temporary.
    fn describe(&self, variable: Variable) -> Option<String> {
        match variable.checked_sub(self.body.locals.len()) {
            Some(field) => Some(format!("field `{}`", self.classes.field_name(self.body.blank_finals[field]))),
            None => self.body.locals[variable].name.map(|name| format!("variable `{name}`")),
        }
    }

    fn blank_field(&self, field: FieldId) -> Option<Variable> {
        self.body.blank_finals.iter().position(|&blank| blank == field).map(|index| self.body.locals.len() + index)
    }

    fn variable(&self, place: &Expr) -> Option<Variable> {
        match place.kind {
            ExprKind::Local(local) => Some(local.index()),
            ExprKind::Field { field, own: true, .. } => self.blank_field(field),
            // Only the simple name counts: `Type.FIELD` may be read early.
            ExprKind::Static { field, .. } => self.blank_field(field).filter(|_| {
                let file = &self.body.file;
                !file.slice(place.span).contains('.') && !file.text[..place.span.start as usize].ends_with('.')
            }),
            _ => None,
        }
    }

    fn declare(&mut self, local: LocalId) {
        self.state.assigned.remove(local.index());
        self.state.touched.remove(local.index());
    }

    fn define(&mut self, local: LocalId) {
        self.state.assigned.insert(local.index());
    }

    fn read(&mut self, variable: Variable, span: Span) {
        if self.state.assigned.contains(variable) {
            return;
        }
        if let Some(what) = self.describe(variable).filter(|_| !self.read_too_early.contains(variable)) {
            self.read_too_early.insert(variable);
            let hint = "give it a value where it is declared, or on every path that leads here";
            self.report(span, format!("{what} might not have been given a value yet"), hint);
        }
        self.state.assigned.insert(variable);
    }

    fn write(&mut self, variable: Variable, span: Span) {
        if let Some(once) = self.body.locals.get(variable).map_or(Some(Once::Final), |local| local.once) {
            if let Some(what) = self.state.touched.contains(variable).then(|| self.describe(variable)).flatten() {
                let fault = if self.repeating { "be assigned again by the loop" } else { "already have been assigned" };
                let (message, hint) = match once {
                    Once::Final => (
                        format!("final {what} might {fault}"),
                        "a final variable is assigned exactly once; remove `final` if it has to change",
                    ),
                    Once::Captured => (
                        format!("{what} might {fault}, so a lambda cannot use it"),
                        "copy it to a variable that never changes, or keep it in a field",
                    ),
                };
                self.report(span, message, hint);
            }
            if !self.state.assigned.contains(variable) {
                self.touched_in_try.insert(variable);
            }
            self.state.touched.insert(variable);
        }
        self.state.assigned.insert(variable);
    }

    fn require_fields(&mut self, span: Span) {
        for variable in self.body.locals.len()..self.variables {
            if let Some(what) = (!self.state.assigned.contains(variable)).then(|| self.describe(variable)).flatten() {
                let owner =
                    if self.body.role == Role::ClassInitialiser { "a `static` block" } else { "every constructor" };
                let hint = format!("assign it where it is declared, or on every path through {owner}");
                self.report(span, format!("final {what} might not have been given a value"), hint);
            }
        }
    }

    fn children(&mut self, node: Node) {
        node.each_child(&mut |child| match child {
            Node::Stmt(stmt) => self.statement(stmt),
            Node::Expr(expr) => self.expression(expr),
        });
    }

    fn statement(&mut self, stmt: &Stmt) {
        self.note(stmt.site);
        match &stmt.kind {
            StmtKind::Block(_) | StmtKind::Group(_) | StmtKind::Expr(_) => self.children(Node::Stmt(stmt)),
            StmtKind::Let(local, value) => {
                self.declare(*local);
                if let Some(value) = value {
                    self.expression(value);
                    self.define(*local);
                }
            }
            StmtKind::If(condition, then, otherwise) => {
                let when_false = self.condition(condition);
                self.statement(then);
                let after_then = std::mem::replace(&mut self.state, when_false);
                if let Some(otherwise) = otherwise {
                    self.statement(otherwise);
                }
                self.state.join(&after_then);
            }
            StmtKind::Loop { label, condition, update, body, test_first } => {
                self.repetition(*label, condition.as_ref(), update, body, *test_first);
            }
            StmtKind::Labeled(label, body) => {
                self.statement(body);
                self.land(Jump::Break(*label));
            }
            StmtKind::Break(label) => self.jump(Jump::Break(*label)),
            StmtKind::Continue(label) => self.jump(Jump::Continue(*label)),
            StmtKind::Yield(label, value) => {
                let when_false = self.condition(value);
                self.jump(Jump::Yield(*label, true));
                self.jumps.push((Jump::Yield(*label, false), when_false));
            }
            StmtKind::Return(_) => {
                self.children(Node::Stmt(stmt));
                self.jump(Jump::Return(stmt.span));
            }
            StmtKind::Throw { value, .. } => {
                self.expression(value);
                self.note(decision_points(Node::Stmt(stmt))[0]);
                self.take();
            }
            StmtKind::Assert { condition, error } => {
                let before = self.state.clone();
                let when_false = self.condition(condition);
                let when_true = std::mem::replace(&mut self.state, when_false);
                self.expression(error);
                self.state = before;
                self.state.touched.unite(&when_true.touched);
            }
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Trap(_) | StmtKind::Decline => self.state = self.vacuous(),
        }
    }

    fn repetition(&mut self, label: Label, condition: Option<&Expr>, update: &[Expr], body: &Stmt, test_first: bool) {
        let was_repeating = self.repeating;
        let mut entry = self.state.clone();
        let exit = loop {
            let mut exit = self.vacuous();
            if let Some(condition) = condition.filter(|_| test_first) {
                exit = self.condition(condition);
            }
            self.statement(body);
            self.land(Jump::Continue(label));
            update.iter().for_each(|expr| self.expression(expr));
            if let Some(condition) = condition.filter(|_| !test_first) {
                exit = self.condition(condition);
            }
            self.state.touched.unite(&entry.touched);
            if self.state.touched == entry.touched {
                break exit;
            }
            entry.touched = self.state.touched.clone();
            self.state = entry.clone();
            self.repeating = true;
        };
        self.repeating = was_repeating;
        self.state = exit;
        self.land(Jump::Break(label));
    }

    fn switch(&mut self, switch: &Switch) {
        let mut entries = vec![self.vacuous(); switch.arms.len()];
        match &switch.dispatch {
            Dispatch::Table(value, cases) => {
                self.expression(value);
                cases.iter().for_each(|&(_, arm)| entries[arm].join(&self.state));
            }
            Dispatch::Tests(tests) => {
                for (test, arm) in tests {
                    let when_false = self.condition(test);
                    entries[*arm].join(&std::mem::replace(&mut self.state, when_false));
                }
            }
        }
        let mut unmatched = self.take();
        if let Some(arm) = switch.default {
            entries[arm].join(&std::mem::replace(&mut unmatched, self.vacuous()));
        }
        let mut declared = Vec::new();
        for (arm, mut entry) in switch.arms.iter().zip(entries) {
            declared.iter().for_each(|local: &LocalId| entry.assigned.remove(local.index()));
            self.state.join(&entry);
            for stmt in arm {
                self.statement(stmt);
                declarations(stmt, &mut declared);
            }
        }
        self.state.join(&unmatched);
        self.land(Jump::Break(switch.label));
    }

    fn attempt(&mut self, attempt: &Try) {
        let mut interrupted = self.state.clone();
        let mark = self.jumps.len();
        let outer = std::mem::replace(&mut self.touched_in_try, Bits::none(self.variables));
        self.statement(&attempt.body);
        let mut after = self.take();
        interrupted.touched.unite(&self.touched_in_try);
        for catch in &attempt.catches {
            self.state = interrupted.clone();
            self.define(catch.local);
            self.statement(&catch.body);
            after.join(&self.state);
        }
        if let Some(finally) = &attempt.finally {
            let crossing = mark..self.jumps.len();
            interrupted.touched.unite(&self.touched_in_try);
            if finally.origin == Origin::Derived {
                // Closing a resource or leaving a monitor is no `finally` block to the language's rules.
                interrupted.touched = after.touched.clone();
            }
            self.state = interrupted;
            self.statement(finally);
            for state in self.jumps[crossing].iter_mut().map(|(_, state)| state).chain([&mut after]) {
                state.assigned.unite(&self.state.assigned);
                state.touched.unite(&self.state.touched);
            }
        }
        self.touched_in_try.unite(&outer);
        self.state = after;
    }

    /// Goes on with the state when the expression is true, and returns the state when it is false.
    fn condition(&mut self, expr: &Expr) -> State {
        match &expr.kind {
            ExprKind::Constant(_) if expr.ty == Kind::Boolean => match truth(expr) {
                Some(false) => self.take(),
                _ => self.vacuous(),
            },
            ExprKind::Not(operand) => {
                let when_false = self.condition(operand);
                std::mem::replace(&mut self.state, when_false)
            }
            ExprKind::AndThen(left, right) => {
                let mut when_false = self.condition(left);
                when_false.join(&self.condition(right));
                when_false
            }
            ExprKind::OrElse(left, right) => {
                let left_false = self.condition(left);
                let left_true = std::mem::replace(&mut self.state, left_false);
                let when_false = self.condition(right);
                self.state.join(&left_true);
                when_false
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                let other_way = self.condition(condition);
                let mut when_false = self.condition(then);
                let when_true = std::mem::replace(&mut self.state, other_way);
                when_false.join(&self.condition(otherwise));
                self.state.join(&when_true);
                when_false
            }
            ExprKind::Let(local, value, rest) => {
                self.expression(value);
                self.define(*local);
                self.condition(rest)
            }
            ExprKind::Then(first, rest) => {
                self.expression(first);
                self.condition(rest)
            }
            ExprKind::Block(label, body) => {
                self.statement(body);
                let fallen_out = if expr.ty == Kind::Void { self.state.clone() } else { self.vacuous() };
                self.state = fallen_out.clone();
                self.land(Jump::Yield(*label, false));
                let when_false = std::mem::replace(&mut self.state, fallen_out);
                self.land(Jump::Yield(*label, true));
                when_false
            }
            _ => {
                self.expression(expr);
                self.state.clone()
            }
        }
    }

    fn expression(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Not(_)
            | ExprKind::AndThen(..)
            | ExprKind::OrElse(..)
            | ExprKind::Conditional(..)
            | ExprKind::Let(..)
            | ExprKind::Then(..)
            | ExprKind::Block(..) => {
                let when_false = self.condition(expr);
                self.state.join(&when_false);
            }
            ExprKind::Assign(place, value) => {
                self.children(Node::Expr(place));
                self.expression(value);
                self.note_sites(place);
                self.store(place);
            }
            ExprKind::Update { place, old, value, .. } => {
                self.expression(place);
                self.define(*old);
                self.expression(value);
                self.store(place);
            }
            _ => {
                self.children(Node::Expr(expr));
                self.note_sites(expr);
                if let Some(variable) = self.variable(expr) {
                    self.read(variable, expr.span);
                }
            }
        }
    }

    fn store(&mut self, place: &Expr) {
        if let Some(variable) = self.variable(place) {
            self.write(variable, place.span);
        }
    }

    fn note_sites(&mut self, expr: &Expr) {
        if self.sites.is_some() {
            decision_points(Node::Expr(expr)).into_iter().for_each(|site| self.note(site));
        }
    }
}
