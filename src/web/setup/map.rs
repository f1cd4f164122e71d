//! What the map in set-up shows. Rows come from the files, so that they show despite errors.

use std::collections::BTreeMap;

use geo::MultiPolygon;
use serde_json::{Value, json};

use super::draft::Draft;
use super::listing::{List, Listing};
use crate::area::{Disc, Position, Shape};
use crate::input::degrees::{self, Axis};
use crate::input::table::{Column, Row};
use crate::scenario::{Population, Scenario};

/// Of each layer. The table has the rest.
const MOST_SHOWN: usize = 2000;
const SQUARES_A_SIDE: f64 = 60.0;

/// Each feature has a `layer`. Those of `own` link to their forms, and that of `page` is `chosen`.
pub fn features(draft: &Draft, own: List, page: &str) -> Value {
    let mut features = Vec::new();
    for list in List::all(&draft.folder).filter(|list| *list != List::Injects) {
        let layer = match list {
            List::Hazard => "hazard",
            List::Places => "place",
            _ => "site",
        };
        let Some(listing) = Listing::open(&draft.folder, list) else {
            features.extend(draft.scenario.iter().flat_map(|scenario| sketch(scenario, list)));
            continue;
        };
        for (number, row) in listing.rows().enumerate().take(MOST_SHOWN) {
            let text = |name| row.text(&Column::new(name, ""));
            let properties = json!({
                "layer": layer,
                "label": (["name", "id", "arrives"].map(text).concat()),
                "link": (list == own).then(|| draft.link(list.row_page(number))),
                "chosen": list.row_page(number) == page,
            });
            features.extend(geometry(row).map(|geometry| feature(geometry, properties)));
        }
    }
    if let Some(scenario) = &draft.scenario {
        let has_rows = Listing::open(&draft.folder, List::Places).is_some();
        let places = scenario.population.places.iter().filter(|_| has_rows);
        let places = places.map(|place| (place.disc, "extent"));
        let ranges = match own {
            List::Sites(channel) => {
                scenario.channels.get(channel).and_then(|own| own.sites.as_ref())
            }
            _ => None,
        };
        let ranges = ranges.iter().flat_map(|sites| &sites.ranges).map(|disc| (*disc, "range"));
        features.extend(places.take(MOST_SHOWN).chain(ranges.take(MOST_SHOWN)).map(circle));
        features.extend(scenario.land.iter().flatten().map(|shape| outline(shape, "land")));
    }
    features.into()
}

/// Of a raster or of districts, which have no rows.
fn sketch(scenario: &Scenario, list: List) -> Vec<Value> {
    match (list, &scenario.hazard) {
        (List::Places, _) => peopled(&scenario.population),
        (List::Hazard, Some(hazard)) => {
            let shapes = hazard.area.shapes().iter();
            shapes.take(MOST_SHOWN).map(|shape| outline(shape, "hazard")).collect()
        }
        _ => Vec::new(),
    }
}

/// A point for each square of a coarse grid, with its people as a share of the fullest one's.
fn peopled(population: &Population) -> Vec<Value> {
    let Some(all) = population.bounds() else { return Vec::new() };
    let side = (all.east - all.west).max(all.north - all.south).max(1e-6) / SQUARES_A_SIDE;
    let mut squares: BTreeMap<[i64; 2], (Position, u64)> = BTreeMap::new();
    for patch in &population.patches {
        let centre = patch.spread.bounds().beside(all.west).centre();
        let square = [centre.lon, centre.lat].map(|degrees| (degrees / side).floor() as i64);
        squares.entry(square).or_insert((centre, 0)).1 += patch.people;
    }
    let most = squares.values().map(|(_, people)| *people).max().unwrap_or(0).max(1);
    let point = |(centre, people): (Position, u64)| {
        let share = (people as f64 / most as f64 * 1e3).round() / 1e3;
        let geometry = json!({ "type": "Point", "coordinates": centre.coordinates() });
        feature(geometry, json!({ "layer": "people", "share": share }))
    };
    squares.into_values().map(point).collect()
}

fn geometry(row: Row<'_>) -> Option<Value> {
    if let Some(feature) = row.feature().filter(|feature| !feature.polygons.is_empty()) {
        return Some(json!(geojson::Geometry::from(&MultiPolygon(feature.polygons.clone()))));
    }
    let read = |name, axis| degrees::read(row.text(&Column::new(name, "")), axis).ok();
    let (lat, lon) = (read("lat", Axis::Latitude)?, read("lon", Axis::Longitude)?);
    (lat.abs() <= 90.0 && lon.abs() <= 360.0)
        .then(|| json!({ "type": "Point", "coordinates": [lon, lat] }))
}

fn circle((disc, layer): (Disc, &str)) -> Value {
    outline(&Shape::Circle(disc), layer)
}

fn outline(shape: &Shape, layer: &str) -> Value {
    let ring =
        |ring: Vec<Position>| ring.into_iter().map(Position::coordinates).collect::<Vec<_>>();
    let rings: Vec<_> = shape.rings(shape.bounds().west).into_iter().map(ring).collect();
    feature(json!({ "type": "Polygon", "coordinates": rings }), json!({ "layer": layer }))
}

fn feature(geometry: Value, properties: Value) -> Value {
    json!({ "type": "Feature", "geometry": geometry, "properties": properties })
}
