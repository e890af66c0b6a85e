//! A line of styled text. Whatever is put into one is made harmless, so no view can pass on a control character.

use std::fmt::{Display, Write};

use anstyle::{AnsiColor, Style};
use brvm_grammar::harmless;
use serde::{Serialize, Serializer};
use unicode_width::UnicodeWidthStr;

/// The most characters of program text that a sentence quotes.
const LONGEST_QUOTE: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Strong,
    Faint,
    Good,
    Bad,
    /// Program text within a sentence. It is written between backticks.
    Code,
}

impl Tone {
    fn style(self) -> Style {
        match self {
            Tone::Plain => Style::new(),
            Tone::Strong => Style::new().bold(),
            Tone::Faint => Style::new().dimmed(),
            Tone::Good => AnsiColor::Green.on_default().bold(),
            Tone::Bad => AnsiColor::Red.on_default().bold(),
            Tone::Code => AnsiColor::Cyan.on_default(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Line(Vec<(Tone, String)>);

impl Line {
    pub fn new(text: impl Display) -> Line {
        Line::toned(Tone::Plain, text)
    }

    pub fn toned(tone: Tone, text: impl Display) -> Line {
        Line::default().and(tone, text)
    }

    /// A sentence that quotes at most one piece of program text, which may itself hold backticks.
    pub fn quoting(sentence: &str) -> Line {
        match sentence.split_once('`').and_then(|(before, rest)| Some((before, rest.rsplit_once('`')?))) {
            Some((before, (code, after))) => Line::new(before).code(code).plain(after),
            None => Line::new(sentence),
        }
    }

    pub fn and(mut self, tone: Tone, text: impl Display) -> Line {
        self.0.push((tone, one_line(&text.to_string())));
        self
    }

    pub fn plain(self, text: impl Display) -> Line {
        self.and(Tone::Plain, text)
    }

    pub fn code(self, text: &str) -> Line {
        self.and(Tone::Code, shortened(text, LONGEST_QUOTE))
    }

    pub fn then(mut self, rest: Line) -> Line {
        self.0.extend(rest.0);
        self
    }

    /// In terminal columns.
    pub fn width(&self) -> usize {
        self.render(false).width()
    }

    pub fn render(&self, colour: bool) -> String {
        let mut text = String::new();
        for (tone, piece) in self.0.iter().filter(|(_, piece)| !piece.is_empty()) {
            let style = if colour { tone.style() } else { Style::new() };
            let quote = if *tone == Tone::Code { "`" } else { "" };
            write!(text, "{style}{quote}{piece}{quote}{style:#}").expect("a string takes any text");
        }
        text
    }
}

/// As the report's `Phrase`: plain words and program text in turn.
impl Serialize for Line {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut phrase = vec![String::new()];
        for (tone, piece) in &self.0 {
            match phrase.last_mut() {
                Some(words) if *tone != Tone::Code => words.push_str(piece),
                _ => phrase.extend([piece.clone(), String::new()]),
            }
        }
        phrase.serialize(serializer)
    }
}

/// Text with no control character left, not even a tab or a line end.
pub fn one_line(text: &str) -> String {
    harmless(text).replace('\t', "    ").replace('\n', "␊")
}

pub fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
