//! The cases of switch statements and expressions (JLS 14.11).

use std::collections::BTreeMap;
use std::rc::Rc;

use brvm_bytecode::{FieldId, Kind};
use brvm_grammar::Span;
use brvm_grammar::ast::{self, CaseBody, CaseLabel, ClassKind};

use super::exhaustive::Coverage;
use super::operators::constant;
use super::sites::Use;
use super::{Check, Checker, JumpKind, Value, tree};
use crate::hir::{self, CallMode, Comparison, Constant, Dispatch, ExprKind, Label, Origin, StmtKind};
use crate::symbols::{Variable, did_you_mean};
use crate::types::{Type, widens};

/// A switch with more strings than this goes by their hash codes.
const MAX_COMPARED_STRINGS: usize = 3;

enum Test {
    /// A number, a string's hash code or an enum constant's ordinal; and the same as a condition.
    Key(i32, hir::Expr),
    Condition(hir::Expr),
    Null,
}

/// What the labels of a switch have said so far.
struct Labels {
    /// The temporary that holds the selector.
    subject: Value,
    tests: Vec<(Test, usize)>,
    default: Option<usize>,
    covered: Vec<Coverage>,
    seen: Vec<hir::Constant>,
}

fn pattern_span(pattern: &ast::Pattern) -> Span {
    match pattern {
        ast::Pattern::Binding(param) => param.ty.span.to(param.name.span),
        ast::Pattern::Record { span, .. } => *span,
    }
}

impl<'c> Checker<'c> {
    pub(super) fn switch(&mut self, switch: &'c ast::Switch, is_expression: bool, span: Span) -> Check<StmtKind> {
        let compiler = self.compiler;
        let selector = self.operand(&switch.selector)?;
        self.present(&selector.ty, selector.span)?;
        if selector.ty.primitive().is_some_and(|kind| !widens(kind, Kind::Int)) {
            let message = format!("a switch cannot choose by `{}`", self.show(&selector.ty));
            return Err(self.error_with(
                selector.span,
                message,
                "use `if`, or switch on an `int`, a `char`, a string or an enum",
            ));
        }
        let (held, subject) = self.temporary(&selector.ty, selector.span);
        let mut labels = Labels { subject, tests: Vec::new(), default: None, covered: Vec::new(), seen: Vec::new() };
        let label = self.new_label();
        let arms = self.scoped(|checker| match is_expression {
            true => checker.arms(switch, label, true, &mut labels),
            false => {
                checker.within(label, JumpKind::Switch, |checker| checker.arms(switch, label, false, &mut labels)).0
            }
        });
        let mut arms = arms?;

        let class = compiler.class_of(&selector.ty);
        let is_enum = compiler.class_kind(class) == ClassKind::Enum;
        let is_number = compiler.unboxed(&selector.ty).is_some_and(|kind| widens(kind, Kind::Int));
        let has_null = labels.tests.iter().any(|(test, _)| matches!(test, Test::Null));
        let has_pattern =
            switch.cases.iter().flat_map(|case| &case.labels).any(|label| matches!(label, CaseLabel::Pattern(_)));
        let is_classic = !has_null && !has_pattern && (is_enum || is_number || self.is_string(&selector.ty));
        if labels.default.is_none() && (is_expression || !is_classic) {
            if let Some(missing) = self.uncovered(&selector.ty, &labels.covered) {
                let hint = if is_number || missing == compiler.simple_name(class) {
                    "add a `default`".into()
                } else {
                    format!("add a case for `{missing}`, or a `default`")
                };
                return Err(self.error_with(selector.span, "this switch does not cover every value", hint));
            }
            arms.last_mut().into_iter().for_each(|arm| arm.push(tree::derived(StmtKind::Break(label), span)));
            let nulls = vec![tree::null(span), tree::null(span)];
            labels.default = Some(arms.len());
            arms.push(vec![tree::throw(self.new_library_object(
                "java.lang.MatchException",
                "<init>(String,Throwable)",
                nulls,
                span,
            ))]);
        }

        let purpose = |class, signature| {
            Use::Invoke(
                compiler.library_method(compiler.library_class(class), signature),
                compiler.class_of(&selector.ty),
            )
        };
        let purpose = match is_classic {
            true if is_enum => purpose("java.lang.Enum", "ordinal()"),
            true if !is_number => purpose("java.lang.String", "hashCode()"),
            _ => Use::Require,
        };
        let arm_count = arms.len();
        let finish = |dispatch| {
            tree::derived(
                StmtKind::Switch(Box::new(hir::Switch { label, dispatch, default: labels.default, arms })),
                span,
            )
        };
        if is_classic && (is_enum || is_number) {
            let key = match is_enum {
                true => self.ordinal(selector, purpose),
                false => self.coerce(selector, &Type::INT),
            };
            let keys = labels
                .tests
                .iter()
                .filter_map(|(test, arm)| if let Test::Key(key, _) = test { Some((*key, *arm)) } else { None });
            return Ok(finish(Dispatch::Table(key, keys.collect())).kind);
        }
        let value = if has_null { self.cast_to(selector, class) } else { self.non_null(selector, purpose).expr };
        if is_classic && labels.tests.len() > MAX_COMPARED_STRINGS {
            let key = self.arm_by_hash(&labels.subject, labels.tests, span);
            let table = Dispatch::Table(key, (0..arm_count).map(|arm| (arm as i32, arm)).collect());
            return Ok(StmtKind::Block(vec![tree::define(held, value), finish(table)]));
        }
        labels.tests.sort_by_key(|(test, _)| !matches!(test, Test::Null));
        let condition = |(test, arm)| match test {
            Test::Key(_, condition) | Test::Condition(condition) => (condition, arm),
            Test::Null => (tree::compare(Comparison::Eq, labels.subject.expr.clone(), tree::null(span)), arm),
        };
        Ok(StmtKind::Block(vec![
            tree::define(held, value),
            finish(Dispatch::Tests(labels.tests.into_iter().map(condition).collect())),
        ]))
    }

    /// The arm for a string, or -1: only the labels with its hash code are compared with it.
    fn arm_by_hash(&mut self, subject: &Value, tests: Vec<(Test, usize)>, span: Span) -> hir::Expr {
        let (compiler, result, label) = (self.compiler, self.new_label(), self.new_label());
        let give = |arm| tree::derived(StmtKind::Yield(result, tree::int(arm, span)), span);
        let mut by_hash: BTreeMap<i32, Vec<hir::Stmt>> = BTreeMap::new();
        for (test, arm) in tests {
            if let Test::Key(hash, is_equal) = test {
                let stmts = by_hash.entry(hash).or_insert_with(|| vec![give(-1)]);
                stmts.insert(0, tree::when(is_equal, give(arm as i32), None));
            }
        }
        let hash_code = compiler.library_method(compiler.class_of(&compiler.string_type()), "hashCode()");
        let hash = tree::call(hash_code, CallMode::Direct, vec![subject.expr.clone()], Kind::Int, span);
        let dispatch = Dispatch::Table(hash, by_hash.keys().copied().zip(0..).collect());
        let switch = hir::Switch { label, dispatch, default: None, arms: by_hash.into_values().collect() };
        let stmts = vec![tree::derived(StmtKind::Switch(Box::new(switch)), span), give(-1)];
        tree::expr(ExprKind::Block(result, Box::new(tree::block(stmts, span))), Kind::Int, span)
    }

    fn ordinal(&mut self, constant: Value, purpose: Use) -> hir::Expr {
        let (base, span) = (self.compiler.library_class("java.lang.Enum"), constant.span);
        let (object, site) = self.dereference(constant, base, purpose);
        let field = self.compiler.library_field(base, "ordinal");
        tree::expr(ExprKind::Field { object: Box::new(object), field, site, own: false }, Kind::Int, span)
    }

    fn arms(
        &mut self,
        switch: &'c ast::Switch,
        label: Label,
        is_expression: bool,
        labels: &mut Labels,
    ) -> Check<Vec<Vec<hir::Stmt>>> {
        let mut arms = Vec::new();
        for (index, case) in switch.cases.iter().enumerate() {
            let before = self.scope.clone();
            let bound = self.case_labels(case, index, labels)?;
            self.bring_into_scope(&bound);
            arms.push(match &case.body {
                CaseBody::Statements(stmts) => self.statements(stmts),
                CaseBody::Arrow(body) => {
                    let stmt = match &body.kind {
                        ast::StmtKind::Expr(value) if is_expression => {
                            self.guarded(Origin::Derived, body.span, |checker| {
                                checker.yield_statement(value, body.span)
                            })
                        }
                        _ => self.substatement(body, &[]),
                    };
                    vec![stmt, tree::derived(StmtKind::Break(label), body.span)]
                }
            });
            // Only declared variables reach the later cases: those of patterns do not (JLS 6.3).
            let stmts = if let CaseBody::Statements(stmts) = &case.body { &stmts[..] } else { &[] };
            let declarators = stmts.iter().flat_map(|stmt| match &stmt.kind {
                ast::StmtKind::Variables(variables) => &variables.declarators[..],
                _ => &[],
            });
            let declared =
                |it: &ast::Declarator| self.scope.own_variables().find(|own| own.span == it.name.span).cloned();
            let declared: Vec<Rc<Variable>> = declarators.filter_map(declared).collect();
            self.scope = before;
            self.bring_into_scope(&declared);
        }
        Ok(arms)
    }

    /// Records a case's labels, and gives the variables that its pattern and guard introduce.
    fn case_labels(&mut self, case: &'c ast::Case, arm: usize, labels: &mut Labels) -> Check<Vec<Rc<Variable>>> {
        let mut bound = Vec::new();
        let mut patterns: Option<hir::Expr> = None;
        for label in &case.labels {
            match label {
                CaseLabel::Default if labels.default.replace(arm).is_some() => {
                    return Err(self.error_with(
                        case.span,
                        "this switch has a `default` already",
                        "remove one of them",
                    ));
                }
                CaseLabel::Default => {
                    let class = Coverage::Class(self.compiler.class_of(&labels.subject.ty));
                    if labels.covered.iter().any(|earlier| self.dominates(earlier, &class)) {
                        let span = Span { end: case.span.start + 1, ..case.span };
                        self.object_to(span, "an earlier case matches every value", "remove the `default`");
                    }
                }
                CaseLabel::Expr(expr) => {
                    let test = self.constant_label(expr, labels)?;
                    let class = Coverage::Class(self.compiler.class_of(&labels.subject.ty));
                    let is_late = match test {
                        Test::Null => labels.default.is_some(),
                        _ => labels.covered.iter().any(|earlier| self.dominates(earlier, &class)),
                    };
                    if is_late {
                        self.dominated(expr.span);
                    }
                    labels.tests.push((test, arm));
                }
                CaseLabel::Pattern(pattern) => {
                    let (test, coverage) = self.pattern(pattern, labels.subject.clone(), false, &mut bound)?;
                    if labels.default.is_some() || labels.covered.iter().any(|it| self.dominates(it, &coverage)) {
                        self.dominated(pattern_span(pattern));
                    }
                    if case.labels.len() > 1 && bound.iter().any(|variable| variable.name != "_") {
                        let hint = "give each pattern a case of its own, or name its variables `_`";
                        self.object_to(pattern_span(pattern), "this pattern cannot share its case", hint);
                    }
                    labels.covered.extend(case.guard.is_none().then_some(coverage));
                    patterns = Some(match patterns {
                        Some(earlier) => {
                            tree::expr(ExprKind::OrElse(Box::new(earlier), Box::new(test)), Kind::Boolean, case.span)
                        }
                        None => test,
                    });
                }
            }
        }
        if let Some(mut test) = patterns {
            if let Some(guard) = &case.guard {
                let (guard, bindings) = self.scoped(|checker| {
                    checker.bring_into_scope(&bound);
                    checker.condition(guard)
                })?;
                if constant(&guard) == Some(Constant::Int(0)) {
                    self.object_to(guard.span, "this guard is never true", "remove the case");
                }
                bound.extend(bindings.when_true);
                test = tree::and(test, guard);
            }
            labels.tests.push((Test::Condition(test), arm));
        }
        Ok(bound)
    }

    fn dominated(&mut self, label: Span) {
        self.object_to(label, "an earlier case matches everything that this one does", "put the narrower case first");
    }

    fn constant_label(&mut self, expr: &'c ast::Expr, labels: &mut Labels) -> Check<Test> {
        let (compiler, span, subject) = (self.compiler, expr.span, labels.subject.clone());
        let (identity, test) = if let (ast::ExprKind::Literal(ast::Literal::Null), Kind::Ref) =
            (&expr.kind, subject.ty.kind())
        {
            (Constant::Null, Test::Null)
        } else if compiler.unboxed(&subject.ty).is_some_and(|kind| widens(kind, Kind::Int))
            || self.is_string(&subject.ty)
        {
            let ty = compiler.unboxed(&subject.ty).map_or(subject.ty.clone(), Type::Prim);
            let value = self.assigned(expr, &ty)?;
            match constant(&value) {
                Some(Constant::Int(key)) => {
                    let sites = std::mem::replace(&mut self.sites, super::sites::Sites::None);
                    let equal = tree::compare(Comparison::Eq, self.coerce(subject, &ty), value);
                    self.sites = sites;
                    (Constant::Int(key), Test::Key(key, equal))
                }
                Some(text @ Constant::String(id)) => {
                    let mix = |hash: i32, unit: &u16| hash.wrapping_mul(31).wrapping_add(i32::from(*unit));
                    let equals = compiler.library_method(compiler.class_of(&ty), "equals(Object)");
                    let equal = tree::call(equals, CallMode::Direct, vec![value, subject.expr], Kind::Boolean, span);
                    (text, Test::Key(compiler.string_text(id).iter().fold(0, mix), equal))
                }
                _ => {
                    return Err(self.error_with(
                        span,
                        "a case needs a constant",
                        "use a literal or a `final` variable, or write an `if`",
                    ));
                }
            }
        } else {
            let (field, ordinal) = self.enum_label(expr, &subject.ty)?;
            labels.covered.push(Coverage::Constant(field));
            let equal = tree::compare(Comparison::Eq, subject.expr, self.static_field(field, span).expr);
            (Constant::Int(field.0 as i32), Test::Key(ordinal as i32, equal))
        };
        if labels.seen.contains(&identity) {
            return Err(self.error_with(span, "this switch has a case for that value already", "remove one of them"));
        }
        labels.seen.push(identity);
        Ok(test)
    }

    /// The enum constant that a label names, and its ordinal.
    fn enum_label(&mut self, expr: &'c ast::Expr, ty: &Type) -> Check<(FieldId, usize)> {
        let compiler = self.compiler;
        let constants = compiler.enum_constants(compiler.class_of(ty));
        let field = match &expr.kind {
            ast::ExprKind::Name(name) if !constants.is_empty() => {
                constants.iter().copied().find(|&field| compiler.field(field).name == *name)
            }
            _ => match self.assigned(expr, ty)?.kind {
                ExprKind::Static { field, .. } => Some(field),
                _ => None,
            },
        };
        let ordinal =
            |field| compiler.enum_constants(compiler.field(field).class).iter().position(|&other| other == field);
        field.and_then(|field| Some((field, ordinal(field)?))).ok_or_else(|| {
            let text = self.source.slice(expr.span);
            let hint = did_you_mean(text, constants.iter().map(|&field| compiler.field(field).name.as_str()));
            let hint = hint.unwrap_or_else(|| "a case here is an enum constant or a pattern".into());
            self.error_with(expr.span, format!("`{text}` is not a constant of `{}`", self.show(ty)), hint)
        })
    }
}
