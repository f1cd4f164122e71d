//! How much a finding matters.

use std::fmt;

use serde::Serialize;
use utoipa::ToSchema;

/// How much a finding matters, from the most to the least serious.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = FindingLevel)]
pub enum Level {
    /// The input breaks a rule and must be mended.
    Error,
    /// The input can be used, but probably not as its author meant.
    Warning,
    /// The input is right and could be better.
    Advice,
}

impl fmt::Display for Level {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Advice => "advice",
        })
    }
}
