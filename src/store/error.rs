//! What can go wrong with a database that is open.

use std::time::Duration;

/// Without an answer in so long, the database counts as lost.
const PATIENCE: Duration = Duration::from_secs(30);

const SQLITE_FULL: &str = "13";
const POSTGRES_FULL: &str = "53100";
/// Shutting down, crashed, and starting up.
const POSTGRES_AWAY: [&str; 3] = ["57P01", "57P02", "57P03"];
const POSTGRES_BAD_CHARACTER: &str = "22021";

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the database's disk is full")]
    Full,
    #[error("the database's file has been moved, deleted or replaced")]
    FileGone,
    #[error("the database does not answer")]
    Silent,
    #[error("the database failed: {0}")]
    Database(String),
    #[error("another server wrote to the exercise first")]
    Overtaken,
    #[error("PostgreSQL cannot keep a text that holds a null character")]
    NullCharacter,
    #[error("the database holds a record that cannot be read: {0}")]
    Record(#[from] serde_json::Error),
    #[error("the database holds a scenario that cannot be read: {0}")]
    Scenario(#[from] base64::DecodeError),
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        let code = error.as_database_error().and_then(|own| own.code());
        match (code.as_deref(), &error) {
            (Some(SQLITE_FULL | POSTGRES_FULL), _) => Self::Full,
            (Some(POSTGRES_BAD_CHARACTER), _) => Self::NullCharacter,
            (Some(code), _) if POSTGRES_AWAY.contains(&code) => Self::Silent,
            (_, sqlx::Error::PoolTimedOut | sqlx::Error::Io(_)) => Self::Silent,
            (_, sqlx::Error::Database(own)) => Self::Database(own.message().to_owned()),
            _ => Self::Database(error.to_string()),
        }
    }
}

/// A network that drops packets gives no error for many minutes.
pub(super) async fn in_time<T>(work: impl Future<Output = Result<T, Error>>) -> Result<T, Error> {
    tokio::time::timeout(PATIENCE, work).await.map_err(|_| Error::Silent)?
}
