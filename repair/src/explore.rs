//! Trying every sequence, one length at a time, so that a limit cuts off the longest.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use smallvec::SmallVec;

use crate::catalog::{DecisionId, Menu};
use crate::ending::Detail;
use crate::machine::Mode;
use crate::monitor::Interrupted;
use crate::script::Script;
use crate::stage::Turn;
use crate::{Command, Ending, Entry, Result, Results, Sequence, Shard, Status, Unit, Workspace};

/// The most branches that are played before their results are filed.
const BATCH: usize = 1 << 15;
/// However few sequences are wanted, so many branches of one length are looked at for those that end there.
const LEAST_WIDTH: usize = 4096;
/// Shards all play the top of the tree, until it is so many branches wide for each of them.
const BRANCHES_PER_SHARD: usize = 32;

/// Which part of a lap's tree to search.
pub(crate) struct Search<'a> {
    pub script: &'a Arc<Script>,
    /// The decisions that all sequences follow, and do not list. They lead to a point.
    pub below: &'a [DecisionId],
    pub limit: usize,
    pub shard: Option<Shard>,
    pub detail: Detail,
}

pub(crate) struct Found {
    /// In the order of the tree.
    pub sequences: Vec<Sequence>,
    /// In a shard, the place of each decision on its menu.
    pub paths: Vec<Box<[u32]>>,
    pub complete: bool,
}

/// One decision of one fork.
#[derive(Clone, Copy)]
struct Branch {
    fork: u32,
    place: u32,
}

struct Fork {
    from: Option<Branch>,
    menu: Menu,
    /// Where its branches start among the fates.
    first: usize,
}

#[derive(Clone)]
enum Fate {
    Untried,
    Fork(u32),
    Leaf(Arc<Ending>),
}

#[derive(Default)]
struct Map {
    forks: Vec<Fork>,
    fates: Vec<Fate>,
}

impl Map {
    fn add(&mut self, from: Option<Branch>, menu: Menu) -> impl Iterator<Item = Branch> + use<> {
        let (fork, first, width) = (self.forks.len() as u32, self.fates.len(), menu.len());
        self.fates.resize(first + width, Fate::Untried);
        self.forks.push(Fork { from, menu, first });
        if let Some(from) = from {
            self.set(from, Fate::Fork(fork));
        }
        (0..width as u32).map(move |place| Branch { fork, place })
    }

    fn set(&mut self, branch: Branch, fate: Fate) {
        self.fates[self.forks[branch.fork as usize].first + branch.place as usize] = fate;
    }

    fn path(&self, below: &[DecisionId], to: Branch) -> SmallVec<[DecisionId; 16]> {
        let upwards = std::iter::successors(Some(to), |branch| self.forks[branch.fork as usize].from);
        let steps = upwards.map(|branch| self.forks[branch.fork as usize].menu[branch.place as usize].id);
        let mut path: SmallVec<_> = steps.chain(below.iter().rev().copied()).collect();
        path.reverse();
        path
    }

    fn leaves(&self, found: &mut Found, with_paths: bool) {
        let mut trail: Vec<(&Fork, usize)> = self.forks.first().map(|root| (root, 0)).into_iter().collect();
        while let Some(&(fork, place)) = trail.last() {
            match self.fates[fork.first..][..fork.menu.len()].get(place) {
                None => drop(trail.pop()),
                Some(Fate::Untried) => {}
                Some(&Fate::Fork(next)) => {
                    trail.push((&self.forks[next as usize], 0));
                    continue;
                }
                Some(Fate::Leaf(ending)) => {
                    let decisions = trail.iter().map(|&(fork, place)| fork.menu[place].decision.clone());
                    found.sequences.push(Sequence::once(decisions.collect(), ending.clone()));
                    found.paths.extend(with_paths.then(|| trail.iter().map(|step| step.1 as u32).collect()));
                }
            }
            if let Some((_, place)) = trail.last_mut() {
                *place += 1;
            }
        }
    }
}

impl Workspace {
    /// Tries every sequence of each entry's first failing lap.
    pub fn explore(&mut self, entries: &[Entry]) -> Result<Results> {
        self.for_each_entry(Command::Explore, entries, |workspace, script| {
            let Ok(opening) = workspace.crew.own.player(&workspace.setup, Mode::Repair).enter(script) else {
                return Ok(None);
            };
            let mut result = opening.result(script);
            if opening.repairable {
                let options = &workspace.setup.options;
                let (limit, shard, detail) = (options.max_sequences, options.shard, options.detail());
                let found = workspace.search(&Search { script, below: &[], limit, shard, detail });
                result.status = Status::of(&found.sequences);
                (result.sequences, result.paths, result.complete) = (found.sequences, found.paths, found.complete);
            }
            Ok(Some(result))
        })
    }

    pub(crate) fn search(&mut self, search: &Search) -> Found {
        let mut map = Map::default();
        let complete = self.fill(&mut map, search).unwrap_or(false);
        let mut found = Found { sequences: Vec::new(), paths: Vec::new(), complete };
        map.leaves(&mut found, search.shard.is_some());
        found
    }

    /// Whether that was the whole tree, or the whole of the shard's part.
    fn fill(&mut self, map: &mut Map, search: &Search) -> Result<bool, Interrupted> {
        let player = self.crew.own.player(&self.setup, Mode::Repair);
        let Turn::Point(menu) = player.play_in(search.script, search.below, search.detail)? else { return Ok(true) };
        let mut level: Vec<Branch> = map.add(None, menu).collect();
        let (mut left, mut complete) = (search.limit, true);
        // Until the tree is divided, its leaves are dealt out one by one.
        let (mut undivided, mut dealt) = (search.shard, 0..);
        let progress = AtomicU64::new(0);
        while !level.is_empty() {
            if let Some(shard) = undivided.take_if(|shard| level.len() >= BRANCHES_PER_SHARD * shard.count as usize) {
                level.retain(|_| shard.owns(dealt.next().unwrap_or(0)));
            }
            // Each branch has a leaf below it, so a level that is this wide already leads to more than are wanted.
            let width = undivided.map_or(left.saturating_mul(2).max(LEAST_WIDTH), |_| usize::MAX);
            let (mut next, mut rest) = (Vec::new(), &level[..]);
            while !rest.is_empty() {
                if left == 0 {
                    return Ok(false);
                }
                let batch = rest.split_off(..left.clamp(16, BATCH).min(rest.len())).unwrap_or_default();
                for (&branch, turn) in batch.iter().zip(self.play_all(map, search, batch, &progress)) {
                    match turn? {
                        _ if left == 0 => return Ok(false),
                        Turn::End(_) if undivided.is_some_and(|shard| !shard.owns(dealt.next().unwrap_or(0))) => {}
                        Turn::End(ending) => {
                            map.set(branch, Fate::Leaf(ending));
                            left -= 1;
                        }
                        Turn::Point(_) if next.len() >= width => complete = false,
                        Turn::Point(menu) => next.extend(map.add(Some(branch), menu)),
                    }
                }
            }
            level = next;
        }
        Ok(complete)
    }

    fn play_all(
        &mut self,
        map: &Map,
        search: &Search,
        batch: &[Branch],
        leaves: &AtomicU64,
    ) -> Vec<Result<Turn, Interrupted>> {
        let setup = &self.setup;
        // Neighbours share most of their path, and so their checkpoints.
        let size = (batch.len() / (16 * self.crew.jobs())).clamp(1, 256);
        let parts = self.crew.map(&batch.chunks(size).collect::<Vec<_>>(), 1, |bench, branches| {
            let player = bench.player(setup, Mode::Repair);
            let play = |&branch: &Branch| match setup.monitor.interrupted() {
                true => Err(Interrupted),
                false => player.play_in(search.script, &map.path(search.below, branch), search.detail),
            };
            let turns: Vec<_> = branches.iter().map(play).collect();
            let ended = turns.iter().filter(|turn| matches!(turn, Ok(Turn::End(_)))).count() as u64;
            let done = leaves.fetch_add(ended, Ordering::Relaxed) + ended;
            setup.monitor.report(&search.script.entry.name, Unit::Sequences, done, None);
            turns
        });
        parts.into_iter().flatten().collect()
    }
}
