//! Expressions that have a type of their own (JLS 15).

use brvm_bytecode::Kind;
use brvm_grammar::Span;
use brvm_grammar::ast::{self, Literal};

use super::poly::Arg;
use super::sites::{Model, Use};
use super::{Bindings, Check, Checker, Holder, Value, tree};
use crate::hir::{self, Constant, ExprKind};
use crate::types::Type;

impl<'c> Checker<'c> {
    /// An expression with no target type. It may be a call of a `void` method.
    pub fn value(&mut self, expr: &'c ast::Expr) -> Check<Value> {
        let arg = self.argument(expr)?;
        self.standalone(arg)
    }

    /// An expression with no target type that must give a value.
    pub(super) fn operand(&mut self, expr: &'c ast::Expr) -> Check<Value> {
        let value = self.value(expr)?;
        if value.ty == Type::VOID {
            return Err(self.error_with(expr.span, "a value is needed here", "a `void` method gives no value"));
        }
        Ok(value)
    }

    /// An expression in an assignment context (JLS 5.2).
    pub fn assigned(&mut self, expr: &'c ast::Expr, target: &Type) -> Check<hir::Expr> {
        if let ast::ExprKind::ArrayInit(elements) = &expr.kind {
            if self.is_strict() && !self.is_reifiable(target) {
                let hint = "make an array of `Object` or of the raw type, or use a list";
                self.object_to(expr.span, "an array of a generic type cannot be made", hint);
            }
            return self.array_of(target, elements, expr.span);
        }
        let arg = self.argument(expr)?;
        self.convert(arg, target, self.compiler.class_of(target))
    }

    pub(super) fn condition(&mut self, expr: &'c ast::Expr) -> Check<(hir::Expr, Bindings)> {
        let mut arg = self.argument(expr)?;
        let bindings = if let Arg::Value(value) = &mut arg { value.bindings.take() } else { None };
        Ok((self.convert(arg, &Type::BOOLEAN, self.compiler.object())?, *bindings.unwrap_or_default()))
    }

    /// Checks as much of an expression as does not depend on its target type.
    pub(super) fn argument(&mut self, expr: &'c ast::Expr) -> Check<Arg<'c>> {
        let span = expr.span;
        let value = match &expr.kind {
            ast::ExprKind::Parenthesized(inner) => return self.argument(inner),
            ast::ExprKind::Call(call) => return self.call(call, span),
            ast::ExprKind::New(new) => return self.create(new, span),
            ast::ExprKind::Lambda(lambda) => return self.lambda_argument(lambda, span),
            ast::ExprKind::MethodRef(reference) => return self.reference_argument(reference, span),
            ast::ExprKind::Conditional(test, yes, no) => return self.conditional(test, yes, no, span),
            ast::ExprKind::Switch(switch) => return self.switch_expression(switch, span),
            ast::ExprKind::Literal(literal) => Ok(self.literal(literal, span)),
            ast::ExprKind::Name(name) => match self.find_name(*name) {
                Some(named) => self.named_value(named, span, false),
                None => Err(self.unknown_name(ast::Ident { name: *name, span })),
            },
            ast::ExprKind::Select(target, name) => {
                let qualifier = self.qualifier(target)?;
                self.select(qualifier, *name, span, false).map(|(value, _)| value)
            }
            ast::ExprKind::This(None) => self.this_value(self.frame.class, span),
            ast::ExprKind::This(Some(class)) => {
                self.named_enclosing(class).and_then(|class| self.this_value(class, span))
            }
            ast::ExprKind::ClassLiteral(written) => self.class_literal(written, span),
            ast::ExprKind::Index(array, index) => self.element(array, index, span, false),
            ast::ExprKind::NewArray(new) => self.new_array(new, span),
            ast::ExprKind::Unary(operator, operand) => self.unary(*operator, operand, span),
            ast::ExprKind::Increment { target, down, postfix } => self.increment(target, *down, *postfix, span),
            ast::ExprKind::Binary(operator, left, right) => self.binary(*operator, left, right, span),
            ast::ExprKind::Assign(operator, target, value) => self.assignment(*operator, target, value, span),
            ast::ExprKind::Cast(types, operand) => self.written_cast(types, operand, span),
            ast::ExprKind::InstanceOf(operand, written) => self.instance_test(operand, written, span),
            ast::ExprKind::Matches(operand, pattern) => self.pattern_test(operand, pattern, span),
            ast::ExprKind::Super(_) | ast::ExprKind::Type(_) => Err(self.error(span, "this is not a value")),
            ast::ExprKind::ArrayInit(_) => Err(self.error_with(
                span,
                "this array needs its type",
                "write it as `new int[] {...}`, with your element type",
            )),
        };
        value.map(Arg::Value)
    }

    fn literal(&self, literal: &Literal, span: Span) -> Value {
        let (constant, ty) = match *literal {
            Literal::Null => (Constant::Null, Type::Null),
            Literal::Boolean(value) => (Constant::Int(value.into()), Type::BOOLEAN),
            Literal::Char(value) => (Constant::Int(value.into()), Type::Prim(Kind::Char)),
            Literal::Int(value) => (Constant::Int(value), Type::INT),
            Literal::Long(value) => (Constant::Long(value), Type::Prim(Kind::Long)),
            Literal::Float(value) => (Constant::Float(value), Type::Prim(Kind::Float)),
            Literal::Double(value) => (Constant::Double(value), Type::Prim(Kind::Double)),
            Literal::String(ref text) => (Constant::String(self.compiler.intern(text)), self.compiler.string_type()),
        };
        Value::new(ExprKind::Constant(constant), ty, span)
    }

    fn class_literal(&mut self, written: &ast::Type, span: Span) -> Check<Value> {
        let compiler = self.compiler;
        let ty = self.needed_type(written)?;
        self.is_reified(&ty, written.span)?;
        let class = Type::Class(
            compiler.library_class("java.lang.Class"),
            [compiler.boxed(&compiler.erase(&ty))].into_iter().collect(),
        );
        Ok(Value::of(tree::class_literal(compiler.class_of(&ty), span), class))
    }

    /// Refuses a type variable where its class would be needed.
    pub(super) fn is_reified(&self, ty: &Type, span: Span) -> Check<()> {
        match ty {
            Type::Array(element) => self.is_reified(element, span),
            Type::Var(_) => {
                let message =
                    format!("the class of the type variable `{}` is not known when the program runs", self.show(ty));
                Err(self.error_with(span, message, "use `Object`, or pass in a `Class` or a factory"))
            }
            _ => Ok(()),
        }
    }

    /// Whether erasure loses nothing of a type (JLS 4.7).
    pub(super) fn is_reifiable(&self, ty: &Type) -> bool {
        match ty {
            Type::Array(element) => self.is_reifiable(element),
            Type::Class(class, args) => {
                self.compiler.own_type_params(*class).is_empty() || args.iter().all(|arg| *arg == Type::Any)
            }
            _ => !matches!(ty, Type::Var(_)),
        }
    }

    pub(super) fn element(
        &mut self,
        array: &'c ast::Expr,
        index: &'c ast::Expr,
        span: Span,
        writing: bool,
    ) -> Check<Value> {
        let compiler = self.compiler;
        let array = self.operand(array)?;
        let Some(ty) = compiler.element_type(&array.ty) else {
            let hint =
                if self.is_string(&array.ty) { "use `charAt(index)`" } else { "for a list or a map, use `get(...)`" };
            let message = format!("`{}` is not an array", self.show(&array.ty));
            return Err(self.blame(&[&array.ty], array.span, || self.error_with(array.span, message, hint)));
        };
        let index = self.assigned(index, &Type::INT)?;
        let purpose = if writing { Use::Store(ty.kind()) } else { Use::Load(ty.kind()) };
        let (array, site) = self.dereference(array, compiler.array_class(compiler.class_of(&ty)), purpose);
        let bounds = self.model_site(Model::Bounds, span, Some(ty.clone()));
        let read = ExprKind::Element { array: Box::new(array), index: Box::new(index), site, bounds };
        let ty = if writing { ty } else { compiler.capture(&ty) };
        Ok(Value { holder: Holder::FieldOrElement, ..Value::new(read, ty, span) })
    }

    fn new_array(&mut self, new: &'c ast::NewArray, span: Span) -> Check<Value> {
        let ty = self.needed_type(&new.ty)?;
        self.is_reified(&ty, new.ty.span)?;
        if !self.is_reifiable(&ty) {
            let hint =
                format!("leave out the type arguments (`{}`), or use a list", self.show(&self.compiler.erase(&ty)));
            return Err(self.error_with(span, "an array of a generic type cannot be made", hint));
        }
        let expr = match &new.init {
            Some(elements) => self.array_of(&ty, elements, span)?,
            None => {
                let lengths =
                    new.lengths.iter().map(|length| self.assigned(length, &Type::INT)).collect::<Check<_>>()?;
                tree::expr(ExprKind::NewArray(self.compiler.class_of(&ty), lengths), Kind::Ref, span)
            }
        };
        Ok(Value::of(expr, ty))
    }

    fn array_of(&mut self, ty: &Type, elements: &'c [ast::Expr], span: Span) -> Check<hir::Expr> {
        self.present(ty, span)?;
        let Type::Array(element) = ty else {
            let message = format!("`{{...}}` makes an array, but `{}` is needed here", self.show(ty));
            return Err(self.error_with(span, message, "add `[]` to the type; for a list, write `List.of(...)`"));
        };
        let elements = elements.iter().map(|value| self.assigned(value, element)).collect::<Check<_>>()?;
        Ok(tree::expr(ExprKind::ArrayOf(self.compiler.class_of(ty), element.kind(), elements), Kind::Ref, span))
    }

    fn written_cast(&mut self, types: &[ast::Type], operand: &'c ast::Expr, span: Span) -> Check<Value> {
        let parts = types.iter().map(|written| self.needed_type(written)).collect::<Check<Vec<Type>>>()?;
        let target = self.compiler.intersect(parts);
        let arg = self.argument(operand)?;
        if arg.needs_target() {
            let expr = self.convert(arg, &target, self.compiler.class_of(&target))?;
            return Ok(Value { span, ..Value::of(expr, self.compiler.capture(&target)) });
        }
        let value = self.standalone(arg)?;
        self.cast(value, &target, span)
    }

    fn instance_test(&mut self, operand: &'c ast::Expr, written: &ast::Type, span: Span) -> Check<Value> {
        let value = self.operand(operand)?;
        let ty = self.needed_type(written)?;
        self.may_be(&value.ty, &ty, span)?;
        Ok(Value { span, ..Value::of(tree::instance_of(value.expr, self.compiler.class_of(&ty)), Type::BOOLEAN) })
    }

    /// Refuses a test of a value's class that could never hold.
    pub(super) fn may_be(&mut self, subject: &Type, tested: &Type, span: Span) -> Check<()> {
        let hint = if subject.kind() != Kind::Ref || tested.kind() != Kind::Ref {
            "only the class of an object can be tested"
        } else if !self.compiler.is_castable(subject, tested) {
            "no object has both types"
        } else {
            self.review_test(subject, tested, span);
            return Ok(());
        };
        Err(self.error_with(span, format!("`{}` is never `{}`", self.show(subject), self.show(tested)), hint))
    }
}
