//! Overriding, and the methods that a class inherits or must implement (JLS 8.4.8, 9.4.1).

use brvm_bytecode::MethodId;
use brvm_grammar::Span;
use brvm_grammar::ast::{self, ClassKind, flags};

use super::{Review, openness};
use crate::symbols::Nature;
use crate::types::Type;

impl Review<'_> {
    pub(super) fn overriding(&mut self, method: MethodId, decl: &ast::MethodDecl) {
        let (compiler, class) = (self.compiler, self.class);
        let symbol = compiler.method(method);
        let ancestors = compiler.ancestors(class);
        let namesakes =
            || ancestors[1..].iter().flat_map(|&owner| compiler.declared_methods(owner, symbol.name)).copied();
        let is_overridden = |&other: &MethodId| {
            let inherited = compiler.method(other);
            compiler.is_inherited(class, inherited.class, inherited.flags)
                && !(inherited.has(flags::STATIC) && compiler.is_interface(inherited.class))
                && (inherited.has(flags::PUBLIC) || !compiler.is_interface(class))
                && compiler.same_signature(method, other, class)
        };
        if let Some((other, (reason, hint))) =
            namesakes().filter(is_overridden).find_map(|other| Some((other, self.clash(method, other)?)))
        {
            let owner = compiler.simple_name(compiler.method(other).class);
            self.report(
                symbol.span,
                format!("`{}` cannot override the method of `{owner}`: {reason}", symbol.name),
                hint,
            );
        }
        let is_marked = decl
            .modifiers
            .annotations
            .iter()
            .any(|annotation| matches!(annotation.name[..], [only] if only.name == "Override"));
        let is_accessor = self.decl.components.iter().any(|component| component.name.name == symbol.name);
        if is_marked
            && !is_accessor
            && compiler.absent_ancestor(class).is_none()
            && (symbol.has(flags::STATIC) || !namesakes().any(|other| is_overridden(&other)))
        {
            let names = ancestors[1..]
                .iter()
                .flat_map(|&owner| &compiler.members(owner).methods)
                .map(|&other| compiler.method(other).name.as_str());
            let hint = match namesakes().next() {
                _ if symbol.has(flags::STATIC) => Some("a static method cannot override".into()),
                Some(other) => Some(format!("the inherited method is `{}`", compiler.show_method(other))),
                None => crate::symbols::did_you_mean(&symbol.name, names),
            };
            // The JDK's class may have a method that brvm's lacks.
            if hint.is_some()
                || ancestors[1..].iter().all(|&owner| owner == compiler.object() || !compiler.is_builtin(owner))
            {
                let message =
                    format!("`{}` is marked `@Override`, but overrides nothing", compiler.show_method(method));
                self.report(symbol.span, message, hint.unwrap_or_else(|| "check its name and parameters".into()));
            }
        }
    }

    /// A parameter of a method, or its result, as a member of this class and with the type variables of `like`.
    fn seen(&self, method: MethodId, like: MethodId, param: Option<usize>) -> Type {
        let (compiler, signature) = (self.compiler, self.compiler.signature(method));
        let declared = param.map_or(&signature.result, |index| &signature.params[index]);
        let vars: Vec<Type> = compiler.signature(like).type_params.iter().map(|&var| Type::Var(var)).collect();
        let ty = compiler.member_type(&compiler.this_type(self.class), compiler.method(method).class, declared);
        if vars.len() == signature.type_params.len() {
            ty.substitute(&signature.type_params, &vars)
        } else {
            compiler.erase(&ty)
        }
    }

    /// For two methods with the same erasure (JLS 8.4.2).
    fn is_subsignature(&self, method: MethodId, other: MethodId) -> bool {
        let (compiler, params) = (self.compiler, &self.compiler.signature(method).params);
        let is_same = |(index, own): (usize, &Type)| {
            let theirs = self.seen(other, method, Some(index));
            own.absent().or(theirs.absent()).is_some() || compiler.is_same(own, &theirs)
        };
        params.iter().enumerate().all(is_same) || *params == compiler.erased_params(other, self.class)
    }

    /// Whether one method's result can stand for another's (JLS 8.4.5).
    fn can_return(&self, method: MethodId, other: MethodId) -> bool {
        let compiler = self.compiler;
        let (own, theirs) = (self.seen(method, method, None), self.seen(other, method, None));
        match own.primitive().or(theirs.primitive()) {
            Some(_) => own == theirs,
            None if !compiler.is_known(&own) || !compiler.is_known(&theirs) => true,
            None => compiler.is_subtype(&own, &theirs) || own == compiler.erase(&theirs),
        }
    }

    /// Methods of one signature that arrive from unrelated supertypes must agree.
    pub(super) fn inherited_methods(&mut self) {
        let (compiler, class) = (self.compiler, self.class);
        if compiler.header(class).interfaces.is_empty() || compiler.absent_ancestor(class).is_some() {
            return;
        }
        let ancestors = compiler.ancestors(class);
        let owner = |method: MethodId| compiler.method(method).class;
        let interfaces = compiler.header(class).interfaces.iter().filter_map(Type::class);
        let added: Vec<_> = interfaces.flat_map(|interface| compiler.ancestors(interface).to_vec()).collect();
        let inherited =
            added.iter().filter(|&&it| it != compiler.object()).flat_map(|&it| &compiler.members(it).methods);
        for &method in inherited.filter(|&&method| !compiler.method(method).has(flags::STATIC | flags::PRIVATE)) {
            let namesakes =
                ancestors.iter().flat_map(|&it| compiler.declared_methods(it, compiler.method(method).name));
            let is_rival = |&other: &MethodId| {
                let symbol = compiler.method(other);
                !(symbol.has(flags::PRIVATE) || symbol.has(flags::STATIC) && compiler.is_interface(symbol.class))
                    && symbol.class != compiler.object()
                    && compiler.same_signature(other, method, class)
            };
            let rivals: Vec<MethodId> = namesakes.copied().filter(is_rival).collect();
            let is_overridden = |&it: &MethodId| {
                rivals.iter().any(|&other| owner(other) != owner(it) && compiler.inherits(owner(other), owner(it)))
            };
            // A class's method comes first, and settles the matter.
            let rival = rivals.iter().copied().find(|other| owner(*other) != owner(method) && !is_overridden(other));
            if let Some(rival) = rival.filter(|&rival| owner(rival) != class && !is_overridden(&method))
                && let Some((reason, hint)) = self.conflict(rival, method)
            {
                let [a, b] = [method, rival].map(|method| compiler.simple_name(owner(method)));
                let message =
                    format!("`{}` is inherited from both `{a}` and `{b}`: {reason}", compiler.show_method(method));
                return self.report(self.decl.name.span, message, hint);
            }
        }
    }

    /// Why a class cannot inherit `rival` beside a method of an interface.
    fn conflict(&self, rival: MethodId, method: MethodId) -> Option<(String, String)> {
        let compiler = self.compiler;
        let symbol = compiler.method(rival);
        if !symbol.has(flags::ABSTRACT | flags::DEFAULT) {
            self.clash(rival, method).map(|(reason, _)| (reason, "override it in this class".into()))
        } else if !self.can_return(rival, method) && !self.can_return(method, rival) {
            Some(("their results differ".into(), "rename one of them".into()))
        } else if compiler.is_interface(symbol.class)
            && (symbol.flags | compiler.method(method).flags) & flags::DEFAULT != 0
        {
            let choice = format!("{}.super.{}(...)", compiler.simple_name(compiler.method(method).class), symbol.name);
            Some(("neither overrides the other".into(), format!("override it here; `{choice}` calls that one")))
        } else {
            None
        }
    }

    /// Why one method may not override another (JLS 8.4.8.3).
    fn clash(&self, method: MethodId, other: MethodId) -> Option<(String, String)> {
        let compiler = self.compiler;
        let (own, inherited) = (compiler.method(method), compiler.method(other));
        let seen =
            |ty: &Type| compiler.erase(&compiler.member_type(&compiler.this_type(self.class), inherited.class, ty));
        let (result, wanted) = (self.seen(method, method, None), self.seen(other, method, None));
        let allowed: Vec<Type> = compiler.signature(other).throws.iter().map(seen).collect();
        let is_new = |ty: &&Type| {
            compiler.is_checked(compiler.class_of(ty))
                && !allowed.iter().any(|wider| compiler.is_subtype(ty, wider) || !compiler.is_known(wider))
        };
        Some(if inherited.has(flags::FINAL) {
            ("that one is final".into(), "choose another name".into())
        } else if own.has(flags::DEFAULT) && inherited.class == compiler.object() {
            ("a default method cannot replace it".into(), "override it in the classes instead".into())
        } else if own.class == self.class && !self.is_subsignature(method, other) {
            let params = (0..compiler.signature(other).params.len()).map(|index| self.seen(other, other, Some(index)));
            let hint = format!("give it the parameters `({})`", compiler.show_all(&params.collect::<Vec<_>>()));
            ("their parameters differ, though they erase to the same classes".into(), hint)
        } else if own.has(flags::STATIC) != inherited.has(flags::STATIC) {
            ("only one of them is static".into(), "declare both `static`, or neither".into())
        } else if openness(own.flags) < openness(inherited.flags) {
            let access = if inherited.has(flags::PUBLIC) { "public" } else { "protected" };
            ("this one is less accessible".into(), format!("declare it `{access}`"))
        } else if !self.can_return(method, other) {
            (
                format!("it returns `{}`", compiler.show(&result)),
                format!("return `{}`, as that one does", compiler.show(&wanted)),
            )
        } else {
            let thrown = compiler.show(compiler.signature(method).throws.iter().find(is_new)?);
            (
                format!("that one does not throw `{thrown}`"),
                "catch the exception here, or wrap it in an unchecked one".into(),
            )
        })
    }

    pub(super) fn abstract_methods(&mut self) {
        let (compiler, class) = (self.compiler, self.class);
        let constants = &self.decl.constants;
        let has_bodies = !constants.is_empty() && constants.iter().all(|constant| constant.body.is_some());
        if compiler.flags(class) & flags::ABSTRACT != 0 || has_bodies || compiler.absent_ancestor(class).is_some() {
            return;
        }
        let ancestors = compiler.ancestors(class);
        let methods = ancestors.iter().flat_map(|&owner| &compiler.members(owner).methods).copied();
        let is_missing = |&method: &MethodId| {
            // An implementation that is merely not public has an error of its own.
            let same = |&other: &MethodId| other != method && compiler.same_signature(other, method, class);
            compiler.method(method).has(flags::ABSTRACT)
                && compiler.implementation(class, method).is_none()
                && !compiler.declared_methods(class, compiler.method(method).name).iter().any(same)
        };
        let Some(missing) = methods.into_iter().find(is_missing) else { return };
        let (name, owner, method) =
            (compiler.simple_name(class), compiler.method(missing).class, compiler.show_method(missing));
        if let Some(bare) = constants.iter().find(|it| it.body.is_none()).filter(|_| owner == class) {
            let message = format!("`{}` does not implement `{method}`", bare.name.name);
            return self.report(bare.name.span, message, "give every constant a body with that method");
        }
        if owner == class {
            let message = format!("`{method}` is abstract, but its class is not");
            return self.report(
                compiler.method(missing).span,
                message,
                format!("declare `{name}` as `abstract`, or give the method a body"),
            );
        }
        let is_named = compiler.class(class).nature != Nature::Anonymous;
        let span =
            if is_named { self.decl.name.span } else { Span { end: self.decl.span.start + 1, ..self.decl.span } };
        let hint = if is_named && self.decl.kind == ClassKind::Class {
            "add that method, or declare the class `abstract`"
        } else {
            "add that method"
        };
        self.report(span, format!("`{name}` does not implement `{method}` of `{}`", compiler.simple_name(owner)), hint);
    }
}
