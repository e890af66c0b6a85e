//! The code that makes the annotations which a program can see at run time (JLS 9.6, 9.7).

use std::sync::Arc;

use brvm_bytecode::{Annotated, ClassId, MethodId};
use brvm_grammar::Span;
use brvm_grammar::ast::{self, ClassKind, ElementValue};

use crate::check::{Check, Checker, Outward, tree};
use crate::symbols::{MethodSource, Scope};
use crate::types::Type;
use crate::{Compiler, cached, hir};

impl Compiler {
    /// `None` if the annotation's class is absent.
    pub(crate) fn annotation_class(&self, annotation: &ast::Annotation, scope: &Scope) -> Option<ClassId> {
        self.annotation_type(annotation, scope).class().filter(|&class| self.class_kind(class) == ClassKind::Annotation)
    }

    pub(crate) fn annotation_type(&self, annotation: &ast::Annotation, scope: &Scope) -> Type {
        let segments = annotation.name.iter().map(|&name| ast::TypeSegment { name, args: None }).collect();
        self.resolve_type(&ast::Type { kind: ast::TypeKind::Named(segments), span: annotation.span }, scope)
    }

    /// Other absent annotations are dropped, as on a JVM. These change how a test runs, so its verdict would be wrong.
    fn is_absent_test_extension(&self, annotation: &ast::Annotation, scope: &Scope) -> bool {
        let Type::Absent(absent) = self.annotation_type(annotation, scope) else { return false };
        let mut words = std::iter::once(&absent.why.message).chain(&absent.why.hint);
        words.any(|text| ["`org.junit", "`org.mockito", "`org.easymock"].iter().any(|prefix| text.contains(prefix)))
    }

    /// The value of `@Retention` or `@Repeatable` on an annotation's class.
    fn meta_value(&self, class: ClassId, meta: &str) -> Option<&ast::ExprKind> {
        let mut annotations = self.decl(class)?.modifiers.annotations.iter();
        let found = annotations.find(|annotation| annotation.name.last().is_some_and(|last| last.name == meta))?;
        if let (_, ElementValue::Expr(value)) = found.elements.first()? { Some(&value.kind) } else { None }
    }

    fn is_retained(&self, class: ClassId) -> bool {
        match self.meta_value(class, "Retention") {
            Some(ast::ExprKind::Name(name) | ast::ExprKind::Select(_, ast::Ident { name, .. })) => *name == "RUNTIME",
            _ => false,
        }
    }

    fn container_of(&self, class: ClassId) -> Option<ClassId> {
        let ast::ExprKind::ClassLiteral(written) = self.meta_value(class, "Repeatable")? else { return None };
        self.resolve_type(written, &self.body_scope(class)).class()
    }

    fn written_annotations(&self, annotated: Annotated) -> &[Arc<ast::Annotation>] {
        let found = match annotated {
            Annotated::Class(class) => self.decl(class).map(|decl| &decl.modifiers.annotations[..]),
            Annotated::Field(field) => Some(self.field(field).annotations()),
            Annotated::Method(method) => match self.method(method).source {
                MethodSource::RecordAccessor(field) => Some(self.field(field).annotations()),
                _ => Some(self.method(method).annotations()),
            },
            Annotated::Parameter(method, index) => {
                let symbol = self.method(method);
                let outer = usize::from(symbol.is_constructor() && self.class(symbol.class).is_inner);
                let param = symbol.decl().and_then(|decl| decl.params.get(usize::from(index).checked_sub(outer)?));
                param.map(|param| &param.modifiers.annotations[..])
            }
        };
        found.unwrap_or_default()
    }

    /// A default is written in the annotation's own file, so it gets a method there.
    fn default_of(&self, element: MethodId) -> Option<MethodId> {
        let (symbol, result) = (self.method(element), self.signature(element).result.clone());
        let value = symbol.decl()?.default.as_ref()?;
        let outward = Outward { class: symbol.class, is_static: true, params: Vec::new(), result: result.clone() };
        Some(cached(&self.linked.defaults, element, || {
            self.hidden_method(outward, |checker, _| checker.element_value(value, &result))
        }))
    }
}

impl<'c> Checker<'c> {
    pub(super) fn annotations_of(&mut self, annotated: Annotated) -> Check<hir::Expr> {
        let (compiler, span) = (self.compiler, Span::default());
        if let Annotated::Class(class) = annotated {
            // The class's own members are not in scope before its body.
            self.scope = compiler.header_scope(class);
        }
        let mut by_class: Vec<(ClassId, Vec<hir::Expr>)> = Vec::new();
        let mut all = Vec::new();
        for written in compiler.written_annotations(annotated) {
            if compiler.is_absent_test_extension(written, &self.scope) {
                let name = self.string(compiler.source(self.scope.file).slice(written.span), span);
                all.push(self.library_call("brvm.junit.Lacking", "of(String)", vec![name], span));
            }
            let Some(class) =
                compiler.annotation_class(written, &self.scope).filter(|&class| compiler.is_retained(class))
            else {
                continue;
            };
            let made = self.annotation(class, &written.elements, None)?;
            match by_class.iter_mut().find(|(other, _)| *other == class) {
                Some((_, repeated)) => repeated.push(made),
                None => by_class.push((class, vec![made])),
            }
        }
        for (class, made) in by_class {
            match compiler.container_of(class).filter(|_| made.len() > 1) {
                Some(container) => {
                    all.push(self.annotation(container, &[], Some(self.array_of_class(class, made, span)))?)
                }
                None => all.extend(made),
            }
        }
        Ok(self.array_of_class(compiler.object(), all, span))
    }

    /// `repeated` is the `value` of a container that the source only implies.
    fn annotation(
        &mut self,
        class: ClassId,
        given: &'c [(ast::Ident, ElementValue)],
        mut repeated: Option<hir::Expr>,
    ) -> Check<hir::Expr> {
        let (compiler, span) = (self.compiler, Span::default());
        let (mut names, mut values) = (Vec::new(), Vec::new());
        for &element in &compiler.members(class).methods {
            let (name, ty) = (compiler.method(element).name, &compiler.signature(element).result);
            let value = match given.iter().find(|(written, _)| written.name == name) {
                Some((_, value)) => Some(self.element_value(value, ty)?),
                None => repeated.take_if(|_| name == "value").or_else(|| {
                    Some(tree::call(
                        compiler.default_of(element)?,
                        hir::CallMode::Static(None),
                        Vec::new(),
                        ty.kind(),
                        span,
                    ))
                }),
            };
            if let Some(value) = value {
                names.push(self.string(&name, span));
                values.push(self.as_object(value));
            }
        }
        let names = self.array_of_class(compiler.class_of(&compiler.string_type()), names, span);
        let args = vec![tree::class_literal(class, span), names, self.array_of_class(compiler.object(), values, span)];
        Ok(self.library_call("brvm.vm.Annotations", "make(Class,String[],Object[])", args, span))
    }

    fn element_value(&mut self, value: &'c ElementValue, ty: &Type) -> Check<hir::Expr> {
        let compiler = self.compiler;
        match (value, ty) {
            (_, Type::Array(element)) => {
                let values =
                    if let ElementValue::Array(values, _) = value { values } else { std::slice::from_ref(value) };
                let values = values.iter().map(|value| self.element_value(value, element)).collect::<Check<_>>()?;
                Ok(self.array_of_class(compiler.class_of(element), values, Span::default()))
            }
            (ElementValue::Expr(expr), _) => self.assigned(expr, ty),
            (ElementValue::Annotation(nested), Type::Class(class, _))
                if compiler.annotation_class(nested, &self.scope) == Some(*class) =>
            {
                self.annotation(*class, &nested.elements, None)
            }
            (ElementValue::Annotation(nested), _) => {
                Err(self.error(nested.span, format!("expected `{}`", compiler.show(ty))))
            }
            (ElementValue::Array(_, span), _) => {
                Err(self.error(*span, format!("expected one `{}`", compiler.show(ty))))
            }
        }
    }
}
