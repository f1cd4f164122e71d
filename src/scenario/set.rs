//! A what-if: one key changed without touching the files.

use std::str::FromStr;

use crate::input::settings::Node;
use crate::input::{Fault, Findings, Origin};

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
            _ => Err("write KEY=VALUE, as in organisation.prefecture.delay=2min".to_owned()),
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

    pub(super) fn is(&self, path: &str) -> bool {
        self.path == path
    }

    /// The inject's id and its key, if this changes the inject list. An id may hold dots.
    pub(super) fn on_inject(&self) -> Option<(&str, &str)> {
        let rest = self.path.strip_prefix("inject.")?;
        Some(rest.rsplit_once('.').unwrap_or((rest, "")))
    }

    pub(super) fn apply(&self, root: &mut Node, findings: &mut Findings) {
        let (value, path) = (self.value(), self.path.split('.').collect::<Vec<_>>());
        let origin = value.origin.clone();
        let done = match path[0] {
            list @ ("organisation" | "channel") if path.len() > 1 && root.get(list).is_none() => {
                Err(Fault::new(format!("the scenario has no {list}"), "add one to scenario.toml"))
            }
            _ => root.set(&path, value),
        };
        findings.keep(&origin, done);
    }
}
