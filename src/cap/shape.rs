//! Polygons and circles as alerts state them.

use std::fmt;
use std::hash::{Hash, Hasher};

use geo::Coord;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::alert::Origin;

/// A place on the globe, in degrees of WGS 84.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// North of the equator is positive.
    pub lat: f64,
    /// East of Greenwich is positive.
    pub lon: f64,
}

impl Point {
    pub(crate) fn coord(self) -> Coord {
        Coord { x: self.lon, y: self.lat }
    }

    pub(crate) fn at(coord: Coord) -> Self {
        Self { lat: coord.y, lon: coord.x }
    }

    /// Longitudes up to 360 count, since real feeds have them.
    pub(crate) fn is_on_globe(self) -> bool {
        self.lat.abs() <= 90.0 && self.lon.abs() <= 360.0
    }

    /// Reads `latitude,longitude`, passing over a height after them.
    pub(crate) fn read(pair: &str) -> Option<Self> {
        let comma = pair.bytes().position(|byte| byte == b',')?;
        let (lat, rest) = (&pair[..comma], &pair[comma + 1..]);
        if let Some(lon) = number(rest) {
            return Some(Self { lat: number(lat)?, lon });
        }
        let lon = match rest.split_once(',')? {
            (lon, "") => lon,
            // Without decimal points, "44,5,8" may as well be a number with a decimal comma.
            (lon, height) => number(height).filter(|_| lat.contains('.')).map(|_| lon)?,
        };
        Some(Self { lat: number(lat)?, lon: number(lon)? })
    }
}

impl fmt::Display for Point {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        write!(formatter, "{},{}", self.lat + 0.0, self.lon + 0.0)
    }
}

pub(crate) fn number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

/// One space between words, however they were laid out.
fn collapsed(text: &str) -> String {
    let text = text.trim();
    let tidy = !text.bytes().fold(false, |odd, byte| odd | !(b' '..=b'~').contains(&byte));
    if tidy && !text.contains("  ") {
        return text.to_owned();
    }
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Without the spaces that people type beside a comma.
pub(crate) fn tightened(text: &str) -> String {
    text.replace(", ", ",").replace(" ,", ",")
}

/// An outline, kept as it was written: it may be open, cross itself or be no polygon at all.
///
/// ```
/// use warnchain::cap::{Point, Polygon};
///
/// let polygon = Polygon::from("44.2,8.4 44.2,8.6 44.4,8.6 44.2,8.4");
/// assert_eq!(polygon.points()[1], Point { lat: 44.2, lon: 8.6 });
/// assert!(Polygon::from("the harbour").points().is_empty());
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "PolygonText", into = "PolygonText")]
pub struct Polygon {
    text: String,
    points: Vec<Point>,
    pub(crate) origin: Origin,
}

/// Pairs of latitude,longitude with spaces between them; the last is the same as the first.
#[derive(Serialize, Deserialize, ToSchema)]
#[schema(as = CapPolygon)]
pub(crate) struct PolygonText(String);

impl Polygon {
    /// The outline through these points. CAP wants the last to be the same as the first.
    pub fn new(points: Vec<Point>) -> Self {
        let text = points.iter().map(Point::to_string).collect::<Vec<_>>().join(" ");
        Self { text, points, origin: Origin::default() }
    }

    /// The points in the order written; none if any of them cannot be read.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The text as it was written, with single spaces.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Whether the text is nothing but the points, as CAP writes them.
    pub(crate) fn is_plain(&self) -> bool {
        let count = |wanted| memchr::memchr_iter(wanted, self.text.as_bytes()).count();
        let points = self.points.len();
        (count(b','), count(b' ') + 1, count(b'e') + count(b'E')) == (points, points, 0)
    }
}

impl From<&str> for Polygon {
    fn from(text: &str) -> Self {
        let text = collapsed(text);
        let read = |text: &str| {
            let (mut points, mut start) = (Vec::with_capacity(text.len() / 12), 0);
            for end in memchr::memchr_iter(b' ', text.as_bytes()).chain([text.len()]) {
                points.push(Point::read(&text[start..end])?);
                start = end + 1;
            }
            Some(points)
        };
        let points = read(&text).or_else(|| read(&tightened(&text))).unwrap_or_default();
        Self { text, points, origin: Origin::default() }
    }
}

impl Hash for Polygon {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.text.hash(hasher);
    }
}

impl From<PolygonText> for Polygon {
    fn from(text: PolygonText) -> Self {
        text.0.as_str().into()
    }
}

impl From<Polygon> for PolygonText {
    fn from(polygon: Polygon) -> Self {
        Self(polygon.text)
    }
}

/// A centre and a radius, kept as they were written.
///
/// ```
/// use warnchain::cap::{Circle, Point};
///
/// let circle = Circle::new(Point { lat: 44.3, lon: 8.48 }, 2.5);
/// assert_eq!(circle.as_str(), "44.3,8.48 2.5");
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "CircleText", into = "CircleText")]
pub struct Circle {
    text: String,
    disc: Option<(Point, f64)>,
    pub(crate) origin: Origin,
}

/// The centre as latitude,longitude, a space, and the radius in kilometres.
#[derive(Serialize, Deserialize, ToSchema)]
#[schema(as = CapCircle)]
pub(crate) struct CircleText(String);

impl Circle {
    /// The circle around a centre.
    pub fn new(centre: Point, radius_km: f64) -> Self {
        format!("{centre} {radius_km}").as_str().into()
    }

    /// The centre, unless the text is no circle.
    pub fn centre(&self) -> Option<Point> {
        self.disc.map(|(centre, _)| centre)
    }

    /// The radius in kilometres, unless the text is no circle. In a faulty alert it may be negative.
    pub fn radius_km(&self) -> Option<f64> {
        self.disc.map(|(_, radius)| radius)
    }

    /// The text as it was written, with single spaces.
    pub fn as_str(&self) -> &str {
        &self.text
    }
}

impl From<&str> for Circle {
    fn from(text: &str) -> Self {
        let text = collapsed(text);
        let disc = tightened(&text)
            .split_once(' ')
            .and_then(|(centre, radius)| Point::read(centre).zip(number(radius)));
        Self { text, disc, origin: Origin::default() }
    }
}

impl Hash for Circle {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.text.hash(hasher);
    }
}

impl From<CircleText> for Circle {
    fn from(text: CircleText) -> Self {
        text.0.as_str().into()
    }
}

impl From<Circle> for CircleText {
    fn from(circle: Circle) -> Self {
        Self(circle.text)
    }
}
