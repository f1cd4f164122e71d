//! Exercises in memory, kept in step with their stored logs.
//!
//! Each look first plays what has fallen due, at its own scenario time, so an exercise is the same
//! whether it was watched, left alone or restarted. Only delivery looks without being asked.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, Mutex, PoisonError};

use axum::http::StatusCode;
use chrono::{SubsecRound, Utc};
use serde::Serialize;

use super::idempotency::Key;
use super::{App, Problem, Server, off_thread};
use crate::exercise::{Command, Entry, Event, Exercise, Seat, Wall};
use crate::input::Files;
use crate::input::text::quoted;
use crate::scenario::{self, MAIN_FILE};
use crate::store::Reply;

/// Empty until it is first asked for, and again after any failure: the store is the truth.
type Slot = Arc<tokio::sync::Mutex<Option<Exercise>>>;

#[derive(Default)]
pub struct Exercises {
    slots: Mutex<HashMap<String, Slot>>,
    in_play: Mutex<BTreeSet<String>>,
}

impl Exercises {
    fn slot(&self, id: &str) -> Slot {
        let mut slots = self.slots.lock().unwrap_or_else(PoisonError::into_inner);
        Arc::clone(slots.entry(id.to_owned()).or_default())
    }

    pub fn note(&self, id: &str, is_in_play: bool) {
        let mut ids = self.in_play.lock().unwrap_or_else(PoisonError::into_inner);
        if is_in_play {
            ids.insert(id.to_owned())
        } else {
            ids.remove(id)
        };
    }

    pub fn in_play(&self) -> BTreeSet<String> {
        self.in_play.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

pub fn wall() -> Wall {
    Utc::now().trunc_subsecs(3)
}

/// When an exercise started and when it was over, in real milliseconds since 1970. What has not
/// happened is at the end of time.
pub fn span(exercise: &Exercise) -> (i64, i64) {
    let when = |is: fn(&Event) -> bool| {
        let entry = exercise.log().iter().find(|entry| is(&entry.event));
        entry.map_or(i64::MAX, |entry| entry.recorded_at.timestamp_millis())
    };
    (
        when(|event| matches!(event, Event::Started)),
        when(|event| matches!(event, Event::Ended | Event::Aborted)),
    )
}

/// Reads from an exercise as it stands now.
pub async fn look<T: Send + 'static>(
    app: &App,
    id: &str,
    read: impl FnOnce(&Exercise) -> Result<T, Problem> + Send + 'static,
) -> Result<T, Problem> {
    let (app, id) = (Arc::clone(app), id.to_owned());
    to_the_end(async move {
        let slot = app.exercises.slot(&id);
        let mut slot = slot.lock().await;
        let (exercise, saved) = app.take_up(&id, slot.take()).await?;
        let (exercise, seen) = off_thread(move || {
            let mut exercise = exercise;
            let seen = exercise.advance(wall()).map(|()| read(&exercise));
            (exercise, seen)
        })
        .await?;
        let seen = seen?;
        app.save(&exercise, saved, None).await?;
        *slot = Some(exercise);
        seen
    })
    .await
}

/// Carries a command out, and gives the JSON that `answer` makes of the command's own events.
/// When this returns, they are on disk, and the reply with them.
pub async fn perform<T: Serialize>(
    app: &App,
    id: &str,
    seat: Seat,
    command: Command,
    key: Option<Key>,
    answer: impl FnOnce(&Exercise, &[Entry]) -> T + Send + 'static,
) -> Result<String, Problem> {
    let (app, id) = (Arc::clone(app), id.to_owned());
    to_the_end(async move {
        let slot = app.exercises.slot(&id);
        let mut slot = slot.lock().await;
        if let Some(body) = Key::earlier(key.as_ref(), &app.store).await? {
            return Ok(body);
        }
        let (mut exercise, saved) = app.take_up(&id, slot.take()).await?;
        let (exercise, body) = off_thread(move || {
            let own = exercise.perform(&seat, command, wall()).map_err(Problem::from);
            let body = own.and_then(|own| {
                Ok(serde_json::to_string(&answer(&exercise, &exercise.log()[own]))?)
            });
            (exercise, body)
        })
        .await?;
        let reply = key.zip(body.as_ref().ok()).map(|(key, body)| key.reply(body));
        app.save(&exercise, saved, reply.as_ref()).await?;
        *slot = Some(exercise);
        body
    })
    .await
}

/// A request is dropped when its client goes away, which must not stop a write half-way.
pub async fn to_the_end<T: Send + 'static>(
    work: impl Future<Output = Result<T, Problem>> + Send + 'static,
) -> Result<T, Problem> {
    tokio::spawn(work).await.map_err(Problem::internal)?
}

impl Server {
    /// Stores the log from `saved` on, and in the same transaction what is to be delivered of it.
    async fn save(
        &self,
        exercise: &Exercise,
        saved: usize,
        reply: Option<&Reply>,
    ) -> Result<(), Problem> {
        let entries = &exercise.log()[saved..];
        let parcels = self.parcels(exercise, entries);
        self.store.append(exercise.id(), entries, &parcels, reply).await?;
        self.exercises.note(exercise.id(), exercise.state().clock.phase.is_in_play());
        if !parcels.is_empty() {
            self.outbox_news.send_replace(());
        }
        Ok(())
    }

    /// The exercise from memory or else from the store, and how much of its log is stored.
    async fn take_up(
        &self,
        id: &str,
        held: Option<Exercise>,
    ) -> Result<(Exercise, usize), Problem> {
        let exercise = match held {
            Some(exercise) => exercise,
            None => self.load(id).await?,
        };
        let saved = exercise.log().len();
        Ok((exercise, saved))
    }

    async fn load(&self, id: &str) -> Result<Exercise, Problem> {
        let stored = self.store.exercise(id).await?.ok_or_else(|| no_exercise(id))?;
        let log = self.store.log(id).await?;
        off_thread(move || {
            let unreadable =
                |why: &str| Problem::internal(format!("the stored scenario cannot be read: {why}"));
            let files = Files::from_zip(&stored.zip, MAIN_FILE)
                .map_err(|fault| unreadable(&fault.message))?;
            let (scenario, findings) = scenario::read(&files, &[]);
            let scenario = scenario.ok_or_else(|| {
                unreadable(&findings.iter().map(ToString::to_string).collect::<String>())
            })?;
            Ok(Exercise::new(&stored.id, Arc::new(scenario), stored.seed).replay(log)?)
        })
        .await?
    }
}

pub fn no_exercise(id: &str) -> Problem {
    Problem::new(StatusCode::NOT_FOUND, format!("there is no exercise {}", quoted(id)))
}
