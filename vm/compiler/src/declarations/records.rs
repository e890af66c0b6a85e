//! The rules that only records have (JLS 8.10).

use brvm_bytecode::MethodId;
use brvm_grammar::ast::{self, MethodKind, flags};

use super::{Review, openness};

impl Review<'_> {
    pub(super) fn record(&mut self) {
        let compiler = self.compiler;
        let members = compiler.members(self.class);
        let (components, others) = members.fields.split_at(self.decl.components.len());
        for field in others.iter().map(|&field| compiler.field(field)).filter(|field| !field.has(flags::STATIC)) {
            let message = "a record has no instance fields beside its components".into();
            self.report(field.span, message, "add it to the record's header, or declare it `static`");
        }
        for &component in components {
            let (field, ty) = (compiler.field(component), compiler.field_type(component));
            let takes_nothing = |method: &&MethodId| compiler.signature(**method).params.is_empty();
            if compiler.declared_methods(compiler.object(), field.name).iter().any(|method| takes_nothing(&method)) {
                let message = format!("a component cannot be named `{}`", field.name);
                self.report(field.span, message, "its accessor would clash with the method of `Object`");
            }
            for &accessor in compiler.declared_methods(self.class, field.name).iter().filter(takes_nothing) {
                let (symbol, signature) = (compiler.method(accessor), compiler.signature(accessor));
                let is_plain = symbol.flags & (flags::PUBLIC | flags::STATIC) == flags::PUBLIC;
                if !(is_plain && signature.throws.is_empty() && compiler.is_same(&signature.result, ty)) {
                    let hint = format!("declare it as `public {} {}()`", compiler.show(ty), field.name);
                    self.report(
                        symbol.span,
                        format!("this accessor does not match the component `{}`", field.name),
                        hint,
                    );
                }
            }
        }
        for &constructor in &members.constructors {
            if let Some(decl) = compiler.method(constructor).decl() {
                self.record_constructor(constructor, decl);
            }
        }
    }

    fn record_constructor(&mut self, constructor: MethodId, decl: &ast::MethodDecl) {
        let compiler = self.compiler;
        let body = decl.body.iter().flat_map(|body| body.block(compiler.source(self.file)));
        let delegates = body
            .flat_map(|block| &block.stmts)
            .any(|stmt| matches!(&stmt.kind, ast::StmtKind::ConstructorCall(call) if !call.is_super));
        let mut names = decl.params.iter().zip(&self.decl.components);
        let (message, hint) = if !compiler.is_canonical(constructor) {
            if delegates {
                return;
            }
            ("this constructor must call another constructor of the record", "call `this(...)` with every component")
        } else if openness(decl.modifiers.flags) < openness(compiler.flags(self.class)) {
            ("this constructor is less accessible than its record", "give it the record's access")
        } else if decl.kind == MethodKind::Constructor && names.any(|(param, own)| param.name.name != own.name.name) {
            ("these parameters must have the names of the record's components", "rename them")
        } else {
            return;
        };
        self.report(decl.name.span, message.into(), hint);
    }
}
