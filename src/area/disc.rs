//! Everything within a distance of a point: a CAP circle, a siren's earshot, a town.

use geo::{Destination, Haversine, Point};

use super::position::{Bounds, EARTH_M, METRES_PER_DEGREE, Position};

/// Up to this many degrees across, flat geometry is within 0.01% of the sphere's.
const FLAT_DEGREES: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub centre: Position,
    pub radius_m: f64,
    /// The sine and cosine of the centre's latitude, where the disc can be taken as flat.
    flat: Option<(f64, f64)>,
}

impl Disc {
    pub fn new(centre: Position, radius_m: f64) -> Self {
        let (sine, cosine) = libm::sincos(centre.lat.to_radians());
        let is_flat = 2.0 * radius_m / METRES_PER_DEGREE < FLAT_DEGREES * cosine;
        Self { centre, radius_m, flat: is_flat.then_some((sine, cosine)) }
    }

    pub fn around(bounds: Bounds) -> Self {
        Self::new(bounds.centre(), bounds.reach_m())
    }

    /// `at` has its longitude beside the centre's.
    #[inline]
    pub fn contains(&self, at: Position) -> bool {
        let Some((sine, cosine)) = self.flat else {
            return self.centre.distance_m(at) <= self.radius_m;
        };
        let north = at.lat - self.centre.lat;
        let east = (at.lon - self.centre.lon) * (cosine - sine * north.to_radians() / 2.0);
        let radius = self.radius_m / METRES_PER_DEGREE;
        north * north + east * east <= radius * radius
    }

    pub fn bounds(&self) -> Bounds {
        let Position { lat, lon } = self.centre;
        let north = self.radius_m / METRES_PER_DEGREE;
        let east = if lat.abs() + north >= 90.0 {
            180.0
        } else {
            let sine = libm::sin(self.radius_m / EARTH_M) / self.centre.parallel_scale();
            libm::asin(sine.min(1.0)).to_degrees()
        };
        Bounds {
            south: (lat - north).max(-90.0),
            west: lon - east,
            north: (lat + north).min(90.0),
            east: lon + east,
        }
    }

    /// Its edge as a closed ring, anticlockwise, for drawing.
    pub fn ring(&self) -> Vec<Position> {
        const CORNERS: u32 = 48;
        let centre = Point::from(geo::Coord::from(self.centre));
        let corner = |number: u32| {
            let bearing = 360.0 * f64::from(number % CORNERS) / f64::from(CORNERS);
            let at = Haversine.destination(centre, bearing, self.radius_m);
            Position::from(at.0).beside(self.centre.lon)
        };
        (0..=CORNERS).rev().map(corner).collect()
    }
}
