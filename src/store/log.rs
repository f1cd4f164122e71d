//! An exercise's log, and the replies that are stored with it.

use std::collections::HashMap;
use std::ops::Range;

use sqlx::{AnyConnection, AssertSqlSafe};

use super::error::in_time;
use super::outbox::{self, Parcel};
use super::{Error, Store};
use crate::exercise::{Entry, Phase, Wall};

/// In one statement.
const MOST_ROWS: usize = 500;

/// What a server must know of an exercise before it reads from it or writes to it.
#[derive(Clone)]
pub struct Standing {
    pub length: usize,
    /// Up to when a server has answered for the running clock.
    pub attended: Option<Wall>,
    /// It rises with each change of scenario.
    pub edition: i64,
    /// It rises when a link stops working.
    pub closures: i64,
    /// By the database's clock.
    pub now: Wall,
    /// It rises with each write.
    pub writes: i64,
}

/// Entries as they are stored.
#[derive(Default)]
pub struct Lines(Vec<String>);

/// All that one step of an exercise stores.
pub struct Addition {
    /// How many entries come before.
    pub after: usize,
    pub lines: Lines,
    pub parcels: Vec<Parcel>,
    pub replies: Vec<Reply>,
    pub phase: Phase,
    pub attended: Option<Wall>,
}

/// The answer to a request with an `Idempotency-Key`, kept for when the request comes again.
#[derive(Clone)]
pub struct Reply {
    pub key_hash: String,
    pub request_hash: String,
    pub body: String,
}

impl Addition {
    pub fn is_news(&self, seen: &Standing) -> bool {
        !self.lines.0.is_empty() || !self.replies.is_empty() || self.attended != seen.attended
    }
}

impl Lines {
    pub fn of(entries: &[Entry]) -> Result<Self, Error> {
        Ok(Self(entries.iter().map(serde_json::to_string).collect::<Result<_, _>>()?))
    }

    pub fn entries(&self) -> Result<Vec<Entry>, Error> {
        self.0.iter().map(|line| Ok(serde_json::from_str(line)?)).collect()
    }

    /// Whether the first is this entry, which is then left out.
    pub fn skip(&mut self, entry: &Entry) -> bool {
        let first = self.0.drain(..self.0.len().min(1)).next();
        first
            .is_some_and(|line| serde_json::from_str::<Entry>(&line).is_ok_and(|own| own == *entry))
    }

    pub fn bytes(&self) -> usize {
        self.0.iter().map(String::len).sum()
    }
}

impl Store {
    pub async fn standing(&self, id: &str) -> Result<Option<Standing>, Error> {
        let select = format!(
            "SELECT (SELECT COALESCE(MAX(seq), 0) FROM events WHERE exercise = $1), \
             attended_ms, edition, closures, {}, writes FROM exercises WHERE id = $1",
            self.now
        );
        let select = sqlx::query_as(AssertSqlSafe(select)).bind(id).fetch_optional(&self.readers);
        let row: Option<(i64, i64, i64, i64, i64, i64)> =
            in_time(async { Ok(select.await?) }).await?;
        Ok(row.map(|(length, attended_ms, edition, closures, now_ms, writes)| Standing {
            length: length as usize,
            attended: Wall::from_timestamp_millis(attended_ms).filter(|_| attended_ms != 0),
            edition,
            closures,
            now: Wall::from_timestamp_millis(now_ms).unwrap_or_default(),
            writes,
        }))
    }

    /// By their places in the log, from 0.
    pub async fn lines(&self, exercise: &str, places: Range<usize>) -> Result<Lines, Error> {
        if places.is_empty() {
            return Ok(Lines::default());
        }
        let select =
            "SELECT entry FROM events WHERE exercise = $1 AND seq > $2 AND seq <= $3 ORDER BY seq";
        let [after, last] =
            [places.start, places.end].map(|own| own.try_into().unwrap_or(i64::MAX));
        let select = sqlx::query_scalar(select).bind(exercise).bind(after).bind(last);
        in_time(async { Ok(Lines(select.fetch_all(&self.readers).await?)) }).await
    }

    pub async fn log(&self, exercise: &str) -> Result<Vec<Entry>, Error> {
        self.lines(exercise, 0..usize::MAX).await?.entries()
    }

    /// All or nothing. If anybody has written since `seen` was read, nothing.
    pub async fn append(&self, id: &str, seen: &Standing, new: &Addition) -> Result<(), Error> {
        let update = "UPDATE exercises SET writes = writes + 1, phase = $3, attended_ms = $4 \
                      WHERE id = $1 AND writes = $2";
        let attended_ms = new.attended.map_or(0, |until| until.timestamp_millis());
        let update =
            sqlx::query(update).bind(id).bind(seen.writes).bind(new.phase.name()).bind(attended_ms);
        in_time(async {
            let mut transaction = self.begin().await?;
            if update.execute(&mut *transaction).await?.rows_affected() == 0 {
                return Err(Error::Overtaken);
            }
            insert(id, new.after, &new.lines, &mut transaction).await?;
            for parcel in &new.parcels {
                outbox::queue(parcel, &mut transaction).await?;
            }
            keep(&new.replies, &mut transaction).await?;
            Ok(transaction.commit().await?)
        })
        .await
    }

    /// Those of them that are stored, by their keys' hashes.
    pub async fn replies(&self, key_hashes: &[&str]) -> Result<HashMap<String, Reply>, Error> {
        let mut replies = HashMap::new();
        for hashes in key_hashes.chunks(MOST_ROWS) {
            let select = format!(
                "SELECT key_hash, request_hash, body FROM replies WHERE key_hash IN {}",
                placeholders(1, hashes.len())
            );
            let select = sqlx::query_as(AssertSqlSafe(select));
            let select = hashes.iter().fold(select, |select, hash| select.bind(*hash));
            let rows: Vec<(String, String, String)> =
                in_time(async { Ok(select.fetch_all(&self.readers).await?) }).await?;
            for (key_hash, request_hash, body) in rows {
                replies.insert(key_hash.clone(), Reply { key_hash, request_hash, body });
            }
        }
        Ok(replies)
    }

    pub async fn keep_reply(&self, reply: Reply) -> Result<(), Error> {
        keep(&[reply], &mut *self.writer()?.acquire().await?).await
    }
}

pub(super) async fn insert(
    exercise: &str,
    after: usize,
    lines: &Lines,
    connection: &mut AnyConnection,
) -> Result<(), Error> {
    let mut seq = after as i64;
    for lines in lines.0.chunks(MOST_ROWS) {
        let rows = placeholders(lines.len(), 3);
        let mut insert = sqlx::query(AssertSqlSafe(format!(
            "INSERT INTO events (exercise, seq, entry) VALUES {rows}"
        )));
        for line in lines {
            seq += 1;
            insert = insert.bind(exercise).bind(seq).bind(line);
        }
        insert.execute(&mut *connection).await?;
    }
    Ok(())
}

pub(super) async fn keep(replies: &[Reply], connection: &mut AnyConnection) -> Result<(), Error> {
    for replies in replies.chunks(MOST_ROWS) {
        let rows = placeholders(replies.len(), 3);
        let mut insert = sqlx::query(AssertSqlSafe(format!(
            "INSERT INTO replies (key_hash, request_hash, body) VALUES {rows}"
        )));
        for Reply { key_hash, request_hash, body } in replies {
            insert = insert.bind(key_hash).bind(request_hash).bind(body);
        }
        insert.execute(&mut *connection).await?;
    }
    Ok(())
}

/// `($1, $2), ($3, $4)`
fn placeholders(rows: usize, columns: usize) -> String {
    let row = |row: usize| {
        let own: Vec<_> = (1..=columns).map(|own| format!("${}", row * columns + own)).collect();
        format!("({})", own.join(", "))
    };
    (0..rows).map(row).collect::<Vec<_>>().join(", ")
}
