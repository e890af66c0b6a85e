//! Constant expressions (JLS 15.29).

use std::cmp::Ordering;

use brvm_bytecode::Kind;

use crate::hir::{Comparison, Constant, Operator};

pub fn convert(constant: Constant, kind: Kind) -> Constant {
    // Rust's `as` saturates and rounds just as Java's conversions do.
    macro_rules! from {
        ($value:expr) => {
            match kind {
                Kind::Byte => Constant::Int(($value as i32 as i8).into()),
                Kind::Short => Constant::Int(($value as i32 as i16).into()),
                Kind::Char => Constant::Int(($value as i32 as u16).into()),
                Kind::Long => Constant::Long($value as i64),
                Kind::Float => Constant::Float($value as f32),
                Kind::Double => Constant::Double($value as f64),
                _ => Constant::Int($value as i32),
            }
        };
    }
    match constant {
        Constant::Int(value) => from!(value),
        Constant::Long(value) => from!(value),
        Constant::Float(value) => from!(value),
        Constant::Double(value) => from!(value),
        other => other,
    }
}

/// A constant NaN has the bits that `Double.NaN` documents, whatever sign the processor gave it.
fn canonical(constant: Constant) -> Constant {
    match constant {
        Constant::Float(value) if value.is_nan() => Constant::Float(f32::from_bits(0x7fc0_0000)),
        Constant::Double(value) if value.is_nan() => Constant::Double(f64::from_bits(0x7ff8 << 48)),
        other => other,
    }
}

pub fn negate(constant: Constant) -> Constant {
    match constant {
        Constant::Int(value) => Constant::Int(value.wrapping_neg()),
        Constant::Long(value) => Constant::Long(value.wrapping_neg()),
        Constant::Float(value) => canonical(Constant::Float(-value)),
        Constant::Double(value) => canonical(Constant::Double(-value)),
        other => other,
    }
}

/// `None` for a division by zero, which throws when it runs.
pub fn arithmetic(operator: Operator, left: Constant, right: Constant) -> Option<Constant> {
    macro_rules! integral {
        ($a:expr, $b:expr) => {
            match operator {
                Operator::Add => $a.wrapping_add($b),
                Operator::Sub => $a.wrapping_sub($b),
                Operator::Mul => $a.wrapping_mul($b),
                Operator::Div | Operator::Rem if $b == 0 => return None,
                Operator::Div => $a.wrapping_div($b),
                Operator::Rem => $a.wrapping_rem($b),
                Operator::Shl => $a.wrapping_shl($b as u32),
                Operator::Shr => $a.wrapping_shr($b as u32),
                Operator::Ushr => $a.cast_unsigned().wrapping_shr($b as u32).cast_signed(),
                Operator::And => $a & $b,
                Operator::Or => $a | $b,
                Operator::Xor => $a ^ $b,
            }
        };
    }
    macro_rules! floating {
        ($a:expr, $b:expr) => {
            match operator {
                Operator::Add => $a + $b,
                Operator::Sub => $a - $b,
                Operator::Mul => $a * $b,
                Operator::Div => $a / $b,
                Operator::Rem => $a % $b,
                _ => return None,
            }
        };
    }
    Some(match (left, right) {
        (Constant::Int(a), Constant::Int(b)) => Constant::Int(integral!(a, b)),
        (Constant::Long(a), Constant::Long(b)) => Constant::Long(integral!(a, b)),
        (Constant::Long(a), Constant::Int(b)) => Constant::Long(integral!(a, i64::from(b))),
        (Constant::Float(a), Constant::Float(b)) => canonical(Constant::Float(floating!(a, b))),
        (Constant::Double(a), Constant::Double(b)) => canonical(Constant::Double(floating!(a, b))),
        _ => return None,
    })
}

pub fn compare(comparison: Comparison, left: Constant, right: Constant) -> bool {
    let order = match (left, right) {
        (Constant::Int(a), Constant::Int(b)) => a.partial_cmp(&b),
        (Constant::Long(a), Constant::Long(b)) => a.partial_cmp(&b),
        (Constant::Float(a), Constant::Float(b)) => a.partial_cmp(&b),
        (Constant::Double(a), Constant::Double(b)) => a.partial_cmp(&b),
        _ => (left == right).then_some(Ordering::Equal),
    };
    match comparison {
        Comparison::Eq => order.is_some_and(Ordering::is_eq),
        Comparison::Ne => !order.is_some_and(Ordering::is_eq),
        Comparison::Lt => order.is_some_and(Ordering::is_lt),
        Comparison::Le => order.is_some_and(Ordering::is_le),
        Comparison::Gt => order.is_some_and(Ordering::is_gt),
        Comparison::Ge => order.is_some_and(Ordering::is_ge),
    }
}

/// A primitive's text. Subnormal numbers, whose digits Java picks by a rule of its own, are left to run time.
pub fn text(constant: Constant, kind: Kind) -> Option<Vec<u16>> {
    let text = match (constant, kind) {
        (Constant::Int(value), Kind::Char) => return Some(vec![value as u16]),
        (Constant::Int(value), Kind::Boolean) => (value != 0).to_string(),
        (Constant::Int(value), _) => value.to_string(),
        (Constant::Long(value), _) => value.to_string(),
        (Constant::Float(value), _) if !value.is_subnormal() => {
            decimal(value.into(), &value.to_string(), &format!("{value:E}"))
        }
        (Constant::Double(value), _) if !value.is_subnormal() => {
            decimal(value, &value.to_string(), &format!("{value:E}"))
        }
        _ => return None,
    };
    Some(text.encode_utf16().collect())
}

/// Chooses between Rust's two shortest forms of a number, as `Double.toString` does.
fn decimal(value: f64, plain: &str, scientific: &str) -> String {
    let with_point = |digits: &str| if digits.contains('.') { digits.into() } else { format!("{digits}.0") };
    match scientific.split_once('E') {
        None => plain.replace("inf", "Infinity"),
        Some(_) if value == 0.0 || (1e-3..1e7).contains(&value.abs()) => with_point(plain),
        Some((digits, exponent)) => format!("{}E{exponent}", with_point(digits)),
    }
}
