//! The fast path. It runs each instruction that needs no loading, logging, collecting or throwing, and leaves any
//! other one, untouched, to the slow path.
//!
//! Each linked instruction carries the address of its handler, and a handler ends by calling the next one in tail
//! position, so the machine's state stays in the processor's registers. Where it can, a handler also runs the
//! instruction that follows, which halves the number of indirect jumps. That instruction stays in its place, so jumps,
//! failures, stack traces and the collector see nothing of the fusion.

mod machine;
mod operations;

use brvm_bytecode::Insn;

pub(crate) use self::machine::Bounds;
use self::machine::Machine;
pub(crate) use self::operations::{Opcode, handler};
use crate::Vm;

/// The most steps of one burst. Rust does not promise that a tail call becomes a jump, and this bounds the growth of
/// the native stack should a compiler miss one.
const BURST: u64 = 1 << 12;

/// A linked instruction.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Op {
    pub handler: Handler,
    pub insn: Insn,
    pub callee: Callee,
}

/// What a call has learned from its first run.
#[derive(Clone, Copy, Default)]
pub(crate) struct Callee {
    /// The receiver's class for which the rest holds.
    pub class: u32,
    /// The bits of a class that must match: all for a virtual call, and none for a direct one.
    pub mask: u32,
    /// The callee's distance in bytes; for one that runs in place, its field's offset or its constant.
    pub operand: i32,
}

/// Takes the parts of a [`Machine`], and says whether the next instruction can also take the fast path.
pub(crate) type Handler = unsafe fn(*const Op, *mut u64, *mut u64, i64, &mut Vm) -> bool;

/// How an operation ends, other than by going on to the next instruction.
enum Exit {
    /// The machine stands at another instruction.
    Moved,
    /// The instruction has done nothing and needs the slow path, or the fuel has run out.
    Slow,
    /// A callee cannot run in place this time, and needs a frame.
    Call,
}

type Step = Result<(), Exit>;

trait Operation {
    fn run(machine: &mut Machine) -> Step;
}

/// Runs an operation, and goes wherever it leads unless that is the next instruction.
macro_rules! step {
    ($machine:ident, $operation:ty) => {
        match <$operation>::run(&mut $machine) {
            Ok(()) => $machine.advance(),
            Err(Exit::Moved) => return $machine.dispatch(),
            Err(Exit::Slow) => return $machine.hand_to(machine::leave),
            Err(Exit::Call) => return $machine.hand_to(call_with_frame),
        }
    };
}

unsafe fn single<A: Operation>(ip: *const Op, regs: *mut u64, heap: *mut u64, fuel: i64, vm: &mut Vm) -> bool {
    // SAFETY: a handler is only ever given the parts of a machine.
    let mut machine = unsafe { Machine::join(ip, regs, heap, fuel, vm) };
    step!(machine, A);
    machine.dispatch()
}

unsafe fn pair<A: Operation, B: Operation>(
    ip: *const Op,
    regs: *mut u64,
    heap: *mut u64,
    fuel: i64,
    vm: &mut Vm,
) -> bool {
    // SAFETY: as in `single`.
    let mut machine = unsafe { Machine::join(ip, regs, heap, fuel, vm) };
    step!(machine, A);
    step!(machine, B);
    machine.dispatch()
}

#[inline(never)]
unsafe fn call_with_frame(ip: *const Op, regs: *mut u64, heap: *mut u64, fuel: i64, vm: &mut Vm) -> bool {
    // SAFETY: as in `single`.
    let mut machine = unsafe { Machine::join(ip, regs, heap, fuel, vm) };
    match operations::call_any(&mut machine) {
        Err(Exit::Moved) => machine.dispatch(),
        _ => machine.hand_to(machine::leave),
    }
}

impl Vm {
    /// Runs until an instruction needs the slow path, which gives `true`, or for a burst of steps that ends at
    /// latest once their count has passed `pause_at`.
    #[inline(always)]
    pub(crate) fn interpret(&mut self, pause_at: u64) -> bool {
        let pause_at = pause_at.min(self.state.steps.saturating_add(BURST));
        while Machine::start(self, pause_at) {}
        self.state.steps <= pause_at
    }
}
