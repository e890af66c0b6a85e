//! The `brvm` binary.

fn main() -> std::process::ExitCode {
    brvm::command_line()
}
