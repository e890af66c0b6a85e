//! The text of `test`: what did not pass, and the counts.

use brvm_grammar::Diagnostic;
use brvm_repair::{Outcome, TestResults, TestStatus};

use super::{Line, Tone, failure, join, words};

pub fn results(results: &TestResults) -> Vec<Line> {
    let mut paragraphs = Vec::new();
    for test in &results.tests {
        let Some(ending) = &test.failure else { continue };
        let mut lines = vec![
            Line::toned(Tone::Bad, test.status).plain(" ").and(Tone::Strong, &test.entry),
            Line::new("  ").plain(words::reason(ending)),
        ];
        lines.extend(ending.at.iter().map(|at| Line::toned(Tone::Faint, format!("  at {}", words::frame(at)))));
        paragraphs.push(lines);
    }
    let shown = TestStatus::ALL.iter().filter(|&&status| status == TestStatus::Passed || results.count(status) > 0);
    let mut counts: Vec<_> =
        shown.map(|&status| format!("{} {status}", words::number(results.count(status)))).collect();
    if !results.unparsed.is_empty() {
        counts.push(format!("{} not compiled", words::count(results.unparsed.len(), "file")));
    }
    let tone = if results.exit_status() == 0 { Tone::Good } else { Tone::Bad };
    paragraphs
        .push(vec![Line::new(words::count(results.tests.len(), "test")).plain(": ").and(tone, counts.join(", "))]);
    join(paragraphs)
}

/// Why tests could not be run, or not even listed.
pub fn unsupported(results: &TestResults) -> Vec<Diagnostic> {
    let endings = results.tests.iter().filter_map(|test| test.failure.as_ref());
    let placed = endings.filter(|ending| ending.outcome == Outcome::Unsupported && ending.diagnostic.is_some());
    [results.unparsed.clone(), failure::explained(placed)].concat()
}
