//! Takes the outbox to one destination, in order. Each has its own, so a dead one holds up no other.
//!
//! A parcel counts as delivered only once the destination has said so. If the server dies in
//! between, it is sent again under the same id. Servers that share a database take turns.

use std::sync::Arc;
use std::time::Duration;

use super::{acknowledge, now_ms};
use crate::exercise::Phase;
use crate::gateway::{Destination, Notice, Trouble};
use crate::store::outbox::{DELIVERED, FAILED, Parcel};
use crate::web::{App, Problem, live};

/// After a failure of the server's own, such as a full disk.
const PAUSE: Duration = Duration::from_secs(2);
/// How soon a server finds what another has queued, and then died.
const ROUND: Duration = Duration::from_secs(1);
const LONGEST_TURN: Duration = Duration::from_secs(120);
const LONGEST_BACK_OFF_S: u64 = 60;
/// After this, a parcel waits for control, so that last week's exercise does not turn up unasked.
const PATIENCE: Duration = Duration::from_secs(24 * 3600);

pub async fn run(app: App, number: usize) {
    let (destination, mut news) = (&app.settings.destinations[number], app.outbox_news.subscribe());
    loop {
        news.mark_unchanged();
        let wait = serve(&app, destination).await.unwrap_or(PAUSE);
        let wait = if app.store.is_shared() { wait.min(ROUND) } else { wait };
        let _ = tokio::time::timeout(wait, news.changed()).await;
    }
}

/// Makes the attempt that is due, if one is. Gives the time until the next.
async fn serve(app: &App, destination: &Destination) -> Result<Duration, Problem> {
    if let Err(wait) = due(app, destination).await? {
        return Ok(wait);
    }
    let _turn = app.store.turn(&format!("courier {}", destination.id), LONGEST_TURN).await?;
    let mut parcel = match due(app, destination).await? {
        Ok(parcel) => parcel,
        Err(wait) => return Ok(wait),
    };
    let sent = match notice(app, &parcel).await {
        Ok(notice) => destination.send(&notice).await,
        Err(trouble) => Err(trouble),
    };
    settle(&mut parcel, sent, now_ms());
    if parcel.state != DELIVERED {
        let Parcel { exercise, destination, attempts, state, .. } = &parcel;
        tracing::warn!(exercise, destination, attempts, state, "not delivered");
    }
    // Or else it would be sent again and again while the disk is full.
    while app.store.update_parcel(&parcel).await.is_err() {
        tokio::time::sleep(PAUSE).await;
    }
    Ok(Duration::ZERO)
}

/// Or else the time until one is. A first attempt never waits, whatever the clocks say.
async fn due(app: &App, destination: &Destination) -> Result<Result<Parcel, Duration>, Problem> {
    let Some(parcel) = app.store.next_parcel(&destination.id).await? else {
        return Ok(Err(PATIENCE));
    };
    Ok(match u64::try_from(parcel.due_ms - now_ms()) {
        Ok(early @ 1..) if parcel.attempts > 0 => Err(Duration::from_millis(early)),
        _ => Ok(parcel),
    })
}

async fn notice(app: &App, parcel: &Parcel) -> Result<Notice, Trouble> {
    let own_fault = |problem: Problem| Trouble::Passing { why: problem.to_string(), wait: None };
    if now_ms() - parcel.due_ms > PATIENCE.as_millis() as i64 {
        return Err(Trouble::Lasting("it waited for over a day".into()));
    }
    let link = acknowledge::link(app, parcel).await.map_err(own_fault)?;
    let (server, Parcel { id, seq, .. }) = (Arc::clone(app), parcel.clone());
    let made = live::look(app, &parcel.exercise, move |exercise| {
        Ok(match exercise.log().get(seq as usize - 1) {
            // An exercise is aborted when something real happens, and must then fall silent.
            _ if exercise.state().clock.phase == Phase::Aborted => {
                Err("the exercise was aborted".into())
            }
            Some(entry) => Notice::new(&id, exercise, entry, &server.settings, link),
            None => Err("the log has no such event".into()),
        })
    });
    made.await.map_err(own_fault)?.map_err(Trouble::Lasting)
}

fn settle(parcel: &mut Parcel, sent: Result<(), Trouble>, now_ms: i64) {
    let back_off = Duration::from_secs((1 << parcel.attempts.clamp(0, 8)).min(LONGEST_BACK_OFF_S));
    let is_old = now_ms - parcel.queued_ms > PATIENCE.as_millis() as i64;
    parcel.attempts += 1;
    parcel.due_ms = now_ms;
    parcel.trouble = sent.as_ref().err().map_or("", Trouble::why).chars().take(300).collect();
    match sent {
        Ok(()) => parcel.state = DELIVERED.into(),
        Err(Trouble::Passing { wait, .. }) if !is_old => {
            parcel.due_ms += wait.unwrap_or_default().clamp(back_off, PATIENCE).as_millis() as i64;
        }
        Err(_) => parcel.state = FAILED.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::outbox::WAITING;

    #[test]
    fn the_wait_doubles_up_to_a_minute_and_ends_after_a_day() {
        let mut parcel = Parcel { state: WAITING.into(), ..Parcel::default() };
        let mut fail = |now_ms: i64, wait_s: Option<u64>| {
            let wait = wait_s.map(Duration::from_secs);
            settle(&mut parcel, Err(Trouble::Passing { why: "down".into(), wait }), now_ms);
            ((parcel.due_ms - now_ms) / 1000, parcel.state.clone())
        };
        assert_eq!([0; 8].map(|now| fail(now, None).0), [1, 2, 4, 8, 16, 32, 60, 60]);
        assert_eq!(fail(0, Some(900)), (900, WAITING.into()));
        assert_eq!(fail(0, Some(u64::MAX)).0, 86_400);
        assert_eq!(fail(86_400_001, None).1, FAILED);
    }
}
