//! The plan and its checklist.

use serde_json::json;

use crate::folder::{Folder, says};
use crate::server::ORGANISER;
use crate::workshop::{Workshop, attribute};

/// A task's date on the checklist.
fn due(workshop: &Workshop, task: &str) -> String {
    let page = workshop.page("checklist");
    attribute(page.split(&format!("name=\"due.{task}\"")).nth(1).unwrap(), "value").unwrap()
}

#[test]
fn a_plan_is_made_in_forms_and_reaches_the_pack() {
    let workshop = Workshop::example("starter");
    let before = workshop.run();
    let plan = json!({"kind": "table_top", "scope": "Two towns.\nNo rescue.", "safety": "Walk\nKeep doors clear"});
    workshop.change("keys/plan", &plan);
    let sections = [
        ("person", json!({"name": "Clerk", "roles": ["player"], "plays": "town"})),
        ("stakeholder", json!({"name": "Rowing club", "tier": "community"})),
        ("stakeholder", json!({"name": "Ministry", "tier": "national"})),
        ("agenda", json!({"when": "11:00", "name": "Wash-up"})),
        ("agenda", json!({"when": "9:00", "name": "Welcome"})),
        ("budget", json!({"name": "Coffee", "quantity": 30, "price": 2.5})),
    ];
    for (list, form) in sections {
        assert_eq!(workshop.save(&format!("keys/plan.{list}.new"), &form), "keys/plan");
    }
    let note = workshop.page("pack/white-concept-note.html");
    says(&note, &["Table-top", "Two towns.\nNo rescue.", "In all: 75."]);
    assert!(
        note.find("Ministry") < note.find("Rowing club")
            && note.find("Welcome") < note.find("Wash-up")
    );
    says(&workshop.page("pack/white-players-instructions.html"), &["<li>Keep doors clear"]);
    says(&workshop.page("pack/white-certificates.html"), &["Clerk"]);
    assert_eq!(workshop.run(), before);
}

#[test]
fn whoever_knows_the_injects_and_also_plays_is_warned_of() {
    let workshop = Workshop::example("starter");
    workshop.save("keys/plan.person.new", &json!({"name": "Trainer", "roles": ["designer"]}));
    workshop.save(
        "keys/plan.person.new",
        &json!({"name": "Nurse", "roles": ["safety_officer", "player"]}),
    );
    assert!(!workshop.page("keys/plan").contains("also plays"));
    workshop.save(
        "keys/plan.person.new",
        &json!({"name": "trainer", "roles": ["visitor"], "plays": "met"}),
    );
    says(&workshop.beside("keys/plan.person.2", "roles"), &["as designer, and also plays"]);
}

#[test]
fn tasks_are_counted_back_from_the_day_unless_they_were_given_their_own() {
    // It has no organisation yet, and so cannot be played.
    let workshop = Workshop::blank();
    workshop.save("checklist", &json!({"handbook": "ardex", "date": "2028-08-31"}));
    let dates = |tasks: &[&str]| tasks.iter().map(|task| due(&workshop, task)).collect::<Vec<_>>();
    assert_eq!(
        dates(&["aim", "concept", "first-meeting", "main-meeting", "final-meeting", "comms-test"]),
        ["2027-08-31", "2027-10-31", "2027-12-31", "2028-02-29", "2028-05-31", "2028-08-24"]
    );
    let form = json!({
        "status.aim": "done", "owner.aim": "Director", "due.aim": "2027-08-31",
        "status.entry": "under_way", "due.entry": "2028-01-15",
    });
    workshop.save("checklist", &form);
    assert_eq!(
        workshop.save("keys/plan.task.new", &json!({"name": "Order lunch", "due": "2028-08-01"})),
        "checklist"
    );
    workshop.save("checklist", &json!({"date": "2028-09-30"}));
    assert_eq!(dates(&["aim", "entry", "order-lunch"]), ["2027-09-30", "2028-01-15", "2028-08-01"]);

    // What was said of one handbook's task is there again after a look at another.
    workshop.save("checklist", &json!({"handbook": "isps"}));
    assert!(!workshop.page("checklist").contains("due.entry"));
    workshop.save("checklist", &json!({"handbook": "ardex"}));
    assert_eq!(due(&workshop, "entry"), "2028-01-15");
    says(&workshop.page("checklist"), &["value=\"Director\"", "Closed: 1 of 23."]);
    says(
        workshop.refusal("checklist", &json!({"date": "31/02/2028"}))["detail"].as_str().unwrap(),
        &["not a date"],
    );
}

#[test]
fn after_the_start_the_plan_can_be_kept_up_and_nothing_else() {
    let workshop = Workshop::example("starter");
    let api = |route: &str| format!("/api/v1/exercises/{}/{route}", workshop.id);
    for action in [json!({"action": "start"}), json!({"action": "jump", "to_s": 99_999})] {
        workshop.server.post(&api("clock"), ORGANISER, action.to_string()).json(200);
    }
    let result = || workshop.server.get(&api("result"), ORGANISER).json(200);
    let before = result();
    workshop.save("checklist", &json!({"status.report": "done"}));
    workshop.save("keys/plan.person.new", &json!({"name": "Latecomer", "roles": ["player"]}));
    says(&workshop.page("pack/white-certificates.html"), &["Latecomer"]);
    workshop.refusal(
        "keys/plan.person.new",
        &json!({"name": "Nobody", "roles": ["player"], "plays": "moon"}),
    );
    for (page, form) in [
        ("keys/organisation.new", json!({"name": "Late"})),
        ("keys/plan.carried.new", json!({"name": "Late"})),
    ] {
        workshop.send(page, form.to_string()).json(409);
    }
    assert_eq!(result(), before);
    let report =
        || workshop.server.get(&format!("/exercises/{}/report.html", workshop.id), ORGANISER).text;
    assert!(!report().contains("Scope."));
    workshop.change("keys/plan", &json!({"scope": "Two towns"}));
    says(&report(), &["<b>Scope.</b> Two towns."]);
}

#[test]
fn faults_in_a_plan_are_named_with_their_lines_and_mends() {
    let faulty = Folder::new().add(
        r#"[plan]
        handbook = "ipss"
        date = "04/03/2027"
        say_hold = "Stop"
        say_real = "STOP!"
        person = [{ name = "Clerk", roles = ["playr"], plays = "ofice" }]
        budget = [{ name = "Room", price = -3 }]
        task = [{ id = "budgte" }]"#,
    );
    says(
        &faulty.errors(),
        &[
            "line 28",
            "\"isps\"",
            "\"04/03/2027\" is not a date",
            "stands for two things",
            "\"player\"",
            "\"office\"",
            "-3 is out of range",
            "did you mean \"budget\"?",
        ],
    );
}
