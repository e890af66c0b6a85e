//! Calls, and the making of objects, arrays and strings.

use brvm_bytecode::{ClassId, Insn, Kind, Reg, Variable};

use super::Generator;
use super::operators::primitive_bits;
use super::places::write;
use crate::hir::{Call, CallMode, Constant, Expr, ExprKind, New};

/// A longer concatenation is joined in batches, to keep the frame small.
const MAX_JOINED_PARTS: usize = 64;

/// From this many constant elements on, an array is filled from a table.
const MIN_TABLE_ELEMENTS: usize = 3;

impl<'a> Generator<'a> {
    pub(super) fn call(&mut self, call: &'a Call, expr: &Expr, dst: Option<Reg>) {
        let rest = call.args.get(1..).unwrap_or_default();
        let first = call.args.first().map(|first| self.reference(first, call.site, &[rest], dst));
        if let Some(first) = first
            && let Some(key) = self.classes.native_key(call.method)
            && Insn::intrinsic(&key, 0, 0, 0).is_some()
        {
            let second = rest.first().map_or(first.register, |second| self.operand(second, None));
            let dst = dst.unwrap_or_else(|| self.frame.push());
            self.null_site(&first);
            let intrinsic = Insn::intrinsic(&key, dst, first.register, second);
            return intrinsic.into_iter().for_each(|insn| self.out.emit_at(expr.span, insn));
        }
        let window = self.window(rest);
        self.out.at = expr.span.start;
        if let CallMode::Static(class) = call.mode {
            self.out.initialise(class);
        }
        first.iter().for_each(|first| self.null_site(first));
        let dst = dst.filter(|_| expr.ty != Kind::Void).unwrap_or(window);
        let (first, method) = (first.map_or(window, |first| first.register), call.method);
        let insn = match call.mode {
            CallMode::Static(_) => Insn::CallStatic { dst, window, first, method },
            CallMode::Direct => Insn::CallDirect { dst, window, first, method },
            CallMode::Virtual => Insn::CallVirtual { dst, window, first, method },
        };
        self.out.emit(insn);
    }

    /// Opens a call's window above all that is live, and builds the arguments after the first in place.
    fn window(&mut self, rest: &'a [Expr]) -> Reg {
        let window = self.frame.push();
        self.frame.push();
        rest.iter().for_each(|argument| _ = self.push_value(argument));
        window
    }

    pub(super) fn new_object(&mut self, new: &'a New, object: Reg) {
        self.out.initialise(new.init.then_some(new.class));
        self.out.emit(Insn::New { dst: object, class: new.class });
        for (field, value) in &new.presets {
            let field = Variable::Field { object, offset: self.classes.field_offset(*field) };
            self.scoped(|this| {
                let src = this.operand(value, None);
                this.out.emit(write(field, value.ty, src));
            });
        }
        if let Some(method) = new.constructor {
            let window = self.window(&new.args);
            self.out.emit(Insn::CallDirect { dst: window, window, first: object, method });
        }
    }

    pub(super) fn new_array(&mut self, class: ClassId, lengths: &'a [Expr], dst: Reg) {
        let insn = if let [length] = lengths {
            Insn::NewArray { dst, length: self.operand(length, Some(dst)), class }
        } else {
            let first = self.frame.top();
            lengths.iter().for_each(|length| _ = self.push_value(length));
            Insn::NewMultiArray { dst, first, count: lengths.len() as u16, class }
        };
        self.out.emit(insn);
    }

    pub(super) fn array_of(&mut self, class: ClassId, kind: Kind, elements: &'a [Expr], array: Reg) {
        self.out.emit(Insn::Const { dst: array, value: elements.len() as i32 });
        self.out.emit(Insn::NewArray { dst: array, length: array, class });
        let has_table = elements.iter().filter_map(primitive_bits).count() >= MIN_TABLE_ELEMENTS;
        if has_table {
            self.out.emit(Insn::FillArray { array, data: self.out.data.len() as u32 });
            self.out.data.push(elements.iter().map(|element| primitive_bits(element).unwrap_or(0)).collect());
        }
        for (element, position) in elements.iter().zip(0..) {
            let is_there = matches!(element.kind, ExprKind::Constant(Constant::Null))
                || primitive_bits(element).is_some_and(|bits| has_table || bits == 0);
            if !is_there {
                self.scoped(|this| {
                    let (src, index) = (this.operand(element, None), this.frame.push());
                    this.out.emit(Insn::Const { dst: index, value: position });
                    this.out.emit(Insn::store(kind, array, index, src));
                });
            }
        }
    }

    pub(super) fn concat(&mut self, parts: &'a [Expr], dst: Reg) {
        let (first, level) = (self.frame.top(), self.frame.level());
        let mut count = 0;
        for part in parts {
            if usize::from(count) == MAX_JOINED_PARTS {
                self.frame.release(level);
                self.out.emit(Insn::Concat { dst: self.frame.push(), first, count });
                count = 1;
            }
            self.push_value(part);
            count += 1;
        }
        self.out.emit(Insn::Concat { dst, first, count });
    }
}
