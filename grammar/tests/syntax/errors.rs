//! What a learner reads about each common mistake.

use brvm_grammar::{Diagnostic, Span, parse_whole};

use crate::file;

fn report(texts: impl IntoIterator<Item = String>) -> String {
    let explain = |text: String| {
        let errors = parse_whole(&file(&text));
        assert!(!errors.is_empty(), "accepted: {text}");
        errors.iter().map(|error| format!("{error}\n")).collect::<String>()
    };
    texts.into_iter().map(explain).collect::<Vec<_>>().join("\n")
}

fn in_method(statements: &[&str]) -> String {
    let wrap = |text: &&str| {
        format!("class Main {{\n    void f() {{\n        {}\n    }}\n}}\n", text.replace('\n', "\n        "))
    };
    report(statements.iter().map(wrap))
}

fn in_class(members: &[&str]) -> String {
    report(members.iter().map(|text| format!("class Main {{\n    {}\n}}\n", text.replace('\n', "\n    "))))
}

#[test]
fn missing_punctuation() {
    insta::assert_snapshot!(in_method(&[
        "int x = 1\nint y = 2;",
        "System.out.println(x)",
        "count\nf();",
        "return x\n// comment\n",
        "return",
        "do { } while (a)\nint x;",
        "f(a, g(b);",
        "f(\"a\" b);",
        "if (a > b {\n}",
        "if a > b { }",
        "int[] a = {1, 2;",
        "x = a[1;",
        "x = a ? b;",
        "for (int i = 0, i < n, i++) { }",
        "for (x in xs) { }",
        "switch (a) { case 1; }",
        "switch (a) { f(); }",
        "x = new Main;",
        "x = 1 + ;",
        "a.;",
    ]));
}

#[test]
fn misplaced_statements() {
    insta::assert_snapshot!(in_method(&[
        "x == 1;",
        "list.size;",
        "switch (a) { case 1 -> 2; }",
        "if (a); { } else { }",
        "if (a) { } else (b) { }",
        "catch (E e) { }",
        "case 1: f();",
        "try { }",
        "try (open()) { }",
        "if (a) int x = 1;",
        "void g() { }",
        "public static int g() { }",
        "private int x;",
        "import java.util.List;",
        "if (0 < x < 10) f();",
        "if (a && b = c) f();",
        "if (a <> b) f();",
        "int[] a = new int[2] {1, 2};",
        "a = {1, 2};",
        "int a[5];",
        "int class = 1;",
        "var a = 1, b = 2;",
        "switch (a) { case 1 -> f(); case 2: g(); }",
    ]));
}

#[test]
fn bad_characters_and_literals() {
    insta::assert_snapshot!(in_method(&[
        "f(“hello”);",
        "char c = ‘a’;",
        "int\u{a0}x = 1;",
        "x = a – b;",
        "x = 1；",
        "x\u{200b} = 1;",
        "# comment",
        "f(\x1b[2J);",
        "int \\u00 = 1;",
        "f(\"hello);",
        "f('hello');",
        "f('\\');",
        "f(\"C:\\dir\");",
        "/* comment",
        "f(\"\"\"\n  text);",
        "x = 3000000000;",
        "x = 09;",
        "x = 2x;",
    ]));
}

#[test]
fn bad_members() {
    insta::assert_snapshot!(in_class(&[
        "int x\nint y;",
        "System.out.println(\"hi\");",
        "x = 1;",
        "f(1);",
        "for (;;) { }",
        "add(int a) { }",
        "void f(a, b) { }",
        "void f { }",
        "void f()\nint x;",
        "void f(); { return 1 }",
        "void f(int... a, int b) { }",
        "var x = 1;",
        "public public int x;",
        "class A extends B, C { }",
        "class A implements B extends C { }",
        "class { }",
        "enum E { A B }",
        "List<String x;",
        "void f() { a b c; }\nint 1;\nvoid g() { ) }",
    ]));
}

#[test]
fn bad_files() {
    let texts = [
        "class A {\n    void f() {\n        if (a) {\n            g();\n    }\n\n    void g() {\n    }\n}\n",
        "class A {\n    void f() {\n        g();\n\n    void g() {\n    }\n}\n",
        "class A {\n    void f() {\n    }\n",
        "class A {\n    void f() {\n        if (a)\n            g();\n        }\n        h(1);\n    }\n}\n",
        "class A {\n}\n}\n",
        "class A {\n    void f() {\n    }\n    }\n    void g() {\n    }\n}\n",
        "class A { }\nvoid f() { }\n",
        "System.out.println(1);",
        "import java.util.List\nclass A { }",
        "class A { }\nimport a.B;",
        "import a.B;\npackage c;",
        "Class A { void f() { } }",
        "public class",
    ];
    insta::assert_snapshot!(report(texts.map(String::from)));
}

#[test]
fn a_long_line_is_cut_but_keeps_its_column() {
    let text = format!("class A {{ int[] x = {{{}#{}}}; }}", "é, ".repeat(50_000), ", 2".repeat(50_000));
    let shown = parse_whole(&file(&text))[0].to_string();
    assert!(shown.contains("Main.java:1:150022") && shown.contains("é, #, 2") && shown.len() < 600, "{shown}");
}

#[test]
fn only_colour_brings_escape_codes() {
    let error = Diagnostic::error(&file("a\x1b[2J\u{9b}\u{202e}b"), Span { start: 1, end: 2 }, "m\x1b\nn\x07")
        .with_hint("h\x1b\r");
    assert!(!error.render(false).contains(['\x1b', '\x07', '\r', '\u{9b}', '\u{202e}']));
    assert!(error.render(true).contains("\x1b[1m") && !error.render(true).contains("\x1b[2J"));
}
