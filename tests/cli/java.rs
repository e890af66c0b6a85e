//! The Java programs of `tests/java` print what a JDK does, and those of `tests/errors` are refused.

use std::fs;
use std::path::Path;

use crate::support::{Scratch, check_each, command, files, finish, root, same_text, stem};

/// Holds a program to the `// expected output:` block that ends it, which `tools/compare-jdk --record` writes.
fn prints_what_is_expected(file: &Path, environment: &[(&str, &str)]) -> Result<(), String> {
    let source = fs::read_to_string(file).unwrap();
    let mut block = source.lines().skip_while(|line| *line != "// expected output:");
    block.next().ok_or("it has no `// expected output:` block")?;
    let uncommented = block.filter_map(|line| line.strip_prefix("// ").or(line.strip_prefix("//")));
    let expected: String = uncommented.flat_map(|line| [line, "\n"]).collect();

    let mut exec = command(root(), "exec --max-steps 1000000000");
    let mut done = finish(exec.arg(file).envs(environment.iter().copied()), "");
    if done.status != 0 {
        return Err(format!(
            "exit status {}\n{}",
            done.status,
            done.stderr.lines().take(12).collect::<Vec<_>>().join("\n")
        ));
    }
    if !done.stdout.is_empty() && !done.stdout.ends_with('\n') {
        done.stdout.push('\n');
    }
    same_text(&expected, &done.stdout)
}

#[test]
fn programs_print_what_a_jdk_prints() {
    check_each(&files("tests/java", "java"), |file| prints_what_is_expected(file, &[]));
}

#[test]
fn the_language_survives_a_collection_at_every_chance() {
    check_each(&files("tests/java/language", "java"), |file| prints_what_is_expected(file, &[("BRVM_GC_STRESS", "1")]));
}

/// Code with decision points has landings, and its own use of registers.
#[test]
fn the_language_runs_with_every_kind_of_decision_point() {
    check_each(&files("tests/java/language", "java"), |file| {
        let done = finish(command(root(), "run --models null,arith,bounds,exception").arg(file), "");
        if done.stdout.contains("is healthy") { Ok(()) } else { Err(done.transcript()) }
    });
}

#[test]
fn every_broken_rule_is_an_error() {
    let rules = fs::read_to_string(root().join("tests/errors/rules.txt")).unwrap();
    let scratch = Scratch::with(&[]);
    let is_accepted = |program: &&str| {
        scratch.write("Rule.java", program);
        let checked = scratch.brvm("check Rule.java");
        checked.status != 2 || !checked.stderr.starts_with("error")
    };
    let accepted: Vec<&str> = rules.lines().filter(|line| !line.starts_with('#')).filter(is_accepted).collect();
    assert!(accepted.is_empty(), "{accepted:#?}");
}

#[test]
fn compile_errors() {
    for file in files("tests/errors", "java") {
        let checked = finish(command(file.parent().unwrap(), "check").arg(file.file_name().unwrap()), "");
        assert_eq!(checked.status, 2, "{}: {}", file.display(), checked.transcript());
        insta::with_settings!({snapshot_path => "../errors", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(stem(&file), checked.stderr.trim_end());
        });
    }
}
