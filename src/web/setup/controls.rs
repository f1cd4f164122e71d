//! The control for each key: by what it holds, and for names of other things by what there is.

use std::collections::BTreeSet;

use chrono::NaiveDateTime;
use chrono_tz::TZ_VARIANTS;

use super::fields::{Choice, Control};
use super::folder::{Folder, at};
use super::listing::{Cued, List, Listing};
use super::{labels, values};
use crate::channel::{Country, Covers, KINDS, Kind};
use crate::input::day;
use crate::input::settings::Node;
use crate::input::shape::{Declared, Shape};
use crate::scenario::PRESETS;
use crate::scenario::objective::Measure;

pub const START: &str = "%Y-%m-%d %H:%M";

pub fn of(path: &str, key: &Declared, root: &Node, folder: &Folder) -> Control {
    let stated = |key: &str| at(root, path)?.get(key)?.text();

    let choices = match (labels::section_of(path), key.name) {
        ("", "start") => {
            let is_plain = |text: String| NaiveDateTime::parse_from_str(&text, START).is_ok();
            let is_plain = stated("start").is_none_or(is_plain);
            return if is_plain { Control::DateAndTime } else { Control::Line(Vec::new()) };
        }
        ("", "zone") => return zones(),
        ("", "injects" | "organisations" | "contacts")
        | (_, "file" | "table" | "land" | "sites") => {
            return Control::File(Choice::files(folder, |name| !name.ends_with(".xml")));
        }
        ("", "country") => {
            let name =
                |own: &Country| labels::choice("country", &own.code).unwrap_or_else(|| own.name());
            Country::all().iter().map(|own| Choice::new(&own.code, name(own))).collect()
        }
        ("organisation", "tells" | "deputy") => {
            let mut others = named(folder, "organisation");
            others.retain(|other| Some(&other.value) != stated("id").as_ref());
            others
        }
        ("group", "reach") => return Control::Percents(named(folder, "channel")),
        ("person", "plays") => named(folder, "organisation"),
        ("brief", "name") => return Control::Line(senders(folder)),
        ("plan", "scope" | "background" | "control_notes") | ("brief", "manner" | "if_asked") => {
            return Control::Lines;
        }
        ("plan", "date") | (_, "due") => {
            let is_plain = |text: String| day(&text).is_ok_and(|own| own.to_string() == text);
            return if stated(key.name).is_none_or(is_plain) {
                Control::Date
            } else {
                Control::Line(Vec::new())
            };
        }
        ("", "first_sign") => injects(folder),
        ("organisation", "releases") => released(folder),

        (_, section @ ("organisation" | "channel" | "group")) => named(folder, section),
        _ => match words(path, key).as_slice() {
            [] => return by_shape(&key.shape),
            names => names.iter().map(|name| word(key.name, name)).collect(),
        },
    };
    if matches!(key.shape, Shape::List(_)) {
        Control::Several(choices)
    } else {
        Control::One(choices)
    }
}

/// The words of our own that a key chooses from, if it does.
pub fn words<'a>(path: &str, key: &'a Declared) -> Vec<&'a str> {
    let shape = if let Shape::List(item) = &key.shape { item } else { &key.shape };
    match (labels::section_of(path), key.name, shape) {
        ("channel", "kind", _) => KINDS.iter().map(|kind| kind.name).collect(),
        ("public", "preset", _) => PRESETS.iter().map(|preset| preset.name).collect(),
        ("public", "acts_from", _) => vec!["Minor", "Moderate", "Severe", "Extreme"],
        ("early_action", "level", _) => vec!["green", "yellow", "orange", "red"],
        ("form", "answered_by", _) => vec!["observers", "players", "control", "phones"],
        (.., Shape::Switch) => vec!["true", "false"],
        (.., Shape::Choice(names)) => names.iter().map(String::as_str).collect(),
        _ => Vec::new(),
    }
}

fn by_shape(shape: &Shape) -> Control {
    match shape {
        Shape::Number => Control::Number,
        Shape::Share => Control::Percent,
        Shape::Delay => Control::Delay,
        Shape::List(item) if values::is_simple(item) => Control::Lines,
        _ => Control::Line(Vec::new()),
    }
}

pub fn zones() -> Control {
    let names = TZ_VARIANTS.iter().map(|zone| zone.name());
    let is_usual =
        |name: &&str| *name == "UTC" || (name.contains('/') && !name.starts_with("Etc/"));
    Control::Line(names.filter(is_usual).map(str::to_owned).collect())
}

pub fn named(folder: &Folder, section: &str) -> Vec<Choice> {
    let all = folder.named(section).into_iter().filter(|own| !own.id.is_empty());
    all.map(|own| Choice::new(own.id, own.name)).collect()
}

fn injects(folder: &Folder) -> Vec<Choice> {
    let cues = Listing::open(folder, List::Injects).map(|listing| listing.cues).unwrap_or_default();
    let choice = |Cued { cue, .. }| Choice::new(&cue.id, format!("{} · {}", cue.id, cue.title));
    cues.into_iter().map(choice).collect()
}

fn senders(folder: &Folder) -> Vec<String> {
    let cues = Listing::open(folder, List::Injects).map(|listing| listing.cues).unwrap_or_default();
    cues.into_iter().map(|own| own.cue.from).collect::<BTreeSet<_>>().into_iter().collect()
}

fn released(folder: &Folder) -> Vec<Choice> {
    let is_talk =
        |kind: &str| Kind::named(kind).is_some_and(|kind| kind.covers == Covers::Neighbours);
    let channels = folder.named("channel").into_iter().filter(|own| !is_talk(&own.kind));
    channels.map(|own| Choice::new(own.id, own.name)).collect()
}

/// The kinds of channel, or an objective's measures, that have a key, unless all do.
pub fn kinds_with(path: &str, key: &str) -> String {
    let has =
        |kind: &&&Kind| kind.own_keys.contains(&key) || (key, kind.name) == ("part_rate", "sms");
    let measures = Measure::ALL.iter().filter(|measure| measure.keys().contains(&key));
    let names: Vec<&str> = match labels::section_of(path) {
        "channel" => KINDS.iter().filter(has).map(|kind| kind.name).collect(),
        "objective" => measures.map(|measure| measure.name()).collect(),
        _ => Vec::new(),
    };
    names.join(" ")
}

pub fn word(key: &str, name: &str) -> Choice {
    Choice::new(name, labels::choice(key, name).unwrap_or_else(|| labels::in_words(name)))
}
