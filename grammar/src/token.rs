//! The tokens of Java. Those that the grammar need not tell apart share a kind.

use logos::Logos;

use crate::Span;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub kind: Kind,
    /// A token without text of its own, which the parser is to see before this one.
    pub mark: Option<Kind>,
    pub span: Span,
}

impl Token {
    pub fn new(kind: Kind, span: Span) -> Token {
        Token { kind, mark: None, span }
    }
}

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\x0c\r\n]+")]
pub(crate) enum Kind {
    /// Characters outside ASCII are checked afterwards, which keeps the automaton small.
    #[regex(r"[a-zA-Z_$\u{80}-\u{10ffff}][a-zA-Z0-9_$\u{80}-\u{10ffff}]*")]
    Name,
    /// The pattern takes malformed numbers too, so that each can be explained as a whole.
    #[regex(r"(0[xX][0-9a-fA-F_]*(\.[0-9a-fA-F_]*)?([pP][+-])?|([0-9][0-9_]*(\.[0-9_]*)?|\.[0-9][0-9_]*)([eE][+-])?)[0-9a-zA-Z_]*")]
    #[token("true")]
    #[token("false")]
    #[token("null")]
    Literal,
    #[token("boolean")]
    #[token("byte")]
    #[token("short")]
    #[token("char")]
    #[token("int")]
    #[token("long")]
    #[token("float")]
    #[token("double")]
    Primitive,
    #[token("public")]
    #[token("protected")]
    #[token("private")]
    #[token("abstract")]
    #[token("final")]
    #[token("native")]
    #[token("strictfp")]
    #[token("transient")]
    #[token("volatile")]
    Modifier,
    #[token("const")]
    #[token("goto")]
    Reserved,
    #[token("assert")]
    Assert,
    #[token("break")]
    Break,
    #[token("case")]
    Case,
    #[token("catch")]
    Catch,
    #[token("class")]
    Class,
    #[token("continue")]
    Continue,
    #[token("default")]
    Default,
    #[token("do")]
    Do,
    #[token("else")]
    Else,
    #[token("extends")]
    Extends,
    #[token("finally")]
    Finally,
    #[token("for")]
    For,
    #[token("if")]
    If,
    #[token("implements")]
    Implements,
    #[token("import")]
    Import,
    #[token("instanceof")]
    Instanceof,
    #[token("interface")]
    Interface,
    #[token("new")]
    New,
    #[token("package")]
    Package,
    #[token("return")]
    Return,
    #[token("static")]
    Static,
    #[token("super")]
    Super,
    #[token("switch")]
    Switch,
    #[token("synchronized")]
    Synchronized,
    #[token("this")]
    This,
    #[token("throw")]
    Throw,
    #[token("throws")]
    Throws,
    #[token("try")]
    Try,
    #[token("void")]
    Void,
    #[token("while")]
    While,

    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token(";")]
    Semicolon,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[token("@")]
    At,
    #[token(":")]
    Colon,
    #[token("::")]
    DoubleColon,
    #[token("->")]
    Arrow,
    #[token("?")]
    Question,
    #[token("=")]
    Assign,
    #[token("+=")]
    #[token("-=")]
    #[token("*=")]
    #[token("/=")]
    #[token("%=")]
    #[token("&=")]
    #[token("|=")]
    #[token("^=")]
    #[token("<<=")]
    #[token(">>=")]
    #[token(">>>=")]
    CompoundAssign,
    #[token("||")]
    Or,
    #[token("&&")]
    And,
    #[token("|")]
    Bar,
    #[token("^")]
    Caret,
    #[token("&")]
    Ampersand,
    #[token("==")]
    #[token("!=")]
    Equality,
    #[token("<")]
    Less,
    #[token(">")]
    Greater,
    #[token("<=")]
    #[token(">=")]
    OrEqual,
    #[token("<<")]
    ShiftLeft,
    #[token("+")]
    #[token("-")]
    Sign,
    #[token("*")]
    Star,
    #[token("/")]
    #[token("%")]
    Division,
    #[token("!")]
    #[token("~")]
    Not,
    #[token("++")]
    #[token("--")]
    Step,

    // Starts of things that the lexer finishes by hand. The parser never sees these.
    #[token("//")]
    #[token("/*")]
    Comment,
    #[token("\"")]
    #[token("'")]
    Quote,
    #[token(">>")]
    #[token(">>>")]
    ShiftRight,

    // Made by the lexer.
    /// A `>` directly before another: a part of a shift, or the end of type arguments.
    JoinedGreater,
    /// A whole `{ ... }` that is left for later.
    SkippedBody,
    Enum,
    Record,
    Open,
    Module,
    Permits,
    /// Text that is no token.
    Invalid,

    // Made by the marking pass.
    Yield,
    When,
    CastParen,
    LambdaParen,
    CaseArrow,
    DefaultLabel,
    StatementSwitch,
    /// The `<` of `<>`.
    Diamond,
    /// The `.` of `.class`.
    ClassDot,
    /// The `@` of `@interface`.
    InterfaceAt,
    /// Marks the start of a declaration or a pattern, where an expression could start too.
    Declaration,
    /// Marks the start of a type before `.class` or `::`.
    TypeOperand,

    // The first token says what to parse.
    StartUnit,
    StartBlock,
    /// What a look past either end of the tokens finds.
    End,
}
