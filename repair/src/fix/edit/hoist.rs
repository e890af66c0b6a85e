//! Makes room for a check before a statement, holding in variables what must be evaluated once.

use brvm_grammar::ast::{Expr, ExprKind, Stmt, StmtKind};

use super::check::Check;
use super::draft::Change;
use super::order::{Approach, Effect, Turn, effect};
use super::site::{Host, Site};
use super::syntax::{Code, Level, bare, default_value, parts};
use super::{Action, Move};
use crate::Model;

impl<'a> Site<'a> {
    /// The moves of `finish` if a check can stand before the anchor, or else the next step towards that.
    pub fn with_check(&self, action: &Action, finish: impl FnOnce(Check) -> Vec<Move>) -> Vec<Move> {
        if let Host::Statement(stmt) = self.host {
            if matches!(&stmt.kind, StmtKind::Switch(switch) if !switch.selector.span.contains(self.span)) {
                return Vec::new();
            }
            if self.is_in_loop_control() && !self.is_invariant(stmt) {
                return self.open_loop(stmt, action).into_iter().collect();
            }
        }
        self.with_room(action, || match self.approach() {
            Approach::Clear(check) => finish(check),
            Approach::Hold(expr, turns) => {
                self.hold(expr, &turns).map(|change| Move::Then(change, action.clone())).into_iter().collect()
            }
            Approach::Blocked => Vec::new(),
        })
    }

    /// The type to declare a variable for an expression with.
    pub fn type_of(&self, expr: &Expr) -> &'a str {
        let wanted =
            self.step.wanted.as_deref().filter(|_| self.step.model == Model::Null && bare(expr).span == self.span);
        self.draft.type_at(bare(expr).span).or(wanted).unwrap_or("var")
    }

    fn role_of(&self, expr: &Expr) -> Option<&'static str> {
        let is_last = self.subjects().last().is_some_and(|last| last.span == expr.span);
        match self.step.model {
            Model::Arith if is_last => Some("divisor"),
            _ => {
                let all = self.path.first().map(|root| parts(root)).unwrap_or_default();
                all.iter()
                    .any(|part| matches!(&part.kind, ExprKind::Index(_, index) if index.span == expr.span))
                    .then_some("index")
            }
        }
    }

    /// Declares a variable for an expression before the anchor.
    pub fn hold(&self, expr: &Expr, turns: &[Turn<'_>]) -> Option<Change> {
        // Outside its `try`, a resource's exceptions would miss their handlers.
        if matches!(self.statement()?, Stmt { kind: StmtKind::Try(attempt), .. } if !attempt.catches.is_empty() || attempt.finally.is_some())
        {
            return None;
        }
        let ty = self.type_of(expr);
        let (name, value) = (self.name_for(expr, ty, self.role_of(expr)), bare(expr));
        let reached =
            turns.iter().map(|&(turn, value)| Code::is(self.source, turn, value)).reduce(|all, next| all.and(&next));
        let (before, least, after) = match reached {
            None => (String::new(), Level::Assignment, String::new()),
            Some(reached) if ty == "boolean" => (format!("{} && ", reached.at(Level::And)), Level::And, String::new()),
            Some(reached) => (format!("{} ? ", reached.at(Level::Or)), Level::Or, format!(" : {}", default_value(ty))),
        };
        let (open, close) = if self.code(value).level < least { ("(", ")") } else { ("", "") };
        let start = self.anchor().start;
        let declaration = Change::default()
            .insert(start, format!("{ty} {name} = {before}{open}"))
            .insert_moved(start, self.source, value.span)
            .insert(start, format!("{close}{after};{}", self.layout.line(self.indent(start))));
        let outermost =
            self.path.iter().find(|outer| bare(outer).span == value.span).map_or(expr.span, |outer| outer.span);
        Some(declaration.substitute(outermost, name, value.span))
    }

    /// For a last subject that cannot be evaluated ahead of its place: a variable that is declared before the anchor
    /// and assigned in the check, as in `(line = in.readLine()) != null`. Gives the declaration, the name and the check.
    pub fn hold_in_check(&self) -> Option<(Change, String, Check)> {
        let subjects = self.subjects();
        let (&last, others) = subjects.split_last()?;
        let ty = self.type_of(last);
        if ty == "var"
            || others.iter().any(|other| effect(other) > Effect::None)
            || matches!(bare(last).kind, ExprKind::Literal(_))
        {
            return None;
        }
        let name = self.name_for(last, ty, self.role_of(last));
        let mut codes: Vec<Code> = others.iter().map(|other| self.code(other)).collect();
        codes.push(Code::new(&name, Level::Primary));
        let mut check = self.check_of(&codes)?;
        let assignment = format!("({name} = {})", self.code(last).text);
        for code in [&mut check.fails, &mut check.holds] {
            code.text = code.text.replacen(&name, &assignment, 1);
        }
        Some((self.prepend(&format!("{ty} {name};")), name, check))
    }
}
