//! `warnchain cap convert`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::diagnostic::{by_element, notes};
use super::{failure, files, json};
use crate::cap::{self, Alert, Level};
use crate::cli::terminal::{self, Done, Failure};

#[derive(Args)]
#[command(
    after_help = "An alert that still has errors is written all the same, and the exit status is 1."
)]
pub struct Arguments {
    /// An alert or a feed, or JSON from this command: a file, a web address, or - for standard input
    file: String,
    /// What to write; by default what --out ends in, or else xml
    #[arg(long, ignore_case = true)]
    to: Option<Format>,
    /// Take one alert out of a feed, by its identifier or its number
    #[arg(long, value_name = "WHICH")]
    alert: Option<String>,
    /// Close open polygons, and untangle those that cross themselves
    #[arg(long)]
    repair: bool,
    /// Redraw each block's polygons with so many points in all, around at least the same ground
    #[arg(long, value_name = "N")]
    max_points: Option<usize>,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// CAP 1.2
    Xml,
    /// Every element, under CAP's own names; a list if there are several alerts
    Json,
    /// A map layer with a feature for each area
    Geojson,
}

pub fn run(arguments: Arguments) -> Done {
    let by_ending = || Format::from_str(arguments.out.as_ref()?.extension()?.to_str()?, true).ok();
    let format = arguments.to.or_else(by_ending).unwrap_or(Format::Xml);
    let mut alerts = files::alerts(&arguments.file, &files::bytes(&arguments.file)?)?;
    if format == Format::Xml || arguments.alert.is_some() {
        alerts = vec![files::pick(alerts, arguments.alert.as_deref())?];
    }
    for alert in &mut alerts {
        notes(reshape(alert, arguments.repair, arguments.max_points)?);
        notes(bring_up_to_date(alert, format));
    }
    let text = match (format, &alerts[..]) {
        (Format::Xml, alerts) => alerts.iter().map(Alert::to_xml).collect(),
        (Format::Json, [one]) => json(one)?,
        (Format::Json, many) => json(&many)?,
        (Format::Geojson, alerts) => cap::feature_collection(alerts),
    };
    files::write(&text, arguments.out.as_deref())?;
    let findings: Vec<_> = alerts
        .iter()
        .flat_map(|alert| alert.check(&[]))
        .filter(|found| found.level == Level::Error)
        .collect();
    if findings.is_empty() {
        return Ok(());
    }
    by_element(&findings);
    terminal::remark(
        "the alert was written with these errors in it; `warnchain cap check` shows their lines\n",
    );
    Err(Failure::Reported)
}

pub fn reshape(
    alert: &mut Alert,
    repair: bool,
    max_points: Option<usize>,
) -> Result<Vec<String>, Failure> {
    let mut changes = if repair { alert.repair_polygons() } else { Vec::new() };
    if let Some(most) = max_points {
        changes.extend(alert.simplify_polygons(most).map_err(failure)?);
    }
    Ok(changes)
}

/// A signed alert stays as it is for as long as it is sound, since any change breaks the signature.
fn bring_up_to_date(alert: &mut Alert, format: Format) -> Vec<String> {
    let sound = |signed: &str| {
        cap::check("", signed.as_bytes(), &[]).alerts.iter().all(|checked| checked.schema_valid)
    };
    if alert.signed_original().is_some_and(sound) {
        return Vec::new();
    }
    let mut changes = alert.upgrade();
    if alert.signature.take().is_some() && format != Format::Geojson {
        changes.push(
            "the signature is left out, since it does not hold for the rewritten alert".into(),
        );
    }
    changes
}
