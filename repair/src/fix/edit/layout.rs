//! A file's habits of layout, and the white space and comments between its tokens.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use brvm_grammar::{SourceFile, Span};

use super::draft::{Change, span};

pub(super) struct Layout {
    pub newline: &'static str,
    /// One level of indentation.
    pub unit: String,
    /// An opening brace has its own line.
    own_line_braces: bool,
    /// Between a keyword and its parenthesis.
    gap: &'static str,
    /// Inside that parenthesis.
    pad: &'static str,
    /// Type arguments are written out after `new`, as before Java 7.
    pub shuns_diamonds: bool,
}

impl Layout {
    /// Each habit is what most of the file does.
    pub fn of(source: &SourceFile) -> Layout {
        let text = &*source.text;
        let count = |part: &str| text.matches(part).count();
        let both = count("\r\n");
        let ends = [("\r", count("\r") - both), ("\r\n", both), ("\n", count("\n") - both)];
        let lines: Vec<&str> = text.split(['\r', '\n']).filter(|line| !line.trim().is_empty()).collect();
        let mut units = BTreeMap::<&str, usize>::new();
        for pair in lines.windows(2).filter(|pair| pair[0].trim_end().ends_with('{')) {
            if let Some(unit) = leading(pair[1]).strip_prefix(leading(pair[0])).filter(|unit| !unit.is_empty()) {
                *units.entry(unit).or_default() += 1;
            }
        }
        let commonest = units.into_iter().max_by_key(|&(unit, uses)| (uses, Reverse(unit.len())));
        let lines_with = |test: fn(&str) -> bool| lines.iter().filter(|line| test(line.trim())).count();
        let headers = |rest: &str| {
            ["if", "for", "while"]
                .iter()
                .map(|word| count(&format!(" {word}{rest}")) + count(&format!("\t{word}{rest}")))
                .sum::<usize>()
        };
        Layout {
            newline: ends.into_iter().max_by_key(|end| end.1).map_or("\n", |end| end.0),
            unit: commonest.map_or("    ", |unit| unit.0).into(),
            own_line_braces: lines_with(|line| line == "{") > lines_with(|line| line.len() > 1 && line.ends_with('{')),
            gap: if headers("(") > headers(" (") { "" } else { " " },
            pad: if 2 * (headers("( ") + headers(" ( ")) > headers("(") + headers(" (") { " " } else { "" },
            shuns_diamonds: !text.contains("<>")
                && text
                    .split("new ")
                    .skip(1)
                    .any(|rest| rest.split(['(', ';', '[']).next().is_some_and(|ty| ty.ends_with('>'))),
        }
    }

    /// `if (condition)`.
    pub fn header(&self, keyword: &str, condition: &str) -> String {
        let (open, close) = self.parentheses(keyword);
        format!("{open}{condition}{close}")
    }

    /// The parts of a header before and after its condition.
    pub fn parentheses(&self, keyword: &str) -> (String, String) {
        (format!("{keyword}{}({}", self.gap, self.pad), format!("{})", self.pad))
    }

    pub fn line(&self, indent: &str) -> String {
        format!("{}{indent}", self.newline)
    }

    pub fn inner_line(&self, indent: &str) -> String {
        format!("{}{indent}{}", self.newline, self.unit)
    }

    /// What stands between a header and its brace, and between a brace and `else` or `catch`.
    pub fn joint(&self, indent: &str) -> String {
        if self.own_line_braces { self.line(indent) } else { " ".into() }
    }

    /// From the end of a header to the start of its block's first statement.
    pub fn open(&self, indent: &str) -> String {
        format!("{}{{{}", self.joint(indent), self.inner_line(indent))
    }

    pub fn close(&self, indent: &str) -> String {
        format!("{}}}", self.line(indent))
    }

    /// The block of one line that follows a header.
    pub fn body(&self, indent: &str, line: &str) -> String {
        format!("{}{line}{}", self.open(indent), self.close(indent))
    }

    /// Moves the lines that start inside a span one level in.
    pub fn deepen(&self, source: &SourceFile, range: Span) -> Change {
        let lines = (source.line_of(range.start) + 1..=source.line_of(range.end)).map(|line| source.line_span(line));
        lines.filter(|&line| !source.slice(line).trim().is_empty()).fold(Change::default(), |change, line| {
            // Tabs go before the spaces that align a line.
            let tabs = source.slice(line).bytes().take_while(|&byte| byte == b'\t').count();
            change.insert(line.start + tabs as u32, &self.unit)
        })
    }
}

fn leading(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// The indentation of the line that holds a place.
pub(super) fn indent_at(source: &SourceFile, at: u32) -> &str {
    leading(source.line_text(source.line_of(at)))
}

pub(super) fn starts_line(source: &SourceFile, at: u32) -> bool {
    source.slice(span(source.line_span(source.line_of(at)).start, at)).trim().is_empty()
}

pub(super) fn ends_line(source: &SourceFile, at: u32) -> bool {
    source.line_of(next_token(source, at)) > source.line_of(at)
}

/// The white space just before a place.
pub(super) fn space_before(source: &SourceFile, at: u32) -> Span {
    span(source.text[..at as usize].trim_end().len() as u32, at)
}

/// The length of the comment that a text starts with.
pub(super) fn comment_length(text: &str) -> Option<usize> {
    match text.get(..2)? {
        "//" => Some(text.find(['\r', '\n']).unwrap_or(text.len())),
        "/*" => Some(text[2..].find("*/").map_or(text.len(), |end| end + 4)),
        _ => None,
    }
}

/// The first place at or after `at` that is neither white space nor a comment.
pub(super) fn next_token(source: &SourceFile, at: u32) -> u32 {
    let mut rest = source.text[at as usize..].trim_start();
    while let Some(length) = comment_length(rest) {
        rest = rest[length..].trim_start();
    }
    (source.text.len() - rest.len()) as u32
}

/// The end of the comments that follow a token on its line.
pub(super) fn end_of_remarks(source: &SourceFile, at: u32) -> u32 {
    let mut rest = &source.text[at as usize..];
    loop {
        let next = rest.trim_start_matches([' ', '\t']);
        match comment_length(next) {
            Some(length) => rest = &next[length..],
            None if next.starts_with(['\r', '\n']) => return (source.text.len() - next.len()) as u32,
            None => return (source.text.len() - rest.len()) as u32,
        }
    }
}
