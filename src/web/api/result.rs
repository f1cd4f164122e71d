//! The result so far.

use axum::Json;
use axum::extract::State;

use crate::score::Score;
use crate::web::caller::Seated;
use crate::web::{App, Problem, live};

/// The result at the clock's time (control, observer)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/result", params(("id" = String, Path)),
    responses((status = 200, description = "As `run --json` gives it", body = Score)),
)]
pub async fn result(State(app): State<App>, seated: Seated) -> Result<Json<Score>, Problem> {
    seated.must_see_everything()?;
    let situation = live::look(&app, &seated.exercise, |exercise| Ok(exercise.situation())).await?;
    app.score(&seated.exercise, situation, |scored| Json(scored.score)).await
}
