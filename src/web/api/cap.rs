//! Checking an alert, apart from any exercise.

use axum::Json;
use axum::body::Bytes;
use axum::extract::{Query, State};

use crate::cap::{self, Profile, Reports};
use crate::input::suggest;
use crate::input::text::quoted;
use crate::web::{App, Problem};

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
    app.work(move || Json(Reports { files: vec![cap::check("request", &body, &profiles)] })).await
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
