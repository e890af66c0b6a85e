//! Method references (JLS 15.13). Each becomes a closure whose hidden body makes the call.

use brvm_bytecode::{Kind, LocalId};
use brvm_grammar::Span;
use brvm_grammar::ast::{self, flags};

use super::call::Receiver;
use super::create::Created;
use super::names::Qualifier;
use super::overload::{Candidate, Offered};
use super::poly::Arg;
use super::sites::Use;
use super::{Check, Checker, Value, tree};
use crate::hir::{self, ExprKind, Role};
use crate::symbols::Scope;
use crate::types::Type;

pub(super) struct Reference<'c> {
    written: &'c ast::MethodRef,
    subject: Subject,
    type_args: Vec<Type>,
    candidates: Vec<Candidate>,
    pub exact: Option<Exact>,
    scope: Scope,
    pub span: Span,
}

enum Subject {
    /// `object::name`, or `super::name` if the flag is set.
    Bound(Value, bool),
    /// `Type::name`.
    Type(Type),
    /// `Type::new`, and whether its type arguments are to be inferred.
    Constructor(Type, bool),
    /// `Type[]::new`.
    Array(Type),
}

/// The types of a reference that can mean only one method, with the receiver first if it is not bound.
pub(super) struct Exact {
    params: Vec<Type>,
    pub result: Type,
}

impl<'c> Checker<'c> {
    pub(super) fn reference_argument(&mut self, written: &'c ast::MethodRef, span: Span) -> Check<Arg<'c>> {
        let (compiler, name) = (self.compiler, written.name);
        // Before `::new` a name means a class, even if a variable has it too.
        let class = match written.target.kind {
            ast::ExprKind::Name(class) if name.name == "new" => compiler.find_type(class, &self.scope),
            _ => None,
        };
        let qualifier = class.map_or_else(|| self.qualifier(&written.target), |ty| Ok(Qualifier::Type(ty)))?;
        let (subject, mut candidates) = match (qualifier, name.name == "new") {
            (Qualifier::Package(path), _) => return Err(self.unknown_qualifier(&path)),
            (Qualifier::Type(array @ Type::Array(_)), true) => (Subject::Array(array), Vec::new()),
            (Qualifier::Type(ty), true) => {
                let class = self.creatable(&ty, false, written.target.span)?;
                let diamond = compiler.is_raw(&ty) && !compiler.own_type_params(class).is_empty();
                let ty = if compiler.is_raw(&ty) { self.before_diamond(class, None) } else { ty };
                let candidates = self.constructors_of(&ty, diamond);
                (Subject::Constructor(ty, diamond), candidates)
            }
            (_, true) => return Err(self.error(written.target.span, "`::new` needs a class before it")),
            (Qualifier::Type(ty), _) => (Subject::Type(ty.clone()), self.methods_of(&ty, name)?),
            (Qualifier::Super(this), _) => (Subject::Bound(this.clone(), true), self.methods_of(&this.ty, name)?),
            (Qualifier::Value(object), _) => {
                let candidates = self.methods_of(&object.ty, name)?;
                (Subject::Bound(self.non_null(object, Use::Require), false), candidates)
            }
        };
        if let Some(first) =
            candidates.first().filter(|_| !candidates.iter().any(|candidate| self.may_call(candidate.method)))
        {
            return Err(self.inaccessible(
                name,
                compiler.method(first.method).class,
                compiler.method(first.method).flags,
            ));
        }
        candidates.retain(|candidate| self.may_call(candidate.method));
        let type_args = self.type_arguments(&written.type_args)?;
        let exact = self.exact_types(&subject, &candidates, &type_args);
        Ok(Arg::Reference(Box::new(Reference {
            written,
            subject,
            type_args,
            candidates,
            exact,
            scope: self.scope.clone(),
            span,
        })))
    }

    fn exact_types(&self, subject: &Subject, candidates: &[Candidate], type_args: &[Type]) -> Option<Exact> {
        let compiler = self.compiler;
        if let Subject::Array(array) = subject {
            return Some(Exact { params: vec![Type::INT], result: array.clone() });
        }
        let [only] = candidates else { return None };
        let symbol = compiler.method(only.method);
        if symbol.varargs || only.diamond || compiler.signature(only.method).type_params.len() != type_args.len() {
            return None;
        }
        let mut instance = self.instantiate(only, type_args, false);
        if let (Subject::Type(ty), false) = (subject, symbol.has(flags::STATIC)) {
            instance.params.insert(0, ty.clone());
            if compiler.is_raw(ty) && instance.result.kind() == Kind::Ref {
                // The receiver's type arguments will decide which reference it is.
                instance.result = Type::Null;
            }
        }
        Some(Exact { params: instance.params, result: instance.result })
    }

    pub(super) fn reference_fits(&self, reference: &Reference<'c>, target: &Type) -> bool {
        let compiler = self.compiler;
        let Some(function) = compiler.function_type(&compiler.instantiated(target), None) else { return false };
        let count = function.params.len();
        if let Some(exact) = &reference.exact {
            let passes = |(given, taken): (&Type, &Type)| match (compiler.shallow(given), taken.primitive()) {
                (given @ Type::Infer(_), Some(_)) => {
                    // A narrower box passes too, so this is only a guess for where nothing else is known.
                    compiler.attempt(|| compiler.is_subtype(&given, &compiler.boxed(taken)));
                    true
                }
                (given, _) => compiler.converts(&given, taken, true),
            };
            return exact.params.len() == count
                && (function.result == Type::VOID || exact.result != Type::VOID)
                && function.params.iter().zip(&exact.params).all(passes);
        }
        reference.candidates.iter().any(|candidate| {
            let unbound =
                matches!(reference.subject, Subject::Type(_)) && !compiler.method(candidate.method).has(flags::STATIC);
            let passed = count.checked_sub(usize::from(unbound));
            passed.is_some_and(|passed| {
                self.takes(candidate.method, passed, false) || self.takes(candidate.method, passed, true)
            })
        })
    }

    pub(super) fn check_reference(&mut self, reference: &Reference<'c>, target: &Type) -> Check<Value> {
        let (compiler, span) = (self.compiler, reference.span);
        let target = &compiler.instantiated(target);
        let function = compiler
            .function_type(target, None)
            .ok_or_else(|| self.error(span, "a method reference cannot stand here"))?;
        self.review_function(&function, false, span);
        let (mut inner, args) = self.begin_closure(&reference.scope, target, &function, Role::Hidden, span);
        let closure = compiler.method(inner.frame.method).class;
        let (bound, receiver) = match &reference.subject {
            Subject::Bound(object, is_super) => {
                let field = compiler.hidden_field(closure, "receiver", object.ty.clone());
                compiler.class(closure).receiver_field.set(Some(field));
                let held = Value::of(
                    tree::field(tree::local(LocalId(0), Kind::Ref, span), field, Kind::Ref),
                    object.ty.clone(),
                );
                (
                    Some((field, object.expr.clone())),
                    if *is_super { Receiver::Super(held) } else { Receiver::Value(held) },
                )
            }
            _ => (None, Receiver::Type),
        };
        let args = args.into_iter().map(|arg| Value { ty: compiler.capture(&arg.ty), ..arg }).collect();
        let call = inner.referenced_call(reference, receiver, args)?;
        let stmt = match function.result.kind() {
            Kind::Void => tree::effect(inner.standalone(call)?.expr),
            _ => tree::give(inner.convert(call, &function.result, inner.result_class)?),
        };
        let thrown = inner.thrown.clone();
        let mut value = self.end_closure(inner, vec![stmt], &function, span, span)?;
        let allowed = |&class: &_| {
            function.throws.iter().any(|ty| !compiler.is_proper(ty) || compiler.inherits(class, self.thrown_class(ty)))
        };
        if let Some(&class) = thrown.iter().find(|&class| compiler.is_checked(*class) && !allowed(class)) {
            let message = format!(
                "this method can throw `{}`, which `{}` does not allow",
                compiler.simple_name(class),
                self.show(&function.interface)
            );
            return Err(self.error_with(span, message, "write a lambda that catches it"));
        }
        if let ExprKind::New(new) = &mut value.expr.kind {
            new.presets.extend(bound);
        }
        Ok(self.shared_if_stateless(value))
    }

    fn referenced_call(
        &mut self,
        reference: &Reference<'c>,
        receiver: Receiver,
        mut values: Vec<Value>,
    ) -> Check<Arg<'c>> {
        let (compiler, name, span) = (self.compiler, reference.written.name, reference.span);
        let as_args = |values: &[Value]| values.iter().cloned().map(Arg::Value).collect::<Vec<Arg<'c>>>();
        let (args, type_args) = (as_args(&values), &reference.type_args[..]);
        match &reference.subject {
            Subject::Array(array) => {
                let length: hir::Expr = self.coerce(values.remove(0), &Type::INT);
                Ok(Arg::Value(Value::new(
                    ExprKind::NewArray(compiler.class_of(array), vec![length]),
                    array.clone(),
                    span,
                )))
            }
            Subject::Constructor(ty, diamond) => {
                let presets = self.presets(compiler.class_of(ty), None, span)?;
                self.construct(
                    Created { ty: ty.clone(), diamond: *diamond, presets, body: None, name: span },
                    type_args,
                    args,
                    span,
                )
            }
            Subject::Bound(..) => {
                let instance = self.select_overload(&reference.candidates, Offered { name, type_args, args: &args })?;
                if compiler.method(instance.method).has(flags::STATIC) {
                    let hint = "write the class's name before the `::`";
                    self.object_to(
                        span,
                        format!("`{}` is static, so it cannot be bound to an object", name.name),
                        hint,
                    );
                }
                self.invoke(receiver, instance, args, name, span)
            }
            Subject::Type(ty) => {
                let is_static = |candidate: &Candidate| compiler.method(candidate.method).has(flags::STATIC);
                let statics: Vec<Candidate> = reference.candidates.iter().filter(|c| is_static(c)).cloned().collect();
                let may_be_unbound = || {
                    statics.len() < reference.candidates.len()
                        && values.first().is_some_and(|first| compiler.is_subtype(&first.ty, ty))
                };
                if let Some(instance) = self.try_select(&statics, Offered { name, type_args, args: &args })? {
                    let is_rival = |rival: &Candidate| !is_static(rival) && self.takes(rival.method, 0, false);
                    if self.is_strict()
                        && args.len() == 1
                        && may_be_unbound()
                        && reference.candidates.iter().any(is_rival)
                    {
                        let message = format!("both a static and an instance method named `{}` fit here", name.name);
                        self.object_to(span, message, "write a lambda that calls the one that is meant");
                    }
                    return self.invoke(Receiver::Type, instance, args, name, span);
                }
                let unbound = may_be_unbound();
                if !unbound {
                    let instance =
                        self.select_overload(&reference.candidates, Offered { name, type_args, args: &args })?;
                    return self.invoke(Receiver::Type, instance, args, name, span);
                }
                let object = values.remove(0);
                let inferred = compiler.as_super(&object.ty, compiler.class_of(ty)).filter(|_| compiler.is_raw(ty));
                let mut candidates = self.methods_of(inferred.as_ref().unwrap_or(ty), name)?;
                candidates.retain(|candidate| !is_static(candidate));
                let args = as_args(&values);
                let instance = self.select_overload(&candidates, Offered { name, type_args, args: &args })?;
                self.invoke(Receiver::Value(object), instance, args, name, span)
            }
        }
    }
}
