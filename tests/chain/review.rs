//! What `check` says of a scenario's design.

use crate::folder::{EAST_HALF, Folder, SOUTH_HALF, alert, says};

const POLICE: &str = "[[organisation]]\nid = \"police\"";

#[test]
fn a_sound_design_gets_no_remark() {
    assert_eq!(Folder::new().hazard(&[(SOUTH_HALF, "H+30min")]).warnings(), "");
}

#[test]
fn objectives_and_injects_must_meet() {
    let folder = Folder::new()
        .add("[[objective]]\nid = \"O1\"\n[[objective]]\nid = \"O2\"")
        .file("injects.csv", "time,title,alert,objective\nH,Warning,alert.xml,O1\nH,Call,,O3\n");
    let remarks = folder.warnings();
    says(
        &remarks,
        &[
            "objective \"O2\" has no inject",
            "scenario.toml, line 29",
            "no objective \"O3\"",
            "injects.csv, line 3",
        ],
    );
    assert!(!remarks.contains("O1"));
}

#[test]
fn a_player_with_no_inject_or_too_many_or_a_long_wait() {
    says(&Folder::new().add(POLICE).warnings(), &["\"police\" gets no inject"]);
    let burst: String = (1..7).map(|minute| format!("H+{minute}min,office,Call,,\n")).collect();
    says(&Folder::new().injects(&burst).warnings(), &["\"office\" is swamped", "12:01:00"]);
    let long = Folder::new()
        .edit("scenario.toml", "\"1h\"", "\"3h\"")
        .injects("H,office,One,,\nH+2h,office,Two,,");
    says(&long.warnings(), &["\"office\" is idle for 2 h"]);
    let compressed =
        "Real time,Simulated time,To,Title\n09:00,12:00,office,One\n09:20,14:00,office,Two\n";
    assert_eq!(long.file("injects.csv", compressed).warnings(), "");
}

#[test]
fn an_organisation_or_channel_that_no_alert_can_reach() {
    let folder = Folder::new()
        .add(&format!("{POLICE}\nreleases = [\"tv\"]\n[[channel]]\nid = \"tv\"\nkind = \"tv\""));
    says(
        &folder.warnings(),
        &["no alert can reach \"police\"", "no alert can reach the channel \"tv\""],
    );
}

#[test]
fn an_alert_that_misses_the_people_at_risk() {
    let folder =
        Folder::new().hazard(&[(SOUTH_HALF, "H+30min")]).file("alert.xml", alert("a", EAST_HALF));
    says(&folder.warnings(), &["the alerts miss about 50% of the people at risk"]);
    says(
        &folder.file("alert.xml", alert("a", "<circle>10.005,20 0.3</circle>")).warnings(),
        &["misses all the people at risk", "alert.xml"],
    );
}
