//! The source files that hold decision points, cut into lines and marked parts.

use std::sync::Arc;

use brvm_grammar::{SourceFile, Span, harmless};
use brvm_repair::Point;
use serde::Serialize;

/// A line further than this from every point of its file is left out.
const REACH: u32 = 150;

#[derive(Serialize)]
pub struct File {
    name: String,
    lines: Vec<Line>,
}

#[derive(Serialize)]
struct Line {
    number: u32,
    comment: bool,
    parts: Vec<Part>,
}

#[derive(Serialize)]
struct Part {
    text: String,
    /// The points whose expressions cover it. They nest, as in `a.b.c`.
    points: Vec<usize>,
}

/// A point's index, and its expression.
type Mark = (usize, Span);

/// In the order in which the points were met.
pub fn files(points: &[&Point]) -> Vec<File> {
    let mut marked: Vec<(&Arc<SourceFile>, Vec<Mark>)> = Vec::new();
    for (index, (source, span)) in
        points.iter().enumerate().filter_map(|(index, point)| Some((index, point.place.as_ref()?)))
    {
        match marked.iter_mut().find(|(known, _)| known.path == source.path) {
            Some((_, marks)) => marks.push((index, *span)),
            None => marked.push((source, vec![(index, *span)])),
        }
    }
    marked.iter().map(|(source, marks)| file(source, marks)).collect()
}

fn file(source: &SourceFile, marks: &[Mark]) -> File {
    let near = |number: &u32| marks.iter().any(|(_, span)| source.line_of(span.start).abs_diff(*number) <= REACH);
    let lines = (1..=source.line_count()).filter(near).map(|number| line(source, number, marks)).collect();
    File { name: source.name.clone(), lines }
}

fn line(source: &SourceFile, number: u32, marks: &[Mark]) -> Line {
    let whole = source.line_span(number);
    let ends = marks.iter().flat_map(|(_, span)| [span.start, span.end]).chain([whole.start, whole.end]);
    let mut cuts: Vec<u32> = ends.map(|offset| offset.clamp(whole.start, whole.end)).collect();
    cuts.sort_unstable();
    cuts.dedup();
    let part = |span: Span| Part {
        text: harmless(source.slice(span)).into_owned(),
        points: marks.iter().filter(|(_, mark)| mark.contains(span)).map(|&(index, _)| index).collect(),
    };
    let text = source.slice(whole).trim();
    Line {
        number,
        comment: text == "*" || ["//", "/*", "* ", "*/"].iter().any(|start| text.starts_with(start)),
        parts: cuts.windows(2).map(|pair| part(Span { start: pair[0], end: pair[1] })).collect(),
    }
}
