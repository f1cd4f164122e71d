//! The screens of an exercise in play. Each is one page, which fetches itself again as things happen.

mod control;
mod desk;
mod frame;
mod observer;
mod phone;
mod table_top;
mod tracker;
pub(super) mod view;
mod wall;

use axum::Router;
use axum::extract::State;
use axum::response::Response;
use axum::routing::{get, post};

pub use frame::{Frame, Screen};
pub use phone::PHONES_AT_ONCE;
pub use tracker::Scores;

use super::api::carry_out;
use super::caller::Seated;
use super::idempotency::Posted;
use super::{App, Problem};
use crate::exercise::{Command, Duty};

pub fn routes() -> Router<App> {
    Router::new()
        .route("/exercises/{id}/control", get(control::show))
        .route("/exercises/{id}/desk", get(desk::show))
        .route("/exercises/{id}/observer", get(observer::show))
        .route("/exercises/{id}/phone", get(phone::show))
        .route("/exercises/{id}/table-top", get(table_top::show))
        .route("/exercises/{id}/answers", post(table_top::answer))
        .route("/exercises/{id}/wall", get(wall::show))
        .route("/exercises/{id}/wall/map", get(wall::map))
        .route("/exercises/{id}/tracker", get(tracker::show))
        .route("/exercises/{id}/tracker/map", get(tracker::map))
        .route("/exercises/{id}/backdrop", get(tracker::backdrop))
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
