//! The one type for a complaint about a program: a place, a reason and a hint.

use std::sync::Arc;

use crate::{SourceFile, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The program is wrong.
    Error,
    /// The program may be right, but needs the named class, member or feature, which is absent.
    Unsupported(String),
    /// Worth knowing; stops nothing.
    Warning,
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    pub place: Option<(Arc<SourceFile>, Span)>,
    pub hint: Option<String>,
}

impl Diagnostic {
    pub fn error(file: &Arc<SourceFile>, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { place: Some((file.clone(), span)), ..Diagnostic::general(message) }
    }

    /// An error that has no place in a source file.
    pub fn general(message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Error, message: message.into(), place: None, hint: None }
    }

    #[must_use]
    pub fn with_hint(self, hint: impl Into<String>) -> Diagnostic {
        Diagnostic { hint: Some(hint.into()), ..self }
    }
}
