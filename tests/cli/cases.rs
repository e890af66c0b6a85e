//! Holds `explore` to the `// expect` lines of each program in `tests/cases`:
//!
//! ```text
//! // expect valid|invalid EXPRESSION: STRATEGY [VALUE] ; ...   one whole sequence and its verdict
//! // expect exactly                                            no sequence but the listed ones
//! // expect sequences N | patches N                            the size of the tree
//! // expect healthy                                            it passes with repair off
//! ```

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::{check_each, command, files, finish, root};

fn spell(sequence: &Value) -> String {
    let decision = |decision: &Value| {
        let [expression, strategy, value] =
            ["expression", "strategy", "value"].map(|key| decision[key].as_str().unwrap());
        format!("{expression}: {strategy} {value}").trim_end().to_owned()
    };
    sequence["decisions"].as_array().unwrap().iter().map(decision).collect::<Vec<_>>().join(" ; ")
}

fn meets_expectations(file: &Path) -> Result<(), String> {
    let done = finish(command(root(), "explore --format json").arg(file), "");
    let results: Value = serde_json::from_str(&done.stdout).map_err(|_| done.transcript())?;
    let entry = &results["entries"][0];
    let sequences = entry["sequences"].as_array().map_or(&[][..], Vec::as_slice);
    let tree: BTreeMap<String, bool> = sequences.iter().map(|each| (spell(each), each["valid"] == true)).collect();
    let patches = tree.values().filter(|&&valid| valid).count();

    let source = fs::read_to_string(file).unwrap();
    let lines = source.lines().filter_map(|line| line.strip_prefix("// expect "));
    let expected: Vec<_> =
        lines.map(|line| line.split_once(' ').map_or((line, ""), |(kind, rest)| (kind, rest.trim()))).collect();
    let listed = expected.iter().filter(|(kind, _)| kind.ends_with("valid")).count();
    let healthy = expected.contains(&("healthy", ""));
    let holds = |&(kind, text): &(&str, &str)| match kind {
        "valid" | "invalid" => tree.get(text) == Some(&(kind == "valid")),
        "exactly" => tree.len() == listed,
        "sequences" => text.parse() == Ok(tree.len()),
        "patches" => text.parse() == Ok(patches),
        "healthy" => tree.is_empty(),
        _ => false,
    };
    let mut faults: Vec<_> =
        expected.iter().filter(|line| !holds(line)).map(|(kind, text)| format!("not so: {kind} {text}")).collect();
    if expected.is_empty() || tree.len() != sequences.len() {
        faults.push("nothing is expected, or a sequence is listed twice".into());
    }
    if (entry["status"] == "healthy") != healthy || done.status != i32::from(!healthy && patches == 0) {
        faults.push(format!("status {}, exit status {}", entry["status"], done.status));
    }
    if faults.is_empty() { Ok(()) } else { Err(format!("{faults:#?}, in {:#?}", Vec::from_iter(tree.iter().take(30)))) }
}

#[test]
fn each_case_has_its_expected_tree() {
    check_each(&files("tests/cases", "jl"), meets_expectations);
}
