//! Several alerts, their ends, and the marked copies that are played.

use crate::folder::{EAST_HALF, Folder, SOUTH_HALF, WHOLE_TOWN, alert, follow_up, is_share, says};

fn queue(later: &str) -> Folder {
    let injects = "H,office,Warning,alert.xml,\nH+10min,office,Later,later.xml,";
    Folder::new().kind("sms").add("rate = \"500/min\"").file("later.xml", later).injects(injects)
}

#[test]
fn a_cancel_stops_a_channel_once_it_is_on_air_there() {
    let result =
        queue(&follow_up("Cancel", "b", "first", WHOLE_TOWN)).run(&["channel.main.delay=5min"]);
    is_share(&result["people"]["alerted"], 0.25);
    assert_eq!(result["alerts"][1]["counts"], false);
}

#[test]
fn an_update_replaces_the_alert_and_is_itself_sent() {
    let result = queue(&follow_up("Update", "b", "first", EAST_HALF)).run(&[]);
    is_share(&result["people"]["alerted"], 0.5 + 0.5 * 0.25);
}

#[test]
fn an_all_clear_ends_the_alert_and_sets_nobody_moving() {
    let result =
        queue(&follow_up("Update", "b", "first", WHOLE_TOWN).replace("Evacuate", "AllClear"))
            .run(&[]);
    is_share(&result["people"]["acted"], 0.25);
    is_share(&result["alerts"][1]["reached"], 1.0);
}

#[test]
fn an_alert_stops_when_it_expires() {
    let folder = queue(&alert("b", WHOLE_TOWN)).edit("alert.xml", "T18:00", "T06:20");
    is_share(&folder.run(&["inject.2.skip=true"])["people"]["alerted"], 0.5);
    assert!(
        folder.run(&["inject.2.skip=true", "channel.main.delay=21min"])["channels"][0]["on_air_s"]
            .is_null()
    );
}

#[test]
fn people_act_only_from_their_least_severity_and_the_lead_is_from_that_alert() {
    let folder = Folder::new()
        .edit("alert.xml", "Severe", "Moderate")
        .file("red.xml", alert("red", EAST_HALF).replace("Severe", "Extreme"))
        .injects("H,office,Yellow,alert.xml,\nH+15min,office,Red,red.xml,")
        .hazard(&[(SOUTH_HALF, "H+40min")]);
    assert_eq!(folder.run(&[])["warning"]["lead_s"], 2400);
    let result = folder.run(&["public.acts_from=Severe"]);
    assert_eq!(result["warning"]["lead_s"], 1500);
    is_share(&result["people"]["alerted"], 0.5);
    is_share(&result["alerts"][0]["reached"], 1.0);
}

#[test]
fn a_share_is_drawn_once_for_all_alerts() {
    let folder = Folder::new().injects("H,office,One,alert.xml,\nH+5min,office,Two,alert.xml,");
    is_share(&folder.run(&["channel.main.share=0.4"])["people"]["alerted"], 0.4);
}

#[test]
fn an_alert_can_be_widened() {
    let folder = Folder::new().file("alert.xml", alert("a", "<circle>10,20 0.3</circle>"));
    is_share(&folder.run(&["inject.1.widen_m=200"])["people"]["targeted"], 0.25);
    // The part of a unit disc east of x = -1/2.
    let segment = (0.5_f64.acos() - 0.5 * 0.75_f64.sqrt()) / std::f64::consts::PI;
    let folder = folder.file("alert.xml", alert("a", EAST_HALF));
    is_share(&folder.run(&["inject.1.widen_m=500"])["people"]["targeted"], 1.0 - segment);
}

#[test]
fn nothing_leaves_as_real() {
    let extras = "<parameter><valueName>CMAMtext</valueName><value>Leave now</value></parameter>\
        <resource><resourceDesc>Voice</resourceDesc><mimeType>audio/mpeg</mimeType><uri>https://weather.example/a.mp3</uri></resource><area>";
    let folder = queue(&follow_up("Cancel", "b", "first", WHOLE_TOWN))
        .edit("alert.xml", ">en<", ">fr-TG<")
        .edit("alert.xml", "<area>", extras)
        .edit(
            "alert.xml",
            "</info>",
            "</info><Signature xmlns=\"http://www.w3.org/2000/09/xmldsig#\"/>",
        );
    let identifier = folder.run_out()["alerts"][0]["identifier"].as_str().unwrap().to_owned();
    let [first, cancel] =
        [1, 2].map(|number| folder.read(&format!("out/alerts/exercise-alert-{number}.xml")));
    says(&first, &["<status>Exercise<", "<identifier>EXERCISE-", "<note>EXERCISE: Drill"]);
    says(
        &first,
        &["<headline>EXERCICE: ", "<instruction>EXERCICE: ", "<value>EXERCICE: Leave now"],
    );
    says(&first, &["<sent>2027-03-04T12:00:00+01:00<", "<expires>2027-03-05T00:00:00+01:00<"]);
    says(
        &cancel,
        &[
            "<status>Exercise<",
            &format!("desk@weather.example,{identifier},2027-03-04T12:00:00+01:00"),
        ],
    );
    for real in ["Actual", "Signature", "a.mp3", "first"] {
        assert!(!first.contains(real) && !cancel.contains(real), "{real}");
    }
    let copies = ["out/alerts/exercise-alert-1.xml", "out/alerts/exercise-alert-2.xml"];
    assert!(folder.call(&[&["cap", "check"], &copies[..]].concat()).status.success());
}

#[test]
fn a_blemished_alert_is_played_with_a_warning() {
    let folder = Folder::new().file("alert.xml", alert("a", &EAST_HALF.replace(" 9.9,20<", "<")));
    says(&folder.warnings(), &["warning: ", "alert.xml, line 23", "played as it is"]);
    is_share(&folder.run(&[])["people"]["targeted"], 0.5);
}
