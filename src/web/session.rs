//! A link's token becomes an HttpOnly cookie, and on each request the cookie becomes the token.
//!
//! A seat's pages are under `/exercises/{id}/as/{handle}/`, which is also its cookie's path, so one
//! browser can hold several seats. Routes never see that part of the address, nor any cookie.

use askama::Template;
use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderValue, StatusCode, Uri, header};
use axum::middleware::Next;
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use serde::Deserialize;
use serde_json::json;

use super::caller::{self, Playing};
use super::{App, Problem, Screen, Server, Token, pages, token};
use crate::language::Says;
use crate::language::say;

/// The start of a cookie's name.
const ORGANISERS: &str = "organiser-";
const HANDLE_DIGITS: usize = 10;
/// An exercise is prepared for months, and its improvement plan kept up for months more.
const KEPT_FOR_S: u32 = 400 * 86_400;

#[derive(Template)]
#[template(path = "entry.html", config = "src/askama.toml")]
struct Entry {
    /// Nothing while the link is being read.
    problem: Option<Problem>,
}

#[derive(Deserialize)]
struct Link {
    token: String,
    /// The exercise in the link's address.
    exercise: Option<String>,
}

/// An address as the browser has it, taken apart.
#[derive(Debug, Default, PartialEq)]
struct Address<'a> {
    /// Of a seat. Without one, the organiser is asking.
    handle: Option<&'a str>,
    /// The organisation that control plays.
    playing: Option<&'a str>,
    /// As the routes know it.
    path: String,
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/session", post(open))
        .route("/exercises/{id}", get(async || pages::page(&Entry { problem: None })))
}

async fn open(
    State(app): State<App>,
    headers: HeaderMap,
    body: axum::body::Bytes,
) -> Result<Response, Problem> {
    must_be_own_page(&headers)?;
    let Link { token, exercise } = super::idempotency::json(&body)?;
    let token = Token(token);
    let (name, path, page) = if token.hash() == app.organiser_hash {
        let exercise = exercise.filter(|id| id.bytes().all(|byte| byte.is_ascii_alphanumeric()));
        let page = exercise.map_or("/".to_owned(), |id| format!("/exercises/{id}/tracker"));
        (app.organisers_cookie(), "/".to_owned(), page)
    } else {
        let (exercise, seat) = caller::seat(&app, &token).await?;
        let handle = &token.hash()[..HANDLE_DIGITS];
        let path = format!("/exercises/{exercise}/as/{handle}/");
        (format!("seat-{handle}"), path.clone(), path + Screen::first(&seat).path())
    };
    let is_secure = headers.get("x-forwarded-proto").is_some_and(|scheme| scheme == "https");
    let secure = if is_secure { "; Secure" } else { "" };
    // In hex, since an organiser's own token may hold what a cookie cannot.
    let value = hex::encode(&token.0);
    let cookie = format!(
        "{name}={value}; Path={path}; Max-Age={KEPT_FOR_S}; HttpOnly; SameSite=Lax{secure}"
    );
    Ok(([(header::SET_COOKIE, cookie)], Json(json!({ "page": page }))).into_response())
}

impl Server {
    /// Cookies do not tell ports apart, and a demo may run beside a server.
    fn organisers_cookie(&self) -> String {
        format!("{ORGANISERS}{}", self.listening.port())
    }

    /// Behind a load balancer, it may have come from a server on another port.
    fn organisers_token<'a>(&self, headers: &'a HeaderMap) -> Option<&'a [u8]> {
        let is_ours = |value: &&[u8]| {
            hex::decode(value).is_ok_and(|token| token::digest(&[&token]) == self.organiser_hash)
        };
        let all = cookies(headers).filter(|(name, _)| name.starts_with(ORGANISERS.as_bytes()));
        all.map(|(_, value)| value).find(is_ours).or(cookie(headers, &self.organisers_cookie()))
    }
}

/// Stands in front of the routes.
pub async fn admit(State(app): State<App>, mut request: Request, next: Next) -> Response {
    let accepted = request.headers().get(header::ACCEPT).and_then(|kinds| kinds.to_str().ok());
    let is_page =
        request.method().is_safe() && accepted.is_some_and(|kinds| kinds.starts_with("text/html"));
    let mut response = match readdress(&app, &mut request) {
        Ok(()) => next.run(request).await,
        Err(problem) => problem.into_response(),
    };
    match response.extensions_mut().remove::<Problem>().filter(|_| is_page) {
        Some(problem) => {
            let page = Entry { problem: Some(problem) }.render().unwrap_or_default();
            (response.status(), Html(page)).into_response()
        }
        None => response,
    }
}

fn readdress(app: &Server, request: &mut Request) -> Result<(), Problem> {
    let uri = request.uri().clone();
    let Address { handle, playing, path } = Address::read(uri.path());
    let query = uri.query().map(|query| format!("?{query}")).unwrap_or_default();
    *request.uri_mut() = Uri::try_from(path + &query).unwrap_or_else(|_| uri.clone());
    if let Some(organisation) = playing {
        let id = percent_encoding::percent_decode_str(organisation).decode_utf8_lossy();
        request.extensions_mut().insert(Playing(id.into_owned()));
    }
    let kept = match handle {
        Some(handle) => cookie(request.headers(), &format!("seat-{handle}")),
        None => app.organisers_token(request.headers()),
    };
    let has_token = request.headers().contains_key(header::AUTHORIZATION);
    if let Some(token) = kept.and_then(bearer).filter(|_| !has_token) {
        if !request.method().is_safe() {
            must_be_own_page(request.headers())?;
        }
        request.headers_mut().insert(header::AUTHORIZATION, token);
    }
    Ok(())
}

pub fn cookie<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a [u8]> {
    cookies(headers).find(|(own, _)| *own == name.as_bytes()).map(|(_, value)| value)
}

/// Each a name and its value.
fn cookies(headers: &HeaderMap) -> impl Iterator<Item = (&[u8], &[u8])> {
    let lines = headers.get_all(header::COOKIE).iter().map(HeaderValue::as_bytes);
    lines.flat_map(|line| line.split(|byte| *byte == b';')).filter_map(|pair| {
        let mut parts = pair.trim_ascii().splitn(2, |byte| *byte == b'=');
        parts.next().zip(parts.next())
    })
}

fn bearer(cookie: &[u8]) -> Option<HeaderValue> {
    HeaderValue::from_bytes(&[b"Bearer ", &hex::decode(cookie).ok()?[..]].concat()).ok()
}

/// Browsers send `Sec-Fetch-Site` only over HTTPS and to this computer, and `Origin` always.
fn must_be_own_page(headers: &HeaderMap) -> Result<(), Problem> {
    let text = |name: &str| headers.get(name).and_then(|value| value.to_str().ok());
    let is_own =
        match (text("sec-fetch-site"), text("origin").and_then(|own| own.split_once("://"))) {
            (Some(site), _) => site == "same-origin",
            (None, Some((_, host))) => Some(host) == text("host"),
            (None, None) => false,
        };
    let why = say!("refusal-foreign-page");
    is_own.then_some(()).ok_or_else(|| Problem::new(StatusCode::FORBIDDEN, why))
}

impl<'a> Address<'a> {
    fn read(path: &'a str) -> Self {
        let Some((id, mut rest)) =
            path.strip_prefix("/exercises/").and_then(|rest| rest.split_once('/'))
        else {
            return Self { path: path.to_owned(), ..Self::default() };
        };
        let mut take = |word: &str| {
            let (value, after) = rest.strip_prefix(word)?.split_once('/')?;
            rest = after;
            Some(value)
        };
        let (handle, playing) = (take("as/"), take("for/"));
        let path = match rest.strip_prefix("api/") {
            Some(route) => format!("/api/v1/exercises/{id}/{route}"),
            None => format!("/exercises/{id}/{rest}"),
        };
        Self { handle, playing, path }
    }
}
