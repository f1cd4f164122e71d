//! `new`, `check` and `run` as a newcomer meets them.

use std::fs;
use std::path::Path;

use crate::folder::{Folder, SOUTH_HALF, follows_schema, json, says};

#[test]
fn every_example_starts_a_clean_scenario_that_runs() {
    let desk = Folder::new();
    let names = String::from_utf8(desk.call(&["new", "--list"]).stdout).unwrap();
    says(&names, &["starter\n", "tsunami\n"]);
    for name in names.lines() {
        let own = format!("my-{name}");
        assert!(desk.call(&["new", &own, "--from", name]).status.success());
        assert_eq!(json(&desk.call(&["check", &own, "--json"]))["findings"], serde_json::json!([]));
        let settings: toml::Table = desk.read(&format!("{own}/scenario.toml")).parse().unwrap();
        follows_schema("scenario", &serde_json::to_value(settings).unwrap());
        let result = json(&desk.call(&["run", &own, "--json"]));
        follows_schema("result", &result);
        if result["people"]["total"] == 0 {
            let organisations = result["organisations"].as_array().unwrap();
            assert!(organisations.iter().all(|own| own["acted_s"].is_number()), "{name}");
        } else {
            let at_risk = &result["at_risk"];
            assert!(at_risk["protected"] != 0 && at_risk["protected"] != at_risk["people"]);
        }
    }
}

#[test]
fn new_writes_over_nothing() {
    let desk = Folder::new();
    let (before, done) = (desk.read("scenario.toml"), desk.call(&["new", "."]));
    assert_eq!(done.status.code(), Some(1));
    assert_eq!(desk.read("scenario.toml"), before);
    assert!(!desk.path().join("sirens.csv").exists());
}

#[test]
fn run_prints_a_summary_and_writes_a_report_that_stands_alone() {
    let desk = Folder::new();
    let summary = String::from_utf8(desk.call(&["run", "starter"]).stdout).unwrap();
    says(
        &summary,
        &[
            "EXERCISE",
            "At risk",
            "Protected",
            "Town hall",
            "Reached first",
            "Close the schools",
            "assumed",
        ],
    );
    let report = desk.read("starter-results/report.html");
    says(&report, &["EXERCISE", "class=\"map\"", "class=\"land\"", "<polyline", "second-hand"]);
    assert!(!report.contains("<script") && !report.contains("http"));
    desk.read("starter-results/map.geojson").parse::<geojson::GeoJson>().unwrap();
}

#[test]
fn json_alone_writes_no_file_and_an_earlier_runs_alerts_are_cleared() {
    let folder = Folder::new();
    folder.run(&[]);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4);
    assert_eq!(
        folder.run_out(),
        serde_json::from_str::<serde_json::Value>(&folder.read("out/result.json")).unwrap()
    );
    assert!(folder.out("alerts/exercise-alert-1.xml").exists());
    folder.call(&["run", ".", "--out", "out", "--set", "inject.1.skip=true"]);
    assert!(!folder.out("alerts/exercise-alert-1.xml").exists());
}

#[test]
fn users_text_stays_text_in_the_report_and_on_the_terminal() {
    let folder = Folder::new()
        .hazard(&[(SOUTH_HALF, "H+30min")])
        .edit("scenario.toml", "\"Drill\"", "\"<i>Drill\\u001b[2J\"")
        .edit("scenario.toml", "id = \"office\"", "id = \"office\"\nname = \"<i>Office\\u001b[2J\"")
        .edit("places.csv", "Town", "<i>Town")
        .edit("injects.csv", "Warning", "<i>Warning")
        .edit("alert.xml", "The river", "&lt;i>The river");
    let done = folder.call(&["run", ".", "--out", "out"]);
    assert!(done.status.success() && !done.stdout.contains(&0x1b), "{done:?}");
    assert!(!folder.read("out/report.html").contains("<i>"));
}

#[test]
fn wrong_usage_exits_with_2_and_a_missing_scenario_with_1() {
    let desk = Folder::new();
    for arguments in [
        &["run"][..],
        &["run", ".", "--set", "delay"],
        &["run", ".", "--json", "--people"],
        &["new"],
    ] {
        assert_eq!(desk.call(arguments).status.code(), Some(2), "{arguments:?}");
    }
    let done = desk.call(&["run", "tsunammi"]);
    assert_eq!(done.status.code(), Some(1));
    says(&String::from_utf8_lossy(&done.stderr), &["\"tsunami\""]);
}

#[test]
fn each_module_is_in_the_architecture_table_and_uses_only_those_above_it() {
    fn code(path: &Path) -> String {
        match fs::read_dir(path) {
            _ if path.ends_with("node_modules") || path.ends_with("tests.rs") => String::new(),
            Ok(entries) => entries.map(|entry| code(&entry.unwrap().path())).collect(),
            Err(_) => fs::read_to_string(path).unwrap_or_default(),
        }
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let all = |pattern: &str, text: &str| -> Vec<String> {
        let pattern = regex_lite::Regex::new(pattern).unwrap();
        pattern.captures_iter(text).map(|found| found[1].to_owned()).collect()
    };
    let table = all(r"(?m)^\| `([a-z]+)` \|", &code(&root.join("docs/architecture.md")));
    let mut declared = all(r"mod ([a-z]+);", &code(&root.join("src/lib.rs")));
    declared.retain(|module| !table.contains(module));
    assert_eq!(declared, ["fuzz", "generated"]);
    for (place, module) in table.iter().enumerate() {
        let own = root.join("src").join(module);
        let text = code(&own) + &code(&own.with_extension("rs"));
        assert!(!text.is_empty(), "there is no module {module}");
        let used = all(r"crate::(\{[^}]*\}|[a-z]+)", &text).join(" ");
        let mut used = used.split(|letter: char| !letter.is_alphabetic());
        assert_eq!(
            used.find(|other| table[place + 1..].iter().any(|own| own == other)),
            None,
            "{module}"
        );
    }
}
