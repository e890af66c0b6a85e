//! A file's text while it is being edited, with the places that later edits must find again.

use std::rc::Rc;
use std::sync::Arc;

use brvm_grammar::{SourceFile, Span};

use super::imports;
use super::layout::Layout;

#[derive(Clone)]
pub(in crate::fix) struct Draft {
    pub source: Arc<SourceFile>,
    pub(super) layout: Rc<Layout>,
    /// Where each step's point is now.
    marks: Vec<Option<Span>>,
    /// The static types of expressions, as Java source.
    types: Vec<(Span, Rc<str>)>,
    /// The conditions of the guards written so far. A later edit may extend such a guard, but none of the user's.
    guards: Vec<String>,
    /// Qualified names that the new text may use.
    imports: Vec<String>,
}

/// Replacements of ranges that do not overlap. Those at one place keep their order.
#[derive(Clone, Default)]
pub(super) struct Change {
    splices: Vec<Splice>,
    guard: Option<String>,
    import: Option<String>,
}

#[derive(Clone)]
struct Splice {
    range: Span,
    text: String,
    origin: Origin,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    New,
    /// The text is that of the span, whose marks move with it.
    Moved(Span),
    /// The text has the value of the expression at the span, and takes over its mark.
    StandsFor(Span),
}

pub(super) fn span(start: u32, end: u32) -> Span {
    Span { start, end }
}

impl Change {
    fn with(mut self, range: Span, text: impl Into<String>, origin: Origin) -> Change {
        self.splices.push(Splice { range, text: text.into(), origin });
        self
    }

    pub fn replace(self, range: Span, text: impl Into<String>) -> Change {
        self.with(range, text, Origin::New)
    }

    pub fn insert(self, at: u32, text: impl Into<String>) -> Change {
        self.replace(span(at, at), text)
    }

    pub fn insert_moved(self, at: u32, source: &SourceFile, moved: Span) -> Change {
        self.with(span(at, at), source.slice(moved), Origin::Moved(moved))
    }

    pub fn substitute(self, range: Span, text: impl Into<String>, stands_for: Span) -> Change {
        self.with(range, text, Origin::StandsFor(stands_for))
    }

    pub fn and(mut self, other: Change) -> Change {
        self.splices.extend(other.splices);
        Change { splices: self.splices, guard: other.guard.or(self.guard), import: other.import.or(self.import) }
    }

    pub fn guarding(self, condition: &str) -> Change {
        Change { guard: Some(condition.into()), ..self }
    }

    pub fn importing(self, class: &str) -> Change {
        Change { import: Some(class.into()), ..self }
    }
}

impl Draft {
    pub fn new(source: Arc<SourceFile>, marks: &[Span], types: Vec<(Span, Rc<str>)>, imports: Vec<String>) -> Draft {
        let (layout, marks) = (Rc::new(Layout::of(&source)), marks.iter().copied().map(Some).collect());
        Draft { source, layout, marks, types, guards: Vec::new(), imports }
    }

    /// The text, with imports for the classes that it has come to name since it was `original`.
    pub fn finish(&self, original: &SourceFile) -> String {
        let needed = self.imports.iter().filter(|class| imports::is_newly_named(class, original, &self.source));
        self.changed(&imports::add(&self.source, self.layout.newline, needed.collect())).source.text.to_string()
    }

    pub(super) fn mark(&self, index: usize) -> Option<Span> {
        self.marks[index]
    }

    pub(super) fn with_mark(&self, index: usize, mark: Span) -> Draft {
        let mut draft = self.clone();
        draft.marks[index] = Some(mark);
        draft
    }

    pub(super) fn type_at(&self, span: Span) -> Option<&str> {
        // A replacement takes over a type with the parentheses that it brings.
        let is_enclosed = |known: Span| (known.start + 1, known.end) == (span.start, span.end + 1);
        self.types.iter().find(|known| known.0 == span || is_enclosed(known.0)).map(|known| &*known.1)
    }

    pub(super) fn wrote_guard(&self, condition: &str) -> bool {
        self.guards.iter().any(|guard| guard == condition)
    }

    pub(super) fn changed(&self, change: &Change) -> Draft {
        let mut splices: Vec<&Splice> = change.splices.iter().collect();
        splices.sort_by_key(|splice| splice.range);
        let (mut text, mut copied, mut placed) = (String::new(), 0, Vec::new());
        for splice in splices {
            text.push_str(self.source.slice(span(copied, splice.range.start.max(copied))));
            placed.push((splice, span(text.len() as u32, (text.len() + splice.text.len()) as u32)));
            text.push_str(&splice.text);
            copied = copied.max(splice.range.end);
        }
        text.push_str(&self.source.text[copied as usize..]);
        Draft {
            source: Arc::new(self.source.with_text(text)),
            layout: self.layout.clone(),
            marks: self.marks.iter().map(|&mark| follow(&placed, mark?)).collect(),
            types: self.types.iter().filter_map(|(at, ty)| Some((follow(&placed, *at)?, ty.clone()))).collect(),
            guards: self.guards.iter().chain(&change.guard).cloned().collect(),
            imports: self.imports.iter().chain(&change.import).cloned().collect(),
        }
    }
}

/// Where a span lies after the splices, each given with its new place. What is inserted at its ends stays outside.
fn follow(placed: &[(&Splice, Span)], old: Span) -> Option<Span> {
    if let Some((_, new)) = placed.iter().find(|(splice, _)| splice.origin == Origin::StandsFor(old)) {
        return Some(*new);
    }
    for (splice, new) in placed {
        if let Origin::Moved(from) = splice.origin
            && from.contains(old)
        {
            return Some(span(new.start + old.start - from.start, new.start + old.end - from.start));
        }
    }
    let is_cut = |at: u32| placed.iter().any(|(splice, _)| splice.range.start < at && at < splice.range.end);
    let shifted = |at: u32, is_before: &dyn Fn(Span) -> bool| {
        let last = placed.iter().rfind(|(splice, _)| is_before(splice.range));
        last.map_or(at, |(splice, new)| at - splice.range.end + new.end)
    };
    (!is_cut(old.start) && !is_cut(old.end)).then(|| {
        span(shifted(old.start, &|range| range.end <= old.start), shifted(old.end, &|range| range.start < old.end))
    })
}
