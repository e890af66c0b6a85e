//! Erasure, supertypes, subtyping and casting (JLS 4.6, 4.10, 5.5).

use std::cell::OnceCell;

use brvm_bytecode::{ClassId, Kind};
use brvm_grammar::Name;
use brvm_grammar::ast::flags;

use super::infer::Bound;
use super::{PRIMITIVES, Type, TypeVar, VarId, primitive_index, widens};
use crate::Compiler;

/// Subtyping with wildcards is undecidable; past this depth the answer is yes.
const MAX_DEPTH: u32 = 48;

impl Compiler {
    pub(crate) fn type_var(&self, var: VarId) -> &TypeVar {
        &self.type_vars[var.0 as usize]
    }

    pub(crate) fn new_type_var(&self, name: Name, captured: Option<Type>) -> VarId {
        self.type_vars.push(Box::new(TypeVar { name, bounds: OnceCell::new(), written: OnceCell::new(), captured }));
        VarId(self.type_vars.len() as u32 - 1)
    }

    pub(crate) fn bounds(&self, var: VarId) -> &[Type] {
        let symbol = self.type_var(var);
        if let Some(bounds) = symbol.bounds.get() {
            return bounds;
        }
        let mut bounds: Vec<Type> = match symbol.written.get() {
            Some((written, scope)) => written.iter().map(|ty| self.resolve_type(ty, scope)).collect(),
            None => Vec::new(),
        };
        bounds.retain(|bound| !self.bounded_by(bound, var));
        if bounds.is_empty() {
            bounds.push(self.object_type());
        }
        symbol.bounds.get_or_init(|| bounds)
    }

    /// Whether following the bounds known so far leads to `var`, as in `<A extends B, B extends A>`.
    fn bounded_by(&self, ty: &Type, var: VarId) -> bool {
        let Type::Var(next) = ty else { return false };
        *next == var || self.type_var(*next).bounds.get().into_iter().flatten().any(|b| self.bounded_by(b, var))
    }

    pub(crate) fn erase(&self, ty: &Type) -> Type {
        match ty {
            Type::Class(class, _) => Type::raw(*class),
            Type::Array(element) => self.erase(element).array(),
            Type::Var(var) => self.erase(&self.bounds(*var)[0]),
            Type::Extends(bound) => self.erase(bound),
            Type::Intersection(parts) => self.erase(&parts[0]),
            Type::Infer(var) => self.solution(*var).map_or_else(|| self.object_type(), |ty| self.erase(&ty)),
            Type::Any | Type::Super(_) => self.object_type(),
            Type::Prim(_) | Type::Null | Type::Absent(_) => ty.clone(),
        }
    }

    pub(crate) fn within_size(&self, ty: Type) -> Type {
        if ty.is_too_large() { self.erase(&ty) } else { ty }
    }

    /// The run-time class of a type's erasure.
    pub(crate) fn class_of(&self, ty: &Type) -> ClassId {
        match ty {
            Type::Class(class, _) => *class,
            Type::Prim(kind) => ClassId(primitive_index(*kind) as u32),
            Type::Array(element) => self.array_class(self.class_of(element)),
            Type::Null | Type::Absent(_) => self.object(),
            _ => self.class_of(&self.erase(ty)),
        }
    }

    /// The classes and arrays whose members a value of this type has.
    pub(crate) fn components(&self, ty: &Type) -> Vec<Type> {
        match self.shallow(ty) {
            Type::Var(var) => self.bounds(var).iter().flat_map(|bound| self.components(bound)).collect(),
            Type::Intersection(parts) => parts.iter().flat_map(|part| self.components(part)).collect(),
            Type::Extends(bound) => self.components(&bound),
            Type::Any | Type::Super(_) | Type::Infer(_) => vec![self.object_type()],
            ty => vec![self.capture(&ty)],
        }
    }

    pub(crate) fn element_type(&self, ty: &Type) -> Option<Type> {
        self.components(ty).iter().find_map(|part| match part {
            Type::Array(element) => Some(Type::clone(element)),
            _ => None,
        })
    }

    pub(crate) fn is_raw(&self, ty: &Type) -> bool {
        matches!(ty, Type::Class(class, args) if args.len() != self.type_params(*class).len())
    }

    /// The supertype of `ty` whose class is `target`.
    pub(crate) fn as_super(&self, ty: &Type, target: ClassId) -> Option<Type> {
        match ty {
            Type::Class(class, _) if *class == target => Some(ty.clone()),
            Type::Class(class, args) => {
                if !self.inherits(*class, target) {
                    return None;
                }
                if self.type_params(target).is_empty() || self.is_raw(ty) {
                    return Some(Type::raw(target));
                }
                let found = self.header(*class).parents().find_map(|parent| self.as_super(parent, target))?;
                Some(found.substitute(self.type_params(*class), args))
            }
            Type::Array(_) => self.inherits(self.class_of(ty), target).then(|| Type::raw(target)),
            Type::Prim(_) | Type::Null | Type::Absent(_) => None,
            _ => self.components(ty).iter().find_map(|part| self.as_super(part, target)),
        }
    }

    /// The type of a member of `owner`, declared as `declared`, when reached through `site` (JLS 4.5.2, 4.8).
    pub(crate) fn member_type(&self, site: &Type, owner: ClassId, declared: &Type) -> Type {
        let params = self.type_params(owner);
        if params.is_empty() {
            return declared.clone();
        }
        match self.as_super(site, owner) {
            Some(parent) if !self.is_raw(&parent) => self.within_size(declared.substitute(params, parent.args())),
            _ => self.erase(declared),
        }
    }

    /// Capture conversion (JLS 5.1.10).
    pub(crate) fn capture(&self, ty: &Type) -> Type {
        let Type::Class(class, args) = ty else { return ty.clone() };
        if !args.iter().any(Type::is_wildcard) || self.is_raw(ty) {
            return ty.clone();
        }
        let params = self.type_params(*class);
        let fresh = |(arg, param): (&Type, &VarId)| match arg.is_wildcard() {
            true => Type::Var(self.new_type_var(self.type_var(*param).name, Some(arg.clone()))),
            false => arg.clone(),
        };
        let captured: super::Args = args.iter().zip(params).map(fresh).collect();
        for ((arg, param), new) in args.iter().zip(params).zip(captured.iter()) {
            let (true, Type::Var(var)) = (arg.is_wildcard(), new) else { continue };
            let declared = self.bounds(*param).iter().map(|bound| bound.substitute(params, &captured));
            let mut bounds: Vec<Type> = declared.filter(|bound| bound.class() != Some(self.object())).collect();
            if let Type::Extends(bound) = arg {
                let looser = matches!((bounds.first(), bound.class()), (Some(Type::Class(first, _)), Some(own))
                    if *first != own && self.inherits(*first, own));
                bounds.insert(usize::from(looser), Type::clone(bound));
            }
            if bounds.is_empty() {
                bounds.push(self.object_type());
            }
            self.type_var(*var).bounds.get_or_init(|| bounds);
        }
        Type::Class(*class, captured)
    }

    /// The nearest type that can be written down: captures become wildcards again (JLS 4.10.5).
    pub(crate) fn uncapture(&self, ty: &Type) -> Type {
        let wildcard = |ty: &Type| match ty {
            Type::Var(var) => self.type_var(*var).captured.as_ref().map(|wildcard| self.uncapture(wildcard)),
            _ => None,
        };
        match &self.instantiated(ty) {
            Type::Var(var) if self.type_var(*var).captured.is_some() => self.uncapture(&self.bounds(*var)[0]),
            Type::Array(element) => self.uncapture(element).array(),
            Type::Intersection(parts) => Type::Intersection(parts.iter().map(|part| self.uncapture(part)).collect()),
            ty => ty.map(&wildcard),
        }
    }

    /// Subtyping with unchecked conversion. On inference variables it records bounds.
    pub(crate) fn is_subtype(&self, sub: &Type, sup: &Type) -> bool {
        let depth = self.subtype_depth.get();
        if sub == sup || depth > MAX_DEPTH {
            return true;
        }
        self.subtype_depth.set(depth + 1);
        let holds = self.reduce_subtype(&self.shallow(sub), &self.shallow(sup));
        self.subtype_depth.set(depth);
        holds
    }

    fn reduce_subtype(&self, sub: &Type, sup: &Type) -> bool {
        match (sub, sup) {
            _ if sub == sup => true,
            (Type::Prim(from), Type::Prim(to)) => widens(*from, *to),
            (Type::Prim(_), _) | (_, Type::Prim(_)) => false,
            (Type::Null, _) => true,
            (Type::Infer(var), _) => self.add_bound(*var, Bound::Upper, sup),
            (_, Type::Infer(var)) => self.add_bound(*var, Bound::Lower, sub),
            (_, Type::Class(class, _)) if *class == self.object() => true,
            (_, Type::Intersection(parts)) => parts.iter().all(|part| self.is_subtype(sub, part)),
            (_, Type::Var(var)) if self.lower_bound(*var).is_some_and(|l| self.attempt(|| self.is_subtype(sub, l))) => {
                true
            }
            (Type::Var(var), _) => self.bounds(*var).iter().any(|bound| self.attempt(|| self.is_subtype(bound, sup))),
            (Type::Intersection(parts), _) => parts.iter().any(|part| self.attempt(|| self.is_subtype(part, sup))),
            (Type::Extends(bound), _) => self.is_subtype(bound, sup),
            (_, Type::Super(bound)) => self.is_subtype(sub, bound),
            (Type::Array(from), Type::Array(to)) => match from.primitive().or(to.primitive()) {
                Some(_) => from == to,
                None => self.is_subtype(from, to),
            },
            (Type::Class(class, _), Type::Absent(_)) => self.absent_ancestor(*class).is_some(),
            (Type::Class(class, _), Type::Class(target, args)) if args.is_empty() => self.inherits(*class, *target),
            (Type::Class(..) | Type::Array(_), Type::Class(target, args)) => {
                let is_contained = |sub: &Type| {
                    self.as_super(sub, *target).is_some_and(|parent| {
                        parent.args().iter().zip(args.iter()).all(|(actual, formal)| self.contains(formal, actual))
                    })
                };
                // As in javac, a wildcard's bound is inferred in preference to its capture.
                self.attempt(|| is_contained(sub))
                    || sub.args().iter().any(Type::is_wildcard) && is_contained(&self.capture(sub))
            }
            _ => false,
        }
    }

    pub(crate) fn bound_of_capture(&self, ty: &Type) -> Option<Type> {
        let Type::Var(var) = ty else { return None };
        let bound = self.type_var(*var).captured.as_ref().map(|_| self.intersect(self.bounds(*var).to_vec()))?;
        Some(self.bound_of_capture(&bound).unwrap_or(bound))
    }

    fn lower_bound(&self, var: VarId) -> Option<&Type> {
        match &self.type_var(var).captured {
            Some(Type::Super(bound)) => Some(bound),
            _ => None,
        }
    }

    /// Containment of type arguments (JLS 4.5.1).
    fn contains(&self, formal: &Type, actual: &Type) -> bool {
        match (formal, actual) {
            (Type::Any, _) => true,
            (Type::Extends(bound), Type::Any | Type::Super(_)) => self.is_subtype(&self.object_type(), bound),
            (Type::Extends(bound), Type::Extends(inner)) => self.is_subtype(inner, bound),
            (Type::Extends(bound), _) => self.is_subtype(actual, bound),
            (Type::Super(_), Type::Any | Type::Extends(_)) => false,
            (Type::Super(bound), Type::Super(inner)) => self.is_subtype(bound, inner),
            (Type::Super(bound), _) => self.is_subtype(bound, actual),
            _ => self.is_same(formal, actual),
        }
    }

    /// Equality of types. On inference variables it records bounds.
    pub(crate) fn is_same(&self, left: &Type, right: &Type) -> bool {
        match (&self.shallow(left), &self.shallow(right)) {
            (left, right) if left == right => true,
            (Type::Infer(var), other) | (other, Type::Infer(var)) => {
                !other.is_wildcard() && other.kind() == Kind::Ref && self.add_bound(*var, Bound::Equal, other)
            }
            (Type::Class(a, left), Type::Class(b, right)) => {
                a == b && left.iter().zip(right.iter()).all(|(left, right)| self.is_same(left, right))
            }
            (Type::Array(left), Type::Array(right))
            | (Type::Extends(left), Type::Extends(right))
            | (Type::Super(left), Type::Super(right)) => self.is_same(left, right),
            (Type::Super(bound), object) | (object, Type::Super(bound)) if *object == self.object_type() => {
                **bound == *object
            }
            (Type::Any, Type::Extends(bound)) | (Type::Extends(bound), Type::Any) => {
                self.is_same(bound, &self.object_type())
            }
            (left @ Type::Intersection(_), right @ Type::Intersection(_)) => {
                self.is_subtype(left, right) && self.is_subtype(right, left)
            }
            _ => false,
        }
    }

    /// Whether passing `from` as `to` takes an unchecked conversion (JLS 5.1.9).
    pub(crate) fn is_unchecked(&self, from: &Type, to: &Type) -> bool {
        let Type::Class(class, args) = to else { return false };
        args.iter().any(|arg| *arg != Type::Any) && self.as_super(from, *class).is_some_and(|ty| self.is_raw(&ty))
    }

    pub(crate) fn box_class(&self, kind: Kind) -> ClassId {
        self.library_class(PRIMITIVES[primitive_index(kind)].2)
    }

    pub(crate) fn boxed(&self, ty: &Type) -> Type {
        ty.primitive().map_or_else(|| ty.clone(), |kind| Type::raw(self.box_class(kind)))
    }

    /// The primitive that a value of this type is, or unboxes to.
    pub(crate) fn unboxed(&self, ty: &Type) -> Option<Kind> {
        match ty {
            Type::Prim(kind) => (*kind != Kind::Void).then_some(*kind),
            Type::Class(class, _) => self.class(*class).boxes,
            Type::Var(_) | Type::Intersection(_) => self.components(ty).iter().find_map(|part| self.unboxed(part)),
            _ => None,
        }
    }

    /// Compatibility in an invocation (JLS 5.3): strict, or loose with boxing.
    pub(crate) fn converts(&self, from: &Type, to: &Type, boxing: bool) -> bool {
        match (from.primitive(), to.primitive()) {
            (Some(Kind::Void), _) => false,
            (Some(_), None) => boxing && self.is_subtype(&self.boxed(from), to),
            (None, Some(to)) => boxing && self.unboxed(from).is_some_and(|from| widens(from, to)),
            _ => self.is_subtype(from, to),
        }
    }

    /// Whether some value could have both reference types, going by their erasures (JLS 5.5.1).
    pub(crate) fn is_castable(&self, from: &Type, to: &Type) -> bool {
        match (&self.erase(from), &self.erase(to)) {
            (Type::Prim(from), Type::Prim(to)) => from == to,
            (Type::Prim(_), _) | (_, Type::Prim(_)) => false,
            (Type::Array(from), Type::Array(to)) => self.is_castable(from, to),
            (array @ Type::Array(_), Type::Class(class, _)) | (Type::Class(class, _), array @ Type::Array(_)) => {
                self.inherits(self.class_of(array), *class)
            }
            (&Type::Class(a, _), &Type::Class(b, _)) => {
                let open = |interface, other| self.is_interface(interface) && self.flags(other) & flags::FINAL == 0;
                let unknown = |class| self.absent_ancestor(class).is_some();
                self.inherits(a, b) || self.inherits(b, a) || open(a, b) || open(b, a) || unknown(a) || unknown(b)
            }
            _ => true,
        }
    }
}
