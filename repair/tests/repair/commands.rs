//! Tests as entries, the limit of `explore`, sweeps and step sessions.

use brvm_repair::{Options, Position, ProjectOptions, Selection, Status, SweepOptions, TestStatus, sweep_saved};

use crate::support::{GEARS, explore, leaves, perform, spell, with_project, with_workspace};

const SUITE: &str = r#"
import static org.junit.jupiter.api.Assertions.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
class Cart { static int made; String name; Cart() { made++; } int size() { return name.length(); } }
class CartTest {
    @Test void first() { new Cart(); assertEquals(1, Cart.made); }
    @Test void second() { new Cart(); assertEquals(1, Cart.made); }
    @Test void expects() { assertThrows(NullPointerException.class, () -> new Cart().size()); }
    @Test void ownNull() { String s = null; s.length(); }
    @Test void lacks() { new javax.swing.JFrame(); }
    @Test void assumes() { Assumptions.assumeTrue(new Cart().size() == 1); }
    @Disabled @Test void later() { fail(); }
    @ParameterizedTest @ValueSource(ints = {0, 1}) void sizes(int n) { assertEquals(0, n * n); }
    @Nested class Empty { @Test void size() { assertEquals(0, new Cart().size()); } }
}"#;

#[test]
fn each_test_runs_alone_and_gets_its_status() {
    let results = with_workspace(SUITE, Options::default(), |workspace| workspace.test(&[])).unwrap();
    let with = |status| {
        let tests = results.tests.iter().filter(|test| test.status == status);
        let mut names: Vec<&str> = tests.map(|test| test.entry.trim_start_matches("CartTest")).collect();
        names.sort_unstable();
        names
    };
    assert_eq!(with(TestStatus::Passed), ["#expects", "#first", "#second", "#sizes[1]"]);
    assert_eq!(with(TestStatus::Failed), ["#assumes", "#ownNull", "#sizes[2]", "$Empty#size"]);
    assert_eq!((with(TestStatus::Skipped), with(TestStatus::Unsupported)), (vec!["#later"], vec!["#lacks"]));
}

#[test]
fn a_file_that_does_not_compile_stops_only_the_tests_that_need_it() {
    let folder = tempfile::TempDir::new().unwrap();
    let suite =
        "public class Suite { @org.junit.Test public void a() { Unparsed.f(); } @org.junit.Test public void b() {}
        @org.junit.Test public void c() { Mistyped.bad(); } @org.junit.Test public void d() { Mistyped.good(); } }";
    for (name, text) in [
        ("Suite", suite),
        ("Unparsed", "class Unparsed { int = ; }"),
        ("Mistyped", "class Mistyped { static void good() {} static void bad() { int n = true; } }"),
        ("Torn", "import org.junit.Test; class Torn {"),
    ] {
        std::fs::write(folder.path().join(format!("{name}.java")), text).unwrap();
    }
    let sources = ProjectOptions { paths: vec![folder.path().into()], ..ProjectOptions::default() };
    let mut results = with_project(&sources, Options::default(), |workspace| workspace.test(&[])).unwrap();
    results.tests.sort_by(|a, b| a.entry.cmp(&b.entry));
    let statuses: Vec<_> = results.tests.iter().map(|test| test.status.name()).collect();
    assert_eq!(statuses, ["unsupported", "passed", "unsupported", "passed"]);
    assert_eq!((results.unparsed.len(), results.exit_status()), (1, 2));
}

#[test]
fn exec_hands_an_uncaught_throwable_to_the_handler_of_the_program() {
    let source = "class Main { public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> System.exit(thrown.getMessage().length()));
        throw new IllegalStateException(args[0]); } }";
    let exit = with_workspace(source, Options::default(), |workspace| {
        let console = brvm_repair::Console {
            input: Box::new(std::io::empty()),
            output: Box::new(std::io::sink()),
            error: Box::new(std::io::sink()),
        };
        workspace.exec(None, &["seven..".into()], console)
    });
    assert_eq!(exit.unwrap().status, 7);
}

#[test]
fn tests_are_picked_by_class_method_case_or_failure() {
    with_workspace(SUITE, Options::default(), |workspace| {
        let mut names = |test: &str| {
            let selection =
                Selection { tests: test.split_whitespace().map(String::from).collect(), entries: Vec::new() };
            let entries = workspace.entries(&selection).map_err(|error| error.to_string())?;
            Ok::<_, String>(entries.into_iter().map(|entry| entry.name).collect::<Vec<_>>())
        };
        assert_eq!(names("").unwrap().len(), 4);
        assert_eq!(names("CartTest").unwrap().len(), 9);
        assert_eq!(names("CartTest#sizes CartTest#sizes[2]").unwrap(), ["CartTest#sizes[1]", "CartTest#sizes[2]"]);
        assert_eq!(names("CartTest.Empty#size").unwrap(), ["CartTest$Empty#size"]);
        assert!(names("CartTest#firs").unwrap_err().contains("second"));
        assert!(workspace.warnings()[0].message.contains("left out: 1"));
    });
}

#[test]
fn test_code_is_not_repaired_and_a_skipped_test_is_no_patch() {
    let results = perform(SUITE, Options::default(), |workspace, entries| workspace.explore(entries)).unwrap();
    let entry = |name: &str| results.entries.iter().find(|entry| entry.entry.ends_with(name)).unwrap();
    assert_eq!(entry("#ownNull").status, Status::NoDecisionPoint);
    assert!(leaves(entry("#assumes")).contains(&"name: S4b 0 = assertion".into()));
    assert!(leaves(entry("#assumes")).contains(&"name: S4b 1 = passed".into()));
}

#[test]
fn a_limit_keeps_the_shortest_sequences() {
    let limited = |max_sequences| explore(GEARS, Options { max_sequences, ..Options::default() });
    assert_eq!(leaves(&limited(1)), ["front: S4a = assertion"]);
    assert_eq!([56, 57].map(limited).map(|tree| (tree.sequences.len(), tree.complete)), [(56, false), (57, true)]);
}

#[test]
fn a_limit_bounds_the_work_on_a_tree_whose_leaves_all_lie_deep() {
    let body: String = (0..12).map(|_| "s.length(); s = null;").collect();
    let source = format!("class Main {{ static String s; public static void main(String[] a) {{ {body} }} }}");
    let tree = explore(&source, Options { max_sequences: 10, ..Options::default() });
    assert_eq!((tree.sequences.len(), tree.sequences[9].decisions.len(), tree.complete), (10, 12, false));
}

#[test]
fn a_sweep_executes_each_sequence_once_and_agrees_with_its_saved_tree() {
    let plan = SweepOptions { zetas: vec![0.0, 0.9], seeds: 5, ..SweepOptions::default() };
    let (live, tree) = perform(GEARS, Options::default(), |workspace, entries| {
        Ok((workspace.sweep(entries, &plan)?, workspace.explore(entries)?))
    })
    .unwrap();
    let saved = sweep_saved(&tree, &Options::default(), &plan, &Default::default()).unwrap();
    let [live, saved] = [live, saved].map(|mut results| results.entries.remove(0).sweep.unwrap());
    assert_eq!((live.executed, saved.executed, &live.rows), (57, 0, &saved.rows));
    assert!(live.rows[0].patches > live.rows[1].patches && live.rows[0].handled_percent < live.rows[1].handled_percent);
}

#[test]
fn a_session_shows_hints_and_undoes() {
    perform(GEARS, Options::default(), |workspace, entries| {
        let mut session = workspace.step(&entries[0])?;
        assert!(!session.undo() && !session.choose(8));
        let hint = session.hint().unwrap();
        assert_eq!(hint.counts, [(0, 8), (2, 8), (2, 8), (0, 8), (2, 8), (2, 8), (0, 8), (0, 1)]);
        assert!(session.choose(hint.best.unwrap()));
        let Position::Paused(pause) = session.position() else { panic!("there is a second point") };
        assert_eq!(Vec::from_iter(pause.stack.iter().map(|frame| frame.line)), [12, 8, 18]);
        assert!(pause.variables.iter().any(|variable| variable.name == "ratio" && variable.value == "1"));
        let last = session.hint().unwrap().best.unwrap();
        assert!(session.choose(0) && session.undo() && session.choose(last));
        assert!(matches!(session.position(), Position::Ended(ending) if ending.passed()) && session.hint().is_none());
        assert_eq!(spell(session.taken()), "front: S1a Gear.MIDDLE ; wanted: S1a Gear.HIGH");
        Ok(())
    })
    .unwrap();
}
