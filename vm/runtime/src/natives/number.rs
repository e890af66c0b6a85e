//! Numbers to text and text to numbers, as the boxes write and read them.

use std::fmt::LowerExp;

use super::character::digit;
use super::prelude::*;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("java.lang.")? {
        "String.valueOf(int)" => native(|vm: &mut Vm, n: i32| vm.new_string(Decimal::new(n.into()).units())),
        "String.valueOf(long)" => native(|vm: &mut Vm, n: i64| vm.new_string(Decimal::new(n).units())),
        "String.valueOf(float)" => native(|_: &mut Vm, x: f32| Ok(float_text(x))),
        "String.valueOf(double)" => native(|_: &mut Vm, x: f64| Ok(float_text(x))),
        "Integers.unsignedText(long,int)" => native(|_: &mut Vm, n: i64, radix: i32| Ok(unsigned_text(n, radix))),
        "Integers.parseOr(String,int,boolean,long)" => {
            native(|vm: &mut Vm, text: Ref, radix: i32, unsigned: bool, fallback: i64| {
                vm.charge(vm.chars(text).len())?;
                Ok(parse_integer(vm.chars(text), radix, unsigned).unwrap_or(fallback))
            })
        }
        "Double.parseOrNaN(String,boolean)" => {
            native(|_: &mut Vm, text: String, single: bool| Ok(parse_float(&text, single).unwrap_or(f64::NAN)))
        }
        _ => return None,
    })
}

/// The text of a whole number, kept off the heap.
pub(super) struct Decimal {
    units: [u16; 20],
    start: usize,
}

impl Decimal {
    pub fn new(number: i64) -> Decimal {
        let mut text = Decimal { units: [b'-'.into(); 20], start: 20 };
        let mut rest = number.unsigned_abs();
        while rest != 0 || text.start == 20 {
            text.start -= 1;
            text.units[text.start] = u16::from(b'0') + (rest % 10) as u16;
            rest /= 10;
        }
        text.start -= usize::from(number < 0);
        text
    }

    pub fn units(&self) -> &[u16] {
        &self.units[self.start..]
    }
}

fn unsigned_text(number: i64, radix: i32) -> Vec<u16> {
    let radix = if (2..=36).contains(&radix) { radix as u64 } else { 10 };
    let rests = std::iter::successors(Some(number as u64), |rest| Some(rest / radix).filter(|&rest| rest != 0));
    let mut units: Vec<u16> =
        rests.map(|rest| b"0123456789abcdefghijklmnopqrstuvwxyz"[(rest % radix) as usize].into()).collect();
    units.reverse();
    units
}

fn parse_integer(text: &[u16], radix: i32, unsigned: bool) -> Option<i64> {
    let negative = *text.first()? == u16::from(b'-');
    let digits = &text[usize::from(negative || text[0] == u16::from(b'+'))..];
    digits.first()?;
    let magnitude = digits.iter().try_fold(0u64, |sum, &unit| {
        let digit = digit(unit.into(), radix)?;
        sum.checked_mul(radix as u64)?.checked_add(digit as u64)
    })?;
    match (unsigned, negative) {
        (true, _) => (!negative).then_some(magnitude as i64),
        (false, true) => 0i64.checked_sub_unsigned(magnitude),
        (false, false) => i64::try_from(magnitude).ok(),
    }
}

/// The significant digits of a positive decimal text, and the power of ten of the first.
fn significant(text: &str) -> (String, i32) {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all = [whole, fraction].concat();
    let zeros = all.len() - all.trim_start_matches('0').len();
    (all.trim_matches('0').to_owned(), exponent.parse().unwrap_or(0) + whole.len() as i32 - 1 - zeros as i32)
}

/// As `Double.toString` and `Float.toString`.
fn float_text<F: ryu::Float + Into<f64> + LowerExp>(number: F) -> String {
    let wide: f64 = number.into();
    let sign = if wide.is_sign_negative() { "-" } else { "" };
    if wide.is_nan() {
        return "NaN".to_owned();
    }
    if wide == 0.0 || wide.is_infinite() {
        return [sign, if wide == 0.0 { "0.0" } else { "Infinity" }].concat();
    }
    let (mut digits, mut exponent) = significant(ryu::Buffer::new().format_finite(number).trim_start_matches('-'));
    if digits.len() == 1 && exponent < -37 {
        // Java always shows two digits, and among subnormal numbers the second need not be zero.
        (digits, exponent) = significant(format!("{number:.1e}").trim_start_matches('-'));
    }
    let point = if (0..7).contains(&exponent) { exponent as usize + 1 } else { 1 };
    if (-3..0).contains(&exponent) {
        return [sign, &"0.00"[..(1 - exponent) as usize], &digits].concat();
    }
    while digits.len() <= point {
        digits.push('0');
    }
    let plain = [sign, &digits[..point], ".", &digits[point..]].concat();
    if (0..7).contains(&exponent) { plain } else { format!("{plain}E{exponent}") }
}

fn parse_float(text: &str, single: bool) -> Option<f64> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let body = unsigned.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(unsigned);
    let magnitude = if unsigned == "Infinity" {
        f64::INFINITY
    } else if let Some(hex) = body.strip_prefix("0x").or_else(|| body.strip_prefix("0X")) {
        parse_hex_float(hex, single)?
    } else if !body.starts_with(|first: char| first == '.' || first.is_ascii_digit()) {
        return None;
    } else if single {
        body.parse::<f32>().ok()?.into()
    } else {
        body.parse().ok()?
    };
    Some(if text.starts_with('-') { -magnitude } else { magnitude })
}

/// Reads what follows `0x`, rounding once to the nearest even.
fn parse_hex_float(text: &str, single: bool) -> Option<f64> {
    let (mantissa, power) = text.split_once(['p', 'P'])?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let power_digits = power.strip_prefix(['+', '-']).unwrap_or(power);
    if whole.len() + fraction.len() == 0 || power_digits.is_empty() || !power_digits.bytes().all(|b| b.is_ascii_digit())
    {
        return None;
    }
    let size = i64::from(power_digits.parse().unwrap_or(u32::MAX));
    let mut exponent = if power.starts_with('-') { -size } else { size } - 4 * fraction.len() as i64;
    let mut bits = 0u128;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u128::from(digit.to_digit(16)?);
        if bits >> 64 == 0 {
            bits = bits << 4 | digit;
        } else {
            // A digit this far down only breaks a tie.
            bits |= u128::from(digit != 0);
            exponent += 4;
        }
    }
    let (precision, lowest) = if single { (24, -149) } else { (53, -1074) };
    let dropped = (i64::from(128 - bits.leading_zeros()) - precision).max(lowest - exponent).clamp(0, 100);
    if dropped > 0 {
        bits = (bits + (1 << (dropped - 1)) - 1 + (bits >> dropped & 1)) >> dropped;
    }
    let value = libm::scalbn(bits as f64, (exponent + dropped).clamp(-5000, 5000) as i32);
    Some(if single { (value as f32).into() } else { value })
}
