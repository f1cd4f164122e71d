//! Exercises that people played: their scores, and fixes that hold the players' real times.

use serde_json::{Value, json};

use crate::folder::{EAST_HALF, Folder, alert, is_share, says};
use crate::objectives::{aiming, rated};
use crate::plans::{items, losses_add_up, pick, relay, sets, stages_add_up, whole, with};
use crate::server::{Exercise, Server, database};

struct Room {
    server: Server,
    exercise: Exercise,
    folder: Folder,
}

impl Room {
    fn new(folder: Folder) -> Self {
        let server = Server::new(&folder);
        Self { exercise: server.begin(&folder), server, folder }
    }

    fn at(&self, minute: u32, seat: &str, route: &str) -> &Self {
        self.send(minute, seat, route, "")
    }

    fn send(&self, minute: u32, seat: &str, route: &str, body: &str) -> &Self {
        if minute > 0 {
            self.server.jump(&self.exercise, minute * 60);
        }
        let reply = self.server.act(&self.exercise, seat, route, body);
        assert!(reply.status < 300, "{}", reply.text);
        self
    }

    fn finish(&self) -> Value {
        self.server.jump(&self.exercise, 7200);
        self.result()
    }

    fn result(&self) -> Value {
        self.server.read(&self.exercise, "control", "result").json(200)
    }

    fn id(&self) -> &str {
        self.exercise.created["id"].as_str().unwrap()
    }

    fn improve(&self) -> Value {
        self.folder.answer(
            &[&["improve", self.id()][..], &["--database", &database(&self.folder)]].concat(),
        )
    }

    /// The exercise beside itself with these changes.
    fn what_if(&self, sets: &[&str]) -> Value {
        self.folder.answer(
            &[
                &["compare", self.id(), self.id()][..],
                &["--database", &database(&self.folder)],
                sets,
            ]
            .concat(),
        )["rows"]
            .clone()
    }

    /// Once `compare` has shown each gain.
    fn proven_fixes(&self) -> Value {
        let fixes = self.improve()["fixes"].clone();
        for fix in items(&fixes) {
            let gain =
                with(&self.what_if(&sets(fix)), "key", "at_risk.protected")["change"].as_f64();
            assert_eq!(gain, fix["protected_gain"].as_f64(), "{fix}");
        }
        fixes
    }
}

/// The region's player has the alert at 6 min, and takes 22 minutes where the plan says 10.
fn slow_region(folder: Folder) -> Room {
    let room = Room::new(folder);
    room.at(0, "region", "organisations/region/take").at(8, "region", "alerts/1/acknowledge").at(
        28,
        "region",
        "alerts/1/pass",
    );
    room
}

#[test]
fn a_players_times_are_scored_with_the_events_behind_them() {
    let room =
        slow_region(aiming(relay(), &[("time_to_pass_on", "15min", "organisation = 'region'")]));
    let result = room.finish();
    let handling = &with(&result["organisations"], "id", "region")["handling"][0];
    assert_eq!(pick(handling, &["acknowledge_s", "pass_on_s", "by"]), json!([120, 1320, "player"]));
    assert_eq!(rated(&result), json!([[1320.0, "M"]]));
    assert_eq!(with(&result["path"]["stages"], "id", "region")["took_s"], 1320);
    stages_add_up(&result["path"]);

    let log = room.server.read(&room.exercise, "control", "events").json(200);
    let handling = items(&with(&result["evidence"], "organisation", "region")["events"]);
    let is_regions = |seq| log["events"][whole(seq) as usize - 1]["organisation"] == "region";
    assert!(handling.len() >= 3 && handling.iter().all(is_regions), "{handling:?}");
    let cited = items(&result["objectives"][0]["events"]).iter();
    let cited =
        cited.map(|seq| pick(&log["events"][whole(seq) as usize - 1], &["type", "organisation"]));
    let steps = ["received", "acknowledged", "acted", "passed"].map(|step| json!([step, "region"]));
    assert_eq!(cited.collect::<Vec<_>>(), steps);
}

#[test]
fn fixes_start_from_the_players_real_times() {
    let room = slow_region(relay());
    is_share(&room.finish()["at_risk"]["protected"], 8.0 / 40.0);
    let unchanged = room.what_if(&["--set", "name=Again"]);
    assert!(items(&unchanged).iter().all(|row| row["change"] == 0.0), "{unchanged:#}");

    let fixes = room.proven_fixes();
    let faster = with(&fixes, "kind", "faster_desk");
    assert_eq!(faster["set"], json!(["organisation.region.delay=11min"]));
    is_share(&faster["protected_gain"], 11.0 / 40.0);
    is_share(&with(&fixes, "kind", "skipped_hop")["protected_gain"], 22.0 / 40.0);
    // With the alert a minute sooner, the player still takes 22 minutes.
    is_share(&with(&fixes, "target", "met")["protected_gain"], 1.0 / 40.0);
}

#[test]
fn an_alert_that_a_player_wrote_can_come_sooner_and_wider() {
    let room = Room::new(relay().injects("H+1min,met,Gauge high,,"));
    room.at(0, "met", "organisations/met/take").send(
        13,
        "met",
        "alerts",
        &alert("mine", EAST_HALF),
    );
    let result = room.finish();
    assert_eq!(pick(&result["path"]["stages"][0], &["id", "took_s"]), json!(["met", 720]));
    is_share(&result["at_risk"]["protected"], 0.5 * 13.0 / 40.0);
    let fixes = room.proven_fixes();
    is_share(&with(&fixes, "target", "met")["protected_gain"], 0.5 * 6.0 / 40.0);
    is_share(&with(&fixes, "kind", "wider_area")["protected_gain"], 0.5 * 13.0 / 40.0);
}

#[test]
fn a_player_who_never_passed_the_alert_on_is_the_fix() {
    let room = Room::new(relay());
    room.at(0, "region", "organisations/region/take");
    let result = room.finish();
    assert_eq!(
        with(&result["organisations"], "id", "region")["handling"][0]["left_out"],
        json!(["office"])
    );
    let fixes = room.proven_fixes();
    is_share(&with(&fixes, "kind", "followed_plan")["protected_gain"], 0.5);
}

#[test]
fn an_aborted_exercise_has_no_figure_for_what_had_not_yet_happened() {
    let objectives =
        [("protected", "90%", ""), ("time_to_air", "20min", ""), ("time_to_issue", "5min", "")];
    let room = Room::new(aiming(relay(), &objectives));
    room.send(10, "control", "clock", r#"{"action": "abort"}"#);
    let result = room.result();
    assert_eq!(rated(&result), json!([[null, null], [null, null], [300.0, "P"]]));
    is_share(&result["losses"]["undecided"], 1.0);
    losses_add_up(&result);
    let found = room.improve();
    assert_eq!(pick(&found, &["protected", "fixes"]), json!([null, []]));
    says(found["headline"].as_str().unwrap(), &["not measured"]);
}

#[test]
fn two_finished_exercises_are_compared_by_their_ids() {
    let room = slow_region(relay());
    let second = room.server.begin(&room.folder);
    let compare = |other: &str| {
        room.folder.call(
            &[
                &["compare", room.id(), other, "--json"][..],
                &["--database", &database(&room.folder)],
            ]
            .concat(),
        )
    };
    let other = second.created["id"].as_str().unwrap();
    room.finish();
    says(&String::from_utf8_lossy(&compare(other).stderr), &["is not over"]);
    says(&String::from_utf8_lossy(&compare("none").stderr), &["no exercise \"none\"", other]);
    room.server.jump(&second, 7200);
    let rows = &crate::folder::json(&compare(other))["rows"];
    assert_eq!(pick(with(rows, "key", "path.warning_s"), &["a", "b"]), json!([1860.0, 1140.0]));
}
