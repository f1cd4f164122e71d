//! An exercise that has been played: a scenario unattended, or a finished one from a database or an export.

use std::path::Path;
use std::sync::Arc;

use super::progress::with_progress;
use super::scenario::{self, show};
use super::serve::fault;
use super::terminal::Failure;
use super::{database, import};
use crate::exercise::{Exercise, Situation};
use crate::input::text::quoted;
use crate::report::Scored;
use crate::scenario::Scenario;
use crate::score::Score;

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// The same seed gives the same people and the same luck [default: 1]
    #[arg(long, value_name = "N", conflicts_with = "database")]
    seed: Option<u64>,
    /// Take finished exercises from this server's database, by their ids, in place of scenarios
    #[arg(long, value_name = "ADDRESS")]
    database: Option<String>,
}

impl Arguments {
    pub fn exercise(&self, named: &scenario::Arguments) -> Result<Exercise, Failure> {
        match self.finished(&named.scenario)? {
            None => self.unattended(named),
            Some(exercise) if named.set.is_empty() => Ok(exercise),
            Some(_) => Err(Failure::Usage(
                "to try --set on a finished exercise, use: warnchain compare ID ID --set".into(),
            )),
        }
    }

    /// At its end. Here `--set` may also change a finished exercise, holding its players' times.
    pub fn situation(&self, named: &scenario::Arguments) -> Result<Situation, Failure> {
        match self.finished(&named.scenario)? {
            None => Ok(self.unattended(named)?.situation()),
            Some(exercise) if named.set.is_empty() => Ok(exercise.situation()),
            Some(exercise) => exercise.what_if(&named.set).map_err(|findings| {
                show(&findings);
                Failure::Reported
            }),
        }
    }

    fn unattended(&self, named: &scenario::Arguments) -> Result<Exercise, Failure> {
        unattended(Arc::new(named.read()?.0), self.seed.unwrap_or(1))
    }

    /// Nothing if a scenario is meant.
    fn finished(&self, name: &Path) -> Result<Option<Exercise>, Failure> {
        let id = name.to_string_lossy();
        let exercise = match &self.database {
            Some(own) => database::with(own, async |store| database::exercise(store, &id).await)?.1,
            None if import::is_export(name) => import::read(name)?.exercise,
            None => return Ok(None),
        };
        over(exercise).map(Some)
    }
}

pub fn unattended(scenario: Arc<Scenario>, seed: u64) -> Result<Exercise, Failure> {
    Exercise::unattended(scenario, seed).map_err(fault)
}

pub fn score(situation: Situation) -> Score {
    let people = situation.scenario().population.total;
    with_progress("Simulating", people, |progress| Scored::new(situation, progress).score)
}

fn over(exercise: Exercise) -> Result<Exercise, Failure> {
    if !exercise.state().clock.phase.is_over() {
        let (id, help) = (quoted(exercise.id()), "end it on the Control screen first");
        return Err(fault(format!("the exercise {id} is not over\n  help: {help}")));
    }
    Ok(exercise)
}
