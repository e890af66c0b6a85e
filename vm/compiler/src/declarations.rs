//! The rules for declarations (JLS 7.5, 8, 9). They matter only to `check`: a class that breaks one still runs
//! as far as it can.

use brvm_bytecode::{ClassId, MethodId};
use brvm_grammar::ast::{self, ClassKind, MethodKind, flags};
use brvm_grammar::{Diagnostic, Span};
use hashbrown::HashSet;

use crate::Compiler;
use crate::project::FileId;
use crate::symbols::Nature;
use crate::types::Type;

struct Review<'c> {
    compiler: &'c Compiler,
    class: ClassId,
    decl: &'c ast::ClassDecl,
    file: FileId,
    found: Vec<Diagnostic>,
}

impl Compiler {
    pub(crate) fn check_unit(&self, file: FileId) -> Vec<Diagnostic> {
        let imports = self.imports(file).iter().filter_map(|import| self.check_import(file, import));
        let mut found: Vec<Diagnostic> = imports.map(|why| Diagnostic::clone(&why)).collect();
        found.extend(self.repeats(
            file,
            "a class",
            self.unit(file).iter().flat_map(|unit| &unit.classes).map(|decl| decl.name),
        ));
        found
    }

    fn repeats(&self, file: FileId, what: &str, names: impl Iterator<Item = ast::Ident>) -> Vec<Diagnostic> {
        let mut seen = HashSet::new();
        let repeated = |name: ast::Ident| {
            let message = format!("{what} named `{}` is already declared here", name.name);
            Diagnostic::error(self.source(file), name.span, message).with_hint("rename or remove one of them")
        };
        names.filter(|name| !seen.insert(name.name)).map(repeated).collect()
    }

    pub(crate) fn check_declaration(&self, class: ClassId) -> Vec<Diagnostic> {
        let (Some(decl), Some(file)) = (self.decl(class), self.class(class).file()) else { return Vec::new() };
        let mut review = Review { compiler: self, class, decl, file, found: Vec::new() };
        review.parents();
        review.fields();
        review.methods();
        review.abstract_methods();
        let members = self.member_classes(class).iter().filter_map(|&member| Some(self.decl(member)?.name));
        review.found.extend(self.repeats(file, "a class", members));
        review.found
    }
}

impl Review<'_> {
    fn report(&mut self, span: Span, message: String, hint: impl Into<String>) {
        self.found.push(Diagnostic::error(self.compiler.source(self.file), span, message).with_hint(hint));
    }

    fn note_absent<'t>(&mut self, types: impl IntoIterator<Item = &'t Type>) {
        self.found.extend(types.into_iter().filter_map(Type::absent).map(|absent| Diagnostic::clone(&absent.why)));
    }

    fn parents(&mut self) {
        let (compiler, decl) = (self.compiler, self.decl);
        let header = compiler.header(self.class);
        self.found.extend(header.broken.iter().chain(&header.incomplete).map(|why| Diagnostic::clone(why)));
        self.note_absent(header.parents());
        self.note_absent(compiler.own_type_params(self.class).iter().flat_map(|&var| compiler.bounds(var)));
        let scope = compiler.header_scope(self.class);
        for (written, must_be_interface) in
            decl.extends.iter().map(|ty| (ty, false)).chain(decl.interfaces.iter().map(|ty| (ty, true)))
        {
            let Some(parent) = compiler.resolve_type(written, &scope).class().filter(|&id| compiler.decl(id).is_some())
            else {
                continue;
            };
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

    fn fields(&mut self) {
        let compiler = self.compiler;
        let fields = &compiler.members(self.class).fields;
        self.note_absent(fields.iter().map(|&field| compiler.field_type(field)));
        let names = fields
            .iter()
            .map(|&field| compiler.field(field))
            .map(|field| ast::Ident { name: field.name, span: field.span });
        self.found.extend(compiler.repeats(self.file, "a field", names));
        for field in fields[self.decl.components.len()..].iter().map(|&field| compiler.field(field)) {
            if self.decl.kind == ClassKind::Record && !field.has(flags::STATIC) {
                let message = "a record has no instance fields beside its components".into();
                self.report(field.span, message, "add it to the record's header, or declare it `static`");
            }
        }
    }

    fn methods(&mut self) {
        let compiler = self.compiler;
        let members = compiler.members(self.class);
        let mut seen = HashSet::new();
        for &method in members.constructors.iter().chain(&members.methods) {
            let (symbol, signature) = (compiler.method(method), compiler.signature(method));
            let Some(decl) = symbol.decl() else { continue };
            self.note_absent(signature.params.iter().chain([&signature.result]).chain(&signature.throws));
            let erased: Vec<ClassId> = signature.params.iter().map(|ty| compiler.class_of(ty)).collect();
            if signature.params.iter().all(|ty| compiler.erase(ty).absent().is_none())
                && !seen.insert((symbol.name, erased))
            {
                let message = format!("`{}` is already declared in this class", compiler.show_method(method));
                self.report(symbol.span, message, "overloads must differ in the classes of their parameters");
            }
            self.body(method, decl);
            if decl.kind == MethodKind::Method {
                self.overriding(method, decl);
            }
        }
    }

    fn body(&mut self, method: MethodId, decl: &ast::MethodDecl) {
        let symbol = self.compiler.method(method);
        let in_interface = self.compiler.is_interface(self.class);
        let needs_body = symbol.has(flags::DEFAULT | flags::STATIC | flags::PRIVATE);
        let (reason, hint) = match decl.body.is_some() {
            true if symbol.has(flags::ABSTRACT | flags::NATIVE) => {
                ("is abstract, so it cannot have a body", "remove the body, or the modifier")
            }
            true if in_interface && !needs_body => ("is an interface's method with a body", "declare it `default`"),
            false if !symbol.has(flags::NATIVE) && (needs_body || !symbol.has(flags::ABSTRACT)) => {
                ("has no body", "put `{ ... }` in place of the `;`, or declare it `abstract`")
            }
            _ => return,
        };
        self.report(symbol.span, format!("`{}` {reason}", decl.name.name), hint);
    }

    fn overriding(&mut self, method: MethodId, decl: &ast::MethodDecl) {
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
            && !namesakes().any(|other| is_overridden(&other))
        {
            let names = ancestors[1..]
                .iter()
                .flat_map(|&owner| &compiler.members(owner).methods)
                .map(|&other| compiler.method(other).name.as_str());
            let hint = match namesakes().next() {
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

    /// Why one method may not override another (JLS 8.4.8.3).
    fn clash(&self, method: MethodId, other: MethodId) -> Option<(String, String)> {
        let compiler = self.compiler;
        let (own, inherited) = (compiler.method(method), compiler.method(other));
        let openness = |modifiers: u32| {
            [flags::PRIVATE, 0, flags::PROTECTED, flags::PUBLIC].iter().position(|&access| modifiers & 0b111 == access)
        };
        let seen =
            |ty: &Type| compiler.erase(&compiler.member_type(&compiler.this_type(self.class), inherited.class, ty));
        let (result, wanted) =
            (compiler.erase(&compiler.signature(method).result), seen(&compiler.signature(other).result));
        let is_known = |ty: &Type| ty.absent().is_none() && compiler.absent_ancestor(compiler.class_of(ty)).is_none();
        let allowed: Vec<Type> = compiler.signature(other).throws.iter().map(seen).collect();
        let is_new = |ty: &&Type| {
            compiler.is_checked(compiler.class_of(ty))
                && !allowed.iter().any(|wider| compiler.is_subtype(ty, wider) || !is_known(wider))
        };
        Some(if inherited.has(flags::FINAL) {
            ("that one is final".into(), "choose another name".into())
        } else if own.has(flags::STATIC) != inherited.has(flags::STATIC) {
            ("only one of them is static".into(), "declare both `static`, or neither".into())
        } else if openness(own.flags) < openness(inherited.flags) {
            let access = if inherited.has(flags::PUBLIC) { "public" } else { "protected" };
            ("this one is less accessible".into(), format!("declare it `{access}`"))
        } else if is_known(&result)
            && is_known(&wanted)
            && !compiler.inherits(compiler.class_of(&result), compiler.class_of(&wanted))
        {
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

    fn abstract_methods(&mut self) {
        let (compiler, class) = (self.compiler, self.class);
        let has_bodies = self.decl.constants.iter().any(|constant| constant.body.is_some());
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
