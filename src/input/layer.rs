//! A GeoJSON file into features, each with its line.

use geo::{Geometry, Point, Polygon};
use serde::Deserialize;
use serde_json::value::RawValue;
use serde_json::{Map, Value};

use super::text::{self, Lines};
use super::{Fault, Findings, Origin};

/// Coordinates are longitude (x) and latitude (y), within their ranges.
pub struct Feature {
    pub origin: Origin,
    pub polygons: Vec<Polygon>,
    pub points: Vec<Point>,
    pub properties: Map<String, Value>,
}

impl Feature {
    /// A property as text, whatever the case of its name.
    pub fn property(&self, name: &str) -> Option<String> {
        let loosely = || self.properties.iter().find(|(key, _)| key.eq_ignore_ascii_case(name));
        match self.properties.get(name).or_else(|| loosely().map(|(_, value)| value))? {
            Value::Null => None,
            Value::String(text) => Some(text.trim().to_owned()),
            other => Some(other.to_string()),
        }
    }
}

#[derive(Deserialize)]
struct Collection<'a> {
    #[serde(borrow)]
    features: Option<Vec<&'a RawValue>>,
}

/// Reads a feature collection, one feature or a bare geometry. Faulty features are left out.
pub fn read(file: &str, bytes: &[u8], findings: &mut Findings) -> Option<Vec<Feature>> {
    let text = text::read(file, bytes, findings)?;
    let collection: Collection<'_> = match serde_json::from_str(&text) {
        Ok(collection) => collection,
        Err(error) => {
            findings.error(
                &Origin::line(file, error.line().max(1)),
                format!("this is not GeoJSON: {error}"),
                "export the layer as GeoJSON, or mend the brackets, commas and quotation marks",
            );
            return None;
        }
    };
    let pieces = match &collection.features {
        Some(features) => features.iter().map(|feature| feature.get()).collect(),
        None => vec![text.trim_start()],
    };
    let lines = Lines::of(&text);
    let features = pieces.into_iter().filter_map(|piece| {
        let origin = Origin::line(file, lines.at(piece.as_ptr().addr() - text.as_ptr().addr()));
        findings.keep(&origin, feature(piece, &origin))
    });
    Some(features.collect())
}

fn feature(json: &str, origin: &Origin) -> Result<Feature, Fault> {
    let faulty = |error: &dyn std::fmt::Display| {
        Fault::new(
            format!("this is not a GeoJSON feature: {error}"),
            "a feature has a geometry, with a type and coordinates, and properties",
        )
    };
    let mut object: Map<String, Value> = serde_json::from_str(json).map_err(|e| faulty(&e))?;
    let properties = match object.remove("properties") {
        Some(Value::Object(properties)) => properties,
        _ => Map::new(),
    };
    let mut feature =
        Feature { origin: origin.clone(), polygons: Vec::new(), points: Vec::new(), properties };
    let written = object.remove("geometry").unwrap_or(Value::Object(object));
    if !written.is_null() {
        let geometry: geojson::Geometry =
            serde_json::from_value(written).map_err(|e| faulty(&e))?;
        let geometry = Geometry::try_from(&geometry.value).map_err(|e| faulty(&e))?;
        check_ranges(&geometry)?;
        gather(geometry, &mut feature);
    }
    Ok(feature)
}

fn check_ranges(geometry: &Geometry) -> Result<(), Fault> {
    use geo::CoordsIter;
    let Some(at) = geometry.coords_iter().find(|at| at.y.abs() > 90.0 || at.x.abs() > 360.0) else {
        return Ok(());
    };
    let mend = if at.x.abs() <= 90.0 && at.y.abs() <= 360.0 {
        "latitude and longitude look swapped: GeoJSON has longitude first"
    } else {
        "these look like metres: export the layer in degrees (WGS 84, EPSG:4326)"
    };
    Err(Fault::new(format!("[{}, {}] is not a longitude and a latitude", at.x, at.y), mend))
}

fn gather(geometry: Geometry, feature: &mut Feature) {
    match geometry {
        Geometry::Polygon(polygon) => feature.polygons.push(polygon),
        Geometry::MultiPolygon(polygons) => feature.polygons.extend(polygons),
        Geometry::Point(point) => feature.points.push(point),
        Geometry::MultiPoint(points) => feature.points.extend(points),
        Geometry::GeometryCollection(parts) => {
            parts.into_iter().for_each(|part| gather(part, feature));
        }
        _ => {}
    }
}
