//! Each objective measured against its target, and rated.

mod shares;
mod times;

use serde::Serialize;
use utoipa::ToSchema;

use super::Score;
use super::worded::{Worded, worded};
use crate::exercise::Situation;
use crate::exercise::evaluation::Rating;
use crate::exercise::trail::in_order;
use crate::input::Time;
use crate::language::{figures, say};
use crate::public::Outcome;
use crate::scenario::objective::{Measure, Target};
use crate::scenario::{Objective, Scenario};

#[derive(Serialize, ToSchema)]
pub struct ObjectiveScore {
    pub id: String,
    pub text: String,
    pub capability: String,
    /// Null if it is left to the evaluator.
    pub measure: Option<&'static str>,
    /// The least for the ratings P, S and M, or for a limit the most: shares, or seconds.
    pub thresholds: Option<Vec<f64>>,
    /// A share, or seconds. Null if it was not measured.
    pub value: Option<f64>,
    /// As measured, whatever an evaluator makes of it. Null if it was not measured.
    pub rating: Option<Rating>,
    /// The target, in words.
    #[schema(value_type = String)]
    pub wanted: Worded,
    /// What was measured in words, or why nothing was.
    #[schema(value_type = String)]
    pub found: Worded,
    /// The thresholds, in words.
    #[schema(value_type = String)]
    pub scale: Worded,
    /// The `seq` of the events behind it.
    pub events: Vec<u64>,
}

struct Measured {
    value: f64,
    found: Worded,
    /// It is a time that was still running.
    is_unfinished: bool,
    events: Vec<u64>,
}

/// What was measured, or the message that says why nothing could be.
type Reading = Result<Measured, &'static str>;

/// What objectives are measured on.
struct Facts<'a> {
    situation: &'a Situation,
    outcome: &'a Outcome,
    score: &'a Score,
}

/// `score` has all but its objectives.
pub fn all(situation: &Situation, outcome: &Outcome, score: &Score) -> Vec<ObjectiveScore> {
    let facts = Facts { situation, outcome, score };
    let objectives = situation.scenario().objectives.iter().enumerate();
    objectives.map(|(index, objective)| facts.judge(index, objective)).collect()
}

impl Facts<'_> {
    fn judge(&self, index: usize, objective: &Objective) -> ObjectiveScore {
        let own = self.expected_of(objective);
        let by_injects =
            (!own.is_empty()).then(|| Target::new(Measure::ExpectedActionsOnTime, 1.0));
        let mut score = ObjectiveScore {
            id: objective.id.clone(),
            text: objective.text.clone(),
            capability: objective.capability.clone(),
            measure: None,
            thresholds: None,
            value: None,
            rating: None,
            wanted: Worded::default(),
            found: worded!("score-unmeasured", why = say!("score-why-evaluator")),
            scale: Worded::default(),
            events: Vec::new(),
        };
        let Some(target) = objective.target.as_ref().or(by_injects.as_ref()) else { return score };
        score.measure = Some(target.measure.name());
        score.thresholds = Some(target.thresholds.to_vec());
        score.wanted = Worded::new(|| wanted(target, self.situation.scenario()));
        score.scale = Worded::new(|| scale(target));
        let reading = match target.measure {
            Measure::ExpectedActionsOnTime => self.expected_actions(target, &own),
            Measure::EarlyActionsOnTime => self.early_actions(target),
            Measure::FalseAlarmRatio | Measure::LeadTime => self.skill(target.measure),
            measure if measure.is_time() => self.longest_wait(target),
            _ => self.people(target, self.outcome.tally.readings[index]),
        };
        match reading {
            Err(why) => score.found = worded!("score-unmeasured", why = say!(why)),
            Ok(measured) => {
                score.rating = Some(rating(target, &measured));
                (score.value, score.found) = (Some(measured.value), measured.found);
                score.events = in_order(measured.events);
            }
        }
        score
    }
}

/// What was never finished is at best performed with major challenges.
fn rating(target: &Target, measured: &Measured) -> Rating {
    let met = target.thresholds.iter().position(|needed| target.meets(measured.value, *needed));
    let rating = met.map_or(Rating::U, |step| Rating::ALL[step]);
    if measured.is_unfinished { rating.max(Rating::M) } else { rating }
}

fn amount(measure: Measure, value: f64) -> String {
    if measure.is_time() { Time::from_seconds(value).to_string() } else { figures::share(value) }
}

fn scale(target: &Target) -> String {
    let [best, some, major] = target.thresholds.map(|value| amount(target.measure, value));
    say!(
        if target.measure.is_limit() { "score-scale-limit" } else { "score-scale" },
        best,
        some,
        major
    )
}

fn wanted(target: &Target, scenario: &Scenario) -> String {
    let (measure, goal) = (target.measure, amount(target.measure, target.thresholds[0]));
    let id = format!("score-wanted-{}", measure.name());
    if !measure.is_of_people() {
        let organisation = target.organisation.map(|own| &scenario.organisations[own].name);
        return match organisation.or(target.channel.map(|own| &scenario.channels[own].name)) {
            Some(name) => say!(id + "-named", name, goal),
            None => say!(id, goal),
        };
    }
    let mut whom = say!(format!("score-whom-{}", target.among(scenario.hazard.is_some()).name()));
    if let Some(group) = target.group {
        whom = say!("score-whom-among", whom, group = scenario.groups[group].name);
    }
    if let Some(place) = target.places.first() {
        whom = say!("score-whom-in", whom, place = scenario.population.places[*place].name);
    }
    let aim = say!(id, goal, whom);
    match target.within {
        Some(time) => say!("score-wanted-within", aim, time),
        None => aim,
    }
}
