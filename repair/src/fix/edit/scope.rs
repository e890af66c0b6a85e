//! Finds the declaration of a variable that is in scope at a site.

use brvm_grammar::ast::{Expr, ExprKind, Member, Modifiers, Param, Stmt, StmtKind, Type, TypeKind, Variables, flags};
use brvm_grammar::{Name, Span};

use super::draft::{Change, span};
use super::site::{Node, Site};
use super::syntax::bare;

#[derive(Clone, Copy)]
pub(super) struct Declared<'a> {
    pub modifiers: &'a Modifiers,
    pub ty: &'a Type,
    pub name: Span,
    /// Declared without a value.
    pub is_blank: bool,
    pub is_field: bool,
}

fn among_variables(variables: &Variables, name: Name, is_field: bool) -> Option<Declared<'_>> {
    let found = variables.declarators.iter().find(|declarator| declarator.name.name == name)?;
    let is_blank = found.init.is_none();
    Some(Declared { modifiers: &variables.modifiers, ty: &found.ty, name: found.name.span, is_blank, is_field })
}

fn among_statements(stmts: &[Stmt], name: Name, before: u32) -> Option<Declared<'_>> {
    stmts.iter().filter(|stmt| stmt.span.start <= before).find_map(|stmt| match &stmt.kind {
        StmtKind::Variables(variables) => among_variables(variables, name, false),
        _ => None,
    })
}

fn among_params(params: &[Param], name: Name) -> Option<Declared<'_>> {
    let found = params.iter().find(|param| param.name.name == name)?;
    Some(Declared {
        modifiers: &found.modifiers,
        ty: &found.ty,
        name: found.name.span,
        is_blank: false,
        is_field: false,
    })
}

fn among_members(members: &[Member], name: Name) -> Option<Declared<'_>> {
    members
        .iter()
        .find_map(|member| if let Member::Field(fields) = member { among_variables(fields, name, true) } else { None })
}

impl<'a> Site<'a> {
    /// `None` for what is inherited, imported or bound by a pattern.
    pub fn declaration(&self, name: Name) -> Option<Declared<'a>> {
        self.nodes.iter().rev().find_map(|&node| {
            let mut lists = node.lists().into_iter().filter(|list| !list.is_block || list.span.contains(self.span));
            lists.find_map(|list| among_statements(list.stmts, name, self.span.start)).or_else(|| match node {
                Node::Class(class) => among_members(&class.members, name),
                Node::Method(method, _) => among_params(&method.params, name),
                Node::Expr(Expr { kind: ExprKind::Lambda(lambda), .. }) => among_params(&lambda.params, name),
                Node::Stmt(Stmt { kind: StmtKind::For { init, .. }, .. }) => {
                    among_statements(init, name, self.span.start)
                }
                Node::Stmt(Stmt { kind: StmtKind::ForEach { variable, .. }, .. }) => {
                    among_params(std::slice::from_ref(variable), name)
                }
                _ => None,
            })
        })
    }

    /// The declaration of `x`, or that of the field of this file which `object.x` may mean.
    pub fn declaration_of(&self, variable: &Expr) -> Option<Declared<'a>> {
        match &bare(variable).kind {
            ExprKind::Name(name) => self.declaration(*name),
            ExprKind::Select(_, field) => {
                let enclosing = self
                    .nodes
                    .iter()
                    .filter_map(|node| if let Node::Class(class) = node { Some(*class) } else { None });
                let mut classes: Vec<_> = self.unit.classes.iter().map(|class| &**class).chain(enclosing).collect();
                while let Some(class) = classes.pop() {
                    if let Some(found) = among_members(&class.members, field.name) {
                        return Some(found);
                    }
                    let inner = class
                        .members
                        .iter()
                        .filter_map(|member| if let Member::Class(inner) = member { Some(&**inner) } else { None });
                    classes.splice(..0, inner);
                }
                None
            }
            _ => None,
        }
    }

    pub fn is_local(&self, name: Name) -> bool {
        self.declaration(name).is_some_and(|declared| !declared.is_field)
    }

    /// Takes `final` off a declaration. `None` if it has none.
    pub fn without_final(&self, modifiers: &Modifiers, ty: &Type) -> Option<Change> {
        let start = self.source.text[..ty.span.start as usize]
            .rfind("final")
            .filter(|_| modifiers.flags & flags::FINAL != 0)?;
        let rest = self.source.text[start + "final".len()..].trim_start();
        Some(Change::default().replace(span(start as u32, (self.source.text.len() - rest.len()) as u32), ""))
    }

    /// A type as source, with any brackets that stand after a variable's name.
    pub fn spell(&self, ty: &Type) -> String {
        match &ty.kind {
            TypeKind::Array(element) => self.spell(element) + "[]",
            _ => self.text(ty.span).into(),
        }
    }
}
