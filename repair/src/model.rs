//! The failure models: which failures each one takes up, and the decisions that it adds to skipping and returning.

use brvm_compiler::{Offer, Offers, PointInfo};
use brvm_runtime::{Action, ArithResult, Stop};

use crate::machine::Machine;
use crate::{Model, Strategy};

/// A decision that static types allow: its strategy, its value, and what the VM is to do.
pub(crate) type Remedy = (Strategy, String, Action);

pub(crate) trait FailureModel {
    /// Has the compiler make decision points of this kind.
    fn enable(&self, points: &mut brvm_compiler::Options);

    /// The decisions that only this model has, in the order of their strategies.
    fn remedies(&self, point: &PointInfo, offers: &Offers) -> Vec<Remedy>;

    /// Whether the failure at which the VM stands is this model's.
    fn covers(&self, _machine: &mut Machine, _stop: &Stop) -> bool {
        true
    }
}

impl Model {
    pub(crate) fn rules(self) -> &'static dyn FailureModel {
        match self {
            Model::Null => &Null,
            Model::Arith => &Arith,
            Model::Bounds => &Bounds,
            Model::Exception => &Exception,
        }
    }

    pub(crate) fn of(point: &PointInfo) -> Model {
        match point.model {
            brvm_compiler::Model::Null => Model::Null,
            brvm_compiler::Model::Arith => Model::Arith,
            brvm_compiler::Model::Bounds => Model::Bounds,
            brvm_compiler::Model::Exception => Model::Exception,
        }
    }
}

struct Null;

impl FailureModel for Null {
    fn enable(&self, points: &mut brvm_compiler::Options) {
        points.null_points = true;
    }

    fn remedies(&self, _: &PointInfo, offers: &Offers) -> Vec<Remedy> {
        let mut remedies = Vec::new();
        let mut add = |values: &[Offer], once: Strategy, stored: Strategy| {
            remedies.extend(values.iter().map(|value| (once, value.text.clone(), Action::Use(value.thunk))));
            let values = values.iter().filter(|_| offers.storable);
            remedies.extend(values.map(|value| (stored, value.text.clone(), Action::UseAndStore(value.thunk))));
        };
        add(&offers.reuse, Strategy::S1a, Strategy::S1b);
        add(&offers.create, Strategy::S2a, Strategy::S2b);
        remedies
    }
}

struct Arith;

impl FailureModel for Arith {
    fn enable(&self, points: &mut brvm_compiler::Options) {
        points.arith_points = true;
    }

    fn remedies(&self, point: &PointInfo, _: &Offers) -> Vec<Remedy> {
        let values = match point.wanted.as_deref() {
            Some("long") => ["0L", "1L", "Long.MAX_VALUE"],
            _ => ["0", "1", "Integer.MAX_VALUE"],
        };
        let results = values.into_iter().zip([ArithResult::Zero, ArithResult::One, ArithResult::Max]);
        let results = results.map(|(value, result)| (Strategy::A2, value.into(), Action::Result(result)));
        std::iter::once((Strategy::A1, String::new(), Action::DivideByOne)).chain(results).collect()
    }
}

struct Bounds;

impl FailureModel for Bounds {
    fn enable(&self, points: &mut brvm_compiler::Options) {
        points.bounds_points = true;
    }

    fn remedies(&self, _: &PointInfo, _: &Offers) -> Vec<Remedy> {
        vec![
            (Strategy::B1, String::new(), Action::FirstElement),
            (Strategy::B2, String::new(), Action::LastElement),
            (Strategy::B3, String::new(), Action::DefaultElement),
        ]
    }
}

struct Exception;

impl FailureModel for Exception {
    fn enable(&self, points: &mut brvm_compiler::Options) {
        points.exception_points = true;
    }

    fn remedies(&self, _: &PointInfo, _: &Offers) -> Vec<Remedy> {
        Vec::new()
    }

    /// A null, a zero divisor or a bad index in the program's own code belongs to the model made for it.
    fn covers(&self, machine: &mut Machine, stop: &Stop) -> bool {
        let Some(thrown) = stop.throwable else { return false };
        let throwable = machine.vm.throwable(thrown);
        throwable.site.is_none() || throwable.trace.first().is_none_or(|frame| machine.is_library_frame(frame))
    }
}
