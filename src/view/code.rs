//! The text of `check` and `disasm`.

use brvm_grammar::Severity;
use brvm_repair::{Checked, Listing};

use super::{Line, Tone, join, words};

pub fn checked(checked: &Checked) -> Line {
    let count =
        |wanted: fn(&Severity) -> bool| checked.diagnostics.iter().filter(|each| wanted(&each.severity)).count();
    let errors = count(|severity| *severity == Severity::Error);
    let unsupported = count(|severity| matches!(severity, Severity::Unsupported(_)));
    let line = Line::new(format!("Checked {}: ", words::count(checked.files, "file")));
    let line = if errors == 0 {
        line.and(Tone::Good, "no errors")
    } else {
        line.and(Tone::Bad, words::count(errors, "error"))
    };
    match unsupported {
        0 => line,
        _ => line
            .plain(", ")
            .and(Tone::Bad, format!("{} of something absent or unsupported", words::count(unsupported, "use"))),
    }
}

pub fn listings(listings: &[Listing]) -> Vec<Line> {
    join(listings.iter().map(method).collect())
}

fn method(listing: &Listing) -> Vec<Line> {
    let mut lines =
        vec![Line::toned(Tone::Strong, &listing.method).and(Tone::Faint, format!("  {}", listing.source.name))];
    lines.extend(listing.code.lines().map(Line::new));
    for (point, decisions) in &listing.points {
        lines
            .push(Line::new(format!("  decision point, {}: ", words::place(point, point))).then(words::problem(point)));
        for decision in decisions {
            lines
                .push(Line::toned(Tone::Faint, format!("    {:3}  ", decision.strategy)).then(words::action(decision)));
        }
    }
    lines
}
