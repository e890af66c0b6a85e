//! A run's tie to its portfolio file: matching what the file holds with today's code, and saving what is learned.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use brvm_bytecode::{Loader, SiteId};
use brvm_compiler::Compiler;
use brvm_compiler::project::FileId;
use brvm_grammar::{SourceFile, Span, outline};
use hashbrown::HashMap;

use super::{Kept, KeptDecision, Portfolio, store};
use crate::catalog::{Choice, DecisionId};
use crate::learner::{Learner, Lesson};
use crate::machine::Setup;
use crate::results::Tally;
use crate::site::Site;
use crate::{Ending, Error, Result, Sequence};

/// The least time between two saves.
const INTERVAL: Duration = Duration::from_secs(1);
/// The time to the next save is at least so many times what the last one took.
const PAUSE_PER_SAVE: u32 = 20;

pub(crate) struct Keeper {
    path: PathBuf,
    /// As it was when the run began.
    file: Portfolio,
    /// Sequences of the file whose place or staleness has changed, with no attempts.
    revised: Vec<Kept>,
    due: Instant,
    /// Why the first save that failed did.
    pub failure: Option<Error>,
    /// The sites of the files that have been looked into, by the id of their point.
    sites: HashMap<FileId, HashMap<String, SiteId>>,
    tokens: HashMap<PathBuf, Vec<Span>>,
    decisions: HashMap<DecisionId, Arc<KeptDecision>>,
}

impl Keeper {
    pub fn open(path: &Path) -> Result<Keeper> {
        let (revised, sites, tokens, decisions) = Default::default();
        Ok(Keeper {
            path: path.into(),
            file: store::load(path)?,
            revised,
            due: Instant::now() + INTERVAL,
            failure: None,
            sites,
            tokens,
            decisions,
        })
    }

    /// Teaches the learner what the file knows of an entry, and gives the patches that are stale.
    /// Sequences of models or strategies that this run does not use are passed over.
    pub fn recall(&mut self, entry: &str, setup: &Setup, compiler: &Compiler, learner: &mut Learner) -> Vec<Sequence> {
        let options = &setup.options;
        let is_used = |kept: &Arc<KeptDecision>| {
            options.models.contains(&kept.model) && options.strategies.contains(&kept.strategy)
        };
        let mut matched: HashMap<*const KeptDecision, Option<Choice>> = HashMap::new();
        let mut stale = Vec::new();
        let sequences = self.file.entries.remove(entry).unwrap_or_default();
        for kept in sequences.iter().filter(|kept| kept.decisions.iter().all(is_used)) {
            let today =
                |it: &Arc<_>| matched.entry(Arc::as_ptr(it)).or_insert_with(|| self.find(it, setup, compiler)).clone();
            let choices: Option<Vec<Choice>> = kept.decisions.iter().map(today).collect();
            let mut revised = Kept { stale: choices.is_none(), ..kept.clone() };
            let Kept { tally, outcome, lapsed, .. } = *kept;
            if let Some(choices) = choices {
                revised.decisions = choices.iter().map(|choice| self.kept(choice)).collect();
                learner.inherit(Lesson { choices, context: kept.context.clone(), tally, outcome, lapsed });
            } else if tally.successes > 0 {
                let decisions = kept.decisions.iter().map(|decision| Arc::new(decision.detached())).collect();
                let (Tally { uses, successes }, ending) = (tally, Arc::new(Ending::new(outcome, "")));
                stale.push(Sequence { decisions, ending, uses, successes, stale: true, lapsed });
            }
            if revised != *kept {
                self.revised.push(Kept { tally: Tally::default(), ..revised });
            }
        }
        stale
    }

    /// The same decision in today's code, if its point and its value are still there and its statement is unchanged.
    fn find(&mut self, kept: &KeptDecision, setup: &Setup, compiler: &Compiler) -> Option<Choice> {
        let mut outer_names = kept.class.match_indices('$').map(|(at, _)| &kept.class[..at]).chain([&*kept.class]);
        let file = outer_names.find_map(|name| setup.project.file_of(name))?;
        let sites = self.sites.entry(file).or_insert_with(|| {
            let codes: Vec<_> =
                compiler.methods_of_file(file).into_iter().map(|method| compiler.code(method)).collect();
            let sites = codes.iter().flat_map(|code| &code.sites).filter(|site| site.repair.is_some());
            sites.map(|site| (compiler.point(site.id).id.clone(), site.id)).collect()
        });
        let site = Site::new(compiler, &setup.catalog, *sites.get(&kept.point)?);
        let mut choices = site.candidates.into_iter().map(|candidate| candidate.choice);
        let choice = choices.find(|it| it.decision.strategy == kept.strategy && it.decision.value == kept.value)?;
        (self.kept(&choice).code == kept.code).then_some(choice)
    }

    fn kept(&mut self, choice: &Choice) -> Arc<KeptDecision> {
        let describe = || {
            let (decision, point) = (&choice.decision, &choice.decision.point);
            let (source, span) = point.place.as_ref().expect("a point of a running program has a place");
            let tokens = self.tokens.entry_ref(source.path.as_path()).or_insert_with(|| outline::tokens(source));
            Arc::new(KeptDecision {
                point: point.id.clone(),
                model: point.model,
                class: point.class.clone(),
                file: point.file.clone(),
                line: point.line,
                expression: point.expression.clone(),
                code: code_around(source, tokens, *span),
                strategy: decision.strategy,
                value: decision.value.clone(),
            })
        };
        self.decisions.entry(choice.id).or_insert_with(describe).clone()
    }

    pub fn is_due(&self) -> bool {
        Instant::now() >= self.due
    }

    /// Adds new attempts to whatever the file holds by now. False once a save has failed.
    pub fn save(&mut self, entry: &str, lessons: Vec<Lesson>) -> bool {
        let started = Instant::now();
        let mut news = std::mem::take(&mut self.revised);
        for Lesson { choices, context, tally, outcome, lapsed } in lessons {
            let decisions = choices.iter().map(|choice| self.kept(choice)).collect();
            news.push(Kept { decisions, context, tally, outcome, stale: false, lapsed });
        }
        if !news.is_empty() || !self.path.exists() {
            let saved = store::update(&self.path, |file| {
                file.absorb(Portfolio { entries: [(entry.into(), news)].into() }, |kept, new| {
                    kept.add(&new);
                    (kept.decisions, kept.stale, kept.lapsed) = (new.decisions, new.stale, new.lapsed);
                });
            });
            self.failure = self.failure.take().or(saved.err());
        }
        self.due = Instant::now() + INTERVAL.max(started.elapsed() * PAUSE_PER_SAVE);
        self.failure.is_none()
    }
}

/// The tokens around a span, out to the nearest semicolon or brace on each side. Layout and comments do not count.
fn code_around(source: &SourceFile, tokens: &[Span], span: Span) -> String {
    let is_boundary = |token: &Span| matches!(source.slice(*token), ";" | "{" | "}");
    let first = tokens.partition_point(|token| token.start < span.start);
    let last = tokens.partition_point(|token| token.end < span.end).min(tokens.len());
    let start = tokens[..first].iter().rposition(is_boundary).map_or(0, |at| at + 1);
    let end = tokens[last..].iter().position(is_boundary).map_or(tokens.len(), |at| last + at);
    let words = tokens[start..end.max(start)].iter().flat_map(|&token| source.slice(token).split(['\r', '\n']));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}
