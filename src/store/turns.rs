//! One at a time, among all the servers on a database.
//!
//! A turn only saves work from being done twice. What is stored stays right without it.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError, Weak};
use std::time::Duration;

use sqlx::{Any, Transaction};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::error::in_time;
use super::{Error, Store};

/// It ends when it is dropped, or its server dies.
pub struct Turn {
    _here: OwnedSemaphorePermit,
    _everywhere: Option<Transaction<'static, Any>>,
}

/// A queue for each name, for as long as anybody is in it.
#[derive(Default)]
pub struct Queues(Mutex<HashMap<String, Weak<Semaphore>>>);

impl Queues {
    /// It lets `width` in at once.
    pub fn named(&self, name: &str, width: usize) -> Arc<Semaphore> {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        all.get(name).and_then(Weak::upgrade).unwrap_or_else(|| {
            let queue = Arc::new(Semaphore::new(width));
            all.retain(|_, other| other.strong_count() > 0);
            all.insert(name.to_owned(), Arc::downgrade(&queue));
            queue
        })
    }
}

impl Store {
    /// A server that hangs with the turn loses it after `longest`.
    pub async fn turn(&self, name: &str, longest: Duration) -> Result<Turn, Error> {
        let here = self.turns.named(name, 1).acquire_owned().await.map_err(|_| Error::Silent)?;
        let Some(pool) = &self.shared_turns else {
            return Ok(Turn { _here: here, _everywhere: None });
        };
        let lock = "SELECT 1 FROM set_config('idle_in_transaction_session_timeout', $2, true), \
                    pg_advisory_xact_lock(hashtextextended(current_schema() || $1, 0))";
        let lock = sqlx::query(lock).bind(name).bind(longest.as_millis().to_string());
        in_time(async {
            let mut transaction = pool.begin().await?;
            lock.execute(&mut *transaction).await?;
            Ok(Turn { _here: here, _everywhere: Some(transaction) })
        })
        .await
    }
}
