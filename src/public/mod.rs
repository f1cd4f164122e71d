//! Scenario, transmissions and seed into what each person did.
//!
//! Each person is the finish line of a race between the channels; there is no time step. People
//! are made a neighbourhood at a time, counted, and forgotten.

mod broadcast;
mod neighbourhood;
mod person;
mod race;
mod tally;
#[cfg(test)]
mod tests;
mod word_of_mouth;

use std::sync::Mutex;

use rayon::prelude::*;

pub use person::{Person, Stage};
pub use tally::{AtRisk, Funnel, Minute, People, Tally};

use crate::exercise::Situation;
use crate::input::Time;
use race::Race;
use tally::Dot;

/// How many people a map shows, at most.
const DOTS: u64 = 6000;
/// Neighbourhoods held at once while people are listed.
const BATCH: usize = 32;

pub struct Outcome {
    pub tally: Tally,
    pub everyone: Funnel,
    /// By place.
    pub places: Vec<Funnel>,
    /// Each person in `tally.sample` stands for so many.
    pub people_per_dot: u64,
    /// By channel: when it first carried an alert that the public acts on.
    pub on_air: Vec<Option<Time>>,
}

/// `progress` is told of each batch of people as they are done.
pub fn simulate(situation: &Situation, progress: &(dyn Fn(u64) + Sync)) -> Outcome {
    let race = Race::new(situation);
    let population = &situation.scenario().population;
    let people_per_dot = population.total.div_ceil(DOTS).max(1);
    let places: Vec<Mutex<Funnel>> = population.places.iter().map(|_| Mutex::default()).collect();
    let empty = || Tally::new(situation);
    let mut tally = (0..race.map.len())
        .into_par_iter()
        .fold(
            || (empty(), Vec::new()),
            |(mut tally, mut people), index| {
                let neighbourhood = race.map.neighbourhood(index);
                race.run(&neighbourhood, &mut people, &mut tally);
                let funnel = tally.count(&people, race.now, race.horizon);
                if let Ok(mut place) = places[neighbourhood.place].lock() {
                    *place += funnel;
                }
                let first = neighbourhood.people.start.next_multiple_of(people_per_dot);
                let sampled = people.iter().skip((first - neighbourhood.people.start) as usize);
                tally.sample.extend(sampled.step_by(people_per_dot as usize).map(|person| Dot {
                    position: neighbourhood.position(person.number),
                    stage: person.stage(race.now, race.horizon),
                    at_risk: person.is_at_risk(),
                }));
                progress(people.len() as u64);
                (tally, people)
            },
        )
        .map(|(tally, _)| tally)
        .reduce(empty, Tally::merged);
    tally.accumulate();
    let places: Vec<Funnel> =
        places.into_iter().map(|p| p.into_inner().unwrap_or_default()).collect();
    let mut everyone = Funnel::default();
    places.iter().for_each(|place| everyone += *place);
    Outcome { tally, everyone, places, people_per_dot, on_air: race.on_air() }
}

/// Everyone, in the order of their numbers. `describe` runs in parallel on each neighbourhood's
/// place and people; what has not happened yet is never.
pub fn list<T: Send, E>(
    situation: &Situation,
    describe: impl Fn(usize, &[Person]) -> T + Sync,
    mut take: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let race = Race::new(situation);
    for first in (0..race.map.len()).step_by(BATCH) {
        let batch = (first..race.map.len().min(first + BATCH)).into_par_iter();
        let scratch = || (Tally::new(situation), Vec::new());
        let described = batch.map_init(scratch, |(tally, people), index| {
            let neighbourhood = race.map.neighbourhood(index);
            race.run(&neighbourhood, people, tally);
            for person in people.iter_mut() {
                person.position = neighbourhood.position(person.number);
                person.forget_the_future(race.now, race.horizon);
            }
            describe(neighbourhood.place, people)
        });
        described.collect::<Vec<T>>().into_iter().try_for_each(&mut take)?;
    }
    Ok(())
}
