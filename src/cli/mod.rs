//! The command line: reads the arguments, does the command and gives its exit status.

mod args;
mod examples;
mod fix;
mod plain;
mod search;
mod snapshot;
mod step;
mod terminal;

use std::fs;
use std::path::Path;
use std::process::ExitCode;

use brvm_repair::{Error, Monitor, Options, Result, Workspace};
use clap::{CommandFactory, Parser};

use self::args::{Cli, Command, Sources};
use crate::view::Line;
use crate::{LIBRARY, on_large_stack};

/// Bad usage, a compile error, an input past a limit, or something unsupported.
const REFUSED: u8 = 2;
/// What a shell reports for a process that Ctrl-C ended.
const INTERRUPTED: u8 = 130;

/// The whole of the `brvm` binary. Not part of the library's API.
pub fn command_line() -> ExitCode {
    let command = Cli::parse().command;
    ExitCode::from(on_large_stack(|| dispatch(command)).unwrap_or_else(|error| {
        terminal::complain(&error.diagnostics);
        REFUSED
    }))
}

fn dispatch(command: Command) -> Result<u8> {
    match command {
        Command::Run(args) => search::run(&args),
        Command::Explore(args) => search::explore(&args),
        Command::Sweep(args) => search::sweep(&args),
        Command::Step(args) => step::step(&args),
        Command::Fix(args) => fix::fix(&args),
        Command::Exec(args) => plain::exec(&args),
        Command::Test(args) => plain::test(&args),
        Command::Check(args) => plain::check(&args),
        Command::Disasm(args) => plain::disasm(&args),
        Command::Example { name } => examples::example(name.as_deref()),
        Command::Merge(args) => search::merge(&args),
        Command::Completions { shell } => {
            // The generator panics on a failed write, so it is given memory and not the pipe.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "brvm", &mut script);
            terminal::write(|out| out.write_all(&script)).map(|()| 0)
        }
    }
}

/// Opens the sources for `work`, then warns of what was assumed about the files that it needed.
fn with_workspace<T>(
    sources: &Sources,
    options: Options,
    monitor: Monitor,
    work: impl FnOnce(&mut Workspace) -> Result<T>,
) -> Result<T> {
    options.validate()?;
    if let Some(saved) = sources.paths.iter().find(|path| has_extension(path, "json") && path.is_file()) {
        let message = format!("{} is not Java source", saved.display());
        return Err(Error::with_hint(message, "`sweep` and `merge` read saved results, and --portfolio a portfolio"));
    }
    let mut workspace = Workspace::open(&sources.project(), LIBRARY, options, monitor)?;
    let result = work(&mut workspace);
    terminal::complain(&workspace.warnings());
    // The process is about to end, which frees a large project faster than dropping it would.
    std::mem::forget(workspace);
    result
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

/// Writes a report or a snapshot.
fn write_file(file: &Path, text: &str) -> Result<()> {
    let refusal = |why: &dyn std::fmt::Display| format!("cannot write {}: {why}", file.display());
    // A flag whose value was forgotten takes the next path, as in `--report A.java B.java`.
    if has_extension(file, "java") || has_extension(file, "jl") {
        return Err(Error::with_hint(refusal(&"that is the name of a source file"), "give the flag a file of its own"));
    }
    let folder = file.parent().map_or(Ok(()), fs::create_dir_all);
    folder.and_then(|()| fs::write(file, text)).map_err(|error| Error::new(refusal(&error)))?;
    terminal::say(&[Line::new(format!("Wrote {}.", file.display()))]);
    Ok(())
}
