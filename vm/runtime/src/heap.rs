//! The arena of words that holds every object and global, and the undo log that rolls it back.
//!
//! ```text
//! | globals | objects older than the last checkpoint | young objects | zeros
//! 0      GLOBALS                                   frozen           top
//! ```
//! An object is a header (its class, and its identity hash above that) and one word for each field. An array is a
//! header, its length and its packed elements. Nothing below `frozen` moves, and the first write to a word there is
//! logged. The log thus also names every old word that can point to a young object.

use std::num::NonZeroU32;
use std::ops::Range;

use brvm_bytecode::{ClassId, Kind};

/// Words set aside for static fields, literals, class objects and initialisation flags.
pub(crate) const GLOBALS: usize = 1 << 18;
/// The fewest words that are allocated between two collections; about the size of a processor's second cache.
const NURSERY: usize = 1 << 17;
pub(crate) const ARRAY_HEADER: usize = 2;

/// An object. Valid until the VM next runs, takes a checkpoint or rolls back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ref(NonZeroU32);

impl Ref {
    pub(crate) fn from_word(word: u64) -> Option<Ref> {
        NonZeroU32::new(word as u32).map(Ref)
    }

    pub(crate) fn at(address: usize) -> Ref {
        Ref::from_word(address as u64).expect("objects lie above the globals")
    }

    pub(crate) fn word(self) -> u64 {
        self.0.get().into()
    }

    pub(crate) fn address(self) -> usize {
        self.0.get() as usize
    }
}

/// What the elements of a primitive array can be read as.
///
/// # Safety
/// Every bit pattern must be a value of the type, and its alignment at most that of a word.
pub unsafe trait Element: Copy {
    const KIND: Kind;
}

macro_rules! elements {
    ($($type:ty: $kind:ident),*) => {$(
        // SAFETY: a primitive number of at most 64 bits.
        unsafe impl Element for $type {
            const KIND: Kind = Kind::$kind;
        }
    )*};
}

elements!(i8: Byte, u8: Byte, i16: Short, u16: Char, i32: Int, u32: Int, i64: Long, f32: Float, f64: Double);

/// The logarithm of an element's size in bytes.
pub(crate) fn element_shift(kind: Kind) -> u8 {
    match kind {
        Kind::Boolean | Kind::Byte => 0,
        Kind::Short | Kind::Char => 1,
        Kind::Int | Kind::Float => 2,
        Kind::Long | Kind::Double | Kind::Ref | Kind::Void => 3,
    }
}

#[inline(always)]
pub(crate) fn array_words(length: usize, shift: u8) -> usize {
    ARRAY_HEADER + (((length << shift) + 7) >> 3)
}

#[derive(Clone, Copy)]
pub(crate) struct Undo {
    pub address: u32,
    pub is_ref: bool,
    old: u64,
}

/// The heap's part of a checkpoint.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    top: usize,
    log: usize,
    freed: usize,
    audit_at: usize,
    outer: Segment,
}

/// What has happened since the last checkpoint.
#[derive(Clone, Copy)]
struct Segment {
    frozen: usize,
    log: usize,
    collect_at: usize,
    /// The length of the log at which its repeated entries are next removed.
    tidy_at: usize,
}

pub(crate) struct Heap {
    /// Zero from `top` on, and at least `limit` long.
    pub words: Vec<u64>,
    pub top: usize,
    /// Allocation up to here needs neither a collection nor an audit.
    pub limit: usize,
    segment: Segment,
    log: Vec<Undo>,
    /// One bit for each frozen word, set for exactly the entries of the log from `dirty_from` on.
    dirty: Vec<u64>,
    dirty_from: usize,
    /// Words reclaimed so far. With `top` it gives a count of allocation that no collection changes.
    freed: usize,
    /// The count of allocation at which the heap's budget is next checked.
    audit_at: usize,
    stress: bool,
}

impl Heap {
    pub fn new(budget: usize, stress: bool) -> Heap {
        let mut heap = Heap {
            words: vec![0; GLOBALS + 2 * NURSERY],
            top: GLOBALS,
            limit: 0,
            segment: Segment { frozen: GLOBALS, log: 0, collect_at: 0, tidy_at: 0 },
            log: Vec::new(),
            dirty: vec![0; GLOBALS / 64],
            dirty_from: 0,
            freed: 0,
            audit_at: GLOBALS + budget,
            stress,
        };
        heap.collect_after(NURSERY);
        heap
    }

    #[inline(always)]
    pub fn frozen(&self) -> usize {
        self.segment.frozen
    }

    pub fn class_of(&self, object: Ref) -> ClassId {
        ClassId(self.words[object.address()] as u32)
    }

    pub fn length(&self, array: Ref) -> usize {
        self.words[array.address() + 1] as usize
    }

    /// Takes zeroed words, growing the arena if need be. Never collects.
    #[inline]
    pub fn allocate(&mut self, class: ClassId, words: usize) -> Ref {
        let address = self.top;
        self.top += words;
        self.fit(self.top);
        self.words[address] = class.0.into();
        Ref::at(address)
    }

    #[inline]
    fn fit(&mut self, words: usize) {
        if words > self.words.len() {
            let roomy = words + words / 16;
            self.words.reserve_exact(roomy - self.words.len());
            self.words.resize(roomy, 0);
        }
    }

    pub fn store(&mut self, address: usize, value: u64, is_ref: bool) {
        self.will_write(address, is_ref);
        self.words[address] = value;
    }

    #[inline(always)]
    pub fn will_write(&mut self, address: usize, is_ref: bool) {
        if address < self.segment.frozen && self.dirty[address / 64] & (1 << (address % 64)) == 0 {
            self.record(address, is_ref);
        }
    }

    pub fn will_write_all(&mut self, addresses: Range<usize>, is_ref: bool) {
        if addresses.start < self.segment.frozen {
            addresses.for_each(|address| self.will_write(address, is_ref));
        }
    }

    /// Whether a frozen word can be written without a new entry in the log.
    #[inline(always)]
    pub fn is_logged(&self, address: usize) -> bool {
        self.dirty.get(address / 64).is_some_and(|bits| bits & (1 << (address % 64)) != 0)
    }

    fn record(&mut self, address: usize, is_ref: bool) {
        self.dirty[address / 64] |= 1 << (address % 64);
        self.log.push(Undo { address: address as u32, is_ref, old: self.words[address] });
    }

    /// The frozen words written since the last checkpoint; a word may be named more than once.
    pub fn written(&self) -> &[Undo] {
        &self.log[self.segment.log..]
    }

    /// The words of an array's elements, read as `T`s, with any padding.
    pub fn view<T: Element>(&self, words: Range<usize>) -> &[T] {
        let words = &self.words[words];
        // SAFETY: the same bytes, and `Element` promises that they are aligned and valid.
        unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), size_of_val(words) / size_of::<T>()) }
    }

    /// The caller has logged what it will write.
    pub fn view_mut<T: Element>(&mut self, words: Range<usize>) -> &mut [T] {
        let words = &mut self.words[words];
        // SAFETY: as in `view`.
        unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), size_of_val(words) / size_of::<T>()) }
    }

    pub fn wants_collection(&self, words: usize) -> bool {
        self.stress || self.top + words > self.segment.collect_at
    }

    /// By how many words an allocation would pass the next audit.
    pub fn past_audit(&self, words: usize) -> usize {
        (self.top + self.freed + words).saturating_sub(self.audit_at)
    }

    pub fn audit_after(&mut self, words: usize) {
        self.audit_at = self.top + self.freed + words;
        self.set_limit();
    }

    fn collect_after(&mut self, words: usize) {
        self.segment.collect_at = self.top + words;
        self.set_limit();
    }

    fn set_limit(&mut self) {
        let limit = self.segment.collect_at.min(self.audit_at.saturating_sub(self.freed));
        self.limit = if self.stress { 0 } else { limit };
        self.fit(self.limit);
    }

    /// Replaces the young objects by their survivors. The pause before the next collection follows this one's work.
    pub fn keep_only(&mut self, survivors: &[u64], roots: usize, budget: usize) {
        let (frozen, top) = (self.segment.frozen, self.segment.frozen + survivors.len());
        self.words[frozen..top].copy_from_slice(survivors);
        self.words[top..self.top].fill(0);
        self.freed += self.top - top;
        self.top = top;
        self.collect_after((3 * (survivors.len() + roots)).min(budget / 2).max(NURSERY));
    }

    fn clear_dirty(&mut self) {
        for undo in &self.log[self.dirty_from..] {
            self.dirty[undo.address as usize / 64] = 0;
        }
        self.dirty_from = self.log.len();
    }

    /// Freezes every object.
    pub fn mark(&mut self) -> Mark {
        let mark = Mark {
            top: self.top,
            log: self.log.len(),
            freed: self.freed,
            audit_at: self.audit_at,
            outer: self.segment,
        };
        self.clear_dirty();
        if self.dirty.len() * 64 < self.top {
            self.dirty.resize(self.top.div_ceil(64), 0);
        }
        self.open_segment();
        mark
    }

    fn open_segment(&mut self) {
        self.segment = Segment { frozen: self.top, log: self.log.len(), collect_at: 0, tidy_at: 0 };
        self.collect_after(NURSERY);
    }

    pub fn rollback(&mut self, mark: &Mark) {
        self.clear_dirty();
        for undo in self.log.drain(mark.log..).rev() {
            self.words[undo.address as usize] = undo.old;
        }
        self.dirty_from = mark.log;
        self.words[mark.top..self.top].fill(0);
        (self.top, self.freed, self.audit_at) = (mark.top, mark.freed, mark.audit_at);
        self.open_segment();
    }

    /// Thaws what `mark` froze, and joins what was logged since to the segment before.
    pub fn release(&mut self, mark: &Mark) {
        self.clear_dirty();
        self.segment = mark.outer;
        let tidy = self.log.len() > self.segment.tidy_at;
        let from = if tidy { self.segment.log } else { mark.log };
        let mut kept = from;
        for index in from..self.log.len() {
            let undo = self.log[index];
            let address = undo.address as usize;
            // The first entry for a word has its oldest value.
            if address < self.segment.frozen && !self.is_logged(address) {
                self.dirty[address / 64] |= 1 << (address % 64);
                self.log[kept] = undo;
                kept += 1;
            }
        }
        self.log.truncate(kept);
        self.dirty_from = from;
        if tidy {
            self.segment.tidy_at = kept + (kept - from) + 1024;
        }
        self.set_limit();
    }
}
