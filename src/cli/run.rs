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
use crate::scenario::Scenario;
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
    #[command(flatten)]
    output: Output,
}

#[derive(clap::Args)]
pub struct Output {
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
    let Arguments { scenario: named, seed, runs, output } = arguments;
    output.folder(named)?;
    let Some(runs) = *runs else { return output.play(named, named.read()?.0, *seed, |_| Ok(None)) };
    let (scenario, fingerprint) = named.read_with_fingerprint()?;
    let ranges = |first: &Scored| Ok(Some(Spread::new(fingerprint, seeds(first, runs)?)));
    output.play(named, scenario, *seed, ranges)
}

impl Output {
    fn folder(&self, named: &scenario::Arguments) -> Result<Option<PathBuf>, Failure> {
        let usual = || PathBuf::from(format!("{}-results", named.stem()));
        match self.out.clone().or_else(|| (!named.json).then(usual)) {
            None if self.people => {
                Err(Failure::Usage("--people writes a file: with --json, add --out DIR".to_owned()))
            }
            folder => Ok(folder),
        }
    }

    /// Plays one seed, and prints and writes its result with the ranges that `spread` gives.
    pub fn play(
        &self,
        named: &scenario::Arguments,
        scenario: Scenario,
        seed: u64,
        spread: impl FnOnce(&Scored) -> Result<Option<Spread>, Failure>,
    ) -> Done {
        let (folder, total) = (self.folder(named)?, scenario.population.total);
        let exercise = unattended(Arc::new(scenario), seed)?;
        let mut scored = with_progress("Simulating", total, |progress| {
            Scored::new(exercise.situation(), progress)
        });
        scored.score.spread = spread(&scored)?;
        let Some(folder) = folder else { return terminal::print_json(&scored.score) };
        if total > MANY_PEOPLE && scored.score.at_risk.is_some() {
            terminal::remark("Trying fixes for the report\n");
        }
        let improvements = improve(&exercise, &scored.score);
        let review = AfterAction::new(&exercise, &scored, Some(&improvements));
        self.language.speak(|| out::results(&folder, &review))?;
        if self.people {
            with_progress("Writing people.csv", total, |progress| {
                out::stream(&folder.join("people.csv"), |file| {
                    report::people::write(&scored.situation, file, progress)
                })
            })?;
        }
        if named.json {
            return terminal::print_json(&scored.score);
        }
        let (summary, report) =
            (report::summary(&scored, &improvements), folder.join("report.html"));
        terminal::print(&format!("{summary}\nThe report is {}\n", report.display()))
    }
}

/// That of `first`, and those after its own.
fn seeds(first: &Scored, runs: u64) -> Result<Vec<Run>, Failure> {
    let (scenario, seed) = (&first.situation.state.scenario, first.score.seed);
    let people = scenario.population.total * (runs - 1);
    let others: Result<Vec<Run>, Failure> = with_progress("Other seeds", people, |progress| {
        let play = |later: u64| {
            let exercise = unattended(Arc::clone(scenario), seed.wrapping_add(later))?;
            Ok(Run::new(&Scored::new(exercise.situation(), progress).score))
        };
        (1..runs).into_par_iter().map(play).collect()
    });
    Ok([vec![Run::new(&first.score)], others?].concat())
}
