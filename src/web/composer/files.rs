//! What a writer brings along: an alert to start from, boundaries, a typed area, or places to
//! count. Nothing is stored.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Deserialize;
use serde_json::{Value, json};

use super::ground::{HeadCount, places};
use crate::cap::compose::{Opened, Part, Purpose, Step};
use crate::cap::{self, Alert, Info};
use crate::exercise::Luck;
use crate::input::text::quoted;
use crate::input::{Files, Finding, Findings, Level, Mapping, layer};
use crate::language::say;
use crate::scenario::{self, Boundaries, MAIN_FILE, alert};
use crate::web::Problem;
use crate::web::problem::AnyFinding;

/// The files that come with a shapefile, and are not the layer themselves.
const COMPANIONS: [&str; 9] =
    [".dbf", ".shx", ".prj", ".cpg", ".qix", ".qmd", ".sbn", ".sbx", ".mapping.toml"];

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Brought {
    /// By name, in base64.
    files: BTreeMap<String, String>,
    typed: Option<String>,
    /// For an alert: what follows it. Without this it is copied, or with `edit` changed.
    step: Option<Step>,
    edit: bool,
    zone: Option<String>,
    /// For places: where to count.
    areas: Vec<Part>,
}

pub fn refusal(error: cap::Error) -> Problem {
    Problem::faulty(say!("composer-refusal", message = error.message, mend = error.mend), [])
}

fn unreadable(name: &str, findings: Vec<Finding>) -> Problem {
    let errors = findings.into_iter().filter(|finding| finding.level == Level::Error);
    Problem::faulty(
        say!("composer-unreadable", name = quoted(name)),
        errors.take(20).map(AnyFinding::Scenario),
    )
}

impl Brought {
    /// The name of the one that matters, and all of them.
    fn unpacked(&self) -> Result<(String, BTreeMap<String, Vec<u8>>), Problem> {
        let decoded = |(name, content): (&String, &String)| match STANDARD.decode(content) {
            Ok(bytes) => Ok((name.clone(), bytes)),
            Err(_) => Err(Problem::faulty(say!("composer-not-whole", name), [])),
        };
        let is_main =
            |name: &&String| !COMPANIONS.iter().any(|ending| name.to_lowercase().ends_with(ending));
        let [name] = self.files.keys().filter(is_main).collect::<Vec<_>>()[..] else {
            let mend = say!("composer-one-file");
            return Err(Problem::faulty(mend, []));
        };
        Ok((name.clone(), self.files.iter().map(decoded).collect::<Result<_, _>>()?))
    }

    pub fn alert(&self) -> Result<Opened, Problem> {
        let (name, files) = self.unpacked()?;
        let alert = Alert::read(&files[&name]).map_err(|finding| {
            let cap::Finding { line, message, mend, .. } = *finding;
            Problem::faulty(say!("composer-faulty-file", name, line, message, mend), [])
        })?;
        let own = if self.edit { Purpose::Edit } else { Purpose::Copy };
        let zone = self.zone.as_deref().filter(|zone| !zone.is_empty());
        let purpose = self.step.map_or(own, Purpose::Follow);
        let mut opened = Opened::of(&alert, purpose, zone, None).map_err(refusal)?;
        let report = cap::check(&name, &files[&name], &[]);
        if report.alerts.len() > 1 {
            let remark = say!("composer-several-alerts", count = report.alerts.len());
            opened.remarks.push(remark);
        }
        if let Some(fault) = report.findings.iter().find(|own| own.level == Level::Error) {
            let (line, message) = (fault.line, &fault.message);
            opened.remarks.push(say!("composer-maybe-not-whole", line, message));
        }
        Ok(opened)
    }

    /// The pieces of area that were typed, or that a layer or an alert has.
    pub fn areas(&self) -> Result<Value, Problem> {
        let (parts, remarks) = match &self.typed {
            Some(typed) => (vec![Part::typed(typed).map_err(refusal)?], Vec::new()),
            None => self.imported()?,
        };
        Ok(json!({ "parts": parts, "remarks": remarks }))
    }

    fn imported(&self) -> Result<(Vec<Part>, Vec<String>), Problem> {
        let (name, files) = self.unpacked()?;
        let bytes = files[&name].clone();
        let (parts, remarks) = match Alert::read(&bytes) {
            Ok(alert) => {
                let first = alert.infos.first().map(Info::language_tag);
                let blocks = alert.infos.iter().filter(|info| Some(info.language_tag()) == first);
                (blocks.flat_map(|info| &info.areas).flat_map(Part::of_area).collect(), Vec::new())
            }
            Err(_) => of_layer(&Files::Packed(files), &name, &bytes)?,
        };
        if parts.is_empty() {
            return Err(Problem::faulty(say!("composer-no-ground", name), []));
        }
        Ok((parts, remarks))
    }

    /// The file is read as a scenario's population is.
    pub fn count(&self) -> Result<Value, Problem> {
        let (name, mut files) = self.unpacked()?;
        let settings = format!(
            "name = 'Places'\nstart = '2000-01-01 00:00'\nzone = 'UTC'\nduration = '1h'\n\
             [[organisation]]\nid = 'nobody'\n[population]\nfile = {}\n",
            toml::Value::from(name.as_str())
        );
        files.insert(MAIN_FILE.to_owned(), settings.into_bytes());
        let (scenario, findings) = scenario::read(&Files::Packed(files), &[]);
        let population = scenario.ok_or_else(|| unreadable(&name, findings))?.population;
        let info = Info { areas: Vec::from_iter(Part::joined(&self.areas)), ..Info::default() };
        let drawn = Alert { infos: vec![info], ..Alert::default() };
        let shapes = alert::ground(&drawn, &Boundaries::default());
        let count = HeadCount::of(&population, shapes, Luck::new(0));
        Ok(json!({ "count": count, "places": places(&population) }))
    }
}

fn of_layer(files: &Files, name: &str, bytes: &[u8]) -> Result<(Vec<Part>, Vec<String>), Problem> {
    let mut findings = Findings::default();
    let mapping = Mapping::beside(files, name, &mut findings);
    let features = layer::read_among(files, name, bytes, &mapping, &mut findings);
    let Some(features) = features.filter(|_| findings.errors() == 0) else {
        return Err(unreadable(name, findings.into_sorted()));
    };
    let (parts, holes): (Vec<Part>, Vec<usize>) =
        features.iter().filter_map(|feature| Part::of_feature(feature).ok()).unzip();
    let warnings = findings.into_sorted().into_iter().take(5);
    let mut remarks: Vec<String> = warnings
        .map(|own| say!("composer-in-file", origin = own.origin, message = own.message))
        .collect();
    if parts.len() < features.len() {
        let (left, all) = (features.len() - parts.len(), features.len());
        remarks.push(say!("composer-features-left-out", left, all));
    }
    if holes.iter().any(|holes| *holes > 0) {
        remarks.push(say!("composer-holes"));
    }
    Ok((parts, remarks))
}
