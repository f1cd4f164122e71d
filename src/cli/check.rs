//! `warnchain check`

use super::terminal::{self, Done};
use crate::input::text::printable;
use crate::report::count;

pub use super::scenario::Arguments;

pub fn run(arguments: &Arguments) -> Done {
    let (scenario, checked) = arguments.read()?;
    if arguments.json {
        return terminal::print_json(&checked);
    }
    let sites: usize = scenario.channels.iter().map(|channel| channel.site_ids().len()).sum();
    let alerts = scenario.injects.iter().filter(|inject| inject.alert.is_some()).count();
    let parts = [
        ("people", scenario.population.total),
        ("places", scenario.population.places.len() as u64),
        ("organisations", scenario.organisations.len() as u64),
        ("channels", scenario.channels.len() as u64),
        ("sites", sites as u64),
        ("injects", scenario.injects.len() as u64),
        ("alerts", alerts as u64),
        ("warnings", checked.findings.len() as u64),
    ];
    let lines = parts.map(|(name, number)| format!("  {name:13}  {:>11}\n", count(number)));
    terminal::print(&format!("{} is ready to run.\n{}", printable(&scenario.name), lines.concat()))
}
