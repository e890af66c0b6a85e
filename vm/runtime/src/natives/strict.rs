//! The functions of `StrictMath` where `libm` has reordered fdlibm's arithmetic, and so its last bit.
//!
//! `Random.nextGaussian` shows every bit of the logarithm. Special values are left to `libm`.

use std::f64::consts::LOG10_E;

const LN_2: [f64; 2] = [f64::from_bits(0x3fe6_2e42_fee0_0000), f64::from_bits(0x3dea_39ef_3579_3c76)];
const LOG10_2: [f64; 2] = [f64::from_bits(0x3fd3_4413_509f_6000), f64::from_bits(0x3d59_fef3_11f1_2b36)];
/// The bits of a minimax polynomial's coefficients, near 2/3, 2/5, 2/7 and so on.
const SERIES: [u64; 7] = [
    0x3fe5_5555_5555_5593,
    0x3fd9_9999_9997_fa04,
    0x3fd2_4924_9422_9359,
    0x3fcc_71c5_1d8e_78af,
    0x3fc7_4664_96cb_03de,
    0x3fc3_9a09_d078_c69f,
    0x3fc2_f112_df3e_5244,
];
/// From here on, `exp(-x)` is lost beside `exp(x)`.
const LARGE: f64 = 22.0;

/// A positive finite number as a mantissa in `1..2` and a power of two.
fn split(x: f64) -> Option<(f64, i32)> {
    let (half, exponent) = libm::frexp(x);
    (x > 0.0 && x.is_finite()).then_some((2.0 * half, exponent - 1))
}

pub(super) fn log(x: f64) -> f64 {
    let Some((mantissa, exponent)) = split(x) else { return libm::log(x) };
    let leading = (mantissa.to_bits() >> 32) & 0xf_ffff;
    let above_root_two = leading >= 0x6_a09c;
    let excess = if above_root_two { mantissa / 2.0 } else { mantissa } - 1.0;
    let [high, low] = LN_2.map(|part| f64::from(exponent + i32::from(above_root_two)) * part);
    let correction = if (leading + 2) & 0xf_ffff < 3 {
        excess * excess * (0.5 - (1.0 / 3.0) * excess) - low
    } else {
        let ratio = excess / (2.0 + excess);
        let (square, fourth) = (ratio * ratio, (ratio * ratio) * (ratio * ratio));
        let every_other = |first: usize| {
            SERIES[first..].iter().step_by(2).rev().fold(0.0, |sum, &bits| f64::from_bits(bits) + fourth * sum)
        };
        let tail = square * every_other(0) + fourth * every_other(1);
        let half_square = 0.5 * excess * excess;
        match leading {
            0x6_147a..=0x6_b851 => half_square - (ratio * (half_square + tail) + low),
            _ => ratio * (excess - tail) - low,
        }
    };
    high - (correction - excess)
}

pub(super) fn log10(x: f64) -> f64 {
    let Some((mantissa, exponent)) = split(x) else { return libm::log10(x) };
    let (mantissa, exponent) = if exponent < 0 { (mantissa / 2.0, exponent + 1) } else { (mantissa, exponent) };
    let [high, low] = LOG10_2.map(|part| f64::from(exponent) * part);
    low + LOG10_E * log(mantissa) + high
}

pub(super) fn sinh(x: f64) -> f64 {
    match (x.abs(), libm::expm1(x.abs())) {
        (1.0..LARGE, rise) => 0.5f64.copysign(x) * (rise + rise / (rise + 1.0)),
        (size @ LARGE..709.0, _) => 0.5f64.copysign(x) * libm::exp(size),
        _ => libm::sinh(x),
    }
}

pub(super) fn cosh(x: f64) -> f64 {
    match (x.abs(), libm::expm1(x.abs())) {
        (size, rise) if size.to_bits() >> 32 < 0x3fd6_2e43 => 1.0 + rise * rise / (2.0 * (1.0 + rise)),
        (size @ ..LARGE, _) => 0.5 * libm::exp(size) + 0.5 / libm::exp(size),
        _ => libm::cosh(x),
    }
}

pub(super) fn tanh(x: f64) -> f64 {
    match x.abs() {
        size @ 1e-16..1.0 => {
            let fall = libm::expm1(-2.0 * size);
            (-fall / (fall + 2.0)).copysign(x)
        }
        size @ 1.0..LARGE => (1.0 - 2.0 / (libm::expm1(2.0 * size) + 2.0)).copysign(x),
        _ => libm::tanh(x),
    }
}
