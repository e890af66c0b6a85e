//! What a virtual call runs: a method, a bridge to it, a lambda's body or a proxy's handler.

use std::rc::Rc;

use brvm_bytecode::{ClassId, MethodId};
use brvm_grammar::{Diagnostic, Name, Span};

use crate::check::{Outward, Value, tree};
use crate::hir::CallMode;
use crate::symbols::{Class, Nature};
use crate::types::Type;
use crate::{Compiler, cached};

impl Compiler {
    pub(super) fn select_target(&self, class: ClassId, called: MethodId) -> MethodId {
        let symbol = self.class(class);
        if symbol.nature == Nature::Proxy && self.is_proxied(called) {
            return self.proxy_method(class, called);
        }
        let lambda = || symbol.function.get().copied().flatten().filter(|_| symbol.nature == Nature::Lambda);
        match self.implementation(class, called).or_else(lambda) {
            Some(target) => self.bridged(called, target),
            None => self.hidden_method(self.outward(class, called), |_, _| Err(self.unimplemented(class, called))),
        }
    }

    /// The erased signature of a method, as an instance method of `class`.
    fn outward(&self, class: ClassId, method: MethodId) -> Outward {
        let signature = self.signature(method);
        let params = signature.params.iter().map(|ty| self.erase(ty)).collect();
        Outward { class, is_static: false, params, result: self.erase(&signature.result) }
    }

    fn unimplemented(&self, class: ClassId, method: MethodId) -> Rc<Diagnostic> {
        let reported =
            || self.check_declaration(class).into_iter().find(|why| why.message.contains(&self.show_method(method)));
        self.absent_ancestor(class).unwrap_or_else(|| {
            let message = format!("`{}` does not implement `{}`", self.simple_name(class), self.show_method(method));
            Rc::new(reported().unwrap_or_else(|| Diagnostic::general(message)))
        })
    }

    /// The target itself, unless erasure makes casts necessary on the way (JLS 15.12.4.5).
    fn bridged(&self, called: MethodId, target: MethodId) -> MethodId {
        let (outer, inner) = (self.signature(called), self.signature(target));
        let passes =
            |from: &Type, to: &Type| from.kind() == to.kind() && self.inherits(self.class_of(from), self.class_of(to));
        if outer.params.iter().zip(&inner.params).all(|(from, to)| passes(from, to))
            && passes(&inner.result, &outer.result)
        {
            return target;
        }
        cached(&self.linked.bridges, (called, target), || {
            let class = self.method(target).class;
            self.hidden_method(self.outward(class, called), |checker, args| {
                if inner.result.kind() != outer.result.kind() {
                    return Err(self.unimplemented(class, called));
                }
                let targets = std::iter::once(Type::raw(class)).chain(inner.params.iter().cloned());
                let args = args.into_iter().zip(targets).map(|(arg, ty)| checker.coerce(arg, &ty)).collect();
                let call = tree::call(target, CallMode::Direct, args, inner.result.kind(), Span::default());
                Ok(checker.coerce(Value::of(call, self.erase(&inner.result)), &outer.result))
            })
        })
    }

    pub(super) fn declare_proxy(&self, interfaces: &[ClassId]) -> ClassId {
        let class = self.add_class(Class::new(Name::new("$Proxy"), Name::new("jdk.proxy"), Nature::Proxy));
        let parents = interfaces.iter().copied().chain([self.library_class("java.lang.reflect.Proxy")]);
        self.class(class).header.get_or_init(|| self.header_from(parents.map(Type::raw).collect()));
        class
    }

    fn is_proxied(&self, method: MethodId) -> bool {
        let symbol = self.method(method);
        self.is_interface(symbol.class)
            || symbol.class == self.object() && ["equals", "hashCode", "toString"].contains(&&*symbol.name)
    }

    fn proxy_method(&self, class: ClassId, called: MethodId) -> MethodId {
        let (result, span) = (&self.signature(called).result, Span::default());
        self.hidden_method(self.outward(class, called), |checker, mut args| {
            let boxed = args.split_off(1).into_iter().map(|arg| checker.as_object(arg.expr)).collect();
            let args = vec![
                args.remove(0).expr,
                tree::int(called.0 as i32, span),
                checker.array_of_class(self.object(), boxed, span),
            ];
            let answer = checker.library_call("java.lang.reflect.Proxy", "dispatch(Proxy,int,Object[])", args, span);
            Ok(if *result == Type::VOID {
                answer
            } else {
                checker.coerce(Value::of(answer, self.object_type()), result)
            })
        })
    }
}
