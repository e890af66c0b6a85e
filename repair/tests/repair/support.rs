//! Opening a program that is held in a string, and spelling its results.

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use brvm_repair::{
    Decision, Entry, EntryResult, Library, Monitor, Options, ProjectOptions, Result, Results, STACK_SIZE, Selection,
    Workspace,
};

static LIBRARY: LazyLock<Library> = LazyLock::new(|| {
    let mut classes = Vec::new();
    read_classes(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../stdlib"), "", &mut classes);
    classes.sort();
    classes.leak()
});

fn read_classes(folder: &Path, package: &str, classes: &mut Vec<(&'static str, &'static str)>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = format!("{package}{}", path.file_stem().unwrap().to_str().unwrap());
        if path.is_dir() {
            read_classes(&path, &format!("{name}."), classes);
        } else if path.extension().is_some_and(|extension| extension == "java") {
            classes.push((name.leak(), fs::read_to_string(path).unwrap().leak()));
        }
    }
}

pub fn with_workspace<T: Send>(source: &str, options: Options, work: impl FnOnce(&mut Workspace) -> T + Send) -> T {
    let sources = ProjectOptions { texts: vec![("Main.java".into(), source.into())], ..ProjectOptions::default() };
    with_project(&sources, options, work)
}

pub fn with_project<T: Send>(
    sources: &ProjectOptions,
    options: Options,
    work: impl FnOnce(&mut Workspace) -> T + Send,
) -> T {
    let work = || work(&mut Workspace::open(sources, *LIBRARY, options, Monitor::default()).unwrap());
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, work).unwrap();
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Does a command on `Main.lap` if the program has one, and else on its default entries.
pub fn perform<T: Send>(
    source: &str,
    options: Options,
    command: impl FnOnce(&mut Workspace, &[Entry]) -> Result<T> + Send,
) -> Result<T> {
    let entries = Vec::from_iter(source.contains("void lap(").then(|| "Main.lap".into()));
    with_workspace(source, options, |workspace| {
        let entries = workspace.entries(&Selection { entries, ..Selection::default() })?;
        command(workspace, &entries)
    })
}

#[track_caller]
fn only_entry(results: Result<Results>) -> EntryResult {
    let mut results = results.unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(results.entries.len(), 1);
    results.entries.remove(0)
}

#[track_caller]
pub fn run(source: &str, options: Options) -> EntryResult {
    only_entry(perform(source, options, Workspace::run))
}

#[track_caller]
pub fn explore(source: &str, options: Options) -> EntryResult {
    only_entry(perform(source, options, Workspace::explore))
}

pub fn spell(decisions: &[std::sync::Arc<Decision>]) -> String {
    let one = |decision: &Decision| format!("{}: {} {}", decision.point.expression, decision.strategy, decision.value);
    decisions.iter().map(|decision| one(decision).trim_end().to_owned()).collect::<Vec<_>>().join(" ; ")
}

/// Each sequence with its outcome: `name: S3 = passed`.
pub fn leaves(entry: &EntryResult) -> Vec<String> {
    entry.sequences.iter().map(|leaf| format!("{} = {}", spell(&leaf.decisions), leaf.ending.outcome)).collect()
}

pub fn patches(entry: &EntryResult) -> Vec<String> {
    entry.portfolio().iter().map(|patch| spell(&patch.decisions)).collect()
}

pub fn handled(entry: &EntryResult) -> u64 {
    entry.run.as_ref().unwrap().handled
}

pub fn json(results: &Results) -> String {
    let mut bytes = Vec::new();
    results.write_json(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// Two points of eight decisions each, and so 57 sequences, of which 8 pass.
pub const GEARS: &str = "
enum Gear { LOW, MIDDLE, HIGH }
class Bicycle {
    Gear front, rear;
    int ratio;
    void shift() {
        ratio += front.ordinal();
        change(null);
    }
    void change(Gear wanted) {
        front = null;
        ratio += wanted.ordinal();
    }
}
class Main {
    public static void main(String[] args) {
        Bicycle bicycle = new Bicycle();
        bicycle.shift();
        assert bicycle.ratio == 3;
    }
}";
