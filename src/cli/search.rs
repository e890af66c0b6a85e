//! The commands that search for patches (`run`, `explore`, `sweep`), and `merge`, which joins what they found.

use std::path::PathBuf;

use brvm_repair::{
    Command, Entry, Error, Merged, Monitor, Options, PolicyKind, Portfolio, Result, Results, SweepOptions, Workspace,
};

use super::args::{self, Format, Output, Search};
use super::{has_extension, terminal, with_workspace, write_file};
use crate::report::{self, Views};
use crate::view::{self, Line, words};

/// The most sequences that are explored only to fill a report's tree.
const REPORT_SEQUENCES: usize = 50_000;

pub fn run(args: &args::Run) -> Result<u8> {
    let options =
        Options { zeta: args.zeta, policy: args.policy, portfolio: args.portfolio.clone(), ..args.search.options() };
    let mut policies = vec![PolicyKind::Epsilon, args.policy];
    policies.dedup();
    search(Command::Run, &args.search, options, &SweepOptions { policies, ..SweepOptions::default() })
}

pub fn explore(args: &args::Explore) -> Result<u8> {
    let options = Options { max_sequences: args.max_sequences, shard: args.shard, ..args.search.options() };
    search(Command::Explore, &args.search, options, &SweepOptions::default())
}

pub fn sweep(args: &args::Sweep) -> Result<u8> {
    let mut plan = SweepOptions { policies: args.policies.clone(), seeds: args.seeds, ..SweepOptions::default() };
    if !args.zetas.is_empty() {
        plan.zetas.clone_from(&args.zetas);
    }
    plan.validate()?;
    let options = Options { policy: plan.policies[0], shard: args.shard, ..args.search.options() };
    let paths = &args.search.repairing.sources.paths;
    match paths.iter().filter(|path| has_extension(path, "json")).count() {
        0 => search(Command::Sweep, &args.search, options, &plan),
        saved if saved == paths.len() => sweep_saved(&args.search, &options, &plan),
        _ => Err(Error::new("a sweep takes sources or saved results, not both")),
    }
}

fn search(command: Command, args: &Search, options: Options, plan: &SweepOptions) -> Result<u8> {
    args.output.snapshot.check_present()?;
    let monitor = terminal::monitor();
    with_workspace(&args.repairing.sources, options.clone(), monitor.clone(), |workspace| {
        let entries = workspace.entries(&args.repairing.selection())?;
        let results = perform(command, workspace, &entries, plan)?;
        let status = present(&results, &options, &args.output)?;
        if let Some(file) = &args.output.report {
            let others = other_views(&results, workspace, &entries, options, plan, &monitor)?;
            write_file(file, &report::page(&Views { main: &results, others: &others })?)?;
        }
        Ok(status)
    })
}

fn perform(command: Command, workspace: &mut Workspace, entries: &[Entry], plan: &SweepOptions) -> Result<Results> {
    match command {
        Command::Run => workspace.run(entries),
        Command::Explore => workspace.explore(entries),
        Command::Sweep => workspace.sweep(entries, plan),
    }
}

/// A report shows a tree, laps and a sweep, whichever command it is asked of. This does the ones that are missing.
fn other_views(
    main: &Results,
    workspace: &mut Workspace,
    entries: &[Entry],
    options: Options,
    plan: &SweepOptions,
    monitor: &Monitor,
) -> Result<Vec<Results>> {
    let missing: &[Command] = match main.command {
        _ if main.shard.is_some() => &[],
        Command::Run => &[Command::Sweep],
        Command::Explore => &[Command::Run, Command::Sweep],
        Command::Sweep => &[Command::Run, Command::Explore],
    };
    let laps = options.laps.min(Options::default().laps);
    workspace.set_options(Options { laps, portfolio: None, max_sequences: REPORT_SEQUENCES, ..options })?;
    let wanted = missing.iter().take_while(|_| !monitor.interrupted());
    wanted.map(|&command| perform(command, workspace, entries, plan)).collect()
}

fn sweep_saved(args: &Search, options: &Options, plan: &SweepOptions) -> Result<u8> {
    options.validate()?;
    args.output.snapshot.check_present()?;
    let paths = &args.repairing.sources.paths;
    let mut trees = Results::read(&paths[0])?;
    for path in &paths[1..] {
        trees.entries.extend(Results::read(path)?.entries);
    }
    let monitor = terminal::monitor();
    let results = brvm_repair::sweep_saved(&trees, options, plan, &monitor)?;
    let status = present(&results, options, &args.output)?;
    if let Some(file) = &args.output.report {
        write_file(file, &report::page(&Views { main: &results, others: &[trees] })?)?;
    }
    Ok(status)
}

pub fn merge(args: &args::Merge) -> Result<u8> {
    args.output.snapshot.check_present()?;
    let mut files = args.files.clone();
    if let Some(target) = args.portfolio.as_ref().and_then(|target| target.canonicalize().ok())
        && !files.iter().any(|file| file.canonicalize().is_ok_and(|file| file == target))
    {
        files.push(target);
    }
    match brvm_repair::merge(&files)? {
        Merged::Portfolio(portfolio) => {
            present_portfolio(&portfolio, args.portfolio.as_ref(), &args.output).map(|()| 0)
        }
        Merged::Results(_) if args.portfolio.is_some() => {
            Err(Error::new("--portfolio is for joining portfolios, and these files are the results of shards"))
        }
        Merged::Results(results) => {
            let status = present(&results, &Options::default(), &args.output)?;
            if let Some(file) = &args.output.report {
                write_file(file, &report::page(&Views { main: &results, others: &[] })?)?;
            }
            Ok(status)
        }
    }
}

fn present_portfolio(portfolio: &Portfolio, target: Option<&PathBuf>, output: &Output) -> Result<()> {
    if output.report.is_some() || output.snapshot.file.is_some() || matches!(output.format, Format::Trace | Format::Csv)
    {
        return Err(Error::new("portfolios have no report, trace or CSV"));
    }
    let patches = words::count(portfolio.patches(), "patch");
    match target {
        Some(file) => {
            portfolio.save(file).map(|()| terminal::say(&[Line::new(format!("{} holds {patches}.", file.display()))]))
        }
        None if output.format == Format::Text => {
            terminal::print(&[Line::new(format!("The portfolios hold {patches}."))])
        }
        None => terminal::write(|out| portfolio.write_json(out)),
    }
}

/// Prints results in the form asked for, and gives the exit status.
fn present(results: &Results, options: &Options, output: &Output) -> Result<u8> {
    match output.format {
        Format::Text => terminal::print(&view::results(results, options)),
        Format::Json => terminal::write(|out| results.write_json(out)),
        Format::Trace => terminal::write(|out| out.write_all(view::trace::results(results).as_bytes())),
        Format::Csv if results.command == Command::Sweep => terminal::write(|out| view::sweep::csv(results, out)),
        Format::Csv => Err(Error::new("only a sweep has a CSV form")),
    }?;
    terminal::complain(&view::unsupported(results));
    output.snapshot.settle(results.exit_status(), results.interrupted, || view::trace::results(results))
}
