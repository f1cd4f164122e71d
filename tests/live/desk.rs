//! What players and observers see and write.

use regex_lite::Regex;
use serde_json::json;

use crate::folder::{SOUTH_HALF, says};
use crate::room::{Room, chain, client, hides};
use crate::server::until;

const EARLY_ACTION: &str = "[[organisation.early_action]]
    id = 'schools'
    level = 'orange'
    action = 'Close the schools'
    within = '10min'";

#[test]
fn a_desk_offers_each_step_that_is_left_and_no_other() {
    let room = Room::new(chain("", EARLY_ACTION));
    let step = Regex::new(r#"data-post="api/((?:alerts|organisations)/[^"]+)""#).unwrap();
    let offered = || -> Vec<String> {
        step.captures_iter(&room.page("region", "desk")).map(|own| own[1].to_owned()).collect()
    };
    assert_eq!(offered(), ["organisations/region/take"]);
    room.take("region");
    room.jump(600);
    let steps = [
        "alerts/1/acknowledge",
        "alerts/1/pass",
        "organisations/region/early-actions/schools/done",
    ];
    assert_eq!(offered()[..3], steps);
    for route in steps {
        room.act("region", route, json!({})).json(200);
    }
    assert_eq!(offered(), ["organisations/region/hand-back"]);
    assert_eq!(room.result()["channels"][0]["on_air_s"], 600);
}

#[test]
fn no_screen_tells_a_player_what_its_organisation_could_not_know() {
    let rows = "H+1min,met,Gauge high,alert.xml,\nH+2min,police,Road shut,,\nH+50min,,Press call,,";
    let room = Room::new(chain("", "").injects(rows).hazard(&[(SOUTH_HALF, "H+30min")]));
    room.jump(150);
    for (seat, entry) in [
        ("control", json!({"type": "staff_noted", "text": "For staff"})),
        ("met", json!({"type": "message_sent", "to": ["region"], "text": "Between us"})),
        ("met", json!({"type": "decided", "basis": "judgement", "text": "Our own mind"})),
        ("observer", json!({"type": "observed", "note": "They dither"})),
    ] {
        room.post(seat, "records", entry).json(201);
    }
    let secrets = [
        "Gauge high",
        "Press call",
        "For staff",
        "Between us",
        "Our own mind",
        "dither",
        "river is flooding",
    ];
    let of_the_police = ["desk", "tracker", "tracker?organisation=met&alert=1", "api/events"];
    for page in of_the_police.into_iter().chain(["tracker/map", "backdrop", "composer"]) {
        hides(&room.page("police", page), &secrets);
    }
    for (seat, page) in [("wall", "wall"), ("control", "wall"), ("phone", "phone")] {
        hides(&room.page(seat, page), &[&secrets[..], &["Road shut"]].concat());
    }
    says(&room.page("police", "desk"), &["Road shut"]);
    says(&room.page("region", "desk"), &["Between us"]);
    says(&room.page("observer", "tracker"), &["For staff", "Our own mind", "dither"]);

    room.jump(2000);
    says(&room.page("control", "tracker/map"), &["hazard", "people_per_point"]);
    for (seat, map) in [("office", "tracker/map"), ("office", "backdrop"), ("control", "wall/map")]
    {
        hides(&room.page(seat, map), &["hazard", "people_per_point"]);
    }
}

#[test]
fn a_slow_simulation_follows_a_running_clock_and_is_exact_once_it_is_held() {
    let mut room = Room::new(chain("", "").edit("places.csv", "20000", "300000"));
    let table = Regex::new(r#"(?s)<table class="funnel">.*?</table>"#).unwrap();
    let funnel =
        |room: &Room| table.find(&room.page("control", "tracker")).unwrap().as_str().to_owned();
    room.act("control", "clock", json!({"action": "resume"})).json(200);
    let at_first = funnel(&room);
    room.jump(200);
    let later = until(|| Some(funnel(&room)).filter(|own| *own != at_first));

    room.jump(1500);
    room.act("control", "clock", json!({"action": "hold"})).json(200);
    let held = funnel(&room);
    room.restart();
    assert_eq!(held, funnel(&room));
    assert_ne!(held, later);
}

#[test]
fn a_desk_that_refreshes_itself_is_sent_every_live_part() {
    let room = Room::new(chain("", ""));
    room.take("met");
    room.jump(90);
    let request = client().get(room.server.origin.clone() + &room.path("desk"));
    let request = request.header("Warnchain-Refresh", "1").bearer_auth(room.exercise.token("met"));
    let (part, whole) = (request.send().unwrap().text().unwrap(), room.page("met", "desk"));
    assert_eq!(part.matches("data-live").count(), whole.matches("data-live").count());
    says(&part, &["Gauge high"]);
    assert!(part.len() < whole.len());
}

#[test]
fn the_tracker_puts_the_overdue_first_for_those_who_wait_on_them() {
    let room = Room::new(chain("", ""));
    room.take("region");
    room.jump(900);
    for seat in ["control", "met"] {
        says(&room.page(seat, "tracker"), &["<h2>Overdue", "10 min", "Acknowledge Alert 1"]);
    }
    hides(&room.page("police", "tracker"), &["Overdue"]);
}

#[test]
fn what_people_write_stays_text_on_every_screen() {
    let text = "<img src=x onerror=alert(1)>";
    let room = Room::new(chain("", ""));
    room.take("met");
    room.direct(json!({"direction": "add", "title": text, "text": text, "from": text})).json(200);
    for entry in [
        json!({"type": "message_sent", "to": ["region"], "text": text}),
        json!({"type": "situation_reported", "to": ["region"], "situation": text, "needs": text}),
        json!({"type": "decided", "basis": "procedure", "text": text, "reference": text}),
        json!({"type": "call_logged", "with": text, "means": text, "text": text}),
    ] {
        room.post("met", "records", entry).json(201);
    }
    let screens = [("met", "desk"), ("region", "desk"), ("wall", "wall"), ("control", "control")];
    for (seat, screen) in screens.into_iter().chain([("control", "tracker?organisation=met")]) {
        let page = room.page(seat, screen);
        says(&page, &["&#60;img src=x"]);
        hides(&page, &["<img src=x"]);
    }
}

#[test]
fn nobody_writes_the_simulations_own_events() {
    let room = Room::new(chain("", ""));
    for entry in [json!({"type": "ended"}), json!({"type": "seat_taken", "organisation": "met"})] {
        room.post("control", "records", entry).json(422);
    }
}

#[test]
fn an_observers_stamp_is_the_record_where_players_work_on_paper() {
    let room = Room::new(chain("", EARLY_ACTION));
    room.take("region");
    room.jump(400);
    let expected = json!({"of": "early_action", "organisation": "region", "action": "schools"});
    let stamp = json!({"type": "observed", "expected": expected, "done": true, "rating": "S"});
    room.post("region", "records", stamp.clone()).json(403);
    room.post("observer", "records", stamp).json(201);
    assert_eq!(room.result()["organisations"][2]["early_actions"][0]["done_s"], 400);
    says(&room.page("observer", "observer"), &["Seen<time>12:06:40"]);
}

#[test]
fn an_entry_that_waited_for_a_connection_counts_once_with_the_time_it_was_made() {
    let room = Room::new(chain("", ""));
    room.jump(900);
    let note = json!({"type": "observed", "note": "Made before the start"}).to_string();
    for age_ms in [3_600_000, 3_605_000] {
        let sent = room.kept("observer", "records", "one", age_ms).body(note.clone()).send();
        assert_eq!(sent.unwrap().status(), 201);
    }
    assert_eq!(room.all("observed", &["made_at_s", "at_s"]), json!([[0, 900]]));
}

#[test]
fn with_no_public_the_tracker_times_each_receipt_against_the_objective() {
    let aim =
        "[[objective]]\nid = \"confirm\"\nmeasure = \"time_to_acknowledge\"\ntarget = \"10min\"\n";
    let folder = chain("", "").edit("scenario.toml", "[population]\nfile = \"places.csv\"", "");
    let room = Room::new(folder.add(aim));
    room.take("region");
    room.jump(600);
    says(&room.page("control", "tracker"), &["Time to acknowledge each alert", "no answer yet"]);
    room.jump(900);
    says(&room.page("met", "tracker"), &["2 min overdue"]);
    hides(&room.page("police", "tracker"), &["overdue</span>", "organisation=region"]);
    room.act("region", "alerts/1/acknowledge", json!({})).json(200);
    says(&room.page("control", "tracker"), &["12 min, late"]);
}
