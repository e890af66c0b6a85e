//! The VM as a whole: its state, calls from Rust, and the loop that alternates the fast and the slow path.

use std::rc::Rc;
use std::sync::atomic::Ordering;

use brvm_bytecode::{Kind, Loader, MethodId, SiteId};
use hashbrown::HashMap;

use crate::checkpoint::Saved;
use crate::classes::{Classes, Globals};
use crate::exceptions::Makers;
use crate::frames::{Pending, Position, Purpose, STACK_WORDS};
use crate::heap::Heap;
use crate::interpret::Bounds;
use crate::link::Program;
use crate::stops::Halt;
use crate::strings::Interned;
use crate::world::World;
use crate::{Abort, Action, Arg, Budget, Config, Event, Outcome, Ref, Value, Word};

/// How many steps pass between looks at the interrupt flag.
const SLICE: u64 = 1 << 20;
/// How many elements a native handles for one step.
const WORK_PER_STEP: usize = 16;
/// The largest heap budget in words, well within what a reference can address.
const MAX_HEAP_WORDS: usize = 1 << 30;

/// What keeps the run from going on at the current position.
pub(crate) enum Break {
    /// Still to be turned into an exception or an event.
    Abort(Abort),
    Event(Event),
}

impl From<Abort> for Break {
    fn from(abort: Abort) -> Break {
        Break::Abort(abort)
    }
}

impl From<Event> for Break {
    fn from(event: Event) -> Break {
        Break::Event(event)
    }
}

pub(crate) type Flow = Result<(), Break>;

/// The state that is small enough for a checkpoint to copy. The rest is the stack, the heap, the interned strings
/// and the captured output.
#[derive(Clone)]
pub(crate) struct State {
    pub at: Position,
    pub pending: Vec<Pending>,
    pub halt: Option<Halt>,
    /// The result kind of the innermost call from Rust.
    pub result: Kind,
    pub steps: u64,
    pub max_steps: u64,
    pub standing: Rc<HashMap<SiteId, Action>>,
    pub raised: Vec<SiteId>,
    /// What last stood in for the null in each of some stack slots, in case a decision stores into it.
    pub substitutes: Vec<(usize, Ref)>,
    pub output_start: [usize; 2],
    pub clock: i64,
    pub hashes: u64,
    pub seeds: u64,
}

impl State {
    pub fn roots(&mut self) -> impl Iterator<Item = &mut Ref> {
        let waiting = self.pending.iter_mut().filter_map(|pending| match &mut pending.purpose {
            Purpose::Thunk(halt, _) => Some(halt),
            _ => None,
        });
        let failures = waiting.chain(&mut self.halt).filter_map(|halt| halt.failure.root());
        failures.chain(self.substitutes.iter_mut().map(|(_, value)| value))
    }
}

/// One Java program, on one thread.
pub struct Vm {
    pub(crate) loader: Rc<dyn Loader>,
    pub(crate) config: Config,
    /// In words.
    pub(crate) heap_budget: usize,
    pub(crate) repair: bool,

    pub(crate) program: Program,
    pub(crate) classes: Classes,
    pub(crate) globals: Globals,
    pub(crate) makers: Makers,
    pub(crate) bounds: Bounds,

    pub(crate) state: State,
    pub(crate) stack: Vec<u64>,
    pub(crate) heap: Heap,
    pub(crate) interned: Interned,
    pub(crate) world: World,

    pub(crate) checkpoints: Vec<Saved>,
    pub(crate) checkpoints_taken: u64,
    /// The collector's buffer, kept to save making it again.
    pub(crate) survivors: Vec<u64>,
}

impl Vm {
    pub fn new(loader: Rc<dyn Loader>, config: Config) -> Vm {
        let heap_budget = (config.max_heap / 8).min(MAX_HEAP_WORDS);
        Vm {
            loader,
            heap_budget,
            repair: false,
            program: Program::new(),
            classes: Classes::default(),
            globals: Globals::default(),
            makers: Makers::default(),
            bounds: Bounds::default(),
            state: State {
                at: Position::IDLE,
                pending: Vec::new(),
                halt: None,
                result: Kind::Void,
                steps: 0,
                max_steps: config.max_steps.unwrap_or(u64::MAX),
                standing: Rc::default(),
                raised: Vec::new(),
                substitutes: Vec::new(),
                output_start: [0; 2],
                clock: 0,
                hashes: 0,
                seeds: 1,
            },
            stack: vec![0; STACK_WORDS],
            heap: Heap::new(heap_budget, config.gc_stress),
            interned: Interned::default(),
            world: World::new(),
            checkpoints: Vec::new(),
            checkpoints_taken: 0,
            survivors: Vec::new(),
            config,
        }
    }

    pub fn loader(&self) -> &Rc<dyn Loader> {
        &self.loader
    }

    /// Whether failures at sites stop the VM. It starts off, and a rollback does not change it.
    pub fn set_repair(&mut self, on: bool) {
        self.repair = on;
    }

    /// Starts the count of steps, the output, the standing actions and the raised sites afresh.
    pub fn begin_lap(&mut self) {
        self.state.clock = self.lap_clock();
        self.state.steps = 0;
        // A lap may have ended inside a test's timeout, which lowers the limit.
        self.state.max_steps = self.config.max_steps.unwrap_or(u64::MAX);
        self.state.standing = Rc::default();
        self.state.raised.clear();
        self.state.output_start = self.checkpoints.last().map_or([0; 2], |saved| saved.output);
        for (captured, start) in self.world.captured.iter_mut().zip(self.state.output_start) {
            captured.truncate(start);
        }
    }

    /// The steps of this lap so far.
    pub fn steps(&self) -> u64 {
        self.state.steps
    }

    /// Counts the work of a native, in elements, against the budget of steps.
    pub fn charge(&mut self, work: usize) -> Outcome<()> {
        self.state.steps = self.state.steps.saturating_add((work / WORK_PER_STEP) as u64);
        if self.state.steps > self.state.max_steps { Err(Abort::Budget(Budget::Steps)) } else { Ok(()) }
    }

    /// Work past which [`Vm::charge`] is sure to fail, for a native that cannot know its work beforehand.
    pub fn work_left(&self) -> usize {
        let steps = self.state.max_steps.saturating_sub(self.state.steps).saturating_add(1);
        usize::try_from(steps).unwrap_or(usize::MAX).saturating_mul(WORK_PER_STEP)
    }

    /// Runs a static method, after initialising its class unless it is hidden. Abandons any run that has not ended.
    ///
    /// # Panics
    /// If the arguments do not fit the parameters.
    pub fn call(&mut self, method: MethodId, args: &[Arg]) -> Event {
        self.state.at = Position::IDLE;
        self.state.pending.clear();
        self.state.substitutes.clear();
        self.state.halt = None;
        let started = self.start(method, args);
        self.run(started)
    }

    fn start(&mut self, method: MethodId, args: &[Arg]) -> Flow {
        let info = self.loader.method(method);
        let is_ref = args.iter().map(|arg| !matches!(arg, Arg::Int(_) | Arg::Bool(_)));
        assert!(is_ref.eq(info.params.iter().map(|&kind| kind == Kind::Ref)), "wrong arguments for {}", info.name);
        let words = args.iter().map(|&arg| self.argument(arg)).collect::<Outcome<Vec<u64>>>()?;
        self.enter(method, &words)?;
        if info.hidden { Ok(()) } else { self.initialise(info.class) }
    }

    fn argument(&mut self, arg: Arg) -> Outcome<u64> {
        Ok(match arg {
            Arg::Int(value) => value.into_word(),
            Arg::Bool(value) => value.into_word(),
            Arg::Text(text) => self.new_text(text)?.word(),
            Arg::Texts(texts) => self.new_text_array(texts)?.word(),
            Arg::Class(class) => self.class_object(class)?.word(),
            Arg::Object(object) => object.into_word(),
        })
    }

    /// Pushes the frame of a call from Rust.
    pub(crate) fn enter(&mut self, method: MethodId, args: &[u64]) -> Flow {
        let entry = self.entry(method)?;
        self.state.result = self.program.locate(entry).0.method.as_ref().map_or(Kind::Void, |(_, info)| info.result);
        Ok(self.push_frame(entry, args, Purpose::Entry)?)
    }

    pub(crate) fn returned(&self, word: u64) -> Event {
        Event::Returned(match self.state.result {
            Kind::Void => Value::Void,
            Kind::Boolean => Value::Bool(word != 0),
            Kind::Float => Value::Double(f32::from_word(word).into()),
            Kind::Double => Value::Double(f64::from_word(word)),
            Kind::Ref => Value::Object(Ref::from_word(word)),
            Kind::Byte | Kind::Short | Kind::Char | Kind::Int | Kind::Long => Value::Int(word as i64),
        })
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.config.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }

    /// Runs on from the outcome of a first move, until there is an event.
    pub(crate) fn run(&mut self, mut flow: Flow) -> Event {
        loop {
            flow = match flow {
                Ok(()) => self.run_slice(),
                Err(Break::Abort(abort)) => self.abort(abort),
                Err(Break::Event(event)) => {
                    self.flush();
                    return event;
                }
            };
        }
    }

    fn run_slice(&mut self) -> Flow {
        let pause_at = self.state.steps.saturating_add(SLICE).min(self.state.max_steps);
        while self.state.steps <= pause_at {
            if self.interpret(pause_at) {
                self.step_slowly()?;
            }
        }
        self.flush();
        if self.state.steps > self.state.max_steps {
            Err(Event::Budget(Budget::Steps).into())
        } else if self.is_interrupted() {
            Err(Event::Interrupted.into())
        } else {
            Ok(())
        }
    }

    fn abort(&mut self, abort: Abort) -> Flow {
        let event = match abort {
            Abort::Throw { class, message } => return self.raise_named(class, message.as_deref()),
            Abort::TailCall(method, args) => {
                let args: Vec<u64> = args.into_iter().map(Word::into_word).collect();
                let entry = self.entry(method)?;
                return Ok(self.push_frame(entry, &args, Purpose::TailCall)?);
            }
            Abort::Budget(Budget::Heap) if self.config.heap_error && self.can_raise() => {
                return self.raise("outOfMemory", Some("Java heap space"), None);
            }
            Abort::Budget(budget) => Event::Budget(budget),
            Abort::Unsupported(name) => Event::Unsupported(name),
            Abort::Exit(status) => Event::Exited(status),
            Abort::OutputClosed => Event::OutputClosed,
        };
        Err(event.into())
    }
}
