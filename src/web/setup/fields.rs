//! A form's fields, and what was entered in them.

use std::collections::BTreeMap;

use askama::Template;
use serde_json::Value;

use super::folder::Folder;
use super::notes::Note;
use crate::language::Says;
use crate::web::Problem;
use crate::web::idempotency::Posted;

/// By a field's name, its texts. An empty field is left out.
#[derive(Clone, Default)]
pub struct Entered(BTreeMap<String, Vec<String>>);

#[derive(Template)]
#[template(path = "setup/field.html", config = "src/askama.toml")]
pub struct Field {
    pub name: String,
    pub label: String,
    pub help: String,
    pub control: Control,
    pub entered: Entered,
    pub placeholder: String,
    pub required: bool,
    /// It is folded away unless it is filled in.
    pub is_rare: bool,
    /// The kinds of channel that have it; empty for all.
    pub only_for: String,
    pub notes: Vec<Note>,
}

pub enum Control {
    /// With suggestions.
    Line(Vec<String>),
    Lines,
    Number,
    Percent,
    /// One for each of these.
    Percents(Vec<Choice>),
    Date,
    DateAndTime,
    One(Vec<Choice>),
    Several(Vec<Choice>),
    /// One of the scenario's files, or a new one.
    File(Vec<Choice>),
    Delay,
}

#[derive(Clone)]
pub struct Choice {
    pub value: String,
    pub label: String,
}

/// Fields, with the notes that belong to none of them.
#[derive(Template)]
#[template(path = "setup/fields.html", config = "src/askama.toml")]
pub struct Fields {
    usual: Vec<Field>,
    rare: Vec<Field>,
    notes: Vec<Note>,
}

impl Entered {
    pub fn read(posted: &Posted) -> Result<Self, Problem> {
        let text = |value: Value| match value {
            Value::String(text) => text.replace("\r\n", "\n"),
            Value::Null | Value::Bool(false) => String::new(),
            other => other.to_string(),
        };
        let mut entered = Self::default();
        for (name, value) in posted.json::<BTreeMap<String, Value>>()? {
            let values = if let Value::Array(values) = value { values } else { vec![value] };
            values.into_iter().for_each(|value| entered.add(&name, &text(value)));
        }
        Ok(entered)
    }

    pub fn add(&mut self, name: &str, text: &str) {
        if !text.trim().is_empty() {
            self.0.entry(name.to_owned()).or_default().push(text.trim().to_owned());
        }
    }

    pub fn all(&self, name: &str) -> &[String] {
        self.0.get(name).map_or(&[], Vec::as_slice)
    }

    pub fn text(&self, name: &str) -> &str {
        self.all(name).first().map_or("", String::as_str)
    }

    /// Of a field with a box for each of some names: each name, and its text.
    pub fn parts(&self, name: &str) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().filter_map(move |(own, texts)| {
            Some((own.strip_prefix(name)?.strip_prefix('.')?, texts.first()?.as_str()))
        })
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }
}

impl Choice {
    pub fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { value: value.into(), label: label.into() }
    }

    pub fn files(folder: &Folder, fits: impl Fn(&str) -> bool) -> Vec<Self> {
        let names = folder.contents.keys().filter(|name| !name.ends_with(".toml") && fits(name));
        names.map(|name| Self::new(name, name)).collect()
    }
}

impl Field {
    pub fn new(name: &str, label: &str, help: &str, control: Control) -> Self {
        Self {
            name: name.to_owned(),
            label: label.to_owned(),
            help: help.to_owned(),
            control,
            entered: Entered::default(),
            placeholder: String::new(),
            required: false,
            is_rare: false,
            only_for: String::new(),
            notes: Vec::new(),
        }
    }

    pub fn line(name: &str, label: &str, help: &str) -> Self {
        Self::new(name, label, help, Control::Line(Vec::new()))
    }

    pub fn required(self) -> Self {
        Self { required: true, ..self }
    }

    pub fn rare(self) -> Self {
        Self { is_rare: true, ..self }
    }

    pub fn holding(mut self, text: &str) -> Self {
        // A browser would drop the line breaks from a field of one line.
        if text.contains('\n') && matches!(self.control, Control::Line(_)) {
            self.control = Control::Lines;
        }
        self.entered.add(&self.name, text);
        self
    }

    fn value(&self) -> &str {
        self.entered.text(&self.name)
    }

    fn part(&self, part: &str) -> &str {
        self.entered.text(&format!("{}.{part}", self.name))
    }

    fn holds(&self, choice: &Choice) -> bool {
        self.entered.all(&self.name).contains(&choice.value)
    }

    /// With whatever else it holds, so that saving the form loses nothing.
    fn offered(&self, choices: &[Choice]) -> Vec<Choice> {
        let held = self.entered.all(&self.name).iter().map(String::as_str);
        let held = held.chain(self.entered.parts(&self.name).map(|(name, _)| name));
        let others = held.filter(|held| choices.iter().all(|choice| choice.value != *held));
        choices.iter().cloned().chain(others.map(|held| Choice::new(held, held))).collect()
    }

    fn is_faulty(&self) -> bool {
        self.notes.iter().any(|note| note.level == crate::input::Level::Error)
    }
}

impl Fields {
    pub fn new(mut fields: Vec<Field>, all: Vec<Note>) -> Self {
        let mut notes = Vec::new();
        for note in all {
            match fields.iter_mut().find(|field| field.name == note.field) {
                Some(field) => field.notes.push(note),
                None => notes.push(note),
            }
        }
        let (rare, usual) =
            fields.into_iter().partition(|field| field.is_rare && field.notes.is_empty());
        Self { usual, rare, notes }
    }
}
