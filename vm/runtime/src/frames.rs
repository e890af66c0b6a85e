//! The stack of frames: its layout, walking it, and the frames that the runtime pushes itself.
//!
//! The word below a frame's registers is its link: where to return to, the caller's window and the register that
//! takes the result. A frame that the runtime pushed returns to [`RESUME`], and has a [`Pending`] record.

use brvm_bytecode::{ClassId, Insn, Reg, SiteId};

use crate::link::{Ip, OP_BYTES, RESUME};
use crate::stops::Halt;
use crate::{Abort, Action, Budget, Outcome, Vm};

/// A call whose frame would start above this overflows the stack. It is twice the JDK's default, in words.
const STACK_LIMIT: usize = 1 << 18;
/// The limit while an exception is being made, and for the frames that the runtime pushes.
const RESERVE_LIMIT: usize = STACK_LIMIT + (1 << 17);
/// Any register of any frame lies within this, as does the argument that a call copies just past one.
pub(crate) const STACK_WORDS: usize = RESERVE_LIMIT + (1 << 16) + 2;

/// An instruction in a frame.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    pub ip: Ip,
    /// The stack index of register 0.
    pub base: u32,
}

impl Position {
    /// Below the first frame.
    pub const IDLE: Position = Position { ip: RESUME, base: 0 };

    pub fn slot(self, register: Reg) -> usize {
        self.base as usize + usize::from(register)
    }
}

/// Why the runtime pushed a frame, which says what to do when it ends.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    /// A call from Rust.
    Entry,
    Initialise(ClassId),
    /// Makes a throwable, to be thrown in the frame below.
    Raise(Option<SiteId>),
    /// Yields the result of the native below.
    TailCall,
    /// Yields the value that an action needs.
    Thunk(Halt, Action),
}

#[derive(Clone, Copy)]
pub(crate) struct Pending {
    pub purpose: Purpose,
    pub caller: Position,
    /// Repair is off from this frame up.
    pub quiet: bool,
    /// From this frame up, calls may use the stack's reserve.
    reserve: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Activation {
    pub at: Position,
    /// The first register that belongs to the frame above, or `Reg::MAX`.
    pub window: Reg,
    /// Why the runtime pushed this frame, if it did.
    pub purpose: Option<Purpose>,
}

#[inline(always)]
pub(crate) fn link_word(return_offset: u32, window: Reg, dst: Reg) -> u64 {
    u64::from(return_offset) << 32 | u64::from(window) << 16 | u64::from(dst)
}

pub(crate) fn window_of(insn: Insn) -> Option<Reg> {
    match insn {
        Insn::CallStatic { window, .. } | Insn::CallDirect { window, .. } | Insn::CallVirtual { window, .. } => {
            Some(window)
        }
        _ => None,
    }
}

impl Vm {
    /// The call that made a frame, and its window; `None` if the runtime pushed the frame.
    pub(crate) fn call_of(&self, frame: Position) -> Option<(Position, Reg)> {
        let link = self.stack[frame.base as usize - 1];
        let (next, window) = ((link >> 32) as u32 / OP_BYTES, (link >> 16) as Reg);
        (next != RESUME).then(|| (Position { ip: next - 1, base: frame.base - 1 - u32::from(window) }, window))
    }

    /// The frames, innermost first.
    pub(crate) fn activations(&self) -> impl Iterator<Item = Activation> {
        let mut pending = self.state.pending.iter().rev();
        let mut next = (self.state.at, Reg::MAX);
        std::iter::from_fn(move || {
            let (at, window) = next;
            if at.base == Position::IDLE.base {
                return None;
            }
            let mut purpose = None;
            next = self.call_of(at).unwrap_or_else(|| {
                let pushed = pending.next().expect("each frame that the runtime pushed has a record");
                purpose = Some(pushed.purpose);
                (pushed.caller, Reg::MAX)
            });
            Some(Activation { at, window, purpose })
        })
    }

    /// The end of the innermost frame.
    pub(crate) fn stack_top(&self) -> usize {
        self.state.at.slot(self.program.locate(self.state.at.ip).0.code.registers)
    }

    #[inline(always)]
    pub(crate) fn stack_limit(&self) -> usize {
        if self.state.pending.last().is_some_and(|pending| pending.reserve) { RESERVE_LIMIT } else { STACK_LIMIT }
    }

    /// Starts a function above the whole of the innermost frame.
    pub(crate) fn push_frame(&mut self, entry: Ip, args: &[u64], purpose: Purpose) -> Outcome<()> {
        let base = self.stack_top() + 1;
        if base > RESERVE_LIMIT {
            return Err(Abort::Budget(Budget::Depth));
        }
        self.stack[base - 1] = link_word(RESUME * OP_BYTES, 0, 0);
        self.stack[base..base + args.len()].copy_from_slice(args);
        let (quiet, reserve) = self.state.pending.last().map_or((false, false), |below| (below.quiet, below.reserve));
        let raising = matches!(purpose, Purpose::Raise(_));
        // A call from Rust above another frame is a trial.
        let trial = matches!(purpose, Purpose::Entry) && !self.state.pending.is_empty();
        self.state.pending.push(Pending {
            purpose,
            caller: self.state.at,
            quiet: quiet || raising || trial || matches!(purpose, Purpose::Thunk(..)),
            reserve: reserve || raising,
        });
        self.state.at = Position { ip: entry, base: base as u32 };
        Ok(())
    }

    /// Drops the innermost frame that the runtime pushed, with all above it.
    pub(crate) fn pop_pending(&mut self) -> Purpose {
        let pending = self.state.pending.pop().expect("the first frame is pushed by the runtime");
        self.state.at = pending.caller;
        pending.purpose
    }

    pub(crate) fn register(&self, register: Reg) -> u64 {
        self.stack[self.state.at.slot(register)]
    }

    pub(crate) fn set_register(&mut self, register: Reg, word: u64) {
        self.stack[self.state.at.slot(register)] = word;
    }
}
