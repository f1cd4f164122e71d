//! A TOML file as a tree in which every value knows its origin, and can be overridden.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::text::{self, Lines, quoted};
use super::{Fault, Findings, Origin, suggest};
use crate::language::say;

#[derive(Clone, Debug)]
pub struct Node {
    pub origin: Origin,
    pub value: Value,
}

#[derive(Clone, Debug)]
pub enum Value {
    Text(String),
    Number(f64),
    Switch(bool),
    List(Vec<Node>),
    Table(Vec<(String, Node)>),
}

impl Node {
    /// Reads a whole file. After a fault of syntax nothing in it can be trusted.
    pub fn read(file: &str, bytes: &[u8], findings: &mut Findings) -> Option<Self> {
        let text = text::read(file, bytes, findings)?;
        let lines = Lines::of(&text);
        let origin = |offset: usize| Origin::line(file, lines.at(offset));
        let (table, errors) = DeTable::parse_recoverable(&text);
        let mut faulted = Vec::new();
        for error in &errors {
            let at = origin(error.span().map_or(0, |span| span.start));
            if !faulted.contains(&at) {
                let line = text.lines().nth(at.line.unwrap_or(1) - 1).unwrap_or("");
                findings.error(
                    &at,
                    say!("finding-toml", cause = error.message()),
                    syntax_mend(line, error.message()),
                );
                faulted.push(at);
            }
        }
        let root = Spanned::new(0..0, DeValue::Table(table.into_inner()));
        errors.is_empty().then(|| convert(&root, &origin))
    }

    /// A TOML value, or else the text as it stands.
    pub fn parse(written: &str, origin: &Origin) -> Self {
        match DeValue::parse(written.trim()) {
            Ok(value) => convert(&value, &|_| origin.clone()),
            Err(_) => Self { origin: origin.clone(), value: Value::Text(written.to_owned()) },
        }
    }

    /// A section with these texts, such as a table's row gives.
    pub fn section(
        origin: Origin,
        entries: impl IntoIterator<Item = (&'static str, Self)>,
    ) -> Self {
        Self {
            origin,
            value: Value::Table(
                entries.into_iter().map(|(key, node)| (key.to_owned(), node)).collect(),
            ),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        match &self.value {
            Value::Table(entries) => entries.iter().find(|(k, _)| k == key).map(|(_, node)| node),
            _ => None,
        }
    }

    /// Text, and numbers too: an id or a name may well be all digits.
    pub fn text(&self) -> Option<String> {
        match &self.value {
            Value::Text(text) => Some(text.trim().to_owned()),
            Value::Number(number) => Some(number.to_string()),
            _ => None,
        }
    }

    /// Puts `new` at `path`. A step into a list of tables picks the one with that `id`.
    pub fn set(&mut self, path: &[&str], new: Self) -> Result<(), Fault> {
        let Some((step, rest)) = path.split_first() else {
            *self = new;
            return Ok(());
        };
        let shown = self.shown();
        match &mut self.value {
            Value::Table(entries) => {
                let index = entries.iter().position(|(key, _)| key == step).unwrap_or_else(|| {
                    let empty = Self { origin: new.origin.clone(), value: Value::Table(vec![]) };
                    entries.push(((*step).to_owned(), empty));
                    entries.len() - 1
                });
                entries[index].1.set(rest, new)
            }
            Value::List(items) => {
                let id = |(index, item): (usize, &Self)| {
                    item.get("id").and_then(Self::text).unwrap_or_else(|| (index + 1).to_string())
                };
                let ids: Vec<String> = items.iter().enumerate().map(id).collect();
                match ids.iter().position(|id| id == step) {
                    Some(index) => items[index].set(rest, new),
                    None => Err(Fault::new(
                        say!("finding-no-id", id = quoted(step)),
                        suggest(step, ids.iter().map(String::as_str)),
                    )),
                }
            }
            _ => Err(Fault::new(
                say!("finding-no-part", shown, part = quoted(step)),
                say!("finding-no-part-mend"),
            )),
        }
    }

    /// The value as a message names it.
    pub fn shown(&self) -> String {
        match &self.value {
            Value::Text(text) => quoted(text),
            Value::Number(number) => number.to_string(),
            Value::Switch(switch) => switch.to_string(),
            Value::List(_) => say!("finding-a-list"),
            Value::Table(_) => say!("finding-a-table"),
        }
    }
}

fn convert(written: &Spanned<DeValue<'_>>, origin: &dyn Fn(usize) -> Origin) -> Node {
    let number = |read: Option<f64>, text: &str| {
        read.filter(|n| n.is_finite()).map_or_else(|| Value::Text(text.to_owned()), Value::Number)
    };
    let value = match written.get_ref() {
        DeValue::String(text) => Value::Text(text.to_string()),
        DeValue::Datetime(date) => Value::Text(date.to_string()),
        DeValue::Boolean(switch) => Value::Switch(*switch),
        DeValue::Float(float) => number(float.as_str().parse().ok(), float.as_str()),
        DeValue::Integer(whole) => {
            let read = i64::from_str_radix(whole.as_str(), whole.radix()).ok();
            number(read.map(|whole| whole as f64), whole.as_str())
        }
        DeValue::Array(items) => Value::List(items.iter().map(|i| convert(i, origin)).collect()),
        DeValue::Table(table) => {
            let entry = |(key, value): (&Spanned<_>, _)| {
                let node = Node { origin: origin(key.span().start), ..convert(value, origin) };
                (ToString::to_string(key.get_ref()), node)
            };
            Value::Table(table.iter().map(entry).collect())
        }
    };
    Node { origin: origin(written.span().start), value }
}

fn syntax_mend(line: &str, message: &str) -> String {
    let value = line.split_once('=').map(|(key, value)| (key.trim(), value.trim()));
    match value {
        _ if message.contains("duplicate") => say!("finding-toml-twice"),
        _ if line.contains(['“', '”', '„', '‘', '’']) => {
            say!("finding-toml-curly")
        }
        Some((_, value)) if value.contains('\\') => say!("finding-toml-path"),
        Some((key, value)) if value.replace(',', ".").parse::<f64>().is_ok() => {
            say!("finding-toml-point", key, number = value.replace(',', "."))
        }
        Some((key, value)) if !value.is_empty() && !value.contains(['"', '[', '{']) => {
            say!("finding-toml-quotes", key, value)
        }
        _ => say!("finding-toml-mend"),
    }
}
