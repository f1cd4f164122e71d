//! Objectives: what is measured, and how it is rated.

use serde_json::{Value, json};

use crate::folder::{EAST_HALF, Folder, SOUTH_HALF, WHOLE_TOWN, says};
use crate::plans::{items, pick, relay};
use crate::timeliness::{false_alarm, questions};

/// Each is a measure, a target and more keys.
pub fn aiming(folder: Folder, objectives: &[(&str, &str, &str)]) -> Folder {
    let section = |(id, (measure, target, more)): (usize, &(&str, &str, &str))| {
        format!("[[objective]]\nid = 'o{id}'\nmeasure = '{measure}'\ntarget = '{target}'\n{more}\n")
    };
    folder.add(&objectives.iter().enumerate().map(section).collect::<String>())
}

pub fn rated(result: &Value) -> Value {
    items(&result["objectives"]).iter().map(|own| pick(own, &["value", "rating"])).collect()
}

#[test]
fn times_are_measured_along_the_chain() {
    let objectives = [
        ("time_to_issue", "5min", ""),
        ("time_to_air", "12min", "channel = 'main'"),
        ("time_to_acknowledge", "1min", ""),
        ("time_to_decide", "5min", ""),
        ("time_to_pass_on", "1min", "organisation = 'office'"),
        ("lead_time", "30min", ""),
    ];
    let expected =
        json!([[300.0, "P"], [840.0, "S"], [30.0, "P"], [600.0, "M"], [180.0, "U"], [2040.0, "P"]]);
    assert_eq!(rated(&aiming(relay(), &objectives).run(&[])), expected);
}

#[test]
fn stated_thresholds_decide_the_rating_and_each_belongs_to_the_better_one() {
    let thresholds = "organisation = 'region'\nsome_challenges = '6min'\nmajor_challenges = '9min'";
    let folder = aiming(relay(), &[("time_to_decide", "5min", thresholds)]);
    for (delay, rating) in [(300, "P"), (301, "S"), (360, "S"), (361, "M"), (540, "M"), (541, "U")]
    {
        let result = folder.run(&[&format!("organisation.region.delay={delay}s")]);
        assert_eq!(rated(&result), json!([[f64::from(delay), rating]]));
    }
}

#[test]
fn shares_of_people_are_counted_within_their_time_from_issue() {
    // On air 14 minutes after issue, and acting evenly over the next 40.
    let objectives = [
        ("alerted", "90%", "within = '839s'"),
        ("alerted", "90%", "within = '14min'"),
        ("acted", "30%", "within = '24min'"),
        ("protected", "90%", ""),
        ("acted", "90%", "among = 'everyone'"),
    ];
    let result = aiming(relay(), &objectives).run(&[]);
    let expected = [(0.0, "U"), (1.0, "P"), (0.25, "S"), (0.5, "M"), (1.0, "P")];
    for (own, (share, rating)) in items(&result["objectives"]).iter().zip(expected) {
        assert!((own["value"].as_f64().unwrap() - share).abs() < 0.015, "{own}");
        assert_eq!(own["rating"], rating, "{own}");
        assert!(!items(&own["events"]).is_empty());
    }
}

#[test]
fn a_share_may_be_of_a_group_or_of_the_targeted() {
    let folder = Folder::new()
        .hazard(&[(SOUTH_HALF, "H+30min")])
        .edit("alert.xml", WHOLE_TOWN, EAST_HALF)
        .add("[[group]]\nid = 'deaf'\nshare = 0.4\nreach = { main = 0.5 }");
    let objectives = [
        ("alerted", "90%", ""),
        ("alerted", "90%", "among = 'targeted'"),
        ("alerted", "90%", "group = 'deaf'\nplace = 'Town'"),
        ("false_alarm_ratio", "20%", ""),
    ];
    let result = aiming(folder, &objectives).run(&[]);
    for (own, share) in items(&result["objectives"]).iter().zip([0.4, 0.8, 0.25, 0.5]) {
        assert!((own["value"].as_f64().unwrap() - share).abs() < 0.03, "{own}");
    }
}

#[test]
fn an_objective_without_a_measure_is_rated_by_its_injects() {
    let folder = questions().add("[[objective]]\nid = 'calls'\n[[objective]]\nid = 'calm'");
    let all = [
        ("expected_actions_on_time", "50%", ""),
        ("expected_actions_on_time", "100%", "organisation = 'met'"),
    ];
    let expected = json!([[2.0 / 3.0, "M"], [null, null], [0.5, "P"], [1.0, "P"]]);
    assert_eq!(rated(&aiming(folder, &all).run(&[])), expected);
}

#[test]
fn early_actions_count_once_they_are_called_for() {
    let action = |level: &str, within: &str| {
        format!(
            "[[organisation.early_action]]\nlevel = '{level}'\naction = 'Do'\nwithin = '{within}'\n"
        )
    };
    let actions = [action("yellow", "10min"), action("orange", "9min"), action("red", "1min")];
    let folder = aiming(relay().add(&actions.concat()), &[("early_actions_on_time", "100%", "")]);
    assert_eq!(rated(&folder.run(&[])), json!([[0.5, "M"]]));
}

#[test]
fn a_false_alert_that_is_never_corrected_is_not_passed_over() {
    let folder = aiming(false_alarm(), &[("time_to_correct", "15min", "")]);
    assert_eq!(rated(&folder.run(&[])), json!([[780.0, "P"]]));
    assert_eq!(rated(&folder.run(&["inject.3.skip=true"])), json!([[3300.0, "U"]]));
    let none = folder.run(&["inject.2.skip=true", "inject.3.skip=true"]);
    assert_eq!(rated(&none), json!([[null, null]]));
}

#[test]
fn what_needs_an_alert_or_people_is_not_measured_without_them() {
    let objectives = [
        ("alerted", "90%", "within = '10min'"),
        ("lead_time", "5min", ""),
        ("time_to_air", "14min", ""),
    ];
    let silent = aiming(relay(), &objectives).run(&["inject.2.skip=true"]);
    assert_eq!(rated(&silent), json!([[null, null], [null, null], [null, null]]));
    says(&silent["objectives"][0].to_string(), &["Not measured", "no alert"]);

    let empty = relay().setting("[population]\nfile = \"places.csv\"", "");
    let empty = aiming(empty, &objectives).run(&[]);
    assert_eq!(rated(&empty), json!([[null, null], [null, null], [840.0, "P"]]));
    says(&empty["objectives"][0].to_string(), &["Not measured", "no population"]);
    assert_eq!(json!([empty["losses"], empty["path"]["person"]]), json!([null, null]));
}
