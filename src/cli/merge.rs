//! `warnchain merge`

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::run::Output;
use super::scenario;
use super::terminal::{Done, Failure};
use crate::input::text::printable;
use crate::input::{Files, text};
use crate::score::{Run, Spread};

const HELP: &str = "Each machine plays its own seeds, and any one joins them:
  warnchain run flood --seed 1 --runs 500 --json > a.json
  warnchain run flood --seed 501 --runs 500 --json > b.json
  warnchain merge flood a.json b.json";

#[derive(clap::Args)]
#[command(after_help = HELP)]
pub struct Arguments {
    #[command(flatten)]
    scenario: scenario::Arguments,
    /// What `run --runs` gave for this scenario: its JSON, or its folder of results
    #[arg(required = true, value_name = "PART")]
    parts: Vec<PathBuf>,
    #[command(flatten)]
    output: Output,
}

#[derive(Deserialize)]
struct Part {
    spread: Option<Seeds>,
}

#[derive(Deserialize)]
struct Seeds {
    #[serde(default)]
    fingerprint: String,
    runs: Vec<Run>,
}

pub fn run(arguments: &Arguments) -> Done {
    let (scenario, fingerprint) = arguments.scenario.read_with_fingerprint()?;
    let mut runs: BTreeMap<u64, (Run, &Path)> = BTreeMap::new();
    for part in &arguments.parts {
        for run in read(part, &fingerprint)? {
            if let Some((Run { seed, .. }, other)) = runs.insert(run.seed, (run, part)) {
                let why = format!("seed {seed} is in {} too", other.display());
                return Err(faulty(part, &why, "give each part its own seeds, and name it once"));
            }
        }
    }
    for ((before, (_, part)), after) in runs.iter().zip(runs.keys().skip(1)) {
        if let missing @ 1.. = after - before - 1 {
            let why = format!("it ends at seed {before}, and the next part begins at {after}");
            let mend = format!("add the part from: run --seed {} --runs {missing}", before + 1);
            return Err(faulty(part, &why, &mend));
        }
    }
    let first = runs.keys().next().copied().unwrap_or_default();
    let spread = Spread::new(fingerprint, runs.into_values().map(|(run, _)| run).collect());
    arguments.output.play(&arguments.scenario, scenario, first, |_| Ok(Some(spread)))
}

fn read(part: &Path, fingerprint: &str) -> Result<Vec<Run>, Failure> {
    let file = if part.is_dir() { part.join("result.json") } else { part.to_owned() };
    let faulty = |why: &str, mend: &str| faulty(&file, why, mend);
    let bytes = Files::Folder(PathBuf::new()).read(&file.to_string_lossy());
    let bytes = bytes.map_err(|fault| faulty(&fault.message, &fault.mend))?;
    let again = "make it again with: warnchain run SCENARIO --seed N --runs N --json";
    // Windows PowerShell saves what a command prints in UTF-16.
    let decoded = text::decode(&bytes).map_err(|fault| faulty(&fault.message, again))?;
    let read: Part = serde_json::from_str(&decoded.text)
        .map_err(|error| faulty(&format!("this is not a whole result: {error}"), again))?;
    match read.spread.filter(|own| !own.runs.is_empty()) {
        None => Err(faulty("it holds no result of --runs", again)),
        Some(own) if own.fingerprint != fingerprint => Err(faulty(
            "it comes from other files, another --set or another version of warnchain",
            "give every part, and this command, the same scenario and the same --set",
        )),
        Some(own) => Ok(own.runs),
    }
}

fn faulty(part: &Path, why: &str, mend: &str) -> Failure {
    let said = printable(&format!("{}: {why}", part.display()));
    Failure::Fault(format!("{said}\n  help: {mend}"))
}
