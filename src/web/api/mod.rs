//! The HTTP API. Each handler's doc comment is its entry in the OpenAPI document.

mod alerts;
mod approvals;
mod cap;
mod check_ins;
mod clock;
mod deliveries;
mod exercises;
mod feed;
mod injects;
mod log;
mod organisations;
mod result;

use axum::extract::State;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use axum::{Json, Router};
use serde::Serialize;
use utoipa::openapi::security::{HttpAuthScheme, HttpBuilder, SecurityScheme};
use utoipa::openapi::{ContentBuilder, Ref, ResponseBuilder};
use utoipa::{OpenApi, ToSchema};
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;

use super::caller::Seated;
use super::idempotency::Key;
use super::{App, Problem, live, metrics};
use crate::exercise::{Command, Entry};

#[derive(OpenApi)]
#[openapi(
    info(description = "Exercises on the warning chain. Times are seconds from the scenario's start. \
        A POST that repeats an Idempotency-Key repeats the reply, not the action."),
    components(schemas(Problem)),
    security(("token" = [])),
)]
struct Document;

/// Entries of the log.
#[derive(Serialize, ToSchema)]
pub struct Events {
    events: Vec<Entry>,
}

fn documented() -> OpenApiRouter<App> {
    OpenApiRouter::with_openapi(Document::openapi())
        .routes(routes!(health))
        .routes(routes!(metrics::show))
        .routes(routes!(cap::check))
        .routes(routes!(cap::preview))
        .routes(routes!(exercises::create, exercises::list))
        .routes(routes!(exercises::status))
        .routes(routes!(exercises::seats))
        .routes(routes!(clock::work))
        .routes(routes!(alerts::issue))
        .routes(routes!(alerts::read))
        .routes(routes!(alerts::acknowledge))
        .routes(routes!(alerts::pass))
        .routes(routes!(alerts::release))
        .routes(routes!(organisations::take))
        .routes(routes!(organisations::hand_back))
        .routes(routes!(organisations::early_action_done))
        .routes(routes!(injects::send))
        .routes(routes!(injects::respond))
        .routes(routes!(injects::attachment))
        .routes(routes!(injects::export))
        .routes(routes!(log::write))
        .routes(routes!(log::events))
        .routes(routes!(log::stream))
        .routes(routes!(approvals::approve))
        .routes(routes!(approvals::send_back))
        .routes(routes!(check_ins::check_in))
        .routes(routes!(result::result))
        .routes(routes!(feed::feed))
        .routes(routes!(feed::open))
        .routes(routes!(deliveries::list))
        .routes(routes!(deliveries::retry))
}

pub fn routes() -> Router<App> {
    Router::from(documented()).route("/api/openapi.json", get(async || Json(openapi())))
}

pub fn openapi() -> utoipa::openapi::OpenApi {
    let mut document = documented().into_openapi();
    let bearer = HttpBuilder::new().scheme(HttpAuthScheme::Bearer).build();
    document
        .components
        .get_or_insert_default()
        .add_security_scheme("token", SecurityScheme::Http(bearer));
    let problem = ContentBuilder::new().schema(Some(Ref::from_schema_name("Problem"))).build();
    let refusal = ResponseBuilder::new()
        .description("401 no known token, 403 the wrong seat, 404 no such thing, 409 not now, 413 too large, 422 faulty input, 429 too often, 503 ask again shortly")
        .content("application/problem+json", problem)
        .build();
    for path in document.paths.paths.values_mut() {
        for operation in [&mut path.get, &mut path.post].into_iter().flatten() {
            operation.responses.responses.insert("default".to_owned(), refusal.clone().into());
        }
    }
    document
}

/// Whether the server is up, and reaches its database
#[utoipa::path(get, path = "/healthz", security(()), responses((status = 200, description = "It is", body = String)))]
async fn health(State(app): State<App>) -> Result<&'static str, Problem> {
    app.store.check().await?;
    Ok("ok\n")
}

/// Carries out a command whose reply is its own events.
pub async fn carry_out(
    app: &App,
    seated: Seated,
    command: Command,
    key: Option<Key>,
) -> Result<Response, Problem> {
    let status =
        if matches!(command, Command::Record(_)) { StatusCode::CREATED } else { StatusCode::OK };
    let answer = |_: &_, events: &[Entry]| Events { events: events.to_vec() };
    Ok(json(status, live::perform(app, &seated.exercise, seated.seat, command, key, answer).await?))
}

fn json(status: StatusCode, body: String) -> Response {
    (status, [(header::CONTENT_TYPE, "application/json")], body).into_response()
}
