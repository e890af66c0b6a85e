//! From written types to types (JLS 6.5.5).

use std::rc::Rc;

use brvm_bytecode::{ClassId, Kind};
use brvm_grammar::ast::{self, Primitive, TypeKind};
use brvm_grammar::{Diagnostic, Name, Span};

use super::{Entry, Nature, Scope};
use crate::Compiler;
use crate::types::{Absent, Type};

pub(crate) fn primitive_kind(primitive: Primitive) -> Kind {
    match primitive {
        Primitive::Boolean => Kind::Boolean,
        Primitive::Byte => Kind::Byte,
        Primitive::Short => Kind::Short,
        Primitive::Char => Kind::Char,
        Primitive::Int => Kind::Int,
        Primitive::Long => Kind::Long,
        Primitive::Float => Kind::Float,
        Primitive::Double => Kind::Double,
    }
}

impl Compiler {
    /// Never fails: what cannot be resolved is an `Absent` type that says why.
    pub(crate) fn resolve_type(&self, written: &ast::Type, scope: &Scope) -> Type {
        let inner = |inner: &ast::Type| Rc::new(self.resolve_type(inner, scope));
        match &written.kind {
            TypeKind::Void => Type::VOID,
            TypeKind::Var => self.invalid_type(scope, written.span, "`var` is not allowed here".into(), None),
            TypeKind::Primitive(primitive) => Type::Prim(primitive_kind(*primitive)),
            TypeKind::Array(element) => Type::Array(inner(element)),
            TypeKind::Wildcard => Type::Any,
            TypeKind::Extends(bound) => Type::Extends(inner(bound)),
            TypeKind::Super(bound) => Type::Super(inner(bound)),
            TypeKind::Named(segments) => self.resolve_named(segments, scope),
        }
    }

    fn invalid_type(&self, scope: &Scope, span: Span, message: String, hint: Option<String>) -> Type {
        let source = self.source(scope.file);
        let why = Diagnostic { hint, ..Diagnostic::error(source, span, message) };
        Type::Absent(Absent { name: Name::new(source.slice(span)), why: Rc::new(why) })
    }

    /// The class (raw) or type variable that a simple name means.
    pub(crate) fn find_type(&self, name: Name, scope: &Scope) -> Option<Type> {
        let found = scope.entries().find_map(|entry| match entry {
            Entry::TypeVars(vars) => {
                vars.iter().find(|&&var| self.type_var(var).name == name).map(|&var| Type::Var(var))
            }
            Entry::LocalClass(class) => (self.class(*class).name == name).then(|| Type::raw(*class)),
            Entry::Class(class) => {
                let shadowed = || self.own_type_params(*class).iter().any(|&var| self.type_var(var).name == name);
                self.member_class(*class, name).filter(|_| !shadowed()).map(Type::raw)
            }
            _ => None,
        });
        found.or_else(|| self.type_in_file(scope.file, name))
    }

    fn resolve_named(&self, segments: &[ast::TypeSegment], scope: &Scope) -> Type {
        let path = |count: usize| segments[..count].iter().map(|segment| segment.name).collect::<Vec<_>>();
        let (mut ty, first) = match self.find_type(segments[0].name.name, scope) {
            Some(Type::Class(class, _)) => {
                (self.apply_arguments(class, self.outer_arguments(class, scope), &segments[0], scope), 1)
            }
            Some(other) => (other, 1),
            None if segments.len() == 1 => return self.unknown_class(segments[0].name, scope),
            None => match (2..=segments.len()).find_map(|count| Some((self.qualified_class(&path(count))?, count))) {
                Some((class, count)) => (self.apply_arguments(class, Vec::new(), &segments[count - 1], scope), count),
                None => return self.absent_class(scope.file, &path(segments.len())),
            },
        };
        for segment in &segments[first..] {
            if let Type::Absent(_) = ty {
                break;
            }
            ty = match self.member_class(self.class_of(&ty), segment.name.name) {
                Some(member) => self.apply_arguments(member, self.arguments_through(&ty, member), segment, scope),
                None => self.unknown_member_class(self.class_of(&ty), segment.name, scope),
            };
        }
        ty
    }

    /// The type arguments that an inner member class takes from an enclosing instance of type `outer`.
    pub(crate) fn arguments_through(&self, outer: &Type, class: ClassId) -> Vec<Type> {
        let symbol = self.class(class);
        let owner = symbol.outer.filter(|_| symbol.nature == Nature::Member && symbol.is_inner);
        owner.and_then(|owner| self.as_super(outer, owner)).map(|ty| ty.args().to_vec()).unwrap_or_default()
    }

    /// The same for a class that is written by its simple name.
    pub(crate) fn outer_arguments(&self, class: ClassId, scope: &Scope) -> Vec<Type> {
        let symbol = self.class(class);
        let Some(owner) = symbol.outer.filter(|&owner| symbol.is_inner && !self.type_params(owner).is_empty()) else {
            return Vec::new();
        };
        let holder = scope.classes().find(|&enclosing| self.inherits(enclosing, owner));
        holder.map(|holder| self.arguments_through(&self.this_type(holder), class)).unwrap_or_default()
    }

    pub(crate) fn apply_arguments(
        &self,
        class: ClassId,
        outer: Vec<Type>,
        segment: &ast::TypeSegment,
        scope: &Scope,
    ) -> Type {
        let written = segment.args.as_deref().unwrap_or_default();
        let own: Vec<Type> = written.iter().map(|arg| self.resolve_type(arg, scope)).collect();
        if let Some((arg, Type::Prim(kind))) = written.iter().zip(&own).find(|(_, ty)| ty.primitive().is_some()) {
            let message = format!("a type argument cannot be the primitive type `{}`", self.show(&Type::Prim(*kind)));
            let hint = format!("write `{}`", self.simple_name(self.box_class(*kind)));
            return self.invalid_type(scope, arg.span, message, Some(hint));
        }
        // Counting the parameters parses the class's file, which a library signature can do without.
        let trusted = self.class(class).nature == Nature::TopLevel && self.is_builtin_file(scope.file);
        if own.is_empty() && outer.is_empty() || trusted || self.decl(class).is_none() {
            return Type::Class(class, own.into_iter().collect());
        }
        let wanted = self.own_type_params(class).len();
        if own.len() == wanted {
            let missing = self.type_params(class).len() - wanted - outer.len();
            Type::Class(class, outer.into_iter().chain(std::iter::repeat_n(Type::Any, missing)).chain(own).collect())
        } else if own.is_empty() {
            Type::raw(class)
        } else {
            let (name, plural) = (segment.name.name, if wanted == 1 { "" } else { "s" });
            let message = format!("`{name}` takes {wanted} type argument{plural}, not {}", own.len());
            let hint = format!("it is declared as `{}`", self.show(&self.this_type(class)));
            self.invalid_type(scope, segment.name.span, message, Some(hint))
        }
    }

    fn is_builtin_file(&self, file: crate::project::FileId) -> bool {
        matches!(self.project.origin(file), crate::project::Origin::Builtin)
    }
}
