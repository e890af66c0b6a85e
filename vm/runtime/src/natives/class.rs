//! The natives of `Class` and `reflect.Array`: what a type is, and how it relates to others.

use std::rc::Rc;

use brvm_bytecode::{Outline, Shape};

use super::binding::{Argument, Returned};
use super::prelude::*;

const PUBLIC_PRIVATE_PROTECTED: u32 = 0x7;
const PUBLIC: u32 = 0x1;
const ABSTRACT_FINAL: u32 = 0x410;
/// JVMS 4.3.2.
const MAX_DIMENSIONS: usize = 255;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("java.lang.")? {
        "Class.find(String)" => native(|vm: &mut Vm, name: String| Ok(vm.loader.find_class(&name))),
        "Class.binaryName()" => native(|vm: &mut Vm, this: ClassId| Ok(vm.class(this).name.to_string())),
        "Class.declaredName()" => outlined(|outline| outline.simple_name.to_string()),
        "Class.flags()" => native(|vm: &mut Vm, this: ClassId| Ok(flags(vm, this) as i32)),
        "Class.isLocalOrAnonymous()" => outlined(|outline| outline.local),
        "Class.permitted()" => outlined(|outline| outline.permitted.clone()),
        "Class.getEnclosingClass()" => outlined(|outline| outline.enclosing),
        "Class.getDeclaredClasses()" => outlined(|outline| outline.member_classes.clone()),
        "Class.isInterface()" => shaped(|shape| shape == Shape::Interface),
        "Class.isArray()" => shaped(|shape| matches!(shape, Shape::Array { .. })),
        "Class.isPrimitive()" => shaped(|shape| matches!(shape, Shape::Primitive(_))),
        "Class.getComponentType()" => shaped(component),
        "Class.isInstance(Object)" => native(|vm: &mut Vm, this: ClassId, object: Option<Ref>| {
            Ok(object.is_some_and(|object| vm.is_instance(object, this)))
        }),
        "Class.isAssignableFrom(Class)" => native(is_assignable),
        "Class.getSuperclass()" => native(|vm: &mut Vm, this: ClassId| match vm.class(this).shape {
            Shape::Array { .. } => vm.class_named("java.lang.Object").map(Some),
            _ => Ok(outline(vm, this).and_then(|outline| outline.superclass)),
        }),
        "Class.getInterfaces()" => native(|vm: &mut Vm, this: ClassId| match vm.class(this).shape {
            Shape::Array { .. } => {
                Ok(vec![vm.class_named("java.lang.Cloneable")?, vm.class_named("java.io.Serializable")?])
            }
            _ => Ok(outline(vm, this).map(|outline| outline.interfaces.clone()).unwrap_or_default()),
        }),
        "Class.arrayType()" => native(|vm: &mut Vm, this: ClassId| {
            array_type(vm, this).ok_or(Abort::Throw { class: "java.lang.UnsupportedOperationException", message: None })
        }),
        "reflect.Array.newInstance(Class,int)" => native(new_array),
        "reflect.Array.getLength(Object)" => native(|vm: &mut Vm, array: Ref| match vm.element_kind(array) {
            Kind::Void => Err(throw("java.lang.IllegalArgumentException", "Argument is not an array")),
            _ => Ok(vm.length(array) as i32),
        }),
        _ => return None,
    })
}

impl Argument for ClassId {
    const KIND: Kind = Kind::Ref;

    fn read(vm: &mut Vm, word: u64) -> Outcome<ClassId> {
        let object = Ref::read(vm, word)?;
        Ok(vm.class_id(object))
    }
}

impl Returned for ClassId {
    const KIND: Kind = Kind::Ref;

    fn write(self, vm: &mut Vm) -> Outcome<u64> {
        vm.class_object(self)?.write(vm)
    }
}

impl Returned for Option<ClassId> {
    const KIND: Kind = Kind::Ref;

    fn write(self, vm: &mut Vm) -> Outcome<u64> {
        self.map_or(Ok(0), |class| class.write(vm))
    }
}

impl Returned for Vec<ClassId> {
    const KIND: Kind = Kind::Ref;

    fn write(self, vm: &mut Vm) -> Outcome<u64> {
        let objects = self.into_iter().map(|class| vm.class_object(class).map(Some)).collect::<Outcome<Vec<_>>>()?;
        let class = vm.class_named("java.lang.Class")?;
        vm.new_ref_array(class, &objects)?.write(vm)
    }
}

/// Whether the type has a declaration, as an array or a primitive type has not.
pub(super) fn is_declared(vm: &mut Vm, class: ClassId) -> bool {
    matches!(vm.class(class).shape, Shape::Class | Shape::Interface)
}

fn outline(vm: &mut Vm, class: ClassId) -> Option<Rc<Outline>> {
    is_declared(vm, class).then(|| vm.loader.outline(class))
}

fn outlined<R: Returned + Default + 'static>(read: fn(&Outline) -> R) -> Native {
    native(move |vm: &mut Vm, this: ClassId| Ok(outline(vm, this).as_deref().map(read).unwrap_or_default()))
}

fn shaped<R: Returned + 'static>(read: fn(Shape) -> R) -> Native {
    native(move |vm: &mut Vm, this: ClassId| Ok(read(vm.class(this).shape)))
}

fn component(shape: Shape) -> Option<ClassId> {
    if let Shape::Array { component, .. } = shape { Some(component) } else { None }
}

fn flags(vm: &mut Vm, class: ClassId) -> u32 {
    match vm.class(class).shape {
        Shape::Array { component, .. } => flags(vm, component) & PUBLIC_PRIVATE_PROTECTED | ABSTRACT_FINAL,
        Shape::Primitive(_) => PUBLIC | ABSTRACT_FINAL,
        Shape::Class | Shape::Interface => vm.loader.outline(class).modifiers,
    }
}

fn is_assignable(vm: &mut Vm, this: ClassId, other: ClassId) -> Outcome<bool> {
    let primitive = [this, other].iter().any(|&class| matches!(vm.class(class).shape, Shape::Primitive(_)));
    Ok(if primitive { this == other } else { vm.is_subclass(other, this) })
}

fn array_type(vm: &mut Vm, component: ClassId) -> Option<ClassId> {
    let class = vm.class(component);
    let dimensions = class.name.bytes().take_while(|&byte| byte == b'[').count();
    (class.shape != Shape::Primitive(Kind::Void) && dimensions < MAX_DIMENSIONS).then(|| vm.loader.array_of(component))
}

fn new_array(vm: &mut Vm, component: ClassId, length: i32) -> Outcome<Ref> {
    let size =
        usize::try_from(length).map_err(|_| throw("java.lang.NegativeArraySizeException", length.to_string()))?;
    let class = array_type(vm, component);
    vm.allocate_array(class.ok_or(Abort::Throw { class: "java.lang.IllegalArgumentException", message: None })?, size)
}
