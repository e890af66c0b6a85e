//! Builds classes, their members, variables, modifiers and annotations.

use std::sync::{Arc, OnceLock};

use super::types::inferable;
use super::{Builder, Dims};
use crate::ast::*;
use crate::token::{Kind, Token};
use crate::{MAX_FILE_SIZE, Name, Span};

/// What may come before a declaration's keyword or type.
#[derive(Default)]
pub(crate) struct Lead {
    pub modifiers: Modifiers,
    start: Option<u32>,
}

impl Lead {
    pub fn annotated(mut self, annotation: Arc<Annotation>) -> Lead {
        self.start.get_or_insert(annotation.span.start);
        self.modifiers.annotations.push(annotation);
        self
    }

    /// The span of a whole declaration, from that of its rest.
    fn span(&self, rest: Span) -> Span {
        Span { start: self.start.unwrap_or(rest.start), end: rest.end }
    }
}

/// What may come before a member's type.
pub(crate) struct Head {
    pub lead: Lead,
    pub type_params: Vec<TypeParam>,
}

/// A variable's name, and the brackets after it.
pub(crate) struct Declared {
    pub name: Ident,
    pub dims: Option<Dims>,
}

pub(crate) enum Body {
    /// The span of the `;`.
    Absent(Span),
    Skipped(Span),
    Parsed(Block),
}

type Declarators = Vec<(Declared, Option<Expr>)>;
pub(super) type ClassBody = (Vec<Member>, Span);

pub(crate) fn generic_head(mut lead: Lead, (type_params, span): (Vec<TypeParam>, Span)) -> Box<Head> {
    lead.start.get_or_insert(span.start);
    Box::new(Head { lead, type_params })
}

pub(crate) fn lone_element(value: ElementValue) -> (Ident, ElementValue) {
    let span = match &value {
        ElementValue::Expr(expr) => expr.span,
        ElementValue::Annotation(annotation) => annotation.span,
        ElementValue::Array(_, span) => *span,
    };
    (Ident { name: Name::new("value"), span }, value)
}

pub(super) fn empty_class(kind: ClassKind, name: Ident, span: Span) -> ClassDecl {
    ClassDecl {
        kind,
        modifiers: Modifiers::default(),
        name,
        implicit: false,
        type_params: Vec::new(),
        extends: None,
        interfaces: Vec::new(),
        permits: Vec::new(),
        components: Vec::new(),
        constants: Vec::new(),
        members: Vec::new(),
        span,
    }
}

impl Builder<'_> {
    pub fn modifier(&self, mut lead: Lead, word: Token) -> Lead {
        let flag = match self.text(word) {
            "public" => flags::PUBLIC,
            "private" => flags::PRIVATE,
            "protected" => flags::PROTECTED,
            "static" => flags::STATIC,
            "final" => flags::FINAL,
            "synchronized" => flags::SYNCHRONIZED,
            "volatile" => flags::VOLATILE,
            "transient" => flags::TRANSIENT,
            "native" => flags::NATIVE,
            "abstract" => flags::ABSTRACT,
            "strictfp" => flags::STRICTFP,
            "default" => flags::DEFAULT,
            "sealed" => flags::SEALED,
            "non-sealed" => flags::NON_SEALED,
            _ => {
                self.complain(word.span, "expected `non-sealed`, without spaces");
                0
            }
        };
        if lead.modifiers.flags & flag != 0 {
            self.complain(word.span, format!("`{}` is repeated", self.text(word)));
        }
        lead.modifiers.flags |= flag;
        lead.start.get_or_insert(word.span.start);
        lead
    }

    pub fn annotation(
        &self,
        at: Token,
        name: Vec<Ident>,
        elements: Vec<(Ident, ElementValue)>,
        close: Option<Token>,
    ) -> Arc<Annotation> {
        let span = at.span.to(close.map(|close| close.span).or(name.last().map(|last| last.span)).unwrap_or(at.span));
        Arc::new(Annotation { name, elements: if self.fits(span) { elements } else { Vec::new() }, span })
    }

    pub fn element_array(&self, (values, span): (Vec<ElementValue>, Span)) -> ElementValue {
        ElementValue::Array(if self.fits(span) { values } else { Vec::new() }, span)
    }

    pub fn class_head(
        &self,
        keyword: Token,
        name: Ident,
        type_params: Option<(Vec<TypeParam>, Span)>,
    ) -> Box<ClassDecl> {
        let kind = match keyword.kind {
            Kind::Interface => ClassKind::Interface,
            Kind::Enum => ClassKind::Enum,
            Kind::Record => ClassKind::Record,
            Kind::InterfaceAt => ClassKind::Annotation,
            _ => ClassKind::Class,
        };
        let type_params = type_params.map(|params| params.0).unwrap_or_default();
        Box::new(ClassDecl { type_params, ..empty_class(kind, name, keyword.span) })
    }

    pub fn class(
        &self,
        mut class: Box<ClassDecl>,
        mut extends: Vec<Type>,
        interfaces: Vec<Type>,
        permits: Vec<Type>,
        (members, body): ClassBody,
    ) -> Box<ClassDecl> {
        if let Some(second) = extends.get(1) {
            let hint = "it can implement any number of interfaces";
            self.complain_with_hint(second.span, "a class can extend only one class", hint);
        }
        for member in &members {
            if let Member::Method(method) = member
                && method.kind != MethodKind::Method
            {
                self.check_constructor(&class, method);
            }
        }
        class.span = class.span.to(body);
        (class.extends, class.interfaces, class.permits) = (extends.pop(), interfaces, permits);
        if self.fits(class.span) {
            class.members = members;
        }
        class
    }

    fn check_constructor(&self, class: &ClassDecl, constructor: &MethodDecl) {
        let Ident { name, span } = constructor.name;
        if constructor.kind == MethodKind::CompactConstructor && class.kind != ClassKind::Record {
            let hint = "only a record's constructor may leave it out";
            self.complain_with_hint(span, format!("`{name}` has no parameter list"), hint);
        } else if name != class.name.name {
            self.lacks_result(constructor);
        } else if matches!(class.kind, ClassKind::Interface | ClassKind::Annotation) {
            self.complain(span, "an interface cannot have a constructor");
        }
    }

    pub(super) fn lacks_result(&self, method: &MethodDecl) {
        let Ident { name, span } = method.name;
        if method.body.is_none() {
            self.complain_with_hint(method.span, "this call is outside any method", crate::explain::STATEMENT_HINT);
        } else {
            let hint = "write `void` if it returns nothing; a constructor has the name of its class";
            self.complain_with_hint(span, format!("method `{name}` has no return type"), hint);
        }
    }

    pub fn enumeration(
        &self,
        keyword: Token,
        name: Ident,
        interfaces: Vec<Type>,
        constants: Vec<Arc<EnumConstant>>,
        body: ClassBody,
    ) -> Box<ClassDecl> {
        let mut class = self.class(self.class_head(keyword, name, None), Vec::new(), interfaces, Vec::new(), body);
        class.constants = constants;
        class
    }

    pub fn finish_class(&self, lead: Lead, class: Box<ClassDecl>) -> Arc<ClassDecl> {
        Arc::new(ClassDecl { span: lead.span(class.span), modifiers: lead.modifiers, ..*class })
    }

    pub(super) fn anonymous_class(&self, body: ClassBody) -> Arc<ClassDecl> {
        let name = Ident { name: Name::new(""), span: Span { end: body.1.start, ..body.1 } };
        let head = Box::new(empty_class(ClassKind::Class, name, body.1));
        self.class(head, Vec::new(), Vec::new(), Vec::new(), body).into()
    }

    pub fn enum_constant(
        &self,
        lead: Lead,
        name: Ident,
        args: Option<(Vec<Expr>, Span)>,
        body: Option<ClassBody>,
    ) -> Arc<EnumConstant> {
        let (args, last) = args.unwrap_or((Vec::new(), name.span));
        let span = lead.span(name.span.to(body.as_ref().map_or(last, |body| body.1)));
        if lead.modifiers.flags != 0 {
            let hint = "an enum's constants come first, and a `;` parts them from its other members";
            self.complain_with_hint(span, "an enum constant takes no modifiers", hint);
        }
        let body = body.map(|body| self.anonymous_class(body));
        Arc::new(EnumConstant { modifiers: lead.modifiers, name, args, body, span })
    }

    pub fn initializer(&self, lead: Lead, block: Block) -> Member {
        if lead.modifiers.flags & !flags::STATIC != 0 || !lead.modifiers.annotations.is_empty() {
            self.complain(lead.span(block.span), "an initialiser block takes no modifier but `static`");
        }
        Member::Initializer { is_static: lead.modifiers.flags != 0, block }
    }

    pub fn field(&self, head: Head, ty: Type, declarators: Declarators, last: Token) -> Member {
        if let Some(param) = head.type_params.first() {
            self.complain(param.name.span, "a field cannot have type parameters");
        }
        self.refuse_var(&ty);
        let variables = self.variables(head.lead, ty, declarators);
        Member::Field(Arc::new(Variables { span: variables.span.to(last.span), ..variables }))
    }

    pub fn locals(&self, lead: Lead, ty: Type, declarators: Declarators) -> Box<Variables> {
        self.check_local_modifiers(&lead, ty.span);
        let ty = inferable(ty);
        if let (TypeKind::Var, Some(second)) = (&ty.kind, declarators.get(1)) {
            self.complain(second.0.name.span, "`var` declares only one variable at a time");
        }
        Box::new(self.variables(lead, ty, declarators))
    }

    fn check_local_modifiers(&self, lead: &Lead, ty: Span) {
        if lead.modifiers.flags & !flags::FINAL != 0 {
            self.complain(lead.span(ty), "a local variable or a parameter takes no modifier but `final`");
        }
    }

    fn variables(&self, lead: Lead, ty: Type, declarators: Declarators) -> Variables {
        let mut span = lead.span(ty.span);
        // Each declarator owns a copy of the type, which would take quadratic memory if nothing bounded it.
        let copied = self.copied.get() + ty.span.range().len().saturating_mul(declarators.len() - 1);
        self.copied.set(copied);
        if copied > MAX_FILE_SIZE {
            self.complain(span, "this declaration repeats a long type for more variables than brvm's limit allows");
            return Variables { modifiers: lead.modifiers, declarators: Vec::new(), span };
        }
        let types = std::iter::repeat_n(ty, declarators.len());
        let declare = |((Declared { name, dims }, init), ty): ((Declared, Option<Expr>), Type)| {
            span.end = init.as_ref().map(|init| init.span).or(dims.map(|dims| dims.last)).unwrap_or(name.span).end;
            Declarator { ty: self.with_dims(ty, dims), name, init }
        };
        let declarators = declarators.into_iter().zip(types).map(declare).collect();
        Variables { modifiers: lead.modifiers, declarators, span }
    }

    pub fn param(&self, (lead, ty): (Lead, Type), dots: Option<Token>, declared: Declared) -> Box<Param> {
        self.check_local_modifiers(&lead, ty.span);
        let ty = match dots {
            Some(dots) => Type { span: ty.span.to(dots.span), kind: TypeKind::Array(Box::new(ty)) },
            None => inferable(ty),
        };
        let ty = self.with_dims(ty, declared.dims);
        Box::new(Param { modifiers: lead.modifiers, ty, varargs: dots.is_some(), name: declared.name })
    }

    pub fn add_param(&self, params: Vec<Param>, last: Param) -> Vec<Param> {
        if let Some(early) = params.last().filter(|param| param.varargs) {
            self.complain(early.ty.span, "only the last parameter may have `...`");
        }
        super::with(params, last)
    }

    pub fn method_head(
        &self,
        head: Head,
        result: Type,
        name: Ident,
        params: Vec<Param>,
        dims: Option<Dims>,
    ) -> Box<MethodDecl> {
        self.refuse_var(&result);
        if let Some(param) = params.iter().find(|param| matches!(param.ty.kind, TypeKind::Var)) {
            self.complain(param.ty.span, "a method's parameter needs its type, not `var`");
        }
        Box::new(MethodDecl {
            kind: MethodKind::Method,
            span: head.lead.span(result.span),
            modifiers: head.lead.modifiers,
            type_params: head.type_params,
            result: self.with_dims(result, dims),
            name,
            params,
            throws: Vec::new(),
            body: None,
            default: None,
        })
    }

    pub fn constructor_head(&self, head: Head, name: Ident, params: Option<Vec<Param>>) -> Box<MethodDecl> {
        let kind = if params.is_some() { MethodKind::Constructor } else { MethodKind::CompactConstructor };
        let result = Type { kind: TypeKind::Void, span: name.span };
        let mut method = self.method_head(head, result, name, params.unwrap_or_default(), None);
        method.kind = kind;
        method
    }

    pub fn method(
        &self,
        head: Box<MethodDecl>,
        throws: Vec<Type>,
        default: Option<ElementValue>,
        body: Body,
    ) -> Member {
        let (last, body) = match body {
            Body::Absent(span) => (span, None),
            Body::Skipped(span) => (span, Some(MethodBody { span, parsed: OnceLock::new() })),
            Body::Parsed(block) => (block.span, Some(MethodBody { span: block.span, parsed: Ok(block).into() })),
        };
        Member::Method(Arc::new(MethodDecl { span: head.span.to(last), throws, default, body, ..*head }))
    }
}
