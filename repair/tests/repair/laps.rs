//! Oracles, budgets, and which failures are decision points.

use brvm_repair::{Options, Outcome, State, Status, Strategy};

use crate::support::{GEARS, explore, handled, leaves, patches, perform, run};

fn program(members: &str, main: &str) -> String {
    format!("class Main {{ {members} public static void main(String[] args) {{ {main} }} }}")
}

fn expressions(source: &str) -> Vec<String> {
    explore(source, Options::default()).points().iter().map(|point| point.expression.clone()).collect()
}

#[test]
fn the_entry_may_return_only_under_an_oracle_method() {
    let source = program(
        "static StringBuilder log; static boolean done; static boolean check() { return !done; }",
        "log.append(1); done = true;",
    );
    let tree = explore(&source, Options::default());
    assert!(tree.sequences.iter().all(|leaf| leaf.decisions[0].strategy != Strategy::S4a));
    let judged = explore(&source, Options { oracle: Some("Main.check".into()), ..Options::default() });
    assert_eq!(patches(&judged), ["log: S4a"]);
}

#[test]
fn the_oracle_method_is_never_repaired_and_must_be_boolean() {
    let source = program("static String s; static boolean check() { return s.isEmpty(); } static void other() {}", "");
    let with = |oracle: &str| Options { oracle: Some(oracle.into()), ..Options::default() };
    assert_eq!(explore(&source, with("Main.check")).status, Status::NoDecisionPoint);
    let refusal = perform(&source, with("Main.other"), |workspace, entries| workspace.run(entries)).unwrap_err();
    assert!(refusal.to_string().contains("boolean"));
}

#[test]
fn only_a_zero_exit_status_passes() {
    let source = program("static Integer code;", "System.exit(code);");
    let options = Options { strategies: vec![Strategy::S2a], ..Options::default() };
    assert_eq!(
        leaves(&explore(&source, options)),
        ["code: S2a 0 = passed", "code: S2a 1 = exception", "code: S2a -1 = exception"]
    );
}

#[test]
fn identical_laps_stop_early_when_there_is_nothing_to_learn() {
    for (main, status) in [("", Status::Healthy), ("throw new IllegalStateException();", Status::NoDecisionPoint)] {
        let entry = run(&program("", main), Options::default());
        assert_eq!((entry.status, entry.run.unwrap().laps), (status, 1));
    }
}

#[test]
fn a_sequence_that_ran_out_of_budget_is_not_executed_again() {
    let source = program("static int[] cells; static void spin() { while (true) cells[0]++; }", "spin();");
    let options = Options { max_steps: Some(10_000), strategies: vec![Strategy::S3], ..Options::default() };
    let entry = run(&source, options);
    assert_eq!(leaves(&entry), ["cells: S3 = budget"]);
    let run = entry.run.unwrap();
    assert_eq!((run.attempts, run.executed), (200, 1));
}

#[test]
fn too_many_decisions_end_the_lap() {
    let tree = explore(GEARS, Options { max_decisions: 1, ..Options::default() });
    assert_eq!(tree.sequences.iter().filter(|leaf| leaf.ending.outcome == Outcome::Budget).count(), 7);
}

#[test]
fn what_brvm_lacks_is_no_verdict_and_cannot_be_caught() {
    let source = program(
        "static String s; static void f() { s.length(); try { new javax.swing.JFrame(); } catch (Throwable t) {} }",
        "f(); assert false;",
    );
    let tree = explore(&source, Options::default());
    assert_eq!(tree.status, Status::Unsupported);
    assert!(tree.unsupported().unwrap().detail.contains("javax.swing"));
    assert!(leaves(&tree).contains(&"s: S4a = assertion".into()));
}

#[test]
fn a_caught_null_is_a_point_unless_the_program_dies_of_another() {
    let members = "static String a, b; static void first() { try { a.length(); } catch (Exception e) {} }";
    assert_eq!(expressions(&program(members, "first(); b.length();")), ["b"]);
    assert_eq!(expressions(&program(members, "first(); throw new IllegalStateException();")), ["a"]);
}

#[test]
fn a_null_that_a_finally_block_hides_is_still_the_failure_point() {
    let members = "static String a, b; static void f() { try { a.length(); } finally { b.length(); } }";
    assert_eq!(expressions(&program(members, "f();")), ["a", "b"]);
    assert_eq!(expressions(&program(members, "try { f(); } catch (RuntimeException e) { throw e; }")), ["a", "b"]);
}

#[test]
fn a_named_handler_wins_even_over_a_decision_already_taken() {
    let source = program(
        "static int size(String s) { return s.length(); }",
        "size(null); boolean thrown = false; try { size(null); } catch (NullPointerException e) { thrown = true; }
         assert thrown;",
    );
    assert!(
        explore(&source, Options::default()).sequences.iter().all(|leaf| leaf.valid() && leaf.decisions.len() == 1)
    );
}

#[test]
fn a_field_initialiser_is_one_point_for_all_constructors() {
    let source =
        program("static String s; int size = s.length(); Main() {} Main(int n) {}", "new Main(); new Main(1);");
    let tree = explore(&source, Options::default());
    assert!(tree.sequences.len() > 1 && tree.sequences.iter().all(|leaf| leaf.decisions.len() == 1));
}

#[test]
fn a_decision_that_no_longer_applies_throws() {
    let source = program(
        "static int size(String s, String spare) { return s.length(); }",
        r#"size(null, "x"); size(null, null);"#,
    );
    assert!(leaves(&explore(&source, Options::default())).contains(&"s: S1a spare = exception".into()));
}

#[test]
fn the_tree_of_laps_that_differ_is_that_of_the_first_failure() {
    let source = "class Main { static String s; static int size() { return s.length(); }
        static void lap(int n) { int size = n >= 3 ? size() : 0; assert size == (n == 3 ? 1 : 0); } }";
    let tree = explore(source, Options::default());
    assert!(tree.laps_differ);
    assert_eq!(patches(&tree), ["s: S4b 1"]);
    let laps = run(source, Options { laps: 5, ..Options::default() }).run.unwrap();
    assert_eq!((laps.laps, laps.failures), (5, 3));
}

const COUNTER: &str = "class Main {
    static int served;
    static Integer bonus() { return null; }
    static void serve() { served += bonus(); }
    static void lap(int n) { int before = served; serve(); System.out.print(served); assert served == before + 1; }
}";

#[test]
fn kept_state_holds_only_what_passing_laps_did() {
    let entry = run(COUNTER, Options { state: State::Keep, keep_output: true, laps: 50, ..Options::default() });
    assert!((1..50).contains(&handled(&entry)));
    assert_eq!(entry.portfolio()[0].ending.output, handled(&entry).to_string());
}

#[test]
fn an_abandoned_attempt_leaves_no_trace() {
    let options =
        Options { state: State::Keep, keep_output: true, zeta: 0.0, retries: 9, laps: 50, ..Options::default() };
    let entry = run(COUNTER, options);
    assert_eq!((handled(&entry), entry.portfolio()[0].ending.output.as_str()), (50, "50"));
    assert!(entry.run.unwrap().attempts > 100);
}

#[test]
fn a_throwable_speaks_for_itself() {
    let source = program(
        r#"static class Odd extends RuntimeException { public String getMessage() { return "own words"; } } static String s;"#,
        "s.length(); throw new Odd();",
    );
    assert_eq!(explore(&source, Options::default()).sequences[0].ending.detail, "Main$Odd: own words");
}
