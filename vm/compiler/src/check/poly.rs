//! Expressions whose type depends on their target (JLS 15.2). Each goes through three steps: `fits` records
//! what a target demands, `settle` checks the lambdas once their parameters are known, and `build` solves
//! what is left and gives the code. A lambda's body is checked once, so the time is linear in the nesting.

use std::rc::Rc;

use brvm_bytecode::ClassId;
use brvm_grammar::{Diagnostic, Span};

use super::call::Invocation;
use super::choice::Choice;
use super::lambda::LambdaArg;
use super::reference::Reference;
use super::{Check, Checker, Value};
use crate::hir;
use crate::types::{InferId, Type};

pub(super) enum Arg<'c> {
    Value(Value),
    /// A call whose result type still holds inference variables.
    Call(Box<Invocation<'c>>),
    Choice(Box<Choice<'c>>),
    Lambda(Box<LambdaArg<'c>>),
    Reference(Box<Reference<'c>>),
}

/// Which conversions are allowed (JLS 5.2, 5.3).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Context {
    Strict,
    Loose,
    Assignment,
}

type Waiting<'a, 'c> = Vec<(&'a mut Arg<'c>, Type)>;

impl<'c> Arg<'c> {
    pub fn span(&self) -> Span {
        match self {
            Arg::Value(value) => value.span,
            Arg::Call(call) => call.span,
            Arg::Choice(choice) => choice.span,
            Arg::Lambda(lambda) => lambda.span,
            Arg::Reference(reference) => reference.span,
        }
    }

    /// Whether it has no type at all without a target.
    pub fn needs_target(&self) -> bool {
        match self {
            Arg::Value(_) | Arg::Call(_) => false,
            Arg::Choice(choice) => choice.results.iter().any(Arg::needs_target),
            Arg::Lambda(_) | Arg::Reference(_) => true,
        }
    }

    /// Gathers the lambdas and method references, with their targets.
    fn gather<'a>(&'a mut self, target: &Type, waiting: &mut Waiting<'a, 'c>) {
        match self {
            Arg::Value(_) => {}
            Arg::Call(call) => {
                call.args.iter_mut().zip(&call.targets).for_each(|(arg, target)| arg.gather(target, waiting))
            }
            Arg::Choice(choice) => choice.results.iter_mut().for_each(|result| result.gather(target, waiting)),
            Arg::Lambda(_) | Arg::Reference(_) => waiting.push((self, target.clone())),
        }
    }
}

impl<'c> Checker<'c> {
    pub(super) fn fits(&self, arg: &Arg<'c>, target: &Type, context: Context) -> bool {
        let compiler = self.compiler;
        let target = &compiler.shallow(target);
        let boxing = context != Context::Strict;
        match arg {
            Arg::Value(value) => {
                // As in javac, a captured wildcard is passed as its bound where that will do.
                let as_bound =
                    |bound: &Type| compiler.attempt(|| compiler.converts(&compiler.capture(bound), target, boxing));
                context == Context::Assignment && self.narrows(value, target)
                    || context != Context::Assignment
                        && compiler.bound_of_capture(&value.ty).is_some_and(|bound| as_bound(&bound))
                    || compiler.converts(&value.ty, target, boxing)
            }
            Arg::Call(call) => match (compiler.instantiated(&call.result), target.primitive()) {
                (result @ Type::Infer(var), Some(_)) if boxing => match compiler.boxed_bound(var) {
                    Some(_) => compiler.converts(&compiler.solve(&result), target, true),
                    None => compiler.is_subtype(&result, &compiler.boxed(target)),
                },
                (result, _) => compiler.converts(&compiler.capture(&result), target, boxing),
            },
            Arg::Choice(choice) => choice.results.iter().all(|result| {
                // `test ? null : 1` is an `Integer`, so it can be unboxed.
                let is_null = matches!(result, Arg::Value(value) if value.ty == Type::Null);
                is_null && boxing && choice.is_conditional() || self.fits(result, target, context)
            }),
            Arg::Lambda(_) | Arg::Reference(_) if matches!(target, Type::Infer(_)) => true,
            Arg::Lambda(lambda) => self.lambda_fits(lambda, target),
            Arg::Reference(reference) => self.reference_fits(reference, target),
        }
    }

    /// An expression in an assignment context. `class` is what a reference must be sure to be.
    pub(super) fn convert(&mut self, mut arg: Arg<'c>, target: &Type, class: ClassId) -> Check<hir::Expr> {
        let compiler = self.compiler;
        if !compiler.attempt(|| self.fits(&arg, target, Context::Assignment)) {
            return Err(self.mismatch(&arg, target, Context::Assignment));
        }
        self.settle(&mut arg, target)?;
        if compiler.is_proper(target) {
            return self.build(arg, &compiler.instantiated(target), class);
        }
        // A lambda's result: the call around the lambda has more to say about these variables.
        compiler.tentatively(|| self.build(arg, &compiler.solve(target), class))
    }

    pub(super) fn standalone(&mut self, mut arg: Arg<'c>) -> Check<Value> {
        if let Arg::Call(_) = arg {
            self.settle(&mut arg, &Type::Null)?;
        }
        match arg {
            Arg::Value(value) => Ok(self.noted(value)),
            Arg::Call(call) => self.build_invocation(*call).map(|value| self.noted(value)),
            Arg::Choice(choice) => self.standalone_choice(*choice).map(|value| self.noted(value)),
            Arg::Lambda(_) | Arg::Reference(_) => {
                let hint = "assign it to a variable of a functional interface, such as `Runnable`, or cast it to one";
                Err(self.error_with(arg.span(), format!("{} needs a target type", self.describe_arg(&arg)), hint))
            }
        }
    }

    fn settle(&mut self, arg: &mut Arg<'c>, target: &Type) -> Check<()> {
        let mut waiting = Vec::new();
        arg.gather(target, &mut waiting);
        while !waiting.is_empty() {
            let (slot, target) = waiting.remove(self.next_to_settle(&waiting));
            let target = match self.compiler.shallow(&target) {
                variable @ Type::Infer(_) => self.compiler.solve(&variable),
                target => target,
            };
            if !self.fits(slot, &target, Context::Loose) {
                return Err(self.mismatch(slot, &target, Context::Loose));
            }
            *slot = Arg::Value(match slot {
                Arg::Lambda(lambda) => self.check_lambda(lambda, &target)?,
                Arg::Reference(reference) => self.check_reference(reference, &target)?,
                _ => continue,
            });
        }
        Ok(())
    }

    /// The first whose parameters wait for no other's result, or else simply the first (JLS 18.5.2.2).
    fn next_to_settle(&self, waiting: &Waiting<'_, 'c>) -> usize {
        if waiting.len() == 1 {
            return 0;
        }
        let flows: Vec<(Vec<InferId>, Vec<InferId>)> =
            waiting.iter().map(|(arg, target)| self.flow_of(arg, target)).collect();
        let independent = |index: usize| {
            let mut needed = flows[index].0.clone();
            self.compiler.close_over_bounds(&mut needed);
            flows
                .iter()
                .enumerate()
                .all(|(other, (_, outputs))| other == index || !outputs.iter().any(|var| needed.contains(var)))
        };
        let known = flows.iter().position(|(inputs, _)| inputs.is_empty());
        known.or_else(|| (0..flows.len()).find(|&index| independent(index))).unwrap_or(0)
    }

    /// The variables that a lambda needs solved, and those that its body can constrain.
    fn flow_of(&self, arg: &Arg<'c>, target: &Type) -> (Vec<InferId>, Vec<InferId>) {
        let compiler = self.compiler;
        let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
        match compiler.function_type(&compiler.instantiated(target), None) {
            Some(function) => {
                if !matches!(arg, Arg::Lambda(lambda) if lambda.written.is_some()) {
                    function.params.iter().for_each(|param| compiler.unsolved(param, &mut inputs));
                }
                compiler.unsolved(&function.result, &mut outputs);
                outputs.retain(|var| !inputs.contains(var));
            }
            None => compiler.unsolved(target, &mut inputs),
        }
        (inputs, outputs)
    }

    /// The code of an expression that fits its target and is settled.
    pub(super) fn build(&mut self, arg: Arg<'c>, target: &Type, class: ClassId) -> Check<hir::Expr> {
        let value = match arg {
            Arg::Choice(choice) => {
                self.note_type(choice.span, target);
                return self.build_choice(*choice, target, class);
            }
            Arg::Call(call) => self.build_invocation(*call).map(|value| self.noted(value))?,
            other => self.standalone(other)?,
        };
        Ok(self.coerce_to(value, target, class))
    }

    pub(super) fn type_of_arg(&self, arg: &Arg<'c>) -> Option<Type> {
        match arg {
            Arg::Value(value) => Some(value.ty.clone()),
            Arg::Call(call) => Some(self.compiler.tentatively(|| self.compiler.solve(&call.result))),
            Arg::Choice(choice) => self.type_of_arg(choice.results.first()?),
            Arg::Lambda(_) | Arg::Reference(_) => None,
        }
    }

    pub(super) fn describe_arg(&self, arg: &Arg<'c>) -> String {
        match (self.type_of_arg(arg), arg) {
            (Some(ty), _) => self.show(&ty),
            (None, Arg::Reference(_)) => "a method reference".into(),
            (None, _) => "a lambda".into(),
        }
    }

    pub(super) fn mismatch(&self, arg: &Arg<'c>, target: &Type, context: Context) -> Rc<Diagnostic> {
        let (compiler, span) = (self.compiler, arg.span());
        let misfit = |result: &&Arg<'c>| !compiler.tentatively(|| self.fits(result, target, context));
        if let Arg::Choice(choice) = arg
            && let Some(result) = choice.results.iter().find(misfit)
        {
            return self.mismatch(result, target, context);
        }
        let target = &compiler.tentatively(|| compiler.solve(target));
        let wanted = self.show(target);
        let Some(found) = self.type_of_arg(arg) else {
            let hint = match compiler.function_type(target, None) {
                Some(function) => format!(
                    "it takes `({})` and returns `{}`",
                    compiler.show_all(&function.params),
                    self.show(&function.result)
                ),
                None => format!("`{wanted}` is not an interface with a single abstract method"),
            };
            let message = format!("{} of this form cannot have the type `{wanted}`", self.describe_arg(arg));
            return self.blame(&[target], span, || self.error_with(span, message, hint));
        };
        let hint = self.conversion_hint(&found, target).unwrap_or_else(|| match compiler.erase(&found).class() {
            Some(class) if compiler.erase(target).class().is_some_and(|wanted| compiler.inherits(class, wanted)) => {
                "the type arguments differ".into()
            }
            _ => "change the value, or the type that is declared for it".into(),
        });
        let message = format!("expected `{wanted}`, found `{}`", self.show(&found));
        self.blame(&[&found, target], span, || self.error_with(span, message, hint))
    }
}
