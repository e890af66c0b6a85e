//! Writes a patch into the text of its files, choosing for each decision an edit that compiles.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{Loader, SiteId};
use brvm_compiler::project::{FileId, Project};
use brvm_compiler::{Compiler, Offer, PointInfo};
use brvm_grammar::{Severity, SourceFile, Span};
use hashbrown::HashMap;

use super::edit::{self, Action, BOXES, Draft, Manner, Step};
use super::search::Refusal;
use super::{FileEdit, Reason, Target};
use crate::machine::Setup;
use crate::{Decision, Point, Strategy};

/// A manner, and how many of each decision's edits to pass over.
pub(super) type Style = (Manner, usize);

/// The later ones are for an edit that compiles but does not do what its decision did.
pub(super) const STYLES: [Style; 4] =
    [(Manner::Natural, 0), (Manner::Literal, 0), (Manner::Natural, 1), (Manner::Literal, 2)];

const UNCHECKED: &str = "RuntimeException";

pub(super) struct Writer {
    project: Arc<Project>,
    /// Knows the points of the original text.
    compiler: Compiler,
    sites: HashMap<String, SiteId>,
    /// The errors that each surveyed file has before any edit: it may name libraries that are absent.
    errors: HashMap<FileId, Vec<String>>,
    /// The class that an entry dies of, by the id of its failure point.
    thrown: HashMap<String, String>,
    new_errors: HashMap<FileEdit, Option<String>>,
}

/// The decisions of one file, in the order in which their code runs within a statement.
struct Plan {
    file: FileId,
    source: Arc<SourceFile>,
    steps: Vec<Step>,
    start: Draft,
}

fn errors_of(project: Arc<Project>, file: FileId) -> Vec<String> {
    let found = Compiler::new(project, brvm_compiler::Options::default()).check_file(file);
    found.into_iter().filter(|why| why.severity != Severity::Warning).map(|why| why.message).collect()
}

/// The file that holds the class with that binary name.
pub(super) fn file_of(project: &Project, class: &str) -> Option<FileId> {
    let nested = class.match_indices('$').map(|(end, _)| &class[..end]);
    nested.chain([class]).find_map(|top_level| project.file_of(top_level))
}

/// An offer as a value of a type. `None` where a variable fits only once type arguments are erased.
fn cast<'t>(offer: &'t Offer, ty: Option<&'t str>) -> Option<String> {
    // An array of a type variable is made as one of its bound.
    let element = |text: &'t str| text.split(['<', '[']).next();
    let is_erased = |ty| offer.text.ends_with(']') && offer.text.strip_prefix("new ").and_then(element) != element(ty);
    let Some(ty) = ty.filter(|ty| offer.needs_cast || is_erased(ty)) else { return Some(offer.text.clone()) };
    let boxed = BOXES.iter().find(|pair| pair.0 == ty).map_or(ty, |pair| pair.1);
    let value = if offer.text.starts_with('-') { format!("({})", offer.text) } else { offer.text.clone() };
    (!ty.contains('<')).then(|| format!("({boxed}) {value}"))
}

impl Writer {
    pub fn new(setup: &Setup) -> Writer {
        let mut points = brvm_compiler::Options::default();
        setup.options.models.iter().for_each(|model| model.rules().enable(&mut points));
        let (project, compiler) = (setup.project.clone(), Compiler::new(setup.project.clone(), points));
        Writer {
            project,
            compiler,
            sites: HashMap::new(),
            errors: HashMap::new(),
            thrown: HashMap::new(),
            new_errors: HashMap::new(),
        }
    }

    pub fn learn(&mut self, targets: &[Target]) {
        for Target { result, .. } in targets {
            let first = result.sequences.first().and_then(|sequence| sequence.decisions.first());
            if let (Some(first), Some(failure)) = (first, &result.failure) {
                self.thrown.insert(first.point.id.clone(), failure.detail.split(':').next().unwrap_or_default().into());
            }
        }
    }

    pub fn write(&mut self, decisions: &[Arc<Decision>], style: Style) -> Result<Vec<FileEdit>, Refusal> {
        let mut by_file = BTreeMap::<FileId, Vec<(&Decision, SiteId)>>::new();
        for decision in decisions {
            let (file, site) =
                self.locate(&decision.point).ok_or_else(|| no_edit(&decision.point.file, decision.point.line))?;
            by_file.entry(file).or_default().push((decision, site));
        }
        let plans: Vec<Plan> = by_file
            .into_iter()
            .map(|(file, decisions)| self.plan(file, decisions, style.0))
            .collect::<Result<_, _>>()?;
        // As a rule each first choice compiles, which takes one check in all.
        plans.iter().map(|plan| self.edit(plan, style, false).or_else(|_| self.edit(plan, style, true))).collect()
    }

    fn locate(&mut self, point: &Point) -> Option<(FileId, SiteId)> {
        let file = file_of(&self.project, &point.class)?;
        if !self.errors.contains_key(&file) {
            self.errors.insert(file, errors_of(self.project.clone(), file));
            self.sites.extend(
                self.compiler.survey(file).into_iter().map(|site| (self.compiler.point(site).id.clone(), site)),
            );
        }
        Some((file, *self.sites.get(&point.id)?))
    }

    fn plan(&self, file: FileId, decisions: Vec<(&Decision, SiteId)>, manner: Manner) -> Result<Plan, Refusal> {
        let (mut steps, mut types, mut imports) = (Vec::new(), BTreeMap::<Span, Rc<str>>::new(), Vec::new());
        for (decision, site) in decisions {
            let (point, facts) = (self.compiler.point(site), self.compiler.facts(site));
            for (span, ty) in facts.types {
                types.entry(span).or_insert_with(|| ty.into());
            }
            let thrown = self
                .thrown
                .get(&point.id)
                .filter(|_| manner == Manner::Natural && decision.point.model == crate::Model::Exception);
            let thrown =
                thrown.and_then(|name| self.compiler.find_class(name)).map(|class| self.compiler.spell_at(site, class));
            let (thrown, needed) = thrown.unwrap_or_else(|| (UNCHECKED.into(), Vec::new()));
            imports.extend(facts.imports.into_iter().chain(needed));
            let action = self.action(decision, site, &point, facts.result.as_deref(), &mut imports);
            let action = action.ok_or_else(|| no_edit(&decision.point.file, decision.point.line))?;
            steps.push(Step {
                span: point.span,
                model: decision.point.model,
                action,
                wanted: point.wanted.clone(),
                result: facts.result,
                thrown,
            });
        }
        // An index is checked before its element is found null.
        steps.sort_by_key(|step| (step.span.end, std::cmp::Reverse((step.span.start, step.model))));
        let source = self.project.parsed(file).source.clone();
        let marks: Vec<Span> = steps.iter().map(|step| step.span).collect();
        Ok(Plan {
            file,
            start: Draft::new(source.clone(), &marks, types.into_iter().collect(), imports),
            source,
            steps,
        })
    }

    fn action(
        &self,
        decision: &Decision,
        site: SiteId,
        point: &PointInfo,
        result: Option<&str>,
        imports: &mut Vec<String>,
    ) -> Option<Action> {
        let offers = self.compiler.offers(site);
        let mut value = |offers: &[Offer], ty: Option<&str>| {
            let offer = offers.iter().find(|offer| offer.text == decision.value);
            imports.extend(offer.iter().flat_map(|offer| &offer.imports).cloned());
            offer.map_or_else(|| Some(decision.value.clone()), |offer| cast(offer, ty))
        };
        let wanted = point.wanted.as_deref();
        Some(match decision.strategy {
            Strategy::S1a => Action::Use(value(&offers.reuse, wanted)?),
            Strategy::S1b => Action::Store(value(&offers.reuse, wanted)?),
            Strategy::S2a | Strategy::A2 => Action::Use(value(&offers.create, wanted)?),
            Strategy::S2b => Action::Store(value(&offers.create, wanted)?),
            Strategy::A1 => Action::DivideByOne,
            Strategy::B1 => Action::FirstElement,
            Strategy::B2 => Action::LastElement,
            Strategy::B3 => Action::DefaultElement,
            Strategy::S3 => Action::Skip,
            Strategy::S4a => Action::Return(result.map(|_| "null".into())),
            Strategy::S4b => Action::Return(Some(value(&offers.result_create, result)?)),
            Strategy::S4c => Action::Return(Some(value(&offers.result_reuse, result)?)),
        })
    }

    /// With `stepwise`, each decision's edit is compiled before the next is made.
    fn edit(&mut self, plan: &Plan, (manner, passed_over): Style, stepwise: bool) -> Result<FileEdit, Refusal> {
        let finish = |draft: &Draft| FileEdit::new(plan.file, plan.source.clone(), draft.finish(&plan.source));
        let mut draft = plan.start.clone();
        for (index, step) in plan.steps.iter().enumerate() {
            let mut drafts = edit::rewrite(&draft, index, step, manner);
            drafts.drain(..passed_over.min(drafts.len().saturating_sub(1)));
            let fitting = drafts.iter().position(|draft| !stepwise || self.new_error(&finish(draft)).is_none());
            let chosen = drafts.into_iter().nth(fitting.unwrap_or(0));
            draft = chosen.ok_or_else(|| no_edit(&plan.source.name, plan.source.line_of(step.span.start)))?;
            if fitting.is_none() {
                break;
            }
        }
        let edit = finish(&draft);
        match self.new_error(&edit) {
            Some(message) => Err((Reason::DoesNotCompile, message)),
            None if plan.source.encode(edit.text()).is_none() => {
                Err((Reason::NoEdit, format!("{}, whose encoding lacks a character", plan.source.name)))
            }
            None => Ok(edit),
        }
    }

    /// The first error that an edited file has and its original has not.
    fn new_error(&mut self, edit: &FileEdit) -> Option<String> {
        let check = || {
            let mut known = self.errors[&edit.file].clone();
            let errors = errors_of(Arc::new(self.project.with_text(edit.file, edit.text().into())), edit.file);
            errors
                .into_iter()
                .find(|error| known.iter().position(|old| old == error).map(|old| known.swap_remove(old)).is_none())
        };
        self.new_errors.entry(edit.clone()).or_insert_with(check).clone()
    }
}

fn no_edit(file: &str, line: u32) -> Refusal {
    (Reason::NoEdit, format!("{file}:{line}"))
}
