//! The document pack: its page, each document, and all of them in a zip.

use askama::Template;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{Html, Response};

use super::draft::{self, Draft};
use super::files::attachment;
use super::seats::Room;
use super::{address, seat_links};
use crate::input::Files;
use crate::input::text::quoted;
use crate::language::{Says, say};
use crate::report::pack::{Ending, ITEMS, Pack};
use crate::web::caller::Organiser;
use crate::web::{App, Problem};

pub const PAGE: &str = "pack";
const WHOLE: &str = "pack.zip";

#[derive(Template)]
#[template(path = "setup/pack.html", config = "src/askama.toml")]
struct PackPage<'a> {
    draft: &'a Draft,
    page: &'a str,
    room: Room,
}

pub async fn show(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
    headers: HeaderMap,
) -> Result<Html<String>, Problem> {
    let room = Room::new(&app, &headers).await?;
    draft::page(&app, id, |draft| Ok(PackPage { draft, page: PAGE, room }.render()?)).await
}

/// With the injects as they stand, so with those that control has changed or added in play.
pub async fn file(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    Path((id, name)): Path<(String, String)>,
    headers: HeaderMap,
) -> Result<Response, Problem> {
    let (scenario, _) = seat_links::shown(&app, &id, &organiser).await?;
    let origin = address::for_room(&app, &headers).await?;
    let links = seat_links::urls(&app.store, &id, &scenario, &organiser, &origin).await?;
    app.work(&id.clone(), move || {
        let pack = Pack { scenario: &scenario, links: &links };
        if name == WHOLE {
            let files = pack.files().map_err(Problem::internal)?.into_iter().collect();
            return Ok(attachment(WHOLE, Files::zip(&files).map_err(Problem::internal)?));
        }
        let mut all = ITEMS.iter().flat_map(|item| Ending::ALL.map(|ending| (item, ending)));
        let (item, ending) =
            all.find(|(item, ending)| item.file(&scenario.plan, *ending) == name).ok_or_else(
                || Problem::new(StatusCode::NOT_FOUND, say!("pack-no-such", name = quoted(&name))),
            )?;
        Ok(super::files::document(&name, pack.write(item, ending).map_err(Problem::internal)?))
    })
    .await?
}
