//! What has gone to real destinations.

use axum::Json;
use axum::extract::State;
use axum::http::StatusCode;

use crate::exercise::Role;
use crate::language::say;
use crate::web::caller::Seated;
use crate::web::delivery::standing::Deliveries;
use crate::web::{App, Problem};

/// See what has reached real destinations, and what has not (control, observer)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/deliveries", operation_id = "list_deliveries", params(("id" = String, Path)),
    responses((status = 200, description = "As they stand", body = Deliveries)),
)]
pub async fn list(State(app): State<App>, seated: Seated) -> Result<Json<Deliveries>, Problem> {
    seated.must_see_everything()?;
    Ok(Json(Deliveries::of(&app, &seated.exercise).await?))
}

/// Try at once all that waits or has failed (control)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/deliveries/retry", operation_id = "retry_deliveries", params(("id" = String, Path)),
    responses((status = 200, description = "As they stand, perhaps before the attempts", body = Deliveries)),
)]
pub async fn retry(State(app): State<App>, seated: Seated) -> Result<Json<Deliveries>, Problem> {
    if seated.seat.role != Role::Control {
        return Err(Problem::new(StatusCode::FORBIDDEN, say!("refusal-only-retry")));
    }
    Deliveries::retry(&app, &seated.exercise).await?;
    Ok(Json(Deliveries::of(&app, &seated.exercise).await?))
}
