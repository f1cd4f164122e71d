//! Whether an alert can be played. Published alerts are often blemished, so a fault stops the
//! scenario only where it would change what happens.

use super::area;
use crate::cap::{self, Alert, Level, MsgType, Point, Scope, Severity};
use crate::input::text::quoted;
use crate::input::{Fault, Finding, Findings, Origin};
use crate::language::say;
use crate::scenario::{Boundaries, position};

/// Half way round the globe.
const WIDEST_KM: f64 = 20_000.0;

/// What an alert is played on.
#[derive(Clone, Copy)]
pub struct Ground<'a> {
    pub has_public: bool,
    pub boundaries: &'a Boundaries,
    /// The boundaries could all be read, so a code that is not among them is the alert's fault.
    pub is_whole: bool,
}

impl Ground<'_> {
    /// What keeps an alert from being played here.
    pub fn obstacles(&self, alert: &Alert) -> Vec<Obstacle> {
        let faults = faults(alert, self.has_public);
        if faults.is_empty() { self.geocode_faults(alert) } else { faults }
    }

    fn geocode_faults(&self, alert: &Alert) -> Vec<Obstacle> {
        if !self.is_whole || !needs_area(alert, self.has_public) {
            return Vec::new();
        }
        let undrawn =
            area::areas(alert).filter(|area| area.polygons.is_empty() && area.circles.is_empty());
        let unknown = undrawn.flat_map(|area| &area.geocodes).filter_map(|code| {
            Some(Obstacle::new("geocode", code.origin.line, self.boundaries.resolve(code).err()?))
        });
        let unknown: Vec<Obstacle> = unknown.collect();
        if unknown.is_empty() && area::ground(alert, self.boundaries).is_empty() {
            vec![no_area(alert)]
        } else {
            unknown
        }
    }
}

/// What keeps an alert from being played.
pub struct Obstacle {
    element: &'static str,
    /// The element's, or its parent's.
    line: usize,
    fault: Fault,
}

impl Obstacle {
    fn new(element: &'static str, line: usize, fault: Fault) -> Self {
        Self { element, line, fault }
    }

    pub fn finding(self, file: &str) -> Finding {
        let Fault { message, mend } = self.fault;
        Finding { level: Level::Error, message, mend, origin: Origin::line(file, self.line) }
    }
}

/// The one alert in a file, unless it cannot be played.
pub fn read(
    file: &str,
    bytes: &[u8],
    ground: Ground<'_>,
    findings: &mut Findings,
) -> Option<Alert> {
    let report = cap::check(file, bytes, &[]);
    let errors = findings.errors();
    for fault in report.findings.iter().filter(|finding| finding.level == Level::Error) {
        findings.error(&Origin::line(file, fault.line), &fault.message, &fault.mend);
    }
    let [checked] = report.alerts.as_slice() else {
        if findings.errors() == errors {
            let message = say!("finding-alerts", count = report.alerts.len());
            findings.error(&Origin::line(file, 1), message, say!("finding-alerts-mend"));
        }
        return None;
    };
    if findings.errors() > errors {
        return None;
    }
    let mut blemishes: Vec<&cap::Finding> =
        checked.findings.iter().filter(|finding| finding.level == Level::Error).collect();
    for Obstacle { element, line, fault } in ground.obstacles(&checked.alert) {
        // Where the CAP check found the same, it knows the very line.
        let same = |found: &&cap::Finding| {
            found
                .path
                .rsplit('/')
                .next()
                .is_some_and(|last| last.split('[').next() == Some(element))
        };
        let found = blemishes.iter().copied().filter(same).find(|found| found.line >= line);
        let line =
            found.filter(|_| !matches!(element, "polygon" | "circle")).map_or(line, |f| f.line);
        blemishes.retain(|found| found.line != line || !same(found));
        findings.add(Level::Error, &Origin::line(file, line), fault);
    }
    for blemish in blemishes {
        let message = say!("finding-played-as-is", message = blemish.message);
        findings.warn(&Origin::line(file, blemish.line), message, &blemish.mend);
    }
    if findings.errors() == errors {
        warn_of_surprises(file, &checked.alert, ground, findings);
    }
    (findings.errors() == errors).then(|| checked.alert.clone())
}

/// What keeps it from being played anywhere.
fn faults(alert: &Alert, has_public: bool) -> Vec<Obstacle> {
    let mut faults = Vec::new();
    let line = alert.origin.line;
    if !matches!(alert.msg_type, Some(MsgType::Alert | MsgType::Update | MsgType::Cancel)) {
        let fault = Fault::new(say!("finding-msg-type"), say!("finding-msg-type-mend"));
        faults.push(Obstacle::new("msgType", line, fault));
    }
    let no_time = |element: &str| {
        Fault::new(say!("finding-alert-time", element), say!("finding-alert-time-mend"))
    };
    let sent = alert.sent.as_ref().and_then(cap::Time::instant);
    if sent.is_none() {
        faults.push(Obstacle::new("sent", line, no_time("sent")));
    }
    if alert.msg_type == Some(MsgType::Cancel) && alert.references.is_empty() {
        let mend = say!("finding-cancel-nothing-mend");
        faults.push(Obstacle::new(
            "references",
            line,
            Fault::new(say!("finding-cancel-nothing"), mend),
        ));
    }
    for info in super::warnings(alert) {
        if matches!(info.severity, None | Some(Severity::Unlisted(_))) {
            let mend = say!("finding-no-severity-mend");
            faults.push(Obstacle::new(
                "severity",
                info.origin.line,
                Fault::new(say!("finding-no-severity"), mend),
            ));
        }
        match info.expires.as_ref().map(cap::Time::instant) {
            Some(None) => {
                faults.push(Obstacle::new("expires", info.origin.line, no_time("expires")))
            }
            Some(expires) if expires <= sent => {
                let mend = say!("finding-expired-mend");
                let fault = Fault::new(say!("finding-expired"), mend);
                faults.push(Obstacle::new("expires", info.origin.line, fault));
            }
            _ => {}
        }
    }
    let before = faults.len();
    faults.extend(shape_faults(alert));
    let has_area = || {
        !area::shapes(alert).is_empty() || area::areas(alert).any(|area| !area.geocodes.is_empty())
    };
    if faults.len() == before && needs_area(alert, has_public) && !has_area() {
        faults.push(no_area(alert));
    }
    faults
}

/// A notice between organisations, with no public to reach, needs none.
fn needs_area(alert: &Alert, has_public: bool) -> bool {
    let all_clear = !alert.infos.is_empty() && super::warnings(alert).next().is_none();
    let for_the_public = has_public || alert.scope == Some(Scope::Public);
    for_the_public && !all_clear && alert.msg_type != Some(MsgType::Cancel)
}

fn no_area(alert: &Alert) -> Obstacle {
    let area = alert.infos.iter().flat_map(|info| &info.areas).next();
    let mend = match area {
        Some(area) if !area.geocodes.is_empty() => {
            say!("finding-no-area-codes-mend")
        }
        _ => say!("finding-no-area-mend"),
    };
    let info = alert.infos.first().map(|info| info.origin.line);
    let line = area.map(|area| area.origin.line).or(info).unwrap_or(alert.origin.line);
    Obstacle::new("area", line, Fault::new(say!("finding-no-area"), mend))
}

fn shape_faults(alert: &Alert) -> Vec<Obstacle> {
    let on_the_globe = |at: &Point| position::on_the_globe(at.lat, at.lon).err();
    let mut faults = Vec::new();
    for area in alert.infos.iter().flat_map(|info| &info.areas) {
        for polygon in area.polygons.iter().filter(|polygon| !polygon.as_str().is_empty()) {
            let fault = polygon.points().iter().find_map(on_the_globe).or_else(|| {
                let message = say!("finding-flat-polygon", polygon = quoted(polygon.as_str()));
                let mend = say!("finding-flat-polygon-mend");
                area::polygon(polygon).is_none().then(|| Fault::new(message, mend))
            });
            faults.extend(fault.map(|fault| Obstacle::new("polygon", polygon.origin.line, fault)));
        }
        for circle in area.circles.iter().filter(|circle| !circle.as_str().is_empty()) {
            let fault = match circle.centre().zip(circle.radius_km()) {
                Some((centre, 0.0..=WIDEST_KM)) => on_the_globe(&centre),
                _ => Some(Fault::new(
                    say!("finding-not-circle", written = quoted(circle.as_str())),
                    say!("finding-not-circle-mend"),
                )),
            };
            faults.extend(fault.map(|fault| Obstacle::new("circle", circle.origin.line, fault)));
        }
    }
    faults
}

fn warn_of_surprises(file: &str, alert: &Alert, ground: Ground<'_>, findings: &mut Findings) {
    if !ground.has_public || !ground.is_whole || !needs_area(alert, true) {
        return;
    }
    for area in super::warnings(alert).flat_map(|info| &info.areas) {
        let has_shape =
            |code| ground.boundaries.resolve(code).is_ok_and(|shapes| !shapes.is_empty());
        if area.polygons.is_empty()
            && area.circles.is_empty()
            && !area.geocodes.iter().any(has_shape)
        {
            findings.warn(
                &Origin::line(file, area.origin.line),
                say!("finding-shapeless", area = quoted(&area.area_desc)),
                say!("finding-shapeless-mend"),
            );
        }
    }
    if alert.scope != Some(Scope::Public) {
        findings.warn(
            &Origin::line(file, alert.origin.line),
            say!("finding-scope"),
            say!("finding-scope-mend"),
        );
    }
}
