//! What a release wrote must open in every later one. The files in `tests/formats/` are never rewritten.

use std::fs;

use crate::support::{Finished, command, finish, root};

const SWEEP: &str = "--zetas 0,0.5,1 --seeds 3 --format csv";

fn with_version_one(arguments: &str) -> Finished {
    finish(&mut command(&root().join("tests/formats/1"), arguments), "").exits(0)
}

fn stored(name: &str) -> String {
    fs::read_to_string(root().join("tests/formats/1").join(name)).unwrap()
}

#[test]
fn a_saved_tree_of_version_one_can_be_swept() {
    assert_eq!(with_version_one(&format!("sweep explore.json {SWEEP}")).stdout, stored("sweep.csv"));
}

#[test]
fn shards_of_version_one_merge_whole() {
    let merged = with_version_one("merge explore-part-1.json explore-part-2.json").json();
    assert_eq!(merged, serde_json::from_str::<serde_json::Value>(&stored("explore.json")).unwrap());
    assert_eq!(with_version_one("merge sweep-part-1.json sweep-part-2.json --format csv").stdout, stored("sweep.csv"));
}

#[test]
fn snapshots_of_version_one_still_match() {
    with_version_one("run program.jl --laps 12 --snapshot run.trace");
    with_version_one("explore program.jl --snapshot explore.trace");
}
