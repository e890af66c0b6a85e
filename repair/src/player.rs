//! Playing one lap along any sequence.

use std::sync::Arc;

use crate::catalog::Catalog;
use crate::machine::Machine;

pub(crate) struct Player {
    pub machine: Machine,
}

impl Player {
    pub fn new(machine: Machine, _catalog: Arc<Catalog>) -> Player {
        Player { machine }
    }

    pub fn vacate(&mut self) -> &mut Machine {
        self.machine.reset();
        &mut self.machine
    }
}
