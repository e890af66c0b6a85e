//! The `console` blocks of the docs are true: each `$` line, run by a shell in a new folder, prints what follows it.
//! A line `...` stands for any number of lines.

use std::path::Path;
use std::{env, fs};

use crate::support::{BRVM, Scratch, clean, finish, root};

/// Each command, with the lines shown after it.
fn examples(page: &str) -> Vec<(&str, Vec<&str>)> {
    let mut examples: Vec<(&str, Vec<&str>)> = Vec::new();
    for block in page.split("```console\n").skip(1) {
        for line in block.lines().take_while(|line| *line != "```") {
            match line.strip_prefix("$ ") {
                Some(command) => examples.push((command, Vec::new())),
                None => examples.last_mut().expect("a block starts with a command").1.push(line),
            }
        }
    }
    examples
}

fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((&"...", rest)) => (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..])),
        Some((line, rest)) => printed.first() == Some(line) && fits(rest, &printed[1..]),
    }
}

fn follow(page: &str) {
    let text = fs::read_to_string(root().join(page)).unwrap();
    let scratch = Scratch::with(&[]);
    let path = format!("{}:{}", Path::new(BRVM).parent().unwrap().display(), env::var("PATH").unwrap());
    let examples = examples(&text);
    assert!(!examples.is_empty());
    for (command, shown) in examples {
        let mut shell = clean("sh");
        shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", &path).current_dir(scratch.path());
        let done = finish(&mut shell, "");
        let printed: Vec<&str> = done.stdout.lines().map(str::trim_end).collect();
        assert!(done.status < 2 && fits(&shown, &printed), "{page}: `{command}` gives\n{}", done.transcript());
    }
}

#[test]
fn the_tutorial() {
    follow("docs/tutorial.md");
}

#[test]
fn the_command_reference() {
    follow("docs/commands.md");
}

#[test]
fn the_page_on_fix() {
    follow("docs/fix.md");
}

#[test]
fn the_readme() {
    follow("README.md");
}
