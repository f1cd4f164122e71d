//! False alerts, and how long each stood.

use serde::Serialize;
use utoipa::ToSchema;

use crate::exercise::trail::Step;
use crate::exercise::{Played, State};
use crate::input::Time;
use crate::public::Outcome;

/// An alert is false if its area holds people and none of them is at risk. Where that cannot be
/// told, for want of a hazard or of people, it is false if it was cancelled.
#[derive(Serialize, ToSchema)]
pub struct Correction {
    pub alert: String,
    pub issued_s: Time,
    /// The people who noticed it. Null without a population.
    pub reached: Option<u64>,
    /// The Cancel, all-clear or Update that put it right.
    pub corrected_by: Option<String>,
    /// When that first went on air or, if the false alert never did, was issued.
    pub corrected_s: Option<Time>,
    pub took_s: Option<Time>,
    /// The `seq` of the events behind it.
    pub events: Vec<u64>,
}

pub fn all(state: &State, outcome: &Outcome) -> Vec<Correction> {
    let has_people = state.scenario.population.total > 0;
    let is_false = |alert: usize| {
        let is_unfounded = match has_people && state.scenario.hazard.is_some() {
            true => outcome.tally.alerts[alert].covered > 0 && !outcome.tally.is_true[alert],
            false => state.enders(alert).any(|(_, later)| later.is_cancel()),
        };
        state.counts(&state.alerts[alert]) && is_unfounded
    };
    let on_air = |played: &Played| played.airing.iter().filter_map(|airing| airing.on_air).min();
    let correction = |alert: usize| {
        let played = &state.alerts[alert];
        let issued = played.issued?;
        let corrections = state.enders(alert).filter(|(later, _)| !is_false(*later));
        let timed = corrections.filter_map(|(_, later)| {
            Some((if on_air(played).is_some() { on_air(later) } else { later.issued }?, later))
        });
        let first = timed.min_by_key(|(at, _)| *at);
        let alerts = [played].into_iter().chain(first.map(|(_, later)| later));
        let steps = alerts.flat_map(|one| {
            let aired = state.scenario.channels.iter().map(|own| (Step::OnAir, &*one.id, &*own.id));
            aired.chain([(Step::Issued, &*one.id, "")])
        });
        Some(Correction {
            alert: played.id.clone(),
            issued_s: issued,
            reached: has_people.then_some(outcome.tally.alerts[alert].reached),
            corrected_by: first.map(|(_, later)| later.id.clone()),
            corrected_s: first.map(|(at, _)| at),
            took_s: first.map(|(at, _)| (at - issued).max(Time::ZERO)),
            events: state.trail.events(steps),
        })
    };
    (0..state.alerts.len()).filter(|alert| is_false(*alert)).filter_map(correction).collect()
}
