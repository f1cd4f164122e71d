//! What a channel really sends for one alert. It is kept in the log, so keys are only ever added.

use serde::{Deserialize, Deserializer, Serialize};
use utoipa::ToSchema;

use super::broadcast::Script;
use super::cell_broadcast::CellMessage;
use super::siren::Sounding;
use super::sms::Sms;
use super::social::Post;
use super::text::Wording;
use crate::input::Level;
use crate::language::{Language, if_any, say};

/// An alert's place in its line of Updates, from which serial numbers are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sequence {
    /// The number of the alert that began the line, from 1.
    pub first: usize,
    /// How many alerts of the line came before this one: 0 for the first.
    pub updates: usize,
}

/// What is sent, an entry for each language. A channel fills only the key of its own kind.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
pub struct Payload {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cell_broadcast: Vec<CellMessage>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub sms: Vec<Sms>,
    /// For radio, and for television, which has no RDS.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub radio: Vec<Script>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub siren: Option<Sounding>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub social: Vec<Post>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub app: Vec<Wording>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub door_knock: Vec<Wording>,
    /// What was cut, changed or could not be sent.
    pub findings: Vec<Finding>,
}

/// One way in which a channel does not carry an alert as it was written.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = PayloadFinding)]
pub struct Finding {
    /// Its name, which never changes.
    pub rule: String,
    #[serde(deserialize_with = "level")]
    pub level: Level,
    /// The kind of channel; none where it holds for all.
    pub channel: Option<String>,
    pub language: Option<String>,
    pub message: String,
    /// What to do about it.
    pub mend: String,
}

fn level<'de, D: Deserializer<'de>>(from: D) -> Result<Level, D::Error> {
    let word = String::deserialize(from)?;
    let known = [Level::Error, Level::Warning, Level::Advice];
    let found = known.into_iter().find(|level| level.to_string() == word);
    found.ok_or_else(|| serde::de::Error::custom(format!("{word} is no level")))
}

impl Finding {
    pub(super) fn new(
        level: Level,
        rule: &str,
        message: impl Into<String>,
        mend: impl Into<String>,
    ) -> Self {
        let (rule, message, mend) = (rule.to_owned(), message.into(), mend.into());
        Self { rule, level, channel: None, language: None, message, mend }
    }

    /// The log has it in English only, so other languages say what its rule stands for.
    fn as_logged(&self) -> String {
        let in_short = if_any(&format!("channel-logged-{}", self.rule));
        let in_short = in_short.filter(|_| Language::current() != Language::english());
        in_short.unwrap_or_else(|| self.message.clone())
    }

    pub(super) fn in_language(self, language: &str) -> Self {
        Self { language: Some(language.to_owned()), ..self }
    }
}

impl Payload {
    /// The parts that one recipient is sent, in the leading language. Nothing if it is no SMS.
    pub fn sms_parts(&self) -> Option<usize> {
        self.sms.first().map(|sms| sms.parts.len())
    }

    /// The gravest cut or fault in a line. Nothing if there is only advice.
    pub fn summary(&self) -> Option<String> {
        let faults = || self.findings.iter().filter(|finding| finding.level != Level::Advice);
        let worst = faults().min_by_key(|finding| finding.level)?.as_logged();
        Some(match faults().count() - 1 {
            0 => worst,
            more => say!("channel-more-faults", worst, more),
        })
    }
}
