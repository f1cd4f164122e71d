//! Points and boxes in WGS 84 degrees, on a sphere.

/// The mean radius.
pub const EARTH_M: f64 = 6_371_008.8;
/// Along a meridian.
pub const METRES_PER_DEGREE: f64 = EARTH_M * std::f64::consts::PI / 180.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub lat: f64,
    /// May run past ±180, so that a shape across the antimeridian stays in one piece.
    pub lon: f64,
}

impl Position {
    /// Along the great circle.
    pub fn distance_m(self, other: Self) -> f64 {
        let half_sine = |degrees: f64| libm::sin(degrees.to_radians() / 2.0);
        let across = self.parallel_scale() * other.parallel_scale();
        let (north, east) = (half_sine(other.lat - self.lat), half_sine(other.lon - self.lon));
        2.0 * EARTH_M * libm::asin((north * north + across * east * east).sqrt().min(1.0))
    }

    /// The length of a degree of longitude here, in degrees of latitude. Never quite zero.
    pub fn parallel_scale(self) -> f64 {
        libm::cos(self.lat.to_radians()).max(1e-6)
    }

    /// The same point, with the longitude that is nearest to `lon`.
    pub fn beside(self, lon: f64) -> Self {
        Self { lon: self.lon - 360.0 * ((self.lon - lon) / 360.0).round(), ..self }
    }

    /// What was meant if latitude and longitude were swapped.
    pub fn swapped(self) -> Option<Self> {
        (self.lon.abs() <= 90.0).then_some(Self { lat: self.lon, lon: self.lat })
    }

    /// Longitude first, as GeoJSON has it, to about a metre.
    pub fn coordinates(self) -> [f64; 2] {
        [self.lon, self.lat].map(|degrees| (degrees * 1e5).round() / 1e5)
    }
}

impl From<geo::Coord> for Position {
    fn from(at: geo::Coord) -> Self {
        Self { lat: at.y, lon: at.x }
    }
}

impl From<Position> for geo::Coord {
    fn from(at: Position) -> Self {
        Self { x: at.lon, y: at.lat }
    }
}

/// `west` is never greater than `east`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub south: f64,
    pub west: f64,
    pub north: f64,
    pub east: f64,
}

impl Bounds {
    pub fn at(Position { lat, lon }: Position) -> Self {
        Self { south: lat, west: lon, north: lat, east: lon }
    }

    pub fn around(positions: impl IntoIterator<Item = Position>) -> Option<Self> {
        positions.into_iter().map(Self::at).reduce(Self::with)
    }

    pub fn with(self, other: Self) -> Self {
        Self {
            south: self.south.min(other.south),
            west: self.west.min(other.west),
            north: self.north.max(other.north),
            east: self.east.max(other.east),
        }
    }

    pub fn centre(self) -> Position {
        Position { lat: self.south.midpoint(self.north), lon: self.west.midpoint(self.east) }
    }

    /// Moved east by so many degrees.
    pub fn turned(self, degrees: f64) -> Self {
        Self { west: self.west + degrees, east: self.east + degrees, ..self }
    }

    /// The same box, a whole number of turns nearer to `lon`.
    pub fn beside(self, lon: f64) -> Self {
        self.turned(-360.0 * ((self.centre().lon - lon) / 360.0).round())
    }

    pub fn rectangle(self) -> geo::Rect {
        geo::Rect::new((self.west, self.south), (self.east, self.north))
    }

    /// No point of the box is further than this from its centre.
    pub fn reach_m(self) -> f64 {
        let widest = Position { lat: 0_f64.clamp(self.south, self.north), lon: 0.0 };
        let (north, east) = (self.north - self.south, self.east - self.west);
        libm::hypot(north, east * widest.parallel_scale()) / 2.0 * METRES_PER_DEGREE
    }
}
