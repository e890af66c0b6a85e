//! What each instruction does on the fast path, and which of them are fused.

use std::hint::{assert_unchecked, unreachable_unchecked};

use brvm_bytecode::{Insn, Kind, Reg};

use super::machine::{Machine, slow_if};
use super::{Exit, Handler, Operation, Step, pair, single};
use crate::classes::{ANY_COMPONENT, Subtype, small_box};
use crate::heap::array_words;
use crate::objects::WORDS_PER_STEP;
use crate::slow::STARTED;

/// Defines operations, each for the instructions that it names, in five groups. Every `common` or `inlined` operation
/// is fused with every `common`, `inlined`, `calls` or `closing` one that follows it, so the amount of code grows with
/// the square of those groups. An instruction starts with the operation of its name, but a call starts as `Slow`.
macro_rules! operations {
    (
        $machine:ident;
        common { $($common:ident $(| $common_too:ident)? { $($common_fields:tt)* } => $common_body:expr,)* }
        inlined { $($inlined:ident $inlined_fields:tt => $inlined_body:expr,)* }
        calls { $($call:ident $call_fields:tt => $call_body:expr,)* }
        closing { $($closing:ident $closing_fields:tt => $closing_body:expr,)* }
        other { $($other:ident $(| $other_too:ident)? { $($other_fields:tt)* } => $other_body:expr,)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Opcode {
            $($common,)* $($inlined,)* $($call,)* $($closing,)* $($other,)* Slow,
        }

        impl Opcode {
            pub fn of(insn: &Insn) -> Opcode {
                match insn {
                    $(Insn::$common { .. } $(| Insn::$common_too { .. })? => Opcode::$common,)*
                    $(Insn::$closing { .. } => Opcode::$closing,)*
                    $(Insn::$other { .. } $(| Insn::$other_too { .. })? => Opcode::$other,)*
                    _ => Opcode::Slow,
                }
            }
        }

        mod named {
            $(pub struct $common;)* $(pub struct $inlined;)* $(pub struct $call;)*
            $(pub struct $closing;)* $(pub struct $other;)* pub struct Slow;
        }

        $(operations!(@one $machine, $common, [$common $($common_too)?], { $($common_fields)* }, $common_body);)*
        $(operations!(@one $machine, $inlined, [CallDirect CallVirtual], $inlined_fields, $inlined_body);)*
        $(operations!(@one $machine, $call, [$call], $call_fields, $call_body);)*
        $(operations!(@one $machine, $closing, [$closing], $closing_fields, $closing_body);)*
        $(operations!(@one $machine, $other, [$other $($other_too)?], { $($other_fields)* }, $other_body);)*

        /// The handler of an instruction, given the one after it in its method.
        pub(crate) fn handler(first: Opcode, second: Opcode) -> Handler {
            match first {
                $(Opcode::$common => fused::<named::$common>(second),)*
                $(Opcode::$inlined => fused::<named::$inlined>(second),)*
                $(Opcode::$call => single::<named::$call>,)*
                $(Opcode::$closing => single::<named::$closing>,)*
                $(Opcode::$other => single::<named::$other>,)*
                Opcode::Slow => single::<named::Slow>,
            }
        }

        fn fused<First: Operation>(second: Opcode) -> Handler {
            match second {
                $(Opcode::$common => pair::<First, named::$common>,)*
                $(Opcode::$inlined => pair::<First, named::$inlined>,)*
                $(Opcode::$call => pair::<First, named::$call>,)*
                $(Opcode::$closing => pair::<First, named::$closing>,)*
                _ => single::<First>,
            }
        }
    };
    (@one $machine:ident, $name:ident, [$($insn:ident)*], $fields:tt, $body:expr) => {
        impl Operation for named::$name {
            #[inline(always)]
            fn run($machine: &mut Machine) -> Step {
                match *$machine.insn() {
                    $(Insn::$insn $fields)|* => $body,
                    // SAFETY: an instruction is only given the operations that name it.
                    _ => unsafe { unreachable_unchecked() },
                }
            }
        }
    };
}

impl Operation for named::Slow {
    #[inline(always)]
    fn run(_: &mut Machine) -> Step {
        Err(Exit::Slow)
    }
}

operations! {
    m;
    common {
        Move { dst, src } => m.set(dst, m.get::<i64>(src)),
        Const { dst, value } => m.set(dst, value),
        AddInt { dst, a, b } => m.binary(dst, a, b, i32::wrapping_add),
        SubInt { dst, a, b } => m.binary(dst, a, b, i32::wrapping_sub),
        AddIntImm { dst, a, imm } => m.set(dst, m.get::<i32>(a).wrapping_add(imm)),
        AndImm { dst, a, imm } => m.set(dst, m.get::<i64>(a) & i64::from(imm)),
        AddDouble { dst, a, b } => m.binary(dst, a, b, |a: f64, b| a + b),
        SubDouble { dst, a, b } => m.binary(dst, a, b, |a: f64, b| a - b),
        MulDouble { dst, a, b } => m.binary(dst, a, b, |a: f64, b| a * b),

        IfEq { a, b, target } => m.jump_if(m.get::<i64>(a) == m.get(b), target),
        IfNe { a, b, target } => m.jump_if(m.get::<i64>(a) != m.get(b), target),
        IfLt { a, b, target } => m.jump_if(m.get::<i64>(a) < m.get(b), target),
        IfLe { a, b, target } => m.jump_if(m.get::<i64>(a) <= m.get(b), target),
        IfEqImm { a, imm, target } => m.jump_if(m.get::<i64>(a) == imm.into(), target),
        IfNeImm { a, imm, target } => m.jump_if(m.get::<i64>(a) != imm.into(), target),

        Initialise { class } => slow_if(m.read(class.index()) as u64 != STARTED),
        GetField | GetFieldRef { dst, object, offset } => m.set(dst, m.read(field(m.object(object)?, offset))),
        PutField | PutFieldRef { object, offset, src } => m.write(field(m.object(object)?, offset), m.get(src)),
        GetStatic | GetStaticRef { dst, slot } => m.set(dst, m.read(slot.index())),
        CheckCast { src, class } => {
            let object = m.address(src);
            slow_if(object != 0 && m.subtype(object, class.0) != Subtype::Yes)
        },
        Length { dst, array } => m.set(dst, m.read(m.object(array)? + 1)),
        Load32 { dst, array, index } => m.load::<i32>(dst, m.address(array), index),
        Load64 | LoadRef { dst, array, index } => m.load::<i64>(dst, m.address(array), index),
    }
    inlined {
        Getter { dst, window, first, .. } => {
            let receiver = m.receiver_in_place(window, first)?;
            m.set(dst, m.read(field(receiver, m.callee().operand as u16)))?;
            m.count_call()
        },
        Setter { window, first, .. } => {
            let receiver = m.receiver_in_place(window, first)?;
            m.write(field(receiver, m.callee().operand as u16), m.get(window.wrapping_add(2)))?;
            m.count_call()
        },
        Constant { dst, window, first, .. } => {
            m.receiver_in_place(window, first)?;
            m.set(dst, m.callee().operand)?;
            m.count_call()
        },
        Nothing { window, first, .. } => {
            m.receiver_in_place(window, first)?;
            m.count_call()
        },
    }
    calls {
        CallStatic { dst, window, first, .. } => m.call(dst, window, m.address(first), m.callee().operand as isize),
        CallDirect { dst, window, first, .. } => m.call(dst, window, m.object(first)?, m.callee().operand as isize),
        CallVirtual { dst, window, first, method } => {
            let (receiver, callee) = (m.object(first)?, m.callee());
            let known = m.class_of(receiver) == callee.class;
            let distance = if known { callee.operand as isize } else { m.look_up(receiver, method.0)? };
            m.call(dst, window, receiver, distance)
        },
    }
    closing {
        Jump { target } => m.jump(target),
        LoopLt { counter, step, limit, target } => {
            let next = count(m, counter, step.into())?;
            m.jump_if(next < m.get(limit), target)
        },
        Return { src } => {
            let result: i64 = m.get(src);
            let dst = m.drop_frame();
            m.set(dst, result)?;
            Err(Exit::Moved)
        },
        ReturnVoid { .. } => {
            m.drop_frame();
            Err(Exit::Moved)
        },
    }
    other {
        ConstWide { dst, low, high } => m.set(dst, i64::from(high) << 32 | i64::from(low)),
        String { dst, string } => m.cached(dst, string.index()),
        Class { dst, class } => m.cached(dst, class.index()),

        MulInt { dst, a, b } => m.binary(dst, a, b, i32::wrapping_mul),
        DivInt { dst, a, b } => divide(m, dst, a, b, i32::wrapping_div),
        RemInt { dst, a, b } => divide(m, dst, a, b, i32::wrapping_rem),
        ShlInt { dst, a, b } => m.binary(dst, a, b, |a: i32, b| a << (b & 31)),
        ShrInt { dst, a, b } => m.binary(dst, a, b, |a: i32, b| a >> (b & 31)),
        UshrInt { dst, a, b } => m.binary(dst, a, b, |a: i32, b| (a as u32 >> (b & 31)) as i32),
        NegInt { dst, a } => m.unary(dst, a, i32::wrapping_neg),
        MulIntImm { dst, a, imm } => m.set(dst, m.get::<i32>(a).wrapping_mul(imm)),
        DivIntImm { dst, a, imm } => m.set(dst, m.get::<i32>(a) / positive(imm)),
        RemIntImm { dst, a, imm } => m.set(dst, m.get::<i32>(a) % positive(imm)),
        ShlIntImm { dst, a, imm } => m.set(dst, m.get::<i32>(a) << (imm & 31)),
        ShrIntImm { dst, a, imm } => m.set(dst, m.get::<i32>(a) >> (imm & 31)),
        UshrIntImm { dst, a, imm } => m.set(dst, (m.get::<i32>(a) as u32 >> (imm & 31)) as i32),

        And { dst, a, b } => m.binary(dst, a, b, |a: i64, b| a & b),
        Or { dst, a, b } => m.binary(dst, a, b, |a: i64, b| a | b),
        Xor { dst, a, b } => m.binary(dst, a, b, |a: i64, b| a ^ b),
        OrImm { dst, a, imm } => m.set(dst, m.get::<i64>(a) | i64::from(imm)),
        XorImm { dst, a, imm } => m.set(dst, m.get::<i64>(a) ^ i64::from(imm)),

        AddLong { dst, a, b } => m.binary(dst, a, b, i64::wrapping_add),
        SubLong { dst, a, b } => m.binary(dst, a, b, i64::wrapping_sub),
        MulLong { dst, a, b } => m.binary(dst, a, b, i64::wrapping_mul),
        DivLong { dst, a, b } => divide(m, dst, a, b, i64::wrapping_div),
        RemLong { dst, a, b } => divide(m, dst, a, b, i64::wrapping_rem),
        ShlLong { dst, a, b } => m.binary(dst, a, b, |a: i64, b| a << (b & 63)),
        ShrLong { dst, a, b } => m.binary(dst, a, b, |a: i64, b| a >> (b & 63)),
        UshrLong { dst, a, b } => m.binary(dst, a, b, |a: i64, b| (a as u64 >> (b & 63)) as i64),
        NegLong { dst, a } => m.unary(dst, a, i64::wrapping_neg),
        AddLongImm { dst, a, imm } => m.set(dst, m.get::<i64>(a).wrapping_add(imm.into())),
        MulLongImm { dst, a, imm } => m.set(dst, m.get::<i64>(a).wrapping_mul(imm.into())),
        ShlLongImm { dst, a, imm } => m.set(dst, m.get::<i64>(a) << (imm & 63)),
        ShrLongImm { dst, a, imm } => m.set(dst, m.get::<i64>(a) >> (imm & 63)),
        UshrLongImm { dst, a, imm } => m.set(dst, (m.get::<i64>(a) as u64 >> (imm & 63)) as i64),

        AddFloat { dst, a, b } => m.binary(dst, a, b, |a: f32, b| a + b),
        SubFloat { dst, a, b } => m.binary(dst, a, b, |a: f32, b| a - b),
        MulFloat { dst, a, b } => m.binary(dst, a, b, |a: f32, b| a * b),
        DivFloat { dst, a, b } => m.binary(dst, a, b, |a: f32, b| a / b),
        RemFloat { dst, a, b } => m.binary(dst, a, b, |a: f32, b| remainder(a.into(), b.into()) as f32),
        NegFloat { dst, a } => m.unary(dst, a, |a: f32| -a),
        DivDouble { dst, a, b } => m.binary(dst, a, b, |a: f64, b| a / b),
        RemDouble { dst, a, b } => m.binary(dst, a, b, remainder),
        NegDouble { dst, a } => m.unary(dst, a, |a: f64| -a),

        ToByte { dst, a } => m.set(dst, m.get::<i8>(a)),
        ToShort { dst, a } => m.set(dst, m.get::<i16>(a)),
        ToChar { dst, a } => m.set(dst, m.get::<u16>(a)),
        ToInt { dst, a } => m.set(dst, m.get::<i32>(a)),
        ToFloat { dst, a } => m.set(dst, m.get::<i64>(a) as f32),
        ToDouble { dst, a } => m.set(dst, m.get::<i64>(a) as f64),
        FloatToInt { dst, a } => m.set(dst, m.get::<f32>(a) as i32),
        FloatToLong { dst, a } => m.set(dst, m.get::<f32>(a) as i64),
        FloatToDouble { dst, a } => m.set(dst, f64::from(m.get::<f32>(a))),
        DoubleToInt { dst, a } => m.set(dst, m.get::<f64>(a) as i32),
        DoubleToLong { dst, a } => m.set(dst, m.get::<f64>(a) as i64),
        DoubleToFloat { dst, a } => m.set(dst, m.get::<f64>(a) as f32),

        IfLtImm { a, imm, target } => m.jump_if(m.get::<i64>(a) < imm.into(), target),
        IfLeImm { a, imm, target } => m.jump_if(m.get::<i64>(a) <= imm.into(), target),
        IfGtImm { a, imm, target } => m.jump_if(m.get::<i64>(a) > imm.into(), target),
        IfGeImm { a, imm, target } => m.jump_if(m.get::<i64>(a) >= imm.into(), target),
        IfEqFloat { a, b, target } => m.jump_if(m.get::<f32>(a) == m.get(b), target),
        IfNeFloat { a, b, target } => m.jump_if(m.get::<f32>(a) != m.get(b), target),
        IfLtFloat { a, b, target } => m.jump_if(m.get::<f32>(a) < m.get(b), target),
        IfLeFloat { a, b, target } => m.jump_if(m.get::<f32>(a) <= m.get(b), target),
        IfNotLtFloat { a, b, target } => m.jump_if(!m.get::<f32>(a).lt(&m.get(b)), target),
        IfNotLeFloat { a, b, target } => m.jump_if(!m.get::<f32>(a).le(&m.get(b)), target),
        IfEqDouble { a, b, target } => m.jump_if(m.get::<f64>(a) == m.get(b), target),
        IfNeDouble { a, b, target } => m.jump_if(m.get::<f64>(a) != m.get(b), target),
        IfLtDouble { a, b, target } => m.jump_if(m.get::<f64>(a) < m.get(b), target),
        IfLeDouble { a, b, target } => m.jump_if(m.get::<f64>(a) <= m.get(b), target),
        IfNotLtDouble { a, b, target } => m.jump_if(!m.get::<f64>(a).lt(&m.get(b)), target),
        IfNotLeDouble { a, b, target } => m.jump_if(!m.get::<f64>(a).le(&m.get(b)), target),
        LoopLe { counter, step, limit, target } => {
            let next = count(m, counter, step.into())?;
            m.jump_if(next <= m.get(limit), target)
        },
        LoopLtImm { counter, limit, target } => {
            let next = count(m, counter, 1)?;
            m.jump_if(next < limit, target)
        },
        Switch { value, table } => m.switch(table, m.get(value)),

        New { dst, class } => m.allocate(dst, class.0, m.class(class.0).size as usize, None),
        NullCheck { object } => m.object(object).map(drop),
        PutStatic | PutStaticRef { src, slot } => m.write(slot.index(), m.get(src)),
        InstanceOf { dst, src, class } => {
            let object = m.address(src);
            let answer = if object == 0 { Subtype::No } else { m.subtype(object, class.0) };
            slow_if(answer == Subtype::Unknown)?;
            m.set(dst, answer == Subtype::Yes)
        },

        NewArray { dst, length, class } => {
            let (info, length) = (m.class(class.0), m.get::<i64>(length));
            slow_if(matches!(info.element, Kind::Void) || length < 0)?;
            let words = array_words(length as usize, info.shift);
            slow_if(words >= WORDS_PER_STEP)?;
            m.allocate(dst, class.0, words, Some(length))
        },
        LoadByte { dst, array, index } => m.load::<i8>(dst, m.address(array), index),
        LoadShort { dst, array, index } => m.load::<i16>(dst, m.address(array), index),
        LoadChar { dst, array, index } => m.load::<u16>(dst, m.address(array), index),
        Store8 { array, index, src } => m.store::<i8>(array, index, src),
        Store16 { array, index, src } => m.store::<u16>(array, index, src),
        Store32 { array, index, src } => m.store::<i32>(array, index, src),
        Store64 { array, index, src } => m.store::<i64>(array, index, src),
        StoreRef { array, index, src } => {
            let (component, value) = (m.class(m.class_of(m.object(array)?)).component, m.address(src));
            slow_if(component != ANY_COMPONENT && value != 0 && m.subtype(value, component) != Subtype::Yes)?;
            m.store::<i64>(array, index, src)
        },

        StringLength { dst, string } => m.set(dst, m.read(m.read(field(m.object(string)?, 0)) as usize + 1)),
        // The first field of null reads as null, and that as an empty array.
        StringCharAt { dst, string, index } => m.load::<u16>(dst, m.read(field(m.address(string), 0)) as usize, index),
        Sqrt { dst, a } => m.unary(dst, a, f64::sqrt),
        AbsInt { dst, a } => m.unary(dst, a, i32::wrapping_abs),
        AbsDouble { dst, a } => m.unary(dst, a, f64::abs),
        Min { dst, a, b } => m.binary(dst, a, b, i64::min),
        Max { dst, a, b } => m.binary(dst, a, b, i64::max),
        Box { dst, a, kind } => match small_box(kind, m.get::<i64>(a) as u64) {
            Some(address) => m.cached(dst, address),
            None => m.allocate(dst, m.box_class(kind as usize), 2, Some(m.get(a))),
        },
    }
}

/// A virtual call by its class's table. A direct one only comes here on its way to the slow path.
#[inline(always)]
pub(super) fn call_any(m: &mut Machine) -> Step {
    let Insn::CallVirtual { dst, window, first, method } = *m.insn() else { return Err(Exit::Slow) };
    let receiver = m.object(first)?;
    m.call(dst, window, receiver, m.look_up(receiver, method.0)?)
}

#[inline(always)]
fn field(object: usize, offset: u16) -> usize {
    object + 1 + usize::from(offset)
}

#[inline(always)]
fn count(m: &mut Machine, counter: Reg, step: i32) -> Result<i32, Exit> {
    let next = m.get::<i32>(counter).wrapping_add(step);
    m.set(counter, next).map(|()| next)
}

#[inline(always)]
fn divide<T: crate::Word>(m: &mut Machine, dst: Reg, a: Reg, b: Reg, operator: fn(T, T) -> T) -> Step {
    slow_if(m.get::<T>(b).into_word() == 0)?;
    m.binary(dst, a, b, operator)
}

#[inline(always)]
fn positive(divisor: i32) -> i32 {
    // SAFETY: `verify` has checked it.
    unsafe { assert_unchecked(divisor > 0) };
    divisor
}

#[inline(never)]
fn remainder(a: f64, b: f64) -> f64 {
    libm::fmod(a, b)
}
