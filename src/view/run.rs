//! The text of `run`: on one screen, the failing line, the share of failures handled, and the portfolio.

use brvm_repair::{EntryResult, Options, Run, Status};

use super::portfolio::portfolio;
use super::{Line, Tone, failure, words};

/// The lines that are left for patches on a screen of 24.
const ROOM: usize = 10;

pub fn paragraphs(entries: &[EntryResult], options: &Options) -> Vec<Vec<Line>> {
    let mut paragraphs = Vec::new();
    for entry in entries {
        paragraphs.extend(failure::opening(entry, options));
        if let Some(run) = entry.run.as_ref().filter(|run| run.attempts > 0) {
            paragraphs.push(handled(entry, run));
        }
        paragraphs.push(portfolio(entry, if entries.len() > 1 { ROOM / 2 } else { ROOM }));
    }
    if entries.len() > 1 {
        let fine = entries.iter().filter(|entry| matches!(entry.status, Status::Healthy | Status::Repaired)).count();
        let total = format!("{fine} of {} entries are healthy or have a patch.", entries.len());
        paragraphs.push(vec![Line::toned(Tone::Strong, total)]);
    }
    paragraphs
}

fn handled(entry: &EntryResult, run: &Run) -> Vec<Line> {
    let percent = run.handled_percent();
    let share = format!("Handled {} of {}", words::number(run.handled), words::count(run.failures, "failure"));
    let tried = words::count(entry.search_space().sequences, "sequence");
    let mut facts = vec![
        format!("{}, {}", words::count(run.laps, "lap"), words::settings(run)),
        match run.last_new_lap {
            0 => format!("{tried} known, and no new one tried"),
            lap => format!("{tried} tried, the last new one in lap {}", words::number(lap)),
        },
    ];
    if run.attempts > run.failures {
        let first = words::number(run.first_lap_attempts);
        facts.push(format!("{}, {first} in the first failing lap", words::count(run.attempts, "attempt")));
    }
    let title = Line::toned(Tone::Strong, format!("{share} ({})", words::percent(percent)))
        .plain("  ")
        .then(words::bar(percent));
    std::iter::once(title).chain(facts.iter().map(|fact| Line::toned(Tone::Faint, format!("  {fact}")))).collect()
}
