//! Builds expressions.

use super::declarations::ClassBody;
use super::{Builder, Dims};
use crate::ast::*;
use crate::token::{Kind, Token};
use crate::{Diagnostic, Span, literal};

type Exprs = (Vec<Expr>, Span);

pub(crate) fn untyped_param(name: Ident) -> Param {
    Param { modifiers: Modifiers::default(), ty: Type { kind: TypeKind::Var, span: name.span }, varargs: false, name }
}

fn binary_op(text: &str) -> Option<BinaryOp> {
    Some(match text {
        "+" => BinaryOp::Add,
        "-" => BinaryOp::Sub,
        "*" => BinaryOp::Mul,
        "/" => BinaryOp::Div,
        "%" => BinaryOp::Rem,
        "<<" => BinaryOp::Shl,
        ">>" => BinaryOp::Shr,
        ">>>" => BinaryOp::Ushr,
        "&" => BinaryOp::BitAnd,
        "|" => BinaryOp::BitOr,
        "^" => BinaryOp::BitXor,
        "&&" => BinaryOp::And,
        "||" => BinaryOp::Or,
        "==" => BinaryOp::Eq,
        "!=" => BinaryOp::Ne,
        "<" => BinaryOp::Lt,
        "<=" => BinaryOp::Le,
        ">" => BinaryOp::Gt,
        ">=" => BinaryOp::Ge,
        _ => return None,
    })
}

impl Builder<'_> {
    pub fn expr(&self, kind: ExprKind, span: Span) -> Expr {
        Expr { kind: if self.fits(span) { kind } else { ExprKind::Literal(Literal::Null) }, span }
    }

    pub fn literal(&self, token: Token) -> Expr {
        let text = self.text(token);
        let value = literal::value(text, false).or_else(|_| literal::value(text, self.follows_negation(token)));
        let value = value.unwrap_or_else(|flaw| {
            let start = self.plain.range(token.span).start;
            let span = flaw.part.map_or(token.span, |part| self.plain.span(start + part.start..start + part.end));
            let hint = flaw.hint.map(String::from);
            self.complaint.get_or_init(|| Diagnostic { hint, ..Diagnostic::error(self.file, span, flaw.message) });
            Literal::Null
        });
        self.expr(ExprKind::Literal(value), token.span)
    }

    /// Whether a `-` comes before the token and, as far as the token before that tells, no operand before the `-`.
    fn follows_negation(&self, token: Token) -> bool {
        let before = &self.tokens[..self.tokens.partition_point(|other| other.span.start < token.span.start)];
        let [earlier @ .., last, sign] = before else { return false };
        let closes_cast = || earlier.last().is_some_and(|inner| inner.kind == Kind::Primitive);
        self.text(*sign) == "-"
            && match last.kind {
                Kind::Name | Kind::Literal | Kind::CloseBracket | Kind::Step => false,
                Kind::CloseParen => closes_cast(),
                _ => true,
            }
    }

    pub fn assign(&self, target: Expr, op: Token, value: Expr) -> Expr {
        let (text, span) = (self.text(op), target.span.to(value.span));
        self.expr(ExprKind::Assign(binary_op(&text[..text.len() - 1]), Box::new(target), Box::new(value)), span)
    }

    pub fn conditional(&self, condition: Expr, then: Expr, otherwise: Expr) -> Expr {
        let span = condition.span.to(otherwise.span);
        self.expr(ExprKind::Conditional(Box::new(condition), Box::new(then), Box::new(otherwise)), span)
    }

    pub fn binary(&self, left: Expr, op: Token, right: Expr) -> Expr {
        let op = binary_op(self.text(op)).expect("the grammar passes only binary operators");
        let span = left.span.to(right.span);
        self.expr(ExprKind::Binary(op, Box::new(left), Box::new(right)), span)
    }

    pub fn instance_of(&self, operand: Expr, ty: Type) -> Expr {
        let span = operand.span.to(ty.span);
        self.expr(ExprKind::InstanceOf(Box::new(operand), Box::new(ty)), span)
    }

    pub fn matches(&self, operand: Expr, pattern: Box<Pattern>) -> Expr {
        let span = operand.span.to(match &*pattern {
            Pattern::Binding(param) => param.name.span,
            Pattern::Record { span, .. } => *span,
        });
        self.expr(ExprKind::Matches(Box::new(operand), pattern), span)
    }

    pub fn prefix(&self, op: Token, operand: Expr) -> Expr {
        let (span, operand) = (op.span.to(operand.span), Box::new(operand));
        let kind = match self.text(op) {
            "+" => ExprKind::Unary(UnaryOp::Plus, operand),
            "-" => ExprKind::Unary(UnaryOp::Minus, operand),
            "~" => ExprKind::Unary(UnaryOp::Complement, operand),
            "!" => ExprKind::Unary(UnaryOp::Not, operand),
            step => ExprKind::Increment { target: operand, down: step == "--", postfix: false },
        };
        self.expr(kind, span)
    }

    pub fn postfix(&self, target: Expr, op: Token) -> Expr {
        let span = target.span.to(op.span);
        self.expr(ExprKind::Increment { target: Box::new(target), down: self.text(op) == "--", postfix: true }, span)
    }

    pub fn cast(&self, (types, open): (Vec<Type>, Span), operand: Expr) -> Expr {
        let span = open.to(operand.span);
        self.expr(ExprKind::Cast(types, Box::new(operand)), span)
    }

    pub fn lambda(&self, first: Span, params: Vec<Param>, body: LambdaBody) -> Expr {
        let span = first.to(match &body {
            LambdaBody::Expr(expr) => expr.span,
            LambdaBody::Block(block) => block.span,
        });
        self.expr(ExprKind::Lambda(Box::new(Lambda { params, body })), span)
    }

    /// `Outer.this` or `Outer.super`, where `Outer` was read as an expression.
    pub fn qualified(&self, outer: Expr, kind: fn(Option<Box<Type>>) -> ExprKind, keyword: Token) -> Expr {
        let mut path = Vec::new();
        let mut rest = &outer;
        while let ExprKind::Select(inner, name) = &rest.kind {
            path.push(TypeSegment { name: *name, args: None });
            rest = inner;
        }
        match rest.kind {
            ExprKind::Name(name) => path.push(TypeSegment { name: Ident { name, span: rest.span }, args: None }),
            _ => self.complain(outer.span, format!("only a class's name can stand before `.{}`", self.text(keyword))),
        }
        path.reverse();
        self.expr(
            kind(Some(Box::new(Type { kind: TypeKind::Named(path), span: outer.span }))),
            outer.span.to(keyword.span),
        )
    }

    pub fn select(&self, target: Expr, name: Ident) -> Expr {
        let span = target.span.to(name.span);
        self.expr(ExprKind::Select(Box::new(target), name), span)
    }

    pub fn index(&self, array: Expr, index: Expr, close: Token) -> Expr {
        let span = array.span.to(close.span);
        self.expr(ExprKind::Index(Box::new(array), Box::new(index)), span)
    }

    pub fn call(&self, target: Option<Expr>, type_args: Vec<Type>, name: Ident, (args, last): Exprs) -> Expr {
        let span = target.as_ref().map_or(name.span, |target| target.span).to(last);
        self.expr(ExprKind::Call(Box::new(Call { target, type_args, name, args })), span)
    }

    pub fn creation(
        &self,
        keyword: Token,
        type_args: Vec<Type>,
        ty: Type,
        (args, last): Exprs,
        body: Option<ClassBody>,
    ) -> Expr {
        if !matches!(ty.kind, TypeKind::Named(_)) {
            let hint = "an array takes brackets: `new int[3]`";
            self.complain_with_hint(ty.span, "a primitive type has no constructor", hint);
        }
        let span = keyword.span.to(body.as_ref().map_or(last, |body| body.1));
        let body = body.map(|body| self.anonymous_class(body));
        self.expr(ExprKind::New(Box::new(New { outer: None, type_args, ty, args, body })), span)
    }

    pub fn inner_creation(&self, outer: Expr, mut creation: Expr) -> Expr {
        let span = outer.span.to(creation.span);
        if let ExprKind::New(new) = &mut creation.kind {
            new.outer = Some(outer);
        }
        self.expr(creation.kind, span)
    }

    pub fn sized_array(&self, keyword: Token, element: Type, (lengths, last): Exprs, dims: Option<Dims>) -> Expr {
        let Dims { count, last } = dims.unwrap_or(Dims { count: 0, last });
        let ty = self.with_dims(element, Some(Dims { count: count + lengths.len() as u32, last }));
        self.expr(ExprKind::NewArray(Box::new(NewArray { ty, lengths, init: None })), keyword.span.to(last))
    }

    pub fn filled_array(&self, keyword: Token, element: Type, dims: Dims, (values, last): Exprs) -> Expr {
        let new = NewArray { ty: self.with_dims(element, Some(dims)), lengths: Vec::new(), init: Some(values) };
        self.expr(ExprKind::NewArray(Box::new(new)), keyword.span.to(last))
    }

    pub fn class_literal(&self, ty: Type, keyword: Token) -> Expr {
        let span = ty.span.to(keyword.span);
        self.expr(ExprKind::ClassLiteral(Box::new(ty)), span)
    }

    pub fn type_operand(&self, ty: Type) -> Expr {
        let span = ty.span;
        self.expr(ExprKind::Type(Box::new(ty)), span)
    }

    pub fn method_ref(&self, target: Expr, type_args: Option<(Vec<Type>, Span)>, name: Token) -> Expr {
        let span = target.span.to(name.span);
        let type_args = type_args.map(|args| args.0).unwrap_or_default();
        self.expr(ExprKind::MethodRef(Box::new(MethodRef { target, type_args, name: self.ident(name) })), span)
    }
}
