//! A what-if: one key changed without touching the files.

use std::str::FromStr;

use crate::input::settings::{Node, Value};
use crate::input::{Fault, Findings, Origin};
use crate::language::say;

/// The sections that there may be several of, each with an id.
const LISTS: [&str; 4] = ["organisation", "channel", "group", "objective"];

#[derive(Clone, Debug)]
pub struct Set {
    path: String,
    written: String,
}

impl FromStr for Set {
    type Err = String;

    fn from_str(pair: &str) -> Result<Self, String> {
        match pair.split_once('=') {
            Some((path, value)) if !path.trim().is_empty() => {
                Ok(Self { path: path.trim().to_owned(), written: value.trim().to_owned() })
            }
            _ => Err(say!("finding-set-form")),
        }
    }
}

impl std::fmt::Display for Set {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}={}", self.path, self.written)
    }
}

impl Set {
    pub(super) fn value(&self) -> Node {
        Node::parse(&self.written, &Origin::file(&format!("--set {self}")))
    }

    /// Whether it sets this key, or a part of it.
    pub fn changes(&self, key: &str) -> bool {
        self.path.strip_prefix(key).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }

    pub(super) fn is(&self, path: &str) -> bool {
        self.path == path
    }

    /// The first step of its path.
    pub(super) fn section(&self) -> &str {
        self.path.split('.').next().unwrap_or_default()
    }

    /// The inject's id and its key, if this changes the inject list. An id may hold dots.
    pub(super) fn on_inject(&self) -> Option<(&str, &str)> {
        let rest = self.path.strip_prefix("inject.")?;
        Some(rest.rsplit_once('.').unwrap_or((rest, "")))
    }

    pub(super) fn apply(&self, root: &mut Node, findings: &mut Findings) {
        let (value, path) = (self.value(), self.path.split('.').collect::<Vec<_>>());
        let origin = value.origin.clone();
        if let ([list, id], Value::Table(_)) = (path.as_slice(), &value.value)
            && LISTS.contains(list)
        {
            findings.keep(&origin, put(root, list, id, value));
            return;
        }
        let done = match path[0] {
            list if LISTS.contains(&list) && path.len() > 1 && root.get(list).is_none() => {
                Err(Fault::new(say!("finding-set-no-list", list), say!("finding-set-no-list-mend")))
            }
            _ => root.set(&path, value),
        };
        findings.keep(&origin, done);
    }
}

/// A whole section takes the place of the one with its id, or is added to the others.
fn put(root: &mut Node, list: &str, id: &str, mut section: Node) -> Result<(), Fault> {
    let origin = section.origin.clone();
    if section.get("id").is_none() {
        section.set(&["id"], Node { origin: origin.clone(), value: Value::Text(id.to_owned()) })?;
    }
    let mut sections = match root.get(list).cloned() {
        Some(Node { value: Value::List(sections), .. }) => sections,
        one => one.into_iter().collect(),
    };
    match sections.iter_mut().find(|old| old.get("id").and_then(Node::text).as_deref() == Some(id))
    {
        Some(old) => *old = section,
        None => sections.push(section),
    }
    root.set(&[list], Node { origin, value: Value::List(sections) })
}
