//! What must be known of a whole body before any of its code is made.

use brvm_bytecode::{Kind, LocalId};

use crate::flow::Bits;
use crate::flow::walk::{Node, decision_points};
use crate::hir::{Body, ExprKind, Role, StmtKind};

pub(super) struct Survey {
    /// Whether a decision can be taken anywhere in the body.
    pub has_points: bool,
    pub has_asserts: bool,
    /// Whether a variable declared without a value might be read before the program assigns it.
    pub needs_defaults: bool,
    /// The locals that are assigned anywhere but in their declaration.
    reassigned: Bits,
}

impl Survey {
    pub fn of(body: &Body) -> Survey {
        let mut survey = Survey {
            has_points: false,
            has_asserts: false,
            needs_defaults: body.role == Role::Hidden,
            reassigned: Bits::none(body.locals.len()),
        };
        survey.visit(Node::Stmt(&body.stmt));
        survey.needs_defaults |= survey.has_points;
        survey
    }

    fn visit(&mut self, node: Node) {
        self.has_points |= decision_points(node) != [None; 2];
        self.has_asserts |= is_assert(node);
        if let Some(local) = assigned_local(node) {
            self.reassigned.insert(local.index());
        }
        if let Node::Expr(expr) = node {
            // A `boolean` switch expression may assign "when true", which its bytecode does not show.
            self.needs_defaults |= matches!(
                (&expr.kind, expr.ty),
                (ExprKind::LocalIfAssigned(_), _) | (ExprKind::Block(..), Kind::Boolean)
            );
        }
        node.each_child(&mut |child| self.visit(child));
    }

    /// Whether running the node may assign the local.
    pub fn assigns(&self, node: Node, local: LocalId) -> bool {
        self.reassigned.contains(local.index()) && node.any(&mut |node| assigned_local(node) == Some(local))
    }
}

pub(super) fn is_assert(node: Node) -> bool {
    matches!(node, Node::Stmt(stmt) if matches!(stmt.kind, StmtKind::Assert { .. }))
}

fn assigned_local(node: Node) -> Option<LocalId> {
    let Node::Expr(expr) = node else { return None };
    match &expr.kind {
        ExprKind::Assign(place, _) | ExprKind::Update { place, .. } => match place.kind {
            ExprKind::Local(local) => Some(local),
            _ => None,
        },
        ExprKind::Let(local, ..) => Some(*local),
        _ => None,
    }
}
