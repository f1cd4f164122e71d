//! Defaults that say where they come from.

use std::fmt;

use serde::Serialize;
use utoipa::ToSchema;

use super::settings::{Node, Value};
use crate::language::if_any;

/// How well a default is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    /// Seen in a transcription or a news report, not in the original.
    SecondHand,
    /// Our own guess.
    Assumed,
}

impl fmt::Display for Standing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::SecondHand => "second-hand",
            Self::Assumed => "assumed",
        })
    }
}

/// The default of one key. It is read as if the user had written it, so the value that is
/// shown is the value that is used.
#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub key: &'static str,
    /// In TOML.
    pub value: &'static str,
    pub standing: Standing,
    pub source: &'static str,
}

impl Figure {
    pub const fn assumed(key: &'static str, value: &'static str, why: &'static str) -> Self {
        Self { key, value, standing: Standing::Assumed, source: why }
    }

    pub const fn second_hand(key: &'static str, value: &'static str, source: &'static str) -> Self {
        Self { key, value, standing: Standing::SecondHand, source }
    }

    /// A source in the reader's language.
    pub fn note(source: &str) -> String {
        if_any(source).unwrap_or_else(|| source.to_owned())
    }

    /// Writes it into a section that lacks its key, and says whether it did.
    pub fn fill(&self, section: &mut Node) -> bool {
        let default = Node::parse(self.value, &section.origin);
        match &mut section.value {
            Value::Table(entries) if entries.iter().all(|(key, _)| key != self.key) => {
                entries.push((self.key.to_owned(), default));
                true
            }
            _ => false,
        }
    }
}
