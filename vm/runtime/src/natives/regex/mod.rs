//! The natives behind `java.util.regex`.
//!
//! The engine is our own because `Matcher` needs what the regex crates do not offer: UTF-16 positions, regions,
//! `hitEnd`, the JDK's syntax errors, and a match that stops when the lap's steps run out.

mod parse;
mod program;
mod search;
mod sets;

use super::prelude::*;
use parse::Fault;
use search::{Bounds, Halt, Search};

// The bits of a search's mode and of its result, as `Matcher.java` has them.
const FIND: i32 = 1;
const WHOLE: i32 = 2;
const TRANSPARENT: i32 = 4;
const ANCHORING: i32 = 8;
const FOUND: i32 = 1;
const HIT_END: i32 = 2;
const REQUIRES_END: i32 = 4;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key {
        "java.util.regex.Pattern.translate(String,int)" => native(translate),
        "java.util.regex.Matcher.search(int[],String,int[],int,int,int,int,int)" => native(search),
        _ => return None,
    })
}

fn translate(vm: &mut Vm, pattern: Ref, flags: i32) -> Outcome<Ref> {
    let code = match parse::parse(vm.chars(pattern), flags) {
        Ok(parsed) => program::compile(&parsed),
        Err(Fault::Syntax { description, index }) => program::syntax_error(&description, index),
        Err(Fault::Unsupported(name)) => return Err(unsupported(name)),
    };
    vm.charge(16 * (code.len() + vm.chars(pattern).len()))?;
    vm.new_array(&code)
}

#[expect(clippy::too_many_arguments, reason = "a native takes its Java parameters one by one")]
fn search(
    vm: &mut Vm,
    code: Ref,
    text: Ref,
    groups: Ref,
    mode: i32,
    start: i32,
    from: i32,
    to: i32,
    last: i32,
) -> Outcome<i32> {
    let bounds = Bounds {
        from: from as usize,
        to: to as usize,
        last_match: last as usize,
        transparent: mode & TRANSPARENT != 0,
        anchoring: mode & ANCHORING != 0,
    };
    // A move of the matcher costs about as much as copying eight elements.
    let allowed = vm.work_left() as u64 / 8;
    let mut search = Search::new(vm.array(code), vm.chars(text), bounds, allowed);
    let found =
        if mode & FIND != 0 { search.find(start as usize) } else { search.match_at(start as usize, mode & WHOLE != 0) };
    let Search { registers, work_left, hit_end, requires_end, .. } = search;
    vm.charge(8 * (allowed - work_left) as usize + registers.len())?;
    let found = found.map_err(|halt| match halt {
        Halt::OutOfWork => Abort::Budget(Budget::Steps),
        Halt::TooDeep => Abort::Throw { class: "java.lang.StackOverflowError", message: None },
    })?;
    let count = vm.length(groups);
    vm.array_mut(groups, 0..count).copy_from_slice(&registers[..count]);
    Ok(i32::from(found) * FOUND + i32::from(hit_end) * HIT_END + i32::from(requires_end) * REQUIRES_END)
}
