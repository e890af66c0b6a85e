//! `run`: laps under a policy, with a portfolio file if one is given.

use std::sync::Arc;

use crate::learner::Learner;
use crate::machine::Mode;
use crate::portfolio::Keeper;
use crate::script::Script;
use crate::stage::{Live, Repeated, Stage};
use crate::{Command, Entry, EntryResult, Result, Results, Unit, Workspace};

impl Workspace {
    /// Runs each entry's laps under the policy. If the portfolio cannot be saved, each entry stops at that lap,
    /// and [`Workspace::warnings`] has the error.
    pub fn run(&mut self, entries: &[Entry]) -> Result<Results> {
        let mut keeper = self.setup.options.portfolio.as_deref().map(Keeper::open).transpose()?;
        let run = |workspace: &mut Workspace, script: &_| Ok(workspace.run_entry(script, keeper.as_mut()));
        let results = self.for_each_entry(Command::Run, entries, run)?;
        let failure = keeper.and_then(|keeper| keeper.failure);
        let unsaved = failure.is_some();
        self.notes.extend(failure.into_iter().flat_map(|error| error.diagnostics));
        Ok(Results { unsaved, ..results })
    }

    fn run_entry(&mut self, script: &Arc<Script>, mut keeper: Option<&mut Keeper>) -> Option<EntryResult> {
        let Workspace { setup, crew, .. } = self;
        let (options, name) = (&setup.options, &script.entry.name);
        let player = crew.own.player(setup, Mode::Repair);
        let mut learner = Learner::new(options, script.laps_differ);
        let stale = keeper.as_mut().map(|keeper| keeper.recall(name, setup, &player.machine.compiler, &mut learner));
        let stage: &mut dyn Stage = match script.laps_differ {
            true => &mut Live::new(player, script, options.detail()),
            false => &mut Repeated::new(player, script, options.detail()),
        };
        while !setup.monitor.interrupted() && learner.lap(stage).unwrap_or(false) {
            setup.monitor.report(name, Unit::Laps, learner.run.laps, Some(options.laps));
            if keeper.as_mut().is_some_and(|keeper| keeper.is_due() && !keeper.save(name, learner.take_lessons())) {
                break;
            }
        }
        if let Some(keeper) = keeper {
            keeper.save(name, learner.take_lessons());
        }
        let opening = learner.opening.as_ref()?;
        let result = EntryResult { complete: learner.has_tried_all(), ..opening.result(script) };
        let (run, mut sequences, status) = learner.finish();
        sequences.extend(stale.into_iter().flatten());
        Some(EntryResult { status: status.unwrap_or(result.status), sequences, run: Some(run), ..result })
    }
}
