//! The text of `explore`: a small tree in full or else its portfolio, and the columns of the paper's Table 3.

use brvm_repair::{EntryResult, Options, Point, Results, SearchSpace, Sequence};

use super::line::shortened;
use super::portfolio::{caveats, portfolio};
use super::{Line, Table, Tone, failure, words};

/// The most sequences that are drawn as a tree.
const SMALL_TREE: usize = 24;
/// The lines for the patches of a larger tree.
const ROOM: usize = 12;

pub fn paragraphs(results: &Results, options: &Options) -> Vec<Vec<Line>> {
    let entries = &results.entries;
    let mut paragraphs = Vec::new();
    for entry in entries {
        paragraphs.extend(failure::opening(entry, options));
        let small = entries.len() == 1 && entry.sequences.len() <= SMALL_TREE;
        match entry.points().first() {
            Some(home) if small => {
                let mut table = Table::new("ll");
                draw(&entry.sequences, 0, "", home, &mut table);
                paragraphs.extend([table.lines("  "), caveats(entry)]);
            }
            _ => paragraphs.push(portfolio(entry, if entries.len() > 1 { ROOM / 3 } else { ROOM })),
        }
    }
    if entries.iter().any(|entry| !entry.sequences.is_empty()) {
        paragraphs.push(search_spaces(entries));
    }
    let mut notes = Vec::new();
    if entries.iter().any(|entry| !entry.complete) {
        let cause =
            if results.interrupted || results.shard.is_some() { "" } else { " A higher --max-sequences goes further." };
        notes.push(Line::new(format!("* Only a part of the tree was explored.{cause}")));
    }
    if entries.iter().any(|entry| entry.laps_differ) {
        notes.push(Line::new("Where laps differ, this is the tree of the first failing lap."));
    }
    paragraphs.push(notes);
    paragraphs
}

/// Draws sequences that are in the order of the tree and share their first `depth` decisions.
fn draw(sequences: &[Sequence], depth: usize, margin: &str, home: &Point, table: &mut Table) {
    let mut branches = sequences.chunk_by(|a, b| a.decisions.get(depth) == b.decisions.get(depth)).peekable();
    if let Some(first) = sequences.iter().find_map(|sequence| sequence.decisions.get(depth)) {
        let place = Line::toned(Tone::Faint, margin).plain(words::place(&first.point, home));
        table.row([place.plain(": ").then(words::problem(&first.point))]);
    }
    while let Some(branch) = branches.next() {
        let Some(decision) = branch[0].decisions.get(depth) else { continue };
        let (fork, trunk) = if branches.peek().is_some() { ("├─", "│ ") } else { ("└─", "  ") };
        let label =
            Line::toned(Tone::Faint, format!("{margin}{fork} {:3} ", decision.strategy)).then(words::action(decision));
        match branch {
            [leaf] if leaf.decisions.len() == depth + 1 => table.row([label, verdict(leaf)]),
            _ => {
                table.row([label]);
                draw(branch, depth + 1, &format!("{margin}{trunk} "), home, table);
            }
        }
    }
}

fn verdict(leaf: &Sequence) -> Line {
    if leaf.valid() {
        Line::toned(Tone::Good, "✓ patch")
    } else {
        let reason = words::reason(&leaf.ending);
        Line::toned(Tone::Bad, "✗ ").plain(shortened(reason.strip_prefix("AssertionError: ").unwrap_or(&reason), 50))
    }
}

fn search_spaces(entries: &[EntryResult]) -> Vec<Line> {
    let row = |name: Line, space: SearchSpace| {
        let counts = [space.points, space.sequences, space.patches].map(words::number);
        let size =
            space.patch_size.map_or("–".into(), |size| format!("{} / {} / {}", size.min, size.median, size.max));
        std::iter::once(name).chain(counts.into_iter().chain([size]).map(Line::new))
    };
    let mut table = Table::new("lrrrr");
    table.heading(&["Entry", "Points", "Sequences", "Patches", "Size: min / median / max"]);
    for entry in entries {
        table.row(row(Line::new(&entry.entry).plain(if entry.complete { "" } else { " *" }), entry.search_space()));
    }
    if entries.len() > 1 {
        table.row(row(Line::toned(Tone::Strong, "Total"), SearchSpace::total(entries)));
    }
    table.lines("")
}
