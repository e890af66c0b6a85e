//! The decision tree of identical laps, as far as it is known. Threads share it, and each node is worked out once.

use std::sync::{Arc, OnceLock};

use hashbrown::HashMap;

use crate::catalog::{Catalog, Choice, DecisionId};
use crate::monitor::Interrupted;
use crate::stage::Turn;
use crate::{Decision, Sequence};

/// No lap of a saved tree is longer. It bounds the recursion of building and dropping one.
const MOST_DECISIONS: usize = 10_000;

#[derive(Default)]
pub(crate) struct Node(OnceLock<Result<Known, Interrupted>>);

/// What happens at a node, and a child for each decision if that is a point.
type Known = (Turn, Box<[Node]>);

impl Node {
    /// What follows a path whose shorter forms have all been asked for. `play` finds out, if nobody has yet.
    pub fn turn(
        &self,
        path: &[DecisionId],
        play: impl FnOnce() -> Result<Turn, Interrupted>,
    ) -> Result<Turn, Interrupted> {
        let node = path.iter().fold(self, |node, &step| {
            let found = node.branches().find(|(choice, _)| choice.id == step);
            found.expect("a path is made of the menus on it").1
        });
        let with_children = |turn: Turn| {
            let count = if let Turn::Point(menu) = &turn { menu.len() } else { 0 };
            (turn, (0..count).map(|_| Node::default()).collect())
        };
        node.0.get_or_init(|| play().map(with_children)).as_ref().map(|known| known.0.clone()).map_err(|&cut| cut)
    }

    fn branches(&self) -> impl Iterator<Item = (&Choice, &Node)> {
        let (menu, children): (&[Choice], &[Node]) = match self.0.get() {
            Some(Ok((Turn::Point(menu), children))) => (menu, children),
            _ => (&[], &[]),
        };
        menu.iter().zip(children)
    }

    /// For each known leaf, a digest of its decisions that is the same in every process.
    pub fn digests(&self) -> Vec<u64> {
        // FNV-1a, over each decision's place on its menu.
        let mut open = vec![(self, 0xcbf2_9ce4_8422_2325_u64)];
        let mut digests = Vec::new();
        while let Some((node, digest)) = open.pop() {
            if let Some(Ok((Turn::End(_), _))) = node.0.get() {
                digests.push(digest);
            }
            let extended = |place: u32| {
                let bytes = place.to_le_bytes().into_iter();
                bytes.fold(digest, |digest, byte| (digest ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
            };
            open.extend(node.branches().zip(0..).map(|((_, child), place)| (child, extended(place))));
        }
        digests.sort_unstable();
        digests
    }

    /// The whole tree that has these leaves. The error says why they make none.
    pub fn from_leaves(leaves: &[Sequence]) -> Result<Node, String> {
        if leaves.iter().any(|leaf| !(1..=MOST_DECISIONS).contains(&leaf.decisions.len())) {
            return Err(format!("a sequence must have from 1 to {MOST_DECISIONS} decisions"));
        }
        build(&leaves.iter().collect::<Vec<_>>(), 0, &Catalog::default())
    }
}

/// The leaves share their first `depth` decisions.
fn build(leaves: &[&Sequence], depth: usize, catalog: &Catalog) -> Result<Node, String> {
    let known = |turn, children| Ok(Node(Ok((turn, children)).into()));
    if let Some(short) = leaves.iter().find(|leaf| leaf.decisions.len() == depth) {
        if leaves.len() > 1 {
            let spell =
                |decision: &Arc<Decision>| format!("{} {} {}", decision.point.id, decision.strategy, decision.value);
            let spelled: Vec<String> = short.decisions.iter().map(spell).collect();
            return Err(format!("this sequence comes twice, or begins a longer one: {}", spelled.join(" ; ")));
        }
        return known(Turn::End(short.ending.clone()), Box::default());
    }
    let mut places: HashMap<&Decision, usize> = HashMap::new();
    let (mut menu, mut groups) = (Vec::new(), Vec::new());
    for &leaf in leaves {
        let decision = &*leaf.decisions[depth];
        let place = *places.entry(decision).or_insert_with(|| {
            let point = catalog.point(&decision.point.id, || (*decision.point).clone());
            menu.push(catalog.choice(&point, decision.strategy, &decision.value));
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[place].push(leaf);
    }
    let children = groups.iter().map(|group| build(group, depth + 1, catalog)).collect::<Result<_, _>>()?;
    known(Turn::Point(menu.into()), children)
}
