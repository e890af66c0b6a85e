//! What a name can mean at a place. Scopes are persistent lists, so a site or a local class keeps its own cheaply.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use brvm_bytecode::{ClassId, FieldId, LocalId, MethodId};
use brvm_grammar::{Name, Span};

use crate::hir;
use crate::project::FileId;
use crate::types::{Type, VarId};

#[derive(Clone)]
pub(crate) struct Scope {
    pub file: FileId,
    innermost: Option<Rc<Link>>,
}

struct Link {
    entry: Entry,
    outer: Option<Rc<Link>>,
}

pub(crate) enum Entry {
    /// A class's body.
    Class(ClassId),
    TypeVars(Vec<VarId>),
    Variable(Rc<Variable>),
    LocalClass(ClassId),
}

impl Scope {
    pub fn of_file(file: FileId) -> Scope {
        Scope { file, innermost: None }
    }

    #[must_use]
    pub fn with(&self, entry: Entry) -> Scope {
        Scope { file: self.file, innermost: Some(Rc::new(Link { entry, outer: self.innermost.clone() })) }
    }

    /// Innermost first.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        std::iter::successors(self.innermost.as_deref(), |link| link.outer.as_deref()).map(|link| &link.entry)
    }

    /// The enclosing classes, innermost first.
    pub fn classes(&self) -> impl Iterator<Item = ClassId> {
        self.entries().filter_map(|entry| if let Entry::Class(class) = entry { Some(*class) } else { None })
    }

    /// The locals and parameters of the innermost method, and of the lambdas inside it, innermost first.
    pub fn own_variables(&self) -> impl Iterator<Item = &Rc<Variable>> {
        self.entries().take_while(|entry| !matches!(entry, Entry::Class(_))).filter_map(Entry::variable)
    }
}

impl Entry {
    pub fn variable(&self) -> Option<&Rc<Variable>> {
        if let Entry::Variable(variable) = self { Some(variable) } else { None }
    }
}

/// The method or lambda whose body is being checked.
pub(crate) struct Frame {
    pub method: MethodId,
    /// The class whose text holds the body.
    pub class: ClassId,
    pub is_static: bool,
    /// For a lambda, the class of its object, which local 0 holds.
    pub closure: Option<ClassId>,
    pub locals: RefCell<Vec<hir::Local>>,
}

pub(crate) struct Variable {
    pub name: Name,
    pub ty: Type,
    pub span: Span,
    pub method: MethodId,
    pub local: LocalId,
    pub is_final: bool,
    /// Declared without a value.
    pub blank: bool,
    /// False while its own initialiser is being checked.
    pub ready: Cell<bool>,
    pub constant: Cell<Option<hir::Constant>>,
    pub assigned: Cell<bool>,
    /// Where a lambda or an inner class uses it.
    pub captured: Cell<Option<Span>>,
    /// A lambda uses it or a local class names it. Unlike `captured`, this is settled once its method is checked.
    pub shared: Cell<bool>,
}

/// A field of a lambda's object or a local class that holds something from the code around it.
#[derive(Clone)]
pub(crate) struct Capture {
    /// `None` for the lambda's `this`.
    pub variable: Option<Rc<Variable>>,
    pub field: FieldId,
    /// Kept in case it is needed, so it need not be definitely assigned.
    pub optional: bool,
}
