//! `warnchain export`

use std::path::PathBuf;

use super::serve::fault;
use super::terminal::{self, Done};
use super::{database, out};
use crate::export;

#[derive(clap::Args)]
pub struct Arguments {
    /// The exercise's id, as in its address in the browser. Without it, the ids are listed
    exercise: Option<String>,
    /// The server's database. The server may be running
    #[arg(long, value_name = "sqlite://FILE", default_value = database::USUAL)]
    database: String,
    /// The file to write [default: EXERCISE.warnchain]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Done {
    let (stored, exercise) =
        database::with(&arguments.database, async |store| match &arguments.exercise {
            Some(id) => database::exercise(store, id).await,
            None => Err(database::choose(store, "no exercise was named").await),
        })?;
    let usual = || PathBuf::from(format!("{}.{}", stored.id, export::ENDING));
    let file = arguments.out.clone().unwrap_or_else(usual);
    out::write(&file, &export::write(&stored, exercise, crate::web::wall()).map_err(fault)?)?;
    terminal::print(&format!("The exercise is in {}\n", file.display()))
}
