//! A scenario's maps: the slow part to read, which its what-ifs share.

use std::sync::Arc;

use super::keys::ScenarioKeys;
use super::{Assumption, Boundaries, Hazard, Population, Scenario, polygons};
use crate::area::Shape;
use crate::input::{Calendar, Files, Findings, Time};

/// The keys that the maps depend on.
pub const BEHIND_MAPS: [&str; 7] =
    ["population", "hazard", "boundaries", "map", "start", "zone", "duration"];

/// One that is left out or faulty is nothing.
pub struct Maps {
    pub population: Option<Arc<Population>>,
    pub hazard: Option<Arc<Hazard>>,
    pub boundaries: Option<Arc<Boundaries>>,
    pub land: Option<Vec<Shape>>,
}

impl Maps {
    pub fn read(
        keys: &ScenarioKeys,
        files: &Files,
        span: Option<(Calendar, Time)>,
        assumptions: &mut Vec<Assumption>,
        findings: &mut Findings,
    ) -> Self {
        let population = keys.population.value.as_ref();
        let population =
            population.and_then(|keys| Population::read(keys, files, assumptions, findings));
        let bounds = population.as_ref().and_then(Population::bounds);
        let hazard = keys.hazard.value.as_ref();
        let hazard = hazard.and_then(|keys| Hazard::read(keys, files, span, bounds, findings));
        let layers = keys.boundaries.value.as_deref().unwrap_or_default();
        Self {
            population: population.map(Arc::new),
            hazard: hazard.map(Arc::new),
            boundaries: Boundaries::read(layers, files, findings).map(Arc::new),
            land: keys
                .map
                .value
                .as_ref()
                .and_then(|keys| polygons::all(&keys.land, files, findings)),
        }
    }

    pub fn of(scenario: &Scenario, assumptions: &mut Vec<Assumption>) -> Self {
        let own = scenario.assumptions.iter().filter(|used| used.key.starts_with("population."));
        assumptions.extend(own.cloned());
        Self {
            population: Some(Arc::clone(&scenario.population)).filter(|all| all.total > 0),
            hazard: scenario.hazard.clone(),
            boundaries: Some(Arc::clone(&scenario.boundaries)),
            land: scenario.land.clone(),
        }
    }
}
