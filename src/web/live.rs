//! Exercises in memory, kept in step with their stored logs.
//!
//! Each look first plays what has fallen due, at its own scenario time, so an exercise is the same
//! whether it was watched, left alone or restarted. One that is watched, or delivered from, is
//! looked at several times a second.

use std::collections::{BTreeSet, HashMap};
use std::convert::Infallible;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use axum::http::StatusCode;
use axum::response::sse;
use chrono::{SubsecRound, Utc};
use futures_util::Stream;
use serde::Serialize;
use tokio::task::JoinHandle;

use super::idempotency::Key;
use super::stream::Streams;
use super::{App, Problem, Server, off_thread};
use crate::exercise::{BrokenLog, Command, Entry, Event, Exercise, Phase, Seat, Wall};
use crate::input::text::quoted;
use crate::language::Language;
use crate::language::say;
use crate::report;
use crate::scenario::Scenario;
use crate::store::Reply;

/// Empty until it is first asked for, and again after any failure: the store is the truth.
type Slot = Arc<tokio::sync::Mutex<Option<Exercise>>>;

const TICK: Duration = Duration::from_millis(200);
/// After a failure of the server's own, such as a full disk.
pub const PAUSE: Duration = Duration::from_secs(5);

#[derive(Default)]
pub struct Exercises {
    slots: Mutex<HashMap<String, Slot>>,
    in_play: Mutex<BTreeSet<String>>,
    pub streams: Streams,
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

    /// Makes every stream ask again for what its seat may see.
    pub fn wake(&self, id: &str) {
        self.streams.end(id);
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

/// With the injects as control has left them.
pub async fn scenario(app: &App, id: &str) -> Result<Arc<Scenario>, Problem> {
    look(app, id, |exercise| Ok(Arc::clone(&exercise.state().scenario))).await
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
        let made = key.as_ref().and_then(|key| key.made);
        let (exercise, body) = off_thread(move || {
            let own = exercise.perform_late(&seat, command, wall(), made).map_err(Problem::from);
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

/// The stored entries after `after` that the seat may know, and then each as it is stored.
pub async fn follow(
    app: &App,
    id: &str,
    seat: Seat,
    after: usize,
) -> Result<impl Stream<Item = Result<sse::Event, Infallible>> + use<>, Problem> {
    let (app, id) = (Arc::clone(app), id.to_owned());
    to_the_end(async move {
        let slot = app.exercises.slot(&id);
        let mut slot = slot.lock().await;
        let (exercise, _) = app.take_up(&id, slot.take()).await?;
        Ok(app.exercises.streams.open(slot.insert(exercise), seat, after))
    })
    .await
}

/// What differs between two versions of a scenario.
#[derive(Clone, Copy, PartialEq)]
pub enum Changes {
    /// Which does not touch play, and so may change after the start.
    Plan,
    Play,
}

/// Gives an exercise another scenario, which `keep` stores.
pub async fn change_scenario(
    app: &App,
    id: &str,
    (scenario, changes): (Arc<Scenario>, Changes),
    keep: impl Future<Output = Result<(), Problem>> + Send + 'static,
) -> Result<(), Problem> {
    let (app, id) = (Arc::clone(app), id.to_owned());
    to_the_end(async move {
        let slot = app.exercises.slot(&id);
        let mut slot = slot.lock().await;
        let (before, _) = app.take_up(&id, slot.take()).await?;
        let before = slot.insert(before);
        if before.state().clock.phase != Phase::Ready && changes == Changes::Play {
            return Err(Problem::new(StatusCode::CONFLICT, say!("refusal-started")));
        }
        let in_use = |broken: BrokenLog| {
            let said = report::sentence(&before.log()[broken.seq as usize - 1], before.state());
            let entry = said.as_deref().unwrap_or_default().trim_end_matches('.');
            Problem::faulty(say!("refusal-in-the-log", entry), [])
        };
        let changed = Exercise::new(&id, scenario, before.state().seed);
        let changed = changed.replay(before.log().to_vec()).map_err(in_use)?;
        *slot = None;
        keep.await?;
        *slot = Some(changed);
        app.exercises.wake(&id);
        Ok(())
    })
    .await
}

/// Looks at each exercise that somebody waits on. A slow one delays no other.
pub async fn keep_time(app: App) {
    let mut looks: HashMap<String, JoinHandle<()>> = HashMap::new();
    loop {
        looks.retain(|_, look| !look.is_finished());
        let delivered = app.delivers().then(|| app.exercises.in_play());
        for id in app.exercises.streams.watched().into_iter().chain(delivered.into_iter().flatten())
        {
            let app = Arc::clone(&app);
            looks.entry(id.clone()).or_insert_with(|| {
                tokio::spawn(async move {
                    if look(&app, &id, |_| Ok(())).await.is_err() {
                        tokio::time::sleep(PAUSE).await;
                    }
                })
            });
        }
        tokio::time::sleep(TICK).await;
    }
}

/// A request is dropped when its client goes away, which must not stop a write half-way.
pub async fn to_the_end<T: Send + 'static>(
    work: impl Future<Output = Result<T, Problem>> + Send + 'static,
) -> Result<T, Problem> {
    tokio::spawn(Language::current().speak_during(work)).await.map_err(Problem::internal)?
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
        let parcels = Language::english().speak(|| self.parcels(exercise, entries));
        self.store.append(exercise.id(), entries, &parcels, reply).await?;
        self.exercises.note(exercise.id(), exercise.state().clock.phase.is_in_play());
        self.exercises.streams.tell(exercise, entries);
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
        let (stored, log) = self.store.whole(id).await?.ok_or_else(|| no_exercise(id))?;
        off_thread(move || stored.replay(log)).await?.map_err(Problem::internal)
    }
}

pub fn no_exercise(id: &str) -> Problem {
    Problem::new(StatusCode::NOT_FOUND, say!("refusal-no-exercise", name = quoted(id)))
}
