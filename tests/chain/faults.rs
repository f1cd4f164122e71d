//! Bad input gets its file, line and mend.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::folder::{Folder, SOUTH_HALF, WHOLE_TOWN, alert, follow_up, follows_schema, says};

#[test]
fn each_fault_in_the_settings_is_named() {
    for (old, new, expected) in [
        (
            "duration",
            "duraton",
            &["line 4", "unknown key \"duraton\"", "did you mean \"duration\"?"][..],
        ),
        ("\"1h\"", "\"60\"", &["line 4", "has no unit", "\"60min\""]),
        ("\"1h\"", "60", &["line 4", "has no unit"]),
        ("\"1h\"", "1h", &["line 4", "duration = \"1h\""]),
        ("\"1h\"", "\"0s\"", &["line 4", "out of range"]),
        ("Africa/Ndjamena", "Rome", &["line 3", "\"Europe/Rome\""]),
        ("2027-03-04 12:00", "03/04/2027 12:00", &["line 2", "year, month and day"]),
        (
            "places.csv",
            "place.csv",
            &["line 8", "no file \"place.csv\"", "did you mean \"places.csv\"?"],
        ),
        ("act_share = 1", "act_share = 85", &["line 12", "write 0.85"]),
        ("seek = \"0s\"", "preset = \"flod\"", &["line 11", "did you mean \"flood\"?"]),
        ("seek = \"0s\"", "seek = { min = \"1s\" }", &["line 11", "not a form of delay"]),
        (
            "seek = \"0s\"",
            "seek = { min = \"9s\", likely = \"2s\", max = \"5s\" }",
            &["out of order"],
        ),
        ("seek = \"0s\"", "seek = { curve = [[\"1min\", 0.5]] }", &["does not reach a share of 1"]),
        ("[\"main\"]", "[\"mian\"]", &["line 19", "no channel \"mian\"", "did you mean \"main\"?"]),
        (
            "releases",
            "tells = [\"mayor\"]\nreleases",
            &["line 19", "no organisation \"mayor\"", "one of: office"],
        ),
        ("id = \"main\"", "id = \"office\"", &["line 22", "used twice"]),
        ("\"app\"", "\"sirens\"", &["line 23", "did you mean \"siren\"?"]),
        ("\"app\"", "\"siren\"", &["line 21", "needs its sites"]),
        ("notice", "rate = \"5/s\"\nnotice", &["line 26", "it is for sms, door-knock"]),
        ("name = \"Drill\"", "format = 2\nname = \"Drill\"", &["line 1", "a newer warnchain"]),
    ] {
        let errors = Folder::new().edit("scenario.toml", old, new).errors();
        says(&errors, &[&["--> scenario.toml, line", "help: "], expected].concat());
    }
}

#[test]
fn each_fault_in_a_table_is_named() {
    for (file, old, new, expected) in [
        ("places.csv", "people", "folk", &["places.csv, line 1", "no column \"people\""][..]),
        ("places.csv", "20000", "many", &["places.csv, line 2, column people", "not a number"]),
        ("places.csv", "20000", "20.000", &["line 2, column people", "thousands or a fraction"]),
        ("places.csv", "20000", "-5", &["line 2, column people", "not a number of people"]),
        ("places.csv", "10,20", "10,5,20,5", &["places.csv, line 2", "7 cells"]),
        ("places.csv", "10,20", "120,10", &["line 2, column lat", "swapped"]),
        ("injects.csv", "H,", "H+5,", &["injects.csv, line 2, column time", "has no unit"]),
        ("injects.csv", "H,", "soon,", &["line 2, column time", "\"H+45min\""]),
        ("injects.csv", "office", "ofice", &["line 2, column to", "did you mean \"office\"?"]),
        ("injects.csv", "alert.xml", "alarm.xml", &["line 2, column alert", "no file"]),
        ("injects.csv", "xml,", "xml,break main", &["line 2, column effect", "fail ID"]),
        ("injects.csv", "xml,", "xml,fail main S1", &["line 2, column effect", "no site \"S1\""]),
        (
            "injects.csv",
            "Warning,alert.xml,",
            "\"Warning,alert.xml,\nH,,Lost,,",
            &["line 2", "never closes"],
        ),
    ] {
        says(&Folder::new().edit(file, old, new).errors(), expected);
    }
}

#[test]
fn an_alert_without_a_usable_area_is_an_error() {
    for (area, expected) in [
        ("", &["alert.xml, line 21", "no usable area"][..]),
        (
            "<geocode><valueName>NUTS3</valueName><value>X1</value></geocode>",
            &["line 21", "geocode"],
        ),
        ("<circle>10,20 0</circle>", &["line 21", "radius above 0"]),
        ("<circle>10,20 -1</circle>", &["line 23", "not a circle"]),
        ("<polygon>along the river</polygon>", &["line 23", "encloses no area"]),
        ("<polygon>120,10 121,10 121,11 120,10</polygon>", &["line 23", "swapped"]),
    ] {
        says(&Folder::new().file("alert.xml", alert("a", area)).errors(), expected);
    }
    says(&Folder::new().file("alert.xml", "%PDF-1.7").errors(), &["alert.xml", "PDF"]);
}

#[test]
fn swapped_coordinates_are_laid_at_the_right_file() {
    let mirrored = "[[9.9, 19.9], [9.9, 20.1], [10, 20.1], [10, 19.9], [9.9, 19.9]]";
    let with_hazard = || Folder::new().hazard(&[(SOUTH_HALF, "H+1h")]);
    for (folder, file) in [
        (
            with_hazard().file("alert.xml", alert("a", "<circle>20,10 5</circle>")),
            "--> alert.xml, line 23",
        ),
        (Folder::new().hazard(&[(mirrored, "H+1h")]), "--> hazard.geojson, line 2"),
        (with_hazard().edit("places.csv", "10,20", "20,10"), "--> places.csv, line 1"),
        (
            Folder::new().kind("siren").add("sites = \"s.csv\"").file("s.csv", "lat,lon\n20,10\n"),
            "--> s.csv, line 1",
        ),
    ] {
        says(&folder.errors(), &["swapped", file, "1 error"]);
    }
}

#[test]
fn all_faults_are_listed_at_once_and_none_sets_off_another() {
    let folder = Folder::new()
        .kind("siren")
        .add("sites = \"sirens.csv\"\nshar = 1")
        .file("sirens.csv", "id,lat,lon\nS1,10,20\nS2,10,20.001\n")
        .edit("scenario.toml", "id = \"office\"\ndelay = \"0s\"", "id = \"office\"\ndelay = 4")
        .hazard(&[(SOUTH_HALF, "later")])
        .file("alert.xml", alert("a", ""))
        .injects("H,office,Warning,alert.xml,\nH,mayor,Down,,fail main S9");
    says(&folder.errors(), &["6 errors", "sirens.csv has S1 to S2"]);
    let done = folder.call(&["run", ".", "--json"]);
    assert_eq!(done.status.code(), Some(1));
    let checked: serde_json::Value = serde_json::from_slice(&done.stdout).unwrap();
    follows_schema("check", &checked);
    assert_eq!(checked["findings"].as_array().unwrap().len(), 6);
}

#[test]
fn what_would_silently_do_nothing_is_warned_of() {
    let stray = Folder::new().file("alert.xml", follow_up("Cancel", "b", "unknown", WHOLE_TOWN));
    says(&stray.warnings(), &["names no earlier alert"]);
    says(&Folder::new().edit("injects.csv", "H,", "H+2h,").warnings(), &["never sent"]);
    says(
        &Folder::new().edit("injects.csv", "effect", "efect").warnings(),
        &["did you mean \"effect\"?"],
    );
    says(
        &Folder::new().file("alert.xml", alert("a", "<circle>-10,20 5</circle>")).warnings(),
        &["holds nobody"],
    );
}

#[test]
fn a_time_that_the_clocks_skip_or_repeat_is_not_guessed() {
    let rome = |start: &str| {
        Folder::new().edit("scenario.toml", "Africa/Ndjamena", "Europe/Rome").edit(
            "scenario.toml",
            "2027-03-04 12:00",
            start,
        )
    };
    says(&rome("2027-03-28 02:30").errors(), &["does not exist"]);
    says(&rome("2027-10-31 02:30").errors(), &["comes twice", "02:30+01:00"]);
    let across = rome("2027-03-28 01:45").edit("injects.csv", "H,", "03:05,");
    assert_eq!(across.run(&[])["alerts"][0]["sent_s"], 20 * 60);
}

#[test]
fn a_faulty_what_if_is_named() {
    for (set, expected) in [
        ("organisation.ofice.delay=1min", "did you mean \"office\"?"),
        ("organisation.office.dealy=1min", "did you mean \"delay\"?"),
        ("organisation.office.delay=5", "has no unit"),
        ("inject.7.skip=true", "no inject \"7\""),
        ("inject.1.skip=yes", "not true or false"),
    ] {
        let done = Folder::new().call(&["run", ".", "--set", set]);
        assert_eq!(done.status.code(), Some(1));
        says(&String::from_utf8_lossy(&done.stderr), &[expected, &format!("--> --set {set}")]);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn no_damage_to_a_file_ends_in_a_panic(
        file in prop::sample::select(&["scenario.toml", "places.csv", "injects.csv", "hazard.geojson", "alert.xml"][..]),
        at: prop::sample::Index,
        cut in 0..6_usize,
        put in prop::sample::select(&["", "\"", "9", "-", "e9", "é", ",", "\n", "\0", "[", "0", "nan", "999999999999"][..]),
    ) {
        let folder = Folder::new().edit("places.csv", "20000", "200").hazard(&[(SOUTH_HALF, "H+30min")]);
        let mut text = folder.read(file);
        let at = at.index(text.len());
        text.replace_range(at..text.len().min(at + cut), put);
        let done = folder.file(file, text).call(&["run", ".", "--out", "out"]);
        prop_assert!(matches!(done.status.code(), Some(0 | 1)), "{done:?}");
    }
}
