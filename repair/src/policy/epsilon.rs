//! The paper's policy, and the two that vary it.

use super::{Dice, Fork, Policy};
use crate::Case;
use crate::catalog::Choice;

pub(super) struct Epsilon;

impl Policy for Epsilon {
    fn choose<'a>(&mut self, fork: &Fork<'a>, dice: &mut Dice) -> Option<(&'a Choice, Case)> {
        let tally = |choice: &Choice| fork.knowledge.of_decision(choice).attempts;
        if fork.is_new() {
            return Some((dice.pick(fork.choices())?, Case::New));
        }
        if dice.chance(fork.zeta) {
            let proven = fork.choices().filter(|choice| tally(choice).successes > 0);
            if let Some(best) = fork.best_patch().or_else(|| proven.min_by(|a, b| tally(b).by_rate(tally(a)))) {
                return Some((best, Case::Exploit));
            }
        }
        let unused = dice.pick(fork.choices().filter(|choice| tally(choice).uses == 0));
        Some((unused.or_else(|| dice.pick(fork.choices()))?, Case::Explore))
    }
}

/// Zeta rises in a straight line from the given value to 1.
pub(super) struct Anneal;

impl Policy for Anneal {
    fn choose<'a>(&mut self, fork: &Fork<'a>, dice: &mut Dice) -> Option<(&'a Choice, Case)> {
        Epsilon.choose(&Fork { zeta: fork.zeta + (1.0 - fork.zeta) * fork.progress, ..*fork }, dice)
    }
}

pub(super) struct Contextual;

impl Policy for Contextual {
    fn choose<'a>(&mut self, fork: &Fork<'a>, dice: &mut Dice) -> Option<(&'a Choice, Case)> {
        Epsilon.choose(fork, dice)
    }

    fn tells_contexts_apart(&self) -> bool {
        true
    }
}
