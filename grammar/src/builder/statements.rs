//! Builds statements, switches and patterns.

use super::{Builder, Declared, Lead, untyped_param};
use crate::Span;
use crate::ast::*;
use crate::token::{Kind, Token};

pub(crate) enum ForHeader {
    Counting { init: Vec<Stmt>, condition: Option<Expr>, update: Vec<Expr> },
    Each { variable: Box<Param>, iterable: Expr },
}

pub(crate) fn catch((lead, first): (Lead, Type), mut types: Vec<Type>, name: Ident, block: Block) -> Catch {
    types.insert(0, first);
    Catch { modifiers: lead.modifiers, types, name, block }
}

pub(crate) fn case_head(keyword: Token, labels: Vec<CaseLabel>, guard: Option<Expr>) -> Box<Case> {
    Box::new(Case { labels, guard, body: CaseBody::Statements(Vec::new()), span: keyword.span })
}

pub(crate) fn colon_case(head: Case, colon: Token, stmts: Vec<Stmt>) -> Case {
    let span = head.span.to(stmts.last().map_or(colon.span, |last| last.span));
    Case { span, body: CaseBody::Statements(stmts), ..head }
}

pub(crate) fn arrow_case(head: Case, body: Box<Stmt>) -> Case {
    Case { span: head.span.to(body.span), body: CaseBody::Arrow(body), ..head }
}

impl Builder<'_> {
    pub fn stmt(&self, kind: StmtKind, span: Span) -> Box<Stmt> {
        Box::new(Stmt { kind: if self.fits(span) { kind } else { StmtKind::Empty }, span })
    }

    pub fn between(&self, first: Token, kind: StmtKind, last: Token) -> Box<Stmt> {
        self.stmt(kind, first.span.to(last.span))
    }

    pub fn block_stmt(&self, block: Block) -> Box<Stmt> {
        let span = block.span;
        self.stmt(StmtKind::Block(block), span)
    }

    pub fn local_variables(&self, variables: Variables, semicolon: Option<Token>) -> Box<Stmt> {
        let span = semicolon.map_or(variables.span, |last| variables.span.to(last.span));
        self.stmt(StmtKind::Variables(Variables { span, ..variables }), span)
    }

    pub fn local_class(&self, lead: Lead, class: Box<ClassDecl>) -> Box<Stmt> {
        let class = self.finish_class(lead, class);
        let span = class.span;
        self.stmt(StmtKind::Class(class), span)
    }

    /// JLS 14.8: only some expressions may be evaluated for their effect alone.
    fn check_effect(&self, expr: &Expr) {
        let hint = match expr.kind {
            ExprKind::Assign(..) | ExprKind::Increment { .. } | ExprKind::Call(_) | ExprKind::New(_) => return,
            ExprKind::Binary(BinaryOp::Eq, ..) => "`==` compares; `=` assigns",
            ExprKind::Name(_) | ExprKind::Select(..) => "a call needs `()`, and a declaration needs a type and a name",
            _ => "its value is not used: assign it, return it or pass it to a method",
        };
        self.complain_with_hint(expr.span, "not a statement", hint);
    }

    pub fn effect(&self, expr: Expr) -> Expr {
        self.check_effect(&expr);
        expr
    }

    pub fn expr_stmt(&self, expr: Expr, last: Token) -> Box<Stmt> {
        let span = expr.span.to(last.span);
        self.stmt(StmtKind::Expr(expr), span)
    }

    /// These are made after their later siblings, so they cannot be counted; the loop's own level stands for them.
    pub fn effect_stmts(&self, effects: Vec<Expr>) -> Vec<Stmt> {
        effects.into_iter().map(|expr| Stmt { span: expr.span, kind: StmtKind::Expr(expr) }).collect()
    }

    pub fn branch(&self, first: Token, condition: Expr, then: Box<Stmt>, otherwise: Option<Box<Stmt>>) -> Box<Stmt> {
        let span = first.span.to(otherwise.as_ref().unwrap_or(&then).span);
        self.stmt(StmtKind::If { condition, then, otherwise }, span)
    }

    pub fn while_loop(&self, first: Token, condition: Expr, body: Box<Stmt>) -> Box<Stmt> {
        let span = first.span.to(body.span);
        self.stmt(StmtKind::While { condition, body }, span)
    }

    pub fn each(&self, lead: Lead, ty: Type, name: Declared, iterable: Expr) -> Box<ForHeader> {
        Box::new(ForHeader::Each { variable: self.param((lead, ty), None, name), iterable })
    }

    pub fn for_loop(&self, first: Token, header: ForHeader, body: Box<Stmt>) -> Box<Stmt> {
        let span = first.span.to(body.span);
        let kind = match header {
            ForHeader::Counting { init, condition, update } => StmtKind::For { init, condition, update, body },
            ForHeader::Each { variable, iterable } => StmtKind::ForEach { variable, iterable, body },
        };
        self.stmt(kind, span)
    }

    pub fn labeled(&self, label: Ident, body: Box<Stmt>) -> Box<Stmt> {
        let span = label.span.to(body.span);
        self.stmt(StmtKind::Labeled(label, body), span)
    }

    pub fn synchronized(&self, first: Token, lock: Expr, block: Block) -> Box<Stmt> {
        let span = first.span.to(block.span);
        self.stmt(StmtKind::Synchronized(lock, block), span)
    }

    pub fn resource(&self, resource: Resource) -> Box<Resource> {
        match &resource {
            Resource::Declared(variables)
                if !matches!(variables.declarators[..], [Declarator { init: Some(_), .. }]) =>
            {
                self.complain(variables.span, "a resource is one variable with its initial value");
            }
            Resource::Existing(expr)
                if !matches!(expr.kind, ExprKind::Name(_) | ExprKind::Select(..) | ExprKind::This(_)) =>
            {
                let hint = "declare one: `try (var resource = ...)`";
                self.complain_with_hint(expr.span, "a resource must be a variable", hint);
            }
            _ => {}
        }
        Box::new(resource)
    }

    pub fn attempt(
        &self,
        first: Token,
        resources: Vec<Resource>,
        block: Block,
        catches: Vec<Catch>,
        finally: Option<Block>,
    ) -> Box<Stmt> {
        if resources.is_empty() && catches.is_empty() && finally.is_none() {
            self.complain(first.span, "`try` without `catch`, `finally` or resources");
        }
        let last = finally.as_ref().or(catches.last().map(|catch| &catch.block)).unwrap_or(&block).span;
        self.stmt(StmtKind::Try(Box::new(Try { resources, block, catches, finally })), first.span.to(last))
    }

    pub fn constructor_call(
        &self,
        outer: Option<Expr>,
        type_args: Option<(Vec<Type>, Span)>,
        keyword: Token,
        args: Vec<Expr>,
        last: Token,
    ) -> Box<Stmt> {
        let (type_args, first) = type_args.unwrap_or((Vec::new(), keyword.span));
        let span = outer.as_ref().map_or(first, |outer| outer.span).to(last.span);
        let call = ConstructorCall { is_super: keyword.kind == Kind::Super, outer, type_args, args };
        self.stmt(StmtKind::ConstructorCall(Box::new(call)), span)
    }

    pub fn switch(&self, selector: Expr, cases: Vec<Case>) -> Box<Switch> {
        let has_arrow = |case: &Case| matches!(case.body, CaseBody::Arrow(_));
        if let Some(odd) = cases.iter().find(|case| has_arrow(case) != has_arrow(&cases[0])) {
            self.complain(odd.span, "a switch cannot mix `case ... ->` and `case ...:`");
        }
        Box::new(Switch { selector, cases })
    }

    /// In a switch statement, unlike a switch expression, the value after an arrow is not used.
    pub fn switch_stmt(&self, first: Token, selector: Expr, cases: Vec<Case>, last: Token) -> Box<Stmt> {
        for case in &cases {
            if let CaseBody::Arrow(body) = &case.body
                && let StmtKind::Expr(expr) = &body.kind
            {
                self.check_effect(expr);
            }
        }
        self.between(first, StmtKind::Switch(self.switch(selector, cases)), last)
    }

    pub fn binding(&self, typed: (Lead, Type), name: Ident) -> Box<Pattern> {
        Box::new(Pattern::Binding(*self.param(typed, None, Declared { name, dims: None })))
    }

    pub fn record_pattern(&self, ty: Type, parts: Vec<Pattern>, last: Token) -> Box<Pattern> {
        let span = ty.span.to(last.span);
        Box::new(Pattern::Record { ty, parts: if self.fits(span) { parts } else { Vec::new() }, span })
    }

    pub fn unnamed_pattern(&self, name: Ident) -> Box<Pattern> {
        if name.name != "_" {
            self.complain_with_hint(
                name.span,
                "a pattern needs a type and a name",
                format!("write `var {}`", name.name),
            );
        }
        Box::new(Pattern::Binding(untyped_param(name)))
    }
}
