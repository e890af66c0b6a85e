//! The rules for bodies that no run depends on. Code that breaks one is reported by `check`, and compiled all the same.

use brvm_bytecode::{ClassId, FieldId, Kind, MethodId};
use brvm_grammar::ast::{self, BinaryOp, ClassKind, flags};
use brvm_grammar::{Diagnostic, Span};

use super::call::Receiver;
use super::overload::Instance;
use super::{Checker, Holder, Value};
use crate::declarations::Place;
use crate::hir::{ExprKind, Role};
use crate::symbols::{Entry, FieldSource};
use crate::types::{Function, Type, is_numeric, promote};

impl Checker<'_> {
    pub(super) fn is_strict(&self) -> bool {
        self.compiler.is_strict.get()
    }

    /// Reports an error that does not keep the statement from running.
    pub(super) fn object_to(&mut self, span: Span, message: impl Into<String>, hint: impl Into<String>) {
        self.diagnostics.push(Diagnostic::error(self.source, span, message).with_hint(hint));
    }

    pub(super) fn review_type(&mut self, written: &ast::Type) {
        if self.is_strict() {
            let place = Place { scope: &self.scope, class: self.frame.class, is_static: self.frame.is_static };
            self.diagnostics.extend(self.compiler.check_written_type(written, place));
        }
    }

    /// A field that is used by its simple name, perhaps before it has its value (JLS 8.3.3, 8.9.2).
    pub(super) fn review_simple_field(&mut self, field: FieldId, span: Span, writing: bool) {
        let (compiler, symbol) = (self.compiler, self.compiler.field(field));
        if !self.is_strict() || symbol.class != self.frame.class {
            return;
        }
        let is_early = !writing && self.owner.is_initialiser() && symbol.has(flags::STATIC) == self.frame.is_static;
        let has_blocks = || {
            let mut members = compiler.decl(symbol.class).into_iter().flat_map(|decl| &decl.members);
            members.any(|member| matches!(member, ast::Member::Initializer { .. }))
        };
        let is_blank = matches!(symbol.source, FieldSource::Declared(..)) && symbol.initialiser().is_none();
        let (reason, hint) = if is_early && self.owner.initialises(field) {
            ("is used in its own initialiser", "give it a value that does not depend on it")
        } else if is_early && span.start < symbol.span.start {
            ("is used before it is declared", "move its declaration up")
        } else if is_early && self.role == Role::Lambda && is_blank && symbol.has(flags::FINAL) && !has_blocks() {
            ("has no value yet where this lambda is made", "make the lambda in the constructor, or write `this.`")
        } else if self.role == Role::Constructor
            && compiler.class_kind(symbol.class) == ClassKind::Enum
            && symbol.has(flags::STATIC)
            && compiler.field_constant(field).is_none()
        {
            ("is static, and has no value yet while the constants are made", "do this in a `static` block instead")
        } else {
            return;
        };
        self.object_to(span, format!("`{}` {reason}", symbol.name), hint);
    }

    /// Before `super(...)`, only the class's own fields without initialisers can be assigned (JLS 6.5.6.1).
    pub(super) fn review_early_assignment(&mut self, field: FieldId, place: &Value) {
        let symbol = self.compiler.field(field);
        if self.prologue
            && matches!(place.expr.kind, ExprKind::Field { own: true, .. })
            && (symbol.class != self.frame.class || symbol.initialiser().is_some())
        {
            let message = format!("`{}` cannot be assigned before `super(...)`", symbol.name);
            self.object_to(place.span, message, "move the assignment after that call");
        }
    }

    /// A member that is reached through an object, which must be of the right class too (JLS 6.6.2.1, 8.2).
    pub(super) fn review_access(&mut self, object: &Type, name: ast::Ident, owner: ClassId, modifiers: u32) {
        let (compiler, from) = (self.compiler, self.frame.class);
        if !self.is_strict() {
            return;
        }
        let is_own = |class| compiler.inherits(class, owner) && compiler.as_super(object, class).is_some();
        let is_refused = match modifiers & (flags::PRIVATE | flags::PROTECTED | flags::STATIC) {
            flags::PRIVATE => {
                compiler.class_of(object) != owner
                    || matches!(object, Type::Var(var) if compiler.type_var(*var).captured.is_none())
            }
            flags::PROTECTED => {
                compiler.class(from).package != compiler.class(owner).package
                    && compiler.element_type(object).is_none()
                    && !compiler.enclosing_classes(from).any(is_own)
            }
            _ => false,
        };
        if is_refused {
            let access = if modifiers & flags::PRIVATE != 0 { "private" } else { "protected" };
            let message = format!("`{}` is {access} in `{}`", name.name, compiler.simple_name(owner));
            self.object_to(
                name.span,
                message,
                format!("this code cannot use it through the type `{}`", self.show(object)),
            );
        }
    }

    pub(super) fn review_call(&mut self, call: &ast::Call, receiver: &Receiver, chosen: &Instance, type_args: &[Type]) {
        let (compiler, name) = (self.compiler, call.name);
        let (symbol, params) = (compiler.method(chosen.method), &compiler.signature(chosen.method).type_params);
        if !self.is_strict() {
            return;
        }
        if let Receiver::Value(object) = receiver {
            self.review_access(&object.ty, name, symbol.class, symbol.flags);
            if symbol.has(flags::STATIC) && compiler.is_interface(symbol.class) {
                let hint = format!("write `{}.{}(...)`", compiler.simple_name(symbol.class), name.name);
                self.object_to(name.span, "an interface's static method cannot be called on an object", hint);
            }
        }
        if type_args.is_empty() || params.is_empty() || compiler.is_raw(&chosen.site) && !symbol.has(flags::STATIC) {
            return;
        }
        let view = |bound: &Type| match symbol.has(flags::STATIC) {
            true => bound.clone(),
            false => compiler.member_type(&chosen.site, symbol.class, bound),
        };
        if type_args.len() != params.len() {
            let message = format!("`{}` has {} type parameters, not {}", name.name, params.len(), type_args.len());
            self.object_to(name.span, message, "give one for each, or leave them all out");
        } else if let Some((index, bound)) = compiler.broken_bound(params, type_args, view) {
            let (message, hint) = compiler.out_of_bounds(&type_args[index], &bound);
            self.object_to(call.type_args[index].span, message, hint);
        }
    }

    pub(super) fn review_creation(&mut self, new: &ast::New, class: ClassId, name: Option<&ast::TypeSegment>) {
        use ast::TypeKind::{Extends, Super, Wildcard};
        let compiler = self.compiler;
        let (reason, hint) = match name.and_then(|name| name.args.as_deref()) {
            Some([]) if compiler.own_type_params(class).is_empty() => ("is not generic", "remove the `<>`"),
            Some(args) if args.iter().any(|arg| matches!(arg.kind, Wildcard | Extends(_) | Super(_))) => {
                ("cannot be made with a wildcard", "name a type in place of the `?`, or write `<>`")
            }
            _ if new.body.is_some() && compiler.flags(class) & flags::SEALED != 0 => {
                ("is sealed, so an anonymous class cannot extend it", "declare a class that it permits")
            }
            _ => return,
        };
        self.object_to(new.ty.span, format!("`{}` {reason}", compiler.simple_name(class)), hint);
    }

    pub(super) fn review_constructor_call(&mut self, is_super: bool, called: MethodId, span: Span) {
        let (compiler, own) = (self.compiler, self.frame.method);
        if is_super {
            if compiler.class_kind(self.frame.class) == ClassKind::Enum {
                self.object_to(span, "an enum's constructor cannot call `super(...)`", "remove the call");
            }
            return;
        }
        let mut delegations = compiler.delegations.borrow_mut();
        // The call that would close a cycle is left out, so every chain ends.
        if std::iter::successors(Some(called), |next| delegations.get(next).copied()).any(|next| next == own) {
            self.object_to(span, "this constructor ends up calling itself", "one of them must not call `this(...)`");
        } else {
            delegations.insert(own, called);
        }
    }

    pub(super) fn review_local_class(&mut self, name: ast::Ident) {
        let compiler = self.compiler;
        let is_namesake =
            |entry: &Entry| matches!(entry, Entry::LocalClass(it) if compiler.class(*it).name == name.name);
        if self.scope.entries().take_while(|entry| !matches!(entry, Entry::Class(_))).any(is_namesake) {
            let message = format!("a class named `{}` is already declared in this method", name.name);
            self.object_to(name.span, message, "rename one of them");
        }
    }

    pub(super) fn review_function(&mut self, function: &Function, is_lambda: bool, span: Span) {
        let compiler = self.compiler;
        let (reason, hint) = if compiler.flags(compiler.class_of(&function.interface)) & flags::SEALED != 0 {
            ("is sealed, so it is not a functional interface", "declare a class that it permits")
        } else if is_lambda && !compiler.signature(function.method).type_params.is_empty() {
            ("has a generic method, which a lambda cannot be", "use a method reference or an anonymous class")
        } else {
            return;
        };
        self.object_to(span, format!("`{}` {reason}", self.show(&function.interface)), hint);
    }

    /// `op=` narrows its result to a primitive, but not to a box (JLS 15.26.2).
    pub(super) fn review_compound(&mut self, place: &Type, operator: BinaryOp, operand: &Type, span: Span) {
        let compiler = self.compiler;
        let Some((own, other)) = compiler.unboxed(place).zip(compiler.unboxed(operand)) else { return };
        let is_shift = matches!(operator, BinaryOp::Shl | BinaryOp::Shr | BinaryOp::Ushr);
        let result = promote(own, if is_shift { Kind::Int } else { other });
        if place.kind() == Kind::Ref && is_numeric(own) && result != own {
            let message =
                format!("the result has the type `{}`, not `{}`", self.show(&Type::Prim(result)), self.show(place));
            self.object_to(span, message, format!("write `=` with the cast `({})`", self.show(&Type::Prim(own))));
        }
    }

    /// Two types that a cast or `==` brings together cannot have provably distinct arguments (JLS 5.1.6.1).
    pub(super) fn review_arguments(&mut self, left: &Type, right: &Type, span: Span) {
        let compiler = self.compiler;
        let (Some(a), Some(b), true) = (left.class(), right.class(), self.is_strict()) else { return };
        let shared = if compiler.inherits(a, b) { b } else { a };
        let Some((a, b)) = compiler.as_super(left, shared).zip(compiler.as_super(right, shared)) else { return };
        let mut pairs = a.args().iter().zip(b.args());
        if pairs.any(|(a, b)| a.class().zip(b.class()).is_some_and(|(a, b)| a != b)) {
            let message = format!("`{}` is never `{}`", self.show(left), self.show(right));
            self.object_to(span, message, "the type arguments differ");
        }
    }

    /// A test cannot check type arguments that the subject's type leaves open (JLS 15.20.2).
    pub(super) fn review_test(&mut self, subject: &Type, tested: &Type, span: Span) {
        let compiler = self.compiler;
        if !self.is_strict() || self.is_reifiable(tested) || compiler.is_subtype(subject, tested) {
            return;
        }
        let known = tested.class().and_then(|class| self.narrowed(subject, class));
        let is_open = |(known, tested): (&Type, &Type)| *known == Type::Any && *tested != Type::Any;
        if matches!(tested, Type::Var(_)) || known.is_some_and(|it| it.args().iter().zip(tested.args()).any(is_open)) {
            let message = format!("a running program cannot test for the type `{}`", self.show(tested));
            self.object_to(span, message, "type arguments are erased: test a class, with `<?>` for its arguments");
        }
    }

    /// A resource that `try` does not declare is a variable that never changes (JLS 14.20.3).
    pub(super) fn review_resource(&mut self, written: &ast::Expr, value: &Value) {
        let mut read = &value.expr;
        while let ExprKind::Cast(inner, _) = &read.kind {
            read = inner;
        }
        let changes = match (&value.holder, &read.kind) {
            (Holder::Local(variable), _) => variable.assigned.get(),
            (_, ExprKind::Field { field, .. } | ExprKind::Static { field, .. }) => {
                !self.compiler.field(*field).has(flags::FINAL)
            }
            _ => false,
        };
        if changes {
            let hint = "declare a new variable for it between the brackets";
            self.object_to(written.span, "a resource must be a variable that never changes", hint);
        }
    }
}
