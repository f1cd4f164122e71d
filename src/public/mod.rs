//! Scenario, transmissions and seed into what each person did.
//!
//! Each person is the finish line of a race between the channels; there is no time step. People
//! are made a neighbourhood at a time, counted, and forgotten.

mod broadcast;
mod few;
mod gaps;
mod groups;
mod head_count;
mod ledger;
mod losses;
mod marks;
mod median;
mod neighbourhood;
mod person;
mod probe;
mod race;
mod tally;
#[cfg(test)]
mod tests;
mod timeline;
mod word_of_mouth;

use rayon::prelude::*;

pub use gaps::{Gap, gaps};
pub use head_count::head_count;
pub use losses::Losses;
pub use median::Median;
pub use person::{Person, Stage};
pub use probe::Reading;
pub use tally::{AtRisk, Funnel, People, Tally};
pub use timeline::Minute;

use crate::area::Position;
use crate::exercise::Situation;
use crate::input::Time;
use ledger::Ledger;
use neighbourhood::Neighbourhood;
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
    /// By district of the first layer of boundaries.
    pub districts: Vec<Funnel>,
    /// Each person in `tally.sample` stands for so many.
    pub people_per_dot: u64,
    /// By channel: when it first carried an alert that the public acts on.
    pub on_air: Vec<Option<Time>>,
    /// Nobody unless someone has begun to act.
    pub median: Option<Median>,
}

/// `progress` is told of each batch of people as they are done.
pub fn simulate(situation: &Situation, progress: &(dyn Fn(u64) + Sync)) -> Outcome {
    let race = Race::new(situation);
    let population = &situation.scenario().population;
    let people_per_dot = population.total.div_ceil(DOTS).max(1);
    let boundaries = situation.scenario().boundaries.first();
    let places = Ledger::new(population.places.len());
    let districts = Ledger::new(boundaries.map_or(0, |layer| layer.districts.len()));
    let probes = probe::Probes::new(situation, &race);
    let empty = || Tally::new(situation);
    let tally = (0..race.map.len())
        .into_par_iter()
        .fold(
            || (empty(), Vec::new()),
            |(mut tally, mut people), index| {
                let neighbourhood = race.map.neighbourhood(index);
                race.run(&neighbourhood, &mut people, &mut tally);
                tally.count(&people, race.now, race.horizon);
                probes.read(neighbourhood.patch.place, &people, &mut tally.readings);
                let funnel = |people: &[Person]| Funnel::of(people, race.now, race.horizon);
                places.add(neighbourhood.patch.place, funnel(&people));
                if let Some(layer) = boundaries {
                    districts.add_by_district(layer, &neighbourhood, &people, funnel);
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
    let (places, districts) = (places.into_rows(), districts.into_rows());
    let mut everyone = Funnel::default();
    places.iter().for_each(|place| everyone += *place);
    let median = tally.starts.median(&race, situation);
    Outcome { tally, everyone, places, districts, people_per_dot, on_air: race.on_air(), median }
}

/// The same count as [`simulate`] gives, at less cost: it leaves out where the hazard never comes.
pub fn protected(situation: &Situation) -> u64 {
    let race = Race::new(situation);
    let count = |_: &Neighbourhood<'_>, people: &[Person]| {
        Funnel::of(people, race.now, race.horizon).at_risk.protected
    };
    in_danger(situation, &race, count).sum()
}

/// What `look` makes of each neighbourhood that the hazard may reach.
fn in_danger<'a, T: Send>(
    situation: &'a Situation,
    race: &'a Race<'_>,
    look: impl Fn(&Neighbourhood<'_>, &[Person]) -> T + Sync + Send + 'a,
) -> impl ParallelIterator<Item = T> {
    let all = (0..race.map.len()).into_par_iter().map(|index| race.map.neighbourhood(index));
    all.filter(|neighbourhood| race.may_threaten(neighbourhood)).map_init(
        || (Tally::new(situation), Vec::new()),
        move |(tally, people), neighbourhood| {
            race.run(&neighbourhood, people, tally);
            look(&neighbourhood, people)
        },
    )
}

/// Everyone, in the order of their numbers. `describe` runs in parallel on each neighbourhood's
/// place, people and their positions; what has not happened yet is never.
pub fn list<T: Send, E>(
    situation: &Situation,
    describe: impl Fn(usize, &[Person], &[Position]) -> T + Sync,
    mut take: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let race = Race::new(situation);
    for first in (0..race.map.len()).step_by(BATCH) {
        let batch = (first..race.map.len().min(first + BATCH)).into_par_iter();
        let scratch = || (Tally::new(situation), Vec::new());
        let described = batch.map_init(scratch, |(tally, people), index| {
            let neighbourhood = race.map.neighbourhood(index);
            race.run(&neighbourhood, people, tally);
            people.iter_mut().for_each(|person| person.forget_the_future(race.now, race.horizon));
            describe(neighbourhood.patch.place, people, &neighbourhood.positions())
        });
        described.collect::<Vec<T>>().into_iter().try_for_each(&mut take)?;
    }
    Ok(())
}

/// A sample of those at risk, each with how many it stands for.
pub fn at_risk(situation: &Situation) -> Vec<(Position, f64)> {
    const ABOUT: usize = 200_000;
    let race = Race::new(situation);
    let (stride, each) =
        (race.map.len().div_ceil(ABOUT).max(1), (ABOUT / race.map.len().max(1)).max(1));
    let sample = |index: usize| {
        let neighbourhood = race.map.neighbourhood(index);
        let people = race.threatened(&neighbourhood, each as u64);
        let weight = (neighbourhood.people.count() * stride) as f64 / people.len() as f64;
        people.into_iter().filter_map(move |(at, is_at_risk)| is_at_risk.then_some((at, weight)))
    };
    (0..race.map.len()).into_par_iter().step_by(stride).flat_map_iter(sample).collect()
}
