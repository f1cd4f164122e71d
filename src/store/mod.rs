//! The log in a database. Whatever returns without an error is on disk.

mod links;
mod open;
pub mod outbox;
mod programme;
mod revisions;
mod sightings;
mod whole;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sqlx::{AnyConnection, AnyPool};

pub use links::{Link, LinkState};
pub use revisions::{Contents, Revision};
pub use whole::Unplayable;

use crate::exercise::Entry;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the database failed: {0}")]
    Database(#[from] sqlx::Error),
    #[error("the database holds a record that cannot be read: {0}")]
    Record(#[from] serde_json::Error),
    #[error("the database holds a scenario that cannot be read: {0}")]
    Scenario(#[from] base64::DecodeError),
}

#[derive(Clone)]
pub struct Store {
    pool: AnyPool,
}

/// An exercise but for its log. Its name and its zip may change until it starts.
pub struct Stored {
    pub id: String,
    pub name: String,
    pub seed: u64,
    pub created_at: String,
    pub salt: String,
    pub zip: Vec<u8>,
}

/// The answer to a request with an `Idempotency-Key`, kept for when the request comes again.
pub struct Reply {
    pub key_hash: String,
    pub request_hash: String,
    pub body: String,
}

impl Store {
    pub async fn close(&self) {
        self.pool.close().await;
    }

    pub async fn setting(&self, name: &str) -> Result<Option<String>, Error> {
        let query = sqlx::query_scalar("SELECT value FROM settings WHERE name = $1").bind(name);
        Ok(query.fetch_optional(&self.pool).await?)
    }

    pub async fn set(&self, name: &str, value: &str) -> Result<(), Error> {
        let upsert = "INSERT INTO settings (name, value) VALUES ($1, $2) \
                      ON CONFLICT (name) DO UPDATE SET value = excluded.value";
        sqlx::query(upsert).bind(name).bind(value).execute(&self.pool).await?;
        Ok(())
    }

    pub async fn create(
        &self,
        exercise: &Stored,
        links: &[Link],
        reply: Option<&Reply>,
    ) -> Result<(), Error> {
        let mut transaction = self.pool.begin().await?;
        put(exercise, links, &mut transaction).await?;
        keep(reply, &mut transaction).await?;
        Ok(transaction.commit().await?)
    }

    /// Each one's id, name and time of creation, the newest first.
    pub async fn exercises(&self) -> Result<Vec<(String, String, String)>, Error> {
        let select = "SELECT id, name, created_at FROM exercises ORDER BY created_at DESC, id";
        Ok(sqlx::query_as(select).fetch_all(&self.pool).await?)
    }

    /// Those that have started and are not over.
    pub async fn exercises_in_play(&self) -> Result<Vec<String>, Error> {
        // Inside a text the quotation marks would be escaped, so only an event's own type matches.
        let select = r#"SELECT exercise FROM events WHERE entry LIKE '%"type":"started"%'
            EXCEPT SELECT exercise FROM events
            WHERE entry LIKE '%"type":"ended"%' OR entry LIKE '%"type":"aborted"%'"#;
        Ok(sqlx::query_scalar(select).fetch_all(&self.pool).await?)
    }

    /// Those that have started, whether or not they are over.
    pub async fn exercises_started(&self) -> Result<Vec<String>, Error> {
        let select = r#"SELECT exercise FROM events WHERE entry LIKE '%"type":"started"%'"#;
        Ok(sqlx::query_scalar(select).fetch_all(&self.pool).await?)
    }

    pub async fn has_started(&self, id: &str) -> Result<bool, Error> {
        let select =
            r#"SELECT seq FROM events WHERE exercise = $1 AND entry LIKE '%"type":"started"%'"#;
        Ok(sqlx::query(select).bind(id).fetch_optional(&self.pool).await?.is_some())
    }

    pub async fn has_exercise(&self, id: &str) -> Result<bool, Error> {
        let select = sqlx::query("SELECT id FROM exercises WHERE id = $1").bind(id);
        Ok(select.fetch_optional(&self.pool).await?.is_some())
    }

    pub async fn exercise(&self, id: &str) -> Result<Option<Stored>, Error> {
        let select = "SELECT name, seed, created_at, salt, scenario FROM exercises WHERE id = $1";
        let row: Option<(String, String, String, String, String)> =
            sqlx::query_as(select).bind(id).fetch_optional(&self.pool).await?;
        let Some((name, seed, created_at, salt, zip)) = row else { return Ok(None) };
        let (seed, zip) = (serde_json::from_str(&seed)?, STANDARD.decode(zip)?);
        Ok(Some(Stored { id: id.to_owned(), name, seed, created_at, salt, zip }))
    }

    pub async fn salt(&self, exercise: &str) -> Result<String, Error> {
        let select = sqlx::query_scalar("SELECT salt FROM exercises WHERE id = $1");
        Ok(select.bind(exercise).fetch_one(&self.pool).await?)
    }

    pub async fn log(&self, exercise: &str) -> Result<Vec<Entry>, Error> {
        let select =
            sqlx::query_scalar("SELECT entry FROM events WHERE exercise = $1 ORDER BY seq");
        let entries: Vec<String> = select.bind(exercise).fetch_all(&self.pool).await?;
        entries.iter().map(|entry| Ok(serde_json::from_str(entry)?)).collect()
    }

    /// All or nothing. If another writer has taken one of the sequence numbers, nothing.
    pub async fn append(
        &self,
        exercise: &str,
        entries: &[Entry],
        parcels: &[outbox::Parcel],
        reply: Option<&Reply>,
    ) -> Result<(), Error> {
        if entries.is_empty() && reply.is_none() {
            return Ok(());
        }
        let mut transaction = self.pool.begin().await?;
        insert(exercise, entries, &mut transaction).await?;
        for parcel in parcels {
            outbox::queue(parcel, &mut transaction).await?;
        }
        keep(reply, &mut transaction).await?;
        Ok(transaction.commit().await?)
    }

    pub async fn reply(&self, key_hash: &str) -> Result<Option<Reply>, Error> {
        let select =
            sqlx::query_as("SELECT key_hash, request_hash, body FROM replies WHERE key_hash = $1");
        let row = select.bind(key_hash).fetch_optional(&self.pool).await?;
        Ok(row.map(|(key_hash, request_hash, body)| Reply { key_hash, request_hash, body }))
    }
}

async fn put(
    exercise: &Stored,
    links: &[Link],
    connection: &mut AnyConnection,
) -> Result<(), Error> {
    let upsert = "INSERT INTO exercises (id, name, seed, created_at, salt, scenario) \
                  VALUES ($1, $2, $3, $4, $5, $6) \
                  ON CONFLICT (id) DO UPDATE SET name = excluded.name, scenario = excluded.scenario";
    sqlx::query(upsert)
        .bind(&exercise.id)
        .bind(&exercise.name)
        .bind(exercise.seed.to_string())
        .bind(&exercise.created_at)
        .bind(&exercise.salt)
        .bind(STANDARD.encode(&exercise.zip))
        .execute(&mut *connection)
        .await?;
    links::keep(&exercise.id, links, connection).await
}

async fn insert(
    exercise: &str,
    entries: &[Entry],
    connection: &mut AnyConnection,
) -> Result<(), Error> {
    for entry in entries {
        sqlx::query("INSERT INTO events (exercise, seq, entry) VALUES ($1, $2, $3)")
            .bind(exercise)
            .bind(entry.seq.cast_signed())
            .bind(serde_json::to_string(entry)?)
            .execute(&mut *connection)
            .await?;
    }
    Ok(())
}

async fn keep(reply: Option<&Reply>, connection: &mut AnyConnection) -> Result<(), Error> {
    let Some(reply) = reply else { return Ok(()) };
    sqlx::query("INSERT INTO replies (key_hash, request_hash, body) VALUES ($1, $2, $3)")
        .bind(&reply.key_hash)
        .bind(&reply.request_hash)
        .bind(&reply.body)
        .execute(connection)
        .await?;
    Ok(())
}
