//! Natural Earth's countries, cut to a map's window.

use std::sync::LazyLock;

use geo::{BooleanOps, Coord, Intersects, LineString, Polygon};
use serde::Deserialize;

use crate::area::{Bounds, Position, Shape};

/// TopoJSON: rings are lists of shared arcs, whose points are steps on a grid.
pub const WORLD: &str = include_str!(concat!(env!("OUT_DIR"), "/countries.json"));

static INDEX: LazyLock<Option<Index>> = LazyLock::new(|| {
    serde_json::from_str(include_str!(concat!(env!("OUT_DIR"), "/countries-index.json"))).ok()
});

/// As `build/land.rs` writes it.
#[derive(Deserialize)]
struct Index {
    transform: Transform,
    /// Where each starts and ends in [`WORLD`].
    arcs: Vec<(usize, usize)>,
    pieces: Vec<Piece>,
}

#[derive(Clone, Copy, Deserialize)]
struct Transform {
    scale: [f64; 2],
    translate: [f64; 2],
}

/// An island or a mainland.
#[derive(Deserialize)]
struct Piece {
    south_west: [i32; 2],
    north_east: [i32; 2],
    rings: Vec<Vec<i32>>,
}

pub(super) fn countries_within(bounds: Bounds) -> Vec<Shape> {
    let Some(index) = &*INDEX else { return Vec::new() };
    let near = index.pieces.iter().filter(|piece| index.may_reach(piece, bounds));
    cut(near.filter_map(|piece| index.shape(piece)), bounds)
}

fn cut(shapes: impl Iterator<Item = Shape>, bounds: Bounds) -> Vec<Shape> {
    let mut land = Vec::new();
    for shape in shapes {
        let (own, Shape::Polygon(polygon)) = (shape.bounds(), shape) else { continue };
        let window = bounds.beside(own.centre().lon).rectangle();
        if window.intersects(&own.rectangle()) {
            land.extend(polygon.intersection(&window.to_polygon()).into_iter().map(Shape::Polygon));
        }
    }
    land
}

impl Index {
    fn may_reach(&self, piece: &Piece, bounds: Bounds) -> bool {
        let corner = |at: [i32; 2]| Bounds::at(self.position(at));
        let own = corner(piece.south_west).with(corner(piece.north_east));
        // One that crosses the antimeridian or goes round a pole has other bounds as a shape.
        own.east - own.west > 180.0
            || bounds.beside(own.centre().lon).rectangle().intersects(&own.rectangle())
    }

    fn shape(&self, piece: &Piece) -> Option<Shape> {
        let mut rings = (piece.rings.iter())
            .map(|arcs| arcs.iter().flat_map(|arc| self.arc(*arc)).collect::<LineString>());
        Shape::polygon(&Polygon::new(rings.next()?, rings.collect()))
    }

    /// A negative number is an arc walked backwards.
    fn arc(&self, number: i32) -> Vec<Coord> {
        let place = self.arcs.get(number.max(!number) as usize);
        let written = place.and_then(|&(start, end)| WORLD.get(start..end)).unwrap_or_default();
        let steps: Vec<[i32; 2]> = serde_json::from_str(written).unwrap_or_default();
        let walk = steps.iter().scan([0, 0], |at, step| {
            *at = [at[0] + step[0], at[1] + step[1]];
            Some(self.position(*at).into())
        });
        let mut points: Vec<Coord> = walk.collect();
        if number < 0 {
            points.reverse();
        }
        points
    }

    fn position(&self, at: [i32; 2]) -> Position {
        let Transform { scale, translate } = self.transform;
        let [lon, lat] = [0, 1].map(|axis| f64::from(at[axis]) * scale[axis] + translate[axis]);
        Position { lat, lon }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_index_leaves_out_no_land() {
        let index = INDEX.as_ref().unwrap();
        let all: Vec<_> = index.pieces.iter().filter_map(|piece| index.shape(piece)).collect();
        // Liguria, Fiji from either side, Chukotka, Tonga, the South Pole and Cape Horn.
        for (lat, lon) in
            [(44, 8), (-17, 179), (-17, -181), (66, -175), (-21, 184), (-89, 0), (-56, -68)]
        {
            let corner = |by: i32| {
                Bounds::at(Position { lat: f64::from(lat + by), lon: f64::from(lon + by) })
            };
            let window = corner(-1).with(corner(1));
            let drawn =
                |land: Vec<Shape>| land.iter().map(|own| own.rings(0.0)).collect::<Vec<_>>();
            let near = drawn(countries_within(window));
            assert!(
                !near.is_empty() && near == drawn(cut(all.iter().cloned(), window)),
                "{window:?}"
            );
        }
    }
}
