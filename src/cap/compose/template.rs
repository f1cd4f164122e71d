//! The hazards that can be composed without writing a word, and their wording in each language.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::cap::codes::{Category, Certainty, ResponseType, Severity, Urgency};
use crate::cap::finding::Error;
use crate::cap::syntax::primary_language;
use crate::input::suggest;
use crate::input::text::quoted;

/// The coded values are a starting point for an exercise, and no service's doctrine.
pub struct Template {
    pub name: &'static str,
    pub category: Category,
    pub response: ResponseType,
    pub urgency: Urgency,
    pub severity: Severity,
    pub certainty: Certainty,
    pub hours: i64,
}

const fn template(
    name: &'static str,
    category: Category,
    response: ResponseType,
    urgency: Urgency,
    severity: Severity,
    certainty: Certainty,
    hours: i64,
) -> Template {
    Template { name, category, response, urgency, severity, certainty, hours }
}

pub static TEMPLATES: [Template; 10] = {
    use Category::{CBRNE, Fire, Geo, Met};
    use Certainty::{Likely, Observed};
    use ResponseType::{Evacuate, Execute, Shelter};
    use Severity::{Extreme, Severe};
    use Urgency::{Expected, Immediate};
    [
        template("flood", Met, Evacuate, Expected, Severe, Likely, 12),
        template("flash-flood", Met, Evacuate, Immediate, Extreme, Likely, 3),
        template("storm", Met, Shelter, Expected, Severe, Likely, 6),
        template("cyclone", Met, Shelter, Expected, Extreme, Likely, 24),
        template("heat", Met, Execute, Expected, Severe, Likely, 24),
        template("wildfire", Fire, Evacuate, Immediate, Extreme, Observed, 6),
        template("tsunami", Geo, Evacuate, Immediate, Extreme, Likely, 6),
        template("earthquake", Geo, Execute, Immediate, Severe, Observed, 6),
        template("landslide", Geo, Evacuate, Immediate, Severe, Likely, 12),
        template("chemical-release", CBRNE, Shelter, Immediate, Extreme, Observed, 4),
    ]
};

impl Template {
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let plain = name.trim().to_lowercase().replace([' ', '_'], "-");
        TEMPLATES.iter().find(|template| template.name == plain).ok_or_else(|| {
            let mend = suggest(&plain, TEMPLATES.iter().map(|template| template.name));
            Error::new(format!("there is no template {}", quoted(name)), mend)
        })
    }
}

pub const LANGUAGES: [(&str, &str); 6] = [
    ("en", include_str!("wording/en.toml")),
    ("fr", include_str!("wording/fr.toml")),
    ("es", include_str!("wording/es.toml")),
    ("pt", include_str!("wording/pt.toml")),
    ("de", include_str!("wording/de.toml")),
    ("it", include_str!("wording/it.toml")),
];

/// All that compose can say in one language.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wording {
    pub sender_name: String,
    pub place: String,
    /// What stands between a headline's subject and its action.
    colon: String,
    pub cancel: Texts,
    pub all_clear: Texts,
    pub hazard: BTreeMap<String, Texts>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Texts {
    pub event: Option<String>,
    action: String,
    pub description: String,
    pub instruction: String,
}

impl Wording {
    pub fn of(language: &str) -> Option<Self> {
        let language = primary_language(language);
        toml::from_str(LANGUAGES.iter().find(|(listed, _)| *listed == language)?.1).ok()
    }

    /// The place stands in brackets, where no language has to inflect it.
    pub fn headline(&self, event: &str, place: &str, texts: &Texts) -> String {
        match place.chars().count() {
            1..=60 if place != self.place => {
                format!("{event} ({place}){}{}", self.colon, texts.action)
            }
            _ => format!("{event}{}{}", self.colon, texts.action),
        }
    }
}
