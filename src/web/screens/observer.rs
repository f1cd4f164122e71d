//! The Observer's screen: what should happen, in order, with one tap to say that it has.

use askama::Template;
use axum::extract::{Query, State};
use axum::response::Html;
use serde::Deserialize;

use super::view::{Lines, View};
use super::{Frame, Screen};
use crate::exercise::{Duty, Entry, Event, Expected, Rating};
use crate::input::Time;
use crate::language::Says;
use crate::language::say;
use crate::web::caller::Seated;
use crate::web::{App, Problem, live, pages};

const MOST_ROWS: usize = 150;

#[derive(Deserialize)]
pub struct Wanted {
    /// The one that the observer sits with.
    #[serde(default)]
    organisation: String,
}

#[derive(Template)]
#[template(path = "screens/observer.html", config = "src/askama.toml")]
struct Observer<'a> {
    frame: Frame,
    view: View<'a>,
    watched: String,
    rows: Vec<Row<'a>>,
    left_out: usize,
    notes: Lines,
}

struct Row<'a> {
    expected: Expected,
    organisation: usize,
    action: String,
    /// What calls for it.
    cause: String,
    /// When that came or will come.
    at: Option<Time>,
    due: Option<Time>,
    /// By the organisation's own account, or the simulation's.
    done: Option<Time>,
    /// The earliest first.
    observations: Vec<&'a Entry>,
}

pub async fn show(
    State(app): State<App>,
    seated: Seated,
    Query(wanted): Query<Wanted>,
) -> Result<Html<String>, Problem> {
    seated.seat.must(Duty::Staff)?;
    live::look(&app, &seated.exercise.clone(), move |exercise| {
        let view = View::new(exercise, &seated.seat);
        let mut rows = rows(view, view.scenario.organisation(&wanted.organisation));
        let left_out = rows.len().saturating_sub(MOST_ROWS);
        let past = rows.partition_point(|row| row.at.is_some_and(|at| at <= view.now));
        rows.drain(..past.saturating_sub(MOST_ROWS / 2).min(left_out));
        rows.truncate(MOST_ROWS);
        for entry in view.entries() {
            let Event::Observed { expected: Some(expected), .. } = &entry.event else { continue };
            let row = rows.iter_mut().find(|row| row.expected == *expected);
            row.into_iter().for_each(|row| row.observations.push(entry));
        }
        let is_note = |entry: &Entry| matches!(entry.event, Event::Observed { expected: None, .. });
        pages::page(&Observer {
            frame: Frame::new(exercise, &seated, Screen::Observer),
            view,
            watched: wanted.organisation,
            rows,
            left_out,
            notes: view.lines(say!("observer-notes"), String::new(), is_note),
        })
    })
    .await
}

/// What is still to come is there too, so that it can be stamped without a connection.
fn rows(view: View<'_>, watched: Option<usize>) -> Vec<Row<'_>> {
    let (state, scenario, mut rows) = (view.state, view.scenario, Vec::new());
    let all = scenario.organisations.iter().enumerate();
    for (own, planned) in all.filter(|(own, _)| watched.is_none_or(|watched| watched == *own)) {
        let organisation = || planned.id.clone();
        let mut add = |expected, action, cause, [at, due, done]: [Option<Time>; 3]| {
            rows.push(Row {
                expected,
                organisation: own,
                action,
                cause,
                at,
                due,
                done,
                observations: Vec::new(),
            });
        };
        for (index, (inject, sending)) in scenario.injects.iter().zip(&state.injects).enumerate() {
            if !inject.to.contains(&own)
                || !inject.awaits_response(&scenario.injects)
                || sending.skipped
                || sending.not_needed
            {
                continue;
            }
            let (cue, at) = (&inject.cue, sending.sent.or(state.coming(index)));
            let response = sending.responses.iter().find(|response| response.organisation == own);
            add(
                Expected::Inject { inject: cue.id.clone(), organisation: organisation() },
                if cue.expected.is_empty() { &cue.title } else { &cue.expected }.clone(),
                say!("observer-inject", number = cue.id, title = cue.title),
                [at, at.and_then(|at| cue.due(at)), response.map(|response| response.at)],
            );
        }
        for played in state.alerts.iter().filter(|played| {
            played.handling[own].from.is_some()
                || played.inject.is_none_or(|inject| {
                    !scenario.injects[inject].awaits_response(&scenario.injects)
                })
        }) {
            let handling = &played.handling[own];
            if handling.received.is_some() {
                add(
                    Expected::Alert { alert: played.id.clone(), organisation: organisation() },
                    say!("screen-owed-steps", alert = played.name()),
                    played.headline().to_owned(),
                    [handling.received, None, handling.acted],
                );
            }
        }
        for (early, call) in planned.early_actions.iter().zip(&state.desks[own].calls) {
            add(
                Expected::EarlyAction { action: early.id.clone(), organisation: organisation() },
                early.action.clone(),
                say!("observer-early-action", level = super::view::level(&early.level)),
                [call.called, call.due.filter(|_| call.called_off.is_none()), call.done],
            );
        }
    }
    rows.sort_by_key(|row| (row.at.is_none(), row.at));
    rows
}

impl Row<'_> {
    fn json(&self) -> String {
        serde_json::to_string(&self.expected).unwrap_or_default()
    }

    /// For the ids of its elements.
    fn key(&self) -> String {
        crate::web::token::digest(&[self.json().as_bytes()])[..12].to_owned()
    }

    fn stamped(&self) -> Option<Time> {
        let stamps = self
            .observations
            .iter()
            .filter(|entry| matches!(entry.event, Event::Observed { done: true, .. }));
        stamps.map(|entry| entry.done_at()).min()
    }

    fn remarks(&self) -> Vec<(Option<Rating>, &str)> {
        let remarks = self.observations.iter().filter_map(|entry| match &entry.event {
            Event::Observed { rating, note, .. } => Some((*rating, note.as_str())),
            _ => None,
        });
        remarks.filter(|(rating, note)| rating.is_some() || !note.is_empty()).collect()
    }
}
