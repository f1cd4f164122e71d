//! Rules on where an alert holds.

use std::collections::HashSet;

use geo::Coord;

use super::message;
use crate::area::outline::{self, Contact};
use crate::cap::alert::{Alert, Area};
use crate::cap::finding::{PRACTICE, rules};
use crate::cap::review::{Review, Spot};
use crate::cap::shape::{Circle, Point, Polygon, number, tightened};
use crate::input::text::quoted;
use crate::language::say;

const AREA: &str = "CAP 1.2 §3.2.4";
const WGS_84: &str = "CAP 1.2 §3.3.1";
const REPAIR: &str = "`warnchain cap convert FILE --repair`";

rules! {
    AREA_UNLOCATED = "area-unlocated", Advice, AREA, "An area has a polygon, a circle or a geocode.";
    GEOCODE_ALONE = "geocode-alone", Advice, AREA, "A geocode comes with a polygon or a circle.";
    POLYGON_SYNTAX = "polygon-syntax", Error, WGS_84,
        "A polygon is pairs of decimal latitude,longitude with spaces between them.";
    POLYGON_POINTS = "polygon-points", Error, AREA, "A polygon has at least four pairs.";
    POLYGON_OPEN = "polygon-open", Error, AREA, "A polygon ends on its first pair.";
    POLYGON_FLAT = "polygon-flat", Error, PRACTICE, "A polygon encloses some ground.";
    POLYGON_CROSSING = "polygon-crossing", Error, PRACTICE, "A polygon does not cross itself.";
    POLYGON_TOUCHING = "polygon-touching", Warning, PRACTICE, "A polygon does not touch itself.";
    POLYGON_ANTIMERIDIAN = "polygon-antimeridian", Warning, PRACTICE,
        "No edge crosses the 180th meridian, on which CAP is silent. One that does is read the short way.";
    POLYGON_DETAIL = "polygon-detail", Advice, PRACTICE, "A polygon has at most 1,000 points.";
    COORDINATE_RANGE = "coordinate-range", Error, WGS_84,
        "A latitude is within 90 degrees, and a longitude within 360.";
    LONGITUDE_RANGE = "longitude-range", Warning, WGS_84,
        "A longitude is within 180 degrees. Real feeds go past that, so it is no error.";
    COORDINATES_SWAPPED = "coordinates-swapped", Warning, PRACTICE,
        "A shape is not wholly south of 60° S or north of 84° N, where swapped pairs often land.";
    CIRCLE_SYNTAX = "circle-syntax", Error, AREA,
        "A circle is latitude,longitude, a space and a radius in kilometres.";
    RADIUS_NEGATIVE = "radius-negative", Error, AREA, "A radius is not negative.";
    RADIUS_LARGE = "radius-large", Warning, PRACTICE,
        "A radius is under 500 km; a larger one was probably meant in metres.";
    RADIUS_ZERO = "radius-zero", Advice, PRACTICE,
        "An area is more than a point. A radius of 0 is legal, and has nobody inside.";
    CEILING_ALONE = "ceiling-alone", Error, AREA, "A ceiling comes with an altitude.";
    CEILING_BELOW = "ceiling-below", Error, AREA, "A ceiling is not below the altitude.";
}

pub fn check(alert: &Alert, review: &mut Review) {
    // Each language repeats the outlines, and a large one takes time.
    let mut sound = HashSet::new();
    for area in alert.infos.iter().flat_map(|info| &info.areas) {
        located(area, review);
        heights(area, review);
        for polygon in &area.polygons {
            if alert.infos.len() == 1 {
                check_polygon(polygon, review);
            } else if !sound.contains(polygon.as_str()) {
                let before = review.breaches();
                check_polygon(polygon, review);
                if review.breaches() == before {
                    sound.insert(polygon.as_str());
                }
            }
        }
        area.circles.iter().for_each(|circle| check_circle(circle, area, review));
    }
}

fn located(area: &Area, review: &mut Review) {
    for shape in review.node(area.origin).children() {
        if matches!(shape.name(), "polygon" | "circle") && shape.text().trim().is_empty() {
            message::empty(shape.spot(), shape.name(), review);
        }
    }
    if area.polygons.is_empty() && area.circles.is_empty() {
        let (rule, message) = match area.geocodes.is_empty() {
            true => (&AREA_UNLOCATED, say!("cap-area-in-words")),
            false => (&GEOCODE_ALONE, say!("cap-geocode-alone")),
        };
        review.flag(rule, area.origin.spot(), message, say!("cap-add-shape"));
    }
}

fn heights(area: &Area, review: &mut Review) {
    let Some(ceiling) = &area.ceiling else { return };
    let spot = area.origin.child("ceiling");
    let Some(altitude) = &area.altitude else {
        let mend = say!("cap-ceiling-alone-mend");
        return review.flag(&CEILING_ALONE, spot, say!("cap-ceiling-alone"), mend);
    };
    if number(ceiling).zip(number(altitude)).is_some_and(|(ceiling, altitude)| ceiling < altitude) {
        let mend = say!("cap-ceiling-below-mend");
        review.flag(&CEILING_BELOW, spot, say!("cap-ceiling-below"), mend);
    }
}

/// Two plain decimals and nothing else. It is asked only of pairs, so it need not count dots.
fn is_plain_pair(pair: &str) -> bool {
    pair.bytes().filter(|byte| !matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'+')).eq([b','])
        && !pair.starts_with(',')
        && !pair.ends_with(',')
}

fn check_polygon(polygon: &Polygon, review: &mut Review) {
    let (points, spot) = (polygon.points(), polygon.origin.spot());
    let faulty =
        |pair: &str| !is_plain_pair(pair) || (points.is_empty() && Point::read(pair).is_none());
    if !polygon.is_plain()
        && let Some((number, pair)) =
            polygon.as_str().split(' ').enumerate().find(|(_, pair)| faulty(pair))
    {
        let message = say!("cap-pair", pair = quoted(pair));
        let mend = say!("cap-pair-mend");
        review.flag(&POLYGON_SYNTAX, spot.word(number), message, mend);
    }
    let Some(first) = points.first() else { return };
    let on_globe = coordinates(points, spot, review);
    if points.len() < 4 {
        let message = say!("cap-polygon-points", pairs = points.len());
        review.flag(&POLYGON_POINTS, spot, message, say!("cap-polygon-points-mend"));
    }
    if points.last() != Some(first) {
        let mend = say!("cap-polygon-open-mend", first, repair = REPAIR);
        let message = say!("cap-polygon-open");
        review.flag(&POLYGON_OPEN, spot.word(points.len() - 1), message, mend);
    }
    if points.len() > 1000 {
        let message = say!("cap-polygon-detail", points = points.len());
        let mend = say!("cap-polygon-detail-mend");
        review.flag(&POLYGON_DETAIL, spot.tag(), message, mend);
    }
    if on_globe && points.len() >= 4 {
        check_outline(points, spot, review);
    }
}

fn check_outline(points: &[Point], spot: Spot, review: &mut Review) {
    let mut line: Vec<Coord> = points.iter().map(|&point| point.coord()).collect();
    if let Some(number) = outline::unwrap_longitudes(&mut line) {
        let message = say!("cap-antimeridian");
        review.flag(
            &POLYGON_ANTIMERIDIAN,
            spot.word(number),
            message,
            say!("cap-antimeridian-mend"),
        );
    }
    let ring = outline::corners(line.clone());
    if outline::is_flat(&ring) {
        let message = say!("cap-polygon-flat");
        return review.flag(&POLYGON_FLAT, spot, message, say!("cap-polygon-flat-mend"));
    }
    let Some(Contact { crosses, edges, at }) = outline::first_contact(&ring) else { return };
    let as_written: Vec<usize> =
        (0..line.len()).filter(|&n| n == 0 || line[n] != line[n - 1]).collect();
    let (one, other) = (as_written[edges.0], as_written[edges.1]);
    let (rule, id, mend) = match crosses {
        true => (&POLYGON_CROSSING, "cap-crossing", say!("cap-crossing-mend", repair = REPAIR)),
        false => (&POLYGON_TOUCHING, "cap-touching", say!("cap-touching-mend")),
    };
    let place = Point::at(outline::rounded(at, 5));
    let message = say!(id, place, one = one + 1, other = other + 1);
    review.flag(rule, spot.word(other), message, mend);
}

/// Whether the points are all places on the globe.
fn coordinates(points: &[Point], spot: Spot, review: &mut Review) -> bool {
    let swappable =
        || points.iter().all(|point| point.lon.abs() <= 90.0 && point.lat.abs() <= 180.0);

    if let Some(number) = points.iter().position(|point| !point.is_on_globe()) {
        let Point { lat, lon } = points[number];
        let (id, value) =
            if lat.abs() > 90.0 { ("cap-no-latitude", lat) } else { ("cap-no-longitude", lon) };
        let message = say!(id, value = quoted(&value.to_string()));
        let mend = say!(if swappable() { "cap-swap" } else { "cap-degrees" });
        review.flag(&COORDINATE_RANGE, spot.word(number), message, mend);
        return false;
    }
    if let Some(number) = points.iter().position(|point| point.lon.abs() > 180.0) {
        let lon = points[number].lon;
        let same = outline::rounded(Coord { x: lon - 360.0 * lon.signum(), y: 0.0 }, 7).x;
        let message = say!("cap-longitude", lon, same);
        let mend = say!("cap-longitude-mend");
        review.flag(&LONGITUDE_RANGE, spot.word(number), message, mend);
    } else if points.iter().all(|point| !(-60.0..=84.0).contains(&point.lat)) && swappable() {
        let message = say!("cap-polar");
        review.flag(
            &COORDINATES_SWAPPED,
            spot.word(0),
            message,
            say!("cap-polar-mend", swap = say!("cap-swap")),
        );
    }
    true
}

fn check_circle(circle: &Circle, area: &Area, review: &mut Review) {
    let (text, spot) = (circle.as_str(), circle.origin.spot());
    let disc = circle.centre().zip(circle.radius_km());
    let plain = text.split_once(' ').is_some_and(|(centre, _)| is_plain_pair(centre));
    if disc.is_none() || !plain || text.contains(['e', 'E']) || tightened(text) != text {
        let mend = say!("cap-circle-mend");
        review.flag(&CIRCLE_SYNTAX, spot, say!("cap-circle", text = quoted(text)), mend);
    }
    let Some((centre, radius)) = disc else { return };
    coordinates(&[centre], spot, review);
    let spot = spot.word(1);
    if radius < 0.0 {
        review.flag(
            &RADIUS_NEGATIVE,
            spot,
            say!("cap-radius-negative"),
            say!("cap-radius-negative-mend"),
        );
    } else if radius >= 500.0 {
        let mend = say!("cap-radius-large-mend", km = format!("{:?}", radius / 1000.0));
        review.flag(
            &RADIUS_LARGE,
            spot,
            say!("cap-radius-large", radius = format!("{:?}", radius)),
            mend,
        );
    } else if radius == 0.0 && area.polygons.is_empty() && area.geocodes.is_empty() {
        let mend = say!("cap-radius-zero-mend");
        review.flag(&RADIUS_ZERO, spot, say!("cap-radius-zero"), mend);
    }
}
