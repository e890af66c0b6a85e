//! Skips: one more term in a condition, a default value in a declaration, or an `if` around the statement.

use brvm_grammar::ast::{BinaryOp, Declarator, Expr, ExprKind, Stmt, StmtKind, TypeKind, Variables};

use super::check::Check;
use super::draft::{Change, span};
use super::layout::{end_of_remarks, space_before};
use super::order::Approach;
use super::site::{Host, Node, Site, level_for};
use super::syntax::{self, Level, assigned, bare, default_value, variable_name};
use super::{Action, Move};
use crate::Model;

impl<'a> Site<'a> {
    pub fn skip(&self) -> Vec<Move> {
        if let Some(declarator) = self.declarator() {
            return self.skip_declaration(declarator);
        }
        let mut moves = self.falsify_condition().unwrap_or_default();
        if moves.is_empty()
            && self.is_else_if()
            && let Approach::Clear(check) = self.approach()
        {
            let header = format!(" {}", self.layout.header("if", &check.holds.text));
            return vec![Move::Done(self.add_braces(self.anchor(), self.holder(), &header))];
        }
        if moves.is_empty() {
            moves = self.with_check(&Action::Skip, |check| self.skip_statement(&check));
        }
        moves
    }

    pub fn variables(&self) -> Option<&'a Variables> {
        match (self.host, self.nodes[self.depth]) {
            (Host::Statement(Stmt { kind: StmtKind::Variables(variables), .. }), _) | (_, Node::Field(variables)) => {
                Some(variables)
            }
            _ => None,
        }
    }

    fn declarator(&self) -> Option<&'a Declarator> {
        self.variables()?
            .declarators
            .iter()
            .find(|declarator| declarator.init.as_ref().is_some_and(|init| init.span.contains(self.span)))
    }

    pub fn default_of(&self, declarator: &Declarator) -> &'static str {
        match (&declarator.ty.kind, &declarator.init) {
            (TypeKind::Var, Some(init)) => default_value(self.type_of(init)),
            _ => default_value(&self.spell(&declarator.ty)),
        }
    }

    fn skip_declaration(&self, declarator: &Declarator) -> Vec<Move> {
        let (Some(init), value) = (self.path.first(), self.default_of(declarator)) else { return Vec::new() };
        if self.step.model == Model::Null && bare(init).span == self.span {
            return vec![Move::Then(Change::default(), Action::Use(value.into()))];
        }
        let Approach::Clear(check) = self.approach_from(0) else {
            return self.with_check(&Action::Skip, |_| Vec::new());
        };
        let mut change = self.choose(0, &check, value);
        if matches!(init.kind, ExprKind::ArrayInit(_)) {
            change = change.insert(init.span.start, format!("new {} ", self.spell(&declarator.ty)));
        }
        vec![Move::Done(change)]
    }

    /// A loop, or an `if` without `else`, is skipped by making its condition false.
    fn falsify_condition(&self) -> Option<Vec<Move>> {
        let (stmt, root) = (self.statement()?, self.path.first()?);
        let condition = match &stmt.kind {
            StmtKind::If { condition, otherwise: None, .. }
            | StmtKind::While { condition, .. }
            | StmtKind::DoWhile { condition, .. }
            | StmtKind::For { condition: Some(condition), .. } => condition,
            _ => return None,
        };
        // The innermost term whose being false makes the rest of the condition false.
        let decides = |pair: &&[&Expr]| match &pair[0].kind {
            ExprKind::Parenthesized(_) | ExprKind::Binary(BinaryOp::And, ..) => true,
            ExprKind::Binary(BinaryOp::Or, _, right) => right.span == pair[1].span,
            _ => false,
        };
        let term = (condition.span == root.span).then(|| self.path.windows(2).take_while(decides).count())?;
        let subject = *self.subjects().last()?;
        match self.approach_from(term) {
            Approach::Clear(check) => Some(vec![Move::Done(self.require(term, &check))]),
            Approach::Hold(held, turns) if held.span == subject.span && turns.is_empty() => {
                let is_first = matches!(self.approach(), Approach::Hold(first, turns) if first.span == held.span && turns.is_empty());
                if is_first && !self.is_in_loop_control() {
                    return None;
                }
                let (declaration, name, check) = self.hold_in_check()?;
                Some(self.with_room(&Action::Skip, || {
                    vec![Move::Done(declaration.and(self.require(term, &check)).substitute(held.span, name, held.span))]
                }))
            }
            _ => None,
        }
    }

    /// Turns `path[term]` into `holds && it`.
    fn require(&self, term: usize, check: &Check) -> Change {
        let expr = self.path[term];
        let parentheses = |needed| if needed { ("(", ")") } else { ("", "") };
        let outer = parentheses(term > 0 && level_for(self.path[term - 1], expr) > Level::And);
        let inner = parentheses(syntax::level(expr) < Level::And);
        Change::default()
            .insert(expr.span.start, format!("{}{} && {}", outer.0, check.holds.at(Level::And), inner.0))
            .insert(expr.span.end, format!("{}{}", inner.1, outer.1))
    }

    fn skip_statement(&self, check: &Check) -> Vec<Move> {
        let wrapped = self.skip_plainly(check);
        let mut changes = vec![wrapped.clone()];
        // The other forms are for variables that the skip would leave without a value.
        changes.extend(self.default_blanks().map(|defaults| wrapped.and(defaults)));
        if let Some(Stmt { kind: StmtKind::Expr(Expr { kind: ExprKind::Assign(None, target, value), .. }), .. }) =
            self.statement()
            && let Some(declared) = self.declaration_of(target).filter(|declared| declared.is_blank)
            && value.span.contains(self.span)
        {
            changes.push(self.choose(1, check, default_value(&self.spell(declared.ty))));
        }
        self.or_with_open_fields(changes)
    }

    fn skip_plainly(&self, check: &Check) -> Change {
        let (anchor, holds) = (self.anchor(), &check.holds);
        let (is_only, is_last) =
            self.list().map_or((false, false), |(list, index)| (list.stmts.len() == 1, index + 1 == list.stmts.len()));
        let outer = self.anchor_depth().checked_sub(2).map(|index| self.nodes[index]);
        let outer = if let (Some(Node::Stmt(outer)), Node::Stmt(Stmt { kind: StmtKind::Block(_), .. })) =
            (outer, self.holder())
        {
            Some(outer)
        } else {
            None
        };
        if let Some((condition, _)) = outer.and_then(|outer| self.own_guard(outer)).filter(|_| is_only) {
            let earlier = self.code(condition);
            let is_known = earlier.text.split(" && ").any(|term| term == holds.text);
            let joined = if is_known { earlier } else { earlier.and(holds) };
            return Change::default().replace(condition.span, &joined.text).guarding(&joined.text);
        }
        if let Some(extended) = self.extend_guard(check) {
            return extended;
        }
        let is_long = self.source.line_of(anchor.end) > self.source.line_of(anchor.start) + 1;
        if is_last && is_long && outer.and_then(syntax::loop_body).is_some() {
            return self.guard(&check.fails, "continue;");
        }
        self.enclose(&self.layout.header("if", &holds.text), "").guarding(&holds.text)
    }

    /// Takes the anchor into the guard just above it, if that has the same check and cannot change its answer.
    fn extend_guard(&self, check: &Check) -> Option<Change> {
        let previous = self.previous()?;
        let (condition, _) = self.own_guard(previous).filter(|guard| self.text(guard.0.span) == check.holds.text)?;
        if self.disturbs(&syntax::parts_of_statement(previous), condition) {
            return None;
        }
        let closing = span(space_before(self.source, previous.span.end - 1).start, previous.span.end);
        let (anchor, indent) = (self.anchor(), self.indent(previous.span.start));
        let change = self.layout.deepen(self.source, span(previous.span.end, anchor.end)).replace(closing, "");
        Some(change.insert(end_of_remarks(self.source, anchor.end), self.layout.close(indent)))
    }

    /// The changes, and then the first of them with `final` taken off the fields that it may leave unassigned.
    pub fn or_with_open_fields(&self, changes: Vec<Change>) -> Vec<Move> {
        let rest = self.nodes.iter().rev().find_map(|node| match node {
            Node::Method(_, block) | Node::Initialiser(block) => Some(&block.stmts),
            _ => None,
        });
        let rest = rest.into_iter().flatten().flat_map(syntax::parts_of_statement);
        let anchor = self.anchor();
        let reach = if self.step.action == Action::Skip { anchor } else { span(anchor.start, u32::MAX) };
        let targets = rest.filter(|part| reach.contains(part.span)).filter_map(assigned);
        let mut fields: Vec<_> =
            targets.filter_map(|target| self.declaration_of(target)).filter(|declared| declared.is_field).collect();
        fields.sort_by_key(|declared| declared.ty.span.start);
        fields.dedup_by_key(|declared| declared.ty.span.start);
        let opened = fields
            .iter()
            .filter_map(|declared| self.without_final(declared.modifiers, declared.ty))
            .reduce(Change::and);
        let last = opened.zip(changes.first()).map(|(opened, first)| opened.and(first.clone()));
        changes.into_iter().chain(last).map(Move::Done).collect()
    }

    /// Gives a default value to each local that is declared without one and that the host assigns.
    pub fn default_blanks(&self) -> Option<Change> {
        let parts = syntax::parts_of_statement(self.statement()?);
        let targets = parts.into_iter().filter_map(assigned).filter(|target| matches!(target.kind, ExprKind::Name(_)));
        let mut blanks: Vec<_> = targets
            .filter_map(|target| self.declaration(variable_name(target)?))
            .filter(|declared| declared.is_blank && !declared.is_field)
            .collect();
        blanks.sort_by_key(|declared| declared.name);
        blanks.dedup_by_key(|declared| declared.name);
        let initialise = |declared: super::scope::Declared<'_>| {
            let value = format!(" = {}", default_value(&self.spell(declared.ty)));
            self.without_final(declared.modifiers, declared.ty)
                .unwrap_or_default()
                .insert(declared.name.end.max(declared.ty.span.end), value)
        };
        blanks.into_iter().map(initialise).reduce(Change::and)
    }
}
