//! The names that the JDK has and the class library lacks, which tell "unsupported" from a mistake.

use std::rc::Rc;

use brvm_bytecode::ClassId;
use brvm_grammar::{Diagnostic, Name, Span};

use crate::Compiler;
use crate::project::FileId;

/// A line for each package or class of the library that is incomplete: its name, then the names that it lacks.
/// `tools/CompareLibrary.java` writes it.
const ABSENT: &str = include_str!("absent.txt");

pub(super) fn only_jdk_has(holder: &str, name: &str) -> bool {
    let mut lists = ABSENT.lines().filter_map(|line| line.strip_prefix(holder)?.strip_prefix(' '));
    lists.any(|names| names.split(' ').any(|absent| absent == name))
}

/// Whether the list covers a package of the library. It does not cover JUnit and the like.
pub(super) fn is_of_jdk(package: &str) -> bool {
    package.starts_with("java.") || package.starts_with("javax.")
}

impl Compiler {
    /// The complaint about a member, or an overload of one, that a class would have or inherit on the JDK.
    pub(crate) fn lacking_member(
        &self,
        class: ClassId,
        name: Name,
        file: FileId,
        span: Span,
    ) -> Option<Rc<Diagnostic>> {
        let ancestors = self.ancestors(class);
        let holders = if name == "<init>" { &ancestors[..1] } else { &ancestors };
        let mut names =
            holders.iter().filter(|&&owner| self.is_builtin(owner)).map(|&owner| self.qualified_name(owner));
        let qualified = format!("{}.{name}", names.find(|holder| only_jdk_has(holder, &name))?);
        let message = format!("brvm's class library lacks `{qualified}`, or this form of it");
        Some(Rc::new(
            self.unsupported(file, span, qualified, message).with_hint("docs/java.md lists what the library holds"),
        ))
    }

    /// Whether a class is brvm's own version of a library outside the JDK, whose original may have more.
    pub(crate) fn is_partial(&self, class: ClassId) -> bool {
        self.is_builtin(class) && self.decl(class).is_some() && !is_of_jdk(&self.class(class).package)
    }
}
