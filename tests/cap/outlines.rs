//! Repair and simplification, judged by geo's own validity and covering tests.

use geo::coordinate_position::{CoordPos, coord_pos_relative_to_ring};
use geo::{Area, Coord, LineString, MultiPolygon, Relate, Validation};
use proptest::collection::vec;
use proptest::prelude::*;
use warnchain::cap::{Alert, Point, Polygon};

use crate::program::{FLOOD, seeded};

fn alert_with(rings: &[Vec<Point>]) -> Alert {
    let mut alert = Alert::read(FLOOD.as_bytes()).unwrap();
    let closed = |ring: &Vec<Point>| Polygon::new([&ring[..], &ring[..1]].concat());
    alert.infos[0].areas[0].polygons = rings.iter().map(closed).collect();
    alert
}

/// As a receiver gets them, with longitudes east of Greenwich.
fn written(alert: &Alert) -> Vec<geo::Polygon> {
    let alert = Alert::read(alert.to_xml().as_bytes()).unwrap();
    let east = |point: &Point| Coord {
        x: if point.lon < -90.0 { point.lon + 360.0 } else { point.lon },
        y: point.lat,
    };
    let polygon =
        |polygon: &Polygon| geo::Polygon::new(polygon.points().iter().map(east).collect(), vec![]);
    alert.infos[0].areas[0].polygons.iter().map(polygon).collect()
}

fn star(centre: Point, radii: &[f64]) -> Vec<Point> {
    let corner = |(number, radius): (usize, &f64)| {
        let (north, east) = (std::f64::consts::TAU * number as f64 / radii.len() as f64).sin_cos();
        let lon = centre.lon + radius * east;
        let round = |degrees: f64| (degrees * 1e5).round() / 1e5;
        Point {
            lat: round(centre.lat + radius * north),
            lon: round(if lon > 180.0 { lon - 360.0 } else { lon }),
        }
    };
    radii.iter().enumerate().map(corner).collect()
}

fn simplified(mut alert: Alert, most: usize) -> Vec<geo::Polygon> {
    let before = written(&alert);
    alert.simplify_polygons(most).unwrap();
    let after = written(&alert);
    assert!(after.iter().map(|polygon| polygon.exterior().0.len()).sum::<usize>() <= most);
    assert!(after.iter().all(Validation::is_valid));
    for original in before {
        assert!(after.iter().any(|cover| cover.relate(&original).is_covers()));
    }
    after
}

/// How often the ring goes round the point.
fn winding(ring: &LineString, at: Coord) -> i64 {
    let angle = |line: geo::Line| {
        let (a, b) = (line.start - at, line.end - at);
        (a.x * b.y - a.y * b.x).atan2(a.x * b.x + a.y * b.y)
    };
    (ring.lines().map(angle).sum::<f64>() / std::f64::consts::TAU).round() as i64
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_simplified_outline_covers_the_original(
        radii in vec(0.1..1.0, 8..120), most in 5..40_usize, lon in prop_oneof![Just(8.0), Just(179.8)],
    ) {
        simplified(alert_with(&[star(Point { lat: -17.0, lon }, &radii)]), most);
    }

    #[test]
    fn islands_are_joined_when_points_are_short(
        islands in vec((0.0..5.0, 0.0..5.0, vec(0.05..0.4, 4..15)), 2..12), most in 5..60_usize,
    ) {
        let rings: Vec<_> = islands.iter().map(|(lat, lon, radii)| star(Point { lat: *lat, lon: *lon }, radii)).collect();
        simplified(alert_with(&rings), most);
    }

    #[test]
    fn a_repaired_outline_is_valid_and_keeps_all_its_ground(corners in vec((0..1000, 0..1000), 4..14)) {
        let point = |&(lat, lon): &(i32, i32)| Point { lat: f64::from(lat) / 997.0, lon: f64::from(lon) / 991.0 };
        let mut alert = alert_with(&[corners.iter().map(point).collect()]);
        let before = written(&alert).remove(0);
        alert.repair_polygons();
        prop_assert_eq!(alert.check(&[]), []);
        let after = written(&alert);
        prop_assert!(after.iter().all(Validation::is_valid));
        for step in 0..400 {
            let at = Coord { x: f64::from(step % 20) / 20.0 + 0.013, y: f64::from(step / 20) / 20.0 + 0.017 };
            let inside = |polygon: &geo::Polygon| coord_pos_relative_to_ring(at, polygon.exterior()) != CoordPos::Outside;
            prop_assert!(winding(before.exterior(), at) == 0 || after.iter().any(inside));
        }
    }
}

#[test]
fn a_circle_is_covered_almost_as_tightly_as_can_be() {
    let cover = MultiPolygon(simplified(
        alert_with(&[star(Point { lat: 0.0, lon: 0.0 }, &[1.0; 500])]),
        21,
    ));
    // The least 20-gon around a unit circle is the regular one.
    let least = 20.0 * (std::f64::consts::PI / 20.0).tan();
    assert!(cover.unsigned_area() < 1.01 * least);
}

#[test]
fn a_spiky_outline_at_the_limit_of_points_is_checked() {
    // Its edges overlap in both directions, so that all pairs would be 2e10 tests.
    let radii: Vec<f64> =
        (0..199_998).map(|number| if number % 2 == 0 { 40.0 } else { 5.0 }).collect();
    let findings = alert_with(&[star(Point { lat: 0.0, lon: 0.0 }, &radii)]).check(&[]);
    assert_eq!(findings.iter().map(|finding| finding.rule).collect::<Vec<_>>(), ["polygon-detail"]);
}
