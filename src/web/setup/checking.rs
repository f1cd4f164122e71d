//! Reading a revision as a scenario. With a country's maps that takes a while, so the last is kept.

use std::sync::Arc;

use tokio::sync::Mutex;

use super::folder::Folder;
use super::notes::{self, Note};
use crate::exercise::Exercise;
use crate::language::Language;
use crate::scenario::{self, Scenario};
use crate::score;
use crate::web::{Problem, off_thread};

#[derive(Clone)]
pub struct Checked {
    /// Nothing while it has errors.
    pub scenario: Option<Arc<Scenario>>,
    /// What its readers and the review of its design found.
    pub notes: Vec<Note>,
}

#[derive(Default)]
pub struct LastCheck(Mutex<Option<(Folder, Language, Checked)>>);

impl LastCheck {
    pub async fn of(&self, folder: &Folder) -> Result<Checked, Problem> {
        let mut last = self.0.lock().await;
        let language = Language::current();
        if let Some((.., checked)) =
            last.as_ref().filter(|own| own.0 == *folder && own.1 == language)
        {
            return Ok(checked.clone());
        }
        let own = folder.clone();
        let checked = off_thread(move || check(&own)).await??;
        *last = Some((folder.clone(), language, checked.clone()));
        Ok(checked)
    }
}

fn check(folder: &Folder) -> Result<Checked, Problem> {
    let (scenario, mut findings) = scenario::read(&folder.files(), &[]);
    let scenario = scenario.map(Arc::new);
    if let Some(scenario) = &scenario {
        findings.extend(score::review(&Exercise::unattended(Arc::clone(scenario), 1)?.situation()));
    }
    Ok(Checked { scenario, notes: notes::place(findings, folder) })
}
