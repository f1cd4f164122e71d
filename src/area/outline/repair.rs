//! From a ring that crosses itself to plain rings around the same ground.

use geo::bool_ops::FillRule;
use geo::{Area, BooleanOps, ConvexHull, Coord, Line, MultiPolygon, unary_union};
use rstar::RTree;

use super::{Ring, corners, first_contact, is_flat, polygon, rounded, signed_area};

/// A scribble can cross itself billions of times; past this many close edges it is not untangled.
const MOST_CLOSE_PAIRS: usize = 3_000_000;

/// Rings that do not cross themselves and that take in all the ground which this one goes round,
/// any hole in it included. A scribble is replaced by its convex hull.
pub fn untangled(ring: &[Coord]) -> Vec<Ring> {
    if is_scribble(ring) {
        return vec![hull(ring)];
    }
    // The overlay works on a grid, which turns 1.5 into 1.499999999.
    let tidy = |part: Ring| {
        let rounded = corners(part.iter().map(|&corner| rounded(corner, 7)).collect());
        if first_contact(&rounded).is_none() { rounded } else { part }
    };
    outlines(filled(ring)).into_iter().map(tidy).filter(|part| !is_flat(part)).collect()
}

/// The ring itself, anticlockwise, unless it meets itself and has to be untangled.
pub fn plain(ring: &[Coord]) -> Vec<Ring> {
    match first_contact(ring) {
        Some(_) => untangled(ring),
        None if signed_area(ring) < 0.0 => vec![ring.iter().rev().copied().collect()],
        None => vec![ring.to_vec()],
    }
}

/// The ground inside any of the rings, in square degrees.
pub fn ground(rings: &[Ring]) -> f64 {
    let polygons: Vec<_> =
        rings.iter().flat_map(|ring| plain(ring)).map(|ring| polygon(&ring)).collect();
    match &polygons[..] {
        [one] => one.unsigned_area(),
        _ => unary_union(&polygons).unsigned_area(),
    }
}

/// The ground that the ring goes round at least once, in square degrees.
pub(super) fn enclosed_area(ring: &[Coord]) -> f64 {
    filled(ring).unsigned_area()
}

fn filled(ring: &[Coord]) -> MultiPolygon {
    polygon(ring).union_with_fill_rule(&MultiPolygon::empty(), FillRule::NonZero)
}

/// The outer rings, anticlockwise.
pub(super) fn outlines(polygons: MultiPolygon) -> Vec<Ring> {
    polygons.into_iter().map(|polygon| corners(polygon.into_inner().0.0)).collect()
}

pub(super) fn hull(points: &[Coord]) -> Ring {
    corners(polygon(points).convex_hull().into_inner().0.0)
}

pub(super) fn is_scribble(ring: &[Coord]) -> bool {
    let edges = RTree::bulk_load(polygon(ring).exterior().lines().collect::<Vec<Line>>());
    edges.intersection_candidates_with_other_tree(&edges).nth(MOST_CLOSE_PAIRS).is_some()
}
