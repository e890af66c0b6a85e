//! Turns one checked body into register bytecode, with the site tables that repair needs.
//!
//! Registers form a stack: a local keeps one for its whole scope, and temporaries lie above the locals.

mod assembly;
mod calls;
mod conditions;
mod exits;
mod expressions;
mod frame;
mod layout;
mod loops;
mod operators;
mod places;
mod sites;
mod statements;
mod survey;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use brvm_bytecode::{Code, Kind, LocalId, Reg, SiteId};
use brvm_grammar::Diagnostic;
use hashbrown::HashMap;

use crate::flow::{self, Bits};
use crate::hir::{Body, Classes};
use assembly::{Assembly, Item};
use exits::Control;
use frame::Frame;
use survey::Survey;

struct Generator<'a> {
    body: &'a Body,
    classes: &'a dyn Classes,
    survey: Survey,
    frame: Frame,
    out: Assembly,
    /// What encloses the code being generated, outermost first.
    controls: Vec<Control<'a>>,
    /// The `finally` blocks that are being generated, outermost first.
    open_finally: Vec<exits::FinallyId>,
    /// Empty unless the body has a decision point.
    assigned: HashMap<SiteId, Bits>,
    /// The last site's list of variables, which the next one mostly shares.
    last_locals: Rc<[(LocalId, Reg)]>,
    /// The landing of an early return that no `finally` block delays.
    plain_leave: Option<brvm_bytecode::Leave>,
}

/// Fails only for a body that is too large.
pub fn generate(body: &Body, classes: &dyn Classes) -> Result<Code, Diagnostic> {
    let survey = Survey::of(body);
    let mut generator = Generator {
        body,
        classes,
        assigned: if survey.has_points { flow::assigned_at_sites(body, classes) } else { HashMap::new() },
        survey,
        frame: Frame::new(body),
        out: Assembly::new(body.head),
        controls: Vec::new(),
        open_finally: Vec::new(),
        last_locals: Rc::new([]),
        plain_leave: None,
    };
    generator.statement(&body.stmt);
    if body.result != Kind::Void {
        generator.out.mark(Item::NoValue);
    }
    generator.return_value(None);
    if generator.is_too_large() {
        let error = Diagnostic::error(&body.file, body.head, "this method is too large to compile");
        return Err(error.with_hint("split it into smaller methods"));
    }
    Ok(layout::finish(generator.out, generator.frame.size(), &body.file))
}

impl Generator<'_> {
    fn is_too_large(&self) -> bool {
        self.frame.has_overflowed() || self.out.has_overflowed()
    }
}
