//! One run of a policy: lap after lap it makes attempts, and keeps what they teach.

use std::collections::BTreeMap;
use std::sync::Arc;

use hashbrown::HashMap;
use smallvec::SmallVec;

use crate::catalog::{Choice, DecisionId};
use crate::knowledge::{Knowledge, Lapse, Prefix, ROOT};
use crate::monitor::Interrupted;
use crate::policy::{Dice, Fork, Policy};
use crate::results::Tally;
use crate::stage::{Opening, Stage, Turn};
use crate::{Attempt, Ending, Lap, Options, Outcome, Run, Sequence, State, Status, Verdict};

/// What is known of one sequence in one context, as it goes to and comes from a portfolio file.
pub(crate) struct Lesson {
    pub choices: Vec<Choice>,
    /// Empty unless the policy tells contexts apart.
    pub context: String,
    pub tally: Tally,
    pub outcome: Outcome,
    pub lapsed: bool,
}

/// The knowledge for one context.
struct Memory {
    context: String,
    knowledge: Knowledge,
    /// By index into the run's sequences.
    sequences: BTreeMap<usize, Known>,
}

struct Known {
    prefix: Prefix,
    /// The attempts that have not been handed over as a lesson.
    unsaved: Tally,
    /// How it last failed.
    failure: Outcome,
}

impl Known {
    fn new(prefix: Prefix) -> Known {
        Known { prefix, unsaved: Tally::default(), failure: Outcome::Exception }
    }
}

pub(crate) struct Learner {
    policy: Box<dyn Policy>,
    dice: Dice,
    planned_laps: u64,
    retries: u64,
    laps_differ: bool,
    keep_trace: bool,
    lapse: Lapse,

    inherited: Vec<(usize, Lesson)>,
    memories: Vec<Memory>,
    contexts: HashMap<String, usize>,
    sequences: Vec<Sequence>,
    paths: Vec<Box<[DecisionId]>>,
    indices: HashMap<Vec<DecisionId>, usize>,

    pub run: Run,
    /// The lap that stands for the entry: the first that is unsupported, else that can be repaired, else that fails.
    pub opening: Option<Opening>,
}

impl Learner {
    pub fn new(options: &Options, laps_differ: bool) -> Learner {
        let policy = options.policy.make();
        let lapse = match laps_differ {
            false => Lapse::AtOnce,
            true if options.state == State::Keep => Lapse::AfterUnlikelyRun,
            true => Lapse::Never,
        };
        Learner {
            policy,
            dice: Dice::new(options.seed),
            planned_laps: options.laps,
            retries: options.retries,
            laps_differ,
            keep_trace: options.keep_trace,
            lapse,
            inherited: Vec::new(),
            memories: Vec::new(),
            contexts: HashMap::new(),
            sequences: Vec::new(),
            paths: Vec::new(),
            indices: HashMap::new(),
            run: Run::new(options),
            opening: None,
        }
    }

    /// Starts from what another run has learned. Call it before the first lap.
    pub fn inherit(&mut self, lesson: Lesson) {
        let ending = Arc::new(Ending::new(lesson.outcome, ""));
        let index = self.index_of(&lesson.choices, &ending);
        let sequence = &mut self.sequences[index];
        sequence.lapsed = lesson.lapsed && (sequence.lapsed || !sequence.valid());
        note(sequence, lesson.tally, &ending);
        self.inherited.push((index, lesson));
    }

    /// Plays the next lap. False once there is no need for another.
    pub fn lap(&mut self, stage: &mut dyn Stage) -> Result<bool, Interrupted> {
        let number = self.run.laps + 1;
        let opening = stage.begin(number)?;
        let weight = |it: &Opening| (it.ending.outcome == Outcome::Unsupported, it.repairable, !it.ending.passed());
        if self.opening.as_ref().is_none_or(|known| weight(known) < weight(&opening)) {
            self.opening = Some(opening.clone());
        }
        let mut lap =
            Lap { number, verdict: Verdict::Healthy, outcome: opening.ending.outcome, attempts: SmallVec::new() };
        let is_failure = !matches!(lap.outcome, Outcome::Passed | Outcome::Unsupported);
        if opening.repairable {
            self.repair(stage, &mut lap)?;
        }
        lap.verdict = match lap.outcome {
            Outcome::Passed if is_failure => Verdict::Handled,
            Outcome::Passed => Verdict::Healthy,
            Outcome::Unsupported => Verdict::Unsupported,
            _ => Verdict::Failed,
        };
        let run = &mut self.run;
        (run.laps, run.executed) = (number, stage.executed());
        run.failures += u64::from(is_failure);
        run.handled += u64::from(lap.verdict == Verdict::Handled);
        run.trace.extend(self.keep_trace.then_some(lap));
        Ok(number < self.planned_laps && (self.laps_differ || opening.repairable))
    }

    fn repair(&mut self, stage: &mut dyn Stage, lap: &mut Lap) -> Result<(), Interrupted> {
        let memory = self.memory(if self.policy.tells_contexts_apart() { stage.context() } else { String::new() });
        let (is_first, mut attempts) = (self.run.attempts == 0, 0);
        while attempts <= self.retries && lap.outcome != Outcome::Passed {
            if self.memories[memory].knowledge.is_spent_in(ROOT, lap.number) {
                // What failed for an earlier run may pass now that code elsewhere has changed.
                if self.laps_differ || !self.memories[memory].knowledge.reopen_inherited() {
                    break;
                }
            }
            let Some(attempt) = self.attempt(stage, memory, lap.number)? else { continue };
            attempts += 1;
            self.run.attempts += 1;
            self.run.first_lap_attempts += u64::from(is_first);
            if attempt.new {
                self.run.last_new_lap = lap.number;
            }
            lap.outcome = attempt.outcome;
            lap.attempts.extend(self.keep_trace.then_some(attempt));
        }
        Ok(())
    }

    /// `None` if the policy came to a point with nothing to try, which is then closed for this lap.
    fn attempt(&mut self, stage: &mut dyn Stage, memory: usize, lap: u64) -> Result<Option<Attempt>, Interrupted> {
        let knowledge = &mut self.memories[memory].knowledge;
        let progress = (lap - 1) as f64 / self.planned_laps.saturating_sub(1).max(1) as f64;
        let (mut prefix, mut cases) = (ROOT, SmallVec::new());
        let (mut path, mut taken) = (SmallVec::<[DecisionId; 8]>::new(), SmallVec::<[_; 8]>::new());
        let ending = loop {
            let menu = match stage.turn(&path)? {
                Turn::Point(menu) => menu,
                Turn::End(ending) => break ending,
            };
            knowledge.meet(prefix, &menu);
            let is_open = |choice: &&Choice| {
                !knowledge.has_spent_any_in(lap)
                    || knowledge.find(prefix, choice).is_none_or(|next| !knowledge.is_spent_in(next, lap))
            };
            let open: SmallVec<[&Choice; 32]> = menu.iter().filter(is_open).collect();
            let fork =
                Fork { knowledge, prefix, open: &open, zeta: self.run.zeta, progress, laps_differ: self.laps_differ };
            let chosen = if open.is_empty() { None } else { self.policy.choose(&fork, &mut self.dice) };
            let Some((choice, case)) = chosen.map(|(choice, case)| (choice.clone(), case)) else {
                knowledge.spend(prefix, lap);
                return Ok(None);
            };
            prefix = knowledge.extend(prefix, &choice);
            path.push(choice.id);
            taken.push(choice);
            cases.push(case);
        };
        knowledge.learn(prefix, ending.passed(), lap);
        let (known, tally) = (self.sequences.len(), Tally::once(ending.passed()));
        let sequence = self.index_of(&taken, &ending);
        note(&mut self.sequences[sequence], tally, &ending);
        let record = self.memories[memory].sequences.entry(sequence).or_insert(Known::new(prefix));
        // What brvm lacks is no verdict, so no other run is told of it.
        if ending.outcome != Outcome::Unsupported {
            record.unsaved.add(tally);
            record.failure = if ending.passed() { record.failure } else { ending.outcome };
        }
        Ok(Some(Attempt { sequence, cases, outcome: ending.outcome, new: sequence == known }))
    }

    fn index_of(&mut self, choices: &[Choice], ending: &Arc<Ending>) -> usize {
        let path: SmallVec<[DecisionId; 8]> = choices.iter().map(|choice| choice.id).collect();
        *self.indices.entry_ref(&path[..]).or_insert_with(|| {
            let decisions = choices.iter().map(|choice| choice.decision.clone()).collect();
            self.sequences.push(Sequence { uses: 0, successes: 0, ..Sequence::once(decisions, ending.clone()) });
            self.paths.push(path[..].into());
            self.sequences.len() - 1
        })
    }

    /// A context that the portfolio file does not know starts with the file's patches as hints.
    fn memory(&mut self, context: String) -> usize {
        if let Some(&index) = self.contexts.get(&context) {
            return index;
        }
        let is_own = |lesson: &Lesson| context.is_empty() || lesson.context == context;
        let has_own = self.inherited.iter().any(|(_, lesson)| is_own(lesson));
        let (mut knowledge, mut sequences) = (Knowledge::new(self.lapse), BTreeMap::new());
        for (index, lesson) in &self.inherited {
            if is_own(lesson) || !has_own && lesson.tally.successes > 0 && !lesson.lapsed {
                let prefix = lesson.choices.iter().fold(ROOT, |prefix, choice| knowledge.extend(prefix, choice));
                if has_own {
                    knowledge.inherit(prefix, lesson.tally, lesson.lapsed);
                } else {
                    knowledge.suggest(prefix);
                }
                sequences.insert(*index, Known::new(prefix));
            }
        }
        self.memories.push(Memory { context: context.clone(), knowledge, sequences });
        *self.contexts.entry(context).or_insert(self.memories.len() - 1)
    }

    /// What has been learned since this was last called.
    pub fn take_lessons(&mut self) -> Vec<Lesson> {
        let mut lessons = Vec::new();
        for memory in &mut self.memories {
            for (&index, Known { prefix, unsaved, failure }) in &mut memory.sequences {
                let (sequence, lapsed) = (&self.sequences[index], memory.knowledge.has_lapsed(*prefix));
                if unsaved.uses > 0 || lapsed {
                    let steps = self.paths[index].iter().zip(&sequence.decisions);
                    let choices = steps.map(|(&id, decision)| Choice { id, decision: decision.clone() }).collect();
                    let outcome = if unsaved.successes > 0 { Outcome::Passed } else { *failure };
                    let context = memory.context.clone();
                    lessons.push(Lesson { choices, context, tally: std::mem::take(unsaved), outcome, lapsed });
                }
            }
        }
        lessons
    }

    /// Whether every sequence there is has been tried.
    pub fn has_tried_all(&self) -> bool {
        !self.laps_differ && self.memories.iter().all(|memory| memory.knowledge.is_spent(ROOT))
    }

    /// The run, its distinct sequences in the order first tried, and the status if a lap met a decision point.
    pub fn finish(mut self) -> (Run, Vec<Sequence>, Option<Status>) {
        let places = || self.memories.iter().flat_map(|memory| memory.sequences.iter().map(move |each| (memory, each)));
        for (_, (&index, _)) in places().filter(|(memory, (_, place))| memory.knowledge.has_lapsed(place.prefix)) {
            self.sequences[index].lapsed = true;
        }
        for (_, (&index, _)) in places().filter(|(memory, (_, place))| memory.knowledge.is_patch(place.prefix)) {
            self.sequences[index].lapsed = false;
        }
        let status = if self.run.handled > 0 { Status::Repaired } else { Status::of(&self.sequences) };
        (self.run, self.sequences, self.opening.filter(|opening| opening.repairable).map(|_| status))
    }
}

fn note(sequence: &mut Sequence, tally: Tally, ending: &Arc<Ending>) {
    if !Arc::ptr_eq(&sequence.ending, ending) && (ending.passed() || !sequence.valid()) {
        sequence.ending = ending.clone();
    }
    let mut total = sequence.tally();
    total.add(tally);
    (sequence.uses, sequence.successes) = (total.uses, total.successes);
}
