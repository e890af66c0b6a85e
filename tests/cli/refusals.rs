//! Bad input gets a message with its place and cause, and exit status 2.

use crate::support::{Scratch, brvm};

#[test]
fn a_syntax_error_and_a_type_error() {
    for command in ["run", "explore", "sweep", "step", "exec", "check", "disasm"] {
        Scratch::with_main("int x = ;").brvm(&format!("{command} Main.java")).refuses(&["Main.java:3", "`;`"]);
        Scratch::with_main("int x = \"one\";").brvm(&format!("{command} Main.java")).refuses(&[
            "Main.java:3",
            "String",
            "int",
        ]);
    }
}

#[test]
fn a_missing_entry() {
    brvm("run session.jl --entry Main.absent").refuses(&["absent", "Main"]);
    brvm("run session.jl --test Absent").refuses(&["Absent"]);
    brvm("run session.jl --oracle Main.absent").refuses(&["absent"]);
    Scratch::with(&[("Idle.java", "class Idle {}")]).brvm("run Idle.java").refuses(&["main"]);
}

#[test]
fn two_mains_are_both_named() {
    let program =
        "class One { public static void main(String[] a) {} }\nclass Two { public static void main(String[] a) {} }";
    Scratch::with(&[("two.jl", program)]).brvm("run two.jl").refuses(&["One.main", "Two.main"]);
}

#[test]
fn a_missing_library_class() {
    let scratch = Scratch::with_main("new javax.swing.JFrame();");
    for path in ["Main.java", "."] {
        scratch.brvm(&format!("run {path}")).refuses(&["Main.java:3", "javax.swing", "--lib"]);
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
        ("sweep session.jl --seeds 4000000000", "--seeds"),
        ("exec session.jl first", "after `--`"),
        ("sweep absent.json", "absent.json"),
        ("sweep session.jl saved.json", "not both"),
        ("explore session.jl --shard 3/2", "3/2"),
        ("example absent", "session"),
        ("merge session.jl", "session.jl"),
    ] {
        brvm(arguments).refuses(&[cause]);
    }
}

#[test]
fn a_report_that_cannot_be_written_still_leaves_the_results() {
    let done = Scratch::example("session.jl").brvm("run session.jl --report session.jl/page.html");
    assert!(done.stdout.contains("Portfolio"));
    done.refuses(&["cannot write", "page.html"]);
}

#[test]
fn a_source_is_never_written_over() {
    let scratch = Scratch::example("session.jl");
    let source = scratch.read("session.jl");
    for flags in ["--report", "--update --snapshot"] {
        scratch.brvm(&format!("run session.jl --laps 1 {flags} session.jl")).refuses(&["source file"]);
    }
    assert_eq!(scratch.read("session.jl"), source);
}
