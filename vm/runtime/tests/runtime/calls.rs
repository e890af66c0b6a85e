//! What calls learn, and the fusion of instructions, never show: a warm run equals a cold one.

use brvm_runtime::{Config, Event};

use crate::program::{NULLS, Program};

const SHAPES: &str = "
    static class Shape { int size = 1; int size() { return size; } void size(int n) { size = n; }
        int corners() { return 0; } void touch() {} final int exact() { return size; } }
    static class Square extends Shape { int side = 10; int size() { return side; } void size(int n) { side = 2 * n; }
        int corners() { return 4; } void touch() { side++; } }
    static int mix(int first) {
        Shape[] shapes = {new Shape(), new Square(), new Square() { int corners() { return side; } }};
        int sum = 0;
        for (int i = first; i < first + 30; i++) {
            Shape shape = shapes[i % 3];
            shape.size(i - first);
            shape.touch();
            sum += shape.size() + 100 * shape.corners() + shape.exact();
        }
        return sum;
    }
    static int depth;
    static void dive(Shape shape) { depth += shape.size(); dive(shape); }
    static int overflow() { depth = 0; try { dive(new Shape()); } catch (StackOverflowError e) {} return depth; }
    static int size(Shape shape) {
        int none = 0;
        return none + shape.size();
    }
    static int sizes(int fail) { return size(new Shape()) + size(fail == 1 ? null : new Shape()); }";

#[test]
fn a_call_reaches_each_override_whichever_came_first() {
    for (first, expected) in [(0, "36910"), (1, "34910"), (2, "32910")] {
        assert_eq!(Program::new(SHAPES).run("mix", &[first]), expected);
    }
}

#[test]
fn steps_and_the_depth_of_an_overflow_do_not_depend_on_earlier_runs() {
    for (name, args, warming) in [("mix", &[0][..], &[1][..]), ("overflow", &[], &[])] {
        let mut cold = Program::new(SHAPES);
        let expected = (cold.run(name, args), cold.vm.steps());

        let mut warm = Program::new(SHAPES);
        let start = warm.vm.checkpoint();
        warm.call(name, warming);
        warm.vm.rollback(start);
        assert_eq!((warm.run(name, args), warm.vm.steps()), expected);
    }
}

#[test]
fn a_budget_ends_a_warm_run_where_it_ends_a_cold_one() {
    for max_steps in 20..32 {
        let mut program = Program::with(SHAPES, NULLS, Config { max_steps: Some(max_steps), ..Config::default() });
        let start = program.vm.checkpoint();
        let [cold, warm] = [(); 2].map(|()| {
            program.vm.rollback(start);
            (program.run("mix", &[0]), program.vm.steps(), program.vm.stack())
        });
        assert_eq!(cold.0, "Budget(Steps)");
        assert_eq!(cold, warm);
    }
}

#[test]
fn a_null_receiver_of_an_inlined_getter_fails_in_its_own_place() {
    let mut program = Program::new(SHAPES);
    assert_eq!(program.run("sizes", &[0]), "2");
    let Event::Threw(thrown) = program.call("sizes", &[1]) else { panic!("nothing was thrown") };
    let trace = program.vm.throwable(thrown).trace;
    let places: Vec<_> = trace.iter().map(|frame| (&*frame.name, frame.line)).collect();
    assert_eq!(places, [("size", Some(22)), ("sizes", Some(24))]);

    program.vm.set_repair(true);
    assert_eq!(program.run("sizes", &[1]), "stopped at shape");
}

#[test]
fn an_inlined_setter_is_rolled_back() {
    let mut program = Program::new(&format!(
        "{SHAPES} static Shape kept = new Shape(); static int swap(int n) {{ int old = kept.size(); kept.size(n); return old; }}"
    ));
    assert_eq!([program.run("swap", &[2]), program.run("swap", &[3])], ["1", "2"]);
    let three = program.vm.checkpoint();
    assert_eq!([program.run("swap", &[4]), program.run("swap", &[5])], ["3", "4"]);
    program.vm.rollback(three);
    assert_eq!(program.run("swap", &[6]), "3");
}
