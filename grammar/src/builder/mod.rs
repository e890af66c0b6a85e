//! The grammar's actions: they build the tree, keep it shallow, and check what a grammar would explain badly.
//!
//! No action fails. The first complaint is kept, and it ends the supply of tokens.

mod declarations;
mod expressions;
mod statements;
mod types;
mod unit;

use std::cell::{Cell, OnceCell, RefCell};
use std::sync::Arc;

pub(crate) use declarations::*;
pub(crate) use expressions::*;
pub(crate) use statements::*;
pub(crate) use types::*;
pub(crate) use unit::*;

use crate::ast::{Block, Ident, Unit};
use crate::escapes::Plain;
use crate::token::Token;
use crate::{Diagnostic, MAX_DEPTH, Name, SourceFile, Span};

pub(crate) enum Tree {
    Unit(Box<Unit>),
    Block(Block),
}

pub(crate) struct Builder<'a> {
    file: &'a Arc<SourceFile>,
    plain: Plain<'a>,
    tokens: &'a [Token],
    complaint: OnceCell<Diagnostic>,
    /// The start and the height of each node that has no parent yet, in source order.
    roots: RefCell<Vec<(u32, u32)>>,
    /// The length of the source of all types that were copied for a second declarator.
    copied: Cell<usize>,
}

impl<'a> Builder<'a> {
    pub fn new(file: &'a Arc<SourceFile>, tokens: &'a [Token]) -> Builder<'a> {
        let (complaint, roots, copied) = Default::default();
        Builder { file, plain: file.plain(), tokens, complaint, roots, copied }
    }

    pub fn complaint(&self) -> Option<&Diagnostic> {
        self.complaint.get()
    }

    fn complain(&self, span: Span, message: impl Into<String>) {
        self.complaint.get_or_init(|| Diagnostic::error(self.file, span, message));
    }

    fn complain_with_hint(&self, span: Span, message: impl Into<String>, hint: impl Into<String>) {
        self.complaint.get_or_init(|| Diagnostic::error(self.file, span, message).with_hint(hint));
    }

    /// Counts a new node, whose children are the roots within its span. If it is too high, the caller must put a
    /// leaf in its place, so that no tree is ever too deep to drop.
    fn fits(&self, span: Span) -> bool {
        let mut roots = self.roots.borrow_mut();
        let mut height = 1;
        while let Some((_, below)) = roots.pop_if(|root| root.0 >= span.start) {
            height = height.max(below + 1);
        }
        let fits = height <= MAX_DEPTH;
        roots.push((span.start, if fits { height } else { 1 }));
        if !fits {
            self.complaint.get_or_init(|| too_deep(self.file, span));
        }
        fits
    }

    fn text(&self, token: Token) -> &'a str {
        self.plain.slice(token.span)
    }

    pub fn ident(&self, token: Token) -> Ident {
        Ident { name: Name::new(self.text(token)), span: token.span }
    }

    pub fn expect_word(&self, token: Token, words: &[&str]) {
        if !words.contains(&self.text(token)) {
            self.complain(token.span, format!("expected one of `{}`", words.join("`, `")));
        }
    }
}

pub(crate) fn too_deep(file: &Arc<SourceFile>, span: Span) -> Diagnostic {
    Diagnostic::error(file, span, format!("this code is nested more deeply than the limit of {MAX_DEPTH} levels"))
        .with_hint("each operator or call in a chain is one level; split the code into several statements")
}

pub(crate) fn with<T>(mut list: Vec<T>, last: T) -> Vec<T> {
    list.push(last);
    list
}

pub(crate) fn with_any<T>(mut list: Vec<T>, last: Option<T>) -> Vec<T> {
    list.extend(last);
    list
}
