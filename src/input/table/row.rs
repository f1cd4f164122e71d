//! One row of a table, with its cells found by what they mean.

use super::grid::{Record, letters};
use super::{Column, Table};
use crate::input::layer::Feature;
use crate::input::text::plain;
use crate::input::{Fault, Findings, Origin, number};

const TOTALS: [&str; 7] = ["total", "totals", "totale", "sum", "summe", "gesamt", "subtotal"];

#[derive(Clone, Copy)]
pub struct Row<'a> {
    table: &'a Table,
    record: Record<'a>,
    index: usize,
}

impl<'a> Row<'a> {
    pub(super) fn new(table: &'a Table, index: usize) -> Self {
        Self { table, record: table.grid.record(index), index }
    }

    /// The cell's text, trimmed; empty if the table has no such column.
    pub fn text(&self, column: &Column) -> &'a str {
        self.table.index(column).map_or("", |index| self.record.cell(index))
    }

    /// The text under a heading's letter.
    pub fn under(&self, letter: &str) -> &'a str {
        (0..self.record.width)
            .find(|index| letters(*index) == letter)
            .map_or("", |index| self.record.cell(index))
    }

    /// The heading and the text of each filled cell that is not read.
    pub fn others(self) -> impl Iterator<Item = (String, &'a str)> {
        let header = self.table.grid.record(self.table.header);
        let unread = move |(index, cell): &(usize, &str)| {
            !cell.is_empty() && self.table.found.iter().all(|found| found.index != *index)
        };
        self.record.cells().enumerate().filter(unread).map(move |(index, cell)| {
            match header.cell(index) {
                "" => (format!("Column {}", letters(index)), cell),
                heading => (heading.to_owned(), cell),
            }
        })
    }

    pub fn line(&self) -> usize {
        self.record.line
    }

    /// If the table is a map layer's.
    pub fn feature(&self) -> Option<&'a Feature> {
        self.table.features.get(self.index - 1)
    }

    /// The one text in a row that has nothing else, as a phase's name has.
    pub fn caption(&self) -> Option<&'a str> {
        let mut filled = self.record.cells().filter(|cell| cell.contains(char::is_alphanumeric));
        let (first, is_alone) = (filled.next()?, filled.next().is_none());
        let is_words = first.contains(char::is_alphabetic) || first.contains(['/', '-']);
        (is_alone && is_words && self.table.found.len() > 1 && self.feature().is_none())
            .then_some(first)
    }

    /// It says just that, or begins so and has gaps where an entry has none.
    pub(super) fn is_total(&self) -> bool {
        let has_gap = self.table.found.iter().any(|found| self.record.cell(found.index).is_empty());
        let words = plain(self.first_text());
        TOTALS.contains(&words.split(' ').next().filter(|_| has_gap).unwrap_or(&words))
            && self.feature().is_none()
    }

    pub(super) fn first_text(&self) -> &'a str {
        self.record.cells().find(|cell| !cell.is_empty()).unwrap_or_default()
    }

    pub fn whole(&self) -> Origin {
        self.feature()
            .map_or_else(|| self.table.at(self.record.line, None), |feature| feature.origin.clone())
    }

    pub fn origin(&self, column: &Column) -> Origin {
        let cell = self.table.at(self.record.line, self.table.index(column));
        match self.feature() {
            Some(feature) => Origin { heading: cell.heading, ..feature.origin.clone() },
            None => cell,
        }
    }

    /// The value, or nothing and an error at this cell.
    pub fn keep<T>(
        &self,
        column: &Column,
        read: Result<T, Fault>,
        findings: &mut Findings,
    ) -> Option<T> {
        read.map_or_else(|fault| findings.keep(&self.origin(column), Err(fault)), Some)
    }

    /// A number that stays under a thousand, such as decibels.
    pub fn small_number(&self, column: &Column) -> Result<f64, Fault> {
        number::small(self.text(column))
    }

    /// A count or a distance, which may have marks between its thousands.
    pub fn large_number(&self, column: &Column) -> Result<f64, Fault> {
        match self.table.index(column) {
            Some(index) if !self.record.is_typed(index) => {
                number::large(self.text(column), self.table.marks[index])
            }
            _ => self.small_number(column),
        }
    }

    /// A distance in metres, from kilometres where its heading says so.
    pub fn metres(&self, column: &Column) -> Result<f64, Fault> {
        let heading = self.table.heading(column).as_bytes();
        let in_km = heading.windows(2).any(|pair| pair.eq_ignore_ascii_case(b"km"));
        if in_km {
            self.small_number(column).map(|km| km * 1000.0)
        } else {
            self.large_number(column)
        }
    }
}
