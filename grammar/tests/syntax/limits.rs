//! No input crashes the parser, and what is too deep is refused.

use brvm_grammar::{MAX_DEPTH, outline, parse, parse_whole};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use crate::{EVERYTHING, file, parse_value};

/// The message of the error, if any. A tree at the limit is dropped recursively, which a test's stack is too small for.
fn refusal(expression: String) -> Option<String> {
    let parse = move || parse_value(&expression).err().map(|error| error.message);
    std::thread::Builder::new().stack_size(16 << 20).spawn(parse).unwrap().join().unwrap()
}

fn nested(before: &str, middle: &str, after: &str, count: usize) -> String {
    format!("{}{middle}{}", before.repeat(count), after.repeat(count))
}

#[test]
fn long_code_is_not_deep_code() {
    for expression in [
        nested("", "1", " + a.get(i) * 2", 3000),
        nested("(", "1", ")", 3000),
        nested("", "1", "+1", MAX_DEPTH as usize - 2),
        format!("{{{}}}", "-1,".repeat(20_000)),
        format!("() -> {{ int a[]{}; {} }}", ", a[]".repeat(11_000), "a++;".repeat(11_000)),
    ] {
        assert_eq!(refusal(expression), None);
    }
}

#[test]
fn every_kind_of_depth_is_refused() {
    let count = MAX_DEPTH as usize + 1;
    let in_lambda = |statement: String| format!("() -> {{ {statement} }}");
    for expression in [
        nested("(", "1", ")", 200_000),
        nested("", "1", "+1", 1_000_000),
        nested("(", "1", &format!("){}", "+1".repeat(200)), 100),
        nested("!", "a", "", 200_000),
        nested("a=", "1", "", count),
        nested("a->", "1", "", count),
        nested("", "a", ".b()", count),
        format!("({}) a", nested("A<", "B", ">", count)),
        format!("({}) a", nested("", "A", "[]", count)),
        in_lambda(nested("if(a);else ", ";", "", count)),
        nested("new A(){int a=", "1", ";}", count / 2 + 1),
    ] {
        let start = expression[..20].to_owned();
        assert!(refusal(expression).is_some_and(|message| message.contains("limit of 10000 levels")), "{start}");
    }
}

#[test]
fn a_type_is_not_copied_without_bound() {
    let message = refusal(format!("() -> {{ A<{}B> {}a; }}", "B,".repeat(5000), "a,".repeat(5000)));
    assert!(message.unwrap().contains("repeats a long type"));
    assert!(refusal(format!("new int{}", "[1]".repeat(256))).unwrap().contains("255 dimensions"));
}

/// Everything that reads a text runs to its end, and the lazy parser accepts what the whole one does.
fn survives(text: &str) {
    let file = file(text);
    let errors = parse_whole(&file);
    for error in &errors {
        let span = error.place.as_ref().unwrap().1;
        assert!(text.get(span.range()).is_some() && error.to_string().starts_with("error: "));
    }
    let classes = outline::classes(&file);
    outline::package_in_head(text.as_bytes());
    match parse(&file) {
        Ok(unit) => assert!(!errors.is_empty() || unit.classes.len() == classes.len()),
        Err(_) => assert!(!errors.is_empty()),
    }
}

const PIECE: &str = r#"[(){}<>;,.:?@"'\\=&|+*/\[\] \n-]|\\u00[0-7][0-9a-f]|"""|->|::|>>|/\*|[0-9][0-9a-fx._p]{0,4}|[^a-z]| (class|enum|record|case|new|int|yield|when|sealed|default|switch|module|this|a) "#;

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn token_soup_never_panics(start in "(class A \\{ (void f\\(\\) \\{ )?)?", pieces in prop::collection::vec(PIECE, 0..12)) {
        survives(&(start + &pieces.concat()));
    }

    #[test]
    fn damaged_source_never_panics(edits in prop::collection::vec((any::<Index>(), 0..12usize, PIECE), 1..3)) {
        let mut text = EVERYTHING.to_owned();
        for (place, length, piece) in edits {
            let start = text.floor_char_boundary(place.index(text.len()));
            text.replace_range(start..text.floor_char_boundary(start + length), &piece);
        }
        survives(&text);
    }
}
