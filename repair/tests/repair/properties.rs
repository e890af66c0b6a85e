//! What must hold of any program and any file, tried on seeded random ones.

use std::collections::HashSet;
use std::sync::Arc;

use brvm_repair::{
    Decision, Model, Options, PolicyKind, Portfolio, Position, Results, Shard, State, Status, SweepOptions, Workspace,
    sweep_saved,
};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::support::{GEARS, json, leaves, perform};

/// `PROPTEST_CASES` and `PROPTEST_RNG_SEED` ask for more, or for others.
fn config(cases: u32) -> Config {
    let (given, is_set) = (Config::default(), |name| std::env::var_os(name).is_some());
    Config {
        cases: if is_set("PROPTEST_CASES") { given.cases } else { cases },
        rng_seed: if is_set("PROPTEST_RNG_SEED") { given.rng_seed } else { RngSeed::Fixed(1) },
        failure_persistence: None,
        max_shrink_iters: 50,
        ..given
    }
}

/// Statements that may fail, and that touch each kind of state which a rollback must restore.
const FAULTS: &[&str] = &[
    "sum += box.n++;",
    "box.next.n = sum;",
    "sum += boxes[i].n;",
    "for (int cell : cells) sum += cell;",
    "sum += count;",
    "sum += 12 / (sum % 1);",
    "log[sum + 5]++;",
    "sum += Integer.parseInt(\"x\" + sum);",
];
const EFFECTS: &[&str] = &[
    "sum = sum * 3 + 1;",
    "log[0] += sum;",
    "sum += Late.value++;",
    "sum += new Object().hashCode() & 7;",
    "sum += (int) (System.nanoTime() % 7);",
    "sum += (\"k\" + sum).intern() == \"k1\" ? 1 : 2;",
    "boxes[1] = new Box();",
    "System.out.print(sum);",
];
const FRAMES: &[&str] = &[
    "int i = 0; @",
    "for (int i = 0; i < 2; i++) { @ }",
    "int i = 1; try { @ } finally { sum ^= 5; }",
    "int i = 0; try { @ } catch (RuntimeException e) { sum += 100; }",
    "int i = 1; Runnable later = () -> { @ }; later.run();",
];

/// `call` is how `main` calls each step, and `check` ends it.
fn program(call: &'static str, check: &'static str) -> impl Strategy<Value = String> {
    let step = (select(FRAMES), select(EFFECTS), select(FAULTS), select(EFFECTS))
        .prop_map(|(frame, before, fault, after)| frame.replace('@', &format!("{before} {fault} {after}")));
    proptest::collection::vec(step, 1..4).prop_map(move |steps| {
        let methods: String =
            steps.iter().zip(0..).map(|(body, n)| format!("static void step{n}() {{ {body} }}\n")).collect();
        let calls: String = (0..steps.len()).map(|n| call.replace('@', &format!("step{n}();"))).collect();
        format!(
            "class Box {{ static int made; int n = made++; Box next; }}
            class Late {{ static int value = Main.sum + 1; }}
            class Main {{
                static int sum; static int[] log = new int[2], cells; static Box box; static Integer count;
                static Box[] boxes = new Box[2];
                {methods}
                public static void main(String[] args) {{
                    {calls} String end = sum + \" \" + log[0] + \" \" + Box.made; System.out.print(end); {check}
                }}
            }}"
        )
    })
}

fn failing_program() -> impl Strategy<Value = String> {
    program("@", "assert end.hashCode() % 3 == 0 : end;")
}

fn all_models() -> Options {
    Options { models: Model::ALL.into(), keep_output: true, max_sequences: 100_000, ..Options::default() }
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn a_healthy_program_is_never_changed(source in program("try { @ } catch (Exception e) { sum++; }", ""), keep: bool) {
        let options = Options { laps: 3, state: if keep { State::Keep } else { State::Fresh }, ..all_models() };
        let ran = perform(&source, options, Workspace::run).unwrap().entries.remove(0);
        prop_assert_eq!((ran.status, ran.sequences.len(), ran.run.unwrap().attempts), (Status::Healthy, 0, 0));
    }

    /// A new session starts the program from nothing, where `explore` resumed it from a checkpoint.
    #[test]
    fn leaves_are_distinct_and_each_replays_afresh_to_its_ending(source in failing_program()) {
        perform(&source, all_models(), |workspace, entries| {
            let tree = workspace.explore(entries)?.entries.remove(0);
            let key = |each: &Arc<Decision>| (each.point.id.clone(), each.strategy, each.value.clone());
            let distinct: HashSet<Vec<_>> =
                tree.sequences.iter().map(|leaf| leaf.decisions.iter().map(key).collect()).collect();
            assert!(tree.complete && distinct.len() == tree.sequences.len());
            for leaf in tree.sequences.iter().step_by(1 + tree.sequences.len() / 60) {
                let mut session = workspace.step(&entries[0])?;
                for decision in &leaf.decisions {
                    let Position::Paused(pause) = session.position() else { panic!("the lap ended early") };
                    assert!(session.choose(pause.decisions.iter().position(|offered| offered == decision).unwrap()));
                }
                let Position::Ended(afresh) = session.position() else { panic!("the lap goes on") };
                assert_eq!((afresh.outcome, &afresh.detail, &afresh.output), (leaf.ending.outcome, &leaf.ending.detail, &leaf.ending.output));
            }
            Ok(())
        }).unwrap();
    }

    #[test]
    fn a_run_meets_only_leaves_of_the_tree(source in failing_program(), policy in select(PolicyKind::ALL), seed: u64) {
        let (tree, ran) = perform(&source, Options { policy, seed, retries: seed % 3, ..all_models() }, |workspace, entries| {
            Ok((workspace.explore(entries)?, workspace.run(entries)?))
        }).unwrap();
        let known: HashSet<String> = leaves(&tree.entries[0]).into_iter().collect();
        prop_assert!(leaves(&ran.entries[0]).iter().all(|leaf| known.contains(leaf)));
    }

    #[test]
    fn merged_shards_and_other_threads_give_the_same_bytes(source in failing_program(), count in 1..5u32) {
        let plan = SweepOptions { zetas: vec![0.0, 0.5, 1.0], seeds: 2, ..SweepOptions::default() };
        perform(&source, all_models(), |workspace, entries| {
            let mut both = |options| {
                workspace.set_options(Options { laps: 30, ..options })?;
                Ok::<_, brvm_repair::Error>([json(&workspace.explore(entries)?), json(&workspace.sweep(entries, &plan)?)])
            };
            let whole = both(Options { jobs: 1, ..all_models() })?;
            let shard = |index| both(Options { jobs: 3, shard: Some(Shard { index, count }), ..all_models() });
            let shards = (1..=count).rev().map(shard).collect::<Result<Vec<_>, _>>()?;
            for (command, whole) in whole.iter().enumerate() {
                let parts = shards.iter().map(|shard| Results::from_json(&shard[command])).collect::<Result<_, _>>()?;
                assert_eq!(&json(&Results::join(parts)?), whole);
            }
            Ok(())
        }).unwrap();
    }
}

static DOCUMENTS: std::sync::LazyLock<Vec<String>> = std::sync::LazyLock::new(|| {
    let options = Options { max_sequences: 57, laps: 5, ..Options::default() };
    let mut documents = perform(GEARS, options.clone(), |workspace, entries| {
        let tree = workspace.explore(entries)?;
        workspace.set_options(Options { shard: Some(Shard { index: 1, count: 1 }), ..options })?;
        let sweep = workspace.sweep(entries, &SweepOptions { seeds: 1, ..SweepOptions::default() })?;
        Ok([tree, workspace.explore(entries)?, sweep].iter().map(json).collect::<Vec<_>>())
    })
    .unwrap();
    documents.push(include_str!("fixtures/portfolio-1.json").into());
    documents
});

const SCRAPS: &[&str] = &[
    "",
    "0",
    "1",
    "-1",
    "4294967295",
    "18446744073709551615",
    "1e999",
    "0.5",
    "null",
    "true",
    "false",
    "[]",
    "[[]]",
    "{}",
    "\"\"",
    "\"S3\"",
    "\"passed\"",
    "\"sweep\"",
    "\"\\ud800\"",
    "[",
    "\"",
];

/// A real document with some of its values replaced, and perhaps a line left out or doubled.
fn damaged_document() -> impl Strategy<Value = String> {
    let swaps = proptest::collection::vec((any::<Index>(), select(SCRAPS)), 0..3);
    (any::<Index>(), swaps, any::<Index>(), 0..3usize).prop_map(|(document, swaps, line, copies)| {
        let mut lines: Vec<&str> = document.get(&DOCUMENTS).lines().collect();
        let at = line.index(lines.len());
        lines.splice(at..=at, vec![lines[at]; copies]);
        let mut text = lines.join("\n");
        for (place, scrap) in swaps {
            let starts: Vec<usize> = text.match_indices("\": ").map(|(at, _)| at + 3).collect();
            let start = starts.get(place.index(starts.len().max(1))).copied().unwrap_or(0);
            let length = text[start..].find([',', '}']).unwrap_or(0);
            text.replace_range(start..start + length, scrap);
        }
        text
    })
}

proptest! {
    #![proptest_config(config(600))]

    /// Whatever is accepted must also be safe to use, and to write and read again.
    #[test]
    fn the_readers_never_panic(text in prop_oneof![9 => damaged_document(), 1 => any::<String>()]) {
        if let Ok(results) = Results::from_json(&text) {
            let plan = SweepOptions { policies: PolicyKind::ALL.into(), zetas: vec![0.5], seeds: 1 };
            let options = Options { laps: 5, jobs: 1, retries: 2, ..Options::default() };
            drop(sweep_saved(&results, &options, &plan, &Default::default()));
            prop_assert!(Results::from_json(&json(&results)).is_ok());
            drop(Results::join(vec![results]));
        }
        if let Ok(portfolio) = Portfolio::from_json(&text) {
            let fixture = Portfolio::from_json(&DOCUMENTS[3]).unwrap();
            let mut bytes = Vec::new();
            Portfolio::join(vec![portfolio, fixture]).write_json(&mut bytes).unwrap();
            prop_assert!(Portfolio::from_json(str::from_utf8(&bytes).unwrap()).is_ok());
        }
    }
}
