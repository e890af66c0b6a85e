//! What a class may extend, implement and permit (JLS 8.1.4 to 8.1.6).

use brvm_grammar::Diagnostic;
use brvm_grammar::ast::{ClassKind, flags};
use hashbrown::HashSet;

use super::{Place, Review};
use crate::types::Type;

impl Review<'_> {
    pub(super) fn parents(&mut self) {
        let (compiler, decl) = (self.compiler, self.decl);
        let header = compiler.header(self.class);
        self.found.extend(header.broken.iter().chain(&header.incomplete).map(|why| Diagnostic::clone(why)));
        self.note_absent(header.parents());
        self.inherited_twice();
        let scope = compiler.header_scope(self.class);
        let place = Place { scope: &scope, class: self.class, is_static: !compiler.class(self.class).is_inner };
        let mut seen = HashSet::new();
        for (written, must_be_interface) in
            decl.extends.iter().map(|ty| (ty, false)).chain(decl.interfaces.iter().map(|ty| (ty, true)))
        {
            self.written([written], place);
            let ty = compiler.resolve_type(written, &scope);
            let Some(parent) = ty.class().filter(|&id| compiler.decl(id).is_some()) else { continue };
            let is = |name| compiler.inherits(parent, compiler.library_class(name));
            let (name, modifiers) = (compiler.simple_name(parent), compiler.flags(parent));
            let (reason, hint) = match (compiler.is_interface(parent), must_be_interface) {
                (true, false) => ("is an interface, so a class cannot extend it", "write `implements`"),
                (false, true) if compiler.is_interface(self.class) => {
                    ("is a class, so an interface cannot extend it", "name an interface here")
                }
                (false, true) => ("is a class, so it cannot be implemented", "write `extends`"),
                _ if modifiers & flags::FINAL != 0 => {
                    ("is final, so it cannot be extended", "keep one in a field instead")
                }
                _ if !seen.insert(parent) => ("is named twice", "remove one of them"),
                _ if is("java.lang.Enum") || is("java.lang.Record") => {
                    ("cannot be extended", "declare an `enum` or a `record` instead")
                }
                _ if is("java.lang.Throwable") && !compiler.type_params(self.class).is_empty() => {
                    ("cannot be extended by a generic class", "`catch` could not tell the type arguments apart")
                }
                _ if ty.args().iter().rev().take(compiler.own_type_params(parent).len()).any(Type::is_wildcard) => {
                    ("cannot be inherited with a wildcard", "name a type in place of the `?`")
                }
                _ if modifiers & flags::SEALED == 0 => continue,
                _ if !compiler.permitted(parent).contains(&self.class) => {
                    ("is sealed and does not permit this class", "add it to the `permits` list")
                }
                _ if decl.kind == ClassKind::Enum
                    || compiler.flags(self.class) & (flags::FINAL | flags::SEALED | flags::NON_SEALED) != 0 =>
                {
                    continue;
                }
                _ => (
                    "is sealed, so this class must say how it can be extended",
                    "declare it `final`, `sealed` or `non-sealed`",
                ),
            };
            self.report(written.span, format!("`{name}` {reason}"), hint);
        }
    }

    /// A generic class is inherited with one list of arguments only.
    fn inherited_twice(&mut self) {
        let compiler = self.compiler;
        let header = compiler.header(self.class);
        for &ancestor in &compiler.ancestors(self.class)[1..] {
            let mut seen = header.parents().filter_map(|parent| compiler.as_super(parent, ancestor));
            if let Some(first) = seen.next()
                && let Some(other) = seen.find(|other| other.absent().is_none() && !compiler.is_same(other, &first))
                && first.absent().is_none()
            {
                let message =
                    format!("this class inherits both `{}` and `{}`", compiler.show(&first), compiler.show(&other));
                return self.report(self.decl.name.span, message, "the type arguments must be the same");
            }
        }
    }

    pub(super) fn permits(&mut self) {
        let (compiler, decl, class) = (self.compiler, self.decl, self.class);
        let has = |flag| decl.modifiers.flags & flag != 0;
        let parents_of = |class| compiler.header(class).parents().filter_map(Type::class);
        let is_stranger = |other| compiler.is_known(&Type::raw(other)) && !parents_of(other).any(|it| it == class);
        let (reason, hint) = if !has(flags::SEALED) && !decl.permits.is_empty() {
            ("has a `permits` list, but is not sealed".to_owned(), "declare it `sealed`")
        } else if has(flags::SEALED) && decl.permits.is_empty() && compiler.permitted(class).is_empty() {
            ("is sealed, but nothing extends it".into(), "add a subclass, or remove `sealed`")
        } else if let Some(other) = compiler.permitted(class).into_iter().find(|&other| is_stranger(other)) {
            (format!("permits `{}`, which does not extend it", compiler.simple_name(other)), "take it off the list")
        } else if has(flags::NON_SEALED)
            && compiler.absent_ancestor(class).is_none()
            && !parents_of(class).any(|parent| compiler.flags(parent) & flags::SEALED != 0)
        {
            ("is `non-sealed`, but extends nothing that is sealed".into(), "remove `non-sealed`")
        } else {
            return;
        };
        self.report(decl.name.span, format!("`{}` {reason}", decl.name.name), hint);
    }
}
