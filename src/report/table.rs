//! A table, for a page, a document or a terminal.

use askama::Template;
use unicode_segmentation::UnicodeSegmentation;

use super::cell::{Cell, Value};
use super::document::Citations;
use crate::input::text::printable;
use crate::language::say;

#[derive(Clone, Template)]
#[template(source = r#"{{ self.linked(None)|safe }}"#, ext = "html", config = "src/askama.toml")]
pub struct Table {
    pub title: String,
    /// A heading that starts with `>` is over figures, which line up on the right.
    headings: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Template)]
#[template(path = "table.html", config = "src/askama.toml")]
pub(super) struct Linked<'a> {
    table: &'a Table,
    log: Option<&'a str>,
}

impl Table {
    pub fn new(
        title: impl AsRef<str>,
        headings: &[impl AsRef<str>],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        let cells = |row: Vec<String>| row.into_iter().map(Cell::from).collect();
        Self::of(title, headings, rows.into_iter().map(cells))
    }

    pub(super) fn of(
        title: impl AsRef<str>,
        headings: &[impl AsRef<str>],
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        Self {
            title: title.as_ref().to_owned(),
            headings: headings.iter().map(|heading| heading.as_ref().to_owned()).collect(),
            rows: rows.into_iter().collect(),
        }
    }

    /// With each heading given as the key of its message.
    pub(super) fn headed(
        title: impl AsRef<str>,
        keys: &[&str],
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        Self::of(title, &keys.iter().copied().map(column).collect::<Vec<_>>(), rows)
    }

    /// Without the columns in which no row has anything to say.
    pub(super) fn trimmed(mut self) -> Self {
        let is_blank = |cell: &Cell| {
            matches!(cell.text.as_str(), "" | "–") && cell.events.is_empty() && !cell.is_bar()
        };
        for column in (1..self.headings.len()).rev() {
            if !self.rows.is_empty() && self.rows.iter().all(|row| is_blank(&row[column])) {
                self = self.without_column(column);
            }
        }
        self
    }

    pub(super) fn without_column(mut self, column: usize) -> Self {
        self.headings.remove(column);
        self.rows.iter_mut().for_each(|row| drop(row.remove(column)));
        self
    }

    pub(super) fn without_details(mut self) -> Self {
        self.rows.iter_mut().flatten().for_each(|cell| cell.detail.clear());
        self
    }

    /// Its HTML, with citations if there is a page with the `log` for them to lead to.
    pub(super) fn linked<'a>(&'a self, log: Option<&'a str>) -> Linked<'a> {
        Linked { table: self, log }
    }

    pub(super) fn is_figure(&self, column: usize) -> bool {
        self.headings[column].starts_with('>')
    }

    pub(super) fn is_bars(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row[column].is_bar())
    }

    pub(super) fn names(&self) -> Vec<&str> {
        self.headings.iter().map(|heading| heading.trim_start_matches('>')).collect()
    }

    /// Whether it is printed on one page.
    pub fn is_short(&self) -> bool {
        let characters = self.rows.iter().flatten().map(|cell| cell.text.len() + cell.detail.len());
        self.rows.len() < 12 && characters.sum::<usize>() < 1500
    }

    /// In columns, for a terminal.
    pub fn text(&self) -> String {
        const WIDEST: usize = 48;
        let fitted = |cell: &str| match cell.graphemes(true).nth(WIDEST) {
            Some(_) => printable(cell).graphemes(true).take(WIDEST - 1).chain(["…"]).collect(),
            None => printable(cell),
        };
        let names: Vec<String> = self.names().into_iter().map(fitted).collect();
        let body = self.rows.iter().map(|row| row.iter().map(|cell| fitted(&cell.text)).collect());
        let rows: Vec<Vec<String>> = std::iter::once(names).chain(body).collect();
        let width =
            |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..self.headings.len()).map(width).collect();
        let line = |row: &Vec<String>| {
            let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, width))| {
                if self.is_figure(column) {
                    format!("  {cell:>width$}")
                } else {
                    format!("  {cell:width$}")
                }
            });
            cells.collect::<String>().trim_end().to_owned() + "\n"
        };
        rows.iter().map(line).collect()
    }
}

/// The heading that a key stands for. It keeps the key's `>`.
pub(super) fn column(key: &str) -> String {
    match key.strip_prefix('>') {
        Some(key) => format!(">{}", column(key)),
        None if key.is_empty() => String::new(),
        None => say!(format!("report-column-{key}")),
    }
}
