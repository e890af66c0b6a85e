//! Functional interfaces and their function types (JLS 9.8, 9.9).

use brvm_bytecode::{ClassId, MethodId};
use brvm_grammar::ast::flags;

use super::Type;
use crate::Compiler;

pub(crate) struct Function {
    /// The functional interface, without wildcards.
    pub interface: Type,
    pub method: MethodId,
    pub params: Vec<Type>,
    pub result: Type,
    pub throws: Vec<Type>,
}

impl Compiler {
    fn single_abstract_method(&self, class: ClassId) -> Option<MethodId> {
        *self.class(class).function.get_or_init(|| {
            let of_object = |method: MethodId| {
                let inherited = self.declared_methods(self.object(), self.method(method).name).iter();
                inherited
                    .filter(|&&other| self.method(other).has(flags::PUBLIC))
                    .any(|&other| self.same_signature(method, other, class))
            };
            let mut found = None;
            for &ancestor in self.ancestors(class).iter().filter(|_| self.is_interface(class)) {
                for &method in &self.members(ancestor).methods {
                    let symbol = self.method(method);
                    let counts =
                        symbol.has(flags::ABSTRACT) && self.member_methods(class, symbol.name).contains(&method);
                    if counts && !of_object(method) && found.replace(method).is_some() {
                        return None;
                    }
                }
            }
            found
        })
    }

    /// The part of a lambda's target type that is a functional interface.
    fn functional_part(&self, target: &Type) -> Option<(Type, MethodId)> {
        match self.shallow(target) {
            ty @ Type::Class(class, _) => Some((ty, self.single_abstract_method(class)?)),
            Type::Intersection(parts) => parts.iter().find_map(|part| self.functional_part(part)),
            Type::Var(var) => match &self.type_var(var).captured {
                Some(Type::Super(bound)) => self.functional_part(bound),
                _ => None,
            },
            _ => None,
        }
    }

    /// The function type of a target. The types of a lambda's parameters, where they are written, settle
    /// the target's wildcards (JLS 18.5.3).
    pub(crate) fn function_type(&self, target: &Type, written: Option<&[Type]>) -> Option<Function> {
        let (mut interface, method) = self.functional_part(target)?;
        let (class, owner) = (interface.class()?, self.method(method).class);
        let signature = self.signature(method);
        if interface.args().iter().any(Type::is_wildcard) && !self.is_raw(&interface) {
            let params = self.type_params(class);
            let settled = self.fresh_variables(params, Type::clone);
            let open = Type::Class(class, settled.iter().cloned().collect());
            for (declared, written) in signature.params.iter().zip(written.unwrap_or_default()) {
                self.attempt(|| self.is_same(&self.member_type(&open, owner, declared), written));
            }
            let ground = |((arg, settled), param): ((&Type, &Type), _)| match (arg, self.shallow(settled)) {
                (Type::Extends(bound) | Type::Super(bound), Type::Infer(_)) => Type::clone(bound),
                (Type::Any, Type::Infer(_)) => self.erase(&Type::Var(param)),
                (arg, settled) if arg.is_wildcard() => settled,
                (arg, _) => arg.clone(),
            };
            let args = interface.args().iter().zip(&settled).zip(params.iter().copied()).map(ground);
            interface = Type::Class(class, args.collect());
        }
        let view = |ty: &Type| self.member_type(&interface, owner, ty);
        Some(Function {
            method,
            params: signature.params.iter().map(view).collect(),
            result: view(&signature.result),
            throws: signature.throws.iter().map(view).collect(),
            interface,
        })
    }
}
