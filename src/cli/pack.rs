//! `warnchain pack`

use std::path::PathBuf;
use std::sync::Arc;

use super::serve::{TOKEN_VARIABLE, fault};
use super::terminal::{self, Done, Failure};
use super::{database, out, scenario};
use crate::exercise::Seat;
use crate::language::Language;
use crate::report::pack::{Ending, ITEMS, Pack};
use crate::scenario::{Scenario, Set};
use crate::web::{self, Token};

#[derive(clap::Args)]
#[command(after_help = "Badges get their seats' QR codes with --database, --address and the \
                        organiser's token in WARNCHAIN_ADMIN_TOKEN, or from the browser.")]
pub struct Arguments {
    /// A scenario folder, a zip of one, or an example's name; with --database, an exercise's id
    scenario: PathBuf,
    /// Change one key without touching the files: plan.date=2027-03-04
    #[arg(long, value_name = "KEY=VALUE", conflicts_with = "database")]
    set: Vec<Set>,
    /// The folder for the documents [default: SCENARIO-pack]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The language of all but your own text: en, fr or es
    #[arg(long, value_name = "TAG", default_value = "en")]
    language: Language,
    /// Take the exercise from this server's database
    #[arg(long, value_name = "ADDRESS")]
    database: Option<String>,
    /// Where the room reaches that server, for the badges: http://192.168.1.20:8080
    #[arg(long, value_name = "URL", requires = "database", value_parser = web::room_address)]
    address: Option<String>,
}

type Seated = (Arc<Scenario>, Vec<(Seat, String)>);

pub fn run(arguments: &Arguments) -> Done {
    let (scenario, set) = (arguments.scenario.clone(), arguments.set.clone());
    let named = scenario::Arguments { scenario, set, json: false };
    let (scenario, links) = match &arguments.database {
        Some(database) => arguments.served(database)?,
        None => (Arc::new(named.read()?.0), Vec::new()),
    };
    let folder = arguments.out.clone().unwrap_or_else(|| format!("{}-pack", named.stem()).into());
    let pack = Pack { scenario: &scenario, links: &links };
    for (name, content) in arguments.language.speak(|| pack.files()).map_err(fault)? {
        out::write(&folder.join(name), &content)?;
    }
    let line = |item: &crate::report::pack::Item| {
        let file = item.file(&scenario.plan, Ending::Html);
        format!("  {file:32}  {}\n", item.readers(&scenario.plan).meaning())
    };
    let lines: String = ITEMS.iter().map(line).collect();
    terminal::print(&format!(
        "{lines}The pack is in {}, each also as a Word file.\n",
        folder.display()
    ))
}

impl Arguments {
    fn served(&self, database: &str) -> Result<Seated, Failure> {
        let id = self.scenario.to_string_lossy();
        database::with(database, async |store| {
            let (_, exercise) = database::exercise(store, &id).await?;
            let scenario = Arc::clone(&exercise.state().scenario);
            let Some(address) = &self.address else { return Ok((scenario, Vec::new())) };
            let organiser =
                Token(std::env::var(TOKEN_VARIABLE).unwrap_or_default().trim().to_owned());
            let links =
                web::seat_urls(store, &id, &scenario, &organiser, address).await.map_err(fault)?;
            // The phones' link needs no token, so it proves nothing.
            if !links.iter().any(|(seat, _)| *seat == Seat::CONTROL) {
                let help = format!(
                    "set {TOKEN_VARIABLE} to what follows # in the organiser's link, or print the pack from the browser"
                );
                return Err(fault(format!(
                    "the seats' links cannot be shown with this token\n  help: {help}"
                )));
            }
            Ok((scenario, links))
        })
    }
}
