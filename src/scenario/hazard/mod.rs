//! What really happens: where the hazard arrives, and when.

mod arrivals;

pub use arrivals::Arrivals;

use super::keys::HazardKeys;
use super::polygons;
use crate::area::{Area, Bounds};
use crate::input::spelling::{self, Written};
use crate::input::table::{Column, Opened};
use crate::input::{Calendar, Files, Findings, Level, Origin, Time, raster};
use crate::language::say;

pub const ARRIVES: Column =
    Column::new("arrives", "arrival|arrival time|arrivee|llegada|arrivo|ankunft|chegada|eta");

pub struct Hazard {
    /// For a raster, only a sketch of it for maps.
    pub area: Area,
    /// For each of the area's shapes.
    pub arrives: Vec<Time>,
    pub raster: Option<Arrivals>,
    /// Its first polygon.
    pub origin: Origin,
}

impl Hazard {
    /// Without a calendar, which is then at fault itself, the times cannot be read. Of a raster,
    /// only what lies over the `people` is.
    pub(super) fn read(
        keys: &HazardKeys,
        files: &Files,
        span: Option<(Calendar, Time)>,
        people: Option<Bounds>,
        findings: &mut Findings,
    ) -> Option<Self> {
        if raster::is_raster(files, keys.file.value.as_ref()?) {
            return arrivals::read(keys, files, span?.1, people, findings);
        }
        let mut layer = Opened::by(&keys.file, files, findings)?;
        layer.mapping.state(ARRIVES.name, &keys.arrives);
        layer.mapping.unit = keys.unit.value.or(layer.mapping.unit);
        let table =
            layer.of_features(polygons::features(&layer, findings)?, &[ARRIVES], findings)?;
        let (calendar, duration) = span?;
        let written: Vec<_> =
            table.rows().map(|row| Written { day: "", time: row.text(&ARRIVES) }).collect();
        let times =
            spelling::column(&written, table.heading(&ARRIVES), false, calendar, &layer.mapping);
        let (mut shapes, mut arrives) = (Vec::new(), Vec::new());
        for (row, time) in table.rows().zip(times) {
            let Some(time) = time else {
                let mend = say!("finding-arrival-missing-mend");
                findings.error(&row.whole(), say!("finding-arrival-missing"), mend);
                continue;
            };
            let Some(placed) = row.keep(&ARRIVES, time.map_err(|(fault, _)| fault), findings)
            else {
                continue;
            };
            if let Some(doubt) = placed.doubt {
                findings.add(Level::Warning, &row.origin(&ARRIVES), doubt);
            }
            warn_if_outside(placed.at, duration, &row.whole(), findings);
            shapes.extend(row.feature().map(polygons::shapes).unwrap_or_default());
            arrives.resize(shapes.len(), placed.at);
        }
        (!shapes.is_empty()).then(|| Self {
            area: Area::new(shapes),
            arrives,
            raster: None,
            origin: table.origin(),
        })
    }
}

fn warn_if_outside(time: Time, duration: Time, origin: &Origin, findings: &mut Findings) {
    if time > duration {
        findings.warn(
            origin,
            say!("finding-hazard-late", time = time - duration),
            say!("finding-hazard-late-mend"),
        );
    } else if time < Time::ZERO {
        let message = say!("finding-hazard-early", time = Time::ZERO - time);
        findings.warn(origin, message, say!("finding-hazard-early-mend"));
    }
}
