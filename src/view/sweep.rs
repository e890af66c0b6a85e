//! The columns of the paper's Table 4, as text and as CSV.

use std::io::{self, Write};

use brvm_repair::{EntryResult, Options, Results, Row, Sweep};

use super::line::one_line;
use super::{Line, Table, Tone, failure, words};

pub fn paragraphs(entries: &[EntryResult], options: &Options) -> Vec<Vec<Line>> {
    let mut paragraphs = Vec::new();
    for entry in entries {
        paragraphs.extend(failure::opening(entry, options));
        let Some(sweep) = entry.sweep.as_ref().filter(|sweep| !sweep.rows.is_empty()) else { continue };
        let mut table = Table::new("llrrrrrl");
        table.heading(&["Policy", "Zeta", "Points", "Sequences", "Patches", "Last new lap", "Handled"]);
        for (index, rows) in sweep.rows.chunk_by(|a, b| a.policy == b.policy).enumerate() {
            if index > 0 {
                table.row([]);
            }
            for row in rows {
                let [points, sequences, patches, handled, last_new_lap] = cells(row);
                let texts =
                    [row.policy.to_string(), row.zeta.to_string(), points, sequences, patches, last_new_lap, handled];
                table.row(texts.into_iter().map(Line::new).chain([words::bar(row.handled_percent)]));
            }
        }
        let all = words::count(sweep.laps.saturating_mul(u64::from(sweep.seeds) * sweep.rows.len() as u64), "lap");
        let work = format!("That is {all}, of which brvm had to execute {}.", words::number(sweep.executed));
        let method = format!("Each row has the {}.", method(sweep));
        paragraphs.extend([table.lines(""), vec![Line::toned(Tone::Faint, method), Line::toned(Tone::Faint, work)]]);
    }
    paragraphs
}

/// Points, sequences, patches, share handled, and the last lap with a new sequence.
pub fn cells(row: &Row) -> [String; 5] {
    let number = words::number;
    [
        number(row.points),
        number(row.sequences),
        number(row.patches),
        words::percent(row.handled_percent),
        number(row.last_new_lap),
    ]
}

pub fn method(sweep: &Sweep) -> String {
    format!("medians of {}, {} each", words::count(sweep.seeds, "seed"), words::count(sweep.laps, "lap"))
}

pub fn csv(results: &Results, out: &mut dyn Write) -> io::Result<()> {
    // Written to memory first, as the csv crate's errors would hide a closed pipe.
    let mut csv = csv::Writer::from_writer(Vec::new());
    csv.write_record(["entry", "policy", "zeta", "points", "sequences", "patches", "handled_percent", "last_new_lap"])?;
    for entry in &results.entries {
        for row in entry.sweep.iter().flat_map(|sweep| &sweep.rows) {
            let figures = [row.zeta, row.points, row.sequences, row.patches, row.handled_percent, row.last_new_lap];
            let names = [as_text(&entry.entry), row.policy.to_string()];
            csv.write_record(names.into_iter().chain(figures.map(|figure| figure.to_string())))?;
        }
    }
    out.write_all(&csv.into_inner().map_err(|error| error.into_error())?)
}

/// A spreadsheet runs a cell that begins like a formula, unless a quote mark comes first.
fn as_text(cell: &str) -> String {
    let guard = if cell.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{guard}{}", one_line(cell))
}
