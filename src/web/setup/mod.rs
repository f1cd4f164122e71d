//! Home, and setting an exercise up. The scenario's files are the one truth: each form changes
//! them, and each page reads them again.

pub mod address;
mod alerts;
mod carrying;
mod change;
mod checking;
mod checklist;
mod controls;
mod document;
mod draft;
mod fields;
mod files;
mod folder;
mod history;
mod home;
mod inject_form;
mod injects;
mod labels;
mod layers;
mod listing;
mod lists;
mod map;
mod moving;
mod notes;
mod overview;
mod pack;
mod programme;
mod reading;
mod saving;
pub mod seat_links;
mod seats;
mod sections;
mod starting;
mod summary;
mod tabs;
mod transfer;
mod values;
mod wording;
mod zones;

use axum::Router;
use axum::routing::{get, post};

pub use address::is_local;
pub use checking::LastCheck;
pub use programme::Records;
pub use seat_links::phone_link;

use super::{App, Problem};
use crate::input::Fault;
use crate::language::say;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/setup/zip", post(starting::from_zip))
        .route("/setup/import", post(transfer::import))
        .route("/setup/{id}/files", get(files::list).post(files::upload))
        .route("/setup/{id}/alert", post(alerts::keep))
        .route("/", get(home::show))
        .route("/setup", post(starting::start))
        .route("/setup/{id}", get(overview::show))
        .route("/setup/{id}/archive", post(home::archive))
        .route("/setup/{id}/keys/{path}", get(sections::show).post(saving::save))
        .route("/setup/{id}/lists/{list}", get(lists::show))
        .route("/setup/{id}/lists/{list}/{row}", get(lists::show_row).post(lists::save_row))
        .route("/setup/{id}/reading/{list}", get(reading::show).post(reading::save))
        .route("/setup/{id}/recipients", post(injects::adopt_strangers))
        .route("/setup/{id}/compose", get(alerts::compose))
        .route("/setup/{id}/ground", get(alerts::ground).post(alerts::check))
        .route("/setup/{id}/file", get(files::show).post(files::save))
        .route("/setup/{id}/download", get(files::download))
        .route("/setup/{id}/history", get(history::show).post(history::go_back))
        .route("/setup/{id}/rehearsal", get(overview::rehearse))
        .route("/setup/{id}/report", get(overview::report))
        .route("/setup/{id}/seats", get(seats::show).post(seats::change))
        .route("/setup/{id}/cards", get(seats::cards))
        .route("/setup/{id}/checklist", get(checklist::show).post(checklist::save))
        .route("/setup/{id}/pack", get(pack::show))
        .route("/setup/{id}/pack/{file}", get(pack::file))
        .route("/setup/{id}/export", get(transfer::export))
        .route("/programme", get(programme::show).post(programme::change))
        .route("/programme/next", post(carrying::carry))
        .route("/programme/{file}", get(programme::file))
}

/// What was entered cannot be taken at all.
fn refusal(cause: impl Into<String>) -> Problem {
    Problem::faulty(cause, [])
}

fn refused(Fault { message, mend }: Fault) -> Problem {
    refusal(say!("setup-fault", message, mend))
}

/// A text as the value in an address's query.
fn encoded(text: &str) -> String {
    percent_encoding::utf8_percent_encode(text, percent_encoding::NON_ALPHANUMERIC).to_string()
}
