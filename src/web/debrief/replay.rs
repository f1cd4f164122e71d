//! The map, the chain and the score at any moment.

use std::sync::Arc;

use askama::Template;
use axum::Json;
use axum::extract::{Query, State};
use serde_json::Value;

use super::screen::{Asked, shown};
use super::study::Study;
use crate::exercise::Played;
use crate::input::Time;
use crate::input::text::quoted;
use crate::language::{Says, say};
use crate::report::map::{Layers, Legend, Picture};
use crate::report::{Block, Chain, Curves, Funnel, Scored, Table};
use crate::web::caller::Seated;
use crate::web::{App, Problem};

const MOST_LINES: usize = 8;

#[derive(Template)]
#[template(path = "debrief/replay.html", config = "src/askama.toml")]
struct Replay<'a> {
    scored: &'a Scored,
    /// The slider's place and its end, in whole seconds.
    at: f64,
    last: f64,
    time: String,
    has_map: bool,
    /// In place of the map, where the browser cannot draw one.
    picture: Option<Picture>,
    /// The alert whose way through the chain is shown.
    followed: Option<&'a Played>,
    chain: Chain,
    ratings: String,
    /// Each an entry's number, its time and its sentence, the latest first.
    lines: Vec<(u64, String, String)>,
}

pub async fn tab(study: &Study, asked: &Asked) -> Result<String, Problem> {
    let (scored, review) = (moment(study, asked).await?, study.review());
    let (state, now) = (&scored.situation.state, scored.situation.now);
    let calendar = state.scenario.calendar;
    let chosen = state.alert(asked.get("alert")).map(|own| &state.alerts[own]);
    let followed = chosen.or(state.alerts.last());
    let layers = Layers::new(&scored).filter(|_| !asked.get("picture").is_empty());
    let past = review.log.iter().rev().filter(|entry| entry.at_s <= now);
    let lines = past.filter_map(|entry| {
        Some((entry.seq, calendar.clock(entry.done_at()), review.sentence(entry)?))
    });
    let replay = Replay {
        scored: &scored,
        at: now.seconds().ceil(),
        last: study.exercise.now().seconds().ceil(),
        time: calendar.clock(now),
        has_map: Layers::new(&study.scored).is_some(),
        picture: layers.and_then(|layers| Picture::all(&layers).into_iter().next()),
        followed,
        chain: Chain::new(&scored, followed),
        ratings: shown(&review, vec![Block::Table(Table::objectives(&scored))])?,
        lines: lines.take(MOST_LINES).collect(),
    };
    Ok(replay.render()?)
}

pub async fn map(
    State(app): State<App>,
    seated: Seated,
    Query(query): Query<Vec<(String, String)>>,
) -> Result<Json<Option<Value>>, Problem> {
    let scored = moment(&Study::open(&app, &seated).await?, &Asked(query)).await?;
    app.work(&seated.exercise, move || Json(Layers::new(&scored).map(|layers| layers.live()))).await
}

/// The end, unless an earlier moment is asked for.
async fn moment(study: &Study, asked: &Asked) -> Result<Arc<Scored>, Problem> {
    let at = match asked.get("at") {
        "" => study.exercise.now(),
        written => {
            let why = || say!("debrief-no-moment", at = quoted(written));
            let seconds: u32 = written.parse().map_err(|_| Problem::faulty(why(), []))?;
            Time::from_seconds(seconds.into())
        }
    };
    if at >= study.exercise.now() {
        return Ok(Arc::clone(&study.scored));
    }
    study.variant(&format!("at {}", at.millis()), move |exercise| Ok(exercise.at(at)?)).await
}
