//! `warnchain run`

use std::io::IsTerminal;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::terminal::{self, Done, Failure};
use super::{out, scenario};
use crate::exercise::Exercise;
use crate::report::{self, Scored};

/// A run shorter than this needs no progress shown.
const PATIENCE: Duration = Duration::from_millis(700);

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    scenario: scenario::Arguments,
    /// The same seed gives the same people and the same luck
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// The folder for the report and its data [default: SCENARIO-results; with --json, none]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Also write people.csv, with a row for each person
    #[arg(long)]
    people: bool,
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
    let exercise = Exercise::unattended(Arc::new(scenario), arguments.seed);
    let exercise = exercise.map_err(|refusal| Failure::Fault(refusal.to_string()))?;
    let scored =
        with_progress("Simulating", total, |progress| Scored::new(exercise.situation(), progress));
    if let Some(folder) = &folder {
        out::results(folder, &scored, exercise.log())?;
        if arguments.people {
            with_progress("Writing people.csv", total, |progress| {
                out::stream(&folder.join("people.csv"), |file| {
                    report::people::write(&scored.situation, file, progress)
                })
            })?;
        }
    }
    match folder.filter(|_| !json) {
        Some(folder) => {
            let report = folder.join("report.html");
            terminal::print(&format!(
                "{}\nThe report is {}\n",
                report::summary(&scored),
                report.display()
            ))
        }
        None => terminal::print_json(&scored.score),
    }
}

/// A bar on a terminal, and elsewhere a line for each tenth.
fn with_progress<T>(doing: &str, people: u64, work: impl FnOnce(&(dyn Fn(u64) + Sync)) -> T) -> T {
    let style = ProgressStyle::with_template(
        "{msg} {wide_bar} {human_pos} of {human_len} people, {eta} left",
    );
    let bar =
        ProgressBar::new(people).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let (began, done, on_terminal) =
        (Instant::now(), AtomicU64::new(0), std::io::stderr().is_terminal());
    let made = work(&|more| {
        let before = done.fetch_add(more, Ordering::Relaxed);
        let step = |steps: u64| {
            Some((before + more) * steps / people).filter(|now| *now > before * steps / people)
        };
        if step(1000).is_none() || began.elapsed() < PATIENCE {
            return;
        }
        if on_terminal {
            bar.set_message(doing.to_owned());
            bar.set_position(before + more);
        } else if let Some(tenth) = step(10) {
            terminal::remark(&format!("{doing}: {}%\n", tenth * 10));
        }
    });
    bar.finish_and_clear();
    made
}
