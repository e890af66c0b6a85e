//! Turning a typed Rust function into a native that reads its arguments from the frame.

use std::rc::Rc;

use brvm_bytecode::Kind;

use crate::{Abort, Outcome, Ref, Vm, Word};

/// Reads the arguments from the innermost frame, and gives the result as a register holds it.
pub(crate) type Body = Rc<dyn Fn(&mut Vm) -> Outcome<u64>>;

pub(crate) struct Native {
    pub params: &'static [Kind],
    pub result: Kind,
    pub body: Body,
}

/// Takes a function `fn(&mut Vm, A, B, ...) -> Outcome<R>` of up to eight arguments, `this` first.
pub(crate) fn native<Signature>(function: impl IntoNative<Signature>) -> Native {
    function.into_native()
}

pub(crate) trait Argument: Sized {
    const KIND: Kind;
    fn read(vm: &mut Vm, word: u64) -> Outcome<Self>;
}

impl<T: Word> Argument for T {
    const KIND: Kind = T::KIND;

    fn read(_: &mut Vm, word: u64) -> Outcome<T> {
        Ok(T::from_word(word))
    }
}

/// Null gives a `NullPointerException`.
impl Argument for Ref {
    const KIND: Kind = Kind::Ref;

    fn read(_: &mut Vm, word: u64) -> Outcome<Ref> {
        Ref::from_word(word).ok_or(Abort::Throw { class: "java.lang.NullPointerException", message: None })
    }
}

impl Argument for String {
    const KIND: Kind = Kind::Ref;

    fn read(vm: &mut Vm, word: u64) -> Outcome<String> {
        let string = Ref::read(vm, word)?;
        vm.charge(vm.chars(string).len())?;
        Ok(vm.text(string))
    }
}

pub(crate) trait Returned {
    const KIND: Kind;
    fn write(self, vm: &mut Vm) -> Outcome<u64>;
}

impl<T: Word> Returned for T {
    const KIND: Kind = T::KIND;

    fn write(self, _: &mut Vm) -> Outcome<u64> {
        Ok(self.into_word())
    }
}

macro_rules! results {
    ($($type:ty: $kind:ident, $write:expr;)*) => {$(
        impl Returned for $type {
            const KIND: Kind = Kind::$kind;

            fn write(self, vm: &mut Vm) -> Outcome<u64> {
                let write: fn(&mut Vm, Self) -> Outcome<u64> = $write;
                write(vm, self)
            }
        }
    )*};
}

results! {
    (): Void, |_, ()| Ok(0);
    Ref: Ref, |_, object| Ok(object.word());
    String: Ref, |vm, text| vm.new_text(&text).map(Ref::word);
    Option<String>: Ref, |vm, text| text.map_or(Ok(0), |text| text.write(vm));
    Vec<u16>: Ref, |vm, chars| vm.new_string(&chars).map(Ref::word);
}

pub(crate) trait IntoNative<Signature> {
    fn into_native(self) -> Native;
}

macro_rules! arity {
    ($($register:literal $name:ident $type:ident),*) => {
        impl<Function, R: Returned, $($type: Argument),*> IntoNative<(R, $($type),*)> for Function
        where
            Function: Fn(&mut Vm, $($type),*) -> Outcome<R> + 'static,
        {
            fn into_native(self) -> Native {
                let body = Rc::new(move |vm: &mut Vm| {
                    $(let $name = $type::read(vm, vm.register($register))?;)*
                    self(vm, $($name),*)?.write(vm)
                });
                Native { params: const { &[$($type::KIND),*] }, result: R::KIND, body }
            }
        }
    };
}

arity!();
arity!(0 a A);
arity!(0 a A, 1 b B);
arity!(0 a A, 1 b B, 2 c C);
arity!(0 a A, 1 b B, 2 c C, 3 d D);
arity!(0 a A, 1 b B, 2 c C, 3 d D, 4 e E);
arity!(0 a A, 1 b B, 2 c C, 3 d D, 4 e E, 5 f F);
arity!(0 a A, 1 b B, 2 c C, 3 d D, 4 e E, 5 f F, 6 g G);
arity!(0 a A, 1 b B, 2 c C, 3 d D, 4 e E, 5 f F, 6 g G, 7 h H);
