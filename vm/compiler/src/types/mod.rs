//! Java's static types, and the relations between them.

mod display;
mod function;
mod infer;
mod join;
mod relations;

use std::cell::OnceCell;
use std::ops::Deref;
use std::rc::Rc;

use brvm_bytecode::{ClassId, Kind};
use brvm_grammar::{Diagnostic, Name, ast};

pub(crate) use function::Function;
pub(crate) use infer::{InferId, Inference};

use crate::symbols::Scope;

/// A type with more parts than this is erased.
const MAX_PARTS: usize = 10_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Type {
    /// A primitive type or `void`.
    Prim(Kind),
    Null,
    /// The arguments are those of the enclosing instance's class, then the class's own. A raw type has none.
    Class(ClassId, Args),
    Array(Rc<Type>),
    Var(VarId),
    /// The three wildcards stand only among a class's arguments.
    Any,
    Extends(Rc<Type>),
    Super(Rc<Type>),
    Intersection(Rc<[Type]>),
    Infer(InferId),
    /// A class that could not be found. Its values can be passed around, but not used.
    Absent(Absent),
}

#[derive(Clone, Debug)]
pub(crate) struct Absent {
    pub name: Name,
    pub why: Rc<Diagnostic>,
}

/// By simple name: an import on demand does not tell an absent class's package.
impl PartialEq for Absent {
    fn eq(&self, other: &Absent) -> bool {
        self.name.rsplit('.').next() == other.name.rsplit('.').next()
    }
}

/// Type arguments, with no allocation for none.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Args(Option<Rc<[Type]>>);

impl Deref for Args {
    type Target = [Type];

    fn deref(&self) -> &[Type] {
        self.0.as_deref().unwrap_or_default()
    }
}

impl FromIterator<Type> for Args {
    fn from_iter<I: IntoIterator<Item = Type>>(types: I) -> Args {
        let mut types = types.into_iter().peekable();
        Args(types.peek().is_some().then(|| types.collect()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct VarId(pub u32);

/// A declared type parameter, or the capture of a wildcard (JLS 5.1.10).
pub(crate) struct TypeVar {
    pub name: Name,
    /// Never empty.
    pub bounds: OnceCell<Vec<Type>>,
    /// The written bounds, and the scope that they are resolved in.
    pub written: OnceCell<(Vec<ast::Type>, Scope)>,
    pub captured: Option<Type>,
}

impl Type {
    pub const VOID: Type = Type::Prim(Kind::Void);
    pub const BOOLEAN: Type = Type::Prim(Kind::Boolean);
    pub const INT: Type = Type::Prim(Kind::Int);

    pub fn raw(class: ClassId) -> Type {
        Type::Class(class, Args::default())
    }

    pub fn array(self) -> Type {
        Type::Array(Rc::new(self))
    }

    pub fn kind(&self) -> Kind {
        self.primitive().unwrap_or(Kind::Ref)
    }

    pub fn primitive(&self) -> Option<Kind> {
        match self {
            Type::Prim(kind) => Some(*kind),
            _ => None,
        }
    }

    pub fn class(&self) -> Option<ClassId> {
        match self {
            Type::Class(class, _) => Some(*class),
            _ => None,
        }
    }

    pub fn args(&self) -> &[Type] {
        match self {
            Type::Class(_, args) => args,
            _ => &[],
        }
    }

    pub fn is_wildcard(&self) -> bool {
        matches!(self, Type::Any | Type::Extends(_) | Type::Super(_))
    }

    fn parts(&self) -> &[Type] {
        match self {
            Type::Class(_, args) => args,
            Type::Array(inner) | Type::Extends(inner) | Type::Super(inner) => std::slice::from_ref(inner),
            Type::Intersection(parts) => parts,
            _ => &[],
        }
    }

    /// Whether the test holds for this type or any that it is made of.
    pub fn mentions<'t>(&'t self, test: &mut impl FnMut(&'t Type) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.mentions(test))
    }

    /// Inference can double a type with each call, as in `pair(pair(pair(x)))`.
    pub fn is_too_large(&self) -> bool {
        let mut parts = 0;
        self.mentions(&mut |_| {
            parts += 1;
            parts > MAX_PARTS
        })
    }

    /// The first absent class that the type mentions.
    pub fn absent(&self) -> Option<&Absent> {
        match self {
            Type::Absent(absent) => Some(absent),
            _ => self.parts().iter().find_map(Type::absent),
        }
    }

    /// Rebuilds the type, with each part for which `replace` has an answer replaced.
    pub fn map(&self, replace: &impl Fn(&Type) -> Option<Type>) -> Type {
        if let Some(replacement) = replace(self) {
            return replacement;
        }
        match self {
            Type::Class(class, args) => Type::Class(*class, args.iter().map(|arg| arg.map(replace)).collect()),
            Type::Intersection(parts) => Type::Intersection(parts.iter().map(|part| part.map(replace)).collect()),
            Type::Array(element) => match element.map(replace) {
                Type::Extends(bound) => Type::Extends(Rc::new(Type::Array(bound))),
                Type::Any | Type::Super(_) => Type::Any,
                element => element.array(),
            },
            Type::Extends(bound) => match bound.map(replace) {
                Type::Super(_) => Type::Any,
                wildcard if wildcard.is_wildcard() => wildcard,
                bound => Type::Extends(Rc::new(bound)),
            },
            Type::Super(bound) => match bound.map(replace) {
                Type::Extends(_) => Type::Any,
                wildcard if wildcard.is_wildcard() => wildcard,
                bound => Type::Super(Rc::new(bound)),
            },
            _ => self.clone(),
        }
    }

    pub fn substitute(&self, vars: &[VarId], args: &[Type]) -> Type {
        if vars.is_empty() {
            return self.clone();
        }
        self.map(&|ty| match ty {
            Type::Var(var) => args.get(vars.iter().position(|candidate| candidate == var)?).cloned(),
            _ => None,
        })
    }
}

/// Each primitive's keyword, box and letter in an array class's name.
pub(crate) const PRIMITIVES: [(Kind, &str, &str, char); 9] = [
    (Kind::Boolean, "boolean", "java.lang.Boolean", 'Z'),
    (Kind::Byte, "byte", "java.lang.Byte", 'B'),
    (Kind::Short, "short", "java.lang.Short", 'S'),
    (Kind::Char, "char", "java.lang.Character", 'C'),
    (Kind::Int, "int", "java.lang.Integer", 'I'),
    (Kind::Long, "long", "java.lang.Long", 'J'),
    (Kind::Float, "float", "java.lang.Float", 'F'),
    (Kind::Double, "double", "java.lang.Double", 'D'),
    (Kind::Void, "void", "java.lang.Void", 'V'),
];

/// A primitive's row in [`PRIMITIVES`], which is also the id of its class.
pub(crate) fn primitive_index(kind: Kind) -> usize {
    (kind as usize).min(PRIMITIVES.len() - 1)
}

pub(crate) fn is_numeric(kind: Kind) -> bool {
    (Kind::Byte..=Kind::Double).contains(&kind)
}

pub(crate) fn is_integral(kind: Kind) -> bool {
    (Kind::Byte..=Kind::Long).contains(&kind)
}

/// Identity or widening between primitives (JLS 5.1.2).
pub(crate) fn widens(from: Kind, to: Kind) -> bool {
    from == to || is_numeric(from) && is_numeric(to) && from < to && to != Kind::Char
}

/// Binary numeric promotion (JLS 5.6).
pub(crate) fn promote(left: Kind, right: Kind) -> Kind {
    left.max(right).max(Kind::Int)
}
