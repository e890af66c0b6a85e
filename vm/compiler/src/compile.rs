//! Takes a method through checking, flow analysis and code generation, and a file through all of its methods.

use std::rc::Rc;

use brvm_bytecode::{ClassId, Code, FieldId, MethodId};
use brvm_grammar::ast::flags;
use brvm_grammar::{Diagnostic, Name, Severity};

use crate::check::tree;
use crate::hir::{self, Role, StmtKind};
use crate::project::FileId;
use crate::symbols::{MethodSource, Nature};
use crate::{Compiler, codegen, flow};

pub(crate) struct Compiled {
    pub code: Rc<Code>,
    diagnostics: Vec<Diagnostic>,
}

impl Compiler {
    /// Keeps the checked body of a lambda or a hidden method until its code is needed.
    pub(crate) fn store_body(&self, method: MethodId, checked: hir::Body) {
        if let MethodSource::Built { body, .. } = &self.method(method).source {
            body.replace(Some(Box::new(checked)));
        }
    }

    pub(crate) fn compiled(&self, method: MethodId) -> &Compiled {
        let symbol = self.method(method);
        symbol.compiled.get_or_init(|| {
            let built = if let MethodSource::Built { body, .. } = &symbol.source { body.take() } else { None };
            let (mut body, mut diagnostics) = built.map_or_else(|| self.check_body(method), |body| (*body, Vec::new()));
            let trusted = body.role == Role::Hidden || self.is_builtin(symbol.class);
            let faults = if trusted { Vec::new() } else { flow::check(&body, self) };
            let code = faults.first().cloned().map_or_else(|| codegen::generate(&body, self), Err);
            diagnostics.extend(faults);
            let code = code.unwrap_or_else(|why| {
                diagnostics.push(why.clone());
                body.stmt = tree::derived(StmtKind::Trap(self.add_trap(Rc::new(why))), body.head);
                codegen::generate(&body, self).expect("a lone trap is never too large")
            });
            Rc::new(Compiled { code: Rc::new(code), diagnostics })
        })
    }

    /// Every error of a file, in source order.
    pub fn check_file(&self, file: FileId) -> Vec<Diagnostic> {
        if let Err(why) = &self.project.parsed(file).unit {
            return vec![why.clone()];
        }
        self.is_strict.set(true);
        let mut found = self.check_unit(file);
        self.each_class(file, |class| {
            found.extend(self.check_declaration(class));
            for method in self.methods_with_code(class) {
                found.extend(self.compiled(method).diagnostics.iter().cloned());
            }
        });
        // What is absent is named once, and a fault of another file is reported there.
        let span = |why: &Diagnostic| why.place.as_ref().map(|place| place.1);
        found.retain(|why| why.place.as_ref().is_none_or(|place| place.0.path == self.source(file).path));
        found.sort_by(|a, b| (span(a), &a.message).cmp(&(span(b), &b.message)));
        found.dedup_by(|a, b| span(a) == span(b) && a.message == b.message);
        let mut named = hashbrown::HashSet::new();
        found.retain(
            |why| if let Severity::Unsupported(name) = &why.severity { named.insert(name.clone()) } else { true },
        );
        found
    }

    /// Every method of a file that has source, lambdas and initialisers included, in source order.
    pub fn methods_of_file(&self, file: FileId) -> Vec<MethodId> {
        let mut found = Vec::new();
        self.each_class(file, |class| {
            for method in self.methods_with_code(class) {
                self.compiled(method);
                found.extend((!self.is_hidden(method)).then_some(method));
            }
        });
        found.sort_by_key(|&method| self.method(method).span.start);
        found
    }

    /// Visits the classes of a file, and then those that the visits bring to light by compiling bodies.
    fn each_class(&self, file: FileId, mut visit: impl FnMut(ClassId)) {
        self.classes_of_file(file).into_iter().for_each(&mut visit);
        let local_classes = &self.file_scope(file).local_classes;
        for index in 0.. {
            let Some(class) = local_classes.borrow().get(index).copied() else { break };
            let mut classes = Vec::new();
            self.with_member_classes(class, &mut classes);
            classes.into_iter().for_each(&mut visit);
        }
    }

    /// A local or anonymous class by its binary name. Only checking the bodies around it declares it.
    pub(crate) fn local_class_named(&self, outer: ClassId, binary_name: &str) -> Option<ClassId> {
        let file = self.class(outer).file()?;
        for method in self.methods_with_code(outer) {
            self.compiled(method);
        }
        let declared = self.file_scope(file).local_classes.borrow().clone();
        declared
            .into_iter()
            .find(|&class| self.class(class).outer == Some(outer) && self.binary_name(class) == binary_name)
    }

    fn methods_with_code(&self, class: ClassId) -> Vec<MethodId> {
        let symbol = self.class(class);
        if symbol.nature == Nature::Lambda {
            let is_finished = |&method: &MethodId| match &self.method(method).source {
                MethodSource::Built { body, .. } => {
                    body.borrow().is_some() || self.method(method).compiled.get().is_some()
                }
                _ => false,
            };
            return symbol.function.get().copied().flatten().filter(is_finished).into_iter().collect();
        }
        let members = self.members(class);
        let declared = members.constructors.iter().chain(&members.methods).copied();
        let all = declared.chain(symbol.anonymous_constructor.get()).chain(self.class_initialiser(class));
        all.filter(|&method| self.method(method).decl().is_none_or(|decl| decl.body.is_some())).collect()
    }

    pub(crate) fn is_hidden(&self, method: MethodId) -> bool {
        matches!(self.method(method).source, MethodSource::Built { hidden: true, .. })
    }

    pub(crate) fn is_checked(&self, class: ClassId) -> bool {
        let extends = |name| self.inherits(class, self.library_class(name));
        extends("java.lang.Throwable") && !extends("java.lang.RuntimeException") && !extends("java.lang.Error")
    }
}

impl hir::Classes for Compiler {
    fn is_subclass(&self, class: ClassId, of: ClassId) -> bool {
        self.inherits(class, of)
    }

    fn is_checked(&self, class: ClassId) -> bool {
        Compiler::is_checked(self, class)
    }

    fn simple_name(&self, class: ClassId) -> String {
        Compiler::simple_name(self, class)
    }

    fn field_name(&self, field: FieldId) -> Name {
        self.field(field).name
    }

    fn field_offset(&self, field: FieldId) -> u16 {
        let offset = self.layout(self.field(field).class).iter().rposition(|&other| other == field);
        offset.expect("an instance field is in its class's layout") as u16
    }

    fn native_key(&self, method: MethodId) -> Option<Rc<str>> {
        let symbol = self.method(method);
        let is_native = symbol.has(flags::NATIVE) && self.is_builtin(symbol.class);
        is_native.then(|| format!("{}.{}", self.binary_name(symbol.class), self.erased_signature(method)).into())
    }
}
