//! The instruction set: one table, from which the verifier and the disassembler derive.
//!
//! # Registers
//! A register is an untagged 64-bit word, and starts undefined unless it is an argument.
//! - `boolean` (0 or 1), `byte`, `short`, `char`, `int` and `long` are all held as their value in an `i64`. So
//!   widening among them is a `Move` or nothing, and they share comparisons and bitwise instructions.
//! - A `float` is its bits in the low half; a `double` is its bits.
//! - A reference is an index, and null is 0, so `IfEq` and `IfEqImm` compare references too.
//!
//! An instruction reads all its operands before it writes, so `dst` may be one of them. One that fails writes nothing.
//!
//! The collector finds references by forward data flow: a register holds one where, on every path, its last write
//! was an [`OutRef`], a `Move` of a reference, a call that returns one, an argument or a handler's throwable. So null
//! must come from `Null`, never from `Const`. The paths include those from each instruction to the handlers that cover
//! it, and from each instruction of a site to its `skip` and `leave` landings. The runtime writes no register on such
//! an edge but `Handler::register` and `Leave::value`: the code itself must give a skipped variable its default.
//!
//! # Calls
//! Frames overlap. A call names a `window`: register `window` takes the return address, and the callee's register
//! `i` is the caller's `window + 1 + i`. The call itself copies argument 0 (the receiver, if there is one) from
//! `first`, which may be any register, `window + 1` included. The caller has put argument `i > 0` in `window + 1 + i`.
//!
//! A call **clobbers every register from `window` up**, whether it returns or throws, and then writes the result to
//! `dst`, which may be any register. A `void` call writes no result, and ignores `dst`; a call without arguments
//! ignores `first`. Give `window` for both. `Code::registers` must cover `window` and the arguments after it.
//!
//! Nothing else clobbers anything: class initialisers, exceptions' constructors and thunks run above the whole frame.
//!
//! # Steps
//! A call, and a jump taken to the same or an earlier instruction, each cost one step. Applying a decision costs ten.

use smallvec::{SmallVec, smallvec};

use crate::{ClassId, Kind, MethodId, Pc, Reg, StaticId, StringId, TrapId};

/// A register that is read, whatever it holds.
pub type In = Reg;
/// A register that is read and holds a reference.
pub type InRef = Reg;
/// A register that receives a primitive.
pub type Out = Reg;
/// A register that receives a reference.
pub type OutRef = Reg;
/// Where a jump goes: an absolute index into the method's instructions.
pub type Target = Pc;

/// An operand, by its role. A plain `Reg` has a role that its instruction's comment gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    In(Reg),
    InRef(Reg),
    Out(Reg),
    OutRef(Reg),
    Reg(Reg),
    Target(Pc),
    ClassId(ClassId),
    MethodId(MethodId),
    StaticId(StaticId),
    StringId(StringId),
    TrapId(TrapId),
    Kind(Kind),
    Number(i64),
}

#[rustfmt::skip]
macro_rules! operand {
    (i16, $value:expr) => { Operand::Number($value.into()) };
    (u16, $value:expr) => { Operand::Number($value.into()) };
    (i32, $value:expr) => { Operand::Number($value.into()) };
    (u32, $value:expr) => { Operand::Number($value.into()) };
    ($role:ident, $value:expr) => { Operand::$role($value) };
}

#[rustfmt::skip]
macro_rules! return_if_target {
    (Target, $field:ident) => { return Some($field) };
    ($role:ident, $field:ident) => { let _ = $field; };
}

macro_rules! instructions {
    ($($(#[$doc:meta])* $name:ident $({ $($field:ident: $role:ident),* })?;)*) => {
        /// Fields are laid out in the order written, after the 16-bit opcode.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u16)]
        pub enum Insn {
            $($(#[$doc])* $name $({ $($field: $role),* })?,)*
        }

        impl Insn {
            pub fn name(&self) -> &'static str {
                match self {
                    $(Insn::$name { .. } => stringify!($name),)*
                }
            }

            pub fn operands(&self) -> SmallVec<[Operand; 5]> {
                match *self {
                    $(Insn::$name $({ $($field),* })? => smallvec![$($(operand!($role, $field)),*)?],)*
                }
            }

            /// The target of a jump or a branch, for patching. A `Switch` keeps its targets in its table.
            #[allow(unreachable_code)]
            pub fn target_mut(&mut self) -> Option<&mut Pc> {
                match self {
                    $(Insn::$name $({ $($field),* })? => { $($(return_if_target!($role, $field);)*)? })*
                }
                None
            }
        }
    };
}

instructions! {
    /// Copies a primitive or a reference.
    Move { dst: Reg, src: In };
    /// An `int` or narrower, a `long` that fits, or a `float`'s bits. Zero is every primitive's default.
    Const { dst: Out, value: i32 };
    /// Any `long`, or a `double`'s bits. See [`Insn::constant`].
    ConstWide { dst: Out, low: u32, high: u32 };
    Null { dst: OutRef };
    /// The interned literal.
    String { dst: OutRef, string: StringId };
    /// The `Class` object.
    Class { dst: OutRef, class: ClassId };

    AddInt { dst: Out, a: In, b: In };
    SubInt { dst: Out, a: In, b: In };
    MulInt { dst: Out, a: In, b: In };
    /// Fails on a zero divisor, as do `RemInt`, `DivLong` and `RemLong`.
    DivInt { dst: Out, a: In, b: In };
    RemInt { dst: Out, a: In, b: In };
    /// Every shift masks its count, as in Java.
    ShlInt { dst: Out, a: In, b: In };
    ShrInt { dst: Out, a: In, b: In };
    UshrInt { dst: Out, a: In, b: In };
    NegInt { dst: Out, a: In };
    AddIntImm { dst: Out, a: In, imm: i32 };
    MulIntImm { dst: Out, a: In, imm: i32 };
    /// `imm` must be positive, here and in `RemIntImm`.
    DivIntImm { dst: Out, a: In, imm: i32 };
    RemIntImm { dst: Out, a: In, imm: i32 };
    ShlIntImm { dst: Out, a: In, imm: i32 };
    ShrIntImm { dst: Out, a: In, imm: i32 };
    UshrIntImm { dst: Out, a: In, imm: i32 };

    /// The bitwise instructions serve `boolean`, `int` and `long`. `!x` is `XorImm` 1, and `~x` is `XorImm` -1.
    And { dst: Out, a: In, b: In };
    Or { dst: Out, a: In, b: In };
    Xor { dst: Out, a: In, b: In };
    AndImm { dst: Out, a: In, imm: i32 };
    OrImm { dst: Out, a: In, imm: i32 };
    XorImm { dst: Out, a: In, imm: i32 };

    AddLong { dst: Out, a: In, b: In };
    SubLong { dst: Out, a: In, b: In };
    MulLong { dst: Out, a: In, b: In };
    DivLong { dst: Out, a: In, b: In };
    RemLong { dst: Out, a: In, b: In };
    ShlLong { dst: Out, a: In, b: In };
    ShrLong { dst: Out, a: In, b: In };
    UshrLong { dst: Out, a: In, b: In };
    NegLong { dst: Out, a: In };
    AddLongImm { dst: Out, a: In, imm: i32 };
    MulLongImm { dst: Out, a: In, imm: i32 };
    ShlLongImm { dst: Out, a: In, imm: i32 };
    ShrLongImm { dst: Out, a: In, imm: i32 };
    UshrLongImm { dst: Out, a: In, imm: i32 };

    AddFloat { dst: Out, a: In, b: In };
    SubFloat { dst: Out, a: In, b: In };
    MulFloat { dst: Out, a: In, b: In };
    DivFloat { dst: Out, a: In, b: In };
    RemFloat { dst: Out, a: In, b: In };
    NegFloat { dst: Out, a: In };
    AddDouble { dst: Out, a: In, b: In };
    SubDouble { dst: Out, a: In, b: In };
    MulDouble { dst: Out, a: In, b: In };
    DivDouble { dst: Out, a: In, b: In };
    RemDouble { dst: Out, a: In, b: In };
    NegDouble { dst: Out, a: In };

    /// `ToByte` to `ToDouble` take any integral kind, `long` included.
    ToByte { dst: Out, a: In };
    ToShort { dst: Out, a: In };
    ToChar { dst: Out, a: In };
    ToInt { dst: Out, a: In };
    ToFloat { dst: Out, a: In };
    ToDouble { dst: Out, a: In };
    FloatToInt { dst: Out, a: In };
    FloatToLong { dst: Out, a: In };
    FloatToDouble { dst: Out, a: In };
    DoubleToInt { dst: Out, a: In };
    DoubleToLong { dst: Out, a: In };
    DoubleToFloat { dst: Out, a: In };

    Jump { target: Target };
    /// These compare any integral kind; `IfEq` and `IfNe` also references. For `>` and `>=`, swap the operands.
    IfEq { a: In, b: In, target: Target };
    IfNe { a: In, b: In, target: Target };
    IfLt { a: In, b: In, target: Target };
    IfLe { a: In, b: In, target: Target };
    /// With `imm` 0, also "if false" and "if null".
    IfEqImm { a: In, imm: i32, target: Target };
    IfNeImm { a: In, imm: i32, target: Target };
    IfLtImm { a: In, imm: i32, target: Target };
    IfLeImm { a: In, imm: i32, target: Target };
    IfGtImm { a: In, imm: i32, target: Target };
    IfGeImm { a: In, imm: i32, target: Target };
    /// With a NaN, `Eq`, `Lt` and `Le` do not jump, and `Ne`, `NotLt` and `NotLe` do.
    IfEqFloat { a: In, b: In, target: Target };
    IfNeFloat { a: In, b: In, target: Target };
    IfLtFloat { a: In, b: In, target: Target };
    IfLeFloat { a: In, b: In, target: Target };
    IfNotLtFloat { a: In, b: In, target: Target };
    IfNotLeFloat { a: In, b: In, target: Target };
    IfEqDouble { a: In, b: In, target: Target };
    IfNeDouble { a: In, b: In, target: Target };
    IfLtDouble { a: In, b: In, target: Target };
    IfLeDouble { a: In, b: In, target: Target };
    IfNotLtDouble { a: In, b: In, target: Target };
    IfNotLeDouble { a: In, b: In, target: Target };
    /// The foot of a loop: adds `step` to the `int` in `counter`, then jumps if `counter < limit`.
    LoopLt { counter: In, step: i16, limit: In, target: Target };
    /// The same, if `counter <= limit`.
    LoopLe { counter: In, step: i16, limit: In, target: Target };
    /// Adds 1 to the `int` in `counter`, then jumps if `counter < limit`.
    LoopLtImm { counter: In, limit: i32, target: Target };
    /// Jumps by `Code::switches[table]`. Never falls through.
    Switch { value: In, table: u32 };

    /// Calls a static method. It does not initialise the class.
    CallStatic { dst: Reg, window: Reg, first: Reg, method: MethodId };
    /// Calls exactly this method. Fails if `first` is null.
    CallDirect { dst: Reg, window: Reg, first: InRef, method: MethodId };
    /// Calls a virtual or an interface method. Fails if `first` is null.
    CallVirtual { dst: Reg, window: Reg, first: InRef, method: MethodId };
    Return { src: In };
    ReturnVoid;
    /// Fails if `src` is null.
    Throw { src: InRef };
    /// Ends the lap as unsupported.
    Trap { trap: TrapId };
    /// Ends a thunk without a value.
    Decline;

    /// Initialises the class, unless that is done or under way (JLS 12.4.2). No other instruction does.
    Initialise { class: ClassId };
    /// An object with default fields. A `CallDirect` runs its constructor.
    New { dst: OutRef, class: ClassId };
    /// Fails if `object` is null, as does every instruction with an `object`, an `array` or a `string`.
    NullCheck { object: InRef };
    /// `offset` indexes `Class::fields`. A field holds what a register does, so one instruction serves all primitives.
    GetField { dst: Out, object: InRef, offset: u16 };
    GetFieldRef { dst: OutRef, object: InRef, offset: u16 };
    PutField { object: InRef, offset: u16, src: In };
    PutFieldRef { object: InRef, offset: u16, src: InRef };
    GetStatic { dst: Out, slot: StaticId };
    GetStaticRef { dst: OutRef, slot: StaticId };
    PutStatic { src: In, slot: StaticId };
    PutStaticRef { src: InRef, slot: StaticId };
    /// Lets null through.
    CheckCast { src: InRef, class: ClassId };
    InstanceOf { dst: Out, src: InRef, class: ClassId };

    /// `class` is the array's own class.
    NewArray { dst: OutRef, length: In, class: ClassId };
    /// Makes `count` dimensions, whose lengths are in the registers from `first`.
    NewMultiArray { dst: OutRef, first: Reg, count: u16, class: ClassId };
    /// Stores `Code::data[data]` at the start of a primitive array.
    FillArray { array: InRef, data: u32 };
    Length { dst: Out, array: InRef };
    /// For `byte[]` and `boolean[]`. See [`Insn::load`] and [`Insn::store`].
    LoadByte { dst: Out, array: InRef, index: In };
    LoadShort { dst: Out, array: InRef, index: In };
    LoadChar { dst: Out, array: InRef, index: In };
    /// For `int[]` and `float[]`.
    Load32 { dst: Out, array: InRef, index: In };
    /// For `long[]` and `double[]`.
    Load64 { dst: Out, array: InRef, index: In };
    LoadRef { dst: OutRef, array: InRef, index: In };
    Store8 { array: InRef, index: In, src: In };
    Store16 { array: InRef, index: In, src: In };
    Store32 { array: InRef, index: In, src: In };
    Store64 { array: InRef, index: In, src: In };
    /// Checks the value against the array's class.
    StoreRef { array: InRef, index: In, src: InRef };

    /// A new string of the `count` strings in the registers from `first`; a null one reads "null".
    Concat { dst: OutRef, first: Reg, count: u16 };

    /// From here to `Box`, each stands for a native: see [`Insn::intrinsic`].
    StringLength { dst: Out, string: InRef };
    StringCharAt { dst: Out, string: InRef, index: In };
    Sqrt { dst: Out, a: In };
    AbsInt { dst: Out, a: In };
    AbsDouble { dst: Out, a: In };
    /// Of two `int`s or two `long`s.
    Min { dst: Out, a: In, b: In };
    Max { dst: Out, a: In, b: In };
    /// `valueOf` of any box but `Boolean`, with the JDK's shared small values.
    Box { dst: OutRef, a: In, kind: Kind };

    /// From here on, the instructions are the runtime's own, and refused in compiled code.
    /// This one is the body of a native method.
    Native { index: u32 };
    /// What a frame that the runtime pushed returns to.
    Resume;
}

impl Insn {
    /// The shortest instruction that loads a primitive, given as a register holds it.
    pub fn constant(dst: Reg, bits: i64) -> Insn {
        match i32::try_from(bits) {
            Ok(value) => Insn::Const { dst, value },
            Err(_) => Insn::ConstWide { dst, low: bits as u32, high: (bits >> 32) as u32 },
        }
    }

    /// Reads an element of the given kind.
    pub fn load(element: Kind, dst: Reg, array: Reg, index: Reg) -> Insn {
        match element {
            Kind::Boolean | Kind::Byte => Insn::LoadByte { dst, array, index },
            Kind::Short => Insn::LoadShort { dst, array, index },
            Kind::Char => Insn::LoadChar { dst, array, index },
            Kind::Int | Kind::Float => Insn::Load32 { dst, array, index },
            Kind::Long | Kind::Double => Insn::Load64 { dst, array, index },
            Kind::Ref | Kind::Void => Insn::LoadRef { dst, array, index },
        }
    }

    /// Writes an element of the given kind.
    pub fn store(element: Kind, array: Reg, index: Reg, src: Reg) -> Insn {
        match element {
            Kind::Boolean | Kind::Byte => Insn::Store8 { array, index, src },
            Kind::Short | Kind::Char => Insn::Store16 { array, index, src },
            Kind::Int | Kind::Float => Insn::Store32 { array, index, src },
            Kind::Long | Kind::Double => Insn::Store64 { array, index, src },
            Kind::Ref | Kind::Void => Insn::StoreRef { array, index, src },
        }
    }

    /// The one instruction that does the work of the native with this key, if there is one. It takes the arguments
    /// (the receiver first) from `a` and `b`, checks a receiver for null, and needs no class to be initialised.
    pub fn intrinsic(key: &str, dst: Reg, a: Reg, b: Reg) -> Option<Insn> {
        Some(match key.strip_prefix("java.lang.")? {
            "String.length()" => Insn::StringLength { dst, string: a },
            "String.charAt(int)" => Insn::StringCharAt { dst, string: a, index: b },
            "Math.sqrt(double)" | "StrictMath.sqrt(double)" => Insn::Sqrt { dst, a },
            "Math.abs(int)" => Insn::AbsInt { dst, a },
            "Math.abs(double)" => Insn::AbsDouble { dst, a },
            "Math.min(int,int)" | "Math.min(long,long)" => Insn::Min { dst, a, b },
            "Math.max(int,int)" | "Math.max(long,long)" => Insn::Max { dst, a, b },
            "Double.doubleToRawLongBits(double)" | "Double.longBitsToDouble(long)" => Insn::Move { dst, src: a },
            "Float.floatToRawIntBits(float)" | "Float.intBitsToFloat(int)" => Insn::ToInt { dst, a },
            "Byte.valueOf(byte)" => Insn::Box { dst, a, kind: Kind::Byte },
            "Short.valueOf(short)" => Insn::Box { dst, a, kind: Kind::Short },
            "Character.valueOf(char)" => Insn::Box { dst, a, kind: Kind::Char },
            "Integer.valueOf(int)" => Insn::Box { dst, a, kind: Kind::Int },
            "Long.valueOf(long)" => Insn::Box { dst, a, kind: Kind::Long },
            "Float.valueOf(float)" => Insn::Box { dst, a, kind: Kind::Float },
            "Double.valueOf(double)" => Insn::Box { dst, a, kind: Kind::Double },
            _ => return None,
        })
    }

    pub fn target(mut self) -> Option<Pc> {
        self.target_mut().copied()
    }

    /// Whether the next instruction can follow this one.
    pub fn falls_through(&self) -> bool {
        use Insn::*;
        !matches!(self, Jump { .. } | Switch { .. } | Return { .. } | ReturnVoid | Throw { .. } | Trap { .. } | Decline)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_instruction_takes_twelve_bytes() {
        assert_eq!(size_of::<Insn>(), 12);
    }

    #[test]
    fn the_table_gives_names_operands_and_targets() {
        let branch = Insn::IfLtImm { a: 3, imm: -7, target: 9 };
        assert_eq!(branch.name(), "IfLtImm");
        assert_eq!(branch.operands()[..], [Operand::In(3), Operand::Number(-7), Operand::Target(9)]);
        assert_eq!(branch.target(), Some(9));
        assert_eq!(Insn::ReturnVoid.target(), None);
    }
}
