//! Making the exceptions that the VM throws, and finding the handler of any exception.

use std::rc::Rc;

use brvm_bytecode::{Access, ClassId, Code, Handler, MethodId, Pc, Reg, SiteId};
use hashbrown::HashMap;

use crate::classes::Global;
use crate::frames::Purpose;
use crate::link::Ip;
use crate::slow::FAILED;
use crate::vm::Flow;
use crate::{Event, Outcome, Ref, Vm, Word, unsupported};

const FAULTS: &str = "brvm.vm.Faults";

/// What has been looked up in order to make exceptions.
#[derive(Default)]
pub(crate) struct Makers {
    /// By the name of a method of `Faults`, or of an exception's class.
    entries: HashMap<&'static str, Ip>,
    null_messages: HashMap<SiteId, Rc<str>>,
}

/// Where the JDK would say that a class comes from.
fn home(name: &str) -> &'static str {
    let element = name.trim_start_matches('[');
    let is_array = element.len() < name.len();
    let in_base =
        if is_array { element.len() == 1 || element.starts_with("Ljava.") } else { name.starts_with("java.") };
    if in_base { "module java.base of loader 'bootstrap'" } else { "unnamed module of loader 'app'" }
}

impl Vm {
    fn maker(&mut self, name: &'static str, find: fn(&mut Vm, &'static str) -> Outcome<MethodId>) -> Outcome<Ip> {
        if let Some(&entry) = self.makers.entries.get(name) {
            return Ok(entry);
        }
        let method = find(self, name)?;
        let entry = self.entry(method)?;
        self.makers.entries.insert(name, entry);
        Ok(entry)
    }

    fn find_fault(&mut self, name: &'static str) -> Outcome<MethodId> {
        let faults = self.class_named(FAULTS)?;
        self.loader.find_method(faults, name, 1).ok_or_else(|| unsupported(format!("{FAULTS}.{name}")))
    }

    fn find_constructor(&mut self, name: &'static str) -> Outcome<MethodId> {
        let (class, string) = (self.class_named(name)?, self.class_named("java.lang.String")?);
        let members = self.loader.members(class);
        let constructor = members.constructors.iter().find(|&&id| self.loader.signature(id).params == [string]);
        let &constructor = constructor.ok_or_else(|| unsupported(format!("new {name}(String)")))?;
        Ok(self.loader.accessor(Access::Invoke(constructor)))
    }

    /// Whether there is a frame to throw in, other than one that is itself making an exception.
    pub(crate) fn can_raise(&self) -> bool {
        let raising = self.state.pending.iter().filter(|pending| matches!(pending.purpose, Purpose::Raise(_)));
        !self.state.pending.is_empty() && raising.count() < 2
    }

    /// Throws what a method of `Faults` makes of the message.
    pub(crate) fn raise(&mut self, fault: &'static str, message: Option<&str>, site: Option<SiteId>) -> Flow {
        let message = message.map(|text| self.new_text(text)).transpose();
        // With no room even for the message, the lap ends.
        let message = message.map_err(|_| Event::Budget(crate::Budget::Heap))?;
        self.raise_from(fault, message, site)
    }

    fn raise_from(&mut self, fault: &'static str, argument: Option<Ref>, site: Option<SiteId>) -> Flow {
        let entry = self.maker(fault, Vm::find_fault)?;
        Ok(self.push_frame(entry, &[argument.into_word()], Purpose::Raise(site))?)
    }

    /// Throws a library exception, made by its constructor that takes a `String`.
    pub(crate) fn raise_named(&mut self, class: &'static str, message: Option<&str>) -> Flow {
        let entry = self.maker(class, Vm::find_constructor)?;
        let message = message.map(|text| self.new_text(text)).transpose()?;
        let object = self.class_named("java.lang.Object")?;
        let args = self.new_ref_array(object, &[message])?;
        Ok(self.push_frame(entry, &[0, args.word()], Purpose::Raise(None))?)
    }

    pub(crate) fn raise_null(&mut self, site: Option<SiteId>) -> Flow {
        let messages = &mut self.makers.null_messages;
        let message = site.map(|id| messages.entry(id).or_insert_with(|| self.loader.null_message(id).into()).clone());
        self.raise("nullPointer", message.as_deref().filter(|text| !text.is_empty()), site)
    }

    pub(crate) fn raise_bad_cast(&mut self, object: Ref, to: ClassId) -> Flow {
        let (from, to) = (self.class(self.class_of(object)).name.clone(), self.class(to).name.clone());
        let homes = match (home(&from), home(&to)) {
            (one, other) if one == other => format!("{from} and {to} are in {one}"),
            (one, other) => format!("{from} is in {one}; {to} is in {other}"),
        };
        self.raise("classCast", Some(&format!("class {from} cannot be cast to class {to} ({homes})")), None)
    }

    pub(crate) fn raise_bad_store(&mut self, value: Ref) -> Flow {
        let name = self.class(self.class_of(value)).name.clone();
        self.raise("arrayStore", Some(&name), None)
    }

    /// Throws what a maker has returned, noting in it the site that failed.
    pub(crate) fn throw_made(&mut self, result: u64, site: Option<SiteId>) -> Flow {
        let throwable = Ref::from_word(result).ok_or_else(|| unsupported(format!("a null from {FAULTS}")))?;
        if let Some(site) = site {
            if let Some(offset) = self.field_offset(self.class_of(throwable), "site") {
                self.set_field(throwable, offset, site.0 as i32 + 1);
            }
            if !self.state.raised.contains(&site) {
                self.state.raised.push(site);
            }
        }
        self.unwind(throwable)
    }

    /// The distinct sites at which the VM has raised an exception in this lap, in order.
    pub fn raised_sites(&self) -> &[SiteId] {
        &self.state.raised
    }

    /// The handlers that take an exception of this class at an instruction, in order.
    pub(crate) fn handlers_for<'a>(
        &mut self,
        code: &'a Code,
        pc: Pc,
        class: ClassId,
    ) -> impl Iterator<Item = &'a Handler> {
        let covering = code.handlers.iter().filter(move |handler| (handler.start..handler.end).contains(&pc));
        covering.filter(move |handler| handler.class.is_none_or(|caught| self.is_subclass(class, caught)))
    }

    /// Throws at the current position.
    pub(crate) fn unwind(&mut self, throwable: Ref) -> Flow {
        self.unwind_from(throwable, true)
    }

    /// Unless `may_stop`, the exception has already had its stop in the innermost frame.
    pub(crate) fn unwind_from(&mut self, throwable: Ref, mut may_stop: bool) -> Flow {
        let class = self.class_of(throwable);
        let mut clobbered = Reg::MAX;
        loop {
            let (function, pc) = self.program.locate(self.state.at.ip);
            let function = function.clone();
            let handler = self.handlers_for(&function.code, pc, class).next();
            if may_stop && let Some(halt) = self.exception_halt(&function.code, pc, handler, throwable) {
                // The collector takes the frame for one that has not yet made its call.
                (clobbered..function.code.registers).for_each(|register| self.set_register(register, 0));
                match self.standing_action(halt) {
                    Some(crate::Action::Throw) => {}
                    action => return self.halt_or_apply(halt, action),
                }
            }
            if let Some(handler) = handler {
                self.set_register(handler.register, throwable.word());
                self.state.at.ip = function.start + handler.target;
                return Ok(());
            }
            may_stop = true;
            if let Some((call, window)) = self.call_of(self.state.at) {
                (self.state.at, clobbered) = (call, window);
                continue;
            }
            clobbered = Reg::MAX;
            match self.pop_pending() {
                Purpose::Entry => return Err(Event::Threw(throwable).into()),
                Purpose::Thunk(halt, _) => return self.throw_original(halt),
                Purpose::Initialise(failed) => {
                    let flag = self.globals.address(Global::Initialisation(failed))?;
                    self.heap.store(flag as usize, FAILED, false);
                    if !self.is_instance_of_named(throwable, "java.lang.Error") {
                        return self.raise_from("initializerFailed", Some(throwable), None);
                    }
                }
                Purpose::Raise(_) | Purpose::TailCall => {}
            }
        }
    }
}
