//! What really happens: where the hazard arrives, and when.

use crate::area::{Area, Shape};
use crate::input::keys::Key;
use crate::input::layer::{self, Feature};
use crate::input::{Calendar, Files, Findings, Origin, Time, nearest};

pub struct Hazard {
    pub area: Area,
    /// For each of the area's shapes.
    pub arrives: Vec<Time>,
    /// Its first polygon.
    pub origin: Origin,
}

impl Hazard {
    /// Without a calendar, which is then at fault itself, the times cannot be read.
    pub(super) fn read(
        file: &Key<String>,
        files: &Files,
        span: Option<(Calendar, Time)>,
        findings: &mut Findings,
    ) -> Option<Self> {
        let zones = polygons(file, files, findings)?;
        let origin = zones.first()?.0.origin.clone();
        let (mut shapes, mut arrives) = (Vec::new(), Vec::new());
        for (feature, zone) in zones {
            if let Some(time) = arrival(&feature, span, findings) {
                arrives.extend(zone.iter().map(|_| time));
                shapes.extend(zone);
            }
        }
        (!shapes.is_empty()).then(|| Self { area: Area::new(shapes), arrives, origin })
    }
}

/// The features of a layer that must be all polygons.
pub(super) fn polygons(
    file: &Key<String>,
    files: &Files,
    findings: &mut Findings,
) -> Option<Vec<(Feature, Vec<Shape>)>> {
    let name = file.value.as_ref()?;
    let bytes = findings.keep(&file.origin, files.read(name))?;
    let errors = findings.errors();
    let mut read = Vec::new();
    for feature in layer::read(name, &bytes, findings)? {
        let shapes: Vec<Shape> = feature.polygons.iter().filter_map(Shape::polygon).collect();
        if shapes.is_empty() {
            let mend = "draw it as a polygon with at least three corners, or take it out";
            findings.error(&feature.origin, "this feature encloses no area", mend);
        } else {
            read.push((feature, shapes));
        }
    }
    if read.is_empty() && findings.errors() == errors {
        findings.error(&Origin::line(name, 1), "the layer is empty", "draw a polygon in it");
    }
    Some(read)
}

fn arrival(
    feature: &Feature,
    span: Option<(Calendar, Time)>,
    findings: &mut Findings,
) -> Option<Time> {
    let Some(written) = feature.property("arrives") else {
        let mend = match nearest("arrives", feature.properties.keys().map(String::as_str)) {
            Some(slip) => format!("rename \"{slip}\" to \"arrives\", and give it a moment"),
            None => "give it a property such as \"arrives\": \"H+45min\"".to_owned(),
        };
        findings.error(&feature.origin, "this polygon does not say when the hazard arrives", mend);
        return None;
    };
    let (calendar, duration) = span?;
    let time = findings.keep(&feature.origin, calendar.moment(&written))?;
    if time > duration {
        findings.warn(
            &feature.origin,
            format!("the hazard arrives {} after the exercise ends", time - duration),
            "lengthen the duration: nobody is warned after the end, though the warned go on acting",
        );
    } else if time < Time::ZERO {
        let message = format!("the hazard arrives {} before the start", Time::ZERO - time);
        findings.warn(&feature.origin, message, "check its date: nobody here can be protected");
    }
    Some(time)
}
