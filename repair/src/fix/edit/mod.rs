//! Writes decisions into Java source, as a programmer would. Needs only the syntax tree.
//!
//! A rule either finishes an edit, or first brings the code into a simpler shape (adds braces, gives a call's result
//! a name) and has the rules applied again to the new text. A decision can have several edits, the most natural
//! first: which of them compiles is for the caller to find out.

mod catch;
mod check;
mod draft;
mod hoist;
mod imports;
mod layout;
mod leave;
mod names;
mod order;
mod reshape;
mod scope;
mod site;
mod skip;
mod substitute;
mod syntax;

pub(super) use draft::Draft;
pub(super) use names::{after_verb, identifiers};
pub(super) use site::method_start;
pub(super) use syntax::BOXES;

use brvm_grammar::Span;

use crate::Model;
use draft::Change;
use site::Site;

/// A bound on the simplifications for one decision. Each removes an obstacle, so only a huge statement meets it.
const MAX_RESHAPES: usize = 40;

/// One decision, with what its edit needs to know.
#[derive(Clone, Debug)]
pub(super) struct Step {
    pub span: Span,
    pub model: Model,
    pub action: Action,
    /// The type of the null expression, of the division or of the element.
    pub wanted: Option<String>,
    /// What the innermost method or lambda returns. `None` for `void`.
    pub result: Option<String>,
    /// Under the exception model, the class to catch.
    pub thrown: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Action {
    /// Take this for the null, or as the result of the division or the array access.
    Use(String),
    /// Assign this to the null variable.
    Store(String),
    DivideByOne,
    FirstElement,
    LastElement,
    DefaultElement,
    Skip,
    Return(Option<String>),
    Yield(String),
    Break,
    Continue,
}

/// How closely an edit follows what the decision does at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Manner {
    /// A guard also stops the calls that ran before the failure, and a field is trusted not to change in a loop.
    Natural,
    Literal,
}

enum Move {
    Done(Change),
    /// A simpler shape, and what is left to do there.
    Then(Change, Action),
}

/// The ways to write the step whose point is the draft's mark `index`.
pub(super) fn rewrite(draft: &Draft, index: usize, step: &Step, manner: Manner) -> Vec<Draft> {
    let mut finished = Vec::new();
    let mut pending = vec![(draft.clone(), Some(step.action.clone()), 0)];
    while let Some((draft, action, reshapes)) = pending.pop() {
        let Some(action) = action else {
            finished.push(draft);
            continue;
        };
        let unit = brvm_grammar::parse(&draft.source).ok().filter(|_| reshapes < MAX_RESHAPES);
        let site = unit.as_ref().and_then(|unit| Site::find(&draft, unit, draft.mark(index)?, step, manner));
        let Some(site) = site else { continue };
        let draft = draft.with_mark(index, site.span);
        for next in site.moves(&action).into_iter().rev() {
            pending.push(match next {
                Move::Done(change) => (draft.changed(&change), None, reshapes),
                Move::Then(change, action) => (draft.changed(&change), Some(action), reshapes + 1),
            });
        }
    }
    finished
}

impl Site<'_> {
    fn moves(&self, action: &Action) -> Vec<Move> {
        if let Some(boxed) = self.box_loop_variable(action) {
            return vec![boxed];
        }
        match action {
            _ if self.step.model == Model::Exception => self.catch(action),
            Action::Use(value) if self.step.model == Model::Null => self.use_value(value),
            Action::Store(value) => self.store_value(value),
            Action::Use(_) | Action::DefaultElement => self.replace_result(action),
            Action::DivideByOne | Action::FirstElement | Action::LastElement => self.replace_operand(action),
            Action::Skip => self.skip(),
            Action::Return(_) | Action::Yield(_) | Action::Break | Action::Continue => self.leave(action),
        }
    }
}

impl Action {
    /// The statement that leaves, for an action that does.
    fn jump(&self) -> Option<String> {
        match self {
            Action::Return(None) => Some("return;".into()),
            Action::Return(Some(value)) => Some(format!("return {value};")),
            Action::Yield(value) => Some(format!("yield {value};")),
            Action::Break => Some("break;".into()),
            Action::Continue => Some("continue;".into()),
            _ => None,
        }
    }
}
