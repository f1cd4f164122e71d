//! Real people with phones.

use serde_json::json;

use crate::folder::{EAST_HALF, Folder, alert, says};
use crate::room::{Room, hides};
use crate::server::Reply;

const PLACES: &str = "name,lat,lon,people,radius_m\nEast,10,20.05,100,300\nWest,10,19.95,100,300\n";

fn drill() -> Room {
    let folder = Folder::new().file("places.csv", PLACES).file("alert.xml", alert("a", EAST_HALF));
    Room::new(folder.injects("H+1min,office,Warning,alert.xml,"))
}

fn check_in(room: &Room, participant: &str, place: usize, step: &str) -> Reply {
    let body = json!({"participant": participant, "place": place, "step": step, "alert": "1"});
    room.act("phone", "check-ins", body)
}

#[test]
fn a_phone_gets_the_alert_only_where_and_when_it_is_on_air() {
    let room = drill();
    check_in(&room, "in", 0, "joined").json(200);
    check_in(&room, "out", 1, "joined").json(200);
    check_in(&room, "lost", 2, "joined").json(422);
    check_in(&room, "in", 0, "seen").json(404);
    hides(&room.page("phone", "phone?participant=in"), &["flooding"]);
    room.jump(120);
    says(&room.page("phone", "phone?participant=in"), &["flooding", "I have seen it"]);
    says(&room.page("phone", "phone?participant=out"), &["No alert has reached you"]);
}

#[test]
fn check_ins_count_once_each_and_apart_from_simulated_people() {
    let room = drill();
    room.jump(120);
    let simulated = room.result()["people"].clone();
    for (participant, step) in [
        ("a", "joined"),
        ("b", "joined"),
        ("c", "seen"),
        ("a", "seen"),
        ("a", "seen"),
        ("a", "done"),
    ] {
        check_in(&room, participant, 0, step).json(200);
    }
    says(&room.page("wall", "wall"), &["3 joined · 2 saw an alert · 1 acted"]);
    says(&room.page("office", "tracker"), &["real participants, counted apart", "East"]);
    assert_eq!(room.result()["people"], simulated);
}
