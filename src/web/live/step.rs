//! One step of an exercise: catch up with the store, play what is due, carry out every command
//! that waits, and store it all in one commit. So a slow disk makes steps larger, and no line longer.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::http::StatusCode;
use tokio::sync::oneshot;

use super::no_exercise;
use super::slot::{Held, Slot};
use crate::exercise::{BrokenLog, Command, Entry, Event, Exercise, Refusal, Role, Seat};
use crate::language::{Language, say};
use crate::store::{self, Addition, Lines, Reply, Standing};
use crate::web::idempotency::Key;
use crate::web::{App, Problem, Server, locked, off_thread};

pub const LONGEST_TURN: Duration = Duration::from_secs(10);
/// Only a server that writes out of turn can overtake another.
const TRIES: usize = 8;

pub struct Order {
    pub seat: Seat,
    pub command: Command,
    pub key: Option<Key>,
    pub language: Language,
    pub answer: Answer,
}

type Answer = Box<dyn Fn(&Exercise, &[Entry]) -> serde_json::Result<String> + Send + Sync>;
type Outcome = Result<String, Problem>;

pub struct Waiter {
    /// Nothing from one who only wants the exercise brought up to date.
    order: Option<Order>,
    told: oneshot::Sender<Result<Outcome, Setback>>,
}

/// Why a whole step failed. Each waiter is told in their own language.
#[derive(Clone)]
pub enum Setback {
    Store(Arc<store::Error>),
    NoExercise,
    Other(Problem),
}

/// Waits for the next step, and gives the order's reply.
pub async fn ask(app: &App, slot: &Arc<Slot>, order: Option<Order>) -> Outcome {
    let (told, outcome) = oneshot::channel();
    let is_first = {
        let mut waiting = locked(&slot.waiting);
        waiting.push(Waiter { order, told });
        waiting.len() == 1
    };
    if is_first {
        // On its own, since a request is dropped when its client goes away.
        tokio::spawn(serve(Arc::clone(app), Arc::clone(slot)));
    }
    outcome.await.map_err(Problem::internal)?.map_err(|setback| setback.told(&slot.id))?
}

async fn serve(app: App, slot: Arc<Slot>) {
    let mut place = slot.place.write().await;
    let waiters = std::mem::take(&mut *locked(&slot.waiting));
    let (orders, told): (Vec<_>, Vec<_>) = waiters.into_iter().map(|w| (w.order, w.told)).unzip();
    match step(&app, &slot.id, &mut place, orders.into()).await {
        Ok(all) => told.into_iter().zip(all).for_each(|(told, own)| drop(told.send(Ok(own)))),
        Err(setback) => told.into_iter().for_each(|told| drop(told.send(Err(setback.clone())))),
    }
}

async fn step(
    app: &App,
    id: &str,
    place: &mut Option<Held>,
    orders: Arc<[Option<Order>]>,
) -> Result<Vec<Outcome>, Setback> {
    let keys = orders.iter().flatten().filter_map(|order| order.key.as_ref());
    let keys: Vec<&str> = keys.map(Key::hash).collect();
    let mut turn = None;
    for _ in 0..TRIES {
        if turn.is_none() && place.is_some() && orders.iter().any(Option::is_some) {
            turn = Some(app.store.turn(id, LONGEST_TURN).await?);
        }
        let (held, standing) = catch_up(app, id, place).await?;
        let earlier = match app.store.replies(&keys).await {
            Ok(earlier) => earlier,
            Err(error) => {
                *place = Some(held);
                return Err(error.into());
            }
        };
        let (server, orders, seen) = (Arc::clone(app), Arc::clone(&orders), standing.clone());
        let playing = move || server.work_out(held, &seen, &orders, earlier);
        let (mut held, outcomes, new) = off_thread(playing).await??;
        let storing = async {
            if !new.is_news(&standing) {
                return Ok(());
            }
            if turn.is_none() {
                turn = Some(app.store.turn(id, LONGEST_TURN).await?);
            }
            let began = Instant::now();
            app.store.append(id, &standing, &new).await?;
            app.metrics.note_commit(held.exercise.log().len() - new.after, began.elapsed());
            Ok(())
        };
        let Err(error) = storing.await else {
            held.bytes += new.lines.bytes();
            held.writes += i64::from(new.is_news(&standing));
            app.announce(&held.exercise, &new);
            *place = Some(held);
            return Ok(outcomes);
        };
        let rewinding = move || held.exercise.rewind(standing.length).map(|()| held);
        *place = Some(off_thread(rewinding).await?.map_err(Problem::from)?);
        if !matches!(error, store::Error::Overtaken) {
            return Err(error.into());
        }
    }
    Err(store::Error::Overtaken.into())
}

/// Takes the exercise out of its place, with all that is stored of it.
pub async fn catch_up(
    app: &App,
    id: &str,
    place: &mut Option<Held>,
) -> Result<(Held, Standing), Setback> {
    loop {
        let standing = app.store.standing(id).await?.ok_or(Setback::NoExercise)?;
        let Some(held) = place.as_ref() else {
            app.streams.end(id);
            *place = Some(load(app, id, &standing).await?);
            continue;
        };
        let known = held.exercise.log().len();
        let is_current = (held.writes, known) == (standing.writes, standing.length);
        // With the last known entry, which differs if the database has been put back to a backup.
        let wanted = if is_current { 0..0 } else { known.saturating_sub(1)..standing.length };
        let mut news = app.store.lines(id, wanted).await?;
        let last = held.exercise.log().last().filter(|_| !is_current);
        let fits = held.edition == standing.edition && last.is_none_or(|own| news.skip(own));
        let Some(mut held) = place.take().filter(|_| fits) else { continue };
        held.writes = standing.writes;
        if std::mem::replace(&mut held.closures, standing.closures) != standing.closures {
            // Each stream's link is checked again when it comes back.
            app.streams.end(id);
        }
        if known < standing.length {
            held = off_thread(move || {
                held.bytes += news.bytes();
                held.exercise.take_in(news.entries()?)?;
                Ok::<_, Problem>(held)
            })
            .await??;
            app.streams.tell(&held.exercise, known);
        }
        return Ok((held, standing));
    }
}

async fn load(app: &App, id: &str, standing: &Standing) -> Result<Held, Setback> {
    let stored = app.store.exercise(id).await?.ok_or(Setback::NoExercise)?;
    let log = app.store.lines(id, 0..standing.length).await?;
    let (bytes, &Standing { edition, closures, writes, .. }) = (log.bytes(), standing);
    let replay = move || stored.replay(log.entries()?).map_err(Problem::internal);
    Ok(Held { exercise: off_thread(replay).await??, bytes, edition, closures, writes })
}

impl Server {
    fn work_out(
        &self,
        mut held: Held,
        standing: &Standing,
        orders: &[Option<Order>],
        mut earlier: HashMap<String, Reply>,
    ) -> Result<(Held, Vec<Outcome>, Addition), Problem> {
        held.exercise.attend(standing.now, standing.attended)?;
        let (mut outcomes, mut replies) = (Vec::new(), Vec::new());
        for order in orders {
            let Some(order @ Order { key, language, .. }) = order else {
                outcomes.push(Ok(String::new()));
                continue;
            };
            if let Some((key, reply)) = key.as_ref().and_then(|k| Some((k, earlier.get(k.hash())?)))
            {
                outcomes.push(key.repeat(reply));
                continue;
            }
            let outcome = language.speak(|| self.carry_out(order, &mut held))?;
            if let (Some(key), Ok(body)) = (key, &outcome) {
                replies.push(key.reply(body));
                earlier.insert(key.hash().to_owned(), key.reply(body));
            }
            outcomes.push(outcome);
        }
        let exercise = &held.exercise;
        let entries = &exercise.log()[standing.length..];
        let new = Addition {
            after: standing.length,
            lines: Lines::of(entries)?,
            parcels: self.parcels(exercise, entries),
            replies,
            phase: exercise.state().clock.phase,
            attended: exercise.attended(standing.now, standing.attended),
        };
        Ok((held, outcomes, new))
    }

    /// A refusal is the order's own outcome. Only a broken log fails the step.
    fn carry_out(&self, order: &Order, held: &mut Held) -> Result<Outcome, BrokenLog> {
        // Phones stop first, and the clock never, so that a flood leaves the exercise playable.
        let most = self.settings.limits.log_bytes;
        let room = if order.seat.role == Role::Phone { most / 4 * 3 } else { most };
        if held.bytes >= room && !matches!(order.command, Command::Clock(_)) {
            return Ok(Err(Problem::new(StatusCode::CONFLICT, say!("refusal-log-full"))));
        }
        let (exercise, command) = (&mut held.exercise, order.command.clone());
        let wall = exercise.wall();
        let made = order.key.as_ref().and_then(|key| key.age).map(|age| wall - age);
        Ok(match exercise.perform_late(&order.seat, command, wall, made) {
            Ok(own) => (order.answer)(exercise, &exercise.log()[own]).map_err(Problem::from),
            Err(Refusal::Broken(broken)) => return Err(broken),
            Err(refusal) => Err(refusal.into()),
        })
    }

    /// Once it is stored.
    fn announce(&self, exercise: &Exercise, new: &Addition) {
        self.streams.tell(exercise, new.after);
        if !new.parcels.is_empty() {
            self.outbox_news.send_replace(());
        }
        for entry in &exercise.log()[new.after..] {
            let exercise = exercise.id();
            match entry.event {
                Event::Started => tracing::info!(exercise, "started"),
                Event::Ended => tracing::info!(exercise, "ended"),
                Event::Aborted => tracing::info!(exercise, "aborted"),
                Event::Interrupted { away_s } => {
                    tracing::warn!(exercise, away_s = away_s.seconds(), "held after an outage");
                }
                _ => {}
            }
        }
    }
}

impl Setback {
    pub fn told(self, id: &str) -> Problem {
        match self {
            Self::Store(error) => Problem::from(&*error),
            Self::NoExercise => no_exercise(id),
            Self::Other(problem) => problem,
        }
    }
}

impl From<store::Error> for Setback {
    fn from(error: store::Error) -> Self {
        Self::Store(Arc::new(error))
    }
}

impl From<Problem> for Setback {
    fn from(problem: Problem) -> Self {
        Self::Other(problem)
    }
}
