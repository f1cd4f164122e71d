//! The control for each key: by what it holds, and for names of other things by what there is.

use chrono::NaiveDateTime;
use chrono_tz::TZ_VARIANTS;

use super::fields::{Choice, Control};
use super::folder::{Folder, at};
use super::listing::{Cued, List, Listing};
use super::{labels, values};
use crate::channel::{Country, Covers, KINDS, Kind};
use crate::input::settings::Node;
use crate::input::shape::{Declared, Shape};
use crate::scenario::PRESETS;
use crate::scenario::objective::Measure;

pub const START: &str = "%Y-%m-%d %H:%M";

pub fn of(path: &str, key: &Declared, root: &Node, folder: &Folder) -> Control {
    let stated = |key: &str| at(root, path)?.get(key)?.text();
    let words = |names: &[&str]| names.iter().map(|name| word(name)).collect();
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
            Country::all().iter().map(|own| Choice::new(&own.code, &own.name())).collect()
        }
        ("organisation", "tells" | "deputy") => {
            let mut others = named(folder, "organisation");
            others.retain(|other| Some(&other.value) != stated("id").as_ref());
            others
        }
        ("group", "reach") => return Control::Percents(named(folder, "channel")),
        ("", "first_sign") => injects(folder),
        ("organisation", "releases") => released(folder),
        ("channel", "kind") => KINDS.iter().map(|kind| word(kind.name)).collect(),
        ("public", "preset") => PRESETS.iter().map(|preset| word(preset.name)).collect(),
        ("public", "acts_from") => words(&["Minor", "Moderate", "Severe", "Extreme"]),
        ("early_action", "level") => words(&["green", "yellow", "orange", "red"]),
        ("form", "answered_by") => words(&["observers", "players", "control", "phones"]),
        (_, section @ ("organisation" | "channel" | "group")) => named(folder, section),
        _ => return by_shape(&key.shape),
    };
    if matches!(key.shape, Shape::List(_)) {
        Control::Several(choices)
    } else {
        Control::One(choices)
    }
}

fn by_shape(shape: &Shape) -> Control {
    let words = |names: &[String]| names.iter().map(|name| word(name)).collect();
    match shape {
        Shape::Switch => Control::One(Choice::among(&[("true", "Yes"), ("false", "No")])),
        Shape::Number => Control::Number,
        Shape::Share => Control::Percent,
        Shape::Delay => Control::Delay,
        Shape::Choice(names) => Control::One(words(names)),
        Shape::List(item) => match &**item {
            Shape::Choice(names) => Control::Several(words(names)),
            item if values::is_simple(item) => Control::Lines,
            _ => Control::Line(Vec::new()),
        },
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

fn word(name: &str) -> Choice {
    let label = match name {
        "tv" | "sms" => name.to_uppercase(),
        "social" => "Social media".to_owned(),
        "door-knock" => "Knocking on doors".to_owned(),
        "s" => "Seconds".to_owned(),
        "min" => "Minutes".to_owned(),
        "h" => "Hours".to_owned(),
        "d" => "Days".to_owned(),
        _ => labels::in_words(name),
    };
    Choice::new(name, label)
}
