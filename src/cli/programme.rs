//! `warnchain programme`

use std::path::PathBuf;
use std::sync::Arc;

use super::serve::fault;
use super::terminal::{self, Done};
use super::{database, out};
use crate::input::text::printable;
use crate::language::Language;
use crate::report::programme::{FILES, Programme, Record, Rule};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    server: database::Arguments,
    /// How often one is due: ardex, sarex, isps, or a number of months [default: as on the Programme page]
    #[arg(long, value_name = "RULE")]
    rule: Option<Rule>,
    /// Also write the record book to this folder, as HTML, Word and Excel
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The language of the record book: en, fr or es
    #[arg(long, value_name = "TAG", default_value = "en")]
    language: Language,
}

pub fn run(arguments: &Arguments) -> Done {
    let language = arguments.language;
    let (records, stated) = database::with(&arguments.server.database, async |store| {
        let mut records = Vec::new();
        for (id, _) in store.exercises_over().await.map_err(fault)? {
            if !store.is_trial(&id).await.map_err(fault)? {
                let (_, exercise) = database::exercise(store, &id).await?;
                records.push(Arc::new(language.speak(|| Record::new(&exercise))));
            }
        }
        Ok((records, store.rule().await.map_err(fault)?.parse().ok()))
    })?;
    let today = chrono::Local::now().date_naive();
    let programme = Programme::new(records, arguments.rule.or(stated), today);
    let mut text = language.speak(|| summary(&programme));
    if let Some(folder) = &arguments.out {
        for name in FILES {
            out::write(
                &folder.join(name),
                &language.speak(|| programme.file(name)).map_err(fault)?,
            )?;
        }
        text += &format!("\nThe record book is {}\n", folder.join(FILES[0]).display());
    }
    terminal::print(&text)
}

fn summary(programme: &Programme) -> String {
    let mut lines = programme.due_in_words();
    lines.push(programme.rule.meaning());
    let mut text: String = lines.iter().map(|line| printable(line) + "\n").collect();
    let mut tables = vec![programme.record_book()];
    for block in programme.recurring().into_iter().chain(programme.actions()) {
        if let crate::report::Block::Table(table) = block {
            tables.push(table);
        }
    }
    for table in tables.iter().filter(|own| !own.rows.is_empty()) {
        text += &format!("\n{}\n{}", table.title, table.text());
    }
    text
}
