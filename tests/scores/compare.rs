//! `compare`, and ranges over seeds.

use serde_json::{Value, json};

use crate::folder::says;
use crate::plans::{items, pick, relay, whole, with};

#[test]
fn two_plans_differ_by_what_their_runs_show() {
    let (folder, faster) = (relay(), "organisation.region.delay=2min");
    let [a, b] =
        [&[][..], &[faster]].map(|sets| whole(&folder.run(sets)["at_risk"]["protected"]) as f64);
    let other = relay().setting("\"10min\"", "\"2min\"");
    let comparison = folder.answer(&["compare", ".", other.path().to_str().unwrap()]);
    let row =
        |key| pick(with(&comparison["rows"], "key", key), &["a", "b", "change", "b_is_better"]);
    assert_eq!(row("at_risk.protected"), json!([a, b, b - a, true]));
    assert_eq!(row("path.warning_s"), json!([1140.0, 660.0, -480.0, true]));
    assert_eq!(comparison["cautions"], json!([]));
    assert_eq!(folder.answer(&["compare", ".", ".", "--set", faster]), comparison);
    let printed = folder.call(&["compare", ".", ".", "--set", faster]).stdout;
    says(&String::from_utf8(printed).unwrap(), &["more people than A", "-8 min", "better"]);
}

#[test]
fn a_saved_result_stands_for_its_exercise() {
    let folder = relay();
    let result = folder.answer(&["run", ".", "--seed", "2"]);
    let folder = folder.file("result.json", format!("\u{feff}{result}"));
    let same = folder.answer(&["compare", "result.json", ".", "--seed", "2"]);
    assert!(items(&same["rows"]).iter().all(|row| row["change"] == 0.0), "{same:#}");
    says(
        &folder.answer(&["compare", "result.json", "."])["cautions"].to_string(),
        &["seeds differ"],
    );
}

#[test]
fn what_one_side_did_not_measure_is_no_zero() {
    let empty = relay().setting("[population]\nfile = \"places.csv\"", "");
    let comparison = relay().answer(&["compare", ".", empty.path().to_str().unwrap()]);
    let row = with(&comparison["rows"], "key", "at_risk.protected");
    assert_eq!(
        json!([row["b"], row["change"], row["shown"][1]]),
        json!([null, null, "not measured"])
    );
}

#[test]
fn the_range_is_over_the_seeds_that_follow() {
    let folder =
        relay().setting("\"10min\"", "{ mean = '6min' }").edit("places.csv", "20000", "2000");
    let alone = |seed: u64| folder.answer(&["run", ".", "--seed", &seed.to_string()]);
    let mut each: Vec<u64> =
        (5..25).map(|seed| whole(&alone(seed)["at_risk"]["protected"])).collect();
    each.sort_unstable();
    let mut result = folder.answer(&["run", ".", "--seed", "5", "--runs", "20"]);
    let spread = result.as_object_mut().unwrap().remove("spread").unwrap();
    assert_eq!(spread["protected"], json!({"p05": each[0], "p50": each[9], "p95": each[18]}));
    assert_eq!(result, alone(5));
}

#[test]
fn there_is_no_range_of_what_was_not_measured() {
    let empty = relay().setting("[population]\nfile = \"places.csv\"", "");
    assert_eq!(empty.answer(&["run", ".", "--runs", "3"])["spread"]["protected"], Value::Null);
}
