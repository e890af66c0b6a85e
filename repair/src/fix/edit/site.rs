//! Finds a decision point in a syntax tree, with the statement or declaration that holds it.

use std::sync::Arc;

use brvm_grammar::ast::{
    Block, CaseBody, ClassDecl, ClassKind, Expr, ExprKind, LambdaBody, Member, MethodDecl, Stmt, StmtKind, Switch,
    Unit, Variables,
};
use brvm_grammar::visit::{self, Visitor};
use brvm_grammar::{SourceFile, Span};

use super::draft::{Change, Draft};
use super::layout::{self, Layout};
use super::order::{Effect, effect};
use super::syntax::{Code, Level, bare};
use super::{Manner, Step};

#[derive(Clone, Copy)]
pub(super) enum Node<'a> {
    Class(&'a ClassDecl),
    Field(&'a Variables),
    Method(&'a MethodDecl, &'a Block),
    Initialiser(&'a Block),
    Stmt(&'a Stmt),
    Expr(&'a Expr),
}

/// The innermost thing around a point that a skip abandons.
#[derive(Clone, Copy)]
pub(super) enum Host<'a> {
    Statement(&'a Stmt),
    /// The body of an expression lambda.
    Lambda(&'a Expr),
    Field(&'a Variables),
    /// No statement can stand before it: `super(...)`, an enum constant, an interface's field.
    Fixed,
}

/// The statements of a block or of a `case`.
#[derive(Clone, Copy)]
pub(super) struct List<'a> {
    pub stmts: &'a [Stmt],
    /// The block with its braces, or the `case` with its label.
    pub span: Span,
    pub is_block: bool,
}

pub(super) struct Site<'a> {
    pub draft: &'a Draft,
    pub source: &'a SourceFile,
    pub layout: &'a Layout,
    pub unit: &'a Unit,
    pub step: &'a Step,
    pub manner: Manner,
    pub span: Span,
    /// Everything that holds the point, outermost first.
    pub nodes: Vec<Node<'a>>,
    pub host: Host<'a>,
    /// The host's index in `nodes`.
    pub depth: usize,
    /// The expressions from the host's outermost one down to the point. Empty if the point is no expression.
    pub path: Vec<&'a Expr>,
}

struct Finder<'a> {
    source: &'a Arc<SourceFile>,
    span: Span,
    nodes: Vec<Node<'a>>,
}

impl<'a> Visitor<'a> for Finder<'a> {
    fn expr(&mut self, expr: &'a Expr) {
        if expr.span.contains(self.span) {
            self.nodes.push(Node::Expr(expr));
            if expr.span == self.span {
                self.span = bare(expr).span;
            }
            visit::walk_expr(self, expr);
        }
    }

    fn stmt(&mut self, stmt: &'a Stmt) {
        if stmt.span.contains(self.span) {
            // The start of a `for` loop is part of its header, and no statement of its own.
            let is_start = matches!(self.nodes.last(), Some(Node::Stmt(Stmt { kind: StmtKind::For { body, .. }, .. }))
                if body.span != stmt.span);
            self.nodes.extend((!is_start).then_some(Node::Stmt(stmt)));
            // Of a declaration that throws, the edit takes the initialiser that is most likely to.
            if let StmtKind::Variables(variables) = &stmt.kind
                && stmt.span == self.span
            {
                let inits = variables.declarators.iter().rev().filter_map(|declarator| declarator.init.as_ref());
                self.span = inits.max_by_key(|init| effect(init) > Effect::None).map_or(self.span, |init| init.span);
            }
            visit::walk_stmt(self, stmt);
        }
    }

    fn class(&mut self, class: &'a ClassDecl) {
        if !class.span.contains(self.span) {
            return;
        }
        self.nodes.push(Node::Class(class));
        for constant in &class.constants {
            constant.args.iter().for_each(|arg| self.expr(arg));
            constant.body.iter().for_each(|body| self.class(body));
        }
        for member in &class.members {
            match member {
                Member::Field(fields) if fields.span.contains(self.span) => {
                    self.nodes.push(Node::Field(fields));
                    for declarator in &fields.declarators {
                        let Some(init) = &declarator.init else { continue };
                        if declarator.name.span.start == self.span.start {
                            self.span = init.span;
                        }
                        self.expr(init);
                    }
                }
                Member::Method(method) if method.span.contains(self.span) => {
                    if let Some(Ok(block)) = method.body.as_ref().map(|body| body.block(self.source)) {
                        self.nodes.push(Node::Method(method, block));
                        visit::walk_block(self, block);
                    }
                }
                Member::Initializer { block, .. } if block.span.contains(self.span) => {
                    self.nodes.push(Node::Initialiser(block));
                    visit::walk_block(self, block);
                }
                Member::Class(inner) => self.class(inner),
                _ => {}
            }
        }
    }
}

/// Where a statement can go that runs before any code at a span does: the start of the outermost method around it.
pub(in crate::fix) fn method_start(source: &Arc<SourceFile>, unit: &Unit, span: Span) -> Option<u32> {
    let mut finder = Finder { source, span, nodes: Vec::new() };
    unit.classes.iter().for_each(|class| finder.class(class));
    let block = finder.nodes.into_iter().find_map(|node| match node {
        Node::Method(_, block) | Node::Initialiser(block) => Some(block),
        _ => None,
    })?;
    let call = block.stmts.iter().find(|stmt| matches!(stmt.kind, StmtKind::ConstructorCall(_)));
    Some(call.map_or(block.span.start + 1, |call| call.span.end)).filter(|&start| start <= span.start)
}

impl<'a> Node<'a> {
    pub fn span(self) -> Span {
        match self {
            Node::Class(class) => class.span,
            Node::Field(fields) => fields.span,
            Node::Method(method, _) => method.span,
            Node::Initialiser(block) => block.span,
            Node::Stmt(stmt) => stmt.span,
            Node::Expr(expr) => expr.span,
        }
    }

    pub fn switch(self) -> Option<&'a Switch> {
        match self {
            Node::Stmt(Stmt { kind: StmtKind::Switch(switch), .. })
            | Node::Expr(Expr { kind: ExprKind::Switch(switch), .. }) => Some(switch),
            _ => None,
        }
    }

    /// The lists of statements directly in this node.
    pub fn lists(self) -> Vec<List<'a>> {
        let blocks: Vec<&Block> = match self {
            Node::Method(_, block) | Node::Initialiser(block) => vec![block],
            Node::Stmt(stmt) => match &stmt.kind {
                StmtKind::Block(block) | StmtKind::Synchronized(_, block) => vec![block],
                StmtKind::Try(attempt) => {
                    let handlers = attempt.catches.iter().map(|catch| &catch.block);
                    [&attempt.block].into_iter().chain(handlers).chain(&attempt.finally).collect()
                }
                _ => Vec::new(),
            },
            Node::Expr(Expr { kind: ExprKind::Lambda(lambda), .. }) => match &lambda.body {
                LambdaBody::Block(block) => vec![block],
                LambdaBody::Expr(_) => Vec::new(),
            },
            _ => Vec::new(),
        };
        let cases = self.switch().into_iter().flat_map(|switch| &switch.cases).filter_map(|case| match &case.body {
            CaseBody::Statements(stmts) => Some(List { stmts, span: case.span, is_block: false }),
            CaseBody::Arrow(_) => None,
        });
        blocks
            .into_iter()
            .map(|block| List { stmts: &block.stmts, span: block.span, is_block: true })
            .chain(cases)
            .collect()
    }
}

impl<'a> Site<'a> {
    pub fn find(draft: &'a Draft, unit: &'a Unit, span: Span, step: &'a Step, manner: Manner) -> Option<Site<'a>> {
        let mut finder = Finder { source: &draft.source, span, nodes: Vec::new() };
        unit.classes.iter().for_each(|class| finder.class(class));
        let Finder { nodes, span, .. } = finder;
        let is_host = |index: &usize| match nodes[*index] {
            Node::Expr(expr) => matches!(expr.kind, ExprKind::Lambda(_)) && index + 1 < nodes.len(),
            _ => true,
        };
        let depth = (0..nodes.len()).rfind(is_host)?;
        let below =
            nodes[depth + 1..].iter().filter_map(|node| if let Node::Expr(expr) = node { Some(*expr) } else { None });
        let path: Vec<&Expr> = below.collect();
        let in_interface = || matches!(nodes[depth - 1], Node::Class(class) if matches!(class.kind, ClassKind::Interface | ClassKind::Annotation));
        let host = match nodes[depth] {
            Node::Stmt(stmt) if !matches!(stmt.kind, StmtKind::ConstructorCall(_)) => Host::Statement(stmt),
            Node::Expr(_) => Host::Lambda(path[0]),
            Node::Field(fields) if !in_interface() => Host::Field(fields),
            _ => Host::Fixed,
        };
        let path = if path.last().is_some_and(|last| last.span == span) { path } else { Vec::new() };
        Some(Site {
            draft,
            source: &draft.source,
            layout: &draft.layout,
            unit,
            step,
            manner,
            span,
            nodes,
            host,
            depth,
            path,
        })
    }

    pub fn point(&self) -> Option<&'a Expr> {
        self.path.last().copied()
    }

    pub fn statement(&self) -> Option<&'a Stmt> {
        if let Host::Statement(stmt) = self.host { Some(stmt) } else { None }
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.source.slice(span)
    }

    pub fn code(&self, expr: &Expr) -> Code {
        Code::of(self.source, expr)
    }

    pub fn indent(&self, at: u32) -> &'a str {
        layout::indent_at(self.source, at)
    }

    /// The index in `nodes` of the host statement with its labels.
    pub fn anchor_depth(&self) -> usize {
        let is_label = |node: &&Node| matches!(node, Node::Stmt(Stmt { kind: StmtKind::Labeled(..), .. }));
        self.depth - self.nodes[..self.depth].iter().rev().take_while(is_label).count()
    }

    /// The host statement with its labels: new statements go before it or around it.
    pub fn anchor(&self) -> Span {
        self.nodes[self.anchor_depth()].span()
    }

    /// What holds the anchor.
    pub fn holder(&self) -> Node<'a> {
        self.nodes[self.anchor_depth().saturating_sub(1)]
    }

    /// The list that the anchor is in, and its index there.
    pub fn list(&self) -> Option<(List<'a>, usize)> {
        let position = |list: List<'a>| Some((list, list.stmts.iter().position(|stmt| stmt.span == self.anchor())?));
        self.holder().lists().into_iter().find_map(position)
    }

    /// Whether the host is the `if` of an `else if`.
    pub fn is_else_if(&self) -> bool {
        matches!(self.host, Host::Statement(Stmt { kind: StmtKind::If { .. }, .. }))
            && matches!(self.holder(), Node::Stmt(Stmt { kind: StmtKind::If { otherwise: Some(otherwise), .. }, .. })
                if otherwise.span == self.nodes[self.depth].span())
    }

    /// Puts a statement before the anchor, which must start its line.
    pub fn prepend(&self, statement: &str) -> Change {
        let start = self.anchor().start;
        Change::default().insert(start, format!("{statement}{}", self.layout.line(self.indent(start))))
    }

    /// `if (condition) { statement }`, laid out for the anchor's line.
    pub fn when(&self, condition: &str, statement: &str) -> String {
        self.layout.header("if", condition) + &self.layout.body(self.indent(self.anchor().start), statement)
    }

    /// Replaces the expression `path[index]`, adding parentheses where its place needs them.
    pub fn replace(&self, index: usize, code: &Code) -> Change {
        let expr = self.path[index];
        let least = index.checked_sub(1).map_or(Level::Assignment, |parent| level_for(self.path[parent], expr));
        Change::default().substitute(expr.span, code.at(least), expr.span)
    }
}

/// The level that reads well in the place of an operand.
pub(super) fn level_for(parent: &Expr, operand: &Expr) -> Level {
    let is_first = parent.span.start == operand.span.start;
    match &parent.kind {
        ExprKind::Parenthesized(_) | ExprKind::ArrayInit(_) | ExprKind::NewArray(_) => Level::Assignment,
        ExprKind::Call(_) | ExprKind::New(_) | ExprKind::Index(..) | ExprKind::Assign(..) if !is_first => {
            Level::Assignment
        }
        ExprKind::Conditional(..) => Level::Or,
        ExprKind::Binary(brvm_grammar::ast::BinaryOp::And, ..) => Level::And,
        _ => Level::Primary,
    }
}
