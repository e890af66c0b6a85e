//! How the runtime asks for what it meets. Every answer is worked out on first need and never changes,
//! so a caller may keep it across laps.

use std::rc::Rc;

use crate::{
    Access, Class, ClassId, Code, Kind, Members, Method, MethodId, Outline, Signature, SiteId, StaticId, StringId,
    TrapId,
};

pub trait Loader {
    /// A class by its binary name (`java.util.Map$Entry`), or a primitive type by its keyword.
    fn find_class(&self, name: &str) -> Option<ClassId>;
    /// The first method of that name and number of parameters that the class declares.
    fn find_method(&self, class: ClassId, name: &str, arity: usize) -> Option<MethodId>;
    fn class(&self, id: ClassId) -> Rc<Class>;
    fn array_of(&self, component: ClassId) -> ClassId;
    fn is_subclass(&self, class: ClassId, of: ClassId) -> bool;

    fn method(&self, id: MethodId) -> Rc<Method>;
    /// Compiles a method that is not native. What does not compile becomes a trap.
    fn code(&self, id: MethodId) -> Rc<Code>;
    /// What a virtual or interface call of `method` runs on an instance of `class`.
    fn dispatch(&self, class: ClassId, method: MethodId) -> MethodId;

    fn string(&self, id: StringId) -> Rc<[u16]>;
    fn static_kind(&self, id: StaticId) -> Kind;
    /// `pkg.Class.field`.
    fn static_name(&self, id: StaticId) -> String;
    /// The message of the `NullPointerException` that a site throws; empty if it has none.
    fn null_message(&self, site: SiteId) -> String;
    /// The name of what is absent, or the compile error's message.
    fn trap_name(&self, trap: TrapId) -> String;

    fn outline(&self, class: ClassId) -> Rc<Outline>;
    fn members(&self, class: ClassId) -> Rc<Members>;
    fn signature(&self, method: MethodId) -> Rc<Signature>;
    fn accessor(&self, access: Access) -> MethodId;
    /// A subclass of `java.lang.reflect.Proxy` with no fields or constructor of its own. Each of its interface
    /// methods, and `equals`, `hashCode` and `toString`, calls the static method
    /// `Object Proxy.dispatch(Proxy self, int methodId, Object[] args)`.
    fn proxy_class(&self, interfaces: &[ClassId]) -> ClassId;
}
