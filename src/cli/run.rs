//! `warnchain run`

use std::path::PathBuf;
use std::sync::Arc;

use rayon::prelude::*;

use super::played::unattended;
use super::progress::with_progress;
use super::terminal::{self, Done, Failure};
use super::{out, scenario};
use crate::language::Language;
use crate::report::{self, AfterAction, Scored};
use crate::score::{Run, Spread, improve};

const MOST_RUNS: u64 = 10_000;
/// For more, trying the fixes takes long enough to say so.
const MANY_PEOPLE: u64 = 1_000_000;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    scenario: scenario::Arguments,
    /// The same seed gives the same people and the same luck
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Also play the seeds that follow, so many in all, and give each figure's range
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=MOST_RUNS))]
    runs: Option<u64>,
    /// The folder for the report and its data [default: SCENARIO-results; with --json, none]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Also write people.csv, with a row for each person
    #[arg(long)]
    people: bool,
    /// The language of the report and the brief, such as fr or es. JSON stays English
    #[arg(long, value_name = "TAG", default_value = "en")]
    language: Language,
}

pub fn run(arguments: &Arguments) -> Done {
    let json = arguments.scenario.json;
    let usual = || PathBuf::from(format!("{}-results", arguments.scenario.stem()));
    let folder = arguments.out.clone().or_else(|| (!json).then(usual));
    if arguments.people && folder.is_none() {
        return Err(Failure::Usage(
            "--people writes a file: with --json, add --out DIR".to_owned(),
        ));
    }
    let (scenario, _) = arguments.scenario.read()?;
    let total = scenario.population.total;
    let exercise = unattended(Arc::new(scenario), arguments.seed)?;
    let mut scored =
        with_progress("Simulating", total, |progress| Scored::new(exercise.situation(), progress));
    if let Some(runs) = arguments.runs {
        scored.score.spread = Some(spread(&scored, runs)?);
    }
    let Some(folder) = folder else { return terminal::print_json(&scored.score) };
    if total > MANY_PEOPLE && scored.score.at_risk.is_some() {
        terminal::remark("Trying fixes for the report\n");
    }
    let improvements = improve(&exercise, &scored.score);
    let review = AfterAction::new(&exercise, &scored, Some(&improvements));
    arguments.language.speak(|| out::results(&folder, &review))?;
    if arguments.people {
        with_progress("Writing people.csv", total, |progress| {
            out::stream(&folder.join("people.csv"), |file| {
                report::people::write(&scored.situation, file, progress)
            })
        })?;
    }
    if json {
        return terminal::print_json(&scored.score);
    }
    let (summary, report) = (report::summary(&scored, &improvements), folder.join("report.html"));
    terminal::print(&format!("{summary}\nThe report is {}\n", report.display()))
}

/// Over `first` and the seeds after its own.
fn spread(first: &Scored, runs: u64) -> Result<Spread, Failure> {
    let (scenario, seed) = (&first.situation.state.scenario, first.score.seed);
    let people = scenario.population.total * (runs - 1);
    let others: Result<Vec<Run>, Failure> = with_progress("Other seeds", people, |progress| {
        let play = |later: u64| {
            let exercise = unattended(Arc::clone(scenario), seed.wrapping_add(later))?;
            Ok(Run::new(&Scored::new(exercise.situation(), progress).score))
        };
        (1..runs).into_par_iter().map(play).collect()
    });
    Ok(Spread::new([vec![Run::new(&first.score)], others?].concat()))
}
