//! What the runtime has learned about classes, and the places of globals. None of it is state: it survives a rollback.

use std::rc::Rc;

use brvm_bytecode::{Class, ClassId, Kind, Shape, StaticId, StringId};
use hashbrown::HashMap;

use crate::heap::{GLOBALS, array_words, element_shift};
use crate::{Outcome, Ref, Vm, unsupported};

/// The instance size of a class that is not loaded, or is an array: too large for the interpreter's fast path.
const NO_SIZE: u32 = u32::MAX;
/// In place of an array's component class: it is `Object`, so a store needs no check.
pub(crate) const ANY_COMPONENT: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Subtype {
    Unknown,
    No,
    Yes,
}

#[derive(Clone)]
pub(crate) struct ClassInfo {
    /// The words of an instance.
    pub size: u32,
    /// `Void` unless this is a loaded array class.
    pub element: Kind,
    pub shift: u8,
    pub component: u32,
    /// The byte offset of the code for each selector; 0 where it is not yet known.
    pub vtable: Vec<u32>,
    /// Indexed by the other class.
    pub subtype_of: Vec<Subtype>,
    pub reference_fields: Box<[u16]>,
    class: Option<Rc<Class>>,
}

impl ClassInfo {
    pub fn holds_references(&self) -> bool {
        self.element == Kind::Ref
    }

    #[inline(always)]
    pub fn subtype(&self, of: u32) -> Subtype {
        self.subtype_of.get(of as usize).copied().unwrap_or(Subtype::Unknown)
    }
}

#[derive(Default)]
pub(crate) struct Classes {
    /// Covers every class that linked code names, and every class that has an instance is loaded.
    pub table: Vec<ClassInfo>,
    /// The class of each kind's box, once linked code can make one.
    pub boxes: [u32; 8],
    by_name: HashMap<&'static str, ClassId>,
    /// `String` and `char[]`.
    pub strings: Option<(ClassId, ClassId)>,
    /// What a null, a zero divisor and a bad index throw.
    pub thrown: [Option<ClassId>; 3],
}

impl Classes {
    pub fn cover(&mut self, class: ClassId) {
        if class.index() >= self.table.len() {
            let unloaded = ClassInfo {
                size: NO_SIZE,
                element: Kind::Void,
                shift: 0,
                component: ANY_COMPONENT,
                vtable: Vec::new(),
                subtype_of: Vec::new(),
                reference_fields: Box::default(),
                class: None,
            };
            self.table.resize(class.index() + 1, unloaded);
        }
    }

    /// The words of the object that `words` starts with.
    #[inline(always)]
    pub fn size_of(&self, words: &[u64]) -> usize {
        let info = &self.table[words[0] as u32 as usize];
        if info.size == NO_SIZE { array_words(words[1] as usize, info.shift) } else { info.size as usize }
    }
}

/// What a word below [`GLOBALS`] holds. Each starts as zero.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Global {
    Static(StaticId),
    StaticRef(StaticId),
    Literal(StringId),
    ClassObject(ClassId),
    Initialisation(ClassId),
}

/// The shared boxes come first, after some words that stay zero so that null reads as an empty array.
const SMALL_BOXES: usize = 8;
const FIRST_GLOBAL: usize = SMALL_BOXES + 256 * (Kind::Long as usize + 1);

/// Where the shared box of a value is kept, if the JDK shares it.
#[inline(always)]
pub(crate) fn small_box(kind: Kind, value: u64) -> Option<usize> {
    let index = value.wrapping_add(128);
    (index < 256 && kind as u8 <= Kind::Long as u8).then(|| SMALL_BOXES + 256 * kind as usize + index as usize)
}

#[derive(Default)]
pub(crate) struct Globals {
    owners: Vec<Global>,
    addresses: HashMap<Global, u32>,
}

impl Globals {
    pub fn address(&mut self, global: Global) -> Outcome<u32> {
        if let Some(&address) = self.addresses.get(&global) {
            return Ok(address);
        }
        let address = FIRST_GLOBAL + self.owners.len();
        if address == GLOBALS {
            return Err(unsupported(format!("more than {} static fields, literals and classes", self.owners.len())));
        }
        self.owners.push(global);
        self.addresses.insert(global, address as u32);
        Ok(address as u32)
    }

    pub fn owner(&self, address: u32) -> Global {
        self.owners[address as usize - FIRST_GLOBAL]
    }

    /// The addresses of the globals that hold references.
    pub fn references(&self) -> impl Iterator<Item = usize> {
        let owners = (FIRST_GLOBAL..).zip(&self.owners);
        let owned = owners.filter(|(_, owner)| !matches!(owner, Global::Static(_) | Global::Initialisation(_)));
        (SMALL_BOXES..FIRST_GLOBAL).chain(owned.map(|(address, _)| address))
    }
}

impl Vm {
    /// A library class by its binary name; unsupported if it is absent.
    pub fn class_named(&mut self, name: &'static str) -> Outcome<ClassId> {
        if let Some(&class) = self.classes.by_name.get(name) {
            return Ok(class);
        }
        let class = self.loader.find_class(name).ok_or_else(|| unsupported(name))?;
        self.classes.by_name.insert(name, class);
        Ok(class)
    }

    #[inline]
    pub(crate) fn class_info(&mut self, id: ClassId) -> &ClassInfo {
        if self.classes.table.get(id.index()).is_none_or(|info| info.class.is_none()) {
            self.load_class(id);
        }
        &self.classes.table[id.index()]
    }

    pub(crate) fn class(&mut self, id: ClassId) -> Rc<Class> {
        self.class_info(id).class.clone().expect("the class was just loaded")
    }

    #[cold]
    fn load_class(&mut self, id: ClassId) {
        let class = self.loader.class(id);
        let object = self.class_named("java.lang.Object").ok();
        self.classes.cover(id);
        let info = &mut self.classes.table[id.index()];
        if let Shape::Array { component, element } = class.shape {
            (info.element, info.shift) = (element, element_shift(element));
            info.component = if Some(component) == object { ANY_COMPONENT } else { component.0 };
        } else {
            info.size = 1 + class.fields.len() as u32;
            let fields = (0..=u16::MAX).zip(&class.fields);
            info.reference_fields = fields.filter(|(_, slot)| slot.kind == Kind::Ref).map(|(at, _)| at).collect();
        }
        info.class = Some(class);
    }

    pub fn is_subclass(&mut self, class: ClassId, of: ClassId) -> bool {
        self.classes.cover(class);
        let info = &mut self.classes.table[class.index()];
        if info.subtype(of.0) == Subtype::Unknown {
            if of.index() >= info.subtype_of.len() {
                info.subtype_of.resize(of.index() + 1, Subtype::Unknown);
            }
            let yes = class == of || self.loader.is_subclass(class, of);
            info.subtype_of[of.index()] = if yes { Subtype::Yes } else { Subtype::No };
        }
        info.subtype(of.0) == Subtype::Yes
    }

    pub fn is_instance(&mut self, object: Ref, class: ClassId) -> bool {
        self.is_subclass(self.class_of(object), class)
    }

    pub(crate) fn is_instance_of_named(&mut self, object: Ref, name: &'static str) -> bool {
        self.class_named(name).is_ok_and(|class| self.is_instance(object, class))
    }

    /// Whether an array of references can hold the object.
    pub(crate) fn can_store(&mut self, array: Ref, value: Ref) -> bool {
        let component = self.classes.table[self.class_of(array).index()].component;
        component == ANY_COMPONENT || self.is_instance(value, ClassId(component))
    }

    /// The first field of that name, so a library superclass's wins over one that hides it.
    pub fn field_offset(&mut self, class: ClassId, name: &str) -> Option<u16> {
        let fields = &self.class_info(class).class.as_ref()?.fields;
        fields.iter().position(|slot| slot.name == name).map(|offset| offset as u16)
    }

    pub fn class_object(&mut self, class: ClassId) -> Outcome<Ref> {
        let address = self.globals.address(Global::ClassObject(class))? as usize;
        if let Some(object) = Ref::from_word(self.heap.words[address]) {
            return Ok(object);
        }
        let class_class = self.class_named("java.lang.Class")?;
        let id = self.field_offset(class_class, "id").ok_or_else(|| unsupported("java.lang.Class.id"))?;
        let object = self.new_object(class_class)?;
        self.set_field(object, id, class.0 as i32);
        self.heap.store(address, object.word(), true);
        Ok(object)
    }

    /// The class that a `Class` object stands for.
    pub fn class_id(&mut self, class_object: Ref) -> ClassId {
        let id = self.field_offset(self.class_of(class_object), "id").expect("a Class object has an id");
        ClassId(self.field::<i32>(class_object, id) as u32)
    }
}
