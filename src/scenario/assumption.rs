//! The defaults that fill what a scenario leaves out, and the record of them.

use serde::{Serialize, Serializer};
use utoipa::ToSchema;

use super::preset::Preset;
use crate::channel::Kind;
use crate::input::settings::{Node, Value};
use crate::input::{Figure, Standing};
use crate::language::Language;

pub const ORGANISATION_DELAY: Figure =
    Figure::assumed("delay", r#""5min""#, "a staffed desk reads the alert and decides");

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
