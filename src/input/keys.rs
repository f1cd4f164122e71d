//! Typed sections of a settings file. Each key is read on its own, so that one reading finds
//! every fault, and the same declaration gives the section's JSON Schema and its form.

use chrono::NaiveDate;
use serde_json::json;

use super::settings::{Node, Value};
use super::shape::Shape;
use super::text::quoted;
use super::{Fault, Findings, Origin, Time, suggest, units};
use crate::language::say;

/// A kind of value that a key can hold.
pub trait Setting: Sized {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self>;
    fn schema() -> serde_json::Value;

    fn shape() -> Shape {
        Shape::of(&Self::schema())
    }
}

/// One key of a section.
#[derive(Clone, Debug)]
pub struct Key<T> {
    /// Its own line, or its section's if it is left out.
    pub origin: Origin,
    pub stated: bool,
    /// Nothing if it is left out or faulty.
    pub value: Option<T>,
}

impl<T: Setting> Key<T> {
    pub fn read(section: &Node, name: &str, required: bool, findings: &mut Findings) -> Self {
        let node = section.get(name);
        if node.is_none() && required {
            let mend = say!("finding-key-missing-mend", name);
            findings.error(&section.origin, say!("finding-key-missing", name), mend);
        }
        Self {
            origin: node.unwrap_or(section).origin.clone(),
            stated: node.is_some(),
            value: node.and_then(|node| T::read(node, findings)),
        }
    }
}

/// Declares a section: a struct of [`Key`]s that reads itself and refuses unknown keys.
macro_rules! section {
    ($(#[doc = $about:literal])* $visibility:vis struct $section:ident {
        $($(#[doc = $doc:literal])+ $key:ident: $kind:ty $(= $required:ident)?,)+
    }) => {
        $(#[doc = $about])*
        #[derive(Clone, Debug)]
        #[allow(dead_code, reason = "a key may be read ahead of its section")]
        $visibility struct $section {
            $($(#[doc = $doc])+ pub $key: $crate::input::keys::Key<$kind>,)+
        }

        impl $crate::input::keys::Setting for $section {
            fn read(
                node: &$crate::input::settings::Node,
                findings: &mut $crate::input::Findings,
            ) -> Option<Self> {
                $crate::input::keys::only(node, &[$(stringify!($key)),+], findings)?;
                Some(Self {$(
                    $key: $crate::input::keys::Key::read(
                        node,
                        stringify!($key),
                        concat!($(stringify!($required))?) == "required",
                        findings,
                    ),
                )+})
            }

            fn schema() -> serde_json::Value {
                $crate::input::keys::table_schema(vec![$((
                    stringify!($key),
                    concat!($($doc),+),
                    concat!($(stringify!($required))?) == "required",
                    <$kind as $crate::input::keys::Setting>::schema(),
                )),+])
            }

            fn shape() -> $crate::input::shape::Shape {
                $crate::input::shape::Shape::Section(vec![$($crate::input::shape::Declared {
                    name: stringify!($key),
                    required: concat!($(stringify!($required))?) == "required",
                    shape: <$kind as $crate::input::keys::Setting>::shape(),
                }),+])
            }
        }
    };
}
pub(crate) use section;

/// Reports the keys of a table that are not `known`.
pub fn only(node: &Node, known: &[&str], findings: &mut Findings) -> Option<()> {
    let Value::Table(entries) = &node.value else {
        let mend = say!("finding-not-section-mend", keys = known.join(", "));
        return mismatch(node, "finding-not-section", &mend, findings);
    };
    for (key, entry) in entries.iter().filter(|(key, _)| !known.contains(&key.as_str())) {
        let mend = suggest(key, known.iter().copied());
        findings.error(&entry.origin, say!("finding-unknown-key", key = quoted(key)), mend);
    }
    Some(())
}

/// From each key's name, description, whether it is required, and its schema.
pub fn table_schema(keys: Vec<(&str, &str, bool, serde_json::Value)>) -> serde_json::Value {
    let required: Vec<&str> = keys.iter().filter(|key| key.2).map(|key| key.0).collect();
    let mut properties = serde_json::Map::new();
    for (name, description, _, mut schema) in keys {
        schema["description"] = description.trim().into();
        properties.insert(name.to_owned(), schema);
    }
    json!({
        "type": "object",
        "properties": properties,
        "required": required,
        "additionalProperties": false,
    })
}

/// `wanted` is the message that says what the value is not.
pub fn mismatch<T>(node: &Node, wanted: &str, mend: &str, findings: &mut Findings) -> Option<T> {
    findings.error(&node.origin, say!(wanted, written = node.shown()), mend);
    None
}

fn from_text<T>(
    node: &Node,
    wanted: &str,
    parse: impl Fn(&str) -> Result<T, Fault>,
    findings: &mut Findings,
) -> Option<T> {
    match node.text() {
        Some(text) => findings.keep(&node.origin, parse(&text)),
        None => mismatch(node, wanted, &say!("finding-not-text-mend"), findings),
    }
}

impl Setting for String {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        let filled = |text: &str| match text {
            "" => Err(Fault::new(say!("finding-text-empty"), say!("finding-text-empty-mend"))),
            text => Ok(text.to_owned()),
        };
        from_text(node, "finding-not-text", filled, findings)
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "string", "minLength": 1 })
    }
}

impl Setting for bool {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        match node.value {
            Value::Switch(switch) => Some(switch),
            _ => mismatch(node, "finding-not-switch", &say!("finding-not-switch-mend"), findings),
        }
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "boolean" })
    }
}

impl Setting for f64 {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        match node.value {
            Value::Number(number) => Some(number),
            _ => mismatch(node, "finding-not-number", &say!("finding-not-number-mend"), findings),
        }
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "number" })
    }
}

impl Setting for Time {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        from_text(node, "finding-not-duration", units::duration, findings)
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "string", "examples": ["90s", "1h30min", "2d"] })
    }

    fn shape() -> Shape {
        Shape::Duration
    }
}

impl Setting for NaiveDate {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        from_text(node, "a text", super::day, findings)
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "string", "format": "date" })
    }
}

/// So many a second.
#[derive(Clone, Copy, Debug)]
pub struct Rate(pub f64);

impl Setting for Rate {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        from_text(node, "finding-not-rate", units::rate, findings).map(Self)
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "string", "examples": ["50/s", "0.24/min"] })
    }
}

/// A part of a whole, from 0 to 1.
#[derive(Clone, Copy, Debug)]
pub struct Share(pub f64);

impl Setting for Share {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        match node.value {
            Value::Number(share) if (0.0..=1.0).contains(&share) => Some(Self(share)),
            Value::Number(percent) if (1.0..=100.0).contains(&percent) => {
                let mend =
                    say!("finding-percent-mend", percent, share = (percent * 1e4).round() / 1e6);
                mismatch(node, "finding-not-share", &mend, findings)
            }
            _ => mismatch(node, "finding-not-share", &say!("finding-not-share-mend"), findings),
        }
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "number", "minimum": 0, "maximum": 1 })
    }

    fn shape() -> Shape {
        Shape::Share
    }
}

/// An item of a list, which keeps its own line.
#[derive(Clone, Debug)]
pub struct Item<T> {
    pub origin: Origin,
    pub value: T,
}

/// Faulty items are left out. One item needs no brackets.
impl<T: Setting> Setting for Vec<Item<T>> {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        let nodes = match &node.value {
            Value::List(nodes) => nodes.as_slice(),
            _ => std::slice::from_ref(node),
        };
        let item = |node: &Node| {
            Some(Item { origin: node.origin.clone(), value: T::read(node, findings)? })
        };
        Some(nodes.iter().filter_map(item).collect())
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "array", "items": T::schema() })
    }

    fn shape() -> Shape {
        Shape::List(Box::new(T::shape()))
    }
}

impl<A: Setting, B: Setting> Setting for (A, B) {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        match &node.value {
            Value::List(pair) if pair.len() == 2 => {
                A::read(&pair[0], findings).zip(B::read(&pair[1], findings))
            }
            _ => mismatch(node, "finding-not-pair", &say!("finding-not-pair-mend"), findings),
        }
    }

    fn schema() -> serde_json::Value {
        json!({
            "type": "array",
            "prefixItems": [A::schema(), B::schema()],
            "minItems": 2,
            "maxItems": 2,
        })
    }
}
