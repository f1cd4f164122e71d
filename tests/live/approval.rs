//! A second person's approval, and the deputy.

use serde_json::json;

use crate::folder::{WHOLE_TOWN, alert, says};
use crate::room::{Room, chain, hides};
use crate::server::Reply;

fn submitted() -> Room {
    let room =
        Room::new(chain("approval = true\ndeputy = 'police'", "").injects("H+50min,,Over,,"));
    room.take("met");
    room.jump(100);
    room.server.act(&room.exercise, "met", "alerts", alert("own", WHOLE_TOWN)).json(201);
    room.jump(250);
    room
}

fn judge(room: &Room, seat: &str, verdict: &str, reason: &str) -> Reply {
    room.act(seat, &format!("submissions/1/{verdict}"), json!({"reason": reason}))
}

#[test]
fn an_alert_is_issued_when_a_second_person_approves_and_not_before() {
    for approver in ["Approver", "police", "control"] {
        let room = submitted();
        judge(&room, "met", "approve", "").json(403);
        judge(&room, "region", "approve", "").json(404);
        hides(&room.page("region", "desk"), &["flooding"]);
        assert_eq!(room.all("issued", &["at_s"]), json!([]));

        judge(&room, approver, "approve", "").json(200);
        judge(&room, approver, "approve", "").json(409);
        assert_eq!(room.all("issued", &["at_s", "organisation"]), json!([[250, "met"]]));
        says(&room.page("region", "desk"), &["The river is flooding"]);
    }
}

#[test]
fn an_alert_that_is_sent_back_is_never_issued_and_its_author_reads_why() {
    let room = submitted();
    judge(&room, "Approver", "send-back", " ").json(422);
    judge(&room, "Approver", "send-back", "Too <wide>").json(200);
    judge(&room, "police", "approve", "").json(409);
    says(&room.page("met", "desk"), &["Too &#60;wide&#62;", "Mend it"]);
    assert_eq!(room.all("issued", &["at_s"]), json!([]));
}

#[test]
fn an_unanswered_alert_goes_to_the_deputy_who_takes_the_absent_desks_steps() {
    let room = Room::new(chain("", "deputy = 'police'\nescalate_after = '4min'"));
    room.take("region");
    room.jump(1000);
    // The region has it at 3 min, and the police take 1 min.
    assert_eq!(room.all("escalated", &["at_s", "to"]), json!([[420, "police"]]));
    assert_eq!(room.result()["channels"][0]["on_air_s"], 480);
    says(&room.page("region", "desk"), &["police has been asked to stand in"]);
}

#[test]
fn an_acknowledged_alert_does_not_escalate() {
    let room = Room::new(chain("", "deputy = 'police'\nescalate_after = '4min'"));
    room.take("region");
    room.jump(419);
    room.act("region", "alerts/1/acknowledge", json!({})).json(200);
    room.jump(1000);
    assert_eq!(room.all("escalated", &["at_s"]), json!([]));
}
