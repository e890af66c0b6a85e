//! Turning the members of one class into a VM that can call them.

use std::path::Path;
use std::rc::Rc;
use std::sync::{Arc, LazyLock};

use brvm_bytecode::{Loader, MethodId, Thunk};
use brvm_compiler::project::{Library, Project, ProjectOptions, read_library};
use brvm_compiler::{Compiler, Offer, Options};
use brvm_runtime::{Arg, Config, Event, Stop, Stream, Value, Vm};

static LIBRARY: LazyLock<Library> =
    LazyLock::new(|| read_library(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../stdlib")).unwrap());

pub const NULLS: Options =
    Options { null_points: true, arith_points: false, bounds_points: false, exception_points: false };

/// Compiles `members` as the body of a class `Main`, whose first line is theirs.
pub fn compile(members: &str, options: Options) -> Rc<Compiler> {
    let texts = vec![("Main.java".to_owned(), format!("import java.util.*; class Main {{ {members} }}"))];
    let project = Project::open(&ProjectOptions { texts, ..ProjectOptions::default() }, *LIBRARY).unwrap();
    let compiler = Compiler::new(Arc::new(project), options);
    for file in compiler.project().user_files() {
        let errors = compiler.check_file(file);
        assert!(errors.is_empty(), "{:?}", errors.iter().map(|error| &error.message).collect::<Vec<_>>());
    }
    Rc::new(compiler)
}

pub fn method(compiler: &Compiler, name: &str) -> MethodId {
    compiler.methods_named(compiler.user_classes_named("Main")[0], name)[0]
}

pub fn thunk(offers: &[Offer], text: &str) -> Thunk {
    offers.iter().find(|offer| offer.text == text).unwrap_or_else(|| panic!("{text} is not offered")).thunk
}

pub struct Program {
    pub compiler: Rc<Compiler>,
    pub vm: Vm,
}

impl Program {
    pub fn new(members: &str) -> Program {
        Program::with(members, NULLS, Config::default())
    }

    pub fn with(members: &str, options: Options, config: Config) -> Program {
        let compiler = compile(members, options);
        Program { vm: Vm::new(compiler.clone(), config), compiler }
    }

    /// Calls a static method that takes `int`s.
    pub fn call(&mut self, name: &str, args: &[i32]) -> Event {
        let args: Vec<Arg> = args.iter().copied().map(Arg::Int).collect();
        self.vm.call(method(&self.compiler, name), &args)
    }

    /// Calls a method, and describes how it ended.
    pub fn run(&mut self, name: &str, args: &[i32]) -> String {
        let event = self.call(name, args);
        self.describe(event)
    }

    /// Calls a method with repair on, up to its first stop.
    pub fn stop_in(&mut self, name: &str) -> Stop {
        self.vm.set_repair(true);
        match self.call(name, &[]) {
            Event::Stopped(stop) => stop,
            other => panic!("no stop, but {}", self.describe(other)),
        }
    }

    pub fn describe(&mut self, event: Event) -> String {
        match event {
            Event::Returned(Value::Int(value)) => value.to_string(),
            Event::Returned(Value::Object(Some(text))) => self.vm.text(text),
            Event::Threw(throwable) => format!("threw {}", self.compiler.class(self.vm.class_of(throwable)).name),
            Event::Stopped(stop) => format!("stopped at {}", self.compiler.point(stop.site).expression),
            Event::Trapped(trap) => format!("trapped: {}", self.compiler.trap(trap).message),
            other => format!("{other:?}"),
        }
    }

    pub fn printed(&self) -> String {
        String::from_utf8_lossy(self.vm.output(Stream::Out)).into_owned()
    }
}
