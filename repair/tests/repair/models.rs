//! The failure models beyond null.

use brvm_repair::{Model, Options, Status};

use crate::support::{explore, leaves, patches};

fn tree(models: &[Model], members: &str, main: &str) -> brvm_repair::EntryResult {
    let source = format!("class Main {{ {members} public static void main(String[] args) {{ {main} }} }}");
    explore(&source, Options { models: models.into(), ..Options::default() })
}

#[test]
fn arith_divides_by_one_or_takes_a_result() {
    let members = "static long got = -5; static void share(long n, int by) { got = n / by; }";
    assert_eq!(
        leaves(&tree(&[Model::Arith], members, "share(7, 0); assert got > 1;")),
        [
            "n / by: A1 = passed",
            "n / by: A2 0L = assertion",
            "n / by: A2 1L = assertion",
            "n / by: A2 Long.MAX_VALUE = passed",
            "n / by: S3 = assertion",
            "n / by: S4a = assertion"
        ]
    );
    assert_eq!(tree(&[Model::Null], members, "share(7, 0);").status, Status::NoDecisionPoint);
}

#[test]
fn bounds_offers_an_element_only_if_there_is_one() {
    let members = "static int got = -5; static void read(int[] xs) { got = xs[2]; }";
    assert_eq!(patches(&tree(&[Model::Bounds], members, "read(new int[] {4, 9}); assert got == 9;")), ["xs[2]: B2"]);
    assert_eq!(
        leaves(&tree(&[Model::Bounds], members, "read(new int[0]); assert got == 0;")),
        ["xs[2]: B3 = passed", "xs[2]: S3 = assertion", "xs[2]: S4a = assertion"]
    );
}

const PARSE: &str = "static int sum; static void add(String s) { sum += Integer.parseInt(s); sum++; }";

#[test]
fn exception_skips_or_returns_but_never_past_an_assertion() {
    let found = tree(&[Model::Exception], PARSE, r#"add("x"); assert sum == 1;"#);
    let statement = "sum += Integer.parseInt(s);";
    assert_eq!(leaves(&found), [format!("{statement}: S3 = passed"), format!("{statement}: S4a = assertion")]);
    let asserting = tree(&[Model::Exception], "static void f() { throw new AssertionError(); }", "f();");
    assert_eq!(asserting.status, Status::NoDecisionPoint);
}

#[test]
fn exception_leaves_alone_what_the_program_handles() {
    for caught in ["NumberFormatException", "Exception"] {
        let members = format!(
            r#"{PARSE} static void last() {{ if (sum == 0) throw new IllegalStateException(); }}
            static void first() {{ try {{ add("x"); }} catch ({caught} e) {{}} }}"#
        );
        let found = tree(&[Model::Exception], &members, "first(); last();");
        assert_eq!(found.points()[0].expression, "throw new IllegalStateException();");
    }
}

#[test]
fn each_failure_belongs_to_one_model() {
    let members = "static String s; static int zero; static void f() { s.length(); zero = 1 / zero; }";
    assert_eq!(tree(&[Model::Exception], members, "f();").status, Status::NoDecisionPoint);
    let models: Vec<Model> = tree(Model::ALL, members, "f();").points().iter().map(|point| point.model).collect();
    assert_eq!(models, [Model::Null, Model::Arith]);
}
