//! `warnchain check`

use std::sync::Arc;

use super::played::unattended;
use super::terminal::{self, Done};
use crate::input::text::printable;
use crate::report::count;
use crate::score;

pub use super::scenario::Arguments;

pub fn run(arguments: &Arguments) -> Done {
    let (scenario, mut checked) = arguments.read()?;
    let rehearsal = unattended(Arc::new(scenario), 1)?.situation();
    let (review, scenario) = (score::review(&rehearsal), rehearsal.scenario());
    super::scenario::show(&review);
    checked.findings.extend(review);
    if arguments.json {
        return terminal::print_json(&checked);
    }
    let sites: usize = scenario.channels.iter().map(|channel| channel.site_ids().len()).sum();
    let alerts = scenario.injects.iter().filter(|inject| inject.alert.is_some()).count();
    let parts = [
        ("people", scenario.population.total),
        ("places", scenario.population.places.len() as u64),
        ("organisations", scenario.organisations.len() as u64),
        ("contacts", scenario.organisations.iter().map(|own| own.contacts.len() as u64).sum()),
        ("channels", scenario.channels.len() as u64),
        ("sites", sites as u64),
        ("injects", scenario.injects.len() as u64),
        ("alerts", alerts as u64),
        ("findings", checked.findings.len() as u64),
    ];
    let lines = parts.map(|(name, number)| format!("  {name:13}  {:>11}\n", count(number)));
    terminal::print(&format!("{} is ready to run.\n{}", printable(&scenario.name), lines.concat()))
}
