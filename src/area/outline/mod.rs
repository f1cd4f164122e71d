//! A drawn outline: where it crosses itself, its repair and its simplification.
//!
//! Edges are straight in longitude (x) and latitude (y), as map programs draw them.

mod contact;
mod cover;
mod repair;

pub use contact::{Contact, first_contact};
pub use cover::{FEWEST_POINTS, cover};
use geo::kernels::RobustKernel;
use geo::{Coord, Kernel, LineString, Orientation, Polygon};
pub use repair::{ground, plain, untangled};

/// The corners of an outline, each once: the last is joined to the first.
pub type Ring = Vec<Coord>;

/// Without the closing point, or any point that repeats the one before it.
pub fn corners(mut points: Vec<Coord>) -> Ring {
    points.dedup();
    if points.len() > 1 && points.first() == points.last() {
        points.pop();
    }
    points
}

/// Lets each edge take the short way round the globe, by carrying longitudes on past 180.
/// Returns the first point that moved. A ring around a pole or around the world is left alone.
pub fn unwrap_longitudes(points: &mut [Coord]) -> Option<usize> {
    let turn = |from: Coord, to: Coord| match to.x - from.x {
        step if step.abs() <= 180.0 || step.abs() == 360.0 => 0.0,
        step => -360.0 * step.signum(),
    };
    let first = points.windows(2).position(|edge| turn(edge[0], edge[1]) != 0.0)? + 1;
    let mut shifts = vec![0.0];
    for edge in points.windows(2) {
        shifts.push(shifts[shifts.len() - 1] + turn(edge[0], edge[1]));
    }
    if shifts[points.len() - 1] + turn(points[points.len() - 1], points[0]) != 0.0 {
        return None;
    }
    points.iter_mut().zip(shifts).for_each(|(point, shift)| point.x += shift);
    Some(first)
}

/// Whether all the corners lie on one line, give or take the rounding of decimals.
pub fn is_flat(ring: &[Coord]) -> bool {
    let Some(&first) = ring.first() else { return true };
    let reach = |point: &Coord| (point.x - first.x).abs() + (point.y - first.y).abs();
    let far = ring.iter().max_by(|a, b| reach(a).total_cmp(&reach(b))).unwrap_or(&first);
    ring.iter().all(|&point| cross(*far - first, point - first).abs() <= 1e-12 * reach(far))
}

/// In square degrees; positive if the ring runs anticlockwise.
pub fn signed_area(ring: &[Coord]) -> f64 {
    ring.windows(2).map(|edge| cross(edge[0] - ring[0], edge[1] - ring[0])).sum::<f64>() / 2.0
}

pub fn polygon(ring: &[Coord]) -> Polygon {
    Polygon::new(LineString::new(ring.to_vec()), Vec::new())
}

pub fn rounded(point: Coord, decimals: i32) -> Coord {
    let scale = 10_f64.powi(decimals);
    Coord { x: (point.x * scale).round() / scale, y: (point.y * scale).round() / scale }
}

fn cross(a: Coord, b: Coord) -> f64 {
    a.x * b.y - a.y * b.x
}

/// Exactly: 1 if `point` is to the left of the line from `from` to `to`, -1 if to the right.
fn side(from: Coord, to: Coord, point: Coord) -> i8 {
    match RobustKernel::orient2d(from, to, point) {
        Orientation::CounterClockwise => 1,
        Orientation::Clockwise => -1,
        Orientation::Collinear => 0,
    }
}
