//! What was due, when it was done, and how long a false alert stood.

use serde_json::json;

use crate::folder::{Folder, SOUTH_HALF, alert, follow_up, is_share};
use crate::plans::{items, pick, relay, with};

/// The met service answers in 2 minutes, the office in 3 and the region in 10.
pub fn questions() -> Folder {
    let list = "id,time,to,respond,title,expected,deadline,objective,alert\n\
        1,H,met;region,any,One of you,Answer,5min,calls,\n\
        2,H,met;region,all,Both of you,Answer,5min,calls,\n\
        3,H+10min,office,,Just you,Answer,3min,calls,\n\
        4,H+115min,office;region,all,At the end,Answer,4min,,\n\
        5,H+4min,met,,Warning,,,,alert.xml\n";
    relay().file("injects.csv", list)
}

/// A true alert at H, and at 5 min a false one for the north, which is cancelled at 17.
pub fn false_alarm() -> Folder {
    let north = "<polygon>10.001,19.9 10.001,20.1 10.1,20.1 10.1,19.9 10.001,19.9</polygon>";
    Folder::new()
        .hazard(&[(SOUTH_HALF, "H+30min")])
        .setting("delay = \"0s\"\nshare", "delay = \"1min\"\nshare")
        .file("false.xml", alert("false", north))
        .file("cancel.xml", follow_up("Cancel", "sorry", "false", north))
        .injects("H,,True,alert.xml,\nH+5min,,False,false.xml,\nH+17min,,Sorry,cancel.xml,")
}

#[test]
fn any_or_all_recipients_must_respond_as_the_inject_says() {
    let result = questions().run(&[]);
    let keys = ["due_s", "done_s", "status", "awaited"];
    let outcomes: Vec<_> =
        items(&result["injects"])[..4].iter().map(|own| pick(own, &keys)).collect();
    let expected = json!([
        [300, 120, "on_time", []],
        [300, 600, "late", []],
        [780, 780, "on_time", []],
        [7140, null, "overdue", ["region"]],
    ]);
    assert_eq!(json!(outcomes), expected);
    let first = &result["injects"][0]["responses"][0];
    assert_eq!(pick(first, &["organisation", "by"]), json!(["met", "simulation"]));
}

#[test]
fn each_organisation_has_its_times_to_acknowledge_decide_and_pass_on() {
    let result = relay().run(&[]);
    let handling = &with(&result["organisations"], "id", "region")["handling"][0];
    let keys = ["received_s", "acknowledge_s", "decide_s", "pass_on_s", "left_out"];
    assert_eq!(pick(handling, &keys), json!([360, 30, 600, 600, []]));
}

#[test]
fn a_false_alert_stands_until_its_cancel_is_on_air() {
    let folder = false_alarm();
    let keys = ["alert", "issued_s", "corrected_by", "corrected_s", "took_s"];
    let corrections = |sets: &[&str]| {
        json!(
            items(&folder.run(sets)["corrections"])
                .iter()
                .map(|own| pick(own, &keys))
                .collect::<Vec<_>>()
        )
    };
    assert_eq!(corrections(&[]), json!([["2", 300, "3", 1080, 780]]));
    assert_eq!(corrections(&["inject.3.skip=true"]), json!([["2", 300, null, null, null]]));
    // The cap of a disc beyond a chord at 0.1112 of its radius.
    is_share(&folder.run(&[])["corrections"][0]["reached"], 0.4294);
}
