//! What lies under every map: the world's countries, and the tiles that the settings name.
//! None of it belongs to an exercise, so it needs no token.

use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::Path;

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use axum::{Json, Router};
use serde_json::{Value, json};

use super::{App, Problem, off_thread};
use crate::report::map::WORLD;

/// More than any tile or directory.
const LONGEST_RANGE: u64 = 16 << 20;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/basemap", get(describe))
        .route("/basemap/countries.json", get(countries))
        .route("/basemap/tiles.pmtiles", get(archive))
}

async fn describe(State(app): State<App>) -> Json<Value> {
    Json(app.settings.tiles.as_ref().map_or(json!({}), |tiles| {
        let file = tiles.file.as_ref().map(|_| "/basemap/tiles.pmtiles");
        json!({ "address": tiles.address, "file": file, "credit": tiles.credit })
    }))
}

async fn countries() -> impl IntoResponse {
    let kind = (header::CONTENT_TYPE, "application/json");
    ([kind, (header::CACHE_CONTROL, "max-age=86400")], WORLD)
}

async fn archive(State(app): State<App>, headers: HeaderMap) -> Result<Response, Problem> {
    let file = app.settings.tiles.as_ref().and_then(|tiles| tiles.file.clone());
    let missing = || Problem::new(StatusCode::NOT_FOUND, "the settings name no PMTiles file");
    let (file, asked) = (file.ok_or_else(missing)?, asked_range(&headers));
    let refusal = || {
        let detail = "ask for one range inside the file, of at most 16 MB: Range: bytes=0-16383";
        Problem::new(StatusCode::RANGE_NOT_SATISFIABLE, detail)
    };
    let asked = asked.filter(|asked| asked.end - asked.start <= LONGEST_RANGE);
    let asked = asked.ok_or_else(refusal)?;
    let first = asked.start;
    let (bytes, size) = off_thread(move || part(&file, asked)).await?.map_err(Problem::internal)?;
    let last = first + (bytes.len() as u64).checked_sub(1).ok_or_else(refusal)?;
    let range = [(header::CONTENT_RANGE, format!("bytes {first}-{last}/{size}"))];
    Ok((StatusCode::PARTIAL_CONTENT, range, bytes).into_response())
}

fn asked_range(headers: &HeaderMap) -> Option<Range<u64>> {
    let written = headers.get(header::RANGE)?.to_str().ok()?.strip_prefix("bytes=")?;
    let (first, last) = written.split_once('-')?;
    let range = first.parse().ok()?..last.parse::<u64>().ok()?.checked_add(1)?;
    (!range.is_empty()).then_some(range)
}

/// As much of the range as the file has, and the file's size.
fn part(path: &Path, range: Range<u64>) -> std::io::Result<(Vec<u8>, u64)> {
    let (mut file, mut bytes) = (std::fs::File::open(path)?, Vec::new());
    let size = file.metadata()?.len();
    file.seek(SeekFrom::Start(range.start.min(size)))?;
    file.take(range.end - range.start).read_to_end(&mut bytes)?;
    Ok((bytes, size))
}
