//! What to say about a class that cannot be found.

use std::rc::Rc;

use brvm_bytecode::ClassId;
use brvm_grammar::ast::{self, ImportKind};
use brvm_grammar::{Diagnostic, Name, Severity, Span};

use super::absent::{is_of_jdk, only_jdk_has};
use super::imports::dotted;
use super::{Entry, Scope};
use crate::Compiler;
use crate::project::FileId;
use crate::types::{Absent, PRIMITIVES, Type};

/// A hint that names the nearest of the candidates, if one is near enough to be a slip.
pub(crate) fn did_you_mean<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let lower = name.to_lowercase();
    let distance = |candidate: &str| strsim::damerau_levenshtein(&lower, &candidate.to_lowercase());
    let near = candidates.into_iter().filter(|&candidate| candidate != name).map(|c| (distance(c), c));
    let (_, best) = near.filter(|&(distance, _)| distance <= (name.len() / 3).min(2)).min()?;
    Some(format!("did you mean `{best}`?"))
}

impl Compiler {
    pub(crate) fn unsupported(&self, file: FileId, span: Span, name: String, message: String) -> Diagnostic {
        Diagnostic { severity: Severity::Unsupported(name), ..Diagnostic::error(self.source(file), span, message) }
    }

    /// For a qualified name.
    pub(crate) fn why_absent(&self, file: FileId, path: &[ast::Ident]) -> Rc<Diagnostic> {
        let name = dotted(path);
        let (Some(first), Some((last, package))) = (path.first(), path.split_last()) else {
            return Rc::new(Diagnostic::general("an import names nothing"));
        };
        if let Some(why) = self.qualified_class(package).and_then(|outer| self.absent_ancestor(outer)) {
            return why;
        }
        let message = match first.name.as_str() {
            "java" | "javax" => format!("`{name}` is not in brvm's class library"),
            _ => format!("`{name}` is in neither the given sources nor brvm's class library"),
        };
        let slip = did_you_mean(&last.name, self.project.classes_in(&dotted(package)));
        let holder = dotted(package);
        if let Some(slip) = slip.as_ref().filter(|_| is_of_jdk(&holder) && !only_jdk_has(&holder, &last.name)) {
            let message = format!("`{holder}` has no class named `{}`", last.name);
            return Rc::new(Diagnostic::error(self.source(file), last.span, message).with_hint(slip));
        }
        let lib = "give its source, or a stand-in, with `--lib PATH`";
        let hint = slip.map_or(lib.into(), |slip| format!("{slip} If not, {lib}"));
        Rc::new(self.unsupported(file, first.span.to(last.span), name, message).with_hint(hint))
    }

    pub(crate) fn absent_class(&self, file: FileId, path: &[ast::Ident]) -> Type {
        Type::Absent(Absent { name: Name::new(&dotted(path)), why: self.why_absent(file, path) })
    }

    /// For a simple name: a slip or a forgotten import is an error; otherwise an import on demand may be at fault.
    pub(crate) fn unknown_class(&self, name: ast::Ident, scope: &Scope) -> Type {
        let absent = |why| Type::Absent(Absent { name: name.name, why });
        if let Some(why) = scope.classes().find_map(|class| self.absent_ancestor(class)) {
            return absent(why);
        }
        let on_demand = self.imports(scope.file).iter().filter(|import| import.kind == ImportKind::OnDemand);
        let (present, lacking): (Vec<String>, Vec<String>) =
            on_demand.map(|import| dotted(&import.path)).partition(|package| self.project.has_package(package));
        let mut packages = present.iter().map(String::as_str).chain(["java.lang"]);
        if let Some(package) = packages.find(|package| only_jdk_has(package, &name.name)) {
            let part = |text: &str| ast::Ident { name: Name::new(text), span: name.span };
            return self.absent_class(scope.file, &package.split('.').map(part).chain([name]).collect::<Vec<_>>());
        }
        let hint = if lacking.is_empty() { self.class_hint(name.name, scope, &present) } else { None };
        let mut suspects: Vec<&str> = lacking.iter().map(String::as_str).collect();
        let is_partial = |package: &&str| {
            let first = self
                .project
                .classes_in(package)
                .first()
                .and_then(|class| self.class_in_package(package, Name::new(class)));
            first.map_or(is_of_jdk(package), |class| self.is_partial(class))
        };
        suspects.extend(present.iter().map(String::as_str).filter(is_partial));
        let why = if hint.is_some() || suspects.is_empty() {
            let message = format!("cannot find a class named `{}`", name.name);
            let hint = hint.unwrap_or_else(|| "declare it, import it, or give its source with `--lib PATH`".into());
            Diagnostic::error(self.source(scope.file), name.span, message).with_hint(hint)
        } else {
            let qualified =
                if let [only] = suspects[..] { format!("{only}.{}", name.name) } else { name.name.to_string() };
            let message = format!("`{}` is in neither the given sources nor brvm's class library", name.name);
            let hint = format!("if it belongs to `{}`, give its source with `--lib PATH`", suspects.join("` or `"));
            self.unsupported(scope.file, name.span, qualified, message).with_hint(hint)
        };
        absent(Rc::new(why))
    }

    /// An import that would bring the name in, or a class in scope with nearly that name.
    pub(crate) fn class_hint(&self, name: Name, scope: &Scope, packages: &[String]) -> Option<String> {
        let mut elsewhere = self.project.classes_named(&name);
        elsewhere.retain(|qualified| qualified.contains('.') && !qualified.starts_with("brvm."));
        elsewhere.sort_by_key(|qualified| (!qualified.starts_with("java.util."), qualified.len()));
        if let Some(qualified) = elsewhere.first() {
            return Some(format!("add `import {qualified};`"));
        }
        let mut known: Vec<&str> = PRIMITIVES.iter().map(|row| row.1).collect();
        for package in packages.iter().map(String::as_str).chain(["java.lang", &self.file_scope(scope.file).package]) {
            known.extend(self.project.classes_in(package));
        }
        known.extend(self.imports(scope.file).iter().filter_map(|import| Some(import.path.last()?.name.as_str())));
        known.extend(self.classes_of_file(scope.file).into_iter().map(|class| self.class(class).name.as_str()));
        known.extend(scope.entries().filter_map(|entry| match entry {
            Entry::LocalClass(class) => Some(self.class(*class).name.as_str()),
            _ => None,
        }));
        did_you_mean(&name, known)
    }

    pub(crate) fn unknown_member_class(&self, outer: ClassId, name: ast::Ident, scope: &Scope) -> Type {
        let known = self.member_classes(outer).iter().map(|&member| self.class(member).name.as_str());
        let why = self.unknown_member(outer, "class", name, did_you_mean(&name.name, known), scope.file);
        Type::Absent(Absent { name: name.name, why })
    }

    /// A member that brvm's JUnit or the like lacks may be one that the original has, unless it looks like a slip.
    pub(crate) fn unknown_member(
        &self,
        class: ClassId,
        what: &str,
        name: ast::Ident,
        hint: Option<String>,
        file: FileId,
    ) -> Rc<Diagnostic> {
        let absent = self.absent_ancestor(class).or_else(|| self.lacking_member(class, name.name, file, name.span));
        absent.unwrap_or_else(|| {
            let message = format!("`{}` has no {what} named `{}`", self.simple_name(class), name.name);
            Rc::new(if self.is_partial(class) && hint.is_none() {
                let qualified = format!("{}.{}", self.qualified_name(class), name.name);
                self.unsupported(file, name.span, qualified.clone(), format!("{message} in brvm's class library"))
                    .with_hint(format!(
                        "if the original has `{qualified}`, it is unsupported; otherwise check the name"
                    ))
            } else {
                Diagnostic { hint, ..Diagnostic::error(self.source(file), name.span, message) }
            })
        })
    }
}
