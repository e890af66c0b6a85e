//! The existing values at a site: variables in scope, `this`, fields, and the wanted type's own constants.

use std::rc::Rc;

use brvm_bytecode::{ClassId, FieldId};
use brvm_grammar::Name;
use brvm_grammar::ast::{ImportKind, flags};

use super::spelling::Speller;
use super::thunk::Argument;
use super::{Offer, Place};
use crate::check::{Checker, Named, Value, tree};
use crate::hir;
use crate::symbols::{Entry, Variable};
use crate::types::Type;

enum Existing {
    Variable(Rc<Variable>),
    This,
    /// A field, and the class that it is named as a member of.
    Field(FieldId, ClassId),
    /// A public static field of the wanted type.
    Constant(FieldId),
}

impl<'c> Place<'c> {
    pub(super) fn reusable(self, wanted: &Type) -> Vec<Offer> {
        let compiler = self.compiler;
        let (mut values, class) = (self.in_scope(), compiler.class_of(wanted));
        if compiler.unboxed(wanted).is_none() && compiler.erase(wanted) != compiler.string_type() {
            let is_open =
                |&field: &FieldId| compiler.field(field).has(flags::PUBLIC) && compiler.field(field).has(flags::STATIC);
            for field in compiler.members(class).fields.iter().copied().filter(is_open) {
                if !values.iter().any(|value| matches!(value, Existing::Field(listed, _) if *listed == field)) {
                    values.push(Existing::Constant(field));
                }
            }
        }
        let erased = compiler.erase(wanted);
        let fitting = |checker: &mut Checker<'c>, value| checker.give_if_fitting(value, &erased, self.site.span);
        values.iter().filter_map(|value| self.offer(value, wanted, fitting)).collect()
    }

    pub(super) fn shown_variables(self) -> Vec<Offer> {
        let (compiler, object) = (self.compiler, self.compiler.object_type());
        let is_shown = |value: &&Existing| !matches!(value, Existing::Field(field, _) if compiler.is_builtin(compiler.field(*field).class));
        let boxed = |checker: &mut Checker<'c>, value: Value| Some(vec![tree::give(checker.as_object(value.expr))]);
        self.in_scope().iter().filter(is_shown).filter_map(|value| self.offer(value, &object, boxed)).collect()
    }

    /// What the code at the site could name without a qualifier.
    fn in_scope(self) -> Vec<Existing> {
        let Place { compiler, site } = self;
        let mut variables: Vec<&Rc<Variable>> = site.scope.entries().filter_map(Entry::variable).collect();
        variables.reverse();
        let mut names: Vec<Name> = variables.iter().map(|variable| variable.name).collect();
        let imports = compiler.imports(site.scope.file);
        let on_demand = imports.iter().filter(|import| import.kind == ImportKind::StaticOnDemand);
        for class in site.scope.classes().chain(on_demand.filter_map(|import| compiler.qualified_class(&import.path))) {
            for &owner in compiler.ancestors(class).iter() {
                names.extend(compiler.members(owner).fields.iter().map(|&field| compiler.field(field).name));
            }
        }
        names.extend(
            imports
                .iter()
                .filter(|import| import.kind == ImportKind::Static)
                .filter_map(|import| Some(import.path.last()?.name)),
        );
        let mut seen = hashbrown::HashSet::new();
        let checker =
            Checker::new(compiler, site.frame.clone(), site.scope.clone(), site.owner.clone(), hir::Role::Hidden);
        let meaning = |name| match checker.find_name(name)? {
            Named::Variable(variable) => Some(Existing::Variable(variable)),
            Named::Field(field, class) => Some(Existing::Field(field, class)),
        };
        let mut found: Vec<Existing> =
            names.into_iter().filter(|&name| seen.insert(name)).filter_map(meaning).collect();
        found.push(Existing::This);
        found.sort_by_key(|value| match value {
            Existing::Variable(_) => 0,
            Existing::This => 1,
            _ => 2,
        });
        found
    }

    fn offer(
        self,
        existing: &Existing,
        wanted: &Type,
        body: impl FnOnce(&mut Checker<'c>, Value) -> Option<Vec<hir::Stmt>>,
    ) -> Option<Offer> {
        let (Place { compiler, site }, span) = (self, self.site.span);
        let argument = match existing {
            Existing::Variable(variable) if variable.method == site.frame.method => Argument::Local(variable),
            // Java lets a lambda or an inner class use only what is assigned once.
            Existing::Variable(variable) if variable.assigned.get() || variable.blank && !variable.shared.get() => {
                return None;
            }
            _ => Argument::This,
        };
        let mut needs_cast = false;
        let thunk = self.thunk(argument, &compiler.erase(wanted), |checker, local| {
            let value = match existing {
                Existing::Variable(variable) => local.or_else(|| checker.variable(variable, span).ok())?,
                Existing::This => checker.this_value(site.frame.class, span).ok()?,
                Existing::Field(field, class) => checker.unqualified_field(*field, *class, span, false).ok()?,
                Existing::Constant(field) => checker.static_field(*field, span),
            };
            needs_cast = !compiler.tentatively(|| compiler.converts(&value.ty, wanted, true));
            body(checker, value)
        })?;
        let mut speller = Speller::new(self);
        let text = match existing {
            Existing::Variable(variable) => variable.name.to_string(),
            Existing::This => "this".into(),
            Existing::Field(field, _) => compiler.field(*field).name.to_string(),
            Existing::Constant(field) => {
                format!("{}.{}", speller.class(compiler.field(*field).class), compiler.field(*field).name)
            }
        };
        Some(Offer { text, thunk, imports: speller.take_imports(), needs_cast })
    }
}
