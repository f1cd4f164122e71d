//! The objectives that are shares of people, counted while the people are at hand.

use super::person::{NEVER, Person};
use super::race::Race;
use crate::exercise::{Phase, Situation};
use crate::input::Time;
use crate::scenario::objective::{Among, Measure, Target};

#[derive(Clone, Copy, Debug, Default)]
pub struct Reading {
    /// The people whom the objective is about.
    pub of: u64,
    pub met: u64,
    /// Have not met it, and their time was not up when the clock stopped.
    pub open: u64,
}

pub struct Probes<'a> {
    /// Each with its objective's place in the list.
    targets: Vec<(usize, &'a Target, Among)>,
    first_issue: f64,
    now: f64,
    horizon: f64,
    /// The latest that anyone can take a step who is not at risk.
    end: f64,
}

impl<'a> Probes<'a> {
    pub fn new(situation: &'a Situation, race: &Race<'_>) -> Self {
        let (state, scenario) = (&situation.state, situation.scenario());
        let targets = scenario.objectives.iter().enumerate().filter_map(|(index, objective)| {
            let target = objective.target.as_ref().filter(|own| own.measure.is_of_people())?;
            Some((index, target, target.among(scenario.hazard.is_some())))
        });
        let issues = state.alerts.iter().filter(|played| state.counts(played));
        let end = if state.clock.phase == Phase::Ended { situation.now } else { scenario.duration };
        Self {
            targets: targets.collect(),
            first_issue: issues
                .filter_map(|played| played.issued)
                .min()
                .map_or(NEVER, Time::seconds),
            now: race.now,
            horizon: race.horizon,
            end: end.seconds(),
        }
    }

    pub fn read(&self, place: usize, people: &[Person], readings: &mut [Reading]) {
        for &(index, target, among) in &self.targets {
            if !target.places.is_empty() && target.places.binary_search(&place).is_err() {
                continue;
            }
            let is_counted = |person: &&Person| {
                let is_among = match among {
                    Among::AtRisk => person.is_at_risk(),
                    Among::Targeted => person.targeted < NEVER,
                    Among::Everyone => true,
                };
                is_among && target.group.is_none_or(|group| group == usize::from(person.group))
            };
            for person in people.iter().filter(is_counted) {
                readings[index] += self.of(person, target, among);
            }
        }
    }

    #[inline]
    fn of(&self, person: &Person, target: &Target, among: Among) -> Reading {
        let step = match target.measure {
            Measure::Targeted => person.targeted,
            Measure::Alerted => person.alerted,
            Measure::Informed => person.informed,
            Measure::Acted => person.acted,
            _ => person.finished,
        };
        let (latest, known) = match among {
            Among::AtRisk => (person.arrives, self.horizon),
            Among::Targeted | Among::Everyone => (self.end, self.now),
        };
        // From the first alert that held them, or else from the first of all.
        let has_own = person.targeted < NEVER && target.measure != Measure::Targeted;
        let issued = if has_own { person.targeted } else { self.first_issue };
        let due = target.within.map_or(latest, |within| latest.min(issued + within.seconds()));
        let met = step <= due.min(known);
        Reading { of: 1, met: u64::from(met), open: u64::from(!met && due > known) }
    }
}
