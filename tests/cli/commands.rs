//! What each command prints and writes.

use std::fs;

use crate::support::{Scratch, brvm, command, finish, root};

const SHOP: [(&str, &str); 2] = [
    (
        "src/main/java/shop/Cart.java",
        "package shop;
import java.util.List;
public class Cart {
    List<String> items;
    String coupon;
    public int size() { return items.size(); }
    public boolean discounted() { return !coupon.isEmpty(); }
}",
    ),
    (
        "src/test/java/shop/CartTest.java",
        "package shop;
import static org.junit.jupiter.api.Assertions.*;
import org.junit.jupiter.api.*;
class CartTest {
    @Test void startsEmpty() { assertEquals(0, new Cart().size()); }
    @Test void startsAtFullPrice() { assertFalse(new Cart().discounted()); }
    @Test void exists() { assertNotNull(new Cart()); }
    @Disabled @Test void later() { fail(); }
}",
    ),
];

#[test]
fn a_project_with_tests() {
    let shop = Scratch::with(&SHOP);
    let commands = ["test .", "test . --format trace", "run .", "explore .", "check ."];
    let shown = commands.map(|command| format!("$ brvm {command}\n{}", shop.brvm(command).transcript())).join("\n");
    insta::assert_snapshot!(shown);
    assert_eq!(
        shop.brvm("test . --test CartTest#exists --format json").exits(0).json()["entries"][0]["status"],
        "passed"
    );
}

#[test]
fn the_same_seed_gives_the_same_bytes() {
    for command in ["run", "explore", "sweep --seeds 3"] {
        for format in ["text", "json", "trace"] {
            let arguments = format!("{command} tradeoff.jl --format {format}");
            assert_eq!(brvm(&format!("{arguments} --jobs 1")).exits(0), brvm(&format!("{arguments} --jobs 3")));
        }
    }
    let last_laps = |seed: u8| {
        brvm(&format!("run tradeoff.jl --format trace --seed {seed}")).stdout.lines().skip(2).collect::<String>()
    };
    assert_ne!(last_laps(1), last_laps(2));
}

#[test]
fn the_working_folder_does_not_matter() {
    for format in ["text", "json", "trace"] {
        let elsewhere = Scratch::with(&[]);
        let mut run = command(elsewhere.path(), &format!("run --format {format}"));
        let absolute = finish(run.arg(root().join("programs/session.jl")), "");
        assert_eq!(absolute.exits(0), brvm(&format!("run session.jl --format {format}")));
    }
}

#[test]
fn run_fits_one_screen() {
    let text = brvm("run tradeoff.jl").exits(0).stdout;
    assert!(text.lines().count() < 24 && text.contains("more"), "{text}");
    let text = brvm("run session.jl").exits(0).stdout;
    assert!(text.lines().all(|line| line.chars().count() < 80), "{text}");
}

#[test]
fn a_long_line_is_cut_around_its_null() {
    let line = format!("String lost = null; {0} lost.length(); {0}", "args.clone(); ".repeat(9));
    let text = Scratch::with_main(&line).brvm("run Main.java").exits(0).stdout;
    let [code, marks] = [3, 4].map(|row| text.lines().nth(row).unwrap());
    let column = |line: &str, part| line[..line.find(part).unwrap()].chars().count();
    assert!(code.chars().count() <= 80 && column(code, "lost.") == column(marks, "^^^^ "), "{text}");
}

#[test]
fn json_holds_one_item_a_lap_and_no_stray_output() {
    let results = brvm("run session.jl --laps 9 --format json").exits(0).json();
    assert_eq!(results["format"], "brvm/1");
    assert_eq!(results["entries"][0]["trace"].as_array().unwrap().len(), 9);
}

#[test]
fn a_snapshot_is_written_compared_and_diffed() {
    let scratch = Scratch::example("hopeless.jl");
    let run = "run hopeless.jl --laps 5 --snapshot traces/saved.trace";
    scratch.brvm(&format!("{run} --update")).exits(0);
    let saved = scratch.read("traces/saved.trace");
    assert_eq!(saved, scratch.brvm("run hopeless.jl --laps 5 --format trace").exits(1).stdout);
    scratch.write("traces/saved.trace", saved.replace('\n', "\r\n"));
    scratch.brvm(run).exits(0);
    let changed = scratch.brvm(&format!("{run} --laps 6")).exits(1);
    assert!(changed.stderr.contains("+lap 6: failed") && changed.stderr.contains("--update"), "{}", changed.stderr);
}

#[test]
fn a_saved_tree_sweeps_as_its_source_does() {
    let scratch = Scratch::example("session.jl");
    scratch.write("tree.json", &scratch.brvm("explore session.jl --format json").stdout);
    let [live, saved] = ["session.jl", "tree.json"]
        .map(|path| scratch.brvm(&format!("sweep {path} --zetas 0,1 --seeds 5 --format csv")));
    assert_eq!(live, saved);
    insta::assert_snapshot!(saved.exits(0).stdout);
}

#[test]
fn a_cell_that_begins_like_a_formula_stays_text() {
    let tree = brvm("explore session.jl --format json").stdout.replace("\"Main.main\"", "\"=SUM(A1,A2)\"");
    let csv =
        Scratch::with(&[("tree.json", &tree)]).brvm("sweep tree.json --zetas 1 --seeds 1 --format csv").exits(0).stdout;
    assert!(csv.lines().nth(1).unwrap().starts_with("\"'=SUM(A1,A2)\",epsilon,1,"), "{csv}");
}

#[test]
fn merged_shards_are_the_whole() {
    let scratch = Scratch::example("tradeoff.jl");
    for command in ["explore tradeoff.jl", "sweep tradeoff.jl --seeds 3"] {
        for part in 1..=3 {
            scratch.write(
                &format!("{part}.json"),
                &scratch.brvm(&format!("{command} --shard {part}/3 --format json")).stdout,
            );
        }
        assert_eq!(
            scratch.brvm("merge 3.json 1.json 2.json").exits(0).json(),
            scratch.brvm(&format!("{command} --format json")).json()
        );
    }
}

#[test]
fn merged_portfolios_handle_the_first_lap() {
    let scratch = Scratch::example("session.jl");
    scratch.brvm("run session.jl --portfolio a.json --strategies S2a").exits(0);
    scratch.brvm("run session.jl --portfolio b.json --strategies S4b").exits(0);
    scratch.write("printed.json", &scratch.brvm("merge a.json b.json").exits(0).stdout);
    scratch.brvm("merge a.json --portfolio b.json").exits(0);
    for file in ["printed.json", "b.json"] {
        let text = scratch.brvm(&format!("run session.jl --portfolio {file} --zeta 1 --laps 1")).exits(0).stdout;
        assert!(text.contains("Handled 1 of 1") && text.contains("2 patches"), "{text}");
    }
}

#[test]
fn a_report_is_one_file_with_every_panel() {
    let scratch = Scratch::example("session.jl");
    for command in ["run", "explore", "sweep"] {
        let plain = scratch.brvm(&format!("{command} session.jl --laps 10")).stdout;
        assert_eq!(scratch.brvm(&format!("{command} session.jl --laps 10 --report page.html")).exits(0).stdout, plain);
        let page = scratch.read("page.html");
        for panel in ["Source", "Decision tree", "Laps", "Portfolio", "Pareto front"] {
            assert!(page.contains(&format!("<h2>{panel} ")), "{command}: {panel}");
        }
        assert!(!page.contains(" src=") && !page.contains(" href="));
        fs::remove_file(scratch.path().join("page.html")).unwrap();
    }
}

#[test]
fn results_say_when_library_sources_took_part() {
    let main = "class Main { static String name; static int size() { return name.length() + Ruler.margin(); }
        public static void main(String[] args) { size(); } }";
    let scratch = Scratch::with(&[
        ("Main.java", main),
        ("extra/Ruler.java", "class Ruler { static int margin() { return 1; } }"),
    ]);
    for format in ["text", "json"] {
        let results = scratch.brvm(&format!("explore Main.java --lib extra --format {format}")).exits(0).stdout;
        assert!(results.contains("Ruler.java"), "{results}");
    }
}

#[test]
fn a_failure_that_is_no_null_points_to_its_model() {
    insta::assert_snapshot!(brvm("run arith.jl").transcript());
}

#[test]
fn step_with_piped_answers() {
    let answers = "u\n9\nh\n3\n2\nh\nu\n1\nq\n";
    insta::assert_snapshot!(finish(&mut command(&root().join("programs"), "step session.jl"), answers).transcript());
}

#[test]
fn step_shows_values_and_ends_with_its_input() {
    let shown = brvm("step skip.jl").exits(1).stdout;
    assert!(shown.contains("north office") && shown.contains("Newsletter.publish"), "{shown}");
}

#[test]
fn exec_passes_arguments_input_and_status_through() {
    let echo = "class Echo { public static void main(String[] args) throws Exception {
        System.out.print(args[1] + (char) System.in.read()); System.err.print(args[0]); System.exit(7); } }";
    let scratch = Scratch::with(&[("Echo.java", echo)]);
    let done = finish(&mut command(scratch.path(), "exec Echo.java -- --zeta two"), "!").exits(7);
    assert_eq!((done.stdout.as_str(), done.stderr.as_str()), ("two!", "--zeta"));
    let json = finish(&mut command(scratch.path(), "exec Echo.java --format json -- a b"), "!").exits(7).json();
    assert_eq!((&json["stdout"], &json["stderr"], &json["exit_status"]), (&"b!".into(), &"a".into(), &7.into()));
    assert!(brvm("exec session.jl").exits(1).stderr.contains("at Home.getLastConnectionDate(session.jl:18)"));
}

#[test]
fn disasm_and_check_in_text_and_json() {
    assert!(brvm("disasm session.jl").exits(0).stdout.contains("decision point, line 18: `session` is null"));
    let methods = brvm("disasm session.jl --format json").exits(0).json()["methods"].take();
    assert!(methods.as_array().unwrap().iter().any(|method| method["points"][0]["expression"] == "session"));
    let broken =
        Scratch::with(&[("A.java", "class A {\n  int x = y;\n}")]).brvm("check A.java --format json").exits(2).json();
    assert_eq!((&broken["diagnostics"][0]["line"], &broken["diagnostics"][0]["column"]), (&2.into(), &11.into()));
}

#[test]
fn version_and_completions() {
    assert_eq!(brvm("--version").exits(0).stdout, format!("brvm {}\n", env!("CARGO_PKG_VERSION")));
    for shell in ["bash", "zsh", "fish"] {
        assert!(brvm(&format!("completions {shell}")).exits(0).stdout.contains("max-sequences"), "{shell}");
    }
}
