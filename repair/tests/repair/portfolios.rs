//! Portfolio files: what carries over, what goes stale, and what survives other writers and crashes.

use std::fs;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use brvm_repair::{Options, PolicyKind, Portfolio, Status, Workspace};
use tempfile::TempDir;

use crate::support::{GEARS, handled, patches, perform, run};

const FIXTURE: &str = include_str!("fixtures/portfolio-1.json");

fn with_file(file: &Path) -> Options {
    Options { portfolio: Some(file.into()), ..Options::default() }
}

fn one_greedy_lap(file: &Path) -> Options {
    Options { zeta: 1.0, laps: 1, ..with_file(file) }
}

fn scratch(contents: Option<&str>) -> (TempDir, std::path::PathBuf) {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("kept.json");
    contents.inspect(|text| fs::write(&file, text).unwrap());
    (folder, file)
}

fn read(file: &Path) -> Portfolio {
    Portfolio::from_json(&fs::read_to_string(file).unwrap()).unwrap()
}

#[test]
fn version_one_is_written_and_read_as_it_always_was() {
    let (_folder, file) = scratch(None);
    run(GEARS, Options { laps: 12, ..with_file(&file) });
    assert_eq!(fs::read_to_string(&file).unwrap(), FIXTURE);
    for &policy in PolicyKind::ALL {
        fs::write(&file, FIXTURE).unwrap();
        assert_eq!(handled(&run(GEARS, Options { policy, ..one_greedy_lap(&file) })), 1, "{policy}");
    }
}

#[test]
fn a_patch_survives_edits_elsewhere_and_new_layout() {
    let (_folder, file) = scratch(Some(FIXTURE));
    let edited = GEARS
        .replace("class Bicycle {", "// New.\n\nclass Bicycle {\n int spokes() { return front.hashCode(); }")
        .replace("ratio += front.ordinal();", "ratio = 0;\n ratio+= /* first */ front\n .ordinal();")
        .replace('\n', "\r\n");
    let entry = run(&edited, one_greedy_lap(&file));
    assert!(handled(&entry) == 1 && entry.sequences.iter().all(|sequence| !sequence.stale));
}

#[test]
fn a_patch_whose_code_has_changed_is_kept_but_not_applied() {
    let (_folder, file) = scratch(Some(FIXTURE));
    let known = read(&file).patches();
    for edit in ["front.ordinal() + 9", "rear.ordinal() + 9"] {
        let entry = run(&GEARS.replace("front.ordinal()", edit), one_greedy_lap(&file));
        assert_eq!(entry.sequences.iter().filter(|sequence| sequence.stale).count(), known);
        assert_eq!((entry.status, read(&file).patches()), (Status::Unrepaired, known));
        assert!(fs::read_to_string(&file).unwrap().contains("\"stale\": true"));
    }
    assert_eq!(handled(&run(GEARS, one_greedy_lap(&file))), 1);
}

#[test]
fn a_saved_patch_that_now_fails_gives_way() {
    for policy in [PolicyKind::Epsilon, PolicyKind::Frontier] {
        let (_folder, file) = scratch(None);
        run(GEARS, Options { policy: PolicyKind::Frontier, ..with_file(&file) });
        let changed = GEARS.replace("== 3", "== 4");
        let entry = run(&changed, Options { policy, zeta: 1.0, ..with_file(&file) });
        assert!(handled(&entry) > 100 && patches(&entry)[0].matches("HIGH").count() == 2, "{policy}");
        assert_eq!(handled(&run(&changed, one_greedy_lap(&file))), 1);
    }
}

#[test]
fn a_damaged_or_newer_file_is_refused_and_left_alone() {
    let newer = FIXTURE.replace("portfolio/1", "portfolio/2");
    let dangling = FIXTURE.replace("\"decisions\": [0", "\"decisions\": [99");
    for (text, cause) in [(&newer[..], "newer"), (&FIXTURE[..200], "JSON"), ("", "JSON"), (&dangling, "damaged")] {
        let (_folder, file) = scratch(Some(text));
        let error = perform(GEARS, with_file(&file), Workspace::run).unwrap_err().to_string();
        assert!(error.contains(cause) && error.contains("kept.json"), "{error}");
        assert!(Portfolio::default().save(&file).is_err());
        assert_eq!(fs::read_to_string(&file).unwrap(), text);
    }
}

#[test]
fn joining_adds_counts_but_not_copies() {
    let (_folder, file) = scratch(None);
    run(GEARS, Options { seed: 5, laps: 30, ..with_file(&file) });
    let fixture = Portfolio::from_json(FIXTURE).unwrap();
    Portfolio::join(vec![fixture.clone(), read(&file), fixture]).save(&file).unwrap();
    assert_eq!(total_uses(&file), 12 + 30);
}

fn total_uses(file: &Path) -> u64 {
    run(GEARS, one_greedy_lap(file)).sequences.iter().map(|sequence| sequence.uses).sum::<u64>() - 1
}

const FILE_VARIABLE: &str = "BRVM_TEST_PORTFOLIO";
const SEEDS_VARIABLE: &str = "BRVM_TEST_SEEDS";
const WRITER_LAPS: u64 = 5;

/// Not a test: the process that the tests below start. It saves once for each seed.
#[test]
#[ignore = "started by other tests"]
fn writer() {
    let (Ok(file), Ok(seeds)) = (std::env::var(FILE_VARIABLE), std::env::var(SEEDS_VARIABLE)) else { return };
    let (first, end) = seeds.split_once("..").unwrap();
    perform(GEARS, Options::default(), |workspace, entries| {
        (first.parse().unwrap()..end.parse().unwrap()).try_for_each(|seed| {
            workspace.set_options(Options { seed, zeta: 0.0, laps: WRITER_LAPS, ..with_file(file.as_ref()) })?;
            let results = workspace.run(entries)?;
            assert!(
                results.exit_status() < 2,
                "after {} laps: {:?}",
                results.entries[0].run.as_ref().unwrap().laps,
                workspace.warnings()
            );
            patches(&results.entries[0]).iter().for_each(|patch| println!("\npatch {patch}"));
            Ok(())
        })
    })
    .unwrap_or_else(|error| panic!("{error}"));
}

/// `shell` runs first, in the process that then becomes the writer.
fn start_writer(file: &Path, seeds: std::ops::Range<u64>, shell: &str) -> Child {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("{shell} exec \"$0\" --ignored --exact portfolios::writer --nocapture")]);
    command.arg(std::env::current_exe().unwrap()).env(FILE_VARIABLE, file).env(SEEDS_VARIABLE, format!("{seeds:?}"));
    command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

#[cfg(unix)]
#[test]
fn eight_writers_at_once_lose_nothing() {
    let (_folder, file) = scratch(None);
    let writers: Vec<Child> = (0..8).map(|index| start_writer(&file, 10 * index..10 * (index + 1), "")).collect();
    let outputs = writers.into_iter().map(|writer| writer.wait_with_output().unwrap());
    let printed: String = outputs
        .inspect(|done| assert!(done.status.success()))
        .map(|done| String::from_utf8(done.stdout).unwrap())
        .collect();
    assert_eq!(total_uses(&file), 80 * WRITER_LAPS);
    let kept = patches(&run(GEARS, one_greedy_lap(&file)));
    let found: Vec<&str> = printed.lines().filter_map(|line| line.strip_prefix("patch ")).collect();
    assert!(!found.is_empty() && found.iter().all(|patch| kept.iter().any(|kept| kept == patch)));
}

#[cfg(unix)]
#[test]
fn a_kill_at_any_moment_leaves_a_readable_file() {
    let (_folder, file) = scratch(Some(FIXTURE));
    for round in 0..12 {
        let (before, known) = (fs::read(&file).unwrap(), read(&file).patches());
        let mut writer = start_writer(&file, 0..u64::MAX, "");
        while fs::read(&file).unwrap() == before {
            assert!(writer.try_wait().unwrap().is_none(), "the writer has ended");
            std::thread::sleep(Duration::from_millis(2));
        }
        std::thread::sleep(Duration::from_micros(700 * round));
        writer.kill().unwrap();
        writer.wait().unwrap();
        assert!(read(&file).patches() >= known);
    }
}

/// A limit on file size stands in for a full disk: the write fails partway, or its signal kills the process there.
#[cfg(unix)]
#[test]
fn a_write_that_is_cut_short_leaves_the_old_file() {
    let (folder, file) = scratch(Some(FIXTURE));
    let killed = start_writer(&file, 0..1, "ulimit -c 0; ulimit -f 1;").wait_with_output().unwrap();
    assert_eq!((killed.status.code(), fs::read_to_string(&file).unwrap().as_str()), (None, FIXTURE));
    let refused = start_writer(&file, 0..1, "trap '' XFSZ; ulimit -f 1;").wait_with_output().unwrap();
    let complaint = String::from_utf8_lossy(&refused.stderr);
    assert!(complaint.contains("after 5 laps") && complaint.contains("cannot save the portfolio"), "{complaint}");
    assert_eq!(fs::read_to_string(&file).unwrap(), FIXTURE);
    assert!(!folder.path().join(".kept.json.new").exists());
    assert_eq!(total_uses(&file), 12);
}
