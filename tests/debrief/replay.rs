//! The replay and the what-if panel give the figures that play gives.

use serde_json::json;

use crate::folder::says;
use crate::plans::{items, whole};
use crate::reading::{END_S, aiming, grouped, words};
use crate::room::Room;

/// The result, the chain and the ratings. The latest events are left out: they gain the next jump.
fn panels(room: &Room, query: &str) -> String {
    let page = room.page("observer", &format!("debrief?tab=replay{query}"));
    let between = |from, to| page.split_once(from).unwrap().1.split_once(to).unwrap().0.to_owned();
    between("id=\"replay\"", "id=\"events\"") + &between("id=\"ratings\"", "</main>")
}

#[test]
fn the_score_at_any_moment_of_the_replay_is_the_live_score_of_that_moment() {
    let (room, mut seen) = (Room::new(aiming()), Vec::new());
    room.take("region");
    for at_s in (1..=18).map(|step| step * 173) {
        room.jump(at_s);
        let step = match at_s / 173 {
            3 => Some("alerts/1/acknowledge"),
            5 => Some("alerts/1/pass"),
            _ => None,
        };
        if let Some(route) = step {
            room.act("region", route, json!({})).json(200);
        }
        seen.push((at_s, room.result(), panels(&room, ""), room.page("control", "debrief/map")));
    }
    room.jump(END_S);

    let mut protected: Vec<_> =
        seen.iter().map(|own| whole(&own.1["at_risk"]["protected"])).collect();
    protected.dedup();
    assert!(protected.len() > 5, "{protected:?}");
    for (at_s, result, live, map) in seen {
        let replayed = panels(&room, &format!("&at={at_s}"));
        assert_eq!(replayed, live, "at {at_s} s");
        assert_eq!(room.page("control", &format!("debrief/map?at={at_s}")), map, "at {at_s} s");
        for (label, key) in [("Alerted in time", "alerted"), ("Protected", "protected")] {
            says(&words(&replayed), &[&format!("{label} {} ", grouped(&result["at_risk"][key]))]);
        }
    }
}

#[test]
fn the_what_if_panel_gives_the_gain_of_a_run_with_that_change() {
    let room = Room::finished(aiming());
    let protected = |sets| whole(&room.folder.run(sets)["at_risk"]["protected"]);
    let gain = protected(&["organisation.region.delay=2min"]) - protected(&[]);
    let answer = room.reads("debrief?tab=fixes&organisation.region.delay=2");
    says(&answer, &[&format!("{} more people are protected", grouped(&json!(gain)))]);

    let best = items(&room.folder.answer(&["improve", "."])["fixes"])[0].clone();
    let answer = room.reads("debrief?tab=fixes&fix=1");
    says(&answer, &[&format!("{} more people are protected", grouped(&best["protected_gain"]))]);
}

#[test]
fn what_is_no_moment_or_no_figure_is_refused_in_words() {
    let room = Room::finished(aiming());
    let control = room.exercise.token("control");
    let reply = room.server.get(&room.path("debrief/map?at=noon"), control);
    assert_eq!(reply.status, 422);
    says(&reply.text, &["noon", "whole seconds"]);
    for figure in ["-1", "NaN", "soon"] {
        let answer = room.reads(&format!("debrief?tab=fixes&organisation.region.delay={figure}"));
        says(&answer, &["Region:", "is not a number from 0"]);
    }
}
