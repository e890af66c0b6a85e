//! Laps under each policy, and whole trees. Each time includes compiling the program and writing the trace.

use std::path::Path;

use brvm::Repair;
use criterion::{Criterion, Throughput, criterion_group, criterion_main};

const LAPS: u64 = 20_000;

fn program(path: &str) -> Repair {
    Repair::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(path))
}

fn main_job(criterion: &mut Criterion) {
    let repair = program("programs/session.jl");
    criterion.bench_function("main job", |bencher| bencher.iter(|| assert!(repair.run().unwrap().is_success())));
}

fn laps(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("laps");
    group.sample_size(10).throughput(Throughput::Elements(LAPS));
    for policy in ["epsilon", "frontier", "anneal", "ucb", "thompson", "contextual"] {
        let repair = program("programs/tradeoff.jl").policy(policy).laps(LAPS);
        group.bench_function(policy, |bencher| bencher.iter(|| assert!(repair.run().unwrap().is_success())));
    }
    group.finish();
}

fn explore(criterion: &mut Criterion) {
    let repair = program("tests/cases/wide_tree.jl");
    let mut group = criterion.benchmark_group("explore");
    group.sample_size(10).throughput(Throughput::Elements(46_656));
    group.bench_function("wide tree", |bencher| {
        bencher.iter(|| assert_eq!(repair.explore().unwrap().patch_count(), 64))
    });
    group.finish();
}

criterion_group!(benches, main_job, laps, explore);
criterion_main!(benches);
