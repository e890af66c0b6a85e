//! The library's native methods, found by key when one is first called.
//!
//! A native never calls back into Java, and keeps no state in Rust, where a rollback could not reach it. The collector
//! never runs inside one, so every `Ref` stays valid until it returns.

mod arrays;
mod big_integer;
mod binding;
mod builder;
mod character;
mod charset;
mod class;
mod crypto;
mod deadline;
mod math;
mod members;
mod normalizer;
mod number;
mod object;
mod regex;
mod strict;
mod string;
mod world;
mod zones;

use brvm_bytecode::Method;

pub(crate) use binding::Body;

use crate::{Outcome, unsupported};

/// What a file of natives needs.
#[allow(unused_imports)]
mod prelude {
    pub(crate) use brvm_bytecode::{ClassId, Kind, MethodId};

    pub(crate) use super::binding::{Native, native};
    pub(crate) use crate::{Abort, Budget, Outcome, Ref, Stream, Vm, Word, throw, unsupported};
}

#[rustfmt::skip]
const TOPICS: &[fn(&str) -> Option<binding::Native>] = &[
    object::find,
    world::find,
    arrays::find,
    builder::find,
    character::find,
    charset::find,
    class::find,
    crypto::find,
    deadline::find,
    math::find,
    members::find,
    number::find,
    string::find,
    big_integer::find,
    normalizer::find,
    regex::find,
    zones::find,
];

/// The body of a native, checked against its Java declaration.
pub(crate) fn bind(key: &str, method: &Method) -> Outcome<Body> {
    let native = TOPICS.iter().find_map(|find| find(key)).ok_or_else(|| unsupported(key))?;
    if native.params != method.params || native.result != method.result {
        return Err(unsupported(format!(
            "{key}, whose native takes {:?} and gives {:?}",
            native.params, native.result
        )));
    }
    Ok(native.body)
}
