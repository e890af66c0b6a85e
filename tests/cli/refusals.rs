//! Bad input gets a message with its place and cause, and exit status 2.

use crate::support::{Finished, Scratch, brvm};

#[track_caller]
fn is_refused(done: Finished, causes: &[&str]) {
    let done = done.exits(2);
    assert!(causes.iter().all(|cause| done.stderr.contains(cause)), "{causes:?} in\n{}", done.stderr);
}

fn with_main(body: &str) -> Scratch {
    Scratch::with(&[(
        "Main.java",
        &format!("class Main {{\n    public static void main(String[] args) {{\n        {body}\n    }}\n}}\n"),
    )])
}

#[test]
fn a_syntax_error_and_a_type_error() {
    for command in ["run", "explore", "sweep", "step", "exec", "check", "disasm"] {
        is_refused(with_main("int x = ;").brvm(&format!("{command} Main.java")), &["Main.java:3", "`;`"]);
        is_refused(
            with_main("int x = \"one\";").brvm(&format!("{command} Main.java")),
            &["Main.java:3", "String", "int"],
        );
    }
}

#[test]
fn a_missing_entry() {
    is_refused(brvm("run session.jl --entry Main.absent"), &["absent", "Main"]);
    is_refused(brvm("run session.jl --test Absent"), &["Absent"]);
    is_refused(brvm("run session.jl --oracle Main.absent"), &["absent"]);
    is_refused(Scratch::with(&[("Idle.java", "class Idle {}")]).brvm("run Idle.java"), &["main"]);
}

#[test]
fn two_mains_are_both_named() {
    let program =
        "class One { public static void main(String[] a) {} }\nclass Two { public static void main(String[] a) {} }";
    is_refused(Scratch::with(&[("two.jl", program)]).brvm("run two.jl"), &["One.main", "Two.main"]);
}

#[test]
fn a_missing_library_class() {
    let scratch = with_main("new javax.swing.JFrame();");
    for path in ["Main.java", "."] {
        is_refused(scratch.brvm(&format!("run {path}")), &["Main.java:3", "javax.swing", "--lib"]);
    }
}

#[test]
fn bad_flags() {
    for (arguments, cause) in [
        ("run session.jl --zeta 2", "--zeta"),
        ("run session.jl --zeta -0.1", "--zeta"),
        ("run session.jl --zeta NaN", "--zeta"),
        ("run session.jl --laps 0", "--laps"),
        ("run session.jl --policy greedy", "frontier"),
        ("run session.jl --strategies S9", "S1a"),
        ("run session.jl --max-heap lots", "64M"),
        ("run session.jl --format csv", "trace"),
        ("run session.jl --update", "--snapshot"),
        ("run session.jl --snapshot absent.trace", "--update"),
        ("run absent.jl", "absent.jl"),
        ("sweep session.jl --zetas 0,1.5", "--zetas"),
        ("sweep session.jl --seeds 0", "--seeds"),
        ("sweep absent.json", "absent.json"),
        ("sweep session.jl saved.json", "not both"),
        ("explore session.jl --shard 3/2", "3/2"),
        ("example absent", "session"),
        ("merge session.jl", "session.jl"),
    ] {
        is_refused(brvm(arguments), &[cause]);
    }
}

#[test]
fn a_report_that_cannot_be_written_still_leaves_the_results() {
    let done = Scratch::example("session.jl").brvm("run session.jl --report session.jl/page.html");
    assert!(done.stdout.contains("Portfolio"));
    is_refused(done, &["cannot write", "page.html"]);
}

#[test]
fn endless_loops_and_recursion_end_the_lap_only() {
    let looping = with_main("while (true) {}");
    assert!(looping.brvm("run Main.java --max-steps 10000").exits(1).stdout.contains("budget"));
    is_refused(looping.brvm("exec Main.java --max-steps 10000"), &["budget"]);
    assert!(with_main("main(args);").brvm("run Main.java").exits(1).stdout.contains("StackOverflowError"));
}
