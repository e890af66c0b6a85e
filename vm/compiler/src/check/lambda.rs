//! Lambdas (JLS 15.27). Each becomes a class whose fields hold what it captures and whose one method is its body.

use std::cell::RefCell;
use std::rc::Rc;

use brvm_bytecode::{ClassId, Kind};
use brvm_grammar::ast::{self, LambdaBody, flags};
use brvm_grammar::{Name, Span};

use super::poly::Arg;
use super::shape::Shape;
use super::sites::{Owner, Sites};
use super::{Check, Checker, Value, tree};
use crate::hir::{self, ExprKind, Origin, Role, StmtKind};
use crate::symbols::{Frame, MethodSource, Nature, Scope};
use crate::types::{Absent, Function, Type};

pub(super) struct LambdaArg<'c> {
    lambda: &'c ast::Lambda,
    /// The parameters' types, if they are all written (or there are none).
    pub written: Option<Vec<Type>>,
    scope: Scope,
    pub span: Span,
    shape: Shape<'c>,
}

impl<'c> Checker<'c> {
    pub(super) fn lambda_argument(&mut self, lambda: &'c ast::Lambda, span: Span) -> Check<Arg<'c>> {
        let explicit = lambda.params.iter().all(|param| !matches!(param.ty.kind, ast::TypeKind::Var));
        let written =
            explicit.then(|| lambda.params.iter().map(|param| self.written_type(&param.ty)).collect()).transpose()?;
        let (scope, shape) = (self.scope.clone(), self.shape_of(&lambda.body));
        Ok(Arg::Lambda(Box::new(LambdaArg { lambda, written, scope, span, shape })))
    }

    pub(super) fn lambda_fits(&self, lambda: &LambdaArg<'c>, target: &Type) -> bool {
        let compiler = self.compiler;
        let Some(function) = compiler.function_type(&compiler.instantiated(target), lambda.written.as_deref()) else {
            return false;
        };
        let agrees = |written: &Vec<Type>| {
            written.iter().zip(&function.params).all(|(written, param)| compiler.is_same(written, param))
                && (target.class().is_none() || compiler.is_subtype(&function.interface, target))
        };
        function.params.len() == lambda.lambda.params.len()
            && if function.result == Type::VOID { lambda.shape.may_be_void } else { lambda.shape.may_give_value }
            && lambda.written.as_ref().is_none_or(agrees)
    }

    /// The type of what an explicitly typed lambda returns, found by a trial that leaves nothing in use.
    pub(super) fn probe_result(&mut self, lambda: &LambdaArg<'c>) -> Option<Type> {
        let compiler = self.compiler;
        let probe = || {
            let (written, result) = (lambda.written.as_ref()?, lambda.shape.first_result?);
            let owner = std::mem::replace(&mut self.owner, Owner::of_method(self.frame.method));
            let mut inner = self.closure_checker(&lambda.scope, Vec::new(), Role::Hidden, lambda.span);
            self.owner = owner;
            for (param, ty) in lambda.lambda.params.iter().zip(written) {
                inner.declare(param.name, ty.clone(), &param.modifiers, false);
            }
            if let LambdaBody::Block(block) = &lambda.lambda.body {
                let declarations = block.stmts.iter().filter(|stmt| matches!(stmt.kind, ast::StmtKind::Variables(_)));
                declarations
                    .filter(|stmt| stmt.span.end <= result.span.start)
                    .for_each(|stmt| drop(inner.statement(stmt)));
            }
            match inner.argument(result).ok()? {
                Arg::Value(value) => Some(value.ty),
                Arg::Call(call) if call.result.class().is_some() => Some(compiler.erase(&call.result)),
                // It is a reference, and its target would decide the rest.
                _ => Some(Type::Null),
            }
        };
        // A trial checks the lambdas within, so without the cache each level of nesting would double the time.
        crate::cached(&compiler.lambda_results, (lambda.scope.file.0, lambda.span), probe)
    }

    /// A checker for the body of a new closure class with these supertypes.
    pub(super) fn closure_checker(&self, scope: &Scope, parents: Vec<Type>, role: Role, span: Span) -> Checker<'c> {
        let compiler = self.compiler;
        let closure =
            compiler.add_class(compiler.nested_class(self.frame.class, scope.clone(), Nature::Lambda, Name::new("")));
        compiler.class(closure).header.get_or_init(|| compiler.header_from(parents));
        let number = self.owner.lambdas.replace(self.owner.lambdas.get() + u32::from(role == Role::Lambda));
        let name = Name::new(&format!("lambda${}${number}", self.owner.lambda_stem(compiler, self.frame.is_static)));
        let source = MethodSource::Built { hidden: role == Role::Hidden, body: RefCell::default() };
        let method = compiler.add_method(closure, name, span, flags::PUBLIC, source);
        let frame = Frame { method, closure: Some(closure), locals: RefCell::default(), ..*self.frame };
        let mut inner = Checker::new(compiler, Rc::new(frame), scope.clone(), self.owner.clone(), role);
        if role == Role::Lambda {
            inner.sites = self.sites;
        }
        inner.prologue = self.prologue;
        inner.declare_this();
        inner
    }

    /// Starts the closure that implements a function: its checker, and the values of its arguments.
    pub(super) fn begin_closure(
        &self,
        scope: &Scope,
        target: &Type,
        function: &Function,
        role: Role,
        span: Span,
    ) -> (Checker<'c>, Vec<Value>) {
        let compiler = self.compiler;
        let mut parents: Vec<Type> = compiler.components(target).iter().map(|part| compiler.erase(part)).collect();
        parents.retain(|parent| parent.class().is_some_and(|class| compiler.is_interface(class)));
        parents.extend(Some(compiler.erase(&function.interface)).filter(|interface| !parents.contains(interface)));
        let mut inner = self.closure_checker(scope, parents, role, span);
        let declared = compiler.signature(function.method);
        let erased = declared.params.iter().map(|param| compiler.erase(param)).collect();
        let method = inner.frame.method;
        compiler
            .method(method)
            .signature
            .get_or_init(|| compiler.plain_signature(self.frame.class, erased, compiler.erase(&declared.result)));
        compiler.class(compiler.method(method).class).function.get_or_init(|| Some(method));
        inner.result = function.result.clone();
        inner.result_class = compiler.class_of(&declared.result);
        let mut args = Vec::new();
        for (param, declared) in function.params.iter().zip(&declared.params) {
            let value = inner.hidden_param(&compiler.solve(param), span);
            args.push(Value { known: Some(compiler.class_of(declared)), ..value });
        }
        (inner, args)
    }

    /// Ends a closure, and gives the expression that makes its object.
    pub(super) fn end_closure(
        &mut self,
        mut inner: Checker<'c>,
        stmts: Vec<hir::Stmt>,
        function: &Function,
        head: Span,
        span: Span,
    ) -> Check<Value> {
        let compiler = self.compiler;
        let class = compiler.method(inner.frame.method).class;
        if let Some(why) = inner.first_trap.take() {
            compiler.blame_undetermined(&function.result, &Absent { name: Name::new("?"), why });
        }
        let mut body = inner.finish(stmts, head, span);
        body.throws = self.allowed_in_closure(&function.throws, &inner.thrown);
        compiler.store_body(inner.frame.method, body);
        self.diagnostics.append(&mut inner.diagnostics);
        let scope = std::mem::replace(&mut self.scope, compiler.header_scope(class));
        let presets = self.presets(class, None, span);
        self.scope = scope;
        let new =
            hir::New { class, init: false, presets: presets?, constructor: None, args: Vec::new(), throws: Vec::new() };
        Ok(Value { known: Some(class), ..Value::new(ExprKind::New(Box::new(new)), function.interface.clone(), span) })
    }

    /// What a closure may throw. Where that is still to be inferred, what it does throw decides (JLS 18.2.5).
    fn allowed_in_closure(&self, declared: &[Type], thrown: &[ClassId]) -> Option<Vec<ClassId>> {
        let compiler = self.compiler;
        let (proper, open): (Vec<&Type>, Vec<&Type>) = declared.iter().partition(|ty| compiler.is_proper(ty));
        let allowed: Vec<ClassId> = proper.iter().map(|ty| self.thrown_class(ty)).collect();
        let uncovered = |&&class: &&ClassId| {
            compiler.is_checked(class) && !allowed.iter().any(|&other| compiler.inherits(class, other))
        };
        for variable in &open {
            for &class in thrown.iter().filter(uncovered) {
                compiler.attempt(|| compiler.is_subtype(&Type::raw(class), variable));
            }
        }
        open.is_empty().then_some(allowed)
    }

    pub(super) fn check_lambda(&mut self, arg: &LambdaArg<'c>, target: &Type) -> Check<Value> {
        let (compiler, lambda, span) = (self.compiler, arg.lambda, arg.span);
        let target = &compiler.instantiated(target);
        let function = compiler
            .function_type(target, arg.written.as_deref())
            .ok_or_else(|| self.error(span, "a lambda cannot stand here"))?;
        self.review_function(&function, true, span);
        let (mut inner, args) = self.begin_closure(&arg.scope, target, &function, Role::Lambda, span);
        if inner.sites == Sites::Decisions {
            inner.capture_everything(span);
        }
        let mut stmts = Vec::new();
        for (index, (param, value)) in lambda.params.iter().zip(args).enumerate() {
            let variable = inner.declare(param.name, value.ty.clone(), &param.modifiers, false);
            match inner.coerce(value, &variable.ty) {
                // With no cast to make, the argument arrives in the variable itself.
                hir::Expr { kind: ExprKind::Local(_), .. } => inner.params[index + 1] = variable.local,
                cast => stmts.push(tree::define(variable.local, cast)),
            }
        }
        let body_start = match &lambda.body {
            LambdaBody::Block(block) => {
                stmts.push(inner.block(block));
                block.span.start
            }
            LambdaBody::Expr(expr) => {
                stmts.push(inner.guarded(Origin::Written, expr.span, |inner| match inner.result.kind() {
                    Kind::Void => Ok(StmtKind::Expr(inner.value(expr)?.expr)),
                    _ => inner.return_statement(Some(expr), expr.span),
                }));
                expr.span.start
            }
        };
        let value = self.end_closure(inner, stmts, &function, Span { end: body_start, ..span }, span)?;
        Ok(self.shared_if_stateless(value))
    }

    /// A closure that captures nothing is made once, as on the JDK.
    pub(super) fn shared_if_stateless(&self, mut closure: Value) -> Value {
        let (compiler, span) = (self.compiler, closure.expr.span);
        let ExprKind::New(new) = &closure.expr.kind else { return closure };
        if new.presets.is_empty() {
            let field = compiler.hidden_field(new.class, "instance", Type::raw(new.class));
            let kept =
                tree::expr(ExprKind::Static { field, slot: compiler.static_slot(field), init: None }, Kind::Ref, span);
            let (held, read) = self.temporary(&closure.ty, span);
            let (known, made) =
                (Box::new(tree::not_null(read.expr.clone())), Box::new(tree::assign(kept.clone(), closure.expr)));
            let either = tree::expr(ExprKind::Conditional(known, Box::new(read.expr), made), Kind::Ref, span);
            closure.expr = tree::bind(held, kept, either);
        }
        closure
    }

    /// A decision may reuse any variable in scope, whether or not the lambda names it.
    fn capture_everything(&mut self, span: Span) {
        let usable =
            self.scope.own_variables().filter(|variable| variable.ready.get() && variable.constant.get().is_none());
        let variables: Vec<_> = usable.cloned().collect();
        let this = (!self.frame.is_static).then_some(None);
        for variable in variables.iter().map(Some).chain(this) {
            drop(self.lambda_capture(variable, span, true));
        }
    }
}
