//! A raster of arrival times, as flood, fire and tsunami models give.

use geo::{Coord, MapCoords, Polygon, Rect};

use super::{Hazard, warn_if_outside};
use crate::area::{Area, Bounds, Position, Shape};
use crate::input::raster::{Frame, Raster, Window};
use crate::input::{Fault, Files, Findings, Time};
use crate::language::say;
use crate::scenario::keys::HazardKeys;

const MOST_CELLS: usize = 100_000_000;
/// The sketch is at most so many cells across, in so many bands of time.
const SKETCH_CELLS: usize = 200;
const BANDS: usize = 4;

pub struct Arrivals {
    frame: Frame,
    window: Window,
    /// From H, row by row; infinity where it never arrives.
    seconds: Vec<f32>,
}

pub fn read(
    keys: &HazardKeys,
    files: &Files,
    duration: Time,
    people: Option<Bounds>,
    findings: &mut Findings,
) -> Option<Hazard> {
    let (mut raster, frame) = Raster::open(files, keys.file.value.as_ref()?, findings)?;
    let origin = raster.origin.clone();
    if !keys.unit.stated {
        let mend = say!("finding-raster-unit-mend");
        findings.error(&keys.unit.origin, say!("finding-raster-unit"), mend);
    }
    let (unit, never) = (keys.unit.value?.0 as f32, keys.no_data.value.map(|value| value as f32));
    let window = people.map_or(frame.whole.clone(), |bounds| frame.window(bounds.rectangle()));
    let mut seconds = Vec::new();
    let read = raster.scan(&window, |_, values| {
        let time = |value: &f32| {
            if *value >= 0.0 && Some(*value) != never { value * unit } else { f32::INFINITY }
        };
        seconds.extend(values.iter().map(time));
        let too_fine = || Fault::new(say!("finding-raster-fine"), say!("finding-raster-fine-mend"));
        if seconds.len() > MOST_CELLS { Err(too_fine()) } else { Ok(()) }
    });
    findings.keep(&origin, read)?;
    let reached = seconds.iter().filter(|time| time.is_finite()).count();
    if reached == 0 {
        findings.error(&origin, say!("finding-hazard-far"), say!("finding-hazard-far-mend"));
        return None;
    }
    if seconds.iter().filter(|time| **time == 0.0).count() * 4 > reached {
        let message = say!("finding-hazard-zero");
        findings.warn(&origin, message, say!("finding-hazard-zero-mend"));
    }
    let arrivals = Arrivals { frame, window, seconds };
    let (shapes, arrives): (Vec<Shape>, Vec<Time>) = arrivals.sketch().into_iter().unzip();
    warn_if_outside(*arrives.first()?, duration, &origin, findings);
    Some(Hazard { area: Area::new(shapes), arrives, raster: Some(arrivals), origin })
}

impl Arrivals {
    /// The time at each position in a small box, across which the projection is taken as flat.
    pub fn over(&self, bounds: Bounds) -> Option<impl Fn(Position) -> f64> {
        const STEP: f64 = 1e-3;
        let centre = bounds.centre();
        let cell = |east: f64, north: f64| {
            self.frame.cell(Coord { x: centre.lon + east, y: centre.lat + north })
        };
        let middle = cell(0.0, 0.0)?;
        let (east, north) =
            ((cell(STEP, 0.0)? - middle) / STEP, (cell(0.0, STEP)? - middle) / STEP);
        let Window { columns, rows } = self.window.clone();
        Some(move |at: Position| {
            let cell = middle + east * (at.lon - centre.lon) + north * (at.lat - centre.lat);
            let (column, row) = (cell.x - f64::from(columns.start), cell.y - f64::from(rows.start));
            let inside = (0.0..columns.len() as f64).contains(&column) && row >= 0.0;
            let index =
                (row as usize).saturating_mul(columns.len()).saturating_add(column as usize);
            self.seconds
                .get(index)
                .filter(|_| inside)
                .map_or(f64::INFINITY, |seconds| f64::from(*seconds))
        })
    }

    /// Outlines of a coarser copy, each with its earliest time, the earliest first.
    fn sketch(&self) -> Vec<(Shape, Time)> {
        let (width, height) = (self.window.columns.len(), self.window.rows.len());
        let step = width.max(height).div_ceil(SKETCH_CELLS);
        let across = width.div_ceil(step);
        let mut coarse = vec![f32::INFINITY; across * height.div_ceil(step)];
        for (index, time) in self.seconds.iter().enumerate() {
            let own = &mut coarse[index / width / step * across + index % width / step];
            *own = own.min(*time);
        }
        let mut times: Vec<f32> = coarse.iter().copied().filter(|time| time.is_finite()).collect();
        times.sort_by(f32::total_cmp);
        let mut limits: Vec<f32> = (0..BANDS)
            .map(|band| times[band * times.len() / BANDS])
            .chain([f32::INFINITY])
            .collect();
        limits.dedup();
        let degrees = |at: Coord| {
            let along = |coarse: f64, start: u32, length: usize| {
                f64::from(start) + (coarse * step as f64).min(length as f64)
            };
            self.frame
                .degrees(
                    along(at.x, self.window.columns.start, width),
                    along(at.y, self.window.rows.start, height),
                )
                .ok_or(())
        };
        let mut shapes = Vec::new();
        for band in limits.windows(2) {
            let cells =
                coarse.iter().enumerate().filter(|(_, time)| (band[0]..band[1]).contains(time));
            let square = |(index, _): (usize, _)| {
                let (column, row) = ((index % across) as f64, (index / across) as f64);
                Rect::new((column, row), (column + 1.0, row + 1.0)).to_polygon()
            };
            let outlines = geo::unary_union(&cells.map(square).collect::<Vec<Polygon>>());
            let placed = outlines
                .iter()
                .filter_map(|outline| Shape::polygon(&outline.try_map_coords(degrees).ok()?));
            shapes.extend(placed.map(|shape| (shape, Time::from_seconds(band[0].into()))));
        }
        shapes
    }
}
