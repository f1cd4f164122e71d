//! The public model against closed forms.

use serde_json::{Value, json};

use crate::folder::{EAST_HALF, Folder, SOUTH_HALF, WHOLE_TOWN, alert, is_share, program, says};

#[test]
fn each_form_of_delay_follows_its_distribution() {
    type ShareBy = fn(f64) -> f64;
    let forms: [(&str, ShareBy); 5] = [
        ("10min", |minute| f64::from(minute >= 10.0)),
        (r#"{ mean = "8min" }"#, |minute| 1.0 - (-minute / 8.0).exp()),
        (r#"{ min = "2min", likely = "6min", max = "22min" }"#, |minute| match minute {
            ..6.0 => (minute - 2.0).powi(2) / 80.0,
            _ => 1.0 - (22.0 - minute).powi(2) / 320.0,
        }),
        (r#"{ after = "3min", scale = "9min", shape = 1.5 }"#, |minute| {
            1.0 - (-((minute - 3.0) / 9.0).powf(1.5)).exp()
        }),
        (r#"{ curve = [["10min", 0.8], ["30min", 1]] }"#, |minute| {
            (minute * 0.08).min(0.7 + minute * 0.01)
        }),
    ];
    let folder = Folder::new();
    for (form, share_by) in forms {
        let result = folder.run(&[&format!("public.act_delay={form}")]);
        for minute in [4, 9, 10, 20] {
            is_share(&result["timeline"][minute]["acted"], share_by(minute as f64));
        }
    }
}

#[test]
fn the_funnel_and_the_forecast_scores_are_those_of_the_quarters() {
    let folder =
        Folder::new().file("alert.xml", alert("a", EAST_HALF)).hazard(&[(SOUTH_HALF, "H+30min")]);
    let result = folder.run(&[
        "organisation.office.delay=4min",
        "channel.main.share=0.8",
        "public.act_share=0.5",
    ]);
    is_share(&result["people"]["targeted"], 0.5);
    is_share(&result["people"]["alerted"], 0.4);
    for (step, share) in
        [("people", 0.5), ("targeted", 0.25), ("informed", 0.2), ("protected", 0.1)]
    {
        is_share(&result["at_risk"][step], share);
    }
    for (score, expected) in [("pod", 0.5), ("far", 0.5), ("csi", 1.0 / 3.0)] {
        assert!((result["warning"][score].as_f64().unwrap() - expected).abs() < 0.02, "{score}");
    }
    assert_eq!(result["warning"]["lead_s"], 26 * 60);
}

#[test]
fn the_action_must_be_finished_before_the_earliest_hazard() {
    let everywhere = "[[19.9, 9.9], [20.1, 9.9], [20.1, 10.1], [19.9, 10.1], [19.9, 9.9]]";
    let folder = Folder::new().hazard(&[(everywhere, "12:40"), (SOUTH_HALF, "2027-03-04 12:20")]);
    let result = folder.run(&["public.act_delay=15min", "public.action_takes=10min"]);
    is_share(&result["at_risk"]["acted"], 1.0);
    is_share(&result["at_risk"]["protected"], 0.5);
}

#[test]
fn the_warned_are_followed_to_a_hazard_that_arrives_after_the_end() {
    let folder = Folder::new().hazard(&[(SOUTH_HALF, "H+2h")]);
    says(&folder.warnings(), &["hazard.geojson, line 2", "1 h after the exercise ends"]);
    is_share(&folder.run(&["public.action_takes=90min"])["at_risk"]["protected"], 0.5);
}

#[test]
fn word_of_mouth_follows_the_diffusion_curve() {
    let folder = Folder::new()
        .kind("radio")
        .add("[[channel]]\nid = \"talk\"\nkind = \"word-of-mouth\"\nshare = 1");
    let result =
        folder.run(&[r#"channel.main.notice={ mean = "20min" }"#, "channel.talk.rate=0.2/min"]);
    for minute in [2, 5, 10, 20] {
        let (p, q) = (0.05, 0.2);
        let e = (-(p + q) * minute as f64).exp();
        let informed = result["timeline"][minute]["informed"].as_f64().unwrap() / 20_000.0;
        assert!(
            (informed - (1.0 - e) / (1.0 + q / p * e)).abs() < 0.02,
            "{informed} at {minute} min"
        );
    }
}

#[test]
fn word_of_mouth_keeps_to_its_neighbourhood_and_its_share() {
    let folder = Folder::new()
        .file("places.csv", "lat,lon,people,radius_m\n10,20.05,10000,300\n10,19.95,10000,300\n")
        .file("alert.xml", alert("a", EAST_HALF))
        .add("[[channel]]\nid = \"talk\"\nkind = \"word-of-mouth\"\nshare = 0.5\nrate = \"2/min\"");
    is_share(
        &folder.run(&["channel.main.share=0.2"])["people"]["informed"],
        0.5 * (0.2 + 0.8 * 0.5),
    );
    let slow = folder.run(&["channel.main.share=0.2", "channel.talk.delay=10min"]);
    is_share(&slow["timeline"][10]["informed"], 0.1);
    is_share(&slow["people"]["informed"], 0.3);
}

#[test]
fn a_preset_fills_what_is_left_out_and_says_so() {
    let folder = Folder::new().edit(
        "scenario.toml",
        "act_share = 1\nact_delay = \"0s\"",
        "preset = \"flood\"",
    );
    let result = folder.run(&[]);
    is_share(&result["timeline"][60]["acted"], 0.888 * (1.0 - (-0.8_f64.powi(2)).exp()));
    let used: Vec<_> = result["assumptions"]
        .as_array()
        .unwrap()
        .iter()
        .map(|a| [&a["key"], &a["standing"]])
        .collect();
    assert_eq!(
        json!(used),
        json!([["public.act_share", "second-hand"], ["public.act_delay", "second-hand"]])
    );
}

#[test]
fn every_preset_and_kind_runs_on_its_defaults() {
    let folder =
        Folder::new().edit("scenario.toml", "delay = \"0s\"\nshare = 1\nnotice = \"0s\"\n", "");
    for kind in ["cell-broadcast", "radio", "tv", "social", "app", "sms", "door-knock"] {
        assert!(
            folder.run(&[&format!("channel.main.kind={kind}")])["people"]["alerted"] != 0,
            "{kind}"
        );
    }
    for preset in ["general", "flood", "flood-unprepared", "flood-fastest", "tsunami", "wildfire"] {
        assert!(
            folder.run(&[&format!("public={{ preset = \"{preset}\" }}")])["people"]["acted"] != 0,
            "{preset}"
        );
    }
}

#[test]
fn the_antimeridian_is_nothing_special() {
    let north = "<polygon>-17,179.9 -17,-179.9 -16.9,-179.9 -16.9,179.9 -17,179.9</polygon>";
    let west = "[[179.9, -17.1], [180, -17.1], [180, -16.9], [179.9, -16.9], [179.9, -17.1]]";
    let folder = Folder::new().edit("places.csv", "10,20,", "-17,-180,").hazard(&[(west, "H+1h")]);
    let folder = folder.file("alert.xml", alert("a", north));
    is_share(&folder.run(&[])["at_risk"]["protected"], 0.25);
    let folder = folder.file("alert.xml", alert("a", "<circle>-17,180 0.5</circle>"));
    is_share(&folder.run(&[])["people"]["targeted"], 0.25);
}

#[test]
fn the_same_seed_gives_the_same_bytes_on_any_number_of_threads() {
    let folder = Folder::new()
        .edit("places.csv", ",1000", ",4000")
        .file("alert.xml", alert("a", EAST_HALF))
        .hazard(&[(SOUTH_HALF, "H+20min")])
        .edit("scenario.toml", "notice = \"0s\"", "notice = { mean = \"9min\" }")
        .add("[[channel]]\nid = \"talk\"\nkind = \"word-of-mouth\"");
    let files = |seed: &str, threads: &str| {
        let mut run = program();
        run.current_dir(folder.path()).env("RAYON_NUM_THREADS", threads);
        assert!(
            run.args(["run", ".", "--people", "--out", "out", "--seed", seed])
                .output()
                .unwrap()
                .status
                .success()
        );
        ["result.json", "report.html", "map.geojson", "people.csv"]
            .map(|name| std::fs::read(folder.out(name)).unwrap())
    };
    let once = files("7", "1");
    assert!(once == files("7", "5"));
    assert!(once.iter().zip(files("8", "5")).all(|(one, other)| *one != other));
}

#[test]
fn two_plans_meet_the_same_people_with_the_same_luck() {
    let folder =
        Folder::new().edit("scenario.toml", "notice = \"0s\"", "notice = { mean = \"5min\" }");
    let alerted = |result: Value| {
        result["timeline"]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row["alerted"].clone())
            .collect::<Vec<_>>()
    };
    let (prompt, slow) =
        (alerted(folder.run(&[])), alerted(folder.run(&["organisation.office.delay=7min"])));
    assert_eq!(prompt[..50], slow[7..57]);
}

#[test]
fn the_rows_of_people_add_up_to_the_result() {
    let folder = Folder::new()
        .edit("places.csv", "Town", "=1+1")
        .file("alert.xml", alert("a", WHOLE_TOWN))
        .hazard(&[(SOUTH_HALF, "H+20min")])
        .edit("scenario.toml", "act_delay = \"0s\"", "act_delay = { mean = \"30min\" }");
    let result = folder.run_out();
    let rows: Vec<std::collections::HashMap<String, String>> =
        csv::Reader::from_path(folder.out("people.csv"))
            .unwrap()
            .deserialize()
            .map(Result::unwrap)
            .collect();
    assert_eq!(result["people"]["total"], rows.len());
    assert_eq!(
        result["people"]["acted"],
        rows.iter().filter(|row| !row["acted_s"].is_empty()).count()
    );
    assert_eq!(
        result["at_risk"]["protected"],
        rows.iter().filter(|row| row["protected"] == "true").count()
    );
    for row in &rows {
        let [lat, lon] = ["lat", "lon"].map(|key| row[key].parse::<f64>().unwrap());
        assert!((lat - 10.0).hypot((lon - 20.0) * 10_f64.to_radians().cos()) * 111.195 < 1.0001);
        assert!(lat == 10.0 || (lat < 10.0) == (row["arrives_s"] == "1200.0"), "{row:?}");
        assert_eq!((row["place"].as_str(), row["first_channel"].as_str()), ("'=1+1", "main"));
    }
}
