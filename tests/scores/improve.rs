//! `improve`: the fixes that it thinks of, and their gains.

use serde_json::{Value, json};

use crate::folder::{EAST_HALF, Folder, KM, WHOLE_TOWN, is_share, says};
use crate::plans::{ALL_AROUND, items, pick, relay, sets, whole, with};

/// The fixes, best first, once `run` has shown each gain.
fn proven(folder: &Folder, seed: &str) -> Value {
    let protected = |sets: &[&str]| {
        whole(
            &folder.answer(&[&["run", ".", "--seed", seed], sets].concat())["at_risk"]["protected"],
        )
    };
    let (before, found) = (protected(&[]), folder.answer(&["improve", ".", "--seed", seed]));
    assert_eq!(found["protected"], before);
    let fixes = items(&found["fixes"]);
    assert!(fixes.iter().rev().is_sorted_by_key(|fix| whole(&fix["protected_gain"])));
    for fix in fixes {
        assert_eq!(protected(&sets(fix)), before + whole(&fix["protected_gain"]), "{fix}");
    }
    found["fixes"].clone()
}

#[test]
fn the_slow_desk_is_found_and_each_minute_is_worth_what_arithmetic_gives() {
    let folder = relay();
    let fixes = proven(&folder, "1");
    assert_eq!(pick(&fixes[0], &["kind", "target"]), json!(["skipped_hop", "region"]));
    is_share(&fixes[0]["protected_gain"], 10.0 / 40.0);
    let faster = with(&fixes, "kind", "faster_desk");
    assert_eq!(faster["target"], "region");
    is_share(&faster["protected_gain"], 5.0 / 40.0);
    let printed = String::from_utf8(folder.call(&["improve", "."]).stdout).unwrap();
    says(
        &printed,
        &["10 of its 19 minutes at the Region desk", "--set organisation.region.delay=5min"],
    );
}

#[test]
fn every_kind_of_fix_is_tried_and_each_gain_is_exact() {
    let folder = relay()
        .edit("alert.xml", WHOLE_TOWN, EAST_HALF)
        .file("sirens.csv", "id,lat,lon,db\nS1,10,20.004,108\nS2,10.005,20.002,108\n")
        .injects("H+1min,met,Power cut,,fail sirens S1\nH+4min,met,Warning,alert.xml,")
        .setting("\nshare = 1", "\nshare = 0.4")
        .setting("[\"main\"]", "[\"main\", \"sirens\"]")
        .setting("\"10min\"", "{ min = '4min', likely = '9min', max = '17min' }")
        .add("[[channel]]\nid = 'sirens'\nkind = 'siren'\nsites = 'sirens.csv'")
        .add("[[channel]]\nid = 'talk'\nkind = 'word-of-mouth'\nshare = 0.2")
        .add("[[group]]\nid = 'guests'\nshare = 0.2\nlanguages = ['fr']");
    let fixes = proven(&folder, "7");
    for (kind, target) in [
        ("faster_desk", "region"),
        ("skipped_hop", "region"),
        ("mended", "sirens"),
        ("wider_area", "2"),
        ("another_channel", "new-cell-broadcast"),
        ("new_sirens", "sirens"),
        ("faster_channel", "main"),
        ("another_language", "guests"),
    ] {
        let is_it = |fix: &Value| fix["kind"] == kind && fix["target"] == target;
        assert!(items(&fixes).iter().any(is_it), "{kind} is not in {fixes:#}");
    }
}

#[test]
fn a_proposed_siren_covers_a_planted_gap() {
    for (north_km, east_km) in [(6.0, 0.0), (-4.0, 7.0)] {
        let (lat, lon) = (10.0 + north_km * KM, 20.0 + east_km * KM);
        let folder = Folder::new()
            .hazard(&[(ALL_AROUND, "H+30min")])
            .edit("places.csv", "Town,", &format!("Forgotten,{lat},{lon},3000,400\nTown,"))
            .file("sirens.csv", "id,lat,lon\nS1,10,20\n")
            .kind("siren")
            .add("sites = 'sirens.csv'");
        assert_eq!(
            with(&folder.run(&[])["places"], "name", "Forgotten")["losses"]["not_covered"],
            3000
        );
        let fixes = proven(&folder, "1");
        let fix = with(&fixes, "kind", "new_sirens");
        assert_eq!(fix["change"], "Put up 1 new siren at Forgotten");
        assert_eq!(fix["protected_gain"], 3000);
        let (_, sites) = sets(fix)[1].split_once('=').unwrap();
        let [[site_lat, site_lon]]: [[f64; 2]; 1] = serde_json::from_str(sites).unwrap();
        assert!((site_lat - lat).hypot(site_lon - lon) < 0.4 * KM, "{sites}");
    }
}

#[test]
fn with_nothing_to_measure_it_says_so_and_gives_no_figure() {
    let no_people = relay().setting("[population]\nfile = \"places.csv\"", "");
    for (folder, why) in [(no_people, "no population"), (Folder::new(), "no hazard")] {
        let found = folder.answer(&["improve", "."]);
        assert_eq!(pick(&found, &["protected", "fixes"]), json!([null, []]));
        says(found["headline"].as_str().unwrap(), &["not measured", why]);
    }
    let silent = relay().answer(&["improve", ".", "--set", "inject.2.skip=true"]);
    assert_eq!(silent["headline"], "No warning was issued to the public.");
}
