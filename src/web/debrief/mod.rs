//! The debrief, its forms and its reports.

use axum::Router;

use super::App;

pub fn routes() -> Router<App> {
    Router::new()
}

/// The routes that are part of the API.
pub fn api() -> utoipa_axum::router::OpenApiRouter<App> {
    utoipa_axum::router::OpenApiRouter::new()
}
