//! The pass between lexer and parser. It looks ahead to mark what one token cannot tell an LALR(1) parser:
//! declarations, casts, lambdas, case labels and types used as operands.
//!
//! It is linear: a look ahead steps over parentheses at once, and stops where the next one could start.

use crate::escapes::Plain;
use crate::token::Kind::{self, *};
use crate::token::Token;
use crate::{MAX_DEPTH, Span};

/// `Err` is the place of a bracket that is nested too deeply.
pub(crate) fn mark(plain: Plain, tokens: &mut Vec<Token>) -> Result<(), Span> {
    let mut view = View::new(plain, tokens)?;
    if view.drop_awkward_annotations() {
        view = View::new(plain, tokens)?;
    }
    let mut marker = Marker { view, frame: Frame::new(Inside::Block), outer: Vec::new(), no_pattern_before: 0 };
    let mut starts_statement = false;
    for at in 0..marker.view.tokens.len() {
        if starts_statement {
            marker.mark_statement(at);
        }
        starts_statement = marker.step(at);
    }
    Ok(())
}

/// The tokens, with ways to look along them. An index may lie past either end.
struct View<'a> {
    plain: Plain<'a>,
    tokens: &'a mut Vec<Token>,
    /// For a parenthesis, the index of the matching one; its own if there is none.
    partners: Vec<u32>,
}

impl<'a> View<'a> {
    fn new(plain: Plain<'a>, tokens: &'a mut Vec<Token>) -> Result<View<'a>, Span> {
        let mut partners: Vec<u32> = (0..tokens.len() as u32).collect();
        let mut open = Vec::new();
        let mut depth = 0u32;
        for (at, token) in tokens.iter().enumerate() {
            match token.kind {
                OpenParen | OpenBracket | OpenBrace if depth == MAX_DEPTH => return Err(token.span),
                OpenParen | OpenBracket | OpenBrace => depth += 1,
                CloseParen | CloseBracket | CloseBrace => depth = depth.saturating_sub(1),
                _ => continue,
            }
            if token.kind == OpenParen {
                open.push(at);
            } else if token.kind == CloseParen {
                partners.swap(open.pop().unwrap_or(at), at);
            }
        }
        Ok(View { plain, tokens, partners })
    }

    fn kind(&self, at: usize) -> Kind {
        self.tokens.get(at).map_or(End, |token| token.kind)
    }

    fn kind_before(&self, at: usize) -> Kind {
        self.kind(at.wrapping_sub(1))
    }

    fn is_word(&self, at: usize, word: &str) -> bool {
        self.kind(at) == Name && self.plain.slice(self.tokens[at].span) == word
    }

    fn partner(&self, at: usize) -> usize {
        self.partners[at] as usize
    }

    fn is_empty_brackets(&self, at: usize) -> bool {
        self.kind(at) == OpenBracket && self.kind(at + 1) == CloseBracket
    }

    /// Annotations before `[`, before `...` and inside a qualified name need unbounded lookahead. Like all
    /// annotations on types they mean nothing to brvm. Returns whether there were any.
    fn drop_awkward_annotations(&mut self) -> bool {
        let mut dropped = false;
        let mut at = 0;
        while at < self.tokens.len() {
            let end = self.after_annotations(at);
            if end > at && (self.kind_before(at) == Dot || matches!(self.kind(end), OpenBracket | Ellipsis)) {
                self.tokens[at..end].iter_mut().for_each(|token| token.kind = End);
                dropped = true;
            }
            at = end.max(at + 1);
        }
        if dropped {
            self.tokens.retain(|token| token.kind != End);
        }
        dropped
    }

    fn after_annotations(&self, mut at: usize) -> usize {
        while self.kind(at) == At && self.kind(at + 1) == Name {
            at += 2;
            while self.kind(at) == Dot && self.kind(at + 1) == Name {
                at += 2;
            }
            if self.kind(at) == OpenParen {
                at = self.partner(at) + 1;
            }
        }
        at
    }

    /// The index after the type that starts at `at`, or else the index that shows that there is none.
    fn after_type(&self, at: usize) -> Result<usize, usize> {
        let mut at = self.after_annotations(at);
        match self.kind(at) {
            Primitive => at += 1,
            Name => loop {
                at = if self.kind(at + 1) == Less { self.after_type_arguments(at + 1)? } else { at + 1 };
                if self.kind(at) != Dot || self.kind(at + 1) != Name {
                    break;
                }
                at += 1;
            },
            _ => return Err(at),
        }
        while self.is_empty_brackets(at) {
            at += 2;
        }
        Ok(at)
    }

    fn after_type_arguments(&self, mut at: usize) -> Result<usize, usize> {
        let mut depth = 0;
        loop {
            at = self.after_annotations(at);
            match self.kind(at) {
                Less => depth += 1,
                Greater | JoinedGreater if depth == 1 => return Ok(at + 1),
                Greater | JoinedGreater => depth -= 1,
                kind if fits_in_type_arguments(kind) => {}
                _ => return Err(at),
            }
            at += 1;
        }
    }

    /// The index of the first token of the type that ends just before `end`.
    fn start_of_type(&self, end: usize) -> Option<usize> {
        let mut at = end;
        while at >= 2 && self.is_empty_brackets(at - 2) {
            at -= 2;
        }
        loop {
            at = at.checked_sub(1)?;
            if self.kind(at) == Greater {
                at = self.start_of_type_arguments(at)?.checked_sub(1)?;
            }
            match self.kind(at) {
                Name if self.kind_before(at) == Dot => at -= 1,
                Name | Primitive | Void => return Some(at),
                _ => return None,
            }
        }
    }

    fn start_of_type_arguments(&self, mut at: usize) -> Option<usize> {
        let mut depth = 0;
        loop {
            match self.kind(at) {
                Greater | JoinedGreater => depth += 1,
                Less if depth == 1 => return Some(at),
                Less => depth -= 1,
                CloseParen => at = self.partner(at),
                kind if kind == At || fits_in_type_arguments(kind) => {}
                _ => return None,
            }
            at = at.checked_sub(1)?;
        }
    }

    /// JLS 15.16: `(a) - b` subtracts, but `(int) - b` casts.
    fn is_cast(&self, open: usize) -> bool {
        if matches!(self.kind_before(open), Name | This | Super | If | While | For | Switch | StatementSwitch)
            || matches!(self.kind_before(open), Try | Catch | Synchronized)
        {
            return false;
        }
        let mut end = self.after_type(open + 1);
        while let Ok(at) = end
            && self.kind(at) == Ampersand
        {
            end = self.after_type(at + 1);
        }
        let Ok(close) = end else { return false };
        self.kind(close) == CloseParen && (self.kind_before(close) == Primitive || starts_operand(self.kind(close + 1)))
    }

    /// `new int[] {` starts values, but `int f()[] {` starts a body.
    fn brackets_start_values(&self, mut brace: usize) -> bool {
        while brace >= 2 && self.is_empty_brackets(brace - 2) {
            brace -= 2;
        }
        self.kind_before(brace) != CloseParen
    }
}

fn fits_in_type_arguments(kind: Kind) -> bool {
    matches!(kind, Name | Primitive | Dot | Comma | Question | Extends | Super | OpenBracket | CloseBracket)
}

/// Leaves out what could as well follow an operand: `+`, `-`, `++` and `--`.
fn starts_operand(kind: Kind) -> bool {
    matches!(kind, Name | Literal | OpenParen | Not | This | Super | New | Switch | Primitive | Void)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Inside {
    /// Statements or members.
    Block,
    /// An array's elements.
    Values,
    /// The parentheses of `if`, `while` or `for`, which a statement follows.
    Header,
    Expression,
}

/// What is known inside one pair of brackets.
#[derive(Clone, Copy)]
struct Frame {
    inside: Inside,
    /// How many colons are owed to `?` and `assert`; any other ends a label.
    owed_colons: u32,
    in_case_label: bool,
    in_switch_expression: bool,
}

impl Frame {
    fn new(inside: Inside) -> Frame {
        Frame { inside, owed_colons: 0, in_case_label: false, in_switch_expression: false }
    }
}

struct Marker<'a> {
    view: View<'a>,
    frame: Frame,
    outer: Vec<Frame>,
    /// Where the last look for a pattern's type stopped: commas before that part type arguments, if anything.
    no_pattern_before: usize,
}

impl Marker<'_> {
    fn set(&mut self, at: usize, kind: Kind) {
        self.view.tokens[at].kind = kind;
    }

    fn open(&mut self, inside: Inside) {
        self.outer.push(self.frame);
        self.frame = Frame { in_switch_expression: self.frame.in_switch_expression, ..Frame::new(inside) };
    }

    /// Marks one token, and returns whether a statement may start after it.
    fn step(&mut self, at: usize) -> bool {
        let next = self.view.kind(at + 1);
        match self.view.kind(at) {
            OpenParen => return self.open_paren(at),
            OpenBrace => return self.open_brace(at),
            OpenBracket => self.open(Inside::Expression),
            kind @ (CloseParen | CloseBracket | CloseBrace) => {
                let closed = self.frame.inside;
                self.frame = self.outer.pop().unwrap_or(self.frame);
                return closed == Inside::Header || kind == CloseBrace && self.frame.inside == Inside::Block;
            }
            Semicolon => {
                (self.frame.owed_colons, self.frame.in_case_label) = (0, false);
                return true;
            }
            Else | Do => return true,
            Question if matches!(next, Extends | Super | Comma | Greater | JoinedGreater) => {}
            Question | Assert => self.frame.owed_colons += 1,
            Colon if self.frame.owed_colons > 0 => self.frame.owed_colons -= 1,
            Colon => {
                self.frame.in_case_label = false;
                return self.frame.inside == Inside::Block;
            }
            Case => {
                self.frame.in_case_label = true;
                self.mark_pattern(at + 1);
            }
            Comma if self.frame.in_case_label => self.mark_pattern(at + 1),
            Default if matches!(next, Colon | Arrow) => {
                self.frame.in_case_label = true;
                self.set(at, DefaultLabel);
            }
            Arrow if self.frame.in_case_label => {
                self.frame.in_case_label = false;
                self.set(at, CaseArrow);
            }
            Less if matches!(next, Greater | JoinedGreater) => self.set(at, Diamond),
            At if next == Interface => self.set(at, InterfaceAt),
            Dot if next == Class => {
                self.set(at, ClassDot);
                self.mark_type_before(at);
            }
            DoubleColon if self.view.kind_before(at) == Greater || at >= 2 && self.view.is_empty_brackets(at - 2) => {
                self.mark_type_before(at);
            }
            _ => {}
        }
        false
    }

    fn open_paren(&mut self, at: usize) -> bool {
        let before = self.view.kind_before(at);
        if self.view.kind(self.view.partner(at) + 1) == Arrow && !self.frame.in_case_label {
            self.set(at, LambdaParen);
        } else if self.view.is_cast(at) {
            self.set(at, CastParen);
        }
        self.open(if matches!(before, If | While | For) { Inside::Header } else { Inside::Expression });
        matches!(before, For | Try)
    }

    fn open_brace(&mut self, at: usize) -> bool {
        let before = self.view.kind_before(at);
        let holds_values = match before {
            Assign | Comma | OpenParen | Default => true,
            OpenBrace => self.frame.inside == Inside::Values,
            CloseBracket => self.view.brackets_start_values(at),
            _ => false,
        };
        self.open(if holds_values { Inside::Values } else { Inside::Block });
        self.frame.in_switch_expression |=
            before == CloseParen && self.view.kind_before(self.view.partner(at - 1)) == Switch;
        !holds_values
    }

    fn mark_statement(&mut self, at: usize) {
        let in_block = self.frame.inside == Inside::Block;
        let is_declaration = match self.view.kind(at) {
            Switch if in_block => return self.set(at, StatementSwitch),
            Name if in_block && self.view.is_word(at, "yield") && self.is_yield(at) => return self.set(at, Yield),
            Name => self.view.after_type(at).is_ok_and(|end| self.is_variable(end)),
            Primitive | Void => true,
            _ => false,
        };
        if is_declaration {
            self.view.tokens[at].mark = Some(Declaration);
        }
    }

    /// `int[] = ...` is neither a declaration nor an expression, but what it lacks is a name.
    fn is_variable(&self, after_type: usize) -> bool {
        let next = self.view.kind(after_type);
        next == Name || matches!(self.view.kind_before(after_type), Greater | CloseBracket) && next == Assign
    }

    /// Old code may call a method, or use a variable, named `yield`.
    fn is_yield(&self, at: usize) -> bool {
        match self.view.kind(at + 1) {
            OpenParen if self.view.kind(at + 2) == CloseParen => self.view.kind(at + 3) == Arrow,
            OpenParen => self.frame.in_switch_expression,
            Step => self.view.kind(at + 2) != Semicolon,
            next => starts_operand(next) || matches!(next, Sign | Semicolon),
        }
    }

    fn mark_pattern(&mut self, start: usize) {
        if start < self.no_pattern_before {
            return;
        }
        let mut at = self.view.after_annotations(start);
        if self.view.kind(at) == Modifier {
            at += 1;
        }
        let after_type = self.view.after_type(at);
        self.no_pattern_before = after_type.unwrap_or_else(|stop| stop);
        let end = match after_type.map(|end| (end, self.view.kind(end))) {
            Ok((end, Name)) => end + 1,
            Ok((end, OpenParen)) => self.view.partner(end) + 1,
            _ => return,
        };
        self.view.tokens[start].mark = Some(Declaration);
        if self.view.is_word(end, "when") {
            self.set(end, When);
        }
    }

    fn mark_type_before(&mut self, end: usize) {
        if let Some(start) = self.view.start_of_type(end) {
            self.view.tokens[start].mark = Some(TypeOperand);
        }
    }
}
