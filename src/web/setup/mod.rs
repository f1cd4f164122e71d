//! Home, and setting an exercise up.

pub mod address;
pub mod seat_links;

use axum::Router;

pub use address::is_local;
pub use seat_links::{phone_link, qr};

use super::App;

pub fn routes() -> Router<App> {
    Router::new()
}
