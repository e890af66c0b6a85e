//! The wording that the text views and the report share.

use std::fmt::Display;

use brvm_repair::{Decision, Ending, Frame, Outcome, Point, Run};

use super::line::shortened;
use super::{Line, Tone};

/// The most characters of a throwable's message that a summary gives.
const LONGEST_REASON: usize = 200;

/// With commas between the thousands.
pub fn number(value: impl Display) -> String {
    let mut text = value.to_string();
    let mut end = text.find('.').unwrap_or(text.len());
    while end > 3 {
        end -= 3;
        text.insert(end, ',');
    }
    text
}

/// "1 patch", "2,000 patches".
pub fn count(value: impl Display, noun: &str) -> String {
    let value = number(value);
    match noun {
        _ if value == "1" => format!("1 {noun}"),
        "entry" => format!("{value} entries"),
        "patch" => format!("{value} patches"),
        _ => format!("{value} {noun}s"),
    }
}

/// A whole percentage, which is 0 or 100 only when that is exact.
pub fn percent(value: f64) -> String {
    format!("{}%", if value > 0.0 && value < 100.0 { value.round().clamp(1.0, 99.0) } else { value })
}

/// A percentage drawn as a bar.
pub fn bar(percent: f64) -> Line {
    const CELLS: usize = 20;
    let full = ((percent / 100.0 * CELLS as f64).round() as usize).min(CELLS);
    Line::toned(Tone::Good, "█".repeat(full)).and(Tone::Faint, "░".repeat(CELLS - full))
}

/// "line 18" within the file of the failure point, `home`; elsewhere with the file's name.
pub fn place(point: &Point, home: &Point) -> String {
    match point.file.rsplit('/').next() {
        _ if point.line == 0 => "somewhere".into(),
        Some(name) if point.file != home.file => format!("{name}:{}", point.line),
        _ => format!("line {}", point.line),
    }
}

/// "`session` is null".
pub fn problem(point: &Point) -> Line {
    Line::quoting(&point.describe())
}

/// "return `new Date()`".
pub fn action(decision: &Decision) -> Line {
    Line::quoting(&decision.describe())
}

/// "line 18: `session` is null → return `new Date()`".
pub fn decision(decision: &Decision, home: &Point) -> Line {
    Line::new(place(&decision.point, home))
        .plain(": ")
        .then(problem(&decision.point))
        .plain(" → ")
        .then(action(decision))
}

pub fn strategy(decision: &Decision) -> Line {
    Line::toned(Tone::Faint, decision.strategy)
}

/// Why a lap ended as it did, in one line.
pub fn reason(ending: &Ending) -> String {
    let detail = ending.detail.trim().lines().map(str::trim).collect::<Vec<_>>().join(" ");
    let detail = shortened(detail.strip_prefix("java.lang.").unwrap_or(&detail), LONGEST_REASON);
    match ending.outcome {
        Outcome::Passed => "the oracle passes".into(),
        _ if detail.is_empty() => "the oracle fails".into(),
        Outcome::Assertion | Outcome::Exception => detail,
        Outcome::Budget => format!("out of budget: {detail}"),
        Outcome::Unsupported => format!("unsupported: {detail}"),
    }
}

/// "Page.render (session.jl:22)", without the package.
pub fn frame(frame: &Frame) -> String {
    let start = frame.method.rmatch_indices('.').nth(1).map_or(0, |(dot, _)| dot + 1);
    format!("{} ({}:{})", &frame.method[start..], frame.file, frame.line)
}

/// "policy epsilon, zeta 0.5, seed 0".
pub fn settings(run: &Run) -> String {
    format!("policy {}, zeta {}, seed {}", run.policy, run.zeta, run.seed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped() {
        assert_eq!(
            [number(999), number(46_656), number(1_000_000), number(1234.5)],
            ["999", "46,656", "1,000,000", "1,234.5"]
        );
    }

    #[test]
    fn rounding_never_claims_all_or_nothing() {
        assert_eq!([0.0, 0.2, 85.5, 99.5, 100.0].map(percent), ["0%", "1%", "86%", "99%", "100%"]);
    }
}
