//! Short ways to build nodes of the checked tree.

use brvm_bytecode::{ClassId, FieldId, Kind, LocalId, MethodId};
use brvm_grammar::Span;

use crate::hir::{Call, CallMode, Comparison, Constant, Expr, ExprKind, Label, Origin, Stmt, StmtKind};

pub fn expr(kind: ExprKind, ty: Kind, span: Span) -> Expr {
    Expr { kind, ty, span }
}

pub fn constant(value: Constant, ty: Kind, span: Span) -> Expr {
    expr(ExprKind::Constant(value), ty, span)
}

pub fn int(value: i32, span: Span) -> Expr {
    constant(Constant::Int(value), Kind::Int, span)
}

pub fn boolean(value: bool, span: Span) -> Expr {
    constant(Constant::Int(value.into()), Kind::Boolean, span)
}

pub fn null(span: Span) -> Expr {
    constant(Constant::Null, Kind::Ref, span)
}

pub fn class_literal(class: ClassId, span: Span) -> Expr {
    constant(Constant::Class(class), Kind::Ref, span)
}

pub fn local(local: LocalId, ty: Kind, span: Span) -> Expr {
    expr(ExprKind::Local(local), ty, span)
}

/// A read with no site.
pub fn field(object: Expr, field: FieldId, ty: Kind) -> Expr {
    let span = object.span;
    expr(ExprKind::Field { object: Box::new(object), field, site: None, own: false }, ty, span)
}

/// A read with no site.
pub fn element(array: Expr, index: Expr, ty: Kind) -> Expr {
    let span = array.span;
    expr(ExprKind::Element { array: Box::new(array), index: Box::new(index), site: None, bounds: None }, ty, span)
}

/// A call with no site and no declared exceptions.
pub fn call(method: MethodId, mode: CallMode, args: Vec<Expr>, ty: Kind, span: Span) -> Expr {
    expr(ExprKind::Call(Box::new(Call { method, mode, args, site: None, throws: Vec::new() })), ty, span)
}

pub fn assign(place: Expr, value: Expr) -> Expr {
    let (ty, span) = (place.ty, place.span);
    expr(ExprKind::Assign(Box::new(place), Box::new(value)), ty, span)
}

pub fn compare(comparison: Comparison, left: Expr, right: Expr) -> Expr {
    let span = left.span;
    expr(ExprKind::Compare(comparison, Box::new(left), Box::new(right)), Kind::Boolean, span)
}

pub fn not_null(value: Expr) -> Expr {
    let null = null(value.span);
    compare(Comparison::Ne, value, null)
}

pub fn instance_of(value: Expr, class: ClassId) -> Expr {
    let span = value.span;
    expr(ExprKind::InstanceOf(Box::new(value), class), Kind::Boolean, span)
}

pub fn and(left: Expr, right: Expr) -> Expr {
    let span = left.span;
    expr(ExprKind::AndThen(Box::new(left), Box::new(right)), Kind::Boolean, span)
}

pub fn then(first: Expr, second: Expr) -> Expr {
    let (ty, span) = (second.ty, second.span);
    expr(ExprKind::Then(Box::new(first), Box::new(second)), ty, span)
}

pub fn bind(local: LocalId, value: Expr, body: Expr) -> Expr {
    let (ty, span) = (body.ty, body.span);
    expr(ExprKind::Let(local, Box::new(value), Box::new(body)), ty, span)
}

pub fn stmt(kind: StmtKind, origin: Origin, span: Span) -> Stmt {
    Stmt { kind, span, origin, site: None }
}

pub fn derived(kind: StmtKind, span: Span) -> Stmt {
    stmt(kind, Origin::Derived, span)
}

pub fn block(stmts: Vec<Stmt>, span: Span) -> Stmt {
    derived(StmtKind::Block(stmts), span)
}

pub fn effect(value: Expr) -> Stmt {
    let span = value.span;
    derived(StmtKind::Expr(value), span)
}

pub fn define(local: LocalId, value: Expr) -> Stmt {
    let span = value.span;
    derived(StmtKind::Let(local, Some(value)), span)
}

pub fn give(value: Expr) -> Stmt {
    let span = value.span;
    derived(StmtKind::Return(Some(value)), span)
}

pub fn when(condition: Expr, then: Stmt, otherwise: Option<Stmt>) -> Stmt {
    let span = condition.span;
    derived(StmtKind::If(condition, Box::new(then), otherwise.map(Box::new)), span)
}

/// A throw that the analysis of checked exceptions passes over.
pub fn throw(value: Expr) -> Stmt {
    let span = value.span;
    derived(StmtKind::Throw { value, site: None, classes: Vec::new() }, span)
}

/// Visits a statement and those inside it, but none inside its expressions.
pub fn each_stmt(stmt: &mut Stmt, visit: &mut impl FnMut(&mut Stmt)) {
    visit(stmt);
    let inner: Vec<&mut Stmt> = match &mut stmt.kind {
        StmtKind::Block(stmts) | StmtKind::Group(stmts) => stmts.iter_mut().collect(),
        StmtKind::If(_, then, otherwise) => std::iter::once(&mut **then).chain(otherwise.as_deref_mut()).collect(),
        StmtKind::Loop { body, .. } | StmtKind::Labeled(_, body) => vec![body],
        StmtKind::Switch(switch) => switch.arms.iter_mut().flatten().collect(),
        StmtKind::Try(attempt) => {
            let catches = attempt.catches.iter_mut().map(|catch| &mut catch.body);
            std::iter::once(&mut attempt.body).chain(catches).chain(&mut attempt.finally).collect()
        }
        _ => Vec::new(),
    };
    inner.into_iter().for_each(|inner| each_stmt(inner, visit));
}

pub fn breaks_to(stmt: &mut Stmt, label: Label) -> bool {
    let mut found = false;
    each_stmt(stmt, &mut |inner| found |= matches!(inner.kind, StmtKind::Break(to) if to == label));
    found
}
