//! Map layers into features in degrees, each with its place in its file.

mod geojson;
mod kml;
mod shapefile;

use geo::{Coord, CoordsIter, Geometry, MapCoords, Point, Polygon};
use serde_json::{Map, Value};

use super::projection::Projection;
use super::{Fault, Files, Findings, Mapping, Origin, archive, text};
use crate::language::say;

const SHAPEFILE: &[u8] = b"\0\0\x27\x0a";

/// Coordinates are longitude (x) and latitude (y), within their ranges.
#[derive(Clone)]
pub struct Feature {
    pub origin: Origin,
    pub polygons: Vec<Polygon>,
    pub points: Vec<Point>,
    pub properties: Map<String, Value>,
}

impl Feature {
    fn new(origin: Origin) -> Self {
        Self { origin, polygons: Vec::new(), points: Vec::new(), properties: Map::new() }
    }

    /// A property, whatever the case of its name.
    pub fn value(&self, name: &str) -> Option<&Value> {
        let loosely = || self.properties.iter().find(|(key, _)| key.eq_ignore_ascii_case(name));
        self.properties.get(name).or_else(|| loosely().map(|(_, value)| value))
    }

    /// A property as text. A whole number has no point, however it is stored.
    pub fn property(&self, name: &str) -> Option<String> {
        match self.value(name)? {
            Value::Null => None,
            Value::String(text) => Some(text.trim().to_owned()),
            Value::Number(number) if number.is_f64() => {
                number.as_f64().map(|number| number.to_string())
            }
            other => Some(other.to_string()),
        }
    }

    pub(super) fn point_by_point(self) -> Vec<Self> {
        if self.points.len() < 2 {
            return vec![self];
        }
        let alone = |point: &Point| Self {
            points: vec![*point],
            properties: self.properties.clone(),
            ..Self::new(self.origin.clone())
        };
        self.points.iter().map(alone).collect()
    }

    fn gather(&mut self, geometry: Geometry) {
        match geometry {
            Geometry::Polygon(polygon) => self.polygons.push(polygon),
            Geometry::MultiPolygon(polygons) => self.polygons.extend(polygons),
            Geometry::Point(point) => self.points.push(point),
            Geometry::MultiPoint(points) => self.points.extend(points),
            Geometry::GeometryCollection(parts) => {
                parts.into_iter().for_each(|part| self.gather(part))
            }
            _ => {}
        }
    }

    fn in_degrees(mut self, projection: &Projection, mapping: &Mapping) -> Result<Self, Fault> {
        // To a millimetre: a projection's last digits are noise, and would be written into alerts.
        let tidy = |degrees: f64| {
            if projection.is_in_degrees() { degrees } else { (degrees * 1e8).round() / 1e8 }
        };
        let turned = |at: Coord| match projection
            .to_degrees(at)
            .map(|at| Coord { x: tidy(at.x), y: tidy(at.y) })
        {
            Some(degrees) if degrees.y.abs() <= 90.0 + 1e-6 && degrees.x.abs() <= 360.0 => {
                Ok(degrees)
            }
            _ => Err(off_the_globe(at, projection, mapping)),
        };
        for polygon in &mut self.polygons {
            *polygon = polygon.try_map_coords(turned)?;
        }
        for point in &mut self.points {
            *point = point.try_map_coords(turned)?;
        }
        Ok(self)
    }

    fn could_be_degrees(&self) -> bool {
        let corners = self.polygons.iter().flat_map(CoordsIter::coords_iter);
        corners
            .chain(self.points.iter().map(|point| point.0))
            .all(|at| at.x.abs() <= 360.0 && at.y.abs() <= 90.0)
    }
}

/// A file's features in its own coordinates, and what it says of those.
struct Drawn {
    features: Vec<Feature>,
    crs: Result<String, Fault>,
    /// Where it says so.
    origin: Origin,
}

/// Whether a file that is no workbook is a layer rather than a table of text.
pub fn is_layer(bytes: &[u8]) -> bool {
    let first = bytes.iter().find(|byte| byte.is_ascii_graphic());
    archive::is_zip(bytes) || bytes.starts_with(SHAPEFILE) || matches!(first, Some(b'{' | b'<'))
}

/// Reads a layer that a command is given, whose other parts lie beside it on disk.
pub fn read(file: &str, bytes: &[u8], findings: &mut Findings) -> Option<Vec<Feature>> {
    let files = Files::Folder(std::path::PathBuf::new());
    read_among(&files, file, bytes, &Mapping::beside(&files, file, findings), findings)
}

/// Reads a layer whose other parts, if it has any, are in `files`. Faulty features are left out.
pub fn read_among(
    files: &Files,
    file: &str,
    bytes: &[u8],
    mapping: &Mapping,
    findings: &mut Findings,
) -> Option<Vec<Feature>> {
    let Drawn { features, crs, origin } = match archive::is_zip(bytes) {
        true => zipped(file, bytes, findings)?,
        false => drawn(files, file, file, bytes, findings)?,
    };
    let crs = match crs {
        Err(Fault { message, .. })
            if mapping.crs.is_none() && features.iter().all(Feature::could_be_degrees) =>
        {
            let mend = say!("finding-degrees-taken-mend", file = mapping.file);
            findings.warn(&origin, say!("finding-degrees-taken", message), mend);
            Ok("EPSG:4326".to_owned())
        }
        crs => crs,
    };
    let projection = Projection::settle(crs, &origin, mapping, findings)?;
    let turned = features.into_iter().filter_map(|feature| {
        let origin = feature.origin.clone();
        findings.keep(&origin, feature.in_degrees(&projection, mapping))
    });
    Some(turned.collect())
}

/// `name` is the file's among `files`, and `shown` how findings call it.
fn drawn(
    files: &Files,
    name: &str,
    shown: &str,
    bytes: &[u8],
    findings: &mut Findings,
) -> Option<Drawn> {
    if bytes.starts_with(SHAPEFILE) {
        return findings.keep(&Origin::file(shown), shapefile::read(files, name, shown, bytes));
    }
    let text = text::read(shown, bytes, findings)?;
    if text.trim_start().starts_with('<') {
        kml::read(shown, &text, findings)
    } else {
        geojson::read(shown, &text, findings)
    }
}

fn zipped(file: &str, bytes: &[u8], findings: &mut Findings) -> Option<Drawn> {
    let parts = findings.keep(&Origin::file(file), archive::unzip(bytes))?;
    let is_layer = |name: &&String| {
        [".shp", ".kml", ".geojson"].iter().any(|end| name.to_lowercase().ends_with(end))
    };
    let layers: Vec<String> = parts.keys().filter(is_layer).cloned().collect();
    let [name] = layers.as_slice() else {
        let message = say!("finding-zip-layers", count = layers.len(), names = layers.join(", "));
        findings.error(&Origin::file(file), message, say!("finding-zip-layers-mend"));
        return None;
    };
    let bytes = parts.get(name)?.clone();
    drawn(&Files::Packed(parts), name, &format!("{file}/{name}"), &bytes, findings)
}

fn off_the_globe(at: Coord, projection: &Projection, mapping: &Mapping) -> Fault {
    let mend = if projection.is_in_degrees() && at.x.abs() <= 90.0 && at.y.abs() <= 360.0 {
        say!("finding-layer-swapped")
    } else {
        say!("finding-state-projection", file = mapping.file)
    };
    Fault::new(say!("finding-not-degrees", x = at.x, y = at.y), mend)
}
