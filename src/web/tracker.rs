//! What the Tracker page fetches. These routes serve that page alone and are no part of the API.

use std::collections::BTreeMap;

use askama::Template;
use axum::extract::{Query, State};
use axum::response::Html;
use axum::routing::get;
use axum::{Json, Router};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::api::Status;
use super::caller::Seated;
use super::delivery::standing::Deliveries;
use super::to_do::ToDo;
use super::{App, Problem, live};
use crate::exercise::{Exercise, Played, Role};
use crate::report::map::{Layers, Legend, Picture};
use crate::report::{self, Chain, Curves, Funnel, Scored, Table};

const LATEST_EVENTS: usize = 200;

#[derive(Deserialize)]
struct Wanted {
    /// The alert whose way through the chain is shown.
    alert: Option<String>,
    /// The browser cannot draw the map itself.
    #[serde(default)]
    picture: bool,
}

#[derive(Serialize)]
struct View {
    status: Status,
    seat_name: String,
    is_organiser: bool,
    /// HTML, by the id of the element that it fills.
    panels: BTreeMap<&'static str, String>,
    map: Option<Value>,
}

#[derive(Template)]
#[template(path = "alerts.html", config = "src/askama.toml")]
struct Alerts<'a> {
    alerts: &'a [Played],
    shown: Option<&'a Played>,
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/exercises/{id}/view", get(view))
        .route("/exercises/{id}/backdrop", get(backdrop))
        .route("/exercises/{id}/report.html", get(report))
}

async fn view(
    State(app): State<App>,
    seated: Seated,
    Query(wanted): Query<Wanted>,
) -> Result<Json<View>, Problem> {
    let (exercise, is_control) = (seated.exercise.clone(), seated.seat.role == Role::Control);
    let (mut view, truth) = live::look(&app, &exercise, move |exercise| {
        let truth = seated.seat.sees_everything().then(|| exercise.situation());
        Ok((what_the_seat_knows(exercise, seated)?, truth))
    })
    .await?;
    let Some(situation) = truth else { return Ok(Json(view)) };
    view.panels.extend(Deliveries::of(&app, &exercise).await?.panels(is_control)?);
    app.score(situation, move |scored| {
        view.panels.extend(panels(&scored, &wanted)?);
        view.map = Layers::new(&scored).map(|layers| layers.live());
        Ok(Json(view))
    })
    .await?
}

fn what_the_seat_knows(exercise: &Exercise, seated: Seated) -> askama::Result<View> {
    let state = exercise.state();
    let known =
        exercise.log().iter().rev().filter(|entry| seated.seat.may_know(entry, &state.scenario));
    let story = filled(&report::story(known.take(LATEST_EVENTS), state))?;
    let to_do =
        ToDo::of(&seated.seat, state).as_ref().map_or(Ok(String::new()), Template::render)?;
    Ok(View {
        panels: [("story", story), ("to-do", to_do)].into(),
        seat_name: seated.seat.name(&state.scenario),
        is_organiser: seated.is_organiser,
        status: Status::new(exercise, seated.seat),
        map: None,
    })
}

fn panels(scored: &Scored, wanted: &Wanted) -> askama::Result<Vec<(&'static str, String)>> {
    let state = &scored.situation.state;
    let asked =
        wanted.alert.as_ref().and_then(|id| state.alert(id)).map(|index| &state.alerts[index]);
    let shown = asked
        .or_else(|| state.alerts.iter().find(|played| state.counts(played)))
        .or(state.alerts.first());
    let pictures =
        Layers::new(scored).filter(|_| wanted.picture).map(|layers| Picture::all(&layers));
    Ok(vec![
        ("funnel", Funnel::new(scored).render()?),
        ("curves", Curves::all(scored).first().map_or(Ok(String::new()), Template::render)?),
        ("alerts", Alerts { alerts: &state.alerts, shown }.render()?),
        ("chain", Chain::new(scored, shown).render()?),
        ("channels", filled(&Table::channels(scored))?),
        ("early-actions", filled(&Table::early_actions(scored))?),
        ("responses", filled(&Table::responses(scored))?),
        ("legend", Legend::new(scored).render()?),
        ("picture", pictures.iter().flatten().next().map_or(Ok(String::new()), Template::render)?),
    ])
}

fn filled(table: &Table) -> askama::Result<String> {
    if table.rows.is_empty() { Ok(String::new()) } else { table.render() }
}

async fn backdrop(State(app): State<App>, seated: Seated) -> Result<Json<Option<Value>>, Problem> {
    seated.must_see_everything()?;
    let situation = live::look(&app, &seated.exercise, |exercise| Ok(exercise.situation())).await?;
    app.score(situation, |scored| Json(Layers::new(&scored).map(|layers| layers.backdrop()))).await
}

async fn report(State(app): State<App>, seated: Seated) -> Result<Html<String>, Problem> {
    seated.must_see_everything()?;
    let (situation, log) =
        live::look(&app, &seated.exercise, |e| Ok((e.situation(), e.log().to_vec()))).await?;
    Ok(Html(app.score(situation, move |scored| report::page(&scored, &log)).await??))
}
