//! Which classes hold JUnit tests, and which code is test code and so never repaired.

use std::rc::Rc;

use brvm_bytecode::ClassId;
use brvm_grammar::Diagnostic;
use brvm_grammar::ast::{self, flags};

use crate::project::{FileId, Origin};
use crate::symbols::Nature;
use crate::{Compiler, cached};

/// The simple names of the annotations under `org.junit` that make a method a test.
const TEST_ANNOTATIONS: [&str; 6] =
    ["Test", "ParameterizedTest", "RepeatedTest", "TestFactory", "TestTemplate", "Theory"];

impl Compiler {
    fn has_junit_annotation(
        &self,
        class: ClassId,
        annotations: &[std::sync::Arc<ast::Annotation>],
        names: &[&str],
    ) -> bool {
        let is_named =
            |annotation: &ast::Annotation| annotation.name.last().is_some_and(|last| names.contains(&&*last.name));
        annotations.iter().filter(|annotation| is_named(annotation)).any(|annotation| {
            let class = self.annotation_class(annotation, &self.body_scope(class));
            class.is_some_and(|class| self.class(class).package.starts_with("org.junit"))
        })
    }

    fn is_nested_test(&self, class: ClassId) -> bool {
        let is_marked =
            |decl: &ast::ClassDecl| self.has_junit_annotation(class, &decl.modifiers.annotations, &["Nested"]);
        self.class(class).is_inner && self.decl(class).is_some_and(|decl| is_marked(decl))
    }

    fn has_tests(&self, class: ClassId) -> bool {
        self.ancestors(class).iter().any(|&owner| {
            let symbol = self.class(owner);
            if self.is_builtin(owner) {
                return symbol.name == "TestCase" && symbol.package == "junit.framework";
            }
            let mut methods = self.members(owner).methods.iter();
            methods
                .any(|&method| self.has_junit_annotation(owner, self.method(method).annotations(), &TEST_ANNOTATIONS))
                || self.member_classes(owner).iter().any(|&member| self.is_nested_test(member))
        })
    }

    pub(crate) fn is_test_code(&self, class: ClassId) -> bool {
        let symbol = self.class(class);
        *symbol.is_test_code.get_or_init(|| {
            symbol.file().is_some_and(|file| self.project.origin(file) == Origin::TestFolder)
                || symbol.outer.is_some_and(|outer| self.is_test_code(outer))
                || self.has_tests(class)
                || self.is_test_superclass(class)
        })
    }

    /// A project with a test folder keeps its tests' superclasses there, which spares a search of its files.
    fn is_test_superclass(&self, class: ClassId) -> bool {
        let has_test_folder = || self.project.user_files().any(|file| self.project.origin(file) == Origin::TestFolder);
        matches!(self.class(class).nature, Nature::TopLevel | Nature::Member)
            && !self.is_interface(class)
            && !has_test_folder()
            && self.subtypes(class).iter().any(|&subtype| self.has_tests(subtype))
    }

    /// The named subtypes of a class in the given paths, in the order of their files. A direct subtype's
    /// file must mention its parent, so only such files are parsed.
    pub(crate) fn subtypes(&self, class: ClassId) -> Rc<[ClassId]> {
        cached(&self.subtypes, class, || {
            let (mut found, mut next) = (vec![class], 0);
            while let Some(&parent) = found.get(next) {
                let is_open = self.flags(parent) & flags::FINAL == 0;
                let files = if is_open { self.project.files_mentioning(&self.class(parent).name) } else { Vec::new() };
                for other in files.into_iter().flat_map(|file| self.classes_in_use(file)) {
                    if !found.contains(&other) && self.header(other).parents().any(|ty| ty.class() == Some(parent)) {
                        found.push(other);
                    }
                }
                next += 1;
            }
            found[1..]
                .sort_by_key(|&subtype| (self.class(subtype).file(), self.decl(subtype).map(|decl| decl.span.start)));
            found[1..].into()
        })
    }

    /// The classes of a file, without those whose name another file has taken.
    pub(crate) fn classes_in_use(&self, file: FileId) -> Vec<ClassId> {
        let mut classes = self.classes_of_file(file);
        classes.retain(|&class| self.project.file_of(&self.qualified_name(self.outermost(class))) == Some(file));
        classes
    }

    /// The classes whose tests JUnit would run, sorted by name. A `@Nested` class is run through its outer class.
    pub fn test_classes(&self) -> Vec<ClassId> {
        let in_test_folder = self.project.user_files().any(|file| self.project.origin(file) == Origin::TestFolder);
        if !in_test_folder && self.project.files_mentioning("junit").is_empty() {
            return Vec::new();
        }
        let runs = |&class: &ClassId| {
            self.flags(class) & flags::ABSTRACT == 0 && !self.class(class).is_inner && self.has_tests(class)
        };
        let mut found: Vec<ClassId> =
            self.project.user_files().flat_map(|file| self.classes_in_use(file)).filter(runs).collect();
        found.sort_by_cached_key(|&class| self.binary_name(class));
        found
    }

    /// The files that mention JUnit but do not parse, each by the name of its first class.
    pub fn unparsed_test_files(&self) -> Vec<(String, Diagnostic)> {
        let describe = |file| {
            let parsed = self.project.parsed(file);
            let why = parsed.unit.as_ref().err()?;
            Some((
                self.project.first_class_of(file).unwrap_or_else(|| parsed.source.implicit_class_name()),
                why.clone(),
            ))
        };
        self.project.files_mentioning("junit").into_iter().filter_map(describe).collect()
    }
}
