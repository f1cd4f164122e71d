//! The parts of set-up, each with its number of errors.

use super::draft::Draft;
use super::folder::steps;
use super::{checklist, labels, pack, sections};
use crate::language::say;

/// The sections whose pages are reached from the map's.
pub const UNDER_THE_MAP: [&str; 4] = ["population", "hazard", "boundaries", "map"];
/// It is for `--set`, and no part of a plan.
pub const WHAT_IF: &str = "what_if";
const MAP: &str = "lists/places";
const INJECTS: &str = "lists/injects";

pub struct Tab {
    pub label: String,
    pub page: String,
    pub errors: usize,
    pub is_current: bool,
}

impl Draft {
    pub fn tabs(&self, current: &str) -> Vec<Tab> {
        let section = |key: &str| (labels::several(key), sections::page_of(key));
        let own = |id: &str, page: &str| (say!(id), page.to_owned());
        let first = ["", "plan", "organisation", "channel"];
        let root = sections::root();
        let others =
            root.keys().unwrap_or_default().iter().filter(|key| key.shape.keys().is_some());
        let mut others: Vec<&str> = others.map(|key| key.name).collect();
        others
            .retain(|key| !first.contains(key) && !UNDER_THE_MAP.contains(key) && *key != WHAT_IF);
        others.sort_by_key(|key| labels::SECTIONS.iter().position(|name| name == key));
        let tabs = [own("setup-overview", "")]
            .into_iter()
            .chain(first.map(section))
            .chain([own("setup-map", MAP), own("setup-list-injects", INJECTS)])
            .chain(others.into_iter().map(section))
            .chain([own("setup-files", "files"), own("setup-checklist", checklist::PAGE)])
            .chain([own("setup-pack", pack::PAGE), own("setup-seat-links", "seats")]);
        let tab = |(label, page): (String, String)| Tab {
            errors: self.errors().iter().filter(|note| tab_of(&note.page) == page).count(),
            is_current: tab_of(current) == page,
            label,
            page,
        };
        tabs.map(tab).collect()
    }
}

/// The page of the part that a page belongs to.
pub fn tab_of(page: &str) -> String {
    let mut parts = page.split(['/', '?']);
    let (kind, name) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    match (kind, steps(name).next().unwrap_or_default()) {
        ("lists" | "reading", "injects") => INJECTS.to_owned(),
        ("lists" | "reading", _) => MAP.to_owned(),
        ("keys", _) if name.starts_with(checklist::TASKS) => checklist::PAGE.to_owned(),
        ("keys", section) if UNDER_THE_MAP.contains(&section) => MAP.to_owned(),
        ("keys", section) => sections::page_of(section),
        ("file", _) => "files".to_owned(),
        ("files" | "seats" | checklist::PAGE | pack::PAGE, _) => kind.to_owned(),
        _ => String::new(),
    }
}
