//! Two classic bandits, for verdicts that vary. Each fork of the tree is a bandit of its own, and zeta sets how much
//! doubt counts: at 0.5 they are the textbook's, and at 1 they take the best rate so far.

use super::{Dice, Fork, Policy};
use crate::Case;
use crate::catalog::Choice;

/// The most that one attempt can weigh, which keeps zeta 1 finite.
const HEAVIEST: f64 = 1000.0;

/// Exploitation is taking a decision that no other has beaten.
fn case(fork: &Fork, chosen: &Choice) -> Case {
    let tally = fork.below(chosen).attempts;
    let leads = fork.choices().all(|other| fork.below(other).attempts.by_rate(tally).is_le());
    if leads && tally.successes > 0 { Case::Exploit } else { fork.exploring() }
}

pub(super) struct Ucb;

impl Policy for Ucb {
    fn choose<'a>(&mut self, fork: &Fork<'a>, dice: &mut Dice) -> Option<(&'a Choice, Case)> {
        let log_visits = libm::log(fork.knowledge.below(fork.prefix).attempts.uses.max(1) as f64);
        let chosen = dice.pick_best(fork.choices(), |_, choice| match fork.below(choice).attempts {
            // An untried decision may be perfect. At zeta 1 it still yields to one that has been.
            tally if tally.uses == 0 => {
                if fork.zeta < 1.0 {
                    f64::INFINITY
                } else {
                    1.0_f64.next_down()
                }
            }
            tally => tally.estimate(0.0, 0.0) + (1.0 - fork.zeta) * (2.0 * log_visits / tally.uses as f64).sqrt(),
        })?;
        Some((chosen, case(fork, chosen)))
    }
}

pub(super) struct Thompson;

impl Policy for Thompson {
    fn choose<'a>(&mut self, fork: &Fork<'a>, dice: &mut Dice) -> Option<(&'a Choice, Case)> {
        let weight = (fork.zeta / (1.0 - fork.zeta)).min(HEAVIEST);
        let chosen = dice.pick_best(fork.choices(), |dice, choice| {
            let tally = fork.below(choice).attempts;
            let failures = tally.uses.saturating_sub(tally.successes);
            dice.beta(1.0 + weight * tally.successes as f64, 1.0 + weight * failures as f64)
        })?;
        Some((chosen, case(fork, chosen)))
    }
}
