//! Shows a diagnostic to a person, in the style of rustc.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::{Diagnostic, Severity, SourceFile, Span};

/// How many bytes of a long line are shown before the start of the marked place, and how many from there on.
const SHOWN_BEFORE: usize = 100;
const SHOWN_AFTER: usize = 100;
const LONGEST_MESSAGE: usize = 4000;

/// A text that cannot drive a terminal: control characters other than tab and line feed become visible signs.
pub fn harmless(text: &str) -> Cow<'_, str> {
    let sign = |character: char| match character {
        '\t' | '\n' => None,
        '\0'..='\x1f' => char::from_u32(0x2400 + character as u32),
        '\x7f' => Some('\u{2421}'),
        '\u{80}'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => Some(char::REPLACEMENT_CHARACTER),
        _ => None,
    };
    if text.chars().all(|character| sign(character).is_none()) {
        return Cow::Borrowed(text);
    }
    text.chars().map(|character| sign(character).unwrap_or(character)).collect()
}

fn shortened(message: &str) -> String {
    let kept = &message[..message.floor_char_boundary(LONGEST_MESSAGE)];
    format!("{}{}", harmless(kept), if kept.len() < message.len() { "..." } else { "" })
}

/// The line where a span starts, cut if it is very long, and the span's part of that text.
fn excerpt(file: &SourceFile, span: Span) -> (String, Range<usize>) {
    let line = file.line_span(file.line_of(span.start));
    let text = file.slice(line);
    let place = |offset: u32| text.floor_char_boundary(offset.saturating_sub(line.start) as usize);
    let start = place(span.start);
    let first = text.floor_char_boundary(start.saturating_sub(SHOWN_BEFORE));
    let last = text.floor_char_boundary(start + SHOWN_AFTER + SHOWN_BEFORE.saturating_sub(start));
    let end = place(span.end).clamp(start, last);
    let before = format!("{}{}", if first > 0 { "..." } else { "" }, harmless(&text[first..start]));
    let marked = harmless(&text[start..end]);
    let after = format!("{}{}", harmless(&text[end..last]), if last < text.len() { "..." } else { "" });
    (format!("{before}{marked}{after}"), before.len()..before.len() + marked.len())
}

impl Diagnostic {
    /// Several lines, without a last line end. `colour` adds ANSI styles.
    pub fn render(&self, colour: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Unsupported(_) => Level::ERROR.with_name("unsupported"),
            Severity::Warning => Level::WARNING,
        };
        // A primary title would turn line feeds into signs, so further lines become a message.
        let message = shortened(&self.message);
        let (title, more) = message.split_once('\n').map_or((&*message, None), |(title, more)| (title, Some(more)));
        let mut group = Group::with_title(level.primary_title(title));
        let mut columns = None;
        if let Some((file, span)) = &self.place {
            let line = file.line_of(span.start) as usize;
            let (text, marked) = excerpt(file, *span);
            let path = shortened(&file.path.to_string_lossy()).replace('\n', "\u{240a}");
            let place = |column: usize| format!("{path}:{line}:{column}");
            columns =
                Some((place(text[..marked.start].chars().count() + 1), place(file.column_of(span.start) as usize)));
            let snippet = Snippet::source(text).path(path).line_start(line);
            group = group.element(snippet.annotation(AnnotationKind::Primary.span(marked)));
        }
        if let Some(more) = more {
            group = group.element(Level::NOTE.no_name().message(more));
        }
        if let Some(hint) = &self.hint {
            group = group.element(Level::HELP.message(shortened(hint)));
        }
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        let rendered = renderer.term_width(usize::from(u16::MAX)).render(&[group]);
        // The renderer counts columns in the excerpt, which may lack the start of the line.
        match columns {
            Some((counted, real)) if counted != real => rendered.replacen(&counted, &real, 1),
            _ => rendered,
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}

impl std::error::Error for Diagnostic {}
