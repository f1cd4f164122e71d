//! `warnchain cap`: the commands on single alerts.

mod check;
mod compose;
mod convert;
mod diagnostic;
mod files;
mod preview;
mod rules;
mod sign;
mod verify;

use clap::Subcommand;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::terminal::{Done, Failure};
use crate::cap::{Error, Profile};
use crate::input::text::escaped;

#[derive(Subcommand)]
pub enum Command {
    /// Find all that is wrong with alerts, and say how to mend it
    Check(check::Arguments),
    /// Make an exercise alert, or an Update, Cancel or all-clear of an earlier one
    Compose(Box<compose::Arguments>),
    /// Write an alert as CAP 1.2, JSON or GeoJSON; repair or simplify its polygons
    Convert(convert::Arguments),
    /// Show what cell broadcast, SMS, radio, sirens and social media would send
    Preview(preview::Arguments),
    /// Sign an alert
    Sign(sign::Arguments),
    /// Tell who signed an alert, and whether it was changed since
    Verify(verify::Arguments),
    /// List the rules and profiles that `check` knows
    Rules(rules::Arguments),
}

pub fn run(command: Command) -> Done {
    match command {
        Command::Check(arguments) => check::run(arguments),
        Command::Compose(arguments) => compose::run(*arguments),
        Command::Convert(arguments) => convert::run(arguments),
        Command::Preview(arguments) => preview::run(&arguments),
        Command::Sign(arguments) => sign::run(arguments),
        Command::Verify(arguments) => verify::run(arguments),
        Command::Rules(arguments) => rules::run(arguments),
    }
}

fn profile_parser() -> impl TypedValueParser<Value = Profile> {
    let names =
        Profile::all().iter().map(|profile| PossibleValue::new(profile.name()).help(profile.title));
    PossibleValuesParser::new(names).try_map(|name| Profile::named(&name).ok_or("no such profile"))
}

fn failure(error: Error) -> Failure {
    Failure::Fault(format!("{}\n  help: {}", escaped(&error.message), escaped(&error.mend)))
}

fn failure_in(file: &str, error: Error) -> Failure {
    failure(Error::new(format!("{file}: {}", error.message), error.mend))
}

fn json(value: &impl serde::Serialize) -> Result<String, Failure> {
    let json = serde_json::to_string_pretty(value);
    json.map(|json| json + "\n")
        .map_err(|error| Failure::Fault(format!("cannot write JSON: {error}")))
}
