//! Reading results back. A file may hold anything, so nothing in it is trusted.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use hashbrown::{HashMap, HashSet};
use serde::Deserialize;

use super::{DecisionRecord, EndingRecord, FORMAT};
use crate::{
    Command, Decision, Ending, EntryResult, Error, Frame, Outcome, Point, Result, Results, Row, Sequence, Shard,
    Status, Strategy, Sweep,
};

/// The largest file that is read, in bytes.
const LARGEST: u64 = 2 << 30;
/// A file whose first so many bytes open no object is not read on.
const HEAD: u64 = 4096;

/// The text of a JSON file. Errors name it.
pub(crate) fn text_of(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|mut file| {
        file.by_ref().take(HEAD).read_to_end(&mut bytes)?;
        if bytes.contains(&b'{') {
            file.take(LARGEST).read_to_end(&mut bytes)?;
        }
        Ok(())
    });
    read.map_err(|error| Error::new(format!("cannot read {}: {error}", path.display())))?;
    if bytes.len() as u64 > LARGEST {
        return Err(Error::new(format!("{} is larger than the limit of {} GiB", path.display(), LARGEST >> 30)));
    }
    brvm_grammar::unicode_text(bytes).ok_or_else(|| Error::new(format!("{}: it is not UTF-8 text", path.display())))
}

pub(crate) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(|error| {
        let kind = if error.is_data() { "it is not in brvm's format" } else { "it is not valid JSON" };
        Error::new(format!("{kind}: {error}"))
    })
}

/// The name and version of a document's format.
pub(crate) fn format_of(text: &str) -> Result<String> {
    #[derive(Deserialize)]
    struct Head {
        format: String,
    }
    parse::<Head>(text).map(|head| head.format)
}

/// Refuses a document whose format is not `wanted`, such as `brvm/1`.
pub(crate) fn expect_format(text: &str, wanted: &str, noun: &str) -> Result<()> {
    let found = format_of(text)?;
    let kind = |format: &str| format.split('/').next().map(str::to_owned);
    match kind(&found) == kind(wanted) {
        _ if found == wanted => Ok(()),
        true => Err(Error::with_hint(
            format!("its format is version `{found}`, and this brvm reads `{wanted}`"),
            "a newer brvm may have written it",
        )),
        false => Err(Error::new(format!("it is no {noun}: its format is `{found}`, not `{wanted}`"))),
    }
}

impl Error {
    /// Says which file the complaints are about.
    pub(crate) fn in_file(mut self, path: &Path) -> Error {
        for diagnostic in &mut self.diagnostics {
            diagnostic.message = format!("{}: {}", path.display(), diagnostic.message);
        }
        self
    }
}

#[derive(Deserialize)]
struct Document<'a> {
    command: Command,
    shard: Option<Shard>,
    #[serde(default)]
    interrupted: bool,
    #[serde(default)]
    libraries: Vec<String>,
    #[serde(borrow)]
    entries: Vec<EntryRecord<'a>>,
}

#[derive(Deserialize)]
struct EntryRecord<'a> {
    #[serde(default)]
    entry: String,
    status: Option<Status>,
    complete: Option<bool>,
    #[serde(default)]
    laps_differ: bool,
    failure: Option<EndingRecord>,
    #[serde(borrow, default)]
    sequences: Vec<SequenceRecord<'a>>,
    #[serde(default)]
    paths: Vec<Box<[u32]>>,
    #[serde(default)]
    laps: u64,
    #[serde(default)]
    seeds: u32,
    #[serde(default)]
    executed: u64,
    #[serde(default)]
    digests: Vec<String>,
    rows: Option<Vec<Row>>,
}

#[derive(Deserialize)]
struct SequenceRecord<'a> {
    #[serde(borrow)]
    decisions: Vec<DecisionRecord<'a>>,
    valid: bool,
    outcome: Option<Outcome>,
    #[serde(default)]
    detail: String,
    at: Option<Frame>,
}

/// One copy of each thing that a file repeats.
#[derive(Default)]
struct Shared<'a> {
    points: HashMap<Cow<'a, str>, Arc<Point>>,
    decisions: HashMap<(Cow<'a, str>, Strategy, Cow<'a, str>), Arc<Decision>>,
    endings: HashSet<Arc<Ending>>,
}

impl<'a> Shared<'a> {
    fn decision(&mut self, record: &DecisionRecord<'a>) -> Arc<Decision> {
        let make = || {
            let point = self.points.entry(record.point.clone()).or_insert_with(|| Arc::new(record.to_point()));
            Arc::new(Decision { point: point.clone(), strategy: record.strategy, value: record.value.to_string() })
        };
        self.decisions.entry((record.point.clone(), record.strategy, record.value.clone())).or_insert_with(make).clone()
    }

    /// Where the two disagree, `valid` wins over `outcome`.
    fn sequence(&mut self, record: SequenceRecord<'a>) -> Sequence {
        let failure = record.outcome.filter(|&outcome| outcome != Outcome::Passed).unwrap_or(Outcome::Exception);
        let outcome = if record.valid { Outcome::Passed } else { failure };
        let ending = self
            .endings
            .get_or_insert(Arc::new(Ending { at: record.at, ..Ending::new(outcome, record.detail) }))
            .clone();
        Sequence::once(record.decisions.iter().map(|decision| self.decision(decision)).collect(), ending)
    }
}

impl EntryRecord<'_> {
    fn into_result(self) -> Result<EntryResult> {
        let mut shared = Shared::default();
        let sequences: Vec<Sequence> = self.sequences.into_iter().map(|record| shared.sequence(record)).collect();
        let digests = self.digests.iter().map(|digest| u64::from_str_radix(digest, 16)).collect::<Result<_, _>>();
        let digests = digests.map_err(|_| Error::new("a digest is not a hexadecimal number"))?;
        let sweep = |rows| Sweep { laps: self.laps, seeds: self.seeds, executed: self.executed, rows, digests };
        Ok(EntryResult {
            entry: self.entry,
            status: self.status.unwrap_or_else(|| Status::of(&sequences)),
            failure: self.failure.map(|failure| Arc::new(failure.into_ending())),
            complete: self.complete.unwrap_or(true),
            laps_differ: self.laps_differ,
            sequences,
            run: None,
            sweep: self.rows.map(sweep),
            paths: self.paths,
        })
    }
}

impl Results {
    /// Of a `run`, only the sequences and their verdicts are read.
    pub fn from_json(text: &str) -> Result<Results> {
        expect_format(text, FORMAT, "saved result")?;
        let Document { command, shard, interrupted, libraries, entries } = parse(text)?;
        let shard = shard.map(Shard::validate).transpose().map_err(Error::new)?;
        let entries = entries.into_iter().map(EntryRecord::into_result).collect::<Result<_>>()?;
        Ok(Results { command, shard, interrupted, unsaved: false, libraries, entries })
    }

    /// Reads a saved result. Errors name the file.
    pub fn read(path: &Path) -> Result<Results> {
        Results::from_json(&text_of(path)?).map_err(|error| error.in_file(path))
    }
}
