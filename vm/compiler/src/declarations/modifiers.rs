//! Which modifiers and annotations a declaration may have (JLS 8.1.1, 8.3.1, 8.4.3, 9.6, 9.7).

use brvm_grammar::ast::flags::*;
use brvm_grammar::ast::{self, ClassKind, MethodKind};
use hashbrown::HashSet;

use super::Review;
use crate::symbols::{Nature, did_you_mean};

const ACCESS: u32 = PUBLIC | PROTECTED | PRIVATE;

const KEYWORDS: [(u32, &str); 14] = [
    (PUBLIC, "public"),
    (PROTECTED, "protected"),
    (PRIVATE, "private"),
    (ABSTRACT, "abstract"),
    (DEFAULT, "default"),
    (STATIC, "static"),
    (FINAL, "final"),
    (SEALED, "sealed"),
    (NON_SEALED, "non-sealed"),
    (TRANSIENT, "transient"),
    (VOLATILE, "volatile"),
    (SYNCHRONIZED, "synchronized"),
    (NATIVE, "native"),
    (STRICTFP, "strictfp"),
];

/// Sets of which a declaration has at most one.
const CLASS_EXCLUSIONS: [u32; 3] = [ACCESS, ABSTRACT | FINAL, FINAL | SEALED | NON_SEALED];
const MEMBER_EXCLUSIONS: [u32; 8] = [
    ACCESS,
    FINAL | VOLATILE,
    ABSTRACT | DEFAULT | STATIC,
    ABSTRACT | DEFAULT | PRIVATE,
    ABSTRACT | FINAL,
    ABSTRACT | SYNCHRONIZED,
    ABSTRACT | NATIVE,
    ABSTRACT | STRICTFP,
];

fn keywords(modifiers: u32) -> impl Iterator<Item = &'static str> {
    KEYWORDS.into_iter().filter(move |(flag, _)| modifiers & flag != 0).map(|(_, keyword)| keyword)
}

impl Review<'_> {
    pub(super) fn modifiers(&mut self) {
        let (compiler, decl) = (self.compiler, self.decl);
        let in_interface = compiler.is_interface(self.class);
        let (kind, of_kind) = match decl.kind {
            ClassKind::Class => ("class", ABSTRACT | FINAL | SEALED | NON_SEALED),
            ClassKind::Interface | ClassKind::Annotation => ("interface", ABSTRACT | SEALED | NON_SEALED),
            ClassKind::Enum => ("enum", 0),
            ClassKind::Record => ("record", FINAL),
        };
        let (place, of_place) = match compiler.class(self.class).nature {
            Nature::TopLevel => ("top-level", PUBLIC),
            Nature::Member => ("nested", ACCESS | STATIC),
            _ => ("local", 0),
        };
        let what = format!("a {place} {kind}");
        self.allow(&decl.modifiers, decl.name, &what, of_kind | of_place | STRICTFP, &CLASS_EXCLUSIONS);
        for member in &decl.members {
            let (modifiers, name, what, allowed) = match member {
                ast::Member::Field(fields) => {
                    let (what, allowed) = match in_interface {
                        true => ("an interface's field", PUBLIC),
                        false => ("a field", ACCESS | TRANSIENT | VOLATILE),
                    };
                    (&fields.modifiers, fields.declarators[0].name, what, allowed | STATIC | FINAL)
                }
                ast::Member::Method(method) => {
                    let any_method = PUBLIC | PRIVATE | ABSTRACT | STATIC | STRICTFP;
                    let (what, allowed) = match method.kind {
                        MethodKind::Method if in_interface => ("an interface's method", any_method | DEFAULT),
                        MethodKind::Method => ("a class's method", any_method | ACCESS | FINAL | SYNCHRONIZED | NATIVE),
                        _ if decl.kind == ClassKind::Enum => ("an enum's constructor", PRIVATE),
                        _ => ("a constructor", ACCESS),
                    };
                    (&method.modifiers, method.name, what, allowed)
                }
                _ => continue,
            };
            self.allow(modifiers, name, what, allowed, &MEMBER_EXCLUSIONS);
        }
    }

    fn allow(&mut self, modifiers: &ast::Modifiers, name: ast::Ident, what: &str, allowed: u32, exclusions: &[u32]) {
        let clash = exclusions.iter().map(|set| set & modifiers.flags).find(|both| both.count_ones() > 1);
        if let Some(keyword) = keywords(modifiers.flags & !allowed).next() {
            self.report(name.span, format!("{what} cannot be `{keyword}`"), format!("remove `{keyword}`"));
        } else if let Some(both) = clash {
            let both = keywords(both).take(2).collect::<Vec<_>>().join("` and `");
            self.report(name.span, format!("`{}` cannot be both `{both}`", name.name), "keep one of them");
        }
        let mut seen = HashSet::new();
        for annotation in &modifiers.annotations {
            self.annotation(annotation, what, &mut seen);
        }
    }

    fn annotation(&mut self, annotation: &ast::Annotation, on: &str, seen: &mut HashSet<brvm_bytecode::ClassId>) {
        let (compiler, span) = (self.compiler, annotation.span);
        let is_on_class = span.start < self.decl.name.span.start;
        let scope = if is_on_class { compiler.header_scope(self.class) } else { compiler.body_scope(self.class) };
        let ty = compiler.annotation_type(annotation, &scope);
        // An annotation of an absent library does no harm, so only a mistake in the name is reported.
        let misnamed = ty.absent().filter(|absent| absent.why.severity == brvm_grammar::Severity::Error);
        self.found.extend(misnamed.map(|absent| absent.why.as_ref().clone()));
        let Some(class) = ty.class().filter(|&class| compiler.decl(class).is_some()) else { return };
        let name = compiler.simple_name(class);
        let is_standard = compiler.class(class).package == "java.lang";
        let is_repeatable = || {
            let mut meta = compiler.decl(class).into_iter().flat_map(|decl| &decl.modifiers.annotations);
            meta.any(|meta| meta.name.last().is_some_and(|last| last.name == "Repeatable"))
        };
        let (message, hint) = match name.as_str() {
            _ if compiler.class_kind(class) != ClassKind::Annotation => {
                (format!("`{name}` is not an annotation"), "an annotation is declared with `@interface`")
            }
            "Override" if is_standard && !on.ends_with("method") => {
                (format!("{on} cannot be marked `@Override`"), "only a method overrides")
            }
            "FunctionalInterface"
                if is_standard
                    && compiler.absent_ancestor(self.class).is_none()
                    && compiler.function_type(&compiler.this_type(self.class), None).is_none() =>
            {
                let hint = "a functional interface has exactly one abstract method";
                (format!("`{}` is not a functional interface", self.decl.name.name), hint)
            }
            // The built-in versions of outside libraries' annotations need not be whole.
            _ if compiler.is_library(class) && !is_standard => return,
            _ if !seen.insert(class) && !is_repeatable() => (format!("`@{name}` is given twice"), "remove one of them"),
            _ => return self.annotation_elements(annotation, class),
        };
        self.report(span, message, hint);
    }

    fn annotation_elements(&mut self, annotation: &ast::Annotation, class: brvm_bytecode::ClassId) {
        let compiler = self.compiler;
        let name = compiler.simple_name(class);
        let elements = || compiler.members(class).methods.iter().filter_map(|&method| compiler.method(method).decl());
        for (given, _) in &annotation.elements {
            if !elements().any(|element| element.name.name == given.name) {
                let hint = did_you_mean(&given.name, elements().map(|element| element.name.name.as_str()));
                let message = format!("`@{name}` has no element named `{}`", given.name);
                return self.report(annotation.span, message, hint.unwrap_or_else(|| "remove it".into()));
            }
        }
        for element in elements().filter(|element| element.default.is_none()).map(|element| element.name.name) {
            if !annotation.elements.iter().any(|(given, _)| given.name == element) {
                let message = format!("`@{name}` needs a value for `{element}`");
                self.report(annotation.span, message, format!("write `@{name}({element} = ...)`"));
            }
        }
    }
}
