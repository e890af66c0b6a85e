//! `sweep`: many runs, over policies, zetas and seeds, summed up as in the paper's Table 4.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use hashbrown::HashSet;

use crate::catalog::DecisionId;
use crate::crew::{Bench, Crew};
use crate::ending::Detail;
use crate::learner::Learner;
use crate::machine::Mode;
use crate::monitor::Interrupted;
use crate::results::median;
use crate::stage::{Live, Opening, Recalled, Stage};
use crate::tree::Node;
use crate::{
    Command, Ending, Entry, EntryResult, Error, Monitor, Options, Outcome, Result, Results, Row, Status, Sweep,
    SweepOptions, Unit, Workspace,
};

/// What one run comes to.
struct Figures {
    /// In the order of a row's columns.
    columns: [f64; 5],
    executed: u64,
    status: Option<Status>,
}

struct Sweeper<'a> {
    options: &'a Options,
    plan: &'a SweepOptions,
    monitor: &'a Monitor,
}

impl Sweeper<'_> {
    fn run(&self, options: &Options, laps_differ: bool, stage: &mut dyn Stage) -> Result<Figures, Interrupted> {
        let mut learner = Learner::new(options, laps_differ);
        while learner.lap(stage)? {
            if self.monitor.interrupted() {
                return Err(Interrupted);
            }
        }
        let (run, sequences, status) = learner.finish();
        let decisions = sequences.iter().flat_map(|sequence| &sequence.decisions);
        let points: HashSet<_> = decisions.map(|decision| Arc::as_ptr(&decision.point)).collect();
        let patches = sequences.iter().filter(|sequence| sequence.valid()).count();
        let [points, sequences, patches] = [points.len(), sequences.len(), patches].map(|count| count as f64);
        let columns = [points, sequences, patches, run.handled_percent(), run.last_new_lap as f64];
        Ok(Figures { columns, executed: run.executed, status })
    }

    /// Adds this shard's rows to an entry. `run` does one run with the options that it is given.
    fn fill(
        &self,
        crew: &mut Crew,
        result: &mut EntryResult,
        run: impl Fn(&mut Bench, &Options) -> Result<Figures, Interrupted> + Sync,
    ) {
        let (options, plan) = (self.options, self.plan);
        let settings = plan.policies.iter().flat_map(|&policy| plan.zetas.iter().map(move |&zeta| (policy, zeta)));
        let settings = settings.enumerate().filter(|&(place, _)| options.shard.is_none_or(|shard| shard.owns(place)));
        let settings: Vec<_> = settings.collect();
        let runs = settings.iter().flat_map(|&(_, setting)| (0..plan.seeds).map(move |seed| (setting, seed)));
        let (runs, done): (Vec<_>, _) = (runs.collect(), AtomicU64::new(0));
        let figures = crew.map(&runs, 1, |bench, &((policy, zeta), seed)| {
            let seed = options.seed.wrapping_add(seed.into());
            let figures = run(bench, &Options { policy, zeta, seed, keep_trace: false, ..options.clone() })?;
            let done = done.fetch_add(1, Ordering::Relaxed) + 1;
            self.monitor.report(&result.entry, Unit::Runs, done, Some(runs.len() as u64));
            Ok::<_, Interrupted>(figures)
        });
        let sweep = result.sweep.as_mut().expect("the entry is of a sweep");
        for (&(place, (policy, zeta)), seeds) in settings.iter().zip(figures.chunks(plan.seeds as usize)) {
            if seeds.iter().any(Result::is_err) {
                result.complete = false;
                continue;
            }
            let seeds = || seeds.iter().flatten();
            let [points, sequences, patches, handled_percent, last_new_lap] =
                std::array::from_fn(|column| median(seeds().map(|figures| figures.columns[column])));
            sweep.rows.push(Row { policy, zeta, points, sequences, patches, handled_percent, last_new_lap });
            sweep.executed += seeds().map(|figures| figures.executed).sum::<u64>();
            result.status = seeds().filter_map(|figures| figures.status).fold(result.status, Status::join);
            result.paths.extend(options.shard.map(|_| [place as u32].into()));
        }
    }

    /// The result of a sweep with no rows yet.
    fn begin(&self, result: EntryResult) -> EntryResult {
        let (laps, seeds) = (self.options.laps, self.plan.seeds);
        EntryResult { sweep: Some(Sweep { laps, seeds, executed: 0, rows: Vec::new(), digests: Vec::new() }), ..result }
    }
}

impl Workspace {
    /// Where an entry's laps are identical, each distinct sequence is executed once for all runs.
    pub fn sweep(&mut self, entries: &[Entry], plan: &SweepOptions) -> Result<Results> {
        plan.validate()?;
        self.for_each_entry(Command::Sweep, entries, |Workspace { setup, crew, .. }, script| {
            let setup = &*setup;
            let sweeper = Sweeper { options: &setup.options, plan, monitor: &setup.monitor };
            let Ok(opening) = crew.own.player(setup, Mode::Repair).enter(script) else { return Ok(None) };
            let mut result = sweeper.begin(opening.result(script));
            if opening.repairable && script.laps_differ {
                sweeper.fill(crew, &mut result, |bench, options| {
                    sweeper.run(options, true, &mut Live::new(bench.player(setup, Mode::Repair), script, Detail::Brief))
                });
            } else if opening.repairable {
                let tree = Node::default();
                sweeper.fill(crew, &mut result, |bench, options| {
                    let play =
                        |path: &[DecisionId]| bench.player(setup, Mode::Repair).play_in(script, path, Detail::Brief);
                    sweeper.run(options, false, &mut Recalled { tree: &tree, opening: &opening, play })
                });
                let (sweep, digests) = (result.sweep.as_mut().expect("it was begun"), tree.digests());
                sweep.executed = digests.len() as u64;
                if setup.options.shard.is_some() {
                    sweep.digests = digests;
                }
            }
            Ok(Some(result))
        })
    }
}

/// Sweeps the trees of a complete `explore` result, running no Java.
pub fn sweep_saved(saved: &Results, options: &Options, plan: &SweepOptions, monitor: &Monitor) -> Result<Results> {
    options.validate()?;
    plan.validate()?;
    if saved.command != Command::Explore {
        return Err(Error::new(format!(
            "a sweep needs the result of `explore`, and this one is of `{}`",
            saved.command
        )));
    }
    if let Some(shard) = saved.shard {
        return Err(Error::with_hint(
            format!("this result is only shard {shard}"),
            "join the shards with `brvm merge`",
        ));
    }
    let (sweeper, mut crew) = (Sweeper { options, plan, monitor }, Crew::new(options.jobs));
    let opening = Opening { ending: Arc::new(Ending::new(Outcome::Exception, "")), repairable: true };
    let mut entries = Vec::new();
    for entry in saved.entries.iter().take_while(|_| !monitor.interrupted()) {
        let mut result = sweeper
            .begin(EntryResult { failure: entry.failure.clone(), ..EntryResult::new(&entry.entry, entry.status) });
        if let Some(tree) = saved_tree(entry, options)? {
            result.status = Status::Unrepaired;
            sweeper.fill(&mut crew, &mut result, |_, options| {
                let play = |_: &[DecisionId]| unreachable!("a saved tree is whole");
                sweeper.run(options, false, &mut Recalled { tree: &tree, opening: &opening, play })
            });
        }
        entries.push(result);
    }
    let (interrupted, libraries) = (monitor.interrupted(), saved.libraries.clone());
    Ok(Results { command: Command::Sweep, shard: options.shard, interrupted, unsaved: false, libraries, entries })
}

/// The tree with only the strategies that are offered. `None` if it has no point.
fn saved_tree(entry: &EntryResult, options: &Options) -> Result<Option<Node>> {
    let refuse = |why: &str| format!("the saved tree of `{}` cannot be swept: {why}", entry.entry);
    if !entry.complete {
        return Err(Error::with_hint(
            refuse("it is not complete"),
            "sweep the sources, or explore with a higher --max-sequences",
        ));
    }
    if entry.laps_differ {
        return Err(Error::with_hint(refuse("its laps differ, and it holds only one"), "sweep the sources"));
    }
    let mut leaves = entry.sequences.clone();
    leaves.retain(|leaf| leaf.decisions.iter().all(|decision| options.strategies.contains(&decision.strategy)));
    if leaves.is_empty() && !entry.sequences.is_empty() {
        return Err(Error::new(refuse("none of its sequences has only the given --strategies")));
    }
    (!leaves.is_empty()).then(|| Node::from_leaves(&leaves)).transpose().map_err(|why| Error::new(refuse(&why)))
}
