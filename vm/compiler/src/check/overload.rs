//! Choosing among overloaded methods and constructors (JLS 15.12.2).

use std::rc::Rc;

use brvm_bytecode::{Kind, MethodId};
use brvm_grammar::Diagnostic;
use brvm_grammar::ast::{self, flags};

use super::poly::{Arg, Context};
use super::{Check, Checker};
use crate::types::Type;

/// How many overloads an error lists.
const LISTED: usize = 6;

#[derive(Clone)]
pub(super) struct Candidate {
    pub method: MethodId,
    /// The type that it is a member of.
    pub site: Type,
    /// The site's own type arguments are to be inferred: `new Box<>(...)`. Those of its outer class are given.
    pub diamond: bool,
}

/// A candidate's signature, with inference variables for its type parameters.
pub(super) struct Instance {
    pub method: MethodId,
    pub site: Type,
    pub params: Vec<Type>,
    pub result: Type,
    pub throws: Vec<Type>,
    /// Applied by variable arity.
    pub spread: bool,
}

impl Instance {
    /// The type that the argument at an index must have.
    pub fn target(&self, index: usize) -> &Type {
        match self.params.last() {
            Some(Type::Array(element)) if self.spread && index + 1 >= self.params.len() => element,
            _ => &self.params[index],
        }
    }
}

/// What a call offers its candidates.
#[derive(Clone, Copy)]
pub(super) struct Offered<'a, 'c> {
    pub name: ast::Ident,
    pub type_args: &'a [Type],
    pub args: &'a [Arg<'c>],
}

impl<'c> Checker<'c> {
    pub(super) fn instantiate(&self, candidate: &Candidate, type_args: &[Type], spread: bool) -> Instance {
        let compiler = self.compiler;
        let (method, symbol) = (candidate.method, compiler.method(candidate.method));
        let signature = compiler.signature(method);
        let site = match &candidate.site {
            Type::Class(class, outer) if candidate.diamond => {
                let view = |bound: &Type| bound.substitute(compiler.type_params(*class), outer);
                let own = compiler.fresh_variables(compiler.own_type_params(*class), view);
                Type::Class(*class, outer.iter().cloned().chain(own).collect())
            }
            site => site.clone(),
        };
        let owner_params = if symbol.has(flags::STATIC) { &[] } else { compiler.type_params(symbol.class) };
        let owner = if owner_params.is_empty() { None } else { compiler.as_super(&site, symbol.class) };
        let erased = owner.as_ref().is_some_and(|owner| compiler.is_raw(owner));
        let in_owner = |ty: &Type| ty.substitute(owner_params, owner.as_ref().map_or(&[], Type::args));
        let own_args = match erased || type_args.len() == signature.type_params.len() {
            true => type_args.to_vec(),
            false => compiler.fresh_variables(&signature.type_params, in_owner),
        };
        let vars = [&signature.type_params[..], owner_params].concat();
        let args = [&own_args[..], owner.as_ref().map_or(&[], Type::args)].concat();
        let view = |ty: &Type| if erased { compiler.erase(ty) } else { ty.substitute(&vars, &args) };
        let throws: Vec<Type> = signature.throws.iter().map(view).collect();
        throws.iter().for_each(|thrown| compiler.mark_thrown(thrown));
        let result = if symbol.is_constructor() { site.clone() } else { view(&signature.result) };
        Instance { method, params: signature.params.iter().map(view).collect(), result, throws, site, spread }
    }

    /// Whether a method takes that many arguments, by fixed or by variable arity.
    pub(super) fn takes(&self, method: MethodId, count: usize, spread: bool) -> bool {
        let symbol = self.compiler.method(method);
        let written = symbol.decl().filter(|decl| decl.kind != ast::MethodKind::CompactConstructor);
        let arity = written.map_or_else(|| self.compiler.signature(method).params.len(), |decl| decl.params.len());
        if spread { symbol.varargs && count + 1 >= arity } else { count == arity }
    }

    pub(super) fn may_call(&self, method: MethodId) -> bool {
        let symbol = self.compiler.method(method);
        self.compiler.is_accessible(self.frame.class, symbol.class, symbol.flags)
    }

    /// The candidate's signature if the arguments fit it, with their bounds recorded.
    fn apply_candidate(
        &self,
        candidate: &Candidate,
        call: Offered<'_, 'c>,
        context: Context,
        spread: bool,
    ) -> Option<Instance> {
        let instance = self.instantiate(candidate, call.type_args, spread);
        let fit = || call.args.iter().enumerate().all(|(index, arg)| self.fits(arg, instance.target(index), context));
        self.compiler.attempt(fit).then_some(instance)
    }

    /// The most specific applicable candidate; `None` if none applies.
    pub(super) fn try_select(&mut self, candidates: &[Candidate], call: Offered<'_, 'c>) -> Check<Option<Instance>> {
        let compiler = self.compiler;
        for (context, spread) in [(Context::Strict, false), (Context::Loose, false), (Context::Loose, true)] {
            let mut left: Vec<&Candidate> =
                candidates.iter().filter(|c| self.takes(c.method, call.args.len(), spread)).collect();
            if left.len() > 1 {
                call.args.iter().for_each(|arg| self.bound_by_results(arg));
                left.retain(|candidate| {
                    compiler.tentatively(|| self.apply_candidate(candidate, call, context, spread).is_some())
                });
            }
            if left.len() > 1 {
                left = self.by_lambda_results(left, call, spread);
            }
            let chosen = match left[..] {
                [] => continue,
                [only] => only,
                _ => self.most_specific(&left, call, spread)?,
            };
            if let Some(instance) = self.apply_candidate(chosen, call, context, spread) {
                return Ok(Some(instance));
            }
        }
        Ok(None)
    }

    pub(super) fn select_overload(&mut self, candidates: &[Candidate], call: Offered<'_, 'c>) -> Check<Instance> {
        // A subclass does not inherit a private method, even where the code may call it (JLS 8.2).
        let is_member = |candidate: &Candidate| {
            let symbol = self.compiler.method(candidate.method);
            !symbol.has(flags::PRIVATE) || symbol.class == self.compiler.class_of(&candidate.site)
        };
        let (usable, hidden): (Vec<Candidate>, Vec<Candidate>) =
            candidates.iter().cloned().partition(|c| self.may_call(c.method) && is_member(c));
        if let Some(instance) = self.try_select(&usable, call)? {
            return Ok(instance);
        }
        let out_of_reach = self.try_select(&hidden, call)?.map(|instance| instance.method);
        Err(match out_of_reach.or(hidden.first().filter(|_| usable.is_empty()).map(|candidate| candidate.method)) {
            Some(method) => {
                self.inaccessible(call.name, self.compiler.method(method).class, self.compiler.method(method).flags)
            }
            None => self.inapplicable(&usable, call),
        })
    }

    /// A lambda whose parameter types are written rules out the overloads that its result does not fit.
    fn by_lambda_results<'a>(
        &mut self,
        mut left: Vec<&'a Candidate>,
        call: Offered<'_, 'c>,
        spread: bool,
    ) -> Vec<&'a Candidate> {
        let compiler = self.compiler;
        for (index, arg) in call.args.iter().enumerate() {
            let Some(result) = self.known_result(arg) else { continue };
            let fits = |candidate: &&Candidate| {
                compiler.tentatively(|| {
                    let instance = self.instantiate(candidate, call.type_args, spread);
                    let Some(function) = compiler.function_type(instance.target(index), None) else { return true };
                    let is_int = result == Type::INT && compiler.unboxed(&function.result).is_some();
                    function.result == Type::VOID || is_int || compiler.converts(&result, &function.result, true)
                })
            };
            if left.iter().any(fits) {
                left.retain(fits);
            }
        }
        left
    }

    /// The lambdas of a generic call are checked late, but what is known of their results already helps to choose
    /// the overload around the call (JLS 18.5.2.1).
    fn bound_by_results(&mut self, arg: &Arg<'c>) {
        let (Arg::Call(call), compiler) = (arg, self.compiler) else { return };
        for (inner, target) in call.args.iter().zip(&call.targets) {
            self.bound_by_results(inner);
            if let Some(function) =
                compiler.function_type(target, None).filter(|function| !compiler.is_proper(&function.result))
                && let Some(result) = self.known_result(inner).filter(|result| !compiler.is_raw(result))
            {
                compiler.attempt(|| compiler.converts(&compiler.capture(&result), &function.result, true));
            }
        }
    }

    /// The type that an explicitly typed lambda or an exact method reference gives, whatever its target.
    fn known_result(&mut self, arg: &Arg<'c>) -> Option<Type> {
        match arg {
            Arg::Lambda(lambda) => self.probe_result(lambda),
            Arg::Reference(reference) => reference.exact.as_ref().map(|exact| exact.result.clone()),
            _ => None,
        }
    }

    fn most_specific<'a>(
        &mut self,
        left: &[&'a Candidate],
        call: Offered<'_, 'c>,
        spread: bool,
    ) -> Check<&'a Candidate> {
        let compiler = self.compiler;
        let results: Vec<Option<Type>> = call.args.iter().map(|arg| self.known_result(arg)).collect();
        let beats = |one: &Candidate, other: &Candidate| {
            compiler.tentatively(|| self.is_as_specific(one, other, call, &results, spread))
        };
        let best =
            left.iter().copied().filter(|one| left.iter().all(|other| one.method == other.method || beats(one, other)));
        if let Some(best) = best.min_by_key(|candidate| compiler.method(candidate.method).has(flags::ABSTRACT)) {
            return Ok(best);
        }
        let maximal = left.iter().filter(|one| !left.iter().any(|other| beats(other, one) && !beats(one, other)));
        let names: Vec<String> = maximal.take(2).map(|candidate| compiler.show_method(candidate.method)).collect();
        let message = format!("this call is ambiguous: it fits both `{}`", names.join("` and `"));
        Err(self.error_with(call.name.span, message, "cast an argument to the type that is meant"))
    }

    fn is_as_specific(
        &self,
        one: &Candidate,
        other: &Candidate,
        call: Offered<'_, 'c>,
        results: &[Option<Type>],
        spread: bool,
    ) -> bool {
        let compiler = self.compiler;
        let own: Vec<Type> = compiler.signature(one.method).type_params.iter().map(|&var| Type::Var(var)).collect();
        let site = if one.diamond { compiler.this_type(compiler.class_of(&one.site)) } else { one.site.clone() };
        let one = self.instantiate(&Candidate { method: one.method, site, diamond: false }, &own, spread);
        let other = self.instantiate(other, &[], spread);
        let count = call.args.len().max(if spread { one.params.len().max(other.params.len()) } else { 0 });
        (0..count).all(|index| {
            let (mine, theirs) = (one.target(index), other.target(index));
            compiler.attempt(|| compiler.is_subtype(mine, theirs))
                || call
                    .args
                    .get(index)
                    .is_some_and(|arg| self.is_better_function(mine, theirs, arg, results[index].as_ref()))
        })
    }

    /// Between two unrelated functional interfaces (JLS 15.12.2.5).
    fn is_better_function(&self, mine: &Type, theirs: &Type, arg: &Arg<'c>, result: Option<&Type>) -> bool {
        let compiler = self.compiler;
        let explicit = result.is_some() || matches!(arg, Arg::Lambda(lambda) if lambda.written.is_some());
        let (Some(mine), Some(theirs), true) =
            (compiler.function_type(mine, None), compiler.function_type(theirs, None), explicit)
        else {
            return false;
        };
        let (my_class, their_class) = (compiler.class_of(&mine.interface), compiler.class_of(&theirs.interface));
        if my_class != their_class && compiler.inherits(their_class, my_class) {
            return false;
        }
        match (mine.result.kind(), theirs.result.kind()) {
            (_, Kind::Void) => true,
            (Kind::Void, _) => false,
            (own, other) if (own == Kind::Ref) == (other == Kind::Ref) => {
                compiler.is_subtype(&mine.result, &theirs.result)
            }
            (own, _) => result.is_some_and(|result| (result.kind() == Kind::Ref) == (own == Kind::Ref)),
        }
    }

    fn inapplicable(&self, candidates: &[Candidate], call: Offered<'_, 'c>) -> Rc<Diagnostic> {
        let (compiler, count) = (self.compiler, call.args.len());
        let lacking = |candidate: &Candidate| {
            let name = compiler.method(candidate.method).name;
            compiler.lacking_member(compiler.class_of(&candidate.site), name, self.scope.file, call.name.span)
        };
        if let Some(why) = candidates.iter().find_map(lacking) {
            return why;
        }
        let mut of_arity = candidates
            .iter()
            .flat_map(|c| [(c, false), (c, true)])
            .filter(|&(c, spread)| self.takes(c.method, count, spread));
        if let (Some((only, spread)), None) = (of_arity.next_back(), of_arity.next()) {
            let misfit = compiler.tentatively(|| {
                let instance = self.instantiate(only, call.type_args, spread);
                let mut args = call.args.iter().enumerate().map(|(index, arg)| (arg, instance.target(index)));
                let (arg, target) =
                    args.find(|(arg, target)| !compiler.attempt(|| self.fits(arg, target, Context::Loose)))?;
                Some(self.mismatch(arg, target, Context::Loose))
            });
            if let Some(why) = misfit {
                let is_own = why.severity == brvm_grammar::Severity::Error && why.message.starts_with("expected");
                let message = format!("{}, in this call of `{}`", why.message, compiler.show_method(only.method));
                return if is_own { Rc::new(Diagnostic { message, ..Diagnostic::clone(&why) }) } else { why };
            }
        }
        let given: Vec<String> = call.args.iter().map(|arg| self.describe_arg(arg)).collect();
        let mut listed: Vec<String> =
            candidates.iter().take(LISTED).map(|c| format!("`{}`", compiler.show_method(c.method))).collect();
        listed.extend((candidates.len() > LISTED).then(|| format!("{} more", candidates.len() - LISTED)));
        let message = match count {
            0 => format!("`{}` cannot be called without arguments", call.name.name),
            _ => format!("`{}` cannot be called with `({})`", call.name.name, given.join(", ")),
        };
        let mut types: Vec<Type> = call.args.iter().filter_map(|arg| self.type_of_arg(arg)).collect();
        types.extend(candidates.iter().map(|candidate| candidate.site.clone()));
        let hint = format!("there {} {}", if listed.len() == 1 { "is only" } else { "are" }, listed.join(", "));
        self.blame(&types.iter().collect::<Vec<_>>(), call.name.span, || self.error_with(call.name.span, message, hint))
    }
}
