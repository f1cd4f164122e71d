//! Seats' links, of which only the hashes are kept.

use sqlx::AnyConnection;

use super::error::in_time;
use super::{Error, Store};
use crate::exercise::Seat;

#[derive(Clone)]
pub struct Link {
    pub token_hash: String,
    pub seat: Seat,
    /// How many links this seat had before this one.
    pub issue: i64,
    pub state: LinkState,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LinkState {
    Open,
    Revoked,
    /// Its organisation has been taken out of the scenario. It works again if that is undone.
    Dormant,
}

impl LinkState {
    fn name(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Revoked => "revoked",
            Self::Dormant => "dormant",
        }
    }

    fn named(name: &str) -> Self {
        [Self::Open, Self::Dormant]
            .into_iter()
            .find(|state| state.name() == name)
            .unwrap_or(Self::Revoked)
    }
}

impl Store {
    /// The exercise and the seat that a token is for, while its link is open.
    pub async fn seat(&self, token_hash: &str) -> Result<Option<(String, Seat)>, Error> {
        let select = "SELECT exercise, seat FROM seats WHERE token_hash = $1 AND state = 'open'";
        let select = sqlx::query_as(select).bind(token_hash).fetch_optional(&self.readers);
        let row: Option<(String, String)> = in_time(async { Ok(select.await?) }).await?;
        row.map(|(exercise, seat)| Ok((exercise, serde_json::from_str(&seat)?))).transpose()
    }

    /// Each seat's latest link.
    pub async fn links(&self, exercise: &str) -> Result<Vec<Link>, Error> {
        let select = "SELECT token_hash, seat, issue, state FROM seats WHERE exercise = $1 \
                      ORDER BY issue DESC";
        let rows: Vec<(String, String, i64, String)> =
            sqlx::query_as(select).bind(exercise).fetch_all(&self.readers).await?;
        let mut links: Vec<Link> = Vec::new();
        for (token_hash, seat, issue, state) in rows {
            let seat = serde_json::from_str(&seat)?;
            if links.iter().all(|later| later.seat != seat) {
                links.push(Link { token_hash, seat, issue, state: LinkState::named(&state) });
            }
        }
        Ok(links)
    }

    /// Adds the new ones and changes the state of the others, all or nothing.
    pub async fn keep_links(&self, exercise: &str, links: &[Link]) -> Result<(), Error> {
        let mut transaction = self.begin().await?;
        if links.iter().any(|link| link.state != LinkState::Open) {
            let update = "UPDATE exercises SET closures = closures + 1 WHERE id = $1";
            sqlx::query(update).bind(exercise).execute(&mut *transaction).await?;
        }
        keep(exercise, links, &mut transaction).await?;
        Ok(transaction.commit().await?)
    }
}

pub(super) async fn keep(
    exercise: &str,
    links: &[Link],
    connection: &mut AnyConnection,
) -> Result<(), Error> {
    let upsert = "INSERT INTO seats (token_hash, exercise, seat, issue, state) \
                  VALUES ($1, $2, $3, $4, $5) \
                  ON CONFLICT (token_hash) DO UPDATE SET state = excluded.state";
    for link in links {
        sqlx::query(upsert)
            .bind(&link.token_hash)
            .bind(exercise)
            .bind(serde_json::to_string(&link.seat)?)
            .bind(link.issue)
            .bind(link.state.name())
            .execute(&mut *connection)
            .await?;
    }
    Ok(())
}
