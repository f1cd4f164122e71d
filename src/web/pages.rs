//! The pages and the files that they load. None holds a secret: a link's token stays in the
//! browser, which sends it with each request for data.

use askama::Template;
use axum::Router;
use axum::extract::Path;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::get;
use rust_embed::Embed;

use super::{App, Problem};
use crate::report::STYLE;
use crate::scenario::example;

#[derive(Embed)]
#[folder = "src/web/browser"]
struct Browser;

#[derive(Embed)]
#[folder = "$OUT_DIR/libraries"]
struct Libraries;

#[derive(Template)]
#[template(path = "home.html", config = "src/askama.toml")]
struct Home {
    examples: Vec<String>,
}

#[derive(Template)]
#[template(path = "tracker.html", config = "src/askama.toml")]
struct Tracker;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/", get(async || page(&Home { examples: example::names().into_iter().collect() })))
        .route("/exercises/{id}", get(async || page(&Tracker)))
        .route("/assets/style.css", get(async || ([(header::CONTENT_TYPE, "text/css")], STYLE)))
        .route("/assets/{file}", get(asset::<Browser>))
        .route("/libraries/{file}", get(asset::<Libraries>))
}

fn page(template: &impl Template) -> Result<Html<String>, Problem> {
    Ok(Html(template.render()?))
}

async fn asset<Folder: Embed>(Path(name): Path<String>, headers: HeaderMap) -> Response {
    let Some(file) = Folder::get(&name) else { return StatusCode::NOT_FOUND.into_response() };
    let tag = format!("\"{}\"", hex::encode(&file.metadata.sha256_hash()[..12]));
    if headers.get(header::IF_NONE_MATCH).is_some_and(|held| *held == tag) {
        return (StatusCode::NOT_MODIFIED, [(header::CACHE_CONTROL, "no-cache")]).into_response();
    }
    let kind = file.metadata.mimetype().to_owned();
    let headers = [
        (header::CONTENT_TYPE, kind),
        (header::ETAG, tag),
        (header::CACHE_CONTROL, "no-cache".to_owned()),
    ];
    (headers, file.data).into_response()
}
