//! The terminal: one file per command.

mod cap;
mod terminal;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Exercise the warning chain, from a CAP alert to the people it protects.
#[derive(Parser)]
#[command(name = "warnchain", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Check, compose, convert, sign and verify CAP alerts
    #[command(subcommand)]
    Cap(cap::Command),
}

/// Runs the command that the process was started with.
pub fn command_line() -> ExitCode {
    terminal::exit_code(match Arguments::parse().command {
        Command::Cap(command) => cap::run(command),
    })
}
