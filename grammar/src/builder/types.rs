//! Builds types.

use super::Builder;
use crate::Span;
use crate::ast::*;
use crate::token::Token;

/// The most dimensions of a Java array.
const MAX_DIMENSIONS: usize = 255;

/// Pairs of brackets that stand apart from the type that they belong to.
#[derive(Clone, Copy, Default)]
pub(crate) struct Dims {
    pub count: u32,
    pub last: Span,
}

impl Dims {
    pub fn and(self, close: Token) -> Dims {
        Dims { count: self.count + 1, last: close.span }
    }
}

fn is_var(ty: &Type) -> bool {
    matches!(&ty.kind, TypeKind::Named(path) if matches!(&path[..], [TypeSegment { name, args: None }] if name.name == "var"))
}

impl Builder<'_> {
    pub fn ty(&self, kind: TypeKind, span: Span) -> Type {
        Type { kind: if self.fits(span) { kind } else { TypeKind::Wildcard }, span }
    }

    pub fn primitive(&self, word: Token) -> Type {
        let primitive = match self.text(word) {
            "boolean" => Primitive::Boolean,
            "byte" => Primitive::Byte,
            "short" => Primitive::Short,
            "char" => Primitive::Char,
            "int" => Primitive::Int,
            "long" => Primitive::Long,
            "float" => Primitive::Float,
            _ => Primitive::Double,
        };
        self.ty(TypeKind::Primitive(primitive), word.span)
    }

    pub fn class_type(&self, outer: Option<Type>, name: Ident, args: Option<(Vec<Type>, Span)>) -> Type {
        let span =
            outer.as_ref().map_or(name.span, |outer| outer.span).to(args.as_ref().map_or(name.span, |args| args.1));
        let last = TypeSegment { name, args: args.map(|args| args.0) };
        let path = match outer {
            Some(Type { kind: TypeKind::Named(path), .. }) => super::with(path, last),
            _ => vec![last],
        };
        self.ty(TypeKind::Named(path), span)
    }

    pub fn array_type(&self, element: Type, close: Token) -> Type {
        let span = element.span.to(close.span);
        self.refuse_var(&element);
        self.ty(TypeKind::Array(Box::new(element)), span)
    }

    pub fn wildcard(&self, mark: Token, kind: fn(Box<Type>) -> TypeKind, bound: Type) -> Type {
        let span = mark.span.to(bound.span);
        self.ty(kind(Box::new(bound)), span)
    }

    pub fn diamond(&self, mut ty: Type, close: Token) -> Type {
        if let TypeKind::Named(path) = &mut ty.kind
            && let Some(last) = path.last_mut()
            && last.args.replace(Vec::new()).is_some()
        {
            self.complain(close.span, "this type has its type arguments already");
        }
        Type { span: ty.span.to(close.span), ..ty }
    }

    /// The result keeps the element's span, as other text may lie between it and the brackets.
    pub(super) fn with_dims(&self, element: Type, dims: Option<Dims>) -> Type {
        let Some(dims) = dims else { return element };
        if matches!(element.kind, TypeKind::Var) {
            self.complain(dims.last, "a variable declared with `var` takes no brackets");
        }
        if dims.count as usize > MAX_DIMENSIONS {
            self.complain(dims.last, format!("an array has at most {MAX_DIMENSIONS} dimensions"));
            return element;
        }
        (0..dims.count).fold(element, |ty, _| Type { span: ty.span, kind: TypeKind::Array(Box::new(ty)) })
    }

    pub(super) fn refuse_var(&self, ty: &Type) {
        if is_var(ty) {
            let hint = "`var` stands for the whole type of a local variable; write the type here";
            self.complain_with_hint(ty.span, "`var` is not allowed here", hint);
        }
    }
}

/// The type of a local variable, where `var` is a keyword.
pub(super) fn inferable(ty: Type) -> Type {
    if is_var(&ty) { Type { kind: TypeKind::Var, ..ty } } else { ty }
}
