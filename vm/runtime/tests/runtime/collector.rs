//! The collector keeps all that is reachable, and no program can tell when it ran.

use brvm_runtime::Config;

use crate::program::{NULLS, Program};

const ROOTS: &str = r#"
    record Node(Node left, long key, Node right) {
        long sum() { return key + (left == null ? 0 : left.sum() + right.sum()); }
    }
    static Node tree(int depth) { return depth == 0 ? new Node(null, 1, null) : new Node(tree(depth - 1), 1, tree(depth - 1)); }
    static void litter() { for (int i = 0; i < 20; i++) { Object garbage = new int[i]; } }
    static long arguments() { return sum(tree(2), 1L << 18, tree(3), Double.longBitsToDouble(1L << 18), tree(1)); }
    static long sum(Node a, long n, Node b, double d, Node c) {
        litter();
        return a.sum() + b.sum() + c.sum() + n - Double.doubleToRawLongBits(d);
    }
    static long handlers() {
        Node kept = tree(2);
        try { try { return tree(1).left.left.key; } finally { litter(); } }
        catch (NullPointerException e) { litter(); return kept.sum() + e.getStackTrace().length; }
    }
    static class Late { static Node node = tree(3); static { litter(); } }
    static long initialiser() { Node before = tree(1); return before.sum() + Late.node.sum() + before.sum(); }
    static int identity() {
        litter();
        Object object = new Object();
        int hash = object.hashCode();
        String interned = new String(new char[] {'z', 'q'}).intern();
        Integer box = 100;
        Class<?> type = int[].class;
        litter();
        return hash == object.hashCode() && interned == "zq" && box == (Integer) 100 && type == new int[0].getClass() ? 1 : 0;
    }
    static String strings() { String s = ""; for (int i = 0; i < 5; i++) s = i + s + null + (char) ('a' + i); return s; }
    static int arrays() {
        byte[][][] cube = new byte[3][5][7];
        cube[2][4][6] = 9;
        Object[] cycle = {null, cube};
        cycle[0] = cycle;
        litter();
        return ((byte[][][]) ((Object[]) ((Object[]) cycle[0])[0])[1]).clone()[2][4][6];
    }
    static Node[] old = new Node[4];
    static long rotate(int rounds) {
        long sum = 0;
        for (int i = 0; i < rounds; i++) { old[i % 4] = tree(i % 5); sum += old[i / 2 % 4] == null ? 0 : old[i / 2 % 4].sum(); }
        return sum;
    }
    static int chain(int length) {
        Node list = null;
        for (int i = 0; i < length; i++) list = new Node(list, i, null);
        int count = 0;
        for (; list != null && list.key == length - 1 - count; list = list.left) count++;
        return count;
    }"#;

fn program(gc_stress: bool) -> Program {
    Program::with(ROOTS, NULLS, Config { gc_stress, ..Config::default() })
}

#[test]
fn every_kind_of_root_survives_a_collection_at_every_chance() {
    for (name, expected) in [
        ("arguments", "25"),
        ("handlers", "8"),
        ("initialiser", "21"),
        ("identity", "1"),
        ("strings", "43210nullanullbnullcnulldnulle"),
        ("arrays", "9"),
    ] {
        let [calm, stressed] = [false, true].map(|stress| {
            let mut program = program(stress);
            (program.run(name, &[]), program.vm.steps())
        });
        assert_eq!(calm.0, expected, "{name}");
        assert_eq!(calm, stressed, "{name}");
    }
}

#[test]
fn what_only_a_frozen_object_reaches_survives() {
    for (stress, rounds) in [(true, 40), (false, 20_000)] {
        let expected = program(false).run("rotate", &[rounds]);
        let mut program = program(stress);
        program.call("rotate", &[0]);
        let frozen = program.vm.checkpoint();
        for _ in 0..2 {
            assert_eq!(program.run("rotate", &[rounds]), expected);
            program.vm.rollback(frozen);
        }
    }
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    assert_eq!(program(false).run("chain", &[1_000_000]), "1000000");
}
