//! The latest simulation of each exercise, which all who watch it share.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use crate::report::Scored;
use crate::web::caller::Seated;
use crate::web::{App, Problem, live, locked};

/// While only the clock moves, a result is shown for so long.
const FRESH: Duration = Duration::from_millis(700);
/// Or for so many times as long as it took, so that watching leaves most of the machine free.
const REST: u32 = 4;
const KEPT: Duration = Duration::from_secs(60);

#[derive(Default)]
pub struct Scores(Mutex<HashMap<String, Arc<tokio::sync::Mutex<Option<Latest>>>>>);

struct Latest {
    made: Instant,
    fresh_for: Duration,
    scored: Arc<Scored>,
}

/// Nothing for a seat that may not know the truth.
pub async fn for_seat(app: &App, seated: &Seated) -> Result<Option<Arc<Scored>>, Problem> {
    if !seated.seat.sees_everything() {
        return Ok(None);
    }
    let slot = {
        let mut all = locked(&app.scores.0);
        all.retain(|_, slot| {
            let is_recent = |latest: &Latest| latest.made.elapsed() < KEPT;
            slot.try_lock().map_or(true, |latest| latest.as_ref().is_some_and(is_recent))
        });
        Arc::clone(all.entry(seated.exercise.clone()).or_default())
    };
    let mut latest = slot.lock().await;
    let situation = live::look(app, &seated.exercise, |own| Ok(own.situation())).await?;
    let holds = |latest: &&Latest| {
        let before = &latest.scored.situation;
        before.state.last_move == situation.state.last_move
            && Arc::ptr_eq(&before.state.scenario, &situation.state.scenario)
            && (before.now == situation.now || latest.made.elapsed() < latest.fresh_for)
    };
    if let Some(latest) = latest.as_ref().filter(holds) {
        return Ok(Some(Arc::clone(&latest.scored)));
    }
    let began = Instant::now();
    let scored = app.score(&seated.exercise, situation, Arc::new).await?;
    let fresh_for = FRESH.max(REST * began.elapsed());
    *latest = Some(Latest { fresh_for, made: Instant::now(), scored: Arc::clone(&scored) });
    Ok(Some(scored))
}
