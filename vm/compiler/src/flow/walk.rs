//! The children of each node of a checked tree, for passes that treat most nodes alike.

use brvm_bytecode::{LocalId, SiteId};

use crate::hir::{Constant, Dispatch, Expr, ExprKind, NullSite, Stmt, StmtKind};

#[derive(Clone, Copy)]
pub(crate) enum Node<'a> {
    Stmt(&'a Stmt),
    Expr(&'a Expr),
}

impl<'a> Node<'a> {
    /// Visits the direct children. Those of an expression come in the order of evaluation.
    pub fn each_child(self, visit: &mut impl FnMut(Node<'a>)) {
        match self {
            Node::Stmt(stmt) => statement_children(stmt, visit),
            Node::Expr(expr) => expression_children(expr, visit),
        }
    }

    /// Whether the node, or any below it, passes the test.
    pub fn any(self, test: &mut impl FnMut(Node<'a>) -> bool) -> bool {
        let mut found = test(self);
        if !found {
            self.each_child(&mut |child| found = found || child.any(test));
        }
        found
    }
}

/// The value of a condition that is a constant expression.
pub(crate) fn truth(condition: &Expr) -> Option<bool> {
    match condition.kind {
        ExprKind::Constant(Constant::Int(value)) => Some(value != 0),
        _ => None,
    }
}

/// Adds the locals that a statement declares for those after it.
pub(crate) fn declarations(stmt: &Stmt, locals: &mut Vec<LocalId>) {
    match &stmt.kind {
        StmtKind::Let(local, _) => locals.push(*local),
        StmtKind::Group(stmts) => stmts.iter().for_each(|stmt| declarations(stmt, locals)),
        StmtKind::Labeled(_, body) => declarations(body, locals),
        _ => {}
    }
}

/// The node's own sites at which a decision can be taken: that of a null, and that of another failure.
pub(crate) fn decision_points(node: Node) -> [Option<SiteId>; 2] {
    let (null, other): (Option<NullSite>, _) = match node {
        Node::Stmt(Stmt { kind: StmtKind::Throw { site: null, .. }, site, .. }) => (*null, *site),
        Node::Stmt(stmt) => (None, stmt.site),
        Node::Expr(expr) => match &expr.kind {
            ExprKind::Field { site, .. } | ExprKind::Length(_, site) | ExprKind::NonNull(_, site) => (*site, None),
            ExprKind::Element { site, bounds, .. } => (*site, *bounds),
            ExprKind::Arithmetic(.., site) => (None, *site),
            ExprKind::Call(call) => (call.site, None),
            _ => (None, None),
        },
    };
    [null.filter(|site| site.repairable).map(|site| site.id), other]
}

fn statement_children<'a>(stmt: &'a Stmt, visit: &mut impl FnMut(Node<'a>)) {
    match &stmt.kind {
        StmtKind::Block(stmts) | StmtKind::Group(stmts) => stmts.iter().map(Node::Stmt).for_each(visit),
        StmtKind::Let(_, value) | StmtKind::Return(value) => value.iter().map(Node::Expr).for_each(visit),
        StmtKind::Expr(value) | StmtKind::Yield(_, value) | StmtKind::Throw { value, .. } => visit(Node::Expr(value)),
        StmtKind::If(condition, then, otherwise) => {
            visit(Node::Expr(condition));
            visit(Node::Stmt(then));
            otherwise.as_deref().into_iter().map(Node::Stmt).for_each(visit);
        }
        StmtKind::Loop { condition, update, body, .. } => {
            condition.iter().chain(update).map(Node::Expr).for_each(&mut *visit);
            visit(Node::Stmt(body));
        }
        StmtKind::Labeled(_, body) => visit(Node::Stmt(body)),
        StmtKind::Assert { condition, error } => [condition, error].into_iter().map(Node::Expr).for_each(visit),
        StmtKind::Switch(switch) => {
            match &switch.dispatch {
                Dispatch::Table(value, _) => visit(Node::Expr(value)),
                Dispatch::Tests(tests) => tests.iter().for_each(|(test, _)| visit(Node::Expr(test))),
            }
            switch.arms.iter().flatten().map(Node::Stmt).for_each(visit);
        }
        StmtKind::Try(attempt) => {
            visit(Node::Stmt(&attempt.body));
            attempt.catches.iter().map(|catch| &catch.body).chain(&attempt.finally).map(Node::Stmt).for_each(visit);
        }
        StmtKind::Break(_) | StmtKind::Continue(_) | StmtKind::Trap(_) | StmtKind::Decline => {}
    }
}

fn expression_children<'a>(expr: &'a Expr, visit: &mut impl FnMut(Node<'a>)) {
    let mut operand = |operand: &'a Expr| visit(Node::Expr(operand));
    match &expr.kind {
        ExprKind::Constant(_)
        | ExprKind::Local(_)
        | ExprKind::LocalIfAssigned(_)
        | ExprKind::Static { .. }
        | ExprKind::Initialise(_) => {}
        ExprKind::Field { object: only, .. }
        | ExprKind::Length(only, _)
        | ExprKind::NonNull(only, _)
        | ExprKind::Negate(only)
        | ExprKind::Not(only)
        | ExprKind::Convert(only)
        | ExprKind::Cast(only, _)
        | ExprKind::InstanceOf(only, _) => operand(only),
        ExprKind::Element { array: first, index: second, .. }
        | ExprKind::Assign(first, second)
        | ExprKind::Update { place: first, value: second, .. }
        | ExprKind::Arithmetic(_, first, second, _)
        | ExprKind::Compare(_, first, second)
        | ExprKind::AndThen(first, second)
        | ExprKind::OrElse(first, second)
        | ExprKind::Let(_, first, second)
        | ExprKind::Then(first, second) => {
            operand(first);
            operand(second);
        }
        ExprKind::Conditional(condition, then, otherwise) => {
            operand(condition);
            operand(then);
            operand(otherwise);
        }
        ExprKind::Concat(parts) | ExprKind::NewArray(_, parts) | ExprKind::ArrayOf(_, _, parts) => {
            parts.iter().for_each(operand);
        }
        ExprKind::Call(call) => call.args.iter().for_each(operand),
        ExprKind::New(new) => new.presets.iter().map(|(_, value)| value).chain(&new.args).for_each(operand),
        ExprKind::Block(_, body) => visit(Node::Stmt(body)),
    }
}
