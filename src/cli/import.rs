//! `warnchain import`

use std::path::{Path, PathBuf};

use super::database;
use super::serve::fault;
use super::terminal::{self, Done, Failure};
use crate::export::{Export, Kept};
use crate::input::Fault;
use crate::input::text::{printable, quoted};
use crate::web::id_and_salt;

#[derive(clap::Args)]
pub struct Arguments {
    /// An exercise that warnchain exported
    file: PathBuf,
    #[command(flatten)]
    server: database::Arguments,
}

pub fn run(arguments: &Arguments) -> Done {
    let export = read(&arguments.file)?;
    let name = quoted(&export.exercise.state().scenario.name);
    // Links follow from the organiser's token, so the server makes them when it is first asked.
    let kept = database::with_any(&arguments.server.database, async |store| {
        export.keep(store, id_and_salt().map_err(fault)?, &[]).await.map_err(fault)
    })?;
    terminal::print(&match kept {
        Kept::New(id) => format!("Imported {name} as {id}\n"),
        Kept::Already(id) => format!("Nothing was changed: {name} is there already as {id}\n"),
    })
}

pub fn is_export(file: &Path) -> bool {
    std::fs::read(file).is_ok_and(|bytes| crate::export::is_one(&bytes))
}

pub fn read(file: &Path) -> Result<Export, Failure> {
    let unreadable = |error| {
        Fault::new(format!("this cannot be read: {error}"), "check its name and its permissions")
    };
    let export = std::fs::read(file).map_err(unreadable).and_then(|bytes| Export::read(&bytes));
    export.map_err(|Fault { message, mend }| {
        let said = format!("{}: {message}", file.display());
        fault(format!("{}\n  help: {mend}", printable(&said)))
    })
}
