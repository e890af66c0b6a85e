//! Short ways to build checked trees by hand, for tests.

use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, FieldId, Kind, LocalId, MethodId, SiteId};
use brvm_grammar::{Name, SourceFile, Span};

use crate::hir::*;

/// Class `n` extends every class below `n`, and all are checked.
pub struct Chain;

impl Classes for Chain {
    fn is_subclass(&self, class: ClassId, of: ClassId) -> bool {
        class >= of
    }

    fn is_checked(&self, _: ClassId) -> bool {
        true
    }

    fn simple_name(&self, class: ClassId) -> String {
        format!("E{}", class.0)
    }

    fn field_name(&self, _: FieldId) -> Name {
        Name::new("f")
    }

    fn field_offset(&self, field: FieldId) -> u16 {
        field.0 as u16
    }

    fn native_key(&self, _: MethodId) -> Option<Rc<str>> {
        None
    }
}

/// The parameters `Object p` and `boolean c`, then `int x`, `final int y` and a temporary.
pub const P: LocalId = LocalId(0);
pub const C: LocalId = LocalId(1);
pub const X: LocalId = LocalId(2);
pub const Y: LocalId = LocalId(3);
pub const TEMPORARY: LocalId = LocalId(4);
const LOCALS: [(Option<&str>, Kind); 5] = [
    (Some("p"), Kind::Ref),
    (Some("c"), Kind::Boolean),
    (Some("x"), Kind::Int),
    (Some("y"), Kind::Int),
    (None, Kind::Int),
];

pub fn method(result: Kind, stmts: Vec<Stmt>) -> Body {
    let local = |&(name, kind): &(Option<&str>, Kind)| Local {
        name: name.map(Name::new),
        kind,
        once: (name == Some("y")).then_some(Once::Final),
    };
    Body {
        file: Arc::new(SourceFile::new("T.java", "m")),
        head: Span { start: 0, end: 1 },
        role: Role::Method,
        locals: LOCALS.iter().map(local).collect(),
        params: vec![P, C],
        result,
        throws: Some(Vec::new()),
        blank_finals: Vec::new(),
        stmt: block(stmts),
    }
}

pub fn stmt(kind: StmtKind) -> Stmt {
    Stmt { kind, span: Span::default(), origin: Origin::Written, site: None }
}

pub fn expr(kind: ExprKind, ty: Kind) -> Expr {
    Expr { kind, ty, span: Span::default() }
}

pub fn block(stmts: Vec<Stmt>) -> Stmt {
    stmt(StmtKind::Block(stmts))
}

pub fn int(value: i32) -> Expr {
    expr(ExprKind::Constant(Constant::Int(value)), Kind::Int)
}

pub fn local(local: LocalId) -> Expr {
    expr(ExprKind::Local(local), LOCALS[local.index()].1)
}

/// `p.f`, a decision point.
pub fn point() -> Expr {
    let site = Some(NullSite { id: SiteId(0), repairable: true, storable: true });
    expr(ExprKind::Field { object: Box::new(local(P)), field: FieldId(0), site, own: false }, Kind::Int)
}

/// `place++`.
pub fn increment(place: Expr) -> Expr {
    let value =
        expr(ExprKind::Arithmetic(Operator::Add, Box::new(local(TEMPORARY)), Box::new(int(1)), None), Kind::Int);
    expr(ExprKind::Update { place: Box::new(place), old: TEMPORARY, value: Box::new(value), postfix: true }, Kind::Int)
}

pub fn declare(local: LocalId, value: Option<Expr>) -> Stmt {
    stmt(StmtKind::Let(local, value))
}

pub fn assign(target: LocalId, value: Expr) -> Stmt {
    stmt(StmtKind::Expr(expr(ExprKind::Assign(Box::new(local(target)), Box::new(value)), Kind::Int)))
}

/// A call that declares the given exceptions.
pub fn call(method: u32, throws: &[u32]) -> Stmt {
    let throws = throws.iter().copied().map(ClassId).collect();
    let call = Call { method: MethodId(method), mode: CallMode::Static(None), args: Vec::new(), site: None, throws };
    stmt(StmtKind::Expr(expr(ExprKind::Call(Box::new(call)), Kind::Void)))
}

pub fn give(value: Expr) -> Stmt {
    stmt(StmtKind::Return(Some(value)))
}

/// `if (c) then`.
pub fn maybe(then: Stmt) -> Stmt {
    stmt(StmtKind::If(local(C), Box::new(then), None))
}

pub fn repeat(condition: Option<Expr>, update: Vec<Expr>, body: Stmt) -> Stmt {
    stmt(StmtKind::Loop { label: Label(0), condition, update, body: Box::new(body), test_first: true })
}

/// A `try` statement with an empty clause for each of the classes.
pub fn attempt(body: Stmt, caught: &[u32], finally: Option<Stmt>) -> Stmt {
    let clause = |&class: &u32| Catch {
        classes: Some(vec![ClassId(class)]),
        local: TEMPORARY,
        precise_rethrow: true,
        span: Span::default(),
        body: block(Vec::new()),
    };
    stmt(StmtKind::Try(Box::new(Try { body, catches: caught.iter().map(clause).collect(), finally })))
}
