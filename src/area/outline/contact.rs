//! Where an outline meets itself, by the sweep of Shamos and Hoey: n log n for any shape.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use geo::Coord;

use super::repair::enclosed_area;
use super::{cross, side, signed_area};

/// Up to this size, a ring that meets itself only at corners is overlaid to see if it crosses.
const MOST_TO_OVERLAY: usize = 1_000;

const MOST_BESIDE: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    /// It goes through itself, and does not merely touch.
    pub crosses: bool,
    /// The corners at which the two edges begin, the earlier first.
    pub edges: (usize, usize),
    pub at: Coord,
}

/// A place where the ring crosses itself, or else one where it touches itself.
pub fn first_contact(ring: &[Coord]) -> Option<Contact> {
    if is_plainly_clear(ring) {
        return None;
    }
    let mut contact = sweep(ring)?;
    if !contact.crosses && ring.len() <= MOST_TO_OVERLAY {
        // Past a crossing the ring winds the other way, or twice, and the two areas part.
        let enclosed = enclosed_area(ring);
        contact.crosses = (enclosed - signed_area(ring).abs()).abs() > 1e-4 * enclosed;
    }
    Some(contact)
}

/// A quicker test that clears most drawn outlines: each edge against the few that share its
/// longitudes. It gives up where there are many, and leaves the ring to the sweep.
fn is_plainly_clear(ring: &[Coord]) -> bool {
    let count = ring.len();
    let mut edges: Vec<Edge> = (0..count).map(|number| Edge::of(ring, number)).collect();
    edges.sort_by(|a, b| a.west.x.total_cmp(&b.west.x));
    let clear = |a: &Edge, b: &Edge| match a.number.abs_diff(b.number) {
        _ if a.is_wholly_south_of(b) || b.is_wholly_south_of(a) => true,
        // Neighbours can only meet again by folding back along one line.
        gap if gap == 1 || gap == count - 1 => {
            a.side_of(b.west) != 0 || a.side_of(b.east) != 0 || a.meets(*b).is_none()
        }
        _ => {
            ![a.west, a.east].iter().any(|end| [b.west, b.east].contains(end))
                && a.meets(*b).is_none()
        }
    };
    edges.iter().enumerate().all(|(rank, edge)| {
        let beside = edges[rank + 1..].iter().take_while(|other| other.west.x <= edge.east.x);
        beside.enumerate().all(|(tried, other)| tried < MOST_BESIDE && clear(edge, other))
    })
}

fn sweep(ring: &[Coord]) -> Option<Contact> {
    let count = ring.len();
    let edge = |number| Edge::of(ring, number);
    let mut corners: Vec<usize> = (0..count).collect();
    corners.sort_by(|&a, &b| order(ring[a], ring[b]));
    let (mut active, mut touch) = (BTreeSet::<Edge>::new(), None);
    for here in corners.chunk_by(|&a, &b| ring[a] == ring[b]) {
        let at = ring[here[0]];
        if let [first, second, ..] = *here {
            touch = touch.or(Some(Contact { crosses: false, edges: (first, second), at }));
        }
        let edges =
            here.iter().flat_map(|&corner| [edge((corner + count - 1) % count), edge(corner)]);
        let ending = edges.clone().filter(|edge| edge.east == at).map(|edge| (edge, false));
        for (edge, begins) in
            ending.chain(edges.filter(|edge| edge.west == at).map(|edge| (edge, true)))
        {
            let below = active.range(..edge).next_back().copied();
            let above = active.range((Excluded(edge), Unbounded)).next().copied();
            let neighbours = match begins {
                true => [below.zip(Some(edge)), above.zip(Some(edge))],
                false => [below.zip(above), None],
            };
            for contact in neighbours.into_iter().flatten().filter_map(|(a, b)| a.meets(b)) {
                if contact.crosses {
                    return Some(contact);
                }
                touch = touch.or(Some(contact));
            }
            if begins {
                active.insert(edge);
            } else {
                active.remove(&edge);
            }
        }
    }
    touch
}

/// West to east, then south to north.
fn order(a: Coord, b: Coord) -> Ordering {
    (a.x, a.y).partial_cmp(&(b.x, b.y)).unwrap_or(Ordering::Equal)
}

#[derive(Clone, Copy)]
struct Edge {
    west: Coord,
    east: Coord,
    number: usize,
}

impl Edge {
    fn of(ring: &[Coord], number: usize) -> Self {
        let (from, to) = (ring[number], *ring.get(number + 1).unwrap_or(&ring[0]));
        let (west, east) = if order(from, to).is_lt() { (from, to) } else { (to, from) };
        Self { west, east, number }
    }

    fn is_wholly_south_of(&self, other: &Self) -> bool {
        [self.west.y, self.east.y].into_iter().all(|y| y < other.west.y && y < other.east.y)
    }

    fn side_of(self, point: Coord) -> i8 {
        side(self.west, self.east, point)
    }

    /// Shared corners do not count: sorting the corners has found those.
    fn meets(self, other: Self) -> Option<Contact> {
        if self.is_wholly_south_of(&other) || other.is_wholly_south_of(&self) {
            return None;
        }
        let edges = (self.number.min(other.number), self.number.max(other.number));
        let ends = [(self, other.west), (self, other.east), (other, self.west), (other, self.east)];
        let sides = ends.map(|(edge, end)| edge.side_of(end));
        if sides[0] * sides[1] < 0 && sides[2] * sides[3] < 0 {
            let (along, across) = (self.east - self.west, other.east - other.west);
            let share = cross(other.west - self.west, across) / cross(along, across);
            let at = if share.is_finite() { self.west + along * share } else { self.west };
            return Some(Contact { crosses: true, edges, at });
        }
        let within =
            |edge: Self, end| order(edge.west, end).is_lt() && order(end, edge.east).is_lt();
        let touching =
            ends.into_iter().zip(sides).find(|&((edge, end), side)| side == 0 && within(edge, end));
        touching.map(|((_, at), _)| Contact { crosses: false, edges, at })
    }
}

/// South to north along the sweep line. It holds among edges that do not cross, and the sweep
/// stops before any that do could change places.
impl Ord for Edge {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.number == other.number {
            return Ordering::Equal;
        }
        let against = |later: &Self, earlier: &Self| match earlier.side_of(later.west) {
            0 => earlier.side_of(later.east),
            side => side,
        };
        let side = match order(self.west, other.west) {
            Ordering::Less => -against(other, self),
            _ => against(self, other),
        };
        side.cmp(&0).then(self.number.cmp(&other.number))
    }
}

impl PartialOrd for Edge {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Edge {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl Eq for Edge {}

#[cfg(test)]
mod tests {
    use geo::Line;
    use geo::line_intersection::{LineIntersection, line_intersection};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::super::corners;
    use super::*;

    /// Every pair of edges, by geo: whether the ring meets itself, and whether two edges cross.
    fn by_all_pairs(ring: &[Coord]) -> (bool, bool) {
        let count = ring.len();
        let edge = |number: usize| Line::new(ring[number], ring[(number + 1) % count]);
        let (mut meets, mut crosses) = (false, false);
        for (a, b) in (0..count).flat_map(|a| (a + 1..count).map(move |b| (a, b))) {
            match line_intersection(edge(a), edge(b)) {
                Some(LineIntersection::SinglePoint { is_proper: true, .. }) => crosses = true,
                Some(LineIntersection::SinglePoint { .. }) => {
                    meets |= b != a + 1 && b - a != count - 1
                }
                Some(LineIntersection::Collinear { .. }) => meets = true,
                None => {}
            }
        }
        (meets || crosses, crosses)
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 20_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None,
            ..ProptestConfig::default()
        })]

        // A small grid makes shared corners, upright edges and overlaps common.
        #[test]
        fn the_sweep_agrees_with_all_pairs(points in prop::collection::vec((0..5_i32, 0..5_i32), 3..9)) {
            let ring = corners(points.iter().map(|&(x, y)| Coord { x: x.into(), y: y.into() }).collect());
            if ring.len() >= 3 {
                let found = sweep(&ring);
                let verdict = (found.is_some(), found.is_some_and(|contact| contact.crosses));
                prop_assert_eq!(verdict, by_all_pairs(&ring));
                prop_assert_eq!(is_plainly_clear(&ring), !verdict.0);
            }
        }
    }

    #[test]
    fn a_crossing_through_a_corner_is_told_from_a_touch() {
        let crosses = |points: &[(f64, f64)]| {
            first_contact(&points.iter().map(|&point| point.into()).collect::<Vec<_>>())
                .unwrap()
                .crosses
        };
        assert!(crosses(&[(0., 0.), (1., 1.), (2., 2.), (2., 0.), (1., 1.), (0., 2.)]));
        assert!(!crosses(&[(0., 0.), (1., 1.), (2., 0.), (2., 2.), (1., 1.), (0., 2.)]));
    }
}
