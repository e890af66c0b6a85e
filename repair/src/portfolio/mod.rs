//! The contents of a portfolio file, and how two of them are joined.

mod format;
mod keeper;
mod store;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use hashbrown::HashMap;
pub(crate) use keeper::Keeper;
use serde::{Deserialize, Serialize};

use crate::results::Tally;
use crate::{Decision, Model, Outcome, Point, Result, Strategy};

/// The contents of a portfolio file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Portfolio {
    /// The sequences of each entry, in the order found.
    entries: BTreeMap<String, Vec<Kept>>,
}

/// A decision, with enough of its code to tell when that has changed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct KeptDecision {
    point: String,
    model: Model,
    class: String,
    file: String,
    line: u32,
    expression: String,
    /// The tokens of the statement or header that holds the point.
    code: String,
    strategy: Strategy,
    value: String,
}

impl KeptDecision {
    /// What makes two the same. Their place may move.
    fn key(&self) -> (&str, &str, Strategy, &str) {
        (&self.point, &self.code, self.strategy, &self.value)
    }

    /// The decision without its source.
    fn detached(&self) -> Decision {
        let KeptDecision { point: id, model, class, file, line, expression, strategy, value, .. } = self.clone();
        Decision { point: Arc::new(Point { id, model, file, line, expression, class, place: None }), strategy, value }
    }
}

/// A sequence that has been tried.
#[derive(Clone, Debug, PartialEq)]
struct Kept {
    decisions: Vec<Arc<KeptDecision>>,
    /// Empty unless a policy that tells contexts apart tried it.
    context: String,
    tally: Tally,
    outcome: Outcome,
    stale: bool,
    lapsed: bool,
}

impl Kept {
    fn key(&self) -> (&str, Vec<(&str, &str, Strategy, &str)>) {
        (&self.context, self.decisions.iter().map(|decision| decision.key()).collect())
    }

    fn add(&mut self, other: &Kept) {
        if other.tally.successes > 0 || self.tally.successes == 0 {
            self.outcome = other.outcome;
        }
        self.tally.add(other.tally);
    }
}

impl Portfolio {
    /// The number of patches, stale ones included.
    pub fn patches(&self) -> usize {
        self.entries.values().flatten().filter(|kept| kept.tally.successes > 0).count()
    }

    /// Adds the other's sequences. `combine` settles those that both have.
    fn absorb(&mut self, other: Portfolio, combine: impl Fn(&mut Kept, Kept)) {
        for (entry, incoming) in other.entries {
            let known = self.entries.entry(entry).or_default();
            let mut places: HashMap<_, usize> = known.iter().map(Kept::key).zip(0..).collect();
            let mut count = known.len();
            let place = |kept| {
                *places.entry(Kept::key(kept)).or_insert_with(|| {
                    count += 1;
                    count - 1
                })
            };
            let targets: Vec<usize> = incoming.iter().map(place).collect();
            drop(places);
            for (place, kept) in targets.into_iter().zip(incoming) {
                match known.get_mut(place) {
                    Some(same) => combine(same, kept),
                    None => known.push(kept),
                }
            }
            known.retain(|kept| kept.tally.uses > 0);
        }
        self.entries.retain(|_, kept| !kept.is_empty());
    }

    /// Adds up portfolios that were learned apart. Copies of one count once.
    pub fn join(portfolios: Vec<Portfolio>) -> Portfolio {
        let mut whole = Portfolio::default();
        for (index, portfolio) in portfolios.iter().enumerate() {
            if !portfolios[..index].contains(portfolio) {
                whole.absorb(portfolio.clone(), |kept, other| {
                    // One machine on which it still applies is reason to keep trying it.
                    kept.stale &= other.stale;
                    kept.lapsed = [&*kept, &other].iter().all(|it| it.lapsed || it.tally.successes == 0)
                        && (kept.lapsed || other.lapsed);
                    kept.add(&other);
                });
            }
        }
        whole
    }

    /// Writes this to a file atomically, keeping whatever the file has learned beyond it.
    /// Refuses to replace a file that is no readable portfolio.
    pub fn save(&self, path: &Path) -> Result<()> {
        store::update(path, |file| {
            file.absorb(self.clone(), |kept, other| {
                let (uses, successes) =
                    (kept.tally.uses.max(other.tally.uses), kept.tally.successes.max(other.tally.successes));
                let outcome = if successes > 0 { Outcome::Passed } else { other.outcome };
                *kept = Kept { tally: Tally { uses, successes }, outcome, ..other };
            });
        })
    }
}
