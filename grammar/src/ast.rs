//! The syntax tree of Java 21, with Java 25's compact source files.

use std::sync::{Arc, OnceLock};

use crate::{Diagnostic, Name, Span};

#[derive(Clone, Copy, Debug)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

/// A source file. A `module-info.java` has no classes.
#[derive(Debug, Default)]
pub struct Unit {
    pub package: Vec<Ident>,
    pub imports: Vec<Import>,
    pub classes: Vec<Arc<ClassDecl>>,
}

#[derive(Debug)]
pub struct Import {
    pub kind: ImportKind,
    /// Without the `*`.
    pub path: Vec<Ident>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportKind {
    Single,
    OnDemand,
    Static,
    StaticOnDemand,
    Module,
}

/// The low bits are those of `java.lang.reflect.Modifier`.
pub mod flags {
    pub const PUBLIC: u32 = 0x1;
    pub const PRIVATE: u32 = 0x2;
    pub const PROTECTED: u32 = 0x4;
    pub const STATIC: u32 = 0x8;
    pub const FINAL: u32 = 0x10;
    pub const SYNCHRONIZED: u32 = 0x20;
    pub const VOLATILE: u32 = 0x40;
    pub const TRANSIENT: u32 = 0x80;
    pub const NATIVE: u32 = 0x100;
    pub const INTERFACE: u32 = 0x200;
    pub const ABSTRACT: u32 = 0x400;
    pub const STRICTFP: u32 = 0x800;
    pub const DEFAULT: u32 = 0x1_0000;
    pub const SEALED: u32 = 0x2_0000;
    pub const NON_SEALED: u32 = 0x4_0000;
}

/// Only what is written: nothing implicit is added.
#[derive(Clone, Debug, Default)]
pub struct Modifiers {
    pub flags: u32,
    pub annotations: Vec<Arc<Annotation>>,
}

#[derive(Debug)]
pub struct Annotation {
    pub name: Vec<Ident>,
    /// A lone element is named `value`.
    pub elements: Vec<(Ident, ElementValue)>,
    pub span: Span,
}

#[derive(Debug)]
pub enum ElementValue {
    Expr(Expr),
    Annotation(Arc<Annotation>),
    Array(Vec<ElementValue>, Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Interface,
    Enum,
    Record,
    Annotation,
}

/// A named class, or the body of an anonymous class or an enum constant (empty name, kind `Class`).
#[derive(Debug)]
pub struct ClassDecl {
    pub kind: ClassKind,
    pub modifiers: Modifiers,
    pub name: Ident,
    /// The class of a compact source file, which is named after the file and holds all its members.
    pub implicit: bool,
    pub type_params: Vec<TypeParam>,
    /// The superclass. What an interface extends is in `interfaces`.
    pub extends: Option<Type>,
    pub interfaces: Vec<Type>,
    pub permits: Vec<Type>,
    pub components: Vec<Param>,
    pub constants: Vec<Arc<EnumConstant>>,
    pub members: Vec<Member>,
    pub span: Span,
}

#[derive(Debug)]
pub struct EnumConstant {
    pub modifiers: Modifiers,
    pub name: Ident,
    pub args: Vec<Expr>,
    pub body: Option<Arc<ClassDecl>>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Member {
    Field(Arc<Variables>),
    Method(Arc<MethodDecl>),
    Initializer { is_static: bool, block: Block },
    Class(Arc<ClassDecl>),
}

#[derive(Debug)]
pub struct TypeParam {
    pub name: Ident,
    pub bounds: Vec<Type>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    Method,
    Constructor,
    /// A record's constructor without a parameter list.
    CompactConstructor,
}

#[derive(Debug)]
pub struct MethodDecl {
    pub kind: MethodKind,
    pub modifiers: Modifiers,
    pub type_params: Vec<TypeParam>,
    /// `Void` for a constructor. Brackets after the parameter list are folded in.
    pub result: Type,
    pub name: Ident,
    /// Without a receiver parameter (`Outer this`).
    pub params: Vec<Param>,
    pub throws: Vec<Type>,
    pub body: Option<MethodBody>,
    /// The default of an annotation's element.
    pub default: Option<ElementValue>,
    pub span: Span,
}

/// A body that may not have been parsed yet; `MethodBody::block` parses it on first use.
#[derive(Debug)]
pub struct MethodBody {
    /// From `{` to `}`.
    pub span: Span,
    pub(crate) parsed: OnceLock<Result<Block, Diagnostic>>,
}

#[derive(Clone, Debug)]
pub struct Param {
    pub modifiers: Modifiers,
    /// The array type for `T...`; `Var` for a lambda's parameter without a type. Brackets after the name are folded in.
    pub ty: Type,
    pub varargs: bool,
    pub name: Ident,
}

/// A declaration of fields or locals.
#[derive(Debug)]
pub struct Variables {
    pub modifiers: Modifiers,
    pub declarators: Vec<Declarator>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Declarator {
    /// The declaration's type, with the brackets after this name folded in.
    pub ty: Type,
    pub name: Ident,
    pub init: Option<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

/// Annotations on types are parsed and dropped.
#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    Void,
    Var,
    Primitive(Primitive),
    Named(Vec<TypeSegment>),
    Array(Box<Type>),
    Wildcard,
    Extends(Box<Type>),
    Super(Box<Type>),
}

#[derive(Clone, Debug)]
pub struct TypeSegment {
    pub name: Ident,
    /// Empty for the diamond.
    pub args: Option<Vec<Type>>,
}

#[derive(Debug)]
pub struct Block {
    pub stmts: Vec<Stmt>,
    pub span: Span,
}

/// The span includes the closing `;` or `}`.
#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StmtKind {
    Empty,
    Block(Block),
    Variables(Variables),
    Class(Arc<ClassDecl>),
    Expr(Expr),
    If { condition: Expr, then: Box<Stmt>, otherwise: Option<Box<Stmt>> },
    While { condition: Expr, body: Box<Stmt> },
    DoWhile { body: Box<Stmt>, condition: Expr },
    For { init: Vec<Stmt>, condition: Option<Expr>, update: Vec<Expr>, body: Box<Stmt> },
    ForEach { variable: Box<Param>, iterable: Expr, body: Box<Stmt> },
    Labeled(Ident, Box<Stmt>),
    Break(Option<Ident>),
    Continue(Option<Ident>),
    Return(Option<Expr>),
    Yield(Expr),
    Throw(Expr),
    Assert { condition: Expr, message: Option<Expr> },
    Synchronized(Expr, Block),
    Switch(Box<Switch>),
    Try(Box<Try>),
    ConstructorCall(Box<ConstructorCall>),
}

/// `this(...)`, `super(...)` or `outer.super(...)`.
#[derive(Debug)]
pub struct ConstructorCall {
    pub is_super: bool,
    pub outer: Option<Expr>,
    pub type_args: Vec<Type>,
    pub args: Vec<Expr>,
}

#[derive(Debug)]
pub struct Try {
    pub resources: Vec<Resource>,
    pub block: Block,
    pub catches: Vec<Catch>,
    pub finally: Option<Block>,
}

#[derive(Debug)]
pub enum Resource {
    Declared(Variables),
    Existing(Expr),
}

#[derive(Debug)]
pub struct Catch {
    pub modifiers: Modifiers,
    pub types: Vec<Type>,
    pub name: Ident,
    pub block: Block,
}

#[derive(Debug)]
pub struct Switch {
    pub selector: Expr,
    /// One for each `case` or `default` keyword that starts a label; a body may be empty.
    pub cases: Vec<Case>,
}

#[derive(Debug)]
pub struct Case {
    pub labels: Vec<CaseLabel>,
    pub guard: Option<Expr>,
    pub body: CaseBody,
    pub span: Span,
}

#[derive(Debug)]
pub enum CaseLabel {
    Default,
    /// A constant, an enum constant's name or `null`.
    Expr(Expr),
    Pattern(Pattern),
}

#[derive(Debug)]
pub enum CaseBody {
    /// After `:`.
    Statements(Vec<Stmt>),
    /// After `->`: a `Block`, a `Throw`, or an `Expr` that may be any expression.
    Arrow(Box<Stmt>),
}

#[derive(Debug)]
pub enum Pattern {
    /// `T name`, `var name`, or a lone `_` (with type `Var`).
    Binding(Param),
    Record {
        ty: Type,
        parts: Vec<Pattern>,
        span: Span,
    },
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind {
    Literal(Literal),
    Name(Name),
    /// `a.b`, whether `a` turns out to be a value, a class or a package.
    Select(Box<Expr>, Ident),
    /// `this` or `Outer.this`.
    This(Option<Box<Type>>),
    /// `super` or `Outer.super`: only as the target of a `Select`, a call or a method reference.
    Super(Option<Box<Type>>),
    /// A type that cannot be read as a name (`int[]`, `List<String>`): only as the target of a method reference.
    Type(Box<Type>),
    ClassLiteral(Box<Type>),
    Parenthesized(Box<Expr>),
    Index(Box<Expr>, Box<Expr>),
    Call(Box<Call>),
    New(Box<New>),
    NewArray(Box<NewArray>),
    /// `{a, b}`, as a variable's initialiser or inside another one.
    ArrayInit(Vec<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Increment {
        target: Box<Expr>,
        down: bool,
        postfix: bool,
    },
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    Assign(Option<BinaryOp>, Box<Expr>, Box<Expr>),
    Conditional(Box<Expr>, Box<Expr>, Box<Expr>),
    /// Several types for an intersection.
    Cast(Vec<Type>, Box<Expr>),
    InstanceOf(Box<Expr>, Box<Type>),
    Matches(Box<Expr>, Box<Pattern>),
    Lambda(Box<Lambda>),
    MethodRef(Box<MethodRef>),
    Switch(Box<Switch>),
}

/// `-2147483648` is the negation of `Int(i32::MIN)`, and likewise for `long`.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Null,
    Boolean(bool),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    /// UTF-16, with escapes and a text block's indentation processed.
    String(Arc<[u16]>),
}

#[derive(Debug)]
pub struct Call {
    pub target: Option<Expr>,
    pub type_args: Vec<Type>,
    pub name: Ident,
    pub args: Vec<Expr>,
}

#[derive(Debug)]
pub struct New {
    pub outer: Option<Expr>,
    pub type_args: Vec<Type>,
    pub ty: Type,
    pub args: Vec<Expr>,
    pub body: Option<Arc<ClassDecl>>,
}

#[derive(Debug)]
pub struct NewArray {
    /// The type of the whole array: `int[][]` for `new int[3][]`.
    pub ty: Type,
    pub lengths: Vec<Expr>,
    pub init: Option<Vec<Expr>>,
}

#[derive(Debug)]
pub struct Lambda {
    pub params: Vec<Param>,
    pub body: LambdaBody,
}

#[derive(Debug)]
pub enum LambdaBody {
    Expr(Expr),
    Block(Block),
}

#[derive(Debug)]
pub struct MethodRef {
    pub target: Expr,
    pub type_args: Vec<Type>,
    /// `new` for a constructor.
    pub name: Ident,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Minus,
    Complement,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Shl,
    Shr,
    Ushr,
    BitAnd,
    BitOr,
    BitXor,
    And,
    Or,
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
}
