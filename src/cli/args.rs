//! The commands and their flags.

use std::fmt::Display;
use std::path::PathBuf;
use std::str::FromStr;

use brvm_repair::{Model, Options, PolicyKind, ProjectOptions, Selection, Shard, State, Strategy};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, Args, Parser, Subcommand, ValueEnum, ValueHint};

/// Runs Java source, and repairs null dereferences while the program runs.
#[derive(Parser)]
#[command(
    name = "brvm",
    version,
    args_override_self = true,
    after_help = "\
Example:
  brvm example session > session.jl
  brvm run session.jl

Exit status:
  0  every entry is healthy or has a patch
  1  a failure is left without a patch, a test failed, or a snapshot differs
  2  bad usage, a compile error, an input past a limit, or something unsupported"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run laps under a policy, and show the portfolio of patches
    #[command(after_help = "Example:\n  brvm run session.jl --zeta 0.5 --laps 200")]
    #[command(mut_arg("format", formats(&["text", "json", "trace"])))]
    Run(Run),
    /// Try every decision sequence
    #[command(after_help = "Example:\n  brvm explore session.jl --report tree.html")]
    #[command(mut_arg("format", formats(&["text", "json", "trace"])))]
    Explore(Explore),
    /// Measure the trade-off between exploring and exploiting, over zeta
    #[command(after_help = "PATH may also be the JSON of a complete `explore`.\n\n\
                            Example:\n  brvm sweep session.jl --zetas 0,0.5,1 --policy epsilon,frontier")]
    Sweep(Sweep),
    /// Take the decisions yourself, one at a time
    #[command(after_help = "Example:\n  brvm step session.jl")]
    Step(Step),
    /// Turn patches into a verified source diff
    #[command(after_help = "Example:\n  brvm fix session.jl | git apply")]
    Fix(super::fix::Fix),
    /// Run once with repair off, as `java -ea` would
    #[command(after_help = "Example:\n  brvm exec Greeter.java -- first second")]
    Exec(Exec),
    /// Run JUnit tests with repair off
    #[command(after_help = "Example:\n  brvm test my-project --test CartTest#totalsAnEmptyCart")]
    Test(Test),
    /// Compile everything, and report errors
    #[command(after_help = "Example:\n  brvm check src")]
    Check(Check),
    /// Show bytecode with its decision points
    #[command(after_help = "Example:\n  brvm disasm session.jl")]
    Disasm(Disasm),
    /// List the bundled programs, or print one
    #[command(after_help = "Example:\n  brvm example session > session.jl")]
    Example {
        /// The program to print
        name: Option<String>,
    },
    /// Join portfolios, or the results of shards
    #[command(after_help = "Example:\n  brvm merge part-1.json part-2.json > whole.json")]
    #[command(mut_arg("format", |format| format.default_value("json")))]
    Merge(Merge),
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  brvm completions bash > ~/.local/share/bash-completion/completions/brvm")]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Run {
    /// How often to exploit a known patch and not explore, from 0 to 1
    #[arg(long, default_value_t = Options::default().zeta, allow_negative_numbers = true)]
    pub zeta: f64,
    /// How decisions are chosen
    #[arg(long, default_value = "epsilon", value_parser = one_of(PolicyKind::ALL))]
    pub policy: PolicyKind,
    /// Start from what FILE holds, and save what is learned
    #[arg(long, value_name = "FILE")]
    pub portfolio: Option<PathBuf>,
    #[command(flatten)]
    pub search: Search,
}

#[derive(Args)]
pub struct Explore {
    /// Stop after this many sequences, trying short ones first
    #[arg(long, value_name = "N", default_value_t = Options::default().max_sequences)]
    pub max_sequences: usize,
    /// Do only part I of N; `brvm merge` joins the parts' JSON
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    #[command(flatten)]
    pub search: Search,
}

#[derive(Args)]
pub struct Sweep {
    /// The values of zeta [default: 0,0.1,…,1]
    #[arg(long, value_name = "ZETA,…", value_delimiter = ',', allow_negative_numbers = true)]
    pub zetas: Vec<f64>,
    /// How many seeds each row takes its medians over
    #[arg(long, value_name = "N", default_value_t = 31)]
    pub seeds: u32,
    /// The policies to compare
    #[arg(long = "policy", alias = "policies", value_name = "POLICY,…", value_delimiter = ',')]
    #[arg(default_value = "epsilon", value_parser = one_of(PolicyKind::ALL))]
    pub policies: Vec<PolicyKind>,
    /// Do only part I of N; `brvm merge` joins the parts' JSON
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    #[command(flatten)]
    pub search: Search,
}

#[derive(Args)]
pub struct Step {
    #[command(flatten)]
    pub repairing: Repairing,
}

#[derive(Args)]
pub struct Exec {
    /// The method to call [default: the only `main`]
    #[arg(long, value_name = "CLASS.METHOD")]
    pub entry: Option<String>,
    /// With `json`, what the program prints is captured
    #[arg(long, default_value = "text", value_parser = format_parser(&["text", "json"]))]
    pub format: Format,
    #[command(flatten)]
    pub sources: Sources,
    #[command(flatten)]
    pub budgets: Budgets,
    /// The program's arguments
    #[arg(last = true, help_heading = None)]
    pub args: Vec<String>,
}

#[derive(Args)]
pub struct Test {
    /// Run only this class or test; repeatable
    #[arg(long = "test", value_name = "CLASS[#METHOD]")]
    pub tests: Vec<String>,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N")]
    pub jobs: Option<usize>,
    /// The form of the results
    #[arg(long, default_value = "text", value_parser = format_parser(&["text", "json", "trace"]))]
    pub format: Format,
    #[command(flatten)]
    pub snapshot: Snapshot,
    #[command(flatten)]
    pub sources: Sources,
    #[command(flatten)]
    pub budgets: Budgets,
}

#[derive(Args)]
pub struct Check {
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N")]
    pub jobs: Option<usize>,
    /// The form of the results
    #[arg(long, default_value = "text", value_parser = format_parser(&["text", "json"]))]
    pub format: Format,
    #[command(flatten)]
    pub sources: Sources,
}

#[derive(Args)]
pub struct Disasm {
    /// The failure models whose decision points are shown
    #[arg(long, value_name = "MODEL,…", value_delimiter = ',', default_value = "null", value_parser = one_of(Model::ALL))]
    pub models: Vec<Model>,
    #[command(flatten)]
    pub check: Check,
}

#[derive(Args)]
pub struct Merge {
    /// Portfolio files, or the JSON of every shard of one `explore` or `sweep`
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Join the portfolios into FILE, keeping what it holds, and print no JSON
    #[arg(long, value_name = "FILE")]
    pub portfolio: Option<PathBuf>,
    #[command(flatten)]
    pub output: Output,
}

/// What `run`, `explore` and `sweep` share.
#[derive(Args)]
pub struct Search {
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N")]
    pub jobs: Option<usize>,
    #[command(flatten)]
    pub laps: Laps,
    #[command(flatten)]
    pub repairing: Repairing,
    #[command(flatten)]
    pub output: Output,
}

impl Search {
    pub fn options(&self) -> Options {
        Options {
            jobs: self.jobs.unwrap_or(0),
            keep_trace: self.output.needs_laps(),
            keep_output: self.output.report.is_some(),
            ..self.laps.options(self.repairing.options())
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Laps")]
pub struct Laps {
    /// The number of laps in a run
    #[arg(long, value_name = "N", default_value_t = Options::default().laps)]
    laps: u64,
    /// The seed of the policy's random draws
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// After a failed attempt, roll back and try up to N other sequences in the same lap
    #[arg(long, value_name = "N", default_value_t = 0)]
    retries: u64,
    /// Whether laps share their state
    #[arg(long, default_value = "fresh", value_parser = one_of(State::ALL))]
    state: State,
}

impl Laps {
    pub fn options(&self, others: Options) -> Options {
        let Laps { laps, seed, retries, state } = *self;
        Options { laps, seed, retries, state, ..others }
    }
}

/// What every command that repairs is given.
#[derive(Args)]
#[command(next_help_heading = "What to repair")]
pub struct Repairing {
    /// A method to call in each lap; repeatable [default: the failing tests, or else the only `main`]
    #[arg(long = "entry", value_name = "CLASS.METHOD")]
    entries: Vec<String>,
    /// JUnit tests to use as entries; repeatable
    #[arg(long = "test", value_name = "CLASS[#METHOD]")]
    tests: Vec<String>,
    /// A static boolean method that must return true after each lap
    #[arg(long, value_name = "CLASS.METHOD")]
    oracle: Option<String>,
    /// The kinds of failure to repair
    #[arg(long, value_name = "MODEL,…", value_delimiter = ',', default_value = "null", value_parser = one_of(Model::ALL))]
    models: Vec<Model>,
    /// Offer only these strategies
    #[arg(long, value_name = "ID,…", value_delimiter = ',', ignore_case = true, value_parser = one_of(Strategy::ALL))]
    strategies: Vec<Strategy>,
    /// The most decisions in a lap
    #[arg(long, value_name = "N", default_value_t = Options::default().max_decisions, help_heading = "Budgets")]
    max_decisions: usize,
    #[command(flatten)]
    pub sources: Sources,
    #[command(flatten)]
    budgets: Budgets,
}

impl Repairing {
    pub fn options(&self) -> Options {
        Options {
            oracle: self.oracle.clone(),
            models: self.models.clone(),
            strategies: if self.strategies.is_empty() { Strategy::ALL } else { &self.strategies }.to_vec(),
            max_decisions: self.max_decisions,
            ..self.budgets.options()
        }
    }

    pub fn selection(&self) -> Selection {
        Selection { entries: self.entries.clone(), tests: self.tests.clone() }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Sources")]
pub struct Sources {
    /// Source files (.jl or .java), or folders to search for them
    #[arg(required = true, value_name = "PATH", value_hint = ValueHint::AnyPath, help_heading = None)]
    pub paths: Vec<PathBuf>,
    /// More sources, which run as library code and are never repaired; repeatable
    #[arg(long = "lib", value_name = "PATH")]
    pub libs: Vec<PathBuf>,
    /// The encoding of sources that do not tell their own
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

impl Sources {
    pub fn project(&self) -> ProjectOptions {
        let (paths, libs, encoding) = (self.paths.clone(), self.libs.clone(), self.encoding.clone());
        ProjectOptions { paths, libs, encoding, ..ProjectOptions::default() }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Budgets")]
pub struct Budgets {
    /// The most calls and backward jumps in a lap [default: 100 million; no limit for exec and test]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// The most memory for Java objects, such as 64M or 2G
    #[arg(long, value_name = "SIZE", value_parser = size)]
    max_heap: Option<u64>,
}

impl Budgets {
    pub fn options(&self) -> Options {
        Options { max_steps: self.max_steps, max_heap: self.max_heap, ..Options::default() }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// The form of the results
    #[arg(long, default_value = "text")]
    pub format: Format,
    /// Also write a self-contained page
    #[arg(long, value_name = "FILE.html")]
    pub report: Option<PathBuf>,
    #[command(flatten)]
    pub snapshot: Snapshot,
}

impl Output {
    /// Only the text of `run` can do without a record of each lap.
    fn needs_laps(&self) -> bool {
        self.format != Format::Text || self.report.is_some() || self.snapshot.file.is_some()
    }
}

#[derive(Args)]
pub struct Snapshot {
    /// Compare the trace with FILE, and exit with 1 if they differ
    #[arg(long = "snapshot", value_name = "FILE")]
    pub file: Option<PathBuf>,
    /// Write the snapshot
    #[arg(long, requires = "file")]
    pub update: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Trace,
    Csv,
}

pub fn format_parser(names: &'static [&'static str]) -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(names).try_map(|name| Format::from_str(&name, false))
}

/// Narrows `--format` to what a command can write.
fn formats(names: &'static [&'static str]) -> impl FnOnce(Arg) -> Arg {
    move |format| format.value_parser(format_parser(names))
}

/// Parses an enum of `brvm_repair`, and lists its words in the help and the completions.
fn one_of<T>(all: &[T]) -> impl TypedValueParser<Value = T> + use<T>
where
    T: Display + FromStr<Err = String> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(all.iter().map(T::to_string)).try_map(|name| name.parse())
}

/// Bytes, or a whole number of K, M or G (powers of 1024, as for `java -Xmx`).
fn size(text: &str) -> Result<u64, String> {
    let (digits, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let scale = match unit.to_ascii_lowercase().as_str() {
        "" | "b" => Some(1),
        "k" | "kb" | "kib" => Some(1 << 10),
        "m" | "mb" | "mib" => Some(1 << 20),
        "g" | "gb" | "gib" => Some(1 << 30),
        _ => None,
    };
    let bytes = digits.parse::<u64>().ok().zip(scale).and_then(|(number, scale)| number.checked_mul(scale));
    bytes.ok_or_else(|| "write a whole number of bytes, or of K, M or G, such as 64M".into())
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;

    #[test]
    fn every_command_is_well_formed_and_has_an_example() {
        Cli::command().debug_assert();
        for command in Cli::command().get_subcommands() {
            let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            assert!(help.contains(&format!("brvm {}", command.get_name())), "{}", command.get_name());
        }
    }

    #[test]
    fn sizes() {
        for (text, bytes) in [("512", 512), ("2k", 2048), ("64M", 64 << 20), ("1GiB", 1 << 30)] {
            assert_eq!(size(text), Ok(bytes));
        }
        for text in ["", "M", "1.5G", "-1", "64X", "99999999999999G"] {
            assert!(size(text).is_err(), "{text}");
        }
    }
}
