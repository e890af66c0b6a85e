//! `brvm step`: the dialogue in which a person takes the decisions.

use std::io::{self, BufRead, IsTerminal, Read};

use brvm_repair::{Error, Monitor, Options, Outcome, Position, Result, Session};

use super::{REFUSED, args, terminal, with_workspace};
use crate::view::{self, Line, Tone};

/// No answer is longer; the limit keeps input without line ends from filling memory.
const LONGEST_ANSWER: u64 = 4096;

pub fn step(args: &args::Step) -> Result<u8> {
    let options = args.repairing.options();
    with_workspace(&args.repairing.sources, options.clone(), Monitor::default(), |workspace| {
        let entries = workspace.entries(&args.repairing.selection())?;
        let Some(entry) = entries.first() else {
            return terminal::print(&[view::nothing_fails()]).map(|()| 0);
        };
        if entries.len() > 1 {
            let note = format!("This is the first of {} entries. --test or --entry picks another.", entries.len());
            terminal::say(&[Line::new(note)]);
        }
        converse(&entry.name, &mut workspace.step(entry)?, &options)
    })
}

/// The exit status is 0 if the entry is healthy, or if any sequence that was taken is a patch.
fn converse(entry: &str, session: &mut Session, options: &Options) -> Result<u8> {
    let baseline = session.baseline().clone();
    if baseline.outcome == Outcome::Unsupported {
        terminal::complain(&[view::stopped(&baseline)]);
        return Ok(REFUSED);
    }
    let has_point = matches!(session.position(), Position::Paused(_));
    terminal::print(&view::step::opening(entry, &baseline, has_point, options))?;
    if !has_point {
        return Ok((!baseline.passed()).into());
    }
    let mut patched = false;
    loop {
        patched |= matches!(session.position(), Position::Ended(ending) if ending.passed());
        terminal::print(&view::step::position(session.position(), session.taken()))?;
        if !advance(session)? {
            return Ok((!patched).into());
        }
    }
}

/// Asks until an answer moves the session. False when the person has finished.
fn advance(session: &mut Session) -> Result<bool> {
    loop {
        let Some(answer) = ask(&view::step::prompt(session.position(), session.taken()))? else { return Ok(false) };
        let reply = match answer.to_lowercase().as_str() {
            "" => continue,
            "q" | "quit" | "exit" => return Ok(false),
            "u" | "undo" if session.undo() => return Ok(true),
            "r" | "restart" if session.undo() => {
                while session.undo() {}
                return Ok(true);
            }
            "u" | "undo" | "r" | "restart" => vec![Line::new("No decision has been taken yet.")],
            "h" | "hint" => view::step::hint(session.hint().as_ref(), session.position()),
            "?" | "help" => view::step::help(),
            other => match other.parse::<usize>() {
                Ok(number) if number > 0 && session.choose(number - 1) => return Ok(true),
                _ => {
                    vec![Line::default().code(&answer).and(Tone::Plain, " is not one of the choices. ? explains them.")]
                }
            },
        };
        terminal::print(&reply)?;
    }
}

/// `None` at the end of the input.
fn ask(prompt: &str) -> Result<Option<String>> {
    terminal::write(|out| write!(out, "\n{prompt} > "))?;
    let mut bytes = Vec::new();
    let read = io::stdin().lock().take(LONGEST_ANSWER).read_until(b'\n', &mut bytes);
    read.map_err(|error| Error::new(format!("cannot read the answer: {error}")))?;
    let answer = String::from_utf8_lossy(&bytes).trim().to_owned();
    // Only a terminal echoes what is typed, and a transcript of piped answers should read the same.
    if bytes.is_empty() || !io::stdin().is_terminal() {
        terminal::print(&[Line::new(&answer)])?;
    }
    Ok((!bytes.is_empty()).then_some(answer))
}
