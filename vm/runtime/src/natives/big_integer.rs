//! The arithmetic of `BigInteger`. A number is an `int[]`: its sign, then its magnitude from the lowest word up.
//!
//! Work is charged before it is done, so that a lap's budget also stops one huge operation.

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

use super::prelude::*;

const MAX_BITS: u64 = i32::MAX as u64;
const SMALL_PRIMES: [u32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

pub(super) fn find(key: &str) -> Option<Native> {
    let (linear, quadratic) = (usize::saturating_add, usize::saturating_mul);
    Some(match key.strip_prefix("java.math.Words.")? {
        "add(int[],int[])" => binary(linear, |a, b| a + b),
        "subtract(int[],int[])" => binary(linear, |a, b| a - b),
        "and(int[],int[])" => binary(linear, |a, b| a & b),
        "or(int[],int[])" => binary(linear, |a, b| a | b),
        "xor(int[],int[])" => binary(linear, |a, b| a ^ b),
        "multiply(int[],int[])" => binary(quadratic, |a, b| a * b),
        "divide(int[],int[])" => binary(quadratic, |a, b| a / b),
        "remainder(int[],int[])" => binary(quadratic, |a, b| a % b),
        "gcd(int[],int[])" => binary(|a, b| 32 * a * b, |a, b| gcd(&a, &b)),
        "inverse(int[],int[])" => binary(|a, b| 32 * a * b, |a, modulus| a.modinv(&modulus).unwrap_or_default()),
        "shift(int[],long)" => native(shift),
        "pow(int[],int)" => native(pow),
        "modPow(int[],int[],int[])" => native(mod_pow),
        "sqrt(int[])" => native(|vm: &mut Vm, a: Ref| {
            let root = read_for_square(vm, a)?.sqrt();
            write(vm, &root)
        }),
        "isPrime(int[])" => native(|vm: &mut Vm, a: Ref| {
            let number = read(vm, a).into_parts().1;
            is_prime(vm, &number)
        }),
        "compare(int[],int[])" => native(|vm: &mut Vm, a: Ref, b: Ref| {
            vm.charge(vm.length(a) + vm.length(b))?;
            Ok(read(vm, a).cmp(&read(vm, b)) as i32)
        }),
        "toText(int[],int)" => {
            native(|vm: &mut Vm, a: Ref, radix: i32| Ok(read_for_square(vm, a)?.to_str_radix(radix as u32)))
        }
        "fromDigits(byte[],int)" => native(|vm: &mut Vm, digits: Ref, radix: i32| {
            vm.charge((vm.length(digits) / 8).pow(2))?;
            let number = BigInt::from_radix_be(Sign::Plus, vm.array(digits), radix as u32);
            write(vm, &number.unwrap_or_default())
        }),
        "toBytes(int[])" => native(|vm: &mut Vm, a: Ref| {
            vm.charge(4 * vm.length(a))?;
            let bytes = read(vm, a).to_signed_bytes_be();
            vm.new_array(&bytes)
        }),
        "fromBytes(byte[])" => native(|vm: &mut Vm, bytes: Ref| {
            vm.charge(vm.length(bytes))?;
            let number = BigInt::from_signed_bytes_be(vm.array(bytes));
            write(vm, &number)
        }),
        _ => return None,
    })
}

fn read(vm: &Vm, number: Ref) -> BigInt {
    let words: &[u32] = vm.array(number);
    BigInt::from_slice(if (words[0] as i32) < 0 { Sign::Minus } else { Sign::Plus }, &words[1..])
}

/// Reads the operand of something that takes quadratic time.
fn read_for_square(vm: &mut Vm, number: Ref) -> Outcome<BigInt> {
    vm.charge(vm.length(number).pow(2))?;
    Ok(read(vm, number))
}

fn write(vm: &mut Vm, number: &BigInt) -> Outcome<Ref> {
    check_size(number.bits())?;
    let sign = number.cmp(&BigInt::ZERO) as i32;
    let words: Vec<u32> = std::iter::once(sign as u32).chain(number.iter_u32_digits()).collect();
    vm.new_array(&words)
}

fn check_size(bits: u64) -> Outcome<()> {
    if bits > MAX_BITS {
        return Err(throw("java.lang.ArithmeticException", "BigInteger would overflow supported range"));
    }
    Ok(())
}

fn binary(cost: fn(usize, usize) -> usize, operation: fn(BigInt, BigInt) -> BigInt) -> Native {
    native(move |vm: &mut Vm, a: Ref, b: Ref| {
        vm.charge(cost(vm.length(a), vm.length(b)))?;
        let result = operation(read(vm, a), read(vm, b));
        write(vm, &result)
    })
}

/// One division first, since the crate's binary method is slow on operands of unlike size.
fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (small, large) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    if small.bits() == 0 { large.gcd(small) } else { small.gcd(&(large % small)) }
}

fn shift(vm: &mut Vm, number: Ref, left: i64) -> Outcome<Ref> {
    let number = read(vm, number);
    let bits = number.bits() + left.max(0) as u64;
    check_size(bits)?;
    vm.charge(bits as usize / 32)?;
    write(vm, &if left < 0 { number >> -left } else { number << left })
}

fn pow(vm: &mut Vm, base: Ref, exponent: i32) -> Outcome<Ref> {
    let (base, exponent) = (read(vm, base), exponent as u64);
    check_size(base.bits().saturating_sub(1) * exponent + 1)?;
    let twos = base.trailing_zeros().unwrap_or(0);
    let odd = base >> twos;
    let words = if odd.bits() > 1 { odd.bits() * exponent / 32 } else { 0 };
    vm.charge((words * words / 4 + twos * exponent / 32) as usize)?;
    write(vm, &(odd.pow(exponent as u32) << (twos * exponent)))
}

fn mod_pow(vm: &mut Vm, base: Ref, exponent: Ref, modulus: Ref) -> Outcome<Ref> {
    let [base, exponent, modulus] = [base, exponent, modulus].map(|number| read(vm, number));
    charge_power(vm, exponent.bits(), modulus.bits().max(base.bits()))?;
    write(vm, &base.modpow(&exponent, &modulus))
}

fn charge_power(vm: &mut Vm, exponent_bits: u64, modulus_bits: u64) -> Outcome<()> {
    vm.charge((modulus_bits / 64 + 1).pow(2).saturating_mul(exponent_bits) as usize)
}

/// Miller-Rabin. The small primes as bases decide every number of up to 81 bits. Larger ones get further bases that
/// depend on the number, which a composite built to pass a fixed list does not survive.
fn is_prime(vm: &mut Vm, number: &BigUint) -> Outcome<bool> {
    if number.bits() < 2 {
        return Ok(false);
    }
    if let Some(&factor) = SMALL_PRIMES.iter().find(|&&prime| number % prime == BigUint::ZERO) {
        return Ok(*number == BigUint::from(factor));
    }
    let before = number - 1u32;
    let twos = before.trailing_zeros().unwrap_or(0);
    let odd = &before >> twos;
    let derived = std::iter::successors(Some(number / 3u32), |base| Some((base * base * 31u32 + 17u32) % number));
    let extra = if number.bits() > 81 { 12 } else { 0 };
    for base in SMALL_PRIMES.map(BigUint::from).into_iter().chain(derived.take(extra)).filter(|base| base.bits() > 1) {
        charge_power(vm, number.bits(), number.bits())?;
        let first = base.modpow(&odd, number);
        let is_one = first.bits() == 1;
        let squares = std::iter::successors(Some(first), |power| Some(power * power % number));
        if !is_one && !squares.take(twos as usize).any(|power| power == before) {
            return Ok(false);
        }
    }
    Ok(true)
}
