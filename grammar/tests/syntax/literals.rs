//! Literals have the values that the language specification gives them.

use brvm_grammar::ast::{ExprKind, Literal};

use crate::{parse_value, value_of};

fn value(text: &str) -> Option<Literal> {
    let (_, unit) = parse_value(text).ok()?;
    let mut expr = value_of(&unit);
    while let ExprKind::Unary(_, operand) = &expr.kind {
        expr = operand;
    }
    if let ExprKind::Literal(literal) = &expr.kind { Some(literal.clone()) } else { panic!("{text} is no literal") }
}

fn string(text: &str) -> Literal {
    Literal::String(text.encode_utf16().collect())
}

#[test]
fn good_literals() {
    use Literal::*;
    for (text, expected) in [
        ("0", Int(0)),
        ("0_17", Int(15)),
        ("1__000", Int(1000)),
        ("0xFFFF_ffff", Int(-1)),
        ("0b101L", Long(5)),
        ("0x1e", Int(30)),
        ("-2147483648", Int(i32::MIN)),
        ("-9223372036854775808L", Long(i64::MIN)),
        ("01777777777777777777777l", Long(-1)),
        ("09.5", Double(9.5)),
        ("1.e1", Double(10.0)),
        ("1F", Float(1.0)),
        ("0e999999", Double(0.0)),
        ("1.00000017881393432617187499f", Float(1.000_000_1)),
        ("0x1.8p1", Double(3.0)),
        ("0x.8P+0f", Float(0.5)),
        ("0x1.fffffffffffffp1023", Double(f64::MAX)),
        ("0x0.0000000000001p-1022", Double(f64::from_bits(1))),
        ("0x1p-149f", Float(f32::from_bits(1))),
        ("0x1.000001p0f", Float(1.0)),
        ("0x1.000003p0f", Float(f32::from_bits(0x3f80_0002))),
        ("0x1.0000010000000000000000000000000001p0f", Float(f32::from_bits(0x3f80_0001))),
        ("0x1.ffffffp0f", Float(2.0)),
        (r"'\177'", Char(127)),
        (r"'\uD800'", Char(0xd800)),
        (r"'\u005c''", Char(39)),
        (r#""\400\s\0\\u0041\uuu0041\uD83D\uDE00é""#, string(" 0 \0\\u0041A😀é")),
        ("\"\"\" \r\n   a  \r\n\r\n    b\\s\r   c\\\n   d\n  \"\"\"", string(" a\n\n  b \n c d\n")),
        ("\"\"\"\n\t\"a\"\\\"\"\"\"", string("\"a\"\"")),
    ] {
        assert_eq!(value(text), Some(expected), "{text}");
    }
}

#[test]
fn bad_literals() {
    let numbers = "2147483648 1-2147483648 -(2147483648) -2147483649 0x1_0000_0000 9223372036854775808L 08 0x 0b2 1_ \
                   0x_1 1_.0 1._0 1e 1e+ 1e_1 1_f 1e39f 1e-46f 1e309 0x1.0 0x1p 0x.p1 0x1p1024 0x1p-1076 1.5L 1ff 12abc";
    for text in numbers.split_whitespace().chain(["''", "'ab'", "'😀'", r#""\q""#, r#""\u12""#, "\"\"\"a\"\"\""]) {
        assert_eq!(value(text), None, "{text}");
    }
}
