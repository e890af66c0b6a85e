//! One thread's compiler and VM, and plain calls into the Java side.

use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, Loader, MethodId};
use brvm_compiler::Compiler;
use brvm_compiler::project::Project;
use brvm_runtime::{Arg, Checkpoint, Config, Event, Vm};
use smallvec::SmallVec;

use crate::catalog::Catalog;
use crate::{DEFAULT_MAX_STEPS, Model, Monitor, Options};

/// What all the threads of a workspace share.
#[derive(Clone)]
pub(crate) struct Setup {
    pub project: Arc<Project>,
    pub options: Options,
    pub monitor: Monitor,
    pub catalog: Arc<Catalog>,
}

/// What a machine is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// The real world, and no decision points.
    Exec,
    /// Isolated laps, and no decision points.
    Test,
    Repair,
}

/// The heap budget of a lap under repair, where none is given. Wrong decisions often start a loop that fills it.
const REPAIR_HEAP: usize = 256 << 20;

/// All that a machine fixes when it is made.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Build {
    mode: Mode,
    pub models: SmallVec<[Model; 4]>,
    pub max_steps: Option<u64>,
    pub max_heap: Option<usize>,
}

impl Build {
    pub fn new(options: &Options, mode: Mode) -> Build {
        let repairs = mode == Mode::Repair;
        Build {
            mode,
            models: options.models.iter().copied().filter(|_| repairs).collect(),
            max_steps: options.max_steps.or(repairs.then_some(DEFAULT_MAX_STEPS)),
            max_heap: options.max_heap.map(|max| max.try_into().unwrap_or(usize::MAX)),
        }
    }

    pub fn heap_budget(&self) -> usize {
        self.max_heap
            .unwrap_or_else(|| if self.mode == Mode::Repair { REPAIR_HEAP } else { Config::default().max_heap })
    }
}

pub(crate) struct Machine {
    pub build: Build,
    pub compiler: Rc<Compiler>,
    pub vm: Vm,
    pub monitor: Monitor,
    /// Before anything has run.
    base: Checkpoint,
}

impl Machine {
    pub fn new(setup: &Setup, build: Build) -> Machine {
        let mut points = brvm_compiler::Options::default();
        build.models.iter().for_each(|model| model.rules().enable(&mut points));
        let compiler = Rc::new(Compiler::new(setup.project.clone(), points));
        let project = setup.project.clone();
        let config = Config {
            max_steps: build.max_steps,
            max_heap: build.heap_budget(),
            heap_error: build.mode != Mode::Repair,
            real_world: build.mode == Mode::Exec,
            resources: Some(Rc::new(move |name| project.resource(name))),
            interrupt: Some(setup.monitor.interrupt.clone()),
            ..Config::default()
        };
        let mut vm = Vm::new(compiler.clone(), config);
        let base = vm.checkpoint();
        Machine { build, compiler, vm, monitor: setup.monitor.clone(), base }
    }

    /// Goes back to before anything ran, with repair off. Compiled code stays.
    pub fn reset(&mut self) {
        self.vm.set_repair(false);
        self.vm.rollback(self.base);
        self.vm.begin_lap();
    }

    /// A static method of the built-in library. The error is the event that ends a lap for want of it.
    pub fn builtin(&self, class: &str, name: &str, arity: usize) -> Result<MethodId, Event> {
        let method = self.compiler.find_class(class).and_then(|class| self.compiler.find_method(class, name, arity));
        method.ok_or_else(|| Event::Unsupported(format!("{class}.{name}")))
    }

    pub fn call_builtin(&mut self, class: &str, name: &str, args: &[Arg]) -> Event {
        self.builtin(class, name, args.len()).map_or_else(|absent| absent, |method| self.vm.call(method, args))
    }

    /// Whether a class is, or extends, the library class of that name.
    pub fn extends(&mut self, class: ClassId, name: &'static str) -> bool {
        self.vm.class_named(name).is_ok_and(|base| self.vm.is_subclass(class, base))
    }
}
