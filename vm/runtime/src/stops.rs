//! Stopping at a site that can be repaired, trying thunks there, and applying an action.

use std::rc::Rc;

use brvm_bytecode::{ClassId, Code, Fault, Handler, Insn, MethodId, Pc, Repair, Site, SiteId, Thunk, Variable};
use smallvec::{SmallVec, smallvec};

use crate::classes::Global;
use crate::frames::Purpose;
use crate::slow::{element_access, out_of_bounds};
use crate::vm::Flow;
use crate::{Action, ArithResult, Event, Ref, Stop, Trial, Value, Vm};

/// What applying a decision costs, each time. It takes about as long as this many calls.
const STEPS_PER_DECISION: u64 = 10;

/// What went wrong at the current instruction.
#[derive(Clone, Copy)]
pub(crate) enum Failure {
    Null,
    Arith,
    Bounds { array: Ref, index: i32 },
    Exception(Ref),
}

impl Failure {
    pub fn root(&mut self) -> Option<&mut Ref> {
        match self {
            Failure::Bounds { array: object, .. } | Failure::Exception(object) => Some(object),
            Failure::Null | Failure::Arith => None,
        }
    }

    fn is(self, fault: Fault) -> bool {
        matches!(
            (self, fault),
            (Failure::Null, Fault::Null { .. })
                | (Failure::Arith, Fault::Arith)
                | (Failure::Bounds { .. }, Fault::Bounds)
                | (Failure::Exception(_), Fault::Exception)
        )
    }
}

/// A failure at a site that can be repaired.
#[derive(Clone, Copy)]
pub(crate) struct Halt {
    pub failure: Failure,
    site: SiteId,
    /// Into the sites of the method that failed.
    index: usize,
}

fn find_site(code: &Code, pc: Pc, failure: Failure) -> Option<(Halt, &Site)> {
    let mut sites = code.sites.iter().enumerate();
    let (index, site) = sites.find(|(_, site)| site.pcs.contains(&pc) && failure.is(site.fault))?;
    Some((Halt { failure, site: site.id, index }, site))
}

impl Vm {
    fn is_repairing(&self) -> bool {
        self.repair && !self.state.pending.last().is_some_and(|pending| pending.quiet)
    }

    /// The site of a halt in the innermost frame.
    fn site(&self, halt: Halt) -> (&Site, &Repair) {
        let site = &self.program.locate(self.state.at.ip).0.code.sites[halt.index];
        (site, site.repair.as_ref().expect("only a site with a repair halts"))
    }

    /// The current instruction cannot go on: stop, repeat a decision or throw.
    pub(crate) fn fail(&mut self, failure: Failure) -> Flow {
        let (function, pc) = self.program.locate(self.state.at.ip);
        match find_site(&function.code, pc, failure) {
            Some((halt, site)) if site.repair.is_some() && self.is_repairing() => {
                let action = self.standing_action(halt);
                self.halt_or_apply(halt, action)
            }
            found => self.throw_failure(failure, found.map(|(halt, _)| halt.site)),
        }
    }

    /// The halt for an exception that is about to leave a statement of the innermost frame, if it may be repaired.
    pub(crate) fn exception_halt(&mut self, code: &Code, pc: Pc, to: Option<&Handler>, thrown: Ref) -> Option<Halt> {
        if !self.is_repairing() {
            return None;
        }
        let (halt, site) = find_site(code, pc, Failure::Exception(thrown))?;
        let stays = to.is_some_and(|handler| site.pcs.contains(&handler.target));
        let mut is = |name| self.is_instance_of_named(thrown, name);
        let repairable = is("java.lang.RuntimeException")
            || is("java.lang.Error") && !is("java.lang.AssertionError") && !is("java.lang.VirtualMachineError");
        (site.repair.is_some() && !stays && repairable).then_some(halt)
    }

    pub(crate) fn standing_action(&mut self, halt: Halt) -> Option<Action> {
        let action = *self.state.standing.get(&halt.site)?;
        let expected = action != Action::Throw
            && self.class_thrown(halt.failure).is_some_and(|class| {
                // The stack need not be searched for a handler that no loaded method has.
                self.program.caught.contains(&class) && self.handler_of(class).is_some_and(|found| found.0 == class)
            });
        (!expected).then_some(action)
    }

    pub(crate) fn halt_or_apply(&mut self, halt: Halt, action: Option<Action>) -> Flow {
        if let Some(action) = action {
            return self.apply(halt, action);
        }
        self.state.halt = Some(halt);
        Err(Event::Stopped(self.describe(halt)).into())
    }

    fn describe(&self, halt: Halt) -> Stop {
        let (site, repair) = self.site(halt);
        let (function, _) = self.program.locate(self.state.at.ip);
        Stop {
            site: site.id,
            fault: site.fault,
            method: function.method.as_ref().expect("only a method has sites").0,
            can_skip: repair.skip.is_some(),
            can_leave: repair.leave.is_some(),
            throwable: if let Failure::Exception(throwable) = halt.failure { Some(throwable) } else { None },
        }
    }

    /// Where the VM is stopped, if it is; also after a rollback to a checkpoint that was taken at a stop.
    pub fn stop(&self) -> Option<Stop> {
        self.state.halt.map(|halt| self.describe(halt))
    }

    fn class_thrown(&mut self, failure: Failure) -> Option<ClassId> {
        let (slot, name) = match failure {
            Failure::Null => (0, "java.lang.NullPointerException"),
            Failure::Arith => (1, "java.lang.ArithmeticException"),
            Failure::Bounds { .. } => (2, "java.lang.ArrayIndexOutOfBoundsException"),
            Failure::Exception(throwable) => return Some(self.class_of(throwable)),
        };
        if self.classes.thrown[slot].is_none() {
            self.classes.thrown[slot] = self.class_named(name).ok();
        }
        self.classes.thrown[slot]
    }

    /// At a stop, the class named by the first `catch` that would take the exception, and its method.
    pub fn handler(&mut self) -> Option<(ClassId, MethodId)> {
        let class = self.class_thrown(self.state.halt?.failure)?;
        self.handler_of(class)
    }

    fn handler_of(&self, class: ClassId) -> Option<(ClassId, MethodId)> {
        for activation in self.activations() {
            let (function, pc) = self.program.locate(activation.at.ip);
            let covering = function.code.handlers.iter().filter(|handler| (handler.start..handler.end).contains(&pc));
            let mut named = covering.filter_map(|handler| handler.class);
            if let Some(caught) = named.find(|&caught| self.loader.is_subclass(class, caught)) {
                return Some((caught, function.method.as_ref()?.0));
            }
            // What leaves a class's initialiser is no longer the same exception.
            if matches!(activation.purpose, Some(Purpose::Initialise(_))) {
                break;
            }
        }
        None
    }

    /// Makes the site take this action, with no stop, for the rest of the lap. It still stops where the handler names
    /// exactly the exception's class, unless the action is to throw. A rollback undoes this.
    pub fn stand(&mut self, site: SiteId, action: Action) {
        Rc::make_mut(&mut self.state.standing).insert(site, action);
    }

    /// Applies an action at the stop, and runs on.
    ///
    /// # Panics
    /// If the VM is not stopped.
    pub fn resume(&mut self, action: Action) -> Event {
        let halt = self.state.halt.take().expect("only a stopped VM can resume");
        let applied = self.apply(halt, action);
        self.run(applied)
    }

    fn throw_failure(&mut self, failure: Failure, site: Option<SiteId>) -> Flow {
        match failure {
            Failure::Null => self.raise_null(site),
            Failure::Arith => self.raise("arithmetic", Some("/ by zero"), site),
            Failure::Bounds { array, index } => {
                self.raise("arrayIndex", Some(&out_of_bounds(index, self.length(array))), site)
            }
            Failure::Exception(throwable) => self.unwind_from(throwable, false),
        }
    }

    pub(crate) fn throw_original(&mut self, halt: Halt) -> Flow {
        self.throw_failure(halt.failure, Some(halt.site))
    }

    fn apply(&mut self, halt: Halt, action: Action) -> Flow {
        let Repair { skip, leave, .. } = *self.site(halt).1;
        if action != Action::Throw {
            self.state.steps += STEPS_PER_DECISION;
        }
        match (action, halt.failure) {
            (Action::Skip, _) if let Some(target) = skip => self.land(target),
            (Action::Leave(None), _) if leave.is_some() => self.apply_value(halt, action, 0),
            (Action::Leave(Some(thunk)), _) if leave.is_some() => self.start_thunk(halt, action, thunk),
            (Action::Use(thunk) | Action::UseAndStore(thunk), Failure::Null) => self.start_thunk(halt, action, thunk),
            (Action::DivideByOne, Failure::Arith) => self.divide(None),
            (Action::Result(result), Failure::Arith) => self.divide(Some(result)),
            (Action::FirstElement | Action::LastElement | Action::DefaultElement, Failure::Bounds { array, .. }) => {
                let access = element_access(self.current()).expect("only an element access is out of bounds");
                match (action, self.length(array)) {
                    (Action::DefaultElement, _) if access.is_store => self.advance(),
                    (Action::DefaultElement, _) => self.produce(access.value, 0),
                    (_, 0) => self.throw_original(halt),
                    (Action::FirstElement, _) => self.access_element(access, array, 0),
                    (_, length) => self.access_element(access, array, length as i32 - 1),
                }
            }
            _ => self.throw_original(halt),
        }
    }

    fn land(&mut self, target: Pc) -> Flow {
        let (function, pc) = self.program.locate(self.state.at.ip);
        self.state.at.ip = function.start + target;
        self.state.steps += u64::from(target <= pc);
        Ok(())
    }

    /// Ends a division by zero with the given result, or else as if the divisor were 1.
    fn divide(&mut self, result: Option<ArithResult>) -> Flow {
        let (dst, by_one, max) = match self.current() {
            Insn::DivInt { dst, a, .. } => (dst, self.register(a), i32::MAX as u64),
            Insn::DivLong { dst, a, .. } => (dst, self.register(a), i64::MAX as u64),
            Insn::RemInt { dst, .. } => (dst, 0, i32::MAX as u64),
            Insn::RemLong { dst, .. } => (dst, 0, i64::MAX as u64),
            other => unreachable!("{other:?} does not divide"),
        };
        let word = match result {
            None => by_one,
            Some(ArithResult::Zero) => 0,
            Some(ArithResult::One) => 1,
            Some(ArithResult::Max) => max,
        };
        self.produce(dst, word)
    }

    /// `None` if the thunk's variable is not in scope.
    fn thunk_arguments(&self, halt: Halt, thunk: Thunk) -> Option<SmallVec<[u64; 1]>> {
        let Some(wanted) = thunk.argument else { return Some(SmallVec::new()) };
        let &(_, register) = self.site(halt).1.locals.iter().find(|(local, _)| *local == wanted)?;
        Some(smallvec![self.register(register)])
    }

    /// At a stop for an index out of range, the array's length.
    pub fn bound(&self) -> Option<usize> {
        let Failure::Bounds { array, .. } = self.state.halt?.failure else { return None };
        Some(self.length(array))
    }

    /// At a stop, whether the variable that the thunk reads is in scope and assigned.
    pub fn has_argument(&self, thunk: Thunk) -> bool {
        self.state.halt.is_some_and(|halt| self.thunk_arguments(halt, thunk).is_some())
    }

    fn start_thunk(&mut self, halt: Halt, action: Action, thunk: Thunk) -> Flow {
        let Some(args) = self.thunk_arguments(halt, thunk) else { return self.throw_original(halt) };
        let entry = self.entry(thunk.method)?;
        Ok(self.push_frame(entry, &args, Purpose::Thunk(halt, action))?)
    }

    /// Ends an action, now that it has its value.
    pub(crate) fn apply_value(&mut self, halt: Halt, action: Action, word: u64) -> Flow {
        let (&Site { fault, .. }, &Repair { leave, .. }) = self.site(halt);
        if let (Action::Leave(_), Some(leave)) = (action, leave) {
            if let Some(register) = leave.value {
                self.set_register(register, word);
            }
            return self.land(leave.target);
        }
        let (Fault::Null { operand, temporary, variable }, Some(value)) = (fault, Ref::from_word(word)) else {
            return self.throw_original(halt);
        };
        if matches!(action, Action::UseAndStore(_)) {
            match variable {
                Some(Variable::Local(register)) => self.set_register(register, word),
                Some(Variable::Static(slot)) => {
                    let address = self.globals.address(Global::StaticRef(slot))?;
                    self.heap.store(address as usize, word, true);
                }
                Some(Variable::Field { object, offset }) if let Some(object) = self.holder(object) => {
                    self.set_field(object, offset, Some(value));
                }
                Some(Variable::Element { array, index })
                    if let Some(array) = self.holder(array)
                        && self.register(index) < self.length(array) as u64 =>
                {
                    if !self.can_store(array, value) {
                        return self.raise_bad_store(value);
                    }
                    self.set_element(array, self.register(index) as usize, Some(value));
                }
                _ => return self.throw_original(halt),
            }
        }
        if temporary {
            self.set_register(operand, word);
        } else if matches!(self.current(), Insn::GetFieldRef { .. } | Insn::LoadRef { .. }) {
            let slot = self.state.at.slot(operand);
            self.state.substitutes.retain(|&(other, _)| other != slot);
            self.state.substitutes.push((slot, value));
        }
        self.dereference(value)
    }

    /// The object or array that a null was read from. If its register is null, a replacement stood in for it.
    fn holder(&self, register: u16) -> Option<Ref> {
        let slot = self.state.at.slot(register);
        let substitute = || self.state.substitutes.iter().find(|entry| entry.0 == slot).map(|entry| entry.1);
        Ref::from_word(self.stack[slot]).or_else(substitute)
    }

    /// Runs a thunk at the stop with repair off, lets `read` look at how it ended, and undoes everything.
    fn try_thunk<T>(&mut self, thunk: Thunk, max_steps: u64, read: impl FnOnce(&mut Vm, Event) -> T) -> T {
        let Some(args) = self.state.halt.and_then(|halt| self.thunk_arguments(halt, thunk)) else {
            return read(self, Event::Declined);
        };
        let before = self.save();
        self.state.max_steps = self.state.steps.saturating_add(max_steps);
        let entered = self.enter(thunk.method, &args);
        let event = self.run(entered);
        let result = read(self, event);
        self.rollback(before);
        self.release(before);
        result
    }

    /// At a stop, whether a thunk completes within its own budget. Leaves no trace.
    pub fn trial(&mut self, thunk: Thunk, max_steps: u64) -> Trial {
        self.try_thunk(thunk, max_steps, |_, event| match event {
            Event::Returned(value) => Trial::Value { null: value == Value::Object(None) },
            other => Trial::Failed(other),
        })
    }

    /// At a stop, what the static method `String show(Object)` makes of a thunk's reference. Leaves no trace.
    pub fn trial_text(&mut self, thunk: Thunk, show: MethodId, max_steps: u64) -> Option<String> {
        self.try_thunk(thunk, max_steps, |vm, event| {
            let Event::Returned(Value::Object(value)) = event else { return None };
            let entered = vm.enter(show, &[value.map_or(0, Ref::word)]);
            let Event::Returned(Value::Object(text)) = vm.run(entered) else { return None };
            text.map(|text| vm.text(text))
        })
    }
}
