//! A sheet's cells, packed tightly enough for a million rows.

use super::heading::HEADER_WITHIN;
use crate::input::Fault;
use crate::language::say;

const MOST_ROWS: usize = 2_000_000;
pub const MOST_CELLS: usize = 40_000_000;
const MOST_TEXT: usize = 1 << 30;

#[derive(Default)]
pub struct Grid {
    /// In a workbook, the sheet's name.
    pub sheet: Option<String>,
    pub hidden: bool,
    /// If it is text, what stands between its cells.
    pub separator: Option<u8>,
    /// Lines of the text were left out.
    pub is_partial: bool,
    /// How many cells each of the first rows was written with, empty ones too.
    written: Vec<usize>,
    text: String,
    /// Where each cell's text ends.
    ends: Vec<u32>,
    /// Which cells the file itself stores as numbers, so that their point is surely decimal.
    typed: Vec<bool>,
    /// The rows that hold anything: each one's line and first cell.
    rows: Vec<(u32, u32)>,
}

#[derive(Clone, Copy)]
pub struct Record<'a> {
    grid: &'a Grid,
    pub line: usize,
    first: usize,
    /// Up to the last cell that holds anything.
    pub width: usize,
}

impl Grid {
    pub fn named(sheet: &str, hidden: bool) -> Self {
        Self { sheet: Some(sheet.to_owned()), hidden, ..Self::default() }
    }

    /// Each cell is its text and whether it is stored as a number.
    pub fn push<'a>(
        &mut self,
        line: usize,
        cells: impl IntoIterator<Item = (&'a str, bool)>,
    ) -> Result<(), Fault> {
        let first = self.ends.len();
        let mut filled = first;
        for (cell, typed) in cells {
            let cell = cell.trim_matches(|letter: char| {
                letter.is_whitespace() || "\u{200b}\u{feff}".contains(letter)
            });
            self.text.push_str(cell);
            self.ends.push(self.text.len() as u32);
            self.typed.push(typed);
            if !cell.is_empty() {
                filled = self.ends.len();
            }
        }
        if filled > first && self.rows.len() < HEADER_WITHIN {
            self.written.push(self.ends.len() - first);
        }
        self.ends.truncate(filled);
        self.typed.truncate(filled);
        if filled > first {
            self.rows.push((line as u32, first as u32));
        }
        if self.rows.len() > MOST_ROWS || filled > MOST_CELLS || self.text.len() > MOST_TEXT {
            return Err(too_large());
        }
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// How many columns a header makes room for.
    pub fn columns(&self, header: usize) -> usize {
        self.written[header]
    }

    pub fn record(&self, index: usize) -> Record<'_> {
        let (line, first) = self.rows[index];
        let end = self.rows.get(index + 1).map_or(self.ends.len(), |next| next.1 as usize);
        Record {
            grid: self,
            line: line as usize,
            first: first as usize,
            width: end - first as usize,
        }
    }
}

impl<'a> Record<'a> {
    pub fn cell(&self, column: usize) -> &'a str {
        if column >= self.width {
            return "";
        }
        let at = self.first + column;
        let start = at.checked_sub(1).map_or(0, |before| self.grid.ends[before]);
        &self.grid.text[start as usize..self.grid.ends[at] as usize]
    }

    pub fn is_typed(&self, column: usize) -> bool {
        column < self.width && self.grid.typed[self.first + column]
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        (0..self.width).map(move |column| self.cell(column))
    }
}

pub fn too_large() -> Fault {
    let message = say!("finding-table-large");
    Fault::new(message, say!("finding-table-large-mend"))
}

/// A column's letters, as a spreadsheet shows them.
pub fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => last.to_string(),
        before => format!("{}{last}", letters(before - 1)),
    }
}
