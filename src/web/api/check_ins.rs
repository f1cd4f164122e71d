//! Drill participants' phones.

use axum::extract::State;
use axum::response::Response;
use serde::Deserialize;
use utoipa::ToSchema;

use super::{Events, carry_out};
use crate::exercise::{CheckIn, Command, Duty};
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct CheckingIn {
    /// Up to 64 bytes that the phone has made up, and keeps. Never a person's name.
    participant: String,
    /// Its position among the scenario's places, from 0.
    place: usize,
    step: CheckIn,
    /// The alert that was seen or followed.
    alert: Option<String>,
}

/// Join the drill at a place, or say that an alert was seen or followed (phone)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/check-ins", params(("id" = String, Path)), request_body = CheckingIn,
    responses((status = 200, description = "The event; none if it was known", body = Events)),
)]
pub async fn check_in(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::CheckIn)?;
    let CheckingIn { participant, place, step, alert } = posted.json()?;
    carry_out(&app, seated, Command::CheckIn { participant, place, step, alert }, posted.key).await
}
