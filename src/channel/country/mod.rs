//! What differs from country to country. Each profile is a file beside this one.

use std::sync::LazyLock;

use serde::Deserialize;

use super::siren::Signal;
use crate::input::text::quoted;
use crate::input::{Fault, suggest};
use crate::language::say;

const FILES: [&str; 7] = [
    include_str!("generic.toml"),
    include_str!("at.toml"),
    include_str!("de.toml"),
    include_str!("gb.toml"),
    include_str!("it.toml"),
    include_str!("nl.toml"),
    include_str!("us.toml"),
];

/// A test reads each file, so none is ever replaced by the empty default.
static COUNTRIES: LazyLock<[Country; FILES.len()]> =
    LazyLock::new(|| FILES.map(|file| toml::from_str(file).unwrap_or_default()));

#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Country {
    /// Of ISO 3166, or `generic`.
    pub code: String,

    #[serde(default)]
    also: Vec<String>,
    /// What the profile rests on, and what in it is assumed.
    pub basis: String,
    /// The first is needed, and the others are usual.
    pub(super) languages: Vec<String>,
    pub(super) cell_broadcast: CellRules,
    pub(super) siren: Signals,
}

#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct CellRules {
    pub characters: usize,
    /// Of the form for older networks, where there is one.
    pub short_characters: Option<usize>,
    #[serde(default)]
    pub refused: String,
    /// Whether severity, urgency and certainty choose among 4371 to 4378.
    pub graded: bool,
    pub classes: Vec<ClassRule>,
}

/// A class for alerts with this `WEAHandling`, or else with one of these severities.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ClassRule {
    pub name: String,
    pub id: u16,
    pub handling: Option<String>,
    #[serde(default)]
    pub severity: Vec<String>,
}

#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Signals {
    pub warning: Signal,
    pub all_clear: Option<Signal>,
}

impl Country {
    pub fn all() -> &'static [Self] {
        &*COUNTRIES
    }

    /// For a country that has no profile.
    pub fn generic() -> &'static Self {
        &COUNTRIES[0]
    }

    pub fn name(&self) -> String {
        say!(format!("channel-country-{}", self.code.to_lowercase()))
    }

    /// The one that an alert there needs.
    pub fn language(&self) -> Option<&str> {
        self.languages.first().map(String::as_str)
    }

    pub fn named(code: &str) -> Result<&'static Self, Fault> {
        let is = |name: &String| name.eq_ignore_ascii_case(code.trim());
        let found = Self::all().iter().find(|own| is(&own.code) || own.also.iter().any(is));
        found.ok_or_else(|| {
            let codes = Self::all().iter().map(|own| own.code.as_str());
            let message = say!("channel-no-country", code = quoted(code));
            Fault::new(message, suggest("", codes))
        })
    }
}
