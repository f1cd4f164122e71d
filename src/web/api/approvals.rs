//! The second person's word on a submitted alert.

use axum::extract::{Path, State};
use axum::response::Response;
use serde::Deserialize;
use utoipa::ToSchema;

use super::{Events, carry_out};
use crate::exercise::{Command, Duty};
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct SendingBack {
    /// What the author should change.
    #[serde(default)]
    reason: String,
}

/// Approve a submitted alert, which issues it (a colleague of its author, the deputy, control)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/submissions/{submission}/approve",
    params(("id" = String, Path), ("submission" = String, Path)),
    responses((status = 200, description = "The approval and the alert's first steps", body = Events)),
)]
pub async fn approve(
    State(app): State<App>,
    seated: Seated,
    Path((_, submission)): Path<(String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    carry_out(&app, seated, Command::Approve { submission }, posted.key).await
}

/// Send a submitted alert back to its author (a colleague, the deputy, control)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/submissions/{submission}/send-back", request_body = SendingBack,
    params(("id" = String, Path), ("submission" = String, Path)),
    responses((status = 200, description = "The event", body = Events)),
)]
pub async fn send_back(
    State(app): State<App>,
    seated: Seated,
    Path((_, submission)): Path<(String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Play)?;
    let SendingBack { reason } = posted.json()?;
    carry_out(&app, seated, Command::SendBack { submission, reason }, posted.key).await
}
