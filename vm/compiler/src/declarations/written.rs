//! The rules for a written type, wherever it stands: access, static contexts and bounds (JLS 4.5, 6.5.5, 6.6).

use brvm_bytecode::ClassId;
use brvm_grammar::ast::{self, ClassKind, TypeKind, flags};
use brvm_grammar::visit::{self, Visitor};
use brvm_grammar::{Diagnostic, Span};

use crate::Compiler;
use crate::symbols::{Entry, Nature, Scope};
use crate::types::{Type, VarId};

/// Where a type is written.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub scope: &'a Scope,
    pub class: ClassId,
    /// In a static member.
    pub is_static: bool,
}

struct Walker<'a> {
    compiler: &'a Compiler,
    place: Place<'a>,
    found: Vec<Diagnostic>,
}

impl Compiler {
    pub(crate) fn check_written_type(&self, written: &ast::Type, place: Place) -> Vec<Diagnostic> {
        let mut walker = Walker { compiler: self, place, found: Vec::new() };
        walker.ty(written);
        walker.found
    }

    /// The first bound that some type arguments break, with the index of the argument.
    pub(crate) fn broken_bound(
        &self,
        params: &[VarId],
        args: &[Type],
        view: impl Fn(&Type) -> Type,
    ) -> Option<(usize, Type)> {
        params.iter().zip(args).enumerate().find_map(|(index, (&param, arg))| {
            let holds = |bound: &Type| match arg {
                _ if !self.is_known(arg) || !self.is_known(bound) => true,
                Type::Any | Type::Super(_) => true,
                Type::Extends(own) => self.is_castable(own, bound),
                _ if args.iter().any(Type::is_wildcard) => self.is_castable(arg, bound),
                _ => self.is_subtype(arg, bound),
            };
            let mut bounds = self.bounds(param).iter().map(|bound| view(&bound.substitute(params, args)));
            Some((index, bounds.find(|bound| !holds(bound))?))
        })
    }

    pub(crate) fn out_of_bounds(&self, arg: &Type, bound: &Type) -> (String, String) {
        let hint = format!("the type argument here must be a subtype of `{}`", self.show(bound));
        (format!("`{}` is not within the bound of its type parameter", self.show(arg)), hint)
    }
}

impl Walker<'_> {
    fn report(&mut self, span: Span, (message, hint): (String, String)) {
        self.found.push(Diagnostic::error(self.compiler.source(self.place.scope.file), span, message).with_hint(hint));
    }

    /// Whether a static declaration lies between the place and the declaration of a type variable.
    fn is_cut_off(&self, var: VarId) -> bool {
        let compiler = self.compiler;
        let (mut cut_off, mut in_static_member) = (false, self.place.is_static);
        for entry in self.place.scope.entries() {
            match entry {
                Entry::TypeVars(vars) if vars.contains(&var) => break,
                &Entry::Class(class) => {
                    cut_off |= in_static_member;
                    if compiler.own_type_params(class).contains(&var) {
                        break;
                    }
                    let symbol = compiler.class(class);
                    in_static_member = !symbol.is_inner;
                    cut_off |= symbol.nature == Nature::Local && compiler.class_kind(class) != ClassKind::Class;
                }
                _ => {}
            }
        }
        cut_off
    }

    fn class_type(&mut self, class: ClassId, args: &[Type], last: &ast::TypeSegment) {
        let compiler = self.compiler;
        if !compiler.is_class_accessible(self.place.class, class) {
            let access = if compiler.flags(class) & flags::PRIVATE != 0 { "private" } else { "not public" };
            let hint = "use a public type in its place, or make this one more accessible".into();
            self.report(last.name.span, (format!("the class `{}` is {access}", last.name.name), hint));
        }
        let (params, written) = (compiler.type_params(class), last.args.as_deref().unwrap_or_default());
        if params.len() == args.len()
            && let Some((index, bound)) = compiler.broken_bound(params, args, Type::clone)
            && let Some(arg) = (index + written.len()).checked_sub(args.len()).map(|own| &written[own])
        {
            self.report(arg.span, compiler.out_of_bounds(&args[index], &bound));
        }
    }
}

impl<'a> Visitor<'a> for Walker<'_> {
    fn ty(&mut self, written: &'a ast::Type) {
        if let TypeKind::Named(segments) = &written.kind {
            match self.compiler.resolve_type(written, self.place.scope) {
                Type::Var(var) if self.is_cut_off(var) => {
                    let name = segments[0].name.name;
                    let hint = format!("remove `static`, or give the static code a `<{name}>` of its own");
                    self.report(written.span, (format!("static code cannot use the type variable `{name}`"), hint));
                }
                Type::Class(class, args) => self.class_type(class, &args, &segments[segments.len() - 1]),
                _ => {}
            }
        }
        visit::walk_type(self, written);
    }
}
