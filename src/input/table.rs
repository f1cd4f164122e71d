//! Delimited text into rows, with columns found by their usual names.

use super::number::{self, Marks};
use super::text::{self, Lines, quoted};
use super::{Fault, Findings, Origin};

const SEPARATORS: [u8; 4] = *b",;\t|";
/// Titles and notes may stand above the header, but not without end.
const HEADER_WITHIN: usize = 20;

/// A column that a reader looks for.
#[derive(Clone, Copy)]
pub struct Column {
    /// Its usual headings, the one to prefer first.
    pub names: &'static [&'static str],
    pub required: bool,
    /// Its numbers stay under a thousand, so any mark in them shows the table's decimal mark.
    small: bool,
}

impl Column {
    pub const fn required(names: &'static [&'static str]) -> Self {
        Self { names, required: true, small: false }
    }

    pub const fn optional(names: &'static [&'static str]) -> Self {
        Self { names, required: false, small: false }
    }

    pub const fn small(self) -> Self {
        Self { small: true, ..self }
    }

    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    fn among(&self, headings: &[String]) -> Option<usize> {
        self.names.iter().find_map(|name| {
            let name = plain(name);
            headings.iter().position(|heading| plain(heading) == name)
        })
    }
}

struct Record {
    line: usize,
    cells: Vec<String>,
    /// A quotation mark opens in it and never closes, so it has swallowed the rows below.
    runs_on: bool,
}

pub struct Table {
    file: String,
    header: Record,
    records: Vec<Record>,
    /// The index of each wanted column that is there, by its first name.
    found: Vec<(&'static str, usize)>,
    marks: Vec<Marks>,
}

impl Table {
    pub fn read(
        file: &str,
        bytes: &[u8],
        columns: &[Column],
        findings: &mut Findings,
    ) -> Option<Self> {
        let text = text::read(file, bytes, findings)?;
        let Some((separator, header_at)) = layout(&text, columns) else {
            let wanted: Vec<_> = columns.iter().filter(|c| c.required).map(Column::name).collect();
            let mend = format!("start it with a line of headings: {}", wanted.join(","));
            findings.error(&Origin::line(file, 1), "the table is empty", mend);
            return None;
        };
        let mut records = split(&text, separator).skip(header_at);
        let header = records.next()?;
        let found = locate(file, &header, columns, findings)?;
        let records: Vec<Record> = records
            .filter(|record| record.cells != header.cells)
            .filter(|record| fits(file, record, &header, findings))
            .collect();
        let marks = marks(&records, &header, columns, separator);
        Some(Self { file: file.to_owned(), header, records, found, marks })
    }

    pub fn origin(&self) -> Origin {
        Origin::line(&self.file, self.header.line)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.records.iter().map(|record| Row { table: self, record })
    }

    /// Warns of a heading that looks like a slip for a column that is otherwise missing.
    pub fn warn_of_misspelt(&self, columns: &[Column], findings: &mut Findings) {
        let missing = || columns.iter().filter(|column| self.index(column).is_none());
        for (index, heading) in self.header.cells.iter().enumerate() {
            let unused = self.found.iter().all(|(_, used)| *used != index);
            if let Some(meant) = super::nearest(heading, missing().map(Column::name))
                && unused
            {
                let message = format!("the column {} is not read", quoted(heading));
                findings.warn(&self.origin(), message, format!("did you mean \"{meant}\"?"));
            }
        }
    }

    fn index(&self, column: &Column) -> Option<usize> {
        self.found.iter().find(|(name, _)| *name == column.name()).map(|(_, index)| *index)
    }
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    table: &'a Table,
    record: &'a Record,
}

impl<'a> Row<'a> {
    /// The cell's text, trimmed; empty if the table has no such column.
    pub fn text(&self, column: &Column) -> &'a str {
        self.table.index(column).and_then(|i| self.record.cells.get(i)).map_or("", String::as_str)
    }

    pub fn line(&self) -> usize {
        self.record.line
    }

    pub fn origin(&self, column: &Column) -> Origin {
        let heading = self.table.index(column).map(|i| self.table.header.cells[i].clone());
        Origin { heading, ..Origin::line(&self.table.file, self.record.line) }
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

    /// A number that stays under a thousand, such as degrees or decibels.
    pub fn small_number(&self, column: &Column) -> Result<f64, Fault> {
        number::small(self.text(column))
    }

    /// A count or a distance, which may have marks between its thousands.
    pub fn large_number(&self, column: &Column) -> Result<f64, Fault> {
        let marks = self.table.index(column).map(|index| self.table.marks[index]);
        number::large(self.text(column), marks.unwrap_or_default())
    }
}

/// A heading without its case, spaces and punctuation, so that `Radius (m)` is `radius_m`.
fn plain(heading: &str) -> String {
    let letters: String = heading.chars().filter(|letter| letter.is_alphanumeric()).collect();
    if letters.is_empty() { heading.to_owned() } else { letters.to_lowercase() }
}

/// The separator and the record under which the most wanted columns are recognised.
fn layout(text: &str, columns: &[Column]) -> Option<(u8, usize)> {
    let mut best = None;
    for separator in SEPARATORS {
        for (index, record) in split(text, separator).take(HEADER_WITHIN).enumerate() {
            let known = columns.iter().filter(|c| c.among(&record.cells).is_some()).count();
            if best.is_none_or(|(most, _, _)| known > most) {
                best = Some((known, separator, index));
            }
        }
    }
    best.map(|(_, separator, index)| (separator, index))
}

/// The records that hold anything.
fn split(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    let lines = Lines::of(text);
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    std::iter::from_fn(move || {
        let from = reader.position().byte() as usize;
        // Reading cannot fail: the text is in memory and is UTF-8.
        reader.read_record(&mut record).ok().filter(|more| *more)?;
        let written = text.get(from..reader.position().byte() as usize)?;
        let blank_lines = written.len() - written.trim_start_matches('\n').len();
        Some(Record {
            line: lines.at(from + blank_lines),
            cells: record.iter().map(|cell| cell.trim().to_owned()).collect(),
            runs_on: written.trim().contains('\n') && written.matches('"').count() % 2 == 1,
        })
    })
    .filter(|record| record.cells.iter().any(|cell| !cell.is_empty()))
}

fn locate(
    file: &str,
    header: &Record,
    columns: &[Column],
    findings: &mut Findings,
) -> Option<Vec<(&'static str, usize)>> {
    let origin = Origin::line(file, header.line);
    let errors = findings.errors();
    let mut found = Vec::new();
    for column in columns {
        match column.among(&header.cells) {
            Some(index) => {
                let heading = &header.cells[index];
                if header.cells.iter().filter(|other| plain(other) == plain(heading)).count() > 1 {
                    let message = format!("two columns are headed {}", quoted(heading));
                    findings.error(&origin, message, "rename or delete one of them");
                }
                found.push((column.name(), index));
            }
            None if column.required => findings.error(
                &origin,
                format!("the table has no column \"{}\"", column.name()),
                format!(
                    "head a column with one of: {}; this line has {}",
                    column.names.join(", "),
                    quoted(&header.cells.join(", "))
                ),
            ),
            None => {}
        }
    }
    (findings.errors() == errors).then_some(found)
}

fn fits(file: &str, record: &Record, header: &Record, findings: &mut Findings) -> bool {
    let width = header.cells.len();
    let (message, mend) = if record.runs_on {
        ("a quotation mark opens here and never closes".to_owned(), "close it, or take it out")
    } else if record.cells.iter().skip(width).any(|cell| !cell.is_empty()) {
        (
            format!("this row has {} cells, and the header {width}", record.cells.len()),
            "put quotation marks around a text or number that has the separator in it",
        )
    } else {
        return true;
    };
    findings.error(&Origin::line(file, record.line), message, mend);
    false
}

fn marks(records: &[Record], header: &Record, columns: &[Column], separator: u8) -> Vec<Marks> {
    let cells = |index: usize| records.iter().filter_map(move |record| record.cells.get(index));
    let in_column = |index: usize| cells(index).find_map(|cell| number::decimal_mark(cell));
    let small = columns.iter().filter(|column| column.small).filter_map(|c| c.among(&header.cells));
    let table =
        small.flat_map(cells).flat_map(|cell| cell.chars()).find(|mark| matches!(mark, '.' | ','));
    // Spreadsheets that separate with commas write fractions with points.
    let table = table.or((separator == b',').then_some('.'));
    (0..header.cells.len()).map(|index| Marks { column: in_column(index), table }).collect()
}
