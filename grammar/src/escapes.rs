//! Translates `\uXXXX` escapes, which may stand anywhere in a source file (JLS 3.3), and maps places both ways.

use crate::Span;

/// The text of a file that has escapes.
#[derive(Debug)]
pub(crate) struct Translation {
    text: String,
    /// For each escape, the offsets just after it: in the translated text, and in the written one.
    ends: Vec<(u32, u32)>,
}

impl Translation {
    /// Malformed escapes stay as they are, and so do lone surrogates, which only a literal can hold.
    pub fn of(written: &str) -> Option<Translation> {
        let mut translation = Translation { text: String::new(), ends: Vec::new() };
        let mut copied = 0;
        for at in memchr::memmem::find_iter(written.as_bytes(), b"\\u") {
            if at < copied || written[copied..at].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1 {
                continue;
            }
            let Some((character, length)) = escaped_char(&written[at..]) else { continue };
            translation.text.push_str(&written[copied..at]);
            translation.text.push(character);
            copied = at + length;
            translation.ends.push((translation.text.len() as u32, copied as u32));
        }
        (copied > 0).then(|| {
            translation.text.push_str(&written[copied..]);
            translation
        })
    }
}

/// The code unit of the escape that starts a text, and the escape's length.
pub(crate) fn escaped_unit(text: &str) -> Option<(u16, usize)> {
    let rest = text.strip_prefix("\\u")?.trim_start_matches('u');
    let digits = rest.get(..4).filter(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()))?;
    Some((u16::from_str_radix(digits, 16).ok()?, text.len() - rest.len() + 4))
}

fn escaped_char(text: &str) -> Option<(char, usize)> {
    let (first, length) = escaped_unit(text)?;
    if let Some(character) = char::from_u32(first.into()) {
        return Some((character, length));
    }
    let (second, more) = escaped_unit(&text[length..])?;
    Some((char::decode_utf16([first, second]).next()?.ok()?, length + more))
}

/// A file's text as the lexer reads it. Spans always refer to the written text.
#[derive(Clone, Copy)]
pub(crate) struct Plain<'a> {
    pub text: &'a str,
    ends: &'a [(u32, u32)],
}

impl<'a> Plain<'a> {
    pub fn new(written: &'a str, translation: Option<&'a Translation>) -> Plain<'a> {
        let (text, ends) = translation.map_or((written, &[][..]), |found| (&found.text, &found.ends));
        // JLS 3.5: a last Ctrl-Z is ignored.
        let text = ["\x1a", "\x1a\n", "\x1a\r\n"].iter().find_map(|end| text.strip_suffix(end)).unwrap_or(text);
        Plain { text, ends }
    }

    pub fn span(self, range: std::ops::Range<usize>) -> Span {
        let written = |offset: u32| match self.ends.partition_point(|end| end.0 <= offset) {
            0 => offset,
            after => offset - self.ends[after - 1].0 + self.ends[after - 1].1,
        };
        Span { start: written(range.start as u32), end: written(range.end as u32) }
    }

    /// The place in `text` of a span that starts and ends with a token.
    pub fn range(self, span: Span) -> std::ops::Range<usize> {
        let plain = |offset: u32| match self.ends.partition_point(|end| end.1 <= offset) {
            0 => offset,
            after => offset - self.ends[after - 1].1 + self.ends[after - 1].0,
        };
        plain(span.start) as usize..plain(span.end) as usize
    }

    pub fn slice(self, span: Span) -> &'a str {
        &self.text[self.range(span)]
    }
}
