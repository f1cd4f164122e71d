//! The log in SQLite or PostgreSQL. Whatever returns without an error is on disk.

mod address;
mod error;
mod exercises;
mod links;
mod log;
mod open;
pub mod outbox;
mod presence;
mod programme;
mod revisions;
mod sightings;
mod turns;
mod whole;

use std::path::Path;
use std::sync::Arc;

use sqlx::{Any, AnyPool, Transaction};

pub use address::Address;
pub use error::Error;
pub use exercises::Stored;
pub use links::{Link, LinkState};
pub use log::{Addition, Lines, Reply, Standing};
pub use open::OpenError;
pub use revisions::{Contents, Revision};
pub use turns::{Queues, Turn};
pub use whole::Unplayable;

#[derive(Clone)]
pub struct Store {
    readers: AnyPool,
    writers: AnyPool,
    /// The time, in this database's SQL.
    now: &'static str,
    file: Option<Arc<open::OpenFile>>,
    turns: Arc<Queues>,
    shared_turns: Option<AnyPool>,
}

impl Store {
    /// The writer goes last, and folds SQLite's side files into the database.
    pub async fn close(&self) {
        for pool in self.shared_turns.iter().chain([&self.readers, &self.writers]) {
            pool.close().await;
        }
    }

    /// Whether other servers may be at work on it.
    pub fn is_shared(&self) -> bool {
        self.shared_turns.is_some()
    }

    pub async fn check(&self) -> Result<(), Error> {
        self.writer()?;
        error::in_time(self.setting("")).await.map(drop)
    }

    /// All that is committed at one moment, as a new SQLite file.
    pub async fn copy_to(&self, file: &Path) -> Result<(), Error> {
        sqlx::query("VACUUM INTO $1").bind(&*file.to_string_lossy()).execute(&self.readers).await?;
        Ok(())
    }

    pub async fn setting(&self, name: &str) -> Result<Option<String>, Error> {
        let query = sqlx::query_scalar("SELECT value FROM settings WHERE name = $1").bind(name);
        Ok(query.fetch_optional(&self.readers).await?)
    }

    pub async fn set(&self, name: &str, value: &str) -> Result<(), Error> {
        let upsert = "INSERT INTO settings (name, value) VALUES ($1, $2) \
                      ON CONFLICT (name) DO UPDATE SET value = excluded.value";
        sqlx::query(upsert).bind(name).bind(value).execute(self.writer()?).await?;
        Ok(())
    }

    fn writer(&self) -> Result<&AnyPool, Error> {
        self.file.as_deref().map_or(Ok(()), open::OpenFile::must_be_there)?;
        Ok(&self.writers)
    }

    /// SQLite waits for another program's write only if it is asked for the lock at once.
    async fn begin(&self) -> Result<Transaction<'static, Any>, Error> {
        let begin = if self.is_shared() { "BEGIN" } else { "BEGIN IMMEDIATE" };
        Ok(self.writer()?.begin_with(begin).await?)
    }
}

/// For a name or a remark that is only shown. PostgreSQL keeps no null character.
fn storable(text: &str) -> String {
    text.replace('\0', "\u{fffd}")
}
