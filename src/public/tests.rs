//! The past does not change, for any single person.

use proptest::prelude::*;

use super::person::NEVER;
use super::*;
use crate::exercise::Exercise;
use crate::exercise::tests::{seeded, small_tsunami};

const CHANGES: [&str; 14] = [
    "warning-centre,New,,update.xml,",
    "mobile-operator,New,,warning.xml,",
    "police,New,,update.xml,",
    "broadcaster,New,,cancel.xml,",
    "police,New,,,fail sirens",
    "police,New,,,fail sirens S1 S2 S11",
    "police,New,,,restore sirens",
    "police,New,,,restore cell C2",
    "police,New,,,fail radio",
    "police,New,,,restore radio",
    "police,New,,,fail patrols",
    "police,New,,,fail neighbours",
    "police,New,,,restore neighbours",
    "police,New,,,fail disaster-office",
];

fn row(id: usize, (second, change): (u32, usize)) -> String {
    format!("new-{id},H+{second}s,,{}\n", CHANGES[change])
}

/// Each person's steps before `second`, and the channel that alerted them.
fn steps_before(injects: &str, second: u32) -> Vec<([f64; 5], Option<u32>)> {
    let exercise = Exercise::unattended(small_tsunami(injects), 3).unwrap();
    let steps = |person: &Person| {
        let times =
            [person.targeted, person.alerted, person.informed, person.acted, person.finished];
        let past = times.map(|time| if time < f64::from(second) { time } else { NEVER });
        (past, person.first.filter(|_| past[1] < NEVER))
    };
    let mut everyone = Vec::new();
    let describe =
        |_, people: &[Person], _: &[Position]| people.iter().map(steps).collect::<Vec<_>>();
    list(&exercise.situation(), describe, |some| {
        everyone.extend(some);
        Ok::<_, ()>(())
    })
    .unwrap();
    everyone
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn an_event_changes_nothing_before_it(
        earlier in prop::collection::vec((0..1800_u32, 0..CHANGES.len()), 0..4),
        added in (300..1800_u32, 0..CHANGES.len()),
    ) {
        let without: String = earlier.into_iter().enumerate().map(|(id, change)| row(id, change)).collect();
        let with = without.clone() + &row(9, added);
        prop_assert_eq!(steps_before(&with, added.0), steps_before(&without, added.0));
    }
}

#[test]
fn each_kind_of_event_does_change_what_comes_after_it() {
    let unchanged = steps_before("", 2700);
    for change in [0, 1, 4, 5, 6, 7, 8, 10, 11, 13] {
        assert!(steps_before(&row(0, (310, change)), 2700) != unchanged, "{}", CHANGES[change]);
    }
}
