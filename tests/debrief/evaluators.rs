//! What evaluators write: ratings, findings and the improvement plan.

use serde_json::json;

use crate::folder::says;
use crate::reading::{END_S, aiming, words};
use crate::room::{Room, hides};

#[test]
fn players_see_the_debrief_once_it_is_over_and_control_has_opened_it() {
    let room = Room::new(aiming());
    let status = |seat, page| room.server.get(&room.path(page), room.exercise.token(seat)).status;
    let open = |seat| room.evaluate(seat, json!({"kind": "debrief_opened"})).status;
    assert_eq!(open("control"), 409);
    room.jump(END_S);
    assert_eq!([open("observer"), open("region")], [403; 2]);
    assert_eq!([status("region", "debrief"), status("wall", "report.html")], [403; 2]);
    assert_eq!(open("control"), 200);
    assert_eq!([status("region", "debrief"), status("wall", "report.html")], [200; 2]);
    assert_eq!(status("phone", "debrief"), 403);

    hides(&room.page("region", "debrief?tab=objectives"), &["Overrule", "Write a finding"]);
    assert_eq!(room.evaluate("region", json!({"kind": "concluded", "text": "Fine"})).status, 403);
}

#[test]
fn an_overrule_needs_a_reason_and_is_kept_beside_the_measured_rating() {
    let room = Room::finished(aiming());
    let overrule = |objective, reason| json!({"kind": "overruled", "objective": objective, "rating": "S", "reason": reason});
    says(&room.evaluate("observer", overrule("air", " ")).text, &["write a reason"]);
    says(&room.evaluate("observer", overrule("ari", "Why")).text, &["no objective", "air"]);
    room.write("observer", overrule("air", "The line was down"));
    says(
        &room.reads("report.html"),
        &["Rated S", "overruled the measured U with S: The line was down."],
    );
    assert_eq!(room.result()["objectives"][0]["rating"], "U");
}

#[test]
fn a_finding_is_edited_with_its_evidence_and_no_edit_undoes_another_unseen() {
    let room = Room::finished(aiming());
    let passed = room.log("control").into_iter().rfind(|own| own["organisation"] == "region");
    let finding = |title, revises| {
        json!({
            "kind": "finding_written", "title": title, "revises": revises, "objective": "air",
            "recommendation": "Staff the desk at night", "evidence": [passed.as_ref().unwrap()["seq"]],
        })
    };
    let first = room.write("observer", finding("Nobody was at the desk", json!(null)));
    let second = room.write("control", finding("One officer had two desks", first.clone()));
    assert_eq!(room.evaluate("observer", finding("A stale edit", first)).status, 409);

    let report = room.reads("report.html");
    says(&report, &["One officer had two desks. 12:16:00 Region", "Staff the desk at night."]);
    hides(&report, &["Nobody was at the desk", "A stale edit"]);
    says(&room.reads("debrief?tab=plan"), &["Staff the desk at night."]);

    room.write("observer", json!({"kind": "withdrawn", "entry": second}));
    hides(&room.reads("report.html"), &["One officer had two desks"]);
}

#[test]
fn the_plan_is_seeded_from_fixes_and_misses_and_kept_up_after_a_restart() {
    let mut room = Room::finished(aiming());
    says(&room.reads("debrief?tab=plan"), &["Owner Region", "Find out why objective 1 was missed"]);
    let action = |status, revises| {
        json!({
            "kind": "action_planned", "source": "fix-region", "action": "Give the desk a deputy",
            "owner": "Head of operations", "priority": "high", "due": "2020-02-03",
            "status": status, "revises": revises,
        })
    };
    let agreed = room.write("control", action("agreed", json!(null)));
    room.restart();
    let row = "Owner Head of operations Priority High Due 3 Feb 2020";
    says(&room.reads("debrief?tab=plan"), &[&format!("{row} Overdue Status Agreed")]);

    room.write("observer", action("done", agreed));
    let plan = room.reads("debrief?tab=plan");
    says(&plan, &[&format!("{row} Status Done")]);
    assert_eq!(plan.matches("Give the desk a deputy").count(), 1);
}

#[test]
fn the_organiser_alone_compares_two_exercises() {
    let room = Room::finished(aiming());
    let other = room.server.begin(&aiming().setting("\"10min\"", "\"20min\""));
    room.server.jump(&other, END_S);
    let page =
        room.path(&format!("debrief?tab=compare&with={}", other.created["id"].as_str().unwrap()));
    assert_eq!(room.server.get(&page, room.exercise.token("control")).status, 403);
    says(
        &words(&room.server.get(&page, crate::server::ORGANISER).text),
        &["A: the other", ", better"],
    );
}
