//! The names of classes as programs and people see them.

use brvm_bytecode::{ClassId, MethodId};
use brvm_grammar::ast;
use brvm_grammar::visit::{self, Visitor};
use brvm_grammar::{Name, Span};

use super::Nature;
use crate::Compiler;
use crate::types::{PRIMITIVES, primitive_index};

impl Compiler {
    /// `pkg.Outer.Inner`.
    pub fn qualified_name(&self, class: ClassId) -> String {
        let symbol = self.class(class);
        match (symbol.nature, symbol.outer) {
            (Nature::Member, Some(outer)) => format!("{}.{}", self.qualified_name(outer), symbol.name),
            (Nature::Array(component), _) => format!("{}[]", self.qualified_name(component)),
            _ => self.binary_name(class),
        }
    }

    /// As `Class.getName` spells it (JLS 13.1).
    pub fn binary_name(&self, class: ClassId) -> String {
        let symbol = self.class(class);
        match (symbol.nature, symbol.outer) {
            (Nature::Array(component), _) => match self.class(component).nature {
                Nature::Primitive(kind) => format!("[{}", PRIMITIVES[primitive_index(kind)].3),
                Nature::Array(_) => format!("[{}", self.binary_name(component)),
                _ => format!("[L{};", self.binary_name(component)),
            },
            (Nature::Member, Some(outer)) => format!("{}${}", self.binary_name(outer), symbol.name),
            (Nature::Lambda, Some(outer)) => format!("{}$$Lambda", self.binary_name(outer)),
            (_, Some(outer)) => {
                format!("{}${}{}", self.binary_name(outer), self.local_number(class, outer), symbol.name)
            }
            _ if symbol.package.is_empty() => symbol.name.to_string(),
            _ => format!("{}.{}", symbol.package, symbol.name),
        }
    }

    /// Which of its enclosing class's local classes of that name this is, counted from 1 as javac does.
    fn local_number(&self, class: ClassId, outer: ClassId) -> usize {
        let (Some(decl), Some(outer_decl), Some(file)) = (self.decl(class), self.decl(outer), self.class(class).file())
        else {
            return 1;
        };
        let source = self.source(file);
        if self.is_builtin(class) {
            // Counting would parse every body of the class, and the library's numbers are no promise.
            return source.line_of(decl.span.start) as usize;
        }
        let mut found = LocalClasses { name: decl.name.name, spans: Vec::new() };
        for constant in &outer_decl.constants {
            constant.args.iter().for_each(|arg| found.expr(arg));
            constant.body.iter().for_each(|body| found.class(body));
        }
        for member in &outer_decl.members {
            match member {
                ast::Member::Field(fields) => {
                    fields.declarators.iter().flat_map(|d| &d.init).for_each(|e| found.expr(e))
                }
                ast::Member::Initializer { block, .. } => visit::walk_block(&mut found, block),
                ast::Member::Method(method) => {
                    let earlier = method.body.iter().filter(|body| body.span.start < decl.span.start);
                    earlier.flat_map(|body| body.block(source)).for_each(|block| visit::walk_block(&mut found, block));
                }
                ast::Member::Class(_) => {}
            }
        }
        found.spans.iter().position(|&span| span == decl.span).unwrap_or_default() + 1
    }

    /// The class's name in the ids of decision points, which edits to other methods must not change.
    pub(crate) fn class_label(&self, class: ClassId) -> String {
        let symbol = self.class(class);
        match (&symbol.place, symbol.outer) {
            (Some((owner, number)), _) => format!("{}${number}{}", owner.label(self), symbol.name),
            (None, Some(outer)) => format!("{}.{}", self.class_label(outer), symbol.name),
            (None, None) => self.qualified_name(class),
        }
    }

    /// `Page.render()`, `Main.main(String[])`.
    pub fn method_label(&self, method: MethodId) -> String {
        let class = self.method(method).class;
        let name = self.binary_name(
            self.class(class).outer.filter(|_| self.class(class).nature == Nature::Lambda).unwrap_or(class),
        );
        format!("{}.{}", name.rsplit('.').next().unwrap_or_default(), self.erased_signature(method))
    }
}

/// The local classes of one name, not counting those inside other classes.
struct LocalClasses {
    name: Name,
    spans: Vec<Span>,
}

impl<'a> Visitor<'a> for LocalClasses {
    fn class(&mut self, decl: &'a ast::ClassDecl) {
        if decl.name.name == self.name {
            self.spans.push(decl.span);
        }
    }
}
