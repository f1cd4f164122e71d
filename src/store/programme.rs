//! What the organiser has said of the record book.

use super::{Error, Store};

const RULE: &str = "programme_rule";
/// Followed by an exercise's id.
const TRIAL: &str = "programme_trial/";

impl Store {
    /// How often an exercise is due: a handbook's id, or a number of months. Empty if unsaid.
    pub async fn rule(&self) -> Result<String, Error> {
        Ok(self.setting(RULE).await?.unwrap_or_default())
    }

    pub async fn set_rule(&self, rule: &str) -> Result<(), Error> {
        self.set(RULE, rule).await
    }

    /// Whether an exercise was only a try-out, and so stays out of the record book.
    pub async fn is_trial(&self, exercise: &str) -> Result<bool, Error> {
        Ok(self.setting(&format!("{TRIAL}{exercise}")).await?.is_some_and(|said| said == "yes"))
    }

    pub async fn set_trial(&self, exercise: &str, is_trial: bool) -> Result<(), Error> {
        self.set(&format!("{TRIAL}{exercise}"), if is_trial { "yes" } else { "no" }).await
    }
}
