//! Opening a database, and bringing its tables up to date.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use sqlx::any::AnyPoolOptions;
use sqlx::migrate::{MigrateError, Migration, MigrationType, Migrator};
use sqlx::{AnyConnection, AnyPool, Connection, Executor, SqlSafeStr};

use super::{Address, Error, Store};

/// In order. One that has been released is never edited: its checksum is in users' databases.
const MIGRATIONS: [(&str, &str); 3] = [
    ("exercises", include_str!("migrations/0001_exercises.sql")),
    ("setup", include_str!("migrations/0002_setup.sql")),
    ("servers", include_str!("migrations/0003_servers.sql")),
];

/// With these a commit survives a flat battery as well as a killed process. Only macOS needs
/// `fullfsync`, and only PostgreSQL's own settings could have turned `synchronous_commit` off.
const SQLITE_SETTINGS: &str = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; \
                               PRAGMA fullfsync = ON; PRAGMA foreign_keys = ON";
const POSTGRES_SETTINGS: &str = "SET lock_timeout = '25s'; \
    SET idle_in_transaction_session_timeout = '20s'; SET client_min_messages = 'error'; \
    SET default_transaction_isolation = 'read committed'; \
    DO $$ BEGIN IF current_setting('synchronous_commit') = 'off' \
    THEN SET synchronous_commit = 'on'; END IF; END $$";

/// Milliseconds since 1970. Servers that share a database keep its time, so their own may differ.
const SQLITE_NOW: &str = "CAST(ROUND(unixepoch('subsec') * 1000) AS BIGINT)";
const POSTGRES_NOW: &str = "CAST(EXTRACT(EPOCH FROM clock_timestamp()) * 1000 AS BIGINT)";

const SQLITE_READERS: u32 = 4;
const POSTGRES_WORKERS: u32 = 10;
const POSTGRES_TURNS: u32 = 20;
/// For a connection, before a request is refused.
const POSTGRES_PATIENCE: Duration = Duration::from_secs(4);
/// A connection that has lain idle for longer is tried before it is used.
const TRUSTED: Duration = Duration::from_millis(100);

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("{0} databases are not supported: write sqlite://FILE or postgres://USER@HOST/NAME")]
    Unsupported(String),
    #[error(
        "the database's address cannot be read\n  help: write postgres://USER@HOST:PORT/NAME, and put the password in PGPASSWORD"
    )]
    Malformed,
    #[error(
        "cannot open the database {0}: {1}\n  help: name a warnchain database, or a new file in a folder that exists"
    )]
    File(String, String),
    #[error(
        "cannot open the database {0}: {1}\n  help: check that PostgreSQL runs, that the database exists, and that this user may make tables in it"
    )]
    Postgres(String, String),
    #[error(
        "the database {0} was written by a newer warnchain\n  help: open it with that version or a later one"
    )]
    Newer(String),
}

/// SQLite goes on writing to a file that has been deleted or replaced, and all of that is lost.
pub(super) struct OpenFile {
    path: PathBuf,
    identity: Option<u64>,
}

impl Store {
    /// A file is made if it is not there. The first connection is made alone, since a pool would
    /// try again and again, and then say only that it had timed out.
    pub async fn open(address: &Address) -> Result<Self, OpenError> {
        sqlx::any::install_default_drivers();
        let (opened, refusal): (_, fn(_, _) -> _) = match address {
            Address::Sqlite(file) if file == ":memory:" => {
                (Self::in_memory().await, OpenError::File)
            }
            Address::Sqlite(file) => (Self::in_file(file).await, OpenError::File),
            Address::Postgres(url) => (Self::in_postgres(url.as_str()).await, OpenError::Postgres),
        };
        opened.map_err(|error| match error {
            MigrateError::VersionMissing(_) => OpenError::Newer(address.to_string()),
            MigrateError::Execute(error) => refusal(address.to_string(), error.to_string()),
            error => refusal(address.to_string(), error.to_string()),
        })
    }

    /// Gone when the program ends.
    pub async fn in_memory() -> Result<Self, MigrateError> {
        sqlx::any::install_default_drivers();
        let writers = sqlite(1).connect("sqlite::memory:").await?;
        migrator().run(&writers).await?;
        Ok(Self::new(writers.clone(), writers, SQLITE_NOW))
    }

    /// SQLite has one writer at a time, whom its readers do not wait for.
    async fn in_file(file: &Path) -> Result<Self, MigrateError> {
        let url =
            format!("sqlite:{}", utf8_percent_encode(&file.to_string_lossy(), NON_ALPHANUMERIC));
        let mut first = AnyConnection::connect(&format!("{url}?mode=rwc")).await?;
        first.execute(SQLITE_SETTINGS).await?;
        first.close().await?;
        let writers = sqlite(1).connect(&format!("{url}?mode=rwc")).await?;
        migrator().run(&writers).await?;
        let readers = sqlite(SQLITE_READERS).connect(&format!("{url}?mode=rw")).await?;
        let open = OpenFile { identity: identity(file), path: file.to_owned() };
        Ok(Self { file: Some(Arc::new(open)), ..Self::new(readers, writers, SQLITE_NOW) })
    }

    async fn in_postgres(url: &str) -> Result<Self, MigrateError> {
        let first = tokio::time::timeout(5 * POSTGRES_PATIENCE, AnyConnection::connect(url)).await;
        let mut first = first.map_err(|late| sqlx::Error::Io(late.into()))??;
        migrator().run_direct(None, &mut first, false).await?;
        first.close().await?;
        let workers = postgres(POSTGRES_WORKERS).connect_lazy(url)?;
        // A pool of their own, so that whoever has a turn can get a connection to work with.
        let shared_turns = Some(postgres(POSTGRES_TURNS).connect_lazy(url)?);
        Ok(Self { shared_turns, ..Self::new(workers.clone(), workers, POSTGRES_NOW) })
    }

    fn new(readers: AnyPool, writers: AnyPool, now: &'static str) -> Self {
        Self { readers, writers, now, file: None, turns: Arc::default(), shared_turns: None }
    }
}

impl OpenFile {
    pub(super) fn must_be_there(&self) -> Result<(), Error> {
        match identity(&self.path) == self.identity {
            true => Ok(()),
            false => Err(Error::FileGone),
        }
    }
}

/// Nothing if it is not there.
#[cfg(unix)]
fn identity(file: &Path) -> Option<u64> {
    Some(std::os::unix::fs::MetadataExt::ino(&std::fs::metadata(file).ok()?))
}

/// Windows lets nobody replace a file that is open, but its drive can be pulled out.
#[cfg(not(unix))]
fn identity(file: &Path) -> Option<u64> {
    file.exists().then_some(0)
}

fn pool(size: u32, settings: &'static str) -> AnyPoolOptions {
    let options = AnyPoolOptions::new().max_connections(size).test_before_acquire(false);
    options.after_connect(move |connection, _| {
        Box::pin(async move { connection.execute(settings).await.map(drop) })
    })
}

/// All connections stay open. A database in memory lives only so long, and a file that has been
/// deleted can be read only through them.
fn sqlite(size: u32) -> AnyPoolOptions {
    let options = pool(size, SQLITE_SETTINGS).min_connections(size);
    let options = options.idle_timeout(None).max_lifetime(None);
    // On a full disk SQLite rolls back by itself. The driver then believes that the transaction is
    // still open, and would nest each later one in it, never to be committed.
    options.before_acquire(|connection, _| {
        Box::pin(std::future::ready(Ok(!connection.is_in_transaction())))
    })
}

fn postgres(size: u32) -> AnyPoolOptions {
    let options = pool(size, POSTGRES_SETTINGS).acquire_timeout(POSTGRES_PATIENCE);
    options.before_acquire(|connection, about| {
        Box::pin(async move { Ok(about.idle_for < TRUSTED || connection.ping().await.is_ok()) })
    })
}

fn migrator() -> Migrator {
    let migration = |(version, (name, sql)): (i64, (&'static str, &str))| {
        // A checkout with other line ends must give the same checksum.
        let sql = sqlx::AssertSqlSafe(sql.replace("\r\n", "\n")).into_sql_str();
        Migration::new(version, name.into(), MigrationType::Simple, sql, false)
    };
    Migrator::with_migrations((1..).zip(MIGRATIONS).map(migration).collect())
}

#[cfg(test)]
impl Store {
    /// Its time is what `fake_clock` holds, and it does not wait for the disk.
    pub async fn on_fake_clock(file: &Path) -> Self {
        let store = Self::open(&Address::Sqlite(file.to_owned())).await.unwrap();
        store.run("CREATE TABLE fake_clock (ms BIGINT); INSERT INTO fake_clock VALUES (0)").await;
        Self { now: "(SELECT ms FROM fake_clock)", ..store }
    }

    pub async fn run(&self, statements: &str) {
        let statements = format!("PRAGMA synchronous = OFF; {statements}");
        self.writers.execute(sqlx::AssertSqlSafe(statements)).await.unwrap();
    }
}
