//! Embeds the class library (`stdlib/`) and the example programs (`programs/`) as tables sorted by name.

use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("cargo sets it"));
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    for (folder, extension) in [("stdlib", "java"), ("programs", "jl")] {
        println!("cargo::rerun-if-changed={folder}");
        fs::write(out.join(format!("{folder}.rs")), table(&root.join(folder), extension)?)?;
    }
    Ok(())
}

fn table(folder: &Path, extension: &str) -> io::Result<String> {
    let mut rows = String::new();
    for (name, path) in named_files(folder, extension)? {
        writeln!(rows, "({name:?}, include_str!({path:?})),").expect("a string takes any text");
    }
    Ok(format!("&[\n{rows}]"))
}

/// The files with that extension, sorted by their dotted names: `java/lang/String.java` is `java.lang.String`.
fn named_files(folder: &Path, extension: &str) -> io::Result<Vec<(String, PathBuf)>> {
    let mut files = Vec::new();
    let mut pending = vec![(String::new(), folder.to_owned())];
    while let Some((prefix, folder)) = pending.pop() {
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            let name = format!("{prefix}{}", path.file_stem().unwrap_or_default().to_string_lossy());
            if path.is_dir() {
                pending.push((name + ".", path));
            } else if path.extension().is_some_and(|found| found == extension) {
                files.push((name, path));
            }
        }
    }
    files.sort();
    Ok(files)
}
