//! Whether a lambda's body can be void or give a value (JLS 15.27.2). Overloads are chosen by that before the body
//! can be checked, so it is read from the syntax. Flow analysis has the last word afterwards.

use brvm_grammar::Name;
use brvm_grammar::ast::{self, CaseBody, CaseLabel, LambdaBody, StmtKind};
use brvm_grammar::visit::{self, Visitor};

use super::{Checker, Named};
use crate::hir::Constant;

pub(super) struct Shape<'c> {
    pub may_be_void: bool,
    pub may_give_value: bool,
    /// The first expression that the body returns.
    pub first_result: Option<&'c ast::Expr>,
}

impl<'c> Checker<'c> {
    pub(super) fn shape_of(&self, body: &'c LambdaBody) -> Shape<'c> {
        use ast::ExprKind::{Assign, Call, Increment, New};
        match body {
            LambdaBody::Expr(expr) => {
                let is_statement = matches!(expr.kind, Call(_) | New(_) | Assign(..) | Increment { .. });
                Shape { may_be_void: is_statement, may_give_value: true, first_result: Some(expr) }
            }
            LambdaBody::Block(block) => {
                let mut exits = Exits::default();
                visit::walk_block(&mut exits, block);
                let may_give_value = exits.result.is_some() || !exits.bare_return && self.never_end(&block.stmts);
                Shape { may_be_void: exits.result.is_none(), may_give_value, first_result: exits.result }
            }
        }
    }

    fn never_end(&self, stmts: &[ast::Stmt]) -> bool {
        stmts.last().is_some_and(|last| self.never_ends(last))
    }

    fn never_ends(&self, stmt: &ast::Stmt) -> bool {
        let exits = || {
            let mut exits = Exits::default();
            visit::walk_stmt(&mut exits, stmt);
            exits
        };
        match &stmt.kind {
            StmtKind::Throw(_) => true,
            StmtKind::For { condition, .. } => condition.iter().all(|test| self.is_true(test)) && !exits().breaks,
            StmtKind::While { condition, .. } => self.is_true(condition) && !exits().breaks,
            StmtKind::DoWhile { body, condition } => {
                (self.is_true(condition) || self.never_ends(body) && !exits().continues) && !exits().breaks
            }
            StmtKind::Labeled(label, body) => self.never_ends(body) && !exits().labels.contains(&label.name),
            StmtKind::Block(block) | StmtKind::Synchronized(_, block) => self.never_end(&block.stmts),
            StmtKind::If { then, otherwise: Some(other), .. } => self.never_ends(then) && self.never_ends(other),
            StmtKind::Try(attempt) => {
                let mut blocks = attempt.catches.iter().map(|catch| &catch.block).chain([&attempt.block]);
                blocks.all(|block| self.never_end(&block.stmts))
                    || attempt.finally.as_ref().is_some_and(|block| self.never_end(&block.stmts))
            }
            StmtKind::Switch(switch) => {
                let mut labels = switch.cases.iter().flat_map(|case| &case.labels);
                let stays = |(index, case): (usize, &ast::Case)| match &case.body {
                    CaseBody::Arrow(body) => self.never_ends(body),
                    CaseBody::Statements(stmts) => index + 1 < switch.cases.len() || self.never_end(stmts),
                };
                labels.any(|label| matches!(label, CaseLabel::Default | CaseLabel::Pattern(_)))
                    && switch.cases.iter().enumerate().all(stays)
                    && !exits().breaks
            }
            _ => false,
        }
    }

    fn is_true(&self, test: &ast::Expr) -> bool {
        let constant = match &test.kind {
            ast::ExprKind::Literal(literal) => return *literal == ast::Literal::Boolean(true),
            ast::ExprKind::Name(name) => match self.find_name(*name) {
                Some(Named::Variable(variable)) => variable.constant.get(),
                Some(Named::Field(field, _)) => self.compiler.field_constant(field),
                None => None,
            },
            _ => None,
        };
        constant == Some(Constant::Int(1))
    }
}

/// The ways out of some statements, apart from `throw`.
#[derive(Default)]
struct Exits<'c> {
    result: Option<&'c ast::Expr>,
    bare_return: bool,
    /// By a `break` without a label that no inner loop or switch takes.
    breaks: bool,
    continues: bool,
    labels: Vec<Name>,
}

impl<'c> Visitor<'c> for Exits<'c> {
    fn stmt(&mut self, stmt: &'c ast::Stmt) {
        use StmtKind::{DoWhile, For, ForEach, Switch, While};
        let broke_before = self.breaks;
        visit::walk_stmt(self, stmt);
        match &stmt.kind {
            StmtKind::Return(Some(value)) => self.result = self.result.or(Some(value)),
            StmtKind::Return(None) => self.bare_return = true,
            StmtKind::Break(Some(label)) => self.labels.push(label.name),
            StmtKind::Break(None) => self.breaks = true,
            StmtKind::Continue(_) => self.continues = true,
            While { .. } | DoWhile { .. } | For { .. } | ForEach { .. } | Switch(_) => self.breaks = broke_before,
            _ => {}
        }
    }

    fn expr(&mut self, _: &'c ast::Expr) {}

    fn class(&mut self, _: &'c ast::ClassDecl) {}
}
