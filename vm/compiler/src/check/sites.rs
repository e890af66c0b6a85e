//! Records each place where a failure can arise, with what a decision there will need to know.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use brvm_bytecode::{ClassId, FieldId, Kind, LocalId, MethodId, SiteId};
use brvm_grammar::{Name, Span};

use super::{Checker, Holder, Value};
use crate::hir::{self, Constant, ExprKind, NullSite};
use crate::symbols::{Frame, Scope};
use crate::types::Type;
use crate::{Compiler, Offer, Offers, PointInfo};

/// How much of the null expression a message spells out, as in the JDK.
const MESSAGE_DEPTH: u32 = 5;

/// A kind of failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Model {
    Null,
    Arith,
    Bounds,
    Exception,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sites {
    None,
    /// For the messages of exceptions alone.
    Messages,
    Decisions,
}

impl Sites {
    pub fn of(compiler: &Compiler, class: ClassId) -> Sites {
        if compiler.is_builtin(class) {
            Sites::None
        } else if compiler.options.repairs() && !compiler.is_library(class) && !compiler.is_test_code(class) {
            Sites::Decisions
        } else {
            Sites::Messages
        }
    }
}

/// The member that a point's id names: a method with its lambdas, a field's initialiser or an initialiser block.
pub(crate) struct Owner {
    member: Member,
    pub places: RefCell<Vec<(Model, Span)>>,
    pub types: RefCell<Vec<(Span, Type)>>,
    pub lambdas: Cell<u32>,
    pub classes: Cell<u32>,
}

enum Member {
    Method(MethodId),
    Field(FieldId),
    /// Which of the class's initialiser blocks, counted from 1.
    Block(ClassId, usize),
}

impl Owner {
    fn new(member: Member) -> Rc<Owner> {
        Rc::new(Owner {
            member,
            places: RefCell::default(),
            types: RefCell::default(),
            lambdas: Cell::new(0),
            classes: Cell::new(0),
        })
    }

    pub fn of_method(method: MethodId) -> Rc<Owner> {
        Owner::new(Member::Method(method))
    }

    pub fn of_field(field: FieldId) -> Rc<Owner> {
        Owner::new(Member::Field(field))
    }

    pub fn of_block(class: ClassId, number: usize) -> Rc<Owner> {
        Owner::new(Member::Block(class, number))
    }

    pub fn method(&self) -> Option<MethodId> {
        if let Member::Method(method) = self.member { Some(method) } else { None }
    }

    /// Whether this is a field's initialiser or an initialiser block.
    pub fn is_initialiser(&self) -> bool {
        !matches!(self.member, Member::Method(_))
    }

    pub fn initialises(&self, field: FieldId) -> bool {
        matches!(self.member, Member::Field(own) if own == field)
    }

    pub fn label(&self, compiler: &Compiler) -> String {
        let (class, member) = match self.member {
            Member::Method(method) => (compiler.method(method).class, compiler.erased_signature(method)),
            Member::Field(field) => (compiler.field(field).class, compiler.field(field).name.to_string()),
            Member::Block(class, number) => (class, format!("{{{number}}}")),
        };
        format!("{}.{member}", compiler.class_label(class))
    }

    /// The middle of `lambda$main$0`.
    pub fn lambda_stem(&self, compiler: &Compiler, is_static: bool) -> Name {
        match self.member {
            Member::Method(method) if !compiler.method(method).name.starts_with('<') => compiler.method(method).name,
            _ => Name::new(if is_static { "static" } else { "new" }),
        }
    }
}

pub(crate) struct Site {
    pub model: Model,
    pub span: Span,
    pub owner: Rc<Owner>,
    pub frame: Rc<Frame>,
    pub scope: Scope,
    pub prologue: bool,
    pub wanted: Option<Type>,
    pub holder: Holder,
    /// The return type of the innermost method or lambda, and the class that its callers rely on.
    pub result: (Type, ClassId),
    pub message: String,
    pub point: OnceCell<Rc<PointInfo>>,
    pub offers: OnceCell<Rc<Offers>>,
    pub variables: OnceCell<Rc<[Offer]>>,
}

/// What a dereference is for.
#[derive(Clone, Copy)]
pub(super) enum Use {
    /// A method, and the class that it is called through.
    Invoke(MethodId, ClassId),
    Unbox(Kind),
    Read(Name),
    Write(Name),
    Length,
    Load(Kind),
    Store(Kind),
    Throw,
    Synchronize,
    /// `Objects.requireNonNull`, in the JDK's code: no message.
    Require,
}

impl Checker<'_> {
    pub(super) fn note_type(&self, span: Span, ty: &Type) {
        if self.compiler.notes_types.get() {
            self.owner.types.borrow_mut().push((span, self.compiler.instantiated(ty)));
        }
    }

    pub(super) fn noted(&self, value: Value) -> Value {
        self.note_type(value.span, &value.ty);
        value
    }

    fn add_site(&mut self, model: Model, span: Span, wanted: Option<Type>, holder: Holder, message: String) -> SiteId {
        self.owner.places.borrow_mut().push((model, span));
        self.compiler.sites.push(Box::new(Site {
            model,
            span,
            owner: self.owner.clone(),
            frame: self.frame.clone(),
            scope: self.scope.clone(),
            prologue: self.prologue,
            wanted,
            holder,
            result: (self.result.clone(), self.result_class),
            message,
            point: OnceCell::new(),
            offers: OnceCell::new(),
            variables: OnceCell::new(),
        }));
        SiteId(self.compiler.sites.len() as u32 - 1)
    }

    /// The site of a failure other than a null, if its model is on.
    pub(super) fn model_site(&mut self, model: Model, span: Span, wanted: Option<Type>) -> Option<SiteId> {
        let options = self.compiler.options;
        let enabled = match model {
            Model::Null => options.null_points,
            Model::Arith => options.arith_points,
            Model::Bounds => options.bounds_points,
            Model::Exception => options.exception_points,
        };
        (enabled && self.sites == Sites::Decisions)
            .then(|| self.add_site(model, span, wanted, Holder::None, String::new()))
    }

    /// Prepares a value for a use that needs it to be a non-null instance of `needed`.
    pub(super) fn dereference(&mut self, value: Value, needed: ClassId, purpose: Use) -> (hir::Expr, Option<NullSite>) {
        let (compiler, value) = (self.compiler, self.noted(value));
        let own = compiler.class_of(&value.ty);
        let (class, wanted, holder) = match compiler.inherits(own, needed) {
            true => (own, value.ty.clone(), value.holder.clone()),
            false => (needed, compiler.type_of(needed), Holder::None),
        };
        let span = value.span;
        let expr = self.cast_to(value, class);
        let never_null = match &expr.kind {
            ExprKind::Local(local) => *local == LocalId(0) && !self.frame.is_static,
            ExprKind::Constant(constant) => *constant != Constant::Null,
            ExprKind::New(_) | ExprKind::Concat(_) => true,
            _ => false,
        };
        if self.sites == Sites::None || never_null {
            return (expr, None);
        }
        let storable = !matches!(holder, Holder::None);
        let message = self.null_message(&expr, purpose);
        let id = self.add_site(Model::Null, span, Some(wanted), holder, message);
        let repairable = self.sites == Sites::Decisions && compiler.options.null_points;
        (expr, Some(NullSite { id, repairable, storable }))
    }

    /// The value, checked for null where nothing else would check it.
    pub(super) fn non_null(&mut self, value: Value, purpose: Use) -> Value {
        let (ty, span) = (value.ty.clone(), value.span);
        let (expr, site) = self.dereference(value, self.compiler.object(), purpose);
        Value::new(ExprKind::NonNull(Box::new(expr), site), ty, span)
    }

    /// The JDK's wording (JEP 358), as for classes compiled with the names of their locals.
    fn null_message(&self, operand: &hir::Expr, purpose: Use) -> String {
        let array = |kind| match kind {
            Kind::Ref => "object".into(),
            Kind::Byte | Kind::Boolean => "byte/boolean".into(),
            kind => self.show(&Type::Prim(kind)),
        };
        let failed = match purpose {
            Use::Invoke(method, class) => format!("invoke \"{}\"", self.describe_method(method, class)),
            Use::Unbox(kind) => {
                let class = self.compiler.binary_name(self.compiler.box_class(kind));
                format!("invoke \"{class}.{}Value()\"", self.show(&Type::Prim(kind)))
            }
            Use::Read(name) => format!("read field \"{name}\""),
            Use::Write(name) => format!("assign field \"{name}\""),
            Use::Length => "read the array length".into(),
            Use::Load(kind) => format!("load from {} array", array(kind)),
            Use::Store(kind) => format!("store to {} array", array(kind)),
            Use::Throw => "throw exception".into(),
            Use::Synchronize => "enter synchronized block".into(),
            Use::Require => return String::new(),
        };
        let mut bare = operand;
        while let ExprKind::Cast(inner, _) = &bare.kind {
            bare = inner;
        }
        match (self.describe(bare, MESSAGE_DEPTH), &bare.kind) {
            (Some(call), ExprKind::Call(_)) => {
                format!("Cannot {failed} because the return value of \"{call}\" is null")
            }
            (Some(text), _) => format!("Cannot {failed} because \"{text}\" is null"),
            (None, _) => format!("Cannot {failed}"),
        }
    }

    fn describe(&self, expr: &hir::Expr, depth: u32) -> Option<String> {
        let compiler = self.compiler;
        let inner = |inner: &hir::Expr| self.describe(inner, depth - 1);
        match &expr.kind {
            _ if depth == 0 => None,
            ExprKind::Constant(Constant::Null) => Some("null".into()),
            ExprKind::Constant(Constant::Int(value)) => Some(value.to_string()),
            ExprKind::Cast(value, _) => self.describe(value, depth),
            ExprKind::Local(local) => Some(self.frame.locals.borrow()[local.index()].name?.to_string()),
            ExprKind::Static { field, .. } => {
                let field = compiler.field(*field);
                Some(format!("{}.{}", self.describe_class(field.class), field.name))
            }
            ExprKind::Field { object, field, .. } => {
                let field = compiler.field(*field);
                let holder = inner(object).filter(|_| Some(field.class) != self.frame.closure);
                Some(holder.map_or_else(|| field.name.to_string(), |holder| format!("{holder}.{}", field.name)))
            }
            ExprKind::Element { array, index, .. } => {
                let [array, index] = [array, index].map(|part| inner(part).unwrap_or_else(|| "...".into()));
                Some(format!("{array}[{index}]"))
            }
            ExprKind::Call(call) => {
                let class = self.qualifiers.get(&expr.span).copied().unwrap_or(compiler.method(call.method).class);
                Some(self.describe_method(call.method, class))
            }
            _ => None,
        }
    }

    fn describe_method(&self, method: MethodId, through: ClassId) -> String {
        let compiler = self.compiler;
        let symbol = compiler.method(method);
        let is_array_clone = symbol.name == "clone" && compiler.element_type(&compiler.type_of(through)).is_some();
        let is_of_object = symbol.class == compiler.object() && !compiler.is_interface(through) && !is_array_clone;
        let class = if is_of_object { symbol.class } else { through };
        let describe = |ty: &Type| {
            let name = compiler.spell(&compiler.erase(ty), &mut |class| compiler.binary_name(class));
            let short = ["java.lang.Object", "java.lang.String"].iter().any(|prefix| name.starts_with(prefix));
            if short { name["java.lang.".len()..].into() } else { name }
        };
        let params: Vec<String> = compiler.signature(method).params.iter().map(describe).collect();
        format!("{}.{}({})", self.describe_class(class), symbol.name, params.join(", "))
    }

    fn describe_class(&self, class: ClassId) -> String {
        match self.compiler.binary_name(class) {
            name if name == "java.lang.Object" || name == "java.lang.String" => name["java.lang.".len()..].into(),
            name => name,
        }
    }
}
