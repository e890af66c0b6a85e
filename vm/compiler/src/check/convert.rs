//! The code of conversions (JLS 5): casts that erasure needs, boxing, and numeric conversions.

use brvm_bytecode::{ClassId, Kind, MethodId};
use brvm_grammar::Span;

use super::sites::Use;
use super::{Check, Checker, Value, fold, tree};
use crate::hir::{self, CallMode, Constant, ExprKind};
use crate::types::{Type, is_numeric, widens};

impl Checker<'_> {
    /// The value, cast unless it is sure to be of the class.
    pub fn cast_to(&self, value: Value, class: ClassId) -> hir::Expr {
        let known = value.known.unwrap_or_else(|| self.compiler.class_of(&value.ty));
        if value.ty == Type::Null || self.compiler.inherits(known, class) {
            return value.expr;
        }
        let span = value.expr.span;
        tree::expr(ExprKind::Cast(Box::new(value.expr), class), Kind::Ref, span)
    }

    /// A conversion that has been found legal. `class` is what a reference must be sure to be.
    pub fn coerce_to(&mut self, value: Value, target: &Type, class: ClassId) -> hir::Expr {
        match (value.ty.primitive(), target.primitive()) {
            (Some(_), Some(kind)) => numeric(value.expr, kind),
            (Some(own), None) => self.box_value(numeric(value.expr, self.compiler.unboxed(target).unwrap_or(own))),
            (None, Some(kind)) => {
                let boxed = self.compiler.unboxed(&value.ty).unwrap_or(kind);
                numeric(self.unbox(value, boxed), kind)
            }
            (None, None) => self.cast_to(value, class),
        }
    }

    pub fn coerce(&mut self, value: Value, target: &Type) -> hir::Expr {
        self.coerce_to(value, target, self.compiler.class_of(target))
    }

    pub fn box_value(&self, value: hir::Expr) -> hir::Expr {
        let signature = format!("valueOf({})", self.show(&Type::Prim(value.ty)));
        let (method, span) = (self.compiler.library_method(self.compiler.box_class(value.ty), &signature), value.span);
        self.static_call(method, vec![value], span)
    }

    fn unbox(&mut self, value: Value, kind: Kind) -> hir::Expr {
        let (class, span) = (self.compiler.box_class(kind), value.expr.span);
        let (object, site) = self.dereference(value, class, Use::Unbox(kind));
        let field = self.compiler.library_field(class, "value");
        tree::expr(ExprKind::Field { object: Box::new(object), field, site, own: false }, kind, span)
    }

    /// The class to initialise before using one of its static members from here.
    pub fn initialisation(&self, class: ClassId) -> Option<ClassId> {
        let compiler = self.compiler;
        let running = !self.frozen && compiler.lineage(self.frame.class).any(|own| own == class);
        (!running && compiler.needs_initialising(class)).then_some(class)
    }

    /// A call of a static method with arguments that are converted already.
    pub fn static_call(&self, method: MethodId, args: Vec<hir::Expr>, span: Span) -> hir::Expr {
        let mode = CallMode::Static(self.initialisation(self.compiler.method(method).class));
        tree::call(method, mode, args, self.compiler.signature(method).result.kind(), span)
    }

    pub fn library_call(&self, class: &'static str, signature: &str, args: Vec<hir::Expr>, span: Span) -> hir::Expr {
        self.static_call(self.compiler.library_method(self.compiler.library_class(class), signature), args, span)
    }

    pub fn string(&self, text: &str, span: Span) -> hir::Expr {
        let id = self.compiler.intern(&text.encode_utf16().collect::<Vec<u16>>());
        tree::constant(Constant::String(id), Kind::Ref, span)
    }

    /// The value of a constant expression (JLS 15.29).
    pub fn constant_of(&self, value: &Value) -> Option<Constant> {
        match value.expr.kind {
            ExprKind::Constant(Constant::Null | Constant::Class(_)) => None,
            ExprKind::Constant(constant @ Constant::String(_)) => self.is_string(&value.ty).then_some(constant),
            ExprKind::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    pub(super) fn is_string(&self, ty: &Type) -> bool {
        ty.kind() == Kind::Ref && self.compiler.erase(ty) == self.compiler.string_type()
    }

    /// Whether an `int` constant is small enough to be assigned to a narrower type or its box (JLS 5.2).
    pub(super) fn narrows(&self, value: &Value, target: &Type) -> bool {
        let (Some(Constant::Int(number)), true) = (self.constant_of(value), widens(value.ty.kind(), Kind::Int)) else {
            return false;
        };
        match target.class().map_or(target.primitive(), |class| self.compiler.class(class).boxes) {
            Some(Kind::Byte) => i8::try_from(number).is_ok(),
            Some(Kind::Short) => i16::try_from(number).is_ok(),
            Some(Kind::Char) => u16::try_from(number).is_ok(),
            _ => false,
        }
    }

    /// String conversion (JLS 5.1.11). A null `String` stays null.
    pub fn stringify(&mut self, value: Value) -> hir::Expr {
        let span = value.expr.span;
        if self.is_string(&value.ty) {
            return self.coerce(value, &self.compiler.string_type());
        }
        if let Some(text) = self.constant_of(&value).and_then(|constant| fold::text(constant, value.expr.ty)) {
            return tree::constant(Constant::String(self.compiler.intern(&text)), Kind::Ref, span);
        }
        let signature = match value.ty.kind() {
            Kind::Ref => "valueOf(Object)".into(),
            Kind::Byte | Kind::Short => "valueOf(int)".into(),
            _ => format!("valueOf({})", self.show(&value.ty)),
        };
        self.library_call("java.lang.String", &signature, vec![value.expr], span)
    }

    /// A written cast (JLS 5.5).
    pub(super) fn cast(&mut self, value: Value, target: &Type, span: Span) -> Check<Value> {
        let compiler = self.compiler;
        let legal = match (value.ty.primitive(), target.primitive()) {
            (Some(from), Some(to)) => from == to || is_numeric(from) && is_numeric(to),
            (Some(_), None) => compiler.converts(&value.ty, target, true),
            (None, Some(to)) => match compiler.unboxed(&value.ty) {
                Some(from) => widens(from, to),
                None => value.ty != Type::Null && compiler.is_castable(&value.ty, &compiler.boxed(target)),
            },
            (None, None) => compiler.is_castable(&value.ty, target),
        };
        if !legal {
            let message = format!("`{}` cannot be cast to `{}`", self.show(&value.ty), self.show(target));
            let hint = self.conversion_hint(&value.ty, target).unwrap_or_else(|| "no value has both types".into());
            return Err(self.blame(&[&value.ty], span, || self.error_with(span, message, hint)));
        }
        self.review_arguments(&value.ty, target, span);
        let mut value = value;
        if let Type::Intersection(parts) = target {
            for part in parts.iter().skip(1) {
                value = Value::of(self.coerce(value, part), part.clone());
            }
        }
        Ok(Value { span, ..Value::of(self.coerce(value, target), compiler.capture(target)) })
    }

    /// The usual way from one type to another, where a learner may not know it.
    pub(super) fn conversion_hint(&self, from: &Type, to: &Type) -> Option<String> {
        let compiler = self.compiler;
        let name = self.show(to);
        Some(match (compiler.unboxed(from), compiler.unboxed(to)) {
            _ if *from == Type::VOID => "a `void` method gives no value".into(),
            _ if matches!(to, Type::Var(var) if compiler.type_var(*var).captured.is_some()) => {
                "a wildcard stands for a type that is not known here; declare the exact type, or use `? super`".into()
            }
            (Some(_), None) if self.is_string(to) => "`String.valueOf(...)` turns a value into text".into(),
            (None, Some(Kind::Char)) if self.is_string(from) => {
                "a `char` stands in single quotes; `charAt` takes one from a string".into()
            }
            (None, Some(kind)) if self.is_string(from) => {
                let keyword = self.show(&Type::Prim(kind));
                let parse = format!("parse{}{}", keyword[..1].to_uppercase(), &keyword[1..]);
                format!("`{}.{parse}(...)` reads one from text", compiler.simple_name(compiler.box_class(kind)))
            }
            (Some(own), Some(Kind::Boolean)) if is_numeric(own) => {
                "compare it to get a `boolean`; `==` compares and `=` assigns".into()
            }
            (Some(own), Some(kind)) if is_numeric(own) && is_numeric(kind) && to.primitive().is_some() => {
                format!("this may lose information; write the cast `({name})` if that is meant")
            }
            (Some(own), Some(kind)) if is_numeric(own) && is_numeric(kind) => {
                format!("only `{}` is boxed to `{name}`", self.show(&Type::Prim(kind)))
            }
            (None, Some(_)) if *from == Type::Null => "a primitive cannot be `null`".into(),
            (None, _)
                if compiler.erase(from) != compiler.erase(to)
                    && compiler.is_subtype(&compiler.erase(to), &compiler.erase(from)) =>
            {
                format!("if it is sure to be one, write the cast `({name})`")
            }
            _ => return None,
        })
    }
}

/// A conversion between primitives, folded for a constant.
pub(crate) fn numeric(value: hir::Expr, kind: Kind) -> hir::Expr {
    let span = value.span;
    match value.kind {
        _ if value.ty == kind => value,
        ExprKind::Constant(constant) => tree::constant(fold::convert(constant, kind), kind, span),
        _ => tree::expr(ExprKind::Convert(Box::new(value)), kind, span),
    }
}
