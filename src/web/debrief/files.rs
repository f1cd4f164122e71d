//! The report and the brief, as the exercise stands.

use axum::extract::State;
use axum::http::header;
use axum::response::{IntoResponse, Response};

use super::study::Study;
use crate::report::File;
use crate::web::caller::Seated;
use crate::web::{App, Problem};

pub async fn serve(
    State(app): State<App>,
    seated: Seated,
    file: File,
) -> Result<Response, Problem> {
    let study = Study::open(&app, &seated).await?.with_fixes().await?;
    let content = app
        .work(&seated.exercise, move || study.review().files(&[file]))
        .await?
        .map_err(Problem::internal)?;
    Ok(([(header::CONTENT_TYPE, file.media_type())], content.concat()).into_response())
}
