//! Policies: how one decision is picked at a point. They see points, decisions and verdicts, and nothing of the VM.

mod bandit;
mod dice;
mod epsilon;
mod frontier;

pub(crate) use dice::Dice;

use crate::catalog::Choice;
use crate::knowledge::{Knowledge, Prefix, Record};
use crate::{Case, PolicyKind};

pub(crate) trait Policy {
    /// Picks one of [`Fork::open`]. `None` if nothing here is worth an attempt.
    fn choose<'a>(&mut self, fork: &Fork<'a>, dice: &mut Dice) -> Option<(&'a Choice, Case)>;

    /// Whether it wants separate knowledge for each context.
    fn tells_contexts_apart(&self) -> bool {
        false
    }
}

impl PolicyKind {
    pub(crate) fn make(self) -> Box<dyn Policy> {
        match self {
            PolicyKind::Epsilon => Box::new(epsilon::Epsilon),
            PolicyKind::Anneal => Box::new(epsilon::Anneal),
            PolicyKind::Contextual => Box::new(epsilon::Contextual),
            PolicyKind::Frontier => Box::new(frontier::Frontier::default()),
            PolicyKind::Ucb => Box::new(bandit::Ucb),
            PolicyKind::Thompson => Box::new(bandit::Thompson),
        }
    }
}

/// An attempt that stands at a decision point.
pub(crate) struct Fork<'a> {
    pub knowledge: &'a Knowledge,
    /// The decisions taken so far.
    pub prefix: Prefix,
    /// The decisions that lead to a sequence which this lap has not tried. Never empty.
    pub open: &'a [&'a Choice],
    pub zeta: f64,
    /// How far the run has come: 0 in its first lap, 1 in its last.
    pub progress: f64,
    pub laps_differ: bool,
}

impl<'a> Fork<'a> {
    fn choices(&self) -> impl Iterator<Item = &'a Choice> + Clone + use<'a> {
        self.open.iter().copied()
    }

    fn is_new(&self) -> bool {
        !self.knowledge.knows_point_of(self.open[0])
    }

    /// The case of a decision that is taken in order to learn.
    fn exploring(&self) -> Case {
        if self.is_new() { Case::New } else { Case::Explore }
    }

    /// How the sequences have fared that go on with this decision.
    fn below(&self, choice: &Choice) -> Record {
        self.knowledge.find(self.prefix, choice).map(|next| self.knowledge.below(next)).unwrap_or_default()
    }

    /// The next decision of the best patch that extends the sequence so far.
    fn best_patch(&self) -> Option<&'a Choice> {
        let knowledge = self.knowledge;
        let patch = |choice| Some((choice, knowledge.best_below(knowledge.find(self.prefix, choice)?)?));
        self.choices().filter_map(patch).min_by(|a, b| knowledge.rank(a.1, b.1)).map(|best| best.0)
    }
}
