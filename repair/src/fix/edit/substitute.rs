//! Edits that put another value in the place of a null, a divisor, an index or a result.

use brvm_grammar::ast::{BinaryOp, Expr, ExprKind};

use super::check::Check;
use super::draft::Change;
use super::imports::is_imported;
use super::names::identifiers;
use super::order::{Approach, Effect, effect};
use super::site::{Host, Site, level_for};
use super::syntax::{Code, Level, assigned, bare, default_value, operands};
use super::{Action, Move};

const OBJECTS: &str = "java.util.Objects";

/// The type arguments that a new value of a type needs: `String, Number` for `Map<String, ? extends Number>`.
fn type_arguments(ty: &str) -> Option<String> {
    let inner = ty.strip_suffix('>')?.split_once('<')?.1;
    let (mut arguments, mut depth, mut start) = (Vec::new(), 0, 0);
    for (at, letter) in inner.char_indices().chain([(inner.len(), ',')]) {
        depth += i32::from(letter == '<') - i32::from(letter == '>');
        if letter == ',' && depth == 0 {
            let argument = inner[start..at].trim().trim_start_matches("? extends ").trim_start_matches("? super ");
            arguments.push(if argument == "?" { "Object" } else { argument });
            start = at + 1;
        }
    }
    Some(arguments.join(", "))
}

/// A value with its type arguments written out, for a place that has no target type to infer them from.
fn explicit(value: &str, ty: Option<&str>) -> String {
    match (ty.and_then(type_arguments), value.rsplit_once('.')) {
        (Some(arguments), _) if value.starts_with("new ") => value.replacen("<>", &format!("<{arguments}>"), 1),
        (Some(arguments), Some((class, call))) if call.ends_with("()") => format!("{class}.<{arguments}>{call}"),
        _ => value.into(),
    }
}

impl Site<'_> {
    /// The forms of a value for an assignment or a `return`, the one that fits the file's habits first.
    pub fn spellings(&self, value: &str, ty: Option<&str>) -> Vec<String> {
        let is_raw = ty.is_some_and(|ty| !ty.contains('<'));
        let old = if is_raw { value.replacen("<>", "", 1) } else { explicit(value, ty) };
        let prefers_old = value.contains("<>") && (self.layout.shuns_diamonds || is_raw);
        prefers_old.then_some(old).into_iter().chain([value.into()]).collect()
    }

    /// The index in `path` of the point with its parentheses.
    fn outermost(&self) -> usize {
        self.path.iter().position(|expr| bare(expr).span == self.span).unwrap_or_default()
    }

    /// The assignment or increment that changes the point.
    fn update(&self) -> Option<&Expr> {
        let parent = self.path[self.outermost().checked_sub(1)?];
        assigned(parent).is_some_and(|target| target.span == self.span).then_some(parent)
    }

    pub fn use_value(&self, value: &str) -> Vec<Move> {
        let (Some(point), Some(check)) = (self.point(), self.check()) else { return Vec::new() };
        if self.update().is_some() {
            // `count++` stores its result anyway.
            return self.store_value(value);
        }
        let (last, code) = (self.path.len() - 1, self.code(point));
        let written = explicit(value, self.step.wanted.as_deref());
        let mut moves = Vec::new();
        if effect(point) == Effect::None {
            moves.push(Move::Done(self.replace(last, &check.holds.choose(&code, &written))));
        }
        // An argument is evaluated even when nothing is null, which a constructor or a cast must not be.
        let is_costly = value.starts_with("new ") && !value.contains("<>()") && !value.ends_with(']')
            || value.starts_with('(') && !value.starts_with("(byte)") && !value.starts_with("(short)");
        if let ExprKind::Call(call) = &point.kind
            && let (Some(_), "get", [key]) = (&call.target, call.name.name.as_str(), &call.args[..])
            && !is_costly
        {
            moves.push(Move::Done(
                Change::default().replace(call.name.span, "getOrDefault").insert(key.span.end, format!(", {value}")),
            ));
        }
        let is_first = match self.approach() {
            Approach::Hold(held, turns) => held.span == point.span && turns.is_empty(),
            Approach::Clear(whole) => whole.fails.text == check.fails.text,
            Approach::Blocked => false,
        };
        if is_first && matches!(self.host, Host::Statement(_)) && !self.is_in_loop_control() && !self.is_else_if() {
            let is_plain = !value.contains('(') && effect(point) > Effect::None;
            let afterwards = if is_plain { Action::Use(value.into()) } else { Action::Store(value.into()) };
            let held = || self.hold(point, &[]).map(|change| Move::Then(change, afterwards)).into_iter().collect();
            moves.extend(self.with_room(&Action::Use(value.into()), held));
        }
        let is_taken = !is_imported(&self.unit.imports, OBJECTS)
            && identifiers(&self.source.text).any(|word| word.text == "Objects");
        let (method, supplier) =
            if is_costly { ("requireNonNullElseGet", "() -> ") } else { ("requireNonNullElse", "") };
        let call =
            format!("{}.{method}({}, {supplier}{written})", if is_taken { OBJECTS } else { "Objects" }, code.text);
        let outermost = self.path[self.outermost()].span;
        moves.push(Move::Done(Change::default().substitute(outermost, call, point.span).importing(OBJECTS)));
        moves
    }

    pub fn store_value(&self, value: &str) -> Vec<Move> {
        let (Some(point), action) = (self.point(), Action::Store(value.into())) else { return Vec::new() };
        let Some(check) = self.check().filter(|_| effect(point) == Effect::None) else {
            // The variable is a field or an element of something that must be evaluated once.
            let part = operands(point).into_iter().find(|part| effect(part) > Effect::None);
            return match self.approach() {
                Approach::Hold(held, turns) if held.span == point.span && !self.is_in_loop_control() => {
                    self.with_room(&action, || {
                        part.and_then(|part| self.hold(part, &turns))
                            .map(|change| Move::Then(change, action.clone()))
                            .into_iter()
                            .collect()
                    })
                }
                _ => self.with_check(&action, |_| Vec::new()),
            };
        };
        let (variable, declared) = (self.code(point), self.declaration_of(point));
        let opened = declared.and_then(|declared| self.without_final(declared.modifiers, declared.ty));
        let finish = |changes: Vec<Change>| -> Vec<Move> {
            let unfrozen = changes.iter().filter_map(|change| Some(change.clone().and(opened.clone()?)));
            changes.iter().cloned().chain(unfrozen).map(Move::Done).collect()
        };
        let values = self.spellings(value, self.step.wanted.as_deref());
        let is_steady = self.statement().is_some_and(|stmt| !self.is_in_loop_control() || self.is_invariant(stmt));
        if self.update().is_some() || is_steady && !self.is_else_if() && matches!(self.approach(), Approach::Clear(_)) {
            let assign =
                |fails: &Code, value| self.prepend(&self.when(&fails.text, &format!("{} = {value};", variable.text)));
            return self
                .with_check(&action, |check| finish(values.iter().map(|value| assign(&check.fails, value)).collect()));
        }
        let inline = |value| {
            self.replace(self.path.len() - 1, &check.holds.choose(&variable, &format!("({} = {value})", variable.text)))
        };
        finish(values.iter().map(inline).collect())
    }

    /// Another divisor or index.
    pub fn replace_operand(&self, action: &Action) -> Vec<Move> {
        let subjects = self.subjects();
        let (Some(point), Some(&operand), Some(check)) = (self.point(), subjects.last(), self.check()) else {
            return Vec::new();
        };
        let value = match action {
            Action::DivideByOne => "1".into(),
            Action::LastElement => format!("{}.length - 1", self.code(subjects[0]).at(Level::Primary)),
            _ => "0".into(),
        };
        let replace = |check: &Check, code: &Code| {
            Change::default().replace(operand.span, check.holds.choose(code, &value).at(level_for(point, operand)))
        };
        if subjects.iter().all(|subject| effect(subject) == Effect::None) {
            return vec![Move::Done(replace(&check, &self.code(operand)))];
        }
        self.after_holding(action, |name, check| replace(check, &Code::new(name, Level::Primary)))
    }

    /// Another result for a division or an array access.
    pub fn replace_result(&self, action: &Action) -> Vec<Move> {
        let Some(point) = self.point() else { return Vec::new() };
        let value = match action {
            Action::Use(value) => value,
            _ => default_value(self.step.wanted.as_deref().unwrap_or_default()),
        };
        if let Some(update) = self.update() {
            // There is no element to write.
            return if update.span == self.path[0].span { self.skip() } else { Vec::new() };
        }
        let last = self.path.len() - 1;
        let rewrite = |check: &Check, held: Option<&str>| {
            let operand = self.subjects().last().map_or(point.span, |operand| operand.span);
            let (before, after) = (
                &self.source.text[point.span.start as usize..operand.start as usize],
                &self.source.text[operand.end as usize..point.span.end as usize],
            );
            self.replace(
                last,
                &match &point.kind {
                    ExprKind::Assign(operator, target, divisor) => {
                        let (target, sign) =
                            (self.text(target.span), if *operator == Some(BinaryOp::Rem) { '%' } else { '/' });
                        let divisor = held.map_or_else(|| self.code(divisor).at(Level::Unary), String::from);
                        let result = check
                            .holds
                            .choose(&Code::new(format!("{target} {sign} {divisor}"), Level::Arithmetic), value);
                        Code::new(format!("{target} = {}", result.text), Level::Assignment)
                    }
                    _ => check.holds.choose(
                        &Code::new(format!("{before}{}{after}", held.unwrap_or(self.text(operand))), Level::Arithmetic),
                        value,
                    ),
                },
            )
        };
        if assigned(point).is_some_and(|target| effect(target) > Effect::None) {
            return Vec::new();
        }
        match self.approach_from(last) {
            Approach::Clear(check) => vec![Move::Done(rewrite(&check, None))],
            Approach::Hold(held, _) if self.subjects().last().is_some_and(|operand| operand.span == held.span) => {
                self.after_holding(action, |name, check| rewrite(check, Some(name)))
            }
            _ => self.with_check(action, |_| Vec::new()),
        }
    }

    /// Holds the operand with effects before the statement where it is the first to run, and else in the check.
    fn after_holding(&self, action: &Action, write: impl FnOnce(&str, &Check) -> Change) -> Vec<Move> {
        let is_subject = |held: &Expr| self.subjects().iter().any(|subject| subject.span == held.span);
        let is_first = matches!(self.approach(), Approach::Hold(held, turns) if is_subject(held) && turns.is_empty());
        match self.hold_in_check().filter(|_| !is_first || self.is_in_loop_control()) {
            Some((declaration, name, check)) => {
                self.with_room(action, || vec![Move::Done(declaration.and(write(&name, &check)))])
            }
            None => self.with_check(action, |_| Vec::new()),
        }
    }
}
