//! `warnchain improve`

use super::terminal::{self, Done};
use super::{played, scenario};
use crate::input::text::printable;
use crate::report::count;
use crate::score::{self, Improvements};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    scenario: scenario::Arguments,
    #[command(flatten)]
    played: played::Arguments,
}

pub fn run(arguments: &Arguments) -> Done {
    let exercise = arguments.played.exercise(&arguments.scenario)?;
    let improvements = score::improve(&exercise, &played::score(exercise.situation()));
    match arguments.scenario.json {
        true => terminal::print_json(&improvements),
        false => terminal::print(&text(&improvements)),
    }
}

fn text(improvements: &Improvements) -> String {
    let Improvements { name, seed, headline, fixes, tried, .. } = improvements;
    let (name, headline) = (printable(name), printable(headline));
    let mut text = format!("EXERCISE  {name}, seed {seed}\n\n{headline}\n");
    let Some((best, protected)) = fixes.first().zip(improvements.protected) else { return text };
    text += &format!(
        "\nProtected as played: {}. Fixes tried: {tried}. Each of these, alone, protects more:\n\n",
        count(protected)
    );
    let width = count(best.protected_gain).len() + 1;
    for fix in fixes {
        let gain = format!("+{}", count(fix.protected_gain));
        let sets: String = fix.set.iter().map(|set| format!(" --set {}", for_shell(set))).collect();
        text += &format!("  {gain:>width$}  {}\n  {:width$} {sets}\n", printable(&fix.change), "");
    }
    text
}

/// Quoted where a shell would read it otherwise.
fn for_shell(set: &str) -> String {
    match set.chars().all(|letter| letter.is_alphanumeric() || "._-=/".contains(letter)) {
        true => set.to_owned(),
        false => format!("'{}'", printable(set).replace('\'', r"'\''")),
    }
}
