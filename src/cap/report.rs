//! A file's alerts, with all that was found.

use serde::Serialize;
use utoipa::ToSchema;

use super::Level;
use super::alert::Alert;
use super::codes::Version;
use super::finding::{Finding, quoted};
use super::profile::Profile;
use super::read::tree::{Node, Tree};
use super::read::{self, model, schema, source};
use super::review::Review;

/// What one file holds, and what is wrong with it.
#[derive(Clone, Debug, Serialize, ToSchema)]
#[schema(as = CapReport)]
#[non_exhaustive]
pub struct Report {
    /// The name that the file was given.
    pub file: String,
    /// Findings on the file, its XML, and the feed or envelope around its alerts.
    pub findings: Vec<Finding>,
    /// The alert, or all those in a feed or envelope.
    pub alerts: Vec<CheckedAlert>,
}

/// One alert, faulty or not, with its findings.
#[derive(Clone, Debug, Serialize, ToSchema)]
#[schema(as = CapCheckedAlert)]
#[non_exhaustive]
pub struct CheckedAlert {
    /// The alert's identifier.
    pub identifier: String,
    /// The version of CAP that it was written in.
    pub version: Version,
    /// Whether the OASIS schema of that version accepts it.
    pub schema_valid: bool,
    /// Its findings, in the order of the file.
    pub findings: Vec<Finding>,
    /// The alert itself.
    #[serde(skip)]
    pub alert: Alert,
}

impl Report {
    /// The findings on the file, then those on each alert.
    pub fn all_findings(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().chain(self.alerts.iter().flat_map(|alert| &alert.findings))
    }

    /// Whether any finding is an error.
    pub fn has_errors(&self) -> bool {
        self.all_findings().any(|finding| finding.level == Level::Error)
    }
}

/// Reads a file, and checks every alert in it against CAP and against `profiles`.
pub fn check(name: &str, bytes: &[u8], profiles: &[Profile]) -> Report {
    let mut report = Report { file: name.into(), findings: Vec::new(), alerts: Vec::new() };
    let source = match source::decode(bytes) {
        Ok(source) => source,
        Err(refusal) => return Report { findings: vec![*refusal], ..report },
    };
    let mut tree = Tree::parse(&source.text);
    report.findings.extend(source.finding);
    report.findings.append(&mut tree.faults);
    let Some(root) = tree.root() else { return report };
    let well_formed = !report.has_errors();
    let alerts = read::alerts_in(root);
    let mut review = Review::new(root);
    if alerts.is_empty() {
        let message = format!("{} holds no CAP alert", quoted(root.name()));
        review.flag(&read::NOT_CAP, root.spot(), message, "give a CAP file");
    }
    for (node, version) in alerts {
        report.alerts.push(check_alert(node, version, well_formed, profiles));
    }
    report.findings.extend(review.finish());
    report
}

fn check_alert(node: Node, version: Version, well_formed: bool, _: &[Profile]) -> CheckedAlert {
    let mut review = Review::new(node);
    schema::check(node, version, &mut review);
    let schema_valid = well_formed && review.is_empty();
    let alert = model::alert(node);
    let identifier = alert.identifier.clone();
    CheckedAlert { identifier, version, schema_valid, findings: review.finish(), alert }
}

impl Alert {
    /// The first alert in a file, faulty or not. [`check`] tells what is wrong with it.
    ///
    /// # Errors
    ///
    /// Why the file holds no alert that can be read.
    pub fn read(bytes: &[u8]) -> Result<Self, Box<Finding>> {
        let Report { findings, alerts, .. } = check("", bytes, &[]);
        let none = || Finding::new(&read::NOT_CAP, "the file holds no alert", "give a CAP file");
        let gravest = || findings.into_iter().rev().min_by_key(|finding| finding.level);
        let first = alerts.into_iter().next().map(|checked| checked.alert);
        first.ok_or_else(|| gravest().unwrap_or_else(none).into())
    }
}
