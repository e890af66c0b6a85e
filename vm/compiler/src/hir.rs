//! The checked tree: one method with its names resolved, its types erased and its sugar removed.
//! The checker builds it; flow analysis and code generation read it and need nothing else.

use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, FieldId, Kind, LocalId, MethodId, SiteId, StaticId, StringId, TrapId};
use brvm_grammar::{Name, SourceFile, Span};

/// What flow analysis and code generation may ask about other classes.
pub trait Classes {
    fn is_subclass(&self, class: ClassId, of: ClassId) -> bool;
    /// Whether a throwable class is neither a `RuntimeException` nor an `Error`.
    fn is_checked(&self, class: ClassId) -> bool;
    /// The name to show in a message.
    fn simple_name(&self, class: ClassId) -> String;
    fn field_name(&self, field: FieldId) -> Name;
    fn field_offset(&self, field: FieldId) -> u16;
    /// The key of a native of the built-in library (see `brvm_bytecode::Method::native`).
    fn native_key(&self, method: MethodId) -> Option<Rc<str>>;
}

#[derive(Debug)]
pub struct Body {
    pub file: Arc<SourceFile>,
    /// The method's name, or the lambda's head: where to report a fault of the whole body.
    pub head: Span,
    pub role: Role,
    /// Indexed by [`LocalId`].
    pub locals: Vec<Local>,
    /// The locals that receive the arguments, `this` first.
    pub params: Vec<LocalId>,
    pub result: Kind,
    /// The checked exceptions that may leave the body; `None` lets anything through.
    pub throws: Option<Vec<ClassId>>,
    /// The blank final fields that this constructor or class initialiser must assign exactly once.
    /// The checker has refused every other assignment to a final field.
    pub blank_finals: Vec<FieldId>,
    pub stmt: Stmt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Method,
    Constructor,
    Lambda,
    ClassInitialiser,
    /// Made by the compiler: not analysed for errors.
    Hidden,
}

#[derive(Clone, Debug)]
pub struct Local {
    /// `None` for a temporary.
    pub name: Option<Name>,
    pub kind: Kind,
    pub once: Option<Once>,
}

/// Why a local without an initialiser may be assigned only where it is definitely unassigned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Once {
    Final,
    /// A lambda uses it, so it must be effectively final (JLS 4.12.4).
    Captured,
}

/// Names a statement or expression that a jump leaves. Unique within a body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

/// The site of a dereference. Code of the built-in library has none.
#[derive(Clone, Copy, Debug)]
pub struct NullSite {
    pub id: SiteId,
    /// A decision point. Otherwise the site only serves the exception's message.
    pub repairable: bool,
    /// The operand, under any `Cast`, is a `Local`, `Field`, `Static` or `Element` that a decision may store into.
    pub storable: bool,
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
    pub origin: Origin,
    /// Under the `exception` model, the site of an exception that leaves this statement.
    pub site: Option<SiteId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Written by the user: a skip abandons the innermost such statement.
    Written,
    /// Part of a larger statement (a loop's header, removed sugar). Never reported as unreachable.
    Derived,
    /// `this(...)` or `super(...)`: cannot be skipped.
    ConstructorCall,
    /// A field initialiser or an initialiser block: it can be skipped, but nothing in it can return early.
    Initialiser,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    /// Ends the scope of the locals that `Let`s inside it declare.
    Block(Vec<Stmt>),
    /// Several statements whose `Let`s stay in scope to the end of the enclosing block: `int a = 1, b = 2;`.
    Group(Vec<Stmt>),
    /// A variable without a value, or whose declaration is skipped, holds its type's default.
    Let(LocalId, Option<Expr>),
    Expr(Expr),
    If(Expr, Box<Stmt>, Option<Box<Stmt>>),
    /// `Continue(label)` goes to the update, then the condition. A missing condition is true.
    Loop {
        label: Label,
        condition: Option<Expr>,
        update: Vec<Expr>,
        body: Box<Stmt>,
        test_first: bool,
    },
    Labeled(Label, Box<Stmt>),
    /// Leaves a `Loop`, `Labeled` or `Switch`.
    Break(Label),
    Continue(Label),
    /// Leaves an [`ExprKind::Block`] with its value.
    Yield(Label, Expr),
    Return(Option<Expr>),
    /// `classes` is what the statement can throw, for the analysis of checked exceptions.
    Throw {
        value: Expr,
        site: Option<NullSite>,
        classes: Vec<ClassId>,
    },
    /// Throws `error` unless the condition holds.
    Assert {
        condition: Expr,
        error: Expr,
    },
    Switch(Box<Switch>),
    Try(Box<Try>),
    /// Did not compile. Ends the lap when reached; flow analysis must draw no error from it.
    Trap(TrapId),
    /// In a thunk: the decision does not apply.
    Decline,
}

#[derive(Clone, Debug)]
pub struct Switch {
    pub label: Label,
    pub dispatch: Dispatch,
    /// The arm to take when nothing matches; without one, control leaves the switch.
    pub default: Option<usize>,
    /// Each falls through to the next. They share one scope.
    pub arms: Vec<Vec<Stmt>>,
}

#[derive(Clone, Debug)]
pub enum Dispatch {
    /// An `int` value, and the arm of each constant.
    Table(Expr, Vec<(i32, usize)>),
    /// Conditions to try in order, and the arm of each.
    Tests(Vec<(Expr, usize)>),
}

#[derive(Clone, Debug)]
pub struct Try {
    pub body: Stmt,
    pub catches: Vec<Catch>,
    pub finally: Option<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Catch {
    /// `None` takes everything, and the body throws it again: it notes the exception for closing a resource.
    /// An empty list (the class is absent) takes nothing.
    pub classes: Option<Vec<ClassId>>,
    /// Declared by the clause.
    pub local: LocalId,
    /// The parameter is never assigned, so `throw` of it throws only what the `try` block can (JLS 11.2.2).
    pub precise_rethrow: bool,
    pub span: Span,
    pub body: Stmt,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Kind,
    /// For a call it starts at the method's name, which gives the line in stack traces.
    pub span: Span,
}

/// `boolean`, `byte`, `short` and `char` values are `Int`s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constant {
    Null,
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    String(StringId),
    Class(ClassId),
}

/// Operands are evaluated left to right, and all of them before a null check, as in Java.
#[derive(Clone, Debug)]
pub enum ExprKind {
    /// Every constant expression (JLS 15.29) is folded to this.
    Constant(Constant),
    Local(LocalId),
    /// A local that a closure may not need: its default value if it is not definitely assigned, and no error.
    LocalIfAssigned(LocalId),
    /// Unboxing is a read of the box's `value`. `own` marks `x` or `this.x`, which definite assignment follows.
    Field {
        object: Box<Expr>,
        field: FieldId,
        site: Option<NullSite>,
        own: bool,
    },
    /// `init` is a class to initialise before the access, if there may be need to.
    Static {
        field: FieldId,
        slot: StaticId,
        init: Option<ClassId>,
    },
    /// `ty` is the element's kind. Storing a reference checks it against the array's class.
    Element {
        array: Box<Expr>,
        index: Box<Expr>,
        site: Option<NullSite>,
        bounds: Option<SiteId>,
    },
    Length(Box<Expr>, Option<NullSite>),
    /// The value, unless it is null.
    NonNull(Box<Expr>, Option<NullSite>),
    /// The place is a `Local`, `Field`, `Static` or `Element`.
    Assign(Box<Expr>, Box<Expr>),
    /// `place op= x` and `++`: reads the place into the temporary `old` (declared here), then stores `value`.
    /// Yields the old value if `postfix`, else the new.
    Update {
        place: Box<Expr>,
        old: LocalId,
        value: Box<Expr>,
        postfix: bool,
    },
    /// `ty` is `Int`, `Long`, `Float` or `Double`.
    Negate(Box<Expr>),
    Not(Box<Expr>),
    /// Both operands have the kind `ty` (or, for `Int`, a narrower one), but a shift's count is always an `Int`.
    /// `And`, `Or` and `Xor` also take `Boolean`s. The site is that of a division under the `arith` model.
    Arithmetic(Operator, Box<Expr>, Box<Expr>, Option<SiteId>),
    /// Both operands have one kind, counting all from `Boolean` to `Int` as one.
    Compare(Comparison, Box<Expr>, Box<Expr>),
    AndThen(Box<Expr>, Box<Expr>),
    OrElse(Box<Expr>, Box<Expr>),
    Conditional(Box<Expr>, Box<Expr>, Box<Expr>),
    /// From any numeric kind to the numeric kind `ty` (JLS 5.1.2, 5.1.3).
    Convert(Box<Expr>),
    Cast(Box<Expr>, ClassId),
    InstanceOf(Box<Expr>, ClassId),
    /// Joins `String`s, of which a null one reads "null". There may be thousands.
    Concat(Vec<Expr>),
    Call(Box<Call>),
    New(Box<New>),
    /// An array of the given array class, with one length for each dimension that is made.
    NewArray(ClassId, Vec<Expr>),
    /// An array of the given array class and element kind. There may be tens of thousands of elements.
    ArrayOf(ClassId, Kind, Vec<Expr>),
    /// Declares a temporary for the second expression.
    Let(LocalId, Box<Expr>, Box<Expr>),
    /// Evaluates the first for its effect and yields the second. Where the second is a condition,
    /// definite assignment "when true" and "when false" pass through, as they do for `Let`.
    Then(Box<Expr>, Box<Expr>),
    /// Initialises a class; `Void`.
    Initialise(ClassId),
    /// A switch expression: a statement that ends by `Yield` to this label.
    Block(Label, Box<Stmt>),
}

#[derive(Clone, Debug)]
pub struct Call {
    pub method: MethodId,
    pub mode: CallMode,
    /// The receiver first.
    pub args: Vec<Expr>,
    pub site: Option<NullSite>,
    /// The exceptions that the method declares.
    pub throws: Vec<ClassId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallMode {
    /// With the class to initialise once the arguments are evaluated, if there may be need to.
    Static(Option<ClassId>),
    /// Exactly this method (private, final, `super`, a constructor), on a receiver that may be null.
    Direct,
    Virtual,
}

/// Initialises the class if `init`, allocates, stores the presets, then calls the constructor.
#[derive(Clone, Debug)]
pub struct New {
    pub class: ClassId,
    pub init: bool,
    /// Captured variables, and an enum constant's name and ordinal.
    pub presets: Vec<(FieldId, Expr)>,
    /// `None` for a lambda's object.
    pub constructor: Option<MethodId>,
    /// Without the new object.
    pub args: Vec<Expr>,
    pub throws: Vec<ClassId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Shl,
    Shr,
    Ushr,
    And,
    Or,
    Xor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
}
