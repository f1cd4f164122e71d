//! Alerts, layers, places and typed areas that a writer brings along.

use serde_json::{Value, json};

use crate::folder::{Folder, SOUTH_HALF, WHOLE_TOWN, alert, is_share, says};
use crate::form::{check, files, flood, passed};
use crate::server::{Reply, Server};

fn bring(server: &Server, route: &str, body: &Value) -> Reply {
    server.post(&format!("/composer/{route}"), "", body.to_string())
}

fn reopened(server: &Server, xml: &str, step: Option<&str>) -> (Value, String) {
    let body = json!({ "files": files(&[("a.xml", xml.as_bytes())]), "step": step, "zone": "UTC" });
    let opened = bring(server, "open", &body).json(200);
    let checked = check(server, &opened["form"]);
    let xml = checked["xml"].as_str().unwrap_or_else(|| panic!("{}", checked["notes"]));
    (passed(xml), opened["remarks"].to_string())
}

#[test]
fn an_alert_that_is_opened_to_be_changed_comes_back_the_same() {
    let folder = Folder::new();
    let (server, mut form) = (Server::new(&folder), flood());
    form["parameter"] = json!("river = Po\ngauge = 4 = high");
    form["texts"][1]["ownParameter"] = json!("CMAMtext = Montez");
    form["responseType"] = json!("Evacuate, Monitor");
    form["onset"] = json!("100s");
    let first = check(&server, &form)["xml"].take();
    let bytes = first.as_str().unwrap().as_bytes();
    let body = json!({ "files": files(&[("a.xml", bytes)]), "edit": true });
    let opened = bring(&server, "open", &body).json(200);
    assert_eq!(opened["remarks"], json!([]));
    assert_eq!(check(&server, &opened["form"])["xml"], first);
}

#[test]
fn a_real_alert_is_copied_updated_and_ended_as_an_exercise() {
    let folder = Folder::new();
    let (server, real) = (Server::new(&folder), alert("first", WHOLE_TOWN));
    let steps = [
        (None, "Alert", "Evacuate"),
        (Some("update"), "Update", "Evacuate"),
        (Some("cancel"), "Cancel", "None"),
        (Some("all-clear"), "Update", "AllClear"),
    ];
    for (step, kind, response) in steps {
        let (made, remarks) = reopened(&server, &real, step);
        assert_eq!((&made["status"], &made["msgType"]), (&json!("Exercise"), &json!(kind)));
        assert_eq!(made["info"][0]["responseType"], json!([response]));
        assert_eq!(made["references"][0]["identifier"].as_str(), step.map(|_| "first"));
        assert_ne!(made["identifier"], "first");
        says(&remarks, &["Actual"]);
    }
}

#[test]
fn what_the_form_cannot_hold_is_named() {
    let folder = Folder::new();
    let real = alert("first", WHOLE_TOWN);
    let block = &real[real.find("<info>").unwrap()..real.find("</alert>").unwrap()];
    let twice = real.replace("</alert>", &format!("{}</alert>", block.replace("Severe", "Minor")));
    says(&reopened(&Server::new(&folder), &twice, None).1, &["2 blocks", "only the first"]);
}

#[test]
fn an_area_is_read_from_a_layer_an_alert_or_the_keyboard() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let geojson = format!(r#"{{"type": "Polygon", "coordinates": [{SOUTH_HALF}]}}"#);
    let kml = "<kml><Placemark><name>South</name><Polygon><outerBoundaryIs><LinearRing><coordinates>\
               19.9,9.9 20.1,9.9 20.1,10 19.9,10 19.9,9.9\
               </coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
    let outline = "9.9,19.9 9.9,20.1 10,20.1 10,19.9 9.9,19.9";
    let cap = alert("first", &format!("<polygon>{outline}</polygon>"));
    let brought = [("a.geojson", &*geojson), ("a.kml", kml), ("a.xml", &cap)]
        .map(|(name, text)| json!({ "files": files(&[(name, text.as_bytes())]) }));
    for body in brought.iter().chain([&json!({ "typed": "9.9, 19.9\n9.9,20.1 10,20.1 10,19.9" })]) {
        assert_eq!(
            bring(&server, "areas", body).json(200)["parts"][0]["polygons"],
            json!([outline])
        );
    }
    let circle = bring(&server, "areas", &json!({ "typed": "10, 20 500 m" })).json(200);
    assert_eq!(circle["parts"][0]["circles"], json!(["10,20 0.5"]));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let file = |name, text: &str| json!({ "files": files(&[(name, text.as_bytes())]) });
    let cases = [
        ("areas", json!({ "typed": "the harbour" }), "neither a circle nor an outline"),
        ("areas", json!({ "typed": "44,3 8,48 5km" }), "decimal points"),
        ("areas", json!({ "typed": "120,10 5km" }), "latitude first"),
        ("areas", file("a.dbf", ""), ".shp, .dbf and .prj"),
        ("areas", file("a.json", r#"{"type":"Point","coordinates":[1,2]}"#), "radius_km"),
        ("open", file("a.xml", "Dear colleague"), "line 1"),
        ("count", file("a.csv", "name,lat,lon,people\nTown,10,20,many"), "\"line\":2"),
        ("count", file("scenario.toml", ""), "cannot be read"),
    ];
    for (route, body, cause) in cases {
        says(&bring(&server, route, &body).json(422).to_string(), &[cause]);
    }
}

#[test]
fn half_a_town_holds_half_its_people() {
    let folder = Folder::new();
    let places = files(&[("it's \"mine\".csv", folder.read("places.csv").as_bytes())]);
    let body = json!({ "files": places, "areas": flood()["areas"] });
    let counted = bring(&Server::new(&folder), "count", &body).json(200);
    is_share(&counted["count"]["people"], 0.5);
    assert_eq!(counted["count"]["places"], json!(["Town"]));
}
