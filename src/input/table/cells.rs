//! A table that is being changed. It is written back as text, with its titles, captions and
//! unread columns.

use super::grid::letters;
use super::heading::Fit;
use super::open::FEATURE;
use super::{Column, Table};
use crate::input::{Fault, number, spelling};
use crate::language::say;

pub struct Cells {
    rows: Vec<Vec<String>>,
    header: usize,
    /// The place in `rows` of each of the tables' own rows.
    body: Vec<usize>,
    found: Vec<(&'static str, usize)>,
    /// Columns that their headings alone would not give.
    stated: Vec<&'static str>,
    separator: u8,
}

impl Cells {
    /// The rows of several sheets follow each other, under the first one's header.
    pub fn new(tables: &[Table]) -> Result<Self, Fault> {
        let Some(first) = tables.first().filter(|_| tables.iter().all(Table::is_whole)) else {
            let mend = say!("finding-rows-unclear-mend");
            return Err(Fault::new(say!("finding-rows-unclear"), mend));
        };
        let record = |row| first.grid.record(row).cells().map(str::to_owned).collect::<Vec<_>>();
        let stated = first.found.iter().filter(|found| found.fit == Fit::Stated);
        let mut cells = Self {
            rows: (0..first.grid.len()).map(record).collect(),
            header: first.header,
            body: first.body.iter().map(|row| *row as usize).collect(),
            found: first.found.iter().map(|found| (found.column, found.index)).collect(),
            stated: stated.map(|found| found.column).collect(),
            separator: first.grid.separator.unwrap_or(b','),
        };
        if cells.rows[cells.header].last().is_some_and(|last| last == FEATURE) {
            cells.rows.iter_mut().for_each(|row| drop(row.pop()));
        }
        if let Some(day) = day_of(first).filter(|_| tables.len() > 1) {
            cells.rows.insert(cells.header + 1, vec![day]);
            cells.body.iter_mut().for_each(|row| *row += 1);
        }
        tables[1..].iter().for_each(|table| cells.append(table));
        Ok(cells)
    }

    fn append(&mut self, table: &Table) {
        self.rows.extend(day_of(table).map(|day| vec![day]));
        for row in table.rows() {
            let number = self.body.len();
            self.insert(number);
            for found in &table.found {
                let column = Column::new(found.column, "");
                self.set(number, &column, row.text(&column));
            }
            for (heading, text) in row.others() {
                let known = self.rows[self.header].iter().position(|own| *own == heading);
                let index = known.unwrap_or_else(|| self.add_heading(&heading));
                self.put(self.body[number], index, text);
            }
        }
    }

    pub fn len(&self) -> usize {
        self.body.len()
    }

    pub fn text(&self, number: usize, column: &Column) -> &str {
        let cell = self.index(column).and_then(|index| self.rows[self.body[number]].get(index));
        cell.map_or("", String::as_str)
    }

    /// Adds the column if it is needed.
    pub fn set(&mut self, number: usize, column: &Column, text: &str) {
        if self.text(number, column) == text {
            return;
        }
        let index = self.index(column).unwrap_or_else(|| {
            let index = self.add_heading(column.name);
            self.found.push((column.name, index));
            index
        });
        self.put(self.body[number], index, text);
    }

    /// An empty row, which gets this number.
    pub fn insert(&mut self, number: usize) {
        let place = match number.checked_sub(1) {
            _ if number == self.body.len() => self.rows.len(),
            Some(above) => self.body[above] + 1,
            None => self.body[0],
        };
        self.rows.insert(place, Vec::new());
        self.body[number..].iter_mut().for_each(|row| *row += 1);
        self.body.insert(number, place);
    }

    pub fn remove(&mut self, number: usize) {
        self.rows.remove(self.body.remove(number));
        self.body[number..].iter_mut().for_each(|row| *row -= 1);
    }

    /// Writes `day` in place of the day that stands alone just above a row, if one does.
    pub fn set_day_above(&mut self, number: usize, day: &str) {
        let above = self.rows[self.header + 1..self.body[number]].iter_mut().rev();
        let filled = above.map(|row| row.iter_mut().filter(|cell| !cell.is_empty()).collect());
        let alone = filled.take_while(|cells: &Vec<&mut String>| cells.len() == 1).flatten();
        for cell in alone.filter(|cell| spelling::is_day(cell)) {
            day.clone_into(cell);
        }
    }

    /// What a mapping must say for these cells to be read as they are now: by column, its letter.
    pub fn statements(&self, mentions: impl Fn(&str) -> bool) -> Vec<(&'static str, String)> {
        let needed =
            self.found.iter().filter(|(name, _)| self.stated.contains(name) || mentions(name));
        needed.map(|(name, index)| (*name, self.reference(*index))).collect()
    }

    fn reference(&self, index: usize) -> String {
        let header = &self.rows[self.header];
        let alone = |text: &&String| header.iter().filter(|other| other == text).count() == 1;
        let heading = header.get(index).filter(|text| !text.is_empty()).filter(alone);
        heading.cloned().unwrap_or_else(|| letters(index))
    }

    /// With a byte-order mark where a spreadsheet needs one to take it for UTF-8.
    pub fn to_csv(&self) -> Vec<u8> {
        let is_ascii = self.rows.iter().flatten().all(|cell| cell.is_ascii());
        let start = if is_ascii { Vec::new() } else { "\u{feff}".into() };
        let mut settings = csv::WriterBuilder::new();
        let mut writer = settings.delimiter(self.separator).from_writer(start);
        let width = self.width();
        for row in &self.rows {
            let cells = (0..width).map(|index| defused(row.get(index).map_or("", String::as_str)));
            // Writing cannot fail: it is to memory, and the rows are equally long.
            drop(writer.write_record(cells));
        }
        writer.into_inner().unwrap_or_default()
    }

    fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    fn index(&self, column: &Column) -> Option<usize> {
        self.found.iter().find(|(name, _)| *name == column.name).map(|(_, index)| *index)
    }

    fn add_heading(&mut self, heading: &str) -> usize {
        let index = self.width();
        self.put(self.header, index, heading);
        index
    }

    fn put(&mut self, place: usize, index: usize, text: &str) {
        let row = &mut self.rows[place];
        row.resize(row.len().max(index + 1), String::new());
        text.clone_into(&mut row[index]);
    }
}

/// A sheet that is called "Day 2" is just that.
fn day_of(table: &Table) -> Option<String> {
    table.sheet().filter(|name| spelling::is_day(name)).map(str::to_owned)
}

/// A space keeps a spreadsheet from taking a text for a formula, and our reader trims it.
fn defused(cell: &str) -> String {
    let is_formula = cell.starts_with(['=', '+', '-', '@']) && number::small(cell).is_err();
    if is_formula { format!(" {cell}") } else { cell.to_owned() }
}
