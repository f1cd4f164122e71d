//! What an operator can watch: figures for Prometheus, and a line of the log for each request.
//!
//! Both name the route and never the address, which may hold a secret.

use std::time::{Duration, Instant};

use axum::extract::{MatchedPath, Request, State};
use axum::http::{Method, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use prometheus_client::encoding::EncodeLabelSet;
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::Histogram;
use prometheus_client::registry::Registry;

use super::caller::Organiser;
use super::{App, Problem};

const MEDIA_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";
const BUCKETS_S: [f64; 10] = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 5.0, 30.0];

pub struct Metrics {
    registry: Registry,
    requests: Family<Answered, Histogram, fn() -> Histogram>,
    commits: Histogram,
    events: Counter,
    pub connections: Gauge,
    pub turned_away: Counter,
    streams: Gauge,
    exercises: Gauge,
    database_up: Gauge,
    undelivered: Gauge,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, EncodeLabelSet)]
struct Answered {
    method: &'static str,
    route: String,
    status: u16,
}

impl Default for Metrics {
    fn default() -> Self {
        let times: fn() -> Histogram = || Histogram::new(BUCKETS_S);
        let mut registry = Registry::with_prefix("warnchain");
        macro_rules! registered {
            ($name:literal, $metric:expr, $help:literal) => {{
                let metric = $metric;
                registry.register($name, $help, metric.clone());
                metric
            }};
        }
        let (counter, gauge) = (<Counter>::default, <Gauge>::default);
        let requests = Family::new_with_constructor(times);
        Self {
            requests: registered!("request_seconds", requests, "From a request to its reply"),
            commits: registered!("commit_seconds", times(), "Storing one step of an exercise"),
            events: registered!("events", counter(), "Entries that this server has stored"),
            connections: registered!("connections", gauge(), "Open connections"),
            turned_away: registered!("turned_away", counter(), "Connections past the limit"),
            streams: registered!("streams", gauge(), "Open event streams"),
            exercises: registered!("exercises", gauge(), "Exercises in memory"),
            database_up: registered!("database_up", gauge(), "1 if the database answers"),
            undelivered: registered!("undelivered", gauge(), "Deliveries that wait"),
            registry,
        }
    }
}

impl Metrics {
    pub fn note_commit(&self, events: usize, took: Duration) {
        self.events.inc_by(events as u64);
        self.commits.observe(took.as_secs_f64());
    }
}

/// Read the server's figures, for Prometheus (organiser)
#[utoipa::path(
    get, path = "/metrics", operation_id = "metrics",
    responses((status = 200, description = "In OpenMetrics text", body = String, content_type = "application/openmetrics-text")),
)]
pub async fn show(State(app): State<App>, _: Organiser) -> Result<Response, Problem> {
    let (metrics, mut text) = (&app.metrics, String::new());
    let is_up = app.store.check().await.is_ok();
    metrics.database_up.set(is_up.into());
    if is_up {
        metrics.undelivered.set(app.store.waiting_parcels().await?);
    }
    metrics.streams.set(app.streams.count() as i64);
    metrics.exercises.set(app.slots.count() as i64);
    prometheus_client::encoding::text::encode(&mut text, &metrics.registry)
        .map_err(Problem::internal)?;
    Ok(([(header::CONTENT_TYPE, MEDIA_TYPE)], text).into_response())
}

pub async fn note(State(app): State<App>, request: Request, next: Next) -> Response {
    let route = request.extensions().get::<MatchedPath>().map_or("none", MatchedPath::as_str);
    let method = match *request.method() {
        Method::GET => "GET",
        Method::POST => "POST",
        _ => "other",
    };
    let (route, began) = (route.to_owned(), Instant::now());
    let response = next.run(request).await;
    let (status, took) = (response.status().as_u16(), began.elapsed());
    tracing::debug!(method, route, status, ms = took.as_millis() as u64, "answered");
    let answered = Answered { method, route, status };
    app.metrics.requests.get_or_create(&answered).observe(took.as_secs_f64());
    response
}
