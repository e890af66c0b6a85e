//! Small questions about expressions and statements, and conditions as text.

use brvm_grammar::ast::{BinaryOp, ClassDecl, Expr, ExprKind, Stmt, StmtKind, UnaryOp};
use brvm_grammar::visit::{self, Visitor};
use brvm_grammar::{Name, SourceFile};

pub(in crate::fix) const BOXES: [(&str, &str); 8] = [
    ("boolean", "Boolean"),
    ("byte", "Byte"),
    ("short", "Short"),
    ("char", "Character"),
    ("int", "Integer"),
    ("long", "Long"),
    ("float", "Float"),
    ("double", "Double"),
];

/// How tightly an expression binds (JLS 15).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Assignment,
    Conditional,
    Or,
    And,
    Bitwise,
    Equality,
    Relation,
    Arithmetic,
    Unary,
    Primary,
}

pub(super) fn level(expr: &Expr) -> Level {
    match &expr.kind {
        ExprKind::Assign(..) | ExprKind::Lambda(_) => Level::Assignment,
        ExprKind::Conditional(..) => Level::Conditional,
        ExprKind::Binary(operator, ..) => match operator {
            BinaryOp::Or => Level::Or,
            BinaryOp::And => Level::And,
            BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor => Level::Bitwise,
            BinaryOp::Eq | BinaryOp::Ne => Level::Equality,
            BinaryOp::Lt | BinaryOp::Le | BinaryOp::Gt | BinaryOp::Ge => Level::Relation,
            _ => Level::Arithmetic,
        },
        ExprKind::InstanceOf(..) | ExprKind::Matches(..) => Level::Relation,
        ExprKind::Unary(..) | ExprKind::Increment { .. } | ExprKind::Cast(..) | ExprKind::Switch(_) => Level::Unary,
        _ => Level::Primary,
    }
}

/// An expression as text.
#[derive(Clone, Debug)]
pub(super) struct Code {
    pub text: String,
    pub level: Level,
}

impl Code {
    pub fn new(text: impl Into<String>, level: Level) -> Code {
        Code { text: text.into(), level }
    }

    pub fn of(source: &SourceFile, expr: &Expr) -> Code {
        let expr = bare(expr);
        Code::new(source.slice(expr.span), level(expr))
    }

    /// The text for a place that needs at least that level.
    pub fn at(&self, least: Level) -> String {
        if self.level < least { format!("({})", self.text) } else { self.text.clone() }
    }

    pub fn and(self, other: &Code) -> Code {
        Code::new(format!("{} && {}", self.at(Level::And), other.at(Level::And)), Level::And)
    }

    pub fn or(self, other: &Code) -> Code {
        let part = |code: &Code| code.at(if code.level == Level::And { Level::Primary } else { Level::Or });
        Code::new(format!("{} || {}", part(&self), part(other)), Level::Or)
    }

    pub fn choose(&self, yes: &Code, no: &str) -> Code {
        Code::new(format!("{} ? {} : {no}", self.at(Level::Or), yes.at(Level::Or)), Level::Conditional)
    }

    /// The condition that an expression has the given value.
    pub fn is(source: &SourceFile, expr: &Expr, value: bool) -> Code {
        let flipped = |left: &Expr, operator, right: &Expr| {
            Code::new(format!("{} {operator} {}", source.slice(left.span), source.slice(right.span)), Level::Equality)
        };
        match &bare(expr).kind {
            _ if value => Code::of(source, expr),
            ExprKind::Unary(UnaryOp::Not, operand) => Code::of(source, operand),
            ExprKind::Binary(BinaryOp::Eq, left, right) => flipped(left, "!=", right),
            ExprKind::Binary(BinaryOp::Ne, left, right) => flipped(left, "==", right),
            _ => Code::new(format!("!{}", Code::of(source, expr).at(Level::Primary)), Level::Unary),
        }
    }
}

/// Without enclosing parentheses.
pub(super) fn bare(mut expr: &Expr) -> &Expr {
    while let ExprKind::Parenthesized(inner) = &expr.kind {
        expr = inner;
    }
    expr
}

/// Without enclosing parentheses and casts.
pub(super) fn uncast(mut expr: &Expr) -> &Expr {
    while let ExprKind::Parenthesized(inner) | ExprKind::Cast(_, inner) = &expr.kind {
        expr = inner;
    }
    expr
}

/// The last name of a variable or a field.
pub(super) fn variable_name(expr: &Expr) -> Option<Name> {
    match &bare(expr).kind {
        ExprKind::Name(name) => Some(*name),
        ExprKind::Select(_, field) => Some(field.name),
        _ => None,
    }
}

/// What an assignment or an increment changes.
pub(super) fn assigned(expr: &Expr) -> Option<&Expr> {
    match &expr.kind {
        ExprKind::Assign(_, target, _) | ExprKind::Increment { target, .. } => Some(bare(target)),
        _ => None,
    }
}

/// The default value of a type (JLS 4.12.5).
pub(super) fn default_value(ty: &str) -> &'static str {
    match ty {
        "boolean" => "false",
        "char" => "'\\0'",
        "byte" | "short" | "int" => "0",
        "long" => "0L",
        "float" => "0.0f",
        "double" => "0.0",
        _ => "null",
    }
}

/// Gathers the expressions that run as part of a node: none of a lambda's or a class's body.
struct Gather<'a> {
    found: Vec<&'a Expr>,
    deep: bool,
}

impl<'a> Visitor<'a> for Gather<'a> {
    fn expr(&mut self, expr: &'a Expr) {
        self.found.push(expr);
        if self.deep && !matches!(expr.kind, ExprKind::Lambda(_)) {
            visit::walk_expr(self, expr);
        }
    }

    fn stmt(&mut self, stmt: &'a Stmt) {
        visit::walk_stmt(self, stmt);
    }

    fn class(&mut self, _: &'a ClassDecl) {}
}

fn gather<'a>(deep: bool, visit: impl FnOnce(&mut Gather<'a>)) -> Vec<&'a Expr> {
    let mut gather = Gather { found: Vec::new(), deep };
    visit(&mut gather);
    gather.found
}

pub(super) fn operands(expr: &Expr) -> Vec<&Expr> {
    gather(false, |gather| visit::walk_expr(gather, expr))
}

/// The outermost expressions of a statement and of the statements in it.
pub(super) fn roots(stmt: &Stmt) -> Vec<&Expr> {
    gather(false, |gather| gather.stmt(stmt))
}

/// An expression and all its parts.
pub(super) fn parts(expr: &Expr) -> Vec<&Expr> {
    gather(true, |gather| gather.expr(expr))
}

pub(super) fn parts_of_statement(stmt: &Stmt) -> Vec<&Expr> {
    gather(true, |gather| gather.stmt(stmt))
}

/// The statements in a statement, itself included, without those of lambdas, classes and switch expressions.
pub(super) fn statements(stmt: &Stmt) -> Vec<&Stmt> {
    struct Statements<'a>(Vec<&'a Stmt>);

    impl<'a> Visitor<'a> for Statements<'a> {
        fn expr(&mut self, _: &'a Expr) {}

        fn stmt(&mut self, stmt: &'a Stmt) {
            self.0.push(stmt);
            visit::walk_stmt(self, stmt);
        }

        fn class(&mut self, _: &'a ClassDecl) {}
    }

    let mut found = Statements(Vec::new());
    found.stmt(stmt);
    found.0
}

pub(super) fn loop_body(stmt: &Stmt) -> Option<&Stmt> {
    match &stmt.kind {
        StmtKind::While { body, .. }
        | StmtKind::DoWhile { body, .. }
        | StmtKind::For { body, .. }
        | StmtKind::ForEach { body, .. } => Some(body),
        _ => None,
    }
}

/// Whether a `continue` in a loop's body may start its next round.
pub(super) fn is_continued(body: &Stmt) -> bool {
    let all = statements(body);
    let is_nested = |jump: &Stmt| all.iter().any(|inner| loop_body(inner).is_some() && inner.span.contains(jump.span));
    all.iter().any(|stmt| matches!(stmt.kind, StmtKind::Continue(label) if label.is_some() || !is_nested(stmt)))
}
