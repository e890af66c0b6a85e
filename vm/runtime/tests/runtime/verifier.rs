//! Bytecode that would take the interpreter out of its frame, or hide a reference from the collector, is refused.

use std::rc::Rc;
use std::string::String;

use brvm_bytecode::Insn::*;
use brvm_bytecode::{
    Access, Class, ClassId, Code, Handler, Insn, Kind, Loader, Members, Method, MethodId, Outline, Signature, SiteId,
    StaticId, StringId, TrapId,
};
use brvm_compiler::Compiler;
use brvm_runtime::{Arg, Config, Event, Value, Vm};

use crate::program::{NULLS, compile, method};

const MEMBERS: &str = "static int subject(int n, Object o) { return 0; } static int callee(Object o) { return 7; }";

/// The compiler, but with other code for one method.
struct Tampered {
    compiler: Rc<Compiler>,
    subject: MethodId,
    code: Rc<Code>,
}

macro_rules! forward {
    ($($name:ident($($arg:ident: $type:ty),*) -> $result:ty;)*) => {$(
        fn $name(&self, $($arg: $type),*) -> $result {
            Loader::$name(&*self.compiler, $($arg),*)
        }
    )*};
}

impl Loader for Tampered {
    fn code(&self, id: MethodId) -> Rc<Code> {
        if id == self.subject { self.code.clone() } else { self.compiler.code(id) }
    }

    forward! {
        find_class(name: &str) -> Option<ClassId>;
        find_method(class: ClassId, name: &str, arity: usize) -> Option<MethodId>;
        class(id: ClassId) -> Rc<Class>;
        array_of(component: ClassId) -> ClassId;
        is_subclass(class: ClassId, of: ClassId) -> bool;
        method(id: MethodId) -> Rc<Method>;
        dispatch(class: ClassId, method: MethodId) -> MethodId;
        string(id: StringId) -> Rc<[u16]>;
        static_kind(id: StaticId) -> Kind;
        static_name(id: StaticId) -> String;
        null_message(site: SiteId) -> String;
        trap_name(trap: TrapId) -> String;
        outline(class: ClassId) -> Rc<Outline>;
        members(class: ClassId) -> Rc<Members>;
        signature(method: MethodId) -> Rc<Signature>;
        accessor(access: Access) -> MethodId;
        proxy_class(interfaces: &[ClassId]) -> ClassId;
    }
}

/// Runs code in four registers, of which r0 is 5 and r1 a string. The code is made from the id of `callee`.
fn run(code: impl FnOnce(MethodId) -> Code) -> Event {
    let compiler = compile(MEMBERS, NULLS);
    let (subject, code) = (method(&compiler, "subject"), code(method(&compiler, "callee")));
    let loader = Tampered { compiler, subject, code: Rc::new(Code { registers: 4, ..code }) };
    Vm::new(Rc::new(loader), Config::default()).call(subject, &[Arg::Int(5), Arg::Text("text")])
}

fn code(insns: &[Insn]) -> Code {
    Code { insns: insns.to_vec(), ..Code::default() }
}

#[track_caller]
fn assert_refused(event: Event, fault: &str) {
    let Event::Unsupported(why) = event else { panic!("accepted, with {event:?}") };
    assert!(why.starts_with("invalid bytecode in Main.subject: ") && why.contains(fault), "{why}");
}

#[test]
fn sound_code_runs() {
    let call = |method| CallStatic { dst: 2, window: 2, first: 1, method };
    let event = run(|method| code(&[call(method), AddInt { dst: 3, a: 0, b: 2 }, Return { src: 3 }]));
    assert!(matches!(event, Event::Returned(Value::Int(12))), "{event:?}");
}

#[test]
fn a_faulty_instruction_is_refused() {
    for (insn, fault) in [
        (Move { dst: 4, src: 0 }, "a register lies outside the frame"),
        (Jump { target: 2 }, "a jump leaves the method"),
        (Switch { value: 0, table: 0 }, "the table is missing"),
        (FillArray { array: 1, data: 0 }, "the data is missing"),
        (DivIntImm { dst: 0, a: 0, imm: 0 }, "the divisor is not positive"),
        (Box { dst: 2, a: 0, kind: Kind::Boolean }, "there is no such box"),
        (Resume, "the runtime's own"),
        (ReturnVoid, "the result is missing"),
        (Length { dst: 0, array: 0 }, "r0 may not hold a reference"),
        (Length { dst: 0, array: 3 }, "r3 may not hold a reference"),
        (Concat { dst: 2, first: 1, count: 4 }, "the parts lie outside the frame"),
    ] {
        assert_refused(run(|_| code(&[insn, Return { src: 0 }])), fault);
    }
}

#[test]
fn control_may_not_run_off_the_end() {
    assert_refused(run(|_| code(&[Const { dst: 0, value: 1 }])), "control runs off the end");
}

#[test]
fn a_call_must_fit_its_callee() {
    let call = |window, first| run(|method| code(&[CallStatic { dst: 0, window, first, method }, Return { src: 0 }]));
    assert_refused(call(3, 1), "the arguments lie outside the frame");
    assert_refused(call(2, 0), "r0 may not hold a reference");
}

#[test]
fn a_call_clobbers_its_window() {
    let call = |method| CallStatic { dst: 0, window: 1, first: 1, method };
    let event = run(|method| code(&[call(method), StringLength { dst: 0, string: 1 }, Return { src: 0 }]));
    assert_refused(event, "r1 may not hold a reference");
}

#[test]
fn a_reference_must_be_one_on_every_path() {
    let (spoil, read) = (Const { dst: 1, value: 9 }, StringLength { dst: 0, string: 1 });
    let branch = [IfEqImm { a: 0, imm: 5, target: 2 }, spoil, read, Return { src: 0 }];
    assert_refused(run(|_| code(&branch)), "r1 may not hold a reference at 2");

    let back_edge = [read, spoil, IfEqImm { a: 0, imm: 5, target: 0 }, Return { src: 0 }];
    assert_refused(run(|_| code(&back_edge)), "r1 may not hold a reference at 0");

    let caught = [spoil, DivInt { dst: 0, a: 0, b: 0 }, Return { src: 0 }, read, Return { src: 0 }];
    let handlers = vec![Handler { start: 1, end: 2, target: 3, register: 2, class: None }];
    assert_refused(run(|_| Code { handlers, ..code(&caught) }), "r1 may not hold a reference at 3");
}
