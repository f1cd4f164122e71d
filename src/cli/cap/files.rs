//! Where the commands get their alerts, and where they put them.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use serde::de::DeserializeOwned;

use super::diagnostic::Painter;
use super::{failure, failure_in};
use crate::cap::{self, Alert, Error, Level, MOST_BYTES, Report};
use crate::cli::terminal::{self, Done, Failure};
use crate::gateway::fetch::{fetch, is_address};
use crate::input::text::quoted;
use crate::input::{Fault, text};

/// What is left out when an alert is written again, which the writer must be told.
const LOST: [&str; 3] = ["attribute-unknown", "password", "text-misplaced"];

/// A file, standard input for `-`, or a web address. Reading stops just past `most` bytes.
pub fn read(name: &str, most: usize) -> Result<Vec<u8>, Fault> {
    if is_address(name) {
        return fetch(name, most + 1);
    }
    let (mut bytes, limit) = (Vec::new(), most as u64 + 1);
    let done = match name {
        "-" => io::stdin().lock().take(limit).read_to_end(&mut bytes),
        _ => File::open(name).and_then(|file| {
            bytes.reserve(file.metadata()?.len().min(limit) as usize + 1);
            file.take(limit).read_to_end(&mut bytes)
        }),
    };
    done.map(|_| bytes).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => {
            Fault::new("there is no such file", "check its name and its folder")
        }
        io::ErrorKind::IsADirectory => {
            Fault::new("this is a folder with no alert in it", "name a file")
        }
        _ => Fault::new(format!("the file cannot be read: {error}"), "check that you may open it"),
    })
}

pub fn bytes(name: &str) -> Result<Vec<u8>, Failure> {
    read(name, MOST_BYTES).map_err(|fault| failure_in(name, Error::of(fault)))
}

/// The names given, with each folder replaced by the alerts and feeds directly in it.
pub fn unfolded(names: Vec<String>) -> Vec<String> {
    let holds_alerts = |name: &str| {
        let ending = Path::new(name).extension().unwrap_or_default();
        ["xml", "cap", "atom", "rss", "edxl", "edxlde"]
            .iter()
            .any(|known| ending.eq_ignore_ascii_case(known))
    };
    let unfold = |name: String| {
        let entries = (!holds_alerts(&name)).then(|| fs::read_dir(&name).ok()).flatten();
        let paths = entries
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path().to_string_lossy().into_owned());
        let mut inside: Vec<String> = paths.filter(|path| holds_alerts(path)).collect();
        inside.sort();
        if inside.is_empty() { vec![name] } else { inside }
    };
    names.into_iter().flat_map(unfold).collect()
}

/// The report on a file before any check across messages, and its text.
pub fn report(name: &str, profiles: &[cap::Profile], keep_text: bool) -> (Report, String) {
    match read(name, MOST_BYTES) {
        Err(fault) => (Report::unreadable(name, fault), String::new()),
        Ok(bytes) => {
            let (mut report, text) = cap::check_alone(name, &bytes, profiles);
            report.lighten();
            (report, if keep_text { text.into_owned() } else { String::new() })
        }
    }
}

/// The text of a file, if it is JSON.
pub fn json_text(bytes: &[u8]) -> Option<String> {
    let decoded = text::decode(bytes).ok().filter(|_| bytes.len() <= MOST_BYTES)?;
    let json = decoded.text.trim_start().starts_with(['{', '[']);
    if json && decoded.guessed {
        let encoding = decoded.encoding.name();
        terminal::remark(&format!(
            "warning: the JSON is not in UTF-8, and was read as {encoding}\n"
        ));
    }
    json.then(|| decoded.text.into_owned())
}

pub fn from_json<T: DeserializeOwned>(name: &str, json: &str) -> Result<T, Failure> {
    serde_json::from_str(json).map_err(|error| {
        let mend = match json.contains("\"coordinates\"") {
            true => "this is GeoJSON; to make an alert for its area, use `warnchain cap compose --geojson`",
            false => "correct it there; `warnchain cap convert --to json` shows how an alert is written",
        };
        failure_in(name, Error::new(error.to_string(), mend))
    })
}

/// The alerts in XML or JSON, at least one. What is wrong with the file itself is shown.
pub fn alerts(name: &str, bytes: &[u8]) -> Result<Vec<Alert>, Failure> {
    let alerts = match json_text(bytes) {
        Some(json) if json.trim_start().starts_with('[') => from_json(name, &json)?,
        Some(json) => vec![from_json(name, &json)?],
        None => {
            let (report, text) = cap::check_alone(name, bytes, &[]);
            let empty = report.alerts.is_empty();
            let on_file =
                report.findings.iter().filter(|finding| empty || finding.level < Level::Advice);
            let lost = report
                .alerts
                .iter()
                .flat_map(|checked| &checked.findings)
                .filter(|found| LOST.contains(&found.rule));
            terminal::remark(&Painter::for_remarks().paint_all(on_file.chain(lost), name, &text));
            if empty {
                return Err(Failure::Reported);
            }
            report.alerts.into_iter().map(|checked| checked.alert).collect()
        }
    };
    if alerts.iter().all(|alert| *alert == Alert::default()) {
        return Err(failure_in(name, Error::new("there is no alert in here", "give a CAP file")));
    }
    Ok(alerts)
}

/// The alert with this identifier or number; without one, the only alert.
pub fn pick(mut alerts: Vec<Alert>, wanted: Option<&str>) -> Result<Alert, Failure> {
    let found = match wanted {
        None => (alerts.len() == 1).then_some(0),
        Some(wanted) => {
            let numbered = || {
                wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&number| number < alerts.len())
            };
            alerts.iter().position(|alert| alert.identifier == wanted).or_else(numbered)
        }
    };
    let Some(number) = found else {
        let message = match wanted {
            Some(wanted) => format!("the file has no alert {}", quoted(wanted)),
            None => format!("the file holds {} alerts", alerts.len()),
        };
        let mend = format!(
            "take one out with `warnchain cap convert --alert`, by its identifier or its number, 1 to {}",
            alerts.len()
        );
        return Err(failure(Error::new(message, mend)));
    };
    Ok(alerts.swap_remove(number))
}

/// To the file if one is named, else to standard output.
pub fn write(text: &str, out: Option<&Path>) -> Done {
    let Some(path) = out else { return terminal::print(text) };
    fs::write(path, text).map_err(|error| {
        let error =
            Error::new(format!("cannot be written: {error}"), "check that the folder exists");
        failure_in(&path.to_string_lossy(), error)
    })
}
