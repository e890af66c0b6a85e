//! The distinct patches of some entries, and the order of preference among them.

use std::sync::Arc;

use hashbrown::HashMap;

use super::Target;
use crate::{Decision, Strategy};

const NEUTRAL: [&str; 9] = ["0", "0L", "0.0", "0.0f", "(byte) 0", "(short) 0", "false", "\"\"", "' '"];

#[derive(Clone)]
pub(super) struct Patch {
    pub decisions: Vec<Arc<Decision>>,
    /// The indices of the entries that it was found for.
    pub entries: Vec<usize>,
}

/// How much state a decision makes up.
fn invention(decision: &Decision) -> usize {
    let value = decision.value.as_str();
    let is_empty = value.ends_with("<>()") || value.contains(".empty") || value.ends_with(']');
    let of_new_value = match () {
        () if NEUTRAL.contains(&value) || is_empty => 2,
        () if value.starts_with("new ") => 8,
        () => 6,
    };
    match decision.strategy {
        Strategy::S3 | Strategy::S4a => 0,
        Strategy::B3 => 2,
        Strategy::S1a | Strategy::S4c | Strategy::A1 | Strategy::B1 | Strategy::B2 => 4,
        Strategy::S1b => 5,
        Strategy::S2a | Strategy::S4b | Strategy::A2 => of_new_value,
        Strategy::S2b => of_new_value + 1,
    }
}

/// Among edits that mend as much, the lower is the better. All else being equal, a guard reads better than a stand-in
/// value.
pub(super) fn cost(decisions: &[Arc<Decision>]) -> (usize, usize, usize) {
    let values = decisions.iter().filter(|decision| decision.strategy < Strategy::S3).count();
    (decisions.len(), decisions.iter().map(|decision| invention(decision)).sum(), values)
}

/// Patches that differ only in the order of their decisions are one.
pub(super) fn patches(targets: &[Target]) -> Vec<Patch> {
    let (mut patches, mut known) = (Vec::<Patch>::new(), HashMap::new());
    for (entry, target) in targets.iter().enumerate() {
        for sequence in target.result.portfolio().into_iter().filter(|sequence| !sequence.decisions.is_empty()) {
            let mut key: Vec<&Decision> = sequence.decisions.iter().map(|decision| &**decision).collect();
            key.sort_by_key(|decision| &decision.point.id);
            let index = *known.entry(key).or_insert(patches.len());
            if index == patches.len() {
                patches.push(Patch { decisions: sequence.decisions.to_vec(), entries: Vec::new() });
            }
            patches[index].entries.push(entry);
        }
    }
    patches
}

impl Patch {
    /// `None` if the two differ at a point, or if this one adds nothing.
    pub fn joined(&self, base: &[Arc<Decision>]) -> Option<Patch> {
        let mut decisions = base.to_vec();
        for decision in self.decisions.iter().filter(|decision| !base.contains(decision)) {
            if base.iter().any(|other| other.point == decision.point) {
                return None;
            }
            decisions.push(decision.clone());
        }
        (decisions.len() > base.len()).then(|| Patch { decisions, entries: self.entries.clone() })
    }
}
