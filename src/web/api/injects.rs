//! Injects: sending them by hand, responding to them, and the list as it was played.

use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::Deserialize;
use utoipa::ToSchema;

use super::{Events, carry_out};
use crate::exercise::Command;
use crate::input::text::quoted;
use crate::language::say;
use crate::report::workbook;
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem, live};

const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Responding {
    /// Whose response it is. A player's own if left out.
    organisation: Option<String>,
    /// What was done.
    #[serde(default)]
    text: String,
}

/// Send an inject now, whatever its time or trigger (control)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/injects/{inject}/send", operation_id = "send_inject",
    params(("id" = String, Path), ("inject" = String, Path)),
    responses((status = 200, description = "Its events; none if it had been sent", body = Events)),
)]
pub async fn send(
    State(app): State<App>,
    seated: Seated,
    Path((_, inject)): Path<(String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    carry_out(&app, seated, Command::SendInject { inject }, posted.key).await
}

/// Note that a recipient has done what an inject expects (its player, control, observer)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/injects/{inject}/respond", request_body = Option<Responding>,
    params(("id" = String, Path), ("inject" = String, Path)),
    responses((status = 200, description = "The event; none if it had responded", body = Events)),
)]
pub async fn respond(
    State(app): State<App>,
    seated: Seated,
    Path((_, inject)): Path<(String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    let Responding { organisation, text } = posted.json()?;
    let nobody = || match seated.must_see_everything() {
        Ok(()) => Problem::faulty(say!("refusal-who-responded"), []),
        Err(refused) => refused,
    };
    let organisation =
        organisation.or_else(|| seated.seat.organisation.clone()).ok_or_else(nobody)?;
    carry_out(&app, seated, Command::Respond { inject, organisation, text }, posted.key).await
}

/// Download an inject's attachment (any seat that it was sent to)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/injects/{inject}/attachment",
    params(("id" = String, Path), ("inject" = String, Path)),
    responses((status = 200, description = "The file", content_type = "application/octet-stream")),
)]
pub async fn attachment(
    State(app): State<App>,
    seated: Seated,
    Path((_, inject)): Path<(String, String)>,
) -> Result<Response, Problem> {
    live::look(&app, &seated.exercise, move |exercise| {
        let state = exercise.state();
        let known = state
            .scenario
            .inject(&inject)
            .filter(|index| seated.seat.has_seen_inject(*index, state));
        let planned = known.map(|index| &state.scenario.injects[index]);
        let file = planned.and_then(|own| Some((&own.cue.attachment, own.attachment.as_ref()?)));
        let none = || say!("refusal-no-attachment", inject = quoted(&inject));
        let (name, content) = file.ok_or_else(|| Problem::new(StatusCode::NOT_FOUND, none()))?;
        Ok(download(name, "application/octet-stream", content.to_vec()))
    })
    .await
}

/// The inject list as a workbook, with what has happened filled in (control, observer)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/injects.xlsx", operation_id = "export_injects",
    params(("id" = String, Path)),
    responses((status = 200, description = "It reads back as the same list", content_type = XLSX)),
)]
pub async fn export(State(app): State<App>, seated: Seated) -> Result<Response, Problem> {
    seated.must_see_everything()?;
    let situation = live::look(&app, &seated.exercise, |exercise| Ok(exercise.situation())).await?;
    let book = app.work(&seated.exercise, move || workbook::played(&situation)).await?;
    Ok(download("injects-played.xlsx", XLSX, book.map_err(Problem::internal)?))
}

/// Never shown in place: an uploaded page would run as one of ours.
fn download(path: &str, kind: &str, content: Vec<u8>) -> Response {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default().bytes();
    let escaped = name.map(|byte| match byte {
        b'.' | b'-' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => char::from(byte).to_string(),
        other => format!("%{other:02X}"),
    });
    let disposition = format!("attachment; filename*=UTF-8''{}", escaped.collect::<String>());
    ([(header::CONTENT_TYPE, kind.to_owned()), (header::CONTENT_DISPOSITION, disposition)], content)
        .into_response()
}
