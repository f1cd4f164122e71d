//! `warnchain export`

use std::path::PathBuf;

use super::serve::fault;
use super::terminal::{self, Done};
use super::{database, out};
use crate::export;
use crate::store::Standing;

#[derive(clap::Args)]
pub struct Arguments {
    /// The exercise's id, as in its address in the browser. Without it, the ids are listed
    exercise: Option<String>,
    #[command(flatten)]
    server: database::Arguments,
    /// The file to write [default: EXERCISE.warnchain]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Done {
    let (stored, exercise) =
        database::with(&arguments.server.database, async |store| match &arguments.exercise {
            Some(id) => {
                let standing = store.standing(id).await.map_err(fault)?;
                let (stored, mut exercise) = database::exercise(store, id).await?;
                if let Some(Standing { now, attended, .. }) = standing {
                    exercise.attend(now, attended).map_err(fault)?;
                }
                Ok((stored, exercise))
            }
            None => Err(database::choose(store, "no exercise was named").await),
        })?;
    let usual = || PathBuf::from(format!("{}.{}", stored.id, export::ENDING));
    let file = arguments.out.clone().unwrap_or_else(usual);
    out::write(&file, &export::write(&stored, exercise).map_err(fault)?)?;
    terminal::print(&format!("The exercise is in {}\n", file.display()))
}
