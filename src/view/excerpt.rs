//! The source line of a decision point, with its expression marked.

use brvm_repair::Point;

use super::line::shortened;
use super::{Line, Tone, words};

/// A longer line is cut, because the marks below it would be out of place if it wrapped.
const SCREEN: usize = 80;
/// The most characters shown of the expression, and the fewest of what follows it.
const MOST_MARKED: usize = 44;
const LEAST_AFTER: usize = 16;

/// The point's place and its line, with `around` lines on either side.
pub fn excerpt(point: &Point, around: u32) -> Vec<Line> {
    let Some((file, span)) = &point.place else {
        return vec![Line::new(format!("  {}:{}: ", point.file, point.line)).then(words::problem(point))];
    };
    let own = file.line_of(span.start);
    let numbers = own.saturating_sub(around).max(1)..=(own + around).min(file.line_count());
    let digits = numbers.end().to_string().len();
    let gutter = |number: &str| Line::toned(Tone::Faint, format!("  {number:>digits$} │"));
    // Two columns are left for the signs of a cut.
    let room = SCREEN - gutter("").width() - 3;
    let indent_of = |text: &str| text.len() - text.trim_start_matches([' ', '\t']).len();
    let texts = numbers.clone().map(|number| file.line_text(number));
    let indent = texts.filter(|text| !text.trim().is_empty()).map(indent_of).min().unwrap_or(0);

    let mut lines = vec![Line::toned(Tone::Faint, format!("  {:digits$} ╭ {}", "", point.file))];
    for number in numbers {
        let text = file.line_text(number).get(indent..).unwrap_or_default().trim_end();
        let left = gutter(&number.to_string());
        if number != own {
            lines.push(if text.is_empty() { left } else { left.plain(" ").plain(shortened(text, room)) });
            continue;
        }
        let origin = file.line_span(own).start as usize + indent;
        let [start, end] =
            [span.start, span.end].map(|offset| (offset as usize).saturating_sub(origin).min(text.len()));
        let marked = Line::toned(Tone::Bad, shortened(&text[start..end], MOST_MARKED));
        let room = room.saturating_sub(marked.width());
        let kept_after = text[end..].chars().take(LEAST_AFTER).count();
        let before = Line::new(" ").plain(last_part(&text[..start], room.saturating_sub(kept_after)));
        let after = shortened(&text[end..], (room + 1).saturating_sub(before.width()).max(kept_after));
        let pointer = gutter("").plain(" ".repeat(before.width())).and(Tone::Bad, "^".repeat(marked.width().max(1)));
        lines.push(left.then(before).then(marked).plain(after));
        let label = pointer.clone().plain(" ").then(words::problem(point));
        // Where naming the expression again would run off the screen, the marks stand for it.
        let rest = point.describe().rsplit('`').next().unwrap_or_default().to_owned();
        lines.push(if label.width() <= SCREEN { label } else { pointer.plain(rest) });
    }
    lines
}

fn last_part(text: &str, most: usize) -> String {
    match text.char_indices().nth_back(most) {
        Some((start, cut)) => format!("…{}", &text[start + cut.len_utf8()..]),
        None => text.to_owned(),
    }
}
