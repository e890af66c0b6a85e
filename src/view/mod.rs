//! Results as text, traces, CSV and JSON. A view builds its output and prints nothing.

pub mod code;
mod excerpt;
mod explore;
mod failure;
pub mod fix;
pub mod json;
mod line;
mod portfolio;
mod run;
pub mod step;
pub mod sweep;
mod table;
pub mod test;
pub mod trace;
pub mod words;

use brvm_repair::{Command, Options, Results};

pub use self::failure::{stopped, unsupported};
pub use self::line::{Line, Tone};
pub use self::table::Table;

/// The text of `run`, `explore` or `sweep`.
pub fn results(results: &Results, options: &Options) -> Vec<Line> {
    let mut paragraphs = match results.command {
        _ if results.entries.is_empty() && !results.interrupted => vec![vec![nothing_fails()]],
        Command::Run => run::paragraphs(&results.entries, options),
        Command::Explore => explore::paragraphs(results, options),
        Command::Sweep => sweep::paragraphs(&results.entries, options),
    };
    paragraphs.push(notes(results).into_iter().map(Line::new).collect());
    join(paragraphs)
}

/// What a reader must know to weigh the results.
pub fn notes(results: &Results) -> Vec<String> {
    let mut notes = Vec::new();
    if let Some(shard) = results.shard {
        notes.push(format!("This is shard {shard} only. `brvm merge` joins the shards' JSON."));
    }
    if let Some(first) = results.libraries.first() {
        let files = match results.libraries.len() {
            1 => first.clone(),
            all => format!("{first} and {}", words::count(all - 1, "more file")),
        };
        notes.push(format!("These results rest on library code from --lib: {files}."));
    }
    notes
}

pub fn nothing_fails() -> Line {
    Line::toned(Tone::Good, "Every test passes").plain(" with repair off, so there is nothing to repair.")
}

/// Puts a blank line between paragraphs, leaving out the empty ones.
fn join(mut paragraphs: Vec<Vec<Line>>) -> Vec<Line> {
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    paragraphs.join(&Line::default())
}
