//! Inheritance of members, overriding and access (JLS 6.6, 8.2, 8.4.8).

use std::rc::Rc;

use brvm_bytecode::{ClassId, FieldId, MethodId};
use brvm_grammar::Name;
use brvm_grammar::ast::flags;

use crate::Compiler;
use crate::types::Type;

impl Compiler {
    /// Whether `class` inherits a member of `owner` that has these modifiers.
    pub(crate) fn is_inherited(&self, class: ClassId, owner: ClassId, modifiers: u32) -> bool {
        class == owner
            || modifiers & (flags::PUBLIC | flags::PROTECTED) != 0
            || modifiers & flags::PRIVATE == 0 && self.class(class).package == self.class(owner).package
    }

    /// Whether code in `from` may use a member of `owner` that has these modifiers.
    pub(crate) fn is_accessible(&self, from: ClassId, owner: ClassId, modifiers: u32) -> bool {
        if modifiers & flags::PUBLIC != 0 {
            true
        } else if modifiers & flags::PRIVATE != 0 {
            self.outermost(from) == self.outermost(owner)
        } else {
            let in_subclass = || self.enclosing_classes(from).any(|class| self.inherits(class, owner));
            self.class(from).package == self.class(owner).package || modifiers & flags::PROTECTED != 0 && in_subclass()
        }
    }

    pub(crate) fn is_class_accessible(&self, from: ClassId, class: ClassId) -> bool {
        self.is_accessible(from, self.class(class).outer.unwrap_or(class), self.flags(class))
    }

    pub(crate) fn member_class(&self, class: ClassId, name: Name) -> Option<ClassId> {
        let declared =
            |owner| self.member_classes(owner).iter().copied().find(|&member| self.class(member).name == name);
        declared(class).or_else(|| {
            let inherited = |&owner: &ClassId| {
                declared(owner).filter(|&member| self.is_inherited(class, owner, self.flags(member)))
            };
            self.ancestors(class)[1..].iter().find_map(inherited)
        })
    }

    /// The field that a name means in a class. One that is not inherited is found only if there is no other,
    /// so that the caller can say why it is out of reach.
    pub(crate) fn member_field(&self, class: ClassId, name: Name) -> Option<FieldId> {
        let ancestors = self.ancestors(class);
        let fields = || ancestors.iter().filter_map(|&owner| self.declared_field(owner, name));
        let inherited = |&field: &FieldId| self.is_inherited(class, self.field(field).class, self.field(field).flags);
        fields().find(inherited).or_else(|| fields().next())
    }

    /// The methods of that name in a class and its supertypes, without those that are overridden or hidden.
    pub(crate) fn member_methods(&self, class: ClassId, name: Name) -> Rc<[MethodId]> {
        if let Some(known) = self.member_methods.borrow().get(&(class, name)) {
            return known.clone();
        }
        let mut found: Vec<MethodId> = Vec::new();
        for &owner in self.ancestors(class).iter() {
            let nearer = found.len();
            for &method in self.declared_methods(owner, name) {
                if owner != class && self.method(method).has(flags::STATIC) && self.is_interface(owner) {
                    continue;
                }
                let overrides = |&other: &MethodId| self.same_signature(other, method, class);
                match found[..nearer].iter().position(overrides) {
                    Some(index) if self.is_preferred(method, found[index], class) => found[index] = method,
                    Some(_) => {}
                    None => found.push(method),
                }
            }
        }
        let found: Rc<[MethodId]> = found.into();
        self.member_methods.borrow_mut().insert((class, name), found.clone());
        found
    }

    /// Between two inherited methods of one signature, neither overriding the other.
    fn is_preferred(&self, method: MethodId, nearer: MethodId, class: ClassId) -> bool {
        let symbol = self.method(nearer);
        if self.inherits(symbol.class, self.method(method).class) {
            return false;
        }
        let result = |method| {
            self.class_of(&self.member_type(
                &self.this_type(class),
                self.method(method).class,
                &self.signature(method).result,
            ))
        };
        let narrower = || result(method) != result(nearer) && self.inherits(result(method), result(nearer));
        symbol.class == self.object() && !symbol.has(flags::PUBLIC) || symbol.has(flags::ABSTRACT) && narrower()
    }

    /// Whether two methods of one name are override-equivalent as members of `class` (JLS 8.4.2).
    pub(crate) fn same_signature(&self, method: MethodId, other: MethodId, class: ClassId) -> bool {
        if let (Some(left), Some(right)) = (self.method(method).decl(), self.method(other).decl())
            && left.params.len() != right.params.len()
        {
            return false;
        }
        let (left, right) = (&self.signature(method).params, &self.signature(other).params);
        let through = |class: ClassId| self.erased_params(method, class) == self.erased_params(other, class);
        let owner = self.method(method).class;
        left.iter().map(|ty| self.erase(ty)).eq(right.iter().map(|ty| self.erase(ty)))
            || through(class)
            || owner != class && self.inherits(owner, self.method(other).class) && through(owner)
    }

    pub(crate) fn erased_params(&self, method: MethodId, class: ClassId) -> Vec<Type> {
        let (signature, site) = (self.signature(method), self.this_type(class));
        let bounds: Vec<Type> = signature.type_params.iter().map(|&var| self.bounds(var)[0].clone()).collect();
        let erase = |ty: &Type| {
            self.erase(&self.member_type(
                &site,
                self.method(method).class,
                &ty.substitute(&signature.type_params, &bounds),
            ))
        };
        signature.params.iter().map(erase).collect()
    }

    /// The method that a virtual call of `method` reaches on an object of `class`, if there is one.
    pub(crate) fn implementation(&self, class: ClassId, method: MethodId) -> Option<MethodId> {
        let called = self.method(method);
        if called.has(flags::PRIVATE) {
            return Some(method);
        }
        let overrides = |&candidate: &MethodId| {
            let symbol = self.method(candidate);
            candidate == method
                || !symbol.has(flags::PRIVATE | flags::STATIC)
                    && (symbol.has(flags::PUBLIC) || !self.is_interface(called.class))
                    && self.is_inherited(symbol.class, called.class, called.flags)
                    && self.same_signature(candidate, method, class)
                    // Old code may have a `remove(K, V)` of its own, which on a JVM leaves `Map`'s newer one alone.
                    && self.signature(candidate).result.kind() == self.signature(method).result.kind()
        };
        let ancestors = self.ancestors(class);
        let candidates = ancestors.iter().flat_map(|&owner| self.declared_methods(owner, called.name)).copied();
        let mut abstract_in: Vec<ClassId> = Vec::new();
        for candidate in candidates.filter(overrides) {
            let symbol = self.method(candidate);
            if symbol.has(flags::ABSTRACT) {
                abstract_in.push(symbol.class);
            } else if !abstract_in.iter().any(|&nearer| self.inherits(nearer, symbol.class)) {
                // A raw subclass can override the candidate without seeming to override the called method.
                let settled = candidate == method || symbol.class == class;
                return if settled { Some(candidate) } else { self.implementation(class, candidate) };
            }
        }
        None
    }

    /// A method of the built-in library, by its erased signature: `valueOf(int)`.
    pub(crate) fn library_method(&self, class: ClassId, signature: &str) -> MethodId {
        let name = signature.split('(').next().unwrap_or_default();
        if let Some(&known) = self.library_methods.borrow().get(&(class, Name::new(signature))) {
            return known;
        }
        let candidates = match name {
            "<init>" => &self.members(class).constructors,
            _ => self.declared_methods(class, Name::new(name)),
        };
        let found = candidates.iter().copied().find(|&method| self.erased_signature(method) == signature);
        let method = found.unwrap_or_else(|| match &self.header(class).broken {
            Some(why) => panic!("the built-in library does not parse: {why}"),
            None => panic!("the built-in library lacks {}.{signature}", self.class(class).name),
        });
        self.library_methods.borrow_mut().insert((class, Name::new(signature)), method);
        method
    }

    pub(crate) fn library_field(&self, class: ClassId, name: &str) -> FieldId {
        let found = self.declared_field(class, Name::new(name));
        found.unwrap_or_else(|| panic!("the built-in library lacks {}.{name}", self.class(class).name))
    }
}
