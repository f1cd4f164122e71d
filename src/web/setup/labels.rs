//! What the forms call the scenario's keys, their choices and their sections.
//!
//! The label of `channel.delay` is the message `key-channel-delay`, or else `key-delay`, and its help
//! is the same with `-help`. The root's section is `exercise`. A choice of `kind` is
//! `choice-kind-siren`, or else `choice-siren`.

use super::folder::{split, steps};
use super::sections::ROOT;
use crate::input::settings::Node;
use crate::language::{if_any, say};

pub struct Label {
    pub label: String,
    /// Empty if it needs none.
    pub help: String,
    /// Most exercises leave it alone.
    pub is_rare: bool,
}

/// In the order of their tabs.
pub const SECTIONS: [&str; 13] = [
    "plan",
    "organisation",
    "channel",
    "public",
    "group",
    "objective",
    "form",
    "early_action",
    "question",
    "population",
    "hazard",
    "boundaries",
    "map",
];

const RARE: [&str; 21] = [
    "say_start",
    "say_hold",
    "say_go",
    "say_abort",
    "say_end",
    "fault",
    "id",
    "format",
    "first_sign",
    "night",
    "injects",
    "organisations",
    "contacts",
    "objective.some_challenges",
    "objective.major_challenges",
    "channel.informs",
    "channel.sites",
    "channel.extra_sites",
    "channel.threshold_db",
    "channel.geofence_share",
    "channel.part_rate",
];

/// The last key in a path: `early_action` for `organisation.2.early_action.0`.
pub fn section_of(path: &str) -> &str {
    steps(path).rfind(|step| step.parse::<usize>().is_err() && *step != "new").unwrap_or_default()
}

fn named_section(path: &str) -> &str {
    Some(section_of(path)).filter(|key| !key.is_empty()).unwrap_or(ROOT)
}

fn of_key(path: &str, key: &str, part: &str) -> Option<String> {
    let own = if_any(&format!("key-{}-{key}{part}", named_section(path)));
    own.or_else(|| if_any(&format!("key-{key}{part}")))
}

pub fn of(path: &str, key: &str) -> Label {
    Label {
        label: of_key(path, key, "").unwrap_or_else(|| in_words(key)),
        help: of_key(path, key, "-help").unwrap_or_default(),
        is_rare: RARE.contains(&key) || RARE.contains(&&*format!("{}.{key}", section_of(path))),
    }
}

pub fn choice(key: &str, name: &str) -> Option<String> {
    let name = name.to_lowercase();
    // The plan's own words serve its documents too.
    let of_plan: &[&str] = match key {
        "handbook" => &["handbook"],
        "kind" => &["plan-kind"],
        "roles" => &["plan-role"],
        "priority" => &["evaluation"],
        "tier" => &["plan-tier"],
        "status" => &["plan-status", "plan-progress"],
        _ => &[],
    };
    let own = format!("choice-{key}");
    let mut families = of_plan.iter().copied().chain([own.as_str(), "choice"]);
    families.find_map(|family| if_any(&format!("{family}-{name}")))
}

/// Of a list of sections: `about`, `one`, `new` or `add`.
pub fn of_list(path: &str, part: &str) -> String {
    if_any(&format!("setup-section-{}-{part}", section_of(path))).unwrap_or_else(|| several(path))
}

pub fn several(path: &str) -> String {
    let key = named_section(path);
    if_any(&format!("setup-section-{key}")).unwrap_or_else(|| in_words(key))
}

/// What a section is called: one of a list by its own name.
pub fn heading(path: &str, node: Option<&Node>) -> String {
    let Ok(place) = split(path).1.parse::<usize>() else { return several(path) };
    let keys: &[&str] = match section_of(path) {
        "boundaries" => &["file"],
        _ => &["name", "title", "action", "text", "id"],
    };
    let own = keys.iter().find_map(|key| node?.get(key)?.text().filter(|text| !text.is_empty()));
    own.unwrap_or_else(|| say!("setup-numbered", one = of_list(path, "one"), number = place + 1))
}

/// For a name that has no message, such as a key that the user made up.
pub fn in_words(name: &str) -> String {
    capital(&name.replace(['_', '-'], " "))
}

pub fn capital(text: &str) -> String {
    let words = text.trim_start_matches(['¿', '¡']);
    let mut letters = words.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    text[..text.len() - words.len()].chars().chain(first).chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use super::super::folder::below;
    use super::super::{controls, sections, tabs};
    use super::*;
    use crate::channel::Country;
    use crate::input::shape::Shape;
    use crate::scenario::example;

    fn lacking(path: &str, section: &Shape) -> Vec<String> {
        let mut ids = vec![format!("setup-section-{}", named_section(path))];
        if let Shape::List(_) = section {
            let parts = ["about", "one", "new", "add"];
            ids.extend(parts.map(|part| format!("setup-section-{}-{part}", section_of(path))));
        }
        ids.retain(|id| if_any(id).is_none());
        for key in section.keys().unwrap().iter().filter(|key| key.name != tabs::WHAT_IF) {
            if key.shape.keys().is_some() {
                ids.extend(lacking(&below(path, key.name), &key.shape));
            } else if of_key(path, key.name, "").is_none() {
                ids.push(format!("key-{}-{}", named_section(path), key.name));
            }
            let names = controls::words(path, key).into_iter();
            let unnamed = names.filter(|name| choice(key.name, name).is_none());
            ids.extend(unnamed.map(|name| format!("choice-{name}")));
        }
        ids
    }

    #[test]
    fn every_section_key_and_choice_that_the_forms_show_has_a_message() {
        assert_eq!(lacking("", &sections::root()), [""; 0]);
        for country in Country::all() {
            assert!(choice("country", &country.code).is_some(), "{}", country.code);
        }
        for id in example::names() {
            assert!(if_any(&format!("setup-example-{id}")).is_some(), "{id}");
        }
    }
}
