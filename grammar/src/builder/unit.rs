//! Builds a file's tree from its package, imports and declarations.

use std::sync::Arc;

use super::{Builder, empty_class};
use crate::ast::*;
use crate::token::Token;
use crate::{Name, Span};

/// The parts of a file, as far as they have been read.
#[derive(Default)]
pub(crate) struct Items {
    unit: Unit,
    members: Vec<Member>,
}

pub(crate) fn import(first: Token, kind: ImportKind, path: Vec<Ident>, last: Token) -> Box<Import> {
    Box::new(Import { kind, path, span: first.span.to(last.span) })
}

fn span_of(member: &Member) -> Span {
    match member {
        Member::Field(field) => field.span,
        Member::Method(method) => method.span,
        Member::Initializer { block, .. } => block.span,
        Member::Class(class) => class.span,
    }
}

impl Builder<'_> {
    pub fn package(&self, mut items: Box<Items>, keyword: Token, path: Vec<Ident>) -> Box<Items> {
        if !(items.unit.package.is_empty() && items.unit.imports.is_empty() && items.members.is_empty()) {
            self.complain(keyword.span, "`package` must come first in a file, and only once");
        }
        items.unit.package = path;
        items
    }

    pub fn add_import(&self, mut items: Box<Items>, import: Import) -> Box<Items> {
        if !items.members.is_empty() {
            self.complain(import.span, "imports must come before all declarations");
        } else if import.path.len() == 1 && matches!(import.kind, ImportKind::Single | ImportKind::Static) {
            let hint = "a class in the same package needs no import";
            self.complain_with_hint(import.span, "an import needs a qualified name", hint);
        }
        items.unit.imports.push(import);
        items
    }

    pub fn add_item(&self, mut items: Box<Items>, member: Option<Member>) -> Box<Items> {
        match &member {
            Some(Member::Initializer { block, .. }) => self.complain(block.span, "this block is outside any class"),
            Some(Member::Method(method)) if method.kind != MethodKind::Method => self.lacks_result(method),
            _ => {}
        }
        items.members.extend(member);
        items
    }

    pub fn unit(&self, Items { mut unit, members }: Items) -> Box<Unit> {
        let Some(loose) = members.iter().find(|member| !matches!(member, Member::Class(_))).map(span_of) else {
            let class = |member| if let Member::Class(class) = member { Some(class) } else { None };
            unit.classes = members.into_iter().filter_map(class).collect();
            return Box::new(unit);
        };
        // JLS 7.3: a method or a field outside all classes makes a compact source file.
        let is_main = |member: &Member| matches!(member, Member::Method(method) if method.name.name == "main");
        if !unit.package.is_empty() || !members.iter().any(is_main) {
            let hint = "move it into a class; only a file with a top-level `main` and no `package` may do without one";
            self.complain_with_hint(loose, "this declaration is outside any class", hint);
        }
        let span = members.iter().map(span_of).reduce(Span::to).unwrap_or(loose);
        let name = Ident { name: Name::new(&self.file.implicit_class_name()), span: Span { end: span.start, ..span } };
        unit.classes =
            vec![Arc::new(ClassDecl { implicit: true, members, ..empty_class(ClassKind::Class, name, span) })];
        Box::new(unit)
    }
}
