//! Decision points, decisions, and how a lap ends.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use brvm_grammar::{Diagnostic, SourceFile, Span};
use serde::{Deserialize, Serialize};

use crate::words::words;

words! {
    /// A kind of failure that can be repaired.
    Model, "failure model" {
        /// A null dereference.
        Null = "null",
        /// An integer division or remainder by zero.
        Arith = "arith",
        /// An array index out of range.
        Bounds = "bounds",
        /// Any other unchecked exception that leaves a statement.
        Exception = "exception",
    }
}

words! {
    /// What a decision does. A point lists its decisions in this order.
    Strategy, "strategy" {
        /// Use an existing value, this once.
        S1a = "S1a",
        /// Use an existing value, and store it in the null variable.
        S1b = "S1b",
        /// Use a new value, made afresh each time.
        S2a = "S2a",
        /// Use a new value, and store it in the null variable.
        S2b = "S2b",
        /// Divide by 1.
        A1 = "A1",
        /// Take a value as the division's result.
        A2 = "A2",
        /// Use the array's first element.
        B1 = "B1",
        /// Use the array's last element.
        B2 = "B2",
        /// Read the element type's default value.
        B3 = "B3",
        /// Skip the statement.
        S3 = "S3",
        /// Return `null`, or nothing.
        S4a = "S4a",
        /// Return a new value.
        S4b = "S4b",
        /// Return an existing value.
        S4c = "S4c",
    }
}

words! {
    /// Why a policy took a decision, in the numbering of the paper's algorithm.
    Case, "case" {
        /// The point was new.
        New = "1",
        Exploit = "2a",
        Explore = "2b",
    }
}

words! {
    /// How a lap ended.
    Outcome, "outcome" {
        Passed = "passed",
        /// A failed `assert` or JUnit assertion, or a false result from the oracle method.
        Assertion = "assertion",
        /// Any other uncaught throwable, or a non-zero `System.exit`.
        Exception = "exception",
        Budget = "budget",
        /// The lap needed something that brvm lacks. This is no verdict on its sequence.
        Unsupported = "unsupported",
    }
}

/// A range of a source file.
pub type Place = (Arc<SourceFile>, Span);

/// A place where a failure can be repaired. Points are equal by their `id`.
#[derive(Clone, Debug)]
pub struct Point {
    /// Opaque, and stable under edits elsewhere.
    pub id: String,
    pub model: Model,
    /// Relative to the given path. Empty where a saved result does not say.
    pub file: String,
    /// 0 where a saved result does not say.
    pub line: u32,
    /// The null expression, the division, the array access or the statement. Empty where a saved result does not say.
    pub expression: String,
    /// The binary name of the class that holds it. Empty in a saved result.
    pub class: String,
    /// The span of `expression`. `None` in a saved result and in a stale patch.
    pub place: Option<Place>,
}

impl Point {
    /// What goes wrong here, in plain words: "`session` is null".
    pub fn describe(&self) -> String {
        let subject = if self.expression.is_empty() { &self.id } else { &self.expression };
        match self.model {
            Model::Null => format!("`{subject}` is null"),
            Model::Arith => format!("`{subject}` divides by zero"),
            Model::Bounds => format!("`{subject}` is out of range"),
            Model::Exception => format!("`{subject}` throws"),
        }
    }
}

impl PartialEq for Point {
    fn eq(&self, other: &Point) -> bool {
        self.id == other.id
    }
}

impl Eq for Point {}

impl Hash for Point {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

/// One way to go on from a point.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Decision {
    pub point: Arc<Point>,
    pub strategy: Strategy,
    /// Java source. Empty where the strategy takes no value.
    pub value: String,
}

impl Decision {
    /// The action in plain words: "return `new Date()`".
    pub fn describe(&self) -> String {
        let value = &self.value;
        match self.strategy {
            Strategy::S1a | Strategy::S2a => format!("use `{value}`"),
            Strategy::S1b | Strategy::S2b => format!("set it to `{value}`"),
            Strategy::A1 => "divide by 1".into(),
            Strategy::A2 => format!("take `{value}` as the result"),
            Strategy::B1 => "use the first element".into(),
            Strategy::B2 => "use the last element".into(),
            Strategy::B3 => "use the default value".into(),
            Strategy::S3 => "skip the statement".into(),
            Strategy::S4a | Strategy::S4b | Strategy::S4c if value.is_empty() => "return".into(),
            Strategy::S4a | Strategy::S4b | Strategy::S4c => format!("return `{value}`"),
        }
    }
}

/// One call on a Java stack.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Frame {
    /// `pkg.Class.method`.
    pub method: String,
    /// The source file's name without folders.
    pub file: String,
    pub line: u32,
    /// The frame belongs to library code.
    #[serde(skip)]
    pub library: bool,
}

/// How a lap ended, with the details. Laps that end alike share one.
#[derive(Clone, Debug)]
pub struct Ending {
    pub outcome: Outcome,
    /// The throwable with its message, the budget that ran out, or the name of what is unsupported. Empty for a pass.
    pub detail: String,
    /// The innermost frame outside library code when the throwable was made, or when the lap was stopped.
    pub at: Option<Frame>,
    /// The throwable's stack trace as Java prints it. Kept for laps with repair off, and for `step`.
    pub stack_trace: String,
    /// What the lap printed on either stream. Kept for laps with repair off, for `step`,
    /// and under [`Options::keep_output`](crate::Options::keep_output).
    pub output: String,
    /// For an unsupported lap: what is missing or does not compile, and where it was needed.
    pub diagnostic: Option<Diagnostic>,
}

impl Ending {
    pub fn new(outcome: Outcome, detail: impl Into<String>) -> Ending {
        let (stack_trace, output) = Default::default();
        Ending { outcome, detail: detail.into(), at: None, stack_trace, output, diagnostic: None }
    }

    pub fn passed(&self) -> bool {
        self.outcome == Outcome::Passed
    }

    fn key(&self) -> (Outcome, &str, &Option<Frame>, &str, &str) {
        (self.outcome, &self.detail, &self.at, &self.stack_trace, &self.output)
    }
}

impl PartialEq for Ending {
    fn eq(&self, other: &Ending) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Ending {}

impl Hash for Ending {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}
