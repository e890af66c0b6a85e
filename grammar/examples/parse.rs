//! Parses the given files, prints their syntax errors, and says how fast lazy and whole parsing were.
//!
//! `find DIR -name '*.java' -print0 | xargs -0 cargo run --release -p brvm-grammar --example parse`

use std::process::ExitCode;
use std::sync::Arc;
use std::time::Instant;

use brvm_grammar::ast::{ClassDecl, Member};
use brvm_grammar::{Diagnostic, SourceFile, outline, parse, parse_whole};

fn parse_bodies(file: &Arc<SourceFile>, class: &ClassDecl) -> Result<(), Diagnostic> {
    class.members.iter().try_for_each(|member| match member {
        Member::Method(method) => method.body.iter().try_for_each(|body| body.block(file).map(drop)),
        Member::Class(inner) => parse_bodies(file, inner),
        _ => Ok(()),
    })
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let mut files = Vec::new();
    for path in std::env::args().skip(1) {
        files.push(Arc::new(SourceFile::decode(path.clone().into(), &path, std::fs::read(&path)?, None)?));
    }
    let megabytes = files.iter().map(|file| file.text.len()).sum::<usize>() as f64 / 1e6;
    let mut failed = false;
    let mut time = |name: &str, work: &dyn Fn(&Arc<SourceFile>) -> Vec<Diagnostic>| {
        let start = Instant::now();
        let errors: Vec<_> = files.iter().flat_map(work).collect();
        let speed = megabytes / start.elapsed().as_secs_f64();
        errors.iter().for_each(|error| println!("{error}\n"));
        println!("{name}: {} files, {} errors, {speed:.0} MB/s", files.len(), errors.len());
        failed |= !errors.is_empty();
    };
    time("outline", &|file| {
        std::hint::black_box(outline::classes(file));
        Vec::new()
    });
    time("lazy", &|file| parse(file).err().into_iter().collect());
    time("whole", &parse_whole);
    time("lazy, then each body", &|file| {
        let Ok(unit) = parse(file) else { return Vec::new() };
        let mut errors: Vec<_> = unit.classes.iter().filter_map(|class| parse_bodies(file, class).err()).collect();
        if !unit.classes.iter().map(|class| class.name.name.as_str()).eq(outline::classes(file)) {
            errors.push(Diagnostic::general(format!("{}: the outline differs from the tree", file.name)));
        }
        errors
    });
    Ok(if failed { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}
