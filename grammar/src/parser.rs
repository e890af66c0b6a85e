//! The entry points of parsing.

use std::sync::Arc;

use crate::ast::{Block, MethodBody, Unit};
use crate::{Diagnostic, SourceFile};

/// Parses a file, except for the bodies of the methods and constructors of top-level and member classes.
pub fn parse(file: &Arc<SourceFile>) -> Result<Unit, Diagnostic> {
    Err(Diagnostic::general(format!("{}: parsing is not implemented", file.name)))
}

/// All the syntax errors of a file: at least one for each broken body.
pub fn parse_whole(file: &Arc<SourceFile>) -> Vec<Diagnostic> {
    parse(file).err().into_iter().collect()
}

impl MethodBody {
    /// Parses the body on first use, with all that is nested in it. `file` is the one that holds the method.
    pub fn block(&self, file: &Arc<SourceFile>) -> Result<&Block, Diagnostic> {
        let parse = || Err(Diagnostic::error(file, self.span, "parsing is not implemented"));
        self.parsed.get_or_init(parse).as_ref().map_err(Diagnostic::clone)
    }
}
