//! Control's clock.

use axum::extract::State;
use axum::response::Response;

use super::{Events, carry_out};
use crate::exercise::{ClockAction, Command, Duty};
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

/// Start, hold, resume, speed up, jump, catch up, end or abort (control)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/clock", operation_id = "clock", params(("id" = String, Path)),
    request_body = ClockAction,
    responses((status = 200, description = "The clock's event", body = Events)),
)]
pub async fn work(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Clock)?;
    carry_out(&app, seated, Command::Clock(posted.json()?), posted.key).await
}
