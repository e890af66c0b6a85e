//! Cuts a text into tokens, and steps over the bodies that are to be parsed later.

use std::ops::Range;

use logos::Logos;

use crate::escapes::Plain;
use crate::skip;
use crate::token::{Kind, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bodies {
    /// Each body of a method or constructor of a top-level or member class is one token.
    Skip,
    Lex,
}

/// Never fails: what is no token becomes one of kind `Invalid`.
pub(crate) fn lex(plain: Plain, range: Range<usize>, bodies: Bodies) -> Vec<Token> {
    let text = &plain.text[..range.end];
    let bytes = text.as_bytes();
    let mut out =
        Output { plain, tokens: Vec::with_capacity(range.len().min(1 << 14) / 4), members: Members::default() };
    let mut lexer = Kind::lexer(text);
    lexer.bump(range.start);
    while let Some(found) = lexer.next() {
        let Range { start, mut end } = lexer.span();
        let mut kind = found.unwrap_or(Kind::Invalid);
        match kind {
            Kind::Name if !lexer.slice().is_ascii() && first_foreign_char(lexer.slice()).is_some() => {
                kind = Kind::Invalid;
            }
            Kind::Comment | Kind::Quote => {
                let found = skip::comment(bytes, start).unwrap_or_else(|| skip::quoted(bytes, start));
                lexer.bump(found.at - end);
                if found.closed && kind == Kind::Comment {
                    continue;
                }
                (kind, end) = (if found.closed { Kind::Literal } else { Kind::Invalid }, found.at);
            }
            Kind::ShiftRight => {
                let split = |at| (if at + 1 < end { Kind::JoinedGreater } else { Kind::Greater }, at..at + 1);
                out.tokens.extend((start..end).map(split).map(|(kind, range)| Token::new(kind, plain.span(range))));
                continue;
            }
            _ => {}
        }
        out.recognise_keyword_before(kind);
        if bodies == Bodies::Skip && out.members.is_body(kind, out.kind_back(1)) {
            let Some(body_end) = skip::body(bytes, start) else { return lex(plain, range, Bodies::Lex) };
            lexer.bump(body_end - end);
            (kind, end) = (Kind::SkippedBody, body_end);
        }
        out.tokens.push(Token::new(kind, plain.span(start..end)));
    }
    out.tokens
}

/// The first character of a word that a Java name cannot have there (JLS 3.8), and its offset.
pub(crate) fn first_foreign_char(word: &str) -> Option<(usize, char)> {
    word.char_indices().find(|&(at, character)| {
        let is_currency = matches!(character, '$' | '\u{a2}'..='\u{a5}' | '\u{e3f}' | '\u{20a0}'..='\u{20c0}');
        let is_connector = matches!(character, '_' | '\u{203f}' | '\u{2040}' | '\u{ff3f}');
        let is_letter = unicode_ident::is_xid_start(character);
        let is_part = at > 0 && character != '\u{b7}' && unicode_ident::is_xid_continue(character);
        !(is_currency || is_connector || is_letter || is_part)
    })
}

struct Output<'a> {
    plain: Plain<'a>,
    tokens: Vec<Token>,
    members: Members,
}

impl Output<'_> {
    fn back(&self, distance: usize) -> Option<&Token> {
        self.tokens.get(self.tokens.len().wrapping_sub(distance))
    }

    fn kind_back(&self, distance: usize) -> Kind {
        self.back(distance).map_or(Kind::End, |token| token.kind)
    }

    fn is_word_back(&self, distance: usize, word: &str) -> bool {
        self.back(distance).is_some_and(|token| token.kind == Kind::Name && self.plain.slice(token.span) == word)
    }

    fn set_back(&mut self, distance: usize, kind: Kind) {
        let index = self.tokens.len() - distance;
        self.tokens[index].kind = kind;
        self.members.see_keyword(kind);
    }

    /// The words that are keywords only in the head of a declaration are known by what follows them.
    fn recognise_keyword_before(&mut self, next: Kind) {
        use Kind::*;
        if self.kind_back(1) != Name {
            return;
        }
        match next {
            OpenBrace | Implements | Extends if self.is_word_back(2, "enum") => self.set_back(2, Enum),
            OpenParen | Less if self.is_word_back(2, "record") => self.set_back(2, Record),
            Semicolon | Dot if self.kind_back(3) == Import && self.is_word_back(2, "module") => {
                self.set_back(2, Module);
            }
            OpenBrace | Dot if self.members.is_outside_classes() && self.is_word_back(2, "module") => {
                self.set_back(2, Module);
                if self.is_word_back(3, "open") {
                    self.set_back(3, Open);
                }
            }
            Name if matches!(self.kind_back(2), Name | Greater) && self.is_word_back(1, "permits") => {
                self.set_back(1, Permits);
            }
            Class | Interface | Modifier | Static | At if self.is_word_back(1, "sealed") => {
                if self.is_word_back(3, "non") && self.kind_back(2) == Sign {
                    let first = self.tokens.len() - 3;
                    self.tokens[first].span.end = self.tokens[first + 2].span.end;
                    self.tokens.truncate(first + 1);
                }
                self.set_back(1, Modifier);
            }
            _ => {}
        }
    }
}

/// Follows the members of top-level and member classes, just closely enough to know a body when it starts.
#[derive(Default)]
struct Members {
    classes: u32,
    /// The open brackets inside the current member.
    depth: u32,
    state: State,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    Head,
    ClassHead,
    EnumHead,
    /// In a field's initialiser or among an enum's constants, up to the next `;`.
    Values,
}

impl Members {
    fn is_outside_classes(&self) -> bool {
        self.classes == 0 && self.depth == 0
    }

    fn see_keyword(&mut self, kind: Kind) {
        match kind {
            _ if self.depth > 0 || self.state != State::Head => {}
            Kind::Enum => self.state = State::EnumHead,
            Kind::Class | Kind::Interface | Kind::Record | Kind::Module => self.state = State::ClassHead,
            Kind::Assign => self.state = State::Values,
            _ => {}
        }
    }

    /// Takes each token in turn. After `true`, the next one must be the one after the body.
    fn is_body(&mut self, kind: Kind, previous: Kind) -> bool {
        match kind {
            Kind::OpenBrace if self.depth == 0 => match self.state {
                State::Head if matches!(previous, Kind::CloseParen | Kind::CloseBracket | Kind::Name) => return true,
                State::Head | State::Values => self.depth += 1,
                State::ClassHead => (self.classes, self.state) = (self.classes + 1, State::Head),
                State::EnumHead => (self.classes, self.state) = (self.classes + 1, State::Values),
            },
            Kind::CloseBrace if self.depth == 0 => {
                (self.classes, self.state) = (self.classes.saturating_sub(1), State::Head);
            }
            Kind::Semicolon if self.depth == 0 => self.state = State::Head,
            Kind::OpenBrace | Kind::OpenParen => self.depth += 1,
            Kind::CloseBrace | Kind::CloseParen => self.depth = self.depth.saturating_sub(1),
            _ => self.see_keyword(kind),
        }
        false
    }
}
