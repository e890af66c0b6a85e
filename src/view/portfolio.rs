//! An entry's patches in plain words, best first.

use brvm_repair::{EntryResult, Outcome, Sequence};

use super::{Line, Table, Tone, words};

/// As many patches as fit in about `room` lines, and always the best one.
pub fn portfolio(entry: &EntryResult, room: usize) -> Vec<Line> {
    let patches = entry.portfolio();
    let mut lines = match patches.first().and_then(|best| best.decisions.first()) {
        None => no_patch(entry),
        Some(first) => {
            let mut table = Table::new("rrll");
            let (mut used, mut shown) = (0, 0);
            for patch in &patches {
                used += patch.decisions.len();
                if shown > 0 && used > room {
                    break;
                }
                shown += 1;
                let mut lead = [Line::new(format!("{shown}.")), Line::new(record(entry, patch))];
                for decision in &patch.decisions {
                    let lapsed =
                        if patch.lapsed && decision == &patch.decisions[0] { " (stopped working)" } else { "" };
                    let words =
                        [words::strategy(decision), words::decision(decision, &first.point).and(Tone::Bad, lapsed)];
                    table.row(std::mem::take(&mut lead).into_iter().chain(words));
                }
            }
            let order = if entry.run.is_some() { ", best first (passes/uses)" } else { ", shortest first" };
            let title = Line::toned(Tone::Strong, format!("Portfolio: {}", words::count(patches.len(), "patch")));
            let mut lines = vec![title.plain(order)];
            lines.extend(table.lines(""));
            if shown < patches.len() {
                let rest = words::number(patches.len() - shown);
                lines.push(Line::toned(Tone::Faint, format!("… and {rest} more, which --format json lists")));
            }
            lines
        }
    };
    lines.extend(caveats(entry));
    lines
}

fn record(entry: &EntryResult, patch: &Sequence) -> String {
    if entry.run.is_some() { format!("{}/{}", patch.successes, patch.uses) } else { String::new() }
}

fn no_patch(entry: &EntryResult) -> Vec<Line> {
    let Some(first) = entry.sequences.iter().find(|sequence| !sequence.stale) else { return Vec::new() };
    let verdict = match (entry.complete, &entry.run) {
        (true, _) => ": every sequence was tried, and none passes the oracle.",
        (false, Some(_)) => " yet. More --laps, or `brvm explore`, may find one.",
        (false, None) => " among the sequences that were tried.",
    };
    let example = format!("The first one tried ends with {}", words::reason(&first.ending));
    vec![Line::toned(Tone::Bad, "No patch").plain(verdict), Line::toned(Tone::Faint, example)]
}

/// Counts the sequences that have no verdict here.
pub fn caveats(entry: &EntryResult) -> Vec<Line> {
    let stale = entry.sequences.iter().filter(|sequence| sequence.stale && sequence.valid()).count();
    let unsupported = entry.sequences.iter().filter(|sequence| sequence.ending.outcome == Outcome::Unsupported).count();
    let kinds = [
        ("Stale and not applied, as the code has changed", stale, "saved patch"),
        ("Without a verdict, for want of something that brvm lacks", unsupported, "sequence"),
    ];
    let present = kinds.into_iter().filter(|&(_, count, _)| count > 0);
    present.map(|(why, count, noun)| Line::new(format!("{why}: {}.", words::count(count, noun)))).collect()
}
