//! The interpreter on the programs of `benches/programs`: one healthy lap of each, compiling included.

use std::fs;
use std::path::Path;

use brvm::Repair;
use criterion::{Criterion, criterion_group, criterion_main};

/// Each program, with enough rounds for compiling to be a small part of its time.
const PROGRAMS: [(&str, u32); 7] = [
    ("Allocation", 60),
    ("ArrayLoops", 40),
    ("Calls", 60),
    ("Containers", 12),
    ("Doubles", 150),
    ("Streams", 15),
    ("Strings", 20),
];

fn interpreter(criterion: &mut Criterion) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs");
    let mut group = criterion.benchmark_group("interpreter");
    group.sample_size(10);
    for (class, rounds) in PROGRAMS {
        let file = format!("{class}.java");
        let mut source = fs::read_to_string(folder.join(&file)).unwrap();
        source += &format!("class Bench {{ static void lap() {{ {class}.run({rounds}); }} }}");
        let repair = Repair::from_source(file, source).entry("Bench.lap");
        group.bench_function(class, |bencher| bencher.iter(|| assert!(repair.run().unwrap().is_success())));
    }
    group.finish();
}

criterion_group!(benches, interpreter);
criterion_main!(benches);
