//! The latest simulation of each exercise, which all who watch it share.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use crate::report::Scored;
use crate::web::caller::Seated;
use crate::web::{App, Problem, live};

/// While only the clock moves, a result is shown for so long.
const FRESH: Duration = Duration::from_millis(700);
const KEPT: Duration = Duration::from_secs(60);

#[derive(Default)]
pub struct Scores(Mutex<HashMap<String, Arc<tokio::sync::Mutex<Option<Latest>>>>>);

struct Latest {
    /// The length of the log.
    seq: usize,
    made: Instant,
    scored: Arc<Scored>,
}

/// Nothing for a seat that may not know the truth.
pub async fn for_seat(app: &App, seated: &Seated) -> Result<Option<Arc<Scored>>, Problem> {
    if !seated.seat.sees_everything() {
        return Ok(None);
    }
    let slot = {
        let mut all = app.scores.0.lock().unwrap_or_else(PoisonError::into_inner);
        all.retain(|_, slot| {
            let is_recent = |latest: &Latest| latest.made.elapsed() < KEPT;
            slot.try_lock().map_or(true, |latest| latest.as_ref().is_some_and(is_recent))
        });
        Arc::clone(all.entry(seated.exercise.clone()).or_default())
    };
    let mut latest = slot.lock().await;
    let (seq, situation) =
        live::look(app, &seated.exercise, |own| Ok((own.log().len(), own.situation()))).await?;
    let holds = |latest: &&Latest| {
        let before = &latest.scored.situation;
        latest.seq == seq
            && Arc::ptr_eq(&before.state.scenario, &situation.state.scenario)
            && (before.now == situation.now || latest.made.elapsed() < FRESH)
    };
    if let Some(latest) = latest.as_ref().filter(holds) {
        return Ok(Some(Arc::clone(&latest.scored)));
    }
    let scored = app.score(situation, Arc::new).await?;
    *latest = Some(Latest { seq, made: Instant::now(), scored: Arc::clone(&scored) });
    Ok(Some(scored))
}
