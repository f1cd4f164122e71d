//! A server's database, as the commands that work beside it read it.

use super::serve::fault;
use super::terminal::Failure;
use crate::exercise::Exercise;
use crate::input::text::{printable, quoted};
use crate::store::{Address, Store, Stored};

/// The newest so many are named when none has the id that was asked for.
const MOST_LISTED: usize = 10;

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// Where the server keeps its exercises: sqlite://FILE or postgres://USER@HOST/NAME
    #[arg(long, value_name = "ADDRESS", default_value = "sqlite://warnchain.db")]
    #[arg(env = "WARNCHAIN_DATABASE", hide_env_values = true)]
    pub database: String,
}

impl Arguments {
    pub fn address(&self) -> Result<Address, Failure> {
        Address::read(&self.database).map_err(fault)
    }
}

/// Does the work on a database that is there.
pub fn with<T>(
    database: &str,
    work: impl AsyncFnOnce(&Store) -> Result<T, Failure>,
) -> Result<T, Failure> {
    if let address @ Address::Sqlite(file) = &Address::read(database).map_err(fault)?
        && !file.is_file()
    {
        let help = "name the file that `warnchain serve` was given, with --database";
        return Err(fault(format!(
            "there is no database {address}
  help: {help}"
        )));
    }
    with_any(database, work)
}

/// Makes the database if it is not there.
pub fn with_any<T>(
    database: &str,
    work: impl AsyncFnOnce(&Store) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
    runtime.map_err(fault)?.block_on(async {
        let store = Store::open(&Address::read(database).map_err(fault)?).await.map_err(fault)?;
        let done = work(&store).await;
        store.close().await;
        done
    })
}

pub async fn exercise(store: &Store, id: &str) -> Result<(Stored, Exercise), Failure> {
    let Some((stored, log)) = store.whole(id).await.map_err(fault)? else {
        let heading = format!("the database has no exercise {}", quoted(id));
        return Err(choose(store, &heading).await);
    };
    let exercise = stored.replay(log).map_err(fault)?;
    Ok((stored, exercise))
}

/// A refusal that lists the ids to choose from.
pub async fn choose(store: &Store, heading: &str) -> Failure {
    let known = match store.exercises().await {
        Ok(known) => known,
        Err(error) => return fault(error),
    };
    let line =
        |(id, name, _): &(String, String, String)| format!("\n    {id}  {}", printable(name));
    let help = match known.iter().take(MOST_LISTED).map(line).collect::<String>() {
        lines if lines.is_empty() => "it holds none: name another database".to_owned(),
        lines => format!("name one by its id. The newest are:{lines}"),
    };
    fault(format!("{heading}\n  help: {help}"))
}
