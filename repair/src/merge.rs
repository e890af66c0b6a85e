//! `merge`: joining portfolio files, or the shards of one command.

use std::path::PathBuf;

use crate::json::read::{format_of, text_of};
use crate::{Command, EntryResult, Error, Portfolio, Result, Results, Status};

/// What merging files gives.
pub enum Merged {
    Results(Results),
    Portfolio(Portfolio),
}

/// Joins portfolio files, or all the shards of one `explore` or `sweep`.
pub fn merge(paths: &[PathBuf]) -> Result<Merged> {
    let (mut portfolios, mut shards) = (Vec::new(), Vec::new());
    for path in paths {
        let text = text_of(path)?;
        let read = format_of(&text).and_then(|format| match format.starts_with(Portfolio::KIND) {
            true => Portfolio::from_json(&text).map(|portfolio| portfolios.push(portfolio)),
            false => Results::from_json(&text).map(|shard| shards.push(shard)),
        });
        read.map_err(|error| error.in_file(path))?;
        if !portfolios.is_empty() && !shards.is_empty() {
            return Err(Error::new("portfolios and results cannot be merged with each other").in_file(path));
        }
    }
    Ok(if shards.is_empty() {
        Merged::Portfolio(Portfolio::join(portfolios))
    } else {
        Merged::Results(Results::join(shards)?)
    })
}

impl Results {
    /// The whole of which these are all the shards, in any order.
    pub fn join(mut shards: Vec<Results>) -> Result<Results> {
        if let [whole] = &shards[..]
            && whole.shard.is_none()
            && whole.command != Command::Run
        {
            return Ok(shards.remove(0));
        }
        shards.sort_by_key(|results| results.shard.map(|shard| shard.index));
        check_set(&shards)?;
        let mut whole = shards.remove(0);
        whole.shard = None;
        for shard in shards {
            let is_alike = shard.command == whole.command && shard.entries.len() == whole.entries.len();
            if !is_alike || !whole.entries.iter().zip(&shard.entries).all(|(a, b)| is_same_job(a, b)) {
                return Err(not_one_job());
            }
            whole.interrupted |= shard.interrupted;
            whole.entries.iter_mut().zip(shard.entries).for_each(|(entry, part)| append(entry, part));
        }
        whole.entries.iter_mut().try_for_each(put_in_order)?;
        Ok(whole)
    }
}

fn not_one_job() -> Error {
    Error::with_hint(
        "these shards are not of one job",
        "give each the same command, sources and flags, and let it finish",
    )
}

/// The shards are sorted.
fn check_set(shards: &[Results]) -> Result<()> {
    let Some(count) = shards.first().and_then(|first| first.shard).map(|shard| shard.count) else {
        return Err(Error::with_hint(
            "a result that is no shard cannot be merged",
            "make the parts with `--shard I/N`",
        ));
    };
    let mut given = shards.iter().filter_map(|results| results.shard);
    for index in 1..=count {
        match given.next() {
            Some(shard) if shard.count != count => return Err(not_one_job()),
            Some(shard) if shard.index < index => return Err(Error::new(format!("shard {shard} is given twice"))),
            Some(shard) if shard.index == index => {}
            _ => return Err(Error::new(format!("shard {index}/{count} is missing"))),
        }
    }
    if let Some(extra) = given.next() {
        return Err(if extra.count == count {
            Error::new(format!("shard {extra} is given twice"))
        } else {
            not_one_job()
        });
    }
    let mut entries = shards.iter().flat_map(|shard| &shard.entries);
    let items = |entry: &EntryResult| entry.sweep.as_ref().map_or(entry.sequences.len(), |sweep| sweep.rows.len());
    if entries.any(|entry| entry.paths.len() != items(entry)) {
        return Err(Error::new("a shard is damaged: it lacks the places of its results"));
    }
    Ok(())
}

fn is_same_job(a: &EntryResult, b: &EntryResult) -> bool {
    let plan = |entry: &EntryResult| entry.sweep.as_ref().map(|sweep| (sweep.laps, sweep.seeds));
    (&a.entry, &a.failure, a.laps_differ, plan(a)) == (&b.entry, &b.failure, b.laps_differ, plan(b))
}

fn append(entry: &mut EntryResult, part: EntryResult) {
    entry.status = Status::join(entry.status, part.status);
    entry.complete &= part.complete;
    entry.sequences.extend(part.sequences);
    entry.paths.extend(part.paths);
    if let Some((sweep, part)) = entry.sweep.as_mut().zip(part.sweep) {
        sweep.executed = sweep.executed.saturating_add(part.executed);
        sweep.rows.extend(part.rows);
        sweep.digests.extend(part.digests);
    }
}

fn put_in_order(entry: &mut EntryResult) -> Result<()> {
    let paths = std::mem::take(&mut entry.paths);
    let Some(sweep) = &mut entry.sweep else { return sort_by_paths(&mut entry.sequences, paths) };
    let digests: hashbrown::HashSet<u64> = sweep.digests.drain(..).collect();
    if !digests.is_empty() {
        sweep.executed = digests.len() as u64;
    }
    sort_by_paths(&mut sweep.rows, paths)
}

fn sort_by_paths<T>(items: &mut Vec<T>, paths: Vec<Box<[u32]>>) -> Result<()> {
    let mut placed: Vec<_> = paths.into_iter().zip(items.drain(..)).collect();
    placed.sort_by(|a, b| a.0.cmp(&b.0));
    if placed.windows(2).any(|pair| pair[1].0.starts_with(&pair[0].0)) {
        return Err(not_one_job());
    }
    items.extend(placed.into_iter().map(|(_, item)| item));
    Ok(())
}
