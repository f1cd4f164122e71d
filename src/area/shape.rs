//! A polygon or a circle, in one piece even across the antimeridian.

use geo::orient::Direction;
use geo::{Buffer, Coord, LineString, MapCoords, Orient, Polygon};

use super::{Bounds, Disc, METRES_PER_DEGREE, Position};

/// A polygon's edges are straight in latitude and longitude, as GeoJSON has them.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Polygon(Polygon),
    Circle(Disc),
}

impl Shape {
    /// From a ring, which need not be closed. Nothing if it encloses nothing.
    pub fn ring(points: impl IntoIterator<Item = Position>) -> Option<Self> {
        Self::polygon(&Polygon::new(points.into_iter().map(Coord::from).collect(), Vec::new()))
    }

    /// From a polygon in degrees, holes included. Nothing if it encloses nothing.
    pub fn polygon(drawn: &Polygon) -> Option<Self> {
        let exterior = unwrapped(drawn.exterior());
        let centre = Bounds::around(exterior.coords().map(|at| Position::from(*at)))?.centre();
        let hole = |ring: &LineString| {
            let ring = unwrapped(ring);
            let first = Position::from(*ring.0.first()?);
            let turn = first.beside(centre.lon).lon - first.lon;
            Some(ring.map_coords(|at| Coord { x: at.x + turn, ..at }))
        };
        let holes = drawn.interiors().iter().filter_map(hole).collect();
        // The inside is found by winding number, which needs holes to run the other way.
        let polygon = Polygon::new(exterior, holes).orient(Direction::Default);
        (!is_a_line(polygon.exterior())).then_some(Self::Polygon(polygon))
    }

    pub fn bounds(&self) -> Bounds {
        match self {
            Self::Circle(disc) => disc.bounds(),
            Self::Polygon(polygon) => {
                Bounds::around(polygon.exterior().coords().map(|at| Position::from(*at)))
                    .unwrap_or(Bounds::at(Position { lat: 0.0, lon: 0.0 }))
            }
        }
    }

    /// The outer ring, then the holes, with longitudes beside `lon`.
    pub fn rings(&self, lon: f64) -> Vec<Vec<Position>> {
        let bounds = self.bounds();
        let turn = bounds.beside(lon).west - bounds.west;
        let turned = |at: Position| Position { lon: at.lon + turn, ..at };
        match self {
            Self::Circle(disc) => vec![disc.ring().into_iter().map(turned).collect()],
            Self::Polygon(polygon) => std::iter::once(polygon.exterior())
                .chain(polygon.interiors())
                .map(|ring| ring.coords().map(|at| turned((*at).into())).collect())
                .collect(),
        }
    }

    /// The shape and everything within `metres` of it, measured at its middle latitude.
    pub fn widened(&self, metres: f64) -> Vec<Self> {
        match self {
            Self::Circle(disc) => {
                vec![Self::Circle(Disc::new(disc.centre, disc.radius_m + metres))]
            }
            Self::Polygon(polygon) => {
                let east = self.bounds().centre().parallel_scale();
                let flat = polygon.map_coords(|at| Coord { x: at.x * east, ..at });
                let back = |at: Coord| Coord { x: at.x / east, y: at.y.clamp(-90.0, 90.0) };
                let wider = flat.buffer(metres / METRES_PER_DEGREE).map_coords(back);
                wider.iter().filter_map(Self::polygon).collect()
            }
        }
    }
}

/// Each edge takes the short way round, except one drawn from -180 to 180, which goes all the
/// way. A ring that then ends a full turn from its start encloses the nearer pole.
fn unwrapped(ring: &LineString) -> LineString {
    let spans_the_globe = |line: geo::Line| line.dx().abs() == 360.0;
    let keep_as_drawn = ring.lines().any(spans_the_globe)
        && ring.lines().all(|line| spans_the_globe(line) || line.dx().abs() <= 180.0)
        && ring.coords().all(|at| at.x.abs() == 180.0 || at.x == 0.0);
    let mut points: Vec<Coord> = Vec::with_capacity(ring.0.len());
    for at in ring.coords() {
        points.push(match points.last() {
            Some(last) if !keep_as_drawn && (at.x - last.x).abs() > 180.0 => {
                Position::from(*at).beside(last.x).into()
            }
            _ => *at,
        });
    }
    if let (Some(&first), Some(&last)) = (points.first(), points.last())
        && (last.x - first.x).abs() > 180.0
    {
        let pole = 90_f64.copysign(points.iter().map(|at| at.y).sum());
        points.extend([Coord { y: pole, ..last }, Coord { y: pole, ..first }, first]);
    }
    LineString::new(points)
}

/// Not by its area: the two halves of a bow tie cancel out.
fn is_a_line(ring: &LineString) -> bool {
    let Some(first) = ring.0.first() else { return true };
    ring.lines().all(|line| {
        let (from, to) = (line.start - *first, line.end - *first);
        (from.x * to.y - from.y * to.x).abs() < 1e-13
    })
}
