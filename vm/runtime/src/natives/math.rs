//! The natives of `Math` and `StrictMath`, and the bit operations of `Integer` and `Long`.
//!
//! `StrictMath` is specified by fdlibm, from which `libm` descends. For `Math`, HotSpot has routines of its own that
//! nearly always round correctly, so there the correctly rounded `pxfm` is the closer match. Neither depends on the
//! machine.

use super::prelude::*;
use super::strict;

macro_rules! pure {
    (|$($name:ident: $type:ty),*| $result:expr) => {
        native(|_: &mut Vm, $($name: $type),*| Ok($result))
    };
}

pub(super) fn find(key: &str) -> Option<Native> {
    let key = key.strip_prefix("java.lang.")?;
    let exact = key.strip_prefix("StrictMath.").and_then(fdlibm);
    exact.or_else(|| key.strip_prefix("Math.").and_then(math)).or_else(|| bits(key))
}

fn unary(function: fn(f64) -> f64) -> Native {
    native(move |_: &mut Vm, x: f64| Ok(function(x)))
}

fn binary(function: fn(f64, f64) -> f64) -> Native {
    native(move |_: &mut Vm, x: f64, y: f64| Ok(function(x, y)))
}

fn fdlibm(method: &str) -> Option<Native> {
    Some(match method {
        "sin(double)" => unary(libm::sin),
        "cos(double)" => unary(libm::cos),
        "tan(double)" => unary(libm::tan),
        "asin(double)" => unary(libm::asin),
        "acos(double)" => unary(libm::acos),
        "atan(double)" => unary(libm::atan),
        "exp(double)" => unary(libm::exp),
        "log(double)" => unary(strict::log),
        "log10(double)" => unary(strict::log10),
        "cbrt(double)" => unary(libm::cbrt),
        "sinh(double)" => unary(strict::sinh),
        "cosh(double)" => unary(strict::cosh),
        "tanh(double)" => unary(strict::tanh),
        "expm1(double)" => unary(libm::expm1),
        "log1p(double)" => unary(libm::log1p),
        "atan2(double,double)" => binary(libm::atan2),
        "hypot(double,double)" => binary(libm::hypot),
        "pow(double,double)" => binary(|x, y| power(x, y, libm::pow)),
        _ => return None,
    })
}

fn math(method: &str) -> Option<Native> {
    Some(match method {
        "sin(double)" => unary(pxfm::f_sin),
        "cos(double)" => unary(pxfm::f_cos),
        "tan(double)" => unary(pxfm::f_tan),
        "exp(double)" => unary(pxfm::f_exp),
        "log(double)" => unary(pxfm::f_log),
        "log10(double)" => unary(pxfm::f_log10),
        "tanh(double)" => unary(pxfm::f_tanh),
        "pow(double,double)" => binary(|x, y| power(x, y, pxfm::f_pow)),
        "ceil(double)" => unary(libm::ceil),
        "floor(double)" => unary(libm::floor),
        "rint(double)" => unary(libm::rint),
        "nextUp(double)" => unary(f64::next_up),
        "nextDown(double)" => unary(f64::next_down),
        "IEEEremainder(double,double)" => binary(libm::remainder),
        "max(double,double)" => binary(libm::fmaximum),
        "min(double,double)" => binary(libm::fminimum),
        "copySign(double,double)" => binary(f64::copysign),
        "fma(double,double,double)" => pure!(|a: f64, b: f64, c: f64| libm::fma(a, b, c)),
        "fma(float,float,float)" => pure!(|a: f32, b: f32, c: f32| libm::fmaf(a, b, c)),
        "scalb(double,int)" => pure!(|x: f64, exponent: i32| libm::scalbn(x, exponent)),
        "round(double)" => pure!(|x: f64| round(x)),
        "nextUp(float)" => pure!(|x: f32| x.next_up()),
        "nextDown(float)" => pure!(|x: f32| x.next_down()),
        "multiplyHigh(long,long)" => pure!(|a: i64, b: i64| ((i128::from(a) * i128::from(b)) >> 64) as i64),
        "unsignedMultiplyHigh(long,long)" => {
            pure!(|a: i64, b: i64| ((u128::from(a as u64) * u128::from(b as u64)) >> 64) as i64)
        }
        _ => return fdlibm(method),
    })
}

/// Where C gives 1 for a base of 1 or -1, Java gives NaN.
fn power(x: f64, y: f64, in_general: fn(f64, f64) -> f64) -> f64 {
    if y == 2.0 {
        x * x
    } else if y.is_nan() || y.is_infinite() && x.abs() == 1.0 {
        f64::NAN
    } else {
        in_general(x, y)
    }
}

/// Adding a half first would round 0.49999999999999994 up.
fn round(x: f64) -> i64 {
    let floor = libm::floor(x);
    (if x - floor >= 0.5 { floor + 1.0 } else { floor }) as i64
}

fn bits(key: &str) -> Option<Native> {
    Some(match key {
        "Integer.bitCount(int)" => pure!(|n: i32| n.count_ones() as i32),
        "Integer.numberOfLeadingZeros(int)" => pure!(|n: i32| n.leading_zeros() as i32),
        "Integer.numberOfTrailingZeros(int)" => pure!(|n: i32| n.trailing_zeros() as i32),
        "Integer.reverse(int)" => pure!(|n: i32| n.reverse_bits()),
        "Integer.reverseBytes(int)" => pure!(|n: i32| n.swap_bytes()),
        "Long.bitCount(long)" => pure!(|n: i64| n.count_ones() as i32),
        "Long.numberOfLeadingZeros(long)" => pure!(|n: i64| n.leading_zeros() as i32),
        "Long.numberOfTrailingZeros(long)" => pure!(|n: i64| n.trailing_zeros() as i32),
        "Long.reverse(long)" => pure!(|n: i64| n.reverse_bits()),
        "Long.reverseBytes(long)" => pure!(|n: i64| n.swap_bytes()),
        "Long.unsignedQuotient(long,long)" => native(|_: &mut Vm, dividend: i64, divisor: i64| {
            let quotient = (dividend as u64).checked_div(divisor as u64);
            Ok(quotient.ok_or_else(|| throw("java.lang.ArithmeticException", "/ by zero"))? as i64)
        }),
        _ => return None,
    })
}
