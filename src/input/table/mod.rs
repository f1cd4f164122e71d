//! One tolerant reader for every table, whether text, a workbook or a map layer's attributes.

mod cells;
mod delimited;
mod grid;
mod heading;
mod open;
mod opendocument;
mod row;
mod workbook;

pub use cells::Cells;
pub use heading::Column;
pub use open::Opened;
pub use row::Row;

use grid::{Grid, letters};
use heading::{Fit, Found};

use super::layer::Feature;
use super::number::{self, Marks};
use super::text::quoted;
use super::{Fault, Findings, Level, Mapping, Origin, nearest, suggest};
use crate::language::say;

pub struct Table {
    file: String,
    grid: Grid,
    header: usize,
    /// The rows below the header that are to be read.
    body: Vec<u32>,
    found: Vec<Found>,
    marks: Vec<Marks>,
    /// If it was made from a layer: by row, the feature.
    features: Vec<Feature>,
}

/// One of a table's columns, and what it was taken for.
pub struct Heading<'a> {
    pub letter: String,
    pub text: &'a str,
    pub read_as: Option<&'static str>,
}

impl Heading<'_> {
    /// It numbers a layer's features, and is not in the file.
    pub fn is_made_up(&self) -> bool {
        self.text == open::FEATURE
    }
}

impl Table {
    /// Nothing if a required column is missing.
    fn new(
        file: &str,
        grid: Grid,
        header: usize,
        columns: &[Column],
        mapping: &Mapping,
        findings: &mut Findings,
    ) -> Option<Self> {
        let found = heading::assign(grid.record(header), columns, mapping);
        let (file, marks, body, features) = (file.to_owned(), Vec::new(), Vec::new(), Vec::new());
        let mut table = Self { file, grid, header, body, found, marks, features };
        let errors = findings.errors();
        table.check_columns(columns, mapping, findings);
        if findings.errors() > errors {
            return None;
        }
        let below = header + 1..table.grid.len();
        table.body =
            below.filter(|row| table.is_data(*row, findings)).map(|row| row as u32).collect();
        table.marks = table.decimal_marks(columns);
        Some(table)
    }

    /// The header's.
    pub fn origin(&self) -> Origin {
        match self.features.first() {
            Some(first) => first.origin.clone(),
            None => self.at(self.grid.record(self.header).line, None),
        }
    }

    pub fn sheet(&self) -> Option<&str> {
        self.grid.sheet.as_deref()
    }

    /// Whether its file is text with separators, and not a workbook or a layer.
    pub fn is_text(&self) -> bool {
        self.grid.separator.is_some()
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        self.body.iter().map(|index| Row::new(self, *index as usize))
    }

    /// By its place among [`Self::rows`].
    pub fn row(&self, number: usize) -> Row<'_> {
        Row::new(self, self.body[number] as usize)
    }

    /// Without the rows that are a heading for those below them, or their total.
    pub fn entries(&self, findings: &mut Findings) -> Vec<Row<'_>> {
        let (entries, others): (Vec<_>, Vec<_>) =
            self.rows().partition(|row| row.caption().is_none() && !row.is_total());
        for row in others {
            let message = say!("finding-caption", text = quoted(row.first_text()));
            findings.advise(&row.whole(), message, say!("finding-caption-mend"));
        }
        entries
    }

    pub fn has(&self, column: &Column) -> bool {
        self.index(column).is_some()
    }

    pub fn heading(&self, column: &Column) -> &str {
        self.index(column).map_or("", |index| self.grid.record(self.header).cell(index))
    }

    /// Every column that has a heading or is read.
    pub fn headings(&self) -> impl Iterator<Item = Heading<'_>> {
        self.grid.record(self.header).cells().enumerate().filter_map(|(index, text)| {
            let read_as =
                self.found.iter().find(|found| found.index == index).map(|found| found.column);
            (!text.is_empty() || read_as.is_some()).then(|| Heading {
                letter: letters(index),
                text,
                read_as,
            })
        })
    }

    /// Takes the column with this letter for `column`, in place of whatever was.
    pub fn reread(&mut self, letter: &str, column: &Column) {
        let width = self.grid.record(self.header).width;
        let Some(index) = (0..width).find(|index| letters(*index) == letter) else { return };
        self.found.retain(|found| found.index != index && found.column != column.name);
        self.found.push(Found { column: column.name, index, fit: Fit::Stated, rival: None });
    }

    /// Says where a column was found under a heading that only has its name in it.
    pub fn advise_of_loose_fits(&self, mapping: &Mapping, findings: &mut Findings) {
        for found in self.found.iter().filter(|found| matches!(found.fit, Fit::Holds(_))) {
            let origin = self.at(self.grid.record(self.header).line, Some(found.index));
            findings.advise(
                &origin,
                say!("finding-read-as", column = found.column),
                state(found.column, mapping),
            );
        }
    }

    /// The fault of having no such column.
    pub fn lacks(&self, column: &Column, mapping: &Mapping) -> Fault {
        let has = quoted(&self.grid.record(self.header).cells().collect::<Vec<_>>().join(", "));
        let message = say!("finding-no-column", column = column.name, has);
        Fault::new(
            message,
            say!("finding-no-column-mend", file = mapping.file, column = column.name),
        )
    }

    fn index(&self, column: &Column) -> Option<usize> {
        self.found.iter().find(|found| found.column == column.name).map(|found| found.index)
    }

    fn at(&self, line: usize, column: Option<usize>) -> Origin {
        Origin {
            sheet: self.grid.sheet.clone(),
            cell: column.map(|index| format!("{}{line}", letters(index))),
            heading: column.map(|index| self.grid.record(self.header).cell(index).to_owned()),
            ..Origin::line(&self.file, line)
        }
    }

    fn check_columns(&self, columns: &[Column], mapping: &Mapping, findings: &mut Findings) {
        let (header, origin) = (self.grid.record(self.header), self.origin());
        let unused = || {
            self.headings().filter(|heading| heading.read_as.is_none()).map(|heading| heading.text)
        };
        for (name, stated) in &mapping.columns {
            if columns.iter().all(|column| column.name != name) {
                let mend = suggest(name, columns.iter().map(|column| column.name));
                findings.error(
                    &stated.origin,
                    say!("finding-column-unwanted", column = quoted(name)),
                    mend,
                );
            } else if !stated.value.is_empty()
                && self.found.iter().all(|found| found.column != name)
            {
                let message = say!(
                    "finding-file-lacks-column",
                    file = self.file,
                    column = quoted(&stated.value)
                );
                findings.error(
                    &stated.origin,
                    message,
                    suggest(
                        &stated.value,
                        header.cells().filter(|cell| !matches!(*cell, "" | open::FEATURE)),
                    ),
                );
            }
        }
        for column in columns
            .iter()
            .filter(|column| mapping.columns.get(column.name).is_none_or(|s| s.value.is_empty()))
        {
            match self.found.iter().find(|found| found.column == column.name) {
                Some(Found { index, rival: Some(rival), .. }) => {
                    let [one, other] = [index, rival].map(|index| quoted(header.cell(*index)));
                    let message = say!("finding-two-columns", one, other, column = column.name);
                    let origin = self.at(header.line, Some(*rival));
                    if column.required {
                        findings.error(&origin, message, state(column.name, mapping));
                    } else {
                        findings.warn(
                            &origin,
                            say!("finding-first-read", message),
                            state(column.name, mapping),
                        );
                    }
                }
                Some(_) => {}
                None if column.required => {
                    findings.add(Level::Error, &origin, self.lacks(column, mapping))
                }
                None if mapping.columns.contains_key(column.name) => {}
                None => {
                    let is_slip = |heading: &&str| {
                        strsim::damerau_levenshtein(&heading.to_lowercase(), column.name) == 1
                    };
                    if let Some(slip) = nearest(column.name, unused().filter(is_slip))
                        .filter(|_| column.name.len() > 3)
                    {
                        let mend = say!("finding-meant", meant = column.name);
                        findings.warn(
                            &origin,
                            say!("finding-column-unread", column = quoted(slip)),
                            mend,
                        );
                    }
                }
            }
        }
    }

    /// Not a repeated header, a ruled line, or a row that has burst its columns.
    fn is_data(&self, row: usize, findings: &mut Findings) -> bool {
        let (header, record) = (self.grid.record(self.header), self.grid.record(row));
        let repeats =
            |found: &Found| record.cell(found.index).eq_ignore_ascii_case(header.cell(found.index));
        if (self.found.len() > 1 && self.found.iter().all(repeats))
            || !record.cells().any(|cell| cell.contains(char::is_alphanumeric))
        {
            return false;
        }
        if self.has_burst(row) {
            let message = say!(
                "finding-row-wide",
                cells = record.width,
                header = self.grid.columns(self.header)
            );
            let mend = say!("finding-row-wide-mend");
            findings.error(&self.at(record.line, None), message, mend);
            return false;
        }
        true
    }

    /// In a workbook a note in the margin shifts nothing.
    fn has_burst(&self, row: usize) -> bool {
        self.grid.record(row).width > self.grid.columns(self.header) && self.grid.sheet.is_none()
    }

    /// Whether writing it back would keep every row as it was meant.
    fn is_whole(&self) -> bool {
        !self.grid.is_partial && !(self.header + 1..self.grid.len()).any(|row| self.has_burst(row))
    }

    fn decimal_marks(&self, columns: &[Column]) -> Vec<Marks> {
        let written = |index: usize| {
            let records = self.body.iter().map(|row| self.grid.record(*row as usize));
            records
                .filter(move |record| !record.is_typed(index))
                .map(move |record| record.cell(index))
        };
        let small =
            columns.iter().filter(|column| column.small).filter_map(|column| self.index(column));
        let table =
            small.flat_map(written).flat_map(str::chars).find(|mark| matches!(mark, '.' | ','));
        // Spreadsheets that separate with commas write fractions with points.
        let table = table.or((self.grid.separator == Some(b',')).then_some('.'));
        let marks = |index: usize| {
            let is_read = self.found.iter().any(|found| found.index == index);
            Marks {
                column: written(index).take_while(|_| is_read).find_map(number::decimal_mark),
                table,
            }
        };
        (0..self.grid.record(self.header).width).map(marks).collect()
    }
}

fn state(column: &str, mapping: &Mapping) -> String {
    say!("finding-state-column", file = mapping.file, column)
}
