//! What a lap of one entry is: what it calls, who judges it, and what may be decided in it.

use brvm_bytecode::MethodId;
use brvm_runtime::{Arg, Event, Value};

use crate::entry::{Callee, Target};
use crate::machine::Machine;
use crate::monitor::Interrupted;
use crate::{Entry, Options, Outcome, State, Strategy};

/// Shared by all threads.
pub(crate) struct Script {
    pub entry: Entry,
    oracle: Option<Callee>,
    strategies: Vec<Strategy>,
    /// Those that are offered in the entry method itself.
    entry_strategies: Vec<Strategy>,
    pub max_decisions: usize,
    pub keeps_state: bool,
    pub laps_differ: bool,
    /// How many laps are looked through for one that fails.
    pub laps: u64,
}

impl Script {
    pub fn new(entry: &Entry, oracle: Option<Callee>, options: &Options) -> Script {
        let keeps_state = options.state == State::Keep;
        let takes_lap = matches!(&entry.target, Target::Method(callee) if callee.takes_lap);
        let laps_differ = keeps_state || takes_lap || oracle.as_ref().is_some_and(|oracle| oracle.takes_lap);
        let mut entry_strategies = options.strategies.clone();
        // Returning from the entry would pass with no check made.
        entry_strategies
            .retain(|strategy| oracle.is_some() || !matches!(strategy, Strategy::S4a | Strategy::S4b | Strategy::S4c));
        Script {
            entry: entry.clone(),
            oracle,
            strategies: options.strategies.clone(),
            entry_strategies,
            max_decisions: options.max_decisions,
            keeps_state,
            laps_differ,
            laps: if laps_differ { options.laps } else { 1 },
        }
    }
}

/// How a lap ended, before it is put into words.
pub(crate) struct End {
    pub outcome: Outcome,
    pub event: Event,
    /// Why it fails although the event is no failure.
    pub refusal: Option<String>,
}

impl End {
    pub fn refused(outcome: Outcome, why: String) -> End {
        End { outcome, event: Event::Returned(Value::Void), refusal: Some(why) }
    }
}

/// A script with its methods as one machine knows them.
pub(crate) struct Cast {
    pub script: std::sync::Arc<Script>,
    /// The entry method and its launcher. A test has neither.
    entry: Option<(MethodId, MethodId)>,
    oracle: Option<MethodId>,
}

impl Cast {
    pub fn new(script: &std::sync::Arc<Script>, machine: &Machine) -> Cast {
        let entry = match &script.entry.target {
            Target::Method(callee) => Some(callee.resolve(&machine.compiler)),
            Target::Test { .. } => None,
        };
        let oracle = script.oracle.as_ref().map(|oracle| oracle.resolve(&machine.compiler).1);
        Cast { script: script.clone(), entry, oracle }
    }

    pub fn strategies(&self, method: MethodId) -> &[Strategy] {
        let is_entry = self.entry.is_some_and(|entry| entry.0 == method);
        if is_entry { &self.script.entry_strategies } else { &self.script.strategies }
    }

    pub fn call(&self, machine: &mut Machine, lap: u64) -> Event {
        match (&self.script.entry.target, self.entry) {
            (Target::Test { class, test }, _) => machine.start_test(class, test),
            (Target::Method(_), entry) => launch(machine, entry.expect("a method has been resolved").1, lap),
        }
    }

    /// Asks the oracle about the event that ended the call. The oracle method itself is never repaired.
    pub fn judge(&self, machine: &mut Machine, mut event: Event, lap: u64, decided: bool) -> Result<End, Interrupted> {
        let is_false = |event: &Event| matches!(event, Event::Returned(Value::Bool(false)));
        if self.entry.is_none() && decided && is_false(&event) {
            return Ok(End::refused(Outcome::Assertion, "an assumption fails, so the test checks nothing".into()));
        }
        if let Some(oracle) = self.oracle.filter(|_| machine.outcome(&event) == Outcome::Passed) {
            machine.vm.set_repair(false);
            event = launch(machine, oracle, lap);
            if is_false(&event) {
                return Ok(End::refused(Outcome::Assertion, "the oracle method returns false".into()));
            }
        }
        match event {
            Event::Interrupted => Err(Interrupted),
            _ => Ok(End { outcome: machine.outcome(&event), event, refusal: None }),
        }
    }
}

fn launch(machine: &mut Machine, launcher: MethodId, lap: u64) -> Event {
    // Past the largest `int` the number wraps, as a Java counter would.
    machine.vm.call(launcher, &[Arg::Texts(&[]), Arg::Int(lap as i32)])
}
