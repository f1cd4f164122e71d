//! The chain of organisations, and their early actions.

use serde_json::{Value, json};

use crate::folder::{Folder, WHOLE_TOWN, alert, follow_up};

/// The met service tells the region and the police, who both tell the office.
pub fn chain() -> Folder {
    Folder::new().injects("H+1min,met,Gauge high,alert.xml,").add(
        r#"
        [[organisation]]
        id = "met"
        name = "Weather service"
        delay = "2min"
        tells = ["region", "police"]

        [[organisation]]
        id = "region"
        acknowledge = "30s"
        delay = "5min"
        tells = ["office", "met"]

        [[organisation.early_action]]
        id = "schools"
        level = "orange"
        action = "Close the schools"
        within = "10min"
        takes = "7min"

        [[organisation.early_action]]
        level = "yellow"
        action = "Call the duty officer"
        within = "10min"

        [[organisation.early_action]]
        level = "red"
        action = "Evacuate"
        within = "10min"

        [[organisation]]
        id = "police"
        delay = "30min"
        tells = ["office"]
        "#,
    )
}

pub fn times(result: &Value, id: &str) -> Value {
    let own = result["organisations"].as_array().unwrap().iter().find(|o| o["id"] == id).unwrap();
    json!([own["received_s"], own["acknowledged_s"], own["acted_s"]])
}

fn statuses(result: &Value) -> Value {
    result["organisations"][2]["early_actions"]
        .as_array()
        .unwrap()
        .iter()
        .map(|a| a["status"].clone())
        .collect()
}

#[test]
fn each_organisation_handles_an_alert_once_from_its_first_receipt() {
    let result = chain().run(&[]);
    assert_eq!(times(&result, "met"), json!([60, 60, 180]));
    assert_eq!(times(&result, "region"), json!([180, 210, 480]));
    assert_eq!(times(&result, "office"), json!([480, 480, 480]));
    assert_eq!(result["alerts"][0]["issued_s"], 180);
}

#[test]
fn a_failed_organisation_passes_nothing_on_until_it_is_restored() {
    let folder = chain().injects("H,,Down,,fail region\nH+1min,Weather Service,Gauge,alert.xml,\nH+10min,,Up,,restore region");
    assert_eq!(times(&folder.run(&[]), "region"), json!([600, 630, 900]));
    let for_good = folder.run(&["inject.3.skip=true"]);
    assert_eq!(times(&for_good, "region"), json!([null, null, null]));
    assert_eq!(for_good["channels"][0]["on_air_s"], 1980);
    assert_eq!(times(&folder.run(&["inject.1.time=H+4min"]), "region"), json!([180, 210, 600]));
}

#[test]
fn a_restored_organisation_leaves_what_was_cancelled_meanwhile() {
    let folder = Folder::new().file("cancel.xml", follow_up("Cancel", "b", "first", WHOLE_TOWN)).injects(
        "H,,Down,,fail office\nH,office,Warning,alert.xml,\nH+5min,office,Cancel,cancel.xml,\nH+9min,,Up,,restore office",
    );
    let result = folder.run(&[]);
    assert_eq!(result["people"]["alerted"], 0);
    assert_eq!(
        json!([result["alerts"][0]["issued_s"], result["alerts"][1]["issued_s"]]),
        json!([null, 540])
    );
}

#[test]
fn an_inject_to_nobody_goes_to_everybody() {
    assert_eq!(times(&chain().run(&["inject.1.to="]), "police"), json!([60, 60, 1860]));
}

#[test]
fn a_level_calls_for_its_own_early_actions_and_the_lower_ones() {
    let result = chain().run(&[]);
    assert_eq!(statuses(&result), json!(["late", "on_time", "not_called"]));
    let schools = &result["organisations"][2]["early_actions"][0];
    assert_eq!(
        json!([schools["called_s"], schools["due_s"], schools["done_s"]]),
        json!([180, 780, 900])
    );
    let never = chain().run(&["organisation.region.early_action.schools.takes=2h"]);
    assert_eq!(statuses(&never)[0], "overdue");
}

#[test]
fn a_stated_colour_outranks_the_severity() {
    let yellow = "<parameter><valueName>awareness_level</valueName><value>2; yellow; Moderate</value></parameter><area>";
    let folder = chain().file("alert.xml", alert("a", WHOLE_TOWN).replace("<area>", yellow));
    assert_eq!(statuses(&folder.run(&[])), json!(["not_called", "on_time", "not_called"]));
}

#[test]
fn a_cancel_calls_off_what_is_not_done() {
    let folder = chain().file("cancel.xml", follow_up("Cancel", "b", "first", WHOLE_TOWN));
    let result =
        folder.injects("H+1min,met,Gauge,alert.xml,\nH+8min,met,Mistake,cancel.xml,").run(&[]);
    assert_eq!(statuses(&result), json!(["called_off", "on_time", "not_called"]));
}

#[test]
fn without_a_population_only_the_organisations_play() {
    let folder = chain().edit("scenario.toml", "[population]\nfile = \"places.csv\"", "");
    let result = folder.run_out();
    assert_eq!(times(&result, "office")[2], 480);
    assert_eq!(json!([result["people"]["total"], result["at_risk"]]), json!([0, null]));
}
