//! The list of classes that ends `docs/java.md` is what `stdlib/` holds. `BRVM_UPDATE_DOCS=1` rewrites it.

use std::collections::{BTreeMap, BTreeSet};
use std::{env, fs};

use crate::support::{files, root, same_text, stem};

const TABLE_HEAD: &str = "| Package | Classes |\n|---|---|\n";
/// Starts the comment of a class that is public only for the library's own use.
const INTERNAL: &str = "\n/** Not in the JDK";

fn table_rows() -> String {
    let mut packages: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for file in files("stdlib", "java") {
        let source = fs::read_to_string(&file).unwrap();
        let package = source.lines().find_map(|line| line.strip_prefix("package ")?.strip_suffix(';')).unwrap();
        let is_public = source.lines().any(|line| line.starts_with("public "));
        if is_public && !package.starts_with("brvm.") && !source.contains(INTERNAL) {
            packages.entry(package.to_owned()).or_default().insert(stem(&file).to_owned());
        }
    }
    let row = |(package, classes)| format!("| `{package}` | {} |\n", Vec::from_iter(classes).join(", "));
    packages.into_iter().map(row).collect()
}

#[test]
fn the_list_of_classes_is_up_to_date() {
    let path = root().join("docs/java.md");
    let page = fs::read_to_string(&path).unwrap();
    let (text, listed) = page.split_once(TABLE_HEAD).expect("the page ends with the table");
    let rows = table_rows();
    if env::var_os("BRVM_UPDATE_DOCS").is_some() {
        fs::write(&path, [text, TABLE_HEAD, &rows].concat()).unwrap();
    } else if let Err(difference) = same_text(&rows, listed) {
        panic!("docs/java.md is out of date; run `BRVM_UPDATE_DOCS=1 cargo test --test cli library::`\n{difference}");
    }
}
