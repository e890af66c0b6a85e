//! The policy that explores only what has not been tried.

use super::{Dice, Fork, Policy};
use crate::Case;
use crate::catalog::Choice;
use crate::knowledge::ROOT;

/// How many sequences' worth of trust a broader record gets, against a narrower one.
const TRUST: f64 = 2.0;

#[derive(Default)]
pub(super) struct Frontier {
    /// Drawn once for a whole attempt: a patch that is left halfway is neither kept nor a good guess.
    exploiting: bool,
}

impl Policy for Frontier {
    fn choose<'a>(&mut self, fork: &Fork<'a>, dice: &mut Dice) -> Option<(&'a Choice, Case)> {
        let knowledge = fork.knowledge;
        let is_spent =
            |choice: &Choice| knowledge.find(fork.prefix, choice).is_some_and(|next| knowledge.is_spent(next));
        let untried = fork.choices().filter(|choice| !is_spent(choice));
        if fork.prefix == ROOT {
            self.exploiting = dice.chance(fork.zeta);
        }
        self.exploiting |= untried.clone().next().is_none();
        if self.exploiting
            && let Some(best) = fork.best_patch()
        {
            return Some((best, Case::Exploit));
        }
        let chosen = dice.pick_best(untried, |_, choice| promise(fork, choice));
        // Where laps differ, what has failed may yet pass.
        let chosen = chosen.or_else(|| dice.pick(fork.choices().filter(|_| fork.laps_differ)))?;
        Some((chosen, fork.exploring()))
    }
}

/// The chance that a new sequence through this decision passes: judged by its strategy, then by the decision wherever
/// it was taken, then by what has followed it here.
fn promise(fork: &Fork, choice: &Choice) -> f64 {
    let knowledge = fork.knowledge;
    let records = [knowledge.of_strategy(choice.decision.strategy), knowledge.of_decision(choice), fork.below(choice)];
    records.into_iter().fold(0.5, |prior, record| record.sequences.estimate(prior, TRUST))
}
