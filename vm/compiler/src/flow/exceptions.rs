//! Checked exceptions (JLS 11.2).

use brvm_bytecode::{ClassId, LocalId};
use brvm_grammar::{Diagnostic, Span};

use super::reachability::can_complete;
use super::walk::Node;
use crate::hir::{Body, Catch, Classes, Expr, ExprKind, Role, StmtKind, Try};

struct Walker<'a> {
    body: &'a Body,
    classes: &'a dyn Classes,
    /// The checked exceptions that nothing has caught so far.
    thrown: Vec<(ClassId, Span)>,
    /// How many statements that did not compile have been met.
    traps: usize,
    /// What throwing each unassigned catch parameter in scope throws.
    rethrown: Vec<(LocalId, Vec<ClassId>)>,
    errors: Vec<Diagnostic>,
}

pub(super) fn check(body: &Body, classes: &dyn Classes) -> Vec<Diagnostic> {
    let mut walker = Walker { body, classes, thrown: Vec::new(), traps: 0, rethrown: Vec::new(), errors: Vec::new() };
    walker.node(Node::Stmt(&body.stmt));
    let Some(declared) = &body.throws else { return walker.errors };
    for (class, span) in std::mem::take(&mut walker.thrown) {
        if !walker.covers(declared, class) {
            let name = classes.simple_name(class);
            let way_out = match body.role {
                Role::Lambda => " inside the lambda: its interface does not let it through".to_owned(),
                Role::ClassInitialiser => ": a static initialiser cannot declare exceptions".to_owned(),
                Role::Constructor => format!(", or add `throws {name}` to the constructor"),
                Role::Method | Role::Hidden => format!(", or add `throws {name}` to the method"),
            };
            let message = format!("the checked exception `{name}` is neither caught nor declared");
            walker.report(span, message, format!("catch it with `try` and `catch`{way_out}"));
        }
    }
    walker.errors
}

impl Walker<'_> {
    fn report(&mut self, span: Span, message: String, hint: String) {
        self.errors.push(Diagnostic::error(&self.body.file, span, message).with_hint(hint));
    }

    fn covers(&self, handled: &[ClassId], class: ClassId) -> bool {
        handled.iter().any(|&wider| self.classes.is_subclass(class, wider))
    }

    fn throw(&mut self, classes: &[ClassId], span: Span) {
        let checked = classes.iter().filter(|&&class| self.classes.is_checked(class));
        self.thrown.extend(checked.map(|&class| (class, span)));
    }

    fn node(&mut self, node: Node) {
        match node {
            Node::Stmt(stmt) => match &stmt.kind {
                StmtKind::Try(attempt) => return self.attempt(attempt),
                StmtKind::Trap(_) => self.traps += 1,
                StmtKind::Throw { value, classes, .. } => {
                    let classes = self.precise(value).unwrap_or(classes).to_vec();
                    self.throw(&classes, stmt.span);
                }
                _ => {}
            },
            Node::Expr(expr) => match &expr.kind {
                ExprKind::Call(call) => self.throw(&call.throws, expr.span),
                ExprKind::New(new) => self.throw(&new.throws, expr.span),
                _ => {}
            },
        }
        node.each_child(&mut |child| self.node(child));
    }

    fn precise(&self, value: &Expr) -> Option<&[ClassId]> {
        let ExprKind::Local(local) = value.kind else { return None };
        self.rethrown.iter().find(|(parameter, _)| *parameter == local).map(|(_, classes)| &classes[..])
    }

    fn attempt(&mut self, attempt: &Try) {
        let (mark, traps) = (self.thrown.len(), self.traps);
        self.node(Node::Stmt(&attempt.body));
        let is_complete = self.traps == traps;
        let mut uncaught = self.thrown.split_off(mark);
        let possible: Vec<ClassId> = uncaught.iter().map(|&(class, _)| class).collect();
        let mut earlier = Vec::new();
        for catch in &attempt.catches {
            let named = catch.classes.as_deref().unwrap_or_default();
            for &class in named {
                self.check_clause(catch, class, &earlier, is_complete.then_some(&possible));
            }
            let scope = self.rethrown.len();
            if catch.precise_rethrow || catch.classes.is_none() {
                let arriving = uncaught.iter().flat_map(|&(thrown, _)| named.iter().map(move |&named| (thrown, named)));
                let narrowed = arriving.filter_map(|(thrown, named)| self.narrower(thrown, named)).collect();
                self.rethrown.push((catch.local, narrowed));
            }
            // An absent class may be the superclass of anything.
            let is_absent = catch.classes.as_ref().is_some_and(Vec::is_empty);
            uncaught.retain(|&(class, _)| !is_absent && !self.covers(named, class));
            earlier.extend_from_slice(named);
            self.node(Node::Stmt(&catch.body));
            self.rethrown.truncate(scope);
        }
        self.thrown.append(&mut uncaught);
        if let Some(finally) = &attempt.finally {
            if self.thrown.len() > mark && !can_complete(finally) {
                self.thrown.truncate(mark);
                // What is dropped here may still justify an outer clause, if the block only failed to compile.
                self.traps += 1;
            }
            self.node(Node::Stmt(finally));
        }
    }

    /// The subclass of the two, if they are related.
    fn narrower(&self, a: ClassId, b: ClassId) -> Option<ClassId> {
        [(a, b), (b, a)].into_iter().find(|&(class, of)| self.classes.is_subclass(class, of)).map(|(class, _)| class)
    }

    /// `possible` is what the `try` block can throw, if that is known.
    fn check_clause(&mut self, catch: &Catch, class: ClassId, earlier: &[ClassId], possible: Option<&[ClassId]>) {
        let name = self.classes.simple_name(class);
        if let Some(&wider) = earlier.iter().find(|&&wider| self.classes.is_subclass(class, wider)) {
            let hint = match wider == class {
                true => "remove one of the two `catch` clauses".to_owned(),
                false => format!("move this clause before the one for `{}`", self.classes.simple_name(wider)),
            };
            self.report(catch.span, format!("`{name}` has already been caught"), hint);
        } else if self.classes.is_checked(class)
            && !matches!(name.as_str(), "Exception" | "Throwable")
            && possible.is_some_and(|possible| possible.iter().all(|&thrown| self.narrower(thrown, class).is_none()))
        {
            let message = format!("the checked exception `{name}` is never thrown in this `try` block");
            self.report(catch.span, message, "remove the `catch` clause".to_owned());
        }
    }
}
