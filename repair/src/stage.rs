//! Where laps take place, as a learner sees it: on a VM, or on a tree of what is already known.

use std::sync::Arc;

use crate::catalog::{DecisionId, Menu};
use crate::ending::Detail;
use crate::monitor::Interrupted;
use crate::player::Player;
use crate::script::Script;
use crate::tree::Node;
use crate::{Ending, EntryResult, Outcome, Status};

/// A lap with repair off.
#[derive(Clone)]
pub(crate) struct Opening {
    pub ending: Arc<Ending>,
    /// It fails, and meets a decision point.
    pub repairable: bool,
}

impl Opening {
    /// The result of an entry before any decision is tried.
    pub fn result(&self, script: &Script) -> EntryResult {
        let status = match self.ending.outcome {
            Outcome::Passed => Status::Healthy,
            Outcome::Unsupported => Status::Unsupported,
            _ if self.repairable => Status::Unrepaired,
            _ => Status::NoDecisionPoint,
        };
        let failure = Some(self.ending.clone()).filter(|ending| !ending.passed());
        EntryResult { failure, laps_differ: script.laps_differ, ..EntryResult::new(&script.entry.name, status) }
    }
}

/// What follows some decisions.
#[derive(Clone)]
pub(crate) enum Turn {
    Point(Menu),
    End(Arc<Ending>),
}

pub(crate) trait Stage {
    fn begin(&mut self, lap: u64) -> Result<Opening, Interrupted>;

    /// What tells this lap's failure apart from others at the same point.
    fn context(&mut self) -> String;

    /// What follows these decisions in this lap. Each is from the menu that those before it gave.
    fn turn(&mut self, path: &[DecisionId]) -> Result<Turn, Interrupted>;

    /// How many sequences have really been run to their end.
    fn executed(&self) -> u64;
}

/// Laps that differ, so that each must be run.
pub(crate) struct Live<'a> {
    player: &'a mut Player,
    detail: Detail,
    has_failed: bool,
    executed: u64,
}

impl<'a> Live<'a> {
    pub fn new(player: &'a mut Player, script: &Arc<Script>, detail: Detail) -> Live<'a> {
        player.load(script);
        Live { player, detail, has_failed: false, executed: 0 }
    }
}

impl Stage for Live<'_> {
    fn begin(&mut self, lap: u64) -> Result<Opening, Interrupted> {
        // Only the first failure that can be repaired is shown to anyone.
        let opening = self.player.begin(lap, if self.has_failed { Detail::Brief } else { Detail::Full })?;
        self.has_failed |= opening.repairable;
        Ok(opening)
    }

    fn context(&mut self) -> String {
        self.player.context()
    }

    fn turn(&mut self, path: &[DecisionId]) -> Result<Turn, Interrupted> {
        let turn = self.player.play(path, self.detail)?;
        self.executed += u64::from(matches!(turn, Turn::End(_)));
        Ok(turn)
    }

    fn executed(&self) -> u64 {
        self.executed
    }
}

/// Identical laps, each of which is run from its last known point. Decisions are listed only once for each path.
pub(crate) struct Repeated<'a> {
    player: &'a mut Player,
    script: &'a Arc<Script>,
    detail: Detail,
    tree: Node,
    context: Option<String>,
    executed: u64,
}

impl<'a> Repeated<'a> {
    pub fn new(player: &'a mut Player, script: &'a Arc<Script>, detail: Detail) -> Repeated<'a> {
        Repeated { player, script, detail, tree: Node::default(), context: None, executed: 0 }
    }
}

impl Stage for Repeated<'_> {
    fn begin(&mut self, _: u64) -> Result<Opening, Interrupted> {
        self.player.enter(self.script)
    }

    fn context(&mut self) -> String {
        self.context.get_or_insert_with(|| self.player.context()).clone()
    }

    fn turn(&mut self, path: &[DecisionId]) -> Result<Turn, Interrupted> {
        let mut is_new = false;
        let turn = self.tree.turn(path, || {
            is_new = true;
            self.player.play(path, self.detail)
        })?;
        if let Turn::End(ending) = &turn
            && (is_new || ending.outcome != Outcome::Budget)
        {
            self.executed += 1;
            if !is_new {
                self.player.follow(path)?;
            }
        }
        Ok(turn)
    }

    fn executed(&self) -> u64 {
        self.executed
    }
}

/// Identical laps on a tree that many runs share. `play` is asked once for each path that the tree lacks.
pub(crate) struct Recalled<'a, F> {
    pub tree: &'a Node,
    pub opening: &'a Opening,
    pub play: F,
}

impl<F: FnMut(&[DecisionId]) -> Result<Turn, Interrupted>> Stage for Recalled<'_, F> {
    fn begin(&mut self, _: u64) -> Result<Opening, Interrupted> {
        Ok(self.opening.clone())
    }

    fn context(&mut self) -> String {
        String::new()
    }

    fn turn(&mut self, path: &[DecisionId]) -> Result<Turn, Interrupted> {
        self.tree.turn(path, || (self.play)(path))
    }

    /// The tree knows, for all runs together.
    fn executed(&self) -> u64 {
        0
    }
}
