//! A whole exercise out of this server as one file, and into it.

use axum::Json;
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::Response;

use super::change::{Onward, Sent};
use super::files::attachment;
use super::{draft, refused, seat_links};
use crate::export::{self, Export, Kept};
use crate::scenario::id_for;
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem, id_and_salt, live, work};

pub async fn export(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
) -> Result<Response, Problem> {
    let exercise = match live::look(&app, &id, |exercise| Ok(exercise.clone())).await {
        // When nothing more can be stored, this is the way to another machine.
        Err(problem) if problem.is(StatusCode::SERVICE_UNAVAILABLE) => {
            live::as_last_stored(&app, &id).await.ok_or(problem)?
        }
        exercise => exercise?,
    };
    let stored = app.store.exercise(&id).await?.ok_or_else(|| live::no_exercise(&id))?;
    let stem = Some(id_for(&stored.name)).filter(|own| !own.is_empty()).unwrap_or(id.clone());
    let file = app.work(&id, move || export::write(&stored, exercise)).await?;
    Ok(attachment(&format!("{stem}.{}", export::ENDING), file.map_err(Problem::internal)?))
}

pub async fn import(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    posted: Posted,
) -> Sent {
    let export = app.work(work::ORGANISER, move || Export::read(&posted.body)).await?;
    let export = export.map_err(refused)?;
    live::to_the_end(async move {
        let _alone = app.alone("import").await?;
        let (state, (spare_id, salt)) = (export.exercise.state(), id_and_salt()?);
        let links = seat_links::fitted(&state.scenario, Vec::new(), &organiser, &salt);
        let is_over = state.clock.phase.is_over();
        let (Kept::New(id) | Kept::Already(id)) =
            export.keep(&app.store, (spare_id, salt), &links).await?;
        let go = if is_over { format!("/exercises/{id}/debrief") } else { draft::link(&id, "") };
        Ok(Json(Onward { go, revision: 0 }))
    })
    .await
}
