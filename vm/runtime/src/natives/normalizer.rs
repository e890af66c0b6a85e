//! Unicode normalisation for `java.text.Normalizer`.

use unicode_normalization::UnicodeNormalization;

use super::prelude::*;

pub(super) fn find(key: &str) -> Option<Native> {
    (key == "java.text.Normalizer.convert(String,boolean,boolean)").then(|| native(convert))
}

fn convert(vm: &mut Vm, text: Ref, compose: bool, compatible: bool) -> Outcome<Vec<u16>> {
    vm.charge(16 * vm.chars(text).len())?;
    let mut converted = Vec::new();
    let mut points = char::decode_utf16(vm.chars(text).iter().copied()).peekable();
    // A lone surrogate is no `char`. It stays as it is, between runs that are converted one by one.
    while points.peek().is_some() {
        let run = std::iter::from_fn(|| points.next_if(Result::is_ok)?.ok());
        let run: String = match (compose, compatible) {
            (false, false) => run.nfd().collect(),
            (false, true) => run.nfkd().collect(),
            (true, false) => run.nfc().collect(),
            (true, true) => run.nfkc().collect(),
        };
        converted.extend(run.encode_utf16());
        converted.extend(points.next().and_then(Result::err).map(|lone| lone.unpaired_surrogate()));
    }
    Ok(converted)
}
