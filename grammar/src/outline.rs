//! Tells what a file declares without parsing it: its package and its top-level classes. Broken files get a best guess.

use crate::{SourceFile, skip};

/// The package of a file, from its first stored bytes. `None` if it takes the whole decoded file to tell.
pub fn package_in_head(head: &[u8]) -> Option<String> {
    if memchr::memchr(0, head).is_some() {
        return None;
    }
    let mut words = Words { bytes: head, at: 0 };
    let package = words.package();
    let read = &head[..words.at];
    // What ended the name must be whole too: a last `/` may be half of a comment's start.
    words.next();
    let is_plain = memchr::memchr(b'\\', read).is_none()
        && (read.is_ascii() || skip::first_non_ascii_outside_comments(read).is_none());
    (words.at < head.len() && is_plain).then_some(package)
}

/// The name of the file's package; empty for the unnamed one.
pub fn package(file: &SourceFile) -> String {
    Words { bytes: file.plain().text.as_bytes(), at: 0 }.package()
}

/// The simple names of the file's top-level classes.
pub fn classes(file: &SourceFile) -> Vec<String> {
    let mut words = Words { bytes: file.plain().text.as_bytes(), at: 0 };
    let mut classes = Vec::new();
    while let Some(word) = words.next_past_annotations() {
        match word {
            b";" | b"public" | b"protected" | b"private" | b"abstract" | b"final" | b"static" | b"strictfp" => {}
            b"sealed" | b"non" | b"-" | b"open" => {}
            b"package" | b"import" => words.skip_past(b";"),
            b"module" => words.skip_past(b"{"),
            b"class" | b"interface" | b"enum" | b"record" => {
                classes.extend(words.next().map(|name| String::from_utf8_lossy(name).into_owned()));
                words.skip_past(b"{");
            }
            b"}" if !classes.is_empty() => break,
            _ => return vec![file.implicit_class_name()],
        }
    }
    classes
}

/// The place of each token, without comments or layout.
pub fn tokens(file: &SourceFile) -> Vec<crate::Span> {
    let plain = file.plain();
    let tokens = crate::lexer::lex(plain, 0..plain.text.len(), crate::lexer::Bodies::Lex);
    tokens.into_iter().map(|token| token.span).collect()
}

/// Whether the text holds `word` as a whole identifier, be it in a comment or a string.
pub fn mentions(file: &SourceFile, word: &str) -> bool {
    let bytes = file.plain().text.as_bytes();
    let is_in_word = |at: usize| bytes.get(at).is_some_and(|&byte| is_word_byte(byte));
    memchr::memmem::find_iter(bytes, word).any(|at| !is_in_word(at.wrapping_sub(1)) && !is_in_word(at + word.len()))
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | 0x80..)
}

/// Words and single marks. A quoted literal or a whole `{ ... }` is reported as its first byte.
#[derive(Clone)]
struct Words<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let bytes = self.bytes;
        loop {
            let start = self.at;
            let first = *bytes.get(start)?;
            if let Some(end) = skip::comment(bytes, start) {
                self.at = end.at;
            } else if is_word_byte(first) {
                self.at += bytes[start..].iter().take_while(|&&byte| is_word_byte(byte)).count();
                return Some(&bytes[start..self.at]);
            } else {
                self.at = match first {
                    b'{' => skip::body(bytes, start).unwrap_or(bytes.len()),
                    b'"' | b'\'' => skip::quoted(bytes, start).at,
                    _ => start + 1,
                };
                if !first.is_ascii_whitespace() {
                    return Some(&bytes[start..=start]);
                }
            }
        }
    }
}

impl<'a> Words<'a> {
    fn eat(&mut self, wanted: &[u8]) -> bool {
        let mut ahead = self.clone();
        let found = ahead.next();
        if found.is_none_or(|found| found == wanted) {
            *self = ahead;
        }
        found == Some(wanted)
    }

    fn skip_past(&mut self, wanted: &[u8]) {
        self.find(|&word| word == wanted);
    }

    /// The `@` of `@interface` is skipped too.
    fn next_past_annotations(&mut self) -> Option<&'a [u8]> {
        loop {
            let word = self.next()?;
            if word != b"@" {
                return Some(word);
            }
            if self.eat(b"interface") {
                return Some(b"interface");
            }
            self.qualified_name();
            let mut depth = usize::from(self.eat(b"("));
            while depth > 0 {
                match self.next()? {
                    b"(" => depth += 1,
                    b")" => depth -= 1,
                    _ => {}
                }
            }
        }
    }

    fn qualified_name(&mut self) -> String {
        let mut name = String::new();
        while let Some(word) = self.next() {
            name.push_str(&String::from_utf8_lossy(word));
            if !self.eat(b".") {
                break;
            }
            name.push('.');
        }
        name
    }

    fn package(&mut self) -> String {
        if self.next_past_annotations() == Some(b"package") { self.qualified_name() } else { String::new() }
    }
}
