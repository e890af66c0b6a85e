//! An edited file, and its unified diff.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use brvm_compiler::project::FileId;
use brvm_grammar::SourceFile;
use similar::{Algorithm, DiffOp, DiffTag};

const CONTEXT_LINES: usize = 3;

/// One file with a new text.
#[derive(Clone, Debug)]
pub struct FileEdit {
    pub(super) file: FileId,
    /// The file as it was read.
    pub source: Arc<SourceFile>,
    text: Arc<str>,
}

impl PartialEq for FileEdit {
    fn eq(&self, other: &FileEdit) -> bool {
        (self.file, &self.text) == (other.file, &other.text)
    }
}

impl Eq for FileEdit {}

impl Hash for FileEdit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl FileEdit {
    pub(super) fn new(file: FileId, source: Arc<SourceFile>, text: String) -> FileEdit {
        FileEdit { file, source, text: text.into() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file's bytes before and after.
    pub(super) fn bytes(&self) -> [Vec<u8>; 2] {
        [&*self.source.text, self.text()].map(|text| self.source.encode(text).unwrap_or_else(|| text.into()))
    }

    /// The diff that `git apply` takes. It holds the file's own bytes, and only a line feed ends its lines.
    pub fn unified(&self, path: &[u8]) -> Vec<u8> {
        unified(path, &self.bytes())
    }

    /// The same diff for people, whatever the file's encoding and line ends.
    pub fn readable(&self, path: &[u8]) -> String {
        let texts = [&*self.source.text, self.text()].map(|text| text.replace("\r\n", "\n").replace('\r', "\n").into());
        String::from_utf8_lossy(&unified(path, &texts)).into()
    }
}

/// There is no `diff --git` line: with one, git would read the path from the repository's root.
fn unified(path: &[u8], texts: &[Vec<u8>; 2]) -> Vec<u8> {
    let [old, new] = texts.each_ref().map(|text| text.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
    let mut out = [&b"--- "[..], &label("a/", path), b"\n+++ ", &label("b/", path), b"\n"].concat();
    for hunk in similar::group_diff_ops(similar::capture_diff_slices(Algorithm::Patience, &old, &new), CONTEXT_LINES) {
        let range = |side: fn(&DiffOp) -> std::ops::Range<usize>| {
            let length: usize = hunk.iter().map(|op| side(op).len()).sum();
            let first = hunk.iter().map(side).find(|range| !range.is_empty());
            format!("{},{length}", first.map_or(0, |first| first.start + 1))
        };
        out.extend(format!("@@ -{} +{} @@\n", range(DiffOp::old_range), range(DiffOp::new_range)).bytes());
        for (tag, before, after) in hunk.iter().map(DiffOp::as_tag_tuple) {
            let (sign, after) = if tag == DiffTag::Equal { (b' ', 0..0) } else { (b'-', after) };
            for (sign, line) in
                old[before].iter().map(|line| (sign, line)).chain(new[after].iter().map(|line| (b'+', line)))
            {
                out.push(sign);
                out.extend(*line);
                if !line.ends_with(b"\n") {
                    out.extend(b"\n\\ No newline at end of file\n");
                }
            }
        }
    }
    out
}

/// A path as git writes it: quoted if it holds a control character, and ended by a tab if it holds a space.
fn label(prefix: &str, path: &[u8]) -> Vec<u8> {
    let is_special = |byte: &u8| byte.is_ascii_control() || b"\"\\".contains(byte);
    if !path.iter().any(is_special) {
        return [prefix.as_bytes(), path, if path.contains(&b' ') { b"\t" } else { b"" }].concat();
    }
    let escaped =
        path.iter().flat_map(|byte| if is_special(byte) { format!("\\{byte:03o}").into_bytes() } else { vec![*byte] });
    format!("\"{prefix}").bytes().chain(escaped).chain(*b"\"").collect()
}
