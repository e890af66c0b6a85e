//! Changes of shape that keep the meaning of the code, and leave a point in a statement with lines of its own.

use brvm_grammar::Span;
use brvm_grammar::ast::{BinaryOp, Expr, ExprKind, Stmt, StmtKind, TypeKind, UnaryOp, Variables, flags};

use super::draft::{Change, span};
use super::layout::{end_of_remarks, ends_line, next_token, space_before, starts_line};
use super::site::{Host, List, Node, Site};
use super::syntax::{self, Level, is_continued, level};
use super::{Action, Move};

impl<'a> Site<'a> {
    /// The moves of `finish` if statements can go before and around the anchor, or else the next step towards that.
    pub fn with_room(&self, action: &Action, finish: impl FnOnce() -> Vec<Move>) -> Vec<Move> {
        let change = match self.host {
            Host::Fixed => return Vec::new(),
            _ if let Some(spread) = self.spread_outermost() => spread,
            Host::Lambda(body) => self.lambda_block(body),
            Host::Field(fields) => self.split(fields).unwrap_or_else(|| self.initialiser_block(fields)),
            Host::Statement(stmt) => match (self.list(), &stmt.kind) {
                (None, _) => self.add_braces(self.anchor(), self.holder(), ""),

                (_, StmtKind::Variables(variables)) if variables.declarators.len() > 1 => {
                    self.split(variables).unwrap_or_default()
                }
                _ => return finish(),
            },
        };
        vec![Move::Then(change, action.clone())]
    }

    /// Spreads the outermost list in which the anchor, or a statement that starts on its line, shares a line.
    fn spread_outermost(&self) -> Option<Change> {
        let source = self.source;
        self.nodes[..=self.anchor_depth()].windows(2).find_map(|pair| {
            let stmt = pair[1].span();
            let is_crowded = source.line_of(stmt.start) == source.line_of(self.anchor().start)
                && !(starts_line(source, stmt.start) && ends_line(source, stmt.end));
            let holds = |list: &List<'a>| is_crowded && list.stmts.iter().any(|listed| listed.span == stmt);
            pair[0].lists().into_iter().find(holds).map(|list| self.spread(list, stmt))
        })
    }

    /// Puts braces around a statement that is the body of `holder`, with `header` before them.
    pub fn add_braces(&self, body: Span, holder: Node<'a>, header: &str) -> Change {
        let (layout, source) = (self.layout, self.source);
        let case = holder.switch().and_then(|switch| switch.cases.iter().find(|case| case.span.contains(body)));
        let indent = self.indent(case.map_or(holder.span(), |case| case.span).start);
        let is_value =
            matches!(holder, Node::Expr(_)) && matches!(self.statement(), Some(Stmt { kind: StmtKind::Expr(_), .. }));
        let (gap, opening) = (space_before(source, body.start), format!("{header}{}", layout.open(indent)));
        let follows_comment =
            starts_line(source, body.start) && source.line_text(source.line_of(gap.start)).contains("//");
        let mut change = match follows_comment {
            true => Change::default()
                .replace(gap, layout.line(indent) + header.trim_start() + "{" + &layout.inner_line(indent)),
            false => Change::default().replace(gap, opening),
        };
        if is_value {
            change = change.insert(body.start, "yield ");
        }
        if self.indent(body.start).len() <= indent.len() {
            change = change.and(layout.deepen(source, body));
        }
        let end = end_of_remarks(source, body.end);
        let continues = holder.switch().is_none() && holder.span().end > body.end;
        let next = next_token(source, body.end);
        match continues && source.slice(span(end, next)).trim().is_empty() {
            true => change.replace(span(end, next), layout.close(indent) + &layout.joint(indent)),
            false => change.insert(end, layout.close(indent)),
        }
    }

    /// Gives its own line to each statement of a list that shares one with `stmt`, and so to a closing brace.
    fn spread(&self, list: List<'a>, stmt: Span) -> Change {
        let (layout, source) = (self.layout, self.source);
        let outer = self.indent(list.span.start);
        let first = list.stmts.iter().find(|stmt| starts_line(source, stmt.span.start));
        let inner = first.map_or_else(|| layout.inner_line(outer), |stmt| layout.line(self.indent(stmt.span.start)));
        let is_near = |at: u32| (source.line_of(stmt.start)..=source.line_of(stmt.end)).contains(&source.line_of(at));
        let end = match list.is_block {
            true => list.span.end - 1,
            false => next_token(source, list.stmts.last().map_or(list.span, |last| last.span).end),
        };
        let starts = list.stmts.iter().map(|stmt| (stmt.span.start, inner.clone())).chain([(end, layout.line(outer))]);
        starts
            .filter(|&(at, _)| is_near(at) && !starts_line(source, at))
            .fold(Change::default(), |change, (at, line)| change.replace(space_before(source, at), line))
    }

    fn lambda_block(&self, body: &Expr) -> Change {
        let gap = space_before(self.source, body.span.start);
        let indent = self.indent(gap.start);
        let keyword = if self.step.result.is_some() { "return " } else { "" };
        Change::default()
            .replace(gap, format!(" {{{}{keyword}", self.layout.inner_line(indent)))
            .insert(body.span.end, format!(";{}", self.layout.close(indent)))
    }

    /// One declaration for each variable. `None` if there is only one.
    fn split(&self, variables: &Variables) -> Option<Change> {
        let [first, rest @ ..] = &variables.declarators[..] else { return None };
        let lead = self.text(span(variables.span.start, first.name.span.start));
        let line = self.layout.line(self.indent(variables.span.start));
        let separate = |change: Change, name: Span| {
            let comma = self.source.text[..name.start as usize].rfind(',').unwrap_or_default() as u32;
            change
                .replace(span(comma, comma + 1), ";")
                .replace(space_before(self.source, name.start), format!("{line}{lead}"))
        };
        (!rest.is_empty()).then(|| rest.iter().map(|declarator| declarator.name.span).fold(Change::default(), separate))
    }

    /// Turns `T name = value;` into `T name;`, and puts `between` before `name = value;`.
    pub fn detach_value(&self, variables: &Variables, between: &str) -> Change {
        let Some((declarator, init)) =
            variables.declarators.first().and_then(|first| Some((first, first.init.as_ref()?)))
        else {
            return Change::default();
        };
        let equals = self.source.text[..init.span.start as usize].rfind('=').unwrap_or_default() as u32;
        let mut change = Change::default()
            .insert(space_before(self.source, equals).start, format!("{between}{}", declarator.name.name));
        if matches!(init.kind, ExprKind::ArrayInit(_)) {
            change = change.insert(init.span.start, format!("new {} ", self.spell(&declarator.ty)));
        }
        if matches!(declarator.ty.kind, TypeKind::Var) {
            change = change.replace(declarator.ty.span, self.type_of(init));
        }
        change
    }

    fn initialiser_block(&self, fields: &Variables) -> Change {
        let (layout, indent) = (self.layout, self.indent(fields.span.start));
        let opening = match fields.modifiers.flags & flags::STATIC {
            0 => format!("{{{}", layout.inner_line(indent)),
            _ => format!("static{}", layout.open(indent)),
        };
        self.detach_value(fields, &format!(";{}{opening}", layout.line(indent)))
            .insert(end_of_remarks(self.source, fields.span.end), layout.close(indent))
    }

    /// The moves of `finish` once a loop's body is a block. It gets the place after the opening brace,
    /// the place after the last statement, and a new line at the indentation of the body.
    fn with_loop_block(
        &self,
        stmt: &'a Stmt,
        action: &Action,
        finish: impl FnOnce(u32, u32, &str) -> Option<Move>,
    ) -> Option<Move> {
        if let Some(spread) = self.spread_outermost() {
            return Some(Move::Then(spread, action.clone()));
        }
        let body = syntax::loop_body(stmt)?;
        let StmtKind::Block(block) = &body.kind else {
            return Some(Move::Then(self.add_braces(body.span, Node::Stmt(stmt), ""), action.clone()));
        };
        let first = block.stmts.first().map(|first| first.span.start).filter(|&start| starts_line(self.source, start));
        let line = first.map_or_else(
            || self.layout.inner_line(self.indent(stmt.span.start)),
            |start| self.layout.line(self.indent(start)),
        );
        let start = end_of_remarks(self.source, block.span.start + 1);
        finish(start, space_before(self.source, block.span.end - 1).start.max(start), &line)
    }

    /// Moves the condition or the update that holds the point into the loop's body.
    pub fn open_loop(&self, stmt: &'a Stmt, action: &Action) -> Option<Move> {
        // Skipping the header abandons the whole loop.
        let inside = if *action == Action::Skip { Action::Break } else { action.clone() };
        self.with_loop_block(stmt, action, |start, end, line| {
            let change = match &stmt.kind {
                StmtKind::While { condition, .. } => {
                    self.exit_unless(condition, start, line).replace(condition.span, "true")
                }
                StmtKind::For { condition: Some(condition), .. } if condition.span.contains(self.span) => {
                    self.exit_unless(condition, start, line).replace(condition.span, "")
                }
                StmtKind::DoWhile { body, condition } if !is_continued(body) => {
                    self.exit_unless(condition, end, line).replace(condition.span, "true")
                }
                StmtKind::For { update, body, .. } if !is_continued(body) => {
                    let emptied = Change::default().replace(update.first()?.span.to(update.last()?.span), "");
                    update.iter().fold(emptied, |change, next| {
                        change.insert(end, line).insert_moved(end, self.source, next.span).insert(end, ";")
                    })
                }
                _ => return None,
            };
            Some(Move::Then(change, inside))
        })
    }

    /// `if (!condition) { break; }`.
    fn exit_unless(&self, condition: &Expr, at: u32, line: &str) -> Change {
        let moved = |change: Change, expr: &Expr| change.insert_moved(at, self.source, expr.span);
        let ((open, close), indent) = (self.layout.parentheses("if"), &line[self.layout.newline.len()..]);
        let start = Change::default().insert(at, format!("{line}{open}"));
        let negated = match &condition.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => moved(start, operand),
            ExprKind::Binary(operator, left, right) if let Some(sign) = self.opposite(*operator, [left, right]) => {
                moved(moved(start, left).insert(at, format!(" {sign} ")), right)
            }
            _ if level(condition) == Level::Primary => moved(start.insert(at, "!"), condition),
            _ => moved(start.insert(at, "!("), condition).insert(at, ")"),
        };
        negated.insert(at, format!("{close}{}", self.layout.body(indent, "break;")))
    }

    /// With a NaN, `a < b` and `a >= b` are both false.
    fn opposite(&self, operator: BinaryOp, operands: [&Expr; 2]) -> Option<&'static str> {
        let is_whole = |operand| ["int", "long", "short", "byte", "char"].contains(&self.type_of(operand));
        match operator {
            BinaryOp::Eq => Some("!="),
            BinaryOp::Ne => Some("=="),
            _ if !operands.into_iter().all(is_whole) => None,
            BinaryOp::Lt => Some(">="),
            BinaryOp::Le => Some(">"),
            BinaryOp::Gt => Some("<="),
            BinaryOp::Ge => Some("<"),
            _ => None,
        }
    }

    /// Where a for-each loop unboxes a null element: takes the element as a box, and unboxes it in the body.
    pub fn box_loop_variable(&self, action: &Action) -> Option<Move> {
        let stmt = self.statement()?;
        let StmtKind::ForEach { variable, .. } = &stmt.kind else { return None };
        let boxed = self.step.wanted.as_deref().filter(|_| variable.name.span == self.span)?;
        self.with_loop_block(stmt, action, |start, _, line| {
            let name = self.fresh_name(vec!["element".into(), "item".into(), "boxed".into()]);
            let change = Change::default()
                .replace(variable.ty.span, boxed)
                .replace(self.span, &name)
                .insert(start, format!("{line}{} {} = ", self.spell(&variable.ty), variable.name.name))
                .substitute(span(start, start), name, self.span)
                .insert(start, ";");
            Some(Move::Then(change, if *action == Action::Skip { Action::Continue } else { action.clone() }))
        })
    }

    /// Puts the anchor, which has its own lines, into a block after `header`, with `trailer` after it.
    pub fn enclose(&self, header: &str, trailer: &str) -> Change {
        let (anchor, indent) = (self.anchor(), self.indent(self.anchor().start));
        self.layout
            .deepen(self.source, anchor)
            .insert(anchor.start, format!("{header}{}", self.layout.open(indent)))
            .insert(end_of_remarks(self.source, anchor.end), self.layout.close(indent) + trailer)
    }
}
