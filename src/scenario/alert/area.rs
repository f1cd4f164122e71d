//! An alert's area as shapes on the globe.

use crate::area::{Disc, Position, Shape};
use crate::cap::{Alert, Circle, Info, Point, Polygon};

/// Where it holds, once each: the languages of an alert usually repeat their shapes. In an alert
/// that both warns and gives the all-clear, only where it warns.
pub fn shapes(alert: &Alert) -> Vec<Shape> {
    let mut infos: Vec<&Info> = super::warnings(alert).collect();
    if infos.is_empty() {
        infos.extend(&alert.infos);
    }
    let mut seen = std::collections::HashSet::new();
    let mut shapes = Vec::new();
    for area in infos.iter().flat_map(|info| &info.areas) {
        shapes.extend(area.polygons.iter().filter(|p| seen.insert(p.as_str())).filter_map(polygon));
        shapes.extend(area.circles.iter().filter(|c| seen.insert(c.as_str())).filter_map(circle));
    }
    shapes
}

/// Grows every shape by `metres`, in the alert itself.
pub fn widen(alert: &mut Alert, metres: f64) {
    let point = |at: Position| {
        let [lon, lat] = at.beside(0.0).coordinates();
        Point { lat, lon }
    };
    for area in alert.infos.iter_mut().flat_map(|info| &mut info.areas) {
        let wider = area.polygons.iter().filter_map(polygon).flat_map(|old| old.widened(metres));
        // CAP has no holes, so a bay that the widening closes is filled.
        let outlines = wider.filter_map(|shape| shape.rings(0.0).into_iter().next());
        area.polygons =
            outlines.map(|ring| Polygon::new(ring.into_iter().map(point).collect())).collect();
        for old in &mut area.circles {
            if let Some((centre, radius_km)) = old.centre().zip(old.radius_km()) {
                *old = Circle::new(centre, radius_km + metres / 1000.0);
            }
        }
    }
}

pub(super) fn polygon(polygon: &Polygon) -> Option<Shape> {
    Shape::ring(polygon.points().iter().map(|&Point { lat, lon }| Position { lat, lon }))
}

fn circle(circle: &Circle) -> Option<Shape> {
    let (Point { lat, lon }, radius_km) = circle.centre().zip(circle.radius_km())?;
    (radius_km > 0.0).then(|| Shape::Circle(Disc::new(Position { lat, lon }, radius_km * 1000.0)))
}
