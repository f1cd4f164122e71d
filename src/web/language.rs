//! Which language a request is answered in.

use std::collections::BTreeMap;

use axum::Router;
use axum::extract::{Path, Request};
use axum::http::{HeaderMap, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use axum::routing::get;

use super::{App, Problem, session};
use crate::language::Language;

pub fn routes() -> Router<App> {
    Router::new().route("/languages/{tag}", get(messages))
}

/// Stands in front of the routes. Programs that call the API are answered in English.
pub async fn choose(request: Request, next: Next) -> Response {
    let is_a_program = request.uri().path().starts_with("/api/");
    let chosen = if is_a_program { None } else { asked(&request) };
    chosen.unwrap_or_else(Language::english).speak_during(next.run(request)).await
}

/// The address goes first, for documents. A seat's cookie comes before the whole server's.
fn asked(request: &Request) -> Option<Language> {
    let mut query = request.uri().query().unwrap_or_default().split('&');
    let in_address = query.find_map(|pair| Language::find(pair.strip_prefix("lang=")?));
    let cookie = session::cookie(request.headers(), "language");
    let chosen = cookie.and_then(|tag| Language::find(str::from_utf8(tag).ok()?));
    in_address.or(chosen).or_else(|| accepted(request.headers()).find_map(Language::find))
}

/// The browser's own languages, which it lists in the order of liking.
pub fn accepted(headers: &HeaderMap) -> impl Iterator<Item = &str> {
    let all = headers.get(header::ACCEPT_LANGUAGE).and_then(|all| all.to_str().ok());
    all.into_iter().flat_map(|all| all.split(',')).filter_map(|own| own.trim().split(';').next())
}

/// A script, so that the messages are there before any of the page's own code runs.
async fn messages(Path(tag): Path<String>) -> Result<Response, Problem> {
    let language: Language =
        tag.parse().map_err(|why: String| Problem::new(StatusCode::NOT_FOUND, why))?;
    let all = serde_json::to_string(&language.browser_messages().collect::<BTreeMap<_, _>>())?;
    let script = format!("globalThis.MESSAGES = {all};");
    Ok(([(header::CONTENT_TYPE, "text/javascript; charset=utf-8")], script).into_response())
}
