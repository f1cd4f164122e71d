//! What became of each inject.

use serde::Serialize;
use utoipa::ToSchema;

use super::chain::{Timeliness, timeliness};
use crate::exercise::{Call, Sending, Situation};
use crate::input::Time;
use crate::scenario::Inject;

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
    pub responses: Vec<InjectResponse>,
}

#[derive(Serialize, ToSchema)]
pub struct InjectResponse {
    pub organisation: String,
    pub at_s: Time,
    pub text: String,
}

pub fn injects(situation: &Situation) -> Vec<InjectScore> {
    let scenario = situation.scenario();
    let score = |(planned, sending): (&Inject, &Sending)| {
        let call =
            Call { called: sending.sent, due: sending.due, called_off: None, done: sending.done };
        let responses = sending.responses.iter().map(|response| InjectResponse {
            organisation: scenario.organisations[response.organisation].id.clone(),
            at_s: response.at,
            text: response.text.clone(),
        });
        InjectScore {
            id: planned.cue.id.clone(),
            title: planned.cue.title.clone(),
            sent_s: sending.sent,
            due_s: sending.due,
            done_s: sending.done,
            status: planned
                .awaits_response(&scenario.injects)
                .then(|| timeliness(&call, situation.now)),
            not_needed: sending.not_needed,
            responses: responses.collect(),
        }
    };
    scenario.injects.iter().zip(&situation.state.injects).map(score).collect()
}
