//! Each limit of `docs/limits.md` gives a clear refusal, under a cap of 4 GiB on the address space.

use crate::support::{BRVM, Finished, Scratch, clean, finish};

fn capped(scratch: &Scratch, arguments: &str) -> Finished {
    let script = format!("ulimit -v 4194304 && exec \"$0\" {arguments}");
    finish(clean("sh").args(["-c", &script, BRVM]).current_dir(scratch.path()), "")
}

fn exec(statements: &str) -> Finished {
    capped(&Scratch::with_main(statements), "exec Main.java")
}

/// The lap must end for that cause, and brvm go on to report it.
#[track_caller]
fn ends_the_lap(statements: &str, flags: &str, cause: &str) {
    let done = capped(&Scratch::with_main(statements), &format!("run Main.java {flags}")).exits(1);
    assert!(done.stdout.contains(cause), "{statements}: {done:?}");
}

#[test]
fn long_code_compiles() {
    let terms = " + one".repeat(2999);
    assert_eq!(exec(&format!("int one = 1; IO.print(one{terms});")).exits(0).stdout, "3000");
    assert_eq!(exec(&format!("String one = \"1\"; IO.print((one{terms}).length());")).exits(0).stdout, "3000");
    let branches: String = (0..3000).map(|case| format!("if (n == {case}) IO.print({case}); else ")).collect();
    assert_eq!(exec(&format!("int n = 2999; {branches};")).exits(0).stdout, "2999");
}

#[test]
fn long_chains_lists_and_nests_compile() {
    let prints = |code: String, expected: &str| assert_eq!(exec(&code).exits(0).stdout, expected);
    prints(format!("IO.print(new StringBuilder(){}.length());", ".append(1)".repeat(3000)), "3000");
    prints(format!("IO.print(java.util.Optional.of(0){}.get());", ".map(x -> x + 1)".repeat(300)), "300");
    prints(format!("IO.print(new int[] {{{}}}.length);", "1,".repeat(50_000)), "50000");
    prints(format!("int n = 0; {} IO.print(n);", "if (n >= 0) n++;".repeat(5000)), "5000");
    prints(format!("int n = 0; {}{} IO.print(n);", "try {".repeat(300), "} finally { n++; }".repeat(300)), "300");
    let lambdas: String = (0..40).map(|n| format!("java.util.Optional.of({n}).flatMap(x{n} -> ")).collect();
    prints(format!("IO.print({lambdas}java.util.Optional.of(x7){}.get());", ")".repeat(40)), "7");
}

/// A `finally` block is copied for each way out of its `try`.
#[test]
fn finally_blocks_that_double_at_each_level_are_refused() {
    exec(&format!("int n = 0; {}{}", "try { n++; } finally {".repeat(30), "}".repeat(30))).refuses(&["too large"]);
}

/// Each would take 2 to the power of its size in time or memory, if compiled in the plain way.
#[test]
fn small_code_does_not_blow_up() {
    let levels = |level: fn(usize, usize) -> String| (0..60).map(|n| level(n, n + 1)).collect::<String>();
    let diamonds =
        levels(|n, m| format!("interface A{m} extends A{n}, B{n} {{}} interface B{m} extends A{n}, B{n} {{}}"));
    exec(&format!("interface A0 {{}} interface B0 {{}} {diamonds} new A60() {{}};")).exits(0);
    exec(&format!("var v0 = 1; {}", levels(|n, m| format!("var v{m} = java.util.Map.entry(v{n}, v{n});")))).exits(0);
    let twice = "class Pair<A, B> { Pair<Pair<A, B>, Pair<A, B>> twice() { return new Pair<>(); } }";
    exec(&format!("{twice} var pair = new Pair<String, String>(){};", ".twice()".repeat(60))).exits(0);
    let overloads = "interface I { int get(); } interface L { long get(); }
        class F { static int f(I i) { return i.get(); } static long f(L l) { return -1; } }";
    let nested = format!("{overloads} IO.print({}7{});", "F.f(() -> ".repeat(60), ")".repeat(60));
    assert_eq!(exec(&nested).exits(0).stdout, "7");
    let strings = levels(|n, m| format!("final String s{m} = s{n} + s{n};"));
    ends_the_lap(&format!("final String s0 = \"ab\"; {strings}"), "--max-heap 16M", "heap");
}

#[test]
fn deep_code_is_refused() {
    for (open, close) in [("(", ")"), ("{", "}"), ("a[", "]")] {
        exec(&format!("int[] a = {}0{};", open.repeat(200_000), close.repeat(200_000)))
            .refuses(&["Main.java:3", "limit of 10000 levels"]);
    }
}

#[test]
fn a_huge_source_is_refused() {
    exec(&" ".repeat(8 << 20)).refuses(&["limit of 8 MiB"]);
    capped(&Scratch::with(&[]), "run /dev/zero").refuses(&["limit of 8 MiB"]);
}

#[test]
fn endless_loops_and_recursion() {
    ends_the_lap("while (true) {}", "", "steps");
    ends_the_lap("main(args);", "", "StackOverflowError");
    Scratch::with_main("while (true) {}").brvm("exec Main.java --max-steps 10000").refuses(&["budget"]);
}

#[test]
fn a_full_heap() {
    let hoard = "Object[] all = null; while (true) all = new Object[] {all, new long[1 << 20]};";
    ends_the_lap(hoard, "--max-heap 16M", "heap");
    ends_the_lap("long[] all = new long[2_000_000_000];", "", "heap");
    ends_the_lap("String text = \"ab\".repeat(1_000_000_000);", "", "budget");
    assert!(exec(hoard).exits(1).stderr.contains("OutOfMemoryError"));
}

#[test]
fn threads_that_all_fill_their_heaps_stay_within_the_cap() {
    let scratch = Scratch::with_main(
        "enum Way { A, B, C, D } Way way = null; way.ordinal();
        Object[] all = null; while (true) all = new Object[] {all, new long[1 << 16]};",
    );
    let tree = capped(&scratch, "explore Main.java --strategies S1a --jobs 8").exits(1).stdout;
    assert_eq!(tree.matches("out of budget").count(), 4, "{tree}");
}

#[test]
fn endless_output() {
    ends_the_lap("String line = \"y\".repeat(9999); while (true) IO.println(line);", "", "output");
}

#[test]
fn too_many_decisions() {
    let scratch = Scratch::with_main(&format!("int[] none = null; {}", "none[0] = 1;".repeat(4)));
    let done = capped(&scratch, "explore Main.java --strategies S3 --max-decisions 3").exits(1);
    assert!(done.stdout.contains("budget"), "{done:?}");
    capped(&scratch, "explore Main.java --strategies S3 --max-decisions 4").exits(0);
}

#[test]
fn natives_and_regular_expressions_are_charged_for_their_work() {
    let steps = "--max-steps 1000000";
    ends_the_lap(
        "int[] a = new int[1 << 20]; for (int i = 0; i < 9999; i++) System.arraycopy(a, 0, a, 1, 999_999);",
        steps,
        "steps",
    );
    ends_the_lap("String s = \"a\".repeat(1 << 20); for (int i = 0; i < 9999; i++) s.indexOf('b');", steps, "steps");
    ends_the_lap("java.math.BigInteger.TEN.pow(50_000_000);", steps, "steps");
    ends_the_lap(r#""a".repeat(200).matches("(a*)*(a*)*(a*)*\\1\\2\\3b");"#, steps, "budget");
}

#[test]
fn patterns_and_big_numbers_stay_within_the_budget() {
    ends_the_lap(r#""a".repeat(99).matches("(a*)*\\1b");"#, "--max-steps 100000", "--max-steps");
    ends_the_lap("java.math.BigInteger.TEN.pow(100_000_000);", "", "--max-steps");
    ends_the_lap(r#""ab".repeat(9_000_000).matches("(a|b)*");"#, "", "StackOverflowError");
    ends_the_lap(r#"java.util.regex.Pattern.compile("(".repeat(100_000));"#, "", "PatternSyntaxException");
}
