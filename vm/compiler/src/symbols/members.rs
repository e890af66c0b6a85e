//! The fields, methods and constructors that a class declares, written or implicit.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, FieldId, Kind, MethodId, StaticId};
use brvm_grammar::ast::{self, ClassKind, MethodKind, flags};
use brvm_grammar::{Name, Span};
use hashbrown::HashMap;
use smallvec::SmallVec;

use super::{Nature, Scope};
use crate::compile::Compiled;
use crate::types::{Type, VarId};
use crate::{Compiler, hir};

#[derive(Default)]
pub(crate) struct Members {
    pub fields: Vec<FieldId>,
    pub methods: Vec<MethodId>,
    pub constructors: Vec<MethodId>,
    by_name: HashMap<Name, SmallVec<[MethodId; 2]>>,
    fields_by_name: HashMap<Name, FieldId>,
}

pub(crate) struct Field {
    pub class: ClassId,
    pub name: Name,
    pub span: Span,
    pub flags: u32,
    pub source: FieldSource,
    pub ty: OnceCell<Type>,
    pub constant: OnceCell<Option<hir::Constant>>,
    pub evaluating: Cell<bool>,
    slot: OnceCell<StaticId>,
}

pub(crate) enum FieldSource {
    /// The declaration, and which of its declarators.
    Declared(Arc<ast::Variables>, usize),
    /// An enum constant, and its ordinal.
    Constant(Arc<ast::EnumConstant>, usize),
    Component(ast::Param),
    /// An enclosing instance or a captured variable.
    Hidden,
}

pub(crate) struct Method {
    pub class: ClassId,
    pub name: Name,
    pub span: Span,
    pub flags: u32,
    pub varargs: bool,
    pub source: MethodSource,
    pub signature: OnceCell<Signature>,
    pub compiled: OnceCell<Rc<Compiled>>,
}

pub(crate) enum MethodSource {
    Declared(Arc<ast::MethodDecl>),
    /// A default constructor, or a record's implicit one.
    ImplicitConstructor,
    /// Passes its arguments on to this constructor of the superclass.
    AnonymousConstructor(MethodId),
    ClassInitialiser,
    EnumValues,
    EnumValueOf,
    RecordAccessor(FieldId),
    RecordEquals,
    RecordHashCode,
    RecordToString,
    /// A lambda's body or a hidden method: checked when it was made, and kept until it is compiled.
    Built {
        hidden: bool,
        body: RefCell<Option<Box<hir::Body>>>,
    },
}

pub(crate) struct Signature {
    pub type_params: Vec<VarId>,
    pub params: Vec<Type>,
    pub result: Type,
    pub throws: Vec<Type>,
    /// With the type parameters.
    pub scope: Scope,
}

impl Field {
    pub fn has(&self, flag: u32) -> bool {
        self.flags & flag != 0
    }

    pub fn initialiser(&self) -> Option<&ast::Expr> {
        match &self.source {
            FieldSource::Declared(decl, index) => decl.declarators[*index].init.as_ref(),
            _ => None,
        }
    }

    pub fn annotations(&self) -> &[Arc<ast::Annotation>] {
        match &self.source {
            FieldSource::Declared(decl, _) => &decl.modifiers.annotations,
            FieldSource::Constant(constant, _) => &constant.modifiers.annotations,
            FieldSource::Component(param) => &param.modifiers.annotations,
            FieldSource::Hidden => &[],
        }
    }

    pub fn written_type(&self) -> Option<&ast::Type> {
        match &self.source {
            FieldSource::Declared(decl, index) => Some(&decl.declarators[*index].ty),
            FieldSource::Component(param) => Some(&param.ty),
            _ => None,
        }
    }
}

impl Method {
    pub fn has(&self, flag: u32) -> bool {
        self.flags & flag != 0
    }

    pub fn is_constructor(&self) -> bool {
        self.name == "<init>"
    }

    pub fn decl(&self) -> Option<&Arc<ast::MethodDecl>> {
        if let MethodSource::Declared(decl) = &self.source { Some(decl) } else { None }
    }

    pub fn annotations(&self) -> &[Arc<ast::Annotation>] {
        self.decl().map_or(&[], |decl| &decl.modifiers.annotations)
    }
}

impl Compiler {
    pub(crate) fn field(&self, id: FieldId) -> &Field {
        &self.fields[id.index()]
    }

    pub(crate) fn method(&self, id: MethodId) -> &Method {
        &self.methods[id.index()]
    }

    fn add_field(&self, class: ClassId, name: ast::Ident, flags: u32, source: FieldSource) -> FieldId {
        self.fields.push(Box::new(Field {
            class,
            name: name.name,
            span: name.span,
            flags,
            source,
            ty: OnceCell::new(),
            constant: OnceCell::new(),
            evaluating: Cell::new(false),
            slot: OnceCell::new(),
        }));
        FieldId(self.fields.len() as u32 - 1)
    }

    pub(crate) fn hidden_field(&self, class: ClassId, name: &str, ty: Type) -> FieldId {
        let name = ast::Ident { name: Name::new(name), span: Span::default() };
        let field = self.add_field(class, name, flags::FINAL, FieldSource::Hidden);
        self.field(field).ty.get_or_init(|| ty);
        field
    }

    /// The field of an inner class that holds its enclosing instance.
    pub(crate) fn outer_field(&self, class: ClassId) -> Option<FieldId> {
        let symbol = self.class(class);
        let outer = symbol.outer.filter(|_| symbol.is_inner)?;
        Some(*symbol.outer_field.get_or_init(|| self.hidden_field(class, "this$0", self.this_type(outer))))
    }

    pub(crate) fn add_method(
        &self,
        class: ClassId,
        name: Name,
        span: Span,
        flags: u32,
        source: MethodSource,
    ) -> MethodId {
        let params = match &source {
            MethodSource::Declared(decl) if decl.kind != MethodKind::CompactConstructor => &decl.params[..],
            MethodSource::Declared(_) | MethodSource::ImplicitConstructor => self.record_components(class),
            _ => &[],
        };
        let varargs = params.last().is_some_and(|param| param.varargs);
        let (signature, compiled) = (OnceCell::new(), OnceCell::new());
        self.methods.push(Box::new(Method { class, name, span, flags, varargs, source, signature, compiled }));
        MethodId(self.methods.len() as u32 - 1)
    }

    pub(crate) fn record_components(&self, class: ClassId) -> &[ast::Param] {
        self.decl(class).map_or(&[], |decl| &decl.components)
    }

    /// The fields that hold a record's components.
    pub(crate) fn component_fields(&self, class: ClassId) -> &[FieldId] {
        &self.members(class).fields[..self.record_components(class).len()]
    }

    pub(crate) fn enum_constants(&self, class: ClassId) -> &[FieldId] {
        &self.members(class).fields[..self.decl(class).map_or(0, |decl| decl.constants.len())]
    }

    pub(crate) fn members(&self, class: ClassId) -> &Members {
        self.class(class).members.get_or_init(|| {
            let mut members = Members::default();
            if let Some(decl) = self.decl(class) {
                self.declare_written(class, decl, &mut members);
                self.declare_implicit(class, decl, &mut members);
            }
            for &field in &members.fields {
                members.fields_by_name.entry(self.field(field).name).or_insert(field);
            }
            for &method in &members.methods {
                members.by_name.entry(self.method(method).name).or_default().push(method);
            }
            members
        })
    }

    fn declare_written(&self, class: ClassId, decl: &ast::ClassDecl, members: &mut Members) {
        const CONSTANT: u32 = flags::PUBLIC | flags::STATIC | flags::FINAL;
        let interface = self.is_interface(class);
        for (ordinal, constant) in decl.constants.iter().enumerate() {
            let source = FieldSource::Constant(constant.clone(), ordinal);
            members.fields.push(self.add_field(class, constant.name, CONSTANT, source));
        }
        for component in &decl.components {
            let source = FieldSource::Component(component.clone());
            members.fields.push(self.add_field(class, component.name, flags::PRIVATE | flags::FINAL, source));
        }
        for member in &decl.members {
            match member {
                ast::Member::Field(fields) => {
                    let modifiers = fields.modifiers.flags | if interface { CONSTANT } else { 0 };
                    for (index, declarator) in fields.declarators.iter().enumerate() {
                        let source = FieldSource::Declared(fields.clone(), index);
                        members.fields.push(self.add_field(class, declarator.name, modifiers, source));
                    }
                }
                ast::Member::Method(method) => {
                    let mut modifiers = method.modifiers.flags;
                    let (list, name) = match method.kind {
                        MethodKind::Method => (&mut members.methods, method.name.name),
                        _ => (&mut members.constructors, Name::new("<init>")),
                    };
                    if interface && modifiers & flags::PRIVATE == 0 {
                        modifiers |= flags::PUBLIC | if method.body.is_none() { flags::ABSTRACT } else { 0 };
                    } else if decl.kind == ClassKind::Enum && method.kind != MethodKind::Method {
                        modifiers |= flags::PRIVATE;
                    }
                    let source = MethodSource::Declared(method.clone());
                    list.push(self.add_method(class, name, method.name.span, modifiers, source));
                }
                _ => {}
            }
        }
    }

    fn declare_implicit(&self, class: ClassId, decl: &ast::ClassDecl, members: &mut Members) {
        let add = |name: &str, flags, source| self.add_method(class, Name::new(name), decl.name.span, flags, source);
        let needs_constructor = match decl.kind {
            ClassKind::Class | ClassKind::Enum => members.constructors.is_empty(),
            ClassKind::Record => !members.constructors.iter().any(|&constructor| self.is_canonical(constructor)),
            _ => false,
        };
        if needs_constructor && self.class(class).nature != Nature::Anonymous {
            let access = self.flags(class) & (flags::PUBLIC | flags::PROTECTED | flags::PRIVATE);
            let access = if decl.kind == ClassKind::Enum { flags::PRIVATE } else { access };
            members.constructors.push(add("<init>", access, MethodSource::ImplicitConstructor));
        }
        if decl.kind == ClassKind::Enum {
            members.methods.push(add("values", flags::PUBLIC | flags::STATIC, MethodSource::EnumValues));
            members.methods.push(add("valueOf", flags::PUBLIC | flags::STATIC, MethodSource::EnumValueOf));
        }
        if decl.kind == ClassKind::Record {
            let accessors = members.fields[..decl.components.len()]
                .iter()
                .map(|&field| (self.field(field).name.as_str(), Vec::new(), MethodSource::RecordAccessor(field)));
            let of_object = [
                ("equals", vec![self.object_type()], MethodSource::RecordEquals),
                ("hashCode", Vec::new(), MethodSource::RecordHashCode),
                ("toString", Vec::new(), MethodSource::RecordToString),
            ];
            for (name, params, source) in accessors.chain(of_object) {
                let written =
                    |&method: &MethodId| self.method(method).name == name && self.signature(method).params == params;
                if !members.methods.iter().any(written) {
                    members.methods.push(add(name, flags::PUBLIC, source));
                }
            }
        }
    }

    /// Whether a record's constructor takes exactly its components.
    pub(crate) fn is_canonical(&self, constructor: MethodId) -> bool {
        let class = self.method(constructor).class;
        let components = self.component_types(class);
        self.signature(constructor)
            .params
            .iter()
            .map(|ty| self.erase(ty))
            .eq(components.iter().map(|ty| self.erase(ty)))
    }

    fn component_types(&self, class: ClassId) -> Vec<Type> {
        let scope = self.body_scope(class);
        self.record_components(class).iter().map(|component| self.resolve_type(&component.ty, &scope)).collect()
    }

    pub(crate) fn declared_methods(&self, class: ClassId, name: Name) -> &[MethodId] {
        self.members(class).by_name.get(&name).map_or(&[], |methods| methods)
    }

    pub(crate) fn declared_field(&self, class: ClassId, name: Name) -> Option<FieldId> {
        self.members(class).fields_by_name.get(&name).copied()
    }

    pub(crate) fn field_type(&self, field: FieldId) -> &Type {
        let symbol = self.field(field);
        symbol.ty.get_or_init(|| match symbol.written_type() {
            Some(written) => self.resolve_type(written, &self.body_scope(symbol.class)),
            None => Type::raw(symbol.class),
        })
    }

    /// Needs no class to be found, unlike the field's type.
    pub(crate) fn field_kind(&self, field: FieldId) -> Kind {
        match self.field(field).written_type().map(|written| &written.kind) {
            Some(ast::TypeKind::Primitive(primitive)) => super::primitive_kind(*primitive),
            Some(_) => Kind::Ref,
            None => self.field_type(field).kind(),
        }
    }

    pub(crate) fn static_slot(&self, field: FieldId) -> StaticId {
        *self.field(field).slot.get_or_init(|| {
            let mut statics = self.statics.borrow_mut();
            statics.push(field);
            StaticId(statics.len() as u32 - 1)
        })
    }

    pub(crate) fn signature(&self, method: MethodId) -> &Signature {
        let symbol = self.method(method);
        symbol.signature.get_or_init(|| {
            let class = symbol.class;
            let (params, result) = match &symbol.source {
                MethodSource::Declared(decl) => return self.written_signature(class, decl),
                MethodSource::ImplicitConstructor => (self.component_types(class), Type::VOID),
                MethodSource::AnonymousConstructor(parent) => {
                    (self.signature(*parent).params.iter().map(|ty| self.erase(ty)).collect(), Type::VOID)
                }
                MethodSource::ClassInitialiser | MethodSource::Built { .. } => (Vec::new(), Type::VOID),
                MethodSource::EnumValues => (Vec::new(), Type::raw(class).array()),
                MethodSource::EnumValueOf => (vec![self.string_type()], Type::raw(class)),
                MethodSource::RecordAccessor(field) => (Vec::new(), self.field_type(*field).clone()),
                MethodSource::RecordEquals => (vec![self.object_type()], Type::BOOLEAN),
                MethodSource::RecordHashCode => (Vec::new(), Type::INT),
                MethodSource::RecordToString => (Vec::new(), self.string_type()),
            };
            self.plain_signature(class, params, result)
        })
    }

    pub(crate) fn plain_signature(&self, class: ClassId, params: Vec<Type>, result: Type) -> Signature {
        Signature { type_params: Vec::new(), params, result, throws: Vec::new(), scope: self.body_scope(class) }
    }

    fn written_signature(&self, class: ClassId, decl: &ast::MethodDecl) -> Signature {
        let (type_params, scope) = self.declare_type_params(&decl.type_params, &self.body_scope(class));
        let resolve = |written: &ast::Type| self.resolve_type(written, &scope);
        let params = match decl.kind {
            MethodKind::CompactConstructor => self.component_types(class),
            _ => decl.params.iter().map(|param| resolve(&param.ty)).collect(),
        };
        let (result, throws) = (resolve(&decl.result), decl.throws.iter().map(resolve).collect());
        Signature { type_params, params, result, throws, scope }
    }
}
