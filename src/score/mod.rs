//! Log and outcome into figures. These types are `result.json`: add keys, never rename or remove.

mod chain;
mod compare;
mod corrections;
mod evidence;
mod handling;
mod improve;
mod injects;
mod objectives;
mod parts;
pub mod path;
mod review;
mod skill;
mod spread;
mod worded;

use serde::Serialize;
use utoipa::ToSchema;

pub use chain::{AlertScore, OrganisationScore, Timeliness};
pub use compare::Comparison;
pub use corrections::Correction;
pub use evidence::Evidence;
pub use handling::By;
pub use improve::{Fix, Improvements, Kind as FixKind, improve};
pub use injects::{InjectScore, injects};
pub use objectives::ObjectiveScore;
pub use parts::Part;
pub use path::Path;
pub use review::review;
pub use skill::Skill;
pub use spread::{Run, Spread};
pub use worded::Worded;

use crate::exercise::{Phase, Situation};
use crate::input::Time;
use crate::public::{AtRisk, Losses, Minute, Outcome, People};
use crate::scenario::Assumption;

/// The result of an exercise at the clock's time. What never happened is null.
#[derive(Serialize, ToSchema)]
#[schema(as = ExerciseResult)]
pub struct Score {
    pub name: String,
    pub seed: u64,
    /// H, with its offset from UTC.
    #[schema(format = DateTime)]
    pub start: String,
    pub zone: &'static str,
    pub duration_s: Time,
    /// The clock's time.
    pub at_s: Time,
    pub phase: Phase,
    pub people: People,
    /// Null without a hazard.
    pub at_risk: Option<AtRisk>,
    /// Null without a hazard.
    pub warning: Option<Skill>,
    /// Why those at risk were not protected. Null without a hazard or without people.
    pub losses: Option<Losses>,
    /// Where the minutes went. Null until an alert that the public acts on is on air.
    pub path: Option<Path>,
    pub objectives: Vec<ObjectiveScore>,
    /// One for each false alert.
    pub corrections: Vec<Correction>,
    pub organisations: Vec<OrganisationScore>,
    pub channels: Vec<ChannelScore>,
    pub alerts: Vec<AlertScore>,
    pub injects: Vec<InjectScore>,
    /// The events behind `organisations` and `injects`.
    pub evidence: Vec<Evidence>,
    /// By the first layer of boundaries.
    pub districts: Vec<DistrictScore>,
    /// The named places: up to 500, those with the most unprotected first.
    pub places: Vec<Part>,
    /// The scenario's groups and, last, everyone else.
    pub groups: Vec<Part>,
    /// A row a minute, each with the counts so far.
    pub timeline: Vec<TimelineRow>,
    pub assumptions: Vec<Assumption>,
    /// Only with `--runs`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spread: Option<Spread>,
}

/// A channel's part, over the alerts that the public acts on.
#[derive(Serialize, ToSchema)]
pub struct ChannelScore {
    pub id: String,
    pub name: String,
    pub kind: &'static str,
    /// When it first carried one of those alerts or, if it never did, any other.
    pub on_air_s: Option<Time>,
    pub covered: u64,
    /// Noticed it, whatever other channels did.
    pub reached: u64,
    /// Noticed it before any other.
    pub first: u64,
}

#[derive(Serialize, ToSchema)]
pub struct DistrictScore {
    pub code: String,
    pub name: String,
    pub people: People,
    /// Null without a hazard.
    pub at_risk: Option<AtRisk>,
    /// Null without a hazard.
    pub losses: Option<Losses>,
}

#[derive(Serialize, ToSchema)]
pub struct TimelineRow {
    pub t_s: Time,
    pub alerted: u64,
    pub informed: u64,
    pub acted: u64,
    /// Null without a hazard.
    pub at_risk: Option<InTime>,
}

/// Of those at risk, who had taken each step, and before the hazard reached them.
#[derive(Clone, Copy, Serialize, ToSchema)]
pub struct InTime {
    pub alerted: u64,
    pub informed: u64,
    pub acted: u64,
    pub protected: u64,
}

impl Score {
    pub fn new(situation: &Situation, outcome: &Outcome) -> Self {
        let (state, scenario) = (&situation.state, situation.scenario());
        let has_hazard = scenario.hazard.is_some();
        let minutes = (0..).zip(outcome.tally.minutes());
        let mut score = Self {
            name: scenario.name.clone(),
            seed: state.seed,
            start: scenario.calendar.date(Time::ZERO).to_rfc3339(),
            zone: scenario.calendar.zone().name(),
            duration_s: scenario.duration,
            at_s: situation.now,
            phase: state.clock.phase,
            people: outcome.everyone.people,
            at_risk: has_hazard.then_some(outcome.everyone.at_risk),
            warning: has_hazard.then(|| Skill::new(&outcome.everyone)),
            losses: (has_hazard && scenario.population.total > 0)
                .then_some(outcome.everyone.losses),
            path: Path::new(state, outcome),
            objectives: Vec::new(),
            evidence: Vec::new(),
            corrections: corrections::all(state, outcome),
            organisations: chain::organisations(situation),
            channels: channels(situation, outcome),
            alerts: chain::alerts(situation, outcome),
            injects: injects(situation),
            districts: districts(situation, outcome),
            places: parts::places(scenario, outcome),
            groups: parts::groups(scenario, outcome),
            timeline: minutes.map(|(minute, counts)| row(minute, &counts, has_hazard)).collect(),
            assumptions: scenario.assumptions.clone(),
            spread: None,
        };
        score.evidence = evidence::all(&score);
        score.objectives = objectives::all(situation, outcome, &score);
        score
    }
}

impl TimelineRow {
    /// At the clock's time, which may lie between two minutes.
    pub fn latest(score: &Score) -> Self {
        let in_time = |AtRisk { alerted, informed, acted, protected, .. }| InTime {
            alerted,
            informed,
            acted,
            protected,
        };
        let People { alerted, informed, acted, .. } = score.people;
        Self { t_s: score.at_s, alerted, informed, acted, at_risk: score.at_risk.map(in_time) }
    }
}

fn channels(situation: &Situation, outcome: &Outcome) -> Vec<ChannelScore> {
    let channels = situation.scenario().channels.iter().zip(&outcome.tally.channels).enumerate();
    let any_alert = |index: usize| {
        situation.state.alerts.iter().filter_map(|played| played.airing[index].on_air).min()
    };
    channels
        .map(|(index, (channel, reach))| ChannelScore {
            id: channel.id.clone(),
            name: channel.name.clone(),
            kind: channel.kind.name,
            on_air_s: outcome.on_air[index].or_else(|| any_alert(index)),
            covered: reach.covered,
            reached: reach.reached,
            first: reach.first,
        })
        .collect()
}

fn districts(situation: &Situation, outcome: &Outcome) -> Vec<DistrictScore> {
    let scenario = situation.scenario();
    let each = scenario
        .boundaries
        .first()
        .into_iter()
        .flat_map(|layer| &layer.districts)
        .zip(&outcome.districts);
    each.map(|(district, funnel)| DistrictScore {
        code: district.code.clone(),
        name: district.name.clone(),
        people: funnel.people,
        at_risk: scenario.hazard.is_some().then_some(funnel.at_risk),
        losses: scenario.hazard.is_some().then_some(funnel.losses),
    })
    .collect()
}

fn row(minute: i64, counts: &Minute, has_hazard: bool) -> TimelineRow {
    let at_risk = {
        let [alerted, informed, acted, protected] = counts.at_risk;
        has_hazard.then_some(InTime { alerted, informed, acted, protected })
    };
    let [alerted, informed, acted] = counts.everyone;
    TimelineRow { t_s: Time::from_millis(minute * 60_000), alerted, informed, acted, at_risk }
}
