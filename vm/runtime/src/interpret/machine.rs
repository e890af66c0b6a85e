//! The fast path's unchecked access to the code, the registers and the heap.
//!
//! # Safety
//! The methods here serve only the operations of linked instructions, and every access rests on one of these:
//! - `verify` has shown that registers lie within the frame and that control stays within the method, and each call
//!   checks that the new frame starts below a limit that leaves room for the largest frame;
//! - `link` and `calls` have made each global's address, callee's distance, switch and class index valid, and have
//!   given each instruction a handler for its own kind;
//! - `verify` has shown that a register used as a reference holds one, the compiler has typed the object, and the
//!   operation itself checks for null and for an array's bounds;
//! - the code, the stack and the heap are neither moved nor borrowed while a machine exists.

use std::hint::cold_path;

use brvm_bytecode::{Insn, Reg};

use super::{Callee, Exit, Handler, Op, Step};
use crate::classes::{ClassInfo, Subtype};
use crate::frames::{Position, link_word};
use crate::heap::ARRAY_HEADER;
use crate::{Vm, Word};

/// What a machine needs too seldom to keep in a register. Set each time that one starts.
pub(crate) struct Bounds {
    code: *const Op,
    stack_limit: *mut u64,
    /// The count of steps at which the fuel is zero.
    pause_at: u64,
}

impl Default for Bounds {
    fn default() -> Bounds {
        Bounds { code: std::ptr::null(), stack_limit: std::ptr::null_mut(), pause_at: 0 }
    }
}

pub(super) struct Machine<'a> {
    ip: *const Op,
    regs: *mut u64,
    heap: *mut u64,
    /// The steps left. Below zero, the machine stops.
    fuel: i64,
    vm: &'a mut Vm,
}

#[inline(always)]
pub(super) fn slow_if(condition: bool) -> Step {
    if condition {
        cold_path();
        return Err(Exit::Slow);
    }
    Ok(())
}

/// The handler that hands the position and the count of steps back to the VM.
#[inline(never)]
pub(super) unsafe fn leave(ip: *const Op, regs: *mut u64, heap: *mut u64, fuel: i64, vm: &mut Vm) -> bool {
    Machine { ip, regs, heap, fuel, vm }.park();
    // A caller that knew the result would make a call of this, and need a frame for it, rather than jump here.
    std::hint::black_box(false)
}

impl<'a> Machine<'a> {
    /// Runs from the VM's position.
    #[inline(always)]
    pub fn start(vm: &mut Vm, pause_at: u64) -> bool {
        let (code, stack) = (vm.program.ops.as_ptr(), vm.stack.as_mut_ptr());
        vm.bounds = Bounds { code, stack_limit: stack.wrapping_add(vm.stack_limit()), pause_at };
        let (ip, regs) = (code.wrapping_add(vm.state.at.ip as usize), stack.wrapping_add(vm.state.at.base as usize));
        let (heap, fuel) = (vm.heap.words.as_mut_ptr(), (pause_at - vm.state.steps) as i64);
        let machine = Machine { ip, regs, heap, fuel, vm };
        let handler = machine.op().handler;
        machine.hand_to(handler)
    }

    /// # Safety
    /// The arguments must be what [`Machine::hand_to`] passed.
    #[inline(always)]
    pub unsafe fn join(ip: *const Op, regs: *mut u64, heap: *mut u64, fuel: i64, vm: &'a mut Vm) -> Machine<'a> {
        Machine { ip, regs, heap, fuel, vm }
    }

    #[inline(always)]
    pub fn hand_to(self, handler: Handler) -> bool {
        unsafe { handler(self.ip, self.regs, self.heap, self.fuel, self.vm) }
    }

    /// Goes on with the current instruction's handler: directly if that is a jump, and else by way of the caller.
    #[inline(always)]
    pub fn dispatch(self) -> bool {
        if cfg!(tail_calls) {
            let handler = self.op().handler;
            return self.hand_to(handler);
        }
        self.park();
        true
    }

    #[inline(always)]
    fn park(self) {
        let ip = (self.ip.addr() - self.vm.bounds.code.addr()) / size_of::<Op>();
        let base = (self.regs.addr() - self.vm.stack.as_ptr().addr()) / size_of::<u64>();
        self.vm.state.at = Position { ip: ip as u32, base: base as u32 };
        self.vm.state.steps = self.vm.bounds.pause_at.wrapping_sub(self.fuel as u64);
    }

    #[inline(always)]
    fn op(&self) -> &'a Op {
        unsafe { &*self.ip }
    }

    #[inline(always)]
    pub fn insn(&self) -> &'a Insn {
        &self.op().insn
    }

    #[inline(always)]
    pub fn callee(&self) -> &'a Callee {
        &self.op().callee
    }

    #[inline(always)]
    pub fn advance(&mut self) {
        self.ip = self.ip.wrapping_add(1);
    }

    #[inline(always)]
    fn slot(&self, register: usize) -> *mut u64 {
        self.regs.wrapping_add(register)
    }

    #[inline(always)]
    pub fn get<T: Word>(&self, register: Reg) -> T {
        T::from_word(unsafe { *self.slot(register.into()) })
    }

    #[inline(always)]
    pub fn set<T: Word>(&mut self, register: Reg, value: T) -> Step {
        unsafe { *self.slot(register.into()) = value.into_word() };
        Ok(())
    }

    #[inline(always)]
    pub fn unary<T: Word, R: Word>(&mut self, dst: Reg, a: Reg, operator: impl FnOnce(T) -> R) -> Step {
        self.set(dst, operator(self.get(a)))
    }

    #[inline(always)]
    pub fn binary<T: Word>(&mut self, dst: Reg, a: Reg, b: Reg, operator: impl FnOnce(T, T) -> T) -> Step {
        self.set(dst, operator(self.get(a), self.get(b)))
    }

    /// Moves on by a distance in bytes, at a cost in steps.
    #[inline(always)]
    fn go(&mut self, distance: isize, steps: i64) -> Step {
        self.ip = self.ip.wrapping_byte_offset(distance);
        self.fuel -= steps;
        slow_if(self.fuel < 0)?;
        Err(Exit::Moved)
    }

    /// The distance counts from the next instruction, so its sign says whether the jump costs a step.
    #[inline(always)]
    pub fn jump(&mut self, distance: u32) -> Step {
        let distance = distance as i32 as isize;
        self.advance();
        self.go(distance, i64::from(distance < 0))
    }

    #[inline(always)]
    pub fn jump_if(&mut self, condition: bool, distance: u32) -> Step {
        if condition { self.jump(distance) } else { Ok(()) }
    }

    #[inline(always)]
    pub fn switch(&mut self, table: u32, value: i32) -> Step {
        self.jump(unsafe { self.vm.program.switches.get_unchecked(table as usize) }.distance(value) as u32)
    }

    #[inline(always)]
    fn overflows(&self, window: Reg) -> bool {
        self.slot(window.into()) >= self.vm.bounds.stack_limit
    }

    /// Pushes a frame for the callee at a distance in bytes.
    #[inline(always)]
    pub fn call(&mut self, dst: Reg, window: Reg, first: usize, distance: isize) -> Step {
        slow_if(self.overflows(window))?;
        let link = self.slot(window.into());
        self.regs = link.wrapping_add(1);
        unsafe {
            *link = link_word((self.offset() + size_of::<Op>()) as u32, window, dst);
            *self.regs = first as u64;
        }
        self.go(distance, 1)
    }

    /// The current instruction's place in the code, in bytes.
    #[inline(always)]
    fn offset(&self) -> usize {
        self.ip.addr() - self.vm.bounds.code.addr()
    }

    /// The distance of what a virtual call runs on an object, by its class's table.
    #[inline(always)]
    pub fn look_up(&self, object: usize, selector: u32) -> Result<isize, Exit> {
        let offset = self.class(self.class_of(object)).vtable.get(selector as usize).copied().unwrap_or(0);
        slow_if(offset == 0)?;
        Ok(offset as isize - self.offset() as isize)
    }

    /// The receiver of a call whose callee runs in place, if a call with a frame would reach that callee and return
    /// from it. The caller then ends with [`Machine::count_call`].
    #[inline(always)]
    pub fn receiver_in_place(&self, window: Reg, first: Reg) -> Result<usize, Exit> {
        let (receiver, callee) = (self.object(first)?, self.callee());
        if (self.class_of(receiver) ^ callee.class) & callee.mask != 0 || self.fuel == 0 || self.overflows(window) {
            cold_path();
            return Err(Exit::Call);
        }
        Ok(receiver)
    }

    #[inline(always)]
    pub fn count_call(&mut self) -> Step {
        self.fuel -= 1;
        Ok(())
    }

    /// Drops the frame, and gives the register that takes the result.
    #[inline(always)]
    pub fn drop_frame(&mut self) -> Reg {
        let link = unsafe { *self.regs.wrapping_sub(1) };
        self.regs = self.regs.wrapping_sub(usize::from((link >> 16) as Reg) + 1);
        self.ip = self.vm.bounds.code.wrapping_byte_add((link >> 32) as usize);
        link as Reg
    }

    /// The address that a register holds; 0 for null.
    #[inline(always)]
    pub fn address(&self, register: Reg) -> usize {
        self.get::<i64>(register) as usize
    }

    #[inline(always)]
    pub fn object(&self, register: Reg) -> Result<usize, Exit> {
        let address = self.address(register);
        slow_if(address == 0)?;
        Ok(address)
    }

    #[inline(always)]
    pub fn read(&self, address: usize) -> i64 {
        unsafe { *self.heap.wrapping_add(address) as i64 }
    }

    #[inline(always)]
    fn writable(&self, address: usize) -> Step {
        slow_if(address < self.vm.heap.frozen() && !self.vm.heap.is_logged(address))
    }

    #[inline(always)]
    pub fn write(&mut self, address: usize, word: i64) -> Step {
        self.writable(address)?;
        unsafe { *self.heap.wrapping_add(address) = word as u64 };
        Ok(())
    }

    /// Reads a global that the slow path fills on first need.
    #[inline(always)]
    pub fn cached(&mut self, dst: Reg, address: usize) -> Step {
        let object = self.read(address);
        slow_if(object == 0)?;
        self.set(dst, object)
    }

    #[inline(always)]
    pub fn class_of(&self, object: usize) -> u32 {
        self.read(object) as u32
    }

    #[inline(always)]
    pub fn class(&self, id: u32) -> &ClassInfo {
        unsafe { self.vm.classes.table.get_unchecked(id as usize) }
    }

    #[inline(always)]
    pub fn box_class(&self, kind: usize) -> u32 {
        self.vm.classes.boxes[kind % self.vm.classes.boxes.len()]
    }

    #[inline(always)]
    pub fn subtype(&self, object: usize, of: u32) -> Subtype {
        let own = self.class_of(object);
        if own == of { Subtype::Yes } else { self.class(own).subtype(of) }
    }

    /// Null reads as an empty array. A negative index is a huge word, so one comparison checks both ends.
    #[inline(always)]
    fn element<T>(&self, array: usize, index: Reg) -> Result<*mut T, Exit> {
        let index = self.address(index);
        slow_if(index >= self.read(array + 1) as usize)?;
        Ok(self.heap.wrapping_add(array + ARRAY_HEADER).cast::<T>().wrapping_add(index))
    }

    #[inline(always)]
    pub fn load<T: Word>(&mut self, dst: Reg, array: usize, index: Reg) -> Step {
        let element = self.element::<T>(array, index)?;
        self.set(dst, unsafe { *element })
    }

    #[inline(always)]
    pub fn store<T: Word>(&mut self, array: Reg, index: Reg, src: Reg) -> Step {
        let array = self.address(array);
        let element = self.element::<T>(array, index)?;
        if array < self.vm.heap.frozen() {
            self.writable((element.addr() - self.heap.addr()) / size_of::<u64>())?;
        }
        unsafe { *element = self.get(src) };
        Ok(())
    }

    /// Makes an object of zeroed words, but for its header and, if there is one, the word after that.
    #[inline(always)]
    pub fn allocate(&mut self, dst: Reg, class: u32, words: usize, second: Option<i64>) -> Step {
        let address = self.vm.heap.top;
        slow_if(address + words > self.vm.heap.limit)?;
        self.vm.heap.top = address + words;
        unsafe { *self.heap.wrapping_add(address) = class.into() };
        if let Some(word) = second {
            unsafe { *self.heap.wrapping_add(address + 1) = word as u64 };
        }
        self.set(dst, address as i64)
    }
}
