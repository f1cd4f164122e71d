//! What has been seen in the feeds that the server follows, so that nothing is played twice.

use std::collections::HashSet;

use super::{Error, Store, storable};

impl Store {
    pub async fn sightings(&self, feed: &str) -> Result<HashSet<String>, Error> {
        let select = sqlx::query_scalar("SELECT entry_hash FROM sightings WHERE feed_hash = $1");
        Ok(select.bind(feed).fetch_all(&self.readers).await?.into_iter().collect())
    }

    /// `entries` are each a hash and a remark for control, which may be empty.
    pub async fn add_sightings(
        &self,
        feed: &str,
        entries: &[(String, String)],
        now_ms: i64,
    ) -> Result<(), Error> {
        let mut transaction = self.begin().await?;
        for (entry, remark) in entries {
            let insert = "INSERT INTO sightings (feed_hash, entry_hash, seen_ms, remark) \
                          VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING";
            let insert =
                sqlx::query(insert).bind(feed).bind(entry).bind(now_ms).bind(storable(remark));
            insert.execute(&mut *transaction).await?;
        }
        Ok(transaction.commit().await?)
    }

    /// The latest hundred between two times, the newest first.
    pub async fn remarks(
        &self,
        feed: &str,
        from_ms: i64,
        to_ms: i64,
    ) -> Result<Vec<String>, Error> {
        let select = "SELECT remark FROM sightings WHERE feed_hash = $1 AND remark <> '' \
                      AND seen_ms BETWEEN $2 AND $3 ORDER BY seen_ms DESC LIMIT 100";
        let select = sqlx::query_scalar(select).bind(feed).bind(from_ms).bind(to_ms);
        Ok(select.fetch_all(&self.readers).await?)
    }
}
