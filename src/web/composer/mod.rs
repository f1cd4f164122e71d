//! Writing an alert, and approving one. The form is the browser's; after each change the server
//! makes the alert of it, checks it and previews it, and stores nothing.

mod approval;
mod check;
mod choices;
mod ending;
mod files;
mod ground;
mod handset;
mod note;
mod page;
mod setting;

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::State;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use files::Brought;
pub use ground::ground;
pub use handset::Handset;
use serde::Serialize;
use setting::Setting;

use super::caller::Seated;
use super::idempotency::json;
use super::{App, Problem, live, off_thread, work};
use crate::exercise::Duty;
use crate::input::Time;
use crate::scenario::Scenario;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/composer", get(page::alone))
        .route("/composer/check", post(check_alone))
        .route("/composer/open", post(async |app, body| read(app, body, Brought::alert).await))
        .route("/composer/areas", post(async |app, body| read(app, body, Brought::areas).await))
        .route("/composer/count", post(async |app, body| read(app, body, Brought::count).await))
        .route("/exercises/{id}/composer", get(page::in_play))
        .route("/exercises/{id}/composer/check", post(check_in_play))
        .route("/exercises/{id}/composer/ground", get(ground_in_play))
        .route("/exercises/{id}/alerts/{alert}/cancel", post(ending::cancel))
        .route("/exercises/{id}/alerts/{alert}/all-clear", post(ending::all_clear))
        .route("/exercises/{id}/approval", get(approval::show))
}

/// Anyone may ask, so it waits for its turn.
async fn read<T: Serialize + Send + 'static>(
    State(app): State<App>,
    body: Bytes,
    read: fn(&Brought) -> Result<T, Problem>,
) -> Result<Json<T>, Problem> {
    app.work(work::ANYBODY, move || read(&json(&body)?).map(Json)).await?
}

fn checked(body: &[u8], setting: Option<&Setting>) -> Result<Response, Problem> {
    Ok(Json(check::check(json(body)?, setting)?).into_response())
}

async fn check_alone(State(app): State<App>, body: Bytes) -> Result<Response, Problem> {
    app.work(work::ANYBODY, move || checked(&body, None)).await?
}

/// For set-up, whose scenario is not in play yet.
pub async fn check_for_inject(
    app: &App,
    id: &str,
    scenario: Arc<Scenario>,
    body: Bytes,
) -> Result<Response, Problem> {
    let checking = move || checked(&body, Some(&Setting::at(scenario, Time::ZERO)));
    app.work(&work::typing(id), checking).await?
}

async fn check_in_play(
    State(app): State<App>,
    seated: Seated,
    body: Bytes,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Alerts)?;
    let Seated { exercise, seat, .. } = seated;
    let setting = live::look(&app, &exercise, move |own| Setting::of_seat(own, &seat)).await?;
    app.work(&work::typing(&exercise), move || checked(&body, Some(&setting))).await?
}

async fn ground_in_play(State(app): State<App>, seated: Seated) -> Result<Response, Problem> {
    approval::must_take_part(&seated.seat)?;
    let scenario = live::scenario(&app, &seated.exercise).await?;
    off_thread(move || Json(ground(&scenario)).into_response()).await
}
