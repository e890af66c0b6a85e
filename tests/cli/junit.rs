//! The built-in JUnit gives the verdicts of the real one, which `tools/RecordVerdicts.java` has recorded.

use std::fs;

use crate::support::{Scratch, command, finish, root, same_text};

#[test]
fn verdicts_are_those_of_the_real_junit() {
    let result = finish(&mut command(root(), "test tests/junit --format json"), "").exits(1).json();
    let verdict = |entry: &serde_json::Value| {
        format!("{} {}\n", entry["entry"].as_str().unwrap(), entry["status"].as_str().unwrap())
    };
    let mut lines: Vec<String> = result["entries"].as_array().unwrap().iter().map(verdict).collect();
    lines.sort();
    let recorded = fs::read_to_string(root().join("tests/junit/verdicts.txt")).unwrap();
    same_text(&recorded, &lines.concat()).unwrap_or_else(|difference| panic!("{difference}"));
}

#[test]
fn a_timeout_ends_an_endless_test_and_no_other() {
    let source = "public class Loops {
        @org.junit.Test(timeout = 1) public void endless() { while (true) {} }
        @org.junit.Test(timeout = 1) public void busy() { for (int i = 0; i < 1_000_000; i++) {} }
    }";
    let done = Scratch::with(&[("Loops.java", source)]).brvm("test Loops.java --format json").exits(1);
    assert!(done.stdout.contains("the test's timeout"), "{}", done.transcript());
    let result = done.json();
    assert_eq!([&result["entries"][0]["status"], &result["entries"][1]["status"]], ["failed", "passed"]);
}

#[test]
fn what_is_lacking_is_unsupported_and_no_failure() {
    let source = r#"import org.junit.jupiter.api.*;
    class Lacks {
        @Test void locale() { java.text.NumberFormat.getInstance(java.util.Locale.of("th", "TH")); }
        @Test void folder(@org.junit.jupiter.api.io.TempDir java.io.File folder) {}
        @Test @org.junitpioneer.jupiter.DefaultLocale("de") void extended() {}
        @Test void grapheme() { "a".matches("\\X"); }
    }"#;
    let done = Scratch::with(&[("Lacks.java", source)]).brvm("test Lacks.java --format json");
    let result = done.json();
    let entries = result["entries"].as_array().unwrap();
    assert_eq!(entries.len(), 4);
    for (entry, name) in entries.iter().zip(["th_TH", "TempDir", "DefaultLocale", "in a regular expression"]) {
        assert!(entry["status"] == "unsupported" && entry.to_string().contains(name), "{entry}");
    }
}
