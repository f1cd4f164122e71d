//! Server-sent events: each entry of the log once it is on disk, and the clock every second.
//!
//! A stream that falls behind is ended. Its reader comes back with the last id that it had, as it
//! does after a lost connection or a restart, and is given the rest from the log.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use axum::body::Bytes;
use futures_util::{Stream, StreamExt, stream};
use serde::Serialize;
use tokio::sync::broadcast::error::TryRecvError;
use tokio::sync::broadcast::{self, Receiver, Sender};

use super::look;
use crate::exercise::{Entry, Exercise, Phase, Seat};
use crate::input::Time;
use crate::web::{App, Problem, locked};

const HEARTBEAT: Duration = Duration::from_secs(1);
/// In steps.
const BACKLOG: usize = 1024;
/// After a write, what comes within this goes in the next, so that a flood is few writes.
const BREATH: Duration = Duration::from_millis(40);
/// So many entries of the past are in memory at a time for one stream.
const PAGE: usize = 1000;

#[derive(Default)]
pub struct Streams(Mutex<HashMap<String, Audience>>);

/// Those who watch one exercise. Each seat has its own channel, so that a thousand phones are not
/// woken by what none of them may know.
struct Audience {
    seats: Vec<(Seat, Sender<Bytes>)>,
    last_beat: Instant,
}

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

/// The stored entries after `after` that the seat may know, and then each as it is stored.
pub async fn follow(
    app: &App,
    id: &str,
    seat: Seat,
    after: usize,
) -> Result<impl Stream<Item = Result<Bytes, Problem>> + use<>, Problem> {
    let (server, own) = (Arc::clone(app), seat.clone());
    // With the exercise in hand, so that nothing comes between the past and what follows.
    let (news, first) = look(app, id, move |exercise| {
        let first = page(exercise, &own, after..exercise.log().len());
        Ok((server.streams.join(exercise.id(), own), first))
    })
    .await?;
    let (app, id) = (Arc::clone(app), id.to_owned());
    let rest = stream::try_unfold(first.1, move |left: Range<usize>| {
        let (app, id, seat) = (Arc::clone(&app), id.clone(), seat.clone());
        async move {
            if left.is_empty() {
                return Ok(None);
            }
            look(&app, &id, move |exercise| Ok(Some(page(exercise, &seat, left)))).await
        }
    });
    let later = stream::unfold((news, tokio::time::Instant::now()), async |(mut news, rested)| {
        let text = gather(&mut news, rested).await?;
        Some((Ok(text), (news, tokio::time::Instant::now() + BREATH)))
    });
    Ok(stream::iter([Ok(first.0)]).chain(rest).chain(later))
}

/// The first messages of those places in the log, and the places that are left.
fn page(exercise: &Exercise, seat: &Seat, places: Range<usize>) -> (Bytes, Range<usize>) {
    let entries = exercise.log().get(places.clone()).unwrap_or_default();
    let mut known = entries.iter().filter(|entry| seat.may_know(entry, &exercise.state().scenario));
    let mut text: String = known.by_ref().take(PAGE).map(message).collect();
    let next = known.next().map_or(places.end, |entry| entry.seq as usize - 1);
    if next == places.end {
        text += &clock(exercise);
    }
    (text.into(), next..places.end)
}

/// Nothing once the stream has been ended, or has fallen behind.
async fn gather(news: &mut Receiver<Bytes>, rested: tokio::time::Instant) -> Option<Bytes> {
    let mut all = vec![news.recv().await.ok()?];
    if rested > tokio::time::Instant::now() {
        tokio::time::sleep_until(rested).await;
    }
    loop {
        match news.try_recv() {
            Ok(text) => all.push(text),
            Err(TryRecvError::Lagged(_)) => return None,
            Err(_) => return Some(all.concat().into()),
        }
    }
}

impl Streams {
    fn join(&self, id: &str, seat: Seat) -> Receiver<Bytes> {
        let mut all = locked(&self.0);
        let fresh = || Audience { seats: Vec::new(), last_beat: Instant::now() };
        let seats = &mut all.entry(id.to_owned()).or_insert_with(fresh).seats;
        match seats.iter().find(|(other, _)| *other == seat) {
            Some((_, sender)) => sender.subscribe(),
            None => {
                let (sender, news) = broadcast::channel(BACKLOG);
                seats.push((seat, sender));
                news
            }
        }
    }

    /// The entries after the first `told` have just been stored.
    pub(super) fn tell(&self, exercise: &Exercise, told: usize) {
        let mut all = locked(&self.0);
        let Some(audience) = all.get_mut(exercise.id()) else { return };
        let (entries, beats) = (&exercise.log()[told..], audience.last_beat.elapsed() >= HEARTBEAT);
        if beats {
            audience.last_beat = Instant::now();
        } else if entries.is_empty() {
            return;
        }
        let (messages, clock) = (vec![OnceCell::new(); entries.len()], clock(exercise));
        for (seat, sender) in &audience.seats {
            let mut text = String::new();
            for (entry, written) in entries.iter().zip(&messages) {
                if seat.may_know(entry, &exercise.state().scenario) {
                    text.push_str(written.get_or_init(|| message(entry)));
                }
            }
            if beats || !text.is_empty() {
                drop(sender.send((text + &clock).into()));
            }
        }
    }

    /// The exercises that have a stream open.
    pub(super) fn watched(&self) -> Vec<String> {
        let mut all = locked(&self.0);
        all.retain(|_, audience| {
            audience.seats.retain(|(_, sender)| sender.receiver_count() > 0);
            !audience.seats.is_empty()
        });
        all.keys().cloned().collect()
    }

    pub fn count(&self) -> usize {
        let all = locked(&self.0);
        all.values().flat_map(|own| &own.seats).map(|(_, sender)| sender.receiver_count()).sum()
    }

    /// The seats that have a screen open on this server.
    pub(super) fn present(&self, id: &str) -> Vec<Seat> {
        let all = locked(&self.0);
        let seats = all.get(id).into_iter().flat_map(|audience| &audience.seats);
        seats.map(|(seat, _)| seat.clone()).collect()
    }

    pub(super) fn end(&self, id: &str) {
        locked(&self.0).remove(id);
    }

    pub fn end_all(&self) {
        locked(&self.0).clear();
    }
}

/// JSON has no line break, which would end the field.
fn message(entry: &Entry) -> String {
    format!("id: {}\ndata: {}\n\n", entry.seq, serde_json::to_string(entry).unwrap_or_default())
}

fn clock(exercise: &Exercise) -> String {
    let reading = serde_json::to_string(&Reading::of(exercise)).unwrap_or_default();
    format!("event: clock\ndata: {reading}\n\n")
}
