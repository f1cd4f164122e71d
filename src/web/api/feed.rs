//! The issued alerts as an Atom feed.

use askama::Template;
use axum::extract::State;
use axum::http::header;
use axum::response::{IntoResponse, Response};
use chrono::SecondsFormat;

use crate::exercise::Played;
use crate::input::Time;
use crate::input::text::printable;
use crate::web::caller::Seated;
use crate::web::{App, Problem, live};

#[derive(Template)]
#[template(path = "feed.xml", config = "src/askama.toml")]
struct Feed<'a> {
    id: &'a str,
    name: String,
    updated: String,
    items: Vec<Item<'a>>,
}

struct Item<'a> {
    played: &'a Played,
    issued: String,
    /// Without its declaration.
    xml: String,
}

/// The issued alerts, the newest first, each with its CAP inside (any seat)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/feed.xml", params(("id" = String, Path)),
    responses((status = 200, description = "Atom", body = String, content_type = "application/atom+xml")),
)]
pub async fn feed(State(app): State<App>, seated: Seated) -> Result<Response, Problem> {
    let xml = live::look(&app, &seated.exercise, move |exercise| {
        let (alerts, scenario) = (&exercise.state().alerts, &exercise.state().scenario);
        let date =
            |time: Time| scenario.calendar.date(time).to_rfc3339_opts(SecondsFormat::Secs, true);
        let known = alerts.iter().rev().filter(|played| seated.seat.may_read(played, scenario));
        let items = known.filter_map(|played| {
            let (issued, xml) = (date(played.issued?), played.outgoing_xml()?);
            Some(Item { played, issued, xml: xml.split_once("?>")?.1.trim().to_owned() })
        });
        let updated =
            date(alerts.iter().filter_map(|played| played.issued).max().unwrap_or_default());
        Ok(Feed {
            id: exercise.id(),
            name: printable(&scenario.name),
            updated,
            items: items.collect(),
        }
        .render()?)
    });
    Ok(([(header::CONTENT_TYPE, "application/atom+xml; charset=utf-8")], xml.await?)
        .into_response())
}
