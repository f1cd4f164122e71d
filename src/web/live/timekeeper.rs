//! Moves exercises on though nobody asks: for their streams, their deliveries, and so that an
//! outage can be told from a quiet hour.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::http::StatusCode;
use tokio::task::JoinHandle;

use super::step;
use crate::exercise::Seat;
use crate::store;
use crate::web::{App, Problem};

/// It is also the longest that another server's event waits for this one's streams.
const TICK: Duration = Duration::from_millis(50);
/// For all that nobody watches.
const ROUND: Duration = Duration::from_secs(1);
/// For an exercise that cannot be read.
const LONG_PAUSE: Duration = Duration::from_secs(20);

pub async fn keep_time(app: App) {
    let mut steps: HashMap<String, JoinHandle<()>> = HashMap::new();
    let mut round = tokio::spawn(running(Arc::clone(&app)));
    let mut began: Option<Instant> = None;
    loop {
        let mut ids = app.streams.watched();
        if round.is_finished() && began.is_none_or(|began| began.elapsed() >= ROUND) {
            ids.extend(round.await.ok().and_then(Result::ok).unwrap_or_default());
            (round, began) = (tokio::spawn(running(Arc::clone(&app))), Some(Instant::now()));
            app.slots.tidy();
        }
        // Each has its own task, so a slow one delays no other.
        steps.retain(|_, step| !step.is_finished());
        for id in ids {
            let start = |id: &String| tokio::spawn(move_on(Arc::clone(&app), id.clone()));
            steps.entry(id).or_insert_with_key(start);
        }
        tokio::time::sleep(TICK).await;
    }
}

async fn move_on(app: App, id: String) {
    if let Err(problem) = step::ask(&app, &app.slots.of(&id), None).await {
        let is_passing = problem.is(StatusCode::SERVICE_UNAVAILABLE);
        tokio::time::sleep(if is_passing { ROUND } else { LONG_PAUSE }).await;
    }
}

/// On the way, it tells the other servers who is on this one.
async fn running(app: App) -> Result<Vec<String>, store::Error> {
    for id in app.streams.watched().into_iter().filter(|_| app.store.is_shared()) {
        drop(app.store.note_present(&id, &app.name, &app.streams.present(&id)).await);
    }
    app.store.exercises_running().await
}

/// The seats that have a screen open, on any server.
pub async fn present(app: &App, id: &str) -> Result<Vec<Seat>, Problem> {
    let mut seats = app.streams.present(id);
    if app.store.is_shared() {
        seats.extend(app.store.present(id, &app.name).await?);
    }
    Ok(seats)
}
