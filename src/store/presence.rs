//! Which seats have a screen open on the other servers.

use sqlx::AssertSqlSafe;

use super::{Error, Store};
use crate::exercise::Seat;

/// A server that has said nothing for so long has gone.
const LASTS_MS: i64 = 5000;

impl Store {
    pub async fn note_present(
        &self,
        exercise: &str,
        server: &str,
        seats: &[Seat],
    ) -> Result<(), Error> {
        let now = self.now;
        let upsert = format!(
            "INSERT INTO presence (exercise, server, seats, seen_ms) VALUES ($1, $2, $3, {now}) \
             ON CONFLICT (exercise, server) \
             DO UPDATE SET seats = excluded.seats, seen_ms = excluded.seen_ms"
        );
        let upsert = sqlx::query(AssertSqlSafe(upsert)).bind(exercise).bind(server);
        upsert.bind(serde_json::to_string(seats)?).execute(self.writer()?).await?;
        let delete = format!("DELETE FROM presence WHERE seen_ms < {now} - $1");
        sqlx::query(AssertSqlSafe(delete)).bind(LASTS_MS).execute(self.writer()?).await?;
        Ok(())
    }

    /// On any server but this one.
    pub async fn present(&self, exercise: &str, server: &str) -> Result<Vec<Seat>, Error> {
        let select = format!(
            "SELECT seats FROM presence WHERE exercise = $1 AND server <> $2 AND seen_ms >= {} - $3",
            self.now
        );
        let select = sqlx::query_scalar(AssertSqlSafe(select)).bind(exercise).bind(server);
        let lists: Vec<String> = select.bind(LASTS_MS).fetch_all(&self.readers).await?;
        let lists: Result<Vec<Vec<Seat>>, _> =
            lists.iter().map(|list| serde_json::from_str(list)).collect();
        Ok(lists?.concat())
    }
}
