//! What a caller gives the VM, and what it gets back.

use brvm_bytecode::{ClassId, Fault, MethodId, SiteId, Thunk, TrapId};

use crate::Ref;

#[derive(Clone, Copy, Debug)]
pub enum Arg<'a> {
    Int(i32),
    Bool(bool),
    Text(&'a str),
    Texts(&'a [String]),
    Class(ClassId),
    Object(Option<Ref>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Void,
    Bool(bool),
    /// Any integral kind.
    Int(i64),
    Double(f64),
    Object(Option<Ref>),
}

/// Why the VM stopped running.
#[derive(Clone, Debug)]
pub enum Event {
    Returned(Value),
    Threw(Ref),
    Exited(i32),
    Budget(Budget),
    Trapped(TrapId),
    Unsupported(String),
    Interrupted,
    /// The real standard output can no longer be written.
    OutputClosed,
    /// The thunk of a trial does not apply.
    Declined,
    /// The only event that can be resumed.
    Stopped(Stop),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Budget {
    Steps,
    Heap,
    Output,
    /// The stack had no room even to make a `StackOverflowError`.
    Depth,
}

/// A failure at a site that can be repaired.
#[derive(Clone, Copy, Debug)]
pub struct Stop {
    pub site: SiteId,
    pub fault: Fault,
    pub method: MethodId,
    pub can_skip: bool,
    pub can_leave: bool,
    /// For [`Fault::Exception`], what is about to leave the statement.
    pub throwable: Option<Ref>,
}

/// What to do at a stop. An action that does not fit, or whose thunk declines or throws, acts as `Throw`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Throw as Java would, or let the exception go on.
    Throw,
    Use(Thunk),
    UseAndStore(Thunk),
    Skip,
    /// Return the thunk's value, or else nothing or null.
    Leave(Option<Thunk>),
    DivideByOne,
    Result(ArithResult),
    FirstElement,
    LastElement,
    /// A read gives the default value, and a write is dropped.
    DefaultElement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArithResult {
    Zero,
    One,
    Max,
}

#[derive(Clone, Debug)]
pub enum Trial {
    Value {
        null: bool,
    },
    /// A reference in the event is no longer valid.
    Failed(Event),
}

/// How a native, or an operation on the heap, ends without a result.
#[derive(Clone, Debug)]
pub enum Abort {
    /// Throws a library exception, made by its constructor that takes a `String`.
    Throw {
        class: &'static str,
        message: Option<String>,
    },
    Unsupported(String),
    Exit(i32),
    Budget(Budget),
    OutputClosed,
    /// Calls a static method, whose result becomes the native's.
    TailCall(MethodId, Vec<Option<Ref>>),
}

pub type Outcome<T> = Result<T, Abort>;

pub fn throw(class: &'static str, message: impl Into<String>) -> Abort {
    Abort::Throw { class, message: Some(message.into()) }
}

pub fn unsupported(name: impl Into<String>) -> Abort {
    Abort::Unsupported(name.into())
}
