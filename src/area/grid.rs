//! A grid over a detailed polygon, so that a position is tested against the few edges in its cell.
//!
//! The winding number is known at each cell's middle, and changes with every edge between there and
//! the position. Every test is exact, so the answer is that of a test against the whole polygon.

use geo::kernels::RobustKernel;
use geo::{Coord, Kernel, Line, Orientation};

/// With fewer, a grid is not worth its memory.
const FEWEST_EDGES: usize = 32;
const CELLS_AN_EDGE: f64 = 32.0;
/// Long edges make the grid coarser, so that each is listed in about so many cells at most.
const LISTINGS_AN_EDGE: f64 = 64.0;
const LONGEST_SIDE: f64 = 1024.0;
/// In degrees. Rounding would blur the cells of anything narrower.
const NARROWEST: f64 = 1e-6;
/// In cells. An edge that passes so near is listed too, whichever way a position was rounded.
const MARGIN: f64 = 1e-6;

pub(super) struct Grid {
    corner: Coord,
    /// Cells to a degree.
    scale: Coord,
    side: usize,
    /// Row by row, and one more to end the last.
    cells: Vec<Cell>,
    listed: Vec<u32>,
    edges: Vec<Line>,
}

#[derive(Clone, Copy, Default)]
struct Cell {
    /// At its middle.
    winding: i32,
    /// Where its edges begin in `listed`.
    first: u32,
}

impl Grid {
    pub fn new(edges: impl Iterator<Item = Line>) -> Option<Self> {
        let edges: Vec<Line> = edges.filter(|edge| edge.start != edge.end).collect();
        let outermost = |pick: fn(f64, f64) -> f64| {
            let corners = edges.iter().map(|edge| edge.start);
            corners.reduce(|a, b| Coord { x: pick(a.x, b.x), y: pick(a.y, b.y) })
        };
        let corner = outermost(f64::min)?;
        let (size, count) = (outermost(f64::max)? - corner, edges.len() as f64);
        if edges.len() < FEWEST_EDGES || size.x.min(size.y) < NARROWEST {
            return None;
        }
        let length: f64 = edges.iter().map(|e| e.dx().abs() / size.x + e.dy().abs() / size.y).sum();
        let side = (CELLS_AN_EDGE * count).sqrt().min(LISTINGS_AN_EDGE * count / length);
        let side = side.min(LONGEST_SIDE).ceil();
        let scale = Coord { x: side / size.x, y: side / size.y };
        let side = side as usize;
        let cells = vec![Cell::default(); side * side + 1];
        let mut grid = Self { corner, scale, side, cells, listed: Vec::new(), edges };
        grid.list_edges();
        grid.wind();
        Some(grid)
    }

    /// Nothing if the position lies in line with an edge, and so needs the full test.
    #[inline]
    pub fn contains(&self, at: Coord) -> Option<bool> {
        let (Coord { x, y }, end) = (self.in_cells(at), self.side as f64 + MARGIN);
        if !(x >= 0.0 && x <= end && y >= 0.0 && y <= end) {
            return Some(false);
        }
        let (column, row) = (self.step(x), self.step(y));
        let place = row * self.side + column;
        let (Cell { mut winding, first }, next) = (self.cells[place], self.cells[place + 1]);
        for edge in &self.listed[first as usize..next.first as usize] {
            winding += crossing(self.edges[*edge as usize], self.middle(column, row), at)?;
        }
        Some(winding != 0)
    }

    fn in_cells(&self, at: Coord) -> Coord {
        Coord { x: (at.x - self.corner.x) * self.scale.x, y: (at.y - self.corner.y) * self.scale.y }
    }

    /// The row or column.
    fn step(&self, cells: f64) -> usize {
        (cells as u32 as usize).min(self.side - 1)
    }

    fn middle(&self, column: usize, row: usize) -> Coord {
        let (x, y) = (column as f64 + 0.5, row as f64 + 0.5);
        self.corner + Coord { x: x / self.scale.x, y: y / self.scale.y }
    }

    fn rows(&self, edge: Line) -> std::ops::RangeInclusive<usize> {
        let (from, to) = (self.in_cells(edge.start).y, self.in_cells(edge.end).y);
        self.step(from.min(to) - MARGIN)..=self.step(from.max(to) + MARGIN)
    }

    fn list_edges(&mut self) {
        let mut pairs: Vec<(u32, u32)> = Vec::new();
        for (number, edge) in (0..).zip(&self.edges) {
            let (from, to) = (self.in_cells(edge.start), self.in_cells(edge.end));
            for row in self.rows(*edge) {
                let along = |y: f64| ((y - from.y) / (to.y - from.y)).clamp(0.0, 1.0);
                let [a, b] = match from.y == to.y {
                    true => [from.x, to.x],
                    false => [row as f64 - MARGIN, (row + 1) as f64 + MARGIN]
                        .map(|y| from.x + along(y) * (to.x - from.x)),
                };
                let columns = self.step(a.min(b) - MARGIN)..=self.step(a.max(b) + MARGIN);
                pairs.extend(columns.map(|column| ((row * self.side + column) as u32, number)));
            }
        }
        pairs.iter().for_each(|(cell, _)| self.cells[*cell as usize].first += 1);
        (1..self.cells.len()).for_each(|own| self.cells[own].first += self.cells[own - 1].first);
        self.listed = vec![0; pairs.len()];
        for (cell, edge) in pairs {
            let first = &mut self.cells[cell as usize].first;
            *first -= 1;
            self.listed[*first as usize] = edge;
        }
    }

    /// An edge winds round all the middles to its west.
    fn wind(&mut self) {
        let columns: Vec<f64> = (0..self.side).map(|column| self.middle(column, 0).x).collect();
        for edge in &self.edges {
            let (south, north, turn) = match edge.start.y < edge.end.y {
                true => (edge.start, edge.end, 1),
                false => (edge.end, edge.start, -1),
            };
            for row in self.rows(*edge) {
                let y = self.middle(0, row).y;
                let is_west = |&x: &f64| is_left(south, north, Coord { x, y }) == Some(true);
                if let Some(last) = columns.partition_point(is_west).checked_sub(1)
                    && (south.y..north.y).contains(&y)
                {
                    self.cells[row * self.side + last].winding += turn;
                }
            }
        }
        for row in self.cells.chunks_exact_mut(self.side) {
            (1..row.len()).rev().for_each(|own| row[own - 1].winding += row[own].winding);
        }
    }
}

/// What the edge adds to the winding number on the way from one position to another.
#[inline]
fn crossing(Line { start, end }: Line, from: Coord, to: Coord) -> Option<i32> {
    let (before, after) = (is_left(start, end, from)?, is_left(start, end, to)?);
    let crosses = before != after && is_left(from, to, start)? != is_left(from, to, end)?;
    Some(i32::from(crosses) * if after { 1 } else { -1 })
}

#[inline]
fn is_left(from: Coord, to: Coord, at: Coord) -> Option<bool> {
    let turn = RobustKernel::orient2d(from, to, at);
    (turn != Orientation::Collinear).then_some(turn == Orientation::CounterClockwise)
}

#[cfg(test)]
mod tests {
    use geo::indexed::IntervalTreeMultiPolygon;
    use geo::{Contains, LinesIter, MultiPolygon, Polygon};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 64, ..Default::default() })]

        /// A scribble on a coarse lattice, where corners, edges, middles and positions often meet.
        #[test]
        fn it_agrees_with_the_test_against_the_whole_polygon(
            corners in prop::collection::vec((0..=16_i32, 0..=16_i32), 40..120),
            probes in prop::collection::vec((-4..=132_i32, -4..=132_i32, 0..4_i32), 500),
            unit in prop_oneof![Just(0.25), Just(0.1), Just(1e-5)],
        ) {
            let at = |x: f64, y: f64| Coord { x: 170.0 + unit * x, y: -40.0 + unit * y };
            let ring = corners.iter().map(|&(x, y)| at(x.into(), y.into()));
            let polygon = Polygon::new(ring.collect(), Vec::new());
            let grid = Grid::new(polygon.lines_iter()).unwrap();
            let whole = IntervalTreeMultiPolygon::new(&MultiPolygon(vec![polygon]));
            let mut answered = 0;
            for (x, y, off) in probes {
                let off = f64::from(off) * 0.0137;
                let probe = at(f64::from(x) / 8.0 + off, f64::from(y) / 8.0 - off * off);
                if let Some(is_inside) = grid.contains(probe) {
                    prop_assert_eq!(is_inside, whole.contains(&probe), "{:?}", probe);
                    answered += 1;
                }
            }
            prop_assert!(answered > 250);
        }
    }
}
