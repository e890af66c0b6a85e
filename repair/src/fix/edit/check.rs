//! The test that tells beforehand whether the code at a point will fail.

use brvm_grammar::ast::{Expr, ExprKind, Literal};

use super::site::Site;
use super::syntax::{Code, Level, bare, uncast};
use crate::Model;

#[derive(Clone)]
pub(super) struct Check {
    pub fails: Code,
    pub holds: Code,
}

impl Check {
    pub fn against(subject: &Code, bad: &str) -> Check {
        let compared =
            |operator| Code::new(format!("{} {operator} {bad}", subject.at(Level::Arithmetic)), Level::Equality);
        Check { fails: compared("=="), holds: compared("!=") }
    }
}

impl<'a> Site<'a> {
    /// What the check reads, in the order of evaluation: the null expression, the divisor, or the array and the index.
    pub fn subjects(&self) -> Vec<&'a Expr> {
        let Some(point) = self.point() else { return Vec::new() };
        match (self.step.model, &point.kind) {
            (Model::Null, _) => vec![point],
            (Model::Arith, ExprKind::Binary(_, _, divisor) | ExprKind::Assign(_, _, divisor)) => vec![divisor],
            (Model::Bounds, ExprKind::Index(array, index)) => vec![array, index],
            _ => Vec::new(),
        }
    }

    /// The check, given the text of each subject.
    pub fn check_of(&self, subjects: &[Code]) -> Option<Check> {
        match (self.step.model, subjects) {
            (Model::Null, [value]) => Some(Check::against(value, "null")),
            (Model::Arith, [divisor]) => Some(Check::against(divisor, "0")),
            (Model::Bounds, [array, index]) => {
                let (length, index) = (format!("{}.length", array.at(Level::Primary)), index.at(Level::Arithmetic));
                let compare = |left: &str, operator, right: &str| {
                    Code::new(format!("{left} {operator} {right}"), Level::Relation)
                };
                Some(match self.subjects().last().map(|index| &bare(index).kind) {
                    Some(ExprKind::Literal(Literal::Int(0..))) => {
                        Check { fails: compare(&length, "<=", &index), holds: compare(&length, ">", &index) }
                    }
                    _ => Check {
                        fails: compare(&index, "<", "0").or(&compare(&index, ">=", &length)),
                        holds: compare(&index, ">=", "0").and(&compare(&index, "<", &length)),
                    },
                })
            }
            _ => None,
        }
    }

    /// The check on subjects that can be evaluated twice.
    pub fn check(&self) -> Option<Check> {
        let read = |subject| self.code(if self.step.model == Model::Null { uncast(subject) } else { subject });
        self.check_of(&self.subjects().into_iter().map(read).collect::<Vec<_>>())
    }
}
