//! What is left to do before an exercise can be played, and its rehearsal.

use std::sync::Arc;

use askama::Template;
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::Html;
use chrono::Datelike;

use super::draft::{self, Draft};
use super::folder::Folder;
use super::labels;
use super::listing::{List, Listing};
use super::notes::Note;
use super::sections::page_of;
use crate::exercise::Exercise;
use crate::input::{Level, Time};
use crate::language::{Says, figures, say};
use crate::report::{self, Funnel, Scored, Table};
use crate::scenario::Scenario;
use crate::web::caller::Organiser;
use crate::web::{App, Problem};

/// A sheet with one fault in every row need not fill the page.
const MOST_NOTES: usize = 30;

#[derive(Template)]
#[template(path = "setup/overview.html", config = "src/askama.toml")]
struct OverviewPage<'a> {
    draft: &'a Draft,
    page: &'a str,
    parts: Vec<Part>,
    /// Each with how many more say the same of the same list.
    errors: Vec<(&'a Note, usize)>,
    remarks: Vec<(&'a Note, usize)>,
}

#[derive(Template)]
#[template(path = "setup/rehearsal.html", config = "src/askama.toml")]
struct RehearsalPage<'a> {
    draft: &'a Draft,
    page: &'a str,
    funnel: Funnel,
    tables: Vec<Table>,
}

struct Part {
    title: String,
    page: String,
    /// What it has so far, if anything.
    has: Option<String>,
    /// What it is for.
    hint: String,
}

impl OverviewPage<'_> {
    /// All that it lacks is a beginning, which is no error to the trainer.
    fn is_blank(&self) -> bool {
        let lacks_organisation =
            matches!(self.errors[..], [(note, _)] if note.page == page_of("organisation"));
        lacks_organisation && self.draft.folder.stated("injects").is_none()
    }
}

pub async fn show(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
) -> Result<Html<String>, Problem> {
    draft::page(&app, id, render).await
}

pub fn render(draft: &Draft) -> Result<String, Problem> {
    let list = |note: &Note| note.page.split('/').take(2).collect::<String>();
    let is_like = |one: &Note, next: &Note| one.message == next.message && list(one) == list(next);
    let notes = draft.notes.chunk_by(is_like).map(|like| (&like[0], like.len() - 1));
    let (errors, remarks) = notes.partition(|(note, _)| note.level == Level::Error);
    Ok(OverviewPage { draft, page: "", parts: parts(draft), errors, remarks }.render()?)
}

fn parts(draft: &Draft) -> Vec<Part> {
    let folder = &draft.folder;
    let names = |section: &str| {
        let names: Vec<String> = folder.named(section).into_iter().map(|own| own.name).collect();
        (!names.is_empty()).then(|| names.join(", "))
    };
    let start = folder.calendar().map(|calendar| {
        let (date, lasts) =
            (calendar.date(Time::ZERO), folder.stated("duration").unwrap_or_default());
        let weekdays = say!("setup-weekdays");
        let weekday = weekdays.split(", ").nth(date.weekday().num_days_from_monday() as usize);
        say!(
            "setup-starts",
            weekday = weekday.unwrap_or_default(),
            date = figures::long_date(&date),
            time = date.format("%H:%M"),
            zone = calendar.zone(),
            lasts
        )
    });
    let people = draft
        .scenario
        .as_ref()
        .map(|scenario| scenario.population.total)
        .filter(|total| *total > 0);
    let people = people.map(|total| say!("setup-people", count = total));
    let cues = Listing::open(folder, List::Injects).map(|listing| listing.cues).unwrap_or_default();
    let played = cues.iter().filter(|cued| !cued.cue.is_omitted());
    let injects = (!cues.is_empty()).then(|| {
        let alerts = played.clone().filter(|cued| !cued.cue.alert.is_empty()).count();
        say!("setup-injects-counted", count = played.count(), alerts)
    });
    let objectives = Some(folder.named("objective").len())
        .filter(|own| *own > 0)
        .map(|own| say!("setup-objectives-counted", count = own));
    let plan = folder.stated("plan.scope").or_else(|| names("plan.person"));
    let part = |name: &str, title, page, has| Part {
        title,
        page,
        has,
        hint: say!(format!("setup-hint-{name}")),
    };
    let section = |key, has| part(key, labels::several(key), page_of(key), has);
    let list = |list: List, has| part(&list.name(), list.title(folder), list.page(), has);
    vec![
        part("start", labels::several(""), page_of(""), start),
        section("plan", plan),
        section("organisation", names("organisation")),
        section("channel", names("channel")),
        list(
            List::Places,
            people.or_else(|| rows(folder, List::Places, "setup-layer-place-count")),
        ),
        list(List::Hazard, rows(folder, List::Hazard, "setup-layer-area-count")),
        list(List::Injects, injects),
        section("objective", objectives),
    ]
}

fn rows(folder: &Folder, list: List, id: &str) -> Option<String> {
    let counted =
        Listing::open(folder, list).map(|listing| say!(id, count = listing.rows().count()));
    counted.or_else(|| folder.file_at(&list.key()))
}

/// The latest revision's scenario, which must have no errors.
pub async fn playable(app: &App, id: &str) -> Result<Arc<Scenario>, Problem> {
    let (_, folder) = draft::latest(app, id).await?;
    let scenario = super::checking::checked(app, id, &folder).await?.scenario;
    let faulty = say!("setup-has-errors");
    scenario.ok_or_else(|| Problem::new(StatusCode::CONFLICT, faulty))
}

/// Plays it with every seat empty, as `warnchain run` does.
async fn rehearsed<T: Send + 'static>(
    app: &App,
    id: &str,
    make: impl FnOnce(&Scored, &Exercise) -> T + Send + 'static,
) -> Result<T, Problem> {
    let scenario = playable(app, id).await?;
    let playing = move || {
        let exercise = Exercise::unattended(scenario, 1)?;
        Ok(make(&Scored::new(exercise.situation(), &|_| ()), &exercise))
    };
    app.work(id, playing).await?
}

pub async fn rehearse(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
) -> Result<Html<String>, Problem> {
    let panels = |scored: &Scored, _: &Exercise| {
        let tables = [Table::organisations(scored), Table::channels(scored)];
        (Funnel::new(scored), tables.into_iter().filter(|table| !table.rows.is_empty()).collect())
    };
    match rehearsed(&app, &id, panels).await {
        Err(problem) if problem.is(StatusCode::CONFLICT) => draft::page(&app, id, render).await,
        panels => {
            let (funnel, tables) = panels?;
            draft::page(&app, id, |draft| {
                Ok(RehearsalPage { draft, page: "rehearsal", funnel, tables }.render()?)
            })
            .await
        }
    }
}

pub async fn report(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
) -> Result<Html<String>, Problem> {
    Ok(Html(rehearsed(&app, &id, report::page).await?.map_err(Problem::internal)?))
}
