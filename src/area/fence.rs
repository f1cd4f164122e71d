//! Who is inside: many shapes behind one spatial index.
//!
//! People are fenced a neighbourhood at a time. Most neighbourhoods lie wholly inside or outside
//! a shape, so only those on an edge have each person tested.

use std::sync::OnceLock;

use geo::indexed::IntervalTreeMultiPolygon;
use geo::{Contains, Coord, Distance, Euclidean, Intersects, Line, LinesIter, MultiPolygon, Point};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::grid::Grid;
use super::{Bounds, Disc, METRES_PER_DEGREE, Position, Shape};

/// The union of its shapes.
pub struct Area {
    shapes: Vec<Shape>,
    fences: Vec<Fence>,
    /// Each shape's box, with its middle within ±180.
    boxes: RTree<GeomWithData<Rectangle<[f64; 2]>, Placed>>,
}

struct Placed {
    index: usize,
    /// Added to a longitude in the index, this gives the shape's own.
    turn: f64,
}

enum Fence {
    Polygon {
        inside: IntervalTreeMultiPolygon<f64>,
        edges: RTree<Line>,
        /// Made when people are first tested.
        grid: OnceLock<Option<Box<Grid>>>,
    },
    Circle(Disc),
}

/// A shape that may hold some of a box.
pub struct Overlap<'a> {
    /// Which of the area's shapes it is.
    pub index: usize,
    /// It holds all of the box.
    pub whole: bool,
    fence: &'a Fence,
    turn: f64,
}

impl Overlap<'_> {
    /// `at` lies in the box that this overlap was found for.
    #[inline]
    pub fn contains(&self, at: Position) -> bool {
        self.whole || self.fence.contains(Position { lon: at.lon + self.turn, ..at })
    }

    /// Marks those that it holds, and leaves the other marks as they are.
    pub fn mark(&self, positions: &[Position], marks: &mut [bool]) {
        let turned = |at: &Position| Position { lon: at.lon + self.turn, ..*at };
        let each = marks.iter_mut().zip(positions);
        match self.fence {
            _ if self.whole => marks.fill(true),
            Fence::Circle(disc) => each.for_each(|(mark, at)| *mark |= disc.contains(turned(at))),
            Fence::Polygon { inside, edges, grid } => {
                let grid = grid.get_or_init(|| Grid::new(edges.iter().copied()).map(Box::new));
                for (mark, at) in each.filter(|(mark, _)| !**mark) {
                    let at = Coord::from(turned(at));
                    let quickly = grid.as_ref().and_then(|grid| grid.contains(at));
                    *mark = quickly.unwrap_or_else(|| inside.contains(&at));
                }
            }
        }
    }
}

impl Area {
    pub fn new(shapes: Vec<Shape>) -> Self {
        let placed = |(index, shape): (usize, &Shape)| {
            let (own, indexed) = (shape.bounds(), shape.bounds().beside(0.0));
            let turn = 360.0 * ((own.west - indexed.west) / 360.0).round();
            GeomWithData::new(Rectangle::from_aabb(envelope(indexed)), Placed { index, turn })
        };
        let boxes = RTree::bulk_load(shapes.iter().enumerate().map(placed).collect());
        Self { fences: shapes.iter().map(Fence::new).collect(), shapes, boxes }
    }

    pub fn shapes(&self) -> &[Shape] {
        &self.shapes
    }

    /// In one piece, even across the antimeridian.
    pub fn bounds(&self) -> Option<Bounds> {
        self.shapes.iter().map(Shape::bounds).reduce(|all, next| all.with(next.beside(all.west)))
    }

    /// For one position. For many, [`Self::over`] is quicker.
    pub fn contains(&self, at: Position) -> bool {
        self.near(Bounds::at(at))
            .any(|(index, turn)| self.fences[index].contains(Position { lon: at.lon + turn, ..at }))
    }

    /// The shapes that may hold some of `bounds`.
    pub fn over(&self, bounds: Bounds) -> impl Iterator<Item = Overlap<'_>> {
        self.near(bounds).filter_map(move |(index, turn)| {
            let fence = &self.fences[index];
            let whole = fence.holds(bounds.turned(turn))?;
            Some(Overlap { index, whole, fence, turn })
        })
    }

    /// Whether any of the disc lies in the area.
    pub fn touches(&self, disc: &Disc) -> bool {
        self.near(disc.bounds()).any(|(index, turn)| {
            let centre = Position { lon: disc.centre.lon + turn, ..disc.centre };
            self.fences[index].touches(&Disc::new(centre, disc.radius_m))
        })
    }

    /// Shapes whose boxes meet `bounds`, each with the turn that brings `bounds` to it.
    fn near(&self, bounds: Bounds) -> impl Iterator<Item = (usize, f64)> {
        let home = -360.0 * (bounds.centre().lon / 360.0).round();
        [home, home - 360.0, home + 360.0].into_iter().flat_map(move |turn| {
            self.boxes
                .locate_in_envelope_intersecting(envelope(bounds.turned(turn)))
                .map(move |found| (found.data.index, turn + found.data.turn))
        })
    }
}

impl Fence {
    fn new(shape: &Shape) -> Self {
        match shape {
            Shape::Circle(disc) => Self::Circle(*disc),
            Shape::Polygon(polygon) => Self::Polygon {
                inside: IntervalTreeMultiPolygon::new(&MultiPolygon(vec![polygon.clone()])),
                edges: RTree::bulk_load(polygon.lines_iter().collect()),
                grid: OnceLock::new(),
            },
        }
    }

    #[inline]
    fn contains(&self, at: Position) -> bool {
        match self {
            Self::Circle(disc) => disc.contains(at),
            Self::Polygon { inside, .. } => inside.contains(&Coord::from(at)),
        }
    }

    /// Whether it holds the whole box, or nothing if it surely holds none of it.
    fn holds(&self, bounds: Bounds) -> Option<bool> {
        match self {
            Self::Circle(disc) => {
                let (apart, reach) = (disc.centre.distance_m(bounds.centre()), bounds.reach_m());
                (apart - reach <= disc.radius_m).then_some(apart + reach <= disc.radius_m)
            }
            Self::Polygon { edges, .. } => {
                let rectangle = bounds.rectangle();
                if edges_near(edges, bounds).any(|edge| edge.intersects(&rectangle)) {
                    Some(false)
                } else {
                    self.contains(bounds.centre()).then_some(true)
                }
            }
        }
    }

    fn touches(&self, disc: &Disc) -> bool {
        match self {
            Self::Circle(own) => own.centre.distance_m(disc.centre) <= own.radius_m + disc.radius_m,
            Self::Polygon { edges, .. } => {
                let east = disc.centre.parallel_scale();
                let flat = |at: Coord| (at.x * east, at.y);
                let centre = Point::from(flat(disc.centre.into()));
                self.contains(disc.centre)
                    || edges_near(edges, disc.bounds()).any(|edge| {
                        let edge = Line::new(flat(edge.start), flat(edge.end));
                        Euclidean.distance(&centre, &edge) * METRES_PER_DEGREE <= disc.radius_m
                    })
            }
        }
    }
}

fn envelope(bounds: Bounds) -> AABB<[f64; 2]> {
    AABB::from_corners([bounds.west, bounds.south], [bounds.east, bounds.north])
}

fn edges_near(edges: &RTree<Line>, bounds: Bounds) -> impl Iterator<Item = &Line> {
    let corners = (Point::new(bounds.west, bounds.south), Point::new(bounds.east, bounds.north));
    edges.locate_in_envelope_intersecting(AABB::from_corners(corners.0, corners.1))
}

#[cfg(test)]
mod tests {
    use geo::{Haversine, Polygon};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn holds(area: &Area, bounds: Bounds, at: Position) -> bool {
        area.over(bounds).any(|overlap| overlap.contains(at))
    }

    fn point(area: &Area, lat: f64, lon: f64) -> bool {
        area.contains(Position { lat, lon })
    }

    fn ring(points: &[(f64, f64)]) -> Area {
        Area::new(vec![
            Shape::ring(points.iter().map(|&(lat, lon)| Position { lat, lon })).unwrap(),
        ])
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        /// The oracle is geo's plain ray test, on the same star drawn around longitude 0.
        #[test]
        fn a_polygon_holds_the_same_points_at_any_longitude(
            spokes in prop::collection::vec(0.2..2.0, 4..40),
            middle in prop_oneof![Just(180.0), -180.0..180.0],
            probes in prop::collection::vec((-2.0..2.0, -2.0..2.0, 0.0..0.5, any::<bool>()), 30),
        ) {
            let corners: Vec<Coord> = spokes.iter().enumerate().map(|(number, length): (_, &f64)| {
                let angle = std::f64::consts::TAU * number as f64 / spokes.len() as f64;
                Coord { x: length * angle.cos(), y: 0.1 + length * angle.sin() }
            }).collect();
            let plain = Polygon::new(corners.clone().into(), vec![]);
            let moved = |at: Coord| Position { lat: at.y, lon: at.x + middle }.beside(0.0);
            let area = Area::new(vec![Shape::ring(corners.iter().map(|at| moved(*at))).unwrap()]);
            for (number, (x, y, size, level_with_a_corner)) in probes.into_iter().enumerate() {
                let y = if level_with_a_corner { corners[number % corners.len()].y } else { y };
                let at = moved(Coord { x, y });
                let corner = Position { lat: at.lat + size, lon: at.lon - size };
                let bounds = Bounds::at(at).with(Bounds::at(corner));
                prop_assert_eq!(holds(&area, bounds, at), plain.contains(&Coord { x, y }));
            }
        }

        #[test]
        fn a_circle_ends_at_its_radius(
            lat in -89.0..89.0, lon in -180.0..180.0, bearing in 0.0..360.0,
            radius_m in prop_oneof![10.0..60_000.0, 60_000.0..3e6],
        ) {
            use geo::Destination;
            let area = Area::new(vec![Shape::Circle(Disc::new(Position { lat, lon }, radius_m))]);
            for (part, inside) in [(0.9998, true), (1.0002, false)] {
                let at = Haversine.destination(Point::new(lon, lat), bearing, radius_m * part);
                let at = Position::from(at.0);
                let corner = Position { lat: at.lat - 0.01, lon: at.lon + 0.01 };
                let bounds = Bounds::at(at).with(Bounds::at(corner));
                prop_assert_eq!(holds(&area, bounds, at), inside);
            }
        }
    }

    #[test]
    fn both_halves_of_a_bow_tie_are_inside() {
        let area = ring(&[(0.0, 0.0), (2.0, 2.0), (0.0, 2.0), (2.0, 0.0)]);
        assert!(point(&area, 1.0, 0.2) && point(&area, 1.0, 1.8) && !point(&area, 0.2, 1.0));
    }

    #[test]
    fn a_hole_is_outside_whichever_way_it_was_drawn() {
        let square = |a: f64, b: f64| vec![(a, a), (b, a), (b, b), (a, b)].into();
        let shape = Shape::polygon(&Polygon::new(square(0.0, 3.0), vec![square(1.0, 2.0)]));
        let area = Area::new(vec![shape.unwrap()]);
        assert!(point(&area, 0.5, 0.5) && !point(&area, 1.5, 1.5));
    }

    #[test]
    fn rings_may_hold_a_pole_or_the_whole_globe() {
        let cap = ring(&[(80.0, 0.0), (80.0, 120.0), (80.0, -120.0)]);
        assert!(point(&cap, 85.0, -170.0) && !point(&cap, 75.0, 10.0));
        let globe = ring(&[(-90.0, -180.0), (-90.0, 180.0), (90.0, 180.0), (90.0, -180.0)]);
        assert!(point(&globe, 12.0, 34.0));
    }
}
