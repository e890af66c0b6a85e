//! What the page's scripts are given. `page/data.js` declares the same types.
//!
//! Points, decisions and texts are stored once and named by index, which keeps a large tree small.

use std::collections::HashMap;
use std::sync::Arc;

use brvm_repair::{self as repair, Case, EntryResult, Strategy, Verdict};
use serde::Serialize;

use super::plot::Row;
use crate::view::{Line, words};

const MOST_SEQUENCES: usize = 100_000;
const MOST_LAPS: usize = 2_000;
const MOST_PATCHES: usize = 100;
/// The most bytes of output that are kept of one lap, and of all laps together.
const MOST_OUTPUT: usize = 2_000;
const MOST_TEXT: usize = 8 << 20;

#[derive(Default, Serialize)]
pub struct Data {
    points: Vec<Point>,
    decisions: Vec<Decision>,
    pub sequences: Vec<Sequence>,
    texts: Vec<String>,
    pub laps: Vec<Lap>,
    pub portfolio: Vec<Patch>,
    pub rows: Vec<Row>,
}

#[derive(Serialize)]
struct Point {
    place: String,
    problem: Line,
}

#[derive(Serialize)]
struct Decision {
    point: usize,
    strategy: Strategy,
    action: Line,
}

/// Its decisions, whether it is a patch, why, and its output if that is known.
#[derive(Serialize)]
pub struct Sequence(Vec<usize>, bool, usize, Option<usize>);

#[derive(Serialize)]
pub struct Lap {
    sequence: Option<usize>,
    exploited: bool,
    passed: bool,
    cases: String,
    attempts: usize,
}

#[derive(Serialize)]
pub struct Patch {
    sequence: usize,
    record: String,
}

impl Data {
    /// The sequences of `tree` and the laps of `ran`, with the points in the order of their indices.
    pub fn new<'a>(tree: &'a EntryResult, ran: Option<&'a EntryResult>) -> (Data, Vec<&'a repair::Point>) {
        let mut builder = Builder::default();
        let mut sequences: Vec<_> =
            tree.sequences.iter().filter(|sequence| !sequence.stale).take(MOST_SEQUENCES).collect();
        if tree.run.is_some() {
            // A run lists its sequences as it met them, and a tree reads better by strategy.
            sequences.sort_by_cached_key(|&sequence| {
                Vec::from_iter(sequence.decisions.iter().map(|each| (each.strategy, &each.value)))
            });
        }
        for sequence in sequences {
            builder.sequence(sequence);
        }
        for patch in tree.portfolio().into_iter().take(MOST_PATCHES) {
            let record = tree.run.as_ref().map(|_| format!("passed {} of {}", patch.successes, patch.uses));
            let patch = Patch { sequence: builder.sequence(patch), record: record.unwrap_or_default() };
            builder.data.portfolio.push(patch);
        }
        if let Some((entry, run)) = ran.and_then(|entry| Some((entry, entry.run.as_ref()?))) {
            builder.data.laps = run.trace.iter().take(MOST_LAPS).map(|lap| builder.lap(entry, lap)).collect();
        }
        (builder.data, builder.points)
    }
}

#[derive(Default)]
struct Builder<'a> {
    data: Data,
    points: Vec<&'a repair::Point>,
    decisions: HashMap<&'a repair::Decision, usize>,
    sequences: HashMap<Vec<usize>, usize>,
    texts: HashMap<String, usize>,
    text_size: usize,
}

impl<'a> Builder<'a> {
    fn lap(&mut self, entry: &'a EntryResult, lap: &repair::Lap) -> Lap {
        let last = lap.attempts.last();
        let cases = last.map_or(&[][..], |attempt| &attempt.cases);
        Lap {
            sequence: last.map(|attempt| self.sequence(&entry.sequences[attempt.sequence])),
            exploited: cases.iter().all(|&case| case == Case::Exploit),
            passed: matches!(lap.verdict, Verdict::Healthy | Verdict::Handled),
            cases: cases.iter().map(|case| case.name()).collect::<Vec<_>>().join(", "),
            attempts: lap.attempts.len(),
        }
    }

    fn sequence(&mut self, sequence: &'a repair::Sequence) -> usize {
        let decisions: Vec<usize> = sequence.decisions.iter().map(|decision| self.decision(decision)).collect();
        if let Some(&index) = self.sequences.get(&decisions) {
            return index;
        }
        let ending = &sequence.ending;
        let reason = match &ending.at {
            _ if sequence.successes == sequence.uses => "The oracle passes.".into(),
            _ if sequence.valid() => format!("The oracle passed {} times of {}.", sequence.successes, sequence.uses),
            Some(at) => format!("{}, in {}", words::reason(ending), words::frame(at)),
            None if ending.detail.is_empty() => "The oracle fails.".into(),
            None => words::reason(ending),
        };
        let reason = self.text(reason);
        // A saved result has neither source nor output.
        let live = sequence.decisions.iter().all(|decision| decision.point.place.is_some());
        let output = (live && self.text_size < MOST_TEXT).then(|| self.text(last_part(&ending.output)));
        self.data.sequences.push(Sequence(decisions.clone(), sequence.valid(), reason, output));
        *self.sequences.entry(decisions).or_insert(self.data.sequences.len() - 1)
    }

    fn decision(&mut self, decision: &'a Arc<repair::Decision>) -> usize {
        *self.decisions.entry(decision).or_insert_with(|| {
            let point = self.points.iter().position(|&known| *known == *decision.point).unwrap_or_else(|| {
                self.points.push(&decision.point);
                let place = words::place(&decision.point, self.points[0]);
                self.data.points.push(Point { place, problem: words::problem(&decision.point) });
                self.points.len() - 1
            });
            self.data.decisions.push(Decision { point, strategy: decision.strategy, action: words::action(decision) });
            self.data.decisions.len() - 1
        })
    }

    fn text(&mut self, text: String) -> usize {
        *self.texts.entry(text).or_insert_with_key(|text| {
            self.text_size += text.len();
            self.data.texts.push(text.clone());
            self.data.texts.len() - 1
        })
    }
}

/// The end of a lap's output, where a decision's effect shows.
fn last_part(output: &str) -> String {
    let start = output.ceil_char_boundary(output.len().saturating_sub(MOST_OUTPUT));
    format!("{}{}", if start > 0 { "…" } else { "" }, brvm_grammar::harmless(&output[start..]))
}
