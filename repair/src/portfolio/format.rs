//! The JSON of a portfolio file.

use std::io::{self, Write};
use std::sync::Arc;

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::{Kept, KeptDecision, Portfolio};
use crate::json::put;
use crate::json::read::{expect_format, parse};
use crate::json::write::{list, open};
use crate::results::Tally;
use crate::{Error, Outcome, Result};

const FORMAT: &str = "brvm-portfolio/1";

#[derive(Deserialize)]
struct Document {
    entries: Vec<EntryRecord>,
}

#[derive(Deserialize)]
struct EntryRecord {
    entry: String,
    decisions: Vec<Arc<KeptDecision>>,
    patches: Vec<SequenceRecord>,
    failed: Vec<SequenceRecord>,
}

/// The counts are the sums over the sequences that hold the decision, so they are not read back.
#[derive(Serialize)]
struct DecisionRecord<'a> {
    id: usize,
    #[serde(flatten)]
    decision: &'a KeptDecision,
    #[serde(flatten)]
    tally: Tally,
}

#[derive(Serialize, Deserialize)]
struct SequenceRecord {
    /// For the reader.
    #[serde(skip_deserializing, skip_serializing_if = "String::is_empty")]
    summary: String,
    /// Places in the entry's list of decisions.
    decisions: Vec<usize>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    context: String,
    uses: u64,
    successes: u64,
    outcome: Outcome,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    stale: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    lapsed: bool,
}

impl SequenceRecord {
    fn of(kept: &Kept, decisions: Vec<usize>) -> SequenceRecord {
        let describe = |kept: &Arc<KeptDecision>| {
            let decision = kept.detached();
            format!("{}:{}: {}, so {}", kept.file, kept.line, decision.point.describe(), decision.describe())
        };
        let described = kept.decisions.iter().filter(|_| kept.tally.successes > 0).map(describe);
        let Kept { tally: Tally { uses, successes }, outcome, stale, lapsed, .. } = *kept;
        let (summary, context) = (described.collect::<Vec<_>>().join("; "), kept.context.clone());
        SequenceRecord { summary, decisions, context, uses, successes, outcome, stale, lapsed }
    }

    fn into_kept(self, known: &[Arc<KeptDecision>]) -> Result<Kept, &'static str> {
        let SequenceRecord { context, uses, successes, outcome, stale, lapsed, .. } = self;
        if uses == 0 || successes > uses {
            return Err("has impossible counts");
        }
        if (successes > 0) != (outcome == Outcome::Passed) {
            return Err("has an outcome that does not fit its successes");
        }
        let decisions: Option<Vec<_>> = self.decisions.iter().map(|&place| known.get(place).cloned()).collect();
        let decisions = decisions.filter(|decisions| !decisions.is_empty()).ok_or("names no decision of the list")?;
        Ok(Kept { decisions, context, tally: Tally { uses, successes }, outcome, stale, lapsed })
    }
}

impl Portfolio {
    /// How the name of the format begins, in any version.
    pub(crate) const KIND: &str = "brvm-portfolio/";

    pub fn from_json(text: &str) -> Result<Portfolio> {
        expect_format(text, FORMAT, "portfolio")?;
        let mut portfolio = Portfolio::default();
        for EntryRecord { entry, decisions, patches, failed } in parse::<Document>(text)?.entries {
            let kept =
                patches.into_iter().chain(failed).map(|record| record.into_kept(&decisions)).collect::<Result<_, _>>();
            let kept = kept.map_err(|fault| Error::new(format!("it is damaged: a sequence of `{entry}` {fault}")))?;
            portfolio.absorb(Portfolio { entries: [(entry, kept)].into() }, |kept, again| kept.add(&again));
        }
        Ok(portfolio)
    }

    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        open(out, "format", FORMAT)?;
        list(out, "entries", &self.entries, |out, (entry, sequences)| write_entry(out, entry, sequences))?;
        out.write_all(b"}\n")
    }
}

fn write_entry(out: &mut dyn Write, entry: &str, sequences: &[Kept]) -> io::Result<()> {
    let (mut decisions, mut places) = (Vec::new(), HashMap::new());
    let (patches, failed): (Vec<&Kept>, Vec<&Kept>) = sequences.iter().partition(|kept| kept.tally.successes > 0);
    let [patches, failed] = [patches, failed].map(|sequences| {
        let mut records = Vec::new();
        for kept in sequences {
            let mut ids = Vec::new();
            for decision in &kept.decisions {
                let id = *places.entry(decision.key()).or_insert(decisions.len());
                if id == decisions.len() {
                    decisions.push(DecisionRecord { id, decision, tally: Tally::default() });
                }
                decisions[id].tally.add(kept.tally);
                ids.push(id);
            }
            records.push(SequenceRecord::of(kept, ids));
        }
        records
    });
    open(out, "entry", entry)?;
    list(out, "patches", &patches, |out, record| put(out, record))?;
    list(out, "decisions", &decisions, |out, record| put(out, record))?;
    list(out, "failed", &failed, |out, record| put(out, record))?;
    out.write_all(b"}")
}
