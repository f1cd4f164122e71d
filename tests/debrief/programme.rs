//! The record book, what is due, and actions from one exercise to the next.

use std::fs;

use regex_lite::Regex;
use serde_json::{Value, json};

use crate::export::{import, rewritten};
use crate::folder::{Folder, says};
use crate::reading::{END_S, aiming, organiser_gets, unzipped, words};
use crate::room::{Room, hides};
use crate::server::{ORGANISER, Server, database};

fn page(server: &Server, path: &str) -> String {
    let reply = server.get(path, ORGANISER);
    assert_eq!(reply.status, 200, "{}", reply.text);
    words(&reply.text)
}

fn post(server: &Server, path: &str, body: Value) -> Value {
    server.post(path, ORGANISER, body.to_string()).json(200)
}

/// An export of an exercise that was held on that day.
fn held(day: &str, plan: &str) -> Vec<u8> {
    let file = Room::finished(aiming().add(&format!("[plan]\n{plan}"))).export();
    let when = Regex::new(r#""recorded_at":"[^"]*""#).unwrap();
    let moved = format!(r#""recorded_at":"{day}T10:00:00Z""#);
    rewritten(&file, "log.jsonl", |log| when.replace_all(log, &moved).into())
}

#[test]
fn the_next_is_due_by_the_rule_of_the_handbook_or_by_ones_own() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    says(&page(&server, "/programme"), &["No exercise is on record yet", "assumes"]);
    import(&server, &held("2020-11-30", "handbook = \"isps\"\nkind = \"drill\""));
    says(
        &page(&server, "/programme"),
        &["A drill was due by 28 February 2021", "No exercise is on record"],
    );

    // Eighteen months come first after a February, and the end of the next year after an October.
    import(&server, &held("2020-02-10", "kind = \"field\""));
    says(&page(&server, "/programme"), &["An exercise was due by 10 August 2021"]);
    let latest = import(&server, &held("2021-10-05", "kind = \"table-top\""));
    says(&page(&server, "/programme"), &["An exercise was due by 31 December 2022", "after ISPS"]);

    post(&server, "/programme", json!({"rule": "sarex", "months": 12}));
    says(&page(&server, "/programme"), &["5 October 2023"]);
    post(&server, "/programme", json!({"months": 7}));
    says(&page(&server, "/programme"), &["5 May 2022", "every 7 months"]);
    post(&server, "/programme", json!({"leave-out": latest}));
    says(&page(&server, "/programme"), &["30 June 2021"]);
    for months in [json!(0), json!(1.5), json!("soon")] {
        server.post("/programme", ORGANISER, json!({ "months": months }).to_string()).json(422);
    }

    let done = folder.call(&["programme", "--database", &database(&folder), "--out", "out"]);
    says(
        &String::from_utf8(done.stdout).unwrap(),
        &["30 June 2021", "10 Feb 2020", "Faults that came back"],
    );
    for file in ["record-book.docx", "record-book.xlsx"] {
        let served = organiser_gets(&server, &format!("/programme/{file}"));
        for bytes in [served, fs::read(folder.out(file)).unwrap()] {
            says(
                &words(&unzipped(&bytes, ".xml")),
                &["Drill", "Field", "Be on air within 5 minutes"],
            );
        }
    }
}

#[test]
fn an_aborted_exercise_is_on_record_and_does_not_count() {
    let room = Room::new(aiming());
    hides(&page(&room.server, "/programme"), &["Drill"]);
    room.act("control", "clock", json!({"action": "abort"})).json(200);
    says(&page(&room.server, "/programme"), &["Drill", "Aborted", "No exercise is on record yet"]);
}

#[test]
fn open_actions_go_into_the_next_exercise_whose_report_says_which_faults_came_back() {
    let room = Room::finished(aiming().add(
        r#"
        [[objective]]
        id = "receipt"
        text = "Acknowledge within 10 seconds"
        measure = "time_to_acknowledge"
        target = "10s"

        [plan]
        task = [{ id = "aim", owner = "Trainer", status = "done" }]
        "#,
    ));
    let action = |text, status| json!({"kind": "action_planned", "action": text, "status": status});
    room.write("control", action("Buy a radio", "done"));
    room.write("control", action("Name a deputy", "under_way"));
    let server = &room.server;
    let html = server.get("/programme", ORGANISER).text;
    hides(&html, &["Buy a radio"]);
    let ids = Regex::new(r#"name="actions\[\]" value="([^"]*)""#).unwrap();
    let open: Vec<&str> =
        ids.captures_iter(&html).map(|own| own.get(1).unwrap().as_str()).collect();
    let next = post(
        server,
        "/programme/next",
        json!({"actions": open, "into": format!("copy:{}", room.id())}),
    );
    let setup = next["go"].as_str().unwrap().strip_suffix("/checklist").unwrap();
    let id = setup.strip_prefix("/setup/").unwrap();

    // Carrying them again adds none.
    post(server, "/programme/next", json!({"actions": open, "into": format!("plan:{id}")}));
    let settings = server.get(&format!("{setup}/download?name=scenario.toml"), ORGANISER).text;
    assert_eq!(settings.matches("[[plan.carried]]").count(), open.len());
    says(&settings, &["owner = \"Trainer\"", "priority = \"high\"", "indicator = "]);
    hides(&settings, &["\"done\""]);

    // Acknowledging is mended, and the time to air is not.
    let mended = settings
        .replace("acknowledge = \"30s\"", "acknowledge = \"5s\"")
        .replace("id = \"met\"", "id = \"met\"\nacknowledge = \"5s\"")
        .replace("id = \"office\"", "id = \"office\"\nacknowledge = \"5s\"");
    server.post(&format!("{setup}/files?name=scenario.toml"), ORGANISER, mended).json(200);
    for action in [json!({"action": "start"}), json!({"action": "jump", "to_s": END_S})] {
        post(server, &format!("/api/v1/exercises/{id}/clock"), action);
    }
    let report = server.get(&format!("/exercises/{id}/report.html"), ORGANISER).text;
    let carried =
        report.split("<h3>Actions carried over").nth(1).unwrap().split("</table>").next().unwrap();
    let row = |about: &str| carried.split("<tr>").find(|row| row.contains(about)).unwrap();
    says(row("Be on air"), &["Came back"]);
    says(row("Acknowledge within"), &["Did not come back"]);
    says(row("Name a deputy"), &["Under way", "Not tested"]);

    let count = |text: &str| server.get("/programme", ORGANISER).text.matches(text).count();
    assert_eq!([count("name=\"actions[]\""), count("Name a deputy")], [open.len(), 1]);
    let programme = page(server, "/programme");
    let recurring = programme
        .split("Faults that came back")
        .nth(1)
        .unwrap()
        .split("Open improvement")
        .next()
        .unwrap();
    says(recurring, &["Be on air within 5 minutes 2"]);
    hides(recurring, &["Acknowledge within"]);

    let source = format!("carried-{}", open.last().unwrap());
    let closed = json!({"kind": "action_planned", "source": source, "action": "Name a deputy", "status": "done"});
    post(server, &format!("/exercises/{id}/evaluations"), closed);
    assert_eq!(count("Name a deputy"), 0);
}
