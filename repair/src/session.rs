//! A lap whose decisions a person takes.

use std::sync::Arc;

use crate::{Decision, Ending, Frame, Point, Workspace};

/// One lap whose decisions a person takes.
pub struct Session<'a> {
    _workspace: &'a mut Workspace,
}

/// Where a session stands.
#[derive(Clone, Debug)]
pub enum Position {
    Paused(Pause),
    /// The lap is over. With no decision taken, it was healthy or met no decision point.
    Ended(Arc<Ending>),
}

/// A lap that waits at a decision point.
#[derive(Clone, Debug)]
pub struct Pause {
    pub point: Arc<Point>,
    /// Innermost first.
    pub stack: Vec<Frame>,
    pub variables: Vec<Variable>,
    pub decisions: Vec<Arc<Decision>>,
    /// What the lap has printed so far.
    pub output: String,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    /// Short and readable: a list shows its elements.
    pub value: String,
}

/// What lies behind each decision of a pause.
#[derive(Clone, Debug)]
pub struct Hint {
    /// The decision that starts the shortest patch found from here.
    pub best: Option<usize>,
    /// The rest of that patch, its first decision included.
    pub patch: Vec<Arc<Decision>>,
    /// For each decision: the patches, and the sequences, found behind it.
    pub counts: Vec<(usize, usize)>,
    /// Every sequence from here was tried.
    pub complete: bool,
}

impl Session<'_> {
    /// How the lap ends with repair off.
    pub fn baseline(&self) -> &Arc<Ending> {
        todo!()
    }

    pub fn position(&self) -> &Position {
        todo!()
    }

    /// The decisions taken so far.
    pub fn taken(&self) -> &[Arc<Decision>] {
        todo!()
    }

    /// Takes one of [`Pause::decisions`], counted from 0, and runs on. False if there is no such decision.
    pub fn choose(&mut self, _index: usize) -> bool {
        todo!()
    }

    /// Goes back to the last decision's point. False if none was taken.
    pub fn undo(&mut self) -> bool {
        todo!()
    }

    /// Looks ahead from the pause. `None` if the lap is over.
    pub fn hint(&mut self) -> Option<Hint> {
        todo!()
    }
}
