//! The scenario that a command is given, and what is wrong with it.

use std::path::{Path, PathBuf};

use serde::Serialize;
use sha2::{Digest, Sha256};
use utoipa::ToSchema;

use super::terminal::{self, Failure};
use crate::input::{Fault, Files, Finding, Findings, Level, Origin, nearest};
use crate::scenario::{self, MAIN_FILE, Scenario, Set, example};

/// A column that is wrong in every row must not bury the other files' faults.
const MOST_SHOWN_A_FILE: usize = 50;

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// A scenario folder, a zip of one, or an example's name
    pub scenario: PathBuf,
    /// Change one key without touching the files: organisation.prefecture.delay=2min
    #[arg(long, value_name = "KEY=VALUE")]
    pub set: Vec<Set>,
    /// Print one JSON document
    #[arg(long)]
    pub json: bool,
}

/// What `check --json` prints, and `run --json` for a scenario with errors.
#[derive(Serialize, ToSchema)]
#[schema(as = ScenarioCheck)]
pub struct Checked {
    pub findings: Vec<Finding>,
}

impl Arguments {
    /// Shows the findings, and gives the scenario with its warnings unless there is an error.
    pub fn read(&self) -> Result<(Scenario, Checked), Failure> {
        self.read_from(open(&self.scenario).as_ref())
    }

    /// With a hash of all that its results depend on, but the seed.
    pub fn read_with_fingerprint(&self) -> Result<(Scenario, String), Failure> {
        let files = open(&self.scenario).map(Files::noted);
        let (scenario, _) = self.read_from(files.as_ref())?;
        let mut hash = Sha256::new_with_prefix(env!("CARGO_PKG_VERSION"));
        self.set.iter().for_each(|set| hash.update(format!("\n{set}")));
        let hashed = files.and_then(|files| files.hash_those_opened(&mut hash));
        hashed.map_err(|fault| Failure::Fault(fault.message))?;
        Ok((scenario, hex::encode(&hash.finalize()[..8])))
    }

    fn read_from(&self, files: Result<&Files, &Fault>) -> Result<(Scenario, Checked), Failure> {
        if super::import::is_export(&self.scenario) {
            terminal::remark(
                "This is an exported exercise. Only its scenario is used here; to see how it was played, import it.\n",
            );
        }
        let mut opening = Findings::default();
        let origin = Origin::file(&self.scenario.to_string_lossy());
        let files = opening.keep(&origin, files.map_err(Fault::clone));
        let (scenario, findings) = files.map_or_else(
            || (None, opening.into_sorted()),
            |files| scenario::read(files, &self.set),
        );
        show(&findings);
        match errors(&findings) {
            0 => {}
            1 => terminal::remark("The scenario has 1 error.\n"),
            errors => terminal::remark(&format!("The scenario has {errors} errors.\n")),
        }
        let checked = Checked { findings };
        if scenario.is_none() && self.json {
            terminal::print_json(&checked)?;
        }
        Ok((scenario.ok_or(Failure::Reported)?, checked))
    }

    /// The scenario's own name on disk, without its ending.
    pub fn stem(&self) -> String {
        let path = self.scenario.canonicalize().unwrap_or_else(|_| self.scenario.clone());
        let path = if path.ends_with(MAIN_FILE) { path.parent().unwrap_or(&path) } else { &path };
        let name = if path.is_dir() { path.file_name() } else { path.file_stem() };
        name.map_or("scenario".into(), |name| name.to_string_lossy().into_owned())
    }
}

fn open(path: &Path) -> Result<Files, Fault> {
    if path.join(MAIN_FILE).is_file() {
        return Ok(Files::Folder(path.to_owned()));
    }
    if path.is_file() {
        return match path.parent() {
            Some(folder) if path.ends_with(MAIN_FILE) => Ok(Files::Folder(folder.to_owned())),
            _ => {
                let unreadable = |error| {
                    Fault::new(format!("this cannot be read: {error}"), "check its permissions")
                };
                Files::from_zip(&std::fs::read(path).map_err(unreadable)?, MAIN_FILE)
            }
        };
    }
    let name = path.to_string_lossy();
    example::files(&name).map(Files::Packed).map_err(|_| {
        let examples: Vec<String> = example::names().into_iter().collect();
        let mend = match nearest(&name, examples.iter().map(String::as_str)) {
            _ if path.is_dir() => {
                "name the folder that holds one, or start one with: warnchain new DIR".to_owned()
            }
            Some(meant) => format!("did you mean the example \"{meant}\"?"),
            None => format!(
                "name a scenario's folder, a zip of one, or an example: {}",
                examples.join(", ")
            ),
        };
        let message = match path.is_dir() {
            true => format!("this folder has no {MAIN_FILE}"),
            false => "there is no such folder, zip or example".to_owned(),
        };
        Fault::new(message, mend)
    })
}

pub fn show(findings: &[Finding]) {
    for file in findings.chunk_by(|a, b| a.origin.file == b.origin.file) {
        for finding in file.iter().take(MOST_SHOWN_A_FILE) {
            terminal::remark(&format!("{finding}\n"));
        }
        if let Some(more @ [first, ..]) = file.get(MOST_SHOWN_A_FILE..) {
            let (more, name) = (more.len(), crate::input::text::printable(&first.origin.file));
            terminal::remark(&format!("and {more} more in {name}, which --json lists\n\n"));
        }
    }
}

pub fn errors(findings: &[Finding]) -> usize {
    findings.iter().filter(|finding| finding.level == Level::Error).count()
}
