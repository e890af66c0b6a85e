//! Whole texts to bytes and back in UTF-8, the charset of nearly all input and output.

use super::prelude::*;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("brvm.vm.Codec.")? {
        "encodeUtf8(String)" => native(encode),
        "decodeValidUtf8(byte[],int,int)" => native(decode),
        _ => return None,
    })
}

/// A lone surrogate becomes a question mark.
fn encode(vm: &mut Vm, string: Ref) -> Outcome<Ref> {
    vm.charge(vm.chars(string).len())?;
    let text: String = char::decode_utf16(vm.chars(string).iter().copied()).map(|point| point.unwrap_or('?')).collect();
    vm.new_array(&text.bytes().map(|byte| byte as i8).collect::<Vec<_>>())
}

/// Null for malformed input, where the decoder written in Java knows how much to replace.
fn decode(vm: &mut Vm, bytes: Ref, offset: i32, length: i32) -> Outcome<Option<String>> {
    vm.charge(length.max(0) as usize)?;
    let slice = vm.array::<u8>(bytes).get(offset as usize..).and_then(|rest| rest.get(..length as usize));
    Ok(slice.and_then(|slice| str::from_utf8(slice).ok()).map(str::to_owned))
}
