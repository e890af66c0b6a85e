//! Telling the failures that a program copes with from the one that it dies of.

use brvm_bytecode::{Fault, SiteId};
use brvm_runtime::{Action, Checkpoint, Event, Stop, Throwable};
use hashbrown::HashMap;

use crate::Model;
use crate::machine::Machine;
use crate::monitor::Interrupted;

/// Whether the handler that would catch the failure asks for its kind, which makes it intended control flow.
pub(crate) fn is_expected(machine: &mut Machine, stop: &Stop) -> bool {
    let Some((caught, _)) = machine.vm.handler() else { return false };
    let is_exact = stop.throwable.is_some_and(|thrown| machine.vm.class_of(thrown) == caught);
    let broad = ["java.lang.Throwable", "java.lang.Exception", "java.lang.RuntimeException", "java.lang.Error"];
    is_exact || !broad.into_iter().any(|name| machine.vm.class_named(name).is_ok_and(|class| class == caught))
}

/// The uncaught throwable of a lap with repair off.
pub(crate) struct Death {
    throwable: Throwable,
    /// The sites at which the VM raised an exception, in order.
    raised: Vec<SiteId>,
}

impl Death {
    /// `None` where nothing can have been survived on the way. Call it before the VM runs again.
    pub fn of(machine: &mut Machine, event: &Event) -> Option<Death> {
        let Event::Threw(thrown) = *event else { return None };
        let raised = machine.vm.raised_sites().to_vec();
        if raised.len() < 2 && !machine.build.models.contains(&Model::Exception) {
            return None;
        }
        let mut throwable = machine.vm.throwable(thrown);
        if &*throwable.class_name == "java.lang.ExceptionInInitializerError" {
            throwable = *throwable.cause?;
        }
        Some(Death { throwable, raised })
    }

    fn passes_through(&self, machine: &mut Machine, stop: &Stop) -> bool {
        let Some(thrown) = stop.throwable.filter(|_| matches!(stop.fault, Fault::Exception)) else {
            return self.throwable.site == Some(stop.site);
        };
        machine.vm.class_of(thrown) == self.throwable.class
            && machine.vm.throwable(thrown).trace == self.throwable.trace
    }

    /// The ids of the points whose exception the program caught before it died of another failure of a chosen model,
    /// or of any null. Plays the lap again from its first stop, deciding nothing.
    pub fn survived(&self, machine: &mut Machine, first_stop: Checkpoint) -> Result<Vec<String>, Interrupted> {
        machine.vm.rollback(first_stop);
        machine.vm.set_repair(true);
        let mut caught = HashMap::new();
        let (mut fatal_sites, mut last_fatal) = (Vec::new(), None);
        let mut stop = machine.vm.stop();
        while let Some(here) = stop {
            let handler = machine.vm.handler();
            if self.passes_through(machine, &here) {
                fatal_sites.extend(Some(here.site).filter(|site| !fatal_sites.contains(site)));
                last_fatal = Some((caught.len(), handler));
            } else if let Some(handler) = handler {
                let order = caught.len();
                caught.entry((here.site, handler)).or_insert(order);
            }
            stop = match machine.vm.resume(Action::Throw) {
                _ if machine.monitor.interrupted() => return Err(Interrupted),
                Event::Stopped(next) => Some(next),
                _ => None,
            };
        }
        let is_null = self.throwable.site.is_some() && &*self.throwable.class_name == "java.lang.NullPointerException";
        let earlier = self.raised.split(|&site| Some(site) == self.throwable.site).next().unwrap_or_default();
        caught.retain(|&(site, handler), order| match last_fatal {
            // A handler that the fatal exception gets past, such as JUnit's, has coped with nothing.
            Some((before, passed)) => *order < before && Some(handler) != passed,
            None => is_null && earlier.contains(&site),
        });
        let id = |site: SiteId| machine.compiler.point(site).id.clone();
        let fatal: Vec<_> = fatal_sites.into_iter().map(id).collect();
        Ok(caught.into_keys().map(|(site, _)| id(site)).filter(|point| !fatal.contains(point)).collect())
    }
}
