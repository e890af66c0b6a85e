//! Adds import declarations, each at its sorted place among the others.

use brvm_grammar::SourceFile;
use brvm_grammar::ast::{Import, ImportKind};

use super::draft::Change;
use super::layout;
use super::names::identifiers;

fn split(class: &str) -> (&str, &str) {
    class.rsplit_once('.').unwrap_or(("", class))
}

pub(super) fn is_newly_named(class: &str, before: &SourceFile, after: &SourceFile) -> bool {
    let uses = |source: &SourceFile| {
        identifiers(&source.text).filter(|word| word.text == split(class).1 && !word.is_member).count()
    };
    uses(after) > uses(before)
}

fn path(import: &Import) -> String {
    import.path.iter().map(|part| part.name.as_str()).collect::<Vec<_>>().join(".")
}

pub(super) fn is_imported(imports: &[Import], class: &str) -> bool {
    imports.iter().any(|import| match import.kind {
        ImportKind::Single => path(import) == class,
        ImportKind::OnDemand => path(import) == split(class).0,
        _ => false,
    })
}

pub(super) fn add(source: &std::sync::Arc<SourceFile>, newline: &str, mut classes: Vec<&String>) -> Change {
    let unit = Some(source).filter(|_| !classes.is_empty()).and_then(|source| brvm_grammar::parse(source).ok());
    let Some(unit) = unit else { return Change::default() };
    classes.retain(|class| !is_imported(&unit.imports, class));
    classes.sort();
    classes.dedup();
    let plain: Vec<&Import> =
        unit.imports.iter().filter(|import| matches!(import.kind, ImportKind::Single | ImportKind::OnDemand)).collect();
    if plain.is_empty() && !classes.is_empty() {
        let lines: Vec<String> = classes.iter().map(|class| format!("import {class};")).collect();
        let lines = lines.join(newline);
        let package = unit.package.last().map(|last| layout::next_token(source, last.span.end) + 1);
        return match unit.imports.last().map(|import| import.span.end).or(package) {
            Some(end) => {
                Change::default().insert(layout::end_of_remarks(source, end), format!("{newline}{newline}{lines}"))
            }
            None => Change::default().insert(first_declaration(source), format!("{lines}{newline}{newline}")),
        };
    }
    classes.into_iter().fold(Change::default(), |change, class| {
        // Imports come in groups, so the neighbours are those with the same first name, if there are any.
        let is_akin = |import: &&Import| class.split('.').next() == Some(&import.path[0].name);
        let akin: Vec<&Import> = plain.iter().copied().filter(is_akin).collect();
        let group = if akin.is_empty() { &plain } else { &akin };
        match group.iter().rfind(|import| path(import) < *class) {
            Some(earlier) => {
                change.insert(layout::end_of_remarks(source, earlier.span.end), format!("{newline}import {class};"))
            }
            None => change.insert(group[0].span.start, format!("import {class};{newline}")),
        }
    })
}

/// The start of the first declaration, with its Javadoc. Other comments above it are the file's header.
fn first_declaration(source: &SourceFile) -> u32 {
    let first = layout::next_token(source, 0);
    let above = source.text[..first as usize].trim_end();
    above
        .rfind("/*")
        .filter(|&at| above.ends_with("*/") && above[at..].starts_with("/**"))
        .map_or(first, |at| at as u32)
}
