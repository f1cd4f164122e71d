//! Home, and setting an exercise up.

use axum::Router;

use super::App;

pub fn routes() -> Router<App> {
    Router::new()
}
