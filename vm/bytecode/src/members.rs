//! What reflection can see of a class. Worked out only when a program asks.

use std::rc::Rc;

use crate::{ClassId, FieldId, MethodId};

#[derive(Debug)]
pub struct Outline {
    /// Empty for an anonymous class.
    pub simple_name: Rc<str>,
    /// The bits of `java.lang.reflect.Modifier`, with 0x2000 for an annotation, 0x4000 for an enum,
    /// 0x1000 for a lambda or proxy class and 0x10000 for a record.
    pub modifiers: u32,
    /// `None` for `Object`, interfaces and primitives.
    pub superclass: Option<ClassId>,
    pub interfaces: Vec<ClassId>,
    pub enclosing: Option<ClassId>,
    /// Declared in a block or an expression.
    pub local: bool,
    pub member_classes: Vec<ClassId>,
    pub permitted: Vec<ClassId>,
}

/// The declared members, in source order. An absent class in a signature stands as `Object`.
#[derive(Debug)]
pub struct Members {
    pub fields: Vec<FieldInfo>,
    pub methods: Vec<MethodId>,
    pub constructors: Vec<MethodId>,
}

#[derive(Debug)]
pub struct FieldInfo {
    pub id: FieldId,
    pub name: &'static str,
    /// With 0x4000 for an enum constant.
    pub modifiers: u32,
    pub ty: ClassId,
}

#[derive(Debug)]
pub struct Signature {
    pub class: ClassId,
    pub name: &'static str,
    /// With 0x80 for varargs.
    pub modifiers: u32,
    /// An inner class's constructor takes the outer instance first.
    pub params: Vec<ClassId>,
    pub result: ClassId,
    pub throws: Vec<ClassId>,
}

/// A job that the compiler turns into a hidden static method `Object (Object target, Object[] args)`.
/// Primitives travel boxed, in exactly their own box. The caller has checked the arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Access {
    /// Calls a method (virtually, unless it is static or private), or creates an object with a constructor.
    Invoke(MethodId),
    Get(FieldId),
    /// Stores `args[0]`.
    Set(FieldId),
    /// Initialises the class.
    Initialise(ClassId),
    /// Yields an `Object[]` of the annotations that are kept at run time, each made by
    /// `brvm.vm.Annotations.make(Class<?> type, String[] names, Object[] values)` with defaults filled in.
    Annotations(Annotated),
    /// Yields the generic types of a declaration as a `String`, after JVMS 4.7.9.1:
    ///
    /// ```text
    /// class     = variables type*                 the superclass (Object for an interface), then the interfaces
    /// method    = variables "(" type* ")" type ("^" type)*
    /// field     = type
    /// variables = [ "<" (name (":" type)+ ",")+ ">" ]
    /// type      = "L" name [ "^" owner ] [ "<" type+ ">" ] ";"    a binary name or a primitive's keyword
    ///           | "T" name ";" | "[" type | "*" | "+" type | "-" type
    /// ```
    Generics(Annotated),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Annotated {
    Class(ClassId),
    Method(MethodId),
    Field(FieldId),
    Parameter(MethodId, u16),
}
