//! Site tables: what the cold path needs to know to apply a decision.

use std::ops::Range;
use std::rc::Rc;

use crate::{LocalId, MethodId, Pc, Reg, SiteId, StaticId};

#[derive(Clone, Debug)]
pub struct Site {
    pub id: SiteId,
    /// One instruction, or a whole statement for [`Fault::Exception`].
    pub pcs: Range<Pc>,
    pub fault: Fault,
    /// `None` where the site only serves the exception's message.
    pub repair: Option<Repair>,
}

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    /// The instruction dereferences `operand`.
    Null {
        operand: Reg,
        /// The operand is a temporary, which keeps a replacement for later instructions (`a.n++`, for-each).
        /// Otherwise it is a variable's own register, and a replacement serves this instruction alone.
        temporary: bool,
        /// Where the null was read from, if that is a variable.
        variable: Option<Variable>,
    },
    /// The instruction is an integer division or remainder.
    Arith,
    /// The instruction reads or writes an array element.
    Bounds,
    /// An unchecked exception leaves the statement.
    Exception,
}

#[derive(Clone, Copy, Debug)]
pub enum Variable {
    Local(Reg),
    Field { object: Reg, offset: u16 },
    Static(StaticId),
    Element { array: Reg, index: Reg },
}

#[derive(Clone, Debug)]
pub struct Repair {
    /// The variables that are declared and definitely assigned here.
    pub locals: Rc<[(LocalId, Reg)]>,
    /// Where skipping the statement continues, if that is allowed.
    pub skip: Option<Pc>,
    /// Where returning early continues, if that is allowed.
    pub leave: Option<Leave>,
}

/// Code that runs the enclosing `finally` blocks and then returns.
#[derive(Clone, Copy, Debug)]
pub struct Leave {
    pub target: Pc,
    /// Takes the value to return, unless the method is void.
    pub value: Option<Reg>,
}

/// A hidden static method that yields the value of a decision, already of the wanted type.
/// It declines (by an instruction for that, or by throwing) where the decision does not apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Thunk {
    pub method: MethodId,
    /// The variable to pass as its one argument. The thunk does not apply where [`Repair::locals`] lacks it.
    pub argument: Option<LocalId>,
}
