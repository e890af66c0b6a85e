//! The JSON of `exec`, `check` and `disasm`. Results that can be read back are written by `brvm_repair`.

use std::io::{self, Write};

use brvm_grammar::{Diagnostic, Severity};
use brvm_repair::{Checked, Exit, Listing};
use serde_json::{Value, json};

/// What a program wrote to one of its streams.
#[derive(Default)]
pub struct Stream {
    pub bytes: Vec<u8>,
    pub truncated: bool,
}

pub fn exit(exit: &Exit, output: &Stream, error: &Stream, out: &mut dyn Write) -> io::Result<()> {
    let fields = json!({
        "exit_status": exit.status,
        "outcome": exit.ending.outcome,
        "detail": exit.ending.detail,
        "stdout": String::from_utf8_lossy(&output.bytes),
        "stderr": String::from_utf8_lossy(&error.bytes),
        "truncated": output.truncated || error.truncated,
    });
    document("exec", fields, out)
}

pub fn checked(checked: &Checked, out: &mut dyn Write) -> io::Result<()> {
    let diagnostics: Value = checked.diagnostics.iter().map(diagnostic).collect();
    document("check", json!({"files": checked.files, "diagnostics": diagnostics}), out)
}

fn diagnostic(diagnostic: &Diagnostic) -> Value {
    let place = diagnostic.place.as_ref();
    let (severity, missing) = match &diagnostic.severity {
        Severity::Error => ("error", None),
        Severity::Unsupported(name) => ("unsupported", Some(name)),
        Severity::Warning => ("warning", None),
    };
    json!({
        "severity": severity,
        "message": diagnostic.message,
        "hint": diagnostic.hint,
        "missing": missing,
        "file": place.map(|(file, _)| &file.name),
        "line": place.map(|(file, span)| file.line_of(span.start)),
        "column": place.map(|(file, span)| file.column_of(span.start)),
    })
}

pub fn listings(listings: &[Listing], out: &mut dyn Write) -> io::Result<()> {
    document("disasm", json!({"methods": listings.iter().map(method).collect::<Value>()}), out)
}

fn method(listing: &Listing) -> Value {
    let points = listing.points.iter().map(|(point, decisions)| {
        let decisions: Value = decisions.iter().map(|each| json!({"strategy": each.strategy, "value": each.value})).collect();
        json!({"point": point.id, "model": point.model, "line": point.line, "expression": point.expression, "decisions": decisions})
    });
    json!({
        "method": listing.method,
        "file": listing.source.name,
        "code": listing.code.lines().collect::<Value>(),
        "points": points.collect::<Value>(),
    })
}

pub(super) fn document(command: &str, mut fields: Value, out: &mut dyn Write) -> io::Result<()> {
    fields["format"] = "brvm/1".into();
    fields["command"] = command.into();
    // JSON escapes only the first 32 control characters, and some terminals obey the later ones too.
    let mut text = String::new();
    for character in format!("{fields:#}").chars() {
        match character {
            '\u{7f}'..='\u{9f}' => text += &format!("\\u{:04x}", u32::from(character)),
            _ => text.push(character),
        }
    }
    writeln!(out, "{text}")
}
