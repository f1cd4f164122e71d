//! What a key holds, as far as a form needs to know.

use serde_json::Value;

use super::keys::{Setting, Share};

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Text,
    Switch,
    Number,
    Duration,
    Share,
    /// A share for each of some names.
    Shares,
    Delay,
    Choice(Vec<String>),
    List(Box<Shape>),
    Section(Vec<Declared>),
    /// Only TOML can say it.
    Other,
}

/// One of a section's keys.
#[derive(Clone, Debug, PartialEq)]
pub struct Declared {
    pub name: &'static str,

    pub required: bool,
    pub shape: Shape,
}

impl Shape {
    pub(super) fn of(schema: &Value) -> Self {
        match (schema["enum"].as_array(), schema["type"].as_str()) {
            (Some(names), _) => {
                Self::Choice(names.iter().filter_map(Value::as_str).map(str::to_owned).collect())
            }
            (_, Some("string")) => Self::Text,
            (_, Some("boolean")) => Self::Switch,
            (_, Some("number" | "integer")) => Self::Number,
            (_, Some("object")) if schema["additionalProperties"] == Share::schema() => {
                Self::Shares
            }
            _ => Self::Other,
        }
    }

    /// The keys of a section, or of each section in a list.
    pub fn keys(&self) -> Option<&[Declared]> {
        match self {
            Self::Section(keys) => Some(keys),
            Self::List(item) => item.keys(),
            _ => None,
        }
    }
}
