//! The lazy compiler from Java source to register bytecode. Knows nothing of a running program.

mod check;
pub mod codegen;
mod compile;
mod declarations;
mod entries;
pub mod flow;
pub mod hir;
mod link;
mod offers;
pub mod project;
mod symbols;
mod test_code;
mod types;

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, FieldId, MethodId, StringId, TrapId};
use brvm_grammar::{Diagnostic, Name, Span};
use elsa::{FrozenMap, FrozenVec};
use hashbrown::HashMap;

pub use check::Model;
pub use offers::{Facts, Offer, Offers, PointInfo, ResultKind};

use project::Project;
use symbols::{Class, Field, FileScope, Header, Method, Nature};
use types::{Inference, PRIMITIVES, Type, TypeVar};

/// The stack that a thread needs to compile the deepest tree that the parser accepts.
pub const STACK_SIZE: usize = 512 << 20;

/// Which failures of application code get decision points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub null_points: bool,
    pub arith_points: bool,
    pub bounds_points: bool,
    pub exception_points: bool,
}

impl Options {
    fn repairs(self) -> bool {
        self != Options::default()
    }
}

type Cache<K, V> = RefCell<HashMap<K, V>>;

/// Everything that one thread has worked out about a project. The tables only grow, so a symbol can be
/// borrowed while others are added.
pub struct Compiler {
    project: Arc<Project>,
    options: Options,

    classes: FrozenVec<Box<Class>>,
    fields: FrozenVec<Box<Field>>,
    methods: FrozenVec<Box<Method>>,
    type_vars: FrozenVec<Box<TypeVar>>,
    sites: FrozenVec<Box<check::Site>>,
    files: FrozenMap<u32, Box<FileScope>>,
    statics: RefCell<Vec<FieldId>>,
    strings: RefCell<Vec<Rc<[u16]>>>,
    traps: RefCell<Vec<Rc<Diagnostic>>>,

    string_ids: Cache<Rc<[u16]>, StringId>,
    top_level: Cache<(u32, Name), ClassId>,
    library_classes: Cache<&'static str, ClassId>,
    library_methods: Cache<(ClassId, Name), MethodId>,
    member_methods: Cache<(ClassId, Name), Rc<[MethodId]>>,
    subtypes: Cache<ClassId, Rc<[ClassId]>>,
    lambda_results: Cache<(u32, Span), Option<Type>>,
    /// The constructor that each one calls with `this(...)`.
    delegations: Cache<MethodId, MethodId>,
    linked: link::Linked,
    object: OnceCell<ClassId>,
    empty_header: Header,

    /// Whether the rules that no run depends on are checked too.
    is_strict: Cell<bool>,
    inference: RefCell<Inference>,
    subtype_depth: Cell<u32>,
    constant_depth: Cell<u32>,
    /// How many headers are being resolved. Until none is, an answer about inheritance may be partial.
    open_headers: Cell<u32>,
    /// Whether the checker keeps the type of each expression, for [`Compiler::facts`].
    notes_types: Cell<bool>,
}

impl Compiler {
    pub fn new(project: Arc<Project>, options: Options) -> Compiler {
        let compiler = Compiler {
            project,
            options,
            classes: FrozenVec::new(),
            fields: FrozenVec::new(),
            methods: FrozenVec::new(),
            type_vars: FrozenVec::new(),
            sites: FrozenVec::new(),
            files: FrozenMap::new(),
            statics: RefCell::default(),
            strings: RefCell::default(),
            traps: RefCell::default(),
            string_ids: Cache::default(),
            top_level: Cache::default(),
            library_classes: Cache::default(),
            library_methods: Cache::default(),
            member_methods: Cache::default(),
            subtypes: Cache::default(),
            lambda_results: Cache::default(),
            delegations: Cache::default(),
            linked: link::Linked::default(),
            object: OnceCell::new(),
            empty_header: Header::default(),
            is_strict: Cell::new(false),
            inference: RefCell::default(),
            subtype_depth: Cell::new(0),
            constant_depth: Cell::new(0),
            open_headers: Cell::new(0),
            notes_types: Cell::new(false),
        };
        for (kind, keyword, ..) in PRIMITIVES {
            compiler.add_class(Class::new(Name::new(keyword), Name::new(""), Nature::Primitive(kind)));
        }
        compiler
    }

    pub fn project(&self) -> &Arc<Project> {
        &self.project
    }

    /// Why the code at a trap did not compile.
    pub fn trap(&self, trap: TrapId) -> Rc<Diagnostic> {
        self.traps.borrow()[trap.index()].clone()
    }

    fn add_trap(&self, why: Rc<Diagnostic>) -> TrapId {
        let mut traps = self.traps.borrow_mut();
        traps.push(why);
        TrapId(traps.len() as u32 - 1)
    }

    fn intern(&self, text: &[u16]) -> StringId {
        if let Some(&known) = self.string_ids.borrow().get(text) {
            return known;
        }
        let (text, mut strings) = (Rc::<[u16]>::from(text), self.strings.borrow_mut());
        let id = StringId(strings.len() as u32);
        strings.push(text.clone());
        self.string_ids.borrow_mut().insert(text, id);
        id
    }

    fn string_text(&self, id: StringId) -> Rc<[u16]> {
        self.strings.borrow()[id.index()].clone()
    }
}

/// A cache's answer, worked out if need be. The work may use the cache too.
fn cached<K: Eq + std::hash::Hash, V: Clone>(cache: &Cache<K, V>, key: K, work: impl FnOnce() -> V) -> V {
    if let Some(known) = cache.borrow().get(&key) {
        return known.clone();
    }
    let value = work();
    cache.borrow_mut().entry(key).or_insert(value).clone()
}
