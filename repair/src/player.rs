//! Playing a lap along any sequence. A checkpoint stays at each decision point of the last sequence played, so the
//! next one runs only from where it parts from that.

use std::fmt::Write;
use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::SiteId;
use brvm_runtime::{Action, Checkpoint, Event, Stop, Trial};
use hashbrown::HashSet;

use crate::catalog::{Catalog, DecisionId, Menu};
use crate::ending::Detail;
use crate::harmless::{Death, is_expected};
use crate::machine::Machine;
use crate::monitor::Interrupted;
use crate::script::{Cast, End, Script};
use crate::site::{Site, Sites, TRIAL_STEPS};
use crate::stage::{Opening, Turn};
use crate::{Ending, Outcome};

/// The most endings that are remembered, only so that equal ones can share their memory.
const MOST_ENDINGS: usize = 4096;

/// A decision point of the sequence that was played last.
struct Level {
    checkpoint: Checkpoint,
    stop: Stop,
    site: Rc<Site>,
    /// Listed on first need.
    menu: Option<Menu>,
    taken: Option<DecisionId>,
}

#[derive(Default)]
struct Lap {
    number: u64,
    /// Where state is kept: the state before this lap.
    start: Option<Checkpoint>,
    /// The ids of the points that the program copes with.
    harmless: Vec<String>,
    levels: Vec<Level>,
    /// Set while the VM stands at the lap's end.
    end: Option<End>,
    /// Set if [`Player::enter`] chose this lap.
    opening: Option<Opening>,
}

pub(crate) struct Player {
    pub machine: Machine,
    sites: Sites,
    endings: HashSet<Arc<Ending>>,
    cast: Option<Rc<Cast>>,
    lap: Lap,
}

impl Player {
    pub fn new(machine: Machine, catalog: Arc<Catalog>) -> Player {
        Player { machine, sites: Sites::new(catalog), endings: HashSet::new(), cast: None, lap: Lap::default() }
    }

    /// Gives up the lap, and lends out the machine in its first state.
    pub fn vacate(&mut self) -> &mut Machine {
        self.lap = Lap::default();
        self.machine.reset();
        &mut self.machine
    }

    /// Gets ready for the script's first lap.
    pub fn load(&mut self, script: &Arc<Script>) {
        self.cast = Some(Rc::new(Cast::new(script, self.vacate())));
    }

    fn cast(&self) -> Rc<Cast> {
        self.cast.clone().expect("a script is loaded")
    }

    /// Goes to the script's first lap that meets a decision point, unless it is there already. Without one, the
    /// result is of the first lap that fails, or else of the last.
    pub fn enter(&mut self, script: &Arc<Script>) -> Result<Opening, Interrupted> {
        if !self.is_in(script) {
            self.load(script);
            let mut opening = self.begin(1, Detail::Full)?;
            for number in 2..=script.laps {
                if opening.repairable || opening.ending.outcome == Outcome::Unsupported {
                    break;
                }
                let next = self.begin(number, Detail::Full)?;
                if opening.ending.passed() || next.repairable {
                    opening = next;
                }
            }
            self.lap.opening = Some(opening);
        }
        Ok(self.lap.opening.clone().expect("it has just been entered"))
    }

    fn is_in(&self, script: &Arc<Script>) -> bool {
        self.lap.opening.is_some() && self.cast.as_ref().is_some_and(|cast| Arc::ptr_eq(&cast.script, script))
    }

    /// [`Player::enter`], then [`Player::play`].
    pub fn play_in(&mut self, script: &Arc<Script>, path: &[DecisionId], detail: Detail) -> Result<Turn, Interrupted> {
        if !self.is_in(script) {
            self.enter(script)?;
        }
        self.play(path, detail)
    }

    /// Ends the lap before, and plays the next with repair off. If that fails, it goes on to the failure point.
    pub fn begin(&mut self, number: u64, detail: Detail) -> Result<Opening, Interrupted> {
        if self.machine.monitor.interrupted() {
            return Err(Interrupted);
        }
        let cast = self.cast();
        self.turn_over(number, cast.script.keeps_state);
        // All that precedes the first stop is the same with repair on and off, so it runs only once.
        self.machine.vm.set_repair(true);
        let mut event = cast.call(&mut self.machine, number);
        let first_stop = matches!(event, Event::Stopped(_)).then(|| self.machine.vm.checkpoint());
        if first_stop.is_some() {
            self.machine.vm.set_repair(false);
            event = self.machine.vm.resume(Action::Throw);
        }
        let end = cast.judge(&mut self.machine, event, number, false)?;
        let death = Death::of(&mut self.machine, &end.event);
        self.lap.end = Some(end);
        let ending = self.ending(detail);
        if let Some(first_stop) =
            first_stop.filter(|_| !matches!(ending.outcome, Outcome::Passed | Outcome::Unsupported))
        {
            if let Some(death) = death {
                self.lap.harmless = death.survived(&mut self.machine, first_stop)?;
            }
            self.go_back(first_stop);
            let stop = self.machine.vm.stop().expect("the checkpoint was taken at a stop");
            self.advance(Event::Stopped(stop))?;
        }
        Ok(Opening { ending, repairable: !self.lap.levels.is_empty() })
    }

    /// Where state is kept, only a lap that passed leaves its mark.
    fn turn_over(&mut self, number: u64, keeps_state: bool) {
        let last = std::mem::replace(&mut self.lap, Lap { number, ..Lap::default() });
        if !keeps_state {
            return self.machine.reset();
        }
        let vm = &mut self.machine.vm;
        if let Some(start) = last.start {
            if last.end.is_none_or(|end| end.outcome != Outcome::Passed) {
                vm.rollback(start);
            }
            vm.release(start);
        }
        vm.begin_lap();
        self.lap.start = Some(vm.checkpoint());
    }

    fn go_back(&mut self, to: Checkpoint) {
        self.lap.end = None;
        self.machine.vm.rollback(to);
        self.machine.vm.set_repair(true);
    }

    /// Runs on to the next decision point, or to the lap's end.
    fn advance(&mut self, mut event: Event) -> Result<(), Interrupted> {
        let cast = self.cast();
        while let Event::Stopped(stop) = event {
            // The VM looks at the flag only in a long run between two stops.
            if self.machine.monitor.interrupted() {
                return Err(Interrupted);
            }
            let site = self.sites.get(&self.machine.compiler, stop.site);
            let Some(action) = self.foregone(&cast, &stop, &site)? else {
                if self.lap.levels.len() < cast.script.max_decisions {
                    let checkpoint = self.machine.vm.checkpoint();
                    self.lap.levels.push(Level { checkpoint, stop, site, menu: None, taken: None });
                } else {
                    let why = format!("more than {} decisions (--max-decisions)", cast.script.max_decisions);
                    self.lap.end = Some(End::refused(Outcome::Budget, why));
                }
                return Ok(());
            };
            event = self.machine.vm.resume(action);
        }
        self.lap.end = Some(cast.judge(&mut self.machine, event, self.lap.number, !self.lap.levels.is_empty())?);
        Ok(())
    }

    /// The action at a stop where there is nothing to decide.
    fn foregone(&mut self, cast: &Cast, stop: &Stop, site: &Site) -> Result<Option<Action>, Interrupted> {
        let machine = &mut self.machine;
        let standing = if self.lap.harmless.contains(&site.point.id) {
            Action::Throw
        } else if is_expected(machine, stop) || !site.point.model.rules().covers(machine, stop) {
            return Ok(Some(Action::Throw));
        } else if let Some(level) = self.lap.levels.iter().find(|level| Arc::ptr_eq(&level.site.point, &site.point)) {
            // Another copy of the point's code, such as a field's initialiser in a second constructor.
            level.taken.and_then(|taken| site.action(taken)).unwrap_or(Action::Throw)
        } else {
            let has_menu = self.sites.has_menu(machine, stop, cast.strategies(stop.method))?;
            return Ok((!has_menu).then_some(Action::Throw));
        };
        machine.vm.stand(stop.site, standing);
        Ok(Some(standing))
    }

    /// Takes these decisions, each of which must be on the menu that those before it lead to. A sequence that ends
    /// the lap is always executed, from its last point at least.
    pub fn follow(&mut self, path: &[DecisionId]) -> Result<(), Interrupted> {
        let levels = &self.lap.levels;
        let shared = levels.iter().zip(path).take_while(|(level, step)| level.taken == Some(**step)).count();
        for (depth, &decision) in path.iter().enumerate().skip(shared.min(levels.len() - 1)) {
            self.return_to(depth);
            let level = &mut self.lap.levels[depth];
            let action = level.site.action(decision).expect("a lap repeats itself, so the decision is of this point");
            level.taken = Some(decision);
            self.machine.vm.stand(level.stop.site, action);
            let event = self.machine.vm.resume(action);
            self.advance(event)?;
        }
        Ok(())
    }

    /// Puts the VM at a decision point that has been reached, and forgets those after it.
    fn return_to(&mut self, depth: usize) {
        self.lap.levels.truncate(depth + 1);
        if self.lap.levels[depth].taken.take().is_some() {
            self.go_back(self.lap.levels[depth].checkpoint);
        }
    }

    /// What follows these decisions.
    pub fn play(&mut self, path: &[DecisionId], detail: Detail) -> Result<Turn, Interrupted> {
        self.follow(path)?;
        let depth = path.len();
        match self.lap.levels.get(depth) {
            None => Ok(Turn::End(self.ending(detail))),
            Some(Level { menu: Some(menu), .. }) => Ok(Turn::Point(menu.clone())),
            Some(&Level { stop, .. }) => {
                self.return_to(depth);
                let cast = self.cast();
                let menu = self.sites.menu(&mut self.machine, &stop, cast.strategies(stop.method))?;
                let menu = self.lap.levels[depth].menu.insert(menu.expect("a level has a menu"));
                Ok(Turn::Point(menu.clone()))
            }
        }
    }

    fn ending(&mut self, detail: Detail) -> Arc<Ending> {
        let end = self.lap.end.as_ref().expect("the lap has ended");
        let mut ending = self.machine.ending(&end.event, detail);
        if let Some(why) = &end.refusal {
            (ending.outcome, ending.detail) = (end.outcome, why.clone());
        }
        if self.endings.len() == MOST_ENDINGS {
            self.endings.clear();
        }
        self.endings.get(&ending).cloned().unwrap_or_else(|| self.endings.get_or_insert(Arc::new(ending)).clone())
    }

    /// Lends out the machine as it stands at the decision point that so many decisions have led to.
    pub fn inspect(&mut self, depth: usize) -> (&mut Machine, SiteId) {
        self.return_to(depth);
        (&mut self.machine, self.lap.levels[depth].stop.site)
    }

    /// The calls that lead to the failure point, and the variables that are null there.
    pub fn context(&mut self) -> String {
        let (machine, site) = self.inspect(0);
        let mut context = String::new();
        for frame in machine.vm.stack() {
            if !machine.is_library_frame(&frame) {
                let _ = write!(context, "{}.{}:{} ", frame.class, frame.name, frame.line.unwrap_or(0));
            }
        }
        context += "null:";
        for variable in machine.compiler.variables(site).iter() {
            if let Trial::Value { null: true } = machine.vm.trial(variable.thunk, TRIAL_STEPS) {
                let _ = write!(context, " {}", variable.text);
            }
        }
        context
    }
}
