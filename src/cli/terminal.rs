//! The process's streams: results, messages, the progress bar and Ctrl-C.

use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};
use brvm_grammar::Diagnostic;
use brvm_repair::{Error, Monitor, Progress, Result, Unit};
use indicatif::{ProgressBar, ProgressStyle};

use super::INTERRUPTED;
use crate::view::{Line, words};

/// Quick work shows no bar, and slow work redraws it no more often than this.
const REDRAW: Duration = Duration::from_millis(120);

/// A wrapper such as `timeout` passes one Ctrl-C on twice, so signals this close together count as one.
const ECHO: Duration = Duration::from_millis(500);

/// The bar on standard error, and when it may next be drawn.
static BAR: Mutex<Option<(ProgressBar, Instant)>> = Mutex::new(None);

/// Writes results to standard output. A reader that has gone away is no error.
pub fn write(results: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    clear_bar();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match results(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the results: {error}")))
        }
        _ => Ok(()),
    }
}

pub fn print(lines: &[Line]) -> Result<()> {
    let colour = has_colour(AutoStream::auto(io::stdout()).current_choice());
    write(|out| lines.iter().try_for_each(|line| writeln!(out, "{}", line.render(colour))))
}

/// Writes a message to standard error.
pub fn say(lines: &[Line]) {
    tell(lines.iter().map(|line| move |colour| line.render(colour)));
}

pub fn complain(diagnostics: &[Diagnostic]) {
    let gap = if diagnostics.len() > 1 { "\n" } else { "" };
    tell(diagnostics.iter().map(|diagnostic| move |colour| diagnostic.render(colour) + gap));
}

fn tell(messages: impl Iterator<Item = impl FnOnce(bool) -> String>) {
    clear_bar();
    let colour = has_colour(AutoStream::auto(io::stderr()).current_choice());
    for message in messages {
        // With standard error gone there is nobody left to tell.
        let _ = writeln!(io::stderr(), "{}", message(colour));
    }
}

fn has_colour(choice: ColorChoice) -> bool {
    choice == ColorChoice::AlwaysAnsi
}

/// Shows progress on a terminal. The first Ctrl-C asks for the results so far, and a second ends the process.
pub fn monitor() -> Monitor {
    let mut monitor = Monitor::default();
    let interrupt = monitor.interrupt.clone();
    let mut first = None;
    // Without the handler Ctrl-C still ends the process, so a failure to set it stops nothing.
    let _ = ctrlc::set_handler(move || {
        interrupt.store(true, Ordering::Relaxed);
        if first.get_or_insert_with(Instant::now).elapsed() > ECHO {
            std::process::exit(INTERRUPTED.into());
        }
    });
    if io::stderr().is_terminal() {
        monitor.on_progress = Some(Arc::new(draw_bar));
    }
    monitor
}

fn draw_bar(progress: Progress) {
    let Ok(mut state) = BAR.try_lock() else { return };
    let now = Instant::now();
    let (bar, due) = state.get_or_insert_with(|| (ProgressBar::no_length(), now + REDRAW));
    if now < *due {
        return;
    }
    *due = now + REDRAW;
    let unit = match progress.unit {
        Unit::Laps => "laps",
        Unit::Sequences => "sequences",
        Unit::Runs => "runs",
        Unit::Tests => "tests",
    };
    let done = words::number(progress.done);
    let (template, count) = match progress.total {
        Some(total) => ("{bar:24} {wide_msg}", format!("{done} of {}", words::number(total))),
        None => ("{spinner} {wide_msg}", done),
    };
    bar.set_style(ProgressStyle::with_template(template).expect("the template is well formed"));
    bar.update(|state| {
        state.set_len(progress.total.unwrap_or(0));
        state.set_pos(progress.done);
    });
    bar.set_message(Line::new(format!("{count} {unit}  {}", progress.entry)).render(false));
}

fn clear_bar() {
    if let Some((bar, _)) = BAR.lock().ok().and_then(|mut state| state.take()) {
        bar.finish_and_clear();
    }
}
