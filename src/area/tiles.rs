//! Polygons cut into tiles of about a square kilometre, and each tile into triangles.

use geo::{Area as _, BooleanOps, BoundingRect, MultiPolygon, Rect, TriangulateEarcut};

use super::{METRES_PER_DEGREE, Position, Shape};

/// Halving gives tiles from half of this up to it.
const LARGEST_M2: f64 = 1.4e6;

pub struct Tile {
    /// Each with its area in square metres, which is above zero.
    pub triangles: Vec<([Position; 3], f64)>,
}

impl Tile {
    pub fn area_m2(&self) -> f64 {
        self.triangles.iter().map(|(_, area)| area).sum()
    }
}

/// With larger tiles if there would otherwise be many more than `about`.
pub fn cut(shapes: &[Shape], about: f64) -> Vec<Tile> {
    // Clipping a polygon to itself also mends one that crosses itself.
    let mended = |shape: &Shape| match shape {
        Shape::Polygon(polygon) => Some(polygon.union(&MultiPolygon::empty())),
        Shape::Circle(_) => None,
    };
    let mut waiting: Vec<MultiPolygon> = shapes.iter().filter_map(mended).collect();
    let whole: f64 = waiting
        .iter()
        .filter_map(|piece| Some(square_metres(piece.unsigned_area(), piece.bounding_rect()?)))
        .sum();
    let (largest, mut tiles) = (LARGEST_M2.max(whole / about), Vec::new());
    while let Some(piece) = waiting.pop() {
        let Some(bounds) = piece.bounding_rect() else { continue };
        let (wide, high) = (
            square_metres(bounds.width().powi(2), bounds) * scale(bounds),
            bounds.height().powi(2) * METRES_PER_DEGREE.powi(2),
        );
        if wide.max(high) <= 2.0 * largest
            && square_metres(bounds.unsigned_area(), bounds) <= largest
        {
            tiles.push(tile(&piece, bounds));
            continue;
        }
        let is_full = piece.unsigned_area() >= bounds.unsigned_area() * (1.0 - 1e-9);
        let halves =
            if wide > high { bounds.split_x() } else { bounds.split_y() }.map(Rect::to_polygon);
        waiting.extend(
            halves.map(|half| if is_full { half.into() } else { piece.intersection(&half) }),
        );
    }
    tiles.retain(|tile| !tile.triangles.is_empty());
    tiles
}

fn tile(piece: &MultiPolygon, bounds: Rect) -> Tile {
    let each = piece.iter().flat_map(TriangulateEarcut::earcut_triangles);
    let measured = each.map(|triangle| {
        (triangle.to_array().map(Position::from), square_metres(triangle.unsigned_area(), bounds))
    });
    Tile { triangles: measured.filter(|(_, area)| *area > 0.0).collect() }
}

fn scale(near: Rect) -> f64 {
    Position::from(near.center()).parallel_scale()
}

fn square_metres(square_degrees: f64, near: Rect) -> f64 {
    square_degrees * scale(near) * METRES_PER_DEGREE.powi(2)
}
