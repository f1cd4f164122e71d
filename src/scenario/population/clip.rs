//! The part of a larger population that an exercise is about.

use serde_json::json;

use crate::area::{Area, Position, Shape};
use crate::input::keys::{Key, Setting, section};
use crate::input::settings::{Node, Value};
use crate::input::{Files, Findings, Origin};
use crate::language::say;
use crate::scenario::{polygons, position};

#[derive(Clone, Debug)]
pub enum Clip {
    Layer(String),
    /// Its south-west and north-east corners.
    Box(Position, Position),
}

section! {
    struct Edges {
        /// In degrees.
        south: f64 = required,
        /// In degrees.
        west: f64 = required,
        /// In degrees.
        north: f64 = required,
        /// In degrees; less than west for a box across the antimeridian.
        east: f64 = required,
    }
}

impl Setting for Clip {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        if matches!(node.value, Value::Text(_)) {
            return String::read(node, findings).map(Self::Layer);
        }
        let Edges { south, west, north, east } = Edges::read(node, findings)?;
        let mut corner = |lat: Key<f64>, lon: Key<f64>| {
            findings.keep(&lat.origin, position::on_the_globe(lat.value?, lon.value?))
        };
        let (first, last) = corner(south, west).zip(corner(north, east))?;
        if first.lat >= last.lat || first.lon == last.lon {
            findings.error(&node.origin, say!("finding-box-empty"), say!("finding-box-empty-mend"));
            return None;
        }
        Some(Self::Box(
            first,
            Position { lon: first.lon + (last.lon - first.lon).rem_euclid(360.0), ..last },
        ))
    }

    fn schema() -> serde_json::Value {
        json!({ "oneOf": [String::schema(), Edges::schema()] })
    }
}

impl Clip {
    pub(super) fn area(
        &self,
        origin: &Origin,
        files: &Files,
        findings: &mut Findings,
    ) -> Option<Area> {
        let shapes = match self {
            Self::Layer(file) => polygons::all(
                &Key { origin: origin.clone(), stated: true, value: Some(file.clone()) },
                files,
                findings,
            )?,
            Self::Box(first, last) => {
                // With a corner half way, no edge is long enough to go the other way round.
                let along = [first.lon, first.lon.midpoint(last.lon), last.lon];
                let edge = |lat: f64| along.map(|lon| Position { lat, lon });
                vec![Shape::ring(
                    edge(first.lat).into_iter().chain(edge(last.lat).into_iter().rev()),
                )?]
            }
        };
        Some(Area::new(shapes))
    }
}
