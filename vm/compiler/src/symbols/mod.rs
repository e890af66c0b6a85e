//! Classes, fields and methods, each worked out from its declaration when it is first needed.

mod absent;
mod class;
mod header;
mod imports;
mod lookup;
mod members;
mod naming;
mod resolve;
mod scope;
mod suggest;

pub(crate) use class::{Class, Nature};
pub(crate) use header::Header;
pub(crate) use imports::FileScope;
pub(crate) use members::{Field, FieldSource, Members, Method, MethodSource};
pub(crate) use resolve::primitive_kind;
pub(crate) use scope::{Capture, Entry, Frame, Scope, Variable};
pub(crate) use suggest::did_you_mean;
