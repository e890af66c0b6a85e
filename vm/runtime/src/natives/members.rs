//! The natives of `java.lang.reflect`: the members of classes, and their use.
//!
//! Java knows a method by its id, and a field by its class and its index there. Whatever runs Java code is a tail call
//! of an accessor that the compiler makes.

use brvm_bytecode::{Access, Annotated, FieldId, FieldInfo, Signature};

use super::binding::Returned;
use super::class::is_declared;
use super::prelude::*;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("java.lang.reflect.")? {
        "DeclaredMembers.executableIds(Class,boolean)" => native(executable_ids),
        "DeclaredMembers.fieldCount(Class)" => native(|vm: &mut Vm, class: ClassId| {
            Ok(if is_declared(vm, class) { vm.loader.members(class).fields.len() as i32 } else { 0 })
        }),
        "DeclaredMembers.runInitialiser(Class)" => {
            native(|vm: &mut Vm, class: ClassId| access(vm, Access::Initialise(class), None, None))
        }
        "DeclaredMembers.hasInitialiser(Class)" => {
            native(|vm: &mut Vm, class: ClassId| Ok(vm.class(class).initialiser.is_some()))
        }
        "DeclaredMembers.classAnnotations(Class)" => {
            native(|vm: &mut Vm, class: ClassId| annotations(vm, Annotated::Class(class)))
        }
        "DeclaredMembers.allocate(Class)" => native(|vm: &mut Vm, class: ClassId| vm.new_object(class)),
        "DeclaredMembers.runConstructor(int,Object)" => native(|_: &mut Vm, id: i32, object: Ref| {
            Outcome::<()>::Err(Abort::TailCall(MethodId(id as u32), vec![Some(object)]))
        }),
        "Executable.nameOf(int)" => of_method(|method| method.name.to_owned()),
        "Executable.resultOf(int)" => of_method(|method| method.result),
        "Executable.ownerOf(int)" => of_method(|method| method.class),
        "Executable.modifiersOf(int)" => of_method(|method| method.modifiers as i32),
        "Executable.parametersOf(int)" => of_method(|method| method.params.clone()),
        "Executable.exceptionsOf(int)" => of_method(|method| method.throws.clone()),
        "Executable.annotationsOf(int,int)" => native(|vm: &mut Vm, id: i32, parameter: i32| {
            let method = MethodId(id as u32);
            let parameter = u16::try_from(parameter).map(|index| Annotated::Parameter(method, index));
            annotations(vm, parameter.unwrap_or(Annotated::Method(method)))
        }),
        "Executable.run(int,Object,Object[])" => native(|vm: &mut Vm, id: i32, target: Option<Ref>, args: Ref| {
            access(vm, Access::Invoke(MethodId(id as u32)), target, Some(args))
        }),
        "Field.nameOf(Class,int)" => of_field(|field| field.name.to_owned()),
        "Field.typeOf(Class,int)" => of_field(|field| field.ty),
        "Field.modifiersOf(Class,int)" => of_field(|field| field.modifiers as i32),
        "Field.annotationsOf(Class,int)" => native(|vm: &mut Vm, class: ClassId, index: i32| {
            annotations(vm, Annotated::Field(field_id(vm, class, index)))
        }),
        "Field.load(Class,int,Object)" => native(|vm: &mut Vm, class: ClassId, index: i32, target: Option<Ref>| {
            access(vm, Access::Get(field_id(vm, class, index)), target, None)
        }),
        "Field.store(Class,int,Object,Object[])" => {
            native(|vm: &mut Vm, class: ClassId, index: i32, target: Option<Ref>, value: Ref| {
                access(vm, Access::Set(field_id(vm, class, index)), target, Some(value))
            })
        }
        "GenericSignature.ofClass(Class)" => {
            native(|vm: &mut Vm, class: ClassId| generics(vm, Annotated::Class(class)))
        }
        "GenericSignature.ofExecutable(int)" => {
            native(|vm: &mut Vm, id: i32| generics(vm, Annotated::Method(MethodId(id as u32))))
        }
        "GenericSignature.ofField(Class,int)" => {
            native(|vm: &mut Vm, class: ClassId, index: i32| generics(vm, Annotated::Field(field_id(vm, class, index))))
        }
        "Proxy.allocate(Class[])" => native(allocate_proxy),
        _ => return None,
    })
}

fn access(vm: &Vm, access: Access, target: Option<Ref>, args: Option<Ref>) -> Outcome<Ref> {
    Err(Abort::TailCall(vm.loader.accessor(access), vec![target, args]))
}

fn annotations(vm: &Vm, annotated: Annotated) -> Outcome<Ref> {
    access(vm, Access::Annotations(annotated), None, None)
}

fn generics(vm: &Vm, declaration: Annotated) -> Outcome<Ref> {
    access(vm, Access::Generics(declaration), None, None)
}

fn of_method<R: Returned + 'static>(read: fn(&Signature) -> R) -> Native {
    native(move |vm: &mut Vm, id: i32| Ok(read(&vm.loader.signature(MethodId(id as u32)))))
}

fn of_field<R: Returned + 'static>(read: fn(&FieldInfo) -> R) -> Native {
    native(move |vm: &mut Vm, class: ClassId, index: i32| Ok(read(&vm.loader.members(class).fields[index as usize])))
}

fn field_id(vm: &Vm, class: ClassId, index: i32) -> FieldId {
    vm.loader.members(class).fields[index as usize].id
}

fn executable_ids(vm: &mut Vm, class: ClassId, constructors: bool) -> Outcome<Ref> {
    let members = is_declared(vm, class).then(|| vm.loader.members(class));
    let chosen = members.iter().flat_map(|members| if constructors { &members.constructors } else { &members.methods });
    vm.new_array(&chosen.map(|method| method.0 as i32).collect::<Vec<_>>())
}

fn allocate_proxy(vm: &mut Vm, interfaces: Ref) -> Outcome<Ref> {
    let objects: Vec<Ref> = (0..vm.length(interfaces)).filter_map(|index| vm.element(interfaces, index)).collect();
    let interfaces: Vec<ClassId> = objects.into_iter().map(|object| vm.class_id(object)).collect();
    vm.new_object(vm.loader.proxy_class(&interfaces))
}
