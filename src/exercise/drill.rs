//! Real people with phones. They are counted apart from the simulated public, and never move it.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Event, Exercise, Refusal, State};
use crate::input::Time;
use crate::input::text::quoted;
use crate::language::say;

const LONGEST_NAME: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum CheckIn {
    /// Chose a place.
    Joined,
    /// Has seen the alert.
    Seen,
    /// Has done what it says.
    Done,
}

#[derive(Clone, Debug, Default)]
pub struct Participant {
    pub place: usize,
    /// By alert and step.
    pub steps: BTreeMap<(usize, CheckIn), Time>,
}

/// Participants, each counted once at every step that they have reached with any alert.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CheckIns {
    pub joined: u64,
    pub seen: u64,
    pub done: u64,
}

impl std::iter::Sum for CheckIns {
    fn sum<I: Iterator<Item = Self>>(each: I) -> Self {
        each.fold(Self::default(), |all, own| Self {
            joined: all.joined + own.joined,
            seen: all.seen + own.seen,
            done: all.done + own.done,
        })
    }
}

impl Exercise {
    pub(super) fn check_in(
        &mut self,
        participant: String,
        place: usize,
        step: CheckIn,
        alert: Option<String>,
        now: Time,
    ) -> Result<(), Refusal> {
        let state = &self.state;
        if !(1..=LONGEST_NAME).contains(&participant.len()) {
            return Err(Refusal::Faulty(say!("refusal-participant", longest_name = LONGEST_NAME)));
        }
        if place >= state.scenario.population.places.len() {
            return Err(Refusal::Faulty(say!("refusal-no-place", place)));
        }
        if state.clock.phase.is_over() && self.made_at.is_none() {
            return Err(state.clock.phase.refusal());
        }
        let before = state.participants.get(&participant);
        let (is_news, alert) = match step {
            CheckIn::Joined => (before.is_none_or(|before| before.place != place), None),
            _ => {
                let name = alert.unwrap_or_default();
                let has_aired =
                    |index: &usize| state.alerts[*index].airing.iter().any(|a| a.on_air.is_some());
                let unknown =
                    || Refusal::Unknown(say!("refusal-not-on-air", alert = quoted(&name)));
                let index = state.alert(&name).filter(has_aired).ok_or_else(unknown)?;
                let is_news = before.is_none_or(|own| !own.steps.contains_key(&(index, step)));
                (is_news, Some(state.alerts[index].id.clone()))
            }
        };
        if is_news {
            self.record(now, Event::CheckedIn { participant, place, step, alert })?;
        }
        Ok(())
    }
}

impl State {
    pub(super) fn note_check_in(
        &mut self,
        name: &str,
        place: usize,
        step: Option<(usize, CheckIn)>,
        at: Time,
    ) -> Option<()> {
        self.scenario.population.places.get(place)?;
        let own = Arc::make_mut(&mut self.participants).entry(name.to_owned()).or_default();
        own.place = place;
        own.steps.extend(step.map(|step| (step, at)));
        Some(())
    }

    /// By place, where there are any.
    pub fn check_ins(&self) -> BTreeMap<usize, CheckIns> {
        let mut places = BTreeMap::<usize, CheckIns>::new();
        for own in self.participants.values() {
            let sum = places.entry(own.place).or_default();
            sum.joined += 1;
            sum.seen += u64::from(!own.steps.is_empty());
            sum.done += u64::from(own.steps.keys().any(|(_, step)| *step == CheckIn::Done));
        }
        places
    }
}
