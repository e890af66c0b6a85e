//! Making, reading and writing objects and arrays from Rust. Nothing here collects.

use std::ops::Range;

use brvm_bytecode::{ClassId, Kind};

use crate::heap::{ARRAY_HEADER, array_words, element_shift};
use crate::{Abort, Budget, Element, Outcome, Ref, Vm};

/// Allocating this many words costs a step.
pub(crate) const WORDS_PER_STEP: usize = 32;

/// A value that a register or a field can hold.
pub trait Word: Copy {
    const KIND: Kind;
    fn from_word(word: u64) -> Self;
    fn into_word(self) -> u64;
}

macro_rules! words {
    ($($type:ty: $kind:ident, $from:expr, $into:expr;)*) => {$(
        impl Word for $type {
            const KIND: Kind = Kind::$kind;

            #[inline(always)]
            fn from_word(word: u64) -> Self {
                $from(word)
            }

            #[inline(always)]
            fn into_word(self) -> u64 {
                $into(self)
            }
        }
    )*};
}

words! {
    bool: Boolean, |word| word != 0, u64::from;
    i8: Byte, |word| word as i8, |value| value as u64;
    i16: Short, |word| word as i16, |value| value as u64;
    u16: Char, |word| word as u16, u64::from;
    i32: Int, |word| word as i32, |value| value as u64;
    i64: Long, |word| word as i64, |value| value as u64;
    f32: Float, |word| f32::from_bits(word as u32), |value: f32| u64::from(value.to_bits());
    f64: Double, f64::from_bits, f64::to_bits;
    Option<Ref>: Ref, Ref::from_word, |value: Option<Ref>| value.map_or(0, Ref::word);
}

fn keyword(kind: Kind) -> &'static str {
    ["boolean", "byte", "short", "char", "int", "long", "float", "double", "java.lang.Object", "void"][kind as usize]
}

impl Vm {
    #[inline]
    fn allocate(&mut self, class: ClassId, words: usize) -> Outcome<Ref> {
        // The budget is audited between instructions; this only keeps one instruction from running far past it.
        let excessive = words.max(self.heap.past_audit(words)) > self.heap_budget;
        if excessive || self.heap.top + words >= u32::MAX as usize {
            return Err(Abort::Budget(Budget::Heap));
        }
        Ok(self.heap.allocate(class, words))
    }

    /// An object with default fields. Runs neither a constructor nor the class's initialiser.
    pub fn new_object(&mut self, class: ClassId) -> Outcome<Ref> {
        let size = self.class_info(class).size;
        self.allocate(class, size as usize)
    }

    pub(crate) fn allocate_array(&mut self, class: ClassId, length: usize) -> Outcome<Ref> {
        if length > i32::MAX as usize {
            return Err(Abort::Budget(Budget::Heap));
        }
        let words = array_words(length, self.class_info(class).shift);
        let array = self.allocate(class, words)?;
        self.heap.words[array.address() + 1] = length as u64;
        self.state.steps += (words / WORDS_PER_STEP) as u64;
        Ok(array)
    }

    /// An array of default values. The component may be a primitive type.
    pub fn new_array_of(&mut self, component: ClassId, length: usize) -> Outcome<Ref> {
        self.allocate_array(self.loader.array_of(component), length)
    }

    pub fn new_array<T: Element>(&mut self, elements: &[T]) -> Outcome<Ref> {
        let component = self.class_named(keyword(T::KIND))?;
        let array = self.new_array_of(component, elements.len())?;
        self.array_mut(array, 0..elements.len()).copy_from_slice(elements);
        Ok(array)
    }

    pub fn new_ref_array(&mut self, component: ClassId, elements: &[Option<Ref>]) -> Outcome<Ref> {
        let array = self.new_array_of(component, elements.len())?;
        for (index, &element) in elements.iter().enumerate() {
            self.set_element(array, index, element);
        }
        Ok(array)
    }

    /// A shallow copy, with no identity hash yet.
    pub(crate) fn duplicate(&mut self, object: Ref) -> Outcome<Ref> {
        let words = self.classes.size_of(&self.heap.words[object.address()..]);
        let copy = self.allocate(self.class_of(object), words)?;
        self.heap.words.copy_within(object.address() + 1..object.address() + words, copy.address() + 1);
        self.state.steps += (words / WORDS_PER_STEP) as u64;
        Ok(copy)
    }

    pub fn class_of(&self, object: Ref) -> ClassId {
        self.heap.class_of(object)
    }

    pub fn field<T: Word>(&self, object: Ref, offset: u16) -> T {
        T::from_word(self.heap.words[object.address() + 1 + usize::from(offset)])
    }

    pub fn set_field<T: Word>(&mut self, object: Ref, offset: u16, value: T) {
        self.heap.store(object.address() + 1 + usize::from(offset), value.into_word(), T::KIND == Kind::Ref);
    }

    /// Drawn from a generator in the state, so every lap sees the same hashes.
    pub fn identity_hash(&mut self, object: Ref) -> i32 {
        let header = self.heap.words[object.address()];
        let mut hash = header >> 32;
        while hash == 0 {
            hash = crate::world::next_random(&mut self.state.hashes) >> 33;
            self.heap.store(object.address(), hash << 32 | header, false);
        }
        hash as i32
    }

    /// The kind of an array's elements; `Void` for any other object.
    pub fn element_kind(&self, object: Ref) -> Kind {
        self.classes.table[self.class_of(object).index()].element
    }

    pub fn length(&self, array: Ref) -> usize {
        self.heap.length(array)
    }

    #[inline]
    fn element_words<T: Element>(&self, array: Ref) -> Range<usize> {
        let (kind, shift) = (self.element_kind(array), element_shift(T::KIND));
        assert!(kind < Kind::Ref && element_shift(kind) == shift, "an array of {kind:?} read as {:?}", T::KIND);
        array.address() + ARRAY_HEADER..array.address() + array_words(self.length(array), shift)
    }

    #[inline]
    pub fn array<T: Element>(&self, array: Ref) -> &[T] {
        &self.heap.view(self.element_words::<T>(array))[..self.length(array)]
    }

    /// Elements to write. Ask for no more than will change, because a rollback restores all of them.
    pub fn array_mut<T: Element>(&mut self, array: Ref, range: Range<usize>) -> &mut [T] {
        let (words, length) = (self.element_words::<T>(array), self.length(array));
        self.will_write_elements(array, range.clone());
        &mut self.heap.view_mut(words)[..length][range]
    }

    #[inline]
    fn will_write_elements(&mut self, array: Ref, range: Range<usize>) {
        assert!(range.end <= self.length(array), "a write past the end of an array");
        if array.address() < self.heap.frozen() {
            let kind = self.element_kind(array);
            let shift = element_shift(kind);
            let start = array.address() + ARRAY_HEADER + (range.start << shift) / 8;
            self.heap.will_write_all(start..array.address() + array_words(range.end, shift), kind == Kind::Ref);
        }
    }

    pub fn element(&self, array: Ref, index: usize) -> Option<Ref> {
        assert_eq!(self.element_kind(array), Kind::Ref);
        Ref::from_word(self.load_element(array, index))
    }

    /// Does not check the value against the array's class.
    pub fn set_element(&mut self, array: Ref, index: usize, value: Option<Ref>) {
        assert_eq!(self.element_kind(array), Kind::Ref);
        self.store_element(array, index, value.into_word());
    }

    /// An element of any kind, as a register holds it.
    pub(crate) fn load_element(&self, array: Ref, index: usize) -> u64 {
        assert!(index < self.length(array), "a read past the end of an array");
        match self.element_kind(array) {
            Kind::Boolean | Kind::Byte => self.array::<i8>(array)[index].into_word(),
            Kind::Short => self.array::<i16>(array)[index].into_word(),
            Kind::Char => self.array::<u16>(array)[index].into_word(),
            Kind::Int | Kind::Float => self.array::<i32>(array)[index].into_word(),
            _ => self.heap.words[array.address() + ARRAY_HEADER + index],
        }
    }

    pub(crate) fn store_element(&mut self, array: Ref, index: usize, word: u64) {
        let range = index..index + 1;
        match element_shift(self.element_kind(array)) {
            0 => self.array_mut(array, range)[0] = word as u8,
            1 => self.array_mut(array, range)[0] = word as u16,
            2 => self.array_mut(array, range)[0] = word as u32,
            _ => {
                self.will_write_elements(array, range);
                self.heap.words[array.address() + ARRAY_HEADER + index] = word;
            }
        }
    }

    /// Copies between arrays of one element kind, which may overlap. Does not check references against the class.
    pub fn copy_elements(&mut self, from: Ref, start: usize, to: Ref, at: usize, count: usize) {
        let kind = self.element_kind(from);
        assert!(kind == self.element_kind(to) && start + count <= self.length(from), "an ill-fitting array copy");
        self.will_write_elements(to, at..at + count);
        let shift = element_shift(kind);
        let byte = |array: Ref, index: usize| (array.address() + ARRAY_HEADER) * 8 + (index << shift);
        let bytes = self.heap.view_mut::<u8>(0..self.heap.top);
        bytes.copy_within(byte(from, start)..byte(from, start + count), byte(to, at));
    }
}
