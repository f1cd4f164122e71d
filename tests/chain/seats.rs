//! What each seat may do and know.

use serde_json::json;

use crate::folder::says;
use crate::organisations::{chain, times};
use crate::server::{ORGANISER, Server};

#[test]
fn each_route_is_for_its_own_seats() {
    let folder = chain();
    let server = Server::new(&folder);
    let (exercise, other) = (server.begin(&folder), server.create(&folder));
    let events = format!("{}/events", exercise.path);
    server.get(&events, "").json(401);
    server.get(&events, "guess").json(401);
    server.get(&events, other.token("control")).json(403);
    server.post("/api/v1/exercises", exercise.token("control"), folder.zip("")).json(403);
    for seat in ["met", "wall"] {
        server.read(&exercise, seat, "result").json(403);
        server.read(&exercise, seat, "seats").json(403);
        for page in ["backdrop", "report.html"] {
            server
                .get(
                    &format!("{}/{page}", exercise.path.replace("/api/v1", "")),
                    exercise.token(seat),
                )
                .json(403);
        }
    }
    for (seat, route) in [
        ("met", "clock"),
        ("observer", "clock"),
        ("observer", "alerts"),
        ("control", "alerts/1/pass"),
        ("met", "organisations/region/take"),
        ("wall", "log"),
    ] {
        server.act(&exercise, seat, route, "").json(403);
    }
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
    let page = exercise.path.replace("/api/v1", "") + "/view";
    for known in
        [server.read(&exercise, "police", "events"), server.get(&page, exercise.token("police"))]
    {
        says(&known.text, &["Road shut", "Our note"]);
        for secret in ["Gauge high", "Press call", "For staff", "river", "Alert"] {
            assert!(!known.text.contains(secret), "{secret}");
        }
    }
    server.read(&exercise, "police", "alerts/1").json(404);
    says(&server.read(&exercise, "met", "alerts/1").text, &["river"]);
    says(
        &server.read(&exercise, "observer", "events").text,
        &["Gauge high", "For staff", "Our note"],
    );
}

#[test]
fn a_players_page_offers_each_step_that_is_left_and_no_other() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    let offered = || {
        let view = server
            .get(&(exercise.path.replace("/api/v1", "") + "/view"), exercise.token("region"))
            .json(200);
        let buttons = view["panels"]["to-do"].as_str().unwrap().split("data-route=\"").skip(1);
        buttons.map(|rest| rest.split('"').next().unwrap().to_owned()).collect::<Vec<_>>()
    };
    server.act(&exercise, "region", &offered()[0], "{}").json(200);
    server.jump(&exercise, 600);
    let steps = offered();
    assert_eq!(steps.len(), 5, "{steps:?}");
    steps[1..]
        .iter()
        .for_each(|route| drop(server.act(&exercise, "region", route, "{}").json(200)));
    assert_eq!(offered(), ["organisations/region/hand-back"]);
    assert_eq!(
        times(&server.read(&exercise, "control", "result").json(200), "region"),
        json!([180, 600, 600])
    );
}
