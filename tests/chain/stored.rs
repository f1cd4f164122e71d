//! What users stored with a release opens whole in every later one. The files under
//! `fixtures/stored` are never changed: a new format gets a folder of its own.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::folder::{Folder, json, program};
use crate::server::{ORGANISER, Server};

fn stored(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/stored/format-1").join(name)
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
    let result = json(&program().args(["run", "--json"]).arg(stored("scenario")).output().unwrap());
    holds_all_of(&result, &expected("run.json"), "result");
}

#[test]
fn a_database_of_format_1_has_the_same_log_and_result_and_plays_on() {
    let folder = Folder::new().file("out.db", std::fs::read(stored("exercises.sqlite")).unwrap());
    let server = Server::new(&folder);
    let listed = server.get("/api/v1/exercises", ORGANISER).json(200);
    let path = format!("/api/v1/exercises/{}", listed["exercises"][0]["id"].as_str().unwrap());
    let seats = server.get(&format!("{path}/seats"), ORGANISER).json(200);
    let control = seats["seats"][0]["token"].as_str().unwrap();
    for route in ["events", "result"] {
        holds_all_of(
            &server.get(&format!("{path}/{route}"), control).json(200),
            &expected(&format!("{route}.json")),
            route,
        );
    }
    server
        .post(&format!("{path}/clock"), control, r#"{"action": "jump", "to_s": 99999}"#)
        .json(200);
    assert_eq!(server.get(&path, control).json(200)["phase"], "ended");
}
