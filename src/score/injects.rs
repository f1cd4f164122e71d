//! What became of each inject.

use serde::Serialize;
use utoipa::ToSchema;

use super::chain::{Timeliness, timeliness};
use super::handling::By;
use crate::exercise::trail::Step;
use crate::exercise::{Call, Sending, Situation};
use crate::input::Time;
use crate::scenario::Inject;
use crate::scenario::sheet::Respond;

#[derive(Serialize, ToSchema)]
pub struct InjectScore {
    pub id: String,
    pub title: String,
    pub sent_s: Option<Time>,
    pub due_s: Option<Time>,
    /// When enough of its recipients had responded.
    pub done_s: Option<Time>,
    /// Of the response. Null if none is expected.
    pub status: Option<Timeliness>,
    /// It is a contingency, and what it waited on was done.
    pub not_needed: bool,
    /// The action that is expected; empty if the list names none.
    pub expected: String,
    /// Whether all of its recipients must respond, or any one.
    pub respond: Respond,
    pub responses: Vec<InjectResponse>,
    /// The recipients whose response is still wanted.
    pub awaited: Vec<String>,
    /// Written under `evidence`.
    #[serde(skip)]
    pub events: Vec<u64>,
}

#[derive(Serialize, ToSchema)]
pub struct InjectResponse {
    pub organisation: String,
    pub at_s: Time,
    pub text: String,
    pub by: Option<By>,
}

pub fn injects(situation: &Situation) -> Vec<InjectScore> {
    let (scenario, trail) = (situation.scenario(), &situation.state.trail);
    let name = |own: usize| scenario.organisations[own].id.as_str();
    let score = |(planned, sending): (&Inject, &Sending)| {
        let (id, awaits) = (planned.cue.id.as_str(), planned.awaits_response(&scenario.injects));
        let call =
            Call { called: sending.sent, due: sending.due, called_off: None, done: sending.done };
        let responses = sending.responses.iter().map(|response| InjectResponse {
            organisation: name(response.organisation).to_owned(),
            at_s: response.at,
            text: response.text.clone(),
            by: trail.first(Step::Responded, id, name(response.organisation)).map(By::of),
        });
        let responders = || sending.responses.iter().map(|response| response.organisation);
        let is_awaited =
            |own: &usize| awaits && call.is_open() && responders().all(|one| one != *own);
        let steps = responders().map(|own| (Step::Responded, id, name(own)));
        InjectScore {
            id: id.to_owned(),
            title: planned.cue.title.clone(),
            sent_s: sending.sent,
            due_s: sending.due,
            done_s: sending.done,
            status: awaits.then(|| timeliness(&call, situation.now)),
            not_needed: sending.not_needed,
            expected: planned.cue.expected.clone(),
            respond: planned.cue.respond,
            responses: responses.collect(),
            awaited: planned
                .to
                .iter()
                .copied()
                .filter(is_awaited)
                .map(|own| name(own).into())
                .collect(),
            events: trail.events(steps.chain([(Step::Sent, id, "")])),
        }
    };
    scenario.injects.iter().zip(&situation.state.injects).map(score).collect()
}
