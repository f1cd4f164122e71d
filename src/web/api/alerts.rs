//! An organisation's own steps with an alert.

use std::sync::Arc;

use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::{Events, carry_out, json};
use crate::cap;
use crate::exercise::{Command, Duty, Entry, Event, Exercise};
use crate::input::text::quoted;
use crate::language::say;
use crate::scenario::Scenario;
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::problem::AnyFinding;
use crate::web::{App, Problem, live, work};

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Path)]
pub struct AlertPath {
    /// The exercise.
    #[expect(dead_code, reason = "it is read with the seat")]
    id: String,
    /// The alert's id, or its CAP identifier.
    alert: String,
}

#[derive(Serialize, ToSchema)]
struct IssuedAlert {
    id: String,
    /// The marked copy's CAP identifier.
    identifier: String,
    /// Warnings and advice.
    findings: Vec<cap::Finding>,
}

#[derive(Serialize, ToSchema)]
struct SubmittedAlert {
    /// Its number, by which it is approved or sent back.
    submission: String,
    findings: Vec<cap::Finding>,
}

#[derive(Serialize, ToSchema)]
#[serde(untagged)]
enum Accepted {
    Issued(IssuedAlert),
    Submitted(SubmittedAlert),
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Passing {
    /// Some of the organisations that yours tells; all of them if left out.
    to: Option<Vec<String>>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Releasing {
    /// Some of your organisation's channels; all of them if left out.
    channels: Option<Vec<String>>,
}

/// Issue an alert now (player)
///
/// A marked copy of it is passed to all that the organisation tells, and released on its channels.
/// Where the scenario asks for approval, it is submitted instead.
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/alerts", operation_id = "issue_alert", params(("id" = String, Path)),
    request_body(content = String, content_type = "application/cap+xml"),
    responses((status = 201, description = "Issued, or submitted", body = Accepted)),
)]
pub async fn issue(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Alerts)?;
    let scenario = live::scenario(&app, &seated.exercise).await?;
    let lane = work::typing(&seated.exercise);
    let (alert, findings) = app.work(&lane, move || checked(&posted.body, &scenario)).await??;
    let answer = move |exercise: &Exercise, own: &[Entry]| {
        let findings = findings.clone();
        if let Some(Event::Submitted { submission, .. }) = own.first().map(|entry| &entry.event) {
            return Some(Accepted::Submitted(SubmittedAlert {
                submission: submission.clone(),
                findings,
            }));
        }
        let played = exercise.state().alerts.last()?;
        Some(Accepted::Issued(IssuedAlert {
            id: played.id.clone(),
            identifier: played.alert.identifier.clone(),
            findings,
        }))
    };
    let command = Command::Issue(Box::new(alert));
    let body =
        live::perform(&app, &seated.exercise, seated.seat, command, posted.key, answer).await?;
    Ok(json(StatusCode::CREATED, body))
}

/// A player's alert is held to every rule, unlike a published one in a scenario.
fn checked(xml: &[u8], scenario: &Scenario) -> Result<(cap::Alert, Vec<cap::Finding>), Problem> {
    let report = cap::check("alert", xml, &[]);
    let findings: Vec<cap::Finding> = report.all_findings().cloned().collect();
    if report.has_errors() {
        return Err(Problem::faulty(
            say!("refusal-alert-errors"),
            findings.into_iter().map(AnyFinding::Alert),
        ));
    }
    let [checked] = report.alerts.as_slice() else {
        return Err(Problem::faulty(say!("refusal-one-alert", number = report.alerts.len()), []));
    };
    let faults = scenario.ground().obstacles(&checked.alert);
    if !faults.is_empty() {
        let findings = faults.into_iter().map(|fault| AnyFinding::Scenario(fault.finding("alert")));
        return Err(Problem::faulty(say!("refusal-unplayable"), findings));
    }
    Ok((checked.alert.clone(), findings))
}

/// Read an alert as CAP (any seat that may know it)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/alerts/{alert}", operation_id = "read_alert", params(AlertPath),
    responses((status = 200, description = "The marked copy, signed if the server has a key", body = String, content_type = "application/cap+xml")),
)]
pub async fn read(
    State(app): State<App>,
    seated: Seated,
    Path(path): Path<AlertPath>,
) -> Result<Response, Problem> {
    let server = Arc::clone(&app);
    let xml = live::look(&app, &seated.exercise, move |exercise| {
        let state = exercise.state();
        let played = state.alert(&path.alert).map(|index| &state.alerts[index]);
        let known = played.filter(|played| seated.seat.may_read(played, &state.scenario));
        let unknown = || {
            Problem::new(
                StatusCode::NOT_FOUND,
                say!("refusal-unknown-alert", alert = quoted(&path.alert)),
            )
        };
        server.settings.cap_file(known.ok_or_else(unknown)?).map_err(Problem::internal)
    });
    Ok(([(header::CONTENT_TYPE, "application/cap+xml")], xml.await?).into_response())
}

/// Acknowledge an alert (player)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/alerts/{alert}/acknowledge", params(AlertPath),
    responses((status = 200, description = "The step's events; none if it had been taken", body = Events)),
)]
pub async fn acknowledge(
    State(app): State<App>,
    seated: Seated,
    Path(AlertPath { alert, .. }): Path<AlertPath>,
    posted: Posted,
) -> Result<Response, Problem> {
    carry_out(&app, seated, Command::Acknowledge { alert }, posted.key).await
}

/// Pass an alert on (player)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/alerts/{alert}/pass", params(AlertPath), request_body = Option<Passing>,
    responses((status = 200, description = "The step's events; none if it had been taken", body = Events)),
)]
pub async fn pass(
    State(app): State<App>,
    seated: Seated,
    Path(AlertPath { alert, .. }): Path<AlertPath>,
    posted: Posted,
) -> Result<Response, Problem> {
    let Passing { to } = posted.json()?;
    carry_out(&app, seated, Command::Pass { alert, to }, posted.key).await
}

/// Release an alert to the public (player)
#[utoipa::path(
    post, path = "/api/v1/exercises/{id}/alerts/{alert}/release", params(AlertPath), request_body = Option<Releasing>,
    responses((status = 200, description = "The step's events; none if it had been taken", body = Events)),
)]
pub async fn release(
    State(app): State<App>,
    seated: Seated,
    Path(AlertPath { alert, .. }): Path<AlertPath>,
    posted: Posted,
) -> Result<Response, Problem> {
    let Releasing { channels } = posted.json()?;
    carry_out(&app, seated, Command::Release { alert, channels }, posted.key).await
}
