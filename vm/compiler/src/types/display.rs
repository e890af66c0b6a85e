//! Types and methods as text, for messages.

use brvm_bytecode::{ClassId, MethodId};

use super::{PRIMITIVES, Type, primitive_index};
use crate::Compiler;
use crate::symbols::Nature;

impl Compiler {
    /// A type as a programmer would write it, with simple names.
    pub(crate) fn show(&self, ty: &Type) -> String {
        self.spell(ty, &mut |class| self.simple_name(class))
    }

    pub(crate) fn spell(&self, ty: &Type, name: &mut dyn FnMut(ClassId) -> String) -> String {
        match &self.shallow(ty) {
            Type::Prim(kind) => PRIMITIVES[primitive_index(*kind)].1.into(),
            Type::Null => "null".into(),
            Type::Class(class, args) => {
                let text = name(*class);
                let own = &args[args.len().saturating_sub(self.own_type_params(*class).len())..];
                let own: Vec<String> = own.iter().map(|arg| self.spell(arg, name)).collect();
                if own.is_empty() { text } else { format!("{text}<{}>", own.join(", ")) }
            }
            Type::Array(element) => format!("{}[]", self.spell(element, name)),
            Type::Var(var) => match &self.type_var(*var).captured {
                Some(wildcard) => self.spell(wildcard, name),
                None => self.type_var(*var).name.to_string(),
            },
            Type::Any => "?".into(),
            Type::Extends(bound) => format!("? extends {}", self.spell(bound, name)),
            Type::Super(bound) => format!("? super {}", self.spell(bound, name)),
            Type::Intersection(parts) => {
                parts.iter().map(|part| self.spell(part, name)).collect::<Vec<_>>().join(" & ")
            }
            Type::Infer(var) => self.type_var(self.inferred_parameter(*var)).name.to_string(),
            Type::Absent(absent) => absent.name.rsplit('.').next().unwrap_or_default().into(),
        }
    }

    pub(crate) fn show_all(&self, types: &[Type]) -> String {
        types.iter().map(|ty| self.show(ty)).collect::<Vec<_>>().join(", ")
    }

    pub(crate) fn simple_name(&self, class: ClassId) -> String {
        let symbol = self.class(class);
        match symbol.nature {
            Nature::Array(component) => format!("{}[]", self.simple_name(component)),
            Nature::Anonymous => format!("anonymous {}", self.show(self.header(class).principal())),
            _ => symbol.name.to_string(),
        }
    }

    /// `name(int, List<String>)`, with the class's name for a constructor.
    pub(crate) fn show_method(&self, method: MethodId) -> String {
        let symbol = self.method(method);
        let name = if symbol.is_constructor() { self.simple_name(symbol.class) } else { symbol.name.to_string() };
        let params = self.show_all(&self.signature(method).params);
        match params.strip_suffix("[]").filter(|_| symbol.varargs) {
            Some(params) => format!("{name}({params}...)"),
            None => format!("{name}({params})"),
        }
    }

    /// `name(int,List)`: the erased parameters by their simple names.
    pub(crate) fn erased_signature(&self, method: MethodId) -> String {
        let params: Vec<String> = self.signature(method).params.iter().map(|ty| self.show(&self.erase(ty))).collect();
        format!("{}({})", self.method(method).name, params.join(","))
    }
}
