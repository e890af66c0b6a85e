//! The natives of `StringBuilder` and `StringBuffer`: appending, growing and reversing.

use super::number::Decimal;
use super::prelude::*;

/// The offsets of the builder's fields. A string keeps its units at `VALUE` too.
const VALUE: u16 = 0;
const COUNT: u16 = 1;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("java.lang.AbstractStringBuilder.")? {
        "append(String)" => native(append_string),
        "append(char)" => native(|vm: &mut Vm, this: Ref, unit: u16| append(vm, this, &[unit])),
        "append(int)" => native(|vm: &mut Vm, this: Ref, n: i32| append(vm, this, Decimal::new(n.into()).units())),
        "append(long)" => native(|vm: &mut Vm, this: Ref, n: i64| append(vm, this, Decimal::new(n).units())),
        "ensureCapacity(int)" => {
            native(|vm: &mut Vm, this: Ref, minimum: i32| reserve(vm, this, minimum.max(0) as usize).map(drop))
        }
        "reverse()" => native(reverse),
        _ => return None,
    })
}

fn count(vm: &Vm, this: Ref) -> usize {
    vm.field::<i32>(this, COUNT) as u32 as usize
}

/// The builder's array, after growing it as the JDK does, since `capacity()` shows the steps.
fn reserve(vm: &mut Vm, this: Ref, minimum: usize) -> Outcome<Ref> {
    let old = vm.field::<Option<Ref>>(this, VALUE);
    let capacity = old.map_or(0, |old| vm.length(old));
    if let Some(old) = old.filter(|_| minimum <= capacity) {
        return Ok(old);
    }
    let new = vm.new_chars(minimum.max(2 * capacity + 2))?;
    if let Some(old) = old {
        vm.copy_elements(old, 0, new, 0, count(vm, this).min(capacity));
    }
    vm.set_field(this, VALUE, Some(new));
    Ok(new)
}

/// Lengthens the text, and gives its array and the old length.
fn extend(vm: &mut Vm, this: Ref, added: usize) -> Outcome<(Ref, usize)> {
    let start = count(vm, this);
    let value = reserve(vm, this, start + added)?;
    vm.set_field(this, COUNT, (start + added) as i32);
    Ok((value, start))
}

#[inline]
fn append(vm: &mut Vm, this: Ref, units: &[u16]) -> Outcome<Ref> {
    let (value, start) = extend(vm, this, units.len())?;
    vm.array_mut(value, start..start + units.len()).copy_from_slice(units);
    Ok(this)
}

fn append_string(vm: &mut Vm, this: Ref, string: Option<Ref>) -> Outcome<Ref> {
    let Some(units) = string.and_then(|string| vm.field::<Option<Ref>>(string, VALUE)) else {
        return append(vm, this, &b"null".map(u16::from));
    };
    let length = vm.length(units);
    vm.charge(length)?;
    let (value, start) = extend(vm, this, length)?;
    vm.copy_elements(units, 0, value, start, length);
    Ok(this)
}

/// A surrogate pair keeps its order.
fn reverse(vm: &mut Vm, this: Ref) -> Outcome<Ref> {
    let length = count(vm, this);
    vm.charge(length)?;
    let value = reserve(vm, this, length)?;
    let units = vm.array_mut::<u16>(value, 0..length);
    units.reverse();
    let mut at = 1;
    while at < length {
        if units[at - 1] & 0xfc00 == 0xdc00 && units[at] & 0xfc00 == 0xd800 {
            units.swap(at - 1, at);
            at += 1;
        }
        at += 1;
    }
    Ok(this)
}
