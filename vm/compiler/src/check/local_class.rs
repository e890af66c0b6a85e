//! Local and anonymous classes. Their methods are checked later, on first use, so a class captures
//! every variable that its text might mean.

use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, FieldId, MethodId};
use brvm_grammar::ast::{self, ClassKind};
use brvm_grammar::visit::{self, Visitor};
use brvm_grammar::{Name, Span};
use hashbrown::HashSet;

use super::Checker;
use super::sites::Sites;
use crate::symbols::{Capture, Entry, MethodSource, Nature, Scope, Variable};
use crate::types::Type;
use crate::{Compiler, hir};

impl Checker<'_> {
    pub(super) fn declare_local_class(&mut self, decl: &Arc<ast::ClassDecl>) {
        let class = self.declare_class(decl, &self.scope, Nature::Local);
        self.scope = self.scope.with(Entry::LocalClass(class));
    }

    pub(super) fn declare_anonymous(&self, decl: &Arc<ast::ClassDecl>, scope: &Scope, parent: Type) -> ClassId {
        let class = self.declare_class(decl, scope, Nature::Anonymous);
        self.compiler.class(class).header.get_or_init(|| self.compiler.header_from(vec![parent]));
        class
    }

    fn declare_class(&self, decl: &Arc<ast::ClassDecl>, scope: &Scope, nature: Nature) -> ClassId {
        let compiler = self.compiler;
        // A local class's own name is in scope in its header, so its id is needed before its symbol.
        let id = ClassId(compiler.classes.len() as u32);
        let inside = if nature == Nature::Local { scope.with(Entry::LocalClass(id)) } else { scope.clone() };
        let mut class = compiler.nested_class(self.frame.class, inside, nature, decl.name.name);
        class.decl = Some(decl.clone()).into();
        class.is_inner = decl.kind == ClassKind::Class && !self.frame.is_static;
        class.place = Some((self.owner.clone(), self.owner.classes.replace(self.owner.classes.get() + 1) + 1));
        compiler.add_class(class);
        if decl.kind == ClassKind::Class {
            let capture = |variable: Rc<Variable>| {
                let field = compiler.hidden_field(id, &format!("val${}", variable.name), variable.ty.clone());
                Capture { variable: Some(variable), field, optional: true }
            };
            *compiler.class(id).captures.borrow_mut() =
                self.variables_for(decl, scope).into_iter().map(capture).collect();
        }
        id
    }

    fn variables_for(&self, decl: &ast::ClassDecl, scope: &Scope) -> Vec<Rc<Variable>> {
        let mut mentioned = Mentioned::default();
        mentioned.class(decl);
        let mut found: Vec<Rc<Variable>> = Vec::new();
        for entry in scope.entries() {
            let wanted = match entry {
                // Where there are decision points, any variable in scope may be reused.
                Entry::Variable(variable)
                    if self.sites == Sites::Decisions || mentioned.names.contains(&variable.name) =>
                {
                    vec![variable.clone()]
                }
                Entry::LocalClass(class) if mentioned.names.contains(&self.compiler.class(*class).name) => self
                    .compiler
                    .class(*class)
                    .captures
                    .borrow()
                    .iter()
                    .filter_map(|capture| capture.variable.clone())
                    .collect(),
                Entry::Class(class) if self.compiler.flags(*class) & ast::flags::STATIC != 0 => break,
                _ => continue,
            };
            for variable in wanted {
                let reachable =
                    variable.ready.get() && variable.constant.get().is_none() && self.can_reach(&variable, scope);
                variable.shared.set(variable.shared.get() || mentioned.names.contains(&variable.name));
                if reachable && !found.iter().any(|other| Rc::ptr_eq(other, &variable)) {
                    found.push(variable);
                }
            }
        }
        found
    }

    /// A thunk cannot see the variables of its site, so it can make only a local class that names none.
    pub fn presets_in_thunk(&mut self, class: ClassId, span: Span) -> Option<Vec<(FieldId, hir::Expr)>> {
        let mut mentioned = Mentioned::default();
        for ancestor in self.compiler.lineage(class) {
            let captures = self.compiler.class(ancestor).captures.borrow();
            self.compiler
                .decl(ancestor)
                .filter(|_| !captures.is_empty())
                .into_iter()
                .for_each(|decl| mentioned.class(decl));
            if captures
                .iter()
                .flat_map(|capture| &capture.variable)
                .any(|variable| mentioned.names.contains(&variable.name))
            {
                return None;
            }
        }
        self.outer_preset(class, None, span).ok()
    }

    /// Whether this frame has the variable, or a class around it has captured it.
    fn can_reach(&self, variable: &Rc<Variable>, scope: &Scope) -> bool {
        let holds = |class: ClassId| {
            self.compiler
                .class(class)
                .captures
                .borrow()
                .iter()
                .flat_map(|capture| &capture.variable)
                .any(|other| Rc::ptr_eq(other, variable))
        };
        scope.own_variables().any(|own| Rc::ptr_eq(own, variable))
            || !self.frame.is_static && scope.classes().any(holds)
    }
}

impl Compiler {
    pub(super) fn anonymous_constructor(&self, class: ClassId, parent: MethodId, span: Span) -> MethodId {
        let constructor =
            self.add_method(class, Name::new("<init>"), span, 0, MethodSource::AnonymousConstructor(parent));
        self.class(class).anonymous_constructor.set(Some(constructor));
        constructor
    }
}

/// The simple names in a class's text.
#[derive(Default)]
struct Mentioned {
    names: HashSet<Name>,
}

impl<'a> Visitor<'a> for Mentioned {
    fn expr(&mut self, expr: &'a ast::Expr) {
        if let ast::ExprKind::Name(name) = expr.kind {
            self.names.insert(name);
        }
        visit::walk_expr(self, expr);
    }

    fn ty(&mut self, ty: &'a ast::Type) {
        if let ast::TypeKind::Named(segments) = &ty.kind {
            self.names.insert(segments[0].name.name);
        }
        visit::walk_type(self, ty);
    }
}
