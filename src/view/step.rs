//! The screens of `step`.

use std::sync::Arc;

use brvm_repair::{Decision, Ending, Frame, Hint, Options, Outcome, Pause, Position};

use super::excerpt::excerpt;
use super::line::shortened;
use super::{Line, Table, Tone, failure, join, words};

/// The most calls, and the most lines of output, on one screen.
const MOST_LINES: usize = 8;
/// The most characters of a value, or of a line of output.
const WIDEST: usize = 160;

pub fn opening(entry: &str, baseline: &Ending, has_point: bool, options: &Options) -> Vec<Line> {
    let mut lines = vec![failure::headline(entry, baseline.passed(), Some(baseline))];
    if !has_point && !baseline.passed() {
        lines.extend(failure::no_point(baseline, options));
    }
    lines
}

pub fn position(position: &Position, taken: &[Arc<Decision>]) -> Vec<Line> {
    let (title, body) = match position {
        Position::Paused(pause) => (format!("Decision {}", taken.len() + 1), paused(pause)),
        Position::Ended(ending) => ("The lap is over".into(), vec![output(&ending.output), verdict(ending)]),
    };
    let rule = Line::toned(Tone::Faint, "── ")
        .and(Tone::Strong, &title)
        .and(Tone::Faint, format!(" {}", "─".repeat(68 - title.len())));
    let mut so_far = Table::new("ll");
    for decision in taken {
        so_far.row([words::strategy(decision), words::decision(decision, &taken[0].point)]);
    }
    let mut lines = vec![Line::default(), rule];
    lines.extend(join([vec![section("Decided so far", so_far.lines("  "))], body].concat()));
    lines
}

fn paused(pause: &Pause) -> Vec<Vec<Line>> {
    let mut variables = Table::new("ll");
    for variable in &pause.variables {
        let tone = if variable.value == "null" { Tone::Bad } else { Tone::Plain };
        variables.row([Line::new(&variable.name), Line::toned(tone, shortened(&variable.value, WIDEST))]);
    }
    let state = [
        section("Call stack", stack(&pause.stack)),
        section("Variables", variables.lines("  ")),
        output(&pause.output),
    ];
    vec![excerpt(&pause.point, 2), state.concat(), section("Decisions", choices(pause, |_| Line::default()))]
}

fn choices(pause: &Pause, remark: impl Fn(usize) -> Line) -> Vec<Line> {
    let mut table = Table::new("rlll");
    for (index, decision) in pause.decisions.iter().enumerate() {
        table.row([
            Line::toned(Tone::Strong, index + 1),
            words::strategy(decision),
            words::action(decision),
            remark(index),
        ]);
    }
    table.lines("  ")
}

fn stack(frames: &[Frame]) -> Vec<Line> {
    let own: Vec<&Frame> = frames.iter().filter(|frame| !frame.library).collect();
    let mut lines: Vec<Line> =
        own.iter().take(MOST_LINES).map(|frame| Line::new("  ").plain(words::frame(frame))).collect();
    if frames.len() > lines.len() {
        let noun = if own.len() > lines.len() { "more call" } else { "library call" };
        lines.push(Line::toned(Tone::Faint, format!("  … and {}", words::count(frames.len() - lines.len(), noun))));
    }
    lines
}

fn output(text: &str) -> Vec<Line> {
    let text = text.trim_end();
    let hidden = text.lines().count().saturating_sub(MOST_LINES);
    let gap = (hidden > 0).then(|| Line::toned(Tone::Faint, format!("  … {}", words::count(hidden, "earlier line"))));
    let last = text.lines().skip(hidden).map(|line| Line::new("  ").plain(shortened(line, WIDEST)));
    section("Output", gap.into_iter().chain(last).collect())
}

fn verdict(ending: &Ending) -> Vec<Line> {
    let first = match ending.outcome {
        Outcome::Passed => Line::toned(Tone::Good, "✓ The oracle passes").plain(": this sequence is a patch."),
        Outcome::Unsupported => Line::toned(Tone::Bad, "? No verdict").plain(": ").plain(words::reason(ending)),
        _ => Line::toned(Tone::Bad, "✗ The oracle fails").plain(": ").plain(words::reason(ending)),
    };
    let at = ending.at.iter().map(|at| Line::toned(Tone::Faint, format!("  at {}", words::frame(at))));
    std::iter::once(first).chain(at).collect()
}

/// Nothing if the body is empty.
fn section(title: &str, mut body: Vec<Line>) -> Vec<Line> {
    if !body.is_empty() {
        body.insert(0, Line::toned(Tone::Strong, title));
    }
    body
}

pub fn prompt(position: &Position, taken: &[Arc<Decision>]) -> String {
    let undo = if taken.is_empty() { "" } else { "(u)ndo, " };
    match position {
        Position::Paused(pause) if pause.decisions.len() == 1 => format!("Choose 1, (h)int, {undo}(q)uit"),
        Position::Paused(pause) => format!("Choose 1-{}, (h)int, {undo}(q)uit", pause.decisions.len()),
        Position::Ended(_) => "(u)ndo, (r)estart, (q)uit".into(),
    }
}

pub fn hint(hint: Option<&Hint>, position: &Position) -> Vec<Line> {
    let (Some(hint), Position::Paused(pause)) = (hint, position) else {
        return vec![Line::new("The lap is over. Undo a decision, then ask again.")];
    };
    let mut lines = choices(pause, |index| match hint.counts[index] {
        (0, 0) => Line::toned(Tone::Faint, "? not tried"),
        (0, 1) => Line::toned(Tone::Bad, "✗").plain(" fails"),
        (1, 1) => Line::toned(Tone::Good, "✓").plain(" passes"),
        (0, all) => Line::toned(Tone::Bad, "✗").plain(format!(" none of {} passes", words::count(all, "sequence"))),
        (patches, all) => Line::toned(Tone::Good, "✓").plain(format!(
            " {} in {}",
            words::count(patches, "patch"),
            words::count(all, "sequence")
        )),
    });
    lines.push(Line::new(match hint.best {
        Some(best) => format!("Hint: {} starts a patch of {}.", best + 1, words::count(hint.patch.len(), "decision")),
        None if hint.complete => "Hint: no patch can be reached from here.".into(),
        None => "Hint: no patch was found from here.".into(),
    }));
    if !hint.complete {
        lines.push(Line::toned(Tone::Faint, "The tree is large, so only a part of it was tried."));
    }
    lines
}

pub fn help() -> Vec<Line> {
    let mut table = Table::new("ll");
    for (key, meaning) in [
        ("a number", "take that decision, and run on until the next one is needed"),
        ("h", "look ahead, and show which decisions lead to a patch"),
        ("u", "take back the last decision"),
        ("r", "go back to the failure point"),
        ("q", "quit"),
    ] {
        table.row([Line::toned(Tone::Strong, key), Line::new(meaning)]);
    }
    table.lines("  ")
}
