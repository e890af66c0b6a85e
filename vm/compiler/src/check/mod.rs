//! The checker: from a body's syntax tree to its checked tree. A statement that does not compile becomes
//! a trap, so the rest of its method still runs and several errors are reported at a time.

mod assign;
mod body;
mod call;
mod choice;
mod convert;
mod create;
mod exhaustive;
mod expr;
mod fold;
mod hidden;
mod lambda;
mod local_class;
mod loops;
mod names;
mod operators;
mod overload;
mod pattern;
mod poly;
mod reference;
mod shape;
mod sites;
mod stmt;
mod strict;
mod switch;
pub(crate) mod tree;
mod try_stmt;

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, LocalId, MethodId};
use brvm_grammar::{Diagnostic, Name, Severity, SourceFile, Span, ast};
use hashbrown::HashMap;

pub(crate) use convert::numeric;
pub(crate) use hidden::Outward;
pub(crate) use names::Named;
pub use sites::Model;
pub(crate) use sites::{Owner, Site};

use crate::Compiler;
use crate::hir::{self, Label, Once, Role};
use crate::symbols::{Entry, Frame, Scope, Variable};
use crate::types::Type;
use poly::Arg;
use sites::Sites;

pub(crate) type Check<T> = Result<T, Rc<Diagnostic>>;

/// A checked expression.
#[derive(Clone)]
pub(crate) struct Value {
    pub expr: hir::Expr,
    pub ty: Type,
    /// The class that the value is sure to have, where erasure makes that less than its type says.
    pub known: Option<ClassId>,
    /// Its text, without enclosing parentheses.
    pub span: Span,
    pub holder: Holder,
    pub bindings: Option<Box<Bindings>>,
}

/// The variable that a value is read from, for a decision to store into.
#[derive(Clone)]
pub(crate) enum Holder {
    None,
    Local(Rc<Variable>),
    FieldOrElement,
}

/// The pattern variables that a condition introduces (JLS 6.3.1).
#[derive(Clone, Default)]
pub(crate) struct Bindings {
    when_true: Vec<Rc<Variable>>,
    when_false: Vec<Rc<Variable>>,
}

impl Value {
    pub fn new(kind: hir::ExprKind, ty: Type, span: Span) -> Value {
        Value::of(tree::expr(kind, ty.kind(), span), ty)
    }

    pub fn of(expr: hir::Expr, ty: Type) -> Value {
        Value { span: expr.span, expr, ty, known: None, holder: Holder::None, bindings: None }
    }
}

/// Something that `break`, `continue` or `yield` can leave.
struct Jump<'c> {
    label: Label,
    kind: JumpKind<'c>,
}

enum JumpKind<'c> {
    Loop,
    Switch,
    /// A labelled statement, and the loop that it labels.
    Named(Name, Option<Label>),
    /// A switch expression, and its results so far.
    Yield(Vec<Arg<'c>>),
}

pub(crate) struct Checker<'c> {
    pub compiler: &'c Compiler,
    source: &'c Arc<SourceFile>,
    pub frame: Rc<Frame>,
    pub scope: Scope,
    owner: Rc<Owner>,
    role: Role,
    sites: Sites,
    /// A lambda's may still hold inference variables.
    result: Type,
    /// The class that callers rely on the result to have.
    result_class: ClassId,
    /// Before `this(...)` or `super(...)` has returned.
    pub prologue: bool,
    /// In a thunk, where the lambda's object exists already and can capture nothing more.
    pub frozen: bool,
    /// Whether this body assigns the blank final fields.
    assigns_finals: bool,
    params: Vec<LocalId>,
    declared: Vec<Rc<Variable>>,
    jumps: Vec<Jump<'c>>,
    labels: u32,
    /// Declarations of pattern variables, to stand before the current statement.
    hoisted: Vec<hir::Stmt>,
    /// What the body can throw so far, for inferring a lambda's `throws`.
    thrown: Vec<ClassId>,
    /// The static class of each call's receiver, for the messages of `NullPointerException`s.
    qualifiers: HashMap<Span, ClassId>,
    first_trap: Option<Rc<Diagnostic>>,
    pub diagnostics: Vec<Diagnostic>,
}

impl<'c> Checker<'c> {
    pub fn new(compiler: &'c Compiler, frame: Rc<Frame>, scope: Scope, owner: Rc<Owner>, role: Role) -> Checker<'c> {
        Checker {
            compiler,
            source: compiler.source(scope.file),
            sites: if role == Role::Hidden { Sites::None } else { Sites::of(compiler, frame.class) },
            frame,
            scope,
            owner,
            role,
            result: Type::VOID,
            result_class: compiler.object(),
            prologue: false,
            frozen: false,
            assigns_finals: false,
            params: Vec::new(),
            declared: Vec::new(),
            jumps: Vec::new(),
            labels: 0,
            hoisted: Vec::new(),
            thrown: Vec::new(),
            qualifiers: HashMap::new(),
            first_trap: None,
            diagnostics: Vec::new(),
        }
    }

    /// A checker for a new frame of a method that is not a lambda. `this` is declared unless it is static.
    pub fn for_method(compiler: &'c Compiler, method: MethodId, scope: &Scope, role: Role) -> Checker<'c> {
        let symbol = compiler.method(method);
        let is_static = symbol.has(ast::flags::STATIC);
        let frame =
            Rc::new(Frame { method, class: symbol.class, is_static, closure: None, locals: RefCell::default() });
        let mut checker = Checker::new(compiler, frame, scope.clone(), Owner::of_method(method), role);
        if !is_static {
            checker.declare_this();
        }
        checker
    }

    fn declare_this(&mut self) {
        let this = self.add_local(Some(Name::new("this")), &self.compiler.object_type(), None);
        self.params.push(this);
    }

    pub fn set_result(&mut self, result: Type) {
        self.result_class = self.compiler.class_of(&result);
        self.result = result;
    }

    pub fn error(&self, span: Span, message: impl Into<String>) -> Rc<Diagnostic> {
        Rc::new(Diagnostic::error(self.source, span, message))
    }

    fn error_with(&self, span: Span, message: impl Into<String>, hint: impl Into<String>) -> Rc<Diagnostic> {
        Rc::new(Diagnostic::error(self.source, span, message).with_hint(hint))
    }

    /// An absent class is reported where it is needed; an error stays where it was made.
    fn needed_at(&self, span: Span, why: &Rc<Diagnostic>) -> Rc<Diagnostic> {
        match why.severity {
            Severity::Unsupported(_) => {
                Rc::new(Diagnostic { place: Some((self.source.clone(), span)), ..Diagnostic::clone(why) })
            }
            _ => why.clone(),
        }
    }

    /// Refuses to use a value whose class is absent.
    fn present(&self, ty: &Type, span: Span) -> Check<()> {
        match self.compiler.erase(ty).absent() {
            Some(absent) => Err(self.needed_at(span, &absent.why)),
            None => Ok(()),
        }
    }

    /// A mismatch that involves an absent class is put down to that class.
    fn blame(&self, types: &[&Type], span: Span, otherwise: impl FnOnce() -> Rc<Diagnostic>) -> Rc<Diagnostic> {
        let incomplete = |ty: &&Type| self.compiler.absent_ancestor(self.compiler.erase(ty).class()?);
        let why = types.iter().find_map(|ty| ty.absent().map(|absent| absent.why.clone()).or_else(|| incomplete(ty)));
        why.map_or_else(otherwise, |why| self.needed_at(span, &why))
    }

    /// A written type. An absent class in it is noted, and matters only once something needs it.
    fn written_type(&mut self, written: &ast::Type) -> Check<Type> {
        let ty = self.compiler.resolve_type(written, &self.scope);
        self.review_type(written);
        if let Some(absent) = ty.absent() {
            if absent.why.severity == Severity::Error {
                return Err(absent.why.clone());
            }
            self.diagnostics.push(Diagnostic::clone(&absent.why));
        }
        Ok(ty)
    }

    /// A written type whose class the code needs when it runs.
    fn needed_type(&mut self, written: &ast::Type) -> Check<Type> {
        let ty = self.written_type(written)?;
        self.present(&ty, written.span)?;
        Ok(ty)
    }

    fn show(&self, ty: &Type) -> String {
        self.compiler.show(ty)
    }

    pub fn trap(&mut self, why: &Rc<Diagnostic>, span: Span) -> hir::Stmt {
        self.diagnostics.push(Diagnostic::clone(why));
        self.first_trap.get_or_insert_with(|| why.clone());
        tree::derived(hir::StmtKind::Trap(self.compiler.add_trap(why.clone())), span)
    }

    fn add_local(&self, name: Option<Name>, ty: &Type, once: Option<Once>) -> LocalId {
        let mut locals = self.frame.locals.borrow_mut();
        locals.push(hir::Local { name, kind: ty.kind(), once });
        LocalId(locals.len() as u32 - 1)
    }

    /// A new temporary, and the value that reads it.
    pub fn temporary(&self, ty: &Type, span: Span) -> (LocalId, Value) {
        let local = self.add_local(None, ty, None);
        (local, Value::new(hir::ExprKind::Local(local), ty.clone(), span))
    }

    /// An argument without a name.
    pub fn hidden_param(&mut self, ty: &Type, span: Span) -> Value {
        let (local, value) = self.temporary(ty, span);
        self.params.push(local);
        value
    }

    /// A variable that is not in scope yet.
    fn new_variable(&mut self, name: ast::Ident, ty: Type, modifiers: &ast::Modifiers, blank: bool) -> Rc<Variable> {
        if name.name != "_" && self.scope.own_variables().any(|other| other.name == name.name) {
            let message = format!("a variable named `{}` is already declared in this method", name.name);
            self.object_to(name.span, message, "choose another name, or leave out the type to assign to it");
        }
        let is_final = modifiers.flags & ast::flags::FINAL != 0;
        let variable = Rc::new(Variable {
            name: name.name,
            span: name.span,
            method: self.frame.method,
            local: self.add_local(Some(name.name), &ty, (is_final && blank).then_some(Once::Final)),
            ty,
            is_final,
            blank,
            ready: Cell::new(true),
            constant: Cell::new(None),
            assigned: Cell::new(false),
            captured: Cell::new(None),
            shared: Cell::new(false),
        });
        self.declared.push(variable.clone());
        variable
    }

    fn bring_into_scope<'v>(&mut self, variables: impl IntoIterator<Item = &'v Rc<Variable>>) {
        for variable in variables.into_iter().filter(|variable| variable.name != "_") {
            self.scope = self.scope.with(Entry::Variable(variable.clone()));
        }
    }

    fn declare(&mut self, name: ast::Ident, ty: Type, modifiers: &ast::Modifiers, blank: bool) -> Rc<Variable> {
        let variable = self.new_variable(name, ty, modifiers, blank);
        self.bring_into_scope([&variable]);
        variable
    }

    /// Forgets afterwards what the work brings into scope.
    fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let scope = self.scope.clone();
        let result = work(self);
        self.scope = scope;
        result
    }

    fn new_label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels)
    }

    /// Runs the work with one more thing to jump out of, and gives that thing back.
    fn within<T>(&mut self, label: Label, kind: JumpKind<'c>, work: impl FnOnce(&mut Self) -> T) -> (T, JumpKind<'c>) {
        self.jumps.push(Jump { label, kind });
        let result = work(self);
        (result, self.jumps.pop().map_or(JumpKind::Switch, |jump| jump.kind))
    }

    fn not_effectively_final(&self, variable: &Variable, span: Span) -> Rc<Diagnostic> {
        let message = format!("`{}` changes, so a lambda or an inner class cannot use it", variable.name);
        self.error_with(span, message, "copy it to a variable that never changes, or keep it in a field")
    }

    /// The finished body. `throws` and `blank_finals` are left open.
    pub fn finish(&mut self, stmts: Vec<hir::Stmt>, head: Span, span: Span) -> hir::Body {
        let mut stmts = stmts;
        for variable in std::mem::take(&mut self.declared) {
            if let (Some(used), true) = (variable.captured.get(), variable.assigned.get()) {
                let why = self.not_effectively_final(&variable, used);
                stmts.insert(0, self.trap(&why, used));
            } else if variable.blank && variable.captured.get().is_some() {
                self.frame.locals.borrow_mut()[variable.local.index()].once.get_or_insert(Once::Captured);
            }
        }
        hir::Body {
            file: self.source.clone(),
            head,
            role: self.role,
            locals: self.frame.locals.borrow().clone(),
            params: std::mem::take(&mut self.params),
            result: self.result.kind(),
            throws: None,
            blank_finals: Vec::new(),
            stmt: tree::block(stmts, span),
        }
    }
}
