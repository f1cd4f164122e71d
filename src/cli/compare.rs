//! `warnchain compare`

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::serve::fault;
use super::terminal::{self, Done, Failure};
use super::{played, scenario};
use crate::input::text::{decode, printable};
use crate::report::Table;
use crate::scenario::{MAIN_FILE, Set};
use crate::score::Comparison;

const RESULT_FILE: &str = "result.json";

#[derive(clap::Args)]
pub struct Arguments {
    /// A scenario, or a finished exercise: its result.json, or the folder that holds it
    a: PathBuf,
    /// Another, or the same again with --set
    b: PathBuf,
    /// Change one key of B: organisation.prefecture.delay=2min
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<Set>,
    #[command(flatten)]
    played: played::Arguments,
    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Done {
    let a = arguments.result(&arguments.a, &[])?;
    let b = arguments.result(&arguments.b, &arguments.set)?;
    let comparison = Comparison::of_json([&a, &b]);
    match arguments.json {
        true => terminal::print_json(&comparison),
        false => terminal::print(&arguments.text(&comparison)),
    }
}

impl Arguments {
    fn result(&self, side: &Path, set: &[Set]) -> Result<Value, Failure> {
        match result_file(side) {
            Some(_) if !set.is_empty() => Err(Failure::Usage(
                "--set needs B to be played again: name a scenario, not a result".to_owned(),
            )),
            Some(file) => read_result(&file),
            None => {
                let (scenario, set) = (side.to_owned(), set.to_vec());
                let named = scenario::Arguments { scenario, set, json: self.json };
                let situation = self.played.situation(&named)?;
                serde_json::to_value(played::score(situation)).map_err(fault)
            }
        }
    }

    fn text(&self, comparison: &Comparison) -> String {
        let sets: String = self.set.iter().map(|set| format!(" --set {set}")).collect();
        let lines = [
            format!("A  {} ({})", comparison.a.name, self.a.display()),
            format!("B  {} ({}{sets})", comparison.b.name, self.b.display()),
            String::new(),
            comparison.headline.clone(),
        ];
        let lines = lines.iter().chain(&comparison.cautions);
        let mut text: String = lines.map(|line| printable(line) + "\n").collect();
        for section in comparison.rows.chunk_by(|one, next| one.section == next.section) {
            let rows = section.iter().map(|row| {
                let verdict = match row.b_is_better {
                    Some(true) => "better",
                    Some(false) => "worse",
                    None => "",
                };
                [vec![row.label.clone()], row.shown.clone(), vec![verdict.to_owned()]].concat()
            });
            let title = &section[0].section;
            let table = Table::new(title, &["", ">A", ">B", ">Change", ""], rows);
            text += &format!("\n{title}\n{}", table.text());
        }
        text
    }
}

/// Nothing if the path is to be taken for a scenario.
fn result_file(path: &Path) -> Option<PathBuf> {
    if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json")) {
        return Some(path.to_owned());
    }
    Some(path.join(RESULT_FILE)).filter(|file| file.is_file() && !path.join(MAIN_FILE).is_file())
}

fn read_result(file: &Path) -> Result<Value, Failure> {
    let refusal = |why: String| {
        let help = "name the result.json that `run` writes, or save an exercise's result route";
        fault(format!("{}: {why}\n  help: {help}", printable(&file.to_string_lossy())))
    };
    let bytes = std::fs::read(file).map_err(|error| refusal(format!("cannot be read: {error}")))?;
    let decoded = decode(&bytes).map_err(|fault| refusal(fault.message))?;
    let result: Value = serde_json::from_str(&decoded.text)
        .map_err(|error| refusal(format!("this is not JSON: {error}")))?;
    let is_result = result["people"]["total"].is_u64() && result["organisations"].is_array();
    is_result.then_some(result).ok_or_else(|| refusal("this is not an exercise's result".into()))
}
