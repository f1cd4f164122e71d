//! What must hold of our own parsers for any input. `tests/fuzz/run` searches for a breach under
//! libFuzzer, and `cargo test` tries a few thousand seeded inputs.

#![allow(clippy::unwrap_used, reason = "a panic is how a breach is told")]

use std::sync::Arc;

use crate::exercise::Exercise;
use crate::input::degrees::{self, Axis};
use crate::input::{Calendar, Files, Level, Time, day, spelling, time_of_day, units, zone};
use crate::report::Scored;
use crate::scenario::{self, Set};

const FILES: [(&str, &str); 5] = [
    ("scenario.toml", SETTINGS),
    ("injects.csv", "id,time,to,title,alert\n1,H,met,Warning,alert.xml\n"),
    ("places.csv", "name,lat,lon,people\nTown,44.3,8.48,20\n"),
    ("sirens.csv", "id,lat,lon\nS1,44.3,8.48\nS2,44.31,8.48\n"),
    ("alert.xml", include_str!("../fixtures/cap/flood.xml")),
];
const SETTINGS: &str = "name = 'Fuzz'\nstart = '2027-03-27 22:00'\nzone = 'Europe/Rome'\n\
    duration = '5h'\ninjects = 'injects.csv'\npopulation = { file = 'places.csv' }\n\
    organisation = [{ id = 'met', delay = '1min', releases = ['sirens', 'sms'] }]\n\
    channel = [{ id = 'sirens', kind = 'siren', sites = 'sirens.csv' }, { id = 'sms', kind = 'sms' }]";
const KEYS: [&str; 8] = [
    "organisation.met.delay",
    "channel.sirens.notice",
    "channel.sms.rate",
    "public.act_delay",
    "channel.sirens.extra_sites",
    "start",
    "night",
    "duration",
];
const COLUMNS: [&str; 4] = ["time", "effect", "trigger", "deadline"];

/// The first byte chooses the parser, and the rest is its input.
pub fn parsers(bytes: &[u8]) {
    let Some((choice, bytes)) = bytes.split_first() else { return };
    let text = String::from_utf8_lossy(bytes);
    match usize::from(choice % 16) {
        0 => cell(&text),
        file @ 1..=3 => play(Some((FILES[file].0, bytes)), None),
        column @ 4..=7 => {
            let (heading, cell) = (COLUMNS[column - 4], text.replace('"', "\"\""));
            let (time, more) = if heading == "time" { ("", "") } else { ("time,", "H+1min,") };
            let list = format!("id,title,{time}{heading}\n1,One,{more}\n2,Two,{more}\"{cell}\"\n");
            play(Some((FILES[1].0, list.as_bytes())), None);
        }
        key => play(None, Some(format!("{}={text}", KEYS[key - 8]).parse().unwrap())),
    }
}

fn cell(text: &str) {
    if let Ok(time) = units::duration(text) {
        assert_eq!(units::duration(&units::written(time)).ok(), Some(time));
    }
    assert!(units::rate(text).ok().is_none_or(|rate| rate.is_finite() && rate >= 0.0));
    for axis in [Axis::Latitude, Axis::Longitude] {
        assert!(degrees::read(text, axis).ok().is_none_or(f64::is_finite));
    }
    let rome = zone("Europe/Rome").unwrap();
    let calendar = Calendar::starting("2027-03-27 22:00", rome).unwrap();
    if let Ok(moment) = spelling::moment(text, calendar, Time::ZERO) {
        assert_eq!(calendar.time(calendar.date(moment)), moment);
    }
    drop((Calendar::starting(text, rome), day(text), time_of_day(text), zone(text)));
}

/// It is refused with a mend, or else it can be played.
fn play(file: Option<(&str, &[u8])>, set: Option<Set>) {
    let files = FILES.iter().map(|(name, text)| (*name, text.as_bytes())).chain(file);
    let files = files.map(|(name, content)| (name.to_owned(), content.to_vec()));
    let (scenario, findings) = scenario::read(&Files::Packed(files.collect()), set.as_slice());
    let mut errors = findings.iter().filter(|finding| finding.level == Level::Error).peekable();
    assert_eq!(scenario.is_none(), errors.peek().is_some());
    assert!(errors.all(|own| !own.message.is_empty() && !own.mend.is_empty()));
    if let Some(scenario) = scenario {
        let is_small = scenario.population.total < 1000 && scenario.duration.seconds() < 1e5;
        let exercise = Exercise::unattended(Arc::new(scenario), 1).unwrap();
        drop(is_small.then(|| Scored::new(exercise.situation(), &|_| ())));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::exercise::tests::seeded;

    const WORDS: &str = include_str!("../tests/fuzz/words.dict");

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn no_parser_is_broken_by_its_own_words_in_any_order(
            choice in 0..16_u8,
            picks in prop::collection::vec(any::<prop::sample::Index>(), 0..9),
        ) {
            let words: Vec<_> = WORDS.lines().map(|line| line.trim_matches('"').replace("\\x0a", "\n")).collect();
            let text: String = picks.iter().map(|pick| pick.get(&words).as_str()).collect();
            super::parsers(&[&[choice], text.as_bytes()].concat());
        }
    }

    #[test]
    fn the_scenario_that_is_changed_is_sound() {
        let files = super::FILES.map(|(name, text)| (name.to_owned(), text.into()));
        let (scenario, findings) = super::scenario::read(&super::Files::Packed(files.into()), &[]);
        assert!(scenario.is_some(), "{findings:#?}");
    }
}
