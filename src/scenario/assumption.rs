//! The defaults that fill what a scenario leaves out, and the record of them.

use serde::{Serialize, Serializer};
use utoipa::ToSchema;

use super::Scenario;
use super::preset::Preset;
use crate::channel::Kind;
use crate::input::settings::{Node, Value};
use crate::input::{Figure, Standing};
use crate::language::figures::decimal;
use crate::language::{Language, say};

pub const ORGANISATION_DELAY: Figure =
    Figure::assumed("delay", r#""5min""#, "assumption-note-desk");

/// A default that the result rests on.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Assumption {
    /// The key that was left out, as `--set` names it.
    pub key: String,
    /// The value that was used, in TOML.
    pub value: &'static str,
    pub standing: Standing,
    #[serde(serialize_with = "in_english")]
    pub source: &'static str,
}

fn in_english<S: Serializer>(source: &str, to: S) -> Result<S::Ok, S::Error> {
    to.serialize_str(&Language::english().speak(|| Figure::note(source)))
}

impl Assumption {
    pub(super) fn new(section: &str, figure: &Figure) -> Self {
        let Figure { key, value, standing, source } = *figure;
        Self { key: format!("{section}.{key}"), value, standing, source }
    }

    /// What it is a figure of, in plain words.
    pub fn label(&self, scenario: &Scenario) -> String {
        let (path, key) = self.key.rsplit_once('.').unwrap_or_default();
        let (section, id) = path.split_once('.').unwrap_or((path, ""));
        let name = match section {
            "channel" => scenario.channel(id).map(|own| &scenario.channels[own].name),
            _ => scenario.organisation(id).map(|own| &scenario.organisations[own].name),
        };
        say!(format!("assumption-of-{section}-{key}"), name = name.map_or(id, String::as_str))
    }

    /// Without the marks of TOML.
    pub fn value_in_words(&self) -> String {
        if let Some(density) = self.value.strip_suffix(" people per km²") {
            let count: u64 = density.replace(',', "").parse().unwrap_or_default();
            return say!("assumption-density", count);
        }
        let bare = self.value.replace(['{', '}', '"'], "");
        let terms = bare.trim().split(", ").map(|term| match term.split_once(" = ") {
            Some((name, value)) => say!(format!("assumption-term-{name}"), value = decimal(value)),
            None => decimal(term),
        });
        terms.reduce(|terms, next| say!("assumption-terms", terms, next)).unwrap_or_default()
    }

    pub fn standing_in_words(&self) -> String {
        match self.standing {
            Standing::Assumed => say!("assumption-assumed"),
            Standing::SecondHand => say!("assumption-second-hand"),
        }
    }
}

/// Fills in the keys left out of a whole `scenario.toml`.
pub(super) fn fill(root: &mut Node) -> Vec<Assumption> {
    let mut used = Vec::new();
    if root.get("public").is_none() {
        Figure::assumed("public", "{}", "").fill(root);
    }
    let has_public = root.get("population").is_some();
    let Value::Table(entries) = &mut root.value else { return used };
    entries.sort_by_key(|(key, _)| std::cmp::Reverse(key.clone()));
    for (key, entry) in entries {
        let sections = match &mut entry.value {
            Value::List(sections) => sections.as_mut_slice(),
            _ => std::slice::from_mut(entry),
        };
        for section in sections {
            let id = section.get("id").and_then(Node::text);
            let path = id.map_or_else(|| key.clone(), |id| format!("{key}.{id}"));
            for figure in defaults(key, section) {
                let matters = has_public || figure.key == "delay";
                if figure.fill(section) && matters {
                    used.push(Assumption::new(&path, figure));
                }
            }
        }
    }
    used
}

fn defaults(key: &str, section: &Node) -> Vec<&'static Figure> {
    let text = |key: &str| section.get(key).and_then(Node::text);
    match key {
        "organisation" => vec![&ORGANISATION_DELAY],
        "public" => Preset::or_general(text("preset").as_deref()).defaults.iter().collect(),
        "channel" => {
            let kind = text("kind").and_then(|name| Kind::named(&name));
            // A stated share holds by night too, and a rate of parts stands for the rate.
            let applies = |figure: &&Figure| match figure.key {
                "night_share" => section.get("share").is_none(),
                "rate" => section.get("part_rate").is_none(),
                _ => true,
            };
            kind.map_or(&[][..], |kind| kind.defaults).iter().filter(applies).collect()
        }
        _ => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::{Assumption, ORGANISATION_DELAY};
    use crate::channel::KINDS;
    use crate::language::if_any;
    use crate::scenario::{DENSITY, PRESETS};

    #[test]
    fn every_default_has_a_label_and_a_message_for_its_source() {
        let public = PRESETS.iter().flat_map(|own| &own.defaults).map(|own| ("public", own));
        let channels = KINDS.iter().flat_map(|own| own.defaults).map(|own| ("channel", own));
        let others = [("organisation", &ORGANISATION_DELAY), ("population", &DENSITY)];
        for (section, figure) in public.chain(channels).chain(others) {
            let used = Assumption::new(section, figure);
            let label = if_any(&format!("assumption-of-{section}-{}", figure.key));
            assert!(label.is_some(), "{}", used.key);
            assert!(!used.value_in_words().contains(['=', '"']), "{}", used.key);
            assert!(if_any(figure.source).is_some(), "{}", figure.source);
        }
    }
}
