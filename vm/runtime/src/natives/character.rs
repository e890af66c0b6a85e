//! The natives of `Character`: Unicode's categories, simple case mappings and digits.

use unicode_general_category::{GeneralCategory, get_general_category};

use super::prelude::*;

const UNASSIGNED: i32 = 0;
const DECIMAL_DIGIT: i32 = 9;
const SURROGATE: i32 = 19;

pub(super) fn find(key: &str) -> Option<Native> {
    let (name, params) = key.strip_prefix("java.lang.Character.")?.split_once('(')?;
    let narrow = params.starts_with("char");
    let test = |test: fn(i32) -> bool| match narrow {
        true => native(move |_: &mut Vm, unit: u16| Ok(test(unit.into()))),
        false => native(move |_: &mut Vm, point: i32| Ok(test(point))),
    };
    let map = |map: fn(i32) -> i32| match narrow {
        true => native(move |_: &mut Vm, unit: u16| Ok(map(unit.into()) as u16)),
        false => native(move |_: &mut Vm, point: i32| Ok(map(point))),
    };
    Some(match name {
        "isLetter" => test(is_letter),
        "isDigit" => test(|point| category(point) == DECIMAL_DIGIT),
        "isLetterOrDigit" => test(|point| is_letter(point) || category(point) == DECIMAL_DIGIT),
        "isLowerCase" => test(|point| category(point) == 2 || assigned(point).is_some_and(char::is_lowercase)),
        "isUpperCase" => test(|point| assigned(point).is_some_and(char::is_uppercase)),
        "isAlphabetic" => test(|point| assigned(point).is_some_and(char::is_alphabetic)),
        "isWhitespace" => test(is_whitespace),
        "toLowerCase" => map(lower_case),
        "toUpperCase" => map(upper_case),
        "getType" => map(category),
        "digit" if narrow => native(|_: &mut Vm, unit: u16, radix: i32| Ok(digit(unit.into(), radix).unwrap_or(-1))),
        "digit" => native(|_: &mut Vm, point: i32, radix: i32| Ok(digit(point, radix).unwrap_or(-1))),
        _ => return None,
    })
}

/// The constant of `Character.getType`.
fn category(point: i32) -> i32 {
    use GeneralCategory::*;
    let Some(character) = char::from_u32(point as u32) else {
        return if (0xd800..0xe000).contains(&point) { SURROGATE } else { UNASSIGNED };
    };
    match get_general_category(character) {
        UppercaseLetter => 1,
        LowercaseLetter => 2,
        TitlecaseLetter => 3,
        ModifierLetter => 4,
        OtherLetter => 5,
        NonspacingMark => 6,
        EnclosingMark => 7,
        SpacingMark => 8,
        DecimalNumber => DECIMAL_DIGIT,
        LetterNumber => 10,
        OtherNumber => 11,
        SpaceSeparator => 12,
        LineSeparator => 13,
        ParagraphSeparator => 14,
        Control => 15,
        Format => 16,
        PrivateUse => 18,
        DashPunctuation => 20,
        OpenPunctuation => 21,
        ClosePunctuation => 22,
        ConnectorPunctuation => 23,
        OtherPunctuation => 24,
        MathSymbol => 25,
        CurrencySymbol => 26,
        ModifierSymbol => 27,
        OtherSymbol => 28,
        InitialPunctuation => 29,
        FinalPunctuation => 30,
        _ => UNASSIGNED,
    }
}

/// Rust's own tables may know characters that are newer than the JDK's Unicode 16.
fn assigned(point: i32) -> Option<char> {
    char::from_u32(point as u32).filter(|character| character.is_ascii() || category(point) != UNASSIGNED)
}

fn is_letter(point: i32) -> bool {
    (1..=5).contains(&category(point))
}

fn is_whitespace(point: i32) -> bool {
    let is_non_breaking = matches!(point, 0xa0 | 0x2007 | 0x202f);
    matches!(point, 0x09..=0x0d | 0x1c..=0x20)
        || point > 0x7f && (12..=14).contains(&category(point)) && !is_non_breaking
}

pub(super) fn lower_case(point: i32) -> i32 {
    // Only U+0130 has a longer lower case, and that starts with its simple one.
    let lower = assigned(point).and_then(|character| assigned(character.to_lowercase().next()? as i32));
    lower.map_or(point, |lower| lower as i32)
}

pub(super) fn upper_case(point: i32) -> i32 {
    match point {
        // Greek letters with an iota below have a simple mapping besides their longer one.
        0x1f80..=0x1faf => point | 8,
        0x1fb3 | 0x1fc3 | 0x1ff3 => point + 9,
        _ => {
            let single = assigned(point).map(char::to_uppercase).filter(|upper| upper.len() == 1);
            single.and_then(|mut upper| assigned(upper.next()? as i32)).map_or(point, |upper| upper as i32)
        }
    }
}

pub(super) fn digit(point: i32, radix: i32) -> Option<i32> {
    let value = match point {
        0..=0x7f => char::from(point as u8).to_digit(36)? as i32,
        0xff21..=0xff3a => point - 0xff21 + 10,
        0xff41..=0xff5a => point - 0xff41 + 10,
        // Unicode keeps each script's digits in one run from zero to nine.
        _ if category(point) == DECIMAL_DIGIT => {
            (0..point).rev().take_while(|&earlier| category(earlier) == DECIMAL_DIGIT).count() as i32 % 10
        }
        _ => return None,
    };
    ((2..=36).contains(&radix) && value < radix).then_some(value)
}
