//! The slow path: one instruction that must load, log, collect, call a native or fail.
//!
//! Whether an instruction comes here often depends on caches, so it must cost the same steps as on the fast path.

use brvm_bytecode::{ClassId, Insn, Kind, Reg, Shape};

use crate::classes::{Global, small_box};
use crate::frames::{Position, Purpose, link_word};
use crate::heap::array_words;
use crate::link::OP_BYTES;
use crate::stops::Failure;
use crate::vm::Flow;
use crate::{Event, Outcome, Ref, Vm, Word, throw};

/// The flag of a class whose initialisation is under way or done. With one thread, nothing tells these apart.
pub(crate) const STARTED: u64 = 1;
pub(crate) const FAILED: u64 = 2;

/// The register that an instruction checks for null.
fn dereferenced(insn: Insn) -> Option<Reg> {
    use Insn::*;
    match insn {
        CallDirect { first, .. } | CallVirtual { first, .. } => Some(first),
        Throw { src } => Some(src),
        NullCheck { object } | GetField { object, .. } | GetFieldRef { object, .. } => Some(object),
        PutField { object, .. } | PutFieldRef { object, .. } => Some(object),
        Length { array, .. } | FillArray { array, .. } => Some(array),
        StringLength { string, .. } | StringCharAt { string, .. } => Some(string),
        _ => element_access(insn).map(|access| access.array),
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ElementAccess {
    array: Reg,
    index: Reg,
    /// The register that is written by a load, or read by a store.
    pub value: Reg,
    pub is_store: bool,
}

pub(crate) fn element_access(insn: Insn) -> Option<ElementAccess> {
    use Insn::*;
    match insn {
        LoadByte { dst, array, index }
        | LoadShort { dst, array, index }
        | LoadChar { dst, array, index }
        | Load32 { dst, array, index }
        | Load64 { dst, array, index }
        | LoadRef { dst, array, index } => Some(ElementAccess { array, index, value: dst, is_store: false }),
        Store8 { array, index, src }
        | Store16 { array, index, src }
        | Store32 { array, index, src }
        | Store64 { array, index, src }
        | StoreRef { array, index, src } => Some(ElementAccess { array, index, value: src, is_store: true }),
        _ => None,
    }
}

impl Vm {
    /// The linked instruction at the current position.
    #[inline]
    pub(crate) fn current(&self) -> Insn {
        self.program.ops[self.state.at.ip as usize].insn
    }

    pub(crate) fn advance(&mut self) -> Flow {
        self.state.at.ip += 1;
        Ok(())
    }

    /// Ends the current instruction with a result.
    pub(crate) fn produce(&mut self, dst: Reg, word: u64) -> Flow {
        self.set_register(dst, word);
        self.advance()
    }

    #[inline]
    pub(crate) fn step_slowly(&mut self) -> Flow {
        let Insn::Native { index } = self.current() else { return self.step_instruction() };
        self.make_room(0)?;
        let native = self.program.natives[index as usize].clone();
        let result = native(self)?;
        self.produce(0, result)
    }

    #[inline(never)]
    fn step_instruction(&mut self) -> Flow {
        let insn = self.current();
        if let Some(operand) = dereferenced(insn) {
            return match Ref::from_word(self.register(operand)) {
                Some(object) => self.dereference(object),
                None => self.fail(Failure::Null),
            };
        }
        match insn {
            Insn::Resume => self.resume_below(),
            Insn::CallStatic { dst, window, first, .. } => self.call_slowly(dst, window, self.register(first)),
            Insn::Trap { trap } => Err(Event::Trapped(trap).into()),
            Insn::Decline => match self.pop_pending() {
                Purpose::Thunk(halt, _) => self.throw_original(halt),
                _ => Err(Event::Declined.into()),
            },
            Insn::DivInt { .. } | Insn::RemInt { .. } | Insn::DivLong { .. } | Insn::RemLong { .. } => {
                self.fail(Failure::Arith)
            }
            Insn::String { string, .. } => self.fill_global(string.0),
            Insn::Class { class, .. } | Insn::Initialise { class } => self.fill_global(class.0),
            Insn::PutStatic { src, slot } | Insn::PutStaticRef { src, slot } => {
                self.heap.store(slot.index(), self.register(src), matches!(insn, Insn::PutStaticRef { .. }));
                self.advance()
            }
            Insn::CheckCast { src, class } => match Ref::from_word(self.register(src)) {
                Some(object) if !self.is_instance(object, class) => self.raise_bad_cast(object, class),
                _ => self.advance(),
            },
            Insn::InstanceOf { dst, src, class } => {
                let answer = Ref::from_word(self.register(src)).is_some_and(|object| self.is_instance(object, class));
                self.produce(dst, answer.into())
            }
            Insn::New { dst, class } => {
                let words = self.class_info(class).size;
                self.make_room(words as usize)?;
                let object = self.new_object(class)?;
                self.produce(dst, object.word())
            }
            Insn::NewArray { dst, length, class } => self.make_array(dst, class, &[self.register(length) as i32]),
            Insn::NewMultiArray { dst, first, count, class } => {
                let lengths: Vec<i32> = (first..first + count).map(|length| self.register(length) as i32).collect();
                self.make_array(dst, class, &lengths)
            }
            Insn::Concat { dst, first, count } => {
                let start = self.state.at.slot(first);
                let string = self.concat(start..start + usize::from(count))?;
                self.produce(dst, string.word())
            }
            Insn::Box { dst, a, kind } => {
                self.make_room(2)?;
                let value = self.register(a);
                let object = self.new_object(ClassId(self.classes.boxes[kind as usize]))?;
                self.set_field(object, 0, value as i64);
                if let Some(address) = small_box(kind, value) {
                    self.heap.store(address, object.word(), true);
                }
                self.produce(dst, object.word())
            }
            _ => unreachable!("{insn:?} has no slow path"),
        }
    }

    /// Runs the current instruction on this object, whatever its own operand holds.
    pub(crate) fn dereference(&mut self, object: Ref) -> Flow {
        let insn = self.current();
        if let Some(access) = element_access(insn) {
            return self.access_element(access, object, self.register(access.index) as i32);
        }
        match insn {
            Insn::CallDirect { dst, window, .. } | Insn::CallVirtual { dst, window, .. } => {
                self.call_slowly(dst, window, object.word())
            }
            Insn::Throw { .. } => self.unwind(object),
            Insn::NullCheck { .. } => self.advance(),
            Insn::GetField { dst, offset, .. } | Insn::GetFieldRef { dst, offset, .. } => {
                self.produce(dst, self.field::<i64>(object, offset).into_word())
            }
            Insn::PutField { offset, src, .. } => {
                self.set_field(object, offset, self.register(src) as i64);
                self.advance()
            }
            Insn::PutFieldRef { offset, src, .. } => {
                self.set_field(object, offset, Ref::from_word(self.register(src)));
                self.advance()
            }
            Insn::Length { dst, .. } => self.produce(dst, self.length(object) as u64),
            Insn::FillArray { data, .. } => {
                let code = self.program.locate(self.state.at.ip).0.code.clone();
                for (index, &value) in code.data[data as usize].iter().enumerate() {
                    self.store_element(object, index, value as u64);
                }
                self.advance()
            }
            Insn::StringLength { dst, .. } => self.produce(dst, self.chars(object).len() as u64),
            Insn::StringCharAt { dst, index, .. } => {
                let (chars, index) = (self.chars(object), self.register(index) as i32);
                let unit = usize::try_from(index).ok().and_then(|index| chars.get(index)).ok_or_else(|| {
                    throw("java.lang.StringIndexOutOfBoundsException", out_of_bounds(index, chars.len()))
                })?;
                self.produce(dst, unit.into_word())
            }
            _ => unreachable!("{insn:?} dereferences nothing"),
        }
    }

    pub(crate) fn access_element(&mut self, access: ElementAccess, array: Ref, index: i32) -> Flow {
        let Some(at) = usize::try_from(index).ok().filter(|&at| at < self.length(array)) else {
            return self.fail(Failure::Bounds { array, index });
        };
        if !access.is_store {
            return self.produce(access.value, self.load_element(array, at));
        }
        let word = self.register(access.value);
        if self.element_kind(array) == Kind::Ref
            && let Some(value) = Ref::from_word(word)
            && !self.can_store(array, value)
        {
            return self.raise_bad_store(value);
        }
        self.store_element(array, at, word);
        self.advance()
    }

    fn call_slowly(&mut self, dst: Reg, window: Reg, first: u64) -> Flow {
        let call = self.state.at;
        let base = call.slot(window) + 1;
        if base > self.stack_limit() {
            return self.raise("stackOverflow", None, None);
        }
        let entry = self.resolve_call(call.ip, first)?;
        self.stack[base] = first;
        self.stack[base - 1] = link_word((call.ip + 1) * OP_BYTES, window, dst);
        self.state.at = Position { ip: entry, base: base as u32 };
        self.state.steps += 1;
        Ok(())
    }

    /// Goes on after a frame that the runtime pushed has returned.
    fn resume_below(&mut self) -> Flow {
        let result = self.register(0);
        match self.pop_pending() {
            Purpose::Entry => Err(self.returned(result).into()),
            Purpose::Initialise(_) => Ok(()),
            Purpose::Raise(site) => self.throw_made(result, site),
            Purpose::TailCall => self.produce(0, result),
            Purpose::Thunk(halt, action) => self.apply_value(halt, action, result),
        }
    }

    /// Gives a global its value, so that the current instruction can be tried again.
    fn fill_global(&mut self, address: u32) -> Flow {
        match self.globals.owner(address) {
            Global::Literal(id) => {
                let string = self.intern_chars(&self.loader.string(id))?;
                self.heap.store(address as usize, string.word(), true);
            }
            Global::ClassObject(class) => drop(self.class_object(class)?),
            Global::Initialisation(class) => return self.initialise(class),
            Global::Static(_) | Global::StaticRef(_) => unreachable!("a static field starts with its value"),
        }
        Ok(())
    }

    /// Starts to initialise a class if that is needed (JLS 12.4.2). The current instruction runs afterwards.
    pub(crate) fn initialise(&mut self, class: ClassId) -> Flow {
        let flag = self.globals.address(Global::Initialisation(class))? as usize;
        match self.heap.words[flag] {
            STARTED => Ok(()),
            FAILED => {
                let message = format!("Could not initialize class {}", self.class(class).name);
                self.raise("noClassDef", Some(&message), None)
            }
            _ => {
                if let Some(entry) = self.initialiser(class)? {
                    self.push_frame(entry, &[], Purpose::Initialise(class))?;
                }
                self.heap.store(flag, STARTED, false);
                Ok(())
            }
        }
    }

    fn make_array(&mut self, dst: Reg, class: ClassId, lengths: &[i32]) -> Flow {
        if let Some(negative) = lengths.iter().find(|&&length| length < 0) {
            return self.raise("negativeArraySize", Some(&negative.to_string()), None);
        }
        let words = self.nested_words(class, lengths);
        self.make_room(words.min(self.heap_budget + 1))?;
        let array = self.nested_array(class, lengths)?;
        self.produce(dst, array.word())
    }

    pub(crate) fn component(&mut self, array: ClassId) -> ClassId {
        let Shape::Array { component, .. } = self.class(array).shape else { unreachable!("too many dimensions") };
        component
    }

    fn nested_words(&mut self, class: ClassId, lengths: &[i32]) -> usize {
        let (length, inner) = (lengths[0] as usize, &lengths[1..]);
        let own = array_words(length, self.class_info(class).shift);
        if inner.is_empty() {
            return own;
        }
        let component = self.component(class);
        self.nested_words(component, inner).saturating_mul(length).saturating_add(own)
    }

    fn nested_array(&mut self, class: ClassId, lengths: &[i32]) -> Outcome<Ref> {
        let (length, inner) = (lengths[0] as usize, &lengths[1..]);
        let array = self.allocate_array(class, length)?;
        if !inner.is_empty() {
            let component = self.component(class);
            for index in 0..length {
                let row = self.nested_array(component, inner)?;
                self.set_element(array, index, Some(row));
            }
        }
        Ok(array)
    }
}

pub(crate) fn out_of_bounds(index: i32, length: usize) -> String {
    format!("Index {index} out of bounds for length {length}")
}
