//! Classes and their members, as reflection shows them.

use brvm_bytecode::{ClassId, FieldId, FieldInfo, Members, MethodId, Outline, Signature};
use brvm_grammar::ast::{ClassKind, flags};

use crate::Compiler;
use crate::symbols::{FieldSource, Nature};
use crate::types::Type;

/// The modifiers that a class file keeps.
const VISIBLE: u32 = 0xfff & !flags::STRICTFP;
const VARARGS: u32 = 0x80;
const SYNTHETIC: u32 = 0x1000;
const ANNOTATION: u32 = 0x2000;
const ENUM: u32 = 0x4000;
const RECORD: u32 = 0x1_0000;

impl Compiler {
    pub(super) fn reflect_outline(&self, class: ClassId) -> Outline {
        let (symbol, header) = (self.class(class), self.header(class));
        let superclass = self.superclass(class).filter(|_| !self.is_interface(class));
        let has_abstract =
            || self.members(class).methods.iter().any(|&method| self.method(method).has(flags::ABSTRACT));
        let extra = match (symbol.nature, self.class_kind(class)) {
            (Nature::Array(_) | Nature::Primitive(_), _) => flags::ABSTRACT,
            (Nature::Lambda | Nature::Proxy, _) => SYNTHETIC,
            (Nature::Anonymous, _) if superclass.is_some_and(|parent| self.class_kind(parent) == ClassKind::Enum) => {
                ENUM | flags::FINAL
            }
            (_, ClassKind::Enum) if has_abstract() => ENUM | flags::ABSTRACT,
            (_, ClassKind::Enum) => ENUM,
            (_, ClassKind::Annotation) => ANNOTATION,
            (_, ClassKind::Record) => RECORD,
            _ => 0,
        };
        let simple_name = match symbol.nature {
            Nature::Array(_) => self.simple_name(class),
            Nature::Lambda => self.binary_name(class).rsplit('.').next().unwrap_or_default().into(),
            _ => symbol.name.to_string(),
        };
        Outline {
            simple_name: simple_name.into(),
            modifiers: self.flags(class) & VISIBLE | extra,
            superclass,
            interfaces: header.interfaces.iter().filter_map(Type::class).collect(),
            enclosing: symbol.outer.filter(|_| symbol.nature != Nature::Lambda),
            local: matches!(symbol.nature, Nature::Local | Nature::Anonymous),
            member_classes: self.member_classes(class).to_vec(),
            permitted: self.permitted(class),
        }
    }

    /// The direct subclasses of a sealed class (JLS 8.1.6).
    pub(crate) fn permitted(&self, class: ClassId) -> Vec<ClassId> {
        let (Some(decl), Some(file)) = (self.decl(class), self.class(class).file()) else { return Vec::new() };
        if self.flags(class) & flags::SEALED == 0 {
            return Vec::new();
        }
        if decl.permits.is_empty() {
            let extends = |&other: &ClassId| self.header(other).parents().any(|parent| parent.class() == Some(class));
            return self.classes_of_file(file).into_iter().filter(extends).collect();
        }
        decl.permits.iter().filter_map(|written| self.resolve_type(written, &self.body_scope(class)).class()).collect()
    }

    pub(super) fn reflect_members(&self, class: ClassId) -> Members {
        let members = self.members(class);
        let describe = |&id: &FieldId| {
            let field = self.field(id);
            let extra = match field.source {
                FieldSource::Constant(..) => ENUM,
                FieldSource::Hidden => SYNTHETIC,
                _ => 0,
            };
            FieldInfo {
                id,
                name: field.name.as_str(),
                modifiers: field.flags & VISIBLE | extra,
                ty: self.class_of(self.field_type(id)),
            }
        };
        let is_hidden =
            |&&id: &&FieldId| self.field(id).class == class && matches!(self.field(id).source, FieldSource::Hidden);
        Members {
            fields: members.fields.iter().chain(self.layout(class).iter().filter(is_hidden)).map(describe).collect(),
            methods: members.methods.clone(),
            constructors: members
                .constructors
                .iter()
                .copied()
                .chain(self.class(class).anonymous_constructor.get())
                .collect(),
        }
    }

    pub(super) fn reflect_signature(&self, method: MethodId) -> Signature {
        let (symbol, signature) = (self.method(method), self.signature(method));
        let owner = self.class(symbol.class);
        let outer = owner.outer.filter(|_| owner.is_inner && symbol.is_constructor());
        Signature {
            class: symbol.class,
            name: symbol.name.as_str(),
            modifiers: symbol.flags & VISIBLE | if symbol.varargs { VARARGS } else { 0 },
            params: outer.into_iter().chain(signature.params.iter().map(|ty| self.class_of(ty))).collect(),
            result: self.class_of(&signature.result),
            throws: signature.throws.iter().filter(|ty| ty.absent().is_none()).map(|ty| self.class_of(ty)).collect(),
        }
    }
}
