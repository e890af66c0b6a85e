//! Tests of the `brvm` binary and of the public API. They are one test binary, because linking is slow.

mod api;
mod cases;
mod commands;
#[cfg(unix)]
mod docs;
mod java;
mod programs;
mod refusals;
mod streams;
mod support;
