//! The page behind the link in a delivered alert. Opening it changes nothing, because mail
//! scanners open every link; its one button acknowledges.

use askama::Template;
use axum::Router;
use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::get;

use crate::exercise::{Command, Event, Seat};
use crate::gateway::Notice;
use crate::language::Says;
use crate::store::outbox::Parcel;
use crate::web::token::digest;
use crate::web::{App, Problem, live};

#[derive(Template)]
#[template(path = "acknowledge.html", config = "src/askama.toml")]
struct Page {
    /// Nothing if the link is not one of ours.
    receipt: Option<Receipt>,
    refusal: Option<String>,
}

struct Receipt {
    exercise: String,
    alert: String,
    organisation: String,
    organisation_name: String,
    text: String,
    /// The scenario's time of day, and whether a person did it.
    acknowledged: Option<(String, bool)>,
}

pub fn routes() -> Router<App> {
    Router::new().route("/acknowledge/{parcel}/{secret}", get(show).post(acknowledge))
}

/// It opens this one page and no seat.
async fn secret(app: &App, parcel: &Parcel) -> Result<String, Problem> {
    let salt = app.store.salt(&parcel.exercise).await?;
    Ok(digest(&[b"acknowledge", salt.as_bytes(), parcel.id.as_bytes()])[..32].to_owned())
}

pub(super) async fn link(app: &App, parcel: &Parcel) -> Result<String, Problem> {
    Ok(format!("{}/acknowledge/{}/{}", app.settings.address, parcel.id, secret(app, parcel).await?))
}

async fn receipt(app: &App, (id, given): &(String, String)) -> Result<Option<Receipt>, Problem> {
    let Some(parcel) = app.store.parcel(id).await? else { return Ok(None) };
    // Hashes are compared, so the time that it takes tells nothing of the secret.
    if digest(&[given.as_bytes()]) != digest(&[secret(app, &parcel).await?.as_bytes()]) {
        return Ok(None);
    }
    live::look(app, &parcel.exercise, move |exercise| {
        let (state, log) = (exercise.state(), exercise.log());
        let event = log.get(parcel.seq as usize - 1).map(|entry| &entry.event);
        let Some(Event::Received { alert, organisation, .. }) = event else { return Ok(None) };
        let done = log.iter().find(|entry| {
            matches!(&entry.event, Event::Acknowledged { alert: which, organisation: who, .. }
                if which == alert && who == organisation)
        });
        let clock = |at| state.scenario.calendar.date(at).format("%H:%M").to_string();
        let played = state.alert(alert).map(|index| &state.alerts[index]);
        let played = played.filter(|played| played.outgoing_xml().is_some());
        Ok(played.zip(state.scenario.organisation(organisation)).map(|(played, own)| Receipt {
            exercise: exercise.id().to_owned(),
            alert: alert.clone(),
            organisation: organisation.clone(),
            organisation_name: state.scenario.organisations[own].name.clone(),
            text: Notice::wording(played),
            acknowledged: done.map(|entry| (clock(entry.at_s), entry.by.is_some())),
        }))
    })
    .await
}

fn page(receipt: Option<Receipt>, refusal: Option<String>) -> Result<Response, Problem> {
    let status = match (&receipt, &refusal) {
        (None, _) => StatusCode::NOT_FOUND,
        (_, Some(_)) => StatusCode::CONFLICT,
        _ => StatusCode::OK,
    };
    let html = Html(Page { receipt, refusal }.render()?);
    Ok((status, [(header::REFERRER_POLICY, "no-referrer")], html).into_response())
}

async fn show(
    State(app): State<App>,
    Path(path): Path<(String, String)>,
) -> Result<Response, Problem> {
    page(receipt(&app, &path).await?, None)
}

async fn acknowledge(
    State(app): State<App>,
    Path(path): Path<(String, String)>,
) -> Result<Response, Problem> {
    let mut refusal = None;
    if let Some(Receipt { exercise, alert, organisation, acknowledged: None, .. }) =
        receipt(&app, &path).await?
    {
        let seat = Seat::player(&organisation);
        match live::perform(&app, &exercise, seat, Command::Acknowledge { alert }, None, |_, _| ())
            .await
        {
            Err(problem) if problem.is(StatusCode::CONFLICT) => refusal = Some(problem.to_string()),
            done => drop(done?),
        }
    }
    page(receipt(&app, &path).await?, refusal)
}
