//! The issued alerts as Atom and RSS feeds: for a seat, and for aggregators, which have no token.

use std::sync::Arc;

use askama::Template;
use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use chrono::{DateTime, FixedOffset, SecondsFormat};

use crate::cap::mark;
use crate::exercise::{Exercise, Played, Seat};
use crate::gateway::Notice;
use crate::input::Time;
use crate::input::text::printable;
use crate::web::caller::Seated;
use crate::web::{App, Problem, live};

const ATOM: &str = "application/atom+xml; charset=utf-8";
const RSS: &str = "application/rss+xml; charset=utf-8";
/// It knows what the public does.
const ANYONE: Seat = Seat::WALL;

#[derive(Template)]
#[template(path = "feed.xml", config = "src/askama.toml")]
struct Atom<'a> {
    feed: Feed<'a>,
}

#[derive(Template)]
#[template(path = "rss.xml", config = "src/askama.toml")]
struct Rss<'a> {
    feed: Feed<'a>,
}

struct Feed<'a> {
    id: &'a str,
    title: String,
    /// Where an open feed and its files are. A seat's feed has the alerts inside it.
    folder: Option<String>,
    updated: Date,
    items: Vec<Item<'a>>,
}

struct Item<'a> {
    played: &'a Played,
    issued: Date,
    address: String,
    summary: String,
    /// Without its declaration.
    xml: String,
}

struct Date(DateTime<FixedOffset>);

impl Date {
    fn atom(&self) -> String {
        self.0.to_rfc3339_opts(SecondsFormat::Secs, true)
    }
}

impl<'a> Feed<'a> {
    fn new(exercise: &'a Exercise, seat: &Seat, folder: Option<String>) -> Self {
        let (alerts, scenario) = (&exercise.state().alerts, &exercise.state().scenario);
        let date = |time: Time| Date(scenario.calendar.date(time).fixed_offset());
        let known = || alerts.iter().rev().filter(|played| seat.may_read(played, scenario));
        let items = known().filter_map(|played| {
            let (issued, xml) = (date(played.issued?), played.outgoing_xml()?);
            let address = match &folder {
                Some(folder) => format!("{folder}/{}.xml", played.id),
                None => format!("alerts/{}", played.id),
            };
            let xml = xml.split_once("?>")?.1.trim().to_owned();
            Some(Item { played, issued, address, summary: Notice::wording(played), xml })
        });
        Self {
            id: exercise.id(),
            title: mark::marked(&printable(&scenario.name), "en"),
            updated: date(known().filter_map(|played| played.issued).max().unwrap_or_default()),
            items: items.collect(),
            folder,
        }
    }
}

/// The issued alerts, the newest first, each with its CAP inside (any seat)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/feed.xml", params(("id" = String, Path)),
    responses((status = 200, description = "Atom", body = String, content_type = "application/atom+xml")),
)]
pub async fn feed(State(app): State<App>, seated: Seated) -> Result<Response, Problem> {
    let xml = live::look(&app, &seated.exercise, move |exercise| {
        Ok(Atom { feed: Feed::new(exercise, &seated.seat, None) }.render()?)
    });
    Ok(([(header::CONTENT_TYPE, ATOM)], xml.await?).into_response())
}

/// The issued public alerts, for aggregators (no token)
///
/// Only where the server's settings have `open_feeds = true`. Each entry links to its CAP file,
/// which is signed if the server has a key.
#[utoipa::path(
    get, path = "/api/v1/feeds/{id}/{file}", operation_id = "open_feed", security(()),
    params(
        ("id" = String, Path, description = "The exercise"),
        ("file" = String, Path, description = "`atom.xml`, `rss.xml`, or an alert's id and `.xml`"),
    ),
    responses((status = 200, description = "The feed or the alert", content(
        (String = "application/atom+xml"), (String = "application/rss+xml"), (String = "application/cap+xml"),
    ))),
)]
pub async fn open(
    State(app): State<App>,
    Path((id, file)): Path<(String, String)>,
) -> Result<Response, Problem> {
    let missing = |why: &str| Problem::new(StatusCode::NOT_FOUND, why);
    if !app.settings.open_feeds {
        return Err(missing(
            "the feeds are not open: put open_feeds = true in the server's settings",
        ));
    }
    // Anyone may ask, so a made-up id must not take up memory.
    if !app.store.has_exercise(&id).await? {
        return Err(live::no_exercise(&id));
    }
    let server = Arc::clone(&app);
    let found = live::look(&app, &id, move |exercise| {
        let state = exercise.state();
        let feed = || Feed::new(exercise, &ANYONE, Some(server.settings.feeds_url(exercise.id())));
        match file.as_str() {
            "atom.xml" => Ok((ATOM, Atom { feed: feed() }.render()?)),
            "rss.xml" => Ok((RSS, Rss { feed: feed() }.render()?)),
            file => {
                let played = file.strip_suffix(".xml").and_then(|alert| state.alert(alert));
                let played = played.map(|index| &state.alerts[index]);
                let played = played.filter(|played| ANYONE.may_read(played, &state.scenario));
                let played = played.ok_or_else(|| {
                    missing("ask for atom.xml, rss.xml, or a file that they link to")
                })?;
                Ok((
                    "application/cap+xml",
                    server.settings.cap_file(played).map_err(Problem::internal)?,
                ))
            }
        }
    });
    let (kind, xml) = found.await?;
    Ok(([(header::CONTENT_TYPE, kind), (header::ACCESS_CONTROL_ALLOW_ORIGIN, "*")], xml)
        .into_response())
}
