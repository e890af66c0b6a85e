//! Method calls (JLS 15.12), and the code of any invocation once its types are solved.

use std::rc::Rc;

use brvm_bytecode::{ClassId, Kind};
use brvm_grammar::ast::{self, flags};
use brvm_grammar::{Diagnostic, Name, Span};

use super::create::Creation;
use super::names::Qualifier;
use super::overload::{Candidate, Instance, Offered};
use super::poly::Arg;
use super::sites::{Sites, Use};
use super::{Check, Checker, Value, tree};
use crate::hir::{self, CallMode, ExprKind, NullSite};
use crate::symbols::did_you_mean;
use crate::types::Type;

/// A call whose overload is chosen, and whose type arguments may not be.
pub(super) struct Invocation<'c> {
    action: Action<'c>,
    instance: Instance,
    pub args: Vec<Arg<'c>>,
    pub targets: Vec<Type>,
    pub result: Type,
    /// An argument took an unchecked conversion, so the result is erased (JLS 15.12.2.6).
    erased: bool,
    pub span: Span,
    name: Span,
}

pub(super) enum Action<'c> {
    /// With a receiver that is evaluated and ignored.
    Static(Option<hir::Expr>),
    Instance(hir::Expr, CallMode, Option<NullSite>),
    Create(Creation<'c>),
}

/// What a method is called on.
pub(super) enum Receiver {
    Type,
    Value(Value),
    Super(Value),
    /// An unqualified call of a member of this enclosing class.
    Enclosing(ClassId),
}

impl<'c> Checker<'c> {
    pub(super) fn call(&mut self, call: &'c ast::Call, span: Span) -> Check<Arg<'c>> {
        let (receiver, candidates) = match &call.target {
            None => self.unqualified_methods(call.name)?,
            Some(target) => {
                let (ty, receiver) = match self.qualifier(target)? {
                    Qualifier::Package(path) => return Err(self.unknown_qualifier(&path)),
                    Qualifier::Type(ty) => (ty, Receiver::Type),
                    Qualifier::Value(value) => (value.ty.clone(), Receiver::Value(value)),
                    Qualifier::Super(value) => (value.ty.clone(), Receiver::Super(value)),
                };
                (receiver, self.methods_of(&ty, call.name)?)
            }
        };
        let type_args = self.type_arguments(&call.type_args)?;
        let args = self.arguments(&call.args)?;
        let instance =
            self.select_overload(&candidates, Offered { name: call.name, type_args: &type_args, args: &args })?;
        self.review_call(call, &receiver, &instance, &type_args);
        self.invoke(receiver, instance, args, call.name, span)
    }

    pub(super) fn type_arguments(&mut self, written: &[ast::Type]) -> Check<Vec<Type>> {
        let argument = |written: &ast::Type| {
            let ty = self.written_type(written)?;
            if ty.primitive().is_some() || ty.is_wildcard() {
                let message = format!("`{}` cannot be a method's type argument", self.show(&ty));
                return Err(self.error_with(written.span, message, "name a class, such as `Integer`"));
            }
            Ok(ty)
        };
        written.iter().map(argument).collect()
    }

    pub(super) fn arguments(&mut self, args: &'c [ast::Expr]) -> Check<Vec<Arg<'c>>> {
        args.iter().map(|arg| self.argument(arg)).collect()
    }

    fn candidates_in(&self, site: &Type, name: Name) -> Vec<Candidate> {
        let methods = self.compiler.member_methods(self.compiler.class_of(site), name);
        methods.iter().map(|&method| Candidate { method, site: site.clone(), diamond: false }).collect()
    }

    /// The methods of that name in a type; never none.
    pub(super) fn methods_of(&self, ty: &Type, name: ast::Ident) -> Check<Vec<Candidate>> {
        let compiler = self.compiler;
        self.has_members(ty, name)?;
        let mut found: Vec<Candidate> = Vec::new();
        for candidate in compiler.components(ty).iter().flat_map(|part| self.candidates_in(part, name.name)) {
            if found.iter().all(|other| other.method != candidate.method) {
                found.push(candidate);
            }
        }
        if found.is_empty() {
            let class = compiler.class_of(ty);
            let is_array = compiler.element_type(ty).is_some();
            let synonym = match name.name.as_str() {
                "length" | "size" if is_array => Some("an array's length is the field `length`, with no `()`".into()),
                "length" | "size" => {
                    let other = self.method_names(class).into_iter().find(|known| ["length", "size"].contains(known));
                    other.map(|other| format!("did you mean `{other}`?"))
                }
                _ => None,
            };
            let hint = synonym.or_else(|| did_you_mean(&name.name, self.method_names(class)));
            let why = compiler.unknown_member(class, "method", name, hint, self.scope.file);
            return Err(self.with_fallback_hint(
                self.needed_at(name.span, &why),
                "only the methods of the declared type can be called; check the name, or cast",
            ));
        }
        Ok(found)
    }

    pub(super) fn with_fallback_hint(&self, why: Rc<Diagnostic>, hint: &str) -> Rc<Diagnostic> {
        if why.hint.is_some() { why } else { Rc::new(Diagnostic::clone(&why).with_hint(hint)) }
    }

    fn method_names(&self, class: ClassId) -> Vec<&'static str> {
        let compiler = self.compiler;
        let ancestors = compiler.ancestors(class);
        let methods = ancestors.iter().flat_map(|&owner| &compiler.members(owner).methods);
        methods.filter(|&&method| self.may_call(method)).map(|&method| compiler.method(method).name.as_str()).collect()
    }

    /// The methods that a simple name means: those of the innermost class that has any (JLS 15.12.1).
    fn unqualified_methods(&self, name: ast::Ident) -> Check<(Receiver, Vec<Candidate>)> {
        let compiler = self.compiler;
        let mut not_inherited = None;
        for class in self.scope.classes() {
            let (found, others): (Vec<Candidate>, Vec<Candidate>) =
                self.candidates_in(&compiler.this_type(class), name.name).into_iter().partition(|candidate| {
                    let symbol = compiler.method(candidate.method);
                    compiler.is_inherited(class, symbol.class, symbol.flags)
                });
            if !found.is_empty() {
                return Ok((Receiver::Enclosing(class), found));
            }
            not_inherited = not_inherited.or(others.first().map(|candidate| compiler.method(candidate.method)));
        }
        let imports = compiler.static_imports(self.scope.file, name.name);
        let mut found: Vec<Candidate> = Vec::new();
        for rank in &imports {
            let nearer = found.len();
            for candidate in rank.iter().flatten().flat_map(|&class| self.candidates_in(&Type::raw(class), name.name)) {
                let shadows = |other: &Candidate| {
                    compiler.erased_signature(other.method) == compiler.erased_signature(candidate.method)
                };
                let repeated =
                    found.iter().any(|other| other.method == candidate.method) || found[..nearer].iter().any(shadows);
                if compiler.method(candidate.method).has(flags::STATIC) && !repeated {
                    found.push(candidate);
                }
            }
        }
        if !found.is_empty() {
            return Ok((Receiver::Type, found));
        }
        let absent = self.scope.classes().find_map(|class| compiler.absent_ancestor(class));
        if let Some(why) = absent.or_else(|| imports.iter().flatten().find_map(|import| import.clone().err())) {
            return Err(self.needed_at(name.span, &why));
        }
        if let Some(symbol) = not_inherited {
            return Err(self.inaccessible(name, symbol.class, symbol.flags));
        }
        let imported = imports.iter().flatten().flatten().copied();
        let hint = did_you_mean(
            &name.name,
            self.scope.classes().chain(imported.clone()).flat_map(|class| self.method_names(class)),
        );
        let inherited = self.scope.classes().flat_map(|class| compiler.lineage(class));
        let mut holders = self.scope.classes().chain(imported.clone());
        if let Some(why) =
            holders.find_map(|class| compiler.lacking_member(class, name.name, self.scope.file, name.span))
        {
            return Err(why);
        }
        let mut suspects = imported.chain(inherited).filter(|&class| compiler.is_partial(class));
        if let (None, Some(class)) = (&hint, suspects.next()) {
            return Err(compiler.unknown_member(class, "method", name, None, self.scope.file));
        }
        let is_class = compiler.find_type(name.name, &self.scope).is_some();
        let hint = is_class.then(|| format!("to make an object, write `new {}(...)`", name.name)).or(hint);
        let message = format!("cannot find a method named `{}`", name.name);
        Err(self.error_with(
            name.span,
            message,
            hint.unwrap_or_else(|| "declare it, or call it on the object or class that has it".into()),
        ))
    }

    /// The call of a chosen method.
    pub(super) fn invoke(
        &mut self,
        receiver: Receiver,
        mut instance: Instance,
        args: Vec<Arg<'c>>,
        name: ast::Ident,
        span: Span,
    ) -> Check<Arg<'c>> {
        let compiler = self.compiler;
        let (symbol, through) = (compiler.method(instance.method), compiler.class_of(&instance.site));
        if self.sites != Sites::None {
            self.qualifiers.insert(Span { start: name.span.start, ..span }, through);
        }
        let is_super = matches!(receiver, Receiver::Super(_));
        let object = match receiver {
            Receiver::Value(value) | Receiver::Super(value) => Some(value),
            _ if symbol.has(flags::STATIC) => None,
            Receiver::Enclosing(class) => Some(self.implicit_receiver(class, name.name, name.span)?),
            Receiver::Type => return Err(self.needs_object(symbol.class, name.name, name.span)),
        };
        let action = match object {
            Some(object) if !symbol.has(flags::STATIC) => {
                if is_super && symbol.has(flags::ABSTRACT) {
                    let message = format!("`{}` is abstract in `{}`", name.name, compiler.simple_name(symbol.class));
                    return Err(self.error_with(name.span, message, "there is no body for `super` to call"));
                }
                self.refine_result(&mut instance, &object.ty);
                let is_final = symbol.has(flags::PRIVATE | flags::FINAL) || compiler.flags(through) & flags::FINAL != 0;
                let direct =
                    is_super || is_final && !symbol.has(flags::ABSTRACT) && !matches!(instance.site, Type::Array(_));
                let (object, site) = self.dereference(object, symbol.class, Use::Invoke(instance.method, through));
                Action::Instance(object, if direct { CallMode::Direct } else { CallMode::Virtual }, site)
            }
            ignored => Action::Static(ignored.map(|object| object.expr)),
        };
        self.invocation(action, instance, args, name.span, span)
    }

    /// The two methods whose types the language fixes: `getClass` and an array's `clone` (JLS 4.3.2, 10.7).
    fn refine_result(&self, instance: &mut Instance, receiver: &Type) {
        let (compiler, symbol) = (self.compiler, self.compiler.method(instance.method));
        match (symbol.name.as_str(), &instance.result, &instance.site) {
            _ if symbol.class != compiler.object() => {}
            ("getClass", Type::Class(class, _), _) => {
                instance.result =
                    Type::Class(*class, [Type::Extends(Rc::new(compiler.erase(receiver)))].into_iter().collect());
            }
            ("clone", _, array @ Type::Array(_)) => (instance.result, instance.throws) = (array.clone(), Vec::new()),
            _ => {}
        }
    }

    /// Finishes the invocation at once, unless its target can still tell something about its result.
    pub(super) fn invocation(
        &mut self,
        action: Action<'c>,
        instance: Instance,
        args: Vec<Arg<'c>>,
        name: Span,
        span: Span,
    ) -> Check<Arg<'c>> {
        let compiler = self.compiler;
        let targets: Vec<Type> = (0..args.len()).map(|index| instance.target(index).clone()).collect();
        let is_generic = instance.result.mentions(&mut |part| matches!(part, Type::Infer(_)));
        let unchecked =
            |(arg, target): (&Arg, &Type)| matches!(arg, Arg::Value(value) if compiler.is_unchecked(&value.ty, target));
        let erased = !matches!(action, Action::Create(_) if !is_generic) && args.iter().zip(&targets).any(unchecked);
        let result = instance.result.clone();
        let call = Arg::Call(Box::new(Invocation { action, instance, args, targets, result, erased, span, name }));
        if is_generic && !erased { Ok(call) } else { self.standalone(call).map(Arg::Value) }
    }

    pub(super) fn build_invocation(&mut self, call: Invocation<'c>) -> Check<Value> {
        let compiler = self.compiler;
        let Invocation { action, instance, args, targets, span, .. } = call;
        let (method, declared) = (instance.method, compiler.signature(instance.method));
        if let Some(absent) = targets.iter().find_map(Type::absent) {
            compiler.blame_undetermined(&instance.result, absent);
        }
        let result = compiler.within_size(compiler.solve(&instance.result));
        let result = if call.erased { compiler.erase(&result) } else { result };
        let fixed = declared.params.len() - usize::from(instance.spread);
        let rest = instance.spread.then(|| {
            let (solved, erased) =
                (compiler.solve(instance.target(fixed)), compiler.element_type(&declared.params[fixed]));
            let erased = erased.map_or(compiler.object(), |element| compiler.class_of(&element));
            let class = Some(compiler.class_of(&solved)).filter(|&class| compiler.inherits(class, erased));
            (class.unwrap_or(erased), solved.kind())
        });
        let mut values = Vec::new();
        for (index, (arg, target)) in args.into_iter().zip(&targets).enumerate() {
            let class = rest
                .filter(|_| index >= fixed)
                .map_or_else(|| compiler.class_of(&declared.params[index]), |(class, _)| class);
            values.push(self.build(arg, &compiler.solve(target), class)?);
        }
        if let Some((class, kind)) = rest {
            let elements = values.split_off(fixed);
            values.push(tree::expr(ExprKind::ArrayOf(compiler.array_class(class), kind, elements), Kind::Ref, span));
        }
        let thrown =
            instance.throws.iter().map(|thrown| compiler.solve(thrown)).filter(|thrown| thrown.absent().is_none());
        let throws: Vec<ClassId> = thrown.map(|thrown| self.thrown_class(&thrown)).collect();
        self.thrown.extend(&throws);
        let at = Span { start: call.name.start, ..span };
        let (before, mode, site) = match action {
            Action::Create(creation) => return self.build_creation(creation, method, result, values, throws, span),
            Action::Static(before) => {
                (before, CallMode::Static(self.initialisation(compiler.method(method).class)), None)
            }
            Action::Instance(object, mode, site) => {
                values.insert(0, object);
                (None, mode, site)
            }
        };
        let kind = declared.result.kind();
        let expr =
            tree::expr(ExprKind::Call(Box::new(hir::Call { method, mode, args: values, site, throws })), kind, at);
        let expr = match before {
            Some(before) => tree::then(before, expr),
            None => expr,
        };
        let ty = if kind == Kind::Void { Type::VOID } else { compiler.capture(&result) };
        Ok(Value { span, known: Some(compiler.class_of(&declared.result)), ..Value::of(expr, ty) })
    }

    /// The class that throwing a value of this type counts as.
    pub(super) fn thrown_class(&self, ty: &Type) -> ClassId {
        let throwable = self.compiler.library_class("java.lang.Throwable");
        let mut classes = self.compiler.components(ty).into_iter().filter_map(|part| part.class());
        classes.find(|&class| self.compiler.inherits(class, throwable)).unwrap_or(throwable)
    }
}
