//! `warnchain cap`: the commands on single alerts.

use clap::Subcommand;

use super::terminal::Done;

#[derive(Subcommand)]
pub enum Command {}

pub fn run(command: Command) -> Done {
    match command {}
}
