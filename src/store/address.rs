//! Where a database is, as the user wrote it.

use std::fmt;
use std::path::PathBuf;

use reqwest::Url;

use super::OpenError;
use crate::input::text::printable;

pub enum Address {
    Sqlite(PathBuf),
    Postgres(Url),
}

impl Address {
    /// `postgres://…`, `sqlite://FILE` or just the file.
    pub fn read(written: &str) -> Result<Self, OpenError> {
        let file = match written.split_once("://") {
            Some(("sqlite", file)) => file,
            Some(("postgres" | "postgresql", _)) => {
                return Url::parse(written).map(Self::Postgres).map_err(|_| OpenError::Malformed);
            }
            Some((scheme, _)) => return Err(OpenError::Unsupported(printable(scheme))),
            None => written.strip_prefix("sqlite:").unwrap_or(written),
        };
        match file {
            "" => Err(OpenError::File(written.to_owned(), "it names no file".to_owned())),
            file => Ok(Self::Sqlite(file.replace('\\', "/").into())),
        }
    }
}

/// Without a password, wherever in the address that stands.
impl fmt::Display for Address {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sqlite(file) => formatter.write_str(&printable(&file.to_string_lossy())),
            // An unescaped sign in a password spills it into the rest of the address.
            Self::Postgres(url) if url.username().is_empty() && url.as_str().contains('@') => {
                formatter.write_str("postgres://…")
            }
            Self::Postgres(url) => {
                let port = url.port().map(|port| format!(":{port}")).unwrap_or_default();
                let host = url.host_str().unwrap_or_default();
                write!(formatter, "postgres://{host}{port}{}", url.path())
            }
        }
    }
}
