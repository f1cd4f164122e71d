//! A scenario as it is being set up. Every revision is kept, and each file's content once.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sha2::{Digest, Sha256};

use super::{Error, Link, Store, Stored, storable};

pub type Contents = BTreeMap<String, Vec<u8>>;

#[derive(Clone, Default)]
pub struct Revision {
    /// From 1.
    pub number: i64,
    /// The revision that undoing this one goes back to, or 0.
    pub parent: i64,
    pub made_at: String,
    /// What was changed, in a sentence.
    pub summary: String,
    /// The exercise's.
    pub name: String,
    pub errors: i64,
}

type Row = (String, i64, i64, String, String, String, i64);

fn revision((exercise, number, parent, made_at, summary, name, errors): Row) -> (String, Revision) {
    (exercise, Revision { number, parent, made_at, summary, name, errors })
}

impl Store {
    /// The newest first.
    pub async fn revisions(&self, exercise: &str) -> Result<Vec<Revision>, Error> {
        let select = "SELECT exercise, number, parent, made_at, summary, name, errors \
                      FROM revisions WHERE exercise = $1 ORDER BY number DESC";
        let rows: Vec<Row> = sqlx::query_as(select).bind(exercise).fetch_all(&self.readers).await?;
        Ok(rows.into_iter().map(|row| revision(row).1).collect())
    }

    /// By exercise.
    pub async fn latest_revisions(&self) -> Result<BTreeMap<String, Revision>, Error> {
        let select = "SELECT exercise, number, parent, made_at, summary, name, errors \
                      FROM revisions AS own WHERE number = \
                      (SELECT MAX(number) FROM revisions WHERE exercise = own.exercise)";
        let rows: Vec<Row> = sqlx::query_as(select).fetch_all(&self.readers).await?;
        Ok(rows.into_iter().map(revision).collect())
    }

    pub async fn contents(&self, exercise: &str, number: i64) -> Result<Contents, Error> {
        let select = "SELECT files FROM revisions WHERE exercise = $1 AND number = $2";
        let files: String =
            sqlx::query_scalar(select).bind(exercise).bind(number).fetch_one(&self.readers).await?;
        let mut contents = Contents::new();
        for (name, hash) in serde_json::from_str::<BTreeMap<String, String>>(&files)? {
            let select = sqlx::query_scalar("SELECT content FROM contents WHERE hash = $1");
            let content: String = select.bind(hash).fetch_one(&self.readers).await?;
            contents.insert(name, STANDARD.decode(content)?);
        }
        Ok(contents)
    }

    /// Adds a revision and, if it can be played, makes it the exercise's scenario: all or nothing.
    pub async fn revise(
        &self,
        exercise: &str,
        revision: &Revision,
        contents: &Contents,
        playable: Option<(&Stored, &[Link])>,
    ) -> Result<(), Error> {
        let mut transaction = self.begin().await?;
        let mut files = BTreeMap::new();
        for (name, content) in contents {
            let hash = hex::encode(Sha256::digest(content));
            let known = sqlx::query("SELECT hash FROM contents WHERE hash = $1").bind(&hash);
            if known.fetch_optional(&mut *transaction).await?.is_none() {
                let insert = "INSERT INTO contents (hash, content) VALUES ($1, $2) \
                              ON CONFLICT (hash) DO NOTHING";
                let insert = sqlx::query(insert).bind(&hash).bind(STANDARD.encode(content));
                insert.execute(&mut *transaction).await?;
            }
            files.insert(name, hash);
        }
        let insert = "INSERT INTO revisions \
                      (exercise, number, parent, made_at, summary, name, errors, files) \
                      VALUES ($1, $2, $3, $4, $5, $6, $7, $8)";
        sqlx::query(insert)
            .bind(exercise)
            .bind(revision.number)
            .bind(revision.parent)
            .bind(&revision.made_at)
            .bind(storable(&revision.summary))
            .bind(storable(&revision.name))
            .bind(revision.errors)
            .bind(serde_json::to_string(&files)?)
            .execute(&mut *transaction)
            .await?;
        if let Some((stored, links)) = playable {
            super::exercises::put(stored, links, &mut transaction).await?;
        }
        Ok(transaction.commit().await?)
    }

    pub async fn archived(&self) -> Result<Vec<String>, Error> {
        Ok(sqlx::query_scalar("SELECT exercise FROM archived").fetch_all(&self.readers).await?)
    }

    pub async fn archive(&self, exercise: &str) -> Result<(), Error> {
        let insert =
            "INSERT INTO archived (exercise) VALUES ($1) ON CONFLICT (exercise) DO NOTHING";
        sqlx::query(insert).bind(exercise).execute(self.writer()?).await?;
        Ok(())
    }

    pub async fn bring_back(&self, exercise: &str) -> Result<(), Error> {
        let delete = sqlx::query("DELETE FROM archived WHERE exercise = $1").bind(exercise);
        delete.execute(self.writer()?).await?;
        Ok(())
    }
}
