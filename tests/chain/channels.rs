//! Whom each kind of channel covers, and what failures do to it.

use serde_json::json;

use crate::folder::{EAST_HALF, Folder, KM, alert, is_share, says};
use crate::server::Server;

const WARNING: &str = "H,office,Warning,alert.xml,";

/// Two sirens that each reach 304.8 m, half a kilometre north and south of the town's centre.
fn sirens() -> Folder {
    let sites = format!("id,lat,lon\nN,{},20\nS,{},20\n", 10.0 + KM / 2.0, 10.0 - KM / 2.0);
    let level = 70.0 + 10.0 * 10_f64.log2();
    Folder::new()
        .kind("siren")
        .add(&format!("sites = \"sirens.csv\"\ndb = {level}"))
        .file("sirens.csv", sites)
}
const EARSHOT: f64 = 0.3048 * 0.3048;

#[test]
fn radio_reaches_everyone_and_an_app_only_the_area() {
    let folder = Folder::new().file("alert.xml", alert("a", EAST_HALF));
    for (kind, share) in
        [("radio", 1.0), ("tv", 1.0), ("social", 1.0), ("app", 0.5), ("cell-broadcast", 0.5)]
    {
        is_share(
            &folder.run(&[&format!("channel.main.kind={kind}")])["channels"][0]["covered"],
            share,
        );
    }
}

#[test]
fn channels_are_independent_and_each_person_has_one_first() {
    let folder = Folder::new().add(
        "[[channel]]\nid = \"tv\"\nkind = \"tv\"\nshare = 0.4\ndelay = \"1min\"\nnotice = \"0s\"",
    );
    let result =
        folder.run(&["channel.main.share=0.5", r#"organisation.office.releases=["tv", "main"]"#]);
    is_share(&result["people"]["alerted"], 0.7);
    is_share(&result["channels"][1]["reached"], 0.4);
    is_share(&result["channels"][1]["first"], 0.2);
    assert_eq!(result["channels"][0]["first"], result["channels"][0]["reached"]);
}

#[test]
fn a_siren_alerts_those_in_earshot_and_does_not_inform_them() {
    let result = sirens().run(&["public.seek=7min"]);
    is_share(&result["timeline"][0]["alerted"], 2.0 * EARSHOT);
    assert_eq!(result["timeline"][6]["informed"], 0);
    assert_eq!(result["timeline"][7]["informed"], result["people"]["alerted"]);
    assert_ne!(
        sirens().run(&["public.seek=7min", "channel.main.informs=true"])["timeline"][0]["informed"],
        0
    );
}

#[test]
fn only_sites_that_touch_the_area_send_and_they_overshoot_it() {
    let north = format!("<circle>{},20 0.05</circle>", 10.0 + 0.8 * KM);
    is_share(
        &sirens().file("alert.xml", alert("a", &north)).run(&[])["people"]["alerted"],
        EARSHOT,
    );
    let extra = sirens().run(&[&format!("channel.main.extra_sites=[[10, {}]]", 20.0 + 0.6 * KM)]);
    is_share(&extra["people"]["alerted"], 3.0 * EARSHOT);
}

#[test]
fn fenced_phones_stay_silent_outside_the_area() {
    let folder = Folder::new()
        .kind("cell-broadcast")
        .add("sites = \"cells.csv\"\ngeofence_share = 0.6")
        .file("cells.csv", "id,lat,lon,range_m\nC,10,20,500\n")
        .file("alert.xml", alert("a", EAST_HALF));
    let result = folder.run(&[]);
    is_share(&result["channels"][0]["covered"], 0.25);
    is_share(&result["people"]["alerted"], 0.125 + 0.125 * 0.4);
}

#[test]
fn a_restored_site_takes_up_the_alert() {
    let result = sirens()
        .injects(&format!("{WARNING}\nH,,Down,,fail main S\nH+20min,,Up,,restore main S"))
        .run(&[]);
    is_share(&result["timeline"][19]["alerted"], EARSHOT);
    is_share(&result["timeline"][20]["alerted"], 2.0 * EARSHOT);
}

#[test]
fn someone_in_range_of_two_sites_hears_whichever_is_working() {
    let folder = Folder::new()
        .kind("radio")
        .add("sites = \"masts.csv\"\nrange_m = 5000")
        .file("masts.csv", "id,lat,lon\nA,10,20\nB,10.01,20\n")
        .injects(&format!("{WARNING}\nH,,Down,,fail main B\nH+4min,,Down,,fail main A\nH+30min,,Up,,restore main B"));
    let result = folder.run(&["channel.main.notice=10min"]);
    assert_eq!(
        [&result["timeline"][35]["alerted"], &result["timeline"][36]["alerted"]],
        [0, 20_000]
    );
}

#[test]
fn a_queue_serves_at_its_rate_waits_out_a_failure_and_resumes() {
    for kind in ["sms", "door-knock"] {
        let folder = Folder::new().kind(kind).add("rate = \"500/min\"");
        let folder = folder
            .injects(&format!("{WARNING}\nH+8min,,Down,,fail main\nH+30min,,Up,,restore main"));
        let result = folder.run(&["channel.main.share=0.5"]);
        for (minute, share) in [(4, 0.1), (8, 0.2), (29, 0.2), (34, 0.3), (42, 0.5), (60, 0.5)] {
            is_share(&result["timeline"][minute]["alerted"], share);
        }
    }
}

#[test]
fn a_channel_that_is_down_goes_on_air_when_it_is_restored() {
    let folder =
        Folder::new().injects(&format!("{WARNING}\nH,,Down,,fail main\nH+9min,,Up,,restore main"));
    assert_eq!(folder.run(&[])["channels"][0]["on_air_s"], 540);
    assert!(folder.run(&["inject.3.skip=true"])["channels"][0]["on_air_s"].is_null());
}

#[test]
fn the_local_hour_of_going_on_air_decides_between_day_and_night() {
    let folder = Folder::new();
    let alerted = |sets: &[&str]| {
        folder.run(&[&["start=2027-03-04 21:50"], sets].concat())["people"]["alerted"].clone()
    };
    is_share(&alerted(&["channel.main.night_share=0.3", "channel.main.delay=9min"]), 1.0);
    is_share(&alerted(&["channel.main.night_share=0.3", "channel.main.delay=10min"]), 0.3);
    is_share(
        &alerted(&[
            "channel.main.night_share=0.3",
            "channel.main.delay=10min",
            "night=23:00-05:00",
        ]),
        1.0,
    );
    is_share(&alerted(&["channel.main.delay=10min"]), 1.0);
}

#[test]
fn more_message_parts_slow_a_queue_that_counts_them() {
    let folder = Folder::new().kind("sms").add("part_rate = \"1000/min\"").edit(
        "alert.xml",
        "now.",
        "now, and stay there until you are told.",
    );
    is_share(&folder.run(&[])["timeline"][10]["alerted"], 0.5);
    // One letter outside the GSM alphabet leaves 67 to a part, in place of 160.
    is_share(
        &folder.edit("alert.xml", "uphill", "ŵphill").run(&[])["timeline"][10]["alerted"],
        0.25,
    );
}

#[test]
fn the_log_has_what_each_channel_and_site_sent() {
    let folder =
        sirens().injects(&format!("H,,Down,,fail main S\n{WARNING}\nH+20min,,Up,,restore main S"));
    let folder = folder.edit("scenario.toml", "duration", "country = \"DE\"\nduration");
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    server.jump(&exercise, 3600);
    let log = server.read(&exercise, "control", "events").json(200);
    let event = |kind: &str| {
        log["events"].as_array().unwrap().iter().find(|event| event["type"] == kind).unwrap()
    };
    let (first, later) = (event("on_air"), event("sites_on_air"));
    assert_eq!(
        json!([first["sites"], first["failed_sites"], later["sites"], later["at_s"]]),
        json!([["N"], ["S"], ["S"], 1200])
    );
    says(&first["payload"]["siren"].to_string(), &["wail", "EXERCISE"]);
}
