//! Writing in the logbook, and reading the log.

use axum::Json;
use axum::extract::{Query, State};
use axum::response::Response;
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};

use super::{Events, carry_out};
use crate::exercise::{Command, Duty, Event};
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem, live};

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct LogbookEntry {
    /// Up to 10,000 characters.
    text: String,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Page {
    /// Only entries with a greater `seq`.
    after: Option<usize>,
    /// At most so many.
    limit: Option<usize>,
}

/// Write in the logbook (any seat but the wall)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/log", operation_id = "log", params(("id" = String, Path)),
    request_body = LogbookEntry,
    responses((status = 201, description = "The entry", body = Events)),
)]
pub async fn write(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Logbook)?;
    let LogbookEntry { text } = posted.json()?;
    carry_out(&app, seated, Command::Record(Event::Logged { text }), posted.key).await
}

/// Read the log, as far as your seat may know it (any seat)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/events", params(("id" = String, Path), Page),
    responses((status = 200, description = "In order", body = Events)),
)]
pub async fn events(
    State(app): State<App>,
    seated: Seated,
    Query(page): Query<Page>,
) -> Result<Json<Events>, Problem> {
    live::look(&app, &seated.exercise, move |exercise| {
        let later = exercise.log().get(page.after.unwrap_or(0)..).unwrap_or_default();
        let known =
            later.iter().filter(|entry| seated.seat.may_know(entry, &exercise.state().scenario));
        Ok(Json(Events { events: known.take(page.limit.unwrap_or(usize::MAX)).cloned().collect() }))
    })
    .await
}
