//! Places, sites and the hazard.

use serde_json::json;

use crate::folder::{Folder, SOUTH_HALF, is_share, says};
use crate::workshop::Workshop;

#[test]
fn uploaded_places_keep_their_spelling_when_one_is_added() {
    let workshop = Workshop::of(&Folder::new());
    let table = "Commune;Latitude;Longitude;Population;Maire\nHaut;10,01;20,01;1 200;Mme A\n";
    workshop.upload("places", "communes.csv", table);
    workshop.save(
        "lists/places/new",
        &json!({"name": "Bas", "lat": "9.99", "lon": "19.99", "people": "300"}),
    );
    assert_eq!(workshop.run()["people"]["targeted"], 1500);
    assert!(workshop.file("communes.csv").starts_with(table));
    assert_eq!(
        workshop.refusal("lists/places/new", &json!({"lat": 1, "lon": 2}))["field"],
        "people"
    );
    let page = workshop.change("lists/places/1", &json!({"lat": "99"}));
    says(&workshop.beside(&page, "lat"), &["Error", "99"]);
}

#[test]
fn a_siren_is_silent_until_it_has_a_site() {
    let workshop = Workshop::of(&Folder::new().kind("siren"));
    says(&workshop.page("lists/sites-0"), &["Place them on the map"]);
    workshop.save("lists/sites-0/new", &json!({"lat": 10, "lon": 20, "db": 140}));
    assert_eq!(workshop.run()["channels"][0]["covered"], 20_000);
    says(&workshop.page("lists/injects/0"), &["fail main S1"]);
}

#[test]
fn an_upload_for_one_layer_leaves_anothers_file_alone() {
    let folder = Folder::new().kind("siren");
    let workshop = Workshop::of(&folder);
    workshop.upload("sites-0", "places.csv", "id,lat,lon,db\nA,10,20,140\n");
    assert_eq!(workshop.file("places.csv"), folder.read("places.csv"));
    assert_eq!(workshop.run()["channels"][0]["covered"], 20_000);
}

#[test]
fn the_hazard_is_redrawn_retimed_and_removed() {
    let workshop = Workshop::of(&Folder::new().hazard(&[(SOUTH_HALF, "H+30min")]));
    workshop.change("lists/hazard/0", &json!({"arrives": "12:10"}));
    let result = workshop.run();
    is_share(&result["at_risk"]["people"], 0.5);
    assert_eq!(result["warning"]["lead_s"].as_f64(), Some(600.0));
    workshop.change("lists/hazard/0", &json!({"corners": "9.9, 20\n9.9, 20.1\n10, 20.1\n10, 20"}));
    is_share(&workshop.run()["at_risk"]["people"], 0.25);
    for corners in ["10, 20\n11, 21", "120, 10\n121, 10\n121, 11", "north\neast\nwest"] {
        let form = json!({"arrives": "H+1h", "corners": corners});
        assert_eq!(workshop.refusal("lists/hazard/new", &form)["field"], "corners");
    }
    workshop.save("lists/hazard/0", &json!({"do": "remove"}));
    assert!(!workshop.file("scenario.toml").contains("hazard"));
}

#[test]
fn sites_keep_their_names_when_one_before_them_is_removed() {
    for (table, last) in [
        ("lat,lon,range\n10,21,500\n10,22,500\n10,20,5000\n", "3"),
        ("cell,lat,lon,range\n71,10,21,500\n72,10,22,500\n73,10,20,5000\n", "73"),
    ] {
        let injects = format!("H,office,Down,,fail main {last}\nH+1min,office,Warning,alert.xml,");
        let workshop = Workshop::of(&Folder::new().kind("cell-broadcast").injects(&injects));
        workshop.upload("sites-0", "cells.csv", table);
        workshop.save("lists/sites-0/0", &json!({"do": "remove"}));
        assert_eq!(workshop.run()["people"]["alerted"], 0, "{table}");
    }
}

#[test]
fn one_time_is_given_to_all_the_areas_that_have_none() {
    let folder =
        Folder::new().hazard(&[(SOUTH_HALF, ""), (SOUTH_HALF, "H+9min"), (SOUTH_HALF, "")]);
    let workshop = Workshop::of(&folder);
    says(&workshop.page(""), &["and 1 more like it"]);
    workshop.change("lists/hazard/0", &json!({"arrives": "H+30min", "for-untimed": true}));
    assert_eq!(workshop.file("hazard.geojson").matches("H+30min").count(), 2);
    assert_eq!(workshop.run()["warning"]["lead_s"].as_f64(), Some(540.0));
}
