//! Writing an inject's alert in the Composer.

use std::sync::Arc;

use axum::Json;
use axum::body::Bytes;
use axum::extract::{Path, Query, State};
use axum::response::{IntoResponse, Redirect, Response};
use serde::Deserialize;

use super::change::{Changed, Editor, Sent};
use super::fields::Choice;
use super::listing::{List, Listing, no_row, unreadable};
use super::{draft, encoded, injects, overview, summary};
use crate::language::say;
use crate::scenario::id_for;
use crate::scenario::sheet::Cue;
use crate::scenario::sheet::columns::ALERT;
use crate::web::caller::Organiser;
use crate::web::{App, Problem, composer, off_thread};

/// The Composer's name for each step that follows an alert.
const STEPS: [&str; 3] = ["update", "cancel", "all-clear"];

#[derive(Deserialize)]
pub struct Wanted {
    row: String,
    /// Empty for a new alert, or else a step or `edit`, a colon and a file.
    #[serde(default)]
    what: String,
}

#[derive(Deserialize)]
pub struct For {
    inject: String,
}

pub fn is_alert(file: &str) -> bool {
    [".xml", ".cap"].iter().any(|ending| file.to_lowercase().ends_with(ending))
}

pub fn compose_page(row: usize, what: &str) -> String {
    format!("compose?row={row}&what={}", encoded(what))
}

pub fn choices(listing: Option<&Listing>, own: Option<&Cue>) -> Vec<Choice> {
    let file = own.map_or("", |cue| &cue.alert);
    let edit = (!file.is_empty())
        .then(|| Choice::new(format!("edit:{file}"), say!("setup-compose-edit", file)));
    let cues = listing.iter().flat_map(|listing| &listing.cues).map(|cued| &cued.cue);
    let others = cues.filter(|cue| !cue.alert.is_empty() && cue.alert != file);
    let following = others.flat_map(|cue| {
        STEPS.map(|step| {
            Choice::new(
                format!("{step}:{}", cue.alert),
                say!(format!("setup-compose-{step}"), id = cue.id, file = cue.alert),
            )
        })
    });
    edit.into_iter().chain([Choice::new("", say!("setup-compose-new"))]).chain(following).collect()
}

/// Leads to the Composer, with the addresses at which it reads and saves.
pub async fn compose(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
    Query(wanted): Query<Wanted>,
) -> Result<Redirect, Problem> {
    let address = draft::page(&app, id, move |draft| {
        let listing = Listing::open(&draft.folder, List::Injects).ok_or_else(unreadable)?;
        let cued = injects::cued(&listing, &wanted.row)?.ok_or_else(|| no_row(&wanted.row))?;
        let mut query = vec![
            ("for", draft.link(format!("alert?inject={}", encoded(&cued.cue.id)))),
            ("back", draft.link(List::Injects.page())),
        ];
        if let Some((step, file)) = wanted.what.split_once(':') {
            query.push(("open", draft.link(format!("download?name={}", encoded(file)))));
            query.extend(STEPS.contains(&step).then(|| ("step", step.to_owned())));
        }
        query.extend(draft.scenario.as_ref().map(|_| ("scenario", draft.link("ground"))));
        let pairs: Vec<_> =
            query.iter().map(|(key, value)| format!("{key}={}", encoded(value))).collect();
        Ok(format!("/composer?{}", pairs.join("&")))
    });
    Ok(Redirect::to(&address.await?.0))
}

/// Takes the Composer's CAP file. It replaces the inject's own, unless another inject has that too.
pub async fn keep(editor: Editor, Query(For { inject }): Query<For>, xml: Bytes) -> Sent {
    editor
        .change(move |folder| {
            let listing = Listing::open(folder, List::Injects).ok_or_else(unreadable)?;
            let cued = listing.cues.iter().find(|cued| cued.cue.id == inject);
            let (cued, mut remark) = (cued.ok_or_else(|| no_row(&inject))?, String::new());
            let mut name = cued.cue.alert.clone();
            let users = listing.cues.iter().filter(|other| other.cue.alert == name).count();
            if users > 1 || !is_alert(&name) || !folder.contents.contains_key(&name) {
                name = folder.free_name(&id_for(&format!("alert {inject}")), "xml");
                let mut cells = listing.cells()?;
                cells.set(cued.number, &ALERT, &name);
                remark = listing.keep(folder, &cells)?;
            }
            folder.contents.insert(name, xml.into());
            let summary = summary::of("alert-written", &[("name", &cued.cue.title)]) + &remark;
            Ok(Changed::new(summary, List::Injects.page()))
        })
        .await
}

pub async fn ground(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
) -> Result<Response, Problem> {
    let scenario = overview::playable(&app, &id).await?;
    off_thread(move || Json(composer::ground(&scenario)).into_response()).await
}

pub async fn check(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
    body: Bytes,
) -> Result<Response, Problem> {
    let scenario: Arc<_> = overview::playable(&app, &id).await?;
    composer::check_for_inject(&app, &id, scenario, body).await
}
