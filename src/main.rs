//! The `warnchain` program.

fn main() -> std::process::ExitCode {
    warnchain::command_line()
}
