//! The diffs of `fix`, and what a reader must know to weigh them.

use std::io::{self, Write};
use std::path::Path;

use brvm_grammar::{Diagnostic, Severity};
use brvm_repair::{Diff, Dropped, FileEdit, Fixes, Options, Reason, Status, Target};
use serde_json::{Value, json};

use super::failure::{explained, headline, no_point};
use super::{Line, Tone, join, json, nothing_fails, words};

/// The most entries, decisions or tests that one list names.
const MOST_LISTED: usize = 10;

/// A diff with its rank, and the path of each of its files.
pub struct Offered<'a> {
    pub number: usize,
    pub diff: &'a Diff,
    pub paths: Vec<Vec<u8>>,
}

impl Offered<'_> {
    fn files(&self) -> impl Iterator<Item = (&FileEdit, &Vec<u8>)> {
        self.diff.files.iter().zip(&self.paths)
    }

    fn bytes(&self) -> Vec<u8> {
        self.files().flat_map(|(edit, path)| edit.unified(path)).collect()
    }

    fn readable(&self) -> String {
        self.files().map(|(edit, path)| edit.readable(path)).collect()
    }

    fn heading(&self) -> Vec<Line> {
        let mends = words::count(self.diff.mended.iter().sum::<usize>(), "failure");
        let title = Line::toned(Tone::Strong, format!("# Diff {} mends {mends}", self.number));
        [title].into_iter().chain(decisions(self.diff).into_iter().map(|line| Line::new("# ").then(line))).collect()
    }
}

fn shortened(mut lines: Vec<Line>) -> Vec<Line> {
    if lines.len() > MOST_LISTED + 1 {
        let rest = lines.drain(MOST_LISTED..).count();
        lines.push(Line::new(format!("  and {rest} more")));
    }
    lines
}

fn decisions(diff: &Diff) -> Vec<Line> {
    let home = &diff.decisions[0].point;
    shortened(diff.decisions.iter().map(|decision| Line::new("  ").then(words::decision(decision, home))).collect())
}

/// The bytes that `git apply` takes. Only a list has headings.
pub fn for_git(offered: &[Offered], is_list: bool, out: &mut dyn Write) -> io::Result<()> {
    for each in offered {
        if is_list {
            each.heading().iter().try_for_each(|line| writeln!(out, "{}", line.render(false)))?;
        }
        out.write_all(&each.bytes())?;
    }
    Ok(())
}

pub fn for_people(offered: &[Offered], is_list: bool) -> Vec<Line> {
    let line = |text: &str| match text.bytes().next() {
        _ if text.starts_with("--- a/") || text.starts_with("+++ b/") => Line::toned(Tone::Strong, text),
        Some(b'+') => Line::toned(Tone::Good, text),
        Some(b'-') => Line::toned(Tone::Bad, text),
        Some(b'@') => Line::toned(Tone::Faint, text),
        _ => Line::new(text),
    };
    let paragraph = |each: &Offered| {
        let heading = if is_list { each.heading() } else { Vec::new() };
        heading.into_iter().chain(each.readable().lines().map(line)).collect()
    };
    join(offered.iter().map(paragraph).collect())
}

fn dropped(reason: Reason, dropped: &Dropped) -> Line {
    let why = match reason {
        Reason::NoEdit => "no plain edit says it, as at ",
        Reason::DoesNotCompile => "the edit does not compile, as in: ",
        Reason::StillFails => "the edited source still fails, as in ",
        Reason::BreaksTest => "the edit breaks what passed before, such as ",
        Reason::Duplicate => "the same diff as a better patch",
    };
    Line::new(format!("  {}: {why}{}", words::number(dropped.patches), dropped.example))
}

/// For standard error.
pub fn summary(fixes: &Fixes, chosen: Option<&Diff>, options: &Options) -> Vec<Line> {
    if fixes.targets.is_empty() && !fixes.interrupted {
        return vec![nothing_fails()];
    }
    let opening = |Target { result, .. }: &Target| {
        headline(&result.entry, result.status == Status::Healthy, result.failure.as_deref())
    };
    let (healthy, failing): (Vec<&Target>, Vec<&Target>) =
        fixes.targets.iter().partition(|target| target.result.status == Status::Healthy);
    let mut lines =
        shortened(if failing.is_empty() { &healthy } else { &failing }.iter().copied().map(opening).collect());
    if let [Target { result, .. }] = failing[..] {
        match (result.status, &result.failure) {
            (Status::NoDecisionPoint, Some(failure)) => lines.extend(no_point(failure, options)),
            (Status::Unrepaired, _) => lines.push(Line::new(format!(
                "No patch is among the {} tried.",
                words::count(result.sequences.len(), "sequence")
            ))),
            _ => {}
        }
    } else if fixes.patches == 0 && !failing.is_empty() {
        lines.push(Line::new("None of them has a patch. `brvm explore` says why."));
    }
    if fixes.patches > 0 {
        let lost: usize = fixes.dropped.values().map(|dropped| dropped.patches).sum();
        let parts =
            [(fixes.patches - lost - fixes.untried, "verified"), (lost, "dropped"), (fixes.untried, "not tried")];
        let [verified, lost, untried] = parts.map(|(count, what)| format!("{} {what}", words::number(count)));
        lines.push(Line::new(format!("{}: {verified}, {lost}, {untried}.", words::count(fixes.patches, "patch"))));
        lines.extend(fixes.dropped.iter().map(|(&reason, each)| dropped(reason, each)));
    }
    match chosen {
        Some(diff) => lines.extend(verdict(fixes, diff)),
        None if fixes.patches > 0 => lines.push(Line::toned(Tone::Bad, "There is no verified diff.")),
        None => {}
    }
    if fixes.interrupted {
        lines.push(Line::new("Interrupted: there may be better diffs, and no file is written."));
    }
    lines
}

fn verdict(fixes: &Fixes, diff: &Diff) -> Vec<Line> {
    let failures: usize = fixes.targets.iter().map(|target| target.failing_laps).sum();
    let mends = format!(
        "The diff mends {} of {}",
        words::number(diff.mended.iter().sum::<usize>()),
        words::count(failures, "failure")
    );
    let others = match diff.tests_passed {
        0 => "No other passing test reaches the edited code.".into(),
        1 => "The other test that reaches the edited code still passes.".into(),
        count => format!("The {} other tests that reach the edited code still pass.", words::number(count)),
    };
    let mut lines = vec![Line::toned(Tone::Good, mends).plain(":")];
    lines.extend(decisions(diff));
    let is_left = |(target, status): &(&Target, Status)| target.failing_laps > 0 && *status != Status::Repaired;
    let left = fixes.targets.iter().zip(fixes.statuses(Some(diff))).filter(is_left);
    lines.extend(shortened(
        left.map(|(target, _)| Line::toned(Tone::Bad, "Still failing: ").plain(&target.result.entry)).collect(),
    ));
    lines.extend([Line::new(others), Line::new("A diff is only as right as the tests: read it before you keep it.")]);
    lines
}

pub fn warnings(fixes: &Fixes, chosen: Option<&Diff>) -> Vec<Diagnostic> {
    let warning = |message: String, hint: &str| Diagnostic {
        severity: Severity::Warning,
        ..Diagnostic::general(message).with_hint(hint)
    };
    let mut found = explained(
        fixes
            .targets
            .iter()
            .filter(|target| target.result.status == Status::Unsupported)
            .filter_map(|target| target.result.unsupported()),
    );
    let Some(diff) = chosen else { return found };
    let weak = fixes.targets.iter().zip(&diff.mended).filter(|(target, mended)| target.asserts_nothing && **mended > 0);
    found.extend(weak.take(MOST_LISTED).map(|(target, _)| {
        warning(
            format!("{} asserts nothing, so any edit that stops the exception passes", target.result.entry),
            "assert what the result should be, or name an `--oracle`",
        )
    }));
    if let Some(first) = fixes.tests_unchecked.first() {
        let message = format!(
            "{} that may reach the edited code could not be run, such as {first}",
            words::count(fixes.tests_unchecked.len(), "test")
        );
        found.push(warning(
            message,
            "they run out of budget or need something that brvm lacks; run them with your build tool",
        ));
    }
    found
}

pub fn json(
    fixes: &Fixes,
    chosen: Option<&Diff>,
    offered: &[Offered],
    folder: &Path,
    applied: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    let entries = fixes.targets.iter().zip(fixes.statuses(chosen)).map(|(target, status)| {
        let Target { result, failing_laps, asserts_nothing } = target;
        json!({"entry": result.entry, "status": status, "complete": result.complete, "failures": failing_laps, "asserts_nothing": asserts_nothing})
    });
    let diffs = offered.iter().map(|each| {
        let exact = String::from_utf8(each.bytes()).ok().filter(|text| !text.contains('\0'));
        let decisions = each.diff.decisions.iter().map(|decision| {
            let point = &decision.point;
            json!({"point": point.id, "file": point.file, "line": point.line, "expression": point.expression, "strategy": decision.strategy, "value": decision.value})
        });
        let mended = fixes.targets.iter().zip(fixes.statuses(Some(each.diff))).filter(|(_, status)| *status == Status::Repaired);
        json!({
            "rank": each.number,
            "exact": exact.is_some(),
            "diff": exact.unwrap_or_else(|| each.readable()),
            "files": each.paths.iter().map(|path| String::from_utf8_lossy(path)).collect::<Value>(),
            "decisions": decisions.collect::<Value>(),
            "mends": mended.map(|(target, _)| target.result.entry.as_str()).collect::<Value>(),
            "failures_mended": each.diff.mended.iter().sum::<usize>(),
            "tests_passed": each.diff.tests_passed,
        })
    });
    let dropped = fixes
        .dropped
        .iter()
        .map(|(reason, each)| json!({"reason": reason, "patches": each.patches, "example": each.example}));
    let fields = json!({
        "entries": entries.collect::<Value>(),
        "diffs": diffs.collect::<Value>(),
        "folder": folder.to_string_lossy(),
        "patches": fixes.patches,
        "dropped": dropped.collect::<Value>(),
        "untried": fixes.untried,
        "tests_unchecked": fixes.tests_unchecked,
        "applied": applied,
        "interrupted": fixes.interrupted,
    });
    json::document("fix", fields, out)
}
