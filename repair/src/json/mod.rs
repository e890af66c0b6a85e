//! The `brvm/1` format: what its writer and its reader share.

pub(crate) mod read;
pub(crate) mod write;

use std::borrow::Cow;
use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use crate::{Decision, Ending, Frame, Model, Outcome, Point, Strategy};

const FORMAT: &str = "brvm/1";

/// Writes a whole number without a fraction.
pub(crate) fn number<S: serde::Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    if value.fract() == 0.0 { serializer.serialize_i64(*value as i64) } else { serializer.serialize_f64(*value) }
}

/// JSON on one line, with a space after each comma and colon.
struct Spaced;

impl serde_json::ser::Formatter for Spaced {
    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"" } else { b", " })
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.begin_array_value(out, first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    /// JSON escapes only the first 32 control characters, and some terminals obey the later ones too.
    fn write_string_fragment<W: ?Sized + Write>(&mut self, out: &mut W, mut text: &str) -> io::Result<()> {
        while let Some((at, control)) = text.char_indices().find(|(_, character)| character.is_control()) {
            write!(out, "{}\\u{:04x}", &text[..at], u32::from(control))?;
            text = &text[at + control.len_utf8()..];
        }
        out.write_all(text.as_bytes())
    }
}

pub(crate) fn put(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    Ok(value.serialize(&mut serde_json::Serializer::with_formatter(out, Spaced))?)
}

/// A decision as a file has it. Reading needs only `point`, `strategy` and `value`.
#[derive(Serialize, Deserialize)]
pub(crate) struct DecisionRecord<'a> {
    #[serde(borrow)]
    pub point: Cow<'a, str>,
    #[serde(borrow, default)]
    file: Cow<'a, str>,
    #[serde(default)]
    line: u32,
    #[serde(borrow, default)]
    expression: Cow<'a, str>,
    pub strategy: Strategy,
    #[serde(borrow, default)]
    pub value: Cow<'a, str>,
    /// Left out for a null.
    #[serde(skip_serializing_if = "Option::is_none")]
    model: Option<Model>,
}

impl DecisionRecord<'_> {
    pub fn of(decision: &Decision) -> DecisionRecord<'_> {
        let point = &*decision.point;
        DecisionRecord {
            point: Cow::Borrowed(&point.id),
            file: Cow::Borrowed(&point.file),
            line: point.line,
            expression: Cow::Borrowed(&point.expression),
            strategy: decision.strategy,
            value: Cow::Borrowed(&decision.value),
            model: Some(point.model).filter(|&model| model != Model::Null),
        }
    }

    pub fn to_point(&self) -> Point {
        Point {
            id: self.point.to_string(),
            model: self.model.unwrap_or(Model::Null),
            file: self.file.to_string(),
            line: self.line,
            expression: self.expression.to_string(),
            class: String::new(),
            place: None,
        }
    }
}

/// How a lap ends with repair off.
#[derive(Serialize, Deserialize)]
struct EndingRecord {
    outcome: Outcome,
    #[serde(default)]
    detail: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    at: Option<Frame>,
    #[serde(default)]
    stack_trace: String,
}

impl EndingRecord {
    fn of(ending: &Ending) -> EndingRecord {
        let Ending { outcome, detail, at, stack_trace, .. } = ending.clone();
        EndingRecord { outcome, detail, at, stack_trace }
    }

    fn into_ending(self) -> Ending {
        Ending { at: self.at, stack_trace: self.stack_trace, ..Ending::new(self.outcome, self.detail) }
    }
}
