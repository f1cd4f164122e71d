//! Who was left out: the figures by place and by group.

use std::cmp::Reverse;

use serde::Serialize;
use utoipa::ToSchema;

use super::worded::{Worded, worded};
use crate::public::{AtRisk, Funnel, Losses, Outcome, People};
use crate::scenario::Scenario;

const MOST_PLACES: usize = 500;

/// A part of the population.
#[derive(Serialize, ToSchema)]
#[schema(as = PopulationPart)]
pub struct Part {
    /// A group's. Null for a place, and for everyone else.
    pub id: Option<String>,
    #[schema(value_type = String)]
    pub name: Worded,
    pub people: People,
    /// Null without a hazard.
    pub at_risk: Option<AtRisk>,
    /// Null without a hazard.
    pub losses: Option<Losses>,
}

impl Part {
    fn new(id: Option<&str>, name: Worded, funnel: &Funnel, scenario: &Scenario) -> Self {
        let has_hazard = scenario.hazard.is_some();
        Self {
            id: id.map(str::to_owned),
            name,
            people: funnel.people,
            at_risk: has_hazard.then_some(funnel.at_risk),
            losses: has_hazard.then_some(funnel.losses),
        }
    }
}

pub fn places(scenario: &Scenario, outcome: &Outcome) -> Vec<Part> {
    let (places, funnels) = (&scenario.population.places, &outcome.places);
    let need = |index: &usize| {
        let Funnel { people, at_risk, .. } = funnels[*index];
        let unalerted = people.targeted.saturating_sub(people.alerted);
        (Reverse((at_risk.people - at_risk.protected, unalerted)), *index)
    };
    let mut named: Vec<usize> = (0..places.len()).filter(|index| places[*index].is_named).collect();
    if named.len() > MOST_PLACES {
        named.select_nth_unstable_by_key(MOST_PLACES, need);
        named.truncate(MOST_PLACES);
    }
    named.sort_unstable_by_key(need);
    named
        .into_iter()
        .map(|at| Part::new(None, places[at].name.as_str().into(), &funnels[at], scenario))
        .collect()
}

pub fn groups(scenario: &Scenario, outcome: &Outcome) -> Vec<Part> {
    let names =
        scenario.groups.iter().map(|group| (Some(group.id.as_str()), group.name.as_str().into()));
    let each = names.chain([(None, worded!("score-everyone-else"))]).zip(&outcome.tally.groups);
    each.filter(|_| scenario.population.total > 0)
        .map(|((id, name), funnel)| Part::new(id, name, funnel, scenario))
        .collect()
}
