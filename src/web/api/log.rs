//! Writing in the logbook, and reading the log.

use axum::Json;
use axum::body::Body;
use axum::extract::{Query, State};
use axum::http::HeaderMap;
use axum::response::{IntoResponse, Response};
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

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Resuming {
    /// Only entries with a greater `seq`. A `Last-Event-ID` header goes before it.
    after: Option<usize>,
}

/// Follow the log as server-sent events, as far as your seat may know it (any seat)
///
/// Each message is an entry, with its `seq` as id. Each second an event named `clock` gives `phase`,
/// `at_s` and `speed`. If the stream ends, open it again after the last id: nothing is missed.
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/stream", params(("id" = String, Path), Resuming),
    responses((status = 200, description = "It stays open", body = String, content_type = "text/event-stream")),
)]
pub async fn stream(
    State(app): State<App>,
    seated: Seated,
    Query(resuming): Query<Resuming>,
    headers: HeaderMap,
) -> Result<Response, Problem> {
    let last = headers.get("last-event-id").and_then(|id| id.to_str().ok()?.parse().ok());
    let after = last.or(resuming.after).unwrap_or(0);
    let events = live::follow(&app, &seated.exercise, seated.seat, after).await?;
    // Without it, nginx holds events back.
    let unbuffered = ("x-accel-buffering", "no");
    let headers =
        [("content-type", "text/event-stream"), ("cache-control", "no-cache"), unbuffered];
    Ok((headers, Body::from_stream(events)).into_response())
}
