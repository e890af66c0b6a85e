//! Whole bodies: methods, constructors with the field initialisers that they run, and class initialisers.

use brvm_bytecode::{ClassId, FieldId, Kind, LocalId, MethodId};
use brvm_grammar::ast::{self, MethodKind, flags};
use brvm_grammar::{Diagnostic, Name, Span};

use super::{Check, Checker, Owner, operators, tree};
use crate::Compiler;
use crate::hir::{self, Constant, ExprKind, Origin, Role, StmtKind};
use crate::symbols::{FieldSource, MethodSource};
use crate::types::Type;

impl Compiler {
    /// The checked tree of a method that has source, or that the language implies.
    pub(crate) fn check_body(&self, method: MethodId) -> (hir::Body, Vec<Diagnostic>) {
        let (symbol, signature) = (self.method(method), self.signature(method));
        let role = match symbol.source {
            _ if symbol.is_constructor() => Role::Constructor,
            MethodSource::ClassInitialiser => Role::ClassInitialiser,
            _ => Role::Method,
        };
        let mut checker = Checker::for_method(self, method, &signature.scope, role);
        checker.set_result(signature.result.clone());
        let span = symbol.decl().map_or(symbol.span, |decl| decl.body.as_ref().map_or(decl.span, |body| body.span));
        let stmts = checker.body(method).unwrap_or_else(|why| vec![checker.trap(&why, symbol.span)]);
        let mut body = checker.finish(stmts, symbol.span, span);
        let is_known = signature.throws.iter().all(|ty| ty.absent().is_none())
            && !matches!(symbol.source, MethodSource::AnonymousConstructor(_));
        body.throws = is_known.then(|| signature.throws.iter().map(|ty| checker.thrown_class(ty)).collect());
        if checker.assigns_finals {
            let is_blank = |&field: &FieldId| {
                let field = self.field(field);
                let is_set = field.initialiser().is_some() || matches!(field.source, FieldSource::Constant(..));
                field.has(flags::FINAL) && field.has(flags::STATIC) == symbol.has(flags::STATIC) && !is_set
            };
            body.blank_finals = self.members(symbol.class).fields.iter().copied().filter(is_blank).collect();
        }
        if matches!(symbol.source, MethodSource::AnonymousConstructor(_)) {
            self.class(symbol.class).initialisers_throw.replace(checker.thrown);
        }
        (body, checker.diagnostics)
    }

    /// Whether a constructor has no effect at all, so that its call can be left out.
    pub(crate) fn does_nothing(&self, constructor: MethodId) -> bool {
        let class = self.method(constructor).class;
        let is_root = ["java.lang.Object", "java.lang.Enum", "java.lang.Record"]
            .map(|name| self.library_class(name))
            .contains(&class);
        is_root && self.takes_nothing(constructor)
    }

    fn takes_nothing(&self, method: MethodId) -> bool {
        self.signature(method).params.is_empty()
    }

    pub(crate) fn can_be_constant(&self, ty: &Type, constant: Constant) -> bool {
        match constant {
            Constant::Null | Constant::Class(_) => false,
            Constant::String(_) => *ty == self.string_type(),
            _ => ty.primitive().is_some(),
        }
    }

    /// The value of a constant variable (JLS 4.12.4).
    pub(crate) fn field_constant(&self, field: FieldId) -> Option<Constant> {
        let symbol = self.field(field);
        if let Some(&known) = symbol.constant.get() {
            return known;
        }
        let init = symbol.initialiser().filter(|init| symbol.has(flags::FINAL) && looks_constant(init))?;
        let ty = self.field_type(field);
        let depth = self.constant_depth.get();
        // A chain of constants that is too long for the stack is left to run time.
        if ty.primitive().is_none() && *ty != self.string_type()
            || depth > brvm_grammar::MAX_DEPTH
            || symbol.evaluating.replace(true)
        {
            return None;
        }
        self.constant_depth.set(depth + 1);
        let scratch =
            self.add_method(symbol.class, symbol.name, symbol.span, symbol.flags, MethodSource::ClassInitialiser);
        let value = Checker::for_method(self, scratch, &self.body_scope(symbol.class), Role::Hidden).assigned(init, ty);
        self.constant_depth.set(depth);
        let constant = value.ok().and_then(|value| operators::constant(&value));
        *symbol.constant.get_or_init(|| constant.filter(|constant| self.can_be_constant(ty, *constant)))
    }

    /// The method that initialises a class, if it has anything to do.
    pub(crate) fn class_initialiser(&self, class: ClassId) -> Option<MethodId> {
        let cell = &self.class(class).initialiser;
        if let Some(&known) = cell.get() {
            return known;
        }
        let decl = self.decl(class)?;
        let has_block =
            decl.members.iter().any(|member| matches!(member, ast::Member::Initializer { is_static: true, .. }));
        let statics = || {
            self.members(class)
                .fields
                .iter()
                .map(|&id| (id, self.field(id)))
                .filter(|(_, field)| field.has(flags::STATIC))
        };
        let plainly_runs = |field: &crate::symbols::Field| {
            field.initialiser().map_or(field.has(flags::FINAL), |init| !looks_constant(init))
        };
        let has_work = has_block
            || statics().any(|(_, field)| plainly_runs(field))
            || statics().any(|(id, field)| field.initialiser().is_some() && self.field_constant(id).is_none());
        // A constant that is still being evaluated does not look like one, so this answer would not last.
        let unsettled = statics().any(|(_, field)| field.evaluating.get() && field.constant.get().is_none());
        let add = || {
            self.add_method(class, Name::new("<clinit>"), decl.name.span, flags::STATIC, MethodSource::ClassInitialiser)
        };
        if unsettled { Some(add()) } else { *cell.get_or_init(|| has_work.then(add)) }
    }
}

/// Whether an expression has the form of a constant one (JLS 15.29).
fn looks_constant(expr: &ast::Expr) -> bool {
    match &expr.kind {
        ast::ExprKind::Literal(_) | ast::ExprKind::Name(_) => true,
        ast::ExprKind::Select(inner, _)
        | ast::ExprKind::Parenthesized(inner)
        | ast::ExprKind::Unary(_, inner)
        | ast::ExprKind::Cast(_, inner) => looks_constant(inner),
        ast::ExprKind::Binary(_, left, right) => looks_constant(right) && looks_constant(left),
        ast::ExprKind::Conditional(test, yes, no) => [test, yes, no].into_iter().all(|part| looks_constant(part)),
        _ => false,
    }
}

impl<'c> Checker<'c> {
    fn body(&mut self, method: MethodId) -> Check<Vec<hir::Stmt>> {
        let compiler = self.compiler;
        let (symbol, class) = (compiler.method(method), self.frame.class);
        match &symbol.source {
            MethodSource::Declared(decl) => {
                let is_compact = decl.kind == MethodKind::CompactConstructor;
                let params =
                    self.declare_params(if is_compact { compiler.record_components(class) } else { &decl.params });
                let Some(body) = &decl.body else {
                    let name = format!("{}.{}", compiler.qualified_name(class), symbol.name);
                    let message = format!("`{name}` is a native method");
                    return Err(compiler.unsupported(self.scope.file, symbol.span, name, message).into());
                };
                let block = body.block(self.source)?;
                if decl.kind == MethodKind::Method {
                    return Ok(self.statements(&block.stmts));
                }
                let mut stmts = self.constructor(&block.stmts, symbol.span);
                stmts.extend(self.store_components(if is_compact { &params } else { &[] }, symbol.span));
                Ok(stmts)
            }
            MethodSource::ImplicitConstructor => {
                let params = self.declare_params(compiler.record_components(class));
                let mut stmts = self.constructor(&[], symbol.span);
                stmts.extend(self.store_components(&params, symbol.span));
                Ok(stmts)
            }
            MethodSource::AnonymousConstructor(parent) => {
                let mut stmts = self.forward_to(*parent, symbol.span);
                stmts.extend(self.initialisers());
                Ok(stmts)
            }
            MethodSource::ClassInitialiser => Ok(self.initialisers()),
            _ => Ok(self.implicit_method(method)),
        }
    }

    fn declare_params(&mut self, params: &[ast::Param]) -> Vec<LocalId> {
        let types = &self.compiler.signature(self.frame.method).params;
        let locals: Vec<LocalId> = params
            .iter()
            .zip(types)
            .map(|(param, ty)| self.declare(param.name, ty.clone(), &param.modifiers, false).local)
            .collect();
        self.params.extend(&locals);
        locals
    }

    fn store_components(&mut self, params: &[LocalId], span: Span) -> Vec<hir::Stmt> {
        let store = |(&field, &param): (&FieldId, &LocalId)| {
            let kind = self.compiler.field_kind(field);
            let object = Box::new(tree::local(LocalId(0), Kind::Ref, span));
            let place = tree::expr(ExprKind::Field { object, field, site: None, own: true }, kind, span);
            tree::effect(tree::assign(place, tree::local(param, kind, span)))
        };
        self.compiler.component_fields(self.frame.class).iter().zip(params).map(store).collect()
    }

    fn constructor(&mut self, stmts: &'c [ast::Stmt], head: Span) -> Vec<hir::Stmt> {
        let explicit = stmts.iter().enumerate().find_map(|(index, stmt)| match &stmt.kind {
            ast::StmtKind::ConstructorCall(call) => Some((index, &**call)),
            _ => None,
        });
        let (before, span, after) =
            explicit.map_or((&stmts[..0], head, stmts), |(at, _)| (&stmts[..at], stmts[at].span, &stmts[at + 1..]));
        let call = explicit.map(|(_, call)| call);
        self.assigns_finals = call.is_none_or(|call| call.is_super);
        self.prologue = true;
        let mut checked = self.statements(before);
        checked.push(self.guarded(Origin::ConstructorCall, span, |checker| checker.constructor_call(call, span)));
        self.prologue = false;
        if self.assigns_finals {
            checked.extend(self.initialisers());
        }
        checked.extend(self.statements(after));
        checked
    }

    /// The static or instance initialisers of the class, as this frame is static or not, in source order.
    fn initialisers(&mut self) -> Vec<hir::Stmt> {
        let (compiler, class, is_static) = (self.compiler, self.frame.class, self.frame.is_static);
        let scope = std::mem::replace(&mut self.scope, compiler.body_scope(class));
        let owner = self.owner.clone();
        self.assigns_finals = true;
        let mut stmts: Vec<hir::Stmt> = Vec::new();
        for &field in compiler
            .members(class)
            .fields
            .iter()
            .filter(|&&field| compiler.field(field).has(flags::STATIC) == is_static)
        {
            self.owner = Owner::of_field(field);
            stmts.extend(self.field_initialiser(field));
        }
        let blocks =
            compiler.decl(class).into_iter().flat_map(|decl| &decl.members).filter_map(|member| match member {
                ast::Member::Initializer { is_static, block } => Some((*is_static, block)),
                _ => None,
            });
        for (index, (_, block)) in blocks.enumerate().filter(|(_, (own, _))| *own == is_static) {
            self.owner = Owner::of_block(class, index + 1);
            stmts.push(hir::Stmt { origin: Origin::Initialiser, ..self.block(block) });
        }
        stmts.sort_by_key(|stmt| stmt.span.start);
        (self.scope, self.owner) = (scope, owner);
        stmts
    }

    fn field_initialiser(&mut self, field: FieldId) -> Option<hir::Stmt> {
        let (compiler, symbol) = (self.compiler, self.compiler.field(field));
        let is_static = symbol.has(flags::STATIC);
        let span = match &symbol.source {
            FieldSource::Constant(constant, _) => constant.span,
            _ if is_static && compiler.field_constant(field).is_some() => return None,
            _ => symbol.span.to(symbol.initialiser()?.span),
        };
        let (kind, this) = (compiler.field_kind(field), tree::local(LocalId(0), Kind::Ref, span));
        let place = if is_static { self.static_field(field, span).expr } else { tree::field(this, field, kind) };
        Some(self.guarded(Origin::Initialiser, span, |checker| {
            let value = match (&symbol.source, symbol.initialiser()) {
                (FieldSource::Constant(constant, ordinal), _) => checker.enum_constant(constant, *ordinal)?,
                (_, Some(init)) => checker.assigned(init, compiler.field_type(field))?,
                _ => return Ok(StmtKind::Block(Vec::new())),
            };
            Ok(StmtKind::Expr(tree::assign(place, value)))
        }))
    }
}
