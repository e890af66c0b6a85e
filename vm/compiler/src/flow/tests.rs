//! Flow analysis of hand-built trees.

use brvm_bytecode::{Kind, TrapId};

use super::trees::*;
use crate::hir::{Label, Stmt, StmtKind};

fn errors(result: Kind, stmts: Vec<Stmt>) -> Vec<String> {
    super::check(&method(result, stmts), &Chain).into_iter().map(|error| error.message).collect()
}

#[test]
fn an_endless_loop_needs_no_return_unless_it_breaks() {
    assert!(errors(Kind::Int, vec![repeat(None, vec![], call(0, &[]))]).is_empty());
    assert_eq!(
        errors(Kind::Int, vec![repeat(None, vec![], maybe(stmt(StmtKind::Break(Label(0)))))]),
        ["missing return statement: `m` can end without returning a value"]
    );
}

#[test]
fn unreachable_code_is_reported_once() {
    assert_eq!(errors(Kind::Int, vec![give(int(1)), call(0, &[]), call(0, &[])]), ["unreachable statement"]);
}

#[test]
fn a_variable_must_be_assigned_on_every_path() {
    assert_eq!(
        errors(Kind::Int, vec![declare(X, None), maybe(assign(X, int(1))), give(local(X))]),
        ["variable `x` might not have been given a value yet"]
    );
    let in_finally = attempt(call(0, &[]), &[], Some(assign(X, int(1))));
    assert!(errors(Kind::Int, vec![declare(X, None), in_finally, give(local(X))]).is_empty());
}

#[test]
fn a_loop_may_assign_a_final_only_if_it_declares_it() {
    assert_eq!(
        errors(Kind::Void, vec![declare(Y, None), repeat(Some(local(C)), vec![], assign(Y, int(1)))]),
        ["final variable `y` might be assigned again by the loop"]
    );
    let round = block(vec![declare(Y, None), assign(Y, int(1))]);
    assert!(errors(Kind::Void, vec![repeat(Some(local(C)), vec![], round)]).is_empty());
}

#[test]
fn checked_exceptions_must_match_their_clauses() {
    let caught = |thrown: &[u32], clauses: &[u32]| errors(Kind::Void, vec![attempt(call(0, thrown), clauses, None)]);
    assert!(caught(&[2], &[1]).is_empty());
    assert_eq!(caught(&[1], &[2]), ["the checked exception `E1` is neither caught nor declared"]);
    assert_eq!(caught(&[2], &[1, 2]), ["`E2` has already been caught"]);
    assert_eq!(caught(&[], &[1]), ["the checked exception `E1` is never thrown in this `try` block"]);
}

#[test]
fn a_statement_that_did_not_compile_causes_no_error() {
    let trap = || stmt(StmtKind::Trap(TrapId(0)));
    assert!(errors(Kind::Int, vec![trap()]).is_empty());
    assert!(errors(Kind::Int, vec![declare(X, None), repeat(None, vec![], trap()), give(local(X))]).is_empty());
    assert!(errors(Kind::Void, vec![attempt(trap(), &[1], None)]).is_empty());
}
