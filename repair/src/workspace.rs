//! An open project, and the commands on it.

use std::sync::Arc;

use brvm_compiler::project::{FileId, Library, Project, ProjectOptions};
use brvm_grammar::{Diagnostic, Severity};
use brvm_runtime::{Arg, Console, Event, Stream, Value};

use crate::crew::Crew;
use crate::ending::{DISPLAY, Detail};
use crate::entry::Callee;
use crate::junit::{self, Test};
use crate::listing::listings;
use crate::machine::{Build, Machine, Mode, Setup};
use crate::script::Script;
use crate::{
    Command, Ending, Entry, EntryResult, Error, Listing, Monitor, Options, Outcome, Result, Results, Selection,
    TestResults, TestStatus,
};

/// A project with its compiler and VM. It stays on the thread that opened it, which needs [`STACK_SIZE`](crate::STACK_SIZE).
pub struct Workspace {
    pub(crate) setup: Setup,
    pub(crate) crew: Crew,
    /// What was left out when entries were picked, and why a portfolio was not saved.
    pub(crate) notes: Vec<Diagnostic>,
}

/// What `check` found.
pub struct Checked {
    pub files: usize,
    /// By file, then by place.
    pub diagnostics: Vec<Diagnostic>,
}

/// How a program under `exec` ended.
pub struct Exit {
    /// The program's own status; 1 after an uncaught throwable; 2 if unsupported or past a budget.
    pub status: i32,
    /// An uncaught throwable's stack trace has already gone to the console, as in Java.
    pub ending: Arc<Ending>,
}

impl Workspace {
    pub fn open(sources: &ProjectOptions, library: Library, options: Options, monitor: Monitor) -> Result<Workspace> {
        options.validate()?;
        Ok(Workspace::of(Arc::new(Project::open(sources, library)?), options, monitor))
    }

    pub(crate) fn of(project: Arc<Project>, options: Options, monitor: Monitor) -> Workspace {
        let crew = Crew::new(options.jobs);
        Workspace { setup: Setup { project, options, monitor, catalog: Arc::default() }, crew, notes: Vec::new() }
    }

    /// What has been assumed or left out so far. Files are read on first need, so ask when the work is done.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        [self.setup.project.warnings(), &self.setup.project.late_warnings(), &self.notes].concat()
    }

    /// Changes the options for later commands, keeping what has been compiled where it can.
    pub fn set_options(&mut self, options: Options) -> Result<()> {
        options.validate()?;
        if options.jobs != self.setup.options.jobs {
            self.crew = Crew::new(options.jobs);
        }
        self.setup.options = options;
        Ok(())
    }

    pub fn check(&mut self) -> Checked {
        self.check_in(Mode::Test)
    }

    fn check_in(&mut self, mode: Mode) -> Checked {
        let setup = &self.setup;
        let files: Vec<FileId> = setup.project.user_files().collect();
        let found = self.crew.map(&files, 8, |bench, &file| bench.machine(setup, mode).compiler.check_file(file));
        Checked { files: files.len(), diagnostics: found.concat() }
    }

    /// What is absent is left to matter when it is executed.
    fn refuse_errors(&mut self, mode: Mode) -> Result<()> {
        let mut errors = self.check_in(mode).diagnostics;
        errors.retain(|diagnostic| diagnostic.severity == Severity::Error);
        if errors.is_empty() { Ok(()) } else { Err(errors.into()) }
    }

    /// The calling thread's machine. Files that were given one by one are checked whole first.
    fn machine(&mut self, mode: Mode) -> Result<&mut Machine> {
        self.crew.fit_in_memory(Build::new(&self.setup.options, mode).heap_budget());
        if self.setup.project.is_single_file() {
            self.refuse_errors(mode)?;
        }
        Ok(self.crew.own.machine(&self.setup, mode))
    }

    /// Every method of the given sources, in source order.
    pub fn disasm(&mut self) -> Result<Vec<Listing>> {
        self.refuse_errors(Mode::Repair)?;
        let compiler = &self.crew.own.machine(&self.setup, Mode::Repair).compiler;
        Ok(self.setup.project.user_files().flat_map(|file| listings(compiler, &self.setup.catalog, file)).collect())
    }

    /// Runs `Class.method`, or the only `main`, once with repair off and the real clock.
    pub fn exec(&mut self, entry: Option<&str>, args: &[String], console: Console) -> Result<Exit> {
        let machine = self.machine(Mode::Exec)?;
        let callee = match entry {
            Some(name) => Callee::named(&machine.compiler, "--entry", name)?,
            None => Callee::only_main(&machine.compiler)?,
        };
        machine.vm.connect(console);
        let mut event = machine.vm.call(callee.resolve(&machine.compiler).1, &[Arg::Texts(args), Arg::Int(1)]);
        let mut is_reported = false;
        if let Event::Threw(thrown) = event {
            machine.vm.begin_lap();
            (event, is_reported) = match machine.call_builtin(DISPLAY, "uncaught", &[Arg::Object(Some(thrown))]) {
                Event::Returned(Value::Object(Some(thrown))) => (Event::Threw(thrown), true),
                other => (other, false),
            };
        }
        let ending = machine.ending(&event, Detail::Full);
        if matches!(event, Event::Threw(_)) && !is_reported {
            let report = format!("Exception in thread \"main\" {}", ending.stack_trace);
            // With the streams closed, there is nobody left to tell.
            let _ = machine.vm.write(Stream::Err, report.as_bytes());
        }
        let status = match (event, ending.outcome) {
            (Event::Exited(status), _) => status,
            (_, Outcome::Passed) => 0,
            (_, Outcome::Assertion | Outcome::Exception) => 1,
            (_, Outcome::Budget | Outcome::Unsupported) => 2,
        };
        Ok(Exit { status, ending: ending.into() })
    }

    /// Runs the named tests (`Class` or `Class#method`), or all of them, with repair off.
    pub fn test(&mut self, names: &[String]) -> Result<TestResults> {
        let (tests, unparsed) = self.tests(Mode::Test, names)?;
        let interrupted = |setup: &Setup| setup.monitor.interrupted();
        if tests.is_empty() && unparsed.is_empty() && !interrupted(&self.setup) {
            return Err(Error::new("there are no JUnit tests in the given paths"));
        }
        let tests = junit::run(&self.setup, &mut self.crew, Mode::Test, &tests).into_iter().flatten().collect();
        Ok(TestResults { interrupted: interrupted(&self.setup), tests, unparsed })
    }

    /// The tests that are named; or all of them, and why others could not be listed.
    pub(crate) fn tests(&mut self, mode: Mode, names: &[String]) -> Result<(Vec<Test>, Vec<Diagnostic>)> {
        let compiler = &self.machine(mode)?.compiler;
        let unparsed = if names.is_empty() { compiler.unparsed_test_files() } else { Vec::new() };
        let tests = junit::list(&self.setup, &mut self.crew, mode, names)?;
        Ok((tests, unparsed.into_iter().map(|(_, why)| why).collect()))
    }

    /// The entries that a selection names. Empty if it names none and the project's tests all pass.
    pub fn entries(&mut self, selection: &Selection) -> Result<Vec<Entry>> {
        let compiler = self.machine(Mode::Repair)?.compiler.clone();
        let named = selection.entries.iter().map(|name| Callee::named(&compiler, "--entry", name).map(Entry::method));
        let mut entries = named.collect::<Result<Vec<Entry>>>()?;
        if !selection.tests.is_empty() {
            let tests = self.tests(Mode::Repair, &selection.tests)?.0;

            entries.extend(tests.into_iter().filter(|test| !test.disabled).map(|test| test.entry));
            if entries.is_empty() && !self.setup.monitor.interrupted() {
                return Err(Error::new(format!("--test {}: every such test is disabled", selection.tests.join(", "))));
            }
        } else if entries.is_empty() {
            entries = match self.tests(Mode::Repair, &[])? {
                _ if self.setup.monitor.interrupted() => Vec::new(),
                (tests, unparsed) if tests.is_empty() && unparsed.is_empty() => {
                    vec![Entry::method(Callee::only_main(&compiler)?)]
                }
                (tests, unparsed) => self.failing(&tests, unparsed)?,
            };
        }
        let mut seen = hashbrown::HashSet::new();
        entries.retain(|entry| seen.insert(entry.name.clone()));
        Ok(entries)
    }

    /// The tests that fail. Those that cannot be run are left out with a warning, unless nothing else is amiss.
    fn failing(&mut self, tests: &[Test], unparsed: Vec<Diagnostic>) -> Result<Vec<Entry>> {
        let results = junit::run(&self.setup, &mut self.crew, Mode::Repair, tests);
        let with_status = |status| -> Vec<Entry> {
            let tests = tests.iter().zip(&results);
            let chosen = tests.filter(|(_, result)| result.as_ref().is_some_and(|result| result.status == status));
            chosen.map(|(test, _)| test.entry.clone()).collect()
        };
        let (failed, unsupported) = (with_status(TestStatus::Failed), with_status(TestStatus::Unsupported));
        if failed.is_empty() {
            return if unparsed.is_empty() { Ok(unsupported) } else { Err(unparsed.into()) };
        }
        let left_out = [
            ("tests that need something that brvm lacks", unsupported.len()),
            ("test files that do not parse", unparsed.len()),
        ];
        for (what, count) in left_out.into_iter().filter(|&(_, count)| count > 0) {
            let note =
                Diagnostic::general(format!("{what} were left out: {count}")).with_hint("`brvm test` names them");
            self.notes.push(Diagnostic { severity: Severity::Warning, ..note });
        }
        Ok(failed)
    }

    /// What a lap of the entry is, under the present options.
    pub(crate) fn script(&mut self, entry: &Entry) -> Result<Arc<Script>> {
        let options = &self.setup.options;
        let compiler = &self.crew.own.machine(&self.setup, Mode::Repair).compiler;
        let oracle = options.oracle.as_deref().map(|name| Callee::oracle(compiler, name)).transpose()?;
        Ok(Arc::new(Script::new(entry, oracle, options)))
    }

    /// How the entry's first failing lap ends with repair off, or else its last. `None` after an interrupt.
    pub fn baseline(&mut self, entry: &Entry) -> Result<Option<Arc<Ending>>> {
        let script = self.script(entry)?;
        Ok(self.crew.own.player(&self.setup, Mode::Repair).enter(&script).ok().map(|opening| opening.ending))
    }

    /// Does a command for each entry, until one is interrupted before it has anything to show.
    pub(crate) fn for_each_entry(
        &mut self,
        command: Command,
        entries: &[Entry],
        mut work: impl FnMut(&mut Workspace, &Arc<Script>) -> Result<Option<EntryResult>>,
    ) -> Result<Results> {
        let mut done = Vec::new();
        for entry in entries {
            let script = self.script(entry)?;
            done.extend(work(self, &script)?);
            if self.setup.monitor.interrupted() {
                break;
            }
        }
        Ok(Results {
            command,
            shard: self.setup.options.shard.filter(|_| command != Command::Run),
            interrupted: self.setup.monitor.interrupted(),
            unsaved: false,
            libraries: self.setup.project.lib_names(),
            entries: done,
        })
    }
}
