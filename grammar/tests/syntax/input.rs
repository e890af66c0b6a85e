//! A source as editors really save it gives the result of the clean one.

use std::sync::Arc;

use brvm_grammar::ast::Member;
use brvm_grammar::{Encoding, MAX_FILE_SIZE, SourceFile, outline, parse, parse_whole};

use crate::file;

const TEXT: &str = "package café;\r\nclass Größe { String s = \"5 €\"; }";
const WINDOWS_1252: &[u8] = b"package caf\xe9;\r\nclass Gr\xf6\xdfe { String s = \"5 \x80\"; }";

fn decode(bytes: &[u8], encoding: Option<&str>) -> Result<Arc<SourceFile>, String> {
    let encoding = encoding.map(|name| Encoding::named(name).unwrap());
    SourceFile::decode("A.java".into(), "A.java", bytes.into(), encoding).map(Arc::new).map_err(|error| error.message)
}

#[test]
fn every_encoding_decodes_and_encodes_again() {
    let marked = format!("\u{feff}{TEXT}");
    let mut stored = vec![TEXT.into(), marked.clone().into_bytes(), WINDOWS_1252.into()];
    for text in [TEXT, &marked] {
        stored.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        stored.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    for bytes in stored {
        let file = decode(&bytes, None).unwrap();
        assert_eq!(file.text, TEXT);
        assert_eq!(file.encoding_warning().is_some(), bytes == WINDOWS_1252);
        assert_eq!(outline::package_in_head(&bytes), None);
        assert_eq!(file.encode(TEXT), Some(bytes));
        assert_eq!((outline::package(&file), outline::classes(&file)), ("café".into(), vec!["Größe".into()]));
        assert_eq!(parse(&file).unwrap().classes[0].name.name, "Größe");
    }
}

#[test]
fn a_guess_is_reported_only_where_it_matters() {
    assert!(decode(b"/* \xe9 */ class A { } // \xe9", None).unwrap().encoding_warning().is_none());
    let warning = decode(b"// \xe9\nclass A { String s = \"// \xe9\"; }", None).unwrap().encoding_warning().unwrap();
    assert!(warning.to_string().contains("A.java:2:26") && warning.to_string().contains("--encoding"), "{warning}");
    let mixed = decode(b"class A { char c = '\xc3\xa9'; }\n\n// \xe9", None).unwrap().encoding_warning().unwrap();
    assert!(mixed.message.starts_with("line 3 is not UTF-8"), "{mixed}");
    assert_eq!(decode(WINDOWS_1252, None).unwrap().encode("λ"), None);
}

#[test]
fn a_named_encoding_is_for_files_that_do_not_tell() {
    let file = decode(b"class \xb3 { }", Some("ISO8859_2")).unwrap();
    assert_eq!((&*file.text, file.encoding_warning().is_none()), ("class ł { }", true));
    assert_eq!(decode(b"\x83\x5c", Some("Shift_JIS")).unwrap().text, "ソ");
    assert_eq!(decode(TEXT.as_bytes(), Some("latin1")).unwrap().text, TEXT);
    assert_eq!(decode(WINDOWS_1252, Some("UTF-8")).unwrap_err(), "A.java is not valid UTF-8");
    assert_eq!(decode(b"\xff\xfea", None).unwrap_err(), "A.java is not valid UTF-16LE");
    assert_eq!(Encoding::named("klingon").unwrap_err().message, "unknown encoding `klingon`");
}

#[test]
fn a_huge_file_is_refused() {
    assert!(decode(&vec![b' '; MAX_FILE_SIZE + 1], None).unwrap_err().contains("limit of 8 MiB"));
    assert!(parse(&file(&" ".repeat(MAX_FILE_SIZE + 1))).unwrap_err().message.contains("limit of 8 MiB"));
}

#[test]
fn every_line_end_counts_and_ends_a_comment() {
    for end in ["\n", "\r\n", "\r"] {
        let file = file(&["class A { // }", "\tvoid é() { // }", "} int x; }\x1a"].join(end));
        let unit = parse(&file).unwrap();
        let Member::Method(method) = &unit.classes[0].members[0] else { panic!("not a method") };
        let body = method.body.as_ref().unwrap().block(&file).unwrap().span;
        assert_eq!((file.line_of(body.start), file.column_of(body.start), file.line_of(body.end)), (2, 11, 3));
        assert_eq!((file.line_text(2), file.line_text(4), file.line_count()), ("\tvoid é() { // }", "", 3));
    }
}

#[test]
fn escapes_may_stand_anywhere_and_spans_stay_in_the_written_text() {
    let file =
        file(r"p\u0061ckage a; cl\u0061ss \u00c4 { // \u000a void \ud835\udc00() \u007b i\u002b\u002b; \uu007d }");
    assert!(parse_whole(&file).is_empty());
    let unit = parse(&file).unwrap();
    let Member::Method(method) = &unit.classes[0].members[0] else { panic!("not a method") };
    assert_eq!((&*method.name.name, file.slice(method.name.span)), ("𝐀", r"\ud835\udc00"));
    assert_eq!(file.slice(method.body.as_ref().unwrap().block(&file).unwrap().stmts[0].span), r"i\u002b\u002b;");
    assert_eq!((outline::package(&file), outline::classes(&file)), ("a".into(), vec!["Ä".into()]));
}

#[test]
fn a_head_tells_the_package_or_says_that_it_cannot() {
    let text = b"/* package no; \xe9 */ @A(x = \")\") package a /* . */ . bc; class D { }";
    assert_eq!(outline::package_in_head(text).as_deref(), Some("a.bc"));
    for length in 0..text.len() {
        assert!(outline::package_in_head(&text[..length]).is_none_or(|package| package == "a.bc"), "{length}");
    }
    assert_eq!(outline::package_in_head(b"import a.B;").as_deref(), Some(""));
}
