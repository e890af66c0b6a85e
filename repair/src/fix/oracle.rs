//! Tells an entry that checks nothing, and so passes with any edit that stops the exception.

use std::sync::Arc;

use brvm_compiler::project::Project;
use brvm_grammar::ast::{ClassDecl, Expr, ExprKind, Member, MethodDecl, Stmt, StmtKind};
use brvm_grammar::visit::{self, Visitor};

use super::write::file_of;
use crate::Entry;

/// How the names of methods that check something begin.
const CHECKS: [&str; 7] = ["assert", "fail", "verify", "expect", "check", "should", "exit"];
const TEAR_DOWNS: [&str; 3] = ["After", "AfterEach", "tearDown"];

#[derive(Default)]
struct Signs {
    asserts: bool,
    throws: bool,
    calls: Vec<&'static str>,
}

impl<'a> Visitor<'a> for Signs {
    fn expr(&mut self, expr: &'a Expr) {
        if let ExprKind::Call(call) = &expr.kind {
            let name = call.name.name.as_str();
            self.asserts |= CHECKS.iter().any(|check| super::edit::after_verb(name, check).is_some());
            self.calls.extend((!self.calls.contains(&name)).then_some(name));
        }
        visit::walk_expr(self, expr);
    }

    fn stmt(&mut self, stmt: &'a Stmt) {
        self.asserts |= matches!(stmt.kind, StmtKind::Assert { .. });
        self.throws |= matches!(stmt.kind, StmtKind::Throw(_));
        visit::walk_stmt(self, stmt);
    }
}

/// Each method of some classes and their member classes, with the name of the class that declares it.
fn methods<'a>(classes: impl Iterator<Item = &'a Arc<ClassDecl>>) -> Vec<(&'a str, &'a MethodDecl)> {
    let (mut pending, mut found): (Vec<&ClassDecl>, _) = (classes.map(|class| &**class).collect(), Vec::new());
    while let Some(class) = pending.pop() {
        for member in &class.members {
            match member {
                Member::Method(method) => found.push((class.name.name.as_str(), &**method)),
                Member::Class(inner) => pending.push(inner),
                _ => {}
            }
        }
    }
    found
}

/// Looks at the entry's method, its tear-down, and the methods of its file that these call. False where in doubt.
pub(super) fn asserts_nothing(project: &Project, entry: &Entry) -> bool {
    let Some((class, method)) = entry.name.split_once('#').or_else(|| entry.name.rsplit_once('.')) else {
        return false;
    };
    let Some(parsed) = file_of(project, class).map(|file| project.parsed(file)) else { return false };
    let all = methods(parsed.unit.iter().flat_map(|unit| &unit.classes));
    let (class, name) =
        (class.rsplit(['.', '$']).next().unwrap_or(class), method.split(['[', '(']).next().unwrap_or(method));
    let own = all.iter().filter(|(holder, _)| *holder == class).map(|(_, method)| *method);
    let Some(start) = own.clone().find(|method| method.name.name == name) else { return false };
    let is_tear_down = |method: &&MethodDecl| {
        let marks = method.modifiers.annotations.iter().filter_map(|annotation| annotation.name.last());
        marks.chain([&method.name]).any(|mark| TEAR_DOWNS.contains(&mark.name.as_str()))
    };
    let elements = start.modifiers.annotations.iter().flat_map(|annotation| &annotation.elements);
    let mut signs =
        Signs { asserts: elements.clone().any(|(element, _)| element.name == "expected"), ..Signs::default() };
    signs.calls.extend(own.filter(is_tear_down).chain([start]).map(|method| method.name.name.as_str()));
    let mut next = 0;
    while let Some(&called) = signs.calls.get(next) {
        next += 1;
        for (holder, method) in all.iter().filter(|(_, method)| method.name.name == called) {
            signs.throws = false;
            method
                .body
                .iter()
                .flat_map(|body| body.block(&parsed.source))
                .for_each(|block| visit::walk_block(&mut signs, block));
            // The program's own exceptions are no check of its results.
            signs.asserts |= signs.throws && *holder == class;
        }
    }
    !signs.asserts
}
