//! Flow analysis of one checked body: reachability, definite assignment and checked exceptions.
//! A statement that did not compile may have done anything, so it never causes an error here.

mod assignment;
mod bits;
mod exceptions;
mod reachability;
#[cfg(test)]
mod tests;
#[cfg(test)]
pub(crate) mod trees;
pub(crate) mod walk;

use brvm_grammar::Diagnostic;

pub(crate) use assignment::assigned_at_sites;
pub(crate) use bits::Bits;
pub use reachability::can_complete;

use crate::hir::{Body, Classes};

/// The errors of a body, in source order.
pub fn check(body: &Body, classes: &dyn Classes) -> Vec<Diagnostic> {
    let mut errors = reachability::check(body);
    errors.extend(assignment::check(body, classes));
    errors.extend(exceptions::check(body, classes));
    let span = |error: &Diagnostic| error.place.as_ref().map(|place| place.1);
    errors.sort_by(|a, b| (span(a), &a.message).cmp(&(span(b), &b.message)));
    errors.dedup_by(|a, b| span(a) == span(b) && a.message == b.message);
    errors
}
