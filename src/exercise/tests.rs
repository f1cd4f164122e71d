//! The invariants of the log and the clock, on a wall clock that the tests turn themselves.

use std::sync::Arc;

use chrono::TimeDelta;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use super::*;
use crate::input::Files;
use crate::report::Scored;
use crate::scenario::{self, example};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// The tsunami, which has every kind of event, with a hundredth of its people and more injects.
pub fn small_tsunami(more_injects: &str) -> Arc<Scenario> {
    let mut files = example::files("tsunami").unwrap();
    let places = String::from_utf8(files["places.csv"].clone()).unwrap();
    let thinned = places.lines().map(|line| {
        let mut cells: Vec<&str> = line.split(',').collect();
        cells[3] = cells[3].strip_suffix("00").unwrap_or(cells[3]);
        cells.join(",") + "\n"
    });
    files.insert("places.csv".into(), thinned.collect::<String>().into_bytes());
    files.get_mut("injects.csv").unwrap().extend(more_injects.bytes());
    let (scenario, findings) = scenario::read(&Files::Packed(files), &[]);
    Arc::new(scenario.unwrap_or_else(|| panic!("{findings:#?}")))
}

#[derive(Clone, Debug)]
enum Move {
    Wait(i64),
    Clock(ClockAction),
    JumpBy(i64),
    Restart,
    Player(usize, u8, usize),
}

fn clock_moves() -> impl Strategy<Value = Move> {
    prop_oneof![
        4 => (-2_000..90_000_i64).prop_map(Move::Wait),
        1 => Just(Move::Clock(ClockAction::Hold)),
        2 => Just(Move::Clock(ClockAction::Resume)),
        1 => (0.01..20.0).prop_map(|factor| Move::Clock(ClockAction::Speed { factor })),
        2 => (-60..400_i64).prop_map(Move::JumpBy),
        1 => Just(Move::Restart),
    ]
}

fn all_moves() -> impl Strategy<Value = Move> {
    let player = (0..6_usize, 0..5_u8, 1..4_usize);
    prop_oneof![clock_moves(), player.prop_map(|(own, step, alert)| Move::Player(own, step, alert))]
}

/// Through JSON, as the store has it.
fn restarted(exercise: &Exercise) -> Exercise {
    let log = serde_json::from_str(&serde_json::to_string(exercise.log()).unwrap()).unwrap();
    let fresh = Exercise::new(exercise.id(), Arc::clone(&exercise.planned), exercise.state.seed);
    fresh.replay(log).unwrap()
}

fn play(id: &str, scenario: Arc<Scenario>, moves: Vec<Move>) -> (Exercise, Wall) {
    let (mut exercise, mut wall) = (Exercise::new(id, Arc::clone(&scenario), 5), Wall::UNIX_EPOCH);
    exercise.perform(&Seat::CONTROL, Command::Clock(ClockAction::Start), wall).unwrap();
    for next in moves {
        let (seat, command) = match next {
            Move::Wait(millis) => {
                wall += TimeDelta::milliseconds(millis);
                exercise.advance(wall).unwrap();
                continue;
            }
            Move::Restart => {
                exercise = restarted(&exercise);
                continue;
            }
            Move::Clock(action) => (Seat::CONTROL, Command::Clock(action)),
            Move::JumpBy(seconds) => {
                let to_s = exercise.now() + Time::from_millis(seconds * 1000);
                (Seat::CONTROL, Command::Clock(ClockAction::Jump { to_s }))
            }
            Move::Player(own, step, alert) => {
                let (organisation, alert) =
                    (scenario.organisations[own].id.clone(), alert.to_string());
                let seat = Seat::player(&organisation);
                let command = match step {
                    0 => Command::Take { organisation },
                    1 => Command::HandBack { organisation },
                    2 => Command::Acknowledge { alert },
                    3 => Command::Pass { alert, to: None },
                    _ => Command::Release { alert, channels: None },
                };
                (seat, command)
            }
        };
        exercise.advance(wall).unwrap();
        let before = exercise.log().len();
        if let Err(refusal) = exercise.perform(&seat, command, wall) {
            assert!(!matches!(refusal, Refusal::Broken(_)), "{refusal}");
            assert_eq!(exercise.log().len(), before, "a refused command left events");
        }
    }
    (exercise, wall)
}

/// All that happened but control's own work on the clock.
fn world(exercise: &Exercise) -> Vec<(Time, Event)> {
    let simulated = exercise.log().iter().filter(|entry| entry.by.is_none());
    simulated.map(|entry| (entry.at_s, entry.event.clone())).collect()
}

fn result(exercise: &Exercise) -> String {
    serde_json::to_string(&Scored::new(exercise.situation(), &|_| ()).score).unwrap()
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn scenario_time_rules_whatever_is_done_to_the_clock(moves in prop::collection::vec(clock_moves(), 0..50)) {
        let scenario = small_tsunami("");
        let unattended = Exercise::unattended(Arc::clone(&scenario), 5).unwrap();
        let to_the_end = [Move::Clock(ClockAction::Jump { to_s: scenario.duration })];
        let (live, _) = play(unattended.id(), Arc::clone(&scenario), [moves, to_the_end.to_vec()].concat());

        prop_assert_eq!(world(&live), world(&unattended));
        for planned in scenario.injects.iter().map(|inject| &inject.cue).filter(|cue| cue.at_s.is_some()) {
            let is_it = |entry: &&Entry| matches!(&entry.event, Event::InjectSent { inject, .. } if *inject == planned.id);
            let sent: Vec<_> = live.log().iter().filter(is_it).map(|entry| Some(entry.at_s)).collect();
            prop_assert_eq!(sent, [planned.at_s]);
        }
    }

    #[test]
    fn the_log_is_the_exercise(moves in prop::collection::vec(all_moves(), 0..80)) {
        let never_restarted = moves.into_iter().filter(|next| !matches!(next, Move::Restart)).collect();
        let (mut live, wall) = play("live", small_tsunami(""), never_restarted);
        let mut replayed = restarted(&live);
        prop_assert!(live.log().is_sorted_by_key(|entry| entry.at_s));
        for later in [wall, wall + TimeDelta::minutes(5)] {
            live.advance(later).unwrap();
            replayed.advance(later).unwrap();
            prop_assert_eq!(replayed.log(), live.log());
            prop_assert_eq!(result(&replayed), result(&live));
        }
    }
}

/// Those that cite no event, as a what-if has a log of its own.
fn figures(situation: Situation) -> serde_json::Value {
    let score = json!(Scored::new(situation, &|_| ()).score);
    let handling = score["alerts"]
        .as_array()
        .unwrap()
        .iter()
        .map(|own| [&own["organisations"], &own["channels"]]);
    json!([
        score["at_s"],
        score["phase"],
        score["people"],
        score["at_risk"],
        score["losses"],
        handling.collect::<Vec<_>>()
    ])
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn the_score_at_a_replay_moment_is_the_live_score_at_that_moment(
        moves in prop::collection::vec(all_moves(), 10..50),
        cut in 0..10_usize,
    ) {
        let (scenario, cut) = (small_tsunami(""), moves.len() * cut / 10);
        let moves: Vec<Move> = moves.into_iter().filter(|next| !matches!(next, Move::Restart | Move::Wait(..0))).collect();
        let (before, after) = moves.split_at(cut.min(moves.len()));
        // The clock moves on before anything else is done, so that the moment is complete.
        let pause = [Move::Clock(ClockAction::Resume), Move::Wait(1000)];
        let (live, _) = play("live", Arc::clone(&scenario), [before, &pause].concat());
        let rest = [before, &pause, &[Move::Wait(1000)], after, &[Move::JumpBy(9999)]].concat();
        let (finished, _) = play("live", scenario, rest);

        let replayed = Scored::new(finished.at(live.now()).unwrap(), &|_| ()).score;
        prop_assert_eq!(serde_json::to_string(&replayed).unwrap(), result(&live));
    }

    #[test]
    fn a_what_if_that_changes_nothing_is_the_exercise_as_played(
        moves in prop::collection::vec(all_moves(), 20..120),
    ) {
        let (played, _) = play("live", small_tsunami(""), [moves, vec![Move::JumpBy(9999)]].concat());
        prop_assert_eq!(figures(played.what_if(&[]).unwrap()), figures(played.situation()));
    }
}

#[test]
fn an_alert_that_lost_its_mark_is_stopped_at_the_exit() {
    let exercise = Exercise::unattended(small_tsunami(""), 1).unwrap();
    let spoilers: [fn(&mut crate::cap::Alert); 3] = [
        |alert| alert.status = Some(crate::cap::Status::Actual),
        |alert| alert.infos[0].instruction = Some("Run".into()),
        |alert| alert.identifier = "tsunami-1".into(),
    ];
    for spoil in spoilers {
        let mut played = exercise.state.alerts[0].clone();
        assert!(played.outgoing_xml().is_some());
        spoil(Arc::make_mut(&mut played.alert));
        assert!(played.outgoing_xml().is_none());
    }
}

#[test]
fn a_list_with_two_clocks_sends_each_inject_at_its_real_time() {
    let settings = "name = 'x'\nstart = '2027-03-04 08:00'\nzone = 'UTC'\nduration = '2d'\ninjects = 'list.csv'";
    let list = "real time,simulated time,to,title\n09:00,08:00,a,One\n09:10,09:00,a,Two\n09:30,11:00,a,Three\n\
        09:40,D+1 06:00,a,Four\n10:00,D+1 07:00,a,Five\n";
    let files = [("scenario.toml", settings), ("list.csv", list)]
        .map(|(name, text)| (name.into(), text.into()));
    let scenario = Arc::new(scenario::read(&Files::Packed(files.into()), &[]).0.unwrap());
    // A minute at a time, held for a while and restarted now and then.
    let minute = [
        Move::Wait(60_000),
        Move::Clock(ClockAction::Hold),
        Move::Restart,
        Move::Wait(7_000),
        Move::Clock(ClockAction::Resume),
    ];
    let (exercise, _) =
        play("paced", scenario, std::iter::repeat_n(minute, 61).flatten().collect());
    let minutes = |wanted: fn(&Event) -> bool| {
        let entries = exercise.log().iter().filter(|entry| wanted(&entry.event));
        entries.map(|entry| (entry.recorded_at.timestamp() + 7) / 67).collect::<Vec<_>>()
    };
    assert_eq!(minutes(|event| matches!(event, Event::InjectSent { .. })), [0, 10, 30, 40, 60]);
    assert_eq!(minutes(|event| matches!(event, Event::TimeSkipped { .. })), [40]);
}
