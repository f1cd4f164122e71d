//! How long an organisation took over each alert.

use serde::Serialize;
use utoipa::ToSchema;

use crate::exercise::trail::{Mark, Step};
use crate::exercise::{Role, State};
use crate::input::Time;

/// Who took a step.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = DoneBy)]
pub enum By {
    Player,
    /// Control or an observer, for the organisation.
    Staff,
    Simulation,
}

/// The three durations are from receipt, and null for a step that was not taken.
#[derive(Serialize, ToSchema)]
pub struct HandlingScore {
    pub alert: String,
    pub received_s: Time,
    pub acknowledge_s: Option<Time>,
    /// To its first step with the alert.
    pub decide_s: Option<Time>,
    /// Until it had told and released all that it should. Null too if there is nothing to.
    pub pass_on_s: Option<Time>,
    /// The organisations that it has not told, and the channels that it has not released.
    pub left_out: Vec<String>,
    /// Who decided.
    pub by: Option<By>,
    /// Written under `evidence`.
    #[serde(skip)]
    pub events: Vec<u64>,
    /// Whether it had the alert from elsewhere, and was free to handle it.
    #[serde(skip)]
    pub is_tested: bool,
}

impl By {
    pub(super) fn of(mark: &Mark) -> Self {
        match &mark.by {
            Some(seat) if seat.role == Role::Player => Self::Player,
            Some(_) => Self::Staff,
            None => Self::Simulation,
        }
    }
}

pub fn all(state: &State, own: usize) -> Vec<HandlingScore> {
    let (scenario, trail) = (&state.scenario, &state.trail);
    let id = scenario.organisations[own].id.as_str();
    let each = state.alerts.iter().enumerate().filter_map(|(alert, played)| {
        let handling = &played.handling[own];
        let (received, left) = (handling.received?, state.steps_left(alert, own));
        let last = trail.all(Step::PassedOn, &played.id, id).last().filter(|_| left.is_empty());
        let untold = left.tells.iter().map(|other| &scenario.organisations[*other].id);
        let unreleased = left.releases.iter().map(|channel| &scenario.channels[*channel].id);
        let steps = [Step::Received, Step::Acknowledged, Step::Acted, Step::PassedOn];
        Some(HandlingScore {
            alert: played.id.clone(),
            received_s: received,
            acknowledge_s: handling.acknowledged.map(|at| at - received),
            decide_s: handling.acted.map(|at| at - received),
            pass_on_s: last.map(|mark| mark.at - received),
            left_out: untold.chain(unreleased).cloned().collect(),
            by: trail.first(Step::Acted, &played.id, id).map(By::of),
            events: trail.events(steps.map(|step| (step, played.id.as_str(), id))),
            is_tested: !handling.lapsed && state.author(alert) != Some(own),
        })
    });
    each.collect()
}
