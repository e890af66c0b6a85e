//! Where an object keeps its fields, and what initialising a class takes.

use brvm_bytecode::{Class, ClassId, FieldId, Shape, Slot};
use brvm_grammar::ast::flags;
use hashbrown::HashSet;

use crate::Compiler;
use crate::symbols::Nature;

impl Compiler {
    /// The instance fields by offset.
    pub(crate) fn layout(&self, class: ClassId) -> &[FieldId] {
        let symbol = self.class(class);
        symbol.layout.get_or_init(|| {
            let mut fields = self.superclass(class).map(|parent| self.layout(parent).to_vec()).unwrap_or_default();
            fields.extend(self.members(class).fields.iter().filter(|&&field| !self.field(field).has(flags::STATIC)));
            fields.extend(self.outer_field(class));
            fields.extend(symbol.captures.borrow().iter().map(|capture| capture.field));
            fields.extend(symbol.receiver_field.get());
            fields
        })
    }

    pub(crate) fn needs_initialising(&self, class: ClassId) -> bool {
        self.class_initialiser(class).is_some() || !self.initialised_first(class).is_empty()
    }

    /// JLS 12.4.2, step 7.
    fn initialised_first(&self, class: ClassId) -> Vec<ClassId> {
        if self.is_interface(class) || self.decl(class).is_none() {
            return Vec::new();
        }
        let mut found: Vec<ClassId> =
            self.superclass(class).filter(|&parent| self.needs_initialising(parent)).into_iter().collect();
        self.interfaces_to_initialise(class, &mut HashSet::new(), &mut found);
        found
    }

    fn interfaces_to_initialise(&self, class: ClassId, seen: &mut HashSet<ClassId>, found: &mut Vec<ClassId>) {
        // No interface of the library has an initialiser with an effect, and looking would parse them all.
        for interface in
            self.header(class).interfaces.iter().filter_map(|ty| ty.class()).filter(|&id| !self.is_builtin(id))
        {
            if !seen.insert(interface) {
                continue;
            }
            self.interfaces_to_initialise(interface, seen, found);
            let has_default =
                self.members(interface).methods.iter().any(|&method| self.method(method).has(flags::DEFAULT));
            if has_default && self.class_initialiser(interface).is_some() {
                found.push(interface);
            }
        }
    }

    pub(super) fn describe_class(&self, class: ClassId) -> Class {
        let shape = match self.class(class).nature {
            Nature::Array(component) => Shape::Array { component, element: self.type_of(component).kind() },
            Nature::Primitive(kind) => Shape::Primitive(kind),
            _ if self.is_interface(class) => Shape::Interface,
            _ => Shape::Class,
        };
        let slot = |&field: &FieldId| Slot { name: self.field(field).name.as_str(), kind: self.field_kind(field) };
        Class {
            name: self.binary_name(class).into(),
            shape,
            fields: self.layout(class).iter().map(slot).collect(),
            initialise_first: self.initialised_first(class),
            initialiser: self.class_initialiser(class),
        }
    }
}
