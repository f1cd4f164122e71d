//! Taking an organisation's seat, and its early actions.

use axum::extract::{Path, State};
use axum::response::Response;

use super::{Events, carry_out};
use crate::exercise::Command;
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

/// Take an organisation's seat (its player, control)
///
/// From now on it receives alerts, and does nothing by itself.
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/organisations/{organisation}/take",
    params(("id" = String, Path), ("organisation" = String, Path)),
    responses((status = 200, description = "The event; none if it was taken", body = Events)),
)]
pub async fn take(
    State(app): State<App>,
    seated: Seated,
    Path((_, organisation)): Path<(String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    carry_out(&app, seated, Command::Take { organisation }, posted.key).await
}

/// Hand a seat back to the simulation (its player, control)
///
/// What is overdue and still in force is done at once.
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/organisations/{organisation}/hand-back",
    params(("id" = String, Path), ("organisation" = String, Path)),
    responses((status = 200, description = "The event; none if it was simulated", body = Events)),
)]
pub async fn hand_back(
    State(app): State<App>,
    seated: Seated,
    Path((_, organisation)): Path<(String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    carry_out(&app, seated, Command::HandBack { organisation }, posted.key).await
}

/// Tick an early action off (its organisation's player, control)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/organisations/{organisation}/early-actions/{action}/done",
    params(("id" = String, Path), ("organisation" = String, Path), ("action" = String, Path)),
    responses((status = 200, description = "The event; none if it was done", body = Events)),
)]
pub async fn early_action_done(
    State(app): State<App>,
    seated: Seated,
    Path((_, organisation, action)): Path<(String, String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    carry_out(&app, seated, Command::CompleteEarlyAction { organisation, action }, posted.key).await
}
