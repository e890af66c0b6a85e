//! Methods that have no source: those that enums and records imply, and the compiler's hidden ones.

use std::cell::RefCell;

use brvm_bytecode::{ClassId, FieldId, Kind, LocalId, MethodId};
use brvm_grammar::ast::flags;
use brvm_grammar::{Name, Span};

use super::{Check, Checker, Value, tree};
use crate::Compiler;
use crate::hir::{self, Comparison, ExprKind, Operator, Role};
use crate::symbols::MethodSource;
use crate::types::Type;

/// What a hidden method looks like to its caller.
pub(crate) struct Outward {
    pub class: ClassId,
    pub is_static: bool,
    pub params: Vec<Type>,
    pub result: Type,
}

impl Compiler {
    /// A hidden method whose body is still to be stored.
    pub(crate) fn declare_hidden(&self, outward: Outward) -> MethodId {
        let Outward { class, is_static, params, result } = outward;
        let modifiers = flags::PUBLIC | if is_static { flags::STATIC } else { 0 };
        let source = MethodSource::Built { hidden: true, body: RefCell::default() };
        let method = self.add_method(class, Name::new("<hidden>"), Span::default(), modifiers, source);
        self.method(method).signature.get_or_init(|| self.plain_signature(class, params, result));
        method
    }

    /// A hidden method whose result is the expression that `build` makes of its arguments, `this` first.
    pub(crate) fn hidden_method<'c>(
        &'c self,
        outward: Outward,
        build: impl FnOnce(&mut Checker<'c>, Vec<Value>) -> Check<hir::Expr>,
    ) -> MethodId {
        let this = (!outward.is_static)
            .then(|| Value::new(ExprKind::Local(LocalId(0)), Type::raw(outward.class), Span::default()));
        let (method, span) = (self.declare_hidden(outward), Span::default());
        let signature = self.signature(method);
        let mut checker = Checker::for_method(self, method, &signature.scope, Role::Hidden);
        checker.frozen = true;
        checker.set_result(signature.result.clone());
        let args = this.into_iter().chain(signature.params.iter().map(|ty| checker.hidden_param(ty, span))).collect();
        let stmt = match build(&mut checker, args) {
            Ok(value) if signature.result == Type::VOID => tree::effect(value),
            Ok(value) => tree::give(value),
            Err(why) => checker.trap(&why, span),
        };
        self.store_body(method, checker.finish(vec![stmt], span, span));
        method
    }
}

impl Checker<'_> {
    /// Any value as an `Object`: a primitive in its own box, and `null` after a `void` call.
    pub fn as_object(&self, value: hir::Expr) -> hir::Expr {
        match value.ty {
            Kind::Ref => value,
            Kind::Void => {
                let null = tree::null(value.span);
                tree::then(value, null)
            }
            _ => self.box_value(value),
        }
    }

    pub fn array_of_class(&self, component: ClassId, elements: Vec<hir::Expr>, span: Span) -> hir::Expr {
        let kind = self.compiler.type_of(component).kind();
        tree::expr(ExprKind::ArrayOf(self.compiler.array_class(component), kind, elements), Kind::Ref, span)
    }

    /// The body of a method that an enum or a record has without declaring it (JLS 8.9.3, 8.10.3).
    pub(super) fn implicit_method(&mut self, method: MethodId) -> Vec<hir::Stmt> {
        let (compiler, class) = (self.compiler, self.frame.class);
        let span = compiler.method(method).span;
        let result = match compiler.method(method).source {
            MethodSource::EnumValues => {
                let constants =
                    compiler.enum_constants(class).iter().map(|&field| self.static_field(field, span).expr).collect();
                self.array_of_class(class, constants, span)
            }
            MethodSource::EnumValueOf => {
                let args =
                    vec![tree::class_literal(class, span), self.hidden_param(&compiler.string_type(), span).expr];
                let found = self.library_call("java.lang.Enum", "valueOf(Class,String)", args, span);
                self.cast_to(Value::of(found, compiler.object_type()), class)
            }
            MethodSource::RecordAccessor(field) => self.component(LocalId(0), field, span),
            MethodSource::RecordEquals => self.record_equals(span),
            MethodSource::RecordHashCode => self.record_hash_code(span),
            MethodSource::RecordToString => self.record_to_string(span),
            _ => return Vec::new(),
        };
        vec![tree::give(result)]
    }

    fn component(&self, record: LocalId, field: FieldId, span: Span) -> hir::Expr {
        tree::field(tree::local(record, Kind::Ref, span), field, self.compiler.field_kind(field))
    }

    /// A static method of a primitive's box that takes only values of that primitive.
    fn box_call(&self, name: &str, args: Vec<hir::Expr>, span: Span) -> hir::Expr {
        let kind = args[0].ty;
        let params = vec![self.show(&Type::Prim(kind)); args.len()].join(",");
        self.static_call(
            self.compiler.library_method(self.compiler.box_class(kind), &format!("{name}({params})")),
            args,
            span,
        )
    }

    fn record_equals(&mut self, span: Span) -> hir::Expr {
        let (compiler, class) = (self.compiler, self.frame.class);
        let other = self.hidden_param(&compiler.object_type(), span);
        let (that, _) = self.temporary(&Type::raw(class), span);
        let equal = |&field: &FieldId| {
            let (mine, theirs) = (self.component(LocalId(0), field, span), self.component(that, field, span));
            match mine.ty {
                Kind::Ref => self.library_call("java.util.Objects", "equals(Object,Object)", vec![mine, theirs], span),
                Kind::Float | Kind::Double => tree::compare(
                    Comparison::Eq,
                    self.box_call("compare", vec![mine, theirs], span),
                    tree::int(0, span),
                ),
                _ => tree::compare(Comparison::Eq, mine, theirs),
            }
        };
        let all = compiler
            .component_fields(class)
            .iter()
            .map(equal)
            .reduce(tree::and)
            .unwrap_or_else(|| tree::boolean(true, span));
        tree::and(tree::instance_of(other.expr.clone(), class), tree::bind(that, self.cast_to(other, class), all))
    }

    fn record_hash_code(&mut self, span: Span) -> hir::Expr {
        let mut hash = tree::int(0, span);
        for &field in self.compiler.component_fields(self.frame.class) {
            let value = self.component(LocalId(0), field, span);
            let part = match value.ty {
                Kind::Ref => self.library_call("java.util.Objects", "hashCode(Object)", vec![value], span),
                _ => self.box_call("hashCode", vec![value], span),
            };
            let shifted = self.arithmetic(Operator::Mul, hash, tree::int(31, span), span).expr;
            hash = self.arithmetic(Operator::Add, shifted, part, span).expr;
        }
        hash
    }

    fn record_to_string(&mut self, span: Span) -> hir::Expr {
        let (compiler, class) = (self.compiler, self.frame.class);
        let mut parts = vec![self.string(&format!("{}[", compiler.simple_name(class)), span)];
        for (index, &field) in compiler.component_fields(class).iter().enumerate() {
            let separator = if index == 0 { "" } else { ", " };
            parts.push(self.string(&format!("{separator}{}=", compiler.field(field).name), span));
            parts.push(
                self.stringify(Value::of(self.component(LocalId(0), field, span), compiler.field_type(field).clone())),
            );
        }
        parts.push(self.string("]", span));
        tree::expr(ExprKind::Concat(parts), Kind::Ref, span)
    }
}
