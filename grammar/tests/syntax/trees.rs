//! Good input gets the right tree.

use std::fmt::Debug;
use std::sync::Arc;

use brvm_grammar::ast::*;
use brvm_grammar::visit::{self, Visitor};
use brvm_grammar::{SourceFile, Span, outline, parse, parse_whole};

use crate::{EVERYTHING, file, parse_value, value_of};

/// Writes a node as `Kind(children)`, and a leaf as its source.
struct Shape<'a> {
    file: &'a SourceFile,
    parts: Vec<String>,
}

impl Shape<'_> {
    fn node(&mut self, kind: &dyn Debug, span: Span, walk: impl FnOnce(&mut Self)) {
        let siblings = std::mem::take(&mut self.parts);
        walk(self);
        let children = std::mem::replace(&mut self.parts, siblings).join(", ");
        let kind = format!("{kind:?}");
        let mut words = kind.split(|character: char| !character.is_alphabetic());
        let name = words.find(|&word| word != "Binary" && word != "Unary").unwrap();
        self.parts.push(if children.is_empty() { self.file.slice(span).into() } else { format!("{name}({children})") });
    }
}

impl<'a> Visitor<'a> for Shape<'_> {
    fn expr(&mut self, expr: &'a Expr) {
        self.node(&expr.kind, expr.span, |shape| visit::walk_expr(shape, expr));
    }

    fn stmt(&mut self, stmt: &'a Stmt) {
        self.node(&stmt.kind, stmt.span, |shape| visit::walk_stmt(shape, stmt));
    }

    fn ty(&mut self, ty: &'a Type) {
        self.parts.push(format!("<{}>", self.file.slice(ty.span)));
    }
}

fn shape(expression: &str) -> String {
    let (file, unit) = parse_value(expression).unwrap_or_else(|error| panic!("{error}"));
    let mut shape = Shape { file: &file, parts: Vec::new() };
    shape.expr(value_of(&unit));
    shape.parts.concat()
}

fn methods(class: &ClassDecl) -> Vec<&Arc<MethodDecl>> {
    fn method(member: &Member) -> Option<&Arc<MethodDecl>> {
        if let Member::Method(method) = member { Some(method) } else { None }
    }
    class.members.iter().filter_map(method).collect()
}

#[test]
fn expressions_that_look_alike_are_told_apart() {
    for (expression, expected) in [
        ("a - b - c * d", "Sub(Sub(a, b), Mul(c, d))"),
        ("a || b && c | d ^ e & f == g", "Or(a, And(b, BitOr(c, BitXor(d, BitAnd(e, Eq(f, g))))))"),
        ("a < b >> c + d", "Lt(a, Shr(b, Add(c, d)))"),
        ("a >>> b >= c << d", "Ge(Ushr(a, b), Shl(c, d))"),
        ("f(a < b, c > d)", "Call(Lt(a, b), Gt(c, d))"),
        ("f(a < b, c > d ? e : g)", "Call(Lt(a, b), Conditional(Gt(c, d), e, g))"),
        ("{a < b, c > d, e}", "ArrayInit(Lt(a, b), Gt(c, d), e)"),
        ("f(a<b, c>::d)", "Call(MethodRef(Type(<a<b, c>>)))"),
        ("a = b += c ? d : e ? f : g", "Assign(a, Assign(b, Conditional(c, d, Conditional(e, f, g))))"),
        ("(a) - b", "Sub(Parenthesized(a), b)"),
        ("(int) - b + c", "Add(Cast(<int>, Minus(b)), c)"),
        ("(a) (b) c.d", "Cast(<a>, Cast(<b>, Select(c)))"),
        ("(A & B) x -> x + 1", "Cast(<A>, <B>, Lambda(<x>, Add(x, 1)))"),
        ("(a & b) + 1", "Add(Parenthesized(BitAnd(a, b)), 1)"),
        ("a instanceof B<C> == d", "Eq(InstanceOf(a, <B<C>>), d)"),
        ("a instanceof B(C c, _) && d", "And(Matches(a, <B>, <C>, <_>), d)"),
        ("new int[1][2].length", "Select(NewArray(<int>, 1, 2))"),
        ("a.B[].class.c()", "Call(ClassLiteral(<a.B[]>))"),
        ("a.B.this.c", "Select(This(<a.B>))"),
        ("a.new B<>(c)", "New(a, <B<>>, c)"),
        ("-a++ + ++b", "Add(Minus(Increment(a)), Increment(b))"),
        ("0xE+1", "Add(0xE, 1)"),
    ] {
        assert_eq!(shape(expression), expected, "{expression}");
    }
}

#[test]
fn statements_that_look_alike_are_told_apart() {
    for (statements, expected) in [
        ("if (a) if (b) c(); else d();", "If(a, If(b, Expr(c()), Expr(d())))"),
        ("a<b> c; a[] d; a[e] = f;", "Variables(<a<b>>), Variables(<a[]>), Expr(Assign(Index(a, e), f))"),
        ("for (a b : c) d: ;", "ForEach(<a>, c, Labeled(;))"),
        ("a.super(b); this(c);", "ConstructorCall(a, b), ConstructorCall(c)"),
        ("switch (a) { case b -> c(); case D e when f -> { } }", "Switch(a, b, Expr(c()), <D>, f, { })"),
        ("a = switch (b) { default: yield (c); };", "Expr(Assign(a, Switch(b, Yield(Parenthesized(c)))))"),
        ("yield(a); yield();", "Expr(Call(a)), Expr(yield())"),
        ("Vector enum = a; enum.b();", "Variables(<Vector>, a), Expr(Call(enum))"),
    ] {
        assert_eq!(shape(&format!("() -> {{ {statements} }}")), format!("Lambda({expected})"), "{statements}");
    }
}

#[test]
fn the_whole_syntax_parses_at_once_and_body_by_body() {
    let file = file(EVERYTHING);
    assert_eq!(parse_whole(&file).iter().map(ToString::to_string).collect::<String>(), "");
    let unit = parse(&file).unwrap();
    let kinds: Vec<_> = unit.imports.iter().map(|import| import.kind).collect();
    use ImportKind::*;
    assert_eq!(kinds, [OnDemand, StaticOnDemand, Static, Module, Single]);
    let bodies = methods(&unit.classes[0]).into_iter().filter_map(|method| method.body.as_ref());
    let lengths: Vec<_> = bodies.map(|body| body.block(&file).unwrap().stmts.len()).collect();
    assert_eq!(lengths, [1, 2, 1, 2, 29, 11, 7]);
    assert_eq!((outline::package(&file), outline::classes(&file)), ("a.b".into(), vec!["Everything".into()]));
}

#[test]
fn a_declaration_keeps_what_was_written() {
    let file = file("@A public non-sealed class C { static <T> int[] f(C this, final T a[], T... b)[] { } }");
    let class = &parse(&file).unwrap().classes[0];
    assert_eq!(file.slice(class.span), file.text);
    assert_eq!(class.modifiers.flags, flags::PUBLIC | flags::NON_SEALED);
    fn dimensions(ty: &Type) -> usize {
        if let TypeKind::Array(element) = &ty.kind { 1 + dimensions(element) } else { 0 }
    }
    let method = methods(class)[0];
    assert_eq!(file.slice(method.span), "static <T> int[] f(C this, final T a[], T... b)[] { }");
    assert_eq!(dimensions(&method.result), 2);
    let params: Vec<_> =
        method.params.iter().map(|param| (&*param.name.name, dimensions(&param.ty), param.varargs)).collect();
    assert_eq!(params, [("a", 1, false), ("b", 1, true)]);
}

#[test]
fn a_broken_body_matters_only_when_it_is_needed() {
    let file = file(
        "class A { void good() { /* } */ f(\"}\", '}'); // }\n } void bad() { + } \
         enum E { X(1) { }; E(int x) { # } } record R() { R { ) } } }",
    );
    let unit = parse(&file).unwrap();
    let parsed = methods(&unit.classes[0]).into_iter().map(|method| method.body.as_ref().unwrap().block(&file).is_ok());
    assert_eq!(parsed.collect::<Vec<_>>(), [true, false]);
    assert_eq!(parse_whole(&file).len(), 3);
}

#[test]
fn a_compact_file_is_one_class_named_after_it() {
    let file = file("import a.B;\nrecord R() { }\nint count;\nvoid main() { }");
    let unit = parse(&file).unwrap();
    let [class] = &unit.classes[..] else { panic!("not one class") };
    assert_eq!((&*class.name.name, class.implicit, class.members.len()), ("Main", true, 3));
    assert_eq!(outline::classes(&file), ["Main"]);
}

#[test]
fn some_files_have_no_classes() {
    for text in [
        "",
        "// nothing",
        "@A(\"package x;\") package a;;",
        "import a.B; @B open module a.b { requires static transitive c; exports a.b to c, d; provides a.B with c.D; }",
        "module a { uses B; }",
    ] {
        let file = file(text);
        assert!(parse_whole(&file).is_empty() && parse(&file).unwrap().classes.is_empty(), "{text}");
        assert!(outline::classes(&file).is_empty(), "{text}");
    }
}
