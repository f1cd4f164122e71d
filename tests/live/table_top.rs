//! A table-top: presenting, answering, and who may read what when.

use serde_json::{Value, json};

use crate::folder::{Folder, says};
use crate::room::{Room, chain, hides};
use crate::server::Reply;

const INJECTS: &str = "id,time,to,kind,title,expected,notes,Preguntas,Discussion time,trigger
1,H+2min,met,,Gauge high,Secret step,Secret note,\"1. Who decides?\n- Who is told?\",10,
2,H+3min,met,expected action,Secret placeholder,,,,,
3,,met,reserve,Spare,,,,,
4,H+20min,police,,Bridge shut,,,,,
5,,met,,Mayor calls,,,,,after 1 + 1min
";

/// The weather service has two links, and so two groups.
fn room() -> Room {
    Room::new(chain("approval = true", "").file("injects.csv", INJECTS))
}

fn present(room: &Room, inject: Option<&str>) -> Reply {
    room.direct(json!({"direction": "present", "inject": inject}))
}

fn direct(room: &Room, direction: &str, inject: &str) -> Reply {
    room.direct(json!({"direction": direction, "inject": inject}))
}

fn answer(room: &Room, seat: &str, inject: &str, answers: &[&str]) -> Reply {
    room.post(seat, "answers", json!({"inject": inject, "answers": answers}))
}

fn seconds_left(room: &Room) -> u32 {
    let wall = room.page("wall", "wall");
    let (_, rest) = wall.split_once("data-left-ms=\"").unwrap();
    rest.split('"').next().unwrap().parse::<u32>().unwrap() / 1000
}

/// All that a seat can get at.
fn known(room: &Room, seat: &str, pages: &[&str]) -> String {
    let pages: String = pages.iter().map(|page| room.page(seat, page)).collect();
    pages + &Value::from(room.log(seat)).to_string()
}

#[test]
fn control_steps_through_the_injects_and_the_clock_waits_at_each() {
    let mut room = room();
    room.exercise = room.server.create(&room.folder);
    for _ in 0..3 {
        present(&room, None).json(200);
    }
    says(&present(&room, None).json(409).to_string(), &["no inject is left"]);
    present(&room, Some("2")).json(422);
    present(&room, Some("9")).json(404);
    present(&room, Some("3")).json(200);
    present(&room, Some("1")).json(200);
    present(&room, None).json(200);

    let steps = [("1", 120), ("5", 180), ("4", 1200), ("3", 1200), ("1", 1200), ("5", 1200)];
    let steps = steps.map(|(inject, at)| (inject.to_owned(), f64::from(at)));
    let presented: Vec<(String, f64)> =
        serde_json::from_value(room.all("presented", &["inject", "at_s"])).unwrap();
    assert_eq!(presented, steps);
    assert_eq!(room.all("inject_sent", &["inject"]), json!([["1"], ["2"], ["5"], ["4"], ["3"]]));
    says(&room.page("police", "desk"), &["TABLE-TOP", "Mayor calls", "What do you do now"]);

    room.direct(json!({"direction": "stop_presenting"})).json(200);
    hides(&room.page("wall", "wall"), &["Mayor calls"]);
    room.direct(json!({"direction": "call_emergency"})).json(200);
    present(&room, Some("1")).json(409);
}

#[test]
fn groups_read_each_others_answers_only_once_they_are_shown_and_never_controls_notes() {
    let room = room();
    answer(&room, "met", "1", &["Early"]).json(409);
    present(&room, None).json(200);
    answer(&room, "met", "1", &["First thought"]).json(200);
    answer(&room, "met", "1", &["The <mayor>", "Schools"]).json(200);
    answer(&room, "Approver", "1", &["", "Hospitals"]).json(200);
    answer(&room, "police", "1", &[" ", ""]).json(422);
    answer(&room, "police", "1", &["One", "Two", "Three"]).json(422);
    answer(&room, "police", "4", &["Another inject"]).json(409);

    let desk = ["desk", "tracker"];
    says(&known(&room, "met", &desk), &["1. Who decides?", "2. Who is told?", "Schools"]);
    hides(&known(&room, "met", &desk), &["Hospitals"]);
    hides(&known(&room, "Approver", &desk), &["Schools"]);
    hides(&known(&room, "police", &desk), &["Schools", "Hospitals"]);
    hides(&known(&room, "wall", &["wall"]), &["Schools", "Hospitals"]);
    hides(&room.page("control", "wall"), &["Schools", "Hospitals", "Secret"]);
    hides(&known(&room, "phone", &["phone"]), &["presented"]);
    says(&room.page("wall", "wall"), &["Weather service (Approver)", "has answered"]);
    for staff in ["control", "observer"] {
        says(
            &room.page(staff, "table-top"),
            &["Schools", "Hospitals", "Secret step", "Secret note"],
        );
    }
    assert_eq!(room.all("responded", &["inject", "organisation"]), json!([["1", "met"]]));

    direct(&room, "show_answers", "1").json(200);
    answer(&room, "police", "1", &["Copied"]).json(409);
    for (seat, page) in [("wall", "wall"), ("police", "desk"), ("Approver", "desk")] {
        says(&room.page(seat, page), &["Schools", "Hospitals", "No answer"]);
        hides(&known(&room, seat, &[page]), &["Secret", "First thought", "<mayor>"]);
    }
    let narrow =
        |question| json!({"direction": "show_answers", "inject": "1", "question": question});
    room.direct(narrow(2)).json(422);
    room.direct(narrow(0)).json(200);
    hides(&room.page("wall", "wall"), &["Schools"]);
}

#[test]
fn the_timer_and_the_answers_outlast_a_restart() {
    let mut room = room();
    present(&room, None).json(200);
    assert!((540..=600).contains(&seconds_left(&room)));
    direct(&room, "more_time", "1").json(200);
    answer(&room, "police", "1", &["Kept"]).json(200);
    let before = seconds_left(&room);
    room.restart();
    assert!((601..=before).contains(&seconds_left(&room)));
    says(&room.page("police", "desk"), &["Kept"]);
    present(&room, None).json(200);
    assert!((240..=300).contains(&seconds_left(&room)));
}

#[test]
fn an_inject_at_the_very_end_is_discussed_before_the_exercise_ends() {
    let room = room();
    let end = room.result()["duration_s"].as_f64().unwrap();
    let at = format!("H+{}min", end / 60.0);
    room.direct(json!({"direction": "retime", "inject": "4", "at": at})).json(200);
    present(&room, Some("4")).json(200);
    answer(&room, "police", "4", &["In time"]).json(200);
}

#[test]
fn lists_that_were_valid_before_these_columns_still_are() {
    let list = |rows: &str| Folder::new().injects("").file("injects.csv", rows);
    let prose = list("time,title,discuss\nH+1min,Rain,with the mayor\n");
    says(&prose.warnings(), &["the usual 5 minutes"]);
    let timed = list("Discussion time,title\nH+7min,Rain\n");
    assert_eq!(timed.run(&[])["injects"][0]["sent_s"].as_f64(), Some(420.0));
}

#[test]
fn the_report_has_the_answers_side_by_side_once_they_may_be_read() {
    let room = room();
    present(&room, None).json(200);
    answer(&room, "met", "1", &["The mayor", "Schools"]).json(200);
    answer(&room, "police", "1", &["The prefect"]).json(200);
    hides(&room.page("control", "report.html"), &["Table-top answers", "The prefect"]);
    room.act("control", "clock", json!({"action": "end"})).json(200);
    let report = room.page("control", "report.html");
    let mut rows = report.split("<tr").filter(|row| row.contains("Who decides?"));
    says(rows.next().unwrap(), &["The mayor", "The prefect"]);
    says(&room.page("control", "report.html?lang=fr"), &["Réponses sur table"]);
    room.page("control", "results.xlsx");
}
