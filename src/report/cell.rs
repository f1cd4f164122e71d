//! One cell of a table: its words, and the value behind them for a workbook.

use std::fmt;

use chrono::NaiveDate;

use crate::input::{Calendar, Time};
use crate::language::figures::{count, percent, width};
use crate::score::Worded;

pub const NEVER: &str = "–";

#[derive(Clone, Default)]
pub struct Cell {
    pub text: String,
    /// A smaller line under the text.
    pub detail: String,
    pub value: Option<Value>,
    /// The entries of the log behind it.
    pub events: Vec<u64>,
}

#[derive(Clone, Copy)]
pub enum Value {
    Number(f64),
    Share(f64),
    Duration(Time),
    Moment(Time),
    Day(NaiveDate),
    /// The entry of the log that this row tells, where citations lead.
    Entry(u64),
    Bar(Bar),
}

/// In percent of its cell's width.
#[derive(Clone, Copy)]
pub struct Bar {
    pub from: f64,
    pub width: f64,
    /// The class that gives its colour.
    pub class: &'static str,
}

impl Cell {
    pub fn of(text: impl Into<String>, value: Value) -> Self {
        Self { text: text.into(), value: Some(value), ..Self::default() }
    }

    pub fn count(number: u64) -> Self {
        Self::of(count(number), Value::Number(number as f64))
    }

    pub fn share(part: u64, whole: u64) -> Self {
        let value = (whole > 0).then(|| Value::Share(part as f64 / whole as f64));
        Self { text: percent(part, whole), value, ..Self::default() }
    }

    pub fn duration(time: Option<Time>) -> Self {
        time.map_or(NEVER.into(), |time| Self::of(time.to_string(), Value::Duration(time)))
    }

    pub fn moment(time: Option<Time>, calendar: Calendar) -> Self {
        time.map_or(NEVER.into(), |time| Self::of(calendar.clock(time), Value::Moment(time)))
    }

    pub fn bar(part: u64, whole: u64, class: &'static str) -> Self {
        Self::span(0, part, whole, class)
    }

    /// A bar that starts where another ends.
    pub fn span(before: u64, part: u64, whole: u64, class: &'static str) -> Self {
        let (from, width) = (width(before, whole), width(part, whole));
        Self::of("", Value::Bar(Bar { from, width, class }))
    }

    pub fn with(self, detail: impl Into<String>) -> Self {
        Self { detail: detail.into(), ..self }
    }

    pub fn citing(self, events: Vec<u64>) -> Self {
        Self { events, ..self }
    }

    pub fn is_bar(&self) -> bool {
        matches!(self.value, Some(Value::Bar(_)))
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<&String> for Cell {
    fn from(text: &String) -> Self {
        text.clone().into()
    }
}

impl From<&Worded> for Cell {
    fn from(text: &Worded) -> Self {
        text.to_string().into()
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.text)
    }
}

/// A row of cells, each from a text or a [`Cell`].
macro_rules! row {
    ($($cell:expr),+ $(,)?) => {
        vec![$($crate::report::cell::Cell::from($cell)),+]
    };
}
pub(super) use row;
