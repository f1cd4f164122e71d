//! An exercise that has been played: a scenario unattended, or a finished one from a database.

use std::path::Path;
use std::sync::Arc;

use super::progress::with_progress;
use super::scenario::{self, show};
use super::serve::fault;
use super::terminal::Failure;
use crate::exercise::{Entry, Exercise, Situation};
use crate::input::Files;
use crate::input::text::{printable, quoted};
use crate::report::Scored;
use crate::scenario::{MAIN_FILE, Scenario};
use crate::score::Score;
use crate::store::{Store, Stored};

/// The newest so many are named when none has the id that was asked for.
const MOST_LISTED: usize = 10;

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// The same seed gives the same people and the same luck [default: 1]
    #[arg(long, value_name = "N", conflicts_with = "database")]
    seed: Option<u64>,
    /// Take finished exercises from this server's database, by their ids, in place of scenarios
    #[arg(long, value_name = "sqlite://FILE")]
    database: Option<String>,
}

impl Arguments {
    pub fn exercise(&self, named: &scenario::Arguments) -> Result<Exercise, Failure> {
        match &self.database {
            None => unattended(Arc::new(named.read()?.0), self.seed.unwrap_or(1)),
            Some(database) if named.set.is_empty() => finished(database, &named.scenario),
            Some(_) => Err(Failure::Usage(
                "to try --set on a finished exercise, use: warnchain compare ID ID --set".into(),
            )),
        }
    }

    /// At its end. Here `--set` may also change a finished exercise, holding its players' times.
    pub fn situation(&self, named: &scenario::Arguments) -> Result<Situation, Failure> {
        let Some(database) = self.database.as_ref().filter(|_| !named.set.is_empty()) else {
            return Ok(self.exercise(named)?.situation());
        };
        finished(database, &named.scenario)?.what_if(&named.set).map_err(|findings| {
            show(&findings);
            Failure::Reported
        })
    }
}

pub fn unattended(scenario: Arc<Scenario>, seed: u64) -> Result<Exercise, Failure> {
    Exercise::unattended(scenario, seed).map_err(fault)
}

pub fn score(situation: Situation) -> Score {
    let people = situation.scenario().population.total;
    with_progress("Simulating", people, |progress| Scored::new(situation, progress).score)
}

fn finished(database: &str, id: &Path) -> Result<Exercise, Failure> {
    let id = &id.to_string_lossy();
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
    let (stored, log) = runtime.map_err(fault)?.block_on(fetch(database, id))?;
    let files = Files::from_zip(&stored.zip, MAIN_FILE).map_err(|own| fault(own.message))?;
    let (scenario, findings) = crate::scenario::read(&files, &[]);
    let Some(scenario) = scenario else {
        show(&findings);
        return Err(Failure::Reported);
    };
    let exercise = Exercise::new(id, Arc::new(scenario), stored.seed).replay(log).map_err(fault)?;
    if !exercise.state().clock.phase.is_over() {
        let help = "end it on the Control screen first";
        return Err(fault(format!("the exercise {} is not over\n  help: {help}", quoted(id))));
    }
    Ok(exercise)
}

async fn fetch(database: &str, id: &str) -> Result<(Stored, Vec<Entry>), Failure> {
    // Opening a database that is not there would make one.
    let file = database.trim_start_matches("sqlite://").trim_start_matches("sqlite:");
    if !file.contains("://") && !Path::new(file).is_file() {
        let help = "name the file that `warnchain serve` was given";
        return Err(fault(format!("there is no database {}\n  help: {help}", printable(file))));
    }
    let store = Store::open(database).await.map_err(fault)?;
    let found = match store.exercise(id).await.map_err(fault)? {
        Some(stored) => Ok((stored, store.log(id).await.map_err(fault)?)),
        None => Err(unknown(id, &store.exercises().await.map_err(fault)?)),
    };
    store.close().await;
    found
}

/// `known` has each exercise's id, name and time of creation.
fn unknown(id: &str, known: &[(String, String, String)]) -> Failure {
    let line =
        |(id, name, _): &(String, String, String)| format!("\n    {id}  {}", printable(name));
    let help = match known.iter().take(MOST_LISTED).map(line).collect::<String>() {
        lines if lines.is_empty() => "it holds none: name another database".to_owned(),
        lines => format!("name one by its id. The newest are:{lines}"),
    };
    fault(format!("the database has no exercise {}\n  help: {help}", quoted(id)))
}
