//! Reading a revision as a scenario. With a country's maps that takes a while, so the last is kept.

use std::sync::{Arc, Mutex};

use tokio::sync::OnceCell;

use super::folder::Folder;
use super::notes::{self, Note};
use crate::exercise::Exercise;
use crate::language::Language;
use crate::scenario::{self, Scenario};
use crate::score;
use crate::web::{App, Problem, locked, work};

#[derive(Clone)]
pub struct Checked {
    /// Nothing while it has errors.
    pub scenario: Option<Arc<Scenario>>,
    /// What its readers and the review of its design found.
    pub notes: Vec<Note>,
}

#[derive(Default)]
pub struct LastCheck(Mutex<Option<(Folder, Language, Slot)>>);

type Slot = Arc<OnceCell<Checked>>;

pub async fn checked(app: &App, id: &str, folder: &Folder) -> Result<Checked, Problem> {
    let slot = {
        let (mut last, language) = (locked(&app.last_check.0), Language::current());
        last.take_if(|(own, spoken, _)| own != folder || *spoken != language);
        Arc::clone(&last.get_or_insert_with(|| (folder.clone(), language, Arc::default())).2)
    };
    let checking = async || {
        let own = folder.clone();
        app.work(&work::typing(id), move || check(&own)).await?
    };
    slot.get_or_try_init(checking).await.cloned()
}

fn check(folder: &Folder) -> Result<Checked, Problem> {
    let (scenario, mut findings) = scenario::read(&folder.files(), &[]);
    let scenario = scenario.map(Arc::new);
    if let Some(scenario) = &scenario {
        findings.extend(score::review(&Exercise::unattended(Arc::clone(scenario), 1)?.situation()));
    }
    Ok(Checked { scenario, notes: notes::place(findings, folder) })
}
