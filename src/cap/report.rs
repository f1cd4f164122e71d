//! A file's alerts, with all that was found.

use std::borrow::Cow;
use std::collections::HashSet;

use serde::Serialize;
use utoipa::ToSchema;

use super::Level;
use super::alert::{Alert, Area, Info};
use super::codes::Version;
use super::finding::Finding;
use super::profile::Profile;
use super::read::tree::{Node, Tree};
use super::read::{self, Held, MOST_ALERTS, MOST_POINTS, model, schema, source};
use super::review::{Place, Review};
use super::rules::{self, languages, sequence, wrapper};
use crate::input::Fault;
use crate::language::say;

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
    /// A feed's entries that hold no alert but link to one.
    #[serde(skip)]
    pub(crate) links: Vec<wrapper::Link>,
}

/// What `cap check --json` prints.
#[derive(Serialize, ToSchema)]
#[schema(as = CapReports)]
pub(crate) struct Reports {
    /// In the order in which they were named.
    pub files: Vec<Report>,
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
    /// The same for alerts that say the same, whatever their layout and signature.
    #[serde(skip)]
    pub(super) fingerprint: u64,
    #[serde(skip)]
    pub(super) identifier_place: Place,
    #[serde(skip)]
    pub(super) references_place: Place,
}

impl Report {
    /// The report on a file or an address that could not be opened.
    pub(crate) fn unreadable(name: &str, fault: Fault) -> Self {
        let findings = vec![Finding::new(&read::UNREADABLE, fault.message, fault.mend)];
        Self { file: name.into(), findings, alerts: Vec::new(), links: Vec::new() }
    }

    /// Drops what the checks across messages do not need, so that an archive fits in memory.
    pub(crate) fn lighten(&mut self) {
        for CheckedAlert { alert, .. } in &mut self.alerts {
            alert.signature = None;
            for info in &mut alert.infos {
                let Info { language, event, expires, areas, .. } = std::mem::take(info);
                let named = |area: Area| Area { area_desc: area.area_desc, ..Area::default() };
                let areas = areas.into_iter().map(named).collect();
                *info = Info { language, event, expires, areas, ..Info::default() };
            }
        }
    }

    /// The findings on the file, then those on each alert.
    pub fn all_findings(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().chain(self.alerts.iter().flat_map(|alert| &alert.findings))
    }

    /// Whether any finding is an error.
    pub fn has_errors(&self) -> bool {
        self.all_findings().any(|finding| finding.level == Level::Error)
    }
}

impl CheckedAlert {
    pub(super) fn add(&mut self, finding: Finding) {
        let before = self.findings.partition_point(|other| other.span.start <= finding.span.start);
        self.findings.insert(before, finding);
    }

    /// Points every finding at one place, for an alert that has no lines of its own.
    fn move_to(&mut self, place: &Place) {
        for finding in &mut self.findings {
            *finding = Finding { path: finding.path.clone(), ..place.clone().of(finding.clone()) };
        }
        (self.identifier_place, self.references_place) = (place.clone(), place.clone());
    }
}

/// Reads a file, and checks every alert in it against CAP and against `profiles`.
///
/// It never fails and never fetches anything: whatever is wrong becomes a finding.
///
/// ```
/// use warnchain::cap::{self, Level};
///
/// let xml = r#"<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
///   <identifier>flood 1</identifier>
///   <sender>alerts@example.org</sender>
///   <sent>2027-03-04T08:00:00+01:00</sent>
///   <status>Test</status><msgType>Alert</msgType><scope>Public</scope>
/// </alert>"#;
/// let report = cap::check("flood.xml", xml.as_bytes(), &[]);
///
/// let checked = &report.alerts[0];
/// assert!(checked.schema_valid);
/// let finding = &checked.findings[0];
/// assert_eq!((finding.rule, finding.level, finding.line), ("identifier-characters", Level::Error, 2));
/// ```
pub fn check(name: &str, bytes: &[u8], profiles: &[Profile]) -> Report {
    let mut report = [check_alone(name, bytes, profiles).0];
    sequence::check(&mut report);
    let [report] = report;
    report
}

/// As [`check`] for several files, each a name and its bytes, with the checks across messages:
/// a reference to nothing, a reused identifier, an alert that an Update leaves in force.
///
/// ```
/// use warnchain::cap;
///
/// let alert = |status: &str| format!(
///     "<alert xmlns='urn:oasis:names:tc:emergency:cap:1.2'><identifier>1</identifier>\
///      <sender>alerts@example.org</sender><status>{status}</status></alert>"
/// );
/// let (first, second) = (alert("Test"), alert("Draft"));
/// let reports = cap::check_together(&[("a.xml", first.as_bytes()), ("b.xml", second.as_bytes())], &[]);
/// assert!(reports[1].all_findings().any(|finding| finding.rule == "identifier-reused"));
/// ```
pub fn check_together(files: &[(&str, &[u8])], profiles: &[Profile]) -> Vec<Report> {
    let mut reports: Vec<_> =
        files.iter().map(|(name, bytes)| check_alone(name, bytes, profiles).0).collect();
    sequence::check(&mut reports);
    reports
}

/// The report before any check across messages, and the text that its findings point into.
pub(crate) fn check_alone<'b>(
    name: &str,
    bytes: &'b [u8],
    profiles: &[Profile],
) -> (Report, Cow<'b, str>) {
    let mut report =
        Report { file: name.into(), findings: Vec::new(), alerts: Vec::new(), links: Vec::new() };
    let source = match source::decode(bytes) {
        Ok(source) => source,
        Err(refusal) => return (Report { findings: vec![*refusal], ..report }, "".into()),
    };
    let mut tree = Tree::parse(&source.text);
    report.findings.extend(source.finding);
    report.findings.append(&mut tree.faults);
    if let Some(root) = tree.root() {
        let (well_formed, mut review) = (!report.has_errors(), Review::new(root));
        let mut alerts = read::alerts_in(root);
        report.links = wrapper::check(root, !alerts.is_empty(), &mut review);
        if alerts.len() > MOST_ALERTS {
            let message = say!("cap-many-alerts");
            review.flag(&read::LIMIT, root.spot().tag(), message, say!("cap-split-file"));
            alerts.clear();
        }
        report.alerts.extend(alerts.into_iter().filter_map(|held| match held {
            Held::Element(node, _) if is_too_detailed(node, &mut review) => None,
            Held::Element(node, version) => Some(check_alert(node, version, well_formed, profiles)),
            Held::Text(node) => check_escaped(node, profiles, &mut review),
        }));
        report.findings.extend(review.finish());
    }
    drop(tree);
    (report, source.text)
}

fn is_too_detailed(alert: Node, review: &mut Review) -> bool {
    let polygons = alert.descendants().filter(|node| node.name() == "polygon");
    let points = || polygons.map(|polygon| polygon.text().matches(',').count()).sum::<usize>();
    let too_many = alert.span().len() > MOST_POINTS && points() > MOST_POINTS;
    if too_many {
        let mend = say!("cap-many-points-mend");
        review.flag(&read::LIMIT, alert.spot().tag(), say!("cap-many-points"), mend);
    }
    too_many
}

fn check_escaped(holder: Node, profiles: &[Profile], review: &mut Review) -> Option<CheckedAlert> {
    let tree = Tree::parse(holder.text().trim());
    if let Some(fault) = tree.faults.first() {
        let message = say!("cap-in-escaped", message = fault.message);
        review.flag(&read::XML_SYNTAX, holder.spot().tag(), message, &fault.mend);
    }
    let Held::Element(node, version) = read::alerts_in(tree.root()?).into_iter().next()? else {
        return None;
    };
    if is_too_detailed(node, &mut Review::new(node)) {
        let message = say!("cap-escaped-points");
        review.flag(&read::LIMIT, holder.spot().tag(), message, say!("cap-simplify"));
        return None;
    }
    let mut checked = check_alert(node, version, tree.faults.is_empty(), profiles);
    checked.move_to(&review.place(holder.spot().tag()));
    Some(checked)
}

fn check_alert(
    node: Node,
    version: Version,
    well_formed: bool,
    profiles: &[Profile],
) -> CheckedAlert {
    let mut review = Review::new(node);
    schema::check(node, version, &mut review);
    let schema_valid = well_formed && review.breaches() == 0;
    let mut alert = model::alert(node);
    let signature = alert.signature.take();
    let fingerprint = languages::fingerprint([&alert]);
    alert.signature = signature;
    rules::check(&alert, version, &mut review);
    profiles.iter().for_each(|profile| profile.check(&alert, &mut review));
    let identifier_place = review.place(alert.origin.child("identifier"));
    let references_place = review.place(alert.origin.child("references"));
    let (mut findings, mut seen) = (review.finish(), HashSet::new());
    // Two profiles may share a rule.
    if profiles.len() > 1 {
        findings.retain(|found| seen.insert((found.rule, found.span.start, found.message.clone())));
    }
    CheckedAlert {
        identifier: alert.identifier.clone(),
        version,
        schema_valid,
        fingerprint,
        identifier_place,
        references_place,
        findings,
        alert,
    }
}

impl Alert {
    /// What [`check`] would find if the alert were written just as it is. Lines and columns are
    /// those of that text; each finding's path names its element.
    ///
    /// ```
    /// use warnchain::cap::Alert;
    ///
    /// let mut alert = Alert::default();
    /// alert.sender = "Weather Service".into();
    /// let findings = alert.check(&[]);
    /// assert!(findings.iter().any(|found| found.rule == "sender-characters"));
    /// ```
    pub fn check(&self, profiles: &[Profile]) -> Vec<Finding> {
        check("", self.to_xml_as_it_is().as_bytes(), profiles).all_findings().cloned().collect()
    }

    /// The first alert in a file, faulty or not. [`check`] tells what is wrong with it.
    ///
    /// # Errors
    ///
    /// Why the file holds no alert that can be read.
    pub fn read(bytes: &[u8]) -> Result<Self, Box<Finding>> {
        let Report { findings, alerts, .. } = check("", bytes, &[]);
        let none = || Finding::new(&read::NOT_CAP, say!("cap-no-alert"), say!("cap-no-alert-mend"));
        let gravest = || findings.into_iter().rev().min_by_key(|finding| finding.level);
        let first = alerts.into_iter().next().map(|checked| checked.alert);
        first.ok_or_else(|| gravest().unwrap_or_else(none).into())
    }
}
