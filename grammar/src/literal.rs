//! The values of literals (JLS 3.10).

use std::ops::Range;

use crate::ast::Literal;
use crate::escapes::escaped_unit;

/// What is wrong with a literal.
pub(crate) struct Flaw {
    pub message: String,
    pub hint: Option<&'static str>,
    /// The bytes at fault, if not all.
    pub part: Option<Range<usize>>,
}

impl Flaw {
    fn new(message: impl Into<String>) -> Flaw {
        Flaw { message: message.into(), hint: None, part: None }
    }

    fn hint(self, hint: &'static str) -> Flaw {
        Flaw { hint: Some(hint), ..self }
    }
}

/// `text` is a whole token; its quotes are closed. `negated` allows the magnitude of the least `int` or `long`.
pub(crate) fn value(text: &str, negated: bool) -> Result<Literal, Flaw> {
    match text {
        "null" => Ok(Literal::Null),
        "true" | "false" => Ok(Literal::Boolean(text == "true")),
        _ if text.starts_with("\"\"\"") => text_block(text).map(|units| Literal::String(units.into())),
        _ if text.starts_with('"') => quoted(text).map(|units| Literal::String(units.into())),
        _ if text.starts_with('\'') => match quoted(text)?[..] {
            [unit] => Ok(Literal::Char(unit)),
            [] => Err(Flaw::new("empty character literal").hint("the empty string is `\"\"`, and a quote is `'\\''`")),
            _ => Err(Flaw::new("a character literal holds only one `char`").hint("a string takes double quotes")),
        },
        _ => number(text, negated),
    }
}

fn quoted(text: &str) -> Result<Vec<u16>, Flaw> {
    unescape(&text[1..text.len() - 1])
        .map_err(|flaw| Flaw { part: flaw.part.map(|part| part.start + 1..part.end + 1), ..flaw })
}

fn unescape(text: &str) -> Result<Vec<u16>, Flaw> {
    let mut units = Vec::with_capacity(text.len());
    let mut rest = text;
    while let Some(at) = rest.find('\\') {
        units.extend(rest[..at].encode_utf16());
        rest = &rest[at..];
        let (unit, length) = escape(rest).ok_or_else(|| {
            let start = text.len() - rest.len();
            let written = &rest[..rest.ceil_char_boundary(2)];
            let message = match written {
                "\\u" => "`\\u` needs four hexadecimal digits".into(),
                _ => format!("unknown escape `{written}`"),
            };
            Flaw {
                part: Some(start..start + written.len()),
                ..Flaw::new(message).hint("a backslash is written `\\\\`")
            }
        })?;
        units.extend(unit);
        rest = &rest[length..];
    }
    units.extend(rest.encode_utf16());
    Ok(units)
}

/// The value and the length of the escape that starts a text. One that joins two lines has no value.
fn escape(text: &str) -> Option<(Option<u16>, usize)> {
    let bytes = text.as_bytes();
    let unit = match *bytes.get(1)? {
        b'b' => 8,
        b't' => b'\t',
        b'n' => b'\n',
        b'f' => 12,
        b'r' => b'\r',
        b's' => b' ',
        same @ (b'"' | b'\'' | b'\\') => same,
        b'\n' => return Some((None, 2)),
        b'u' => return escaped_unit(text).map(|(unit, length)| (Some(unit), length)),
        first @ b'0'..=b'7' => {
            let most = if first <= b'3' { 3 } else { 2 };
            let digits = bytes[1..].iter().take(most).take_while(|digit| matches!(digit, b'0'..=b'7')).count();
            return Some((u16::from_str_radix(&text[1..=digits], 8).ok(), 1 + digits));
        }
        _ => return None,
    };
    Some((Some(unit.into()), 2))
}

/// JLS 3.10.6: line ends are normalised, then the indentation goes, then escapes are read.
fn text_block(text: &str) -> Result<Vec<u16>, Flaw> {
    let inside = text[3..text.len() - 3].replace("\r\n", "\n").replace('\r', "\n");
    let Some(content) = inside.trim_start_matches([' ', '\t', '\x0c']).strip_prefix('\n') else {
        return Err(Flaw {
            part: Some(0..3),
            ..Flaw::new("a text block's text must start on the line after `\"\"\"`")
        });
    };
    let is_space = |character: char| match character {
        '\u{85}' | '\u{a0}' | '\u{2007}' | '\u{202f}' => false,
        _ => character.is_whitespace() || matches!(character, '\x1c'..='\x1f'),
    };
    let lines: Vec<&str> = content.split('\n').collect();
    let counted = lines.iter().enumerate().filter(|&(at, line)| at + 1 == lines.len() || !line.chars().all(is_space));
    let indent = counted.map(|(_, line)| line.chars().take_while(|&first| is_space(first)).count()).min().unwrap_or(0);
    let strip = |line: &str| line.trim_end_matches(is_space).chars().skip(indent).collect::<String>();
    unescape(&lines.into_iter().map(strip).collect::<Vec<_>>().join("\n")).map_err(|flaw| Flaw { part: None, ..flaw })
}

fn number(text: &str, negated: bool) -> Result<Literal, Flaw> {
    if text.len() < 10
        && (text == "0" || !text.starts_with('0'))
        && let Ok(small) = text.parse()
    {
        return Ok(Literal::Int(small));
    }
    let lower = text.to_ascii_lowercase();
    let (radix, body) = match lower.split_at_checked(2) {
        Some(("0x", body)) => (16, body),
        Some(("0b", body)) => (2, body),
        _ => (10, &*lower),
    };
    let is_digit = |character: char| character.is_digit(radix.max(10));
    let pieces: Vec<&str> = body.split('_').collect();
    let is_parted_well = pieces.iter().enumerate().all(|(at, piece)| {
        let (is_first, is_last) = (at == 0, at + 1 == pieces.len());
        let is_inner_gap = piece.is_empty() && !is_first && !is_last;
        is_inner_gap || (is_first || piece.starts_with(is_digit)) && (is_last || piece.ends_with(is_digit))
    });
    if !is_parted_well {
        return Err(Flaw::new("an underscore in a number must stand between digits"));
    }
    let body = pieces.concat();
    let is_floating = match radix {
        16 => body.contains(['.', 'p']),
        10 => body.contains(['.', 'e']) || body.ends_with(['f', 'd']),
        _ => false,
    };
    if is_floating { floating(&body, radix) } else { integer(&body, radix, negated) }
}

fn malformed() -> Flaw {
    Flaw::new("malformed number").hint("a name cannot start with a digit, and a product needs its `*`")
}

fn integer(body: &str, radix: u32, negated: bool) -> Result<Literal, Flaw> {
    let (digits, bits) = body.strip_suffix('l').map_or((body, 32), |digits| (digits, 64));
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(if radix == 10 { malformed() } else { Flaw::new(format!("malformed number in base {radix}")) });
    }
    let radix = if radix == 10 && digits.starts_with('0') { 8 } else { radix };
    if radix == 8 && digits.contains(['8', '9']) {
        return Err(
            Flaw::new("an octal number has no digit 8 or 9").hint("a leading `0` makes a number octal: drop it")
        );
    }
    let limit = if radix == 10 { (1 << (bits - 1)) + u128::from(negated) } else { 1 << bits };
    match u128::from_str_radix(digits, radix) {
        Ok(value) if value < limit && bits == 32 => Ok(Literal::Int(value as i32)),
        Ok(value) if value < limit => Ok(Literal::Long(value as i64)),
        Ok(value) if bits == 32 && value < limit << 32 => {
            Err(Flaw::new("this number is too large for an `int`").hint("add `L` to make it a `long`"))
        }
        _ => Err(Flaw::new("this number is too large for a `long`").hint("java.math.BigInteger has no such limit")),
    }
}

fn floating(body: &str, radix: u32) -> Result<Literal, Flaw> {
    let is_float = body.ends_with('f');
    let digits = body.strip_suffix(['f', 'd']).unwrap_or(body);
    let parsed = match (radix, is_float) {
        (16, true) => hexadecimal_bits(digits, 24, 127).map(|bits| f32::from_bits(bits as u32).into()),
        (16, false) => hexadecimal_bits(digits, 53, 1023).map(f64::from_bits),
        (_, true) => digits.parse::<f32>().ok().map(f64::from),
        (_, false) => digits.parse::<f64>().ok(),
    };
    let value = parsed.ok_or_else(malformed)?;
    let mantissa = digits.split(if radix == 16 { 'p' } else { 'e' }).next().unwrap_or_default();
    if value.is_infinite() || value == 0.0 && mantissa.contains(|digit| digit != '0' && digit != '.') {
        let size = if value == 0.0 { "small" } else { "large" };
        return Err(Flaw::new(format!(
            "this number is too {size} for a `{}`",
            if is_float { "float" } else { "double" }
        )));
    }
    Ok(if is_float { Literal::Float(value as f32) } else { Literal::Double(value) })
}

/// The IEEE 754 bits nearest to a number such as `1.8p3`, ties to even, for a format with `precision` bits.
fn hexadecimal_bits(text: &str, precision: i64, bias: i64) -> Option<u64> {
    let (digits, exponent) = text.split_once('p')?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mut exponent = i64::from(exponent.parse::<i32>().ok()?) - 4 * fraction.len() as i64;
    let mut mantissa = 0u128;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u128::from(digit.to_digit(16)?);
        if mantissa >> 100 == 0 {
            mantissa = mantissa << 4 | digit;
        } else {
            // Far below the precision, it only matters whether a digit is zero.
            mantissa |= u128::from(digit != 0);
            exponent += 4;
        }
    }
    if mantissa == 0 {
        return (whole.len() + fraction.len() > 0).then_some(0);
    }
    let top = (exponent + i64::from(mantissa.ilog2())).max(1 - bias);
    let infinity = ((2 * bias + 1) as u64) << (precision - 1);
    if top > bias {
        return Some(infinity);
    }
    let rounded = match top - (precision - 1) - exponent {
        dropped @ ..=0 => mantissa << -dropped,
        120.. => 0,
        dropped => (mantissa + (1 << (dropped - 1)) - 1 + (mantissa >> dropped & 1)) >> dropped,
    };
    // The leading bit of a normal number adds the missing one to the exponent, as does a carry.
    Some((((top + bias - 1) as u64) << (precision - 1)) + rounded as u64)
}
