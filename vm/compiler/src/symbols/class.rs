//! The symbol of a class, and the facts that its own declaration gives.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, FieldId, Kind, MethodId};
use brvm_grammar::ast::{self, ClassKind, flags};
use brvm_grammar::{Name, SourceFile};

use super::{Capture, Entry, Header, Members, Scope};
use crate::Compiler;
use crate::check::Owner;
use crate::project::{FileId, Origin};
use crate::types::{PRIMITIVES, Type, VarId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nature {
    TopLevel,
    Member,
    Local,
    Anonymous,
    Lambda,
    Proxy,
    Array(ClassId),
    Primitive(Kind),
}

pub(crate) struct Class {
    pub name: Name,
    pub package: Name,
    pub nature: Nature,
    pub outer: Option<ClassId>,
    /// The scope that the declaration stands in.
    pub scope: Option<Scope>,
    /// The primitive that this class is the box of.
    pub boxes: Option<Kind>,
    /// Whether its objects have an enclosing instance.
    pub is_inner: bool,
    /// For a local or anonymous class, the member that declares it and which of its classes it is.
    pub place: Option<(Rc<Owner>, u32)>,
    pub anonymous_constructor: Cell<Option<MethodId>>,
    /// What an anonymous class's initialisers throw, once its constructor is checked.
    pub initialisers_throw: RefCell<Vec<ClassId>>,
    /// For a bound method reference, the field that holds its receiver.
    pub receiver_field: Cell<Option<FieldId>>,
    pub decl: OnceCell<Option<Arc<ast::ClassDecl>>>,
    pub captures: RefCell<Vec<Capture>>,
    pub header: OnceCell<Header>,
    pub resolving_header: Cell<bool>,
    pub ancestors: OnceCell<Rc<[ClassId]>>,
    pub members: OnceCell<Members>,
    /// The single abstract method of a functional interface, or the body of a lambda.
    pub function: OnceCell<Option<MethodId>>,
    pub outer_field: OnceCell<FieldId>,
    pub initialiser: OnceCell<Option<MethodId>>,
    pub layout: OnceCell<Vec<FieldId>>,
    pub is_test_code: OnceCell<bool>,
    type_params: OnceCell<Vec<VarId>>,
    member_classes: OnceCell<Vec<ClassId>>,
    array: OnceCell<ClassId>,
}

impl Class {
    pub fn new(name: Name, package: Name, nature: Nature) -> Class {
        Class {
            name,
            package,
            nature,
            outer: None,
            scope: None,
            boxes: None,
            is_inner: false,
            place: None,
            anonymous_constructor: Cell::new(None),
            initialisers_throw: RefCell::default(),
            receiver_field: Cell::new(None),
            decl: OnceCell::new(),
            captures: RefCell::default(),
            header: OnceCell::new(),
            resolving_header: Cell::new(false),
            ancestors: OnceCell::new(),
            members: OnceCell::new(),
            function: OnceCell::new(),
            outer_field: OnceCell::new(),
            initialiser: OnceCell::new(),
            layout: OnceCell::new(),
            is_test_code: OnceCell::new(),
            type_params: OnceCell::new(),
            member_classes: OnceCell::new(),
            array: OnceCell::new(),
        }
    }

    pub fn file(&self) -> Option<FileId> {
        self.scope.as_ref().map(|scope| scope.file)
    }
}

impl Compiler {
    pub(crate) fn class(&self, id: ClassId) -> &Class {
        &self.classes[id.index()]
    }

    pub(crate) fn add_class(&self, class: Class) -> ClassId {
        let id = ClassId(self.classes.len() as u32);
        if let (Nature::Local | Nature::Anonymous | Nature::Lambda, Some(file)) = (class.nature, class.file()) {
            self.file_scope(file).local_classes.borrow_mut().push(id);
        }
        self.classes.push(Box::new(class));
        id
    }

    /// A class declared inside `outer`, directly or in a body.
    pub(crate) fn nested_class(&self, outer: ClassId, scope: Scope, nature: Nature, name: Name) -> Class {
        let mut class = Class::new(name, self.class(outer).package, nature);
        class.outer = Some(outer);
        class.scope = Some(scope);
        class
    }

    /// The class of that name in a file. The file is not parsed until the class's declaration is needed.
    pub(crate) fn top_level_class(&self, file: FileId, package: &str, name: Name) -> ClassId {
        if let Some(&known) = self.top_level.borrow().get(&(file.0, name)) {
            return known;
        }
        let mut class = Class::new(name, Name::new(package), Nature::TopLevel);
        class.scope = Some(Scope::of_file(file));
        if package == "java.lang" {
            let boxes = PRIMITIVES.iter().filter(|row| row.0 != Kind::Void);
            class.boxes = boxes.into_iter().find(|row| row.2["java.lang.".len()..] == *name).map(|row| row.0);
        }
        let id = self.add_class(class);
        self.top_level.borrow_mut().insert((file.0, name), id);
        id
    }

    pub(crate) fn class_in_package(&self, package: &str, name: Name) -> Option<ClassId> {
        let file = match package {
            "" => self.project.file_of(&name),
            _ => self.project.file_of(&format!("{package}.{name}")),
        };
        Some(self.top_level_class(file?, package, name))
    }

    /// A top-level class that the built-in library always has.
    pub(crate) fn library_class(&self, qualified: &'static str) -> ClassId {
        if let Some(&known) = self.library_classes.borrow().get(qualified) {
            return known;
        }
        let (package, name) = qualified.rsplit_once('.').unwrap_or(("", qualified));
        let found = self.class_in_package(package, Name::new(name));
        let class = found.unwrap_or_else(|| panic!("the built-in library lacks {qualified}"));
        self.library_classes.borrow_mut().insert(qualified, class);
        class
    }

    pub(crate) fn object(&self) -> ClassId {
        *self.object.get_or_init(|| self.library_class("java.lang.Object"))
    }

    pub(crate) fn object_type(&self) -> Type {
        Type::raw(self.object())
    }

    pub(crate) fn string_type(&self) -> Type {
        Type::raw(self.library_class("java.lang.String"))
    }

    pub(crate) fn array_class(&self, component: ClassId) -> ClassId {
        let symbol = self.class(component);
        *symbol.array.get_or_init(|| self.add_class(Class::new(symbol.name, symbol.package, Nature::Array(component))))
    }

    /// The raw type whose run-time class this is.
    pub(crate) fn type_of(&self, class: ClassId) -> Type {
        match self.class(class).nature {
            Nature::Array(component) => self.type_of(component).array(),
            Nature::Primitive(kind) => Type::Prim(kind),
            _ => Type::raw(class),
        }
    }

    /// `None` for a class without source, or in a file that does not parse.
    pub(crate) fn decl(&self, class: ClassId) -> Option<&Arc<ast::ClassDecl>> {
        let symbol = self.class(class);
        let find = || {
            let unit = self.project.parsed(symbol.file().filter(|_| symbol.nature == Nature::TopLevel)?).unit.as_ref();
            unit.ok()?.classes.iter().find(|decl| decl.name.name == symbol.name).cloned()
        };
        symbol.decl.get_or_init(find).as_ref()
    }

    pub(crate) fn source(&self, file: FileId) -> &Arc<SourceFile> {
        &self.project.parsed(file).source
    }

    pub(crate) fn class_kind(&self, class: ClassId) -> ClassKind {
        self.decl(class).map_or(ClassKind::Class, |decl| decl.kind)
    }

    pub(crate) fn is_interface(&self, class: ClassId) -> bool {
        matches!(self.class_kind(class), ClassKind::Interface | ClassKind::Annotation)
    }

    pub(crate) fn is_builtin(&self, class: ClassId) -> bool {
        self.class(class).file().is_none_or(|file| matches!(self.project.origin(file), Origin::Builtin))
    }

    /// Built in, or given with `--lib`.
    pub fn is_library(&self, class: ClassId) -> bool {
        self.class(class).file().is_none_or(|file| matches!(self.project.origin(file), Origin::Builtin | Origin::Lib))
    }

    /// The written modifiers and the implicit ones.
    pub(crate) fn flags(&self, class: ClassId) -> u32 {
        let symbol = self.class(class);
        let Some(decl) = self.decl(class) else {
            return flags::PUBLIC | if symbol.nature == Nature::TopLevel { 0 } else { flags::FINAL };
        };
        let implied = match decl.kind {
            ClassKind::Class if decl.implicit => flags::FINAL,
            ClassKind::Class => 0,
            ClassKind::Interface | ClassKind::Annotation => flags::INTERFACE | flags::ABSTRACT,
            ClassKind::Enum if decl.constants.iter().any(|constant| constant.body.is_some()) => 0,
            ClassKind::Enum | ClassKind::Record => flags::FINAL,
        };
        let nested = match (symbol.nature, symbol.outer) {
            (Nature::Member, Some(outer)) if self.is_interface(outer) => flags::PUBLIC | flags::STATIC,
            (Nature::Member | Nature::Local, _) if decl.kind != ClassKind::Class => flags::STATIC,
            _ => 0,
        };
        decl.modifiers.flags | implied | nested
    }

    pub(crate) fn declare_type_params(&self, params: &[ast::TypeParam], scope: &Scope) -> (Vec<VarId>, Scope) {
        if params.is_empty() {
            return (Vec::new(), scope.clone());
        }
        let vars: Vec<VarId> = params.iter().map(|param| self.new_type_var(param.name.name, None)).collect();
        let scope = scope.with(Entry::TypeVars(vars.clone()));
        for (param, &var) in params.iter().zip(&vars) {
            self.type_var(var).written.get_or_init(|| (param.bounds.clone(), scope.clone()));
        }
        (vars, scope)
    }

    /// The type parameters of the enclosing instance's class, for an inner member class, then the class's own.
    pub(crate) fn type_params(&self, class: ClassId) -> &[VarId] {
        let symbol = self.class(class);
        symbol.type_params.get_or_init(|| {
            let mut params = match symbol.outer {
                Some(outer) if symbol.nature == Nature::Member && symbol.is_inner => self.type_params(outer).to_vec(),
                _ => Vec::new(),
            };
            if let (Some(decl), Some(scope)) = (self.decl(class), &symbol.scope) {
                let own: Vec<VarId> = decl.type_params.iter().map(|p| self.new_type_var(p.name.name, None)).collect();
                let scope = scope.with(Entry::TypeVars(own.clone())).with(Entry::Class(class));
                for (param, &var) in decl.type_params.iter().zip(&own) {
                    self.type_var(var).written.get_or_init(|| (param.bounds.clone(), scope.clone()));
                }
                params.extend(own);
            }
            params
        })
    }

    pub(crate) fn own_type_params(&self, class: ClassId) -> &[VarId] {
        let params = self.type_params(class);
        &params[params.len() - self.decl(class).map_or(0, |decl| decl.type_params.len())..]
    }

    /// The type of `this`.
    pub(crate) fn this_type(&self, class: ClassId) -> Type {
        Type::Class(class, self.type_params(class).iter().map(|&var| Type::Var(var)).collect())
    }

    /// The scope of a class's `extends` and `implements` clauses.
    pub(crate) fn header_scope(&self, class: ClassId) -> Scope {
        let object = || self.class(self.object()).scope.clone();
        let scope = self.class(class).scope.clone().or_else(object).expect("Object has a source file");
        match self.own_type_params(class) {
            [] => scope,
            own => scope.with(Entry::TypeVars(own.to_vec())),
        }
    }

    pub(crate) fn body_scope(&self, class: ClassId) -> Scope {
        self.header_scope(class).with(Entry::Class(class))
    }

    pub(crate) fn member_classes(&self, class: ClassId) -> &[ClassId] {
        self.class(class).member_classes.get_or_init(|| {
            let members = self.decl(class).into_iter().flat_map(|decl| &decl.members);
            let declare = |member: &ast::Member| {
                let ast::Member::Class(decl) = member else { return None };
                let mut nested = self.nested_class(class, self.body_scope(class), Nature::Member, decl.name.name);
                let is_static = decl.modifiers.flags & flags::STATIC != 0 || self.is_interface(class);
                nested.is_inner = decl.kind == ClassKind::Class && !is_static;
                nested.decl = Some(decl.clone()).into();
                Some(self.add_class(nested))
            };
            members.filter_map(declare).collect()
        })
    }

    /// The class, then those around it.
    pub(crate) fn enclosing_classes(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&inner| self.class(inner).outer)
    }

    pub(crate) fn outermost(&self, class: ClassId) -> ClassId {
        self.enclosing_classes(class).last().unwrap_or(class)
    }

    /// The classes of a file with their member classes, each before its members.
    pub(crate) fn classes_of_file(&self, file: FileId) -> Vec<ClassId> {
        let mut found = Vec::new();
        for decl in self.project.parsed(file).unit.iter().flat_map(|unit| &unit.classes) {
            self.with_member_classes(
                self.top_level_class(file, &self.file_scope(file).package, decl.name.name),
                &mut found,
            );
        }
        found
    }

    pub(crate) fn with_member_classes(&self, class: ClassId, found: &mut Vec<ClassId>) {
        found.push(class);
        self.member_classes(class).iter().for_each(|&member| self.with_member_classes(member, found));
    }
}
