//! Fewer points around at least the same ground, so that nobody drops out of a warning.
//!
//! Every step only adds ground: it fills a notch, or replaces an edge by the point where its two
//! neighbours would meet. The step that adds least goes first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use geo::buffer::{BufferStyle, LineJoin};
use geo::line_intersection::{LineIntersection, line_intersection};
use geo::{BoundingRect, Buffer, Coord, Line, MultiPolygon, Point, Rect, unary_union};
use rstar::primitives::GeomWithData;
use rstar::{RTree, RTreeObject};

use super::repair::{hull, is_scribble, outlines};
use super::{Ring, corners, cross, first_contact, plain, polygon, rounded, side, signed_area};

/// A closed quadrilateral, which can always be had.
pub const FEWEST_POINTS: usize = 5;
/// Rings are joined until each can have about this many points.
const POINTS_FOR_A_RING: usize = 10;

/// For each group of rings, rings that cover it, with at most `most` points in all, the closing
/// points counted. `most` must allow [`FEWEST_POINTS`] for each group.
pub fn cover(groups: &[Vec<Ring>], most: usize) -> Vec<Vec<Ring>> {
    let mut groups: Vec<Vec<Ring>> = groups.iter().map(|rings| merged(rings)).collect();
    let rings: usize = groups.iter().map(Vec::len).sum();
    let spare = (most / POINTS_FOR_A_RING).saturating_sub(groups.len());
    if rings > groups.len() + spare {
        let surplus = rings.saturating_sub(groups.len()).max(1);
        for group in groups.iter_mut().filter(|group| group.len() > 1) {
            let keep = 1 + (group.len() - 1) * spare / surplus;
            *group = joined(std::mem::take(group), keep);
        }
    }
    let sizes: Vec<usize> = groups.iter().map(Vec::len).collect();
    let mut rings: Vec<Ring> = groups.into_iter().flatten().collect();
    loop {
        rings = Mesh::of(&rings).thinned(most);
        let points: usize = rings.iter().map(|ring| ring.len() + 1).sum();
        let largest = rings.iter_mut().max_by_key(|ring| ring.len());
        let Some(stuck) = largest.filter(|ring| points > most && ring.len() > 4) else { break };
        let convex = hull(stuck);
        *stuck = if convex.len() < stuck.len() { convex } else { frame(stuck) };
    }
    let mut rings = rings.into_iter();
    sizes.into_iter().map(|size| rings.by_ref().take(size).collect()).collect()
}

fn bounds<'a>(points: impl IntoIterator<Item = &'a Coord>) -> Option<Rect> {
    points.into_iter().copied().collect::<geo::LineString>().bounding_rect()
}

fn frame(ring: &[Coord]) -> Ring {
    bounds(ring).map_or_else(Vec::new, |bounds| hull(&bounds.to_polygon().exterior().0))
}

/// Plain anticlockwise rings, with neighbours that share a border made one.
fn merged(rings: &[Ring]) -> Vec<Ring> {
    // The index of edges is no help among thousands of long spikes.
    let tamed = |ring: &Ring| if is_scribble(ring) { vec![hull(ring)] } else { plain(ring) };
    match rings {
        [ring] if first_contact(ring).is_none() => tamed(ring),
        _ => united(&rings.iter().flat_map(tamed).collect::<Vec<_>>()),
    }
}

/// The union, widened by a hand's breadth or so because the overlay rounds to its grid.
fn united(rings: &[Ring]) -> Vec<Ring> {
    let Some(bounds) = bounds(rings.iter().flatten()) else { return Vec::new() };
    let margin = (1e-7 * bounds.width().max(bounds.height())).max(1e-6);
    let style = || BufferStyle::new(margin).line_join(LineJoin::Round(1.0));
    let polygons: Vec<_> = rings.iter().map(|ring| polygon(ring)).collect();
    let wide = outlines(unary_union(&polygons).buffer_with_style(style()));
    // With the holes filled, an island in a lake lies within another ring.
    let solid: MultiPolygon = wide.iter().map(|ring| polygon(ring)).collect();
    let reach = if bounds.min().x >= -180.0 && bounds.max().x <= 180.0 { 180.0 } else { f64::MAX };
    let on_globe =
        |at: Coord| rounded(Coord { x: at.x.clamp(-reach, reach), y: at.y.clamp(-90.0, 90.0) }, 7);
    let tidy = |ring: Ring| corners(ring.into_iter().map(on_globe).collect());
    outlines(unary_union(&solid)).into_iter().map(tidy).filter(|ring| ring.len() > 2).collect()
}

/// Ties all but the largest `keep` rings to their nearest neighbours.
fn joined(mut rings: Vec<Ring>, keep: usize) -> Vec<Ring> {
    if rings.len() <= keep {
        return rings;
    }
    rings.sort_by_cached_key(|ring| Reverse(signed_area(ring).abs().to_bits()));
    let mut shore = RTree::bulk_load(rings[..keep].iter().flatten().map(|&at| Point(at)).collect());
    for ring in &mut rings[keep..] {
        let mut points = hull(ring);
        let landings =
            points.iter().filter_map(|&at| shore.nearest_neighbor_with_distance_2(Point(at)));
        let landing = landings.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(landing, _)| landing.0);
        points.iter().for_each(|&at| shore.insert(Point(at)));
        let around = [(1e-4, 0.0), (0.0, 1e-4), (-1e-4, 0.0), (0.0, -1e-4)].map(Coord::from);
        points.extend(landing.iter().flat_map(|&landing| around.map(|step| landing + step)));
        *ring = hull(&points);
    }
    united(&rings)
}

/// Rings as linked corners, with their edges indexed by place.
struct Mesh {
    corners: Vec<Corner>,
    sizes: Vec<usize>,
    edges: RTree<GeomWithData<Line, usize>>,
}

#[derive(Clone, Copy)]
struct Corner {
    at: Coord,
    ring: usize,
    previous: usize,
    next: usize,
    gone: bool,
}

/// Takes a corner away, and perhaps moves the next one.
#[derive(Clone, Copy)]
struct Step {
    added_area: f64,
    next_moves_to: Option<Coord>,
}

impl Mesh {
    fn of(rings: &[Ring]) -> Self {
        let mut corners = Vec::new();
        for (ring, points) in rings.iter().enumerate() {
            let (first, size) = (corners.len(), points.len());
            corners.extend(points.iter().enumerate().map(|(number, &at)| {
                let (previous, next) =
                    (first + (number + size - 1) % size, first + (number + 1) % size);
                Corner { at, ring, previous, next, gone: false }
            }));
        }
        let mut mesh =
            Self { corners, sizes: rings.iter().map(Vec::len).collect(), edges: RTree::new() };
        mesh.edges =
            RTree::bulk_load((0..mesh.corners.len()).map(|from| mesh.edge(from)).collect());
        mesh
    }

    fn edge(&self, from: usize) -> GeomWithData<Line, usize> {
        let corner = self.corners[from];
        GeomWithData::new(Line::new(corner.at, self.corners[corner.next].at), from)
    }

    /// The corner before, the corner itself and the two after it.
    fn around(&self, corner: usize) -> [usize; 4] {
        let Corner { previous, next, .. } = self.corners[corner];
        [previous, corner, next, self.corners[next].next]
    }

    fn thinned(mut self, most: usize) -> Vec<Ring> {
        let mut points: usize = self.sizes.iter().map(|size| size + 1).sum();
        // A step that was in the way of an edge may be free once that edge has gone.
        let mut before = usize::MAX;
        while points > most && points < before {
            before = points;
            let mut queue: BinaryHeap<_> =
                (0..self.corners.len()).filter_map(|at| self.queued(at)).collect();
            while points > most {
                let Some(entry @ Reverse((_, corner))) = queue.pop() else { break };
                let current = self.step(corner).filter(|_| self.queued(corner) == Some(entry));
                if let Some(step) = current.filter(|&step| self.is_free(corner, step)) {
                    let [previous, _, next, after] = self.around(corner);
                    self.take(corner, step);
                    points -= 1;
                    let changed = [self.corners[previous].previous, previous, next, after];
                    queue.extend(changed.into_iter().filter_map(|at| self.queued(at)));
                }
            }
        }
        let mut rings = vec![Vec::new(); self.sizes.len()];
        for corner in self.corners.iter().filter(|corner| !corner.gone) {
            rings[corner.ring].push(corner.at);
        }
        rings
    }

    fn queued(&self, corner: usize) -> Option<Reverse<(u64, usize)>> {
        // Numbers that are not negative sort as their bits do.
        self.step(corner).map(|step| Reverse((step.added_area.to_bits(), corner)))
    }

    fn step(&self, corner: usize) -> Option<Step> {
        if self.corners[corner].gone || self.sizes[self.corners[corner].ring] <= 3 {
            return None;
        }
        let [a, b, c, d] = self.around(corner).map(|corner| self.corners[corner].at);
        let area = |a: Coord, b: Coord, c: Coord| cross(b - a, c - a).abs() / 2.0;
        // An edge longer than half the globe would be read the other way round.
        let short = |from: Coord, to: Coord| (to.x - from.x).abs() < 180.0;
        if side(a, b, c) <= 0 {
            return short(a, c).then(|| Step { added_area: area(a, b, c), next_moves_to: None });
        }
        let closing = cross(b - a, d - c);
        if side(b, c, d) <= 0 || closing <= 0.0 {
            return None;
        }
        let meeting = b + (b - a) * (cross(c - b, d - c) / closing);
        let stays_on_map = |at: Coord| at.x.abs() <= 180.0 || b.x.abs().max(c.x.abs()) > 180.0;
        let covers = |at: Coord| side(a, at, b) >= 0 && side(at, d, c) >= 0 && side(b, c, at) < 0;
        // The new corner is rounded outwards, to four decimals where that costs next to nothing.
        let grids =
            [4, 7].into_iter().filter(|&decimals| decimals == 7 || area(b, meeting, c) > 1e-7);
        let nudges = [0.0, 1.0, -1.0, 3.0, -3.0];
        let mut candidates = grids.flat_map(|decimals| {
            let nudged = move |x, y| meeting + Coord { x, y } / 10_f64.powi(decimals);
            nudges.into_iter().flat_map(move |x| nudges.map(|y| rounded(nudged(x, y), decimals)))
        });
        let at = candidates.find(|&at| covers(at))?;
        let added_area = area(a, at, b) + area(b, at, c) + area(c, at, d);
        let sound = at.y.abs() <= 90.0 && stays_on_map(at) && short(a, at) && short(at, d);
        sound.then_some(Step { added_area, next_moves_to: Some(at) })
    }

    /// Whether the new edges keep clear of the rest of their ring. Other rings may be overlapped.
    fn is_free(&self, corner: usize, step: Step) -> bool {
        let numbers = self.around(corner);
        let [a, _, c, d] = numbers.map(|corner| self.corners[corner].at);
        let (new, replaced, end) = match step.next_moves_to {
            None => (vec![Line::new(a, c)], &numbers[..2], c),
            Some(at) => (vec![Line::new(a, at), Line::new(at, d)], &numbers[..3], d),
        };
        new.into_iter().all(|line| {
            let near = self.edges.locate_in_envelope_intersecting(line.envelope());
            near.filter(|edge| self.corners[edge.data].ring == self.corners[corner].ring)
                .filter(|edge| !replaced.contains(&edge.data))
                .all(|edge| match line_intersection(line, *edge.geom()) {
                    None => true,
                    Some(LineIntersection::SinglePoint { intersection, is_proper: false }) => {
                        intersection == a || intersection == end
                    }
                    Some(_) => false,
                })
        })
    }

    fn take(&mut self, corner: usize, step: Step) {
        let [previous, _, next, _] = self.around(corner);
        for from in [previous, corner, next] {
            self.edges.remove(&self.edge(from));
        }
        self.corners[corner].gone = true;
        self.sizes[self.corners[corner].ring] -= 1;
        (self.corners[previous].next, self.corners[next].previous) = (next, previous);
        if let Some(at) = step.next_moves_to {
            self.corners[next].at = at;
        }
        for from in [previous, next] {
            self.edges.insert(self.edge(from));
        }
    }
}
