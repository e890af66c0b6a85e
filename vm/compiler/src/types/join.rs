//! Least upper and greatest lower bounds (JLS 4.10.4, 5.1.10).

use std::rc::Rc;

use brvm_bytecode::{ClassId, Kind};

use super::Type;
use crate::Compiler;

/// `lub(Integer, String)` is an infinite type; its arguments are cut off at this depth.
const MAX_DEPTH: u32 = 2;

impl Compiler {
    pub(crate) fn lub(&self, types: &[Type]) -> Type {
        self.lub_within(types, 0)
    }

    fn lub_within(&self, types: &[Type], depth: u32) -> Type {
        let types: Vec<&Type> = types.iter().filter(|ty| **ty != Type::Null).collect();
        let above = |sup: &Type| types.iter().all(|sub| self.is_subtype(sub, sup) && !self.is_unchecked(sub, sup));
        if types.is_empty() {
            return Type::Null;
        }
        if let Some(top) = types.iter().find(|ty| self.attempt(|| above(ty))) {
            return Type::clone(top);
        }
        if let Some(absent) = types.iter().find(|ty| matches!(ty, Type::Absent(_))) {
            return Type::clone(absent);
        }
        let elements = types.iter().map(|ty| self.element_type(ty).filter(|element| element.kind() == Kind::Ref));
        if let Some(elements) = elements.collect::<Option<Vec<Type>>>() {
            return self.lub_within(&elements, depth).array();
        }
        if let Some(var) = self.common_variable(&types) {
            return var;
        }
        let mut shared: Vec<ClassId> = Vec::new();
        for part in self.components(types[0]) {
            for &class in self.ancestors(self.class_of(&part)).iter() {
                if !shared.contains(&class) && types.iter().all(|ty| self.as_super(ty, class).is_some()) {
                    shared.push(class);
                }
            }
        }
        let minimal = |class: &&ClassId| !shared.iter().any(|other| other != *class && self.inherits(*other, **class));
        self.intersect(
            shared.iter().filter(minimal).map(|&class| self.common_arguments(&types, class, depth)).collect(),
        )
    }

    /// A type variable that bounds all the types.
    fn common_variable(&self, types: &[&Type]) -> Option<Type> {
        let mut candidate = types[0];
        while let Type::Var(var) = candidate {
            if types.iter().all(|ty| self.attempt(|| self.is_subtype(ty, candidate))) {
                return Some(candidate.clone());
            }
            candidate = &self.bounds(*var)[0];
        }
        None
    }

    fn common_arguments(&self, types: &[&Type], class: ClassId, depth: u32) -> Type {
        let parents: Vec<Type> = types.iter().filter_map(|ty| self.as_super(ty, class)).collect();
        if parents.iter().any(|parent| self.is_raw(parent)) {
            return Type::raw(class);
        }
        let common = |index: usize| {
            let first = &parents[0].args()[index];
            if parents.iter().all(|parent| self.attempt(|| self.is_same(&parent.args()[index], first))) {
                return first.clone();
            }
            let upper = |parent: &Type| match &parent.args()[index] {
                Type::Extends(bound) => Some(Type::clone(bound)),
                Type::Any | Type::Super(_) => None,
                arg => Some(arg.clone()),
            };
            match parents.iter().map(upper).collect::<Option<Vec<Type>>>() {
                Some(uppers) if depth < MAX_DEPTH => Type::Extends(Rc::new(self.lub_within(&uppers, depth + 1))),
                _ => Type::Any,
            }
        };
        Type::Class(class, (0..self.type_params(class).len()).map(common).collect())
    }

    pub(crate) fn glb(&self, types: &[Type]) -> Type {
        let below = |sub: &Type, sup: &Type| self.attempt(|| self.is_subtype(sub, sup));
        let mut kept: Vec<Type> = Vec::new();
        for ty in types
            .iter()
            .flat_map(|ty| if let Type::Intersection(parts) = ty { parts } else { std::slice::from_ref(ty) })
        {
            if !kept.iter().any(|other| below(other, ty) && !(other.class() == ty.class() && self.is_raw(other))) {
                kept.retain(|other| !below(ty, other));
                kept.push(ty.clone());
            }
        }
        self.intersect(kept)
    }

    /// An intersection with its class first, since that is what it erases to.
    pub(crate) fn intersect(&self, mut parts: Vec<Type>) -> Type {
        parts.sort_by_key(|part| part.class().is_some_and(|class| self.is_interface(class)));
        match parts.len() {
            0 => self.object_type(),
            1 => parts.remove(0),
            _ => Type::Intersection(parts.into()),
        }
    }
}
