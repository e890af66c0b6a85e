//! What names mean in expressions: variables, fields, classes and packages (JLS 6.5).

use std::rc::Rc;

use brvm_bytecode::{ClassId, FieldId, Kind, LocalId};
use brvm_grammar::ast::{self, flags};
use brvm_grammar::{Diagnostic, Name, Span};

use super::sites::Use;
use super::{Check, Checker, Holder, Value, tree};
use crate::hir::{self, ExprKind};
use crate::symbols::{Capture, Entry, Variable, did_you_mean};
use crate::types::Type;

/// What stands before a dot.
pub(super) enum Qualifier {
    Value(Value),
    Type(Type),
    /// `this`, seen as the supertype that `super` means.
    Super(Value),
    Package(Vec<ast::Ident>),
}

/// What a simple name in an expression refers to.
pub(crate) enum Named {
    Variable(Rc<Variable>),
    /// A field, and the enclosing class (or the class of an import) that it is a member of.
    Field(FieldId, ClassId),
}

impl<'c> Checker<'c> {
    pub fn find_name(&self, name: Name) -> Option<Named> {
        let compiler = self.compiler;
        let inherited = |class| {
            let field = compiler.member_field(class, name)?;
            compiler.is_inherited(class, compiler.field(field).class, compiler.field(field).flags).then_some(field)
        };
        let in_scope = self.scope.entries().find_map(|entry| match entry {
            Entry::Variable(variable) if variable.name == name => Some(Named::Variable(variable.clone())),
            Entry::Class(class) => Some(Named::Field(inherited(*class)?, *class)),
            _ => None,
        });
        in_scope.or_else(|| {
            let mut imports = compiler.static_imports(self.scope.file, name).into_iter().flatten().flatten();
            imports.find_map(|class| {
                let usable = |&field: &FieldId| compiler.field(field).has(flags::STATIC) && self.may_use_field(field);
                Some(Named::Field(inherited(class).filter(usable)?, class))
            })
        })
    }

    fn may_use_field(&self, field: FieldId) -> bool {
        let field = self.compiler.field(field);
        self.compiler.is_accessible(self.frame.class, field.class, field.flags)
    }

    pub(super) fn named_value(&mut self, named: Named, span: Span, writing: bool) -> Check<Value> {
        match named {
            Named::Variable(variable) => self.variable(&variable, span),
            Named::Field(field, class) => {
                self.review_simple_field(field, span, writing);
                self.unqualified_field(field, class, span, writing)
            }
        }
    }

    pub(super) fn unknown_name(&self, name: ast::Ident) -> Rc<Diagnostic> {
        let compiler = self.compiler;
        let imports = compiler.static_imports(self.scope.file, name.name).into_iter().flatten();
        let absent = self.scope.classes().find_map(|class| compiler.absent_ancestor(class));
        if let Some(why) = absent.or_else(|| imports.filter_map(Result::err).next()) {
            return self.needed_at(name.span, &why);
        }
        if let Some(field) = self.scope.classes().find_map(|class| compiler.member_field(class, name.name)) {
            return self.inaccessible(name, compiler.field(field).class, compiler.field(field).flags);
        }
        if let Some(&Ok(class)) = compiler.static_imports(self.scope.file, name.name)[0].first() {
            return compiler.unknown_member(class, "field", name, None, self.scope.file);
        }
        let mut known: Vec<&str> = self.scope.entries().filter_map(Entry::variable).map(|v| v.name.as_str()).collect();
        self.scope.classes().for_each(|class| known.extend(self.field_names(class)));
        let has_method = self.scope.classes().any(|class| !compiler.member_methods(class, name.name).is_empty());
        let hint = did_you_mean(&name.name, known).unwrap_or_else(|| {
            if has_method {
                format!("to call the method, write `{}()`", name.name)
            } else if self.declared.iter().any(|variable| variable.name == name.name) {
                "a variable lives only until the end of the block that declares it".into()
            } else {
                "declare it before using it".into()
            }
        });
        self.error_with(name.span, format!("cannot find a variable named `{}`", name.name), hint)
    }

    fn field_names(&self, class: ClassId) -> Vec<&'static str> {
        let compiler = self.compiler;
        let ancestors = compiler.ancestors(class);
        let fields = ancestors.iter().flat_map(|&owner| &compiler.members(owner).fields);
        fields.filter(|&&field| self.may_use_field(field)).map(|&field| compiler.field(field).name.as_str()).collect()
    }

    pub(super) fn inaccessible(&self, name: ast::Ident, owner: ClassId, modifiers: u32) -> Rc<Diagnostic> {
        let owner = self.compiler.simple_name(owner);
        let (access, who) = match modifiers & (flags::PRIVATE | flags::PROTECTED) {
            0 => ("not public", "code in its package"),
            flags::PROTECTED => ("protected", "subclasses and code in its package"),
            _ => ("private", "code inside that class"),
        };
        let what = if name.name == owner.as_str() { "this constructor".into() } else { format!("`{}`", name.name) };
        self.error_with(name.span, format!("{what} is {access} in `{owner}`"), format!("only {who} may use it"))
    }

    /// A read of a local or a parameter, wherever it is declared.
    pub fn variable(&mut self, variable: &Rc<Variable>, span: Span) -> Check<Value> {
        let ty = self.compiler.capture(&variable.ty);
        if let Some(constant) = variable.constant.get() {
            return Ok(Value::new(ExprKind::Constant(constant), ty, span));
        }
        let mut value = Value::of(self.read_variable(variable, span, false)?, ty);
        value.known = Some(self.compiler.class_of(&variable.ty));
        if variable.method == self.frame.method {
            value.holder = Holder::Local(variable.clone());
        } else if !self.frozen {
            if variable.assigned.get() {
                return Err(self.not_effectively_final(variable, span));
            }
            variable.shared.set(true);
            variable.captured.set(variable.captured.get().or(Some(span)));
        }
        Ok(value)
    }

    pub(super) fn read_variable(&mut self, variable: &Rc<Variable>, span: Span, optional: bool) -> Check<hir::Expr> {
        let (compiler, kind) = (self.compiler, variable.ty.kind());
        if variable.method == self.frame.method {
            let read = if optional { ExprKind::LocalIfAssigned } else { ExprKind::Local };
            return Ok(tree::expr(read(variable.local), kind, span));
        }
        if self.scope.own_variables().any(|own| Rc::ptr_eq(own, variable)) {
            return self.lambda_capture(Some(variable), span, optional);
        }
        let holder = compiler
            .enclosing_classes(self.frame.class)
            .find_map(|class| Some((class, self.captured_in(class, Some(variable))?)));
        let Some((class, field)) = holder else {
            let message = format!("a static class cannot use the local variable `{}`", variable.name);
            return Err(self.error_with(span, message, "pass it as an argument"));
        };
        Ok(tree::field(self.enclosing_instance(class, span)?, field, kind))
    }

    fn captured_in(&self, class: ClassId, variable: Option<&Rc<Variable>>) -> Option<FieldId> {
        let captures = self.compiler.class(class).captures.borrow();
        let wanted = variable.map(Rc::as_ptr);
        captures.iter().find(|capture| capture.variable.as_ref().map(Rc::as_ptr) == wanted).map(|capture| capture.field)
    }

    /// A variable of the code around this lambda, or its `this`, read from the lambda's object.
    pub(super) fn lambda_capture(
        &mut self,
        variable: Option<&Rc<Variable>>,
        span: Span,
        optional: bool,
    ) -> Check<hir::Expr> {
        let compiler = self.compiler;
        let out_of_reach = || self.error(span, "this variable is out of reach here");
        let closure = self.frame.closure.ok_or_else(out_of_reach)?;
        let (name, ty) = variable.map_or(("this", compiler.object_type()), |v| (v.name.as_str(), v.ty.clone()));
        let known = self.captured_in(closure, variable);
        if self.frozen && known.is_none() {
            return Err(out_of_reach());
        }
        let field = known.unwrap_or_else(|| compiler.hidden_field(closure, name, ty.clone()));
        let mut captures = compiler.class(closure).captures.borrow_mut();
        match captures.iter_mut().find(|capture| capture.field == field) {
            Some(capture) => capture.optional &= optional,
            None => captures.push(Capture { variable: variable.cloned(), field, optional }),
        }
        Ok(tree::field(tree::local(LocalId(0), Kind::Ref, span), field, ty.kind()))
    }

    /// The object of `class`, which is this frame's class or one around it. The object may be under construction.
    pub fn enclosing_instance(&mut self, class: ClassId, span: Span) -> Check<hir::Expr> {
        let compiler = self.compiler;
        let missing = |checker: &Self| {
            let message =
                format!("there is no `{}` object here, since this code is static", compiler.simple_name(class));
            checker.error_with(span, message, "make one with `new`, or declare what you need as `static`")
        };
        let mut instance = match self.frame.closure {
            _ if self.frame.is_static => return Err(missing(self)),
            Some(_) => self.lambda_capture(None, span, false)?,
            None => tree::local(LocalId(0), Kind::Ref, span),
        };
        for inner in compiler.enclosing_classes(self.frame.class).take_while(|&inner| inner != class) {
            instance = tree::field(instance, compiler.outer_field(inner).ok_or_else(|| missing(self))?, Kind::Ref);
        }
        Ok(instance)
    }

    /// `this` or `Outer.this`.
    pub fn this_value(&mut self, class: ClassId, span: Span) -> Check<Value> {
        if self.prologue && class == self.frame.class {
            let message = "the object cannot be used before its superclass's constructor has run";
            return Err(self.error_with(span, message, "use a parameter or a static member instead"));
        }
        Ok(Value::of(self.enclosing_instance(class, span)?, self.compiler.this_type(class)))
    }

    /// The object that an unqualified instance member of `class` belongs to.
    pub(super) fn implicit_receiver(&mut self, class: ClassId, member: Name, span: Span) -> Check<Value> {
        let prologue = self.prologue;
        self.this_value(class, span).map_err(|why| if prologue { why } else { self.needs_object(class, member, span) })
    }

    pub(super) fn needs_object(&self, class: ClassId, member: Name, span: Span) -> Rc<Diagnostic> {
        let class = self.compiler.simple_name(class);
        let hint = format!("use it through a `{class}` object, or declare it `static`");
        self.error_with(span, format!("`{member}` is not static, and there is no `{class}` object here"), hint)
    }

    pub fn unqualified_field(&mut self, field: FieldId, class: ClassId, span: Span, writing: bool) -> Check<Value> {
        let symbol = self.compiler.field(field);
        if symbol.has(flags::STATIC) {
            return Ok(self.static_field(field, span));
        }
        if let Some(constant) = self.compiler.field_constant(field).filter(|_| !writing && !self.frame.is_static) {
            return Ok(Value::new(ExprKind::Constant(constant), self.compiler.field_type(field).clone(), span));
        }
        let object = match writing && self.prologue {
            true => Value::of(self.enclosing_instance(class, span)?, self.compiler.this_type(class)),
            false => self.implicit_receiver(class, symbol.name, span)?,
        };
        Ok(self.instance_field(object, field, span, writing))
    }

    pub fn static_field(&mut self, field: FieldId, span: Span) -> Value {
        let compiler = self.compiler;
        let declared = compiler.field_type(field);
        if let Some(constant) = compiler.field_constant(field) {
            return Value::new(ExprKind::Constant(constant), declared.clone(), span);
        }
        let init = self.initialisation(compiler.field(field).class);
        let read = ExprKind::Static { field, slot: compiler.static_slot(field), init };
        Value { holder: Holder::FieldOrElement, ..Value::new(read, compiler.capture(declared), span) }
    }

    pub fn instance_field(&mut self, object: Value, field: FieldId, span: Span, writing: bool) -> Value {
        let compiler = self.compiler;
        let (symbol, declared) = (compiler.field(field), compiler.field_type(field));
        let own = matches!(object.expr.kind, ExprKind::Local(LocalId(0))) && !self.frame.is_static;
        if let Some(constant) = compiler.field_constant(field).filter(|_| own && !writing) {
            return Value::new(ExprKind::Constant(constant), declared.clone(), span);
        }
        let ty = compiler.member_type(&compiler.capture(&object.ty), symbol.class, declared);
        let purpose = if writing { Use::Write(symbol.name) } else { Use::Read(symbol.name) };
        let (object, site) = self.dereference(object, symbol.class, purpose);
        let read = ExprKind::Field { object: Box::new(object), field, site, own };
        let value = Value::new(read, if writing { ty } else { compiler.capture(&ty) }, span);
        Value { known: Some(compiler.class_of(declared)), holder: Holder::FieldOrElement, ..value }
    }

    /// Reads what stands before a dot, or before `::`.
    pub(super) fn qualifier(&mut self, expr: &'c ast::Expr) -> Check<Qualifier> {
        let compiler = self.compiler;
        Ok(match &expr.kind {
            ast::ExprKind::Name(name) => match self.find_name(*name) {
                Some(named) => Qualifier::Value(self.named_value(named, expr.span, false)?),
                None => match compiler.find_type(*name, &self.scope) {
                    Some(ty) => self.present(&ty, expr.span).map(|()| Qualifier::Type(ty))?,
                    None => Qualifier::Package(vec![ast::Ident { name: *name, span: expr.span }]),
                },
            },
            ast::ExprKind::Select(target, name) => match self.qualifier(target)? {
                Qualifier::Package(mut path) => {
                    path.push(*name);
                    compiler
                        .qualified_class(&path)
                        .map_or(Qualifier::Package(path), |class| Qualifier::Type(Type::raw(class)))
                }
                Qualifier::Type(Type::Class(class, _))
                    if compiler.member_field(class, name.name).is_none()
                        && let Some(member) = compiler.member_class(class, name.name) =>
                {
                    if self.is_strict() && !compiler.is_class_accessible(self.frame.class, member) {
                        self.diagnostics.push(Diagnostic::clone(&self.inaccessible(
                            *name,
                            class,
                            compiler.flags(member),
                        )));
                    }
                    Qualifier::Type(Type::raw(member))
                }
                qualifier => Qualifier::Value(self.select(qualifier, *name, expr.span, false)?.0),
            },
            ast::ExprKind::Super(class) => Qualifier::Super(self.super_value(class.as_deref(), expr.span)?),
            ast::ExprKind::Type(written) => Qualifier::Type(self.needed_type(written)?),
            _ => Qualifier::Value(self.value(expr)?),
        })
    }

    /// The class that `Outer.this` names.
    pub(super) fn named_enclosing(&mut self, written: &ast::Type) -> Check<ClassId> {
        let ty = self.needed_type(written)?;
        let class = self.scope.classes().find(|&class| Some(class) == ty.class());
        class.ok_or_else(|| self.error(written.span, format!("`{}` is not a class around this code", self.show(&ty))))
    }

    fn super_value(&mut self, written: Option<&ast::Type>, span: Span) -> Check<Value> {
        let compiler = self.compiler;
        let mut class = self.frame.class;
        let mut parent = None;
        if let Some(written) = written {
            let named = self.needed_type(written)?.class();
            parent = compiler.header(class).interfaces.iter().find(|interface| interface.class() == named);
            if parent.is_none() {
                class = self.named_enclosing(written)?;
            }
        }
        if parent.is_none() && compiler.is_interface(class) {
            self.object_to(span, "an interface has no `super`", "write `Other.super` for an interface that it extends");
        }
        let header = compiler.header(class);
        if let Some(why) = header.broken.as_ref().filter(|_| parent.is_none()) {
            return Err(self.needed_at(span, why));
        }
        let parent =
            parent.or(header.superclass.as_ref()).ok_or_else(|| self.error(span, "`Object` has no superclass"))?;
        Ok(Value::of(self.this_value(class, span)?.expr, parent.clone()))
    }

    /// A name before a dot that turned out to be no variable and no class.
    pub(super) fn unknown_qualifier(&self, path: &[ast::Ident]) -> Rc<Diagnostic> {
        let (compiler, first) = (self.compiler, path[0]);
        let is_capitalised = |part: &ast::Ident| part.name.starts_with(char::is_uppercase);
        let class_at = path.iter().position(is_capitalised);
        match class_at {
            Some(0) if first.name.contains(char::is_lowercase) => match compiler.unknown_class(first, &self.scope) {
                Type::Absent(absent) => absent.why,
                _ => self.unknown_name(first),
            },
            Some(index @ 1..) if index > 1 || compiler.project.has_package(&first.name) => {
                compiler.why_absent(self.scope.file, &path[..=index])
            }
            _ => match did_you_mean(&first.name, compiler.project.classes_in("java.lang")) {
                Some(hint) if first.name.len() > 3 && hint.to_lowercase().contains(&format!("`{}`", first.name)) => {
                    self.error_with(first.span, format!("cannot find a variable or class named `{}`", first.name), hint)
                }
                _ => self.unknown_name(first),
            },
        }
    }

    /// `qualifier.name` as a value, with the field that it is.
    pub(super) fn select(
        &mut self,
        qualifier: Qualifier,
        name: ast::Ident,
        span: Span,
        writing: bool,
    ) -> Check<(Value, Option<FieldId>)> {
        let compiler = self.compiler;
        let is_plain_object = matches!(qualifier, Qualifier::Value(_));
        let (ty, object) = match qualifier {
            Qualifier::Package(path) => return Err(self.unknown_qualifier(&path)),
            Qualifier::Type(ty) => (ty, None),
            Qualifier::Value(value) | Qualifier::Super(value) => (value.ty.clone(), Some(value)),
        };
        self.has_members(&ty, name)?;
        if let (Some(element), true, Some(array)) = (compiler.element_type(&ty), name.name == "length", &object) {
            let (array, site) = self.dereference(array.clone(), compiler.class_of(&element.array()), Use::Length);
            return Ok((Value::new(ExprKind::Length(Box::new(array), site), Type::INT, span), None));
        }
        let parts = compiler.components(&ty);
        let Some(field) = parts.iter().find_map(|part| compiler.member_field(part.class()?, name.name)) else {
            let class = compiler.class_of(&ty);
            let has_method = !compiler.member_methods(class, name.name).is_empty();
            let known = self.field_names(class).into_iter().chain(compiler.element_type(&ty).map(|_| "length"));
            let hint = has_method
                .then(|| format!("to call the method, write `{}()`", name.name))
                .or_else(|| did_you_mean(&name.name, known));
            let why = self.needed_at(name.span, &compiler.unknown_member(class, "field", name, hint, self.scope.file));
            return Err(self.with_fallback_hint(why, "check the name, or declare the field in that class"));
        };
        let symbol = compiler.field(field);
        if !self.may_use_field(field) {
            return Err(self.inaccessible(name, symbol.class, symbol.flags));
        }
        if is_plain_object {
            self.review_access(&ty, name, symbol.class, symbol.flags);
        }
        let value = match (object, symbol.has(flags::STATIC)) {
            (None, true) => self.static_field(field, span),
            (None, false) => return Err(self.needs_object(symbol.class, name.name, name.span)),
            (Some(object), false) => self.instance_field(object, field, span, writing),
            (Some(object), true) => {
                let value = self.static_field(field, span);
                match object.expr.kind {
                    ExprKind::Local(_) => value,
                    _ => Value { span, ..Value::of(tree::then(object.expr, value.expr), value.ty) },
                }
            }
        };
        Ok((value, Some(field)))
    }

    /// Refuses a dot after something that has no members.
    pub(super) fn has_members(&self, ty: &Type, member: ast::Ident) -> Check<()> {
        let hint = match ty {
            Type::Prim(Kind::Void) => "a `void` method gives no value".into(),
            Type::Prim(kind) => {
                let boxed = self.compiler.simple_name(self.compiler.box_class(*kind));
                format!("a primitive is not an object; use an operator, or a static method of `{boxed}`")
            }
            Type::Null => "`null` is not an object".into(),
            _ => return self.present(ty, member.span),
        };
        Err(self.error_with(member.span, format!("`{}` has no member `{}`", self.show(ty), member.name), hint))
    }
}
