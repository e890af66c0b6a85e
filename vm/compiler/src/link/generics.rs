//! The generic types of declarations as text, in the grammar that `Access::Generics` gives.

use brvm_bytecode::Annotated;

use crate::Compiler;
use crate::check::Check;
use crate::types::{Type, VarId};

impl Compiler {
    pub(super) fn generic_signature(&self, about: Annotated) -> Check<String> {
        Ok(match about {
            Annotated::Class(class) => {
                self.encode_variables(self.own_type_params(class))?
                    + &self.encode_all("", self.header(class).parents())?
            }
            Annotated::Field(field) => self.encode(self.field_type(field))?,
            Annotated::Method(method) | Annotated::Parameter(method, _) => {
                let signature = self.signature(method);
                let (variables, params) =
                    (self.encode_variables(&signature.type_params)?, self.encode_all("", &signature.params)?);
                format!(
                    "{variables}({params}){}{}",
                    self.encode(&signature.result)?,
                    self.encode_all("^", &signature.throws)?
                )
            }
        })
    }

    fn encode_variables(&self, variables: &[VarId]) -> Check<String> {
        let declare =
            |&var: &VarId| Ok(format!("{}{},", self.type_var(var).name, self.encode_all(":", self.bounds(var))?));
        Ok(bracketed(variables.iter().map(declare).collect::<Check<String>>()?))
    }

    fn encode_all<'t>(&self, prefix: &str, types: impl IntoIterator<Item = &'t Type>) -> Check<String> {
        types.into_iter().map(|ty| Ok(format!("{prefix}{}", self.encode(ty)?))).collect()
    }

    fn encode(&self, ty: &Type) -> Check<String> {
        Ok(match ty {
            Type::Absent(absent) => return Err(absent.why.clone()),
            Type::Class(class, args) if !args.is_empty() => {
                let (outer, own) = args.split_at(args.len().saturating_sub(self.own_type_params(*class).len()));
                let owner = self
                    .class(*class)
                    .outer
                    .filter(|_| !outer.is_empty())
                    .map(|owner| Type::Class(owner, outer.iter().cloned().collect()));
                format!(
                    "L{}{}{};",
                    self.binary_name(*class),
                    self.encode_all("^", &owner)?,
                    bracketed(self.encode_all("", own)?)
                )
            }
            Type::Array(element) => format!("[{}", self.encode(element)?),
            Type::Var(var) if self.type_var(*var).captured.is_none() => format!("T{};", self.type_var(*var).name),
            Type::Any => "*".into(),
            Type::Extends(bound) => format!("+{}", self.encode(bound)?),
            Type::Super(bound) => format!("-{}", self.encode(bound)?),
            _ => format!("L{};", self.binary_name(self.class_of(ty))),
        })
    }
}

fn bracketed(text: String) -> String {
    if text.is_empty() { text } else { format!("<{text}>") }
}
