//! Finds the brace that was left open, by the indentation that its author meant.

use std::sync::Arc;

use super::ends_sentence;
use crate::token::{Kind, Token};
use crate::{Diagnostic, SourceFile};

/// How many more `{` there are than `}`.
pub(super) fn surplus(tokens: &[Token]) -> isize {
    tokens
        .iter()
        .map(|token| isize::from(token.kind == Kind::OpenBrace) - isize::from(token.kind == Kind::CloseBrace))
        .sum()
}

/// The index of the last `{` that the tokens leave open.
pub(super) fn innermost_open(tokens: &[Token]) -> Option<usize> {
    let mut closed = 0;
    tokens.iter().rposition(|token| {
        closed -= surplus(std::slice::from_ref(token));
        closed < 0
    })
}

struct Open {
    brace: Token,
    /// The indentation of the statement or declaration that the brace belongs to.
    indent: usize,
    has_indented_line: bool,
}

/// An error, if a `}` is missing and should have come before `offset`.
pub(super) fn unclosed(file: &Arc<SourceFile>, tokens: &[Token], offset: u32) -> Option<Diagnostic> {
    if surplus(tokens) <= 0 {
        return None;
    }
    let error =
        |brace: Token, hint: String| Diagnostic::error(file, brace.span, "this `{` is never closed").with_hint(hint);
    let mut open: Vec<Open> = Vec::new();
    let (mut line, mut line_indent, mut sentence_indent, mut starts_sentence) = (0, 0, 0, true);
    for &token in tokens {
        if token.span.start > offset {
            return None;
        }
        let starts_line = line != file.line_of(token.span.start);
        if starts_line {
            line = file.line_of(token.span.start);
            line_indent = indentation(file.line_text(line));
        }
        if let Some(last) = open.last_mut().filter(|_| starts_line && starts_sentence) {
            let is_level_with_opener = matches!(token.kind, Kind::CloseBrace | Kind::Case | Kind::DefaultLabel);
            if line_indent < last.indent
                || line_indent == last.indent && last.has_indented_line && !is_level_with_opener
            {
                return Some(error(
                    last.brace,
                    format!("going by the indentation, a `}}` is missing before line {line}"),
                ));
            }
            last.has_indented_line |= line_indent > last.indent;
        }
        if starts_sentence {
            sentence_indent = line_indent;
        }
        match token.kind {
            Kind::OpenBrace => open.push(Open { brace: token, indent: sentence_indent, has_indented_line: false }),
            Kind::CloseBrace => drop(open.pop()),
            _ => {}
        }
        starts_sentence = ends_sentence(token.kind);
    }
    let is_at_end = tokens.last().is_some_and(|last| last.span.end <= offset);
    open.pop().filter(|_| is_at_end).map(|last| error(last.brace, "the file ends before its `}`".into()))
}

fn indentation(line: &str) -> usize {
    line.bytes()
        .map_while(|byte| [(b' ', 1), (b'\t', 4)].into_iter().find(|blank| blank.0 == byte))
        .map(|blank| blank.1)
        .sum()
}
