//! A scenario's files while they are being changed, faults and all.

use super::document::Document;
use super::refusal;
use crate::input::settings::{Node, Value};
use crate::input::{Calendar, Files, Findings, text, zone};
use crate::language::say;
use crate::scenario::{MAIN_FILE, add_organisations};
use crate::store::Contents;
use crate::web::Problem;

#[derive(Clone, PartialEq)]
pub struct Folder {
    pub contents: Contents,
}

/// An organisation, a channel or the like, as its section states it.
pub struct Named {
    pub id: String,
    pub name: String,
    /// A channel's.
    pub kind: String,
}

impl Folder {
    pub fn files(&self) -> Files {
        Files::Packed(self.contents.clone())
    }

    /// Nothing if `scenario.toml` is missing or has a fault of syntax.
    pub fn settings(&self) -> Option<Node> {
        Node::read(MAIN_FILE, self.contents.get(MAIN_FILE)?, &mut Findings::default())
    }

    /// The text at a path such as `channel.2.sites`, unless it is empty.
    pub fn stated(&self, path: &str) -> Option<String> {
        at(&self.settings()?, path)?.text().filter(|text| !text.is_empty())
    }

    /// The file that a key names, as the folder spells it.
    pub fn file_at(&self, path: &str) -> Option<String> {
        Some(self.stated(path)?.replace('\\', "/").trim_start_matches("./").to_owned())
    }

    pub fn calendar(&self) -> Option<Calendar> {
        Calendar::starting(&self.stated("start")?, zone(&self.stated("zone")?).ok()?).ok()
    }

    /// Organisations from a table of them come after those with a section.
    pub fn named(&self, section: &str) -> Vec<Named> {
        let named = |node: &Node| {
            let text = |key| node.get(key).and_then(Node::text).filter(|text| !text.is_empty());
            let id = text("id").unwrap_or_default();
            let name = text("name").unwrap_or_else(|| id.clone());
            Named { id, name, kind: text("kind").unwrap_or_default() }
        };
        let mut settings = self.settings();
        let has_table = |root: &&mut Node| root.get("organisations").is_some();
        if let Some(root) =
            settings.as_mut().filter(has_table).filter(|_| section == "organisation")
        {
            add_organisations(root, &self.files(), &mut Findings::default());
        }
        items(settings.as_ref().and_then(|root| at(root, section))).iter().map(named).collect()
    }

    /// Changes a TOML file, or makes it. Its comments, layout and line ends stay.
    pub fn edit<T>(
        &mut self,
        file: &str,
        change: impl FnOnce(&mut Document) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let bytes = self.contents.get(file).map_or(&[][..], Vec::as_slice);
        let before = text::read(file, bytes, &mut Findings::default());
        let before = before.or_else(|| bytes.is_empty().then(String::new));
        let mut document = before
            .as_deref()
            .and_then(Document::parse)
            .ok_or_else(|| refusal(say!("setup-unreadable-file", file)))?;
        let made = change(&mut document)?;
        let mut after = document.to_string();
        if Some(&after) != before.as_ref() {
            if bytes.windows(2).any(|pair| pair == b"\r\n") {
                after = after.replace('\n', "\r\n");
            }
            self.contents.insert(file.to_owned(), after.into_bytes());
        }
        Ok(made)
    }

    /// Whether they differ in nothing but the plan. Carried actions are in the debrief, so they count.
    pub fn plays_like(&self, other: &Self) -> bool {
        let played = |folder: &Self| {
            let mut contents = folder.contents.clone();
            let text =
                text::read(MAIN_FILE, &contents.remove(MAIN_FILE)?, &mut Findings::default())?;
            let mut root: toml::Table = text.parse().ok()?;
            let carried = root.remove("plan").and_then(|plan| plan.get("carried").cloned());
            Some((contents, root, carried))
        };
        played(self).is_some_and(|own| Some(own) == played(other))
    }

    pub fn state(&mut self, path: &str, text: &str) -> Result<(), Problem> {
        self.edit(MAIN_FILE, |document| document.set(path, Some(text.into())))
    }

    /// `stem.ending`, with a number if that is taken.
    pub fn free_name(&self, stem: &str, ending: &str) -> String {
        let is_taken = |stem: &str| self.contents.contains_key(&format!("{stem}.{ending}"));
        format!("{}.{ending}", unlike(stem, is_taken))
    }
}

pub fn unlike(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{wanted}-{number}"));
    let mut names = std::iter::once(wanted.to_owned()).chain(numbered);
    names.find(|name| !is_taken(name)).unwrap_or_default()
}

/// One item needs no brackets.
pub fn items(list: Option<&Node>) -> &[Node] {
    match list {
        Some(Node { value: Value::List(items), .. }) => items,
        Some(one) => std::slice::from_ref(one),
        None => &[],
    }
}

/// The steps of a path are keys, and places in lists from 0. The empty path is the root's.
pub fn at<'a>(root: &'a Node, path: &str) -> Option<&'a Node> {
    steps(path).try_fold(root, |node, step| match step.parse::<usize>() {
        Ok(place) => items(Some(node)).get(place),
        Err(_) => node.get(step),
    })
}

pub fn steps(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    path.split('.').filter(|step| !step.is_empty())
}

pub fn below(path: &str, step: impl std::fmt::Display) -> String {
    if path.is_empty() { step.to_string() } else { format!("{path}.{step}") }
}

/// The path of what holds it, and the last step.
pub fn split(path: &str) -> (&str, &str) {
    path.rsplit_once('.').unwrap_or(("", path))
}
