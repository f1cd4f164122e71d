//! Every change to a scenario is a new revision. One without errors becomes the exercise.

use std::sync::Arc;

use axum::Json;
use axum::extract::{FromRequestParts, Query, RawPathParams};
use axum::http::StatusCode;
use axum::http::request::Parts;
use chrono::SecondsFormat;
use serde::{Deserialize, Serialize};

use super::checking::{self, Checked};
use super::folder::Folder;
use super::notes::Note;
use super::{draft, refusal, seat_links, summary};
use crate::input::text::printable;
use crate::input::{Files, Level};
use crate::language::say;
use crate::store::{Revision, Stored};
use crate::web::caller::Organiser;
use crate::web::limits::bodies::LARGEST_SCENARIO;
use crate::web::live::Changes;
use crate::web::{App, Problem, Token, live, off_thread, token};

const MOST_FILES: usize = 2000;

/// The organiser, about to change the scenario in the path.
pub struct Editor {
    pub app: App,
    pub id: String,
    pub organiser: Token,
    /// The one that their page showed. Forms name rows by number, which another change may move.
    pub revision: Option<i64>,
}

pub struct Changed {
    summary: String,
    /// The page of what was changed, which is shown again if something is wrong there.
    own_page: String,
    next_page: String,
    /// In place of the revision before.
    parent: Option<i64>,
}

/// Where the browser goes next.
#[derive(Serialize)]
pub struct Onward {
    pub go: String,
    pub revision: i64,
}

pub type Sent = Result<Json<Onward>, Problem>;

impl Changed {
    pub fn new(summary: impl Into<String>, next_page: impl Into<String>) -> Self {
        let (summary, next_page) = (summary.into(), next_page.into());
        Self { summary, own_page: next_page.clone(), next_page, parent: None }
    }

    pub fn at(self, own_page: String) -> Self {
        Self { own_page, ..self }
    }

    pub fn with_parent(self, parent: i64) -> Self {
        Self { parent: Some(parent), ..self }
    }

    fn is_of_plan(&self) -> bool {
        draft::stays_open(&self.own_page)
    }

    fn page(&self, notes: &[Note]) -> &str {
        let is_wrong = |note: &Note| note.page == self.own_page && note.level == Level::Error;
        if notes.iter().any(is_wrong) { &self.own_page } else { &self.next_page }
    }
}

impl FromRequestParts<App> for Editor {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, app: &App) -> Result<Self, Problem> {
        #[derive(Deserialize)]
        struct Based {
            revision: Option<i64>,
        }
        let Organiser(organiser) = Organiser::from_request_parts(parts, app).await?;
        let faulty = |said: String| Problem::new(StatusCode::BAD_REQUEST, said);
        let based = Query::<Based>::try_from_uri(&parts.uri);
        let revision = based.map_err(|fault| faulty(fault.body_text()))?.revision;
        let path = RawPathParams::from_request_parts(parts, app).await;
        let path = path.map_err(|fault| faulty(fault.body_text()))?;
        let id = path.iter().find(|(name, _)| *name == "id").map_or("", |(_, id)| id).to_owned();
        Ok(Self { app: Arc::clone(app), id, organiser, revision })
    }
}

impl Editor {
    pub async fn change(
        self,
        edit: impl FnOnce(&mut Folder) -> Result<Changed, Problem> + Send + 'static,
    ) -> Sent {
        live::to_the_end(async move {
            let _alone = self.app.alone(&self.id).await?;
            let (mut last, before) = draft::latest(&self.app, &self.id).await?;
            let has_started = self.app.store.has_started(&self.id).await?;
            let late = |id: &str| Problem::new(StatusCode::CONFLICT, say!(id));
            if self.revision.is_some_and(|shown| shown != last.number) {
                return Err(late("setup-changed-elsewhere"));
            }
            let editing = move || {
                let mut after = before.clone();
                edit(&mut after).map(|changed| (changed, before, after))
            };
            let (changed, before, after) = off_thread(editing).await??;
            let changes = match has_started {
                false => Changes::Play,
                true if changed.is_of_plan() && before.plays_like(&after) => Changes::Plan,
                true => return Err(late("setup-has-started")),
            };
            if after == before {
                let go = draft::link(&self.id, &changed.next_page);
                return Ok(Json(Onward { go, revision: last.number }));
            }
            if last.number == 0 {
                last.number = 1;
                self.app.store.revise(&self.id, &last, &before.contents, None).await?;
            }
            self.keep(&last, after, changed, changes).await
        })
        .await
    }

    /// Stores the revision that follows `last`.
    pub async fn keep(
        &self,
        last: &Revision,
        folder: Folder,
        changed: Changed,
        changes: Changes,
    ) -> Sent {
        let bytes: usize = folder.contents.values().map(Vec::len).sum();
        if bytes > LARGEST_SCENARIO || folder.contents.len() > MOST_FILES {
            return Err(refusal(say!(
                "setup-too-large",
                size = LARGEST_SCENARIO >> 20,
                most = MOST_FILES
            )));
        }
        let Checked { scenario, notes } = checking::checked(&self.app, &self.id, &folder).await?;
        let revision = Revision {
            number: last.number + 1,
            parent: changed.parent.unwrap_or(last.number),
            made_at: live::wall().to_rfc3339_opts(SecondsFormat::Millis, true),
            summary: printable(&changed.summary),
            name: folder.stated("name").unwrap_or_else(|| summary::UNNAMED.to_owned()),
            errors: notes.iter().filter(|note| note.level == Level::Error).count() as i64,
        };
        // It could not be undone, and the report and the record book would lose their plan.
        if let Some(note) = notes.first().filter(|_| scenario.is_none() && changes == Changes::Plan)
        {
            return Err(refusal(format!("{} {}", note.message, note.mend)).beside(&note.field));
        }
        let go = draft::link(&self.id, changed.page(&notes));
        let onward = Json(Onward { go, revision: revision.number });
        let (store, id) = (self.app.store.clone(), self.id.clone());
        let Some(scenario) = scenario else {
            store.revise(&id, &revision, &folder.contents, None).await?;
            return Ok(onward);
        };
        let (zip, folder) = off_thread(move || (Files::zip(&folder.contents), folder)).await?;
        let zip = zip.map_err(Problem::internal)?;
        let exists = store.has_exercise(&id).await?;
        let salt = if exists { store.salt(&id).await? } else { token::new_salt()? };
        let links = seat_links::fitted(&scenario, store.links(&id).await?, &self.organiser, &salt);
        let (name, created_at) = (scenario.name.clone(), revision.made_at.clone());
        let stored = Stored { id: id.clone(), name, seed: 1, created_at, salt, zip };
        let keeping = async move {
            Ok(store.revise(&id, &revision, &folder.contents, Some((&stored, &links))).await?)
        };
        match exists {
            true => {
                live::change_scenario(&self.app, &self.id, (scenario, changes), keeping).await?
            }
            false => keeping.await?,
        }
        Ok(onward)
    }
}
