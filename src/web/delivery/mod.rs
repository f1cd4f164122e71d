//! Delivery to the players' own tools: the work that the server does unasked.

pub mod acknowledge;
mod courier;
mod follower;
pub mod standing;

use std::sync::Arc;

pub use follower::Readings;

use super::token::digest;
use super::{Server, live};
use crate::exercise::{Entry, Exercise};
use crate::gateway::Destination;
use crate::store::outbox::{Parcel, WAITING};

impl Server {
    /// Starts a courier for each destination, and a follower for each feed.
    pub(super) fn start_delivery(self: &Arc<Self>) {
        for number in 0..self.settings.destinations.len() {
            tokio::spawn(courier::run(Arc::clone(self), number));
        }
        for number in 0..self.settings.feeds.len() {
            tokio::spawn(follower::run(Arc::clone(self), number));
        }
    }

    /// The outbox's rows for new entries of the log.
    pub(super) fn parcels(&self, exercise: &Exercise, entries: &[Entry]) -> Vec<Parcel> {
        let parcel = |entry: &Entry, destination: &Destination| Parcel {
            id: parcel_id(exercise.id(), entry.seq, &destination.id),
            exercise: exercise.id().to_owned(),
            seq: entry.seq.cast_signed(),
            destination: destination.id.clone(),
            state: WAITING.to_owned(),
            attempts: 0,
            queued_ms: entry.recorded_at.timestamp_millis(),
            due_ms: entry.recorded_at.timestamp_millis(),
            trouble: String::new(),
        };
        let mut parcels = Vec::new();
        for destination in &self.settings.destinations {
            let wanted = entries.iter().filter(|entry| destination.wants(entry, exercise.state()));
            parcels.extend(wanted.map(|entry| parcel(entry, destination)));
        }
        parcels
    }
}

/// A UUID of version 8, since WIS2 asks for one.
fn parcel_id(exercise: &str, seq: u64, destination: &str) -> String {
    let hash = digest(&[exercise.as_bytes(), &seq.to_be_bytes(), destination.as_bytes()]);
    let [a, b, c, d, e] = [0..8, 8..12, 12..15, 15..18, 18..30].map(|digits| &hash[digits]);
    format!("{a}-{b}-8{c}-8{d}-{e}")
}

fn now_ms() -> i64 {
    live::wall().timestamp_millis()
}
