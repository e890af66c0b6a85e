//! Typed indices. They are handed out in the order in which things are first needed, which differs
//! between threads, so nothing that a program or a user sees may depend on their values.

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(pub u32);

        impl $name {
            #[inline(always)]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    /// A class, an interface, an array type, a primitive type or `void`.
    ClassId;
    /// A method, a constructor, a class initialiser, a lambda's body or a thunk.
    MethodId;
    /// A field, static or not.
    FieldId;
    /// A static field's place among all static fields.
    StaticId;
    /// A string literal. Equal literals have one id.
    StringId;
    /// A place in the source where a failure can arise. A `finally` block's copies share theirs.
    SiteId;
    /// A diagnostic that ends the lap as unsupported if its place is executed.
    TrapId;
    /// A variable of one method. In an instance method, 0 is `this`.
    LocalId;
}

/// A register of the current frame.
pub type Reg = u16;

/// An index into a method's instructions.
pub type Pc = u32;
