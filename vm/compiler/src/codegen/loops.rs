//! Loops: rotated so that a round takes one branch, with what cannot change worked out ahead.

use brvm_bytecode::{Insn, Kind, Operand, Reg};

use super::Generator;
use super::assembly::{Item, Mark};
use super::exits::Target;
use super::operators::{immediate_form, primitive_bits, small_constant};
use crate::flow::walk::Node;
use crate::hir::{Comparison, Expr, ExprKind, Label, Stmt};

/// Each costs an instruction even if the loop never gets to use it.
const MAX_HOISTED_CONSTANTS: usize = 8;

impl<'a> Generator<'a> {
    pub(super) fn repetition(
        &mut self,
        label: Label,
        condition: Option<&'a Expr>,
        update: &'a [Expr],
        body: &'a Stmt,
        test_first: bool,
    ) {
        let (next, test, end) = (self.out.label(), self.out.label(), self.out.label());
        let mut bound = None;
        if let Some(condition) = condition.filter(|_| test_first) {
            self.out.at = condition.span.start;
            bound = self.fixed_bound(condition, update, body);
            if let Some((a, b)) = bound {
                self.out.emit(Insn::IfLe { a: b, b: a, target: end });
            } else if Node::Expr(condition).any(&mut |node| matches!(node, Node::Stmt(_))) {
                // A condition with statements in it is not copied, for it may hold loops of its own.
                let initialised = self.out.initialised;
                self.out.jump(test);
                self.out.initialised = initialised;
            } else {
                self.branch(condition, false, end);
            }
        }
        let start = self.out.here();
        self.with_target(Target { next: Some(next), ..Target::new(label, end) }, |this| {
            this.nested(body);
            this.out.place(next);
            for expr in update {
                this.out.at = expr.span.start;
                this.effect(expr);
            }
            this.out.place(test);
            this.out.at = condition.map_or(this.out.at, |condition| condition.span.start);
            match (bound, condition) {
                (Some((a, b)), _) => this.out.emit(Insn::IfLt { a, b, target: start }),
                (None, Some(condition)) => this.branch(condition, true, start),
                (None, None) => this.out.jump(start),
            }
            this.fuse_foot(start);
        });
    }

    /// For `i < x.length` or `i < x.length()` where the loop leaves `x` alone: `i`, and the length, read once.
    fn fixed_bound(&mut self, condition: &'a Expr, update: &[Expr], body: &Stmt) -> Option<(Reg, Reg)> {
        let ExprKind::Compare(Comparison::Lt, counter, limit) = &condition.kind else { return None };
        let is_string_length = |key: &str| matches!(Insn::intrinsic(key, 0, 0, 0), Some(Insn::StringLength { .. }));
        let measured = match &limit.kind {
            ExprKind::Length(array, _) => array,
            ExprKind::Call(call) if is_string_length(&self.classes.native_key(call.method)?) => &call.args[0],
            _ => return None,
        };
        let (&ExprKind::Local(counter), &ExprKind::Local(measured)) = (&counter.kind, &measured.kind) else {
            return None;
        };
        let counter = self.frame.home(counter)?;
        let mut parts = update.iter().map(Node::Expr).chain([Node::Stmt(body)]);
        (!parts.any(|part| self.survey.assigns(part, measured))).then(|| (counter, self.operand(limit, None)))
    }

    /// Loads the constants that the loop's instructions need in registers.
    pub(super) fn hoist_constants(&mut self, stmt: &Stmt) {
        let mut room = MAX_HOISTED_CONSTANTS;
        Node::Stmt(stmt).any(&mut |node| {
            let Node::Expr(expr) = node else { return false };
            for bits in register_operands(expr).into_iter().flatten().filter_map(primitive_bits) {
                if room > 0 && self.frame.constant(bits).is_none() {
                    room -= 1;
                    let register = self.frame.push_constant(bits);
                    self.out.emit(Insn::constant(register, bits));
                }
            }
            room == 0
        });
    }

    /// Merges the step of a counter into the backward branch that was just emitted.
    fn fuse_foot(&mut self, start: Mark) {
        let [earlier @ .., Item::Op(branch)] = &self.out.items[..] else { return };
        let (Insn::IfLt { a: counter, .. }
        | Insn::IfLe { a: counter, .. }
        | Insn::IfLtImm { a: counter, .. }
        | Insn::IfLeImm { a: counter, .. }) = branch.insn
        else {
            return;
        };
        let is_passable = |item: &Item| matches!(item, Item::Op(op) if self.can_precede_step(op.insn, counter));
        let Some(at) = earlier.iter().rposition(|item| !is_passable(item)) else { return };
        let Item::Op(increment) = earlier[at] else { return };
        let Insn::AddIntImm { dst, a, imm } = increment.insn else { return };
        let Ok(step) = i16::try_from(imm) else { return };
        if dst != counter || a != counter || branch.insn.target() != Some(start) {
            return;
        }
        let target = start;
        let fused = match branch.insn {
            Insn::IfLt { b: limit, .. } if limit != counter => Insn::LoopLt { counter, step, limit, target },
            Insn::IfLe { b: limit, .. } if limit != counter => Insn::LoopLe { counter, step, limit, target },
            Insn::IfLtImm { imm: limit, .. } if step == 1 => Insn::LoopLtImm { counter, limit, target },
            Insn::IfLeImm { imm, .. } if step == 1 && imm < i32::MAX => {
                Insn::LoopLtImm { counter, limit: imm + 1, target }
            }
            _ => return,
        };
        self.out.items.pop();
        self.out.items.remove(at);
        self.out.emit(fused);
    }

    /// Whether an instruction neither fails nor touches the counter.
    fn can_precede_step(&self, insn: Insn, counter: Reg) -> bool {
        let cannot_fail = match insn {
            Insn::GetField { object, .. } => self.holds_this(object),
            Insn::AddInt { .. } | Insn::SubInt { .. } | Insn::MulInt { .. } | Insn::GetStatic { .. } => true,
            Insn::AddIntImm { .. } | Insn::DivIntImm { .. } | Insn::ShrIntImm { .. } => true,
            _ => false,
        };
        cannot_fail
            && !insn.operands().iter().any(|&used| used == Operand::In(counter) || used == Operand::Out(counter))
    }
}

/// The operands of an expression that its instruction cannot take as immediates.
fn register_operands(expr: &Expr) -> [Option<&Expr>; 2] {
    match &expr.kind {
        ExprKind::Arithmetic(operator, left, right, _) if immediate_form(*operator, expr.ty, left, right).is_none() => {
            [Some(left), Some(right)]
        }
        ExprKind::Compare(_, left, right) if left.ty != Kind::Ref => {
            [left, right].map(|side| Some(&**side).filter(|side| small_constant(side).is_none()))
        }
        ExprKind::Element { index, .. } => [Some(index), None],
        ExprKind::Assign(place, value) if !matches!(place.kind, ExprKind::Local(_)) => [Some(value), None],
        _ => [None, None],
    }
}
