//! A set of variables, by number.

use smallvec::{SmallVec, smallvec};

/// Sets that are combined have the same capacity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Bits(SmallVec<[u64; 2]>);

impl Bits {
    pub fn none(capacity: usize) -> Bits {
        Bits(smallvec![0; capacity.div_ceil(64)])
    }

    pub fn all(capacity: usize) -> Bits {
        Bits(smallvec![u64::MAX; capacity.div_ceil(64)])
    }

    pub fn contains(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 != 0
    }

    pub fn insert(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }

    pub fn remove(&mut self, index: usize) {
        self.0[index / 64] &= !(1 << (index % 64));
    }

    pub fn unite(&mut self, other: &Bits) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word |= other);
    }

    pub fn intersect(&mut self, other: &Bits) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word &= other);
    }
}
