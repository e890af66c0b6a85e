//! What has been learned: the sequences tried so far as a tree, and how each decision and strategy has fared.

use std::cmp::Ordering;
use std::sync::Arc;

use hashbrown::{HashMap, HashSet};
use smallvec::SmallVec;

use crate::Strategy;
use crate::catalog::{Choice, DecisionId, Menu};
use crate::results::Tally;

/// A run of failures that a patch's record gives less chance than this shows that it has stopped working.
const UNLIKELY: f64 = 0.001;

/// Some decisions from the failure point on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Prefix(u32);

pub(crate) const ROOT: Prefix = Prefix(0);

/// When a patch that fails has lapsed, which wipes out its successes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lapse {
    /// Laps are identical, so the successes were of another program.
    AtOnce,
    /// The world may change for good.
    AfterUnlikelyRun,
    Never,
}

/// How the sequences that have something in common have fared.
#[derive(Clone, Copy, Default)]
pub(crate) struct Record {
    pub attempts: Tally,
    /// Each sequence counted once, by its first attempt.
    pub sequences: Tally,
}

#[derive(Default)]
struct Node {
    from: Option<(Prefix, DecisionId, Strategy)>,
    length: u32,
    children: SmallVec<[Prefix; 4]>,
    /// What was offered here when a lap last came by.
    menu: Option<Menu>,
    /// Of the sequences that begin with this prefix.
    below: Record,
    /// The best patch among them.
    best: Option<Prefix>,
    /// All of them have been tried.
    spent: bool,
    /// The last lap within which all of them have been tried.
    spent_in: u64,
    /// Of the sequence that is this prefix.
    own: Own,
}

#[derive(Default)]
struct Own {
    tally: Tally,
    /// How many patches were found before it.
    found: u32,
    failures_in_a_row: u64,
    /// It is a patch elsewhere, and worth one try here.
    is_hint: bool,
    /// Only another run has tried it.
    is_inherited: bool,
    lapsed: bool,
}

pub(crate) struct Knowledge {
    nodes: Vec<Node>,
    edges: HashMap<(Prefix, DecisionId), Prefix>,
    decisions: HashMap<DecisionId, Record>,
    strategies: [Record; Strategy::ALL.len()],
    /// By address, as there is one copy of each.
    points: HashSet<usize>,
    patches_found: u32,
    last_lap: u64,
    lapse: Lapse,
}

impl Knowledge {
    pub fn new(lapse: Lapse) -> Knowledge {
        let (edges, decisions, strategies, points) = Default::default();
        Knowledge {
            nodes: vec![Node::default()],
            edges,
            decisions,
            strategies,
            points,
            patches_found: 0,
            last_lap: 0,
            lapse,
        }
    }

    fn node(&self, prefix: Prefix) -> &Node {
        &self.nodes[prefix.0 as usize]
    }

    fn node_mut(&mut self, prefix: Prefix) -> &mut Node {
        &mut self.nodes[prefix.0 as usize]
    }

    pub fn find(&self, prefix: Prefix, next: &Choice) -> Option<Prefix> {
        self.edges.get(&(prefix, next.id)).copied()
    }

    pub fn extend(&mut self, prefix: Prefix, next: &Choice) -> Prefix {
        self.find(prefix, next).unwrap_or_else(|| {
            let longer = Prefix(self.nodes.len() as u32);
            let (from, length) = (Some((prefix, next.id, next.decision.strategy)), self.node(prefix).length + 1);
            self.nodes.push(Node { from, length, ..Node::default() });
            self.node_mut(prefix).children.push(longer);
            self.edges.insert((prefix, next.id), longer);
            self.points.insert(Arc::as_ptr(&next.decision.point) as usize);
            longer
        })
    }

    pub fn knows_point_of(&self, choice: &Choice) -> bool {
        self.points.contains(&(Arc::as_ptr(&choice.decision.point) as usize))
    }

    pub fn of_decision(&self, choice: &Choice) -> Record {
        self.decisions.get(&choice.id).copied().unwrap_or_default()
    }

    pub fn of_strategy(&self, strategy: Strategy) -> Record {
        self.strategies[strategy as usize]
    }

    pub fn below(&self, prefix: Prefix) -> Record {
        self.node(prefix).below
    }

    pub fn best_below(&self, prefix: Prefix) -> Option<Prefix> {
        self.node(prefix).best
    }

    pub fn is_spent(&self, prefix: Prefix) -> bool {
        self.node(prefix).spent
    }

    pub fn is_spent_in(&self, prefix: Prefix, lap: u64) -> bool {
        self.node(prefix).spent_in == lap
    }

    /// Whether this lap has tried anything.
    pub fn has_spent_any_in(&self, lap: u64) -> bool {
        self.last_lap == lap
    }

    pub fn is_patch(&self, sequence: Prefix) -> bool {
        self.node(sequence).own.tally.successes > 0 && !self.node(sequence).own.is_hint
    }

    pub fn has_lapsed(&self, sequence: Prefix) -> bool {
        self.node(sequence).own.lapsed
    }

    /// The better patch is less: the highest success rate, then the fewest decisions, then found first.
    pub fn rank(&self, a: Prefix, b: Prefix) -> Ordering {
        let (a, b) = (self.node(a), self.node(b));
        b.own.tally.by_rate(a.own.tally).then(a.length.cmp(&b.length)).then(a.own.found.cmp(&b.own.found))
    }

    /// Notes that a lap has come to a point.
    pub fn meet(&mut self, prefix: Prefix, menu: &Menu) {
        if self.node(prefix).menu.as_ref().is_some_and(|known| Arc::ptr_eq(known, menu)) {
            return;
        }
        self.node_mut(prefix).menu = Some(menu.clone());
        // Another menu may have a decision that is untried.
        if self.node(prefix).spent {
            self.upwards(prefix).into_iter().for_each(|above| self.node_mut(above).spent = false);
        }
        if self.lapse == Lapse::AtOnce {
            self.wipe_out(prefix);
            self.cut_off(prefix, menu);
        }
    }

    /// Notes an attempt of a lap.
    pub fn learn(&mut self, sequence: Prefix, passed: bool, lap: u64) {
        self.add(sequence, Tally::once(passed));
        let lapse = self.lapse;
        let own = &mut self.node_mut(sequence).own;
        own.failures_in_a_row = if passed { 0 } else { own.failures_in_a_row + 1 };
        own.is_hint &= !passed;
        own.is_inherited = false;
        if !passed && (own.is_hint || own.is_over(lapse)) {
            self.wipe_out(sequence);
        }
        if lapse == Lapse::AtOnce {
            self.cut_off(sequence, &[]);
        }
        self.spend(sequence, lap);
    }

    /// Takes over what another run has learned of a sequence.
    pub fn inherit(&mut self, sequence: Prefix, tally: Tally, lapsed: bool) {
        let was_patch = self.is_patch(sequence);
        self.add(sequence, Tally { successes: if lapsed { 0 } else { tally.successes }, ..tally });
        let node = self.node_mut(sequence);
        node.own.lapsed |= lapsed && !was_patch;
        (node.spent, node.own.is_inherited) = (true, true);
    }

    pub fn suggest(&mut self, sequence: Prefix) {
        self.add(sequence, Tally::once(true));
        self.node_mut(sequence).own.is_hint = true;
    }

    /// Takes each sequence that no lap of this run has tried as untried again. False if there was none.
    pub fn reopen_inherited(&mut self) -> bool {
        let prefixes = (0..self.nodes.len() as u32).map(Prefix);
        let inherited: Vec<_> =
            prefixes.filter(|&prefix| std::mem::take(&mut self.node_mut(prefix).own.is_inherited)).collect();
        for &sequence in &inherited {
            for prefix in self.upwards(sequence) {
                let node = self.node_mut(prefix);
                (node.spent, node.spent_in) = (false, 0);
            }
        }
        !inherited.is_empty()
    }

    /// Marks all that begins with a prefix as tried, ever and within this lap.
    pub fn spend(&mut self, prefix: Prefix, lap: u64) {
        self.last_lap = lap;
        let node = self.node_mut(prefix);
        (node.spent, node.spent_in) = (true, lap);
        for above in self.upwards(prefix).into_iter().skip(1) {
            let all = |test: &dyn Fn(&Node) -> bool| {
                let passes = |choice| self.find(above, choice).is_some_and(|child| test(self.node(child)));
                self.node(above).menu.as_ref().is_some_and(|menu| menu.iter().all(passes))
            };
            let (spent, in_lap) =
                (self.node(above).spent || all(&|node| node.spent), all(&|node| node.spent_in == lap));
            let node = self.node_mut(above);
            node.spent = spent;
            if in_lap {
                node.spent_in = lap;
            }
        }
    }

    /// The prefix and each shorter one.
    fn upwards(&self, prefix: Prefix) -> SmallVec<[Prefix; 16]> {
        std::iter::successors(Some(prefix), |&prefix| Some(self.node(prefix).from?.0)).collect()
    }

    fn add(&mut self, sequence: Prefix, tally: Tally) {
        let own = &mut self.nodes[sequence.0 as usize].own;
        let first = if own.tally.uses == 0 { Tally::once(tally.successes > 0) } else { Tally::default() };
        if own.tally.successes == 0 && tally.successes > 0 {
            (own.found, own.lapsed) = (self.patches_found, false);
            self.patches_found += 1;
        }
        own.tally.add(tally);
        self.revise(sequence, |record| {
            record.attempts.add(tally);
            record.sequences.add(first);
        });
    }

    /// Leaves a patch with only its latest failures.
    fn wipe_out(&mut self, sequence: Prefix) {
        let own = &mut self.node_mut(sequence).own;
        if own.tally.successes > 0 {
            let wiped = Tally { uses: own.tally.uses - own.failures_in_a_row, ..own.tally };
            own.tally.remove(wiped);
            own.lapsed = !std::mem::take(&mut own.is_hint);
            self.revise(sequence, |record| record.attempts.remove(wiped));
        }
    }

    /// Wipes out the inherited patches that go on from a prefix in a way that laps no longer do.
    fn cut_off(&mut self, prefix: Prefix, menu: &[Choice]) {
        let is_offered = |node: &Node| node.from.is_some_and(|from| menu.iter().any(|choice| choice.id == from.1));
        let mut lost = self.node(prefix).children.clone();
        lost.retain(|child| !is_offered(self.node(*child)));
        for child in lost {
            while let Some(patch) = self.node(child).best {
                self.wipe_out(patch);
            }
        }
    }

    /// Changes each record that a sequence counts in, and ranks the patches anew.
    fn revise(&mut self, sequence: Prefix, change: impl Fn(&mut Record)) {
        for prefix in self.upwards(sequence) {
            let node = self.node(prefix);
            let patches = node.children.iter().filter_map(|&child| self.node(child).best);
            let best = patches.chain((node.own.tally.successes > 0).then_some(prefix)).min_by(|&a, &b| self.rank(a, b));
            if let Some((_, decision, strategy)) = node.from {
                change(self.decisions.entry(decision).or_default());
                change(&mut self.strategies[strategy as usize]);
            }
            let node = self.node_mut(prefix);
            node.best = best;
            change(&mut node.below);
        }
    }
}

impl Own {
    /// Whether its latest failures show that it has lapsed.
    fn is_over(&self, lapse: Lapse) -> bool {
        let before = Tally { uses: self.tally.uses - self.failures_in_a_row, ..self.tally };
        match lapse {
            Lapse::AtOnce => true,
            Lapse::AfterUnlikelyRun => {
                libm::pow(1.0 - before.estimate(0.5, 2.0), self.failures_in_a_row as f64) < UNLIKELY
            }
            Lapse::Never => false,
        }
    }
}
