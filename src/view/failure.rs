//! How an entry fares with repair off, and what brvm could not run.

use std::collections::HashSet;
use std::sync::Arc;

use brvm_grammar::Diagnostic;
use brvm_repair::{Ending, EntryResult, Model, Options, Outcome, Results, Status};

use super::excerpt::excerpt;
use super::{Line, Tone, words};

/// The most missing things that are explained in full.
const MOST_EXPLAINED: usize = 10;

/// The paragraphs that open an entry's results: its verdict with repair off, and its failing line.
pub fn opening(entry: &EntryResult, options: &Options) -> Vec<Vec<Line>> {
    let failure = entry.failure.as_deref();
    let mut verdict = vec![headline(&entry.entry, entry.status == Status::Healthy, failure)];
    if let Some(failure) = failure.filter(|_| entry.status == Status::NoDecisionPoint) {
        verdict.extend(no_point(failure, options));
    }
    let point =
        entry.sequences.iter().filter(|sequence| !sequence.stale).find_map(|sequence| sequence.decisions.first());
    vec![verdict, point.map(|decision| excerpt(&decision.point, 0)).unwrap_or_default()]
}

pub fn headline(entry: &str, healthy: bool, failure: Option<&Ending>) -> Line {
    let name = Line::toned(Tone::Strong, entry).plain(" ");
    match failure {
        _ if healthy => name.and(Tone::Good, "is healthy").plain(": it passes with repair off, so nothing is changed."),
        Some(failure) if failure.outcome == Outcome::Unsupported => {
            name.and(Tone::Bad, "is unsupported").plain(": ").plain(&failure.detail)
        }
        Some(failure) => {
            // A null's own message says again what the marked line shows.
            let reason = words::reason(failure);
            let kind = "NullPointerException";
            let short = if reason.starts_with(&format!("{kind}: Cannot ")) { kind } else { &reason };
            name.and(Tone::Bad, "fails").plain(" with repair off: ").plain(short)
        }
        None => name.and(Tone::Bad, "fails").plain(" with repair off."),
    }
}

/// Explains a failure that meets no decision point, and names a model that would give it one.
pub fn no_point(failure: &Ending, options: &Options) -> Vec<Line> {
    let mut lines: Vec<Line> = failure.at.iter().map(|at| Line::new("  at ").plain(words::frame(at))).collect();
    lines.extend([Line::default(), Line::new("It meets no decision point, so there is nothing to repair.")]);
    let model = match failure.detail.split(':').next().unwrap_or_default() {
        "java.lang.NullPointerException" => Some(Model::Null),
        "java.lang.ArithmeticException" => Some(Model::Arith),
        "java.lang.ArrayIndexOutOfBoundsException" => Some(Model::Bounds),
        class => class.ends_with("Exception").then_some(Model::Exception),
    };
    if let Some(model) = model.filter(|model| !options.models.contains(model)) {
        lines.push(Line::new(format!("--models {model} may repair this kind of failure.")));
    }
    lines
}

/// What the entries and their sequences needed and brvm lacks.
pub fn unsupported(results: &Results) -> Vec<Diagnostic> {
    explained(results.entries.iter().filter_map(EntryResult::unsupported))
}

/// One complaint for each distinct cause.
pub fn explained<'a>(endings: impl Iterator<Item = &'a Arc<Ending>>) -> Vec<Diagnostic> {
    let mut seen = HashSet::new();
    endings.filter(|ending| seen.insert(&ending.detail)).take(MOST_EXPLAINED).map(|ending| stopped(ending)).collect()
}

/// The complaint about a lap that brvm itself ended: as unsupported, or out of budget.
pub fn stopped(ending: &Ending) -> Diagnostic {
    ending.diagnostic.clone().unwrap_or_else(|| {
        let place = ending.at.as_ref().map(|at| format!(", in {}", words::frame(at))).unwrap_or_default();
        Diagnostic::general(words::reason(ending) + &place)
    })
}
