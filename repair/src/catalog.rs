//! One copy of each point and decision for all threads, and the menus that are made of them.

use std::sync::{Arc, Mutex, PoisonError};

use hashbrown::HashMap;

use crate::{Decision, Point, Strategy};

/// Handed out in the order of first need, which differs between runs: no result may depend on the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct DecisionId(u32);

/// A decision with a key that is cheap to compare.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub id: DecisionId,
    pub decision: Arc<Decision>,
}

/// The decisions that are available where a lap stands, all of one point. Never empty.
pub(crate) type Menu = Arc<[Choice]>;

#[derive(Default)]
pub(crate) struct Catalog(Mutex<Known>);

#[derive(Default)]
struct Known {
    points: HashMap<String, Arc<Point>>,
    decisions: HashMap<Arc<Decision>, DecisionId>,
}

impl Catalog {
    pub fn point(&self, id: &str, describe: impl FnOnce() -> Point) -> Arc<Point> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        known.points.entry_ref(id).or_insert_with(|| Arc::new(describe())).clone()
    }

    pub fn choice(&self, point: &Arc<Point>, strategy: Strategy, value: &str) -> Choice {
        let decision = Arc::new(Decision { point: point.clone(), strategy, value: value.into() });
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let next = DecisionId(known.decisions.len() as u32);
        let entry = known.decisions.entry(decision).or_insert_entry(next);
        Choice { id: *entry.get(), decision: entry.key().clone() }
    }
}
