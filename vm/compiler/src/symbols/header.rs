//! What a class extends and implements.

use std::rc::Rc;

use brvm_bytecode::ClassId;
use brvm_grammar::Diagnostic;
use brvm_grammar::ast::{self, ClassKind};

use super::Nature;
use crate::Compiler;
use crate::types::Type;

#[derive(Default)]
pub(crate) struct Header {
    /// `Object` for an interface, and in place of an absent superclass.
    pub superclass: Option<Type>,
    pub interfaces: Vec<Type>,
    /// Why the superclass, or the class itself, is not to be had: no object of the class can be made.
    pub broken: Option<Rc<Diagnostic>>,
    /// Why an interface is left out.
    pub incomplete: Option<Rc<Diagnostic>>,
}

impl Header {
    pub fn parents(&self) -> impl Iterator<Item = &Type> {
        self.superclass.iter().chain(&self.interfaces)
    }

    /// What an anonymous class is written as.
    pub fn principal(&self) -> &Type {
        self.interfaces.first().or(self.superclass.as_ref()).unwrap_or(&Type::Null)
    }
}

impl Compiler {
    /// While a header is being resolved, its class appears to have no supertypes.
    pub(crate) fn header(&self, class: ClassId) -> &Header {
        let symbol = self.class(class);
        if let Some(header) = symbol.header.get() {
            return header;
        }
        if symbol.resolving_header.replace(true) {
            return &self.empty_header;
        }
        self.open_headers.set(self.open_headers.get() + 1);
        let header = self.resolve_header(class);
        self.open_headers.set(self.open_headers.get() - 1);
        symbol.header.get_or_init(|| header)
    }

    /// The header of a class that has no declaration of its supertypes.
    pub(crate) fn header_from(&self, parents: Vec<Type>) -> Header {
        let is_interface = |ty: &Type| ty.class().is_some_and(|class| self.is_interface(class));
        let (interfaces, mut classes): (Vec<Type>, Vec<Type>) = parents.into_iter().partition(is_interface);
        Header { superclass: classes.pop().or_else(|| Some(self.object_type())), interfaces, ..Header::default() }
    }

    fn resolve_header(&self, class: ClassId) -> Header {
        let symbol = self.class(class);
        let library = |name| Type::raw(self.library_class(name));
        let Some(decl) = self.decl(class) else {
            return match (symbol.nature, symbol.file()) {
                (Nature::Array(_), _) => {
                    self.header_from(vec![library("java.lang.Cloneable"), library("java.io.Serializable")])
                }
                (_, Some(file)) => {
                    let lost = || {
                        Diagnostic::general(format!("{} does not declare `{}`", self.source(file).name, symbol.name))
                    };
                    let why = self.project.parsed(file).unit.as_ref().err().cloned().unwrap_or_else(lost);
                    Header { broken: Some(Rc::new(why)), ..self.header_from(Vec::new()) }
                }
                _ => Header::default(),
            };
        };
        let mut header = Header {
            superclass: match decl.kind {
                ClassKind::Enum => {
                    Some(Type::Class(self.library_class("java.lang.Enum"), [Type::raw(class)].into_iter().collect()))
                }
                ClassKind::Record => Some(library("java.lang.Record")),
                _ => (class != self.object()).then(|| self.object_type()),
            },
            ..Header::default()
        };
        if decl.kind == ClassKind::Annotation {
            header.interfaces.push(library("java.lang.annotation.Annotation"));
        }
        match decl.extends.as_ref().map(|written| self.resolve_parent(class, written)) {
            Some(Ok(parent)) => header.superclass = Some(parent),
            Some(Err(why)) => header.broken = Some(why),
            None => {}
        }
        for written in &decl.interfaces {
            match self.resolve_parent(class, written) {
                Ok(parent) => header.interfaces.push(parent),
                Err(why) => header.incomplete = Some(why),
            }
        }
        header
    }

    fn resolve_parent(&self, class: ClassId, written: &ast::Type) -> Result<Type, Rc<Diagnostic>> {
        let scope = self.header_scope(class);
        let refuse = |message: String| {
            let why = Diagnostic::error(self.source(scope.file), written.span, message);
            Err(Rc::new(why.with_hint("name another supertype, or none")))
        };
        match self.resolve_type(written, &scope) {
            Type::Absent(absent) => Err(absent.why),
            Type::Class(parent, _) if self.leads_to(parent, class) => {
                refuse(format!("`{}` inherits from itself", self.class(class).name))
            }
            parent @ Type::Class(..) => Ok(parent),
            other => refuse(format!("`{}` is not a class or an interface", self.show(&other))),
        }
    }

    /// Follows the headers resolved so far. The last header of a cycle to be resolved finds it.
    fn leads_to(&self, from: ClassId, class: ClassId) -> bool {
        let mut reached = vec![from];
        let mut next = 0;
        while let Some(&current) = reached.get(next) {
            for parent in self.class(current).header.get().into_iter().flat_map(Header::parents).filter_map(Type::class)
            {
                if !reached.contains(&parent) {
                    reached.push(parent);
                }
            }
            next += 1;
        }
        reached.contains(&class)
    }

    pub(crate) fn superclass(&self, class: ClassId) -> Option<ClassId> {
        self.header(class).superclass.as_ref()?.class()
    }

    /// The class and its superclasses.
    pub(crate) fn lineage(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self.superclass(class))
    }

    /// The class, its superclasses, then its interfaces, each before those that it extends.
    /// For an interface, `Object` comes last.
    pub(crate) fn ancestors(&self, class: ClassId) -> Rc<[ClassId]> {
        let symbol = self.class(class);
        if let Some(known) = symbol.ancestors.get() {
            return known.clone();
        }
        let mut found = vec![class];
        for parent in self.header(class).parents().filter_map(Type::class) {
            let inherited = self.ancestors(parent);
            found.retain(|earlier| !inherited.contains(earlier));
            found.extend(inherited.iter());
        }
        let is_class = !self.is_interface(class);
        found.sort_by_key(|&ancestor| self.is_interface(ancestor) == is_class);
        let found: Rc<[ClassId]> = found.into();
        if self.open_headers.get() == 0 {
            symbol.ancestors.get_or_init(|| found.clone());
        }
        found
    }

    /// Subtyping between run-time classes.
    pub(crate) fn inherits(&self, class: ClassId, ancestor: ClassId) -> bool {
        match (self.class(class).nature, self.class(ancestor).nature) {
            _ if class == ancestor => true,
            (Nature::Primitive(_), _) | (_, Nature::Primitive(_)) => false,
            (Nature::Array(from), Nature::Array(to)) => self.inherits(from, to),
            _ => ancestor == self.object() || self.ancestors(class).contains(&ancestor),
        }
    }

    /// Why some of a class's inherited members are unknown.
    pub(crate) fn absent_ancestor(&self, class: ClassId) -> Option<Rc<Diagnostic>> {
        self.ancestors(class).iter().find_map(|&ancestor| {
            let header = self.header(ancestor);
            header.broken.clone().or_else(|| header.incomplete.clone())
        })
    }
}
