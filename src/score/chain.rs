//! The chain's times: by organisation, and by alert.

use serde::Serialize;
use utoipa::ToSchema;

use super::handling::{self, By, HandlingScore};
use crate::exercise::trail::Step;
use crate::exercise::{Call, Handling, Played, Situation};
use crate::input::Time;
use crate::public::Outcome;
use crate::scenario::AlertLevel;
use crate::scenario::alert::Gravity;

/// An organisation's steps with one alert.
#[derive(Clone, Serialize, ToSchema)]
pub struct Steps {
    /// The organisation's.
    pub id: String,
    pub received_s: Option<Time>,
    pub acknowledged_s: Option<Time>,
    pub acted_s: Option<Time>,
}

/// The steps are for the first of the exercise's alerts that reached it.
#[derive(Serialize, ToSchema)]
pub struct OrganisationScore {
    #[serde(flatten)]
    pub steps: Steps,
    pub name: String,
    /// For each alert that reached it.
    pub handling: Vec<HandlingScore>,
    pub early_actions: Vec<EarlyActionScore>,
}

#[derive(Serialize, ToSchema)]
pub struct EarlyActionScore {
    pub id: String,
    pub level: AlertLevel,
    pub action: String,
    /// When an alert of its level reached the organisation.
    pub called_s: Option<Time>,
    pub due_s: Option<Time>,
    pub done_s: Option<Time>,
    pub status: Timeliness,
    pub by: Option<By>,
    /// Written under `evidence`.
    #[serde(skip)]
    pub events: Vec<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Timeliness {
    NotCalled,
    CalledOff,
    Open,
    Overdue,
    OnTime,
    Late,
}

#[derive(Serialize, ToSchema)]
pub struct AlertScore {
    pub id: String,
    /// The played copy's CAP identifier.
    pub identifier: String,
    /// Alert, Update or Cancel.
    pub msg_type: String,
    pub headline: String,
    /// Null for a Cancel or an all-clear.
    pub severity: Option<Gravity>,
    pub level: Option<AlertLevel>,
    /// Whether the public acts on it, and so whether it counts in the public's figures.
    pub counts: bool,
    pub sent_s: Time,
    pub issued_s: Option<Time>,
    /// The people inside its area, once it is issued.
    pub targeted: u64,
    /// The people who noticed it on any channel, word of mouth aside.
    pub reached: u64,
    pub organisations: Vec<Steps>,
    pub channels: Vec<Airing>,
}

/// One alert on one channel.
#[derive(Serialize, ToSchema)]
pub struct Airing {
    /// The channel's.
    pub id: String,
    pub released_s: Option<Time>,
    pub on_air_s: Option<Time>,
}

pub fn organisations(situation: &Situation) -> Vec<OrganisationScore> {
    let state = &situation.state;
    let organisations = state.scenario.organisations.iter().zip(&state.desks).enumerate();
    organisations
        .map(|(index, (organisation, desk))| {
            let mut handled = state.alerts.iter().map(|played| &played.handling[index]);
            let first = handled.find(|handling| handling.received.is_some());
            let actions = organisation.early_actions.iter().zip(&desk.calls);
            let early_actions = actions.map(|(planned, call)| EarlyActionScore {
                id: planned.id.clone(),
                level: planned.level,
                action: planned.action.clone(),
                called_s: call.called,
                due_s: call.due,
                done_s: call.done,
                status: timeliness(call, situation.now),
                by: state.trail.first(Step::Done, &organisation.id, &planned.id).map(By::of),
                events: state.trail.events(
                    [Step::Called, Step::Done].map(|step| (step, &*organisation.id, &*planned.id)),
                ),
            });
            OrganisationScore {
                steps: steps(&organisation.id, first.unwrap_or(&Handling::default())),
                name: organisation.name.clone(),
                handling: handling::all(state, index),
                early_actions: early_actions.collect(),
            }
        })
        .collect()
}

pub fn alerts(situation: &Situation, outcome: &Outcome) -> Vec<AlertScore> {
    let (state, scenario) = (&situation.state, situation.scenario());
    let organisations = |played: &Played| {
        let each = scenario.organisations.iter().zip(&played.handling);
        each.map(|(organisation, handling)| steps(&organisation.id, handling)).collect()
    };
    let channels = |played: &Played| {
        let each = scenario.channels.iter().zip(&played.airing);
        each.map(|(channel, airing)| Airing {
            id: channel.id.clone(),
            released_s: airing.released,
            on_air_s: airing.on_air,
        })
        .collect()
    };
    let alerts = state.alerts.iter().zip(&outcome.tally.alerts);
    alerts
        .map(|(played, reach)| AlertScore {
            id: played.id.clone(),
            identifier: played.alert.identifier.clone(),
            msg_type: played.alert.msg_type.as_ref().map(ToString::to_string).unwrap_or_default(),
            headline: played.headline().to_owned(),
            severity: played.gravity,
            level: played.level,
            counts: state.counts(played),
            sent_s: played.sent,
            issued_s: played.issued,
            targeted: reach.covered,
            reached: reach.reached,
            organisations: organisations(played),
            channels: channels(played),
        })
        .collect()
}

fn steps(id: &str, handling: &Handling) -> Steps {
    Steps {
        id: id.to_owned(),
        received_s: handling.received,
        acknowledged_s: handling.acknowledged,
        acted_s: handling.acted,
    }
}

pub(super) fn timeliness(call: &Call, now: Time) -> Timeliness {
    match (call.due, call.done) {
        (Some(due), Some(done)) if done > due => Timeliness::Late,
        (_, Some(_)) => Timeliness::OnTime,
        _ if call.called.is_none() => Timeliness::NotCalled,
        _ if call.called_off.is_some() => Timeliness::CalledOff,
        (Some(due), None) if now > due => Timeliness::Overdue,
        _ => Timeliness::Open,
    }
}
