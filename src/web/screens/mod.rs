//! The screens of an exercise in play. Each is one page, which fetches itself again as things happen.

mod frame;

use axum::Router;
use axum::extract::State;
use axum::response::Response;
use axum::routing::post;

pub use frame::{Frame, Screen};

use super::api::carry_out;
use super::caller::Seated;
use super::idempotency::Posted;
use super::{App, Problem};
use crate::exercise::{Command, Duty};

pub fn routes() -> Router<App> {
    Router::new()
        .route("/exercises/{id}/directions", post(direct))
        .route("/exercises/{id}/records", post(record))
}

async fn direct(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Direct)?;
    carry_out(&app, seated, Command::Direct(posted.json()?), posted.key).await
}

async fn record(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Logbook)?;
    carry_out(&app, seated, Command::Record(posted.json()?), posted.key).await
}
