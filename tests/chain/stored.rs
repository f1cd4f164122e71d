//! What users stored with a release opens whole in every later one. The files under
//! `fixtures/stored` are never changed: a new format gets a folder of its own.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::folder::{Folder, json, program, says};
use crate::server::{ORGANISER, Server, database};

fn stored(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/stored").join(name)
}

fn expected(name: &str) -> Value {
    serde_json::from_slice(&std::fs::read(stored(name)).unwrap()).unwrap()
}

/// Later versions may add keys, and take nothing away.
#[track_caller]
fn holds_all_of(now: &Value, then: &Value, path: &str) {
    match then {
        Value::Object(keys) => keys
            .iter()
            .for_each(|(key, part)| holds_all_of(&now[key], part, &format!("{path}.{key}"))),
        Value::Array(items) => {
            assert_eq!(now.as_array().map(Vec::len), Some(items.len()), "{path}");
            items.iter().enumerate().for_each(|(index, item)| {
                holds_all_of(&now[index], item, &format!("{path}[{index}]"))
            });
        }
        _ => assert_eq!(now, then, "{path}"),
    }
}

#[test]
fn a_scenario_of_format_1_gives_the_same_result() {
    let result =
        json(&program().args(["run", "--json"]).arg(stored("format-1/scenario")).output().unwrap());
    holds_all_of(&result, &expected("format-1/run.json"), "result");
}

#[test]
fn a_database_of_format_1_has_the_same_log_and_result_and_plays_on() {
    let folder =
        Folder::new().file("out.db", std::fs::read(stored("format-1/exercises.sqlite")).unwrap());
    let server = Server::new(&folder);
    let listed = server.get("/api/v1/exercises", ORGANISER).json(200);
    let path = format!("/api/v1/exercises/{}", listed["exercises"][0]["id"].as_str().unwrap());
    let seats = server.get(&format!("{path}/seats"), ORGANISER).json(200);
    let control = seats["seats"][0]["token"].as_str().unwrap();
    for route in ["events", "result"] {
        holds_all_of(
            &server.get(&format!("{path}/{route}"), control).json(200),
            &expected(&format!("format-1/{route}.json")),
            route,
        );
    }
    server
        .post(&format!("{path}/clock"), control, r#"{"action": "jump", "to_s": 99999}"#)
        .json(200);
    assert_eq!(server.get(&path, control).json(200)["phase"], "ended");
}

#[test]
fn a_database_of_migration_2_keeps_its_log_links_set_up_and_debrief() {
    let database = std::fs::read(stored("migration-2/exercises.sqlite")).unwrap();
    let folder = Folder::new().file("out.db", database);
    let server = Server::new(&folder);
    let listed = server.get("/api/v1/exercises", ORGANISER).json(200);
    let id = listed["exercises"][0]["id"].as_str().unwrap();
    let path = format!("/api/v1/exercises/{id}");
    for route in ["events", "result"] {
        let now = server.get(&format!("{path}/{route}"), ORGANISER).json(200);
        holds_all_of(&now, &expected(&format!("migration-2/{route}.json")), route);
    }
    let tokens = expected("migration-2/tokens.json");
    for token in tokens["working"].as_array().unwrap() {
        server.get(&path, token.as_str().unwrap()).json(200);
    }
    server.get(&path, tokens["replaced"].as_str().unwrap()).json(401);
    says(&server.get(&format!("/setup/{id}/history"), ORGANISER).text, &["notes.txt"]);
    let report = server.get(&format!("/exercises/{id}/report.html"), ORGANISER).text;
    says(&report, &["The sirens came late", "More maps", "Name a duty officer"]);
}

#[test]
fn an_export_of_version_1_keeps_its_log_result_plan_and_debrief() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let file = std::fs::read(stored("export-1/exercise.warnchain")).unwrap();
    let opened = server.post("/setup/import", ORGANISER, file).json(200);
    let id = opened["go"].as_str().unwrap().split('/').nth(2).unwrap();
    for route in ["events", "result"] {
        let now = server.get(&format!("/api/v1/exercises/{id}/{route}"), ORGANISER).json(200);
        holds_all_of(&now, &expected(&format!("export-1/{route}.json")), route);
    }
    let report = server.get(&format!("/exercises/{id}/report.html"), ORGANISER).text;
    says(&report, &["We would ring the mayor", "The sirens came late", "Buy batteries"]);
    let note = server.get(&format!("/setup/{id}/pack/white-concept-note.html"), ORGANISER).text;
    says(&note, &["EXERCISE HERON", "Rowing club", "In all: 75 EUR."]);
}

/// The exercise at `path` met an outage, was caught up, and has ended.
fn has_the_outage_of_migration_3(server: &Server, path: &str) {
    for route in ["events", "result"] {
        let now = server.get(&format!("{path}/{route}"), ORGANISER).json(200);
        holds_all_of(&now, &expected(&format!("migration-3/{route}.json")), route);
    }
}

#[test]
fn a_database_and_an_export_of_migration_3_keep_their_log_and_result() {
    let read = |name: &str| std::fs::read(stored(&format!("migration-3/{name}"))).unwrap();
    let (folder, empty) = (Folder::new().file("out.db", read("exercises.sqlite")), Folder::new());
    let (server, elsewhere) = (Server::new(&folder), Server::new(&empty));
    elsewhere.post("/setup/import", ORGANISER, read("exercise.warnchain")).json(200);
    let path = expected("migration-3/paths.json")["ended"].clone();
    for server in [server, elsewhere] {
        has_the_outage_of_migration_3(&server, path.as_str().unwrap());
    }
}

#[test]
#[ignore = "needs PostgreSQL in TEST_POSTGRES, and psql"]
fn a_postgres_database_of_migration_3_keeps_its_log_and_result() {
    let folder = Folder::new();
    let address = database(&folder);
    let (url, schema) = address.split_once("?options[search_path]=").unwrap();
    let mut psql = std::process::Command::new("psql");
    psql.args([url, "--quiet", "--set=ON_ERROR_STOP=1", "--file"])
        .arg(stored("migration-3/exercises.sql"));
    assert!(psql.env("PGOPTIONS", format!("-c search_path={schema}")).status().unwrap().success());
    let path = expected("migration-3/paths.json")["ended"].clone();
    has_the_outage_of_migration_3(&Server::new(&folder), path.as_str().unwrap());
}

#[test]
fn an_exercise_that_was_left_running_is_held_until_control_chooses() {
    let database = std::fs::read(stored("migration-3/exercises.sqlite")).unwrap();
    let path = expected("migration-3/paths.json")["running"].as_str().unwrap().to_owned();
    for (action, phase) in [("resume", "running"), ("catch_up", "ended")] {
        let folder = Folder::new().file("out.db", &database);
        let server = Server::new(&folder);
        let clock = server.get(&path, ORGANISER).json(200);
        assert!(clock["phase"] == "held" && clock["at_s"].as_f64() < Some(10.0), "{clock}");
        let control = format!("{}/control", path.trim_start_matches("/api/v1"));
        says(
            &server.get(&control, ORGANISER).text,
            &["The server was away for", "Go on from", "Catch up to"],
        );

        let choose = |action: &str| {
            server.post(&format!("{path}/clock"), ORGANISER, format!(r#"{{"action": "{action}"}}"#))
        };
        choose(action).json(200);
        assert_eq!(server.get(&path, ORGANISER).json(200)["phase"], phase);
        assert!(!server.get(&control, ORGANISER).text.contains("Catch up to"));
        choose("catch_up").json(409);
    }
}
