//! The hidden methods through which reflection calls methods and reaches fields.

use brvm_bytecode::{Access, Annotated, ClassId, FieldId, Kind, MethodId};
use brvm_grammar::Span;
use brvm_grammar::ast::flags;

use crate::Compiler;
use crate::check::{Check, Checker, Outward, Value, tree};
use crate::hir::{self, CallMode, ExprKind};
use crate::types::Type;

impl Compiler {
    pub(super) fn build_accessor(&self, access: Access) -> MethodId {
        let about = match access {
            Access::Invoke(method) => Annotated::Method(method),
            Access::Get(field) | Access::Set(field) => Annotated::Field(field),
            Access::Initialise(class) => Annotated::Class(class),
            Access::Annotations(about) | Access::Generics(about) => about,
        };
        let class = match about {
            Annotated::Method(method) | Annotated::Parameter(method, _) => self.method(method).class,
            Annotated::Field(field) => self.field(field).class,
            Annotated::Class(class) => class,
        };
        let (object, span) = (self.object_type(), Span::default());
        let outward = Outward {
            class,
            is_static: true,
            params: vec![object.clone(), object.clone().array()],
            result: object.clone(),
        };
        self.hidden_method(outward, |checker, mut params| {
            let (array, target) = (params.remove(1).expr, params.remove(0));
            let mut args = (0..).map(|index| {
                Value::of(tree::element(array.clone(), tree::int(index, span), Kind::Ref), object.clone())
            });
            let result = match access {
                Access::Invoke(method) => checker.reflective_call(method, target, &mut args)?,
                Access::Get(field) => checker.reflected_field(field, target, false),
                Access::Set(field) => {
                    let place = checker.reflected_field(field, target, true);
                    let value = checker.coerce(args.next().expect("the arguments never end"), self.field_type(field));
                    let is_constant = matches!(place.kind, ExprKind::Constant(_));
                    tree::then(if is_constant { value } else { tree::assign(place, value) }, tree::null(span))
                }
                Access::Initialise(class) => checker.initialise(class)?,
                Access::Annotations(about) => checker.annotations_of(about)?,
                Access::Generics(about) => checker.string(&self.generic_signature(about)?, span),
            };
            Ok(checker.as_object(result))
        })
    }
}

impl Checker<'_> {
    /// Also the place where a class that cannot be loaded is refused.
    pub fn initialise(&self, class: ClassId) -> Check<hir::Expr> {
        if let Some(why) = &self.compiler.header(class).broken {
            return Err(why.clone());
        }
        let span = Span::default();
        Ok(self
            .initialisation(class)
            .map_or_else(|| tree::null(span), |class| tree::expr(ExprKind::Initialise(class), Kind::Void, span)))
    }

    fn reflected_field(&mut self, field: FieldId, target: Value, writing: bool) -> hir::Expr {
        match self.compiler.field(field).has(flags::STATIC) {
            true => self.static_field(field, Span::default()).expr,
            false => {
                let class = self.compiler.field(field).class;
                let object = Value::of(self.cast_to(target, class), Type::raw(class));
                self.instance_field(object, field, Span::default(), writing).expr
            }
        }
    }

    fn reflective_call(
        &mut self,
        method: MethodId,
        target: Value,
        args: &mut dyn Iterator<Item = Value>,
    ) -> Check<hir::Expr> {
        let (compiler, span) = (self.compiler, Span::default());
        let (symbol, signature) = (compiler.method(method), compiler.signature(method));
        let outer = compiler.outer_field(symbol.class).filter(|_| symbol.is_constructor());
        let presets = outer
            .into_iter()
            .zip(&mut *args)
            .map(|(field, arg)| (field, self.coerce(arg, compiler.field_type(field))))
            .collect();
        let mut args: Vec<hir::Expr> =
            signature.params.iter().zip(args).map(|(ty, arg)| self.coerce(arg, ty)).collect();
        if symbol.is_constructor() {
            self.initialise(symbol.class)?;
            return Ok(self.new_object(method, presets, args, span));
        }
        if symbol.has(flags::STATIC) {
            return Ok(self.static_call(method, args, span));
        }
        args.insert(0, self.cast_to(target, symbol.class));
        let mode = if symbol.has(flags::PRIVATE) { CallMode::Direct } else { CallMode::Virtual };
        Ok(tree::call(method, mode, args, signature.result.kind(), span))
    }
}
