//! Turns the place where the parser stopped into an error that tells a learner what to change.

mod braces;
mod characters;

use std::sync::Arc;

use crate::token::Kind::{self, *};
use crate::token::Token;
use crate::{Diagnostic, SourceFile, Span};

pub(crate) const STATEMENT_HINT: &str = "statements go inside a method, such as `void main() { ... }`";

/// Whether braces and quotes pair up, so that the bodies of a broken file can still be told apart.
pub(crate) fn pairs_up(file: &SourceFile, tokens: &[Token]) -> bool {
    let is_unclosed =
        |token: &Token| token.kind == Invalid && file.plain().slice(token.span).starts_with(['"', '\'', '/']);
    braces::surplus(tokens) == 0 && !tokens.iter().any(is_unclosed)
}

/// The complaint of one of the grammar's actions, or else its deeper cause.
pub(crate) fn complaint(file: &Arc<SourceFile>, tokens: &[Token], complaint: Diagnostic) -> Diagnostic {
    let offset = complaint.place.as_ref().map_or(0, |place| place.1.start);
    deeper_cause(file, tokens, offset).unwrap_or(complaint)
}

/// `found` is `None` at the end of the text. `expected` has the grammar's names of the tokens that would have fitted.
pub(crate) fn unexpected(
    file: &Arc<SourceFile>,
    tokens: &[Token],
    found: Option<Token>,
    expected: &[String],
) -> Diagnostic {
    let end = tokens.last().map_or(0, |last| last.span.end);
    let found = found.unwrap_or(Token::new(End, Span { start: end, end }));
    if let Some(cause) = deeper_cause(file, tokens, found.span.start) {
        return cause;
    }
    let at = tokens.partition_point(|token| token.span.start < found.span.start);
    let stop = Stop { file, before: &tokens[..at], found: tokens.get(at).copied().unwrap_or(found), expected };
    let error = stop.known_mistake().unwrap_or_else(|| stop.what_was_expected());
    if braces::surplus(tokens) < 0 && tokens.iter().all(|token| token.kind != Invalid) && stop.is_among_members() {
        return error.with_hint("the file has more `}` than `{`: look above for one `}` too many, or a missing `{`");
    }
    error
}

/// Text that is no token, or a brace left open, misleads the parser before it gets there or long after.
fn deeper_cause(file: &Arc<SourceFile>, tokens: &[Token], offset: u32) -> Option<Diagnostic> {
    match tokens.iter().find(|token| token.kind == Invalid) {
        Some(&invalid) if file.line_of(invalid.span.start) <= file.line_of(offset) => {
            Some(characters::invalid(file, invalid))
        }
        Some(_) => None,
        None => braces::unclosed(file, tokens, offset),
    }
}

/// Where the parser stopped.
struct Stop<'a> {
    file: &'a Arc<SourceFile>,
    before: &'a [Token],
    found: Token,
    expected: &'a [String],
}

impl Stop<'_> {
    fn expects(&self, terminal: &str) -> bool {
        self.expected.iter().any(|quoted| quoted.trim_matches('"') == terminal)
    }

    fn text(&self, token: Token) -> &str {
        self.file.plain().slice(token.span)
    }

    fn back(&self, distance: usize) -> Token {
        let index = self.before.len().wrapping_sub(distance);
        self.before.get(index).copied().unwrap_or(Token::new(End, Span::default()))
    }

    fn is_on_new_line(&self) -> bool {
        self.file.line_of(self.back(1).span.end) < self.file.line_of(self.found.span.start)
    }

    fn here(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(self.file, self.found.span, message)
    }

    /// Something is missing, and its place is the end of the token before.
    fn missing(&self, what: &str) -> Diagnostic {
        let end = self.back(1).span.end;
        Diagnostic::error(self.file, Span { start: end, end }, format!("expected {what}"))
    }

    /// Whether the innermost braces are those of a named class, or there are none.
    fn is_among_members(&self) -> bool {
        braces::innermost_open(self.before).is_none_or(|open| {
            let declares =
                |pair: &[Token]| matches!(pair[0].kind, Class | Interface | Enum | Record) && pair[1].kind == Name;
            last_sentence(&self.before[..open]).windows(2).any(declares)
        })
    }

    fn looks_like_statement(&self) -> bool {
        let sentence = last_sentence(self.before);
        let is_name = sentence.iter().enumerate().all(|(at, token)| token.kind == if at % 2 == 0 { Name } else { Dot });
        match sentence {
            [] => {
                matches!(self.found.kind, If | For | While | Do | Try | StatementSwitch | Return | Throw | This | New)
            }
            [Token { kind: Name, .. }, Token { kind: OpenParen, .. }] => self.found.kind == Literal,
            _ => is_name && matches!(self.found.kind, OpenParen | Assign | CompoundAssign | Step),
        }
    }

    fn known_mistake(&self) -> Option<Diagnostic> {
        let (last, text) = (self.back(1), self.text(self.found));
        let starts_statement = self.expects("if");
        let is_keyword = self.found.kind != Name && text.starts_with(|first: char| first.is_ascii_lowercase());
        Some(match self.found.kind {
            _ if self.is_among_members() && self.looks_like_statement() => {
                self.here("this statement is outside any method").with_hint(STATEMENT_HINT)
            }
            CloseBrace if braces::innermost_open(self.before).is_none() => self.here("this `}` closes nothing"),
            Else if starts_statement => self
                .here("`else` without `if`")
                .with_hint("look for a `;` right after the `if (...)`, or for missing braces around its statements"),
            OpenBrace if last.kind == CloseParen && self.follows(Else) => {
                self.here("`else` takes no condition").with_hint("write `else if (...)`, or `else` alone")
            }
            OpenBrace | SkippedBody | Extends | Implements
                if self.expects("=") && self.back(2).kind == Name && self.is_among_members() =>
            {
                self.here(format!("expected `(`, `=` or `;` after `{}`", self.text(last)))
                    .with_hint("a method needs `()`; a class starts with `class`, in lower case")
            }
            Catch | Finally if starts_statement => self.here(format!("`{text}` without `try`")),
            Case | DefaultLabel if starts_statement => self.here(format!("`{text}` outside a switch")),
            Import | Package if !self.expects(";") || last_sentence(self.before).is_empty() => {
                self.here(format!("`{text}` belongs at the top of the file"))
            }
            kind if starts_statement
                && !self.expects("declaration")
                && (self.found.mark.is_some() || kind == Modifier) =>
            {
                self.here("a declaration cannot be the whole body of an `if`, an `else` or a loop")
                    .with_hint("put braces around it")
            }
            Void if !self.is_among_members() && self.expects("primitive") => self.nested_method(),
            OpenParen if self.expects("=") && self.expects(";") && !self.is_among_members() && last.kind == Name => {
                let type_end = self.back(2).span.end;
                if self.file.line_of(type_end) == self.file.line_of(last.span.start) {
                    return Some(self.nested_method());
                }
                Diagnostic::error(self.file, Span { start: type_end, end: type_end }, "expected `;`")
            }
            Less | Greater | OrEqual if self.expects("instanceof") => {
                self.here("comparisons cannot be chained").with_hint("write `a < b && b < c`")
            }
            Assign if self.expects("==") => {
                self.here("only a variable can be assigned to").with_hint("`==` compares; `=` assigns")
            }
            Diamond => self
                .here("`<>` is allowed only after `new`")
                .with_hint("write the type arguments; \"not equal\" is `!=`"),
            OpenBrace if last.kind == CloseBracket && self.expects("instanceof") && self.is_in_creation() => {
                self.here("an array cannot have both a length and initial values").with_hint("leave the brackets empty")
            }
            OpenBrace if self.expects("literal") && matches!(last.kind, Assign | Return | OpenParen | Comma) => self
                .here("`{ ... }` makes an array only in a declaration")
                .with_hint("name its type here, as in `new int[] { ... }`"),
            Literal | Name if last.kind == OpenBracket && !self.expects("literal") => {
                self.here("an array's length is not a part of its type").with_hint("write `int[] values = new int[5];`")
            }
            Comma | CloseParen if last.kind == Name && self.expects("...") => {
                Diagnostic::error(self.file, last.span, "a parameter needs both a type and a name")
            }
            _ if is_keyword && self.expects("name") && !self.expects("primitive") && !self.is_on_new_line() => {
                self.here(format!("expected a name, but `{text}` is a reserved word"))
            }
            _ => return None,
        })
    }

    /// Whether the statement so far is a keyword and something in parentheses.
    fn follows(&self, keyword: Kind) -> bool {
        matches!(last_sentence(self.before), [first, second, ..] if first.kind == keyword && second.kind == OpenParen)
    }

    fn is_in_creation(&self) -> bool {
        last_sentence(self.before).iter().any(|token| token.kind == New)
    }

    fn nested_method(&self) -> Diagnostic {
        self.here("a method cannot be declared inside another method")
            .with_hint("move it out, or close the other with `}`")
    }

    fn what_was_expected(&self) -> Diagnostic {
        let wanted = self.wanted();
        let ends_something = matches!(self.found.kind, CloseBrace | End);
        if wanted == "`;`" && (ends_something || self.is_on_new_line()) {
            return self.missing(&wanted);
        }
        let found = match (self.found.kind, self.text(self.found)) {
            (End, _) => "the end of the file".into(),
            (SkippedBody, _) => "`{`".into(),
            (Literal, text) if text.starts_with('"') => "a string".into(),
            (_, text) => format!("`{}`", &text[..text.floor_char_boundary(60)]),
        };
        let message = format!("{wanted}, found {found}");
        let belongs_before =
            self.is_on_new_line() && !matches!(self.back(1).kind, Semicolon | OpenBrace | CloseBrace | End);
        if belongs_before { self.missing(&message) } else { self.here(format!("expected {message}")) }
    }

    /// Of all that could come next, what a person most likely left out.
    fn wanted(&self) -> String {
        let phrases = [
            ("if", "a statement"),
            ("literal", "an expression"),
            ("class", if self.expects("primitive") { "a declaration" } else { "`class`" }),
            ("primitive", "a type"),
            ("skipped body", if self.expects(";") { "`{` or `;`" } else { "a name or `(`" }),
            ("default label", "`case`, `default` or `}`"),
        ];
        if self.back(1).kind == Return && self.is_on_new_line() {
            return "`;`".into();
        }
        if let Some((_, phrase)) = phrases.iter().find(|(terminal, _)| self.expects(terminal)) {
            return (*phrase).into();
        }
        if self.expects(";") && !self.expects(")") && !self.expects("}") {
            return "`;`".into();
        }
        let shown = |terminal: &&str| match *terminal {
            "name" => "a name".into(),
            "case ->" => "`->`".into(),
            terminal => format!("`{terminal}`"),
        };
        let in_expression = self.expects("==");
        let enders = ["name", ",", ";", ")", "]", "}", ":", "case ->", "while"];
        let openers = ["{", "(", "[", ">", ".", "=", "->", "::", "*"];
        let mut options: Vec<_> = enders.iter().filter(|terminal| self.expects(terminal)).map(shown).collect();
        if !in_expression && !self.expects("name") && options.len() < 2 {
            let openers = openers.iter().filter(|terminal| self.expects(terminal));
            let generic =
                |terminal: &&&str| !self.expects("<") || !matches!(**terminal, "." | "[") || self.expects("(");
            options.extend(openers.filter(generic).take(2).map(shown));
        }
        match options.split_last() {
            None => "something else".into(),
            Some((only, [])) => only.clone(),
            Some((last, others)) => format!("{} or {last}", others.join(", ")),
        }
    }
}

/// The tokens after the last `;`, `{` or `}`.
fn last_sentence(tokens: &[Token]) -> &[Token] {
    tokens.rsplit(|token| ends_sentence(token.kind)).next().unwrap_or_default()
}

fn ends_sentence(kind: Kind) -> bool {
    matches!(kind, Semicolon | OpenBrace | CloseBrace | SkippedBody)
}
