//! Tests of the crate's public behaviour, in one binary so that it is linked once.

mod errors;
mod input;
mod limits;
mod literals;
mod trees;

use std::sync::Arc;

use brvm_grammar::ast::{Expr, Member, Unit};
use brvm_grammar::{Diagnostic, SourceFile, parse};

const EVERYTHING: &str = include_str!("inputs/Everything.java");

fn file(text: &str) -> Arc<SourceFile> {
    Arc::new(SourceFile::new("Main.java", text.to_owned()))
}

/// A file whose only field has the expression as its value.
fn parse_value(expression: &str) -> Result<(Arc<SourceFile>, Unit), Diagnostic> {
    let file = file(&format!("class Main {{ Object x = {expression}; }}"));
    parse(&file).map(|unit| (file, unit))
}

fn value_of(unit: &Unit) -> &Expr {
    let Member::Field(field) = &unit.classes[0].members[0] else { panic!("the first member is not a field") };
    field.declarators[0].init.as_ref().unwrap()
}
