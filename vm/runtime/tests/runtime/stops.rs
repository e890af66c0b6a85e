//! Stopping at a failure, and what each action does there.

use brvm_bytecode::Loader;
use brvm_compiler::{Offers, Options};
use brvm_runtime::{Action, ArithResult, Budget, Config, Event, Trial};

use crate::program::{NULLS, Program, thunk};

const BOXES: &str = r#"
    static int made;
    static class Box { int n; Box inner; Box() { n = ++made; System.out.print("made"); } Box(int spin) { while (true) {} } }
    static String log = "";
    static int twice() {
        Box spare = new Box(), box = null;
        int sum = 100;
        try {
            sum += box.n;
        } finally {
            log += "finally";
        }
        return box == null ? sum : -sum;
    }
    static String outer() { return twice() + log; }
    static int loop() { Box box = null; int sum = 0; for (int i = 0; i < 3; i++) sum += box.n; return sum; }
    static int caught() { try { return loop(); } catch (IllegalStateException e) { return -1; } catch (RuntimeException e) { return -2; } }
    static int divide() { int zero = 0; return 42 / zero; }
    static int index() { int[] a = {7, 8, 9}; return a[3]; }
    static void fail() { throw new IllegalStateException(); }
    static int statement() { int n = 1; fail(); return n + 1; }"#;

/// Tries each action from a checkpoint at the first stop, with and without a collection at every chance.
fn assert_ends(name: &str, options: Options, cases: impl Fn(&Offers) -> Vec<(Action, &'static str)>) {
    for gc_stress in [false, true] {
        let mut program = Program::with(BOXES, options, Config { gc_stress, ..Config::default() });
        let stop = program.stop_in(name);
        let at_stop = program.vm.checkpoint();
        for (action, expected) in cases(&program.compiler.offers(stop.site)) {
            let event = program.vm.resume(action);
            assert_eq!(program.describe(event), expected, "{action:?}");
            program.vm.rollback(at_stop);
            assert_eq!(program.vm.stop().map(|again| again.site), Some(stop.site));
        }
    }
}

#[test]
fn each_action_at_a_null() {
    assert_ends("outer", NULLS, |offers| {
        let (spare, new) = (thunk(&offers.reuse, "spare"), thunk(&offers.create, "new Box()"));
        vec![
            (Action::Throw, "threw java.lang.NullPointerException"),
            (Action::Use(spare), "101finally"),
            (Action::UseAndStore(spare), "-101finally"),
            (Action::Use(new), "102finally"),
            (Action::UseAndStore(new), "-102finally"),
            (Action::Skip, "100finally"),
            (Action::Leave(Some(thunk(&offers.result_create, "-1"))), "-1finally"),
            (Action::Leave(Some(thunk(&offers.result_reuse, "made"))), "1finally"),
            (Action::DivideByOne, "threw java.lang.NullPointerException"),
        ]
    });
}

#[test]
fn each_action_at_a_division() {
    assert_ends("divide", Options { arith_points: true, ..NULLS }, |_| {
        vec![
            (Action::Throw, "threw java.lang.ArithmeticException"),
            (Action::DivideByOne, "42"),
            (Action::Result(ArithResult::Zero), "0"),
            (Action::Result(ArithResult::One), "1"),
            (Action::Result(ArithResult::Max), "2147483647"),
        ]
    });
}

#[test]
fn each_action_at_an_index() {
    assert_ends("index", Options { bounds_points: true, ..NULLS }, |_| {
        vec![
            (Action::Throw, "threw java.lang.ArrayIndexOutOfBoundsException"),
            (Action::FirstElement, "7"),
            (Action::LastElement, "9"),
            (Action::DefaultElement, "0"),
        ]
    });
}

#[test]
fn an_exception_stops_at_each_statement_that_it_leaves() {
    let mut program = Program::with(BOXES, Options { exception_points: true, ..NULLS }, Config::default());
    assert!(program.stop_in("statement").throwable.is_some());
    let event = program.vm.resume(Action::Throw);
    assert!(program.describe(event).starts_with("stopped at fail()"));
    let event = program.vm.resume(Action::Skip);
    assert_eq!(program.describe(event), "2");
}

#[test]
fn with_repair_off_nothing_stops() {
    let mut program = Program::new(BOXES);
    assert_eq!(program.run("caught", &[]), "-2");
    let raised: Vec<_> = program.vm.raised_sites().iter().map(|&site| program.compiler.point(site)).collect();
    assert_eq!(raised.iter().map(|point| &point.expression).collect::<Vec<_>>(), ["box"]);
}

#[test]
fn a_standing_action_repeats_until_a_rollback() {
    let mut program = Program::new(BOXES);
    let stop = program.stop_in("loop");
    let create = Action::Use(thunk(&program.compiler.offers(stop.site).create, "new Box()"));
    let at_stop = program.vm.checkpoint();
    program.vm.stand(stop.site, create);
    let event = program.vm.resume(create);
    assert_eq!(program.describe(event), "6");

    program.vm.rollback(at_stop);
    let event = program.vm.resume(create);
    assert_eq!(program.describe(event), "stopped at box");
}

#[test]
fn a_decision_costs_ten_steps_each_time_that_it_is_applied() {
    let mut program = Program::new(BOXES);
    let stop = program.stop_in("loop");
    let before = program.vm.steps();
    program.vm.stand(stop.site, Action::Skip);
    let event = program.vm.resume(Action::Skip);
    let backward_jumps = 2;
    assert_eq!((program.describe(event), program.vm.steps() - before), ("0".to_owned(), 3 * 10 + backward_jumps));
}

#[test]
fn a_trial_leaves_no_trace() {
    let mut program = Program::new(BOXES);
    let stop = program.stop_in("loop");
    let (offers, steps) = (program.compiler.offers(stop.site), program.vm.steps());
    let (quick, endless) = (thunk(&offers.create, "new Box()"), thunk(&offers.create, "new Box(0)"));
    assert!(matches!(program.vm.trial(quick, 1000), Trial::Value { null: false }));
    assert!(matches!(program.vm.trial(endless, 1000), Trial::Failed(Event::Budget(Budget::Steps))));
    assert_eq!((program.vm.steps(), program.printed()), (steps, String::new()));
    let event = program.vm.resume(Action::UseAndStore(quick));
    assert_eq!(program.describe(event), "3");
}

#[test]
fn a_stop_knows_its_stack_and_its_handler() {
    let mut program = Program::new(BOXES);
    program.stop_in("caught");
    let names: Vec<_> = program.vm.stack().into_iter().map(|frame| frame.name.to_string()).collect();
    assert_eq!(names, ["loop", "caught"]);
    let (handler, _) = program.vm.handler().expect("a handler takes the exception");
    assert_eq!(&*program.compiler.class(handler).name, "java.lang.RuntimeException");
}
