//! Sources as editors save them, and folders as people keep them.

use crate::support::{Scratch, command, finish};

const PROGRAM: &str = "class Größe {
    String étiquette;
    int länge() {
        // Les données sont absentes.
        return étiquette.length();
    }
    public static void main(String[] args) {
        assert new Größe().länge() + \"é\".charAt(0) == 234;
    }
}
";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| character as u8).collect()
}

#[test]
fn every_way_of_saving_a_source_gives_the_same_results() {
    let scratch = Scratch::with(&[("Main.java", PROGRAM)]);
    let clean = scratch.brvm("explore Main.java --format json").exits(0).stdout;
    assert!(clean.contains("Größe.main") && clean.contains("étiquette"), "{clean}");
    let marked = format!("\u{feff}{PROGRAM}");
    for (way, bytes) in [
        ("a byte-order mark", marked.clone().into_bytes()),
        ("UTF-16LE and CRLF", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("UTF-16BE without a mark", utf16(PROGRAM, u16::to_be_bytes)),
        ("Latin-1", latin1(PROGRAM)),
        ("CR", PROGRAM.replace('\n', "\r").into()),
        ("tabs", PROGRAM.replace("    ", "\t").into()),
        ("escapes", PROGRAM.replace('ö', "\\u00f6").replace("\"é", "\"\\u00e9").into()),
        ("no final newline", PROGRAM.trim_end().into()),
    ] {
        scratch.write("Main.java", bytes);
        for path in ["Main.java", "."] {
            assert_eq!(scratch.brvm(&format!("explore {path} --format json")).exits(0).stdout, clean, "{way}");
        }
    }
}

#[test]
fn results_and_snapshots_may_come_from_powershell() {
    let scratch = Scratch::example("session.jl");
    for (file, format) in [("TREE.JSON", "json"), ("saved.trace", "trace")] {
        let text = scratch.brvm(&format!("explore session.jl --format {format}")).stdout;
        scratch.write(file, utf16(&format!("\u{feff}{}", text.replace('\n', " \r\n")), u16::to_le_bytes));
    }
    scratch.brvm("sweep TREE.JSON --seeds 1").exits(0);
    scratch.brvm("explore session.jl --snapshot saved.trace").exits(0);
    scratch.brvm("run TREE.JSON").refuses(&["not Java source", "sweep"]);
}

#[test]
fn a_guessed_encoding_is_named_with_the_flag_that_settles_it() {
    let scratch = Scratch::with(&[]);
    scratch.write("Main.java", latin1("void main() { IO.println(\"\u{b3}\"); }"));
    for path in ["Main.java", "."] {
        let guessed = scratch.brvm(&format!("exec {path}")).exits(0);
        assert_eq!(guessed.stdout, "³\n");
        assert!(guessed.stderr.contains("Windows-1252") && guessed.stderr.contains("--encoding"), "{guessed:?}");
        assert_eq!(scratch.brvm(&format!("exec {path} --encoding ISO-8859-2")).transcript(), "ł\n[exit status 0]\n");
    }
}

#[test]
fn a_path_may_hold_spaces_and_accents() {
    let scratch = Scratch::with(&[("cours d'été/leçon 1.java", PROGRAM)]);
    for path in ["cours d'été/leçon 1.java", "cours d'été"] {
        let trace = finish(command(scratch.path(), "explore --format trace").arg(path), "").exits(0).stdout;
        assert!(trace.contains(": leçon 1.java:5 étiquette"), "{trace}");
    }
}

#[test]
fn characters_pasted_from_slides_are_named() {
    for (statement, cause) in [("IO.println(“hi”);", "curly quote"), ("int\u{a0}x;", "non-breaking space")] {
        Scratch::with_main(statement).brvm("run Main.java").refuses(&["Main.java:3", cause]);
    }
}

#[test]
fn several_maven_modules_are_one_program() {
    let scratch = Scratch::with(&[
        ("pom.xml", ""),
        ("core/pom.xml", ""),
        ("core/src/main/java/module-info.java", "module core { exports core; }"),
        (
            "core/src/main/java/core/Name.java",
            "package core; public class Name { public static String get() { return \"core\"; } }",
        ),
        ("core/target/generated/core/Name.java", "package core; class Name { stale }"),
        ("app/pom.xml", ""),
        ("app/src/main/java/module-info.java", "open module app { requires transitive core; }"),
        ("app/src/main/java/app/App.java", "package app; class App { void main() { IO.print(core.Name.get()); } }"),
    ]);
    assert_eq!(scratch.brvm("exec .").transcript(), "core[exit status 0]\n");
    assert_eq!(scratch.brvm("check .").exits(0).stderr, "");
}

#[test]
fn a_class_declared_twice_is_reported() {
    let program = |name: &str| format!("class Main {{ void main() {{ IO.print(\"{name}\"); }} }}");
    let done = Scratch::with(&[("a/Main.java", &program("a")), ("b/Main.java", &program("b"))]).brvm("exec .").exits(0);
    assert!(done.stdout == "a" && done.stderr.contains("declared both in"), "{done:?}");
}

#[test]
fn compiled_code_and_empty_folders_are_explained() {
    let scratch = Scratch::with(&[("built/Main.class", ""), ("built/all.jar", ""), ("notes/todo.txt", "")]);
    scratch.brvm("run built").refuses(&["only compiled code", ".java"]);
    scratch.brvm("run built/all.jar").refuses(&["compiled code"]);
    scratch.brvm("run notes").refuses(&["no Java source"]);
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_and_an_unreadable_file_stop_nothing() {
    let scratch = Scratch::with(&[("src/Main.java", PROGRAM)]);
    for (link, target) in [("src/again", ".."), ("self", "self"), ("src/Gone.java", "nowhere")] {
        std::os::unix::fs::symlink(target, scratch.path().join(link)).unwrap();
    }
    let done = scratch.brvm("run .").exits(0);
    assert!(done.stderr.contains("cannot read") && done.stderr.contains("Gone.java"), "{done:?}");
}
