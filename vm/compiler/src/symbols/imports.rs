//! What a file's package and imports bring into scope (JLS 7.5).

use std::cell::RefCell;
use std::rc::Rc;

use brvm_bytecode::ClassId;
use brvm_grammar::ast::{self, ImportKind};
use brvm_grammar::{Diagnostic, Name};
use hashbrown::HashMap;

use crate::Compiler;
use crate::project::FileId;
use crate::types::Type;

/// The packages of the built-in library that lie outside the module `java.base`.
const OUTSIDE_JAVA_BASE: [&str; 2] = ["java.awt", "java.util.logging"];

pub(crate) struct FileScope {
    pub package: String,
    /// The local, anonymous and lambda classes that checking the file's bodies has made so far.
    pub local_classes: RefCell<Vec<ClassId>>,
    types: RefCell<HashMap<Name, Option<Type>>>,
}

pub(crate) fn dotted(path: &[ast::Ident]) -> String {
    path.iter().map(|part| part.name.as_str()).collect::<Vec<_>>().join(".")
}

impl Compiler {
    pub(crate) fn file_scope(&self, file: FileId) -> &FileScope {
        self.files.get(&file.0).unwrap_or_else(|| {
            let package = self.unit(file).map(|unit| dotted(&unit.package)).unwrap_or_default();
            let scope = FileScope { package, local_classes: RefCell::default(), types: RefCell::default() };
            self.files.insert(file.0, Box::new(scope))
        })
    }

    pub(crate) fn unit(&self, file: FileId) -> Option<&ast::Unit> {
        self.project.parsed(file).unit.as_ref().ok()
    }

    pub(crate) fn imports(&self, file: FileId) -> &[ast::Import] {
        self.unit(file).map_or(&[], |unit| &unit.imports)
    }

    /// The class that a simple name means at the top of a file; `Absent` if it is imported but not there.
    pub(crate) fn type_in_file(&self, file: FileId, name: Name) -> Option<Type> {
        let scope = self.file_scope(file);
        if let Some(known) = scope.types.borrow().get(&name) {
            return known.clone();
        }
        let found = self.search_file(file, name);
        if found.is_some() || self.open_headers.get() == 0 {
            scope.types.borrow_mut().insert(name, found.clone());
        }
        found
    }

    fn search_file(&self, file: FileId, name: Name) -> Option<Type> {
        let (unit, package) = (self.unit(file)?, &self.file_scope(file).package);
        if unit.classes.iter().any(|decl| decl.name.name == name && !decl.implicit) {
            return Some(Type::raw(self.top_level_class(file, package, name)));
        }
        for import in unit.imports.iter().filter(|import| import.path.last().is_some_and(|last| last.name == name)) {
            match (import.kind, self.qualified_class(&import.path)) {
                (ImportKind::Single | ImportKind::Static, Some(class)) => return Some(Type::raw(class)),
                (ImportKind::Single, None) => return Some(self.absent_class(file, &import.path)),
                _ => {}
            }
        }
        let on_demand = |import: &ast::Import| match import.kind {
            ImportKind::OnDemand | ImportKind::StaticOnDemand => {
                let prefix = dotted(&import.path);
                let found = match self.project.has_package(&prefix) {
                    true => self.class_in_package(&prefix, name),
                    false => self.member_class(self.qualified_class(&import.path)?, name),
                };
                found.filter(|&class| {
                    self.flags(class) & ast::flags::PUBLIC != 0 || *self.class(class).package == **package
                })
            }
            _ => None,
        };
        let in_java_lang = || self.class_in_package("java.lang", name);
        // The library never shadows `java.lang`, and asking there first spares it a search of its own package.
        let early = if package.starts_with("java.") { in_java_lang() } else { None };
        let has_modules = || {
            unit.classes.iter().any(|decl| decl.implicit) || unit.imports.iter().any(|i| i.kind == ImportKind::Module)
        };
        early
            .or_else(|| self.class_in_package(package, name).filter(|&class| !self.is_implicit(class)))
            .or_else(|| unit.imports.iter().find_map(on_demand))
            .or_else(in_java_lang)
            .or_else(|| has_modules().then(|| self.class_in_java_base(name))?)
            .map(Type::raw)
    }

    /// The class of a compact source file cannot be named.
    fn is_implicit(&self, class: ClassId) -> bool {
        self.class(class).package.is_empty() && self.decl(class).is_some_and(|decl| decl.implicit)
    }

    fn class_in_java_base(&self, name: Name) -> Option<ClassId> {
        self.project.classes_named(&name).iter().find_map(|qualified| {
            let (package, _) = qualified.rsplit_once('.')?;
            let in_base =
                package.starts_with("java.") && !OUTSIDE_JAVA_BASE.iter().any(|other| package.starts_with(other));
            self.class_in_package(package, name).filter(|&class| in_base && self.flags(class) & ast::flags::PUBLIC != 0)
        })
    }

    /// A class by its fully qualified name.
    pub(crate) fn qualified_class(&self, path: &[ast::Ident]) -> Option<ClassId> {
        let mut package = path.first()?.name.to_string();
        for (index, part) in path.iter().enumerate().skip(1) {
            if let Some(class) = self.class_in_package(&package, part.name) {
                return path[index + 1..].iter().try_fold(class, |outer, part| self.member_class(outer, part.name));
            }
            package = format!("{package}.{}", part.name);
        }
        None
    }

    /// The classes that a static member of this name may be imported from: by name first, then on demand.
    pub(crate) fn static_imports(&self, file: FileId, name: Name) -> [Vec<Result<ClassId, Rc<Diagnostic>>>; 2] {
        let mut found = [Vec::new(), Vec::new()];
        for import in self.imports(file) {
            let (rank, path) = match (import.kind, import.path.split_last()) {
                (ImportKind::Static, Some((last, path))) if last.name == name => (0, path),
                (ImportKind::StaticOnDemand, _) => (1, &import.path[..]),
                _ => continue,
            };
            found[rank].push(self.qualified_class(path).ok_or_else(|| self.why_absent(file, path)));
        }
        found
    }

    /// The fault of an import that names nothing.
    pub(crate) fn check_import(&self, file: FileId, import: &ast::Import) -> Option<Rc<Diagnostic>> {
        let path = match import.kind {
            ImportKind::Module => return None,
            ImportKind::OnDemand if self.project.has_package(&dotted(&import.path)) => return None,
            ImportKind::Static => import.path.split_last()?.1,
            _ => &import.path,
        };
        self.qualified_class(path).is_none().then(|| self.why_absent(file, path))
    }
}
