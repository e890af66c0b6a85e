//! Sorting, comparing and filling whole ranges of arrays. The library has checked the ranges.

use std::cmp::Ordering;
use std::ops::Range;

use super::prelude::*;
use crate::heap::Element;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("brvm.util.PrimitiveArrays.")? {
        "sort(Object,int,int)" => native(sort),
        "mismatch(Object,int,Object,int,int)" => native(mismatch),
        "replicate(Object,int,int)" => native(replicate),
        _ => return None,
    })
}

/// An element in the order of its box's `compareTo`.
trait Ordered: Element {
    fn order(&self, other: &Self) -> Ordering;
}

macro_rules! ordered {
    ($($whole:ty),*; $($real:ty),*) => {
        $(impl Ordered for $whole {
            fn order(&self, other: &Self) -> Ordering {
                self.cmp(other)
            }
        })*
        $(impl Ordered for $real {
            /// Every NaN is the same, and greatest; -0.0 is less than 0.0.
            fn order(&self, other: &Self) -> Ordering {
                match (self.is_nan(), other.is_nan()) {
                    (false, false) => self.total_cmp(other),
                    (left, right) => left.cmp(&right),
                }
            }
        })*
    };
}

ordered!(i8, i16, u16, i32, i64; f32, f64);

/// Calls a generic function with the element type of a primitive array.
macro_rules! by_element {
    ($vm:ident, $array:ident, $function:ident($($argument:expr),*)) => {
        match $vm.element_kind($array) {
            Kind::Boolean | Kind::Byte => Ok($function::<i8>($($argument),*)),
            Kind::Short => Ok($function::<i16>($($argument),*)),
            Kind::Char => Ok($function::<u16>($($argument),*)),
            Kind::Int => Ok($function::<i32>($($argument),*)),
            Kind::Long => Ok($function::<i64>($($argument),*)),
            Kind::Float => Ok($function::<f32>($($argument),*)),
            Kind::Double => Ok($function::<f64>($($argument),*)),
            _ => Err(misuse()),
        }
    };
}

fn misuse() -> Abort {
    throw("java.lang.IllegalArgumentException", "not a range of an array of the right type")
}

fn range(vm: &Vm, array: Ref, from: i32, to: i32) -> Outcome<Range<usize>> {
    let fits = vm.element_kind(array) != Kind::Void && (0..=to).contains(&from) && to as usize <= vm.length(array);
    if fits { Ok(from as usize..to as usize) } else { Err(misuse()) }
}

fn sort(vm: &mut Vm, array: Ref, from: i32, to: i32) -> Outcome<()> {
    fn sort_as<T: Ordered>(vm: &mut Vm, array: Ref, range: Range<usize>) {
        vm.array_mut::<T>(array, range).sort_unstable_by(T::order);
    }
    let range = range(vm, array, from, to)?;
    vm.charge(range.len() * range.len().max(2).ilog2() as usize)?;
    by_element!(vm, array, sort_as(vm, array, range))
}

fn mismatch(vm: &mut Vm, a: Ref, a_from: i32, b: Ref, b_from: i32, length: i32) -> Outcome<i32> {
    fn position<T: Ordered>(vm: &Vm, [a, b]: [(Ref, Range<usize>); 2]) -> Option<usize> {
        vm.array::<T>(a.0)[a.1].iter().zip(&vm.array::<T>(b.0)[b.1]).position(|(x, y)| x.order(y).is_ne())
    }
    if vm.element_kind(a) != vm.element_kind(b) {
        return Err(misuse());
    }
    let a_range = range(vm, a, a_from, a_from.saturating_add(length))?;
    let b_range = range(vm, b, b_from, b_from.saturating_add(length))?;
    let found = by_element!(vm, a, position(vm, [(a, a_range), (b, b_range)]))?;
    vm.charge(found.unwrap_or(length as usize))?;
    Ok(found.map_or(-1, |offset| offset as i32))
}

/// Doubles the filled part until it covers the range.
fn replicate(vm: &mut Vm, array: Ref, from: i32, to: i32) -> Outcome<()> {
    let range = range(vm, array, from, to)?;
    vm.charge(range.len())?;
    let mut filled = 1;
    while filled < range.len() {
        let count = filled.min(range.len() - filled);
        vm.copy_elements(array, range.start, array, range.start + filled, count);
        filled += count;
    }
    Ok(())
}
