//! Server-sent events: each entry of the log once it is on disk, and the clock every second.
//!
//! A stream that falls behind is ended. Its reader comes back with the last id that it had, as it
//! does after a lost connection or a restart, and is given the rest from the log.

use std::collections::HashMap;
use std::convert::Infallible;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use axum::response::sse;
use futures_util::{Stream, StreamExt, stream};
use serde::Serialize;
use tokio::sync::broadcast;

use crate::exercise::{Entry, Exercise, Phase, Seat};
use crate::input::Time;
use crate::scenario::Scenario;

const HEARTBEAT: Duration = Duration::from_secs(1);
const BACKLOG: usize = 1024;

#[derive(Default)]
pub struct Streams(Mutex<HashMap<String, Audience>>);

/// Those who watch one exercise. Each seat has its own channel, so that a thousand phones are not
/// woken by what none of them may know.
struct Audience {
    seats: Vec<(Seat, broadcast::Sender<Batch>)>,
    last_beat: Instant,
}

type Batch = Arc<[sse::Event]>;

/// What a screen needs to run the clock on between two readings.
#[derive(Serialize)]
pub struct Reading {
    phase: Phase,
    at_s: Time,
    /// Scenario seconds to a real one.
    speed: f64,
}

impl Reading {
    pub fn of(exercise: &Exercise) -> Self {
        let (state, at_s) = (exercise.state(), exercise.now());
        let speed = state.clock.factor * state.scenario.pace.factor(at_s);
        Self { phase: state.clock.phase, at_s, speed }
    }
}

impl Streams {
    fn all(&self) -> MutexGuard<'_, HashMap<String, Audience>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Called with the exercise in hand, so that nothing comes between the past and what follows.
    pub fn open(
        &self,
        exercise: &Exercise,
        seat: Seat,
        after: usize,
    ) -> impl Stream<Item = Result<sse::Event, Infallible>> + use<> {
        let missed = exercise.log().get(after..).unwrap_or_default();
        let mut past = events(missed, &seat, &exercise.state().scenario);
        past.push(clock(exercise));
        let mut all = self.all();
        let fresh = || Audience { seats: Vec::new(), last_beat: Instant::now() };
        let seats = &mut all.entry(exercise.id().to_owned()).or_insert_with(fresh).seats;
        let news = match seats.iter().find(|(other, _)| *other == seat) {
            Some((_, sender)) => sender.subscribe(),
            None => {
                let (sender, news) = broadcast::channel(BACKLOG);
                seats.push((seat, sender));
                news
            }
        };
        let batches = stream::unfold(news, async |mut news| Some((news.recv().await.ok()?, news)));
        let later = batches.flat_map(|batch: Batch| stream::iter(batch.to_vec()));
        stream::iter(past).chain(later).map(Ok)
    }

    /// `entries` have just been stored.
    pub fn tell(&self, exercise: &Exercise, entries: &[Entry]) {
        let mut all = self.all();
        let Some(audience) = all.get_mut(exercise.id()) else { return };
        let beats = audience.last_beat.elapsed() >= HEARTBEAT;
        if beats {
            audience.last_beat = Instant::now();
        }
        for (seat, sender) in &audience.seats {
            let mut batch = events(entries, seat, &exercise.state().scenario);
            if beats || !batch.is_empty() {
                batch.push(clock(exercise));
                drop(sender.send(batch.into()));
            }
        }
    }

    /// The exercises that have a stream open.
    pub fn watched(&self) -> Vec<String> {
        let mut all = self.all();
        all.retain(|_, audience| {
            audience.seats.retain(|(_, sender)| sender.receiver_count() > 0);
            !audience.seats.is_empty()
        });
        all.keys().cloned().collect()
    }

    /// The seats that have a screen open.
    pub fn present(&self, id: &str) -> Vec<Seat> {
        let all = self.all();
        let seats = all.get(id).into_iter().flat_map(|audience| &audience.seats);
        seats.map(|(seat, _)| seat.clone()).collect()
    }

    pub fn end(&self, id: &str) {
        self.all().remove(id);
    }

    pub fn end_all(&self) {
        self.all().clear();
    }
}

fn events(entries: &[Entry], seat: &Seat, scenario: &Scenario) -> Vec<sse::Event> {
    let event =
        |entry: &Entry| sse::Event::default().id(entry.seq.to_string()).json_data(entry).ok();
    entries.iter().filter(|entry| seat.may_know(entry, scenario)).filter_map(event).collect()
}

fn clock(exercise: &Exercise) -> sse::Event {
    sse::Event::default().event("clock").json_data(Reading::of(exercise)).unwrap_or_default()
}
