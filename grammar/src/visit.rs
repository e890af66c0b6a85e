//! Walks over syntax trees, in source order. Annotations are left out.

use crate::ast::*;

/// Each method by default visits what its node holds.
pub trait Visitor<'a> {
    fn expr(&mut self, expr: &'a Expr) {
        walk_expr(self, expr);
    }

    fn stmt(&mut self, stmt: &'a Stmt) {
        walk_stmt(self, stmt);
    }

    fn class(&mut self, class: &'a ClassDecl) {
        walk_class(self, class);
    }

    fn ty(&mut self, ty: &'a Type) {
        walk_type(self, ty);
    }
}

fn exprs<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, exprs: impl IntoIterator<Item = &'a Expr>) {
    exprs.into_iter().for_each(|expr| visitor.expr(expr));
}

fn stmts<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, stmts: &'a [Stmt]) {
    stmts.iter().for_each(|stmt| visitor.stmt(stmt));
}

fn types<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, types: impl IntoIterator<Item = &'a Type>) {
    types.into_iter().for_each(|ty| visitor.ty(ty));
}

pub fn walk_block<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, block: &'a Block) {
    stmts(visitor, &block.stmts);
}

/// Enters only those method bodies that are already parsed, as all are in local and anonymous classes.
pub fn walk_class<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, class: &'a ClassDecl) {
    types(visitor, class.type_params.iter().flat_map(|param| &param.bounds));
    types(visitor, class.components.iter().map(|component| &component.ty));
    types(visitor, class.extends.iter().chain(&class.interfaces).chain(&class.permits));
    for constant in &class.constants {
        exprs(visitor, &constant.args);
        if let Some(body) = &constant.body {
            visitor.class(body);
        }
    }
    for member in &class.members {
        match member {
            Member::Field(variables) => walk_variables(visitor, variables),
            Member::Method(method) => walk_method(visitor, method),
            Member::Initializer { block, .. } => walk_block(visitor, block),
            Member::Class(class) => visitor.class(class),
        }
    }
}

fn walk_method<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, method: &'a MethodDecl) {
    types(visitor, method.type_params.iter().flat_map(|param| &param.bounds));
    visitor.ty(&method.result);
    types(visitor, method.params.iter().map(|param| &param.ty).chain(&method.throws));
    if let Some(Ok(block)) = method.body.as_ref().and_then(|body| body.parsed.get()) {
        walk_block(visitor, block);
    }
}

fn walk_variables<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, variables: &'a Variables) {
    for declarator in &variables.declarators {
        visitor.ty(&declarator.ty);
        exprs(visitor, &declarator.init);
    }
}

pub fn walk_type<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, ty: &'a Type) {
    match &ty.kind {
        TypeKind::Void | TypeKind::Var | TypeKind::Primitive(_) | TypeKind::Wildcard => {}
        TypeKind::Named(segments) => types(visitor, segments.iter().flat_map(|segment| &segment.args).flatten()),
        TypeKind::Array(inner) | TypeKind::Extends(inner) | TypeKind::Super(inner) => visitor.ty(inner),
    }
}

pub fn walk_stmt<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, stmt: &'a Stmt) {
    match &stmt.kind {
        StmtKind::Empty | StmtKind::Break(_) | StmtKind::Continue(_) => {}
        StmtKind::Block(block) => walk_block(visitor, block),
        StmtKind::Variables(variables) => walk_variables(visitor, variables),
        StmtKind::Class(class) => visitor.class(class),
        StmtKind::Expr(expr) | StmtKind::Yield(expr) | StmtKind::Throw(expr) => visitor.expr(expr),
        StmtKind::If { condition, then, otherwise } => {
            visitor.expr(condition);
            visitor.stmt(then);
            if let Some(otherwise) = otherwise {
                visitor.stmt(otherwise);
            }
        }
        StmtKind::While { condition, body } => {
            visitor.expr(condition);
            visitor.stmt(body);
        }
        StmtKind::DoWhile { body, condition } => {
            visitor.stmt(body);
            visitor.expr(condition);
        }
        StmtKind::For { init, condition, update, body } => {
            stmts(visitor, init);
            exprs(visitor, condition.iter().chain(update));
            visitor.stmt(body);
        }
        StmtKind::ForEach { variable, iterable, body } => {
            visitor.ty(&variable.ty);
            visitor.expr(iterable);
            visitor.stmt(body);
        }
        StmtKind::Labeled(_, body) => visitor.stmt(body),
        StmtKind::Return(value) => exprs(visitor, value),
        StmtKind::Assert { condition, message } => {
            visitor.expr(condition);
            exprs(visitor, message);
        }
        StmtKind::Synchronized(lock, block) => {
            visitor.expr(lock);
            walk_block(visitor, block);
        }
        StmtKind::Switch(switch) => walk_switch(visitor, switch),
        StmtKind::Try(attempt) => walk_try(visitor, attempt),
        StmtKind::ConstructorCall(call) => {
            exprs(visitor, &call.outer);
            types(visitor, &call.type_args);
            exprs(visitor, &call.args);
        }
    }
}

fn walk_try<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, attempt: &'a Try) {
    for resource in &attempt.resources {
        match resource {
            Resource::Declared(variables) => walk_variables(visitor, variables),
            Resource::Existing(expr) => visitor.expr(expr),
        }
    }
    walk_block(visitor, &attempt.block);
    for catch in &attempt.catches {
        types(visitor, &catch.types);
        walk_block(visitor, &catch.block);
    }
    if let Some(finally) = &attempt.finally {
        walk_block(visitor, finally);
    }
}

fn walk_switch<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, switch: &'a Switch) {
    visitor.expr(&switch.selector);
    for case in &switch.cases {
        for label in &case.labels {
            match label {
                CaseLabel::Default => {}
                CaseLabel::Expr(expr) => visitor.expr(expr),
                CaseLabel::Pattern(pattern) => walk_pattern(visitor, pattern),
            }
        }
        exprs(visitor, &case.guard);
        match &case.body {
            CaseBody::Statements(body) => stmts(visitor, body),
            CaseBody::Arrow(body) => visitor.stmt(body),
        }
    }
}

fn walk_pattern<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, pattern: &'a Pattern) {
    match pattern {
        Pattern::Binding(param) => visitor.ty(&param.ty),
        Pattern::Record { ty, parts, .. } => {
            visitor.ty(ty);
            parts.iter().for_each(|part| walk_pattern(visitor, part));
        }
    }
}

pub fn walk_expr<'a, V: Visitor<'a> + ?Sized>(visitor: &mut V, expr: &'a Expr) {
    match &expr.kind {
        ExprKind::Literal(_) | ExprKind::Name(_) => {}
        ExprKind::Select(inner, _)
        | ExprKind::Parenthesized(inner)
        | ExprKind::Unary(_, inner)
        | ExprKind::Increment { target: inner, .. } => visitor.expr(inner),
        ExprKind::This(outer) | ExprKind::Super(outer) => types(visitor, outer.as_deref()),
        ExprKind::Type(ty) | ExprKind::ClassLiteral(ty) => visitor.ty(ty),
        ExprKind::Index(left, right) | ExprKind::Binary(_, left, right) | ExprKind::Assign(_, left, right) => {
            visitor.expr(left);
            visitor.expr(right);
        }
        ExprKind::Call(call) => {
            exprs(visitor, &call.target);
            types(visitor, &call.type_args);
            exprs(visitor, &call.args);
        }
        ExprKind::New(new) => {
            exprs(visitor, &new.outer);
            types(visitor, new.type_args.iter().chain([&new.ty]));
            exprs(visitor, &new.args);
            if let Some(body) = &new.body {
                visitor.class(body);
            }
        }
        ExprKind::NewArray(new) => {
            visitor.ty(&new.ty);
            exprs(visitor, new.lengths.iter().chain(new.init.iter().flatten()));
        }
        ExprKind::ArrayInit(elements) => exprs(visitor, elements),
        ExprKind::Conditional(condition, then, otherwise) => exprs(visitor, [&**condition, then, otherwise]),
        ExprKind::Cast(targets, operand) => {
            types(visitor, targets);
            visitor.expr(operand);
        }
        ExprKind::InstanceOf(operand, ty) => {
            visitor.expr(operand);
            visitor.ty(ty);
        }
        ExprKind::Matches(operand, pattern) => {
            visitor.expr(operand);
            walk_pattern(visitor, pattern);
        }
        ExprKind::Lambda(lambda) => {
            types(visitor, lambda.params.iter().map(|param| &param.ty));
            match &lambda.body {
                LambdaBody::Expr(body) => visitor.expr(body),
                LambdaBody::Block(body) => walk_block(visitor, body),
            }
        }
        ExprKind::MethodRef(reference) => {
            visitor.expr(&reference.target);
            types(visitor, &reference.type_args);
        }
        ExprKind::Switch(switch) => walk_switch(visitor, switch),
    }
}
