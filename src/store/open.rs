//! Opening a database, and bringing its tables up to date.

use sqlx::any::AnyPoolOptions;
use sqlx::migrate::{MigrateError, Migration, MigrationType, Migrator};
use sqlx::{Executor, SqlSafeStr};

use super::Store;

/// In order. One that has been released is never edited: its checksum is in users' databases.
const MIGRATIONS: [(&str, &str); 2] = [
    ("exercises", include_str!("migrations/0001_exercises.sql")),
    ("setup", include_str!("migrations/0002_setup.sql")),
];

/// With `synchronous = FULL`, a commit survives a flat battery as well as a killed process.
const PRAGMAS: &str =
    "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON";

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("{0} databases are not supported: write sqlite://FILE")]
    Unsupported(String),
    #[error(
        "cannot open the database {0}: {1}\n  help: name a warnchain database, or a new file in a folder that exists"
    )]
    Unreadable(String, String),
    #[error(
        "the database {0} was written by a newer warnchain\n  help: open it with that version or a later one"
    )]
    Newer(String),
}

impl Store {
    /// `address` is `sqlite://FILE` or just the file, which is made if it is not there.
    pub async fn open(address: &str) -> Result<Self, OpenError> {
        let file = match address.split_once("://") {
            Some(("sqlite", file)) => file,
            Some((scheme, _)) => return Err(OpenError::Unsupported(scheme.to_owned())),
            None => address.strip_prefix("sqlite:").unwrap_or(address),
        };
        if file.is_empty() {
            return Err(OpenError::Unreadable(address.to_owned(), "it names no file".to_owned()));
        }
        let escaped =
            file.replace('%', "%25").replace('?', "%3F").replace('#', "%23").replace('\\', "/");
        Self::connect(&format!("sqlite:{escaped}?mode=rwc"), file).await
    }

    /// Gone when the program ends.
    pub async fn in_memory() -> Result<Self, OpenError> {
        Self::connect("sqlite::memory:", "in memory").await
    }

    async fn connect(url: &str, name: &str) -> Result<Self, OpenError> {
        let unreadable = |error: &dyn std::error::Error| {
            OpenError::Unreadable(name.to_owned(), error.to_string())
        };
        sqlx::any::install_default_drivers();
        // SQLite has one writer at a time, and a database in memory lives only while it is open.
        let options =
            AnyPoolOptions::new().max_connections(1).idle_timeout(None).max_lifetime(None);
        let options = options.test_before_acquire(false).after_connect(|connection, _| {
            Box::pin(async move { connection.execute(PRAGMAS).await.map(drop) })
        });
        let pool = options.connect(url).await.map_err(|error| unreadable(&error))?;
        match migrator().run(&pool).await {
            Ok(()) => Ok(Self { pool }),
            Err(MigrateError::VersionMissing(_)) => Err(OpenError::Newer(name.to_owned())),
            Err(error) => Err(unreadable(&error)),
        }
    }
}

fn migrator() -> Migrator {
    let migration = |(version, (name, sql)): (i64, (&'static str, &str))| {
        // A checkout with other line ends must give the same checksum.
        let sql = sqlx::AssertSqlSafe(sql.replace("\r\n", "\n")).into_sql_str();
        Migration::new(version, name.into(), MigrationType::Simple, sql, false)
    };
    Migrator::with_migrations((1..).zip(MIGRATIONS).map(migration).collect())
}
