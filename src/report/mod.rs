//! `--report`: one HTML page that works offline. Its template, style and scripts are in `page/`.

mod data;
mod plot;
mod source;

use brvm_repair::{Command, EntryResult, Error, Result, Results, Status};
use minijinja::value::Serde;
use minijinja::{Environment, Value};
use serde::Serialize;

use self::data::Data;
use self::plot::Plot;
use crate::view::{self, words};

const SCRIPT: &str = concat!(
    include_str!("page/data.js"),
    include_str!("page/tree.js"),
    include_str!("page/timeline.js"),
    include_str!("page/page.js"),
);

/// The results of the command that was given, and of others on the same entries, which fill the remaining panels.
pub struct Views<'a> {
    pub main: &'a Results,
    pub others: &'a [Results],
}

impl Views<'_> {
    fn entry(&self, command: Command, index: usize) -> Option<&EntryResult> {
        std::iter::once(self.main).chain(self.others).find(|results| results.command == command)?.entries.get(index)
    }
}

#[derive(Serialize)]
struct Page {
    command: Command,
    title: String,
    notes: Vec<String>,
    entries: Vec<Panels>,
    style: &'static str,
    script: &'static str,
}

/// Everything that is shown of one entry.
#[derive(Default, Serialize)]
struct Panels {
    name: String,
    headline: String,
    figures: Vec<Figure>,
    files: Vec<source::File>,
    plots: Vec<Plot>,
    tree_caption: String,
    laps_caption: String,
    portfolio_caption: String,
    sweep_caption: String,
    data: Data,
}

#[derive(Serialize)]
struct Figure {
    name: String,
    value: String,
}

pub fn page(views: &Views) -> Result<String> {
    let main = views.main;
    let title = match main.entries.as_slice() {
        [only] => only.entry.clone(),
        entries => words::count(entries.len(), "entry"),
    };
    let mut notes = view::notes(main);
    if main.interrupted || views.others.iter().any(|results| results.interrupted) {
        notes.push("The work was interrupted, and these are the results so far.".into());
    }
    let entries = (0..main.entries.len()).map(|index| panels(views, index)).collect::<Result<_>>()?;
    let page =
        Page { command: main.command, title, notes, entries, style: include_str!("page/page.css"), script: SCRIPT };
    // The template's name turns auto-escaping on.
    let rendered =
        Environment::new().render_named_str("page.html", include_str!("page/page.html"), Value::from(Serde(&page)));
    rendered.map_err(|error| Error::new(format!("cannot make the report: {error}")))
}

fn panels(views: &Views, index: usize) -> Result<Panels> {
    let entry = &views.main.entries[index];
    let (explored, ran) = (views.entry(Command::Explore, index), views.entry(Command::Run, index));
    let tree = explored.or(ran).unwrap_or(entry);
    let space = tree.search_space();
    let (data, points) = Data::new(tree, ran);
    let counts = [("decision points", space.points), ("sequences", space.sequences), ("patches", space.patches)];
    let mut panels = Panels {
        name: entry.entry.clone(),
        headline: headline(entry),
        figures: counts.map(|(name, count)| Figure { name: name.into(), value: words::number(count) }).into(),
        files: source::files(&points),
        tree_caption: match tree.complete {
            _ if data.sequences.len() < space.sequences => {
                format!("{} of its sequences", words::number(data.sequences.len()))
            }
            true => "every sequence".into(),
            false => "the sequences that were tried".into(),
        },
        portfolio_caption: match space.patches {
            0 => "no patch was found".into(),
            all if all > data.portfolio.len() => format!("the best {} of {}", data.portfolio.len(), words::number(all)),
            _ => "best first".into(),
        },
        data,
        ..Panels::default()
    };
    if let Some(run) = ran.and_then(|entry| entry.run.as_ref()).filter(|run| run.failures > 0) {
        panels.figures.push(Figure {
            name: format!("handled in {}", words::count(run.laps, "lap")),
            value: words::percent(run.handled_percent()),
        });
        panels.laps_caption = words::settings(run);
        if run.laps > panels.data.laps.len() as u64 {
            panels.laps_caption += &format!("; the start of {}", words::count(run.laps, "lap"));
        }
    }
    let swept = views.entry(Command::Sweep, index).and_then(|entry| entry.sweep.as_ref());
    if let Some(sweep) = swept.filter(|sweep| !sweep.rows.is_empty()) {
        (panels.plots, panels.data.rows) = plot::plots(&sweep.rows)?;
        panels.sweep_caption = format!("a dot for each zeta: {}", view::sweep::method(sweep));
    }
    Ok(panels)
}

fn headline(entry: &EntryResult) -> String {
    let failure = entry.failure.as_deref().map(|failure| format!("With repair off: {}", words::reason(failure)));
    match entry.status {
        Status::Healthy => "Healthy: it passes with repair off, so nothing is changed.".into(),
        Status::NoDecisionPoint => format!("It meets no decision point. {}", failure.unwrap_or_default()),
        _ => failure.unwrap_or_else(|| "A saved tree, without its source.".into()),
    }
}
