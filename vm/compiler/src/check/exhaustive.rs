//! Whether the cases of a switch cover its type (JLS 14.11.1.1).

use std::cell::Cell;

use brvm_bytecode::{ClassId, FieldId};
use brvm_grammar::ast::{ClassKind, flags};

use super::Checker;
use crate::types::Type;

/// The question takes exponential time. Past this many patterns looked at, the answer is yes, and a value that no case
/// matches is left to throw `MatchException`.
const MAX_WORK: usize = 5_000_000;

/// The values that a case label without a guard matches.
#[derive(Clone)]
pub(super) enum Coverage {
    Class(ClassId),
    Record(ClassId, Vec<Coverage>),
    Constant(FieldId),
}

impl Checker<'_> {
    /// Something that none of the cases matches, if there is any.
    pub(super) fn uncovered(&self, ty: &Type, cases: &[Coverage]) -> Option<String> {
        let rows: Vec<_> = cases.iter().map(|case| vec![case.clone()]).collect();
        self.gap(std::slice::from_ref(ty), &rows, &Cell::new(MAX_WORK))
    }

    /// Whether one case matches all that a later one does (JLS 14.30.3).
    pub(super) fn dominates(&self, earlier: &Coverage, later: &Coverage) -> bool {
        match (earlier, later) {
            (Coverage::Class(wider), Coverage::Class(class) | Coverage::Record(class, _)) => {
                self.compiler.inherits(*class, *wider)
            }
            (Coverage::Record(a, wider), Coverage::Record(b, parts)) => {
                a == b && wider.iter().zip(parts).all(|(wider, part)| self.dominates(wider, part))
            }
            _ => false,
        }
    }

    /// Each row is a tuple of patterns, one for each type.
    fn gap(&self, types: &[Type], rows: &[Vec<Coverage>], work: &Cell<usize>) -> Option<String> {
        work.set(work.get().saturating_sub(1 + rows.len() * types.len()));
        if work.get() == 0 {
            return None;
        }
        let compiler = self.compiler;
        let Some((ty, rest)) = types.split_first() else { return rows.is_empty().then(String::new) };
        let parts = compiler.components(ty);
        let is_total = |head: &Coverage| matches!(head, Coverage::Class(class) if parts.iter().any(|part| compiler.inherits(compiler.class_of(part), *class)));
        let tails = |keep: &dyn Fn(&Coverage) -> bool| {
            rows.iter().filter(|row| keep(&row[0])).map(|row| row[1..].to_vec()).collect::<Vec<_>>()
        };
        self.gap(rest, &tails(&is_total), work)?;
        let class = compiler.class_of(&parts[0]);
        let is_record = |head: &Coverage| matches!(head, Coverage::Record(record, _) if *record == class);
        match compiler.class_kind(class) {
            ClassKind::Enum => compiler.enum_constants(class).iter().find_map(|&constant| {
                let matches =
                    |head: &Coverage| is_total(head) || matches!(head, Coverage::Constant(field) if *field == constant);
                self.gap(rest, &tails(&matches), work).map(|_| compiler.field(constant).name.to_string())
            }),
            ClassKind::Record if rows.iter().any(|row| is_record(&row[0])) => {
                let component = |&field: &FieldId| compiler.member_type(&parts[0], class, compiler.field_type(field));
                let components: Vec<Type> = compiler.component_fields(class).iter().map(component).collect();
                let expand = |row: &Vec<Coverage>| match &row[0] {
                    Coverage::Record(_, inner) if is_record(&row[0]) => Some([inner, &row[1..]].concat()),
                    head if is_total(head) => Some(
                        components
                            .iter()
                            .map(|ty| Coverage::Class(compiler.class_of(ty)))
                            .chain(row[1..].to_vec())
                            .collect(),
                    ),
                    _ => None,
                };
                let inner =
                    self.gap(&[&components, rest].concat(), &rows.iter().filter_map(expand).collect::<Vec<_>>(), work);
                inner.map(|_| format!("{}(...)", compiler.simple_name(class)))
            }
            _ if compiler.flags(class) & flags::SEALED != 0 && compiler.flags(class) & flags::ABSTRACT != 0 => {
                let mut possible =
                    compiler.permitted(class).into_iter().filter_map(|subclass| self.narrowed(&parts[0], subclass));
                possible.find_map(|subtype| self.gap(&[&[subtype], rest].concat(), rows, work))
            }
            _ => Some(compiler.simple_name(class)),
        }
    }
}
