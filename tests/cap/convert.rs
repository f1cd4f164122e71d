//! `cap convert`.

use geo::{Area, Contains, Distance, Haversine, MultiPolygon, Point, Validation, Winding};
use serde_json::Value;
use warnchain::cap::{self, Alert, Category, Scope};

use crate::program::{Desk, FLOOD, SQUARE, fixture};

#[test]
fn a_sound_alert_comes_back_from_json_letter_for_letter() {
    let desk = Desk::new();
    desk.cap_with("convert - -o flood.json", FLOOD).done();
    assert_eq!(desk.cap("convert flood.json --to xml").done().output, FLOOD.replace("\r\n", "\n"));
}

#[test]
fn an_older_alert_is_filled_and_each_change_is_told() {
    let outcome = Desk::new().cap(&format!("convert '{}' --to xml", fixture("version-1.0.xml")));
    for told in [
        "scope was missing",
        "category was missing",
        "application/octet-stream",
        "password",
        "altitude",
    ] {
        assert!(outcome.remarks.contains(told), "{told}: {outcome:#?}");
    }
    assert!(!outcome.output.contains("hunter2"));
    assert!(cap::check("", outcome.output.as_bytes(), &[]).alerts[0].schema_valid);
    let alert = outcome.alert();
    assert_eq!(
        (alert.scope, alert.sent),
        (Some(Scope::Public), Some("2027-03-04T07:00:00-00:00".into()))
    );
    assert_eq!(alert.infos[0].categories, [Category::Other]);
    assert_eq!(alert.infos[0].parameter("altitude"), Some("above the trees"));
}

#[test]
fn a_faulty_alert_loses_nothing_and_its_errors_are_told() {
    let desk = Desk::new();
    let json = desk.cap(&format!("convert '{}' --to json", fixture("faulty.xml")));
    let outcome = desk.cap_with("convert - --to xml", json.output);
    assert!(outcome.code == 1 && outcome.remarks.contains("polygon-open"), "{outcome:#?}");
    let unknown =
        r#"<level xmlns="urn:example:rivers" unit="m">4.2 <trend>rising</trend> fast</level>"#;
    for kept in [unknown, "<severity>Red</severity>", "<identifier>flood 2</identifier>"] {
        assert!(outcome.output.contains(kept), "{kept}");
    }
}

#[test]
fn json_that_is_no_alert_is_refused_with_its_place() {
    let desk = Desk::new();
    desk.cap_with("convert -", "{\n\"identifer\": \"a\"}").refused("line 2");
    desk.cap_with("convert -", "{}").refused("no alert");
    desk.cap_with("convert -", r#"{"extensions": ["</alert>"]}"#).refused("well-formed");
}

#[test]
fn one_alert_is_picked_from_a_feed() {
    let bare = &FLOOD[FLOOD.find("<alert").unwrap()..];
    let desk = Desk::new();
    desk.save("feed.xml", format!("<all>{bare}{}</all>", bare.replace("flood-1", "flood-2")));
    desk.cap("convert feed.xml --to xml").refused("holds 2 alerts");
    assert_eq!(desk.cap("convert feed.xml --alert 2").alert().identifier, "flood-2");
    assert_eq!(
        desk.cap("convert feed.xml --alert flood-1").alert(),
        Alert::read(FLOOD.as_bytes()).unwrap()
    );
    assert_eq!(desk.cap("convert feed.xml --to json").json()[1]["identifier"], "flood-2");
}

fn layer(shapes: &str) -> (Value, MultiPolygon) {
    let xml = FLOOD.replace(&format!("<polygon>{SQUARE}</polygon>"), shapes);
    let feature = Desk::new().cap_with("convert - --to geojson", xml).json()["features"][0].clone();
    let geometry: geojson::Geometry = serde_json::from_value(feature["geometry"].clone()).unwrap();
    let polygons = match geo::Geometry::try_from(&geometry.value).unwrap() {
        geo::Geometry::Polygon(polygon) => polygon.into(),
        other => MultiPolygon::try_from(other).unwrap(),
    };
    assert!(polygons.is_valid() && polygons.iter().all(|polygon| polygon.exterior().is_ccw()));
    (feature["properties"].clone(), polygons)
}

#[test]
fn geojson_has_longitude_first_and_the_words_of_the_alert() {
    let (properties, polygons) = layer("<polygon>44,8 45,8 45,9 44,9 44,8</polygon>");
    assert!(polygons.contains(&Point::new(8.5, 44.5)));
    assert_eq!(
        (&properties["status"], &properties["severity"]),
        (&"Exercise".into(), &"Severe".into())
    );
    assert_eq!(properties["areaDesc"], "The old town, côté rivière");
}

#[test]
fn geojson_draws_a_circle_in_kilometres() {
    for corner in layer("<circle>60,10 25</circle>").1.0[0].exterior().points() {
        assert!((Haversine.distance(Point::new(10.0, 60.0), corner) - 25_000.0).abs() < 100.0);
    }
}

#[test]
fn geojson_is_valid_across_the_antimeridian_and_where_shapes_overlap_or_cross() {
    for (shapes, parts, area) in [
        ("<polygon>1,179 1,-179 2,-179 2,179 1,179</polygon>", 2, 2.0),
        ("<polygon>1,179 1,181 2,181 2,179 1,179</polygon>", 2, 2.0),
        ("<polygon>0,0 0,2 2,2 2,0 0,0</polygon><polygon>1,1 3,1 3,3 1,3 1,1</polygon>", 1, 7.0),
        ("<polygon>0,0 2,2 0,2 2,0</polygon>", 2, 2.0),
    ] {
        let polygons = layer(shapes).1;
        assert!(
            polygons.0.len() == parts && (polygons.unsigned_area() - area).abs() < 1e-6,
            "{shapes}"
        );
        assert!(
            polygons
                .iter()
                .flat_map(|polygon| polygon.exterior().coords())
                .all(|at| at.x.abs() <= 180.0)
        );
    }
}

#[test]
fn repair_closes_and_untangles_and_leaves_the_doubtful() {
    let repaired =
        |polygon| Desk::new().cap_with("convert - --repair", FLOOD.replace(SQUARE, polygon));
    let polygons = |polygon| repaired(polygon).alert().infos[0].areas[0].polygons.clone();
    assert_eq!(polygons("1,1 1,2 2,2"), ["1,1 1,2 2,2 1,1".into()]);
    assert_eq!(polygons("1.5, 1 1, 2 2, 2 1.5, 1"), ["1.5,1 1,2 2,2 1.5,1".into()]);
    assert_eq!(polygons("1,1 2,2 1,2 2,1 1,1").len(), 2);
    assert_eq!(repaired("120,1 120,2 121,2").code, 1);
    Desk::new().cap_with("convert - --max-points 4", FLOOD).refused("allow 5 or more");
}
