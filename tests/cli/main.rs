//! Tests of the `brvm` binary and of the public API. They are one test binary, because linking is slow.

mod api;
mod cases;
mod commands;
#[cfg(unix)]
mod docs;
mod fix;
mod formats;
mod input;
mod java;
mod junit;
mod library;
#[cfg(target_os = "linux")]
mod limits;
mod programs;
mod refusals;
mod sandbox;
mod streams;
mod support;
