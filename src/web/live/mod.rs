//! Exercises in memory, kept in step with their stored logs.
//!
//! Each look first takes in what other servers have stored and plays what has fallen due, at its
//! own scenario time. So an exercise is the same wherever it is asked for, and however often.

mod slot;
mod step;
mod stream;
#[cfg(test)]
mod tests;
mod timekeeper;

use std::sync::Arc;

use axum::http::StatusCode;
use chrono::{SubsecRound, Utc};
use serde::Serialize;

pub use slot::Slots;
pub use stream::{Reading, Streams, follow};
pub use timekeeper::{keep_time, present};

use super::idempotency::Key;
use super::{App, Problem, off_thread};
use crate::exercise::{BrokenLog, Command, Entry, Event, Exercise, Phase, Seat, Wall};
use crate::input::text::quoted;
use crate::language::{Language, say};
use crate::report;
use crate::scenario::Scenario;

/// By this computer's clock. An exercise keeps the database's time.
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
    let is_over = exercise.state().clock.phase.is_over();
    (
        when(|event| matches!(event, Event::Started)),
        if is_over {
            when(|event| matches!(event, Event::Ended | Event::Aborted))
        } else {
            i64::MAX
        },
    )
}

/// Reads from an exercise as it stands now.
pub async fn look<T: Send + 'static>(
    app: &App,
    id: &str,
    read: impl FnOnce(&Exercise) -> Result<T, Problem> + Send + 'static,
) -> Result<T, Problem> {
    let slot = app.slots.of(id);
    loop {
        step::ask(app, &slot, None).await?;
        if let Some(view) = slot.view().await {
            return off_thread(move || read(&view)).await?;
        }
    }
}

/// A copy from memory, without a step, which may be impossible just now.
pub async fn as_last_stored(app: &App, id: &str) -> Option<Exercise> {
    Some(Exercise::clone(&*app.slots.of(id).view().await?))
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
    answer: impl Fn(&Exercise, &[Entry]) -> T + Send + Sync + 'static,
) -> Result<String, Problem> {
    let answer =
        Box::new(move |exercise: &_, own: &[Entry]| serde_json::to_string(&answer(exercise, own)));
    let order = step::Order { seat, command, key, answer, language: Language::current() };
    step::ask(app, &app.slots.of(id), Some(order)).await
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
    keep: impl Future<Output = Result<(), Problem>>,
) -> Result<(), Problem> {
    let slot = app.slots.of(id);
    step::ask(app, &slot, None).await?;
    let mut place = slot.place.write().await;
    let _turn = app.store.turn(id, step::LONGEST_TURN).await?;
    let (held, _) = step::catch_up(app, id, &mut place).await.map_err(|own| own.told(id))?;
    let held = place.insert(held);
    let before = &held.exercise;
    if before.state().clock.phase != Phase::Ready && changes == Changes::Play {
        return Err(Problem::new(StatusCode::CONFLICT, say!("refusal-started")));
    }
    let in_use = |broken: BrokenLog| {
        let said = report::sentence(&before.log()[broken.seq as usize - 1], before.state());
        let entry = said.as_deref().unwrap_or_default().trim_end_matches('.');
        Problem::faulty(say!("refusal-in-the-log", entry), [])
    };
    let changed = Exercise::new(id, scenario, before.state().seed);
    let changed = changed.replay(before.log().to_vec()).map_err(in_use)?;
    keep.await?;
    (held.exercise, held.edition) = (changed, held.edition + 1);
    app.streams.end(id);
    Ok(())
}

/// A request is dropped when its client goes away, which must not stop a write half-way.
pub async fn to_the_end<T: Send + 'static>(
    work: impl Future<Output = Result<T, Problem>> + Send + 'static,
) -> Result<T, Problem> {
    tokio::spawn(Language::current().speak_during(work)).await.map_err(Problem::internal)?
}

pub fn no_exercise(id: &str) -> Problem {
    Problem::new(StatusCode::NOT_FOUND, say!("refusal-no-exercise", name = quoted(id)))
}
