//! Creating objects, and one constructor's call of another (JLS 8.8.7, 15.9). An enclosing instance and
//! captured variables are stored in the new object before any constructor runs, so constructors take only
//! their written parameters.

use std::sync::Arc;

use brvm_bytecode::{ClassId, FieldId, Kind, LocalId, MethodId};
use brvm_grammar::Span;
use brvm_grammar::ast::{self, ClassKind, flags};

use super::call::{Action, Receiver};
use super::overload::{Candidate, Offered};
use super::poly::Arg;
use super::sites::{Sites, Use};
use super::{Check, Checker, Value, tree};
use crate::hir::{self, CallMode, ExprKind};
use crate::symbols::{Nature, Scope};
use crate::types::Type;

type Presets = Vec<(FieldId, hir::Expr)>;

pub(super) struct Creation<'c> {
    presets: Presets,
    /// An anonymous class's body, and the scope that it stands in.
    body: Option<(&'c Arc<ast::ClassDecl>, Scope)>,
}

/// A class to create, as it is written.
pub(super) struct Created<'c> {
    /// With only its outer class's arguments, if `diamond`.
    pub ty: Type,
    pub diamond: bool,
    pub presets: Presets,
    pub body: Option<&'c Arc<ast::ClassDecl>>,
    pub name: Span,
}

impl<'c> Checker<'c> {
    pub(super) fn create(&mut self, new: &'c ast::New, span: Span) -> Check<Arg<'c>> {
        let compiler = self.compiler;
        let last = if let ast::TypeKind::Named(segments) = &new.ty.kind { segments.last() } else { None };
        let diamond = last.is_some_and(|last| last.args.as_ref().is_some_and(Vec::is_empty));
        let outer = new.outer.as_ref().map(|outer| self.operand(outer)).transpose()?;
        let ty = match (&outer, last) {
            (Some(outer), Some(last)) => {
                self.has_members(&outer.ty, last.name)?;
                let holder = compiler.class_of(&outer.ty);
                match compiler.member_class(holder, last.name.name) {
                    Some(class) => {
                        compiler.apply_arguments(class, compiler.arguments_through(&outer.ty, class), last, &self.scope)
                    }
                    None => compiler.unknown_member_class(holder, last.name, &self.scope),
                }
            }
            _ => self.written_type(&new.ty)?,
        };
        let class = self.creatable(&ty, new.body.is_some(), new.ty.span)?;
        self.review_creation(new, class, last);
        let diamond = diamond && !compiler.own_type_params(class).is_empty();
        let ty = if diamond { self.before_diamond(class, outer.as_ref()) } else { ty };
        let presets = self.presets(class, outer, span)?;
        let type_args = self.type_arguments(&new.type_args)?;
        let args = self.arguments(&new.args)?;
        self.construct(
            Created { ty, diamond, presets, body: new.body.as_ref(), name: new.ty.span },
            &type_args,
            args,
            span,
        )
    }

    /// The class with only the type arguments that it takes from its enclosing instance.
    pub(super) fn before_diamond(&self, class: ClassId, outer: Option<&Value>) -> Type {
        let compiler = self.compiler;
        let count = compiler.type_params(class).len() - compiler.own_type_params(class).len();
        let known = outer.map_or_else(
            || compiler.outer_arguments(class, &self.scope),
            |outer| compiler.arguments_through(&outer.ty, class),
        );
        Type::Class(class, known.into_iter().chain(std::iter::repeat(Type::Any)).take(count).collect())
    }

    pub(super) fn creatable(&self, ty: &Type, anonymous: bool, span: Span) -> Check<ClassId> {
        let compiler = self.compiler;
        self.present(ty, span)?;
        self.is_reified(ty, span)?;
        let class = compiler.class_of(ty);
        let (name, modifiers) = (compiler.simple_name(class), compiler.flags(class));
        if let Some(why) = &compiler.header(class).broken {
            return Err(self.needed_at(span, why));
        }
        let (message, hint) = match compiler.class_kind(class) {
            _ if !compiler.is_class_accessible(self.frame.class, class) => {
                let named = ast::Ident { name: compiler.class(class).name, span };
                return Err(self.inaccessible(named, compiler.class(class).outer.unwrap_or(class), modifiers));
            }
            ClassKind::Enum => {
                (format!("`{name}` is an enum, so no more of it can be made"), "use one of its constants")
            }
            _ if anonymous && modifiers & flags::FINAL != 0 => {
                (format!("`{name}` is final, so it cannot be extended"), "leave out the body")
            }
            _ if anonymous => return Ok(class),
            ClassKind::Interface | ClassKind::Annotation => (
                format!("`{name}` is an interface, so it cannot be made with `new`"),
                "make an object of a class that implements it",
            ),
            _ if modifiers & flags::ABSTRACT != 0 => (
                format!("`{name}` is abstract, so it cannot be made with `new`"),
                "make an object of a concrete subclass",
            ),
            _ => return Ok(class),
        };
        Err(self.error_with(span, message, hint))
    }

    /// What a new object of the class must be given from here: its enclosing instance and its captured variables.
    pub(super) fn presets(&mut self, class: ClassId, outer: Option<Value>, span: Span) -> Check<Presets> {
        let mut presets = self.outer_preset(class, outer, span)?;
        let captures = self.compiler.class(class).captures.borrow().clone();
        for capture in captures {
            let value = match &capture.variable {
                Some(variable) => self.read_variable(variable, span, capture.optional)?,
                None => self.enclosing_instance(self.frame.class, span)?,
            };
            presets.push((capture.field, value));
        }
        Ok(presets)
    }

    pub(super) fn outer_preset(&mut self, class: ClassId, outer: Option<Value>, span: Span) -> Check<Presets> {
        let compiler = self.compiler;
        let symbol = compiler.class(class);
        let mut presets = Vec::new();
        match (compiler.outer_field(class).zip(symbol.outer), outer) {
            (Some((field, owner)), Some(outer)) => {
                if compiler.as_super(&outer.ty, owner).is_none() {
                    return Err(self.mismatch(&Arg::Value(outer), &Type::raw(owner), super::poly::Context::Loose));
                }
                let outer = self.non_null(outer, Use::Require);
                presets.push((field, self.cast_to(outer, owner)));
            }
            (Some((field, owner)), None) => {
                let is_member = symbol.nature == Nature::Member;
                let skipped = usize::from(self.prologue && is_member);
                let mut around = compiler.enclosing_classes(self.frame.class).skip(skipped);
                let holder = around.find(|&around| around == owner || is_member && compiler.inherits(around, owner));
                let (inner, outer) = (compiler.simple_name(class), compiler.simple_name(owner));
                let Some(instance) = holder.and_then(|holder| self.enclosing_instance(holder, span).ok()) else {
                    let message = format!(
                        "`{inner}` is an inner class, and there is no `{outer}` object here for it to belong to"
                    );
                    return Err(self.error_with(
                        span,
                        message,
                        format!("declare `{inner}` as `static`, or write `outer.new {inner}(...)`"),
                    ));
                };
                presets.push((field, instance));
            }
            (None, Some(outer)) => {
                return Err(self.error(outer.span, format!("`{}` is not an inner class", symbol.name)));
            }
            (None, None) => {}
        }
        Ok(presets)
    }

    pub(super) fn constructors_of(&self, ty: &Type, diamond: bool) -> Vec<Candidate> {
        let compiler = self.compiler;
        let class = compiler.class_of(ty);
        let constructors =
            &compiler.members(if compiler.is_interface(class) { compiler.object() } else { class }).constructors;
        constructors.iter().map(|&method| Candidate { method, site: ty.clone(), diamond }).collect()
    }

    pub(super) fn construct(
        &mut self,
        created: Created<'c>,
        type_args: &[Type],
        args: Vec<Arg<'c>>,
        span: Span,
    ) -> Check<Arg<'c>> {
        let compiler = self.compiler;
        let name = ast::Ident { name: compiler.class(compiler.class_of(&created.ty)).name, span: created.name };
        let mut candidates = self.constructors_of(&created.ty, created.diamond);
        let call = Offered { name, type_args, args: &args };
        let mut chosen = None;
        if created.body.is_some() {
            // An anonymous class is a subclass, so it may call a protected constructor.
            candidates.retain(|c| self.may_call(c.method) || compiler.method(c.method).has(flags::PROTECTED));
            chosen = self.try_select(&candidates, call)?;
        }
        let instance = match chosen {
            Some(instance) => instance,
            None => self.select_overload(&self.constructors_of(&created.ty, created.diamond), call)?,
        };
        let creation = Creation { presets: created.presets, body: created.body.map(|body| (body, self.scope.clone())) };
        self.invocation(Action::Create(creation), instance, args, span, span)
    }

    pub(super) fn build_creation(
        &mut self,
        creation: Creation<'c>,
        mut constructor: MethodId,
        mut ty: Type,
        args: Vec<hir::Expr>,
        mut throws: Vec<ClassId>,
        span: Span,
    ) -> Check<Value> {
        let mut presets = creation.presets;
        if let Some((body, scope)) = creation.body {
            let class = self.declare_anonymous(body, &scope, ty);
            constructor = self.compiler.anonymous_constructor(class, constructor, body.span);
            presets.extend(self.presets(class, None, span)?);
            ty = Type::raw(class);
            if self.sites != Sites::None && body.members.iter().any(|member| !matches!(member, ast::Member::Method(_)))
            {
                // The expression throws what the class's initialisers do (JLS 15.9.5.1).
                self.compiler.compiled(constructor);
                throws.extend(self.compiler.class(class).initialisers_throw.borrow().iter());
                self.thrown.extend(&throws);
            }
        }
        let class = self.compiler.class_of(&ty);
        let new = hir::New {
            class,
            init: self.initialisation(class).is_some(),
            presets,
            constructor: Some(constructor),
            args,
            throws,
        };
        Ok(Value::new(ExprKind::New(Box::new(new)), ty, span))
    }

    /// A new object, from arguments that are converted already.
    pub fn new_object(&self, constructor: MethodId, presets: Presets, args: Vec<hir::Expr>, span: Span) -> hir::Expr {
        let class = self.compiler.method(constructor).class;
        let init = self.initialisation(class).is_some();
        let new = hir::New { class, init, presets, constructor: Some(constructor), args, throws: Vec::new() };
        tree::expr(ExprKind::New(Box::new(new)), Kind::Ref, span)
    }

    pub fn new_library_object(
        &self,
        class: &'static str,
        signature: &str,
        args: Vec<hir::Expr>,
        span: Span,
    ) -> hir::Expr {
        self.new_object(
            self.compiler.library_method(self.compiler.library_class(class), signature),
            Vec::new(),
            args,
            span,
        )
    }

    pub(super) fn enum_constant(&mut self, constant: &'c ast::EnumConstant, ordinal: usize) -> Check<hir::Expr> {
        let (compiler, span) = (self.compiler, constant.span);
        let base = compiler.library_class("java.lang.Enum");
        let presets = vec![
            (compiler.library_field(base, "name"), self.string(&constant.name.name, span)),
            (compiler.library_field(base, "ordinal"), tree::int(ordinal as i32, span)),
        ];
        let created = Created {
            ty: Type::raw(self.frame.class),
            diamond: false,
            presets,
            body: constant.body.as_ref(),
            name: constant.name.span,
        };
        let args = self.arguments(&constant.args)?;
        let arg = self.construct(created, &[], args, span)?;
        Ok(self.standalone(arg)?.expr)
    }

    /// `this(...)` or `super(...)`; `None` is the implicit `super()`.
    pub(super) fn constructor_call(
        &mut self,
        call: Option<&'c ast::ConstructorCall>,
        span: Span,
    ) -> Check<hir::StmtKind> {
        let (compiler, class) = (self.compiler, self.frame.class);
        let is_super = call.is_none_or(|call| call.is_super);
        let header = compiler.header(class);
        let ty = match (&header.superclass, &header.broken) {
            _ if !is_super => compiler.this_type(class),
            (_, Some(why)) => return Err(why.clone()),
            (Some(parent), _) => parent.clone(),
            (None, _) => return Ok(hir::StmtKind::Block(Vec::new())),
        };
        let called = compiler.class_of(&ty);
        let this = tree::local(LocalId(0), Kind::Ref, span);
        let mut stmts = Vec::new();
        if is_super {
            let outer = call.and_then(|call| call.outer.as_ref()).map(|outer| self.operand(outer)).transpose()?;
            for (field, value) in self.presets(called, outer, span)? {
                stmts.push(tree::effect(tree::assign(tree::field(this.clone(), field, value.ty), value)));
            }
        }
        let type_args = self.type_arguments(call.map_or(&[], |call| &call.type_args))?;
        let args = self.arguments(call.map_or(&[], |call| &call.args))?;
        let name = ast::Ident { name: compiler.class(called).name, span };
        let chosen = self
            .select_overload(&self.constructors_of(&ty, false), Offered { name, type_args: &type_args, args: &args });
        let instance = chosen.map_err(|why| match call {
            Some(_) => why,
            None => {
                let message =
                    format!("the superclass `{}` has no constructor without parameters to call here", name.name);
                self.error_with(span, message, "begin a constructor with `super(...)` and the arguments that it needs")
            }
        })?;
        if call.is_some() {
            self.review_constructor_call(is_super, instance.method, span);
        }
        if !compiler.does_nothing(instance.method) {
            let arg = self.invoke(Receiver::Super(Value::of(this, ty)), instance, args, name, span)?;
            stmts.push(tree::effect(self.standalone(arg)?.expr));
        }
        Ok(hir::StmtKind::Block(stmts))
    }

    /// An anonymous class's call of its superclass's constructor, with its own arguments.
    pub(super) fn forward_to(&mut self, parent: MethodId, span: Span) -> Vec<hir::Stmt> {
        let mut args = vec![tree::local(LocalId(0), Kind::Ref, span)];
        args.extend(
            self.compiler.signature(self.frame.method).params.iter().map(|ty| self.hidden_param(ty, span).expr),
        );
        let call = tree::effect(tree::call(parent, CallMode::Direct, args, Kind::Void, span));
        if self.compiler.does_nothing(parent) { Vec::new() } else { vec![call] }
    }
}
