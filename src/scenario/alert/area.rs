//! An alert's area as shapes on the globe.

use std::collections::HashSet;

use crate::area::{Disc, Position, Shape};
use crate::cap::{self, Alert, Circle, Info, Point, Polygon};
use crate::scenario::Boundaries;

/// Where it holds: its polygons and circles, and the boundaries that its geocodes name.
pub fn ground(alert: &Alert, boundaries: &Boundaries) -> Vec<Shape> {
    let mut seen = HashSet::new();
    let geocodes = areas(alert)
        .flat_map(|area| &area.geocodes)
        .filter(|code| seen.insert((&code.value_name, &code.value)));
    let districts = geocodes.flat_map(|code| boundaries.resolve(code).unwrap_or_default());
    shapes(alert).into_iter().chain(districts.cloned()).collect()
}

/// Its own polygons and circles, once each: the languages of an alert usually repeat them.
pub(super) fn shapes(alert: &Alert) -> Vec<Shape> {
    let (mut seen, mut shapes) = (HashSet::new(), Vec::new());
    for area in areas(alert) {
        shapes.extend(area.polygons.iter().filter(|p| seen.insert(p.as_str())).filter_map(polygon));
        shapes.extend(area.circles.iter().filter(|c| seen.insert(c.as_str())).filter_map(circle));
    }
    shapes
}

/// In an alert that both warns and gives the all-clear, only where it warns.
pub(super) fn areas(alert: &Alert) -> impl Iterator<Item = &cap::Area> {
    let mut infos: Vec<&Info> = super::warnings(alert).collect();
    if infos.is_empty() {
        infos.extend(&alert.infos);
    }
    infos.into_iter().flat_map(|info| &info.areas)
}

/// Adds a polygon for each geocode's boundary, in the alert itself. CAP has no holes.
pub fn outline_geocodes(alert: &mut Alert, boundaries: &Boundaries) {
    for area in alert.infos.iter_mut().flat_map(|info| &mut info.areas) {
        let districts =
            area.geocodes.iter().flat_map(|code| boundaries.resolve(code).unwrap_or_default());
        area.polygons.extend(districts.filter_map(outline));
    }
}

/// Grows every shape by `metres`, in the alert itself.
pub fn widen(alert: &mut Alert, metres: f64, boundaries: &Boundaries) {
    outline_geocodes(alert, boundaries);
    for area in alert.infos.iter_mut().flat_map(|info| &mut info.areas) {
        let wider = area.polygons.iter().filter_map(polygon).flat_map(|old| old.widened(metres));
        area.polygons = wider.filter_map(|shape| outline(&shape)).collect();
        for old in &mut area.circles {
            if let Some((centre, radius_km)) = old.centre().zip(old.radius_km()) {
                *old = Circle::new(centre, radius_km + metres / 1000.0);
            }
        }
    }
}

fn outline(shape: &Shape) -> Option<Polygon> {
    let point = |at: Position| {
        let [lon, lat] = at.beside(0.0).coordinates();
        Point { lat, lon }
    };
    Some(Polygon::new(shape.rings(0.0).into_iter().next()?.into_iter().map(point).collect()))
}

pub(super) fn polygon(polygon: &Polygon) -> Option<Shape> {
    Shape::ring(polygon.points().iter().map(|&Point { lat, lon }| Position { lat, lon }))
}

fn circle(circle: &Circle) -> Option<Shape> {
    let (Point { lat, lon }, radius_km) = circle.centre().zip(circle.radius_km())?;
    (radius_km > 0.0).then(|| Shape::Circle(Disc::new(Position { lat, lon }, radius_km * 1000.0)))
}
