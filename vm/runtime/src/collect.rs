//! The collector, and the audit of the heap's budget.
//!
//! When a collection happens depends on checkpoints, so no program may be able to tell. The budget is therefore
//! checked apart from it, at points that only the amount allocated so far decides.

use crate::classes::Classes;
use crate::heap::{ARRAY_HEADER, Ref};
use crate::{Abort, Budget, Outcome, Vm};

/// In place of a class: the object has been copied, and the header's upper half says where to.
const MOVED: u32 = u32::MAX;
/// Words that a program may still allocate after an audit has failed, to make and handle the error.
const GRACE: usize = 1 << 14;

/// Copies young objects breadth first. They are given the addresses that they will have once copied back.
struct Evacuation<'a> {
    words: &'a mut [u64],
    classes: &'a Classes,
    frozen: usize,
    survivors: &'a mut Vec<u64>,
}

impl Evacuation<'_> {
    #[inline(always)]
    fn forward(&mut self, reference: u64) -> u64 {
        let address = reference as usize;
        if address < self.frozen {
            return reference;
        }
        let header = self.words[address];
        if header as u32 == MOVED {
            return header >> 32;
        }
        let moved = (self.frozen + self.survivors.len()) as u64;
        let size = self.classes.size_of(&self.words[address..]);
        self.survivors.extend_from_slice(&self.words[address..address + size]);
        self.words[address] = moved << 32 | u64::from(MOVED);
        moved
    }

    fn scan(&mut self) {
        let classes = self.classes;
        let mut next = 0;
        while next < self.survivors.len() {
            let info = &classes.table[self.survivors[next] as u32 as usize];
            let size = classes.size_of(&self.survivors[next..]);
            if info.holds_references() {
                for at in next + ARRAY_HEADER..next + size {
                    self.survivors[at] = self.forward(self.survivors[at]);
                }
            }
            for &offset in &info.reference_fields {
                let at = next + 1 + usize::from(offset);
                self.survivors[at] = self.forward(self.survivors[at]);
            }
            next += size;
        }
    }
}

impl Vm {
    /// A safe point: collects and audits as needed before `words` are allocated. Every [`Ref`] becomes invalid.
    #[inline]
    pub(crate) fn make_room(&mut self, words: usize) -> Outcome<()> {
        if self.heap.top + words <= self.heap.limit {
            return Ok(());
        }
        if self.heap.past_audit(words) > 0 {
            self.audit(words)?;
        }
        if self.heap.wants_collection(words) {
            self.collect();
        }
        Ok(())
    }

    fn audit(&mut self, words: usize) -> Outcome<()> {
        let Some(room) = self.heap_budget.checked_sub(self.reachable_words() + words) else {
            self.heap.audit_after(GRACE);
            return Err(Abort::Budget(Budget::Heap));
        };
        // A nearly full heap may overshoot a little rather than be traced at every allocation.
        self.heap.audit_after(words + room.max(self.heap_budget / 8));
        Ok(())
    }

    pub(crate) fn collect(&mut self) {
        let slots = self.reference_slots();
        let written = self.heap.written().iter().filter(|undo| undo.is_ref);
        // All are read before any is updated, because a word may be logged twice.
        let old: Vec<(usize, u64)> =
            written.map(|undo| (undo.address as usize, self.heap.words[undo.address as usize])).collect();
        let roots = slots.len() + self.heap.written().len();

        self.survivors.clear();
        let frozen = self.heap.frozen();
        let mut evacuation =
            Evacuation { words: &mut self.heap.words, classes: &self.classes, frozen, survivors: &mut self.survivors };
        for slot in slots {
            self.stack[slot] = evacuation.forward(self.stack[slot]);
        }
        for (address, reference) in old {
            evacuation.words[address] = evacuation.forward(reference);
        }
        for root in self.state.roots().chain(self.interned.roots()) {
            *root = Ref::at(evacuation.forward(root.word()) as usize);
        }
        evacuation.scan();
        self.heap.keep_only(&self.survivors, roots, self.heap_budget);
    }

    /// The size of all that the program can reach, frozen or not.
    fn reachable_words(&mut self) -> usize {
        let mut work: Vec<u64> = self.reference_slots().into_iter().map(|slot| self.stack[slot]).collect();
        work.extend(self.globals.references().map(|address| self.heap.words[address]));
        work.extend(self.state.roots().chain(self.interned.roots()).map(|root| root.word()));

        let mut seen = vec![0u64; self.heap.top / 64 + 1];
        let mut total = 0;
        while let Some(reference) = work.pop() {
            let address = reference as usize;
            if address == 0 || seen[address / 64] & (1 << (address % 64)) != 0 {
                continue;
            }
            seen[address / 64] |= 1 << (address % 64);
            let object = &self.heap.words[address..];
            let (info, size) = (&self.classes.table[object[0] as u32 as usize], self.classes.size_of(object));
            total += size;
            if info.holds_references() {
                work.extend(object[ARRAY_HEADER..size].iter().filter(|&&element| element != 0));
            }
            work.extend(info.reference_fields.iter().map(|&offset| object[1 + usize::from(offset)]));
        }
        total
    }

    /// The places in the stack that hold references.
    fn reference_slots(&self) -> Vec<usize> {
        let mut slots = Vec::new();
        for activation in self.activations() {
            let (function, pc) = self.program.locate(activation.at.ip);
            let registers = function.references.at(&function.code, pc, &*self.loader);
            let own = registers.iter().take_while(|&&register| register < activation.window);
            slots.extend(own.map(|&register| activation.at.slot(register)));
        }
        slots
    }
}
