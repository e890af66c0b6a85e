//! Thunks: hidden methods that evaluate an expression as if it stood at a site.

use std::cell::RefCell;
use std::rc::Rc;

use brvm_bytecode::{Kind, LocalId, Thunk};
use brvm_grammar::Span;

use super::Place;
use crate::check::{Checker, Outward, Value, tree};
use crate::hir::{self, Role, StmtKind};
use crate::symbols::{Frame, Variable};
use crate::types::Type;

/// The one variable of the site's frame that a thunk can see.
#[derive(Clone, Copy)]
pub(super) enum Argument<'v> {
    /// The object of the method or the lambda, if there is one.
    This,
    Local(&'v Variable),
}

impl<'c> Place<'c> {
    /// `build` gets the argument if that is a local. It gives the body, or `None` if there can be no such thunk.
    pub(super) fn thunk(
        self,
        argument: Argument<'_>,
        result: &Type,
        build: impl FnOnce(&mut Checker<'c>, Option<Value>) -> Option<Vec<hir::Stmt>>,
    ) -> Option<Thunk> {
        let (Place { compiler, site }, span) = (self, self.site.span);
        let frame = Rc::new(Frame { locals: RefCell::default(), ..*site.frame });
        let mut checker = Checker::new(compiler, frame, site.scope.clone(), site.owner.clone(), Role::Hidden);
        (checker.frozen, checker.prologue) = (true, site.prologue);
        checker.set_result(result.clone());
        let has_object = !site.frame.is_static || site.frame.closure.is_some();
        let (local, ty) = match argument {
            Argument::This => (has_object.then_some(LocalId(0)), compiler.object_type()),
            Argument::Local(variable) => (Some(variable.local), variable.ty.clone()),
        };
        let value = local.map(|_| checker.hidden_param(&ty, span));
        let stmts = build(&mut checker, value.filter(|_| matches!(argument, Argument::Local(_))))?;
        let params = local.map(|_| ty).into_iter().collect();
        let method = compiler.declare_hidden(Outward {
            class: site.frame.class,
            is_static: true,
            params,
            result: result.clone(),
        });
        compiler.store_body(method, checker.finish(stmts, span, span));
        Some(Thunk { method, argument: local })
    }
}

impl Checker<'_> {
    /// Returns the value as the wanted type if it turns out to be one, and declines otherwise.
    /// `None` if its static type rules that out.
    pub(super) fn give_if_fitting(&mut self, value: Value, wanted: &Type, span: Span) -> Option<Vec<hir::Stmt>> {
        let compiler = self.compiler;
        let class = compiler.class_of(&compiler.boxed(wanted));
        if value.ty.kind() != Kind::Ref {
            let fits = compiler.inherits(compiler.box_class(value.ty.kind()), class);
            return fits.then(|| vec![tree::give(self.coerce(value, wanted))]);
        }
        let may_fit =
            compiler.components(&value.ty).iter().all(|part| compiler.is_castable(part, &compiler.type_of(class)));
        let (held, read) = self.temporary(&compiler.object_type(), span);
        let fits = tree::instance_of(read.expr.clone(), class);
        let give = tree::give(self.coerce(read, wanted));
        may_fit.then(|| {
            vec![tree::define(held, value.expr), tree::when(fits, give, None), tree::derived(StmtKind::Decline, span)]
        })
    }
}
