//! The fixed choices of an evaluation, in the words of exercise handbooks.

use std::fmt;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::language::say;

/// Declares an enum whose variants each have a stored key and a message for a reader.
macro_rules! terms {
    ($($(#[$about:meta])* $name:ident {
        $($(#[$own:meta])* $variant:ident = $key:literal: $meaning:literal,)+
    })+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
        $(#[$about])*
        pub enum $name {
            $($(#[$own])* #[serde(rename = $key)] $variant,)+
        }

        impl $name {
            pub const ALL: [Self; [$($key),+].len()] = [$(Self::$variant),+];

            pub fn meaning(self) -> String {
                say!(match self {
                    $(Self::$variant => $meaning,)+
                })
            }
        }

        /// Its key.
        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.pad(match self {
                    $(Self::$variant => $key,)+
                })
            }
        }
    )+};
}

terms! {
    /// Performed without challenges (P), with some (S), with major ones (M), or unable to (U).
    Rating {
        P = "P": "evaluation-rating-p",
        S = "S": "evaluation-rating-s",
        M = "M": "evaluation-rating-m",
        U = "U": "evaluation-rating-u",
    }

    /// What a note in the hot wash answers.
    #[schema(as = HotWashPrompt)]
    Prompt {
        Planned = "planned": "evaluation-planned",
        Happened = "happened": "evaluation-happened",
        Why = "why": "evaluation-why",
        Continue = "continue": "evaluation-continue",
        Stop = "stop": "evaluation-stop",
        Start = "start": "evaluation-start",
    }

    #[derive(Default)]
    #[schema(as = FindingNature)]
    Nature {
        #[default]
        Weakness = "weakness": "evaluation-weakness",
        Strength = "strength": "evaluation-strength",
    }

    /// The part of a capability that an action improves.
    #[schema(as = CapabilityElement)]
    Element {
        Planning = "planning": "evaluation-planning",
        Organisation = "organisation": "evaluation-organisation",
        Equipment = "equipment": "evaluation-equipment",
        Training = "training": "evaluation-training",
        Exercise = "exercise": "evaluation-exercise",
    }

    #[derive(Default)]
    #[schema(as = ActionPriority)]
    Priority {
        High = "high": "evaluation-high",
        #[default]
        Medium = "medium": "evaluation-medium",
        Low = "low": "evaluation-low",
    }

    #[derive(Default)]
    #[schema(as = ActionStatus)]
    Progress {
        #[default]
        Proposed = "proposed": "evaluation-proposed",
        Agreed = "agreed": "evaluation-agreed",
        UnderWay = "under_way": "evaluation-under-way",
        Done = "done": "evaluation-done",
        Dropped = "dropped": "evaluation-dropped",
    }
}
