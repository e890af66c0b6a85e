//! The example programs show what their comments say.

use std::fs;

use crate::support::{brvm, files, stem};

/// The commands that a program's `// Try:` lines suggest.
fn suggestions(source: &str) -> Vec<&str> {
    source.lines().filter_map(|line| line.strip_prefix("// Try: brvm ")).collect()
}

/// Each snapshot holds what the suggested commands print, then the trace of a few laps with the first one's flags.
#[test]
fn each_program_has_a_snapshot() {
    for file in files("programs", "jl") {
        let source = fs::read_to_string(&file).unwrap();
        let mut commands: Vec<String> = suggestions(&source).into_iter().map(String::from).collect();
        let flags = commands[0].strip_prefix("run ").map_or(format!("{}.jl", stem(&file)), String::from);
        commands.push(format!("run {flags} --laps 8 --format trace"));
        let shown: Vec<_> =
            commands.iter().map(|command| format!("$ brvm {command}\n{}", brvm(command).transcript())).collect();
        insta::with_settings!({omit_expression => true}, { insta::assert_snapshot!(stem(&file), shown.join("\n")) });
    }
}

#[test]
fn example_lists_and_prints_every_program() {
    let list = brvm("example").exits(0).stdout;
    let programs = files("programs", "jl");
    assert_eq!(list.lines().count(), programs.len());
    assert!(list.lines().all(|line| line.len() < 80), "{list}");
    for file in programs {
        assert!(list.lines().any(|line| line.split(' ').next() == Some(stem(&file))), "{list}");
        assert_eq!(brvm(&format!("example {}", stem(&file))).exits(0).stdout, fs::read_to_string(&file).unwrap());
    }
}
