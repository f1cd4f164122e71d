//! The terminal: one file per command.

mod backup;
mod cap;
mod check;
mod compare;
mod completions;
mod database;
mod demo;
mod export;
mod import;
mod improve;
mod injects;
mod log;
mod merge;
mod new;
mod out;
mod pack;
mod played;
mod programme;
mod progress;
mod run;
mod scenario;
mod serve;
mod terminal;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[cfg(test)]
pub use {injects::Reading, scenario::Checked};

/// Exercise the warning chain, from a CAP alert to the people it protects.
#[derive(Parser)]
#[command(name = "warnchain", version, after_help = "New here? Try: warnchain demo")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Play a bundled example, and print the link to watch it
    Demo(demo::Arguments),
    /// Start a scenario folder from an example or from your inject list
    New(new::Arguments),
    /// List all that is wrong with a scenario, and review its design
    Check(check::Arguments),
    /// Show how an inject list is read, and export it to Excel
    Injects(injects::Arguments),
    /// Write the documents to print: instructions, inject cards, forms, badges and more
    Pack(pack::Arguments),
    /// Play a scenario with every organisation simulated, and write its report
    Run(run::Arguments),
    /// Join the results of `run --runs` from several machines
    Merge(merge::Arguments),
    /// Try fixes on the same people with the same luck, and rank them by people protected
    Improve(improve::Arguments),
    /// Set two plans, or two finished exercises, side by side
    Compare(compare::Arguments),
    /// Serve live exercises to browsers and other programs
    Serve(serve::Arguments),
    /// Write a whole exercise, with its log, to one file
    Export(export::Arguments),
    /// Take in an exported exercise
    Import(import::Arguments),
    /// Copy a server's database, even while it runs
    Backup(backup::Arguments),
    /// List the exercises held, when the next is due, and the actions still open
    Programme(programme::Arguments),
    /// Check, compose, convert, sign and verify CAP alerts
    #[command(subcommand)]
    Cap(cap::Command),
    /// Print the script that lets a shell complete these commands
    Completions(completions::Arguments),
}

/// Runs the command that the process was started with.
pub fn command_line() -> ExitCode {
    terminal::exit_code(match Arguments::parse().command {
        Command::Demo(arguments) => demo::run(&arguments),
        Command::New(arguments) => new::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Injects(arguments) => injects::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Merge(arguments) => merge::run(&arguments),
        Command::Improve(arguments) => improve::run(&arguments),
        Command::Compare(arguments) => compare::run(&arguments),
        Command::Serve(arguments) => serve::run(&arguments),
        Command::Pack(arguments) => pack::run(&arguments),
        Command::Export(arguments) => export::run(&arguments),
        Command::Import(arguments) => import::run(&arguments),
        Command::Backup(arguments) => backup::run(&arguments),
        Command::Programme(arguments) => programme::run(&arguments),
        Command::Cap(command) => cap::run(command),
        Command::Completions(arguments) => completions::run(&arguments),
    })
}
