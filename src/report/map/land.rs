//! The land under a map: the scenario's own, or Natural Earth's countries.

use geo::{BooleanOps, Coord, LineString, Polygon};
use serde::Deserialize;

use super::{Layers, Rings, padded};
use crate::area::{Bounds, Position, Shape};

/// TopoJSON: rings are lists of shared arcs, whose points are steps on a grid.
pub const WORLD: &str = include_str!(concat!(env!("OUT_DIR"), "/countries.json"));

#[derive(Deserialize)]
struct Topology {
    objects: Objects,
    arcs: Vec<Vec<[i32; 2]>>,
    transform: Transform,
}

#[derive(Deserialize)]
struct Objects {
    countries: Countries,
}

#[derive(Deserialize)]
struct Countries {
    geometries: Vec<Country>,
}

#[derive(Deserialize)]
#[serde(tag = "type")]
enum Country {
    Polygon { arcs: Vec<Vec<i32>> },
    MultiPolygon { arcs: Vec<Vec<Vec<i32>>> },
}

#[derive(Deserialize)]
struct Transform {
    scale: [f64; 2],
    translate: [f64; 2],
}

impl Layers<'_> {
    /// Far enough round the map for a wide screen and some zooming out.
    pub(super) fn land(&self, detail: f64) -> Vec<Rings> {
        let world;
        let shapes = match &self.situation.scenario().land {
            Some(own) => own,
            None => {
                world = countries_within(padded(self.bounds, 2.0));
                &world
            }
        };
        // Districts are land too, and their edges are drawn as a border is.
        let districts = self
            .situation
            .scenario()
            .boundaries
            .first()
            .map_or(&[][..], |layer| layer.area.shapes());
        let window = padded(self.bounds, 2.0);
        let is_near = |shape: &&Shape| {
            geo::Intersects::intersects(
                &shape.bounds().beside(window.centre().lon).rectangle(),
                &window.rectangle(),
            )
        };
        shapes
            .iter()
            .chain(districts.iter().filter(is_near))
            .map(|shape| self.rings(shape, detail))
            .collect()
    }
}

fn countries_within(bounds: Bounds) -> Vec<Shape> {
    let Ok(world) = serde_json::from_str::<Topology>(WORLD) else { return Vec::new() };
    let pieces = world.objects.countries.geometries.iter().flat_map(|country| match country {
        Country::Polygon { arcs } => std::slice::from_ref(arcs),
        Country::MultiPolygon { arcs } => arcs.as_slice(),
    });
    let mut land = Vec::new();
    for shape in pieces.filter_map(|rings| world.shape(rings)) {
        let (own, Shape::Polygon(polygon)) = (shape.bounds(), shape) else { continue };
        let window = bounds.beside(own.centre().lon).rectangle();
        if geo::Intersects::intersects(&window, &own.rectangle()) {
            land.extend(polygon.intersection(&window.to_polygon()).into_iter().map(Shape::Polygon));
        }
    }
    land
}

impl Topology {
    fn shape(&self, rings: &[Vec<i32>]) -> Option<Shape> {
        let mut rings = rings
            .iter()
            .map(|arcs| arcs.iter().flat_map(|arc| self.arc(*arc)).collect::<LineString>());
        Shape::polygon(&Polygon::new(rings.next()?, rings.collect()))
    }

    /// A negative number is an arc walked backwards.
    fn arc(&self, number: i32) -> Vec<Coord> {
        let Transform { scale, translate } = self.transform;
        let steps = self.arcs.get(number.max(!number) as usize).into_iter().flatten();
        let walk = steps.scan([0, 0], |at, step| {
            *at = [at[0] + step[0], at[1] + step[1]];
            let [lon, lat] = [0, 1].map(|axis| f64::from(at[axis]) * scale[axis] + translate[axis]);
            Some(Position { lat, lon }.into())
        });
        let mut points: Vec<Coord> = walk.collect();
        if number < 0 {
            points.reverse();
        }
        points
    }
}
