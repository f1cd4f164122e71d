//! An exercise's place in memory, and the line of those who wait for it.

use std::collections::HashMap;
use std::ops::Deref;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use tokio::sync::{OwnedRwLockReadGuard, OwnedSemaphorePermit, RwLock, Semaphore};

use super::step::Waiter;
use crate::exercise::Exercise;
use crate::web::locked;

/// A command waits for at most so many pages to be made.
const READERS: usize = 12;
/// An exercise that nobody asks for leaves memory after this.
const KEPT: Duration = Duration::from_secs(600);

/// Each with the time when it was last asked for.
#[derive(Default)]
pub struct Slots(Mutex<HashMap<String, (Arc<Slot>, Instant)>>);

pub struct Slot {
    pub id: String,
    /// Empty until it is first asked for. While it can be read, all of its log is stored.
    pub place: Arc<RwLock<Option<Held>>>,
    pub waiting: Mutex<Vec<Waiter>>,
    readers: Arc<Semaphore>,
}

pub struct Held {
    pub exercise: Exercise,
    /// Of its log, as stored.
    pub bytes: usize,
    /// As the store last had them.
    pub edition: i64,
    pub closures: i64,
    pub writes: i64,
}

pub struct View {
    exercise: OwnedRwLockReadGuard<Option<Held>, Exercise>,
    _reader: OwnedSemaphorePermit,
}

impl Slots {
    pub(super) fn of(&self, id: &str) -> Arc<Slot> {
        let fresh = || {
            let (id, readers) = (id.to_owned(), Arc::new(Semaphore::new(READERS)));
            let slot = Slot { id, place: Arc::default(), waiting: Mutex::default(), readers };
            (Arc::new(slot), Instant::now())
        };
        let mut all = locked(&self.0);
        let (slot, used) = all.entry(id.to_owned()).or_insert_with(fresh);
        *used = Instant::now();
        Arc::clone(slot)
    }

    pub(super) fn tidy(&self) {
        locked(&self.0).retain(|_, (slot, used)| {
            let is_empty = slot.place.try_read().is_ok_and(|place| place.is_none());
            Arc::strong_count(slot) > 1 || (used.elapsed() < KEPT && !is_empty)
        });
    }

    pub fn count(&self) -> usize {
        locked(&self.0).len()
    }
}

impl Slot {
    pub async fn view(&self) -> Option<View> {
        let reader = Arc::clone(&self.readers).acquire_owned().await.ok()?;
        let place = Arc::clone(&self.place).read_owned().await;
        let exercise = OwnedRwLockReadGuard::try_map(place, |own| Some(&own.as_ref()?.exercise));
        Some(View { exercise: exercise.ok()?, _reader: reader })
    }
}

impl Deref for View {
    type Target = Exercise;

    fn deref(&self) -> &Exercise {
        &self.exercise
    }
}
