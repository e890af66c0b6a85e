//! The commands that repair nothing: `exec`, `test`, `check` and `disasm`.

use std::cell::RefCell;
use std::io::{self, ErrorKind, Write};
use std::rc::Rc;

use brvm_grammar::{Diagnostic, Severity};
use brvm_repair::{Console, Error, Monitor, Options, Outcome, Result};

use super::args::{self, Format};
use super::{REFUSED, terminal, with_workspace};
use crate::view::{self, json};

/// What a shell reports for a process whose reader has gone away.
const PIPE_CLOSED: i32 = 141;
/// The most bytes of each stream that `exec --format json` keeps.
const MOST_CAPTURED: usize = 16 << 20;

pub fn exec(args: &args::Exec) -> Result<u8> {
    if let Some(word) = args.sources.paths.iter().skip(1).find(|path| path.extension().is_none() && !path.exists()) {
        let message = format!("there is no file or folder {}", word.display());
        return Err(Error::with_hint(message, "the program's own arguments go after `--`"));
    }
    let captured = (args.format == Format::Json).then(<(Captured, Captured)>::default);
    let input = Box::new(io::stdin());
    let console = match captured.clone() {
        Some((output, error)) => Console { input, output: Box::new(output), error: Box::new(error) },
        None => Console { input, output: Box::new(Direct(io::stdout())), error: Box::new(Direct(io::stderr())) },
    };
    let exit = with_workspace(&args.sources, args.budgets.options(), Monitor::default(), |workspace| {
        workspace.exec(args.entry.as_deref(), &args.args, console)
    })?;
    if let Some((output, error)) = captured {
        terminal::write(|out| json::exit(&exit, &output.0.borrow(), &error.0.borrow(), out))?;
    }
    if matches!(exit.ending.outcome, Outcome::Budget | Outcome::Unsupported) {
        terminal::complain(&[view::stopped(&exit.ending)]);
    }
    // Only the low byte of a status reaches the parent process, from Java too.
    Ok(exit.status as u8)
}

/// A real stream. Like Java's, it holds nothing back, so a prompt shows and the two streams keep their order.
struct Direct<W>(W);

impl<W: Write> Write for Direct<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.0.write_all(bytes).and_then(|()| self.0.flush()) {
            // A Java program is not told of a failed write, so one that prints for ever would never end.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => std::process::exit(PIPE_CLOSED),
            written => written.map(|()| bytes.len()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The start of a stream, and whether there was more.
#[derive(Clone, Default)]
struct Captured(Rc<RefCell<json::Stream>>);

impl Write for Captured {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let stream = &mut *self.0.borrow_mut();
        let kept = bytes.len().min(MOST_CAPTURED - stream.bytes.len());
        stream.bytes.extend(&bytes[..kept]);
        stream.truncated |= kept < bytes.len();
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn test(args: &args::Test) -> Result<u8> {
    args.snapshot.check_present()?;
    let options = Options { jobs: args.jobs.unwrap_or(0), ..args.budgets.options() };
    let results = with_workspace(&args.sources, options, terminal::monitor(), |workspace| workspace.test(&args.tests))?;
    terminal::complain(&view::test::unsupported(&results));
    match args.format {
        Format::Json => terminal::write(|out| results.write_json(out)),
        Format::Trace => terminal::write(|out| out.write_all(view::trace::tests(&results).as_bytes())),
        _ => terminal::print(&view::test::results(&results)),
    }?;
    args.snapshot.settle(results.exit_status(), results.interrupted, || view::trace::tests(&results))
}

pub fn check(args: &args::Check) -> Result<u8> {
    let options = Options { jobs: args.jobs.unwrap_or(0), ..Options::default() };
    let checked = with_workspace(&args.sources, options, Monitor::default(), |workspace| Ok(workspace.check()))?;
    if args.format == Format::Json {
        terminal::write(|out| json::checked(&checked, out))?;
    } else {
        terminal::complain(&checked.diagnostics);
        terminal::print(&[view::code::checked(&checked)])?;
    }
    let is_fault = |diagnostic: &Diagnostic| diagnostic.severity != Severity::Warning;
    Ok(if checked.diagnostics.iter().any(is_fault) { REFUSED } else { 0 })
}

pub fn disasm(args: &args::Disasm) -> Result<u8> {
    let options = Options { models: args.models.clone(), jobs: args.check.jobs.unwrap_or(0), ..Options::default() };
    let listings = with_workspace(&args.check.sources, options, Monitor::default(), |workspace| workspace.disasm())?;
    match args.check.format {
        Format::Json => terminal::write(|out| json::listings(&listings, out)),
        _ => terminal::print(&view::code::listings(&listings)),
    }?;
    Ok(0)
}
