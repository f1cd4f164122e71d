//! The routes: creating, the clock, issuing, the feed.

use serde_json::{Value, json};

use crate::folder::{
    EAST_HALF, Folder, SOUTH_HALF, WHOLE_TOWN, alert, follow_up, follows_schema, is_share, says,
};
use crate::organisations::chain;
use crate::server::{ORGANISER, Server};

/// Each move of the clock is an event too, which shifts the numbers of the events that scores cite.
fn count_citations(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(count_citations),
        Value::Object(keys) => {
            keys.entry("events").and_modify(|cited| *cited = json!(cited.as_array().map(Vec::len)));
            keys.values_mut().for_each(count_citations);
        }
        _ => {}
    }
}

#[test]
fn an_exercise_that_nobody_plays_is_the_unattended_run() {
    let folder = chain().hazard(&[(SOUTH_HALF, "H+30min")]).edit(
        "scenario.toml",
        "\"5min\"",
        "{ mean = \"5min\" }",
    );
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    [100, 700, 9999].into_iter().for_each(|to_s| server.jump(&exercise, to_s));
    let (mut live, mut unattended) =
        (server.read(&exercise, "observer", "result").json(200), folder.run(&[]));
    assert_ne!(
        live["alerts"][0]["identifier"].take(),
        unattended["alerts"][0]["identifier"].take()
    );
    for key in ["organisations", "injects"] {
        assert_eq!(live[key], unattended[key]);
    }
    [&mut live, &mut unattended].into_iter().for_each(count_citations);
    assert_eq!(live, unattended);
    for entry in server.read(&exercise, "control", "events").json(200)["events"].as_array().unwrap()
    {
        follows_schema("event", entry);
    }
}

#[test]
fn the_result_is_that_at_the_clocks_time() {
    let folder = Folder::new().hazard(&[(SOUTH_HALF, "H+30min")]).edit(
        "scenario.toml",
        "action_takes = \"0s\"",
        "action_takes = \"10min\"",
    );
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    for (to_s, share) in [(599, 0.0), (600, 0.5)] {
        server.jump(&exercise, to_s);
        let result = server.read(&exercise, "control", "result").json(200);
        is_share(&result["at_risk"]["protected"], share);
        assert_eq!(result["timeline"].as_array().unwrap().len() as u32, to_s / 60 + 1);
    }
}

#[test]
fn the_clock_runs_by_itself_to_the_end() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.create(&folder);
    for action in [json!({"action": "speed", "factor": 100_000}), json!({"action": "start"})] {
        server.act(&exercise, "control", "clock", action.to_string()).json(200);
    }
    std::thread::sleep(std::time::Duration::from_millis(50));
    let status = server.get(&exercise.path, exercise.token("wall")).json(200);
    assert_eq!(json!([status["phase"], status["at_s"]]), json!(["ended", 3600]));
}

#[test]
fn the_clock_refuses_what_makes_no_sense() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.create(&folder);
    for (body, status) in [
        (r#"{"action": "hold"}"#, 409),
        (r#"{"action": "start"}"#, 200),
        (r#"{"action": "start"}"#, 409),
        (r#"{"action": "speed", "factor": -1}"#, 422),
        (r#"{"action": "jump", "to_s": 600}"#, 200),
        (r#"{"action": "jump", "to_s": 60}"#, 422),
        (r#"{"action": "rewind"}"#, 422),
        ("start", 400),
        (r#"{"action": "abort"}"#, 200),
        (r#"{"action": "resume"}"#, 409),
    ] {
        server.act(&exercise, "control", "clock", body).json(status);
    }
}

#[test]
fn a_players_alert_is_issued_as_a_marked_copy_and_can_be_cancelled() {
    let folder = Folder::new().kind("sms").add("rate = \"500/min\"").injects("H,,Begin,,");
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    let issued = server.act(&exercise, "office", "alerts", alert("mine", WHOLE_TOWN)).json(201);
    server.jump(&exercise, 600);
    server
        .act(&exercise, "office", "alerts", follow_up("Cancel", "c", "other", WHOLE_TOWN))
        .json(422);
    server
        .act(&exercise, "office", "alerts", follow_up("Cancel", "c", "mine", WHOLE_TOWN))
        .json(201);
    server.jump(&exercise, 3600);
    is_share(&server.read(&exercise, "control", "result").json(200)["people"]["alerted"], 0.25);

    let identifier = issued["identifier"].as_str().unwrap();
    let (feed, own) = (
        server.read(&exercise, "wall", "feed.xml"),
        server.read(&exercise, "wall", &format!("alerts/{identifier}")),
    );
    for exit in [&feed.text, &own.text, &server.read(&exercise, "control", "events").text] {
        says(exit, &["<status>Exercise<", "EXERCISE: The river is flooding"]);
        assert!(!exit.contains("Actual"));
    }
    let folder = folder.file("feed.xml", &feed.text);
    let checked = crate::folder::json(&folder.call(&["cap", "check", "feed.xml", "--json"]));
    assert_eq!(checked["files"][0]["alerts"].as_array().unwrap().len(), 2);
}

#[test]
fn a_faulty_alert_or_scenario_is_refused_with_its_findings() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    for faulty in
        [alert("a", EAST_HALF).replace("Severe", "Huge"), alert("a", ""), "not XML".to_owned()]
    {
        assert!(
            server.act(&exercise, "met", "alerts", faulty).json(422)["findings"][0]["line"]
                .is_u64()
        );
    }
    let broken = chain().edit("injects.csv", "met", "mett").zip("");
    assert_eq!(
        server.post("/api/v1/exercises", ORGANISER, broken).json(422)["findings"][0]["file"],
        "injects.csv"
    );
    server.post("/api/v1/exercises", ORGANISER, "not a zip").json(422);
    assert_eq!(
        server.get("/api/v1/exercises", ORGANISER).json(200)["exercises"].as_array().unwrap().len(),
        1
    );
}

#[test]
fn an_uploaded_scenario_reads_nothing_outside_its_zip() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let outside = folder.path().join("places.csv").display().to_string().replace('\\', "/");
    let zip = Folder::new().edit("scenario.toml", "places.csv", &outside).zip("");
    says(&server.post("/api/v1/exercises", ORGANISER, zip).text, &["there is no file"]);
}

#[test]
fn events_come_in_pages() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    server.jump(&exercise, 3600);
    let mut paged: Vec<Value> = Vec::new();
    loop {
        let after = paged.last().map_or(json!(0), |last| last["seq"].clone());
        let page =
            server.read(&exercise, "region", &format!("events?after={after}&limit=4")).json(200);
        match page["events"].as_array().unwrap().as_slice() {
            [] => break,
            more => paged.extend_from_slice(more),
        }
    }
    assert!(paged.len() > 8);
    assert_eq!(json!(paged), server.read(&exercise, "region", "events").json(200)["events"]);
}

#[test]
fn every_refusal_is_a_problem_document_and_every_route_is_documented() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    server.get("/api/v1/nothing", ORGANISER).json(404);
    server.get("/api/v1/exercises/none/events", ORGANISER).json(404);
    server.post("/healthz", "", "").json(405);
    server.post("/api/v1/exercises?seed=x", ORGANISER, "").json(400);
    let stored =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/schemas/openapi.json"))
            .unwrap();
    assert_eq!(
        server.get("/api/openapi.json", "").json(200),
        serde_json::from_str::<Value>(&stored).unwrap()
    );
    for reference in stored.split("#/components/schemas/").skip(1) {
        says(&stored, &[&format!("\n      \"{}\": {{", reference.split('"').next().unwrap())]);
    }
}

#[test]
fn anyone_may_check_an_alert_and_gets_what_the_command_prints() {
    let faulty = alert("a b", WHOLE_TOWN);
    let folder = Folder::new().file("request", &faulty);
    let server = Server::new(&folder);
    let printed = folder.call(&["cap", "check", "request", "--profile", "ipaws", "--json"]).stdout;
    let checked = server.post("/api/v1/cap/check?profile=ipaws", "", faulty).json(200);
    assert_eq!(checked, serde_json::from_slice::<Value>(&printed).unwrap());
    follows_schema("cap-check", &checked);
    says(&server.post("/api/v1/cap/check?profile=ipaw", "", "").json(422).to_string(), &["ipaws"]);
}
