//! `brvm fix`: prints or applies the diffs that the patches give.

use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use brvm_repair::{Diff, Error, FileEdit, FixOptions, Fixes, Options, Result};
use clap::Args;

use super::args::{Format, Laps, Repairing, format_parser};
use super::{INTERRUPTED, terminal, with_workspace};
use crate::view::Line;
use crate::view::fix::{self as view, Offered};

#[derive(Args)]
pub struct Fix {
    /// List every verified diff, the best first
    #[arg(long)]
    all: bool,
    /// Write the diff into the source files
    #[arg(long)]
    apply: bool,
    /// Take the Nth diff of `--all`, not the best
    #[arg(long, value_name = "N")]
    pick: Option<NonZeroUsize>,
    /// Verify at most this many patches, the most promising first
    #[arg(long, value_name = "N", default_value_t = 200)]
    max_patches: usize,
    /// Look for patches among at most this many sequences of an entry
    #[arg(long, value_name = "N", default_value_t = 100_000)]
    max_sequences: usize,
    /// Also take the patches that FILE holds, and save what is learned
    #[arg(long, value_name = "FILE")]
    portfolio: Option<PathBuf>,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N")]
    jobs: Option<usize>,
    /// The form of the results
    #[arg(long, default_value = "text", value_parser = format_parser(&["text", "json"]))]
    format: Format,
    #[command(flatten)]
    laps: Laps,
    #[command(flatten)]
    repairing: Repairing,
}

pub fn fix(args: &Fix) -> Result<u8> {
    let options = Options {
        max_sequences: args.max_sequences,
        portfolio: args.portfolio.clone(),
        jobs: args.jobs.unwrap_or(0),
        ..args.laps.options(args.repairing.options())
    };
    let wanted = FixOptions {
        diffs: if args.all || args.pick.is_some() { usize::MAX } else { 1 },
        max_patches: args.max_patches,
    };
    let fixes = with_workspace(&args.repairing.sources, options.clone(), terminal::monitor(), |workspace| {
        let entries = workspace.entries(&args.repairing.selection())?;
        workspace.fix(&entries, wanted)
    })?;
    let index = args.pick.map_or(0, |number| number.get() - 1);
    if index >= fixes.diffs.len() && !fixes.diffs.is_empty() {
        return Err(Error::new(format!(
            "--pick {}: the last verified diff is number {}",
            index + 1,
            fixes.diffs.len()
        )));
    }
    let chosen = fixes.diffs.get(index);
    let is_listed = |position: usize| args.all || position == index;
    let (folder, is_elsewhere) = base_folder(&fixes, &args.repairing.sources.paths);
    let offered = fixes.diffs.iter().enumerate().filter(|&(position, _)| is_listed(position));
    let offered: Vec<Offered> =
        offered.map(|(position, diff)| Offered { number: position + 1, diff, paths: paths(diff, &folder) }).collect();

    terminal::say(&view::summary(&fixes, chosen, &options));
    terminal::complain(&view::warnings(&fixes, chosen));
    let applied = chosen.filter(|_| args.apply && !fixes.interrupted);
    applied.map_or(Ok(()), Diff::apply)?;
    match args.format {
        Format::Json => terminal::write(|out| view::json(&fixes, chosen, &offered, &folder, applied.is_some(), out)),
        _ if io::stdout().is_terminal() => terminal::print(&view::for_people(&offered, args.all)),
        _ => terminal::write(|out| view::for_git(&offered, args.all, out)),
    }?;
    match applied {
        Some(diff) => terminal::say(
            &diff
                .files
                .iter()
                .map(|edit| Line::new(format!("Wrote {}.", edit.source.path.display())))
                .collect::<Vec<_>>(),
        ),
        None if is_elsewhere => terminal::say(&[Line::new(format!(
            "The sources lie outside the working folder: apply the diff in {}.",
            folder.display()
        ))]),
        None => {}
    }
    let status = fixes.statuses(chosen).into_iter().map(|status| status.exit_status()).max().unwrap_or(0);
    Ok(if fixes.interrupted { INTERRUPTED } else { status })
}

/// Git follows no link.
fn resolved(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

/// The folder that the diffs' paths start from, and whether that is not the working folder, which git cannot leave.
fn base_folder(fixes: &Fixes, given: &[PathBuf]) -> (PathBuf, bool) {
    let files: Vec<PathBuf> =
        fixes.diffs.iter().flat_map(|diff| &diff.files).map(|edit| resolved(&edit.source.path)).collect();
    let holds_all = |folder: &Path| files.iter().all(|file| file.starts_with(folder) && file != folder);
    let here = resolved(Path::new("."));
    if holds_all(&here) {
        return (here, false);
    }
    (resolved(&given[0]).ancestors().find(|folder| holds_all(folder)).map_or(here, PathBuf::from), true)
}

fn paths(diff: &Diff, folder: &Path) -> Vec<Vec<u8>> {
    let relative = |edit: &FileEdit| {
        let path = resolved(&edit.source.path);
        let parts = path.strip_prefix(folder).unwrap_or(&path).iter().map(|part| part.as_encoded_bytes());
        parts.collect::<Vec<_>>().join(&b'/')
    };
    diff.files.iter().map(relative).collect()
}
