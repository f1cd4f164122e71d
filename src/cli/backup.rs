//! `warnchain backup`

use std::path::PathBuf;

use super::database;
use super::serve::fault;
use super::terminal::{self, Done};
use crate::input::text::printable;
use crate::store::Address;

#[derive(clap::Args)]
pub struct Arguments {
    /// The copy to make, which is itself a database
    file: PathBuf,
    #[command(flatten)]
    server: database::Arguments,
}

pub fn run(Arguments { file, server }: &Arguments) -> Done {
    let name = printable(&file.to_string_lossy());
    if let Address::Postgres(_) = server.address()? {
        return Err(fault("this copies SQLite files only\n  help: for PostgreSQL, use pg_dump"));
    }
    if file.exists() {
        return Err(fault(format!("{name} is there already\n  help: choose a new name")));
    }
    let unwritten = |why: &dyn std::fmt::Display| {
        fault(format!("cannot write {name}: {why}\n  help: name a file in a folder with space"))
    };
    // SQLite gives some short names a meaning of its own, such as `:memory:`.
    let path = std::path::absolute(file).map_err(|error| unwritten(&error))?;
    database::with(&server.database, async |store| {
        store.copy_to(&path).await.map_err(|error| {
            drop(std::fs::remove_file(&path));
            unwritten(&error)
        })
    })?;
    terminal::print(&format!("The backup is {name}\n"))
}
