//! Saved results and shards that are not what they should be.

use brvm_repair::{Options, Results, Shard, SweepOptions, Workspace, sweep_saved};

use crate::support::{GEARS, json, perform};

fn saved(sequences: &[&[&str]]) -> String {
    let decision = |point: &&str| format!(r#"{{"point": "{point}", "strategy": "S3", "value": ""}}"#);
    let sequence = |points: &&[&str]| {
        format!(r#"{{"decisions": [{}], "valid": true}}"#, points.iter().map(decision).collect::<Vec<_>>().join(","))
    };
    let sequences = sequences.iter().map(sequence).collect::<Vec<_>>().join(",");
    format!(
        r#"{{"format": "brvm/1", "command": "explore", "entries": [{{"entry": "E", "sequences": [{sequences}]}}]}}"#
    )
}

fn sweep(text: &str) -> Result<f64, String> {
    let plan = SweepOptions { seeds: 1, ..SweepOptions::default() };
    let swept =
        Results::from_json(text).and_then(|saved| sweep_saved(&saved, &Options::default(), &plan, &Default::default()));
    swept
        .map(|results| results.entries[0].sweep.as_ref().unwrap().rows[0].handled_percent)
        .map_err(|error| error.to_string())
}

#[test]
fn a_saved_tree_needs_few_fields_but_must_be_a_whole_tree() {
    let good = saved(&[&["a", "b"]]);
    assert_eq!(sweep(&format!("\u{feff}{good}")), Ok(100.0));
    for (text, cause) in [
        (saved(&[&["a"], &["a", "b"]]), "begins a longer one"),
        (saved(&[&["a"], &["a"]]), "twice"),
        (saved(&[&[]]), "from 1 to"),
        (good.replace("\"entry\"", "\"complete\": false, \"entry\""), "not complete"),
        (good.replace("explore", "run"), "`explore`"),
        (good.replace("brvm/1", "brvm/2"), "newer"),
        (good.replace("S3", "S9"), "S9"),
        (good[..good.len() - 3].into(), "not valid JSON"),
    ] {
        assert!(sweep(&text).is_err_and(|error| error.contains(cause)), "{cause}: {:?}", sweep(&text));
    }
}

#[test]
fn shards_must_be_all_those_of_one_job() {
    let shard = |source: &str, index, count| {
        let options = Options { shard: Some(Shard { index, count }), ..Options::default() };
        Results::from_json(&json(&perform(source, options, Workspace::explore).unwrap())).unwrap()
    };
    let (first, second) = (shard(GEARS, 1, 2), shard(GEARS, 2, 2));
    for (shards, cause) in [
        (vec![first.clone()], "shard 2/2 is missing"),
        (vec![first.clone(), second.clone(), second], "2/2 is given twice"),
        (vec![first.clone(), shard(GEARS, 2, 3)], "not of one job"),
        (vec![first, shard(&GEARS.replace("front", "other"), 2, 2)], "not of one job"),
    ] {
        assert!(Results::join(shards).is_err_and(|error| error.to_string().contains(cause)), "{cause}");
    }
}
