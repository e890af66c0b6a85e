//! The code and the site tables of hand-built trees.

use brvm_bytecode::{ClassId, Code, Fault, Insn, Kind, MethodId, Pc, Repair, SiteId, Variable};

use crate::flow::trees::*;
use crate::hir::{Comparison, Constant, ExprKind, Stmt, StmtKind};

fn compile(result: Kind, stmts: Vec<Stmt>) -> Code {
    super::generate(&method(result, stmts), &Chain).unwrap()
}

fn repair(code: &Code) -> &Repair {
    code.sites[0].repair.as_ref().unwrap()
}

/// The instructions that run from `pc` on, if no branch is taken.
fn path(code: &Code, mut pc: Pc) -> Vec<&'static str> {
    let mut names = Vec::new();
    loop {
        match code.insns[pc as usize] {
            Insn::Jump { target } => pc = target,
            insn if insn.falls_through() => {
                names.push(insn.name());
                pc += 1;
            }
            last => return [names, vec![last.name()]].concat(),
        }
    }
}

fn read_point() -> Stmt {
    stmt(StmtKind::Expr(point()))
}

fn assertion() -> Stmt {
    stmt(StmtKind::Assert { condition: local(C), error: local(P) })
}

#[test]
fn a_counting_loop_takes_one_instruction_a_round() {
    let condition = expr(ExprKind::Compare(Comparison::Lt, Box::new(local(X)), Box::new(int(9))), Kind::Boolean);
    let counting = repeat(Some(condition), vec![increment(local(X))], block(vec![]));
    assert_eq!(
        compile(Kind::Void, vec![declare(X, Some(int(0))), counting]).insns,
        [
            Insn::Const { dst: 2, value: 0 },
            Insn::IfGeImm { a: 2, imm: 9, target: 3 },
            Insn::LoopLtImm { counter: 2, limit: 9, target: 2 },
            Insn::ReturnVoid
        ]
    );
}

#[test]
fn a_skipped_declaration_holds_its_default() {
    let code = compile(Kind::Int, vec![declare(Y, None), declare(X, Some(point())), give(local(X))]);
    assert_eq!(path(&code, repair(&code).skip.unwrap()), ["Const", "Return"]);
    assert_eq!(repair(&code).locals[..], [(P, 0), (C, 1)]);
}

#[test]
fn a_return_is_skipped_only_if_another_follows() {
    assert!(repair(&compile(Kind::Int, vec![give(point())])).skip.is_none());
    assert!(repair(&compile(Kind::Int, vec![maybe(give(point())), give(int(1))])).skip.is_some());
}

#[test]
fn an_early_return_runs_finally_blocks_outside_their_own_handlers() {
    let inner = attempt(read_point(), &[1], Some(call(7, &[])));
    let code = compile(Kind::Void, vec![attempt(inner, &[], Some(call(8, &[])))]);
    let landing = repair(&code).leave.unwrap().target;
    assert_eq!(path(&code, landing), ["CallStatic", "CallStatic", "ReturnVoid"]);
    assert!(matches!(code.insns[landing as usize], Insn::CallStatic { method: MethodId(7), .. }));
    let handlers = |pc: Pc| -> Vec<_> {
        code.handlers.iter().filter(|handler| (handler.start..handler.end).contains(&pc)).map(|it| it.class).collect()
    };
    assert_eq!(handlers(0), [Some(ClassId(1)), None, None]);
    assert_eq!(handlers(landing), [None]);
}

#[test]
fn no_handler_covers_the_passing_on_of_an_early_result() {
    let guarded = attempt(attempt(read_point(), &[], Some(call(7, &[]))), &[1], None);
    let code = compile(Kind::Int, vec![read_point(), declare(X, Some(int(1))), guarded, give(local(X))]);
    let moved = code.insns.iter().rposition(|insn| matches!(insn, Insn::Move { dst: 3, .. })).unwrap() as Pc;
    assert!(code.handlers.iter().all(|handler| !(handler.start..handler.end).contains(&(moved + 1))));
}

#[test]
fn no_decision_jumps_over_an_assertion() {
    let may_leave = |stmts| repair(&compile(Kind::Void, stmts)).leave.is_some();
    assert!(!may_leave(vec![read_point(), assertion()]));
    assert!(may_leave(vec![assertion(), read_point()]));
    assert!(!may_leave(vec![repeat(Some(local(C)), vec![], block(vec![assertion(), read_point()]))]));
    assert!(may_leave(vec![attempt(read_point(), &[], Some(assertion()))]));
    let guarded = stmt(StmtKind::If(point(), Box::new(assertion()), None));
    assert!(repair(&compile(Kind::Void, vec![guarded])).skip.is_none());
}

#[test]
fn an_update_reads_and_writes_through_one_replacement() {
    let code = compile(Kind::Void, vec![stmt(StmtKind::Expr(increment(point())))]);
    let Fault::Null { operand, temporary: true, variable: Some(Variable::Local(0)) } = code.sites[0].fault else {
        panic!("the operand is not a copy of the parameter: {:?}", code.sites[0]);
    };
    assert!(code.insns.iter().any(|insn| matches!(*insn, Insn::PutField { object, .. } if object == operand)));
}

#[test]
fn a_statement_site_covers_its_statement() {
    let failing = Stmt { site: Some(SiteId(1)), ..call(7, &[]) };
    let code = compile(Kind::Void, vec![call(6, &[]), failing, call(8, &[])]);
    assert_eq!((code.sites[0].pcs.clone(), repair(&code).skip), (1..2, Some(2)));
}

#[test]
fn long_lists_of_operands_take_few_registers() {
    let parts = || vec![expr(ExprKind::Constant(Constant::Class(ClassId(0))), Kind::Ref); 70_000];
    for value in [ExprKind::Concat(parts()), ExprKind::ArrayOf(ClassId(0), Kind::Ref, parts())] {
        assert!(compile(Kind::Ref, vec![give(expr(value, Kind::Ref))]).registers < 100);
    }
}
