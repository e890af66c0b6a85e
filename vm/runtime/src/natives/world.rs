//! The natives that reach outside the program: the console, the clock, seeds, resources and `exit`.

use super::prelude::*;

/// The most bytes of standard input that one read hands over.
const INPUT_CHUNK: usize = 1 << 13;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key {
        "java.lang.System.currentTimeMillis()" => native(|vm: &mut Vm| Ok(vm.current_millis())),
        "java.lang.System.nanoTime()" => native(|vm: &mut Vm| Ok(vm.nano_time())),
        "java.lang.System.exit(int)" => native(|_: &mut Vm, status: i32| Outcome::<()>::Err(Abort::Exit(status))),
        "brvm.vm.Vm.seed()" => native(|vm: &mut Vm| Ok(vm.random_seed())),
        "brvm.vm.Vm.resource(String)" => native(resource),
        "brvm.vm.Vm.sleep(long)" => native(sleep),
        "brvm.vm.Console.printText(int,String,boolean)" => native(print_text),
        "brvm.vm.Console.writeBytes(int,byte[],int,int)" => native(write_bytes),
        "brvm.vm.Console.flushAll()" => native(flush),
        "brvm.vm.StandardInput.nextChunk()" => native(next_chunk),
        _ => return None,
    })
}

fn resource(vm: &mut Vm, name: String) -> Outcome<Option<Ref>> {
    let Some(bytes) = vm.resource(&name) else { return Ok(None) };
    vm.charge(bytes.len())?;
    vm.new_array(&bytes[..]).map(Some)
}

fn sleep(vm: &mut Vm, millis: i64) -> Outcome<()> {
    vm.sleep(millis.max(0) as u64);
    Ok(())
}

/// Writes to a stream given by its file descriptor. Any other number stands for a closed stream.
fn write(vm: &mut Vm, descriptor: i32, bytes: &[u8]) -> Outcome<()> {
    vm.charge(bytes.len())?;
    match descriptor {
        1 => vm.write(Stream::Out, bytes),
        2 => vm.write(Stream::Err, bytes),
        _ => Ok(()),
    }
}

fn print_text(vm: &mut Vm, descriptor: i32, text: Option<Ref>, end_line: bool) -> Outcome<()> {
    let mut line = match text {
        // Java's encoder writes a lone surrogate as a question mark.
        Some(text) => char::decode_utf16(vm.chars(text).iter().copied()).map(|unit| unit.unwrap_or('?')).collect(),
        None => String::from("null"),
    };
    if end_line {
        line.push('\n');
    }
    write(vm, descriptor, line.as_bytes())
}

/// The caller has checked the range.
fn write_bytes(vm: &mut Vm, descriptor: i32, bytes: Ref, offset: i32, length: i32) -> Outcome<()> {
    let bytes = vm.array::<u8>(bytes)[offset as usize..][..length as usize].to_vec();
    write(vm, descriptor, &bytes)
}

fn flush(vm: &mut Vm) -> Outcome<()> {
    vm.flush();
    Ok(())
}

fn next_chunk(vm: &mut Vm) -> Outcome<Ref> {
    let mut chunk = [0; INPUT_CHUNK];
    let length = vm.read_input(&mut chunk);
    vm.new_array(&chunk[..length])
}
