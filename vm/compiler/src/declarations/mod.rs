//! The rules for declarations (JLS 7.5, 8, 9). They matter only to `check`: a class that breaks one still runs
//! as far as it can.

mod modifiers;
mod overriding;
mod parents;
mod records;
mod written;

use brvm_bytecode::{ClassId, MethodId};
use brvm_grammar::ast::{self, ClassKind, MethodKind, flags};
use brvm_grammar::{Diagnostic, Name, Span};
use hashbrown::HashSet;

pub(crate) use written::Place;

use crate::Compiler;
use crate::project::FileId;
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
        for import in self.imports(file).iter().filter(|import| import.kind == ast::ImportKind::Single) {
            let (Some(class), Some(last)) = (self.qualified_class(&import.path), import.path.last()) else { continue };
            if self.type_in_file(file, last.name).and_then(|ty| ty.class()).is_some_and(|meant| meant != class) {
                let message = format!("this file has another class named `{}`", last.name);
                let hint = "remove this import, and write the class's full name where it is meant";
                found.push(Diagnostic::error(self.source(file), import.span, message).with_hint(hint));
            }
        }
        found
    }

    /// Whether a type and all its supertypes are to be had, so that a rule can be held against it.
    pub(crate) fn is_known(&self, ty: &Type) -> bool {
        ty.absent().is_none() && self.absent_ancestor(self.class_of(ty)).is_none()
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
        review.modifiers();
        review.contents();
        review.type_params(&decl.type_params, Place { scope: &self.body_scope(class), class, is_static: false });
        review.parents();
        review.permits();
        if decl.kind == ClassKind::Record {
            review.record();
        }
        review.fields();
        review.methods();
        review.abstract_methods();
        review.inherited_methods();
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

    fn written<'t>(&mut self, types: impl IntoIterator<Item = &'t ast::Type>, place: Place) {
        self.found.extend(types.into_iter().flat_map(|ty| self.compiler.check_written_type(ty, place)));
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
        let scope = &compiler.body_scope(self.class);
        for field in fields.iter().map(|&field| compiler.field(field)) {
            self.written(field.written_type(), Place { scope, class: self.class, is_static: field.has(flags::STATIC) });
        }
    }

    fn methods(&mut self) {
        let compiler = self.compiler;
        let members = compiler.members(self.class);
        let mut seen = HashSet::new();
        if self.decl.kind == ClassKind::Enum {
            seen.insert((Name::new("values"), Vec::new()));
            seen.insert((Name::new("valueOf"), vec![compiler.class_of(&compiler.string_type())]));
        }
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
            let place = Place { scope: &signature.scope, class: self.class, is_static: symbol.has(flags::STATIC) };
            self.type_params(&decl.type_params, place);
            self.written(decl.params.iter().map(|param| &param.ty).chain([&decl.result]).chain(&decl.throws), place);
            let throwable = Type::raw(compiler.library_class("java.lang.Throwable"));
            for (written, ty) in decl.throws.iter().zip(&signature.throws) {
                if compiler.is_known(ty) && !compiler.is_subtype(ty, &throwable) {
                    let message = format!("`{}` is not an exception", compiler.show(ty));
                    self.report(written.span, message, "only `Throwable` and its subclasses can be thrown");
                }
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

    /// The names and bounds of a class's or a method's type parameters (JLS 4.4).
    fn type_params(&mut self, params: &[ast::TypeParam], place: Place) {
        let compiler = self.compiler;
        self.found.extend(compiler.repeats(self.file, "a type parameter", params.iter().map(|param| param.name)));
        for param in params {
            self.written(&param.bounds, place);
            for (index, written) in param.bounds.iter().enumerate() {
                let bound = compiler.resolve_type(written, place.scope);
                self.note_absent([&bound]);
                let hint = match bound {
                    Type::Prim(_) | Type::Array(_) => "a bound is a class, an interface or a type variable",
                    Type::Var(var) if compiler.type_var(var).name == param.name.name => "nothing is its own bound",
                    Type::Class(class, _) if index > 0 && !compiler.is_interface(class) => {
                        "only interfaces can follow `&`; put the class first"
                    }
                    _ => continue,
                };
                self.report(written.span, format!("this cannot be a bound of `{}`", param.name.name), hint);
            }
        }
    }

    /// Declarations that this kind of class cannot hold, and names that nothing can have.
    fn contents(&mut self) {
        let (compiler, decl) = (self.compiler, self.decl);
        let mut around = compiler.enclosing_classes(self.class).skip(1);
        if !decl.name.name.is_empty() && around.any(|outer| compiler.class(outer).name == decl.name.name) {
            let message = format!("a class around this one is named `{}` too", decl.name.name);
            self.report(decl.name.span, message, "rename one of them");
        }
        for member in &decl.members {
            let names: Vec<ast::Ident> = match member {
                ast::Member::Field(fields) => fields.declarators.iter().map(|field| field.name).collect(),
                ast::Member::Method(method) => method.params.iter().map(|param| param.name).collect(),
                ast::Member::Initializer { is_static, block } => {
                    if compiler.is_interface(self.class) || decl.kind == ClassKind::Record && !is_static {
                        let hint = "give a field its value where it is declared, or in a constructor";
                        self.report(block.span, "an initialiser block cannot stand here".into(), hint);
                    }
                    continue;
                }
                ast::Member::Class(_) => continue,
            };
            for name in names.iter().filter(|name| name.name == "_") {
                self.report(name.span, "a field or a method's parameter cannot be unnamed".into(), "give it a name");
            }
        }
    }
}

/// Orders modifiers from `private` to `public`.
fn openness(modifiers: u32) -> Option<usize> {
    [flags::PRIVATE, 0, flags::PROTECTED, flags::PUBLIC].iter().position(|&access| modifiers & 0b111 == access)
}
