//! How grave an alert is: to the public by its severity, to organisations by its colour.

use std::fmt;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::cap::{Alert, Info, Severity};
use crate::input::text::quoted;
use crate::input::{Fault, suggest};
use crate::language::say;

/// CAP's severities in order, with Unknown as Minor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, ToSchema)]
#[schema(as = Severity)]
pub enum Gravity {
    Minor,
    Moderate,
    Severe,
    Extreme,
}

/// The colour that early actions are tied to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum AlertLevel {
    Green,
    Yellow,
    Orange,
    Red,
}

const SCALE: [(&str, Gravity, &str, AlertLevel); 4] = [
    ("Minor", Gravity::Minor, "green", AlertLevel::Green),
    ("Moderate", Gravity::Moderate, "yellow", AlertLevel::Yellow),
    ("Severe", Gravity::Severe, "orange", AlertLevel::Orange),
    ("Extreme", Gravity::Extreme, "red", AlertLevel::Red),
];

impl Gravity {
    pub fn named(name: &str) -> Result<Self, Fault> {
        let step = SCALE.iter().find(|step| step.0.eq_ignore_ascii_case(name));
        step.map(|step| step.1).ok_or_else(|| {
            let message = say!("finding-not-severity", name = quoted(name));
            Fault::new(message, suggest(name, SCALE.map(|step| step.0)))
        })
    }

    /// The gravest of its blocks. Nothing for a Cancel or an all-clear.
    pub fn of(alert: &Alert) -> Option<Self> {
        super::warnings(alert).map(Self::of_block).max()
    }

    fn of_block(info: &Info) -> Self {
        match info.severity {
            Some(Severity::Extreme) => Self::Extreme,
            Some(Severity::Severe) => Self::Severe,
            Some(Severity::Moderate) => Self::Moderate,
            _ => Self::Minor,
        }
    }
}

impl AlertLevel {
    pub fn named(name: &str) -> Result<Self, Fault> {
        let is = |word: &str| word.eq_ignore_ascii_case(name);
        SCALE.iter().find(|step| is(step.2) || is(step.0)).map(|step| step.3).ok_or_else(|| {
            let message = say!("finding-not-level", name = quoted(name));
            Fault::new(message, suggest(name, SCALE.map(|step| step.2)))
        })
    }

    /// MeteoAlarm's colour where the alert states one, else its severity's.
    pub fn of(alert: &Alert) -> Option<Self> {
        let of_block = |info: &Info| {
            let colour =
                info.parameter("awareness_level").and_then(|level| level.split(';').nth(1));
            let stated = colour.and_then(|colour| Self::named(colour.trim()).ok());
            stated.unwrap_or(SCALE[Gravity::of_block(info) as usize].3)
        };
        super::warnings(alert).map(of_block).max()
    }
}

impl fmt::Display for AlertLevel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(SCALE[*self as usize].2)
    }
}
