//! Scenarios whose figures can be worked out by hand, and ways to read a result.

use serde_json::Value;

use crate::folder::{Folder, json};

pub const ALL_AROUND: &str = "[[19, 9], [21, 9], [21, 11], [19, 11], [19, 9]]";

/// The first sign is at 1 min and the alert at 4. It is issued at 6, leaves the region at 16 and
/// the office at 19, and is on air at 20. People act evenly over the next 40 minutes, and the
/// hazard comes at 40: half are protected, and each minute saved protects a fortieth more.
pub fn relay() -> Folder {
    Folder::new()
        .hazard(&[(ALL_AROUND, "H+40min")])
        .injects("H+1min,met,Gauge high,,\nH+4min,met,Warning,alert.xml,")
        .setting("duration = \"1h\"", "duration = \"2h\"\nfirst_sign = \"1\"")
        .setting("act_delay = \"0s\"", "act_delay = { curve = [[\"40min\", 1]] }")
        .setting("delay = \"0s\"\nreleases", "delay = \"3min\"\nreleases")
        .setting("delay = \"0s\"\nshare", "delay = \"1min\"\nshare")
        .add(
            r#"
            [[organisation]]
            id = "met"
            delay = "2min"
            tells = ["region"]

            [[organisation]]
            id = "region"
            name = "Region"
            acknowledge = "30s"
            delay = "10min"
            tells = ["office"]
            "#,
        )
}

impl Folder {
    pub fn setting(self, old: &str, new: &str) -> Self {
        self.edit("scenario.toml", old, new)
    }

    /// What a command prints with `--json`.
    pub fn answer(&self, arguments: &[&str]) -> Value {
        json(&self.call(&[arguments, &["--json"]].concat()))
    }
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

/// The first item whose `key` has this value.
#[track_caller]
pub fn with<'a>(list: &'a Value, key: &str, value: &str) -> &'a Value {
    let found = items(list).iter().find(|item| item[key] == value);
    found.unwrap_or_else(|| panic!("no {key} is {value} in {list:#}"))
}

/// These keys' values, as a list.
pub fn pick(item: &Value, keys: &[&str]) -> Value {
    keys.iter().map(|key| item[key].clone()).collect()
}

pub fn whole(number: &Value) -> u64 {
    number.as_u64().unwrap()
}

/// A fix's changes, as arguments.
pub fn sets(fix: &Value) -> Vec<&str> {
    items(&fix["set"]).iter().flat_map(|set| ["--set", set.as_str().unwrap()]).collect()
}

/// The causes add up to the unprotected, in the whole and in each part, and the parts to the whole.
#[track_caller]
pub fn losses_add_up(result: &Value) {
    let keys =
        ["not_targeted", "not_covered", "not_reached", "too_late", "did_not_act", "undecided"];
    let divisions = [items(&result["places"]), items(&result["groups"])];
    for part in divisions.into_iter().flatten().chain([result]) {
        let lost: u64 = keys.iter().map(|key| whole(&part["losses"][key])).sum();
        let at_risk = &part["at_risk"];
        assert_eq!(lost, whole(&at_risk["people"]) - whole(&at_risk["protected"]), "{at_risk}");
    }
    for parts in divisions.into_iter().filter(|parts| !parts.is_empty()) {
        for key in keys {
            let sum: u64 = parts.iter().map(|part| whole(&part["losses"][key])).sum();
            assert_eq!(result["losses"][key], sum, "{key}");
        }
    }
}

/// Each stage begins where the last ended, and together they are the path.
#[track_caller]
pub fn stages_add_up(path: &Value) {
    let millis = |time: &Value| (time.as_f64().unwrap() * 1000.0).round() as i64;
    let mut at = millis(&path["from_s"]);
    for stage in items(&path["stages"]) {
        assert_eq!(millis(&stage["from_s"]), at, "{path:#}");
        assert!(millis(&stage["took_s"]) >= 0);
        at += millis(&stage["took_s"]);
        assert_eq!(millis(&stage["to_s"]), at, "{path:#}");
    }
    assert_eq!(at - millis(&path["from_s"]), millis(&path["total_s"]), "{path:#}");
}
