//! Runs the binary, alone or on many files.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

use serde_json::Value;
use tempfile::TempDir;

pub const BRVM: &str = env!("CARGO_BIN_EXE_brvm");

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A command that no setting of the person running the tests can change.
pub fn clean(program: &str) -> Command {
    let mut command = Command::new(program);
    for name in ["BRVM_STDLIB", "CLICOLOR_FORCE", "NO_COLOR"] {
        command.env_remove(name);
    }
    command
}

/// `brvm` in `folder`, with arguments that are split at spaces.
pub fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = clean(BRVM);
    command.current_dir(folder).args(arguments.split_whitespace());
    command
}

/// Runs `brvm` among the example programs.
pub fn brvm(arguments: &str) -> Finished {
    finish(&mut command(&root().join("programs"), arguments), "")
}

pub fn finish(command: &mut Command, input: &str) -> Finished {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A command may end without reading its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Finished { status: output.status.code().unwrap_or(-1), stdout, stderr }
}

#[derive(Debug, PartialEq)]
pub struct Finished {
    /// -1 if a signal ended it.
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Finished {
    #[track_caller]
    pub fn exits(self, status: i32) -> Finished {
        assert_eq!(self.status, status, "\n{}\n{}", self.stdout, self.stderr);
        self
    }

    /// It exits with 2, and its message holds each of the causes.
    #[track_caller]
    pub fn refuses(self, causes: &[&str]) {
        let stderr = self.exits(2).stderr;
        assert!(causes.iter().all(|cause| stderr.contains(cause)), "{causes:?} in\n{stderr}");
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}\n{}", self.stderr))
    }

    /// Everything that a user would see, for a snapshot.
    pub fn transcript(&self) -> String {
        format!("{}{}[exit status {}]\n", self.stderr, self.stdout, self.status)
    }
}

/// A temporary folder to run `brvm` in.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn with(files: &[(&str, &str)]) -> Scratch {
        let scratch = Scratch(TempDir::new().unwrap());
        for (name, text) in files {
            scratch.write(name, text);
        }
        scratch
    }

    /// Holds `Main.java`, whose `main` has these statements on line 3.
    pub fn with_main(statements: &str) -> Scratch {
        let main =
            format!("class Main {{\n    public static void main(String[] args) {{\n        {statements}\n    }}\n}}\n");
        Scratch::with(&[("Main.java", &main)])
    }

    /// Holds one example program under its own name.
    pub fn example(file: &str) -> Scratch {
        Scratch::with(&[(file, &fs::read_to_string(root().join("programs").join(file)).unwrap())])
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap()
    }

    pub fn brvm(&self, arguments: &str) -> Finished {
        finish(&mut command(self.path(), arguments), "")
    }
}

/// The files with that extension below a folder of the project, sorted. There is at least one.
pub fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    let mut pending = vec![root().join(folder)];
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|own| own == extension) {
            found.push(path);
        }
    }
    assert!(!found.is_empty(), "{folder} holds no .{extension} file");
    found.sort();
    found
}

pub fn stem(file: &Path) -> &str {
    file.file_stem().unwrap().to_str().unwrap()
}

/// Checks every file, on all cores, and then fails with the faults of all of them.
pub fn check_each(files: &[PathBuf], check: impl Fn(&Path) -> Result<(), String> + Sync) {
    let next = AtomicUsize::new(0);
    let work = || {
        let mine = std::iter::from_fn(|| files.get(next.fetch_add(1, Ordering::Relaxed)));
        mine.filter_map(|file| check(file).err().map(|fault| format!("{}: {fault}", file.display())))
            .collect::<Vec<_>>()
    };
    let mut faults: Vec<String> = thread::scope(|scope| {
        let workers: Vec<_> =
            (0..thread::available_parallelism().map_or(1, usize::from)).map(|_| scope.spawn(work)).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
    faults.sort();
    assert!(faults.is_empty(), "{} of {} files fail:\n{}", faults.len(), files.len(), faults.join("\n"));
}

/// The first lines of a diff, if the texts differ.
pub fn same_text(expected: &str, actual: &str) -> Result<(), String> {
    if expected == actual {
        return Ok(());
    }
    let diff = similar::TextDiff::from_lines(expected, actual);
    let text = diff.unified_diff().context_radius(1).header("expected", "actual").to_string();
    Err(text.lines().take(30).flat_map(|line| ["\n", line]).collect())
}
