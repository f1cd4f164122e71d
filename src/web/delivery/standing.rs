//! How an exercise's deliveries stand, for control.

use std::sync::Arc;

use askama::Template;
use chrono::{DateTime, SecondsFormat};
use serde::Serialize;
use utoipa::ToSchema;

use super::{follower, now_ms};
use crate::language::{Says, say};
use crate::store::outbox::{DELIVERED, FAILED, Parcel, WAITING};
use crate::web::{App, Problem, live};

/// What has gone to real destinations, and what has come from followed feeds.
#[derive(Serialize, ToSchema)]
pub struct Deliveries {
    destinations: Vec<DestinationStanding>,
    /// In the order of the log.
    deliveries: Vec<Delivery>,
    followed: Vec<Followed>,
    /// The addresses of the Atom and RSS feeds that need no token, if the settings open them.
    open_feeds: Vec<String>,
}

#[derive(Serialize, ToSchema)]
struct DestinationStanding {
    id: String,
    /// `email`, `webhook` or `mqtt`; null if the settings no longer name it.
    kind: Option<&'static str>,
    delivered: usize,
    waiting: usize,
    failed: usize,
    /// Why something has not arrived, or why nothing ever will.
    trouble: Option<String>,
}

/// One event for one destination.
#[derive(Serialize, ToSchema)]
struct Delivery {
    /// The destination gets it too, and can tell a duplicate by it.
    id: String,
    destination: String,
    /// The event's place in the log.
    seq: i64,
    /// `waiting`, `delivered` or `failed`.
    state: String,
    attempts: i64,
    /// While it waits, the time of the next attempt; after that, of the last.
    #[schema(format = DateTime)]
    attempt_at: String,
    /// Why the last attempt failed.
    trouble: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct Followed {
    organisation: String,
    /// The feed's server.
    host: String,
    /// Why the last reading failed, or why nothing will ever be played.
    trouble: Option<String>,
    /// The alerts that could not be played, each with its reason, the newest first.
    refused: Vec<String>,
}

#[derive(Template)]
#[template(path = "deliveries.html", config = "src/askama.toml")]
struct Panel<'a> {
    all: &'a Deliveries,
    may_retry: bool,
}

impl Deliveries {
    pub async fn of(app: &App, id: &str) -> Result<Self, Problem> {
        let server = Arc::clone(app);
        let (lacks, scenario, (from_ms, to_ms)) = live::look(app, id, move |exercise| {
            let state = exercise.state();
            let lacks: Vec<_> =
                server.settings.destinations.iter().map(|own| own.lacks(state)).collect();
            Ok((lacks, Arc::clone(&state.scenario), live::span(exercise)))
        })
        .await?;
        let parcels = app.store.parcels(id).await?;
        let named = app.settings.destinations.iter().zip(lacks);
        let mut destinations: Vec<_> =
            named.map(|(own, lack)| standing(&own.id, Some(own.kind()), lack, &parcels)).collect();
        for Parcel { destination, state, .. } in &parcels {
            if state != DELIVERED && destinations.iter().all(|known| known.id != *destination) {
                let lack = Some(say!("control-delivery-unnamed"));
                destinations.push(standing(destination, None, lack, &parcels));
            }
        }
        let mut followed = Vec::new();
        for (number, feed) in app.settings.feeds.iter().enumerate() {
            let organisation = feed.organisation.clone();
            let trouble = match scenario.organisation(&organisation) {
                Some(_) => app.readings.trouble(number),
                None => Some(say!("control-feed-unknown", organisation)),
            };
            let refused = app.store.remarks(&follower::feed_hash(feed), from_ms, to_ms).await?;
            let host = feed.url.host_str().unwrap_or_default().to_owned();
            followed.push(Followed { organisation, host, trouble, refused });
        }
        let files = ["atom.xml", "rss.xml"].into_iter().filter(|_| app.settings.open_feeds);
        let open_feeds =
            files.map(|file| format!("{}/{file}", app.settings.feeds_url(id))).collect();
        Ok(Self {
            destinations,
            deliveries: parcels.into_iter().map(delivery).collect(),
            followed,
            open_feeds,
        })
    }

    /// Makes all that has not arrived due now.
    pub async fn retry(app: &App, id: &str) -> Result<(), Problem> {
        app.store.retry_parcels(id, now_ms()).await?;
        app.outbox_news.send_replace(());
        Ok(())
    }

    /// Control's table as HTML, and the line above everything else when something is stuck.
    pub fn panels(&self) -> askama::Result<(String, String)> {
        let is_stuck =
            |own: &&DestinationStanding| own.trouble.is_some() && own.waiting + own.failed > 0;
        let stuck: Vec<_> =
            self.destinations.iter().filter(is_stuck).map(|own| own.id.clone()).collect();
        let may_retry = !stuck.is_empty();
        let unread =
            self.followed.iter().filter(|own| own.trouble.is_some() || !own.refused.is_empty());
        let names: Vec<_> = stuck
            .into_iter()
            .chain(unread.map(|own| say!("control-feed-of", name = own.organisation)))
            .collect();
        let alarm = match names.as_slice() {
            [] => String::new(),
            names => say!("control-delivery-alarm", names = names.join(", ")),
        };
        let is_off =
            self.destinations.is_empty() && self.followed.is_empty() && self.open_feeds.is_empty();
        let table = if is_off { String::new() } else { Panel { all: self, may_retry }.render()? };
        Ok((table, alarm))
    }
}

fn standing(
    id: &str,
    kind: Option<&'static str>,
    lack: Option<String>,
    parcels: &[Parcel],
) -> DestinationStanding {
    let own = || parcels.iter().filter(|parcel| parcel.destination == id);
    let [delivered, waiting, failed] = [DELIVERED, WAITING, FAILED]
        .map(|state| own().filter(|parcel| parcel.state == state).count());
    let latest = own().rfind(|parcel| !parcel.trouble.is_empty());
    let trouble = lack.or_else(|| Some(latest?.trouble.clone()));
    DestinationStanding { id: id.to_owned(), kind, delivered, waiting, failed, trouble }
}

fn delivery(parcel: Parcel) -> Delivery {
    let Parcel { id, destination, seq, state, attempts, due_ms, trouble, .. } = parcel;
    let attempt_at = DateTime::from_timestamp_millis(due_ms).unwrap_or_default();
    let attempt_at = attempt_at.to_rfc3339_opts(SecondsFormat::Millis, true);
    let trouble = Some(trouble).filter(|trouble| !trouble.is_empty());
    Delivery { id, destination, seq, state, attempts, attempt_at, trouble }
}
