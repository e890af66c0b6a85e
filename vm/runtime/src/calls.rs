//! Finding what a call runs, and teaching the call to reach it on the fast path.
//!
//! A callee that only reads a field, writes one, gives a constant or does nothing runs in place, without a frame. It
//! cannot fail, and the call still costs its step and still overflows the stack, so no program can tell.

use brvm_bytecode::{ClassId, Insn, MethodId};

use crate::interpret::{Callee, Opcode};
use crate::link::{Ip, OP_BYTES};
use crate::{Outcome, Vm};

/// The operation that stands for a whole instance method, and its operand.
fn in_place(body: &[Insn]) -> Option<(Opcode, i32)> {
    use Insn::*;
    Some(match *body {
        [GetField { dst, object: 0, offset } | GetFieldRef { dst, object: 0, offset }, Return { src }, ..]
            if dst == src =>
        {
            (Opcode::Getter, offset.into())
        }
        [PutField { object: 0, offset, src: 1 } | PutFieldRef { object: 0, offset, src: 1 }, ReturnVoid, ..] => {
            (Opcode::Setter, offset.into())
        }
        [Const { dst, value }, Return { src }, ..] if dst == src => (Opcode::Constant, value),
        [ReturnVoid, ..] => (Opcode::Nothing, 0),
        _ => return None,
    })
}

impl Vm {
    /// The entry of what a call runs. `receiver` matters only to a virtual call.
    pub(crate) fn resolve_call(&mut self, call: Ip, receiver: u64) -> Outcome<Ip> {
        let insn = self.program.ops[call as usize].insn;
        let (opcode, class, entry) = match insn {
            Insn::CallStatic { method, .. } => (Opcode::CallStatic, None, self.entry(method)?),
            Insn::CallDirect { method, .. } => (Opcode::CallDirect, None, self.entry(method)?),
            Insn::CallVirtual { method: selector, .. } => {
                let class = ClassId(self.heap.words[receiver as usize] as u32);
                (Opcode::CallVirtual, Some(class.0), self.dispatch(class, selector)?)
            }
            _ => unreachable!("only a call has a callee"),
        };
        // A call keeps its first callee. Others are found in the class's table, which is nearly as quick.
        if self.program.opcode(call) == Opcode::Slow {
            let body = &self.program.locate(entry).0.code.insns;
            let with_frame = (opcode, (entry as i32 - call as i32) * OP_BYTES as i32);
            let (opcode, operand) = in_place(body).filter(|_| opcode != Opcode::CallStatic).unwrap_or(with_frame);
            let mask = if class.is_some() { u32::MAX } else { 0 };
            self.program.specialise(call, opcode, Callee { class: class.unwrap_or(0), mask, operand });
        }
        Ok(entry)
    }

    fn dispatch(&mut self, class: ClassId, selector: MethodId) -> Outcome<Ip> {
        let known = self.classes.table[class.index()].vtable.get(selector.index());
        if let Some(&offset) = known.filter(|&&offset| offset != 0) {
            return Ok(offset / OP_BYTES);
        }
        let entry = self.entry(self.loader.dispatch(class, self.program.selected[selector.index()]))?;
        let vtable = &mut self.classes.table[class.index()].vtable;
        vtable.resize(vtable.len().max(selector.index() + 1), 0);
        vtable[selector.index()] = entry * OP_BYTES;
        Ok(entry)
    }
}
