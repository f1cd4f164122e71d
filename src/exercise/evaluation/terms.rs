//! The fixed choices of an evaluation, in the words of exercise handbooks.

use std::fmt;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// Declares an enum whose variants each have a stored key and words for a reader.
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

            pub fn meaning(self) -> &'static str {
                match self {
                    $(Self::$variant => $meaning,)+
                }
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
        P = "P": "Performed without challenges",
        S = "S": "Performed with some challenges",
        M = "M": "Performed with major challenges",
        U = "U": "Unable to perform",
    }

    /// What a note in the hot wash answers.
    #[schema(as = HotWashPrompt)]
    Prompt {
        Planned = "planned": "What should have happened?",
        Happened = "happened": "What did happen?",
        Why = "why": "Why was there a difference?",
        Continue = "continue": "What should we continue?",
        Stop = "stop": "What should we stop?",
        Start = "start": "What should we start?",
    }

    #[derive(Default)]
    #[schema(as = FindingNature)]
    Nature {
        #[default]
        Weakness = "weakness": "Area for improvement",
        Strength = "strength": "Strength",
    }

    /// The part of a capability that an action improves.
    #[schema(as = CapabilityElement)]
    Element {
        Planning = "planning": "Planning",
        Organisation = "organisation": "Organisation",
        Equipment = "equipment": "Equipment",
        Training = "training": "Training",
        Exercise = "exercise": "Exercise",
    }

    #[derive(Default)]
    #[schema(as = ActionPriority)]
    Priority {
        High = "high": "High",
        #[default]
        Medium = "medium": "Medium",
        Low = "low": "Low",
    }

    #[derive(Default)]
    #[schema(as = ActionStatus)]
    Progress {
        #[default]
        Proposed = "proposed": "Proposed",
        Agreed = "agreed": "Agreed",
        UnderWay = "under_way": "Under way",
        Done = "done": "Done",
        Dropped = "dropped": "Dropped",
    }
}
