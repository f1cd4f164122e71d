//! What each seat may do and know.

use serde_json::json;

use crate::folder::says;
use crate::organisations::{chain, times};
use crate::server::{ORGANISER, Server};

#[test]
fn the_organiser_can_ask_for_the_seats_again() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    let again = server.get(&format!("{}/seats", exercise.path), ORGANISER).json(200);
    assert_eq!(again["seats"], exercise.created["seats"]);
}

#[test]
fn a_held_seat_never_acts_by_itself() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    let result = || server.read(&exercise, "control", "result").json(200);
    server.act(&exercise, "region", "organisations/region/take", "").json(200);
    server.act(&exercise, "region", "alerts/1/pass", "").json(404);
    server.jump(&exercise, 1000);
    assert_eq!(times(&result(), "region"), json!([180, null, null]));

    server.act(&exercise, "region", "alerts/1/acknowledge", "").json(200);
    server.jump(&exercise, 1100);
    server.act(&exercise, "region", "alerts/1/release", "").json(422);
    server.act(&exercise, "region", "alerts/1/pass", r#"{"to": ["police"]}"#).json(422);
    server.act(&exercise, "region", "alerts/1/pass", "").json(200);
    assert_eq!(server.act(&exercise, "region", "alerts/1/pass", "").json(200)["events"], json!([]));
    server
        .act(&exercise, "region", "organisations/region/early-actions/schools/done", "")
        .json(200);
    let result = result();
    assert_eq!(times(&result, "region"), json!([180, 1000, 1100]));
    assert_eq!(result["channels"][0]["on_air_s"], 1100);
    let actions = &result["organisations"][2]["early_actions"];
    assert_eq!(json!([actions[0]["status"], actions[1]["status"]]), json!(["late", "overdue"]));
}

#[test]
fn a_seat_handed_back_does_what_is_overdue_at_once() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    server.jump(&exercise, 400);
    server.act(&exercise, "control", "organisations/region/take", "").json(200);
    server.jump(&exercise, 900);
    server.act(&exercise, "region", "organisations/region/hand-back", "").json(200);
    assert_eq!(
        times(&server.read(&exercise, "control", "result").json(200), "region"),
        json!([180, 210, 900])
    );
}

#[test]
fn a_player_knows_only_what_its_organisation_could() {
    let folder = chain().injects(
        "H+1min,met,Gauge high,alert.xml,\nH+2min,police,Road shut,,\nH+50min,,Press call,,",
    );
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    server.jump(&exercise, 150);
    server.act(&exercise, "control", "log", r#"{"text": "For staff"}"#).json(201);
    server.act(&exercise, "police", "log", r#"{"text": "Our note"}"#).json(201);
    let known = server.read(&exercise, "police", "events").text;
    says(&known, &["Road shut", "Our note"]);
    for secret in ["Gauge high", "Press call", "For staff", "river", "Alert"] {
        assert!(!known.contains(secret), "{secret}");
    }
    server.read(&exercise, "police", "alerts/1").json(404);
    says(&server.read(&exercise, "met", "alerts/1").text, &["river"]);
    says(
        &server.read(&exercise, "observer", "events").text,
        &["Gauge high", "For staff", "Our note"],
    );
}
