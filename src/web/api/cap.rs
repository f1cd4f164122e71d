//! Checking and previewing an alert, apart from any exercise.

use axum::Json;
use axum::body::Bytes;
use axum::extract::{Query, State};
use serde::Deserialize;
use utoipa::IntoParams;

use crate::cap::{self, Profile, Reports};
use crate::channel::{Country, Preview};
use crate::input::suggest;
use crate::input::text::quoted;
use crate::web::problem::AnyFinding;
use crate::web::{App, Problem, work};

/// Check an alert, a feed or an envelope (no token)
///
/// The reply is that of `cap check --json`, and is 200 whatever was found.
#[utoipa::path(
    post, path = "/api/v1/cap/check", operation_id = "check_cap", security(()),
    params(("profile" = Option<Vec<String>>, Query, description = "Also hold it to these profiles")),
    request_body(content = String, content_type = "application/cap+xml"),
    responses((status = 200, description = "All that was found", body = Reports)),
)]
pub async fn check(
    State(app): State<App>,
    Query(query): Query<Vec<(String, String)>>,
    body: Bytes,
) -> Result<Json<Reports>, Problem> {
    let profiles = profiles(&query)?;
    app.work(work::ANYBODY, move || {
        Json(Reports { files: vec![cap::check("request", &body, &profiles)] })
    })
    .await
}

fn profiles(query: &[(String, String)]) -> Result<Vec<Profile>, Problem> {
    if let Some((key, _)) = query.iter().find(|(key, _)| key != "profile") {
        return Err(Problem::faulty(
            format!("this route takes only profile, not {}", quoted(key)),
            [],
        ));
    }
    let profile = |name: &str| {
        let mend = suggest(name, Profile::all().iter().map(Profile::name));
        Profile::named(name)
            .ok_or_else(|| Problem::faulty(format!("unknown profile {}: {mend}", quoted(name)), []))
    };
    query.iter().flat_map(|(_, names)| names.split(',')).map(profile).collect()
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct Where {
    /// A country profile, such as `DE`; the generic one if left out.
    country: Option<String>,
}

/// See what each kind of channel would send for an alert (no token)
///
/// The reply is that of `cap preview --json`. The alert is marked as an exercise first.
#[utoipa::path(
    post, path = "/api/v1/cap/preview", operation_id = "preview_cap", security(()), params(Where),
    request_body(content = String, content_type = "application/cap+xml"),
    responses((status = 200, description = "The payloads, and all that was found", body = Preview)),
)]
pub async fn preview(
    State(app): State<App>,
    Query(asked): Query<Where>,
    body: Bytes,
) -> Result<Json<Preview>, Problem> {
    let country = asked.country.as_deref().map_or(Ok(Country::generic()), Country::named);
    let country = country
        .map_err(|fault| Problem::faulty(format!("{}: {}", fault.message, fault.mend), []))?;
    app.work(work::ANYBODY, move || {
        let report = cap::check("request", &body, &[]);
        let is_sound = report.findings.iter().all(|finding| finding.level != cap::Level::Error);
        match report.alerts.as_slice() {
            [checked] if is_sound => Ok(Json(Preview::of(&checked.alert, country))),
            _ => Err(Problem::faulty(
                "send one alert, in well-formed XML",
                report.findings.into_iter().map(AnyFinding::Alert),
            )),
        }
    })
    .await?
}
