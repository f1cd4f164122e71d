//! How much of a result is luck: its range over several seeds.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Score;
use crate::exercise::evaluation::Rating;

/// A figure that no run measured is null.
#[derive(Serialize, ToSchema)]
pub struct Spread {
    /// Of those at risk.
    pub protected: Option<Range>,
    /// Of everyone.
    pub alerted: Option<Range>,
    pub informed: Option<Range>,
    pub acted: Option<Range>,
    /// From the first sign to the median person's action, in seconds.
    pub path_s: Option<Range>,
    /// The same for the same files, `--set` and version, so that `merge` joins no two plans.
    pub fingerprint: String,
    /// In the order of their seeds.
    pub runs: Vec<Run>,
}

/// Each is one run's own figure: the least that so many percent of the runs do not exceed.
#[derive(Clone, Copy, Serialize, ToSchema)]
#[schema(as = Percentiles)]
pub struct Range {
    pub p05: u64,
    pub p50: u64,
    pub p95: u64,
}

#[derive(Clone, Serialize, Deserialize, ToSchema)]
#[schema(as = SeedResult)]
pub struct Run {
    pub seed: u64,
    pub protected: Option<u64>,
    pub alerted: Option<u64>,
    pub informed: Option<u64>,
    pub acted: Option<u64>,
    pub path_s: Option<u64>,
    /// By objective.
    pub ratings: Vec<Option<Rating>>,
}

impl Run {
    pub fn new(score: &Score) -> Self {
        let of_people = |count: u64| (score.people.total > 0).then_some(count);
        let to_action = score.path.as_ref().filter(|path| path.person.is_some());
        Self {
            seed: score.seed,
            protected: score.at_risk.and_then(|at_risk| of_people(at_risk.protected)),
            alerted: of_people(score.people.alerted),
            informed: of_people(score.people.informed),
            acted: of_people(score.people.acted),
            path_s: to_action.map(|path| path.total_s.seconds().round() as u64),
            ratings: score.objectives.iter().map(|objective| objective.rating).collect(),
        }
    }
}

impl Spread {
    pub fn new(fingerprint: String, mut runs: Vec<Run>) -> Self {
        runs.sort_by_key(|run| run.seed);
        let range = |figure: fn(&Run) -> Option<u64>| {
            let mut all: Vec<u64> = runs.iter().filter_map(figure).collect();
            all.sort_unstable();
            let at = |percent: usize| {
                all.get((all.len() * percent).div_ceil(100).checked_sub(1)?).copied()
            };
            Some(Range { p05: at(5)?, p50: at(50)?, p95: at(95)? })
        };
        Self {
            protected: range(|run| run.protected),
            alerted: range(|run| run.alerted),
            informed: range(|run| run.informed),
            acted: range(|run| run.acted),
            path_s: range(|run| run.path_s),
            fingerprint,
            runs,
        }
    }
}
