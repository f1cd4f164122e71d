//! Following an alert that is in play: its Cancel or all-clear in one step.

use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::json;

use super::files::refusal;
use super::setting::Setting;
use crate::cap::Alert;
use crate::cap::compose::{Basis, Draft, Ground, Step, Text, compose};
use crate::exercise::{self, Command, Duty, Entry, Event, Exercise, Seat, Submission};
use crate::input::text::quoted;
use crate::language::say;
use crate::scenario::AlertLevel;
use crate::web::caller::Seated;
use crate::web::idempotency::{Key, Posted};
use crate::web::{App, Problem, live};

pub struct Followed {
    pub alert: Alert,
    /// Nobody passed it to the writer. What follows another's alert goes under the writer's name.
    pub is_own: bool,
}

pub async fn cancel(
    State(app): State<App>,
    seated: Seated,
    Path((_, alert)): Path<(String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    end(&app, seated, alert, Step::Cancel, posted.key).await
}

pub async fn all_clear(
    State(app): State<App>,
    seated: Seated,
    Path((_, alert)): Path<(String, String)>,
    posted: Posted,
) -> Result<Response, Problem> {
    end(&app, seated, alert, Step::AllClear, posted.key).await
}

/// It answers as issuing does: with the new alert's `id`, or with a `submission`.
async fn end(
    app: &App,
    seated: Seated,
    name: String,
    step: Step,
    key: Option<Key>,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Alerts)?;
    // The first request ended the alert, so its repeat would be refused.
    if let Some(body) = Key::earlier(key.as_ref(), &app.store).await? {
        return Ok(created(body));
    }
    let seat = seated.seat.clone();
    let alert = live::look(app, &seated.exercise, move |exercise| {
        let setting = Setting::of_seat(exercise, &seat)?;
        let Followed { alert: earlier, is_own } =
            to_follow(exercise.state(), &seat, &setting, &name)?;
        must_not_wait(exercise.state(), &setting, &earlier)?;
        let draft = Draft {
            sender: setting.sender().filter(|_| !is_own),
            sender_name: setting.sender_name().filter(|_| !is_own).map(Text::One),
            zone: Some(setting.zone().to_owned()),
            sent: Some(setting.now.to_rfc3339()),
            ..Draft::default()
        };
        let basis = Basis::Earlier(step, vec![earlier]);
        let mut alert = compose(&draft, basis, Ground::default()).map_err(refusal)?.alert;
        // A blemish in the alert must not stand in the way of ending it.
        alert.repair_polygons();
        Ok(alert)
    });
    let command = Command::Issue(Box::new(alert.await?));
    let answer = |exercise: &Exercise, own: &[Entry]| match own.first().map(|entry| &entry.event) {
        Some(Event::Submitted { submission, .. }) => json!({ "submission": submission }),
        _ => json!({ "id": exercise.state().alerts.last().map(|played| &played.id) }),
    };
    let body = live::perform(app, &seated.exercise, seated.seat, command, key, answer).await?;
    Ok(created(body))
}

fn created(json: String) -> Response {
    (StatusCode::CREATED, [(header::CONTENT_TYPE, "application/json")], json).into_response()
}

/// An alert that has reached the writer, and that still holds as far as the writer knows.
pub fn to_follow(
    state: &exercise::State,
    seat: &Seat,
    setting: &Setting,
    name: &str,
) -> Result<Followed, Problem> {
    let has = |index: &usize| {
        let handling = &state.alerts[*index].handling;
        setting.organisation.is_some_and(|own| handling[own].received.is_some())
    };
    let index = state.alert(name).filter(has).ok_or_else(|| {
        Problem::new(StatusCode::NOT_FOUND, say!("composer-no-alert", name = quoted(name)))
    })?;
    let mut enders = state.enders(index).filter(|(_, later)| seat.may_read(later, &state.scenario));
    let played = &state.alerts[index];
    let over = match enders.next() {
        Some((_, later)) => say!("composer-replaced", later = later.id, earlier = played.id),
        None if played.level.is_none() => say!("composer-warns-of-nothing", id = played.id),
        None => {
            let is_own =
                setting.organisation.is_some_and(|own| played.handling[own].from.is_none());
            return Ok(Followed { alert: Alert::clone(&played.alert), is_own });
        }
    };
    Err(Problem::new(StatusCode::CONFLICT, say!("composer-follow-latest", over)))
}

fn must_not_wait(
    state: &exercise::State,
    setting: &Setting,
    earlier: &Alert,
) -> Result<(), Problem> {
    let ends_it = |own: &&Submission| {
        Some(own.organisation) == setting.organisation
            && own.verdict.is_none()
            && AlertLevel::of(&own.alert).is_none()
            && own.alert.references.iter().any(|named| named.identifier == earlier.identifier)
    };
    state.submissions.iter().find(ends_it).map_or(Ok(()), |waiting| {
        let detail = say!("composer-end-waits", id = waiting.id);
        Err(Problem::new(StatusCode::CONFLICT, detail))
    })
}
