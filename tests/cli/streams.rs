//! Colour, control characters, closed pipes and Ctrl-C.

use std::process::Stdio;

use crate::support::{Scratch, command, finish};

#[test]
fn colour_is_off_in_a_pipe_and_under_no_color() {
    let scratch = Scratch::example("session.jl");
    let coloured = |settings: &[&str]| {
        let mut run = command(scratch.path(), "run session.jl");
        finish(run.envs(settings.iter().map(|name| (name, "1"))), "").exits(0).stdout.contains('\x1b')
    };
    assert!(!coloured(&[]));
    assert!(coloured(&["CLICOLOR_FORCE"]));
    assert!(!coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_program_cannot_drive_the_terminal_through_brvm() {
    let program = "class Main {
        static String find(String key) { return null; }
        static int size(String title) { return find(\"SIGNS\").length(); } // SIGNS
        public static void main(String[] args) {
            System.out.println(\"SIGNS\");
            assert size(\"SIGNS\") == 1 : \"SIGNS\\r\";
        }
    }"
    .replace("SIGNS", "\x1b]0;title\x07\u{9b}2J\x08");
    let scratch = Scratch::with(&[("Main.java", &program), ("Broken.java", &program.replace("== 1", "== "))]);
    let commands =
        ["run", "run --format trace", "explore", "explore --format json", "run --format json", "step", "disasm"];
    for arguments in
        commands.map(|command| format!("{command} Main.java")).into_iter().chain(["check Broken.java".into()])
    {
        let shown = finish(&mut command(scratch.path(), &arguments), "h\n1\n").transcript();
        assert!(shown.contains("0;title"), "{arguments}: {shown}");
        assert!(
            !shown.contains(|character: char| character.is_control() && character != '\n'),
            "{arguments}: {shown:?}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let scratch = Scratch::example("session.jl");
    scratch.write(
        "Yes.java",
        "class Yes { public static void main(String[] a) { while (true) System.out.println('y'); } }",
    );
    for (arguments, status) in [
        ("run session.jl", 0),
        ("run session.jl --format json", 0),
        ("sweep session.jl --seeds 1 --format csv", 0),
        ("completions bash", 0),
        ("exec Yes.java", 141),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let done = command(scratch.path(), arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!(
            (done.status.code(), String::from_utf8_lossy(&done.stderr).as_ref()),
            (Some(status), ""),
            "{arguments}"
        );
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_prints_the_results_so_far() {
    let scratch = Scratch::example("session.jl");
    let mut run = command(scratch.path(), "run session.jl --laps 1000000000000 --portfolio kept.json");
    let mut child = run.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // The first save of the portfolio shows that laps are under way.
    while !scratch.path().join("kept.json").exists() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    finish(crate::support::clean("sh").args(["-c", &format!("kill -INT {0}; kill -INT {0} || true", child.id())]), "")
        .exits(0);
    let done = child.wait_with_output().unwrap();
    assert_eq!(done.status.code(), Some(130));
    assert!(String::from_utf8_lossy(&done.stdout).contains("Portfolio: "));
    assert!(String::from_utf8_lossy(&done.stderr).contains("Interrupted"));
}
