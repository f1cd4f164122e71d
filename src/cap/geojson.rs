//! From alerts to a map layer, as RFC 7946 has it.

use geo::orient::Direction;
use geo::{BooleanOps, BoundingRect, Coord, MapCoords, MultiPolygon, Orient, Rect, unary_union};
use rstar::{RTree, RTreeObject};
use serde_json::{Map, Value, json};

use super::alert::{Alert, Area, Info};
use crate::area::{Disc, Position, Shape, outline};

impl Alert {
    /// A GeoJSON feature collection with a feature for each area of each info block.
    ///
    /// Circles become polygons, crossing rings are untangled, and shapes are cut at the 180th
    /// meridian. An area with no shape that can be drawn has no geometry.
    pub fn to_geojson(&self) -> String {
        feature_collection(std::slice::from_ref(self))
    }
}

/// One feature a line, which keeps a large layer small and a small one legible.
pub(crate) fn feature_collection(alerts: &[Alert]) -> String {
    let mut features = Vec::new();
    for alert in alerts {
        let message = keys(alert, &["info", "extensions", "signedXml"]);
        let feature = |parts: [Map<String, Value>; 2], geometry: Value| {
            let properties: Map<_, _> =
                message.clone().into_iter().chain(parts.into_iter().flatten()).collect();
            format!(
                "{{\"type\":\"Feature\",\"properties\":{},\"geometry\":{geometry}}}",
                Value::Object(properties)
            )
        };
        if alert.infos.is_empty() {
            features.push(feature(Default::default(), Value::Null));
        }
        for info in &alert.infos {
            let block = block(info);
            if info.areas.is_empty() {
                features.push(feature([block.clone(), Map::new()], Value::Null));
            }
            let place = |area| keys(area, &["polygon", "extensions"]);
            features.extend(
                info.areas.iter().map(|area| feature([block.clone(), place(area)], geometry(area))),
            );
        }
    }
    format!("{{\"type\":\"FeatureCollection\",\"features\":[\n{}\n]}}\n", features.join(",\n"))
}

fn block(info: &Info) -> Map<String, Value> {
    let mut keys = keys(info, &["area", "resource", "extensions"]);
    keys.insert("language".into(), info.language_tag().into());
    keys
}

fn keys(part: &impl serde::Serialize, left_out: &[&str]) -> Map<String, Value> {
    let Ok(Value::Object(mut keys)) = serde_json::to_value(part) else { return Map::new() };
    keys.retain(|key, _| !left_out.contains(&key.as_str()));
    keys
}

fn geometry(area: &Area) -> Value {
    let (mut shapes, mut points) = (Vec::new(), Vec::new());
    for polygon in
        area.polygons.iter().filter(|polygon| polygon.points().iter().all(|at| at.is_on_globe()))
    {
        shapes.extend(Shape::ring(polygon.points().iter().map(|at| at.coord().into())));
    }
    for (centre, radius) in
        area.circles.iter().filter_map(|circle| circle.centre().zip(circle.radius_km()))
    {
        let position = Position::from(centre.coord());
        if centre.is_on_globe() && radius > 0.0 {
            shapes.push(Shape::Circle(Disc::new(position, radius * 1000.0)));
        } else if centre.is_on_globe() && radius == 0.0 {
            points.push([position.beside(0.0).lon, position.lat]);
        }
    }
    let polygons = apart(shapes.iter().flat_map(on_the_map).collect());
    let rings = |polygon: &geo::Polygon| {
        let rings = std::iter::once(polygon.exterior()).chain(polygon.interiors());
        rings.map(|ring| ring.coords().map(|at| [at.x, at.y]).collect()).collect::<Vec<Vec<_>>>()
    };
    let ground = match &polygons[..] {
        [] => None,
        [one] => Some(json!({"type": "Polygon", "coordinates": rings(one)})),
        many => Some(
            json!({"type": "MultiPolygon", "coordinates": many.iter().map(rings).collect::<Vec<_>>()}),
        ),
    };
    let mut parts: Vec<Value> =
        points.iter().map(|at| json!({"type": "Point", "coordinates": at})).chain(ground).collect();
    match parts.len() {
        0 | 1 => parts.pop().unwrap_or_default(),
        _ => json!({"type": "GeometryCollection", "geometries": parts}),
    }
}

/// Plain polygons within 180 degrees of Greenwich.
fn on_the_map(shape: &Shape) -> Vec<geo::Polygon> {
    let decimals = if matches!(shape, Shape::Circle(_)) { 6 } else { 10 };
    let outer = shape.rings(0.0).into_iter().next().unwrap_or_default();
    let ring = outline::corners(
        outer.into_iter().map(|at| outline::rounded(at.into(), decimals)).collect(),
    );
    if outline::is_flat(&ring) {
        return Vec::new();
    }
    let mut pieces = Vec::new();
    for polygon in outline::plain(&ring).iter().map(|ring| outline::polygon(ring)) {
        let Some(bounds) = polygon.bounding_rect() else { continue };
        if bounds.min().x >= -180.0 && bounds.max().x <= 180.0 {
            pieces.push(polygon);
            continue;
        }
        for turn in [-360.0, 0.0, 360.0] {
            let (west, east) = (bounds.min().x.max(turn - 180.0), bounds.max().x.min(turn + 180.0));
            if west < east {
                let window = Rect::new((west, bounds.min().y), (east, bounds.max().y)).to_polygon();
                pieces.extend(tidy(polygon.intersection(&window), turn));
            }
        }
    }
    pieces
}

/// The parts of a MultiPolygon may not overlap.
fn apart(polygons: Vec<geo::Polygon>) -> Vec<geo::Polygon> {
    let tree = RTree::bulk_load(polygons.clone());
    let crowded = |polygon: &geo::Polygon| {
        tree.locate_in_envelope_intersecting(polygon.envelope()).nth(1).is_some()
    };
    // The union is not rounded, which could push a corner across the edge that it touches.
    let within = |at: Coord| Coord { x: at.x.clamp(-180.0, 180.0), ..at };
    if polygons.iter().any(crowded) {
        unary_union(&polygons).map_coords(within).orient(Direction::Default).0
    } else {
        polygons
    }
}

/// Undoes a turn round the globe, and the noise of the overlay's grid.
fn tidy(polygons: MultiPolygon, turn: f64) -> Vec<geo::Polygon> {
    let back =
        |at: Coord| outline::rounded(Coord { x: (at.x - turn).clamp(-180.0, 180.0), ..at }, 7);
    polygons.map_coords(back).orient(Direction::Default).0
}
