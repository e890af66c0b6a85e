//! Finds the ends of comments, quoted literals and bodies by their bytes alone, far faster than by tokens.

use memchr::{memchr_iter, memchr2};

/// The end of a comment or a quoted literal.
#[derive(Clone, Copy)]
pub(crate) struct End {
    pub at: usize,
    pub closed: bool,
}

/// `None` if no comment starts at `start`.
pub(crate) fn comment(bytes: &[u8], start: usize) -> Option<End> {
    let inside = start + 2;
    match bytes.get(start..inside)? {
        b"//" => {
            let at = memchr2(b'\n', b'\r', &bytes[inside..]).map_or(bytes.len(), |length| inside + length);
            Some(End { at, closed: true })
        }
        b"/*" => {
            let slash = memchr_iter(b'/', &bytes[inside..]).find(|&at| at > 0 && bytes[inside + at - 1] == b'*');
            Some(End { at: slash.map_or(bytes.len(), |at| inside + at + 1), closed: slash.is_some() })
        }
        _ => None,
    }
}

/// A quote is at `start`. An unclosed literal ends with its line, and an unclosed text block with the text.
pub(crate) fn quoted(bytes: &[u8], start: usize) -> End {
    let quote = bytes[start];
    let is_block = bytes[start..].starts_with(b"\"\"\"");
    let mut at = start + if is_block { 3 } else { 1 };
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'\\' if matches!(bytes.get(at + 1), Some(b'\\' | b'"' | b'\'')) => at += 1,
            b'\n' | b'\r' if !is_block => break,
            b'"' if is_block && bytes[at..].starts_with(b"\"\"\"") => return End { at: at + 3, closed: true },
            _ if byte == quote && !is_block => return End { at: at + 1, closed: true },
            _ => {}
        }
        at += 1;
    }
    End { at, closed: false }
}

/// The offset after the `}` that closes the `{` at `start`.
pub(crate) fn body(bytes: &[u8], start: usize) -> Option<usize> {
    const MATTERS: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0;
        while byte < 256 {
            table[byte] = matches!(byte as u8, b'{' | b'}' | b'/' | b'"' | b'\'');
            byte += 1;
        }
        table
    };
    let mut depth = 0;
    let mut at = start;
    loop {
        while at < bytes.len() && !MATTERS[bytes[at] as usize] {
            at += 1;
        }
        at = match *bytes.get(at)? {
            b'{' => {
                depth += 1;
                at + 1
            }
            b'}' if depth == 1 => return Some(at + 1),
            b'}' => {
                depth -= 1;
                at + 1
            }
            b'/' => comment(bytes, at).map_or(at + 1, |end| end.at),
            _ => quoted(bytes, at).at,
        };
    }
}

pub(crate) fn first_non_ascii_outside_comments(bytes: &[u8]) -> Option<usize> {
    let mut at = 0;
    while at < bytes.len() {
        if let Some(end) = comment(bytes, at) {
            at = end.at;
            continue;
        }
        let end = if matches!(bytes[at], b'"' | b'\'') { quoted(bytes, at).at } else { at + 1 };
        if let Some(found) = (at..end).find(|&at| !bytes[at].is_ascii()) {
            return Some(found);
        }
        at = end;
    }
    None
}
