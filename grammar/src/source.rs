//! The decoded text of a source file, and places in it.

use std::borrow::Cow;
use std::path::PathBuf;
use std::sync::OnceLock;

/// A range of bytes in [`SourceFile::text`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    pub fn contains(self, inner: Span) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Debug)]
pub struct SourceFile {
    /// The path as the user gave it, for diagnostics and for opening the file.
    pub path: PathBuf,
    /// The path below the given folder (or the file's own name), with `/` between its parts.
    pub name: String,
    /// The text with its own line ends and `\u` escapes, and without a byte-order mark.
    pub text: Cow<'static, str>,
    line_starts: OnceLock<Vec<u32>>,
}

impl SourceFile {
    /// A file that exists only in memory.
    pub fn new(name: &str, text: impl Into<Cow<'static, str>>) -> SourceFile {
        SourceFile { path: name.into(), name: name.into(), text: text.into(), line_starts: OnceLock::new() }
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    /// The line, counted from 1, that holds a byte. LF, CRLF and CR all end a line.
    pub fn line_of(&self, offset: u32) -> u32 {
        self.line_starts().partition_point(|&start| start <= offset) as u32
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let ends_line = |&at: &usize| bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n');
            std::iter::once(0).chain((0..bytes.len()).filter(ends_line).map(|at| at as u32 + 1)).collect()
        })
    }
}
