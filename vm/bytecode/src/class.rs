//! Classes and methods, as far as running them needs.

use std::rc::Rc;

use crate::{ClassId, MethodId, Pc};

/// What a register, a field or an array element holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Kind {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
    Ref,
    Void,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Class,
    Interface,
    Array { component: ClassId, element: Kind },
    Primitive(Kind),
}

#[derive(Debug)]
pub struct Class {
    /// As `Class.getName` spells it: `java.util.Map$Entry`, `[I`, `int`.
    pub name: Rc<str>,
    pub shape: Shape,
    /// The instance fields by offset, the superclass's first.
    pub fields: Vec<Slot>,
    /// The classes to initialise before this one (JLS 12.4.2 step 7), leaving out those with nothing to run.
    pub initialise_first: Vec<ClassId>,
    pub initialiser: Option<MethodId>,
}

#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub name: &'static str,
    pub kind: Kind,
}

#[derive(Debug)]
pub struct Method {
    /// The class that a stack trace names. For a lambda's body that is the class around it.
    pub class: ClassId,
    /// As a stack trace spells it: `run`, `<init>`, `<clinit>`, `lambda$main$0`.
    pub name: Rc<str>,
    /// The source file's name without folders.
    pub file: Rc<str>,
    /// The arguments, `this` first.
    pub params: Vec<Kind>,
    pub result: Kind,
    /// Made by the compiler, and left out of stack traces.
    pub hidden: bool,
    /// For a native of the built-in library, its key, with simple erased type names and no spaces:
    /// `java.lang.String.indexOf(String,int)`, `java.lang.String.valueOf(char[])`.
    pub native: Option<Rc<str>>,
}

/// Where an exception thrown in `start..end` continues. The first entry that fits is taken.
#[derive(Clone, Debug)]
pub struct Handler {
    pub start: Pc,
    pub end: Pc,
    pub target: Pc,
    /// Receives the throwable.
    pub register: crate::Reg,
    /// `None` takes everything and throws it again later: a `finally` block or the closing of a resource.
    pub class: Option<ClassId>,
}
