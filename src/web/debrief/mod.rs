//! The debrief, its forms and its reports.

mod compare;
mod files;
mod forms;
mod replay;
mod screen;
mod study;
mod what_if;
mod writing;

use axum::Router;
use axum::routing::{get, post};

pub use study::Studies;

use super::App;
use crate::report::File;

pub fn routes() -> Router<App> {
    let file = |file: File| get(move |app, seated| files::serve(app, seated, file));
    Router::new()
        .route("/exercises/{id}/forms", get(forms::screen).post(forms::answer))
        .route("/exercises/{id}/evaluations", post(forms::evaluate))
        .route("/exercises/{id}/debrief", get(screen::show))
        .route("/exercises/{id}/debrief/map", get(replay::map))
        .route("/exercises/{id}/report.html", file(File::ReportPage))
        .route("/exercises/{id}/report.docx", file(File::ReportWord))
        .route("/exercises/{id}/results.xlsx", file(File::Workbook))
        .route("/exercises/{id}/brief.html", file(File::BriefPage))
        .route("/exercises/{id}/brief.docx", file(File::BriefWord))
}
