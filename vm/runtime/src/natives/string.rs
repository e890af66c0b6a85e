//! The natives of `String`: comparing, searching, copying and changing case.

use super::character::{lower_case, upper_case};
use super::prelude::*;

/// The offset of `String.hash`.
const HASH: u16 = 1;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("java.lang.String.")? {
        "copyOf(char[],int,int)" => native(copy_of),
        "find(char[],char[],int,int)" => native(find_first),
        "findLast(char[],char[],int,int)" => native(find_last),
        "findUnit(char[],char,int,int)" => native(find_unit),
        "sameUnits(char[],int,char[],int,int)" => native(same_units),
        "equals(Object)" => native(equals),
        "hashCode()" => native(hash_code),
        "compareTo(String)" => native(compare),
        "compareToIgnoreCase(String)" => native(compare_ignoring_case),
        "replaceText(String,String)" => native(replace),
        "toLowerCase()" => native(|vm: &mut Vm, this: Ref| change_case(vm, this, false)),
        "toUpperCase()" => native(|vm: &mut Vm, this: Ref| change_case(vm, this, true)),
        "repeated(int)" => native(repeated),
        "valueOf(char)" => native(|vm: &mut Vm, unit: u16| vm.new_string(&[unit])),
        _ => return None,
    })
}

/// The Java caller has checked the range.
fn copy_of(vm: &mut Vm, chars: Ref, begin: i32, end: i32) -> Outcome<Ref> {
    let end = (end.max(0) as usize).min(vm.length(chars));
    let begin = (begin.max(0) as usize).min(end);
    let copy = vm.new_chars(end - begin)?;
    vm.copy_elements(chars, begin, copy, 0, end - begin);
    vm.string_around(copy)
}

/// The first of `places` where `wanted` starts, and the number of units compared.
///
/// Gives up once that number passes `limit`, since a search can take the product of the two lengths.
fn search(text: &[u16], wanted: &[u16], places: impl Iterator<Item = usize>, limit: usize) -> (Option<usize>, usize) {
    let mut work = 0;
    for place in places {
        let same = text[place..].iter().zip(wanted).take_while(|(a, b)| a == b).count();
        work += same + 1;
        if same == wanted.len() {
            return (Some(place), work);
        }
        if work > limit {
            break;
        }
    }
    (None, work)
}

fn charged(vm: &mut Vm, (place, work): (Option<usize>, usize)) -> Outcome<i32> {
    vm.charge(work)?;
    Ok(place.map_or(-1, |place| place as i32))
}

fn before(vm: &Vm, chars: Ref, end: i32) -> &[u16] {
    let chars = vm.array::<u16>(chars);
    &chars[..(end.max(0) as usize).min(chars.len())]
}

fn find_first(vm: &mut Vm, chars: Ref, wanted: Ref, begin: i32, end: i32) -> Outcome<i32> {
    let (text, wanted) = (before(vm, chars, end), vm.array::<u16>(wanted));
    let places = (begin.max(0) as usize).min(text.len())..(text.len() + 1).saturating_sub(wanted.len());
    let found = search(text, wanted, places, vm.work_left());
    charged(vm, found)
}

fn find_last(vm: &mut Vm, chars: Ref, wanted: Ref, from: i32, end: i32) -> Outcome<i32> {
    let (text, wanted) = (before(vm, chars, end), vm.array::<u16>(wanted));
    let places = 0..(text.len() + 1).saturating_sub(wanted.len()).min((i64::from(from) + 1).max(0) as usize);
    let found = search(text, wanted, places.rev(), vm.work_left());
    charged(vm, found)
}

fn find_unit(vm: &mut Vm, chars: Ref, wanted: u16, begin: i32, end: i32) -> Outcome<i32> {
    let begin = begin.max(0) as usize;
    let text = before(vm, chars, end).get(begin..).unwrap_or_default();
    let offset = text.iter().position(|&unit| unit == wanted);
    charged(vm, (offset.map(|offset| begin + offset), offset.unwrap_or(text.len())))
}

/// False if either run lies outside its array.
fn same_units(vm: &mut Vm, a: Ref, a_offset: i32, b: Ref, b_offset: i32, count: i32) -> Outcome<bool> {
    let run = |chars, offset: i32| vm.array::<u16>(chars).get(offset as usize..)?.get(..count as usize);
    let (Some(a), Some(b)) = (run(a, a_offset), run(b, b_offset)) else { return Ok(false) };
    let same = a == b;
    vm.charge(count as usize)?;
    Ok(same)
}

fn equals(vm: &mut Vm, this: Ref, other: Option<Ref>) -> Outcome<bool> {
    let Some(other) = other.filter(|&other| vm.class_of(other) == vm.class_of(this)) else { return Ok(false) };
    let (a, b) = (vm.chars(this), vm.chars(other));
    if this == other || a.len() != b.len() {
        return Ok(this == other);
    }
    let same = a == b;
    vm.charge(a.len())?;
    Ok(same)
}

fn hash_code(vm: &mut Vm, this: Ref) -> Outcome<i32> {
    let known = vm.field::<i32>(this, HASH);
    if known != 0 {
        return Ok(known);
    }
    vm.charge(vm.chars(this).len())?;
    let hash = vm.chars(this).iter().fold(0i32, |hash, &unit| hash.wrapping_mul(31).wrapping_add(unit.into()));
    vm.set_field(this, HASH, hash);
    Ok(hash)
}

fn compare(vm: &mut Vm, this: Ref, other: Ref) -> Outcome<i32> {
    let (a, b) = (vm.chars(this), vm.chars(other));
    let same = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let order = match (a.get(same), b.get(same)) {
        (Some(&a), Some(&b)) => i32::from(a) - i32::from(b),
        _ => a.len() as i32 - b.len() as i32,
    };
    vm.charge(same)?;
    Ok(order)
}

/// A lone surrogate stands for itself.
fn code_points(units: &[u16]) -> impl Iterator<Item = i32> {
    let points = char::decode_utf16(units.iter().copied());
    points.map(|point| point.map_or_else(|lone| lone.unpaired_surrogate().into(), |point| point as i32))
}

fn compare_ignoring_case(vm: &mut Vm, this: Ref, other: Ref) -> Outcome<i32> {
    vm.charge(vm.chars(this).len().min(vm.chars(other).len()))?;
    let (a, b) = (vm.chars(this), vm.chars(other));
    let fold = |point| lower_case(upper_case(point));
    let mut differences = code_points(a).zip(code_points(b)).map(|(a, b)| if a == b { 0 } else { fold(a) - fold(b) });
    Ok(differences.find(|&difference| difference != 0).unwrap_or(a.len() as i32 - b.len() as i32))
}

fn replace(vm: &mut Vm, this: Ref, target: Ref, replacement: Ref) -> Outcome<Ref> {
    let [length, removed, added] = [this, target, replacement].map(|string| vm.chars(string).len());
    let mut places = Vec::new();
    let mut from = 0;
    loop {
        let candidates = from..(length + 1).saturating_sub(removed);
        let (place, work) = search(vm.chars(this), vm.chars(target), candidates, vm.work_left());
        vm.charge(work + 16)?;
        let Some(place) = place else { break };
        places.push(place as u32);
        from = place + removed.max(1);
    }
    if places.is_empty() {
        return Ok(this);
    }
    // The heap refuses an excessive result before anything of that size is built outside it.
    let result = vm.new_chars(length - places.len() * removed + places.len() * added)?;
    let [source, replacement] = [this, replacement].map(|string| vm.chars(string).to_vec());
    let mut rest = vm.array_mut::<u16>(result, 0..vm.length(result));
    let mut write = |part: &[u16]| {
        rest.split_off_mut(..part.len()).expect("the result has room for every part").copy_from_slice(part);
    };
    from = 0;
    for place in places {
        write(&source[from..place as usize]);
        write(&replacement);
        from = place as usize + removed;
    }
    write(&source[from..]);
    vm.string_around(result)
}

fn change_case(vm: &mut Vm, this: Ref, upper: bool) -> Outcome<Ref> {
    vm.charge(vm.chars(this).len())?;
    let units = vm.chars(this);
    let mut changed = Vec::with_capacity(units.len());
    if units.iter().all(|&unit| unit < 0x80) {
        let change = if upper { u8::to_ascii_uppercase } else { u8::to_ascii_lowercase };
        changed.extend(units.iter().map(|&unit| u16::from(change(&(unit as u8)))));
    } else {
        // Whole runs are changed, because a sigma's lower case depends on its neighbours.
        let mut run = String::new();
        for point in char::decode_utf16(units.iter().copied()).map(Some).chain([None]) {
            if let Some(Ok(point)) = point {
                run.push(point);
                continue;
            }
            changed.extend(if upper { run.to_uppercase() } else { run.to_lowercase() }.encode_utf16());
            changed.extend(point.and_then(Result::err).map(|lone| lone.unpaired_surrogate()));
            run.clear();
        }
    }
    if changed == units { Ok(this) } else { vm.new_string(&changed) }
}

fn repeated(vm: &mut Vm, this: Ref, count: i32) -> Outcome<Ref> {
    let part = vm.chars(this).to_vec();
    let length = part.len() * count.max(0) as usize;
    if length > i32::MAX as usize {
        return Err(throw("java.lang.OutOfMemoryError", "Required length exceeds implementation limit"));
    }
    let result = vm.new_chars(length)?;
    vm.array_mut(result, 0..length).iter_mut().zip(part.iter().cycle()).for_each(|(to, &unit)| *to = unit);
    vm.string_around(result)
}
