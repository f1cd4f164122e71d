//! Rasters, shapefiles, KML, census tables and site lists. The town is at 10° N, 20° E.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use crate::folder::{EAST_HALF, Folder, SOUTH_HALF, alert, is_share, says};
use crate::sheets::saved;

fn population(file: &str, keys: &str) -> Folder {
    let folder = Folder::new().edit(
        "scenario.toml",
        "file = \"places.csv\"",
        &format!("file = \"{file}\"\n{keys}"),
    );
    folder.file(file, saved(file))
}

fn with_districts(folder: Folder) -> Folder {
    let boundaries = "[[boundaries]]\nfile = \"districts.zip\"\ngeocode = \"INSEE\"\ncode = \"CODE\"\nname = \"NOM\"";
    folder.file("districts.zip", saved("districts.zip")).add(boundaries)
}

fn geocode(code: &str) -> String {
    alert("a", &format!("<geocode><valueName>INSEE</valueName><value>{code}</value></geocode>"))
}

#[test]
fn a_raster_keeps_its_total_and_its_peoples_places_in_any_projection() {
    for name in ["people-degrees.tif", "people-mollweide.tif", "people-utm.tif"] {
        let result = population(name, "").hazard(&[(SOUTH_HALF, "H+1h")]).run_out();
        assert_eq!(result["people"]["total"], 20_000, "{name}");
        is_share(&result["at_risk"]["people"], 0.75);
    }
    let folder = population("people-degrees.tif", "").file("alert.xml", alert("a", EAST_HALF));
    assert!(folder.run(&[])["people"]["targeted"].as_u64().unwrap().abs_diff(7500) <= 2);
}

#[test]
fn a_clip_leaves_out_whoever_is_outside_it() {
    let clip = "clip = { south = 9.99, west = 19.99, north = 10.1, east = 20 }";
    assert_eq!(population("people-degrees.tif", clip).run(&[])["people"]["total"], 2500 + 1875);
    let by_layer = population("people-mollweide.tif", "clip = \"hazard.geojson\"")
        .hazard(&[(SOUTH_HALF, "H+1h")]);
    assert_eq!(by_layer.run(&[])["people"]["total"], 15_000);
    let elsewhere = "clip = { south = 19, west = 9, north = 21, east = 11 }";
    says(
        &population("people-utm.tif", elsewhere).errors(),
        &["scenario.toml, line 9", "inside the clip"],
    );
}

#[test]
fn a_raster_of_arrival_times_is_a_hazard() {
    let folder = Folder::new()
        .file("arrival.tif", saved("arrival.tif"))
        .add("[hazard]\nfile = \"arrival.tif\"");
    says(&folder.errors(), &["unit = \"min\""]);
    let folder = folder.add("unit = \"min\"").edit(
        "scenario.toml",
        "action_takes = \"0s\"",
        "action_takes = \"20min\"",
    );
    let result = folder.run_out();
    is_share(&result["at_risk"]["people"], 0.5);
    is_share(&result["at_risk"]["protected"], 0.25);
    says(&folder.read("out/report.html"), &["class=\"hazard\"", "Hazard 12:10"]);
}

#[test]
fn people_are_spread_evenly_over_a_projected_shapefile_and_out_of_its_holes() {
    let folder = with_districts(population("districts.zip", ""));
    let hole =
        "<polygon>9.991,19.971 9.991,19.989 10.009,19.989 10.009,19.971 9.991,19.971</polygon>";
    let result =
        folder.file("alert.xml", alert("a", hole)).hazard(&[(SOUTH_HALF, "H+1h")]).run_out();
    assert_eq!(
        json!([result["people"]["total"], result["people"]["targeted"]]),
        json!([20_000, 0])
    );
    is_share(&result["at_risk"]["people"], 0.5);
    let rows: Vec<_> = result["districts"]
        .as_array()
        .unwrap()
        .iter()
        .map(|d| json!([d["name"], d["people"]["total"]]))
        .collect();
    assert_eq!(json!(rows), json!([["Rive ouest", 12_000], ["Côte est", 8000]]));
}

#[test]
fn a_census_is_joined_and_what_fails_to_join_is_listed() {
    let folder = population(
        "districts.zip",
        "table = \"census.csv\"\nkey = \"CODE\"\ntable_key = \"Kennziffer\"",
    );
    let folder = folder.file(
        "census.csv",
        "Kennziffer;Gemeinde;Einwohner 2021\n7;West;1 500\n99;Anderswo;70\nSumme;;1 570\n",
    );
    assert_eq!(folder.run(&[])["people"]["total"], 1500);
    says(
        &folder.warnings(),
        &[
            "without a row",
            "\"012\" Côte est",
            "census.csv, line 3",
            "\"99\" Anderswo",
            "read as \"people\"",
        ],
    );
    says(&folder.edit("census.csv", "7;", "8;").errors(), &["no row joins"]);
}

#[test]
fn geocodes_resolve_through_the_boundaries() {
    let folder = with_districts(Folder::new()).file("alert.xml", geocode("012"));
    let result = folder.run(&[]);
    is_share(&result["people"]["targeted"], 0.5);
    assert_eq!(result["districts"][1]["people"]["alerted"], result["people"]["alerted"]);
    is_share(&folder.run(&["inject.1.widen_m=1500"])["people"]["targeted"], 1.0);
    says(
        &folder.file("alert.xml", geocode("013")).errors(),
        &["alert.xml, line 23", "no INSEE code \"013\"", "\"012\""],
    );
}

#[test]
fn kml_gives_polygons_with_holes_and_their_data() {
    let ring = |half: f64| {
        let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
            .map(|(x, y)| format!("{},{},0", 20.0 + x * half / 0.98481, 10.0 + y * half));
        format!("<LinearRing><coordinates>\n{}\n</coordinates></LinearRing>", corners.join(" "))
    };
    let kml = format!(
        "<?xml version=\"1.0\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Folder><Placemark><name>A &amp; B</name>\
         <ExtendedData><Data name=\"arrival_min\"><value>30</value></Data></ExtendedData><MultiGeometry><Polygon>\
         <outerBoundaryIs>{}</outerBoundaryIs><innerBoundaryIs>{}</innerBoundaryIs></Polygon></MultiGeometry></Placemark></Folder></kml>",
        ring(0.1),
        ring(0.5 / 111.195),
    );
    let result =
        Folder::new().file("flood.kml", kml).add("[hazard]\nfile = \"flood.kml\"").run(&[]);
    is_share(&result["at_risk"]["people"], 1.0 - 1.0 / std::f64::consts::PI);
    assert_eq!(result["warning"]["lead_s"], 1800);
}

#[test]
fn an_unknown_projection_is_not_guessed_and_can_be_stated() {
    // In UTM zone 34, the town is at 390,399 m east and 1,105,579 m north.
    let south = "[[380000, 1100000], [400000, 1100000], [400000, 1105579], [380000, 1105579], [380000, 1100000]]";
    let folder = Folder::new().hazard(&[(south, "H+1h")]);
    says(&folder.errors(), &["hazard.geojson, line 2", "hazard.mapping.toml", "crs ="]);
    let folder = folder.file("hazard.mapping.toml", "crs = \"EPSG:1\"");
    says(&folder.errors(), &["hazard.mapping.toml, line 1", "is not known"]);
    is_share(
        &folder.file("hazard.mapping.toml", "crs = \"EPSG:32634\"").run(&[])["at_risk"]["people"],
        0.5,
    );
}

#[test]
fn sites_in_every_form_cover_the_same_people() {
    let covered = |name: &str, content: Vec<u8>, effect: &str| {
        let folder = Folder::new()
            .kind("cell-broadcast")
            .add(&format!("sites = \"{name}\""))
            .file(name, content);
        let injects = format!("H,office,Warning,alert.xml,\nH+50min,office,Down,,{effect}");
        folder.injects(&injects).run(&[])["channels"][0]["covered"].clone()
    };
    let expected = covered(
        "sites.csv",
        b"id,lat,lon,range_m\nA,10.0025,19.9975,500\n".to_vec(),
        "fail main A",
    );
    is_share(&expected, 0.25);
    let bare = b"LTE,622,1,40,7001,,19.9975,10.0025,500,9,1,1,1,0\n";
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut packed, bare).unwrap();
    let point = r#"{"type": "Feature", "properties": {"Name": "Town hall", "range": 500}, "geometry": {"type": "Point", "coordinates": [19.9975, 10.0025]}}"#;
    for (name, content, effect) in [
        (
            "sites.csv",
            "Standort;Breite;Länge;Reichweite (km)\nA;10°00'09\"N;19° 59′ 51″ E;0,5\n".into(),
            "fail main A",
        ),
        ("sites.csv", "lat,lon,range\nN 10 0.15,19d59m51s,500\n".into(), "fail main 1"),
        ("622.csv.gz", packed.finish().unwrap(), "fail main 622-1-40-7001"),
        ("sites.geojson", point.into(), "\"fail main \"\"Town hall\"\"\""),
    ] {
        assert_eq!(covered(name, content, effect), expected, "{effect}");
    }
}

#[test]
fn faulty_coordinates_and_doubtful_columns_are_named() {
    for (table, expected) in [
        ("lat,lon,people\n20°E,10°N,5", "swapped"),
        ("lat,lon,people\n10°N,20°O,5", "east in German"),
        ("lat,lon,people\n10°75'N,20°E,5", "60 or more"),
        ("lat,lon,Population 2011,Population 2021\n10,20,5,6", "could be the column \"people\""),
        ("lat,lon,Population density\n10,20,5", "no column \"people\""),
    ] {
        says(&Folder::new().file("places.csv", table).errors(), &["places.csv, line", expected]);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 120, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn no_damage_to_a_binary_file_ends_in_a_panic(
        name in prop::sample::select(&["people-degrees.tif", "people-utm.tif", "districts.zip", "injects.xls", "injects.xlsx", "injects.ods"][..]),
        damage in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4),
    ) {
        let mut bytes = saved(name);
        for (at, byte) in damage {
            *at.get_mut(&mut bytes) = byte;
        }
        let key = if name.starts_with("injects") { "injects" } else { "population.file" };
        let done = Folder::new().file(name, bytes).call(&["check", ".", "--set", &format!("{key}={name}")]);
        prop_assert!(matches!(done.status.code(), Some(0 | 1)) && !String::from_utf8_lossy(&done.stderr).contains("panicked"), "{done:?}");
    }
}
