//! Which events are to go to which destinations, and how far each has come.

use sqlx::AnyConnection;

use super::{Error, Store, storable};

pub const WAITING: &str = "waiting";
pub const DELIVERED: &str = "delivered";
pub const FAILED: &str = "failed";

/// One event for one destination. Times are milliseconds since 1970.
#[derive(Clone, Debug, Default)]
pub struct Parcel {
    /// The same at every attempt, so that a receiver can tell a duplicate.
    pub id: String,
    pub exercise: String,
    pub seq: i64,
    pub destination: String,
    pub state: String,
    pub attempts: i64,
    pub queued_ms: i64,
    pub due_ms: i64,
    pub trouble: String,
}

type Row = (String, String, i64, String, String, i64, i64, i64, String);

fn parcel(row: Row) -> Parcel {
    let (id, exercise, seq, destination, state, attempts, queued_ms, due_ms, trouble) = row;
    Parcel { id, exercise, seq, destination, state, attempts, queued_ms, due_ms, trouble }
}

macro_rules! select {
    ($which:literal) => {
        sqlx::query_as::<_, Row>(concat!(
            "SELECT id, exercise, seq, destination, state, attempts, queued_ms, due_ms, trouble \
             FROM outbox WHERE ",
            $which
        ))
    };
}

pub(super) async fn queue(parcel: &Parcel, connection: &mut AnyConnection) -> Result<(), Error> {
    let insert = "INSERT INTO outbox \
        (id, exercise, seq, destination, state, attempts, queued_ms, due_ms, trouble) \
        VALUES ($1, $2, $3, $4, 'waiting', 0, $5, $5, '')";
    sqlx::query(insert)
        .bind(&parcel.id)
        .bind(&parcel.exercise)
        .bind(parcel.seq)
        .bind(&parcel.destination)
        .bind(parcel.queued_ms)
        .execute(connection)
        .await?;
    Ok(())
}

impl Store {
    /// The oldest that waits for a destination, so that no Update overtakes its alert.
    pub async fn next_parcel(&self, destination: &str) -> Result<Option<Parcel>, Error> {
        let select = select!(
            "destination = $1 AND state = 'waiting' ORDER BY queued_ms, exercise, seq LIMIT 1"
        );
        Ok(select.bind(destination).fetch_optional(&self.readers).await?.map(parcel))
    }

    pub async fn waiting_parcels(&self) -> Result<i64, Error> {
        let select = sqlx::query_scalar("SELECT COUNT(*) FROM outbox WHERE state = 'waiting'");
        Ok(select.fetch_one(&self.readers).await?)
    }

    pub async fn parcel(&self, id: &str) -> Result<Option<Parcel>, Error> {
        Ok(select!("id = $1").bind(id).fetch_optional(&self.readers).await?.map(parcel))
    }

    pub async fn parcels(&self, exercise: &str) -> Result<Vec<Parcel>, Error> {
        let select = select!("exercise = $1 ORDER BY seq, destination").bind(exercise);
        Ok(select.fetch_all(&self.readers).await?.into_iter().map(parcel).collect())
    }

    /// Keeps what came of an attempt.
    pub async fn update_parcel(&self, parcel: &Parcel) -> Result<(), Error> {
        let update =
            "UPDATE outbox SET state = $1, attempts = $2, due_ms = $3, trouble = $4 WHERE id = $5";
        sqlx::query(update)
            .bind(&parcel.state)
            .bind(parcel.attempts)
            .bind(parcel.due_ms)
            .bind(storable(&parcel.trouble))
            .bind(&parcel.id)
            .execute(self.writer()?)
            .await?;
        Ok(())
    }

    /// Makes all that an exercise has not delivered due now.
    pub async fn retry_parcels(&self, exercise: &str, now_ms: i64) -> Result<(), Error> {
        let update = "UPDATE outbox SET state = 'waiting', due_ms = $1 \
                      WHERE exercise = $2 AND state <> 'delivered'";
        sqlx::query(update).bind(now_ms).bind(exercise).execute(self.writer()?).await?;
        Ok(())
    }
}
