//! Each objective measured against its target, and rated.

mod shares;
mod times;

use serde::Serialize;
use utoipa::ToSchema;

use super::{Score, words};
use crate::exercise::Situation;
use crate::exercise::evaluation::Rating;
use crate::exercise::trail::in_order;
use crate::input::Time;
use crate::public::Outcome;
use crate::scenario::objective::{Among, Measure, Target};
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
    pub wanted: String,
    /// What was measured in words, or why nothing was.
    pub found: String,
    /// The thresholds, in words.
    pub scale: String,
    /// The `seq` of the events behind it.
    pub events: Vec<u64>,
}

struct Measured {
    value: f64,
    found: String,
    /// It is a time that was still running.
    is_unfinished: bool,
    events: Vec<u64>,
}

/// What was measured, or why nothing could be.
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
            wanted: String::new(),
            found: "Not measured: it is left to the evaluator".to_owned(),
            scale: String::new(),
            events: Vec::new(),
        };
        let Some(target) = objective.target.as_ref().or(by_injects.as_ref()) else { return score };
        score.measure = Some(target.measure.name());
        score.thresholds = Some(target.thresholds.to_vec());
        score.wanted = wanted(target, self.situation.scenario());
        score.scale = scale(target);
        let reading = match target.measure {
            Measure::ExpectedActionsOnTime => self.expected_actions(target, &own),
            Measure::EarlyActionsOnTime => self.early_actions(target),
            Measure::FalseAlarmRatio | Measure::LeadTime => self.skill(target.measure),
            measure if measure.is_time() => self.longest_wait(target),
            _ => self.people(target, self.outcome.tally.readings[index]),
        };
        match reading {
            Err(why) => score.found = format!("Not measured: {why}"),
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
    if measure.is_time() { Time::from_seconds(value).to_string() } else { words::share(value) }
}

fn scale(target: &Target) -> String {
    let [best, some, major] = target.thresholds.map(|value| amount(target.measure, value));
    let (within, beyond) =
        if target.measure.is_limit() { ("up to", "above") } else { ("from", "below") };
    format!("P {within} {best}, S {within} {some}, M {within} {major}, U {beyond} that")
}

fn wanted(target: &Target, scenario: &Scenario) -> String {
    let (measure, goal) = (target.measure, amount(target.measure, target.thresholds[0]));
    let own = target.organisation.map(|own| scenario.organisations[own].name.as_str());
    let (who, by) = (
        own.unwrap_or("Each organisation"),
        own.map(|own| format!(" by {own}")).unwrap_or_default(),
    );
    match measure {
        Measure::FalseAlarmRatio => format!("At most {goal} of those targeted are not at risk"),
        Measure::LeadTime => format!("A mean lead time of at least {goal}"),
        Measure::TimeToIssue => format!("An alert is issued within {goal} of the first sign"),
        Measure::TimeToAir => {
            let on = target.channel.map(|own| format!(" on {}", scenario.channels[own].name));
            format!("Each alert is on air{} within {goal} of its issue", on.unwrap_or_default())
        }
        Measure::TimeToAcknowledge => format!("{who} acknowledges each alert within {goal}"),
        Measure::TimeToDecide => format!("{who} acts on each alert within {goal}"),
        Measure::TimeToPassOn => format!("{who} passes each alert on within {goal}"),
        Measure::TimeToCorrect => format!("A false alert is corrected within {goal} of its issue"),
        Measure::EarlyActionsOnTime => format!("{goal} of early actions are done on time{by}"),
        Measure::ExpectedActionsOnTime => {
            format!("{goal} of expected actions are done on time{by}")
        }
        _ => {
            let whom = match target.among(scenario.hazard.is_some()) {
                Among::AtRisk => "those at risk",
                Among::Targeted => "those targeted",
                Among::Everyone => "all people",
            };
            let group = target.group.map(|own| format!(" among {}", scenario.groups[own].name));
            let place = target
                .places
                .first()
                .map(|own| format!(" in {}", scenario.population.places[*own].name));
            let within = target.within.map(|time| format!(" within {time} of issue"));
            let [group, place, within] = [group, place, within].map(Option::unwrap_or_default);
            format!("{goal} of {whom}{group}{place} are {}{within}", shares::step(measure))
        }
    }
}
