//! Turns a file's bytes into text, and an edited text back into bytes of the same kind.

use std::path::Path;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Diagnostic;

/// A character encoding that the user named.
#[derive(Clone, Copy, Debug)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl Encoding {
    /// Takes the labels of the Encoding Standard, and Java's spellings of the common ones (`ISO8859_1`, `MacRoman`).
    pub fn named(name: &str) -> Result<Encoding, Diagnostic> {
        let label = name.to_ascii_lowercase().replace('_', "-");
        let label = match label.as_str() {
            "latin-1" => "latin1",
            "macroman" | "mac-roman" => "macintosh",
            "utf16" => "utf-16",
            "cp932" => "shift-jis",
            "cp936" | "ms936" => "gbk",
            "cp949" | "ms949" => "euc-kr",
            label => label,
        };
        encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding).ok_or_else(|| {
            Diagnostic::general(format!("unknown encoding `{name}`"))
                .with_hint("`--encoding` takes a name such as UTF-8, UTF-16LE, windows-1252, ISO-8859-2 or Shift_JIS")
        })
    }
}

/// How a file's text is stored.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Storage {
    encoding: &'static encoding_rs::Encoding,
    byte_order_mark: bool,
    /// Nothing in the file or from the user told the encoding: how many bytes come before the first that is not UTF-8.
    pub assumed: Option<usize>,
}

impl Default for Storage {
    fn default() -> Storage {
        Storage { encoding: UTF_8, byte_order_mark: false, assumed: None }
    }
}

impl Storage {
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let text = if self.byte_order_mark { &format!("\u{feff}{text}") } else { text };
        if self.encoding == UTF_16LE {
            return Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        }
        if self.encoding == UTF_16BE {
            return Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        let (bytes, _, lossy) = self.encoding.encode(text);
        (!lossy).then(|| bytes.into_owned())
    }
}

pub(crate) fn decode(path: &Path, bytes: Vec<u8>, named: Option<Encoding>) -> Result<(String, Storage), Diagnostic> {
    let named = named.map(|named| named.0);
    let decode_as = |bytes: &[u8], storage: Storage| {
        let text = storage.encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| {
            Diagnostic::general(format!("{} is not valid {}", path.display(), storage.encoding.name()))
                .with_hint("save it as UTF-8, or name its real encoding with `--encoding`")
        })?;
        Ok((text.into_owned(), storage))
    };
    if let Some((encoding, length)) = encoding_rs::Encoding::for_bom(&bytes) {
        return decode_as(&bytes[length..], Storage { encoding, byte_order_mark: true, assumed: None });
    }
    if let Some(encoding) = unmarked_utf16(&bytes) {
        return decode_as(&bytes, Storage { encoding, ..Storage::default() });
    }
    // Text in a multi-byte encoding can be valid UTF-8 by accident; text in a single-byte one hardly ever is.
    if let Some(encoding) = named.filter(|&named| !named.is_single_byte() && named.is_ascii_compatible())
        && let Ok(decoded) = decode_as(&bytes, Storage { encoding, ..Storage::default() })
    {
        return Ok(decoded);
    }
    match String::from_utf8(bytes) {
        Ok(text) if named != Some(encoding_rs::ISO_2022_JP) => Ok((text, Storage::default())),
        other => {
            let assumed =
                other.as_ref().err().filter(|_| named.is_none()).map(|error| error.utf8_error().valid_up_to());
            let bytes = other.map_or_else(|error| error.into_bytes(), String::into_bytes);
            let encoding = named.unwrap_or(WINDOWS_1252);
            decode_as(&bytes, Storage { encoding, byte_order_mark: false, assumed })
        }
    }
}

/// The text of a file of brvm's own: UTF-8, or the UTF-16 with a byte-order mark that PowerShell makes of output.
pub fn unicode_text(bytes: Vec<u8>) -> Option<String> {
    match encoding_rs::Encoding::for_bom(&bytes) {
        Some((encoding, mark)) => {
            encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]).map(Into::into)
        }
        None => String::from_utf8(bytes).ok(),
    }
}

/// Java is mostly ASCII, which in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let head = &bytes[..bytes.len().min(4096)];
    if !bytes.len().is_multiple_of(2) || !head.contains(&0) {
        return None;
    }
    let zeros = |first: usize| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let prevail = |many: usize, few: usize| many * 16 > head.len() && few * 8 < many;
    let (even, odd) = (zeros(0), zeros(1));
    if prevail(odd, even) { Some(UTF_16LE) } else { prevail(even, odd).then_some(UTF_16BE) }
}
