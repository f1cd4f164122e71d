//! What control does to an exercise in play.

use serde_json::json;

use crate::folder::{Folder, says};
use crate::room::{Room, chain, hides};

#[test]
fn injects_are_skipped_retimed_edited_added_and_repeated_and_stay_so_after_a_restart() {
    let rows = "H+1min,met,First,,\nH+2min,met,Second,,\nH+3min,met,Third,,\nH+4min,met,Fourth,,";
    let mut room = Room::new(chain("", "").injects(rows));
    for direction in [
        json!({"direction": "skip", "inject": "2"}),
        json!({"direction": "retime", "inject": "3", "at": "12:10"}),
        json!({"direction": "edit", "inject": "4", "title": "Changed", "to": ["police"]}),
        json!({"direction": "add", "title": "New", "to": ["region"], "at": "H+5min"}),
        json!({"direction": "jump", "to": "12:06"}),
        json!({"direction": "repeat", "inject": "1"}),
    ] {
        room.direct(direction).json(200);
    }
    room.restart();
    room.jump(1200);
    assert_eq!(
        room.all("inject_sent", &["at_s", "title", "to"]),
        json!([
            [60, "First", ["met"]],
            [240, "Changed", ["police"]],
            [300, "New", ["region"]],
            [360, "First", ["met"]],
            [600, "Third", ["met"]],
        ])
    );
    says(&room.page("control", "control"), &["skipped"]);
}

#[test]
fn a_direction_that_cannot_be_followed_says_why_and_changes_nothing() {
    let room = Room::new(chain("", "").injects("H+1min,met,First,,\nH+9min,met,Second,,"));
    room.jump(120);
    let before = room.log("control");
    for (direction, status, why) in [
        (json!({"direction": "skip", "inject": "1"}), 409, "has been sent"),
        (json!({"direction": "skip", "inject": "9"}), 404, "no inject"),
        (json!({"direction": "retime", "inject": "2", "at": "12:01"}), 422, "between now, 12:02"),
        (json!({"direction": "retime", "inject": "2", "at": "soon"}), 422, "soon"),
        (json!({"direction": "add", "title": " "}), 422, "a title"),
        (json!({"direction": "add", "title": "New", "to": ["army"]}), 404, "army"),
        (json!({"direction": "fail", "target": "main", "sites": ["S1"]}), 422, "no site"),
    ] {
        says(room.direct(direction).json(status)["detail"].as_str().unwrap(), &[why]);
    }
    assert_eq!(room.log("control"), before);
}

#[test]
fn a_broken_channel_sends_once_it_is_restored() {
    let room = Room::new(Folder::new().injects("H+1min,office,Warning,alert.xml,"));
    room.direct(json!({"direction": "fail", "target": "main"})).json(200);
    room.jump(500);
    assert_eq!(room.result()["people"]["alerted"], 0);
    room.direct(json!({"direction": "restore", "target": "main"})).json(200);
    assert_eq!(room.result()["channels"][0]["on_air_s"], 500);
}

#[test]
fn no_duff_stops_the_clock_and_is_on_every_screen_until_it_is_lifted() {
    let room = Room::new(chain("", ""));
    let resume = || room.act("control", "clock", json!({"action": "resume"}));
    resume().json(200);
    room.direct(json!({"direction": "call_emergency", "text": "Fire in the hall"})).json(200);
    let screens = [
        ("control", "control"),
        ("observer", "observer"),
        ("met", "desk"),
        ("met", "composer"),
        ("met", "tracker"),
        ("met", "forms"),
        ("wall", "wall"),
        ("phone", "phone"),
    ];
    for (seat, screen) in screens {
        says(&room.page(seat, screen), &["<dialog", "Fire in the hall", "HOLD"]);
    }
    resume().json(409);
    room.direct(json!({"direction": "lift_emergency"})).json(200);
    hides(&room.page("met", "desk"), &["<dialog"]);
    resume().json(200);
}

#[test]
fn control_plays_an_absent_party_in_its_own_name() {
    let room = Room::new(chain("", ""));
    room.take("region");
    room.jump(700);
    says(&room.page("control", "for/region/desk"), &["Control, as region", "Acknowledge"]);
    room.post("control", "for/region/api/alerts/1/pass", json!({})).json(200);
    let by = json!({"role": "control", "organisation": "region"});
    assert_eq!(room.all("passed", &["at_s", "by"])[1], json!([700, by]));
}

#[test]
fn a_communications_check_shows_who_has_answered() {
    let room = Room::new(chain("", ""));
    let answer = json!({"type": "comms_check_answered", "organisation": "met", "means": "radio"});
    room.take("met");
    room.take("region");
    room.post("met", "records", answer.clone()).json(409);
    room.post("met", "records", json!({"type": "comms_check_called"})).json(403);
    room.post("control", "records", json!({"type": "comms_check_called"})).json(201);
    says(&room.page("met", "desk"), &["We hear you"]);
    room.post("region", "records", answer.clone()).json(403);
    room.post("met", "records", answer).json(201);
    hides(&room.page("met", "desk"), &["We hear you"]);
    says(&room.page("control", "control"), &["answered by radio", "has not answered"]);
}
