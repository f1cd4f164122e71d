//! Nothing that was uploaded or typed is lost.

use std::path::Path;

use serde_json::json;

use crate::folder::{Folder, says};
use crate::server::{ORGANISER, Server};
use crate::workshop::{Workshop, id_in};

#[test]
fn every_step_outlasts_a_crash_and_can_be_undone() {
    let folder = Folder::new();
    let mut workshop = Workshop::of(&folder);
    workshop.upload("", "places.csv", "not a table of places");
    workshop.save("file?name=alert.xml", &json!({"do": "remove"}));
    workshop.server.kill();
    workshop.server = Server::new(&workshop.folder);
    assert_eq!(workshop.file("places.csv"), "not a table of places");

    workshop.save("history", &json!({}));
    assert_eq!(workshop.file("alert.xml"), folder.read("alert.xml"));
    workshop.save("history", &json!({}));
    assert_eq!(workshop.file("places.csv"), folder.read("places.csv"));
    workshop.send("history", "{}").json(409);
    workshop.save("history", &json!({"to": 2}));
    assert_eq!(workshop.file("places.csv"), "not a table of places");
}

#[test]
fn a_form_from_before_another_windows_change_writes_over_nothing() {
    let workshop = Workshop::example("starter");
    let removal = json!({"do": "remove"}).to_string();
    workshop.send("lists/injects/0?revision=1", removal.clone()).json(200);
    workshop.send("lists/injects/0?revision=1", removal).json(409);
    assert_eq!(workshop.file("injects.csv").lines().count(), 1 + 3);
}

#[test]
fn the_clock_plays_the_last_revision_and_then_nothing_can_be_changed() {
    let workshop = Workshop::of(&Folder::new());
    let (server, path) = (&workshop.server, format!("/api/v1/exercises/{}", workshop.id));
    workshop.change("lists/places/0", &json!({"people": 123}));
    server.post(&format!("{path}/clock"), ORGANISER, r#"{"action": "start"}"#).json(200);
    assert_eq!(server.get(&format!("{path}/result"), ORGANISER).json(200)["people"]["total"], 123);
    workshop.send("keys/organisation.new", r#"{"name": "Late"}"#).json(409);
    workshop.send("files?name=places.csv", "lat,lon,people\n").json(409);
    says(&workshop.page("lists/places"), &["Make a copy to change"]);
}

#[test]
fn an_exercise_that_is_put_away_comes_back() {
    let workshop = Workshop::blank();
    let home = || workshop.server.get("/", ORGANISER).text;
    workshop.send("archive", "{}").json(200);
    says(&home(), &["Put away (1)"]);
    workshop.send("archive", r#"{"do": "bring-back"}"#).json(200);
    assert!(home().contains("Go on setting up") && !home().contains("Put away (1)"));
}

#[test]
fn an_exercise_made_by_the_api_can_be_changed_and_changed_back() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let id = server.create(&folder).created["id"].as_str().unwrap().to_owned();
    let workshop = Workshop { server, id, folder };
    workshop.change("lists/places/0", &json!({"people": 5}));
    assert_eq!(workshop.run()["people"]["total"], 5);
    workshop.save("history", &json!({}));
    assert_eq!(workshop.run()["people"]["total"], 20_000);
}

#[test]
fn a_database_of_format_1_shows_its_exercise_with_its_links_and_it_can_be_copied() {
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/stored/format-1");
    let folder =
        Folder::new().file("out.db", std::fs::read(stored.join("exercises.sqlite")).unwrap());
    let server = Server::new(&folder);
    let listed = server.get("/api/v1/exercises", ORGANISER).json(200);
    let id = listed["exercises"][0]["id"].as_str().unwrap().to_owned();
    says(&server.get("/", ORGANISER).text, &[&id, "In play"]);
    let seats = server.get(&format!("/api/v1/exercises/{id}/seats"), ORGANISER).json(200);
    let workshop = Workshop { server, id, folder };
    says(&workshop.page("cards"), &[seats["seats"][0]["token"].as_str().unwrap()]);

    let copy = json!({"copy": workshop.id}).to_string();
    let copy = Workshop { id: id_in(&workshop.server.post("/setup", ORGANISER, copy)), ..workshop };
    let then: serde_json::Value =
        serde_json::from_slice(&std::fs::read(stored.join("run.json")).unwrap()).unwrap();
    assert_eq!(copy.run()["at_risk"]["protected"], then["at_risk"]["protected"]);
}
