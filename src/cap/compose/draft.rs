//! What a person says about the alert that they want.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::cap::alert::NamedValue;
use crate::cap::codes::{Category, Certainty, ResponseType, Severity, Status, Urgency};
use crate::cap::syntax::same_language;

/// What to compose. Whatever is left out comes from the earlier alert, or else from the template.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[schema(as = CapDraft)]
pub struct Draft {
    /// The hazard, such as `flood`.
    pub template: Option<String>,
    /// Language tags. Without them, those of the texts, or else English.
    pub languages: Vec<String>,
    /// Exercise, which is the default, or Test.
    pub status: Option<Status>,
    /// Made from the time and a random part if it is left out.
    pub identifier: Option<String>,
    /// An address such as `alerts@example.org`.
    pub sender: Option<String>,
    /// The sender as the public knows it.
    pub sender_name: Option<Text>,
    /// The name of the exercise.
    pub note: Option<String>,
    /// The time zone of the times, such as `Europe/Rome`. This machine's if it is left out.
    pub zone: Option<String>,
    /// A date and time. Now if it is left out.
    pub sent: Option<String>,
    /// When the hazard begins: a date and time, or how long after `sent`, such as `90min`.
    pub onset: Option<String>,
    /// When the alert ends: a date and time, or how long after `sent`, such as `6h`.
    pub expires: Option<String>,
    /// The hazard in a few words.
    pub event: Option<Text>,
    /// The message in one line.
    pub headline: Option<Text>,
    /// What is happening.
    pub description: Option<Text>,
    /// What to do.
    pub instruction: Option<Text>,
    /// The area in words.
    pub place: Option<Text>,
    /// Outlines, each as pairs of latitude,longitude with spaces between them.
    pub polygon: Vec<String>,
    /// Circles, each as latitude,longitude and a radius, such as `44.3,8.48 5km`.
    pub circle: Vec<String>,
    /// The codes of districts.
    pub geocode: Vec<NamedValue>,
    /// The families of the hazard.
    pub category: Vec<Category>,
    /// The kinds of action to take.
    pub response_type: Vec<ResponseType>,
    /// How soon to act.
    pub urgency: Option<Urgency>,
    /// How great the threat is.
    pub severity: Option<Severity>,
    /// How sure the sender is.
    pub certainty: Option<Certainty>,
    /// A page that says more.
    pub web: Option<String>,
    /// Whom to ask.
    pub contact: Option<String>,
    /// Marks for special handling, such as a profile's name.
    pub code: Vec<String>,
    /// The hazard in the codes of other systems.
    pub event_code: Vec<NamedValue>,
    /// Values that other systems have agreed on.
    pub parameter: Vec<NamedValue>,
}

/// One text, or one for each language tag.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(untagged, expecting = "a text, or an object with a text for each language")]
#[schema(as = CapText)]
pub enum Text {
    One(String),
    /// Under the empty tag stands the text for every other language.
    ByLanguage(BTreeMap<String, String>),
}

impl Text {
    pub fn languages(&self) -> impl Iterator<Item = &String> {
        let texts = if let Self::ByLanguage(texts) = self { Some(texts) } else { None };
        texts.into_iter().flat_map(BTreeMap::keys).filter(|tag| !tag.is_empty())
    }

    /// Whether it has a text that names no language.
    pub fn has_unlabelled(&self) -> bool {
        !matches!(self, Self::ByLanguage(texts) if !texts.contains_key(""))
    }

    pub fn in_language(&self, language: &str) -> Option<&str> {
        let texts = match self {
            Self::One(text) => return Some(text.trim()),
            Self::ByLanguage(texts) => texts,
        };
        let exact = texts.iter().find(|(tag, _)| tag.eq_ignore_ascii_case(language));
        let kin = || texts.iter().find(|(tag, _)| same_language(tag, language));
        exact.or_else(kin).map(|(_, text)| text).or_else(|| texts.get("")).map(|text| text.trim())
    }
}

impl Draft {
    /// The texts that have to be translated, by name.
    pub fn messages(&self) -> impl Iterator<Item = (&'static str, &Text)> {
        let texts = [
            ("event", &self.event),
            ("headline", &self.headline),
            ("description", &self.description),
            ("instruction", &self.instruction),
        ];
        texts.into_iter().filter_map(|(name, text)| Some((name, text.as_ref()?)))
    }
}
