//! A stored exercise as a whole: taken up to be played or read, or taken in from elsewhere.

use std::sync::Arc;

use super::{Error, Lines, Link, Store, Stored};
use crate::exercise::{BrokenLog, Entry, Exercise};
use crate::input::{Files, Level};
use crate::scenario::{self, MAIN_FILE};

#[derive(Debug, thiserror::Error)]
pub enum Unplayable {
    #[error("the stored scenario cannot be read: {0}")]
    Scenario(String),
    #[error(transparent)]
    Log(#[from] BrokenLog),
}

impl Stored {
    /// Reads the scenario's maps, so it may take seconds.
    pub fn replay(&self, log: Vec<Entry>) -> Result<Exercise, Unplayable> {
        let files = Files::from_zip(&self.zip, MAIN_FILE)
            .map_err(|fault| Unplayable::Scenario(fault.message))?;
        let (scenario, findings) = scenario::read(&files, &[]);
        let scenario = scenario.ok_or_else(|| {
            let first = findings.iter().find(|own| own.level == Level::Error);
            let said = first.map(|own| format!("{}: {}", own.origin, own.message));
            Unplayable::Scenario(said.unwrap_or_default())
        })?;
        Ok(Exercise::new(&self.id, Arc::new(scenario), self.seed).replay(log)?)
    }
}

impl Store {
    pub async fn whole(&self, id: &str) -> Result<Option<(Stored, Vec<Entry>)>, Error> {
        let Some(stored) = self.exercise(id).await? else { return Ok(None) };
        Ok(Some((stored, self.log(id).await?)))
    }

    /// All or nothing. What is in its log has been delivered where it was played, so is not again.
    pub async fn import(
        &self,
        new: &Stored,
        links: &[Link],
        played: &Exercise,
    ) -> Result<(), Error> {
        let (lines, phase) = (Lines::of(played.log())?, played.state().clock.phase);
        let mut transaction = self.begin().await?;
        super::exercises::put(new, links, &mut transaction).await?;
        super::log::insert(&new.id, 0, &lines, &mut transaction).await?;
        let update = sqlx::query("UPDATE exercises SET phase = $2 WHERE id = $1");
        update.bind(&new.id).bind(phase.name()).execute(&mut *transaction).await?;
        Ok(transaction.commit().await?)
    }
}
