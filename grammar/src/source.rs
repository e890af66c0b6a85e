//! The decoded text of a source file, and places in it.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use crate::encoding::{self, Encoding, Storage};
use crate::escapes::{Plain, Translation};
use crate::{Diagnostic, MAX_FILE_SIZE, Severity, skip};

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
    storage: Storage,
    line_starts: OnceLock<Vec<u32>>,
    translation: OnceLock<Option<Translation>>,
}

impl SourceFile {
    /// A file that exists only in memory.
    pub fn new(name: &str, text: impl Into<Cow<'static, str>>) -> SourceFile {
        SourceFile {
            path: name.into(),
            name: name.into(),
            text: text.into(),
            storage: Storage::default(),
            line_starts: OnceLock::new(),
            translation: OnceLock::new(),
        }
    }

    /// A file as it is stored. `encoding` is for bytes that do not tell their own.
    pub fn decode(
        path: PathBuf,
        name: &str,
        bytes: Vec<u8>,
        encoding: Option<Encoding>,
    ) -> Result<SourceFile, Diagnostic> {
        if bytes.len() > MAX_FILE_SIZE {
            return Err(too_large(&path));
        }
        let (text, storage) = encoding::decode(&path, bytes, encoding)?;
        Ok(SourceFile { path, storage, ..SourceFile::new(name, text) })
    }

    /// The same file with another text.
    pub fn with_text(&self, text: String) -> SourceFile {
        SourceFile { path: self.path.clone(), storage: self.storage, ..SourceFile::new(&self.name, text) }
    }

    /// The bytes of an edited text, stored as this file is. `None` if its encoding lacks one of the characters.
    pub fn encode(&self, text: &str) -> Option<Vec<u8>> {
        self.storage.encode(text)
    }

    /// A warning, if the encoding was a guess and the program's meaning depends on it.
    pub fn encoding_warning(self: &Arc<Self>) -> Option<Diagnostic> {
        // Windows-1252 has a byte for each character.
        let stray = self.text.char_indices().nth(self.storage.assumed?).map_or(0, |(offset, _)| offset);
        let start = skip::first_non_ascii_outside_comments(self.text.as_bytes())?;
        let span = Span { start: start as u32, end: self.text.ceil_char_boundary(start + 1) as u32 };
        let message = format!("line {} is not UTF-8, so the file was read as Windows-1252", self.line_of(stray as u32));
        let warning = Diagnostic::error(self, span, message)
            .with_hint("if this character looks wrong, name the file's encoding with `--encoding`");
        Some(Diagnostic { severity: Severity::Warning, ..warning })
    }

    /// The name of the class that this file declares if it is a compact source file.
    pub fn implicit_class_name(&self) -> String {
        let base = self.name.rsplit('/').next().unwrap_or_default();
        let stem = base.rsplit_once('.').map_or(base, |(stem, _)| stem);
        if stem.is_empty() { "Main".into() } else { stem.replace('.', "_") }
    }

    pub(crate) fn plain(&self) -> Plain<'_> {
        Plain::new(&self.text, self.translation.get_or_init(|| Translation::of(&self.text)).as_ref())
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    /// The line, counted from 1, that holds a byte. LF, CRLF and CR all end a line.
    pub fn line_of(&self, offset: u32) -> u32 {
        self.line_starts().partition_point(|&start| start <= offset) as u32
    }

    /// The column, in characters and counted from 1, of a byte.
    pub fn column_of(&self, offset: u32) -> u32 {
        let start = self.line_span(self.line_of(offset)).start as usize;
        self.text[start..self.text.floor_char_boundary(offset as usize)].chars().count() as u32 + 1
    }

    /// A text that ends with a line end has an empty last line.
    pub fn line_count(&self) -> u32 {
        self.line_starts().len() as u32
    }

    /// A line, counted from 1, without its line end. It is empty for a line past the last.
    pub fn line_span(&self, line: u32) -> Span {
        let start_of = |line: u32| self.line_starts().get(line as usize).copied().unwrap_or(self.text.len() as u32);
        let start = start_of(line.saturating_sub(1));
        let text = self.slice(Span { start, end: start_of(line) }).trim_end_matches(['\n', '\r']);
        Span { start, end: start + text.len() as u32 }
    }

    pub fn line_text(&self, line: u32) -> &str {
        self.slice(self.line_span(line))
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let ends_line = |&at: &usize| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
            let line_ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(ends_line);
            std::iter::once(0).chain(line_ends.map(|at| at as u32 + 1)).collect()
        })
    }
}

pub(crate) fn too_large(path: &Path) -> Diagnostic {
    Diagnostic::general(format!(
        "{} is larger than the limit of {} MiB for a source file",
        path.display(),
        MAX_FILE_SIZE >> 20
    ))
}
