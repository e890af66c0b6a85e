//! Every way to run on without end stops at a budget.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use brvm_runtime::Config;

use crate::program::{NULLS, Program};

const RUNAWAYS: &str = r#"
    static void spin() { while (true) {} }
    static void stubborn() { while (true) try { spin(); } catch (Throwable t) {} finally { continue; } }
    static void recurse() { recurse(); }
    static void relapse() { try { relapse(); } finally { relapse(); } }
    static int count(int n) { int i = 0; do i++; while (i < n); return i; }
    static void copy() { int[] a = new int[50_000]; for (int i = 0; i < 100; i++) System.arraycopy(a, 1, a, 0, 49_999); }
    static void allocate() { for (int i = 0; i < 100; i++) { long[] a = new long[100_000]; } }
    static void hoard() { Object[] chain = null; while (true) chain = new Object[] {chain, new long[200]}; }
    static int churn() { int n = 0; for (int i = 0; i < 3000; i++) n += new long[200].length; return n; }
    static int survive() { try { hoard(); return 0; } catch (OutOfMemoryError e) { return churn(); } }
    static void huge() { long[][] a = new long[1 << 30][1 << 30]; }
    static void doubling() { for (String s = "x"; ; ) s += s; }
    static void chatter() { while (true) System.out.println("0123456"); }
    static int await() { long end = System.currentTimeMillis() + 5; while (System.currentTimeMillis() < end) {} return 1; }
    static int leave() { try { System.exit(3); } finally { System.out.println("finally"); } return 0; }"#;

fn tight() -> Config {
    Config { max_steps: Some(100_000), max_heap: 1 << 20, max_output: 100, ..Config::default() }
}

fn end_of(name: &str, config: Config) -> String {
    Program::with(RUNAWAYS, NULLS, config).run(name, &[])
}

#[test]
fn java_cannot_catch_the_end_of_its_steps() {
    for name in ["spin", "stubborn"] {
        assert_eq!(end_of(name, tight()), "Budget(Steps)", "{name}");
    }
    assert_eq!(end_of("relapse", Config { max_steps: Some(400_000), ..Config::default() }), "Budget(Steps)");
}

#[test]
fn the_budget_of_steps_is_exact_and_renewed_for_each_lap() {
    let mut program = Program::with(RUNAWAYS, NULLS, tight());
    assert_eq!(program.run("count", &[100_001]), "100001");
    assert_eq!(program.vm.steps(), 100_000);
    program.vm.begin_lap();
    assert_eq!(program.run("count", &[100_002]), "Budget(Steps)");
    program.vm.begin_lap();
    assert_eq!(program.run("count", &[5]), "5");
}

#[test]
fn natives_and_large_arrays_cost_steps_by_their_size() {
    for name in ["copy", "allocate"] {
        assert_eq!(end_of(name, tight()), "Budget(Steps)", "{name}");
    }
}

#[test]
fn deep_recursion_is_a_stack_overflow() {
    assert_eq!(end_of("recurse", Config::default()), "threw java.lang.StackOverflowError");
}

#[test]
fn only_what_is_reachable_counts_against_the_heap() {
    assert_eq!(end_of("churn", tight()), "600000");
    for name in ["hoard", "survive", "huge", "doubling"] {
        assert_eq!(end_of(name, tight()), "Budget(Heap)", "{name}");
    }
}

#[test]
fn outside_a_lap_a_full_heap_can_be_caught() {
    assert_eq!(end_of("survive", Config { heap_error: true, ..tight() }), "600000");
}

#[test]
fn output_is_kept_up_to_its_budget() {
    let mut program = Program::with(RUNAWAYS, NULLS, tight());
    assert_eq!(program.run("chatter", &[]), "Budget(Output)");
    assert_eq!(program.printed(), "0123456\n".repeat(13)[..100]);
}

#[test]
fn waiting_for_the_clock_ends() {
    assert_eq!(end_of("await", tight()), "1");
}

#[test]
fn exit_runs_no_finally_block() {
    let mut program = Program::new(RUNAWAYS);
    assert_eq!((program.run("leave", &[]), program.printed()), ("Exited(3)".to_owned(), String::new()));
}

#[test]
fn an_interrupt_ends_a_run_without_a_budget() {
    let interrupt = Some(Arc::new(AtomicBool::new(true)));
    assert_eq!(end_of("stubborn", Config { max_steps: None, interrupt, ..Config::default() }), "Interrupted");
}
