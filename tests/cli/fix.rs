//! `brvm fix`: the shape of its edits, what it verifies, and how it prints and writes them.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::{Scratch, clean, command, finish, root};

/// Snapshots the diffs for a file of `tests/fix`. Its first line gives the flags, and each `void` method of `Main`
/// is a failing entry.
fn edits(name: &str) {
    let (folder, file) = (root().join("tests/fix"), format!("{name}.java"));
    let text = fs::read_to_string(folder.join(&file)).unwrap();
    let flags = text.lines().next().unwrap().strip_prefix("// fix:").unwrap();
    let methods = text.split_once("class Main").unwrap().1.split("static void ").skip(1);
    let entries: String = methods.map(|rest| format!(" --entry Main.{}", rest.split('(').next().unwrap())).collect();
    let json = finish(&mut command(&folder, &format!("fix {file} --all --format json {flags}{entries}")), "").json();
    let (mut shown, mut mended) = (String::new(), Vec::new());
    // A diff that joins the patches of several entries only repeats their edits.
    let member = |decision: &Value| decision["point"].as_str().unwrap().split('/').next().unwrap().to_owned();
    for diff in json["diffs"].as_array().unwrap() {
        let decisions = diff["decisions"].as_array().unwrap();
        if decisions.iter().all(|decision| member(decision) == member(&decisions[0])) {
            let steps = decisions
                .iter()
                .map(|each| format!(" {} {}", each["strategy"].as_str().unwrap(), each["value"].as_str().unwrap()));
            shown += &format!("# {}:{}\n", member(&decisions[0]), steps.collect::<String>().trim_end());
            let lines: Vec<&str> = diff["diff"].as_str().unwrap().lines().skip(2).collect();
            let is_near = |index: usize| {
                lines[index.saturating_sub(1)..lines.len().min(index + 2)]
                    .iter()
                    .any(|line| line.starts_with(['+', '-']))
            };
            shown.extend(
                (0..lines.len()).filter(|&index| is_near(index)).flat_map(|index| [lines[index], "\n"]).chain(["\n"]),
            );
            mended.extend(diff["mends"].as_array().unwrap());
        }
    }
    for dropped in json["dropped"].as_array().unwrap() {
        shown += &format!("dropped {} as {} {}\n", dropped["patches"], dropped["reason"], dropped["example"]);
    }
    insta::assert_snapshot!(name, shown);
    for entry in json["entries"].as_array().unwrap() {
        assert!(mended.contains(&&entry["entry"]), "{entry} has no diff");
    }
}

macro_rules! edit_tests {
    ($($test:ident: $name:literal,)*) => {
        $(#[test] fn $test() { edits($name) })*
    };
}

edit_tests! {
    branches: "Branches",
    loops: "Loops",
    lambdas: "Lambdas",
    declarations: "Declarations",
    values: "Values",
    effects: "Effects",
    arith: "Arith",
    bounds: "Bounds",
    exceptions: "Exceptions",
    allman: "Allman",
}

const BROKEN: &str = "\
class Café {
  static int count(java.util.List<String> crêpes) {
    crêpes.add(\"thé\");
    return crêpes == null ? 0 : 1;
  }

  public static void main(String[] args) { Check.one(); }
}

class Check { static void one() { assert Café.count(null) == 1; } }";

fn mended() -> String {
    let guard = "    if (crêpes == null) {\n      crêpes = new ArrayList<>();\n    }\n    crêpes.add";
    format!("import java.util.ArrayList;\n\n{}", BROKEN.replace("    crêpes.add", guard))
}

/// Gives `git apply` what `brvm fix` prints.
fn through_git(folder: &Path, arguments: &[&str]) {
    let fixed = command(folder, "fix").args(arguments).output().unwrap();
    assert!(fixed.status.success(), "{}", String::from_utf8_lossy(&fixed.stderr));
    fs::write(folder.join("fix.diff"), fixed.stdout).unwrap();
    let git = ["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn", "fix.diff"];
    finish(clean("git").current_dir(folder).args(git), "").exits(0);
}

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let forms: [fn(&str) -> Vec<u8>; 7] = [
        |text| text.into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{feff}{}", text.replace("  ", "\t")).into(),
        |text| text.chars().map(|letter| letter as u8).collect(),
        |text| format!("\u{feff}{text}").replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for (index, form) in forms.into_iter().enumerate() {
        let scratch = Scratch::with(&[]);
        let stored = || fs::read(scratch.path().join("A.java")).unwrap();
        scratch.write("A.java", form(BROKEN));
        through_git(scratch.path(), &["A.java", "--strategies", "S2b"]);
        assert_eq!(stored(), form(&mended()), "form {index}, through git");
        scratch.write("A.java", form(BROKEN));
        scratch.brvm("fix A.java --strategies S2b --apply").exits(0);
        assert_eq!(stored(), form(&mended()), "form {index}, applied");
    }
}

#[test]
fn paths_start_from_the_working_folder() {
    let scratch =
        Scratch::with(&[("sub/my \"app\"/A.java", BROKEN), ("sub/my app/A.java", BROKEN), ("else/B.java", BROKEN)]);
    finish(clean("git").current_dir(scratch.path()).args(["init", "-q"]), "").exits(0);
    let sub = scratch.path().join("sub");
    through_git(&sub, &[sub.join("my app").to_str().unwrap(), "--strategies", "S2b"]);
    through_git(&sub, &["./my \"app\"/../my \"app\"/A.java", "--strategies", "S2b"]);
    assert_eq!([scratch.read("sub/my app/A.java"), scratch.read("sub/my \"app\"/A.java")], [mended(), mended()]);

    let outside = finish(&mut command(&sub, "fix ../else"), "").exits(0);
    assert!(
        outside.stdout.starts_with("--- a/B.java\n") && outside.stderr.contains("outside the working folder"),
        "{outside:?}"
    );
}

const CART: &str = "\
public class Cart {
    public static String label(String name) {
        return \"[\" + name.trim() + \"]\";
    }

    public static int count(int[] items) {
        return items.length;
    }
}
";

fn project(tests: &[&str]) -> Scratch {
    let tests: String = tests
        .iter()
        .enumerate()
        .map(|(index, body)| format!("    @Test public void test{index}() {{ {body} }}\n"))
        .collect();
    let class =
        format!("import static org.junit.Assert.*;\nimport org.junit.Test;\n\npublic class CartTest {{\n{tests}}}\n");
    Scratch::with(&[("src/main/Cart.java", CART), ("src/test/CartTest.java", &class)])
}

#[test]
fn one_diff_mends_failures_with_different_causes() {
    let scratch = project(&[
        "assertEquals(\"[]\", Cart.label(null));",
        "assertEquals(0, Cart.count(null));",
        "assertEquals(\"[a]\", Cart.label(\" a\"));",
        "assertEquals(4, 2 + 2);",
    ]);
    insta::assert_snapshot!(scratch.brvm("fix . --apply").exits(0).transcript());
    scratch.brvm("test .").exits(0);
    assert!(scratch.brvm("fix .").exits(0).stdout.is_empty());
}

#[test]
fn the_diff_that_mends_most_comes_first() {
    let scratch = project(&["Cart.label(null);", "assertEquals(\"[]\", Cart.label(null));"]);
    let json = scratch.brvm("fix . --all --format json").exits(0).json();
    let ranked: Vec<_> = json["diffs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|diff| (diff["decisions"][0]["strategy"].as_str().unwrap(), diff["failures_mended"].as_u64().unwrap()))
        .collect();
    assert_eq!(ranked, [("S2a", 2), ("S2b", 2), ("S4a", 1), ("S4b", 1)]);
    assert_eq!([&json["entries"][0]["asserts_nothing"], &json["entries"][1]["asserts_nothing"]], [true, false]);
    assert_eq!(scratch.brvm("fix . --pick 3").exits(1).stdout, json["diffs"][2]["diff"]);
    scratch.brvm("fix . --pick 9").refuses(&["--pick 9", "number 4"]);
    assert_eq!(scratch.brvm("fix . --all --max-patches 1 --format json").json()["untried"], 3);
}

#[test]
fn a_diff_that_breaks_a_passing_test_is_not_offered() {
    let scratch = project(&["Cart.count(null);"]);
    scratch.write("src/main/Till.java", "public class Till { public static int total() { return Cart.count(null); } }");
    let test = "public class TillTest {\n@org.junit.Test(expected = NullPointerException.class) public void refuses() { Till.total(); }\n}";
    scratch.write("src/test/TillTest.java", test);
    let fixed = scratch.brvm("fix . --test CartTest --apply").exits(1);
    assert!(
        fixed.stdout.is_empty() && fixed.stderr.contains("breaks what passed before, such as TillTest#refuses"),
        "{fixed:?}"
    );
    assert_eq!(scratch.read("src/main/Cart.java"), CART);
}

#[test]
fn what_was_not_checked_is_said() {
    let scratch = project(&[
        "Cart.count(null);",
        "Cart.count(new int[0]); org.absent.Tool.run();",
        "Cart.count(new int[0]); fail();",
    ]);
    let stderr = scratch.brvm("fix . --test CartTest#test0").exits(0).stderr;
    let notes = [
        "CartTest#test0 asserts nothing",
        "1 test that may reach the edited code could not be run, such as CartTest#test1",
        "only as right as the tests",
    ];
    assert!(notes.iter().all(|note| stderr.contains(note)), "{stderr}");
}

#[test]
fn each_lap_that_differs_is_verified() {
    let program = "\
class Shop {
    static int length(String name) {
        return name.length();
    }
}

class Main {
    static void request(int lap) { assert Shop.length(lap % 2 == 0 ? null : \"a\") == (lap == 4 ? -1 : lap % 2); }
}
";
    let scratch = Scratch::with(&[("Main.java", program)]);
    let json = scratch.brvm("fix Main.java --entry Main.request --laps 8 --format json").exits(1).json();
    assert_eq!([&json["entries"][0]["failures"], &json["diffs"][0]["failures_mended"]], [4, 3]);
    assert_eq!(json["diffs"][0]["decisions"][0]["value"], "0");
}

#[test]
fn a_patch_without_an_edit_is_counted_with_its_reason() {
    let program = "\
record Name(StringBuilder text) {
    int length() { return text.length(); }
}

interface Limits {
    int MOST = Main.none().length();
}

class Main {
    static String none() { return null; }

    static void stored() { assert new Name(null).length() == 0; }
    static void skipped() { assert Limits.MOST == 0; }
}
";
    let scratch = Scratch::with(&[("Main.java", program)]);
    let reason = |flags: &str| {
        let json = scratch.brvm(&format!("fix Main.java --format json {flags}")).exits(1).json();
        assert_eq!(json["diffs"], Value::Array(Vec::new()));
        json["dropped"][0]["reason"].clone()
    };
    assert_eq!(reason("--entry Main.stored --strategies S2b"), "does-not-compile");
    assert_eq!(reason("--entry Main.skipped --strategies S3"), "no-edit");
}

#[cfg(unix)]
#[test]
fn apply_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let scratch = Scratch::with(&[("real/A.java", BROKEN)]);
    let (real, link) = (scratch.path().join("real/A.java"), scratch.path().join("A.java"));
    symlink(&real, &link).unwrap();
    fs::set_permissions(&real, fs::Permissions::from_mode(0o440)).unwrap();
    scratch.brvm("fix A.java --apply").refuses(&["A.java", "read-only"]);
    fs::set_permissions(&real, fs::Permissions::from_mode(0o750)).unwrap();
    scratch.brvm("fix A.java --strategies S2b --apply").exits(0);
    assert!(link.is_symlink() && fs::metadata(&real).unwrap().permissions().mode() & 0o777 == 0o750);
    assert_eq!(
        (scratch.read("real/A.java"), fs::read_dir(scratch.path().join("real")).unwrap().count()),
        (mended(), 1)
    );
}
