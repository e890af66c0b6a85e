//! Finding the methods that a user names as entries and oracles.

use brvm_bytecode::{ClassId, Kind, Loader, MethodId};
use brvm_compiler::Compiler;

use crate::{Error, Result};

/// The most candidates that an error lists.
const MOST_LISTED: usize = 20;
const STATIC: u32 = 0x8;

/// What a lap calls: a method or a test.
#[derive(Clone, Debug)]
pub struct Entry {
    /// `pkg.Class.method`, or `pkg.Class#method` for a test.
    pub name: String,
    pub(crate) target: Target,
}

/// Named so that any thread's compiler can find it, as their ids differ.
#[derive(Clone, Debug)]
pub(crate) enum Target {
    Method(Callee),
    /// A binary class name, and a test as `brvm.junit.Launcher` names it.
    Test {
        class: String,
        test: String,
    },
}

impl Entry {
    pub(crate) fn method(callee: Callee) -> Entry {
        Entry { name: format!("{}.{}", callee.class, callee.method), target: Target::Method(callee) }
    }

    /// A test of a `@Nested` class comes as `Inner#method`.
    pub(crate) fn test(class: &str, test: &str) -> Entry {
        let name = match test.split_once('#') {
            Some((inner, method)) => format!("{class}${}#{method}", inner.replace('.', "$")),
            None => format!("{class}#{test}"),
        };
        Entry { name, target: Target::Test { class: class.into(), test: test.into() } }
    }
}

/// A method that can be launched.
#[derive(Clone, Debug)]
pub(crate) struct Callee {
    class: String,
    method: String,
    /// Its place among the class's methods of that name.
    overload: usize,
    pub takes_lap: bool,
}

impl Callee {
    fn new(compiler: &Compiler, class: ClassId, method: MethodId) -> Callee {
        let name = Loader::signature(compiler, method).name;
        let overload = compiler.methods_named(class, name).iter().position(|&other| other == method);
        Callee {
            class: compiler.binary_name(class),
            method: name.into(),
            overload: overload.expect("a method is among those of its name"),
            takes_lap: Loader::method(compiler, method).params.last() == Some(&Kind::Int),
        }
    }

    /// `flag` is the option that gave `Class.method`.
    pub fn named(compiler: &Compiler, flag: &str, name: &str) -> Result<Callee> {
        let Some((class_name, method_name)) = name.rsplit_once('.') else {
            return Err(Error::new(format!("{flag} takes `Class.method`, not `{name}`")));
        };
        let class = class_named(compiler, flag, class_name)?;
        let methods = compiler.methods_named(class, method_name);
        let launchable = methods.iter().copied().filter(|&method| compiler.launcher(method).is_ok());
        // As the `java` launcher does, prefer the overload that takes something.
        let params = |method| Loader::signature(compiler, method).params.len();
        let takes_args = |method| Loader::method(compiler, method).params.last() == Some(&Kind::Ref);
        let best = launchable.max_by_key(|&method| (params(method), takes_args(method) == (method_name == "main")));
        match (best, methods.first()) {
            (Some(method), _) => Ok(Callee::new(compiler, class, method)),
            (None, Some(&method)) => Err(compiler.launcher(method).expect_err("none can be launched").into()),
            (None, None) => {
                let members = Loader::members(compiler, class);
                let names = members.methods.iter().map(|&method| Loader::signature(compiler, method).name.to_owned());
                let message = format!("{flag} {name}: class `{class_name}` has no method `{method_name}`");
                Err(Error::with_hint(message, format!("its methods are: {}", listed(names))))
            }
        }
    }

    pub fn oracle(compiler: &Compiler, name: &str) -> Result<Callee> {
        let callee = Callee::named(compiler, "--oracle", name)?;
        let method = callee.resolve(compiler).0;
        let is_static = Loader::signature(compiler, method).modifiers & STATIC != 0;
        if is_static && Loader::method(compiler, method).result == Kind::Boolean {
            Ok(callee)
        } else {
            Err(Error::new(format!("--oracle {name}: an oracle must be a static method that returns `boolean`")))
        }
    }

    pub fn only_main(compiler: &Compiler) -> Result<Callee> {
        let callee = |&method: &MethodId| Callee::new(compiler, Loader::signature(compiler, method).class, method);
        match &compiler.main_methods()[..] {
            [only] => Ok(callee(only)),
            [] => Err(unparsed(compiler, "main").unwrap_or_else(|| {
                Error::with_hint("there is no `main` method to run", "name a method with `--entry Class.method`")
            })),
            several => {
                let names = listed(several.iter().map(|main| Entry::method(callee(main)).name));
                let message = format!("there are {} `main` methods: {names}", several.len());
                Err(Error::with_hint(message, "pick one with `--entry`"))
            }
        }
    }

    /// The method, and the one that launches it.
    pub fn resolve(&self, compiler: &Compiler) -> (MethodId, MethodId) {
        let class = compiler.find_class(&self.class).expect("another compiler found this class in the same project");
        let method = compiler.methods_named(class, &self.method)[self.overload];
        (method, compiler.launcher(method).expect("another compiler could launch this method"))
    }
}

/// The one class of the given paths with a simple, qualified or nested name.
pub(crate) fn class_named(compiler: &Compiler, flag: &str, name: &str) -> Result<ClassId> {
    let classes = compiler.user_classes_named(name);
    match classes[..] {
        [only] => Ok(only),
        [] => Err(unparsed(compiler, name.rsplit(['.', '$']).next().unwrap_or(name))
            .unwrap_or_else(|| Error::new(format!("{flag}: there is no class `{name}` in the given paths")))),
        _ => {
            let names = listed(classes.iter().map(|&class| compiler.binary_name(class)));
            Err(Error::with_hint(format!("{flag}: `{name}` could be any of {names}"), "give its qualified name"))
        }
    }
}

/// The syntax errors of the files that mention a word, which may be why it was not found.
fn unparsed(compiler: &Compiler, word: &str) -> Option<Error> {
    let project = compiler.project();
    let files = if word.is_empty() { Vec::new() } else { project.files_mentioning(word) };
    let errors: Vec<_> =
        files.into_iter().filter_map(|file| project.parsed(file).unit.as_ref().err().cloned()).collect();
    (!errors.is_empty()).then(|| errors.into())
}

pub(crate) fn listed(names: impl Iterator<Item = String>) -> String {
    let mut names: Vec<String> = names.collect();
    names.dedup();
    if names.len() > MOST_LISTED {
        let rest = names.drain(MOST_LISTED..).count();
        names.push(format!("and {rest} more"));
    }
    if names.is_empty() { "none".into() } else { names.join(", ") }
}
