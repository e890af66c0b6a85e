//! The trace: a line for each decision and each verdict.
//!
//! Users keep it in snapshots, so its spelling is fixed. It leaves out messages and output, which change too easily.

use brvm_repair::{Command, Decision, EntryResult, Outcome, Results, Run, TestResults};

use super::line::one_line;

#[derive(Default)]
struct Trace(String);

impl Trace {
    fn line(&mut self, text: String) {
        self.0 += &one_line(&text);
        self.0.push('\n');
    }

    fn laps(&mut self, entry: &EntryResult, run: &Run) {
        self.line(format!("policy {}, zeta {}, seed {}", run.policy, run.zeta, run.seed));
        for lap in &run.trace {
            let number = lap.number;
            for (index, attempt) in lap.attempts.iter().enumerate() {
                for (decision, case) in entry.sequences[attempt.sequence].decisions.iter().zip(&attempt.cases) {
                    self.line(format!("lap {number}: case {case:2} {}", spell(decision)));
                }
                if index + 1 < lap.attempts.len() {
                    self.line(format!("lap {number}: rolled back{}", cause(attempt.outcome)));
                }
            }
            self.line(format!("lap {number}: {}{}", lap.verdict, cause(lap.outcome)));
        }
        self.line(format!("laps {}, failures {}, handled {}", run.laps, run.failures, run.handled));
    }

    fn tree(&mut self, entry: &EntryResult) {
        for (number, sequence) in (1u64..).zip(&entry.sequences) {
            for decision in &sequence.decisions {
                self.line(format!("sequence {number}: {}", spell(decision)));
            }
            let verdict = if sequence.valid() { "valid" } else { "invalid" };
            self.line(format!("sequence {number}: {verdict}{}", cause(sequence.ending.outcome)));
        }
    }
}

pub fn results(results: &Results) -> String {
    let mut trace = Trace::default();
    for entry in &results.entries {
        trace.line(format!("{} {}", results.command, entry.entry));
        match &entry.run {
            Some(run) => trace.laps(entry, run),
            None => trace.tree(entry),
        }
        for row in entry.sweep.iter().flat_map(|sweep| &sweep.rows) {
            trace.line(format!(
                "policy {}, zeta {}: points {}, sequences {}, patches {}, handled {}%, last new lap {}",
                row.policy, row.zeta, row.points, row.sequences, row.patches, row.handled_percent, row.last_new_lap
            ));
        }
        let mut summary = format!("status {}", entry.status);
        if results.command != Command::Sweep {
            let space = entry.search_space();
            summary += &format!(", points {}, sequences {}, patches {}", space.points, space.sequences, space.patches);
        }
        if results.command != Command::Run && !entry.complete {
            summary += ", incomplete";
        }
        trace.line(summary);
    }
    trace.0
}

pub fn tests(results: &TestResults) -> String {
    let mut trace = Trace::default();
    for test in &results.tests {
        let outcome = test.failure.as_ref().map_or(Outcome::Passed, |failure| failure.outcome);
        trace.line(format!("test {}: {}{}", test.entry, test.status, cause(outcome)));
    }
    trace.0
}

fn spell(decision: &Decision) -> String {
    let point = &decision.point;
    let text = format!("{}:{} {}: {} {}", point.file, point.line, point.expression, decision.strategy, decision.value);
    text.trim_end().to_owned()
}

fn cause(outcome: Outcome) -> String {
    if outcome == Outcome::Passed { String::new() } else { format!(" ({outcome})") }
}
