//! The natives that need the VM's insides: identity, cloning, copying arrays and stack traces.

use super::prelude::*;

const ARRAY_STORE: &str = "java.lang.ArrayStoreException";
const ARRAY_INDEX: &str = "java.lang.ArrayIndexOutOfBoundsException";

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key {
        "java.lang.Object.hashCode()" => native(|vm: &mut Vm, this: Ref| Ok(vm.identity_hash(this))),
        "java.lang.Object.getClass()" => native(|vm: &mut Vm, this: Ref| vm.class_object(vm.class_of(this))),
        "java.lang.Object.clone()" => native(clone),
        "java.lang.String.intern()" => native(intern),
        "java.lang.System.arraycopy(Object,int,Object,int,int)" => native(array_copy),
        "java.lang.System.identityHashCode(Object)" => {
            native(|vm: &mut Vm, object: Option<Ref>| Ok(object.map_or(0, |object| vm.identity_hash(object))))
        }
        "brvm.vm.Vm.unsupported(String)" => native(|_: &mut Vm, name: String| Outcome::<Ref>::Err(unsupported(name))),
        "brvm.vm.Vm.captureTrace(Throwable)" => native(capture_trace),
        "brvm.vm.Vm.traceNames(int[])" => native(trace_names),
        "brvm.vm.Vm.traceLines(int[])" => native(trace_lines),
        _ => return None,
    })
}

fn clone(vm: &mut Vm, this: Ref) -> Outcome<Ref> {
    if vm.element_kind(this) == Kind::Void && !vm.is_instance_of_named(this, "java.lang.Cloneable") {
        return Err(throw("java.lang.CloneNotSupportedException", class_name(vm, this)));
    }
    vm.duplicate(this)
}

fn intern(vm: &mut Vm, this: Ref) -> Outcome<Ref> {
    vm.charge(vm.chars(this).len())?;
    Ok(vm.intern(this))
}

fn class_name(vm: &mut Vm, object: Ref) -> String {
    vm.class(vm.class_of(object)).name.to_string()
}

fn array_copy(vm: &mut Vm, from: Ref, start: i32, to: Ref, at: i32, count: i32) -> Outcome<()> {
    let kind = vm.element_kind(from);
    let fits = |vm: &Vm, array, start: i32| start as usize + count as usize <= vm.length(array);
    let same_kind = kind != Kind::Void && kind == vm.element_kind(to);
    if !same_kind || (start | at | count) < 0 || !fits(vm, from, start) || !fits(vm, to, at) {
        return Err(refuse_copy(vm, from, start, to, at, count));
    }
    let (start, at, count) = (start as usize, at as usize, count as usize);
    vm.charge(count)?;
    let (from_class, to_class) = (vm.class_of(from), vm.class_of(to));
    if from_class == to_class || vm.is_subclass(from_class, to_class) {
        vm.copy_elements(from, start, to, at, count);
        return Ok(());
    }
    // The elements before one that does not fit are still copied.
    let misfit = (0..count).find(|&index| vm.element(from, start + index).is_some_and(|item| !vm.can_store(to, item)));
    vm.copy_elements(from, start, to, at, misfit.unwrap_or(count));
    if misfit.is_none() {
        return Ok(());
    }
    let [source, target] = [from_class, to_class].map(|array| {
        let component = vm.component(array);
        vm.class(component).name.clone()
    });
    let message = if vm.is_subclass(to_class, from_class) {
        format!(
            "arraycopy: element type mismatch: can not cast one of the elements of {source}[] \
             to the type of the destination array, {target}"
        )
    } else {
        format!("arraycopy: type mismatch: can not copy {source}[] into {target}[]")
    };
    Err(throw(ARRAY_STORE, message))
}

#[cold]
fn refuse_copy(vm: &mut Vm, from: Ref, start: i32, to: Ref, at: i32, count: i32) -> Abort {
    let ends = [("source", from, start), ("destination", to, at)];
    if let Some(&(role, object, _)) = ends.iter().find(|end| vm.element_kind(end.1) == Kind::Void) {
        return throw(ARRAY_STORE, format!("arraycopy: {role} type {} is not an array", class_name(vm, object)));
    }
    let [source, target] = [from, to].map(|array| match vm.element_kind(array) {
        Kind::Ref => "object array".to_owned(),
        kind => format!("{kind:?}").to_lowercase(),
    });
    if source != target {
        return throw(ARRAY_STORE, format!("arraycopy: type mismatch: can not copy {source}[] into {target}[]"));
    }
    let outside = |(role, array, index): (&str, Ref, i64), last: &str| {
        format!("arraycopy: {last}{role} index {index} out of bounds for {source}[{}]", vm.length(array))
    };
    let starts = ends.map(|(role, array, index)| (role, array, i64::from(index)));
    let lasts = starts.map(|(role, array, index)| (role, array, index + i64::from(count)));
    let message = match starts.into_iter().find(|end| end.2 < 0) {
        Some(end) => outside(end, ""),
        None if count < 0 => format!("arraycopy: length {count} is negative"),
        None => outside(if lasts[0].2 > vm.length(from) as i64 { lasts[0] } else { lasts[1] }, "last "),
    };
    throw(ARRAY_INDEX, message)
}

fn capture_trace(vm: &mut Vm, throwable: Ref) -> Outcome<Ref> {
    let trace = vm.capture_trace(throwable);
    vm.charge(trace.len())?;
    vm.new_array(&trace)
}

/// The class, the method and the file of each frame.
fn trace_names(vm: &mut Vm, trace: Ref) -> Outcome<Ref> {
    let frames = vm.decode_trace(trace);
    let names: Vec<_> = frames.into_iter().flat_map(|frame| [frame.class, frame.name, frame.file]).collect();
    vm.charge(names.iter().map(|name| name.len()).sum())?;
    vm.new_text_array(&names)
}

/// A native's line is -2, as in `StackTraceElement`.
fn trace_lines(vm: &mut Vm, trace: Ref) -> Outcome<Ref> {
    let lines: Vec<i32> =
        vm.decode_trace(trace).iter().map(|frame| frame.line.map_or(-2, |line| line as i32)).collect();
    vm.charge(lines.len())?;
    vm.new_array(&lines)
}
