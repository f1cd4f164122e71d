//! What a writer may see of a scenario's map: land, places and districts, and who is in an area.

use geo::{Coord, LineString, Simplify};
use serde::Serialize;
use serde_json::{Value, json};

use crate::area::{Area, Position, Shape};
use crate::cap::compose::Part;
use crate::cap::{NamedValue, Point, Polygon};
use crate::exercise::Luck;
use crate::language::figures::{count, list};
use crate::language::say;
use crate::public::head_count;
use crate::scenario::{Layer, Population, Scenario};

const MOST_PLACES: usize = 3000;
const MOST_NAMED: usize = 5;
/// About ten metres.
const LAND_DETAIL: f64 = 1e-4;

/// The people inside an area.
#[derive(Serialize)]
pub struct HeadCount {
    pub people: u64,
    pub sentence: String,
    /// The places with most of them.
    pub places: Vec<String>,
}

impl HeadCount {
    /// Nothing where nobody's home is known.
    pub fn of(population: &Population, shapes: Vec<Shape>, luck: Luck) -> Option<Self> {
        if population.total == 0 || shapes.is_empty() {
            return None;
        }
        let inside = head_count(population, &Area::new(shapes), luck);
        let people: u64 = inside.iter().sum();
        let mut reached: Vec<_> = population.places.iter().zip(inside).collect();
        reached.retain(|(place, people)| place.is_named && *people > 0);
        reached.sort_by_key(|(_, people)| std::cmp::Reverse(*people));
        let places: Vec<String> =
            reached.iter().take(MOST_NAMED).map(|(place, _)| place.name.clone()).collect();
        let more = (reached.len() > places.len()).then(|| {
            say!("composer-more-places", more = count((reached.len() - places.len()) as u64))
        });
        let named: Vec<String> = places.iter().cloned().chain(more).collect();
        let (part, all) = (count(people), count(population.total));
        let sentence = match (people, named.is_empty()) {
            (0, _) => say!("composer-nobody-inside", all),
            (_, true) => say!("composer-inside", part, all),
            _ => say!("composer-inside-places", part, all, places = list(&named)),
        };
        Some(Self { people, sentence, places })
    }
}

/// For the Composer's map. `land` is null where the world's coastlines serve.
pub fn ground(scenario: &Scenario) -> Value {
    let layer = scenario.boundaries.first();
    let own_land = || Area::new(scenario.land.clone()?).bounds();
    let bounds = scenario.population.bounds().or_else(|| layer?.area.bounds()).or_else(own_land);
    let middle = bounds.map_or(0.0, |bounds| bounds.centre().lon);
    let land = |shape: &Shape| {
        let simpler = |ring: Vec<Position>| {
            let line: LineString = ring.into_iter().map(Coord::from).collect();
            line.simplify(LAND_DETAIL).into_iter().map(|at| [at.x, at.y]).collect::<Vec<_>>()
        };
        let rings: Vec<_> = shape.rings(middle).into_iter().map(simpler).collect();
        let geometry = json!({ "type": "Polygon", "coordinates": rings });
        json!({ "type": "Feature", "geometry": geometry, "properties": {} })
    };
    json!({
        "bbox": bounds.map(|own| [own.west, own.south, own.east, own.north]),
        "land": scenario.land.as_ref().map(|shapes| shapes.iter().map(land).collect::<Vec<_>>()),
        "places": places(&scenario.population),
        "districts": layer.map(districts).unwrap_or_default(),
    })
}

/// The largest, as circles.
pub fn places(population: &Population) -> Vec<Value> {
    let mut places: Vec<_> = population.places.iter().filter(|place| place.people > 0).collect();
    places.sort_by_key(|place| std::cmp::Reverse(place.people));
    let features = places.into_iter().take(MOST_PLACES).map(|place| {
        json!({
            "type": "Feature",
            "geometry": { "type": "Point", "coordinates": place.disc.centre.coordinates() },
            "properties": {
                "name": if place.is_named { place.name.as_str() } else { "" },
                "people": place.people,
                "radius_m": place.disc.radius_m.round(),
            },
        })
    });
    features.collect()
}

fn districts(layer: &Layer) -> Vec<Part> {
    let parts = layer.districts.iter().map(|district| {
        let system = layer.geocode.as_ref().filter(|_| !district.code.is_empty());
        let geocode = system.map(|system| NamedValue::new(system, &district.code));
        Part { name: district.name.clone(), geocodes: Vec::from_iter(geocode), ..Part::default() }
    });
    let mut parts: Vec<Part> = parts.collect();
    for (shape, district) in layer.area.shapes().iter().zip(&layer.district_of) {
        let point = |at: Position| {
            let [lon, lat] = at.beside(0.0).coordinates();
            Point { lat, lon }
        };
        let outer = shape.rings(0.0).into_iter().next();
        let outline = outer.map(|ring| Polygon::new(ring.into_iter().map(point).collect()));
        parts[*district].polygons.extend(outline);
    }
    parts
}
