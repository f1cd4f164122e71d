//! A scenario in set-up, as its latest revision has it.

use std::sync::Arc;

use axum::response::Html;

use super::checking::Checked;
use super::folder::Folder;
use super::notes::Note;
use super::sections::page_of;
use super::summary;
use super::{carrying, checklist};
use crate::input::{Files, Level};
use crate::scenario::{MAIN_FILE, Scenario};
use crate::store::Revision;
use crate::web::{App, Problem, live, off_thread};

pub struct Draft {
    pub id: String,
    pub revision: Revision,
    pub folder: Folder,
    /// Nothing while it has errors.
    pub scenario: Option<Arc<Scenario>>,
    pub notes: Vec<Note>,
    /// Some revision had no errors, so that there is an exercise with seats.
    pub has_exercise: bool,
    pub has_started: bool,
}

/// An exercise that was made from a zip by the API, and has not been changed, is at revision 0.
pub async fn latest(app: &App, id: &str) -> Result<(Revision, Folder), Problem> {
    if let Some(revision) = app.store.revisions(id).await?.into_iter().next() {
        let contents = app.store.contents(id, revision.number).await?;
        return Ok((revision, Folder { contents }));
    }
    let stored = app.store.exercise(id).await?.ok_or_else(|| live::no_exercise(id))?;
    let contents = off_thread(move || Files::unzip(&stored.zip, MAIN_FILE)).await?;
    let contents = contents.map_err(|fault| Problem::internal(fault.message))?;
    let revision = Revision {
        made_at: stored.created_at,
        summary: summary::of("created", &[]),
        name: stored.name,
        ..Revision::default()
    };
    Ok((revision, Folder { contents }))
}

/// Renders a page from the draft, off the request threads.
pub async fn page(
    app: &App,
    id: String,
    render: impl FnOnce(&Draft) -> Result<String, Problem> + Send + 'static,
) -> Result<Html<String>, Problem> {
    let (revision, folder) = latest(app, &id).await?;
    let has_exercise = app.store.has_exercise(&id).await?;
    let has_started = app.store.has_started(&id).await?;
    let Checked { scenario, notes } = super::checking::checked(app, &id, &folder).await?;
    let draft = Draft { id, revision, folder, scenario, notes, has_exercise, has_started };
    off_thread(move || render(&draft)).await?.map(Html)
}

impl Draft {
    pub fn name(&self) -> String {
        summary::name(&self.revision.name)
    }

    /// The address of one of its pages.
    pub fn link(&self, page: impl AsRef<str>) -> String {
        link(&self.id, page.as_ref())
    }

    /// Where a form posts a change that rests on this revision.
    pub fn post(&self, page: &str) -> String {
        let joint = if page.contains('?') { '&' } else { '?' };
        format!("{}{joint}revision={}", self.link(page), self.revision.number)
    }

    pub fn is_locked(&self, page: &str) -> bool {
        self.has_started && !stays_open(page)
    }

    pub fn notes_at(&self, page: &str) -> Vec<Note> {
        self.notes.iter().filter(|note| note.page == page).cloned().collect()
    }

    pub fn errors(&self) -> Vec<&Note> {
        self.notes.iter().filter(|note| note.level == Level::Error).collect()
    }
}

/// Whether a page is of the plan, which is kept up after the exercise has started.
pub fn stays_open(page: &str) -> bool {
    let is_within = |path: &str| page.starts_with(&page_of(path));
    page == checklist::PAGE || (is_within("plan") && !is_within(carrying::CARRIED))
}

pub fn link(id: &str, page: &str) -> String {
    if page.is_empty() { format!("/setup/{id}") } else { format!("/setup/{id}/{page}") }
}
