//! What people record about an exercise: answers, ratings, findings and the improvement plan.
//! These are stored as JSON: add to them, and never rename or remove.

mod check;
mod record;
mod terms;

use std::collections::BTreeMap;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

pub use check::answers_form;
pub use record::{Evaluations, Poll, Written};
pub use terms::{Element, Nature, Priority, Progress, Prompt, Rating};

use super::{Entry, Role, Seat};

/// Notes, polls, findings and actions go by the `seq` of their entry in the log.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Evaluation {
    DebriefOpened,
    Answered(Answers),
    Noted(Note),
    PollAsked {
        question: String,
        choices: Vec<String>,
    },
    /// A respondent's later vote replaces the earlier one.
    Voted {
        poll: u64,
        respondent: String,
        choice: String,
    },
    PollClosed {
        poll: u64,
    },
    Overruled(Overrule),
    FindingWritten(Finding),
    ActionPlanned(Action),
    /// The evaluators' own words for the report's summary. Empty takes them out.
    Concluded {
        #[serde(default)]
        text: String,
    },
    /// A note or a finding leaves the report. The log keeps it.
    Withdrawn {
        entry: u64,
    },
}

/// One filled form. A respondent's later answers replace the earlier ones.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Answers {
    pub form: String,
    /// Made up by the browser, to tell apart people who share a seat's link.
    pub respondent: String,
    /// By question id. Questions may be left out.
    pub answers: BTreeMap<String, Answer>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(untagged)]
pub enum Answer {
    Mark(u8),
    /// Free text, or one choice.
    Text(String),
    Choices(Vec<String>),
}

/// A remark in the hot wash.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = HotWashNote)]
pub struct Note {
    pub prompt: Prompt,
    #[serde(default)]
    pub text: String,
}

/// An evaluator's rating of an objective, kept beside the measured one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Overrule {
    pub objective: String,
    /// Null goes back to the measured rating.
    pub rating: Option<Rating>,
    #[serde(default)]
    pub reason: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = EvaluatorsFinding)]
#[serde(default)]
pub struct Finding {
    /// The version that this one replaces.
    pub revises: Option<u64>,
    pub objective: Option<String>,
    pub nature: Nature,
    pub title: String,
    pub text: String,
    pub recommendation: String,
    /// Entries of the log.
    pub evidence: Vec<u64>,
}

/// A row of the improvement plan.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = CorrectiveAction)]
#[serde(default)]
pub struct Action {
    /// The version that this one replaces.
    pub revises: Option<u64>,
    /// The finding, objective or fix that proposed it.
    pub source: Option<String>,
    pub capability: String,
    /// The area for improvement.
    pub area: String,
    pub element: Option<Element>,
    pub action: String,
    pub priority: Priority,
    pub owner: String,
    pub due: Option<NaiveDate>,
    /// How to tell that it is done.
    pub indicator: String,
    pub status: Progress,
}

impl Evaluation {
    /// For a seat that does not see everything. Answers stay out of their own seat's log too,
    /// because others share its link.
    pub(super) fn is_known_to(&self, seat: &Seat, entry: &Entry) -> bool {
        match self {
            Self::DebriefOpened | Self::PollAsked { .. } | Self::PollClosed { .. } => true,
            Self::Voted { .. } => seat.role == Role::Wall,
            Self::Noted(_) => seat.role == Role::Player && entry.by.as_ref() == Some(seat),
            Self::Answered(_)
            | Self::Overruled(_)
            | Self::FindingWritten(_)
            | Self::ActionPlanned(_)
            | Self::Concluded { .. }
            | Self::Withdrawn { .. } => false,
        }
    }
}

impl Action {
    pub fn is_overdue(&self, today: NaiveDate) -> bool {
        let is_closed = matches!(self.status, Progress::Done | Progress::Dropped);
        !is_closed && self.due.is_some_and(|due| due < today)
    }
}

impl Answer {
    /// The choices that it ticks, a mark being one.
    pub fn ticks(&self) -> Vec<String> {
        match self {
            Self::Mark(mark) => vec![mark.to_string()],
            Self::Text(choice) => vec![choice.clone()],
            Self::Choices(choices) => choices.clone(),
        }
    }
}
