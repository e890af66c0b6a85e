//! Listing JUnit tests and running them with repair off, each from a fresh state.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use brvm_bytecode::Loader;
use brvm_compiler::Compiler;
use brvm_runtime::{Arg, Event, Value};

use crate::crew::{Bench, Crew};
use crate::ending::Detail;
use crate::entry::{Target, class_named, listed};
use crate::machine::{Machine, Mode, Setup};
use crate::{Ending, Entry, Error, Outcome, Result, TestResult, TestStatus, Unit};

const LAUNCHER: &str = "brvm.junit.Launcher";
/// The name, as in JUnit, of the test that stands for a class whose tests cannot be listed.
const UNLISTED: &str = "initializationError";

/// A test that has been listed.
pub(crate) struct Test {
    pub entry: Entry,
    pub disabled: bool,
    /// Why it could not even be listed. It then stands for its whole class.
    pub broken: Option<Arc<Ending>>,
}

/// The tests of one class that a user asks for.
struct Request {
    class: String,
    /// `pkg.Outer$Inner` or `pkg.Class#method`: how the names of the wanted entries begin.
    prefix: String,
}

impl Request {
    fn parse(compiler: &Compiler, name: &str) -> Result<Request> {
        let (class_name, method) = name.split_at(name.find('#').unwrap_or(name.len()));
        let mut class = class_named(compiler, "--test", class_name)?;
        let prefix = compiler.binary_name(class) + method;
        const STATIC: u32 = 0x8;
        while let Some(outer) =
            Some(compiler.outline(class)).filter(|it| it.modifiers & STATIC == 0).and_then(|it| it.enclosing)
        {
            class = outer;
        }
        Ok(Request { class: compiler.binary_name(class), prefix })
    }

    fn wants(&self, entry: &Entry) -> bool {
        begins(&entry.name, &self.prefix)
    }
}

/// Whether `name` is `prefix`, or something within it.
fn begins(name: &str, prefix: &str) -> bool {
    name.strip_prefix(prefix).is_some_and(|rest| rest.is_empty() || rest.starts_with(['#', '$', '[', '(']))
}

impl Machine {
    pub fn start_test(&mut self, class: &str, test: &str) -> Event {
        if test == UNLISTED { self.launch("methods", class, None) } else { self.launch("run", class, Some(test)) }
    }

    /// Calls a method of the launcher, with a class and perhaps the name of a test.
    fn launch(&mut self, method: &str, class: &str, test: Option<&str>) -> Event {
        let Some(class) = self.compiler.find_class(class) else { return Event::Unsupported(class.into()) };
        let args: Vec<Arg> = std::iter::once(Arg::Class(class)).chain(test.map(Arg::Text)).collect();
        self.call_builtin(LAUNCHER, method, &args)
    }

    /// Each line of a listing, as a name and a state.
    fn listing(&mut self, method: &str, class: &str, test: Option<&str>) -> Result<Vec<(String, String)>, Event> {
        self.reset();
        match self.launch(method, class, test) {
            Event::Returned(Value::Object(Some(lines))) => {
                let split = |line: String| line.rsplit_once('\t').map(|(name, state)| (name.into(), state.into()));
                Ok(self.vm.texts(lines).into_iter().flatten().filter_map(split).collect())
            }
            other => Err(other),
        }
    }

    fn tests(&mut self, request: &Request) -> Result<Vec<Test>, Box<Ending>> {
        let class = &request.class;
        let methods = self.listing("methods", class, None).map_err(|event| self.ending(&event, Detail::Full))?;
        let mut tests = Vec::new();
        for (name, state) in methods {
            let entry = Entry::test(class, &name);
            if state == "params" && (request.wants(&entry) || begins(&request.prefix, &entry.name)) {
                // Where the cases cannot be counted, running the test meets the same failure and reports it.
                let cases = self.listing("cases", class, Some(&name)).unwrap_or_default();
                if !cases.is_empty() {
                    tests.extend(cases.iter().map(|case| Test::new(Entry::test(class, &case.0), false)));
                    continue;
                }
            }
            tests.push(Test::new(entry, state == "skip"));
        }
        tests.retain(|test| request.wants(&test.entry));
        Ok(tests)
    }

    /// `None` if it was interrupted.
    fn run_test(&mut self, class: &str, test: &str) -> Option<(TestStatus, Option<Arc<Ending>>)> {
        match self.start_test(class, test) {
            Event::Interrupted => None,
            Event::Returned(Value::Bool(false)) => Some((TestStatus::Skipped, None)),
            event if self.outcome(&event) == Outcome::Passed => Some((TestStatus::Passed, None)),
            event => Some(failed(self.ending(&event, Detail::Full).into())),
        }
    }
}

impl Test {
    fn new(entry: Entry, disabled: bool) -> Test {
        Test { entry, disabled, broken: None }
    }
}

fn failed(ending: Arc<Ending>) -> (TestStatus, Option<Arc<Ending>>) {
    (if ending.outcome == Outcome::Unsupported { TestStatus::Unsupported } else { TestStatus::Failed }, Some(ending))
}

/// Keeps a fault of brvm's own to the one test that met it. The thread then starts over with a new machine.
fn guarded<T>(bench: &mut Bench, work: impl FnOnce(&mut Bench) -> T) -> Result<T, Box<Ending>> {
    catch_unwind(AssertUnwindSafe(|| work(bench))).map_err(|panic| {
        *bench = Bench::default();
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Ending::new(Outcome::Unsupported, format!("an internal error of brvm: {}", message.unwrap_or("unknown"))).into()
    })
}

/// The tests that are named (`Class` or `Class#method`), or all of them.
pub(crate) fn list(setup: &Setup, crew: &mut Crew, mode: Mode, names: &[String]) -> Result<Vec<Test>> {
    list_among(setup, crew, mode, names, |_| true)
}

/// Where no test is named, only those of the classes that `keep` takes by their binary names.
pub(crate) fn list_among(
    setup: &Setup,
    crew: &mut Crew,
    mode: Mode,
    names: &[String],
    keep: impl FnMut(&String) -> bool,
) -> Result<Vec<Test>> {
    let compiler = crew.own.machine(setup, mode).compiler.clone();
    let requests: Vec<Request> = if names.is_empty() {
        let classes = compiler.test_classes().into_iter().map(|class| compiler.binary_name(class));
        classes.filter(keep).map(|class| Request { prefix: class.clone(), class }).collect()
    } else {
        names.iter().map(|name| Request::parse(&compiler, name)).collect::<Result<_>>()?
    };
    let listings = crew.map(&requests, 1, |bench, request| {
        if setup.monitor.interrupted() {
            return Vec::new();
        }
        guarded(bench, |bench| bench.machine(setup, mode).tests(request)).flatten().unwrap_or_else(|why| {
            let entry = Entry::test(&request.class, UNLISTED);
            vec![Test { broken: Some(why.into()), ..Test::new(entry, false) }]
        })
    });
    let unmatched = names.iter().zip(&requests).zip(&listings).find(|(_, tests)| tests.is_empty());
    if let Some(((name, request), _)) = unmatched.filter(|_| !setup.monitor.interrupted()) {
        let whole = Request { class: request.class.clone(), prefix: request.class.clone() };
        let tests = crew.own.machine(setup, mode).tests(&whole).unwrap_or_default();
        let names = tests.iter().map(|test| test.entry.name[whole.class.len()..].trim_start_matches('#').to_owned());
        let hint = format!("the tests of `{}` are: {}", whole.class, listed(names));
        return Err(Error::with_hint(format!("--test {name}: there is no such test"), hint));
    }
    let mut seen = hashbrown::HashSet::new();
    Ok(listings.into_iter().flatten().filter(|test| seen.insert(test.entry.name.clone())).collect())
}

/// A result for each test, or `None` for one that an interrupt kept from ending.
pub(crate) fn run(setup: &Setup, crew: &mut Crew, mode: Mode, tests: &[Test]) -> Vec<Option<TestResult>> {
    let done = AtomicU64::new(0);
    // Neighbours share their code, which each thread must compile for itself.
    let chunk = (tests.len() / (64 * crew.jobs())).clamp(1, 32);
    crew.map(tests, chunk, |bench, test| {
        let Target::Test { class, test: name } = &test.entry.target else { unreachable!("only tests are listed") };
        let (status, failure) = match &test.broken {
            _ if setup.monitor.interrupted() => return None,
            _ if test.disabled => (TestStatus::Skipped, None),
            Some(why) => failed(why.clone()),
            None => guarded(bench, |bench| bench.machine(setup, mode).run_test(class, name))
                .unwrap_or_else(|why| Some(failed(why.into())))?,
        };
        setup.monitor.report("", Unit::Tests, done.fetch_add(1, Ordering::Relaxed) + 1, Some(tests.len() as u64));
        Some(TestResult { entry: test.entry.name.clone(), status, failure })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_ends_only_its_own_test() {
        let mut crew = Crew::new(2);
        let outcomes = crew.map(&[1, 2, 3], 1, |bench, &number| {
            guarded(bench, |_| assert!(number != 2, "broken")).map_err(|ending| (ending.outcome, ending.detail))
        });
        assert_eq!(outcomes, [Ok(()), Err((Outcome::Unsupported, "an internal error of brvm: broken".into())), Ok(())]);
    }
}
