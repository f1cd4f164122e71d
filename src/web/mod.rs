//! Routes, pages and browser code.

mod api;
mod basemap;
mod caller;
mod composer;
mod debrief;
mod delivery;
mod idempotency;
mod language;
mod live;
mod pages;
mod problem;
mod screens;
mod session;
mod setup;
mod stream;
mod token;

use std::net::SocketAddr;
use std::sync::Arc;

use axum::Router;
use axum::http::{HeaderValue, header};
use axum::middleware::{from_fn, from_fn_with_state, map_response};
use tokio::sync::{Mutex, Semaphore, watch};
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;
use tower_http::set_header::SetResponseHeaderLayer;

#[cfg(test)]
pub use api::openapi;
pub use live::wall;
use problem::Problem;
use screens::{Frame, Screen};
pub use setup::address::origin as room_address;
pub use setup::seat_links::urls as seat_urls;
pub use token::{Token, id_and_salt};

use crate::exercise::Situation;
use crate::gateway::Settings;
use crate::language::Language;
use crate::report::Scored;
use crate::store::Store;

pub struct Server {
    store: Store,
    organiser_hash: String,
    settings: Settings,
    listening: SocketAddr,
    exercises: live::Exercises,
    scores: screens::Scores,
    studies: debrief::Studies,
    /// Wakes the couriers.
    outbox_news: watch::Sender<()>,
    readings: delivery::Readings,
    /// Held while an exercise is created, so that a repeated request finds the first one's reply.
    creating: Mutex<()>,
    last_check: setup::LastCheck,
    records: setup::Records,
    /// A simulation uses every core, so more at once would only use more memory.
    turns: Arc<Semaphore>,
}

type App = Arc<Server>;

impl Server {
    pub fn new(
        store: Store,
        organiser_hash: String,
        settings: Settings,
        listening: SocketAddr,
    ) -> Arc<Self> {
        Arc::new(Self {
            store,
            organiser_hash,
            settings,
            listening,
            exercises: live::Exercises::default(),
            scores: screens::Scores::default(),
            studies: debrief::Studies::default(),
            outbox_news: watch::Sender::new(()),
            readings: delivery::Readings::default(),
            creating: Mutex::default(),
            last_check: setup::LastCheck::default(),
            records: setup::Records::default(),
            turns: Arc::new(Semaphore::new(2)),
        })
    }

    /// Also starts the clocks of the exercises that are watched.
    pub fn router(self: Arc<Self>) -> Router {
        tokio::spawn(live::keep_time(Arc::clone(&self)));
        let header = |name, value| {
            SetResponseHeaderLayer::if_not_present(name, HeaderValue::from_static(value))
        };
        let routes = api::routes()
            .merge(pages::routes())
            .merge(session::routes())
            .merge(language::routes())
            .merge(screens::routes())
            .merge(setup::routes())
            .merge(composer::routes())
            .merge(debrief::routes())
            .merge(basemap::routes())
            .merge(delivery::acknowledge::routes())
            .layer(CatchPanicLayer::new())
            .layer(map_response(problem::from_plain_refusal))
            .with_state(Arc::clone(&self));
        // A router of its own, since a session changes the address before it is routed.
        Router::new()
            .fallback_service(routes)
            .layer(from_fn_with_state(Arc::clone(&self), session::admit))
            .layer(from_fn(language::choose))
            .layer(SetResponseHeaderLayer::if_not_present(
                header::CONTENT_SECURITY_POLICY,
                self.policy(),
            ))
            .layer(header(header::REFERRER_POLICY, "same-origin"))
            .layer(header(header::X_CONTENT_TYPE_OPTIONS, "nosniff"))
            .layer(header(header::CACHE_CONTROL, "no-store"))
            .layer(CompressionLayer::new().quality(tower_http::CompressionLevel::Fastest))
    }

    /// Lets open streams go, so that the server can stop.
    pub fn end_streams(&self) {
        self.exercises.streams.end_all();
    }

    /// Nothing is loaded from elsewhere but the tiles that the settings name, and no script runs
    /// but our own files.
    fn policy(&self) -> HeaderValue {
        let tiles =
            self.settings.tile_origin().map(|origin| format!(" {origin}")).unwrap_or_default();
        let policy = format!(
            "default-src 'self'; connect-src 'self'{tiles}; img-src 'self' data: blob:{tiles}; \
             worker-src 'self' blob:; style-src 'self' 'unsafe-inline'; form-action 'self'; \
             frame-ancestors 'none'; base-uri 'none'"
        );
        HeaderValue::try_from(policy).unwrap_or(HeaderValue::from_static("default-src 'self'"))
    }

    /// Simulates the public off the request threads, and makes something of the result.
    async fn score<T: Send + 'static>(
        &self,
        situation: Situation,
        make: impl FnOnce(Scored) -> T + Send + 'static,
    ) -> Result<T, Problem> {
        self.work(move || make(Scored::new(situation, &|_| ()))).await
    }

    /// Heavy work takes its turn, and keeps it even if the request goes away.
    async fn work<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T, Problem> {
        let turn = Arc::clone(&self.turns).acquire_owned().await.map_err(Problem::internal)?;
        off_thread(move || (work(), turn).0).await
    }
}

/// On this computer's calendar.
fn today() -> chrono::NaiveDate {
    chrono::Local::now().date_naive()
}

async fn off_thread<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T, Problem> {
    let language = Language::current();
    tokio::task::spawn_blocking(move || language.speak(work)).await.map_err(Problem::internal)
}
