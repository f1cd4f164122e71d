//! The exercises that a database holds.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sqlx::AnyConnection;

use super::{Error, Link, Reply, Store, links, log, storable};

/// An exercise but for its log. Its name and its zip may change until it starts.
pub struct Stored {
    pub id: String,
    pub name: String,
    pub seed: u64,
    pub created_at: String,
    pub salt: String,
    pub zip: Vec<u8>,
}

/// One that was aborted may never have started, and then its log is short.
macro_rules! started {
    () => {
        r#"(phase IN ('running', 'held', 'ended') OR phase = 'aborted' AND EXISTS
           (SELECT seq FROM events
            WHERE exercise = exercises.id AND entry LIKE '%"type":"started"%'))"#
    };
}

impl Store {
    pub async fn create(
        &self,
        exercise: &Stored,
        links: &[Link],
        reply: Option<Reply>,
    ) -> Result<(), Error> {
        let mut transaction = self.begin().await?;
        put(exercise, links, &mut transaction).await?;
        log::keep(reply.as_slice(), &mut transaction).await?;
        Ok(transaction.commit().await?)
    }

    /// Each one's id, name and time of creation, the newest first.
    pub async fn exercises(&self) -> Result<Vec<(String, String, String)>, Error> {
        let select = "SELECT id, name, created_at FROM exercises ORDER BY created_at DESC, id";
        Ok(sqlx::query_as(select).fetch_all(&self.readers).await?)
    }

    pub async fn exercises_running(&self) -> Result<Vec<String>, Error> {
        self.ids("SELECT id FROM exercises WHERE phase = 'running'").await
    }

    /// Those that have started and are not over.
    pub async fn exercises_in_play(&self) -> Result<Vec<String>, Error> {
        self.ids("SELECT id FROM exercises WHERE phase IN ('running', 'held') ORDER BY id").await
    }

    /// Those that have started, whether or not they are over.
    pub async fn exercises_started(&self) -> Result<Vec<String>, Error> {
        self.ids(concat!("SELECT id FROM exercises WHERE ", started!())).await
    }

    /// Those that are over, each with the length of its log, which evaluations still add to.
    pub async fn exercises_over(&self) -> Result<Vec<(String, i64)>, Error> {
        let select = "SELECT id, (SELECT MAX(seq) FROM events WHERE exercise = exercises.id) \
                      FROM exercises WHERE phase IN ('ended', 'aborted') ORDER BY id";
        Ok(sqlx::query_as(select).fetch_all(&self.readers).await?)
    }

    async fn ids(&self, select: &'static str) -> Result<Vec<String>, Error> {
        Ok(sqlx::query_scalar(select).fetch_all(&self.readers).await?)
    }

    pub async fn has_started(&self, id: &str) -> Result<bool, Error> {
        let select = concat!("SELECT id FROM exercises WHERE id = $1 AND ", started!());
        Ok(sqlx::query(select).bind(id).fetch_optional(&self.readers).await?.is_some())
    }

    pub async fn has_exercise(&self, id: &str) -> Result<bool, Error> {
        let select = sqlx::query("SELECT id FROM exercises WHERE id = $1").bind(id);
        Ok(select.fetch_optional(&self.readers).await?.is_some())
    }

    pub async fn exercise(&self, id: &str) -> Result<Option<Stored>, Error> {
        let select = "SELECT name, seed, created_at, salt, scenario FROM exercises WHERE id = $1";
        let row: Option<(String, String, String, String, String)> =
            sqlx::query_as(select).bind(id).fetch_optional(&self.readers).await?;
        let Some((name, seed, created_at, salt, zip)) = row else { return Ok(None) };
        let (seed, zip) = (serde_json::from_str(&seed)?, STANDARD.decode(zip)?);
        Ok(Some(Stored { id: id.to_owned(), name, seed, created_at, salt, zip }))
    }

    pub async fn salt(&self, exercise: &str) -> Result<String, Error> {
        let select = sqlx::query_scalar("SELECT salt FROM exercises WHERE id = $1");
        Ok(select.bind(exercise).fetch_one(&self.readers).await?)
    }
}

pub(super) async fn put(
    exercise: &Stored,
    links: &[Link],
    connection: &mut AnyConnection,
) -> Result<(), Error> {
    let upsert = "INSERT INTO exercises (id, name, seed, created_at, salt, scenario) \
                  VALUES ($1, $2, $3, $4, $5, $6) \
                  ON CONFLICT (id) DO UPDATE SET name = excluded.name, scenario = excluded.scenario, \
                  edition = exercises.edition + 1, writes = exercises.writes + 1";
    sqlx::query(upsert)
        .bind(&exercise.id)
        .bind(storable(&exercise.name))
        .bind(exercise.seed.to_string())
        .bind(&exercise.created_at)
        .bind(&exercise.salt)
        .bind(STANDARD.encode(&exercise.zip))
        .execute(&mut *connection)
        .await?;
    links::keep(&exercise.id, links, connection).await
}
