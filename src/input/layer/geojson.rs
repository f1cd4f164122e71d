//! GeoJSON: a feature collection, one feature or a bare geometry.

use geo::Geometry;
use serde::Deserialize;
use serde_json::value::RawValue;
use serde_json::{Map, Value};

use super::{Drawn, Feature};
use crate::input::text::Lines;
use crate::input::{Fault, Findings, Origin};
use crate::language::say;

#[derive(Deserialize)]
struct Collection<'a> {
    #[serde(borrow)]
    features: Option<Vec<&'a RawValue>>,
    /// No longer in the standard, and still what a GIS writes for a projected layer.
    #[serde(default)]
    crs: Value,
}

pub(super) fn read(file: &str, text: &str, findings: &mut Findings) -> Option<Drawn> {
    let collection: Collection<'_> = match serde_json::from_str(text) {
        Ok(collection) => collection,
        Err(error) => {
            findings.error(
                &Origin::line(file, error.line().max(1)),
                say!("finding-not-geojson", error),
                say!("finding-not-geojson-mend"),
            );
            return None;
        }
    };
    let pieces = match &collection.features {
        Some(features) => features.iter().map(|feature| feature.get()).collect(),
        None => vec![text.trim_start()],
    };
    let lines = Lines::of(text);
    let features = pieces.into_iter().filter_map(|piece| {
        let origin = Origin::line(file, lines.at(piece.as_ptr().addr() - text.as_ptr().addr()));
        findings.keep(&origin, feature(piece, &origin))
    });
    let crs = match (&collection.crs, collection.crs["properties"]["name"].as_str()) {
        (Value::Null, _) => "CRS84".to_owned(),
        (_, Some(name)) => name.to_owned(),
        (other, None) => format!("EPSG:{}", other["properties"]["code"]),
    };
    Some(Drawn { features: features.collect(), crs: Ok(crs), origin: Origin::line(file, 1) })
}

fn feature(json: &str, origin: &Origin) -> Result<Feature, Fault> {
    let faulty = |error: &dyn std::fmt::Display| {
        Fault::new(say!("finding-not-feature", error), say!("finding-not-feature-mend"))
    };
    let mut object: Map<String, Value> = serde_json::from_str(json).map_err(|e| faulty(&e))?;
    let mut feature = Feature::new(origin.clone());
    if let Some(Value::Object(properties)) = object.remove("properties") {
        feature.properties = properties;
    }
    if let Some(id) = object.remove("id").filter(|_| feature.value("id").is_none()) {
        feature.properties.insert("id".to_owned(), id);
    }
    let written = object.remove("geometry").unwrap_or(Value::Object(object));
    if !written.is_null() {
        let geometry: geojson::Geometry =
            serde_json::from_value(written).map_err(|e| faulty(&e))?;
        feature.gather(Geometry::try_from(&geometry.value).map_err(|e| faulty(&e))?);
    }
    Ok(feature)
}
