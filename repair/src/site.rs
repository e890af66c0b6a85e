//! The decisions at a site: those that static types allow, and those that apply where a lap has stopped.

use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{SiteId, Thunk};
use brvm_compiler::{Compiler, ResultKind};
use brvm_runtime::{Action, Event, Stop, Trial};
use hashbrown::{HashMap, HashSet};
use smallvec::SmallVec;

use crate::catalog::{Catalog, Choice, DecisionId, Menu};
use crate::machine::Machine;
use crate::monitor::Interrupted;
use crate::{Model, Point, Strategy};

/// The most steps of a trial. A constructor that never ends would otherwise cost a whole lap at every listing.
pub(crate) const TRIAL_STEPS: u64 = 10_000_000;

pub(crate) struct Candidate {
    pub choice: Choice,
    pub action: Action,
}

impl Candidate {
    pub fn thunk(&self) -> Option<Thunk> {
        match self.action {
            Action::Use(thunk) | Action::UseAndStore(thunk) | Action::Leave(Some(thunk)) => Some(thunk),
            _ => None,
        }
    }

    /// Whether the code has a place for this decision to go on from.
    pub fn has_route(&self, can_skip: bool, can_leave: bool) -> bool {
        match self.action {
            Action::Skip => can_skip,
            Action::Leave(_) => can_leave,
            _ => true,
        }
    }
}

pub(crate) struct Site {
    pub point: Arc<Point>,
    /// In the order in which they are listed.
    pub candidates: Vec<Candidate>,
}

impl Site {
    pub fn new(compiler: &Compiler, catalog: &Catalog, site: SiteId) -> Site {
        let (info, offers) = (compiler.point(site), compiler.offers(site));
        let point = catalog.point(&info.id, || Point {
            id: info.id.clone(),
            model: Model::of(&info),
            file: info.source.name.clone(),
            line: info.source.line_of(info.span.start),
            expression: info.expression.clone(),
            class: compiler.binary_name(info.class),
            place: Some((info.source.clone(), info.span)),
        });
        let mut remedies = point.model.rules().remedies(&info, &offers);
        remedies.push((Strategy::S3, String::new(), Action::Skip));
        match offers.result {
            ResultKind::Void => remedies.push((Strategy::S4a, String::new(), Action::Leave(None))),
            ResultKind::Reference => remedies.push((Strategy::S4a, "null".into(), Action::Leave(None))),
            ResultKind::Primitive => {}
        }
        for (strategy, values) in [(Strategy::S4b, &offers.result_create), (Strategy::S4c, &offers.result_reuse)] {
            remedies
                .extend(values.iter().map(|value| (strategy, value.text.clone(), Action::Leave(Some(value.thunk)))));
        }
        let mut seen = HashSet::new();
        let candidates = remedies
            .into_iter()
            .map(|(strategy, value, action)| Candidate { choice: catalog.choice(&point, strategy, &value), action })
            .filter(|candidate| seen.insert(candidate.choice.id))
            .collect();
        Site { point, candidates }
    }

    pub fn action(&self, decision: DecisionId) -> Option<Action> {
        self.candidates.iter().find(|candidate| candidate.choice.id == decision).map(|candidate| candidate.action)
    }
}

/// One machine's sites and menus, each made once.
pub(crate) struct Sites {
    catalog: Arc<Catalog>,
    sites: HashMap<SiteId, Rc<Site>>,
    menus: HashMap<SmallVec<[DecisionId; 16]>, Menu>,
}

impl Sites {
    pub fn new(catalog: Arc<Catalog>) -> Sites {
        Sites { catalog, sites: HashMap::new(), menus: HashMap::new() }
    }

    pub fn get(&mut self, compiler: &Compiler, site: SiteId) -> Rc<Site> {
        self.sites.entry(site).or_insert_with(|| Rc::new(Site::new(compiler, &self.catalog, site))).clone()
    }

    /// The decisions that apply at the stop where the VM stands, if any do. Leaves no trace in the VM.
    pub fn menu(
        &mut self,
        machine: &mut Machine,
        stop: &Stop,
        strategies: &[Strategy],
    ) -> Result<Option<Menu>, Interrupted> {
        let site = self.get(&machine.compiler, stop.site);
        let mut trials: SmallVec<[(Thunk, bool); 16]> = SmallVec::new();
        let mut listed: SmallVec<[&Choice; 16]> = SmallVec::new();
        for candidate in &site.candidates {
            let applies = match candidate.thunk() {
                _ if !is_allowed(candidate, machine, stop, strategies) => false,
                None => true,
                Some(thunk) if let Some(&(_, gives)) = trials.iter().find(|trial| trial.0 == thunk) => gives,
                Some(thunk) => {
                    let gives = gives_value(machine, thunk)?;
                    trials.push((thunk, gives));
                    gives
                }
            };
            listed.extend(applies.then_some(&candidate.choice));
        }
        let key = listed.iter().map(|choice| choice.id).collect();
        let make = || listed.iter().copied().cloned().collect();
        Ok((!listed.is_empty()).then(|| self.menus.entry(key).or_insert_with(make).clone()))
    }

    /// Whether [`Sites::menu`] would give one. As a rule this needs no trial.
    pub fn has_menu(
        &mut self,
        machine: &mut Machine,
        stop: &Stop,
        strategies: &[Strategy],
    ) -> Result<bool, Interrupted> {
        let site = self.get(&machine.compiler, stop.site);
        let is_certain =
            |candidate: &Candidate| candidate.thunk().is_none() && is_allowed(candidate, machine, stop, strategies);
        Ok(site.candidates.iter().any(is_certain) || self.menu(machine, stop, strategies)?.is_some())
    }
}

fn is_allowed(candidate: &Candidate, machine: &Machine, stop: &Stop, strategies: &[Strategy]) -> bool {
    let needs_element = matches!(candidate.action, Action::FirstElement | Action::LastElement);
    strategies.contains(&candidate.choice.decision.strategy)
        && candidate.has_route(stop.can_skip, stop.can_leave)
        && !(needs_element && machine.vm.bound() == Some(0))
}

fn gives_value(machine: &mut Machine, thunk: Thunk) -> Result<bool, Interrupted> {
    match machine.vm.trial(thunk, machine.build.max_steps.map_or(TRIAL_STEPS, |steps| steps.min(TRIAL_STEPS))) {
        Trial::Value { null } => Ok(!null),
        Trial::Failed(Event::Interrupted) => Err(Interrupted),
        Trial::Failed(_) => Ok(false),
    }
}
