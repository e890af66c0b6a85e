//! A lap whose decisions a person takes.

use std::sync::Arc;

use crate::catalog::{DecisionId, Menu};
use crate::ending::{DISPLAY, Detail};
use crate::explore::Search;
use crate::machine::Mode;
use crate::script::Script;
use crate::stage::Turn;
use crate::{Decision, Ending, Entry, Error, Frame, Outcome, Point, Result, Workspace};

/// The most sequences that a hint looks at.
const HINT_SEQUENCES: usize = 50_000;
/// The most steps for putting one variable into words.
const SHOW_STEPS: u64 = 1_000_000;

/// One lap whose decisions a person takes.
pub struct Session<'a> {
    workspace: &'a mut Workspace,
    script: Arc<Script>,
    baseline: Arc<Ending>,
    position: Position,
    /// The pause's decisions.
    menu: Option<Menu>,
    taken: Vec<Arc<Decision>>,
    path: Vec<DecisionId>,
}

/// Where a session stands.
#[derive(Clone, Debug)]
pub enum Position {
    Paused(Pause),
    /// The lap is over. With no decision taken, it was healthy or met no decision point.
    Ended(Arc<Ending>),
}

/// A lap that waits at a decision point.
#[derive(Clone, Debug)]
pub struct Pause {
    pub point: Arc<Point>,
    /// Innermost first.
    pub stack: Vec<Frame>,
    pub variables: Vec<Variable>,
    pub decisions: Vec<Arc<Decision>>,
    /// What the lap has printed so far.
    pub output: String,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    /// Short and readable: a list shows its elements.
    pub value: String,
}

/// What lies behind each decision of a pause.
#[derive(Clone, Debug)]
pub struct Hint {
    /// The decision that starts the shortest patch found from here.
    pub best: Option<usize>,
    /// The rest of that patch, its first decision included.
    pub patch: Vec<Arc<Decision>>,
    /// For each decision: the patches, and the sequences, found behind it.
    pub counts: Vec<(usize, usize)>,
    /// Every sequence from here was tried.
    pub complete: bool,
}

impl Workspace {
    /// Starts the entry's first failing lap, and stops at its failure point.
    pub fn step(&mut self, entry: &Entry) -> Result<Session<'_>> {
        let script = self.script(entry)?;
        let opening = self.crew.own.player(&self.setup, Mode::Repair).enter(&script);
        let opening = opening.map_err(|_| Error::new("interrupted"))?;
        let mut session = Session {
            workspace: self,
            script,
            position: Position::Ended(opening.ending.clone()),
            baseline: opening.ending,
            menu: None,
            taken: Vec::new(),
            path: Vec::new(),
        };
        if opening.repairable {
            session.arrive();
        }
        Ok(session)
    }
}

impl Session<'_> {
    /// How the lap ends with repair off.
    pub fn baseline(&self) -> &Arc<Ending> {
        &self.baseline
    }

    pub fn position(&self) -> &Position {
        &self.position
    }

    /// The decisions taken so far.
    pub fn taken(&self) -> &[Arc<Decision>] {
        &self.taken
    }

    /// Takes one of [`Pause::decisions`], counted from 0, and runs on. False if there is no such decision.
    pub fn choose(&mut self, index: usize) -> bool {
        let Some(choice) = self.menu.as_ref().and_then(|menu| menu.get(index)) else { return false };
        self.path.push(choice.id);
        self.taken.push(choice.decision.clone());
        self.arrive();
        true
    }

    /// Goes back to the last decision's point. False if none was taken.
    pub fn undo(&mut self) -> bool {
        let undone = self.path.pop().and(self.taken.pop()).is_some();
        if undone {
            self.arrive();
        }
        undone
    }

    /// Looks ahead from the pause. `None` if the lap is over.
    pub fn hint(&mut self) -> Option<Hint> {
        let menu = self.menu.as_ref()?;
        let limit = self.workspace.setup.options.max_sequences.min(HINT_SEQUENCES);
        let search = Search { script: &self.script, below: &self.path, limit, shard: None, detail: Detail::Brief };
        let found = self.workspace.search(&search);
        let place =
            |decisions: &[Arc<Decision>]| menu.iter().position(|choice| Some(&choice.decision) == decisions.first());
        let mut counts = vec![(0, 0); menu.len()];
        for sequence in &found.sequences {
            let (patches, sequences) = &mut counts[place(&sequence.decisions)?];
            *patches += usize::from(sequence.valid());
            *sequences += 1;
        }
        let patches = found.sequences.iter().filter(|sequence| sequence.valid());
        let patch =
            patches.min_by_key(|patch| patch.decisions.len()).map_or_else(Vec::new, |patch| patch.decisions.to_vec());
        Some(Hint { best: place(&patch), patch, counts, complete: found.complete })
    }

    /// Plays the decisions taken, and looks around.
    fn arrive(&mut self) {
        let player = self.workspace.crew.own.player(&self.workspace.setup, Mode::Repair);
        let turn = player.play_in(&self.script, &self.path, Detail::Full);
        let menu = match turn.unwrap_or_else(|_| Turn::End(Ending::new(Outcome::Budget, "interrupted").into())) {
            Turn::Point(menu) => self.menu.insert(menu),
            Turn::End(ending) => {
                (self.menu, self.position) = (None, Position::Ended(ending));
                return;
            }
        };
        let (machine, site) = player.inspect(self.path.len());
        let show = machine.builtin(DISPLAY, "show", 1).ok();
        let mut variables = Vec::new();
        for variable in machine.compiler.variables(site).iter() {
            if machine.vm.has_argument(variable.thunk) {
                let value = show.and_then(|show| machine.vm.trial_text(variable.thunk, show, SHOW_STEPS));
                variables.push(Variable { name: variable.text.clone(), value: value.unwrap_or_else(|| "?".into()) });
            }
        }
        self.position = Position::Paused(Pause {
            point: menu[0].decision.point.clone(),
            stack: machine.vm.stack().iter().map(|frame| machine.frame(frame)).collect(),
            variables,
            decisions: menu.iter().map(|choice| choice.decision.clone()).collect(),
            output: machine.output(),
        });
    }
}
