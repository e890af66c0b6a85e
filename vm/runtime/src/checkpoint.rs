//! Saving the state and going back to it, at a cost that follows the stack's depth and what has changed.

use crate::Vm;
use crate::heap::Mark;
use crate::vm::State;

/// Valid until it is released, or an earlier one is released or rolled back to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Checkpoint {
    depth: usize,
    serial: u64,
}

pub(crate) struct Saved {
    serial: u64,
    state: State,
    stack: Vec<u64>,
    heap: Mark,
    interned: usize,
    pub output: [usize; 2],
}

impl Vm {
    /// Saves the state, between calls or at a stop. Checkpoints nest.
    pub fn checkpoint(&mut self) -> Checkpoint {
        // Garbage that is frozen stays, so laps that each keep their state would otherwise pile it up.
        if self.heap.wants_collection(0) {
            self.collect();
        }
        self.save()
    }

    pub(crate) fn save(&mut self) -> Checkpoint {
        self.checkpoints_taken += 1;
        self.checkpoints.push(Saved {
            serial: self.checkpoints_taken,
            state: self.state.clone(),
            stack: self.stack[..self.stack_top()].to_vec(),
            heap: self.heap.mark(),
            interned: self.interned.count(),
            output: self.world.captured.each_ref().map(Vec::len),
        });
        Checkpoint { depth: self.checkpoints.len() - 1, serial: self.checkpoints_taken }
    }

    fn drop_after(&mut self, checkpoint: Checkpoint) {
        let held = self.checkpoints.get(checkpoint.depth).is_some_and(|saved| saved.serial == checkpoint.serial);
        assert!(held, "the checkpoint is no longer held");
        self.checkpoints.truncate(checkpoint.depth + 1);
    }

    /// Goes back to a checkpoint, which stays valid. Later ones are dropped.
    pub fn rollback(&mut self, to: Checkpoint) {
        self.drop_after(to);
        let saved = &self.checkpoints[to.depth];
        self.state.clone_from(&saved.state);
        self.stack[..saved.stack.len()].copy_from_slice(&saved.stack);
        self.heap.rollback(&saved.heap);
        self.interned.truncate(saved.interned);
        for (captured, length) in self.world.captured.iter_mut().zip(saved.output) {
            captured.truncate(length);
        }
    }

    /// Drops a checkpoint and the later ones, and keeps the present state.
    pub fn release(&mut self, checkpoint: Checkpoint) {
        self.drop_after(checkpoint);
        self.heap.release(&self.checkpoints[checkpoint.depth].heap);
        self.checkpoints.pop();
    }
}
