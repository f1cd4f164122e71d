//! What people record about an exercise: answers, ratings, findings and the improvement plan.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Entry, Refusal, Seat, State};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Evaluation {
    DebriefOpened,
}

/// What the evaluations in the log add up to.
#[derive(Clone, Debug, Default)]
pub struct Evaluations {
    /// From then on every seat may see the debrief.
    pub is_open: bool,
}

impl Evaluation {
    /// Whether this seat may record it now.
    pub(super) fn check(&self, seat: &Seat, _: &State) -> Result<(), Refusal> {
        seat.must(super::Duty::Clock)
    }

    /// For a seat that does not see everything.
    pub(super) fn is_known_to(&self, _: &Seat, _: &Entry) -> bool {
        true
    }
}

impl Evaluations {
    pub(super) fn apply(&mut self, evaluation: &Evaluation, _: &Entry) {
        match evaluation {
            Evaluation::DebriefOpened => self.is_open = true,
        }
    }
}
