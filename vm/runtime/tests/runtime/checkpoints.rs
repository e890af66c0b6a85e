//! Going back to a checkpoint gives the state that running afresh would.

use brvm_runtime::{Checkpoint, Config, Vm};
use proptest::prelude::*;

use crate::program::{NULLS, Program};

/// Each change touches another part of the state, and the digest reads them all.
const STATE: &str = r#"
    static class Cell { Cell next; long value; }
    static class Lazy { static int started = ++initialised; }
    static class Broken { static int value = 1 / zero; }
    static int initialised, zero, failures;
    static long readings;
    static Cell head = new Cell();
    static byte[] bytes = new byte[21];
    static Object[] slots = new Object[6];
    static void change(int kind, int n) {
        switch (kind) {
            case 0 -> { Cell cell = new Cell(); cell.next = head; cell.value = n; head = cell; }
            case 1 -> { for (Cell cell = head; cell != null; cell = cell.next) cell.value += n; }
            case 2 -> { if (head.next != null) head.next = head.next.next; }
            case 3 -> bytes[n % 21] += n;
            case 4 -> System.arraycopy(bytes, 0, bytes, n % 7, 13);
            case 5 -> slots[n % 6] = ("text" + n % 3).intern();
            case 6 -> slots[n % 6] = n % 2 == 0 ? (Object) n : head;
            case 7 -> System.arraycopy(slots, 1, slots, 0, 5);
            case 8 -> readings += head.hashCode() + Lazy.started;
            case 9 -> readings += System.nanoTime();
            case 10 -> System.out.print(n);
            default -> { try { n = Broken.value; } catch (Error e) { failures += e instanceof NoClassDefFoundError ? 1 : 100; } }
        }
    }
    static long digest() {
        long digest = readings + 31 * initialised + failures;
        for (Cell cell = head; cell != null; cell = cell.next) digest = 31 * digest + cell.value;
        for (byte b : bytes) digest = 31 * digest + b;
        for (Object slot : slots) digest = 31 * digest + System.identityHashCode(slot) + (slot == "text1" ? 1 : 0);
        return digest;
    }"#;

#[derive(Clone, Copy, Debug)]
enum Move {
    Change(i32, i32),
    Save,
    Rollback(usize),
    Release(usize),
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let one = prop_oneof![
        8 => (0..12, 0..200).prop_map(|(kind, n)| Move::Change(kind, n)),
        2 => Just(Move::Save),
        1 => (0..8usize).prop_map(Move::Rollback),
        1 => (0..8usize).prop_map(Move::Release),
    ];
    prop::collection::vec(one, 0..120)
}

fn summary(program: &mut Program) -> (i64, String, u64) {
    (program.run("digest", &[]).parse().unwrap(), program.printed(), program.vm.steps())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn nested_checkpoints_equal_running_what_was_kept(moves in moves(), gc_stress: bool) {
        let mut program = Program::with(STATE, NULLS, Config { gc_stress, ..Config::default() });
        let mut kept = Vec::new();
        let mut held: Vec<(Checkpoint, usize)> = Vec::new();
        for next in moves {
            match next {
                Move::Change(kind, n) => {
                    prop_assert_eq!(program.run("change", &[kind, n]), "Returned(Void)");
                    kept.push([kind, n]);
                }
                Move::Save => held.push((program.vm.checkpoint(), kept.len())),
                Move::Rollback(_) | Move::Release(_) if held.is_empty() => {}
                Move::Rollback(which) => {
                    held.truncate(which % held.len() + 1);
                    let (checkpoint, length) = held[held.len() - 1];
                    program.vm.rollback(checkpoint);
                    kept.truncate(length);
                }
                Move::Release(which) => program.vm.release(held.split_off(which % held.len())[0].0),
            }
        }
        let compiler = program.compiler.clone();
        let mut afresh = Program { vm: Vm::new(compiler.clone(), Config::default()), compiler };
        for args in kept {
            afresh.call("change", &args);
        }
        prop_assert_eq!(summary(&mut program), summary(&mut afresh));
    }
}

#[test]
#[should_panic(expected = "the checkpoint is no longer held")]
fn a_dropped_checkpoint_cannot_be_used() {
    let mut vm = Program::new("").vm;
    let (first, second) = (vm.checkpoint(), vm.checkpoint());
    vm.rollback(first);
    vm.checkpoint();
    vm.rollback(second);
}
