//! Routes, pages and browser code.

mod api;
mod basemap;
mod caller;
mod composer;
mod debrief;
mod delivery;
mod idempotency;
mod language;
mod limits;
mod live;
mod metrics;
mod pages;
mod problem;
mod screens;
mod session;
mod setup;
mod token;
mod work;

use std::net::SocketAddr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::http::{HeaderValue, header};
use axum::middleware::{from_fn, from_fn_with_state, map_response};
use tokio::sync::{Semaphore, watch};
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;
use tower_http::set_header::SetResponseHeaderLayer;

#[cfg(test)]
pub use api::openapi;
pub use limits::listen;
use problem::Problem;
use screens::{Frame, Screen};
pub use setup::address::origin as room_address;
pub use setup::seat_links::urls as seat_urls;
pub use token::{Token, id_and_salt};
use work::off_thread;

use crate::gateway::Settings;
use crate::store::{Store, Turn};

/// A scenario with a country's maps takes a while to check.
const LONGEST_CHANGE: Duration = Duration::from_secs(300);

pub struct Server {
    store: Store,
    organiser_hash: String,
    settings: Settings,
    listening: SocketAddr,
    /// Among those that share a database.
    name: String,
    slots: live::Slots,
    streams: live::Streams,
    scores: screens::Scores,
    studies: debrief::Studies,
    /// Wakes the couriers.
    outbox_news: watch::Sender<()>,
    readings: delivery::Readings,
    last_check: setup::LastCheck,
    records: setup::Records,
    lanes: work::Lanes,
    /// An alert makes every phone fetch its page, and no desk should wait behind them all.
    phones: Semaphore,
    allowances: limits::Allowances,
    rates: limits::Rates,
    metrics: metrics::Metrics,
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
            rates: limits::Rates::new(settings.limits.requests_a_second),
            settings,
            listening,
            name: token::new_id().unwrap_or_else(|_| listening.to_string()),
            slots: live::Slots::default(),
            streams: live::Streams::default(),
            scores: screens::Scores::default(),
            studies: debrief::Studies::default(),
            outbox_news: watch::Sender::new(()),
            readings: delivery::Readings::default(),
            last_check: setup::LastCheck::default(),
            records: setup::Records::default(),
            lanes: work::Lanes::default(),
            phones: Semaphore::new(screens::PHONES_AT_ONCE),
            allowances: limits::Allowances::default(),
            metrics: metrics::Metrics::default(),
        })
    }

    /// Also starts the work that the server does unasked.
    fn router(self: Arc<Self>) -> Router {
        self.start_delivery();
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
            .layer(DefaultBodyLimit::disable())
            .layer(from_fn_with_state(Arc::clone(&self), limits::bodies::meter))
            .layer(map_response(problem::from_plain_refusal))
            .layer(from_fn_with_state(Arc::clone(&self), metrics::note))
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

    /// Held while an exercise is made or set up, so that changes come one after another.
    async fn alone(&self, name: &str) -> Result<Turn, Problem> {
        Ok(self.store.turn(&format!("set-up {name}"), LONGEST_CHANGE).await?)
    }
}

/// On this computer's calendar.
fn today() -> chrono::NaiveDate {
    chrono::Local::now().date_naive()
}

/// Nothing that is kept behind a lock is left half-changed by a panic.
fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
