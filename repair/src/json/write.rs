//! Writing results. Each sequence, lap, row and test has a line of its own, so a large result streams and greps well.

use std::io::{self, Write};
use std::sync::Arc;

use hashbrown::HashMap;
use serde::Serialize;
use serde_json::json;

use super::{DecisionRecord, EndingRecord, FORMAT, put};
use crate::{Decision, EntryResult, Lap, Results, TestResults};

/// Writes `"name": [...]` as a further field of an object.
pub(crate) fn list<T>(
    out: &mut dyn Write,
    name: &str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    write!(out, ", \"{name}\": [")?;
    for (index, item) in items.into_iter().enumerate() {
        out.write_all(if index == 0 { b"\n" } else { b",\n" })?;
        write(out, item)?;
    }
    out.write_all(b"]")
}

/// Writes a further field of an object.
pub(crate) fn field(out: &mut dyn Write, name: &str, value: impl Serialize) -> io::Result<()> {
    write!(out, ", \"{name}\": ")?;
    put(out, &value)
}

/// Opens an object with its first field.
pub(crate) fn open(out: &mut dyn Write, name: &str, value: impl Serialize) -> io::Result<()> {
    write!(out, "{{\"{name}\": ")?;
    put(out, &value)
}

fn open_document(out: &mut dyn Write, command: &str, interrupted: bool) -> io::Result<()> {
    open(out, "format", FORMAT)?;
    field(out, "command", command)?;
    if interrupted { field(out, "interrupted", true) } else { Ok(()) }
}

impl Results {
    /// Streams the JSON, with a final newline. Give it a buffered writer.
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        open_document(out, self.command.name(), self.interrupted)?;
        if let Some(shard) = self.shard {
            field(out, "shard", shard)?;
        }
        if !self.libraries.is_empty() {
            field(out, "libraries", &self.libraries)?;
        }
        list(out, "entries", &self.entries, entry)?;
        out.write_all(b"}\n")
    }
}

fn entry(out: &mut dyn Write, entry: &EntryResult) -> io::Result<()> {
    open(out, "entry", &entry.entry)?;
    field(out, "status", entry.status)?;
    field(out, "complete", entry.complete)?;
    field(out, "laps_differ", entry.laps_differ)?;
    if let Some(failure) = &entry.failure {
        field(out, "failure", EndingRecord::of(failure))?;
    }
    if let Some(sweep) = &entry.sweep {
        field(out, "laps", sweep.laps)?;
        field(out, "seeds", sweep.seeds)?;
        field(out, "executed", sweep.executed)?;
        if !sweep.digests.is_empty() {
            field(out, "digests", Vec::from_iter(sweep.digests.iter().map(|digest| format!("{digest:x}"))))?;
        }
        list(out, "rows", &sweep.rows, |out, row| put(out, row))?;
    } else {
        field(out, "search_space", entry.search_space())?;
    }
    if let Some(run) = &entry.run {
        field(out, "policy", run.policy)?;
        field(out, "zeta", run.zeta)?;
        let counts = [
            ("seed", run.seed),
            ("laps", run.laps),
            ("failures", run.failures),
            ("handled", run.handled),
            ("attempts", run.attempts),
            ("executed", run.executed),
            ("first_lap_attempts", run.first_lap_attempts),
            ("last_new_lap", run.last_new_lap),
        ];
        counts.into_iter().try_for_each(|(name, count)| field(out, name, count))?;
    }
    sequences(out, entry)?;
    if let Some(run) = &entry.run {
        list(out, "trace", &run.trace, lap)?;
    }
    if !entry.paths.is_empty() {
        field(out, "paths", &entry.paths)?;
    }
    out.write_all(b"}")
}

fn sequences(out: &mut dyn Write, entry: &EntryResult) -> io::Result<()> {
    // A large tree repeats a few decisions very often.
    let mut spelled: HashMap<*const Decision, Vec<u8>> = HashMap::new();
    list(out, "sequences", &entry.sequences, |out, sequence| {
        out.write_all(b"{\"decisions\": [")?;
        for (index, decision) in sequence.decisions.iter().enumerate() {
            let text = spelled.entry(Arc::as_ptr(decision)).or_default();
            if text.is_empty() {
                put(text, &DecisionRecord::of(decision))?;
            }
            out.write_all(if index == 0 { b"" } else { b", " })?;
            out.write_all(text)?;
        }
        out.write_all(b"]")?;
        field(out, "valid", sequence.valid())?;
        ending_fields(out, &sequence.ending)?;
        if entry.run.is_some() {
            field(out, "uses", sequence.uses)?;
            field(out, "successes", sequence.successes)?;
        }
        let flags = [("stale", sequence.stale), ("lapsed", sequence.lapsed)];
        flags.into_iter().filter(|flag| flag.1).try_for_each(|(name, flag)| field(out, name, flag))?;
        out.write_all(b"}")
    })
}

fn ending_fields(out: &mut dyn Write, ending: &crate::Ending) -> io::Result<()> {
    field(out, "outcome", ending.outcome)?;
    if !ending.detail.is_empty() {
        field(out, "detail", &ending.detail)?;
    }
    ending.at.as_ref().map_or(Ok(()), |at| field(out, "at", at))
}

fn lap(out: &mut dyn Write, lap: &Lap) -> io::Result<()> {
    open(out, "lap", lap.number)?;
    field(out, "verdict", lap.verdict)?;
    field(out, "outcome", lap.outcome)?;
    let attempts = lap.attempts.iter().map(|attempt| {
        json!({"sequence": attempt.sequence, "cases": &attempt.cases[..], "outcome": attempt.outcome, "new": attempt.new})
    });
    field(out, "attempts", Vec::from_iter(attempts))?;
    out.write_all(b"}")
}

impl TestResults {
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        open_document(out, "test", self.interrupted)?;
        list(out, "entries", &self.tests, |out, test| {
            open(out, "entry", &test.entry)?;
            field(out, "status", test.status)?;
            if let Some(failure) = &test.failure {
                ending_fields(out, failure)?;
                field(out, "stack_trace", &failure.stack_trace)?;
            }
            out.write_all(b"}")
        })?;
        if !self.unparsed.is_empty() {
            list(out, "unparsed", &self.unparsed, |out, why| put(out, &crate::Error::from(why.clone()).to_string()))?;
        }
        out.write_all(b"}\n")
    }
}
