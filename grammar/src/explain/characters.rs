//! Explains text that is no token: unclosed quotes and comments, and characters pasted from documents.

use std::sync::Arc;

use crate::lexer::first_foreign_char;
use crate::token::Token;
use crate::{Diagnostic, SourceFile};

const PASTED: &str = "text copied from slides, PDFs or web pages often has these";

pub(super) fn invalid(file: &Arc<SourceFile>, token: Token) -> Diagnostic {
    let plain = file.plain();
    let (text, start) = (plain.slice(token.span), plain.range(token.span).start);
    let unclosed = [
        ("/*", "comment", "end it with `*/`"),
        ("\"\"\"", "text block", "end it with `\"\"\"`"),
        ("\"", "string", "end it with `\"` on the same line; a `\"` inside it is written `\\\"`"),
        ("'", "character literal", "end it with `'`; a backslash is written `'\\\\'`"),
    ];
    if let Some((opener, what, hint)) = unclosed.into_iter().find(|kind| text.starts_with(kind.0)) {
        let span = plain.span(start..start + opener.len());
        return Diagnostic::error(file, span, format!("this {what} is never closed")).with_hint(hint);
    }
    let (at, character) = first_foreign_char(text).unwrap_or_default();
    let code = format!("U+{:04X}", character as u32);
    let retype =
        |what: &str, right: &str| (format!("{what} ({code}) is not Java"), format!("type {right} instead; {PASTED}"));
    let (message, hint) = match character {
        '\u{201c}'..='\u{201f}' | '\u{ab}' | '\u{bb}' | '\u{2033}' => retype("a curly quote", "a straight `\"`"),
        '\u{2018}'..='\u{201b}' | '\u{b4}' | '\u{2032}' => retype("a curly quote", "a straight `'`"),
        '\u{a0}' | '\u{2007}' | '\u{202f}' => retype("a non-breaking space", "an ordinary space"),
        '\u{2010}'..='\u{2015}' | '\u{2212}' => retype("a typographic dash", "`-`"),
        '\u{2026}' => retype("a one-character ellipsis", "`...`"),
        '\u{37e}' => retype("a Greek question mark", "`;`"),
        '\u{ff01}'..='\u{ff5e}' => {
            retype("a full-width character", &format!("`{}`", (character as u32 - 0xfee0) as u8 as char))
        }
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {
            (format!("an invisible character ({code}) is not Java"), format!("delete it; {PASTED}"))
        }
        _ if character.is_control() => {
            (format!("a control character ({code}) is not Java"), "delete it, or check that this is a text file".into())
        }
        _ if character.is_whitespace() => retype("a special space", "an ordinary space"),
        '\\' if plain.text[start..].starts_with("\\u") => {
            ("malformed Unicode escape".into(), "`\\u` needs the four hexadecimal digits of a character".into())
        }
        '#' => ("`#` is not Java".into(), "a comment starts with `//`".into()),
        _ => (format!("`{character}` ({code}) is not Java"), "it may stand only in a string or a comment".into()),
    };
    let hint = match file.encoding_warning().filter(|_| !character.is_ascii()) {
        Some(guess) => format!("{hint}\n{}; name its encoding with `--encoding`", guess.message),
        None => hint,
    };
    Diagnostic::error(file, plain.span(start + at..start + at + character.len_utf8()), message).with_hint(hint)
}
