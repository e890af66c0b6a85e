//! `brvm example`: the programs that the binary carries.

use brvm_repair::{Error, Result};

use super::terminal;
use crate::view::{Line, Table, Tone};

/// By name. Each starts with a comment line that says what it teaches.
static PROGRAMS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/programs.rs"));

/// The order in which they are best read. A program that is not named here is listed last.
const TOUR: &[&str] = &[
    "session",
    "reuse",
    "create",
    "store",
    "skip",
    "give_up",
    "fallback",
    "cascade",
    "weak_oracle",
    "web",
    "needle",
    "hopeless",
    "tradeoff",
    "retries",
    "kept_state",
    "frontier",
    "anneal",
    "ucb",
    "thompson",
    "contextual",
];

pub fn example(name: Option<&str>) -> Result<u8> {
    let Some(name) = name else {
        return terminal::print(&list()).map(|()| 0);
    };
    let stem = name.strip_suffix(".jl").unwrap_or(name);
    let Some((_, text)) = PROGRAMS.iter().find(|(known, _)| *known == stem) else {
        let names: Vec<_> = PROGRAMS.iter().map(|(name, _)| *name).collect();
        return Err(Error::with_hint(
            format!("there is no example `{name}`"),
            format!("choose from {}", names.join(", ")),
        ));
    };
    terminal::write(|out| out.write_all(text.as_bytes())).map(|()| 0)
}

fn list() -> Vec<Line> {
    let mut programs = PROGRAMS.to_vec();
    programs.sort_by_key(|(name, _)| TOUR.iter().position(|stop| stop == name).unwrap_or(TOUR.len()));
    let mut table = Table::new("ll");
    for (name, text) in programs {
        let summary = text.lines().next().unwrap_or_default().trim_start_matches("// ");
        table.row([Line::toned(Tone::Strong, name), Line::new(summary)]);
    }
    table.lines("")
}
