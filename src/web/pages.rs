//! The files that pages load.

use askama::Template;
use axum::Router;
use axum::extract::Path;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::get;
use rust_embed::Embed;

use super::{App, Problem};
use crate::report::{DOCUMENT_STYLE, STYLE};

#[derive(Embed)]
#[folder = "src/web/browser"]
struct Browser;

#[derive(Embed)]
#[folder = "$OUT_DIR/libraries"]
struct Libraries;

pub fn routes() -> Router<App> {
    let css =
        |style: &'static str| get(async move || ([(header::CONTENT_TYPE, "text/css")], style));
    Router::new()
        .route("/assets/style.css", css(STYLE))
        .route("/assets/document.css", css(DOCUMENT_STYLE))
        .route("/assets/{*file}", get(browser))
        .route("/libraries/{file}", get(asset::<Libraries>))
}

pub fn page(template: &impl Template) -> Result<Html<String>, Problem> {
    Ok(Html(template.render()?))
}

/// A debug build can serve the browser's files from disk, to try a change without building.
async fn browser(Path(name): Path<String>, headers: HeaderMap) -> Response {
    let folder = std::env::var_os("WARNCHAIN_BROWSER_DIR").filter(|_| cfg!(debug_assertions));
    let is_inside = !name.contains("..") && !name.contains([':', '\\']) && !name.starts_with('/');
    let path = folder.filter(|_| is_inside).map(|folder| std::path::Path::new(&folder).join(&name));
    match path.and_then(|path| std::fs::read(path).ok()) {
        Some(content) => {
            let kind = if name.ends_with(".css") { "text/css" } else { "text/javascript" };
            ([(header::CONTENT_TYPE, kind)], content).into_response()
        }
        None => asset::<Browser>(Path(name), headers).await,
    }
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
