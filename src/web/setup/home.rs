//! The organiser's first page: the exercises, and the ways to begin a new one.

use std::collections::BTreeMap;

use askama::Template;
use axum::Json;
use axum::extract::State;
use axum::response::Html;

use super::change::{Editor, Onward, Sent};
use super::fields::{Control, Entered, Field, Fields};
use super::folder::Folder;

use super::{controls, draft, labels, summary};
use crate::language::{Says, if_any};
use crate::scenario::example;
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

#[derive(Template)]
#[template(path = "setup/home.html", config = "src/askama.toml")]
struct HomePage {
    current: Vec<Listed>,
    archived: Vec<Listed>,
    examples: Vec<Example>,
    blank: Fields,
}

struct Listed {
    id: String,
    name: String,
    changed_at: String,
    stage: Stage,
}

#[derive(PartialEq)]
enum Stage {
    /// With how much is left to mend.
    InSetUp(i64),
    Ready,
    InPlay,
    Over,
}

struct Example {
    id: String,
    name: String,
    about: String,
}

/// By id, each exercise's name, when it was last saved, and its errors.
pub async fn all(app: &App) -> Result<BTreeMap<String, (String, String, i64)>, Problem> {
    let store = &app.store;
    let mut all: BTreeMap<String, (String, String, i64)> = BTreeMap::new();
    all.extend(store.exercises().await?.into_iter().map(|(id, name, at)| (id, (name, at, 0))));
    let revisions = store.latest_revisions().await?.into_iter();
    all.extend(revisions.map(|(id, own)| (id, (own.name, own.made_at, own.errors))));
    Ok(all)
}

pub async fn show(State(app): State<App>, _: Organiser) -> Result<Html<String>, Problem> {
    let store = &app.store;
    let (started, in_play) = (store.exercises_started().await?, store.exercises_in_play().await?);
    let listed = |(id, (name, changed_at, errors)): (String, (String, String, i64))| {
        let stage = match errors {
            _ if in_play.contains(&id) => Stage::InPlay,
            _ if started.contains(&id) => Stage::Over,
            0 => Stage::Ready,
            errors => Stage::InSetUp(errors),
        };
        Listed { id, name: summary::name(&name), changed_at, stage }
    };
    let mut listed: Vec<Listed> = all(&app).await?.into_iter().map(listed).collect();
    listed.sort_by_cached_key(|own| {
        std::cmp::Reverse((own.stage == Stage::InPlay, own.changed_at.clone()))
    });
    let put_away = store.archived().await?;
    let (archived, current) = listed
        .into_iter()
        .partition(|own| put_away.contains(&own.id) && own.stage != Stage::InPlay);
    let examples = example::names().into_iter().filter_map(described).collect();
    Ok(Html(HomePage { current, archived, examples, blank: blank() }.render()?))
}

fn described(id: String) -> Option<Example> {
    let folder = Folder { contents: example::files(&id).ok()? };
    let about = if_any(&format!("setup-example-{id}")).unwrap_or_default();
    Some(Example { name: folder.stated("name")?, about, id })
}

fn blank() -> Fields {
    let line = || Control::Line(Vec::new());
    let field = |(key, control, text): (&str, Control, &str)| {
        let label = labels::of("", key);
        Field::new(key, &label.label, if key == "name" { "" } else { &label.help }, control)
            .required()
            .holding(text)
    };
    let keys = [
        ("name", line(), ""),
        ("start", Control::DateAndTime, ""),
        ("zone", controls::zones(), ""),
        ("duration", line(), "3h"),
    ];
    Fields::new(keys.map(field).into(), Vec::new())
}

/// Nothing is deleted: the exercise only moves to a list of its own, or back.
pub async fn archive(Editor { app, id, .. }: Editor, posted: Posted) -> Sent {
    let (revision, _) = draft::latest(&app, &id).await?;
    match Entered::read(&posted)?.text("do") {
        "bring-back" => app.store.bring_back(&id).await?,
        _ => app.store.archive(&id).await?,
    }
    Ok(Json(Onward { go: "/".to_owned(), revision: revision.number }))
}
