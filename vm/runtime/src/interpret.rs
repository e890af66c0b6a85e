//! The fast path: the dispatch loop. It runs each instruction that needs no loading, logging, collecting or throwing,
//! and leaves any other one, untouched, to the slow path.
//!
//! # Safety
//! Every unchecked access rests on one of these:
//! - `verify` has shown that registers lie within the frame and that control stays within the method, and each call
//!   checks that the new frame starts below a limit that leaves room for the largest frame;
//! - `link` has made each global's address, callee's offset, switch and class index valid;
//! - `verify` has shown that a register used as a reference holds one, the compiler has typed the object, and the loop
//!   itself checks for null and for an array's bounds;
//! - the code, the stack and the heap are neither moved nor borrowed while the loop runs.

use brvm_bytecode::{Insn, Kind};

use crate::classes::{ANY_COMPONENT, Subtype, small_box};
use crate::frames::{Position, link_word};
use crate::heap::{ARRAY_HEADER, array_words};
use crate::objects::WORDS_PER_STEP;
use crate::{Vm, Word};

#[inline(never)]
fn remainder(a: f64, b: f64) -> f64 {
    libm::fmod(a, b)
}

impl Vm {
    /// Runs until an instruction needs the slow path, or the count of steps has passed `pause_at`.
    #[inline(never)]
    pub(crate) fn interpret(&mut self, pause_at: u64) {
        let code = self.program.insns.as_ptr();
        let stack = self.stack.as_mut_ptr();
        let heap = self.heap.words.as_mut_ptr();
        let mut fuel = (pause_at - self.state.steps) as i64;

        // SAFETY: see the head of this file.
        unsafe {
            let stack_limit = stack.add(self.stack_limit());
            let mut ip = code.add(self.state.at.ip as usize);
            let mut regs = stack.add(self.state.at.base as usize);

            'run: loop {
                macro_rules! slow_if {
                    ($condition:expr) => {
                        if $condition {
                            std::hint::cold_path();
                            break 'run;
                        }
                    };
                }
                macro_rules! reg {
                    ($register:expr) => {
                        *regs.add($register as usize)
                    };
                }
                macro_rules! get {
                    ($type:ty, $register:expr) => {
                        <$type>::from_word(reg!($register))
                    };
                }
                macro_rules! unary {
                    ($type:ty, $dst:expr, $a:expr, $op:expr) => {
                        reg!($dst) = $op(get!($type, $a)).into_word()
                    };
                }
                macro_rules! binary {
                    ($type:ty, $dst:expr, $a:expr, $b:expr, $op:expr) => {
                        reg!($dst) = $op(get!($type, $a), get!($type, $b)).into_word()
                    };
                }
                macro_rules! divide {
                    ($type:ty, $dst:expr, $a:expr, $b:expr, $op:expr) => {{
                        slow_if!(get!($type, $b) == 0);
                        binary!($type, $dst, $a, $b, $op)
                    }};
                }
                macro_rules! jump {
                    ($distance:expr) => {{
                        let distance = $distance as i32 as isize;
                        ip = ip.byte_offset(distance).add(1);
                        // The sign of the distance takes a step from the fuel if the jump goes back.
                        fuel += (distance >> 31) as i64;
                        slow_if!(fuel < 0);
                        continue 'run;
                    }};
                }
                macro_rules! jump_if {
                    ($condition:expr, $target:expr) => {
                        if $condition {
                            jump!($target)
                        }
                    };
                }
                macro_rules! jump_unless {
                    ($condition:expr, $target:expr) => {{
                        let holds = $condition;
                        jump_if!(!holds, $target)
                    }};
                }
                macro_rules! count {
                    ($counter:expr, $step:expr) => {{
                        let next = get!(i32, $counter).wrapping_add($step);
                        reg!($counter) = next.into_word();
                        next
                    }};
                }
                macro_rules! non_null {
                    ($register:expr) => {{
                        let address = reg!($register) as usize;
                        slow_if!(address == 0);
                        address
                    }};
                }
                macro_rules! class_id {
                    ($address:expr) => {
                        *heap.add($address) as u32
                    };
                }
                macro_rules! class {
                    ($id:expr) => {
                        self.classes.table.get_unchecked($id as usize)
                    };
                }
                macro_rules! subtype {
                    ($object:expr, $of:expr) => {{
                        let own = class_id!($object);
                        if own == $of { Subtype::Yes } else { class!(own).subtype($of) }
                    }};
                }
                macro_rules! call {
                    ($dst:expr, $window:expr, $first:expr, $offset:expr) => {{
                        let callee = regs.add($window as usize + 1);
                        slow_if!(callee > stack_limit);
                        *callee = $first;
                        *callee.sub(1) = link_word(ip.add(1).byte_offset_from(code) as u32, $window, $dst);
                        regs = callee;
                        ip = code.byte_add($offset as usize);
                        fuel -= 1;
                        slow_if!(fuel < 0);
                        continue 'run;
                    }};
                }
                // Drops the frame, and gives the register that takes the result.
                macro_rules! leave {
                    () => {{
                        let link = *regs.sub(1);
                        regs = regs.sub((link >> 16) as u16 as usize + 1);
                        ip = code.byte_add((link >> 32) as usize);
                        link as u16
                    }};
                }
                macro_rules! writable {
                    ($address:expr) => {
                        if $address < self.heap.frozen() {
                            slow_if!(!self.heap.is_logged($address));
                        }
                    };
                }
                macro_rules! put {
                    ($address:expr, $src:expr) => {{
                        let address = $address;
                        writable!(address);
                        *heap.add(address) = reg!($src);
                    }};
                }
                // A negative index is a huge word, so one comparison checks both ends.
                macro_rules! element {
                    ($type:ty, $array:expr, $index:expr) => {{
                        let (array, index) = (heap.add($array), reg!($index));
                        slow_if!(index >= *array.add(1));
                        array.add(ARRAY_HEADER).cast::<$type>().add(index as usize)
                    }};
                }
                macro_rules! load {
                    ($type:ty, $dst:expr, $array:expr, $index:expr) => {
                        // Null reads as an empty array.
                        reg!($dst) = (*element!($type, reg!($array) as usize, $index)).into_word()
                    };
                }
                macro_rules! store {
                    ($type:ty, $array:expr, $index:expr, $src:expr) => {{
                        let array = reg!($array) as usize;
                        let place = element!($type, array, $index);
                        if array < self.heap.frozen() {
                            slow_if!(!self.heap.is_logged(place.byte_offset_from(heap) as usize / 8));
                        }
                        *place = get!($type, $src);
                    }};
                }
                macro_rules! allocate {
                    ($class:expr, $words:expr) => {{
                        let address = self.heap.top;
                        slow_if!(address + $words > self.heap.limit);
                        self.heap.top = address + $words;
                        *heap.add(address) = $class.into();
                        address
                    }};
                }
                macro_rules! cached {
                    ($dst:expr, $address:expr) => {{
                        let object = *heap.add($address);
                        slow_if!(object == 0);
                        reg!($dst) = object;
                    }};
                }

                match *ip {
                    Insn::Move { dst, src } => reg!(dst) = reg!(src),
                    Insn::Const { dst, value } => reg!(dst) = value.into_word(),
                    Insn::ConstWide { dst, low, high } => reg!(dst) = u64::from(high) << 32 | u64::from(low),
                    Insn::Null { dst } => reg!(dst) = 0,
                    Insn::String { dst, string } => cached!(dst, string.index()),
                    Insn::Class { dst, class } => cached!(dst, class.index()),

                    Insn::AddInt { dst, a, b } => binary!(i32, dst, a, b, i32::wrapping_add),
                    Insn::SubInt { dst, a, b } => binary!(i32, dst, a, b, i32::wrapping_sub),
                    Insn::MulInt { dst, a, b } => binary!(i32, dst, a, b, i32::wrapping_mul),
                    Insn::DivInt { dst, a, b } => divide!(i32, dst, a, b, i32::wrapping_div),
                    Insn::RemInt { dst, a, b } => divide!(i32, dst, a, b, i32::wrapping_rem),
                    Insn::ShlInt { dst, a, b } => binary!(i32, dst, a, b, |a: i32, b| a << (b & 31)),
                    Insn::ShrInt { dst, a, b } => binary!(i32, dst, a, b, |a: i32, b| a >> (b & 31)),
                    Insn::UshrInt { dst, a, b } => binary!(i32, dst, a, b, |a, b| (a as u32 >> (b & 31)) as i32),
                    Insn::NegInt { dst, a } => unary!(i32, dst, a, i32::wrapping_neg),
                    Insn::AddIntImm { dst, a, imm } => unary!(i32, dst, a, |a: i32| a.wrapping_add(imm)),
                    Insn::MulIntImm { dst, a, imm } => unary!(i32, dst, a, |a: i32| a.wrapping_mul(imm)),
                    Insn::DivIntImm { dst, a, imm } => {
                        std::hint::assert_unchecked(imm > 0);
                        unary!(i32, dst, a, |a: i32| a / imm);
                    }
                    Insn::RemIntImm { dst, a, imm } => {
                        std::hint::assert_unchecked(imm > 0);
                        unary!(i32, dst, a, |a: i32| a % imm);
                    }
                    Insn::ShlIntImm { dst, a, imm } => unary!(i32, dst, a, |a: i32| a << (imm & 31)),
                    Insn::ShrIntImm { dst, a, imm } => unary!(i32, dst, a, |a: i32| a >> (imm & 31)),
                    Insn::UshrIntImm { dst, a, imm } => unary!(i32, dst, a, |a| (a as u32 >> (imm & 31)) as i32),

                    Insn::And { dst, a, b } => reg!(dst) = reg!(a) & reg!(b),
                    Insn::Or { dst, a, b } => reg!(dst) = reg!(a) | reg!(b),
                    Insn::Xor { dst, a, b } => reg!(dst) = reg!(a) ^ reg!(b),
                    Insn::AndImm { dst, a, imm } => reg!(dst) = reg!(a) & imm.into_word(),
                    Insn::OrImm { dst, a, imm } => reg!(dst) = reg!(a) | imm.into_word(),
                    Insn::XorImm { dst, a, imm } => reg!(dst) = reg!(a) ^ imm.into_word(),

                    Insn::AddLong { dst, a, b } => binary!(i64, dst, a, b, i64::wrapping_add),
                    Insn::SubLong { dst, a, b } => binary!(i64, dst, a, b, i64::wrapping_sub),
                    Insn::MulLong { dst, a, b } => binary!(i64, dst, a, b, i64::wrapping_mul),
                    Insn::DivLong { dst, a, b } => divide!(i64, dst, a, b, i64::wrapping_div),
                    Insn::RemLong { dst, a, b } => divide!(i64, dst, a, b, i64::wrapping_rem),
                    Insn::ShlLong { dst, a, b } => binary!(i64, dst, a, b, |a: i64, b| a << (b & 63)),
                    Insn::ShrLong { dst, a, b } => binary!(i64, dst, a, b, |a: i64, b| a >> (b & 63)),
                    Insn::UshrLong { dst, a, b } => reg!(dst) = reg!(a) >> (reg!(b) & 63),
                    Insn::NegLong { dst, a } => unary!(i64, dst, a, i64::wrapping_neg),
                    Insn::AddLongImm { dst, a, imm } => unary!(i64, dst, a, |a: i64| a.wrapping_add(imm.into())),
                    Insn::MulLongImm { dst, a, imm } => unary!(i64, dst, a, |a: i64| a.wrapping_mul(imm.into())),
                    Insn::ShlLongImm { dst, a, imm } => reg!(dst) = reg!(a) << (imm & 63),
                    Insn::ShrLongImm { dst, a, imm } => unary!(i64, dst, a, |a: i64| a >> (imm & 63)),
                    Insn::UshrLongImm { dst, a, imm } => reg!(dst) = reg!(a) >> (imm & 63),

                    Insn::AddFloat { dst, a, b } => binary!(f32, dst, a, b, |a: f32, b: f32| a + b),
                    Insn::SubFloat { dst, a, b } => binary!(f32, dst, a, b, |a: f32, b: f32| a - b),
                    Insn::MulFloat { dst, a, b } => binary!(f32, dst, a, b, |a: f32, b: f32| a * b),
                    Insn::DivFloat { dst, a, b } => binary!(f32, dst, a, b, |a: f32, b: f32| a / b),
                    Insn::RemFloat { dst, a, b } => {
                        binary!(f32, dst, a, b, |a: f32, b: f32| remainder(a.into(), b.into()) as f32)
                    }
                    Insn::NegFloat { dst, a } => unary!(f32, dst, a, |a: f32| -a),
                    Insn::AddDouble { dst, a, b } => binary!(f64, dst, a, b, |a: f64, b: f64| a + b),
                    Insn::SubDouble { dst, a, b } => binary!(f64, dst, a, b, |a: f64, b: f64| a - b),
                    Insn::MulDouble { dst, a, b } => binary!(f64, dst, a, b, |a: f64, b: f64| a * b),
                    Insn::DivDouble { dst, a, b } => binary!(f64, dst, a, b, |a: f64, b: f64| a / b),
                    Insn::RemDouble { dst, a, b } => binary!(f64, dst, a, b, remainder),
                    Insn::NegDouble { dst, a } => unary!(f64, dst, a, |a: f64| -a),

                    Insn::ToByte { dst, a } => reg!(dst) = get!(i8, a).into_word(),
                    Insn::ToShort { dst, a } => reg!(dst) = get!(i16, a).into_word(),
                    Insn::ToChar { dst, a } => reg!(dst) = get!(u16, a).into_word(),
                    Insn::ToInt { dst, a } => reg!(dst) = get!(i32, a).into_word(),
                    Insn::ToFloat { dst, a } => unary!(i64, dst, a, |a| a as f32),
                    Insn::ToDouble { dst, a } => unary!(i64, dst, a, |a| a as f64),
                    Insn::FloatToInt { dst, a } => unary!(f32, dst, a, |a| a as i32),
                    Insn::FloatToLong { dst, a } => unary!(f32, dst, a, |a| a as i64),
                    Insn::FloatToDouble { dst, a } => unary!(f32, dst, a, f64::from),
                    Insn::DoubleToInt { dst, a } => unary!(f64, dst, a, |a| a as i32),
                    Insn::DoubleToLong { dst, a } => unary!(f64, dst, a, |a| a as i64),
                    Insn::DoubleToFloat { dst, a } => unary!(f64, dst, a, |a| a as f32),

                    Insn::Jump { target } => jump!(target),
                    Insn::IfEq { a, b, target } => jump_if!(reg!(a) == reg!(b), target),
                    Insn::IfNe { a, b, target } => jump_if!(reg!(a) != reg!(b), target),
                    Insn::IfLt { a, b, target } => jump_if!(get!(i64, a) < get!(i64, b), target),
                    Insn::IfLe { a, b, target } => jump_if!(get!(i64, a) <= get!(i64, b), target),
                    Insn::IfEqImm { a, imm, target } => jump_if!(get!(i64, a) == imm.into(), target),
                    Insn::IfNeImm { a, imm, target } => jump_if!(get!(i64, a) != imm.into(), target),
                    Insn::IfLtImm { a, imm, target } => jump_if!(get!(i64, a) < imm.into(), target),
                    Insn::IfLeImm { a, imm, target } => jump_if!(get!(i64, a) <= imm.into(), target),
                    Insn::IfGtImm { a, imm, target } => jump_if!(get!(i64, a) > imm.into(), target),
                    Insn::IfGeImm { a, imm, target } => jump_if!(get!(i64, a) >= imm.into(), target),
                    Insn::IfEqFloat { a, b, target } => jump_if!(get!(f32, a) == get!(f32, b), target),
                    Insn::IfNeFloat { a, b, target } => jump_if!(get!(f32, a) != get!(f32, b), target),
                    Insn::IfLtFloat { a, b, target } => jump_if!(get!(f32, a) < get!(f32, b), target),
                    Insn::IfLeFloat { a, b, target } => jump_if!(get!(f32, a) <= get!(f32, b), target),
                    Insn::IfNotLtFloat { a, b, target } => jump_unless!(get!(f32, a) < get!(f32, b), target),
                    Insn::IfNotLeFloat { a, b, target } => jump_unless!(get!(f32, a) <= get!(f32, b), target),
                    Insn::IfEqDouble { a, b, target } => jump_if!(get!(f64, a) == get!(f64, b), target),
                    Insn::IfNeDouble { a, b, target } => jump_if!(get!(f64, a) != get!(f64, b), target),
                    Insn::IfLtDouble { a, b, target } => jump_if!(get!(f64, a) < get!(f64, b), target),
                    Insn::IfLeDouble { a, b, target } => jump_if!(get!(f64, a) <= get!(f64, b), target),
                    Insn::IfNotLtDouble { a, b, target } => jump_unless!(get!(f64, a) < get!(f64, b), target),
                    Insn::IfNotLeDouble { a, b, target } => jump_unless!(get!(f64, a) <= get!(f64, b), target),
                    Insn::LoopLt { counter, step, limit, target } => {
                        jump_if!(count!(counter, step.into()) < get!(i32, limit), target)
                    }
                    Insn::LoopLe { counter, step, limit, target } => {
                        jump_if!(count!(counter, step.into()) <= get!(i32, limit), target)
                    }
                    Insn::LoopLtImm { counter, limit, target } => jump_if!(count!(counter, 1) < limit, target),
                    Insn::Switch { value, table } => {
                        jump!(self.program.switches.get_unchecked(table as usize).distance(get!(i32, value)))
                    }

                    Insn::CallStatic { dst, window, first, method } => call!(dst, window, reg!(first), method.0),
                    Insn::CallDirect { dst, window, first, method } => {
                        let receiver = non_null!(first);
                        call!(dst, window, receiver as u64, method.0)
                    }
                    Insn::CallVirtual { dst, window, first, method } => {
                        let receiver = non_null!(first);
                        let vtable = &class!(class_id!(receiver)).vtable;
                        slow_if!(method.index() >= vtable.len());
                        call!(dst, window, receiver as u64, *vtable.get_unchecked(method.index()))
                    }
                    Insn::Return { src } => {
                        let result = reg!(src);
                        let dst = leave!();
                        reg!(dst) = result;
                        continue 'run;
                    }
                    Insn::ReturnVoid => {
                        leave!();
                        continue 'run;
                    }

                    Insn::Initialise { class } => slow_if!(*heap.add(class.index()) != crate::slow::STARTED),
                    Insn::New { dst, class } => {
                        let words = class!(class.0).size as usize;
                        reg!(dst) = allocate!(class.0, words) as u64;
                    }
                    Insn::NullCheck { object } => slow_if!(reg!(object) == 0),
                    Insn::GetField { dst, object, offset } | Insn::GetFieldRef { dst, object, offset } => {
                        reg!(dst) = *heap.add(non_null!(object) + 1 + offset as usize);
                    }
                    Insn::PutField { object, offset, src } | Insn::PutFieldRef { object, offset, src } => {
                        put!(non_null!(object) + 1 + offset as usize, src)
                    }
                    Insn::GetStatic { dst, slot } | Insn::GetStaticRef { dst, slot } => {
                        reg!(dst) = *heap.add(slot.index());
                    }
                    Insn::PutStatic { src, slot } | Insn::PutStaticRef { src, slot } => put!(slot.index(), src),
                    Insn::CheckCast { src, class } => {
                        let object = reg!(src) as usize;
                        slow_if!(object != 0 && subtype!(object, class.0) != Subtype::Yes);
                    }
                    Insn::InstanceOf { dst, src, class } => {
                        let object = reg!(src) as usize;
                        let answer = if object == 0 { Subtype::No } else { subtype!(object, class.0) };
                        slow_if!(answer == Subtype::Unknown);
                        reg!(dst) = (answer == Subtype::Yes).into();
                    }

                    Insn::NewArray { dst, length, class } => {
                        let (info, length) = (class!(class.0), reg!(length));
                        slow_if!(info.element == Kind::Void || length > i32::MAX as u64);
                        let words = array_words(length as usize, info.shift);
                        slow_if!(words >= WORDS_PER_STEP);
                        let array = allocate!(class.0, words);
                        *heap.add(array + 1) = length;
                        reg!(dst) = array as u64;
                    }
                    Insn::Length { dst, array } => reg!(dst) = *heap.add(non_null!(array) + 1),
                    Insn::LoadByte { dst, array, index } => load!(i8, dst, array, index),
                    Insn::LoadShort { dst, array, index } => load!(i16, dst, array, index),
                    Insn::LoadChar { dst, array, index } => load!(u16, dst, array, index),
                    Insn::Load32 { dst, array, index } => load!(i32, dst, array, index),
                    Insn::Load64 { dst, array, index } | Insn::LoadRef { dst, array, index } => {
                        load!(i64, dst, array, index)
                    }
                    Insn::Store8 { array, index, src } => store!(i8, array, index, src),
                    Insn::Store16 { array, index, src } => store!(u16, array, index, src),
                    Insn::Store32 { array, index, src } => store!(i32, array, index, src),
                    Insn::Store64 { array, index, src } => store!(i64, array, index, src),
                    Insn::StoreRef { array, index, src } => {
                        let (component, value) = (class!(class_id!(non_null!(array))).component, reg!(src) as usize);
                        slow_if!(
                            component != ANY_COMPONENT && value != 0 && subtype!(value, component) != Subtype::Yes
                        );
                        store!(i64, array, index, src)
                    }

                    Insn::StringLength { dst, string } => {
                        reg!(dst) = *heap.add(*heap.add(non_null!(string) + 1) as usize + 1);
                    }
                    Insn::StringCharAt { dst, string, index } => {
                        // The first field of null reads as null, and that as an empty array.
                        reg!(dst) = (*element!(u16, *heap.add(reg!(string) as usize + 1) as usize, index)).into();
                    }
                    Insn::Sqrt { dst, a } => unary!(f64, dst, a, f64::sqrt),
                    Insn::AbsInt { dst, a } => unary!(i32, dst, a, i32::wrapping_abs),
                    Insn::AbsDouble { dst, a } => unary!(f64, dst, a, f64::abs),
                    Insn::Min { dst, a, b } => binary!(i64, dst, a, b, i64::min),
                    Insn::Max { dst, a, b } => binary!(i64, dst, a, b, i64::max),
                    Insn::Box { dst, a, kind } => match small_box(kind, reg!(a)) {
                        Some(address) => cached!(dst, address),
                        None => {
                            let object = allocate!(*self.classes.boxes.get_unchecked(kind as usize), 2);
                            *heap.add(object + 1) = reg!(a);
                            reg!(dst) = object as u64;
                        }
                    },

                    Insn::Throw { .. }
                    | Insn::Trap { .. }
                    | Insn::Decline
                    | Insn::NewMultiArray { .. }
                    | Insn::FillArray { .. }
                    | Insn::Concat { .. }
                    | Insn::Link
                    | Insn::Native { .. }
                    | Insn::Resume => break 'run,
                }
                ip = ip.add(1);
            }

            self.state.at = Position { ip: ip.offset_from(code) as u32, base: regs.offset_from(stack) as u32 };
        }
        self.state.steps = pause_at.wrapping_sub(fuel as u64);
    }
}
