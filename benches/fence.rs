//! Who is inside a 2,000-point outline, on one thread, beside shapely's prepared `contains_xy`.
//!
//! Usage: `cargo bench --bench fence`. `PYTHON` names a Python that has shapely.

#![allow(clippy::unwrap_used, clippy::print_stdout)]

#[path = "../src/area/mod.rs"]
#[allow(unused, reason = "only the fence is measured")]
mod area;

use std::f64::consts::TAU;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use area::{Area, Bounds, Position, Shape};

const CORNERS: u32 = 2000;
const PEOPLE: usize = 2_000_000;
/// Each side's time includes building its index.
const PEER: &str = "
import sys, time, numpy, shapely
ring, people = (numpy.fromfile(name).reshape(-1, 2) for name in sys.argv[1:])
x, y = people[:, 0].copy(), people[:, 1].copy()
def once():
    began, polygon = time.perf_counter(), shapely.Polygon(ring)
    shapely.prepare(polygon)
    inside = int(shapely.contains_xy(polygon, x, y).sum())
    return time.perf_counter() - began, inside
print(*min(once() for _ in range(3)), shapely.__version__)";

fn main() {
    let mut seed = 1_u64;
    let mut draw = move || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 11) as f64 / (1_u64 << 53) as f64
    };
    let smooth = ring(|angle| 1.5 + 0.3 * (11.0 * angle).cos());
    let jagged = ring(|_| 0.9 + 0.9 * draw());
    let somewhere = |_| Position { lat: 8.2 + 3.6 * draw(), lon: 18.2 + 3.6 * draw() };
    let people: Vec<Position> = (0..PEOPLE).map(somewhere).collect();
    for (name, ring) in [("smooth", smooth), ("jagged", jagged)] {
        let runs = (0..3).map(|_| ours(&ring, &people));
        let (seconds, inside) = runs.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        let (peer_seconds, peer_inside, version) = shapely(&ring, &people);
        assert_eq!(inside, peer_inside, "the counts differ");
        println!(
            "{name}: {inside} of {PEOPLE} inside; warnchain {seconds:.3} s, shapely {version} \
             {peer_seconds:.3} s, ratio {:.1}",
            peer_seconds / seconds
        );
    }
}

fn ring(mut reach: impl FnMut(f64) -> f64) -> Vec<Position> {
    let corner = |number: u32| {
        let angle = TAU * f64::from(number) / f64::from(CORNERS);
        let reach = reach(angle);
        Position { lat: 10.0 + reach * angle.sin(), lon: 20.0 + reach * angle.cos() }
    };
    (0..CORNERS).map(corner).collect()
}

/// In no order, so that no whole neighbourhood can be passed over.
fn ours(ring: &[Position], people: &[Position]) -> (f64, usize) {
    let began = Instant::now();
    let area = Area::new(vec![Shape::ring(ring.iter().copied()).unwrap()]);
    let mut marks = vec![false; people.len()];
    let everywhere = Bounds { south: 8.0, west: 18.0, north: 12.0, east: 22.0 };
    area.over(everywhere).for_each(|overlap| overlap.mark(people, &mut marks));
    let inside = marks.iter().filter(|is_inside| **is_inside).count();
    (began.elapsed().as_secs_f64(), inside)
}

fn shapely(ring: &[Position], people: &[Position]) -> (f64, usize, String) {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, positions: &[Position]| {
        let bytes = positions.iter().flat_map(|at| [at.lon, at.lat]).flat_map(f64::to_ne_bytes);
        let file = Path::join(folder.path(), name);
        std::fs::write(&file, bytes.collect::<Vec<u8>>()).unwrap();
        file
    };
    let mut python = Command::new(std::env::var_os("PYTHON").unwrap_or("python3".into()));
    let done = python.args(["-c", PEER]).args([write("ring", ring), write("people", people)]);
    let done = done.output().unwrap();
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    let said = String::from_utf8(done.stdout).unwrap();
    let words: Vec<&str> = said.split_whitespace().collect();
    (words[0].parse().unwrap(), words[1].parse().unwrap(), words[2].to_owned())
}
