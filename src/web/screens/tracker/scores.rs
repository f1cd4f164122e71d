//! The latest simulation of each exercise, which all who watch it share.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use crate::exercise::{Phase, Situation};
use crate::report::Scored;
use crate::web::caller::Seated;
use crate::web::{App, Problem, live, locked};

/// While only the clock moves, a result is shown for so long.
const FRESH: Duration = Duration::from_millis(700);
/// Or for so many times as long as it took, so that watching leaves most of the machine free.
const REST: u32 = 4;
/// While the clock runs, a page waits for a simulation only if the last was quicker than this.
const QUICK: Duration = Duration::from_millis(30);
/// Or if the last is so long out of date, as when nobody has been watching.
const STALE: Duration = Duration::from_secs(3);
/// The screens that the same event woke have the machine for so long.
const HEAD_START: Duration = Duration::from_millis(250);
const KEPT: Duration = Duration::from_secs(60);

#[derive(Default)]
pub struct Scores(Mutex<HashMap<String, Arc<Shared>>>);

#[derive(Default)]
struct Shared {
    latest: Mutex<Option<Latest>>,
    simulating: Arc<tokio::sync::Mutex<()>>,
}

#[derive(Clone)]
struct Latest {
    made: Instant,
    took: Duration,
    scored: Arc<Scored>,
}

/// Nothing for a seat that may not know the truth.
pub async fn for_seat(app: &App, seated: &Seated) -> Result<Option<Arc<Scored>>, Problem> {
    if !seated.seat.sees_everything() {
        return Ok(None);
    }
    let (shared, id) = (app.scores.of(&seated.exercise), seated.exercise.clone());
    let situation = situation(app, &id).await?;
    match shared.latest() {
        Some(latest) if latest.holds(&situation) => Ok(Some(latest.scored)),
        Some(latest) if latest.may_stand_in(&situation) => {
            if let Ok(turn) = Arc::clone(&shared.simulating).try_lock_owned() {
                let app = Arc::clone(app);
                tokio::spawn(async move {
                    tokio::time::sleep(HEAD_START).await;
                    // If it fails the result grows stale, and a page then waits and is told why.
                    drop((shared.renew(&app, &id).await, turn));
                });
            }
            Ok(Some(latest.scored))
        }
        _ => {
            let _turn = shared.simulating.lock().await;
            shared.renew(app, &id).await.map(Some)
        }
    }
}

async fn situation(app: &App, id: &str) -> Result<Situation, Problem> {
    live::look(app, id, |exercise| Ok(exercise.situation())).await
}

impl Scores {
    fn of(&self, id: &str) -> Arc<Shared> {
        let mut all = locked(&self.0);
        all.retain(|_, shared| {
            let is_recent = |latest: Latest| latest.made.elapsed() < KEPT;
            Arc::strong_count(shared) > 1 || shared.latest().is_some_and(is_recent)
        });
        Arc::clone(all.entry(id.to_owned()).or_default())
    }
}

impl Shared {
    fn latest(&self) -> Option<Latest> {
        locked(&self.latest).clone()
    }

    async fn renew(&self, app: &App, id: &str) -> Result<Arc<Scored>, Problem> {
        let situation = situation(app, id).await?;
        if let Some(latest) = self.latest().filter(|latest| latest.holds(&situation)) {
            return Ok(latest.scored);
        }
        let began = Instant::now();
        let scored = app.score(id, situation, Arc::new).await?;
        let (made, took) = (Instant::now(), began.elapsed());
        *locked(&self.latest) = Some(Latest { made, took, scored: Arc::clone(&scored) });
        Ok(scored)
    }
}

impl Latest {
    fn fresh_for(&self) -> Duration {
        FRESH.max(REST * self.took)
    }

    fn holds(&self, situation: &Situation) -> bool {
        let before = &self.scored.situation;
        before.state.last_move == situation.state.last_move
            && Arc::ptr_eq(&before.state.scenario, &situation.state.scenario)
            && (before.now == situation.now || self.made.elapsed() < self.fresh_for())
    }

    /// While the clock runs the page asks again within a second.
    fn may_stand_in(&self, situation: &Situation) -> bool {
        let is_running = |own: &Situation| own.state.clock.phase == Phase::Running;
        is_running(situation)
            && is_running(&self.scored.situation)
            && self.took > QUICK
            && self.made.elapsed() < self.fresh_for() + self.took + STALE
    }
}
