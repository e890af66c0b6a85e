//! The compiler as the runtime's loader.

mod accessors;
mod annotations;
mod dispatch;
mod generics;
mod layout;
mod reflection;

use std::rc::Rc;

use brvm_bytecode::{
    Access, Class, ClassId, Code, Kind, Loader, Members, Method, MethodId, Outline, Signature, SiteId, StaticId,
    StringId, TrapId,
};
use brvm_grammar::ast::flags;
use brvm_grammar::{Name, Severity};

use crate::symbols::Nature;
use crate::types::PRIMITIVES;
use crate::{Cache, Compiler, cached, hir};

/// The answers that must stay the same, or that the runtime asks for often.
#[derive(Default)]
pub(crate) struct Linked {
    classes: Cache<ClassId, Rc<Class>>,
    methods: Cache<MethodId, Rc<Method>>,
    dispatch: Cache<(ClassId, MethodId), MethodId>,
    bridges: Cache<(MethodId, MethodId), MethodId>,
    outlines: Cache<ClassId, Rc<Outline>>,
    members: Cache<ClassId, Rc<Members>>,
    signatures: Cache<MethodId, Rc<Signature>>,
    accessors: Cache<Access, MethodId>,
    defaults: Cache<MethodId, MethodId>,
    proxies: Cache<Vec<ClassId>, ClassId>,
}

impl Compiler {
    fn describe_method(&self, id: MethodId) -> Method {
        let (symbol, signature) = (self.method(id), self.signature(id));
        let owner = self.class(symbol.class);
        let path = &self.source(signature.scope.file).name;
        let this = (!symbol.has(flags::STATIC)).then_some(Kind::Ref);
        Method {
            class: owner.outer.filter(|_| owner.nature == Nature::Lambda).unwrap_or(symbol.class),
            name: symbol.name.as_str().into(),
            file: path.rsplit(['/', '\\']).next().unwrap_or(path).into(),
            params: this.into_iter().chain(signature.params.iter().map(|ty| ty.kind())).collect(),
            result: signature.result.kind(),
            hidden: self.is_hidden(id),
            native: hir::Classes::native_key(self, id),
        }
    }

    fn named_class(&self, binary_name: &str) -> Option<ClassId> {
        let (package, name) = binary_name.rsplit_once('.').unwrap_or(("", binary_name));
        self.class_in_package(package, Name::new(name)).or_else(|| {
            let (outer, inner) = binary_name.rsplit_once('$')?;
            let outer = self.named_class(outer)?;
            if inner.starts_with(|first: char| first.is_ascii_digit()) {
                return self.local_class_named(outer, binary_name);
            }
            self.member_classes(outer).iter().copied().find(|&member| self.class(member).name == inner)
        })
    }

    /// `[I` or `[[Ljava.lang.String;`, without its first bracket.
    fn named_component(&self, descriptor: &str) -> Option<ClassId> {
        let base = descriptor.trim_start_matches('[');
        let class = match base.strip_prefix('L').and_then(|name| name.strip_suffix(';')) {
            Some(name) => self.named_class(name)?,
            None => ClassId(PRIMITIVES.iter().position(|row| row.0 != Kind::Void && base.chars().eq([row.3]))? as u32),
        };
        let depth = u8::try_from(descriptor.len() - base.len()).ok()?;
        Some((0..depth).fold(class, |component, _| self.array_class(component)))
    }
}

impl Loader for Compiler {
    fn find_class(&self, name: &str) -> Option<ClassId> {
        match (PRIMITIVES.iter().position(|row| row.1 == name), name.strip_prefix('[')) {
            (Some(index), _) => Some(ClassId(index as u32)),
            (None, Some(component)) => Some(self.array_class(self.named_component(component)?)),
            (None, None) => self.named_class(name),
        }
    }

    fn find_method(&self, class: ClassId, name: &str, arity: usize) -> Option<MethodId> {
        let methods = if name == "<init>" {
            &self.members(class).constructors
        } else {
            self.declared_methods(class, Name::new(name))
        };
        methods.iter().copied().find(|&method| self.signature(method).params.len() == arity)
    }

    fn class(&self, id: ClassId) -> Rc<Class> {
        cached(&self.linked.classes, id, || Rc::new(self.describe_class(id)))
    }

    fn array_of(&self, component: ClassId) -> ClassId {
        self.array_class(component)
    }

    fn is_subclass(&self, class: ClassId, of: ClassId) -> bool {
        self.inherits(class, of)
    }

    fn method(&self, id: MethodId) -> Rc<Method> {
        cached(&self.linked.methods, id, || Rc::new(self.describe_method(id)))
    }

    fn code(&self, id: MethodId) -> Rc<Code> {
        self.compiled(id).code.clone()
    }

    fn dispatch(&self, class: ClassId, method: MethodId) -> MethodId {
        cached(&self.linked.dispatch, (class, method), || self.select_target(class, method))
    }

    fn string(&self, id: StringId) -> Rc<[u16]> {
        self.string_text(id)
    }

    fn static_kind(&self, id: StaticId) -> Kind {
        let field = self.statics.borrow()[id.index()];
        self.field_kind(field)
    }

    fn static_name(&self, id: StaticId) -> String {
        let field = self.field(self.statics.borrow()[id.index()]);
        format!("{}.{}", self.binary_name(field.class), field.name)
    }

    fn null_message(&self, site: SiteId) -> String {
        self.sites[site.index()].message.clone()
    }

    fn trap_name(&self, trap: TrapId) -> String {
        let why = self.trap(trap);
        if let Severity::Unsupported(name) = &why.severity { name.clone() } else { why.message.clone() }
    }

    fn outline(&self, class: ClassId) -> Rc<Outline> {
        cached(&self.linked.outlines, class, || Rc::new(self.reflect_outline(class)))
    }

    fn members(&self, class: ClassId) -> Rc<Members> {
        cached(&self.linked.members, class, || Rc::new(self.reflect_members(class)))
    }

    fn signature(&self, method: MethodId) -> Rc<Signature> {
        cached(&self.linked.signatures, method, || Rc::new(self.reflect_signature(method)))
    }

    fn accessor(&self, access: Access) -> MethodId {
        cached(&self.linked.accessors, access, || self.build_accessor(access))
    }

    fn proxy_class(&self, interfaces: &[ClassId]) -> ClassId {
        cached(&self.linked.proxies, interfaces.to_vec(), || self.declare_proxy(interfaces))
    }
}
